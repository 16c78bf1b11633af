"""What vented and leaked gas is reported as, and the slips that its sheets catch."""

import pytest
from pytest import approx

import xlemissions as xe
from xlemissions import functions
from xlemissions.site.preset import row
from xlemissions.site.record import Gas
from xlemissions.site.sources import all_sources
from xlemissions.site.sources.cng import CNG_SEALS, HOSES
from xlemissions.site.sources.degassing import CONDENSATE_FLASH
from xlemissions.site.sources.gas_split import VENTED_AS
from xlemissions.site.sources.leaks import LEAKS, MEASURED_LEAKS
from xlemissions.site.sources.odorant import ODORANT, ODORANT_CONTENT
from xlemissions.site.sources.releases import AVERAGED
from xlemissions.site.sources.valves import SAFETY_VALVES
from xlemissions.site.sources.venting import BLOWDOWNS, KNOWN_VOLUMES, PURGES
from xlemissions.site.values import DENSITY, GAS

from . import gas_releases as by
from .editing import Editing

SOUR = {"CH4": 84, "C2H6": 5, "C3H8": 2, "C6H14": 0.5, "H2S": 4, "CH3SH": 0.1, "CO2": 3, "N2": 1.4}
MOLAR_MASSES = {
    "CH4": 16.043, "C2H6": 30.07, "C3H8": 44.097, "C6H14": 86.178, "H2S": 34.08, "CH3SH": 48.11,
    "CO2": 44.01, "N2": 28.013,
}  # fmt: skip
# The method's densities are rounded to three places, and are those of an ideal gas.
ROUNDING = 2e-3


def kg_m3(*components):
    """The mass of these components in a cubic metre of the sour gas at 20 °C."""
    return sum(SOUR[each] / 100 * MOLAR_MASSES[each] / 24.055 for each in components)


def site(composition=SOUR, source=KNOWN_VOLUMES, **entries):
    book = Editing("cng-station", empty=True)
    book.site(GAS, composition)
    usual = {"gas_m3": 1000, "duration_s": 100, "operations": 50} if source is KNOWN_VOLUMES else {}
    book.add(source, row("0001", "Vent", "Свеча", **usual | entries))
    return book


@pytest.mark.parametrize("method", ["tkp", "sto-11", "sto-540"])
def test_each_pollutant_is_its_volume_times_its_density(method):
    result = site(method=method).recalculate()
    parts = {
        "0410": kg_m3("CH4"),
        "0415": kg_m3("C2H6", "C3H8"),
        "0416": kg_m3("C6H14"),
        "0333": kg_m3("H2S"),
        "1716": kg_m3("CH3SH"),
    }
    assert result.status(KNOWN_VOLUMES, 0) == "OK"
    assert result.totals == {
        code: approx((1e6 * kg / 1200, 50 * kg), rel=ROUNDING) for code, kg in parts.items()
    }


def test_a_sour_field_entered_from_its_certificate_vents_its_hydrogen_sulphide():
    book = Editing("gas-field", "ru", empty=True)
    certificate = [
        ["Паспорт качества газа", None],
        ["Компонент", "Молярная доля, %"],
        ["Метан", "84,0"], ["Этан", "5,0"], ["Пропан", "2,0"], ["Гексаны", "0,5"],
        ["Сероводород", "4,0"], ["Метилмеркаптан", "0,1"], ["Диоксид углерода", "3,0"],
        ["Азот", "1,4"], ["Гелий", "<0,001"], ["Итого", "100"],
    ]  # fmt: skip
    book.record.gases = {"пластовый": Gas(certificate)}
    rows = {
        "wells": {"basis": "flow", "flow_m3_d": 120000, "duration_h": 0.5, "operations": 12},
        "blowdowns": {
            "shape": "vessel", "vessel_m3": 16, "p1_mpa": 7.5, "t1_k": 283, "duration_s": 1200,
            "operations": 4,
        },
        "degassing": {"liquid_m3_h": 1.2, "gas_factor_m3_m3": 1.6, "hours": 8760},
        "leaks": {"equipment": "valve", "count": 180, "flanges": 2, "hours": 8760},
    }  # fmt: skip
    for number, (kind, entries) in enumerate(rows.items(), 1):
        book.add(all_sources()[kind], row(f"000{number}", kind, kind, **entries))
    result = book.recalculate()

    leaked_m3 = 0.021 * 0.293 * 180 * 2 * 8760 / kg_m3(*SOUR)
    gas_m3 = 2500 * 12 + 4 * by.let_down_by_sto(16, 7.5, 283) + 1.2 * 1.6 * 8760 + leaked_m3
    assert result.totals["0333"][1] == approx(gas_m3 * kg_m3("H2S") / 1000, rel=ROUNDING)
    assert {each.level for each in result.inventory.findings} <= {"note"}


@pytest.mark.parametrize(("method", "share"), [("tkp", 0.991), ("sto-540", 1)])
def test_reporting_as_methane_says_that_it_drops_the_sulphur(method, share):
    book = site(method=method)
    book.site(VENTED_AS, "methane")
    result = book.recalculate()
    assert list(result.totals) == ["0410"]
    assert result.totals["0410"][1] == approx(50 * share * kg_m3(*SOUR), rel=ROUNDING)
    assert "drops them" in result.status(KNOWN_VOLUMES, 0)
    book.site(GAS, {"CH4": 95, "C2H6": 5})
    assert book.recalculate().status(KNOWN_VOLUMES, 0) == "OK"


def test_a_gas_with_no_composition_is_methane_and_says_so():
    book = site(None)
    book.site(DENSITY, 0.7)
    result = book.recalculate()
    assert result.totals == {"0410": approx((7e5 / 1200, 35))}
    assert "no composition" in result.status(KNOWN_VOLUMES, 0)


def test_components_that_no_column_counts_are_not_lost_in_silence():
    assert "Benzene" in site({"CH4": 99.9, "C6H6": 0.1}).recalculate().status(KNOWN_VOLUMES, 0)


def test_a_density_at_0_c_is_doubted():
    book = site({"CH4": 100})
    book.site(DENSITY, 0.717)
    assert "5 % off" in book.recalculate().status(KNOWN_VOLUMES, 0)


def test_measured_methane_stands_for_the_whole_gas():
    leak = {"flow_m3_h": 2, "methane_pct": 50, "t_c": 20, "hours": 1000}
    totals = site(source=MEASURED_LEAKS, **leak).recalculate().totals
    assert totals["0410"][1] == approx(0.6682)
    assert totals["0333"][1] == approx(0.6682 * kg_m3("H2S") / kg_m3("CH4"), rel=ROUNDING)


def test_flash_gas_is_split_by_the_gas_that_its_row_names():
    book = site({"CH4": 100}, CONDENSATE_FLASH, condensate_t=100, gas_factor_m3_t=60, hours=2000)
    book.record.gases["flash"] = Gas(SOUR)
    book.change(CONDENSATE_FLASH, 0, gas="flash")
    assert book.recalculate().totals["0333"][1] == approx(6 * kg_m3("H2S"), rel=ROUNDING)


@pytest.mark.parametrize(("country", "share", "seconds"), [("RU", 1, 1200), ("BY", 0.991, 100)])
def test_the_method_and_the_averaging_follow_the_country(country, share, seconds):
    book = site()
    book.country(country)
    book.site(VENTED_AS, "methane")
    book.site(DENSITY, 0.7)
    assert book.recalculate().totals["0410"] == approx((share * 7e5 / seconds, share * 35))
    book.site(AVERAGED, country == "BY")
    assert book.recalculate().totals["0410"][0] == approx(share * 7e5 / (1300 - seconds))


@pytest.mark.parametrize(
    ("of_gas", "of_row", "expected"),
    [
        ((None, None), {}, {}),
        (("ethanethiol", None), {}, {"1728": 0.016}),
        (("RSH", 0.02), {}, {"1716": 0.02}),
        (("RSH", 0.02), {"odorant_g_m3": 0.05}, {"1716": 0.05}),
        (("ethanethiol", None), {"odorant": "none"}, {}),
        ((None, None), {"odorant": "ethanethiol"}, {"1728": 0.016}),
    ],
)
def test_the_odorant_is_that_of_the_gas_unless_the_row_has_its_own(of_gas, of_row, expected):
    book = site({"CH4": 100}, **of_row)
    book.site(ODORANT, of_gas[0])
    book.site(ODORANT_CONTENT, of_gas[1])
    totals = book.recalculate().totals
    del totals["0410"]
    assert totals == {code: approx((g / 1.2, g / 20)) for code, g in expected.items()}


def test_odorant_leaks_with_its_gas():
    book = site({"CH4": 100}, LEAKS, method="tkp", equipment="valve", count=100, hours=1000)
    book.site(ODORANT, "ethanethiol")
    book.site(DENSITY, 0.67)
    assert book.recalculate().totals["1728"] == approx(
        by.steady((0.016 * by.seals(100, 0) / 670, 1000))
    )


def test_a_station_that_names_no_odorant_is_asked_for_it():
    book = Editing("cng-station")
    book.site(ODORANT, None)
    result = book.recalculate()
    assert all("usually odorised" in result.status(each, 0) for each in (HOSES, CNG_SEALS))
    book.site(ODORANT_CONTENT, 0.02)
    assert "no odorant is named" in book.recalculate().status(BLOWDOWNS, 0)
    book.site(ODORANT, "none")
    assert book.recalculate().status(HOSES, 0) == "OK"


@pytest.mark.parametrize("source", [PURGES, SAFETY_VALVES])
def test_a_blank_method_does_not_hide_a_formula_that_gives_far_less(source):
    book = Editing("distribution-station")
    book.change(source, 0, method=None, **({"discharge": 0.6} if source is SAFETY_VALVES else {}))
    assert "method is not chosen" in book.recalculate().status(source, 0)


def test_operations_that_do_not_fit_in_a_year_are_doubted():
    result = site(duration_s=3600, operations=9000).recalculate()
    assert "more than a year" in result.status(KNOWN_VOLUMES, 0)


def _pressures():
    for preset in (
        "cng-station",
        "distribution-station",
        "pipeline",
        "underground-storage",
        "gas-field",
        "compressor-station",
    ):
        for kind, rows in Editing(preset).record.sources.items():
            if "gas_g_s" in str(all_sources()[kind].columns):
                for entries in rows:
                    keys = (key for key in entries if key.endswith("_mpa") and key != "drop_mpa")
                    yield from ((preset, kind, entries, key) for key in keys)


def test_no_sheet_takes_55_mpa_without_a_word():
    tried = set()
    for preset, kind, entries, key in _pressures():
        book = Editing(preset)
        book.record.sources = {kind: [entries | {key: 55.0}]}
        if (kind, key, entries.get("depth_m")) != ("wells", "bottom_mpa", 2400):
            assert book.recalculate().status(all_sources()[kind], 0) != "OK", (kind, key, entries)
        tried.add((kind, key))
    assert len(tried) > 25


@pytest.mark.parametrize(
    ("name", "cells", "words"),
    [
        ("VENT_PURGE", [0.002, 55, 60], "kgf/cm²"),
        ("VENT_VOLUME", [10, 55, 283, 0.1, 283, 0.9], "over 35 MPa"),
        ("VENT_AREA", [1.2], "in metres"),
        ("VENT_AREA", [50, 0.5], "per cent"),
        ("VENT_CRACK", [1, 5, 60], "1 cm²"),
        ("VENT_RUPTURE", [1200, 100, 4, 5.5, 283, 30, 40, 55, 120, 15e9, 4], "their order"),
        ("WELL_PURGE_TIME", [900, 0.076, 80, 70, 150000], "weight of the rock"),
        ("EMIS_LEAK_MEASURED", [2, 15, 15, 1.03], "pressure of the air"),
    ],
)
def test_a_likely_slip_of_unit_or_order_is_doubted(name, cells, words):
    said = functions.call("EMIS_CHECK", [name, *cells])
    assert words in said and not said.startswith("Note")


@pytest.mark.parametrize(
    ("function", "arguments", "words"),
    [
        (xe.vent_crack, (0.0001, 4, 7200, 5), "above that at the start"),
        (xe.well_purge_time, (1000, 0.1, 5, 6, 150000), "above the bottomhole"),
    ],
)
def test_values_in_an_impossible_order_are_refused(function, arguments, words):
    with pytest.raises(ValueError, match=words):
        function(*arguments)
