import pyaga8
import pytest
from pytest import approx

import xlemissions as xl
from xlemissions.core.tables import TABLES
from xlemissions.methods.gas.components import ATOMIC_MASSES, COMPONENTS
from xlemissions.methods.gas.compressibility import PROPERTIES

TKP_GAS = {
    "methane": 0.98008, "ethane": 0.00811, "propane": 0.00211, "isobutane": 0.00035,
    "n_butane": 0.00035, "isopentane": 0.00007, "n_pentane": 0.00006, "hexane": 0.00002,
    "nitrogen": 0.00835, "oxygen": 0.00007, "carbon_dioxide": 0.00043,
}  # fmt: skip


def gerg_2008(p_mpa, t_k):
    composition, gas = pyaga8.Composition(), pyaga8.Gerg2008()
    for name, fraction in TKP_GAS.items():
        setattr(composition, name, fraction)
    gas.set_composition(composition)
    gas.pressure, gas.temperature = p_mpa * 1000, t_k
    gas.calc_density(0)
    gas.calc_properties()
    return gas.z


def test_table_a1_is_whole_and_obeys_the_gas_law():
    assert len({(row["p_mpa"], row["t_k"]) for row in PROPERTIES.rows}) == 22 * 23
    for row in PROPERTIES.rows:
        p, t, z = row["p_mpa"], row["t_k"], row["z"]
        assert row["density_kg_m3"] * z * t / p == approx(1966.9, rel=0.0015)
        assert xl.z_factor(p, t) == z == approx(gerg_2008(p, t), rel=0.01)


def test_z_factor_is_bilinear_and_flat_below_the_first_row():
    assert xl.z_factor(5, 283) == 0.8903
    assert xl.z_factor(0.15, 265.5) == approx((0.9959 + 0.9960 + 0.9928 + 0.9932) / 4)
    assert xl.z_factor(0.125, 263) == approx(0.75 * 0.9959 + 0.25 * 0.9928)
    assert xl.z_factor(0.02, 263) == 0.9959


@pytest.mark.parametrize("point", [(15.01, 283), (0, 283), (5, 262.9), (5, 373.1), (5, 15)])
def test_z_factor_does_not_extrapolate(point):
    with pytest.raises(xl.EmissionError, match="out of range"):
        xl.z_factor(*point)


def test_z_factor_gost_check_value():
    assert xl.z_factor_gost(5, 283, 0.6817, 0.00835, 0.00043) == approx(0.8960, abs=5e-5)


@pytest.mark.parametrize("p", [0.1, 1, 3, 5, 7])
@pytest.mark.parametrize("t", [263, 293, 340])
def test_z_factor_gost_follows_gerg_2008(p, t):
    assert xl.z_factor_gost(p, t, 0.6817, 0.00835, 0.00043) == approx(gerg_2008(p, t), rel=0.005)


def test_the_components_follow_from_the_atomic_masses():
    mass = {row["element"]: row["atomic_mass"] for row in ATOMIC_MASSES.rows}
    for row in COMPONENTS.rows:
        whole = 0 if row["component"] in ("He", "Ar") else 100
        assert sum(row[f"{element.lower()}_pct"] for element in mass) == approx(whole, abs=0.011)
        assert row["density_kg_m3"] == approx(row["molar_mass"] / 22.4, rel=0.002)
        if row["carbons"]:
            carbon = row["carbons"] * mass["C"]
            assert row["molar_mass"] == approx(carbon + row["hydrogens"] * mass["H"])
            assert row["c_pct"] == approx(100 * carbon / row["molar_mass"], abs=0.006)


def test_pure_methane():
    methane = {"CH4": 100}
    assert xl.gas_molar_mass(methane) == approx(16.043)
    assert xl.gas_density(methane) == approx(0.6682, rel=0.002)  # ТКП, clause А.1
    assert xl.gas_heating_value(methane) == approx(33.412, rel=0.002)  # ТКП, formula (72)
    assert xl.gas_sound_speed(methane, 293) == approx(91.5 * (1.31 * 293 / 16.043) ** 0.5)
    assert xl.gas_atoms(methane, "водород") == approx(4, rel=1e-3)


def test_the_two_heating_values_agree():
    gas = {"CH4": 80, "C2H6": 8, "C3H8": 5, "C4H10": 2, "iC5H12": 1, "H2S": 2, "N2": 2}
    assert xl.gas_heating_value_0c_approx(gas) == approx(6840 + 1216 + 1090 + 566 + 349 + 112)
    assert xl.gas_heating_value_0c(gas) == approx(xl.gas_heating_value_0c_approx(gas), rel=1e-3)
    assert xl.gas_heating_value_0c_approx({"CH4": 99, "H2": 1}) == approx(99 * 85.5 + 25.77)


def test_mass_fractions_of_humid_air():
    assert xl.air_dry_fraction(0.025) == approx(40 / 41)
    assert xl.air_water_fraction(0.025) == approx(1 / 41)


def test_gas_constants_are_consistent():
    for row in TABLES["sto-11/gas-constants"].rows[:-1]:
        assert row["density_kg_m3"] / 1.2044 == approx(row["relative_density"], abs=1e-4)


def test_the_reference_gas_is_whole_and_agrees_with_sto_11():
    rows = TABLES["tkp/reference-gas"].rows
    sto = {row["gas"]: row["density_kg_m3"] for row in TABLES["sto-11/gas-constants"].rows}
    assert sum(row["fraction"] for row in rows) == approx(1)
    assert [row["density_kg_m3"] for row in rows[:8]] == [sto[r["component"]] for r in rows[:8]]
