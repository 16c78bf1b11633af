"""The pipeline's template against a separate calculation."""

from math import sqrt

import pytest
from pytest import approx

from xlemissions.site.preset import row
from xlemissions.site.sources.pipelines import CRACKS, PIGGING, REPAIRS, RUPTURES
from xlemissions.site.sources.valves import VALVE_STROKES

from . import gas_releases as by
from .editing import Editing
from .gas_releases import STO, TKP


def mean(first, second):
    return 2 / 3 * (first + second**2 / (first + second))


@pytest.fixture(scope="module")
def edited():
    book = by.as_methane("pipeline")
    book.change(REPAIRS, 0, p1_mpa=2)
    run = {"diameter_mm": 1020, "p_mpa": 2.94, "t_k": 293.15, "duration_s": 1800, "operations": 3}
    book.add(PIGGING, row("0007", "Loop", "Лупинг", basis="norm", **run))
    book.add(CRACKS, row("9003", "Hole", "Свищ", area_m2=1e-5, p1_mpa=5, duration_s=7200))
    return book.recalculate()


def test_a_changed_input_and_an_added_source_reach_the_totals(edited):
    main = by.let_down(by.area(1195) * 27000, 2, 283)
    branch = by.let_down(by.area(309) * 8000, 4, 281)
    planned = [
        (TKP * (main + by.blown(150, 0.3, 3600)), 0.5),
        (TKP * (branch + by.blown(50, 0.3, 900)), 1),
        (TKP * 2300, 2),
        (TKP * (by.let_down(1.6, 4, 281) + by.blown(50, 4, 60) + 0.3 * 51), 1),
        (TKP * 2 * 5.64, 20),
        (STO * 1.0, 60),
        (TKP * by.held(2 * 0.047, 4.9, 283), 8),
        (TKP * by.let_down(0.4, 4.9, 278), 6),
    ]
    _, annual = by.one_at_a_time(planned)
    methane_m3_h = 2.4 * 0.35 * 293.15 / 285.15
    others = by.steady(
        (TKP * 882 / 1800, 3 * 0.5),
        (by.seals(32 * 2, 40), 8760),
        (TKP * 9 * 0.18 * 300 / 60e6, 8760),
        (methane_m3_h * 0.6682 / 3.6, 2200),
    )
    peak = TKP * main / (70 / 0.7 * 60)
    methanol_t = 9 * 25 / (1600 - 7 * 25) * 1.5 * 28000 * 273.15 / 293.15 / 1e6
    assert edited.totals == {
        "0410": approx((peak + others[0], annual + others[1])),
        "1052": approx((278 * methanol_t / 1.75, methanol_t)),
    }


def ruptured(t, own_z=None):
    def pressure(km):
        return sqrt(5.5**2 - (5.5**2 - 4**2) * km / 110)

    sound = sqrt(1.33 * (own_z or by.z(pressure(40), t)) * 508 * t)
    rupture = 0
    for valve in (28, 55):
        reach = abs(valve - 40) * 1000
        rupture += by.held(by.area(1195) * reach, mean(pressure(valve), pressure(40)), t, own_z)
        rupture += 4 * 14e9 / 31536000 * (180 + reach / sound)
    return rupture


def test_accidents_have_totals_of_their_own(edited):
    rupture = ruptured(283)
    crack, hole = 3018.4 * 1e-4 * mean(5, 4.2) * 14400, 3018.4 * 1e-5 * 5 * 7200
    expected = (TKP * (rupture / 1800 + hole / 7200), TKP * (rupture + crack + hole) / 1e6)
    assert edited.accidents == {"0410": approx(expected)}


@pytest.fixture(scope="module")
def variants():
    book = Editing("pipeline")
    book.change(REPAIRS, 0, area_ratio=None)
    book.change(REPAIRS, 1, duration_min=None)
    book.change(VALVE_STROKES, 0, dn_mm=1000, cylinder_m3=0.076)
    book.change(VALVE_STROKES, 1, method="tkp")
    book.change(RUPTURES, 0, rupture_km=60)
    return book.recalculate()


def test_gas_colder_than_the_table_takes_an_entered_z():
    book = Editing("pipeline")
    book.change(REPAIRS, 0, t1_k=253, z1=0.92, z2=0.99)
    book.change(REPAIRS, 1, t1_k=253)
    book.change(PIGGING, 1, t_k=253, z1=0.87, z2=0.99)
    book.change(VALVE_STROKES, 2, t_k=253, z=0.84)
    book.change(RUPTURES, 0, t_k=253, z=0.83)
    winter = book.recalculate()

    def let_down(volume, p, z):
        return by.held(volume, p, 253, z) - by.held(volume, by.AIR, 253, 0.99)

    main = let_down(by.area(1195) * 27000, 2.5, 0.92) + by.blown(150, 0.3, 3600)
    assert winter.value(REPAIRS, 0, "gas_m3") == approx(main)
    assert "263" in winter.status(REPAIRS, 1)
    traps = let_down(1.6, 4, 0.87) + by.blown(50, 4, 60) + 0.3 * 51
    assert winter.value(PIGGING, 1, "gas_m3") == approx(traps)
    assert winter.value(VALVE_STROKES, 2, "gas_m3") == approx(by.held(0.094, 4.9, 253, 0.84))
    assert winter.value(RUPTURES, 0, "gas_m3") == approx(ruptured(253, 0.83))


def test_the_venting_time_is_required_and_checked(variants):
    assert "90–120" in variants.status(REPAIRS, 0)
    assert variants.status(REPAIRS, 1).startswith("Fill in: Venting time")


def test_the_table_of_tkp_is_per_cylinder(variants):
    assert variants.value(VALVE_STROKES, 0, "gas_m3") == approx(2 * 3.37)
    assert variants.status(VALVE_STROKES, 1) == "Fill in: Cylinders of the actuator"


def test_a_rupture_lies_between_its_valves(variants):
    assert "must ascend" in variants.status(RUPTURES, 0)
