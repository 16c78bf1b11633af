"""What the kinds of source that burn fuel share: sulphur, the share of NO2, and slips of input."""

import pytest
from pytest import approx

from xlemissions.site.sources.boilers import BOILERS, BOILERS_BY_FORMULA, MEASURED_BOILERS
from xlemissions.site.sources.engines import GAS_ENGINES, TURBINES, TURBINES_BY_DATA
from xlemissions.site.sources.flares import FLARES
from xlemissions.site.sources.fuel_sulphur import SULPHUR
from xlemissions.site.sources.generators import DIESELS, POWER_PLANTS
from xlemissions.site.sources.heaters import HEATERS
from xlemissions.site.sources.measured_exhaust import MEASURED_EXHAUST
from xlemissions.site.sources.odorant import ODORANT
from xlemissions.site.values import DENSITY, GAS, NO2_ANNUAL, NO2_PEAK

from .editing import Editing
from .sums import new

SWEET, SOUR = {"CH4": 100}, {"CH4": 96, "H2S": 4}
SO2_KG_M3 = 0.04 * 64.066 / 24.055
"""A kilomole fills 24.055 m³ at 20 °C, and each one of H2S gives one of SO2."""
TABLE_DENSITY = 2e-3
"""The tolerance for Order 199's density of H2S, and for the factors 1.88 and 0.02."""

URAL = {"model": "ГПА-16 Урал", "hours": 1000}
BOILER = {"model": "ДКВР-10/13", "fuel_m3_h": 400, "hours": 5000}
HEATER = {"route": "catalogue", "model": "ПТПГ-30 (1200 кВт)", "hours": 1000}
FURNACE = {"hours": 1000, "fuel_m3_h": 100, "excess_air": 1.2, "nox_mg_m3": 150}
BY_FORMULA = {"boiler": "hot-water", "burner": "injection", "with_bap": False, "hours": 1000}
BY_FORMULA |= {"fuel_m3_h": 200, "fuel_m3": 1.5e5}
SMALL_BOILER = {"fuel": "gas", "hours": 1000, "nox_g_m3": 0.1, "fuel_m3_h": 60, "excess_air": 1.3}
MAKERS = {"hours": 1000, "c15_NOx": 100, "c15_CO": 100}
BY_EXHAUST = MAKERS | {"route": "flow", "nominal_m3_s": 46.7, "o2_pct": 18}
BY_POWER = MAKERS | {"route": "power", "power_mw": 16, "efficiency_pct": 36}
BY_FUEL = {"route": "fuel", "hours": 3000, "fuel_m3_h": 2800, "k_nox": 1, "per_fuel_NOx": 4}
BY_FUEL |= {"per_fuel_CO": 8, "fuel_m3": 8e6}
MEASURED = {"route": "dry", "hours": 1000, "peak_NOx": 90, "peak_CO": 90, "exhaust_m3_s": 40}
ENGINE = {"model": "10ГКНАМ", "hours": 1000}
PLANT = {"route": "catalogue", "model": "ГТУ-2,5П", "hours": 1000}
MEASURED_PLANT = {"route": "computed", "fuel_m3": 4e6, "fuel_m3_h": 1250, "excess_air": 4}
MEASURED_PLANT |= {"concentration_mg_m3": 38, "co_pct": 0.001}
DIESEL = {"route": "computed", "power_kw": 200, "diesel_group": "Б", "hours": 500, "fuel_t": 20}
FLARE = {"flow_m3_h": 3600, "hours": 1000, "soot": False}
STO_FLARE = FLARE | {"method": "sto-540", "stream": "natural-gas"}
R_51_FLARE = FLARE | {"method": "r-51"}
ORDER_FLARE = FLARE | {"method": "order-199-flares", "t_k": 293, "nozzle_m": 0.1}
ORDER_FLARE |= {"layout": "elevated", "stack_m": 30}


def computed(source, values, gas=SWEET, country="RU", site=()):
    book = Editing("flare", empty=True)
    book.country(country)
    for value, entry in {GAS: gas, **dict(site)}.items():
        book.site(value, entry)
    book.add(source, new(**values))
    return book.recalculate().row(source, 0)


def said(row, level):
    return " ".join(each.text.en for each in row.findings if each.level == level)


def pair(row, pollutant):
    assert not row.failed, said(row, "fault")
    return row[f"{pollutant}_g_s"] or 0, row[f"{pollutant}_t_yr"] or 0


def keyed(value):
    return getattr(value, "key", "")


@pytest.mark.parametrize(
    ("source", "values", "m3_h", "m3", "by_balance"),
    [
        (BOILERS, BOILER, 400, 2e6, True),
        (BOILERS, {"model": "ДЕ-4/14", "fuel_m3": 1e6}, 304, 1e6, True),
        (BOILERS_BY_FORMULA, BY_FORMULA, 200, 1.5e5, True),
        (MEASURED_BOILERS, SMALL_BOILER, 60, 6e4, False),
        (HEATERS, HEATER, 145, 1.45e5, True),
        (HEATERS, FURNACE | {"route": "sto-540", "fuel_m3": 7e4}, 100, 7e4, True),
        (HEATERS, FURNACE | {"route": "r-51"}, 100, 1e5, False),
        (TURBINES, URAL, 4746, 4.746e6, True),
        (TURBINES, URAL | {"method": "tkp", "fuel_m3": 4e6}, 4746, 4e6, True),
        (TURBINES_BY_DATA, BY_EXHAUST | {"fuel_m3_h": 2800}, 2800, 2.8e6, True),
        (TURBINES_BY_DATA, BY_FUEL, 2800, 8e6, True),
        (MEASURED_EXHAUST, MEASURED | {"fuel_m3_h": 2800}, 2800, 2.8e6, True),
        (GAS_ENGINES, ENGINE | {"fuel_m3_h": 380}, 380, 3.8e5, True),
        (POWER_PLANTS, PLANT, 1310, 1.31e6, True),
        (POWER_PLANTS, MEASURED_PLANT, 1250, 4e6, True),
        (FLARES, ORDER_FLARE, 3600, 3.6e6, False),
        (FLARES, STO_FLARE, 0.9984 * 3600, 0.9984 * 3.6e6, False),
        (FLARES, R_51_FLARE, 3600, 3.6e6, False),
    ],
    ids=keyed,
)
def test_burnt_sulphur_gives_its_dioxide(source, values, m3_h, m3, by_balance):
    row = computed(source, values, SOUR)
    expected = (SO2_KG_M3 * m3_h / 3.6, SO2_KG_M3 * m3 / 1000)
    assert pair(row, "SO2") == approx(expected, rel=TABLE_DENSITY)
    assert ("mass balance" in said(row, "note")) == by_balance
    assert not said(row, "doubt")
    assert pair(computed(source, values), "SO2") == (0, 0)


def test_a_turbine_by_its_power_burns_the_gas_that_gives_that_power():
    heat_mj_m3 = (0.96 * 8555 + 0.04 * 5585) * 0.0041868 * 273.15 / 293.15
    rate, _ = pair(computed(TURBINES_BY_DATA, BY_POWER, SOUR), "SO2")
    assert rate == approx(1000 * SO2_KG_M3 * 16 / 0.36 / heat_mj_m3, rel=TABLE_DENSITY)


@pytest.mark.parametrize(
    ("source", "values"),
    [(TURBINES_BY_DATA, BY_EXHAUST), (MEASURED_EXHAUST, MEASURED), (GAS_ENGINES, ENGINE)],
    ids=keyed,
)
def test_a_row_with_no_flow_of_fuel_says_what_it_cannot_count(source, values):
    assert "SO2 is not counted" in said(computed(source, values, SOUR), "doubt")
    assert not said(computed(source, values), "doubt")
    assert "flow of fuel" in said(computed(source, values | {"unburnt_t_t": 0.01}), "fault")


@pytest.mark.parametrize(
    ("source", "values"),
    [
        (BOILERS, BOILER),
        (HEATERS, HEATER),
        (TURBINES, URAL),
        (TURBINES_BY_DATA, BY_POWER),
        (TURBINES_BY_DATA, BY_FUEL),
        (MEASURED_EXHAUST, MEASURED),
        (GAS_ENGINES, ENGINE),
        (POWER_PLANTS, PLANT),
    ],
    ids=keyed,
)
def test_a_site_with_no_gas_is_computed_without_sulphur_and_says_so(source, values):
    row = computed(source, values, gas=None)
    assert min(pair(row, "CO")) > 0 and "Sulphur is not counted" in said(row, "note")


def test_total_sulphur_may_be_entered_in_place_of_a_composition():
    row = computed(BOILERS, BOILER, gas=None, site={SULPHUR: 0.01, DENSITY: 0.7})
    assert pair(row, "SO2")[1] == approx(2e6 * 0.7e-3 * 1e-4 * 64.066 / 32.066)


def test_the_odorant_burns_too():
    row = computed(BOILERS, BOILER, site={ODORANT: "ethanethiol"})
    assert pair(row, "SO2")[1] == approx(2e6 * 0.016e-6 * 64.066 / 62.136)


def test_a_rows_own_sulphur_wins_and_is_doubted_if_far_below_its_gas():
    site = {DENSITY: 0.72}
    for source, values, fuel_g_s in (
        (HEATERS, FURNACE | {"route": "r-51"}, 20),
        (HEATERS, HEATER, 29),
        (MEASURED_BOILERS, SMALL_BOILER, 12),
        (FLARES, R_51_FLARE, 720),
        (FLARES, ORDER_FLARE, 720),
    ):
        row = computed(source, values | {"h2s_pct": 1}, SOUR, site=site)
        assert pair(row, "SO2")[0] == approx(0.0188 * fuel_g_s, rel=TABLE_DENSITY)
        assert "under half" in said(row, "doubt")


def test_an_order_199_flare_uses_its_own_contents_and_underburn():
    own = {"sulphur_pct": 2, "h2s_pct": 1.5, "rsh_pct": 0.5, "underburn": 0.01}
    row = computed(FLARES, ORDER_FLARE | own, site={DENSITY: 0.72})
    burnt_t = 3600 * 0.72
    years = [pair(row, each)[1] for each in ("SO2", "H2S", "RSH", "CH4")]
    factors = (0.02 * 64.066 / 32.066, 0.01 * 0.015, 0.01 * 0.005, 0.01)
    assert years == approx([burnt_t * each for each in factors])
    row = computed(FLARES, ORDER_FLARE | own | {"sulphur_pct": 1})
    assert "more sulphur than the total" in said(row, "doubt")


def test_condensate_does_not_take_the_sulphur_of_the_gas():
    row = computed(FLARES, STO_FLARE | {"stream": "condensate", "flow_g_s": 100}, SOUR)
    assert "Fill in: Total sulphur by mass" in said(row, "fault")


def test_a_sour_field_entered_from_its_certificate():
    book = Editing("gas-field")
    next(iter(book.record.gases.values())).composition = [
        ["Паспорт качества газа № 12", None, None],
        ["Компонент", "Ед. изм.", "Значение"],
        ["Метан", "% мол.", "88,2"],
        ["Этан", "% мол.", "4,1"],
        ["Пропан", "% мол.", "1,2"],
        ["Азот", "% мол.", "1,0"],
        ["Диоксид углерода", "% мол.", "1,5"],
        ["Сероводород", "% мол.", "4,0"],
        ["Кислород", "% мол.", "отс."],
        ["Меркаптановая сера", "г/м3", "0,6"],
    ]
    result = book.recalculate()

    so2_kg_m3 = SO2_KG_M3 + 0.6e-3 * 64.066 / 32.066
    low_pressure, pit, furnaces = 60 * 8760, 12500 * 144, 140 * 8400 + 80 * 6000
    burnt_t = so2_kg_m3 * (low_pressure + 0.9984 * pit + furnaces) / 1000
    peak = so2_kg_m3 * (60 + 0.9984 * 12500 + 140 + 80) / 3.6
    assert result.totals["0330"] == approx((peak, burnt_t), rel=TABLE_DENSITY)
    unburnt_t = 0.04 * 34.082 / 24.055 * (0.035 * low_pressure + 0.0016 * pit) / 1000
    flared = sum(result.value(FLARES, place, "H2S_t_yr") for place in (0, 1))
    assert flared == approx(unburnt_t, rel=TABLE_DENSITY)


@pytest.mark.parametrize(
    ("source", "values", "country", "shares"),
    [
        (BOILERS, BOILER, "RU", None),
        (BOILERS, BOILER, "BY", (0.7, 0.6)),
        (DIESELS, DIESEL, "RU", None),
        (FLARES, STO_FLARE, "RU", None),
        (FLARES, R_51_FLARE, "RU", (0.6, 0.6)),
        (HEATERS, HEATER, "RU", None),
        (HEATERS, FURNACE | {"route": "r-51"}, "BY", (0.8, 0.8)),
        (TURBINES, URAL, "RU", None),
        (TURBINES, URAL | {"method": "tkp"}, "RU", (0.7, 0.6)),
        (TURBINES, URAL | {"method": "sto-540"}, "BY", (0.7, 0.6)),
        (TURBINES_BY_DATA, BY_EXHAUST, "RU", (0.7, 0.6)),
    ],
    ids=keyed,
)
def test_the_share_of_no2_follows_the_site_then_the_method(source, values, country, shares):
    """`shares` is None where the customary 0.8 is assumed."""
    for site, expected in (
        ({}, shares),
        ({NO2_PEAK: 0.4}, (0.4, 0.4)),
        ({NO2_PEAK: 0.5, NO2_ANNUAL: 0.3}, (0.5, 0.3)),
    ):
        row = computed(source, values, country=country, site=site)
        found = [no2 / nox for no2, nox in zip(pair(row, "NO2"), pair(row, "NOx"), strict=True)]
        assert found == approx(expected or (0.8, 0.8))
        assert ("customary 0.8" in said(row, "note")) == (expected is None)


def test_a_blank_method_is_that_of_the_country():
    by_sto, by_tkp = (computed(GAS_ENGINES, ENGINE, country=each) for each in ("RU", "BY"))
    assert by_sto["NOx_g_s"] == approx(0.8 + 1.53 * 5.6)
    assert by_tkp["NOx_g_s"] == computed(GAS_ENGINES, ENGINE | {"method": "tkp"})["NOx_g_s"]
    assert by_tkp["NOx_g_s"] != by_sto["NOx_g_s"]


def test_the_year_of_a_catalogue_unit_goes_by_its_entered_flow():
    assert pair(computed(BOILERS, BOILER), "NOx") == approx((0.173, 3.114), abs=5e-4)
    rate = 0.076 * 100 / 145
    row = computed(HEATERS, HEATER | {"fuel_m3_h": 100})
    assert pair(row, "NOx") == approx((rate, 3.6 * rate))


@pytest.mark.parametrize(
    ("values", "factors"),
    [
        (STO_FLARE, (0.25, 0.002, 0.03, 0.0005)),
        (STO_FLARE | {"factors": "by-stream"}, (0.02, 0.003, 0, 0.0005)),
        (STO_FLARE | {"stream": "off-spec-gas"}, (0.02, 0.003, 0.002, 0.0005)),
        (STO_FLARE | {"stream": "off-spec-gas", "factors": "by-soot"}, (0.25, 0.002, 0.03, 0.0005)),
        (R_51_FLARE, (0.25, 0.002, 0, 0.03)),
        (R_51_FLARE | {"stream": "natural-gas"}, (0.25, 0.002, 0, 0.03)),
        (R_51_FLARE | {"stream": "off-spec-gas"}, (0.25, 0.002, 0.03, 0.03)),
    ],
)
def test_the_factors_of_a_sooting_flare(values, factors):
    row = computed(FLARES, values | {"soot": True}, site={DENSITY: 0.7})
    assert [pair(row, each)[0] / 700 for each in ("CO", "NOx", "soot", "CH4")] == approx(factors)
    assert ("Soot is not counted" in said(row, "doubt")) == ("stream" not in values)


def test_a_flare_near_the_limit_for_soot_is_doubted_until_its_soot_is_stated():
    book = Editing("flare")
    book.change(FLARES, 1, flow_m3_h=21500)
    assert "limit for soot" in book.recalculate().status(FLARES, 1)
    book.change(FLARES, 1, soot=False)
    assert book.recalculate().status(FLARES, 1) == "OK"


SOUND_M3_H = 91.5 * (1.31 * 293 / 16.043) ** 0.5 * 0.785 * 0.3**2 * 3600 * 293.15 / 273.15


@pytest.mark.parametrize(
    ("values", "m3_h"),
    [
        ({"basis": "constant"}, 0.2 * SOUND_M3_H),
        ({"basis": "periodic"}, 0.5 * SOUND_M3_H),
        ({"basis": "typical"}, 15 + 4.4),
        ({"basis": "service", "seal_m_s": 1, "pilot_m3_h": 5, "burners": 3}, 254.469 + 15),
    ],
)
def test_a_flares_flow_found_from_its_nozzle_burns_without_soot(values, m3_h):
    values = ORDER_FLARE | {"flow_m3_h": None, "soot": None, "nozzle_m": 0.3} | values
    row = computed(FLARES, values, site={DENSITY: 0.7})
    assert pair(row, "CO")[1] == approx(0.02 * m3_h * 0.7)


def test_a_boilers_own_yield_of_co():
    row = computed(BOILERS_BY_FORMULA, BY_FORMULA | {"co_g_m3": 9, "q4_pct": 2})
    assert pair(row, "CO") == approx((200 / 3600 * 9 * 0.98, 0.15 * 9 * 0.98))


def test_a_furnace_on_gas_and_liquid_fuel():
    values = FURNACE | {"route": "r-51", "liquid_kg_h": 36, "sulphur_pct": 1.5, "h2s_pct": 0.5}
    assert "flue gas flow" in said(computed(HEATERS, values), "fault")
    row = computed(HEATERS, values | {"flue_m3_h": 1800}, site={DENSITY: 0.72})
    rates = [pair(row, each)[0] for each in ("SO2", "CO", "NOx")]
    assert rates == approx([2 * 0.015 * 10 + 1.88 * 0.005 * 20, 1.5e-3 * 30, 0.5 * 0.15])


def test_the_allowances_for_a_diesel_touch_only_its_hydrocarbons():
    row = computed(DIESELS, DIESEL | {"foreign": True})
    assert pair(row, "kerosene") == approx((0.278e-3 * 2.9 * 200 / 3.5, 12 * 20e-3 / 3.5))
    assert pair(row, "CO") == approx((6.2 * 200 / 3600, 26 * 20e-3))
    listed = {"route": "catalogue", "model": "Звезда-630НК", "fuel_t": 10, "cleaning_pct": 75}
    assert pair(computed(DIESELS, listed), "kerosene") == approx((0.466 / 4, 12 * 10e-3 / 4))


@pytest.mark.parametrize(
    ("source", "values"),
    [
        (TURBINES, URAL | {"hours": 8000, "fuel_m3": 33000}),
        (TURBINES, URAL | {"fuel_m3": 5.2e6}),
        (TURBINES_BY_DATA, BY_FUEL | {"fuel_m3": 8000}),
        (TURBINES_BY_DATA, BY_FUEL | {"fuel_m3_h": 2.8}),
        (BOILERS, BOILER | {"fuel_m3": 2000}),
        (BOILERS, BOILER | {"fuel_m3": 3e6}),
        (BOILERS_BY_FORMULA, BY_FORMULA | {"fuel_m3": 150}),
        (HEATERS, HEATER | {"fuel_m3": 100}),
        (HEATERS, FURNACE | {"route": "r-51", "fuel_m3": 70}),
        (POWER_PLANTS, PLANT | {"fuel_m3": 1300}),
        (POWER_PLANTS, MEASURED_PLANT | {"fuel_m3": 4000}),
        (DIESELS, DIESEL | {"fuel_t": 20000}),
        (DIESELS, DIESEL | {"fuel_t": 0.02}),
        (DIESELS, DIESEL | {"power_kw": 0.2, "fuel_t": None, "fuel_g_kwh": 230}),
        (DIESELS, DIESEL | {"power_kw": 1000}),
    ],
    ids=keyed,
)
def test_a_slip_of_the_unit_is_a_doubt(source, values):
    assert said(computed(source, values), "doubt")


@pytest.mark.parametrize(
    ("source", "values"),
    [
        (BOILERS, BOILER),
        (MEASURED_BOILERS, SMALL_BOILER),
        (HEATERS, FURNACE),
        (FLARES, STO_FLARE),
        (TURBINES, URAL),
    ],
)
def test_a_total_sulphur_below_that_of_the_composition_is_doubted(source, values):
    """By mass, 4 % of H2S in methane is 4 × 32.07 / 16.76 = 7.65 % of sulphur."""

    def doubts(total):
        row = computed(source, values, SOUR, site=[(SULPHUR, total)])
        return "less than the gas's composition" in said(row, "doubt")

    assert doubts(0) and doubts(0.04) and doubts(6.9) and not doubts(7.6)
