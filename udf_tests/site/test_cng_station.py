"""The CNG station's template against a separate calculation."""

import numpy as np
import pytest
from pytest import approx

from xlemissions.site.preset import row
from xlemissions.site.sources.cng import CNG_SEALS, HOSES
from xlemissions.site.sources.releases import AVERAGED
from xlemissions.site.sources.venting import KNOWN_VOLUMES

from . import gas_releases as by
from .gas_releases import STO, TKP

HOSE = {
    "method": "tkp",
    "diameter_mm": 12,
    "length_m": 5,
    "p_mpa": 19.7,
    "t_k": 293,
    "duration_s": 4,
}


def hose(mm, length):
    volume = by.area(mm) * length
    return by.held(volume, 19.7, 293, 0.81) - by.held(volume, by.AIR, 293, 1)


def test_a_changed_input_and_an_added_source_reach_the_totals():
    book = by.as_methane("cng-station")
    book.change(CNG_SEALS, 0, compressors=3)
    book.add(HOSES, row("0006", "Ramp", "Рампа", **HOSE, z=0.81, operations=700, at_once=2))
    totals = book.recalculate().totals

    def released(tkp, sto):
        planned = [
            (tkp * by.let_down(2, 8, 288), 1),
            (tkp * by.let_down(0.12, 24.6, 303, 0.87), 2),
            (sto * by.let_down_by_sto(by.area(100) * 60, 1.2, 283), 1),
            (tkp * by.drained(15, 1.2, 283, 10, 0.005), 365),
            (tkp * 1121.7 * by.area(20) * 0.15 * 60, 1),
            (tkp * by.lifted(25, 1.35, 283, 2), 12),
            (tkp * by.lifted(6, 27, 313, 2, 0.91), 24),
        ]
        frequent = ((hose(8, 3), 12, 54750), (hose(12, 5), 2, 700), (1.5, 2, 1460))
        peak = sum(gas * at_once for gas, at_once, _ in frequent) * tkp / 1200
        annual = sum(gas * count for gas, _, count in frequent) * tkp / 1e6
        return by.one_at_a_time(planned) + np.array([peak, annual])

    # Every seal leaks for g/s, and 70 % of them over the year.
    seals_m3_s, yard_m3_s = 3 * 0.278e-3 * 0.169, by.seals(38, 64) / 700

    def leaked(seals, yard):
        return by.steady((seals * seals_m3_s, 0.7 * 3600), (yard * yard_m3_s, 8760))

    assert totals == {
        "0410": approx(released(TKP, STO) + leaked(TKP, 700)),
        "1728": approx(released(0.016, 0.016) + leaked(0.016, 0.016)),
    }


@pytest.fixture(scope="module")
def variants():
    book = by.as_methane("cng-station")
    book.site(AVERAGED, False)
    book.add(HOSES, row("0006", "Ramp", "Рампа", **HOSE, operations=700, at_once=2))
    book.add(HOSES, row("0007", "Ramp", "Рампа", **HOSE, z=0.81, operations=700))
    return book.recalculate()


def test_without_averaging_the_rate_is_over_the_release_itself(variants):
    assert variants.value(KNOWN_VOLUMES, 0, "CH4_g_s") == approx(TKP * 2 * 1.5 / 20)
    assert variants.value(KNOWN_VOLUMES, 0, "odorant_g_s") == approx(0.016 * 2 * 1.5 / 1200)


def test_a_hose_beyond_the_table_of_z_fails_without_its_own(variants):
    assert variants.row(HOSES, 1).failed
    assert "15" in variants.status(HOSES, 1)


def test_the_fills_of_the_busiest_20_minutes_are_required(variants):
    assert variants.status(HOSES, 2) == "Fill in: Most fills in 20 minutes"
