"""Diesel generators and gas-fired power plants."""

from typing import Annotated

from ...core import Named, Text
from ...methods.combustion import catalogues, diesels
from ...methods.combustion.flue_gas import flue_dry_volume
from ...methods.engines import power_plants
from ...methods.engines.exhaust import Concentration, DryVolume, ExcessAir
from .. import Calc, Emits, Input, Source, by, c, call, given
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
    routes,
    with_0c_note,
)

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
    Calc("burnt_t", _listed_or(None, given(c.fuel_t, call(diesels.diesel_fuel)))),
    *map(_diesel, ("NOx", "soot", "SO2", "CO", "BaP", "CH2O", "kerosene")),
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
        "the measured exhaust (8.6) and the gas of the start sheet.",
        "Строка на агрегат: по типу, на номинальном режиме (таблица 8.7 СТО 540), или, для "
        "газотурбинной установки, по замерам (п. 8.6) и газу с листа «Начало».",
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
    Calc("dry_m3_m3", _listed_or(None, at_0c(call(flue_dry_volume))), DryVolume, override=True),
    Calc("peak_hours", _listed_or(None, PEAK_HOURS), PeakHours),
    _plant("NOx", call(power_plants.emis_power_plant_nox)),
    _plant("CO", call(power_plants.emis_power_plant_co)),
    site=[GAS, HEAT],
)
