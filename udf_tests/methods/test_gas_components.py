"""The components beyond the printed tables, and the pollutants that a gas is reported as."""

import re

import pytest
from pytest import approx

import xlemissions as xl
from xlemissions.core.explain import explanation
from xlemissions.core.working import work
from xlemissions.methods.gas.burning import BURNING
from xlemissions.methods.gas.components import COMPONENTS, Component
from xlemissions.methods.gas.pollutants import VENTED

pytestmark = pytest.mark.filterwarnings("ignore:Doubtful", "ignore:A lump")

# Per cent by volume and molar mass.
SOUR = {
    "метан": (84, 16.043),
    "этан": (4, 30.07),
    "нео-пентан": (1, 72.15),
    "C6+": (0.5, 86.18),
    "октаны": (0.1, 114.23),
    "сероводород": (4, 34.08),
    "метилмеркаптан": (0.02, 48.11),
    "этилмеркаптан": (0.03, 62.13),
    "меркаптаны": (0.05, 62.13),
    "гелий": (0.3, 4.003),
    "азот": (6, 28.013),
}
GAS = {name: share for name, (share, _) in SOUR.items()}
WHOLE = sum(share * mass for share, mass in SOUR.values())


def by_mass(*names):
    return sum(SOUR[name][0] * SOUR[name][1] for name in names) / WHOLE


@pytest.mark.parametrize(
    ("pollutant", "names"),
    [
        ("0410", ["метан"]),
        ("0415", ["этан", "нео-пентан"]),
        ("0416", ["C6+", "октаны"]),
        ("0401", ["этан", "нео-пентан", "C6+", "октаны"]),
        ("0333", ["сероводород"]),
        ("1715", ["метилмеркаптан"]),
        ("1728", ["этилмеркаптан"]),
        ("1716", ["меркаптаны"]),
        ("бензол", []),
    ],
)
def test_the_share_of_a_pollutant(pollutant, names):
    assert xl.gas_mass_share(GAS, pollutant) == approx(by_mass(*names), rel=1e-3)


def test_the_pollutants_and_the_inert_gases_add_up_to_the_gas():
    shares = [xl.gas_mass_share(GAS, each) for each in VENTED]
    assert sum(shares) == approx(1 - by_mass("гелий", "азот"), rel=1e-4)


def test_a_component_that_no_pollutant_stands_for_warns():
    with pytest.warns(xl.EmissionWarning, match="carbonyl sulphide"):
        xl.gas_mass_share({"CH4": 99, "COS": 1}, "CH4")


def test_the_sulphur_of_a_gas_is_that_of_its_h2s_and_mercaptans():
    sulphur = 4.1 * 32.066 / WHOLE
    mercaptans = by_mass("метилмеркаптан", "этилмеркаптан", "меркаптаны")
    assert xl.gas_element_content(GAS, "S") == approx(100 * sulphur, rel=1e-3)
    assert xl.gas_mercaptan_content(GAS) == approx(100 * mercaptans, rel=1e-3)
    assert xl.flare_factor("SO2", GAS) == approx(2 * sulphur, rel=2e-3)
    assert xl.flare_factor("RSH", GAS) == approx(0.0006 * mercaptans, rel=1e-3)


def test_every_component_has_constants_that_fit_its_formula():
    constants = {row["component"]: row for row in COMPONENTS.rows}
    assert constants.keys() == Component.catalogue.entries.keys()
    assert [row["component"] for row in BURNING.rows] == list(constants)
    masses = {"C": 12.011, "H": 1.008, "S": 32.06, "O": 16, "N": 14.007, "He": 4.0026, "Ar": 39.95}
    for row in BURNING.rows:
        atoms = dict.fromkeys(masses, 0)
        for element, count in re.findall(
            r"([A-Z][er]?)(\d*)", row["component"].replace("R", "C2H5")
        ):
            atoms[element] += int(count or 1)
        c, h, s, o = (atoms[each] for each in "CHSO")
        assert (row["oxygen"], row["oxides"], row["water"]) == (c + h / 4 + s - o / 2, c + s, h / 2)
        mass = sum(masses[each] * count for each, count in atoms.items())
        assert constants[row["component"]]["molar_mass"] == approx(mass, rel=3e-4)
        assert constants[row["component"]]["s_pct"] == approx(3206 * s / mass, abs=0.02)


def test_burning_counts_the_further_components():
    gas = {"CH4": 90, "H2": 4, "He": 3, "H2O": 2, "C2H5SH": 1}
    air = 0.0476 * (2 * 90 + 0.5 * 4 + 4.5)
    assert xl.flue_air_demand(gas) == xl.flare_dry_air_demand(gas) == approx(air)
    assert xl.flue_dry_volume(gas, 1) == approx(0.9 + 0.03 + 0.03 + 0.79 * air)
    assert xl.flue_volume(gas, 1) - xl.flue_dry_volume(gas, 1) == approx(1.8 + 0.04 + 0.02 + 0.03)


def test_the_density_by_the_tkp_takes_an_unlisted_component_as_an_ideal_gas():
    expected = 0.96 * 0.6682 + 0.04 * 34.08 / 24.055
    assert xl.gas_density_tkp({"CH4": 96, "H2S": 4}) == approx(expected, rel=1e-4)


def test_the_working_says_where_the_constants_come_from():
    assert "CRC Handbook" in explanation(work(xl.gas_molar_mass, [{"CH4": 99, "He": 1}]), "en")
    assert "CRC Handbook" not in explanation(work(xl.gas_molar_mass, [{"CH4": 100}]), "en")
