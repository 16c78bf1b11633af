"""Diesel generators and gas-fired power plants."""

from typing import Annotated

from ...core import Named, Text
from ...core.formula import Formula
from ...methods.combustion import catalogues, diesels
from ...methods.combustion.flue_gas import flue_dry_volume
from ...methods.engines import power_plants
from ...methods.engines.exhaust import Concentration, DryVolume, ExcessAir
from .. import Calc, Emits, Input, Source, by, c, call, chosen, doubt, filled, given, if_given
from ..terms import Operand, Term
from ..values import GAS
from .fuel_gas import (
    HEAT,
    HOURS,
    OVER_PEAK_HOURS,
    PEAK_FUEL,
    PEAK_HOURS,
    YEARLY_FUEL,
    PeakHours,
    at_0c,
    fuel_columns,
    if_fuel_matters,
    routes,
    unburnt_input,
    unburnt_methane,
    with_0c_note,
)
from .fuel_sulphur import so2_of_the_gas
from .nitrogen_oxides import no2_assumed
from .unused_inputs import unused

_CATALOGUE = {"catalogue": ("catalogue", "по каталогу")}


def _listed_or(catalogue: Operand, computed: Operand) -> Term:
    return by(c.route, {"catalogue": catalogue, "computed": computed})


def _diesel(pollutant: str) -> Emits:
    return Emits(
        pollutant,
        _listed_or(
            call(catalogues.emis_diesel_catalogue),
            call(diesels.emis_diesel, group=c.diesel_group),
        ),
        _listed_or(
            call(catalogues.emis_diesel_catalogue_annual),
            call(diesels.emis_diesel_annual, group=c.diesel_group, fuel_t=c.burnt_t),
        ),
    )


def _abated(catalogue: Formula, by_group: Formula, sto_11: Formula, **fuel: Term) -> Term:
    """СТО 11 has the hydrocarbons of СТО 540, and two allowances for them."""
    plain, reduced = (call(each, group=c.diesel_group, **fuel) for each in (by_group, sto_11))
    return _listed_or(
        if_given(c.cleaning_pct, call(catalogue) * (1 - c.cleaning_pct / 100), call(catalogue)),
        if_given(c.cleaning_pct, reduced, by(c.foreign, {True: reduced}, plain)),
    )


_HYDROCARBONS = Emits(
    "kerosene",
    _abated(
        catalogues.emis_diesel_catalogue, diesels.emis_diesel, diesels.emis_diesel_hydrocarbons
    ),
    _abated(
        catalogues.emis_diesel_catalogue_annual,
        diesels.emis_diesel_annual,
        diesels.emis_diesel_hydrocarbons_annual,
        fuel_t=c.burnt_t,
    ),
)

_UNLIKELY_FUEL = Text(
    "The year's fuel does not fit the power and the hours; check the figures and their units",
    "Годовой расход топлива не отвечает мощности и времени работы; проверьте числа и единицы",
)
_UNLIKELY_POWER = Text(
    "The power does not fit the group of the diesel; check the figure and its unit",
    "Мощность не отвечает группе дизельной установки; проверьте число и единицу",
)
# Tables 8.12 and 8.13 agree at about 0.24 kg of fuel per kWh.
_AT_FULL_POWER_T = c.power_kw * given(c.hours, 8784) * 0.24e-3
_MOST_KW = by(c.diesel_group, {"А": 73.6, "Б": 736}, 7360)
_SLIPS = (
    doubt(_UNLIKELY_FUEL, c.burnt_t > 1.25 * _AT_FULL_POWER_T),
    doubt(_UNLIKELY_FUEL, filled(c.hours), c.burnt_t > 0, c.burnt_t < 0.005 * _AT_FULL_POWER_T),
    doubt(_UNLIKELY_POWER, chosen(c.route, "computed"), c.power_kw > _MOST_KW),
    doubt(_UNLIKELY_POWER, chosen(c.route, "computed"), c.power_kw < 0.005 * _MOST_KW),
)

DIESELS = Source(
    "diesels",
    Text("Diesels", "Дизельные установки"),
    Text(
        "A row per stationary diesel: by model, before a major overhaul (СТО 540 table 8.14), or "
        "by its group and power (8.9). Hydrocarbons are reported as kerosene.",
        "Строка на стационарную дизельную установку: по типу, до капитального ремонта (таблица "
        "8.14 СТО 540), или по группе и мощности (п. 8.9). Углеводороды учитываются как керосин.",
    ),
    Input("route", routes(_CATALOGUE | {"computed": ("by group", "по группе")})),
    Input("model"),
    HOURS,
    Input("fuel_t", hint=YEARLY_FUEL.hint),
    Input("power_kw"),
    Input(
        "diesel_group",
        hint=Text(
            "А: under 73.6 kW. Б: 73.6–736 kW, 500–1500 rpm. В: 736–7360 kW, 500–1000 rpm. "
            "Г: 736–7360 kW, 1500–3000 rpm, over 30 cylinders.",
            "А: менее 73,6 кВт. Б: 73,6–736 кВт, 500–1500 об/мин. В: 736–7360 кВт, 500–1000 "
            "об/мин. Г: 736–7360 кВт, 1500–3000 об/мин, более 30 цилиндров.",
        ),
    ),
    Input("overhauled"),
    Input("fuel_g_kwh", hint=HOURS.hint),
    Input(
        "foreign",
        hint=Text(
            "By group: divides the hydrocarbons, and nothing else, by 3.5 (СТО 11, clause 10.2.4).",
            "При расчете по группе уменьшает в 3,5 раза только углеводороды (п. 10.2.4 СТО 11).",
        ),
    ),
    Input(
        "cleaning_pct",
        hint=Text(
            "Of hydrocarbons alone (СТО 11, clause 10.2.5). Do not enter it among the gas cleaners "
            "as well.",
            "Только для углеводородов (п. 10.2.5 СТО 11). Не вносите ее повторно в таблицу "
            "газоочистки.",
        ),
    ),
    Calc("burnt_t", _listed_or(None, given(c.fuel_t, call(diesels.diesel_fuel)))),
    *map(_diesel, ("NOx", "soot", "SO2", "CO", "BaP", "CH2O")),
    _HYDROCARBONS,
    *_SLIPS,
    no2_assumed(),
)


def _plant(pollutant: str, computed: Term) -> Emits:
    return Emits(
        pollutant,
        _listed_or(call(power_plants.emis_power_plant_catalogue), computed),
        _listed_or(call(power_plants.emis_power_plant_catalogue_annual), OVER_PEAK_HOURS),
    )


POWER_PLANTS = Source(
    "power_plants",
    Text("Gas power plants", "Газовые электростанции"),
    with_0c_note(
        "A row per unit: by model, at rated load (СТО 540 table 8.7), or, for a gas turbine, by "
        "the measured exhaust (8.6).",
        "Строка на агрегат: по типу, на номинальном режиме (таблица 8.7 СТО 540), или, для "
        "газотурбинной установки, по замерам (п. 8.6).",
    ),
    Input("route", routes(_CATALOGUE | {"computed": ("by measurement", "по замерам")})),
    Input("model"),
    HOURS,
    YEARLY_FUEL,
    PEAK_FUEL,
    Input("excess_air", ExcessAir),
    Input(
        "concentration_mg_m3",
        Annotated[Concentration, Named("C_NOx", "NOx in dry exhaust", "NOx в сухих газах")],
        hint=Text(
            "As NO2, at 0 °C, not reduced to 15 % O2.",
            "В пересчете на NO2, при 0 °С, без приведения к 15 % O2.",
        ),
    ),
    Input("co_pct"),
    unburnt_input("0.005–0.05 for a turbine", "для ГТУ 0,005–0,05"),
    *fuel_columns(
        _listed_or(if_fuel_matters(call(power_plants.power_plant_catalogue_fuel)), c.fuel_m3_h)
    ),
    Calc("dry_m3_m3", _listed_or(None, at_0c(call(flue_dry_volume))), DryVolume, override=True),
    Calc("peak_hours", _listed_or(None, PEAK_HOURS), PeakHours),
    _plant("NOx", call(power_plants.emis_power_plant_nox)),
    _plant("CO", call(power_plants.emis_power_plant_co)),
    *so2_of_the_gas(),
    Emits("CH4", *unburnt_methane("gas-turbine")),
    unused([DryVolume], filled(c.dry_m3_m3_own), chosen(c.route, "catalogue")),
    no2_assumed(),
    site=[GAS, HEAT],
)
