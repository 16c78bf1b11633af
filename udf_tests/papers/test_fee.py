"""The pollution fee. Each expected sum is written out from the rates of the government's orders."""

import math

import pytest

from xlemissions.papers.fee import Fee, remarks
from xlemissions.site.facilities import facility
from xlemissions.site.inventory import Inventory

from .small_site import given, site_of, small_site


def fee_of(site):
    fee = Fee(Inventory(site))
    return fee, " ".join(each.en for each in remarks(fee))


def test_the_fee_within_and_above_the_permit():
    fee, said = fee_of(small_site())
    assert {(c.number, c.pollutant.code): c.roubles for c in fee.charges} == {
        ("0001", "0301"): (1314, 16425, 21900),  # 219 · (6; 3 · 25; 1 · 100)
        ("0001", "0304"): (295, 0, 0),  # 147.5 · 2
        ("0001", "0337"): (13.2, 0, 0),  # 3.3 · 4
        ("0002", "0402"): (0, 0, 8526.82),  # 170.4 · 0.5004 · 100 = 8526.816
        ("0002", "0410"): (2556, 0, 85200),  # 170.4 · (15; 5 · 100)
        ("0002", "0415"): (0, 0, 17046.82),
        ("0040", "2902"): (0, 0, 1965),  # 65.5 · 2 · 0.15 · 100
        ("6001", "0333"): (0, 0, 319.46),  # 1228.7 · 0.0026 · 100
        ("6001", "0410"): (0, 0, 85200),
        ("6001", "1023"): None,
    }
    assert fee.roubles == (4178.2, 16425, 220158.1)
    assert "the total is without: 1023 diethylene glycol" in said
    assert "0002 (0402, 0415); 0040 (2902); 6001 (0333, 0410, 1023)" in said
    assert "group of saturated hydrocarbons: 0402" in said
    assert "category is not entered" in said


@pytest.mark.parametrize(
    ("year", "values", "roubles"),
    [
        (2026, {"category": "III"}, (1314, 16425, 5475)),
        (2026, {"category": "I", "k_above": 25, "k_temporary": 5}, (1314, 3285, 5475)),
        (2026, {"protected_territory": "да"}, (2628, 32850, 43800)),
        (2025, {}, (1314.13, 16426.62, 21902.16)),  # 209.59 · 1.045 = 219.02155
        (2030, {}, (11795.4, 147442.5, 196590)),
    ],
)
def test_the_factors_and_the_year(year, values, roubles):
    assert fee_of(small_site(year, **values))[0].charges[0].roubles == roubles


def test_half_a_kopeck_is_rounded_up_and_some_rates_have_no_extra_factor():
    assert fee_of(site_of(given("1", "0337", 0.35)))[0].roubles.total == 1.16  # 1.155
    assert fee_of(site_of(given("1", "1716", 1), year=2025))[0].roubles.total == 2680.69


def test_the_rows_of_one_number_share_its_permit():
    permit = [{"number": 30, "pollutant": "methane", "allowed_t": 5}]
    fee, _ = fee_of(site_of(given("0030", "0410", 3), given(30.0, "0410", 3), permit=permit))
    assert fee.roubles == (852, 0, 17040)


def test_with_no_permit_all_is_assumed_within_it():
    fee, said = fee_of(site_of(given("1", "0410", 10)))
    assert fee.roubles == (1704, 0, 0)
    assert "assumed to be within it" in said


@pytest.mark.parametrize(
    ("year", "cause", "first"),
    [(2024, "for 2024", [2025]), (2031, "for 2031", []), (None, "no reporting year", [2025])],
)
def test_a_year_with_no_rates_is_not_computed(year, cause, first):
    fee, said = fee_of(small_site(year))
    assert fee.roubles is None and fee.years[:1] == first
    assert cause in said and "The fee is not computed" in said


def test_the_site_s_own_rates():
    rates = [
        {"pollutant": "1023", "rate_rub_t": 100},
        {"pollutant": "1023", "year": 2027, "rate_rub_t": 300},
        {"pollutant": "0410", "year": 2025, "extra_factor": 1},
    ]
    rows = given("1", "1023", 2), given("1", "0410", 1)
    fee, said = fee_of(site_of(*rows, year=2025, rates=rates))
    assert fee.roubles.total == pytest.approx(2 * 100 * 1.045 + 163.08)
    assert [fee.in_year(year) for year in (2026, 2027, 2028)] == [370.4, 770.4, 370.4]
    assert "own entry: 0410 methane; 1023" in said


@pytest.mark.parametrize(
    ("table", "row"),
    [
        ("permit", {"number": "0002", "pollutant": "no such", "allowed_t": 1}),
        ("rates", {"pollutant": "0410", "rate_rub_t": "much"}),
        ("cleaning", {"number": "0002", "pollutant": "0410", "efficiency_pct": 120}),
    ],
)
def test_a_fault_in_a_table_fails_the_fee(table, row):
    site = small_site()
    site.tables.setdefault(table, []).append(row)
    fee, _ = fee_of(site)
    assert math.isnan(fee.roubles.total) and math.isnan(fee.charges[0].roubles.total)


def test_associated_gas_and_accidents_are_said_not_to_be_computed():
    site = facility("flare").site("en")
    assert "associated gas pays by rules of its own" in fee_of(site)[1]
    site.sources["flares"] = [row for row in site.sources["flares"] if row.get("method") == "r-51"]
    assert "associated" not in fee_of(site)[1]
    assert "emergency releases is not computed" in fee_of(facility("pipeline").site("en"))[1]
