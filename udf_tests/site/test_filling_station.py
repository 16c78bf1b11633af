"""The filling station preset against separate calculations from Order 199, section 7."""

import math

import pytest
from pytest import approx

from xlemissions.site.preset import row
from xlemissions.site.sources.filling import DISPENSERS, STATION_TANKS
from xlemissions.site.sources.tank_description import ZONE

from .editing import Editing, sample


def test_a_changed_input_and_an_added_source_reach_the_totals():
    book = Editing("filling-station")
    book.site(ZONE, "3")
    book.change(DISPENSERS, 0, flow_m3_h=18)
    added = {"construction": "above-ground", "drained_m3": 4, "cold_m3": 100, "warm_m3": 200}
    book.add(STATION_TANKS, row("0005", "New", "Новый", product="gasoline-76", **added))
    totals = book.recalculate().totals

    # Of a product's tank and dispensers only the larger counts: here one of each.
    high_g_s = 1176.12 * 18 / 3600 + 580 * 10 / 1200
    high_t = ((260.4 + 520 + 125) * 1250 + (308.5 + 623.1 + 125) * 1650) / 1e6
    low_g_s, low_t = 701.8 * 4 / 1200, (310 * 100 + 375.1 * 200) / 1e6
    for code, high, low in (("0602", 0.023, 0.02), ("0415", 0.6767, 0.7547)):
        assert totals[code] == approx(
            (high * high_g_s + low * low_g_s, high * high_t + low * low_t)
        )
    diesel_t = ((0.99 + 1.98 + 50) * 800 + (1.33 + 2.66 + 50) * 1000) / 1e6
    assert totals["2754"] == approx((0.9972 * 1.88 * 10 / 1200, 0.9972 * diesel_t))
    oil_t = ((0.15 + 0.25 + 12.5) * 8 + (0.15 + 0.24 + 12.5) * 10) / 1e6
    assert totals["2735"] == approx((0.24 * 2 / 3600, oil_t))


def test_belarus_reports_the_alkanes_as_one_pollutant():
    book = Editing("filling-station")
    book.country("Belarus")
    totals, russian = book.recalculate().totals, sample("filling-station").totals
    parts = zip(russian["0415"], russian["0416"], strict=True)
    assert totals["0401"] == approx(tuple(map(sum, parts)))
    assert "0415" not in totals


def test_gasoline_of_no_grade_is_refused():
    book = Editing("filling-station")
    book.change(STATION_TANKS, 0, product="motor gasoline")
    result = book.recalculate()
    assert result.status(STATION_TANKS, 0).startswith("Product: ")
    assert math.isnan(result.totals["0415"][1])


@pytest.mark.parametrize("grade", ["бензин АИ-92", "АИ-95", "Аи-95-К5", "gasoline AI-100", "АИ-93"])
def test_the_grades_on_sale_count_as_the_tabulated_one(grade):
    book = Editing("filling-station")
    book.change(STATION_TANKS, 0, product=grade)
    assert book.recalculate().value(STATION_TANKS, 0, "benzene_g_s") == approx(0.023 * 480 / 120)
