"""The compressor station against separate calculations from the documents' tables and formulas."""

from math import isnan

import pytest
from pytest import approx

from xlemissions.site.sources.compressors import SEALS, STARTS_AND_STOPS
from xlemissions.site.sources.engines import GAS_ENGINES, TURBINES, TURBINES_BY_DATA
from xlemissions.site.sources.fuel_gas import HEAT
from xlemissions.site.sources.heaters import HEATERS
from xlemissions.site.sources.measured_exhaust import MEASURED_EXHAUST
from xlemissions.site.sources.oil_tanks import OIL_TANKS
from xlemissions.site.sources.releases import AVERAGED
from xlemissions.site.values import DENSITY, GAS, NO2_ANNUAL, NO2_PEAK

from .editing import Editing
from .sums import new, steady, summed

KIND = "compressor-station"
URAL = "ГПА-12Р Урал"
# ТКП formula (81) for 10ГКНАМ at 1000 of its 1177 kW and 8 °C.
ENGINE_FLOW = 2.93 * (1000 / 1177) ** 0.33 * (288 / 281.15) ** 0.67 * 0.93


def dry(o2):
    return 89.5 / (110.5 - o2)


@pytest.fixture(scope="module")
def edited():
    book = Editing(KIND)
    book.site(GAS, {"CH4": 100})
    book.site(DENSITY, 0.7)
    book.site(HEAT, 34)
    book.site(NO2_PEAK, 0.7)
    book.site(NO2_ANNUAL, 0.6)
    book.change(TURBINES, 1, hours=2500)
    book.add(TURBINES, new(model="ГТК-10И", hours=1000, own_CO=3))
    return book.recalculate()


def exhaust(listed, c15, per_fuel, measured, mean, engines, heaters):
    """g/s and t/yr of one pollutant over the edited sample, less its ТКП gas engine."""
    ural_12, ural_12_per_fuel, ural_16, added = listed
    inlet = 288 / (8 + 2.5 + 273.15)
    fixed = 46.7 * (0.84 / 0.89) ** 0.8 * inlet**0.5 * dry(18.1)
    flows = (
        0.97 * 40.6 * 0.97 * inlet * dry(16),
        44 * dry(18),
        (0.93 * 380 / 3600 + 2.9 * 273.15 / 285.15) * dry(14),
        2.7,
    )
    return summed(
        # The standby unit adds to the year and not to the peak.
        (ural_12, ural_12_per_fuel * 20.5 + ural_12 * 2500 * 0.0036),
        steady(ural_16, 5200),
        steady(added, 1000),
        steady(0.832e-3 * 16 / 0.363 * c15[0], 4800),
        steady(46.7 * dry(18) * c15[1] * 2.95 / 5.95 / 1000, 3500),
        (per_fuel * 2800 / 3600 * 34 / 33.412, per_fuel * 8.1 * 34 / 33.412),
        (measured[0] * fixed / 1000, mean * fixed * 3200 * 3.6e-6),
        *(
            steady(concentration * flow / 1000, hours)
            for concentration, flow, hours in zip(
                measured[1:], flows, (2600, 2400, 1500, 1200), strict=True
            )
        ),
        steady(engines, 1400),
        (heaters[0], heaters[0] / 145 * 3600 * 0.52),
        steady(heaters[1], 4000),
        steady(heaters[2], 42000 / 35),
    )


def test_carbon_monoxide_of_a_changed_and_an_added_turbine(edited):
    heaters = (0.042, 0.278 * 1.5e-3 * 110 * 0.7, 1.5e-3 * 35 * 0.7 / 3.6)
    others = exhaust(
        (2.9, 2.8, 3.67, 3), (100, 300), 8.3, (140, 50, 152, 650, 700), 140, 2.1, heaters
    )
    assert edited.totals["0337"] == approx(summed(others, steady(250e-3 * ENGINE_FLOW, 1100)))


def test_nitrogen_oxides_are_summed_and_split(edited):
    def flue(fuel, excess_air):
        """m³/h at 0 °C: methane takes 9.52 volumes of air, and leaves three of CO2 and water."""
        return fuel * 273.15 / 293.15 * (3 + 9.52 * (excess_air - 0.21))

    heaters = (0.076, 0.278e-6 * 150 * flue(110, 1.25), 130 * flue(35, 1.3) / 3.6e6)
    measured = (72, 185, 68, 2400, 2550)
    others = exhaust(
        (4.4, 4.2, 5.5, 7.6), (100, 140), 3.87, measured, 61, 0.8 + 1.53 * 5.6, heaters
    )
    peak, annual = summed(others, steady(1900e-3 * ENGINE_FLOW, 1100))
    assert edited.totals["0301"] == approx((0.7 * peak, 0.6 * annual))
    assert edited.totals["0304"] == approx((0.65 * 0.3 * peak, 0.65 * 0.4 * annual))


def test_unburnt_methane_of_turbines_goes_by_the_fuel_or_by_the_hours(edited):
    for place, fuel_m3 in enumerate((20.5e6, 3801 * 2500)):
        assert edited.value(TURBINES, place, "CH4_g_s") == approx(0.005 * 3801 * 0.7 / 3.6)
        assert edited.value(TURBINES, place, "CH4_t_yr") == approx(0.005 * fuel_m3 * 0.7 / 1000)
    assert edited.value(TURBINES, 2, "CH4_t_yr") is None
    assert any("Unburnt methane" in each for each in edited.notes(TURBINES, 2))


def test_oil_counts_every_unit_of_a_row(edited):
    assert edited.totals["2735"] == approx(
        summed(
            steady(6.4e-6, 8000),
            steady(2 * 0.003 * 5e-3, 5000),
            steady(2.26e-9, 8000),
            steady(2 * 1.28e-9, 5000),
            steady(5 * 2.92e-9, 2940),
            steady(2 * 0.278 * 2.52 * 3 * 0.02 * 250 * (30 + 45) * 1.1e-9, 4000),
        ),
        rel=1e-9,
    )


@pytest.mark.parametrize("averaged", [True, False])
def test_methane_of_starts_stops_and_seals(averaged):
    book = Editing(KIND, empty=True)
    book.site(DENSITY, 0.7)
    book.site(AVERAGED, averaged)
    loop = {"p1_mpa": 4, "t1_k": 283, "p2_mpa": 5, "t2_k": 283}
    for values in (
        {"operation": "start", "method": "sto-540", "unit": "ГТК-10"},
        {"operation": "stop", "method": "sto-540", "unit": "ГТК-10"},
        {"operation": "stop", "method": "sto-11", "unit": "ГТК-10", "duration_s": 200},
        {"operation": "start", "method": "tkp", "start_m3": 400, "duration_s": 100},
        {"operation": "purge", "area_m2": 0.001, "p1_mpa": 4, "duration_s": 20},
        {"operation": "stop", "method": "tkp", "volume_m3": 12, "duration_s": 60, **loop},
        {"operation": "stop", "method": "tkp", "gas_m3": 900, "duration_s": 1500},
    ):
        book.add(STARTS_AND_STOPS, new(operations=10, **values))
    book.add(SEALS, new(route="tkp", unit="ГПА-16 Урал", units=3, hours=4000))
    book.add(SEALS, new(route="catalogue", model="ГТК-10", units=2, fuel_m3=1e7))

    def release(gas_m3, seconds):
        return gas_m3 * 700 / (max(seconds, 1200) if averaged else seconds), gas_m3 * 0.007

    assert book.recalculate().totals["0410"] == approx(
        summed(
            release(1470.6, 900),
            release(1258, 300),
            release(1258 * 293.15 / 273.15, 200),
            release(0.991 * 400, 100),
            release(0.991 * 3018.4 * 0.001 * 4 * 20, 20),
            release(0.991 * 2893.17 * 12 * 9 / 566 * 2 / (0.9094 + 0.8903), 60),
            release(0.991 * 900, 1500),
            steady(0.991 * 3 * 12 * 700 / 3600, 4000),
            (2 * 5.05, 2 * 48.9),
        )
    )


FAULTS = [
    (TURBINES, {"model": URAL}, "Hours of operation"),
    (TURBINES, {"model": URAL, "method": "tkp", "hours": 100}, URAL),
    (TURBINES, {"model": URAL, "fuel_m3": 1e7, "own_NOx": 4}, "Fill in: Hours of operation"),
    (TURBINES_BY_DATA, {"route": "power", "hours": 100, "c15_NOx": 90}, "Fill in: CO at 15 % O2"),
    (GAS_ENGINES, {"method": "tkp", "model": "10ГКМА", "hours": 9, "power_kw": 600}, "Rated power"),
    (MEASURED_EXHAUST, {"route": "dry", "hours": 9, "peak_NOx": 9, "peak_CO": 9}, "exhaust flow"),
    (STARTS_AND_STOPS, {"operation": "stop", "method": "sto-540", "unit": URAL}, "Operations"),
    (
        STARTS_AND_STOPS,
        {"operation": "stop", "method": "sto-11", "unit": URAL, "operations": 5},
        "Fill in: Duration",
    ),
    (SEALS, {"route": "tkp", "unit": URAL, "hours": 100}, URAL),
    (OIL_TANKS, {"model": URAL}, "Hours of operation"),
    (
        HEATERS,
        {"route": "r-51", "fuel_m3_h": 10, "fuel_m3": 1e6, "excess_air": 1.2}
        | {"nox_mg_m3": 100, "h2s_pct": 0},
        "8784",
    ),
]


def test_a_row_that_lacks_something_says_what():
    book = Editing(KIND)
    places = [book.add(source, new(**values)) for source, values, _ in FAULTS]
    result = book.recalculate()
    for (source, _, words), place in zip(FAULTS, places, strict=True):
        assert result.row(source, place).failed
        assert any(words in each.text.en for each in result.row(source, place).findings)
    assert all(isnan(figure) for pair in result.totals.values() for figure in pair)
