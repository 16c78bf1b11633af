"""Boilers, diesels and power plants against separate calculations from the documents."""

from math import exp, sqrt

import pytest
from pytest import approx

from xlemissions.site.sources.boilers import BOILERS, BOILERS_BY_FORMULA, MEASURED_BOILERS
from xlemissions.site.sources.fuel_gas import HEAT
from xlemissions.site.sources.generators import DIESELS
from xlemissions.site.values import DENSITY, GAS

from .editing import Editing
from .sums import new, steady, summed

LHV = 34
PUMP_FUEL_T = 200 * 236 * 26e-6


def dry_flue(excess_air):
    """m³ at 0 °C per m³ of methane at 20 °C, which takes 9.52 volumes of air."""
    return (1 + 9.52 * (excess_air - 0.21)) * 273.15 / 293.15


@pytest.fixture(scope="module")
def totals():
    book = Editing("utilities")
    book.site(GAS, {"CH4": 100})
    book.site(DENSITY, 0.7)
    book.site(HEAT, LHV)
    book.change(BOILERS, 0, fuel_m3=1.2e6)
    book.change(BOILERS_BY_FORMULA, 1, with_bap=True, furnace_kw_m3=450, excess_air=1.2)
    book.change(MEASURED_BOILERS, 0, h2s_pct=0.1)
    book.add(DIESELS, new(route="computed", power_kw=360, diesel_group="Б", fuel_t=50))
    return book.recalculate().totals


def listed_boilers(rated_g_s, per_fuel):
    """ДЕ-4/14 burns 304 m³/h. The standby one, at rated load, makes the group's peak."""
    return rated_g_s, per_fuel * (1.2 + 304 * 400e-6)


def diesels(listed_g_s, new_factors, overhauled_factors):
    """The factors of group Б are g/kWh and g/kg. The sample's two diesels never run together."""
    (per_work, per_fuel), (pump_per_work, pump_per_fuel) = new_factors, overhauled_factors
    peak = max(listed_g_s, pump_per_work * 200 / 3600) + per_work * 360 / 3600
    return peak, (per_fuel * (139.9 * 60e-3 + 50) + pump_per_fuel * PUMP_FUEL_T) / 1000


def test_nitrogen_oxides(totals):
    def steam(output):
        return 0.01 * sqrt(output) + 0.03

    def water(flow, fuel, hours, burner):
        peak, mean = (0.0113 * sqrt(each / 3600 * LHV) + 0.03 for each in (flow, fuel / hours))
        factor = LHV * burner * 1.225
        return flow / 3600 * peak * factor, fuel * mean * factor * 1e-6

    peak, annual = summed(
        listed_boilers(0.107, 1.262),
        (205 / 3600 * LHV * steam(2.5), 0.86 * LHV * steam(1.75)),
        water(235, 720000, 5100, 0.7),
        water(3.4, 9500, 5100, 1.6),
        steady(60 / 3600 * dry_flue(1.3) * 0.12, 4800),
        steady(75 / 3600 * 13.2 * 0.25, 240),
        diesels(1.554, (9.6, 40), (9.1, 38)),
        steady(0.278e-6 * 850 * 200, 900),
        (0.44, 1.209 * 5.9),
        steady(38 * dry_flue(4.5) * 1.25 * 0.278e-3, 4.6e6 / 1250),
    )
    assert totals["0301"] == approx((0.8 * peak, 0.8 * annual))
    assert totals["0304"] == approx((0.13 * peak, 0.13 * annual))


def test_carbon_monoxide(totals):
    def burnt(flow, fuel, per_heat):
        return flow / 3600 * LHV * per_heat, fuel * LHV * per_heat * 1e-6

    assert totals["0337"] == approx(
        summed(
            listed_boilers(0.061, 0.721),
            burnt(205, 860000, 0.1),
            (235 / 3600 * 2.5, 0.72 * 2.5),
            steady(0.278 * 1.5e-3 * 60, 900),
            burnt(3.4, 9500, 0.05),
            burnt(60, 60 * 4800, 0.25),
            steady(75 / 3600 * 40.3 * 0.32, 240),
            diesels(1.01, (6.2, 26), (7.4, 31)),
            (0.171, 0.47 * 5.9),
            burnt(1250, 4.6e6, 12.5 * 4.5 * 0.0012 * 0.88 * 0.3),
        )
    )


def test_benzopyrene(totals):
    def boiler(flow, fuel, at_exit, excess_air):
        per_fuel = dry_flue(1.4) * at_exit * excess_air / 1.4 / 1000
        return flow / 3600 * per_fuel, fuel * per_fuel * 1e-6

    expected = summed(
        listed_boilers(2.196e-8, 2.6005e-7),
        boiler(205, 860000, 1e-3 * (0.059 + 0.079e-3 * 320) / exp(3.8 * 0.15), 1.15),
        boiler(235, 720000, 0.5e-6 * (0.11 * 450 - 7) / exp(3.5 * 0.2), 1.2),
        diesels(2.1e-6, (1.2e-5, 5.5e-5), (1.5e-5, 6.3e-5)),
    )
    assert totals["0703"] == approx(expected, rel=1e-9, abs=0)


def test_sulphur_dioxide(totals):
    gas = steady(1.88e-2 * 0.1 * 60 * 0.7 / 3.6, 4800)
    oil = steady(0.02 * 75 / 3.6 * 1.4 * 0.98, 240)
    heater = steady(2 * 0.002 * 60 / 3.6, 900)
    assert totals["0330"] == approx(summed(gas, oil, heater, diesels(0.194, (1.2, 5), (1.3, 5.1))))


def test_hydrocarbons_of_diesels_are_kerosene(totals):
    left = (1 - 0.7) / 3.5  # the pump is foreign, and has a catalyst
    assert totals["2732"] == approx(diesels(0.466, (2.9, 12), (3.6 * left, 15 * left)))


def test_unburnt_methane(totals):
    boilers = (0.0011 * 304 * 0.7 / 3.6, 0.0011 * (1.2e6 + 304 * 400) * 0.7 / 1000)
    assert totals["0410"] == approx(summed(boilers, steady(0.278 * 1.5e-4 * 60, 900)))


def test_the_heating_value_is_per_cubic_metre_at_20_c():
    book = Editing("utilities")
    book.site(GAS, {"CH4": 100})
    # ГОСТ 31369 gives methane 33.4 MJ/m³ at 20 °C, against 35.8 at 0 °C.
    assert book.recalculate().inventory.value(HEAT) == approx(33.4, abs=0.1)


def test_a_row_that_lacks_something_says_what():
    book = Editing("utilities")
    book.change(BOILERS_BY_FORMULA, 0, mean_steam_t_h=None)
    book.change(BOILERS_BY_FORMULA, 2, with_bap=None)
    book.change(MEASURED_BOILERS, 1, sulphur_pct=None)
    book.change(DIESELS, 1, fuel_g_kwh=None)
    result = book.recalculate()
    assert "Mean steam output" in result.status(BOILERS_BY_FORMULA, 0)
    assert result.status(BOILERS_BY_FORMULA, 2) == "Fill in: Heat release per furnace volume"
    assert result.status(MEASURED_BOILERS, 1) == "Fill in: Sulphur in the liquid fuel"
    assert result.status(DIESELS, 1) == "Fill in: Specific fuel consumption"
    assert result.failed
