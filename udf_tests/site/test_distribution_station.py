"""The distribution station's template against a separate calculation."""

from math import isnan, sqrt

import pytest
from pytest import approx

from xlemissions.site.preset import row
from xlemissions.site.sources.instruments import INSTRUMENTS, SAMPLING
from xlemissions.site.sources.leaks import SEAT_LEAKS
from xlemissions.site.sources.valves import SAFETY_VALVES
from xlemissions.site.sources.venting import BLOWDOWNS, ODORISERS, PURGES

from . import gas_releases as by
from .gas_releases import STO, TKP


def test_a_changed_input_and_an_added_source_reach_the_totals():
    book = by.as_methane("distribution-station")
    book.change(PURGES, 0, duration_s=20)
    added = {"instrument": "zashchita-2", "instruments": 3, "hours": 4000}
    book.add(INSTRUMENTS, row("0012", "New", "Новый", **added))
    totals = book.recalculate().totals

    header = by.let_down_by_sto(by.area(300) * 40, 0.7, 278)
    test, setting = by.lifted(40, 0.77, 278, 3), 1200 / 60
    refill = by.held(0.15, 0.7 - by.AIR, 283, by.z(0.7, 283))
    sample = by.held(0.001, 4.5 - by.AIR, 283, by.z(4.5, 283))
    main = 0.0029 * 6 * 2.3 * 200000 / 282.85
    regulator = 9.24 * 0.02**2 / 6 * sqrt(3000 / 0.7) * 104325 / 282.85
    planned = [
        (STO * main, 1),
        (STO * regulator, 2),
        (TKP * by.let_down(1.2, 4.5, 283), 2),
        (STO * by.let_down_by_sto(by.area(100) * 12, 4.5, 293), 8),
        (STO * header, 1),
        (TKP * by.drained(25, 4.5, 283, 20, 0.02), 104),
        (STO * 296 * by.area(25) * 0.2 / by.KGF * 30, 8),
        (TKP * test, 48),
        (STO * setting, 4),
        (TKP * refill, 12),
        (TKP * 2 * 0.266, 72),
        (TKP * (by.blown(3, 4.5, 90) + 0.045 + sample), 36),
        (TKP * (by.blown(3, 4.5, 60) + 0.045), 36),
    ]
    steady = by.steady(
        (TKP * 2 * 0.6 / 3600, 8760),
        (TKP * 0.1 / 3600, 8760),
        (TKP * 0.003 / 3600, 4380),
        (TKP * 3 * 1.0 / 3600, 4000),
        (by.seals(46, 120), 8760),
        (TKP * (8 * 0.18 * 50 + 2 * 25) / 60e6, 8760),
    )
    assert totals["0410"] == approx(by.one_at_a_time(planned) + steady)
    odorised = ((header, 1), (test, 48), (setting, 4), (refill, 12), (main, 1), (regulator, 2))
    odorant = [(0.016 * gas, n) for gas, n in odorised]
    leaked = by.steady(
        (0.016 * 3 * 1.0 / 3600, 4000),
        (0.016 * by.seals(46, 120) / 700, 8760),
        (0.016 * (8 * 0.18 * 50 + 2 * 25) / 60e6, 8760),
    )
    assert totals["1728"] == approx(by.one_at_a_time(odorant) + leaked)
    assert totals["0337"] == approx(by.steady((0.011, 5000)))


@pytest.fixture(scope="module")
def variants():
    book = by.as_methane("distribution-station")
    book.change(BLOWDOWNS, 0, operations=None)
    book.change(BLOWDOWNS, 1, shape="vessel")
    book.change(BLOWDOWNS, 2, odorant="RSH")
    book.change(ODORISERS, 0, odorant="RSH", odorant_g_m3=200)
    book.change(SAFETY_VALVES, 0, discharge=0.6)
    book.change(PURGES, 1, open_pct=50, stack_diameter=0.1)
    book.change(INSTRUMENTS, 0, flow_m3_h=0.2)
    book.change(SAMPLING, 1, flush_m3_min=0.0015, flush_min=10)
    book.change(SEAT_LEAKS, 0, tightness=None, diameter_mm=None, leak_cm3_min=30)
    return book.recalculate()


def test_a_forgotten_number_of_operations_is_not_taken_as_one(variants):
    assert variants.status(BLOWDOWNS, 0) == "Fill in: Operations a year"
    assert all(isnan(figure) for figure in variants.totals["0410"])


def test_a_vessel_asks_for_its_volume(variants):
    assert variants.status(BLOWDOWNS, 1) == "Fill in: Vessel volume"


def test_another_odorant_needs_its_own_content(variants):
    assert "give the content" in variants.status(BLOWDOWNS, 2)
    gas = by.held(0.15, 0.7 - by.AIR, 283, by.z(0.7, 283))
    lines = [(x.row.number, x.pollutant.code, x.g_s) for x in variants.inventory.lines]
    assert ("0006", "1716", approx(200 * gas / 1200)) in lines


def test_a_discharge_coefficient_takes_the_doubtful_formula_and_says_so(variants):
    gas = 37.3 * by.area(40) * 0.6 * 0.77 * sqrt(by.z(0.77, 278) / 278) * 3
    assert variants.value(SAFETY_VALVES, 0, "gas_m3") == approx(gas)
    assert "37.3" in variants.notes(SAFETY_VALVES, 0)[0]


def test_a_half_open_valve_and_the_velocity_at_the_vent(variants):
    flow = 296 * by.area(25) / 2 * 0.2 / by.KGF
    assert variants.value(PURGES, 1, "stack_velocity") == approx(flow / by.area(100))
    assert variants.value(PURGES, 0, "stack_velocity") == 410


def test_data_sheets_replace_the_tables(variants):
    assert variants.value(INSTRUMENTS, 0, "CH4_g_s") == approx(TKP * 2 * 0.2 / 3600)
    assert variants.value(SAMPLING, 1, "gas_m3") == approx(by.blown(3, 4.5, 60) + 0.015)
    assert variants.value(SEAT_LEAKS, 0, "CH4_g_s") == approx(TKP * 8 * 30 / 60e6)
    assert variants.status(SEAT_LEAKS, 0) == "OK"
