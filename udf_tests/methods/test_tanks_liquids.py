"""Tanks of pure liquids, mixtures and solutions: Order 199, clauses 5.3–5.5."""

import pytest
from pytest import approx

import xlemissions as x
from xlemissions.core.errors import EmissionError

SOLVENT_646 = {
    "ацетон": 7,
    "бутиловый спирт": 10,
    "бутилацетат": 10,
    "толуол": 50,
    "этиловый спирт": 15,
    "этилцеллозольв": 8,
}


def methanol_mmhg(t):
    return 10 ** (8.349 - 1835 / (273 + t))


def test_antoine_in_both_forms():
    assert x.tank_antoine(30, 7.2506, 1281.7, 237) == approx(282, abs=0.5)
    assert x.tank_antoine(20, 8.349, 1835) == approx(methanol_mmhg(20))
    assert x.tank_vapour_pressure("толуол", 0) == approx(10 ** (8.33 - 2047.3 / 273))
    assert x.tank_vapour_pressure("ксилол", 30) == approx(10 ** (7.3681 - 1658.23 / 262.3))


def test_antoine_is_stretched_only_on_request():
    with pytest.raises(EmissionError, match="extrapolate"):
        x.tank_vapour_pressure("methanol", -10)
    with pytest.warns(x.EmissionWarning, match="below the temperature range"):
        assert x.tank_vapour_pressure("methanol", -10, True) == approx(methanol_mmhg(-10))


@pytest.mark.parametrize(
    ("substance", "t_c", "reference_mmhg"),
    # Perry's Chemical Engineers' Handbook, 8th edition, table 2-8, by the package `chemicals`.
    [("pentane", 20, 425), ("hexane", 20, 122), ("heptane", 20, 35.3), ("benzene", 20, 74.9),
     ("toluene", 0, 6.86), ("m-xylene", 40, 19), ("ethylbenzene", 20, 7.16), ("MEK", 20, 72.7),
     ("methanol", 20, 96.6), ("ethanol", 20, 44.2), ("acetone", 20, 185), ("EG", 25, 0.0883),
     ("phenol", 41, 1.42), ("butanol", 20, 4.68), ("acetic-acid", 20, 11.7)],
)  # fmt: skip
def test_just_the_vapour_pressures_far_from_reference_data_warn(substance, t_c, reference_mmhg):
    far = abs(x.tank_vapour_pressure(substance, t_c) / reference_mmhg - 1) > 0.05
    assert far == ("Doubtful" in x.emis_check("TANK_VAPOUR_PRESSURE", substance, t_c))


def test_doubtful_constants_warn_in_the_emission_too():
    assert "823" in x.emis_check("EMIS_TANK", "methanol", "horizontal", 50, "А", 25, 10)
    assert "7.2" in x.emis_check("TANK_VAPOUR_PRESSURE", "isobutanol", 20)
    assert "overstate" in x.emis_check("TANK_VAPOUR_PRESSURE", "DEG", 90)


def test_a_pure_liquid_displaces_its_saturated_vapour():
    g_m3 = 282 * 133.322 * 58.08 / (8.314 * 303.15)
    assert x.emis_tank_pure(282, 58.08, 30, 1, 3600) == approx(g_m3, rel=2e-3)
    annual = x.emis_tank_pure_annual(282, 282, 58.08, 30, 30, 1, 1, 792, 0.792)
    assert annual == approx(g_m3 * 1000e-6, rel=3e-3)


def test_a_description_of_a_pure_liquid():
    warm, cold = (10 ** (6.9121 - 1214.64 / (221.2 + t)) for t in (30, 10))
    rate = 0.445 * warm * 78.11 * 0.9 * 20 / 30300
    assert x.emis_tank("benzene", "vertical", 100, "А", 30, 20) == approx(rate)
    annual = 0.16 * (warm + cold) * 78.11 * 0.63 * 2 * 3516 / (1e4 * 0.879 * 586)
    assert x.emis_tank_annual("benzene", "vertical", 100, "А", 30, 10, 3516) == approx(annual)


def test_example_8_5_by_numbers_and_by_composition():
    assert x.emis_tank_component(282, 0.07, 0.013, 30, 1, 0.5) == approx(0.0112, abs=5e-5)
    year = (30, 20, 0.7, 1.5, 1300)
    annual = x.emis_tank_component_annual(282, 183, 0.07, 0.013, *year, 1 / 1.178)
    assert annual == approx(0.1081, abs=5e-5)
    assert x.tank_mixture_density(SOLVENT_646) == approx(0.84837, abs=5e-6)
    assert x.emis_tank_mixture("toluene", SOLVENT_646, 30, 1, 0.5) == approx(0.0104, abs=5e-5)
    assert x.emis_tank_mixture_annual("ethanol", SOLVENT_646, *year) == approx(0.0596, abs=5e-5)


def test_an_absent_component_emits_nothing():
    assert x.emis_tank_mixture("xylenes", SOLVENT_646, 10, 1, 0.5) == 0
    assert x.emis_tank_solvent("cyclohexanone", 646, 30, 1, 0.5) == 0


def test_a_solvent_takes_the_properties_that_the_method_lacks():
    moles = 0.4 / 100.16 + 0.6 / 98.15
    rate = x.emis_tank_solvent("MIBK", "РЛ-251", 20, 1, 5, p_max_mmhg=15)
    assert rate == approx(0.445 * 15 * 0.4 * 5 / (100 * moles * 293))


def test_methanol_in_water_follows_raoults_law():
    moles = 0.6 / 32.04 + 0.4 / 18
    rate = 0.445 * methanol_mmhg(25) * 0.6 * 10 / (100 * moles * 298)
    assert x.emis_tank_aqueous("метанол", 60, 25, 1, 10) == approx(rate)
    assert x.emis_tank("метанол", "horizontal", 50, "А", 25, 10, strength_pct=60) == approx(rate)
    volume = 500 * (0.6 / 0.792 + 0.4)
    annual = 0.16 * (methanol_mmhg(25) + methanol_mmhg(10)) * 0.6 * 0.7 * 2.5 * volume
    annual /= 1e4 * moles * 581
    assert x.emis_tank_aqueous_annual("methanol", 60, 25, 10, 0.7, 2.5, 500) == approx(annual)
    described = x.emis_tank_annual("methanol", "horizontal", 50, "А", 25, 10, 500, strength_pct=60)
    assert described == approx(annual)


def test_dissolved_gas():
    # Water saturated at one atmosphere and 20 °C holds 3.9 g of H2S in a litre.
    assert x.tank_dissolved_pressure("H2S", "3,9 г/кг", 20) == approx(760, rel=0.01)
    assert x.emis_tank_dissolved("H2S", 1e-4, 20, 0.9, 50) == approx(0.08 * 36.7 * 45 / 293)
    annual = 0.289 * (36.7 + 23.9) * 0.63 * 50 * 2000 / 571e3
    assert x.emis_tank_dissolved_annual("H2S", 1e-4, 20, 5, 0.63, 50, 2000) == approx(annual)
    assert "cannot hold" in x.emis_check("EMIS_TANK_DISSOLVED", "H2S", 0.1, 20, 0.9, 50)


PENTANE_AT_32 = 10 ** (6.87372 - 1075.82 / (233.36 + 32))


def test_kv_of_a_mixture_goes_by_the_pressure_over_the_whole_liquid():
    """Pure pentane has 660 mmHg at 32 °C, but this mixture only 80."""
    call = ("pentane", {"pentane": 5, "toluene": 95}, 32, 1, 10)
    moles = 0.05 / 72.15 + 0.95 / 92.14
    assert x.emis_tank_mixture(*call) == approx(0.445 * PENTANE_AT_32 * 0.5 / (100 * moles * 305))
    assert "Clause 5.1.8" in x.emis_explain("EMIS_TANK_MIXTURE", *call)


def test_a_heavy_component_shares_the_kv_of_a_volatile_mixture():
    moles = 0.95 / 72.15 + 0.05 / 92.14
    toluene = 10 ** (6.95334 - 1343.94 / (219.38 + 32))
    whole = (PENTANE_AT_32 * 0.95 / 72.15 + toluene * 0.05 / 92.14) / moles
    kv = 1.38 + (1.44 - 1.38) * (whole - 630) / 10
    found = x.emis_tank_mixture("toluene", {"pentane": 95, "toluene": 5}, 32, 1, 10)
    assert found == approx(0.445 * toluene * 0.05 * kv * 10 / (100 * moles * 305))


def test_a_solution_and_a_solvent_do_not_boil_with_their_lightest_component():
    acetone = 10 ** (7.2506 - 1281.7 / (237 + 60))
    moles = 0.1 / 58.08 + 0.9 / 18
    expected = 0.445 * acetone * 0.1 * 10 / (100 * moles * 333)
    assert acetone > 760
    assert x.emis_tank_aqueous("acetone", 10, 60, 1, 10) == approx(expected)
    assert x.emis_check("EMIS_TANK_SOLVENT", "acetone", "646", 60, 1, 10).startswith(("OK", "Note"))


def test_a_component_with_no_pressure_of_its_mixture_says_what_kv_rests_on():
    call = (700, 0.07, 0.013, 30, 1, 0.5)
    with pytest.warns(x.EmissionWarning, match="pure component"):
        assert x.emis_tank_component(*call) == approx(1.81 * x.emis_tank_component(*call, 100))
