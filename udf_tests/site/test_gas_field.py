"""The gas field template against separate calculations from СТО 11 and Order 199."""

from math import sqrt

import numpy as np
from pytest import approx

from xlemissions.site.preset import row
from xlemissions.site.sources.condensate_tanks import CONDENSATE_TANKS
from xlemissions.site.sources.degassing import CONDENSATE_FLASH, DEGASSING
from xlemissions.site.sources.gas_split import VENTED_AS
from xlemissions.site.sources.wells import WELLS
from xlemissions.site.values import DENSITY

from . import gas_releases as by
from .editing import Editing, sample


def _edited():
    book = Editing("gas-field")
    # test_vented_sources.py works the other rows by hand.
    sources = book.record.sources
    del sources["blowdowns"][1:], sources["purges"][1:]
    for kind in ("inerting", "sampling", "instruments", "process_rooms"):
        del sources[kind]
    for kind in ("leaks", "losses", "components"):
        del sources[f"condensate_{kind}"]
    book.site(VENTED_AS, "methane")
    book.site(DENSITY, 0.75)
    return book


def test_a_changed_input_and_an_added_source_reach_the_totals():
    before = _edited().recalculate().totals
    book = _edited()
    book.change(CONDENSATE_TANKS, 0, throughput_t=60000)
    book.change(CONDENSATE_FLASH, 0, condensate_t=300)
    book.change(DEGASSING, 0, liquid_m3_h=3.2)
    added = {"method": "sto-11", "basis": "flow", "flow_m3_d": 240000, "duration_h": 2}
    book.add(WELLS, row("0015", "New", "Новая", **added, operations=5, at_once=2))
    totals = book.recalculate().totals

    # 41 turnovers give Kоб = 2.
    tank_g_s = 450 * 68 * 0.66 * 0.17 * 20 * 0.163e-4
    tank_t = 450 * 68 * (0.66 + 0.35) * 0.12 * 2 * 60000 * 0.294 / (1e7 * 0.73)
    flash_t = 300 * 60 * 1.25 / 1000
    assert totals["0416"] == approx((0.276 * tank_g_s, 0.276 * tank_t))
    assert totals["0415"] == approx((0.715 * tank_g_s + flash_t / 7.2, 0.715 * tank_t + flash_t))

    water_m3_h, well_m3_h = 2 * 1.6, 10000
    more_g_s = (water_m3_h + 2 * well_m3_h) * 750 / 3600
    more_t = (water_m3_h * 8760 + well_m3_h * 2 * 5) * 0.75 / 1000
    assert totals["0410"] == approx((before["0410"][0] + more_g_s, before["0410"][1] + more_t))


def test_the_whole_of_the_methane():
    # m³, seconds, and operations a year. СТО 11 counts the whole gas as methane.
    lifted = 2400 * by.area(76) * 10.5 / by.AIR
    base_m3_d = 11.32e6 * sqrt(550 * 0.076**5 * 12 / (0.62 * 0.95 * 303))
    flowline = 0.995 * 35 * (8 / by.z(8, 283) - 1 / by.z(1, 283)) / by.KGF + 90 * 30
    planned = [
        (120000 / 48, 1800, 12),
        (lifted, lifted / base_m3_d * 86400, 30),
        (326 * 25**2 * 0.4 / by.KGF / 24 / sqrt(0.62 * 283), 3600, 4),
        (flowline, 1800, 6),
        (by.let_down_by_sto(16, 7.5, 283), 1200, 4),
        (296 * by.area(50) * 0.3 / by.KGF * 120, 120, 4),
    ]
    vented = by.planned(planned, 750)

    # Order 199 leaves 3.5 % of a sooting flare's hydrocarbons unburnt, and states them as methane.
    shares = np.array([90.6, 4.9, 1.9, 0.9, 0.3])
    masses = shares * (0.716, 1.342, 1.969, 2.595, 3.221)
    fractions = masses / (masses.sum() + 0.4 * 1.965 + 1.251)
    as_methane = fractions @ (16.043, 30.07, 44.097, 58.124, 72.151) / 16.043
    flare_kg_h = 0.035 * as_methane * 60 * 0.75
    others = by.steady(
        (0.0005 * 12500 * 0.75 / 3.6, 144),
        (0.00015 * 140 * 0.75 / 3.6, 8400),
        (0.00015 * 80 * 0.75 / 3.6, 6000),
        (1.2 * 1.6 * 0.75 / 3.6, 8760),
        (2 * 2.5 * 0.75 / 3.6, 8400),
        (by.seals(180 * 2, 450), 8760),
    )
    expected = vented + others + (0.278 * flare_kg_h, flare_kg_h * 8.76)
    assert _edited().recalculate().totals["0410"] == approx(tuple(expected))


def test_methanol_from_the_store_and_from_methanol_water():
    def pressure(t_c):
        return 10 ** (8.349 - 1835 / (273 + t_c))

    store_g_s = 0.445 * pressure(20) * 32.04 * 25 / (100 * 293)
    store_t = 0.16 * (pressure(20) + pressure(-20)) * 32.04 * 0.7 * 2.5 * 1500 / (7920 * 546)
    # 38 turnovers give Kоб = 2.
    moles, m3_per_t = 0.35 / 32.04 + 0.65 / 18, 0.35 / 0.792 + 0.65
    water_g_s = 0.445 * pressure(25) * 0.35 * 3 / (100 * moles * 298)
    water_t = 0.16 * (pressure(25) + pressure(10)) * 0.35 * 0.7 * 2 * 3500 * m3_per_t
    water_t /= 1e4 * moles * 581
    assert sample("gas-field").totals["1052"] == approx((store_g_s + water_g_s, store_t + water_t))
