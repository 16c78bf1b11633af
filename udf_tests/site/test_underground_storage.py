"""The underground storage template against separate calculations from ТКП 5.3 and 5.9."""

from math import sqrt

import pytest
from pytest import approx

from xlemissions.site.preset import row
from xlemissions.site.sources.compressors import STARTS_AND_STOPS
from xlemissions.site.sources.inhibitors import INHIBITORS
from xlemissions.site.sources.wells import FLOWLINES, METHANOL_UNITS, WELLS

from . import gas_releases as by

METHANE_KG_M3 = 0.991 * 0.68
# The well that is cleared of sand: one lift of liquid, and its time at the base flow.
LIFT_M3 = 900 * by.area(76) * 7.5 / by.AIR
LIFT_S = LIFT_M3 / (11.32e6 * sqrt(550 * 0.076**5 * 8 / (0.56 * 0.95 * 303))) * 86400


def _edited():
    book = by.as_methane("underground-storage", 0.68)
    book.change(FLOWLINES, 0, t_k=283)
    book.change(METHANOL_UNITS, 0, t_k=283)
    return book


@pytest.fixture(scope="module")
def before():
    return _edited().recalculate()


def test_a_changed_input_and_an_added_source_reach_the_totals(before):
    book = _edited()
    book.change(INHIBITORS, 1, ethanol_t=120)
    added = {"method": "tkp", "basis": "flow", "flow_m3_d": 480000, "duration_h": 1}
    book.add(WELLS, row("0019", "New", "Новая", **added, operations=3, group="1"))
    totals = book.recalculate().totals

    ethanol_t = (120 - 0.02 * 2900) * 7500 / 3e8
    assert totals["1061"] == approx((278 * ethanol_t / 1.25, ethanol_t))

    # The new well takes the flowline's place as the largest of the planned operations.
    flowline_m3 = 10.15 * 18 * (7 / 0.8544 - 1 / 0.9753) + 70 * 20
    more_g_s = (20000 / 3600 - flowline_m3 / 1200) * METHANE_KG_M3 * 1000
    g_s, t_yr = before.totals["0410"]
    assert totals["0410"] == approx((g_s + more_g_s, t_yr + 3 * 20 * METHANE_KG_M3))


def test_the_whole_of_the_methane(before):
    loop = 2893.17 * 11 * (4.1 + 7.5) / (283 + 318) * 2 / (by.z(4.1, 283) + by.z(7.5, 318))
    by_tkp = [
        (80000 / 48, 1800, 20),
        (160000 / 48, 1800, 20),
        (6 * LIFT_M3, 2 * LIFT_S, 15),
        (3324 * 25**2 * 0.4 / 48 / sqrt(0.56 * 283), 1800, 12),
        (10.15 * 18 * (7 / by.z(7, 283) - 1 / by.z(1, 283)) + 70 * 20, 1200, 24),
        (by.let_down(by.area(150) * 1000, 7, 278), 900, 5),
        (by.drained(25, 5.5, 278, 20, 0.1), 20, 300),
        (by.held(240 / 792, 7, 283), 120, 60),
        (500, 420, 8),
        (loop, 180, 8),
    ]
    # The methanol pot, by СТО 11, counts the whole gas, and is far from the largest operation.
    pot_t = 1.11 * 0.4 * 5.5 / by.KGF * 20 * 0.68 / 1000
    others = by.steady(
        (0.8 * 1.5 * METHANE_KG_M3 / 3.6, 3600),
        (5 * METHANE_KG_M3 / 3.6, 3200),
        (0.00015 * 60 * 0.68 / 3.6, 3600),
        (0.0005 * 5000 * 0.68 / 3.6, 48),
        (by.seals(320, 800), 8760),
    )
    expected = by.planned(by_tkp, 1000 * METHANE_KG_M3) + others + (0, pot_t)
    assert before.totals["0410"] == approx(tuple(expected))


def test_clearing_sand_takes_six_times_the_gas_in_twice_the_time(before):
    assert before.value(WELLS, 2, "gas_m3") == approx(6 * LIFT_M3)
    assert before.value(WELLS, 2, "duration_s") == approx(2 * LIFT_S)


def test_a_well_with_no_meter(before):
    gas_m3 = 3324 * 25**2 * 0.4 * (0.5 / 24) / sqrt(0.56 * 283)
    assert before.value(WELLS, 3, "CH4_t_yr") == approx(12 * gas_m3 * METHANE_KG_M3 / 1000)


def test_methanol_units_by_each_method(before):
    gas_m3 = [2893.17 * 240 * 7 / (792 * 283 * 0.8544), 1.11 * 0.4 * 5.5 / 0.0980665]
    assert [before.value(METHANOL_UNITS, n, "gas_m3") for n in (0, 1)] == approx(gas_m3)


def test_methanol_leaves_with_the_gas(before):
    methanol_t = 9 * 30 / (1600 - 7 * 30) * 1.5 * 65500 * 273.15 / 293.15 / 1e6
    assert before.value(INHIBITORS, 0, "methanol_t_yr") == approx(methanol_t)
    assert before.value(INHIBITORS, 0, "methanol_g_s") == approx(278 * methanol_t / 8)


def test_a_stop_in_gas_colder_than_the_table_takes_an_entered_z():
    book = _edited()
    book.change(STARTS_AND_STOPS, 1, t1_k=258, z1=0.88)
    gas_m3 = 2893.17 * 11 * (4.1 + 7.5) / (258 + 318) * 2 / (0.88 + by.z(7.5, 318))
    assert book.recalculate().value(STARTS_AND_STOPS, 1, "gas_m3") == approx(gas_m3)
