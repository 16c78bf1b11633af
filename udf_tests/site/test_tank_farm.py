"""The tank farm preset against separate calculations from the documents' factors."""

import math

import pytest
from pytest import approx

from xlemissions.core import Text
from xlemissions.site.plan import plan_of
from xlemissions.site.preset import Facility, row
from xlemissions.site.sources.chemical_tanks import LIQUID_TANKS, SOLVENT_TANKS, WATER_TANKS
from xlemissions.site.sources.condensate_tanks import CONDENSATE_TANKS, SHARES, TANK_BREATHING
from xlemissions.site.sources.oil_product_tanks import (
    DEPOT_FUELS,
    DEPOT_GASOLINE,
    HEAVY_TANKS,
    LIGHT_TANKS,
)

from .editing import Editing, sample

TITLE = Text("Tanks", "Резервуары")
SMALL = {"construction": "horizontal", "volume_m3": 50, "category": "А", "pump_m3_h": 10}
SEASONS = {**SMALL, "cold_t": 100, "warm_t": 200}
NOT_IN_APPENDIX_14 = (
    *("avgas", "solvent-gasoline", "nefras", "solvent-naphtha", "isooctane", "heptane"),
    *("jet-t2", "jet-fuel", "ligroin"),
)
YEAR = {**SMALL, "t_max_c": 25, "t_min_c": 10, "throughput_t": 500, "density_t_m3": 0.8}


def pair(result, source, index, key):
    return tuple(result.value(source, index, f"{key}_{unit}") for unit in ("g_s", "t_yr"))


def weighted(*terms):
    return tuple(sum(share * figures[n] for share, figures in terms) for n in (0, 1))


def test_a_changed_input_and_an_added_source_reach_the_totals():
    book = Editing("tank-farm")
    book.change(HEAVY_TANKS, 0, pump_m3_h=200)
    book.change(LIGHT_TANKS, 1, throughput_t=450000)
    book.add(DEPOT_GASOLINE, row("0016", "New", "Новый", product="gasoline-76", **SEASONS))
    totals = book.recalculate().totals

    # 40.5 turnovers give Kоб = 2.
    seasons = 425 * 0.71 * 63.1 + 525 * 0.24 * 61.5
    gasoline = (
        425 * 63.1 * 0.71 * 0.16 * 250 * 0.163e-4,
        0.294 * seasons * 0.11 * 2 * 450000 / (1e7 * 0.74),
    )
    rack = (972 * 25 / 3600, (780 * 1200 + 1100 * 1800) / 1e6 + 2 * 0.22)
    new = (972 * 10 / 3600, (780 * 100 + 1100 * 200) / 1e6 + 0.22)
    assert totals["0627"] == approx(weighted((0.0006, gasoline), (0.0006, rack), (0.0005, new)))

    fuel_oil = (5.4 * 3.2 * 0.9 * 200 / 3600, 5.4 * 5.35 * 0.63 * 2.5 * 90000 / (2e6 * 0.96))
    diesel = (
        3.1 * 1.3 * 0.8 * 250 / 3600,
        (3.1 * 1.3 + 4.2 * 0.4) * 0.56 * 2.5 * 300000 / (2e6 * 0.84),
    )
    stove = (6.12 * 0.8 * 20 / 3600, (2.6 * 420 + 4.8 * 130) * 0.8 / 1e6 + 0.066 * 0.005 * 2)
    assert totals["2754"] == approx(weighted((0.9952, fuel_oil), (0.9972, diesel), (1, stove)))
    jet_t = (3.4 * 9000 + 6 * 14000) * 0.83 / 1e6 + 1.49 * 0.0054 * 2
    assert totals["2732"] == approx((6.48 * 0.83 * 100 / 3600, jet_t))


def test_condensate_by_each_method():
    result = sample("tank-farm")
    by_order = (
        450 * 68 * 0.66 * 0.16 * 80 * 0.163e-4,
        450 * 68 * (0.66 + 0.29) * 0.11 * 2.5 * 60000 * 0.294 / (1e7 * 0.73),
    )
    assert pair(result, CONDENSATE_TANKS, 0, "benzene") == approx(weighted((0.0045, by_order)))
    kgf = 0.018 / 0.0980665
    standing = 1.37 * kgf * 8.5**1.8 * (0.175 * (0.328 * 3.7 + 5) ** 0.57 - 0.1) * 0.73
    peak = 380 * 0.35 * 2900 / 68400
    filling = (3 * kgf * 12 * 380 * 0.73 / 700, 8 * 380 * 0.18 * 2.9 / 1000)
    for index, working in enumerate(filling):
        assert pair(result, TANK_BREATHING, index, "vapour") == approx((peak, standing + working))


def test_mixtures_solvents_and_dissolved_gas():
    result = sample("tank-farm")
    warm, cold = 10 ** (6.95334 - 1343.94 / 244.38), 10 ** (8.33 - 2047.3 / 283)
    toluene = (
        0.445 * warm * 0.3 * 4 / (100 * 0.00826 * 298),
        0.16 * (warm + cold) * 0.3 * 0.7 * 2.5 * 40 / (0.88 * 1e4 * 0.00826 * 581),
    )
    assert pair(result, LIQUID_TANKS, 2, "pollutant") == approx(toluene)

    moles = 0.07 / 58.08 + 0.1 / 74.1 + 0.1 / 116 + 0.5 / 92.14 + 0.15 / 46.07 + 0.08 / 90
    acetone = 0.445 * 10 ** (7.2506 - 1281.7 / 267) * 0.07 * 0.5 / (100 * moles * 303)
    assert result.value(SOLVENT_TANKS, 0, "acetone_g_s") == approx(acetone)

    sulphide = (
        0.08 * 414000 * 2e-5 * 0.92 * 15 / 298,
        0.289 * (414000 + 239000) * 2e-5 * 0.64 * 15 * 600 / (1e3 * 576),
    )
    assert pair(result, WATER_TANKS, 0, "pollutant") == approx(sulphide)


@pytest.mark.parametrize(
    ("source", "values"),
    [
        (LIGHT_TANKS, {**YEAR, "p38_mmhg": 300, "molar_mass_kg_kmol": 70}),
        (HEAVY_TANKS, {**YEAR, "c20_g_m3": 5}),
        (DEPOT_GASOLINE, SEASONS),
        (DEPOT_FUELS, SEASONS),
    ],
    ids=lambda each: getattr(each, "key", ""),
)
def test_every_product_is_split_in_full_or_asks_for_a_pollutant(source, values):
    plan = plan_of(source)
    products = list(plan.columns["product"].kind.catalogue.entries)
    rows = [row("0001", "Tank", "Резервуар", product=each, **values) for each in products]
    result = Editing(Facility(TITLE, TITLE, {source: rows})).recalculate()
    for index, product in enumerate(products):
        if product in NOT_IN_APPENDIX_14:
            assert result.status(source, index).endswith("choose an own pollutant"), product
            continue
        assert result.status(source, index) == "OK", product
        parts = (result.value(source, index, outlet.annual) or 0 for outlet in plan.outlets)
        assert sum(parts) == approx(result.value(source, index, "vapour_t_yr")), product


@pytest.fixture(scope="module")
def variants():
    book = Editing("tank-farm")
    book.change(LIGHT_TANKS, 1, p38_winter_mmhg=None)
    book.change(HEAVY_TANKS, 0, abatement="balancing")
    book.change(HEAVY_TANKS, 1, abatement="balancing", kp=0.2, kp_avg=0.14)
    book.change(LIQUID_TANKS, 2, strength_pct=None)
    book.site(SHARES["C1-C5"], 60)
    return book.recalculate()


CRUDE_G_S = 380 * 72 * 0.66 * 0.16 * 400 * 0.163e-4


def crude(**entries):
    book = Editing("tank-farm")
    book.change(LIGHT_TANKS, 0, **entries)
    return book.recalculate()


def rates(result, source=LIGHT_TANKS):
    lines = (each for each in result.inventory.lines if each.row is result.row(source, 0))
    return {each.pollutant.key: each.g_s for each in lines}


def shares(result, source=LIGHT_TANKS):
    whole = result.value(source, 0, "vapour_g_s")
    return {key: 100 * rate / whole for key, rate in rates(result, source).items()}


def test_an_own_pollutant_takes_its_share_and_the_others_divide_the_rest():
    listed = {"C1-C5": 72.46, "C6-C10": 26.8, "benzene": 0.35, "toluene": 0.22, "xylenes": 0.11}
    expected = {"H2S": 0.5} | {key: share * 99.5 / 99.94 for key, share in listed.items()}
    result = crude(pollutant="H2S", share_pct=0.5)
    assert rates(result) == approx({key: CRUDE_G_S * x / 100 for key, x in expected.items()})
    assert result.status(LIGHT_TANKS, 0) == "OK"


def test_all_the_alkanes_as_an_own_pollutant_replace_both_their_groups():
    found = shares(crude(pollutant="C1-C10", share_pct=90))
    assert found.keys() == {"C1-C10", "H2S", "benzene", "toluene", "xylenes"}
    assert found["benzene"] == approx(10 * 0.35 / 0.74)


def test_an_own_pollutant_with_no_share_is_the_whole_vapour():
    assert rates(crude(pollutant="gasoline")) == approx({"gasoline": CRUDE_G_S})
    assert crude(pollutant="gasoline").status(LIGHT_TANKS, 0) == "OK"
    assert "enter its share" in crude(pollutant="H2S").status(LIGHT_TANKS, 0)


def test_a_share_whose_rest_is_in_other_rows_is_doubted():
    result = crude(pollutant="benzene", share_pct=2, rest="rows")
    assert rates(result) == approx({"benzene": 0.02 * CRUDE_G_S})
    assert "only a part of the vapour" in result.status(LIGHT_TANKS, 0)


@pytest.mark.parametrize(
    ("entries", "reason"),
    [
        ({"share_pct": 0.5}, "no own pollutant"),
        ({"product": "avgas", "pollutant": "benzene", "share_pct": 2}, "needs other rows"),
        ({"t_max_c": 60}, "Liquid temperature"),
        ({"product": "cut-140-180", "t_boil_c": 140}, "boiling point"),
    ],
)
def test_what_would_lose_vapour_or_leave_a_table_is_refused(entries, reason):
    result = crude(**entries)
    assert result.failed and reason in result.status(LIGHT_TANKS, 0)


def test_cuts_and_white_spirit_keep_their_aromatics():
    assert shares(crude(product="cut-62-86")) == approx(
        {"C1-C10": 99.05, "benzene": 0.55, "toluene": 0.4}
    )
    assert shares(crude(product="cut-85-180")) == approx(
        {"C1-C10": 99.25, "benzene": 0.15, "toluene": 0.35, "xylenes": 0.25}
    )
    book = Editing("tank-farm")
    book.change(HEAVY_TANKS, 0, product="white-spirit")
    assert shares(book.recalculate(), HEAVY_TANKS) == approx(
        {"C1-C5": 11.88, "C6-C10": 81.86, "benzene": 2.15, "toluene": 3.2, "xylenes": 0.91}
    )


def test_a_molar_mass_and_a_measured_kt_reach_beyond_the_tables():
    heavy_cut = crude(product="cut-140-180", t_boil_c=None, molar_mass_kg_kmol=120)
    assert heavy_cut.value(LIGHT_TANKS, 0, "vapour_g_s") == approx(CRUDE_G_S * 120 / 72)
    hot = crude(t_max_c=60, t_min_c=55, kt_max=1.2, kt_min=1.1)
    # 34.9 turnovers give Kоб = 2.25.
    annual = 380 * 72 * (1.2 + 1.1) * 0.11 * 2.25 * 600000 * 0.294 / (1e7 * 0.86)
    assert pair(hot, LIGHT_TANKS, 0, "vapour") == approx((CRUDE_G_S * 1.2 / 0.66, annual))


def test_more_liquid_than_the_pump_can_move_is_doubted():
    assert "more than the peak rate" in crude(pump_m3_h=4).status(LIGHT_TANKS, 0)


def test_half_a_winter_grade_or_half_a_mixture_fails_the_row(variants):
    assert variants.status(LIGHT_TANKS, 1).startswith("The winter grade needs")
    assert variants.status(LIQUID_TANKS, 2) == "Fill in: Share in a solution"


def test_vapour_balancing_needs_own_factors(variants):
    assert "TANK_KP_BALANCED" in variants.status(HEAVY_TANKS, 0)
    annual = (3.1 * 1.3 + 4.2 * 0.4) * 0.14 * 2.5 * 300000 / (2e6 * 0.84)
    assert pair(variants, HEAVY_TANKS, 1, "vapour") == approx(
        (3.1 * 1.3 * 0.2 * 250 / 3600, annual)
    )


def test_a_condensate_analysis_that_does_not_add_up_fails(variants):
    for source in (CONDENSATE_TANKS, TANK_BREATHING):
        assert "must total 100" in variants.status(source, 0)
    assert math.isnan(variants.totals["0415"][0])
