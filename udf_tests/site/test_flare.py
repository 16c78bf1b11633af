"""The flare template against separate calculations from the documents' factors."""

from math import isnan, pi

import numpy as np
import pytest
from pytest import approx

import xlemissions as x
from xlemissions.core.errors import CellError
from xlemissions.site.facilities.flare import FACILITY
from xlemissions.site.preset import row
from xlemissions.site.sources.flares import FLARES
from xlemissions.site.values import DENSITY, GAS

from .editing import Editing, sample

BY_STO = {"method": "sto-540", "hours": 100, "sulphur_pct": 0, "h2s_pct": 0, "rsh_pct": 0}


def test_a_changed_input_and_an_added_source_reach_the_totals():
    book = Editing("flare")
    book.site(DENSITY, 0.9)
    book.change(FLARES, 0, flow_m3_h=800)
    added = {"method": "r-51", "flow_m3_h": 400, "hours": 1000, "soot": False, "h2s_pct": 2}
    book.add(FLARES, row("0009", "New", "Новый", **added))
    totals = book.recalculate().totals

    # g/s burnt. Order 199 turns kg/h into g/s by 0.278, and its two modes are never simultaneous.
    routine, blowdown, pit, low, new = 200, 6000, 1000, 15, 100
    service = (3600 * 0.05 * pi * 0.5**2 / 4 + 2 * 2.2) * 0.9 / 3.6
    flows, hours = (routine, blowdown, pit, low, service, new), (8700, 36, 120, 8760, 8760, 1000)

    def expected(factors):
        rates = [f * m for f, m in zip(factors, flows, strict=True)]
        peak = max(rates[:2]) * 3.6 * 0.278 + sum(rates[2:])
        return peak, sum(0.0036 * rate * h for rate, h in zip(rates, hours, strict=True))

    assert totals["0337"] == approx(expected((0.25, 0.02, 0.02, 0.25, 0.02, 0.02)))
    assert totals["0328"] == approx(expected((0.03, 0, 0, 0.03, 0, 0)))
    assert totals["0330"] == approx(expected((0, 0, 0.02 * 0.02 * 0.9984, 0.00188, 0, 0.0376)))
    nox = np.array((0.002, 0.003, 0.003, 0.002, 0.003, 0.003))
    shares = np.array((0.8, 0.8, 0.8, 0.6, 0.8, 0.6))  # Р 51 has its own
    assert totals["0301"] == approx(expected(shares * nox))
    assert totals["0304"] == approx(expected(0.65 * (1 - shares) * nox))


def test_the_flame_is_the_source():
    gas, result = FACILITY.values[GAS], sample("flare")
    flow = 24000 / 3600 * 273.15 / 293.15
    length = x.flare_length(gas, 0.0087, 1.2, 293, 0.3)
    velocity = 1.274 * x.flare_products_flow(gas, 0.0087, flow) / (0.189 * length) ** 2
    assert tuple(result.row(FLARES, 1).stack.values()) == approx(
        (35 + length, 0.189 * length, velocity, x.flare_temperature(gas, 0.0087))
    )
    assert [result.value(FLARES, n, "sooting") for n in (0, 1)] == [True, False]


@pytest.fixture(scope="module")
def variants():
    book = Editing("flare")
    book.change(FLARES, 0, soot=False, stack_height=50)
    book.change(FLARES, 1, layout="horizontal", pit_m=20, level_m=0.5)
    book.change(FLARES, 2, soot=True)
    book.change(FLARES, 3, method="order-199-flares")
    condensate = {"stream": "condensate", "soot": True, **BY_STO}
    book.add(FLARES, row("0006", "Pit", "Амбар", flow_g_s=200, **condensate))
    book.add(FLARES, row("0005", "Pit", "Амбар", flow_m3_h=200, **condensate))
    return book.recalculate()


def test_own_values_win(variants):
    assert variants.value(FLARES, 0, "soot_g_s") == 0
    assert variants.value(FLARES, 0, "stack_height") == 50


def test_a_horizontal_flare(variants):
    length = variants.value(FLARES, 1, "length_m")
    assert variants.value(FLARES, 1, "stack_height") == approx(0.707 * (length - 20) + 0.5)


def test_sooting_natural_gas_makes_soot(variants):
    assert variants.value(FLARES, 2, "soot_g_s") == approx(0.03 * 1000)


def test_another_method_asks_for_its_own_inputs(variants):
    assert "Fill in: Gas temperature" in [each.text.en for each in variants.row(FLARES, 3).findings]


def test_condensate_is_taken_by_mass_and_never_as_a_volume_of_gas(variants):
    assert variants.value(FLARES, 5, "CO_g_s") == approx(0.25 * 200)
    assert isinstance(variants.value(FLARES, 6, "CO_g_s"), CellError)
    assert "Mass flow of gas" in variants.status(FLARES, 6)


def test_a_composition_that_does_not_add_up_fails_the_totals():
    book = Editing("flare")
    book.site(GAS, {"CH4": 90})
    result = book.recalculate()
    assert "the shares total 90" in result.status(FLARES, 0)
    assert all(isnan(figure) for pair in result.totals.values() for figure in pair)
