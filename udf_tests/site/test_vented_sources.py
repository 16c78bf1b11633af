"""Sample rows of gas and condensate, each against the document's formula worked separately."""

from math import sqrt

import pytest
from pytest import approx

from xlemissions.site.preset import row
from xlemissions.site.sources.condensate_losses import (
    CONDENSATE_COMPONENTS,
    CONDENSATE_LEAKS,
    CONDENSATE_LOSSES,
)
from xlemissions.site.sources.inerting import INERTING
from xlemissions.site.sources.instruments import INSTRUMENTS, SAMPLING
from xlemissions.site.sources.leaks import SEAT_LEAKS
from xlemissions.site.sources.networks import NETWORKS
from xlemissions.site.sources.oil_tanks import OIL_TANKS
from xlemissions.site.sources.process_rooms import PROCESS_ROOMS
from xlemissions.site.sources.shop_norms import SHOP_NORMS
from xlemissions.site.sources.venting import BLOWDOWNS, PURGES
from xlemissions.site.values import GAS

from . import gas_releases as by
from .editing import Editing

# This gas has 18 kg/kmol, for which СТО 11 table 8.1 gives A = 4100.
KG_M3 = 18 / 24.055
GRAVITY = KG_M3 / 1.2044


def needle(area_m2, p_mpa):
    return 4100 * area_m2 * p_mpa / sqrt(283)


@pytest.fixture(scope="module")
def field():
    book = by.as_methane("gas-field", KG_M3)
    book.record.gases["flash gas"].values["density_kg_m3"] = 44 / 24.055
    main = {"volume_m3": 12, "p_mpa": "3 кПа изб.", "t_k": 283.15, "k": 1.25, "duration_s": 600}
    book.add(NETWORKS, row("0030", "Main", "Сеть", work="commissioning", **main, operations=3))
    valves = {"tightness": "C", "diameter_mm": 300, "count": 20, "hours": 8000}
    book.add(SEAT_LEAKS, row("6030", "Valves", "Краны", **valves))
    sample = {"sampler_m3": 0.0005, "density_t_m3": 0.73, "analyses": 52, "hours": 9}
    valve = {"discharge": 0.05, "nozzle_m2": 0.000177, "drop_mpa": 1.5, "duration_s": 20}
    book.add(
        CONDENSATE_LOSSES, row("6031", "Samples", "Пробы", cause="sampling", **sample, **valve)
    )
    return book.recalculate()


LIQUEFIED = 10013 * 0.05 * 0.000177 * 20 * sqrt(1.5 * 520) / 44 + 22.4 * 0.0005 * 520 / 44
INERT_DROP = (0.5 / by.z(0.5, 283) - 0.1 / by.z(0.1, 283)) / by.KGF
NORM = 300 * 7.5 / 5.5 * sqrt(293 / 283) * sqrt(0.6 / GRAVITY) * 1.03 * (25 / 50) ** 2 * 1.5


@pytest.mark.parametrize(
    ("source", "index", "gas_m3", "seconds", "operations"),
    [
        (BLOWDOWNS, 1, 40 * 7.5 * 293.15 / (0.1013 * 298.15 * 0.96), 2400, 1),
        (BLOWDOWNS, 2, 2894 * 5 * (20 - 8) / (293 * 0.9034), 1200, 1),
        (PURGES, 1, 326 * 50**2 * 0.5 / by.KGF / 1440 / sqrt(GRAVITY * 283), 1200, 24),
        (PURGES, 2, NORM, 1200, 52),
        (INERTING, 0, 283.6 * 16 / 283 * INERT_DROP * 3, 1800, 4),
        (INERTING, 1, 283.6 * 16 * 0.5 / by.KGF / (283 * by.z(0.5, 283)), 1200, 4),
        (INERTING, 2, 0.995 * 35 * (0.2 / by.KGF - 1), 1200, 1),
        (SAMPLING, 0, 1.3 * (10.2 * needle(3.5e-6, 7.5) * 60 + 2.894 * 7.5 / 283), 1200, 52),
        (SAMPLING, 2, 10.2 * needle(3.5e-6, 7.5) * 10, 1200, 96),
        (NETWORKS, 0, 0.0029 * 12 * 1.25 * 104325 / 283, 1200, 3),
        (INSTRUMENTS, 0, 36710 * needle(1e-7, 0.2) + 0.05, 3600, 8760),
        (INSTRUMENTS, 1, 0.1, 3600, 8760),
        (SEAT_LEAKS, 0, 0.18 * 300 * 20 * 60e-6, 3600, 8000),
    ],
)
def test_gas_by_the_russian_methods_counts_whole(field, source, index, gas_m3, seconds, operations):
    figures = [field.value(source, index, f"CH4_{each}") for each in ("g_s", "t_yr")]
    kg = gas_m3 * KG_M3
    assert figures == approx([1000 * kg / seconds, kg * operations / 1000])


def test_liquefied_gas_takes_the_molar_mass_of_its_own_gas(field):
    assert field.value(SAMPLING, 1, "gas_t_yr") == approx(1.3 * LIQUEFIED * 12 * 44 / 24055)


MIXTURE = 0.3 * 2.83 + 0.7 * 1.2044
DRAUGHT = 86400 * 0.65 * 0.0001 * sqrt(2 * 9.81 * 0.5 * (MIXTURE - 1.2044) / MIXTURE)
BLOWN_KG = 447 * 0.05 * 0.000177 * 20 * sqrt(1.5 * 730)


@pytest.mark.parametrize(
    ("source", "index", "tonnes", "hours"),
    [
        (CONDENSATE_LEAKS, 0, 0.08 * 0.638 * 2 * 1.5, 1500),
        (CONDENSATE_LEAKS, 1, 0.013 * 0.365 * 24 * 8.76, 8760),
        (CONDENSATE_LOSSES, 0, 34000 * 12e-6, 5),
        (CONDENSATE_LOSSES, 1, 0.1**2 * 400 * 0.73 * 0.08, 48),
        (CONDENSATE_LOSSES, 2, DRAUGHT * 0.3 * 2.83 * 4000 / 24 / 1000, 4000),
        (CONDENSATE_LOSSES, 3, 1.3 * (3 + 1) * 0.365 * 52 / 1000, 9),
        (CONDENSATE_LOSSES, 4, 1.3 * (BLOWN_KG + 0.365) * 52 / 1000, 9),
    ],
)
def test_lost_condensate_is_split_as_its_vapour(field, source, index, tonnes, hours):
    for pollutant, share in (("C1-C5", 0.715), ("C6-C10", 0.276), ("benzene", 0.0045)):
        figures = [field.value(source, index, f"{pollutant}_{each}") for each in ("g_s", "t_yr")]
        assert figures == approx([share * tonnes / (0.0036 * hours), share * tonnes])


PENTANES = 0.0134 * 600 * 260 / 760 * 0.2 * 72.15 * 1.07 / (273.15 + 0.6 * 12 + 0.4 * 2)


@pytest.mark.parametrize(
    ("source", "index", "code", "g_s", "hours"),
    [
        (CONDENSATE_COMPONENTS, 0, "0415", PENTANES / (0.0036 * 60), 60),
        (PROCESS_ROOMS, 0, "0415", 2 * 0.028, 8400),
        (PROCESS_ROOMS, 1, "0416", 40 * 1.5 * 3000 / 3600 / 1000, 1500),
        (PROCESS_ROOMS, 2, "0416", 15 * 0.3 / 1000, 500),
    ],
)
def test_a_row_emits_the_pollutant_that_it_names(field, source, index, code, g_s, hours):
    (line,) = (each for each in field.inventory.lines if each.row is field.row(source, index))
    assert (line.pollutant.code, line.g_s, line.t) == (
        code,
        approx(g_s),
        approx(0.0036 * g_s * hours),
    )


def test_heavy_ends_of_the_gas_are_not_counted_again_in_silence():
    book = Editing("gas-field")
    book.site(GAS, {"CH4": 99, "C6H14": 1})
    assert "already count" in book.recalculate().status(CONDENSATE_LOSSES, 0)


@pytest.fixture(scope="module")
def station():
    book = by.as_methane("compressor-station")
    book.change(SHOP_NORMS, 1, p_mpa=7.45)
    shop = {"unit": "ГТК-10", "units": 3, "p_mpa": 7.45, "duration_s": 300}
    book.add(SHOP_NORMS, row("0050", "Shop 5", "КЦ-5", basis="cycles", **shop))
    return book.recalculate()


@pytest.mark.parametrize(("index", "m3_kwh"), [(0, 0.0015), (1, 0.0035 * 1.36)])
def test_a_shop_by_the_norms_per_kilowatt_hour(station, index, m3_kwh):
    figures = [station.value(SHOP_NORMS, index, f"CH4_{each}") for each in ("g_s", "t_yr")]
    assert figures == approx(by.steady((m3_kwh * 2 * 10000 * 700 / 3600, 4000)))


def test_a_shop_by_its_starts_stops_and_purges(station):
    start, stop = (listed * 293.15 / 273.15 for listed in (1398, 1258))
    yearly = (start + stop) * 3 * 8760 / 250 + 365 * 7.45 * 240 / 5.6
    assert station.value(SHOP_NORMS, 2, "CH4_t_yr") == approx(yearly * 0.7 / 1000)
    assert station.value(SHOP_NORMS, 2, "CH4_g_s") == approx(start * 700 / 1200)


def test_oil_that_evaporates_from_a_tank(station):
    kg_h = 2.52 * 3 * 0.02 * 250 * (30 + 45) * 1.1 * 1e-9
    assert station.value(OIL_TANKS, 3, "mineral-oil_g_s") == approx(2 * 0.278 * kg_h)
