"""Turbines and gas engines, by the concentrations measured in their exhaust."""

from typing import Annotated

from ...core import Named, Text
from ...methods.emissions import emis_annual
from ...methods.engines import exhaust, gas_engines, turbines_measured
from .. import Calc, Emits, Input, Source, by, c, call, doubt, if_given, inputs
from ..terms import Operand, Term
from ..values import AIR_PRESSURE
from .engine_columns import (
    AS_NO2,
    FUEL_FLOW,
    IF_ENTERED,
    OF_ANY_PLANT,
    POLLUTANTS,
    WITHOUT_FLOW,
    from_fuel,
    per_pollutant,
)
from .fuel_gas import if_fuel_matters, routes
from .nitrogen_oxides import no2_assumed


def _by_flow(fixed: Term, wet: Term, dry: Term) -> Term:
    return by(c.route, {"fixed": fixed, "wet": wet, ("dry", "adjustable", "engine"): dry})


def _measured(pollutant: str) -> Emits:
    peak, mean = c[f"peak_{pollutant}"], c[f"mean_{pollutant}"]

    def wet(concentration: Operand) -> Term:
        function = exhaust.emis_exhaust_wet
        return call(function, concentration_mg_m3=concentration, wet_m3_s=c.exhaust_m3_s)

    def annual(concentration: Operand) -> Term:
        return _by_flow(
            call(turbines_measured.emis_turbine_measured_annual, concentration_mg_m3=concentration),
            call(emis_annual, rate_g_s=wet(concentration)),
            call(exhaust.emis_exhaust_annual, concentration_mg_m3=concentration),
        )

    rate = _by_flow(
        call(turbines_measured.emis_turbine_measured, concentration_mg_m3=peak),
        wet(peak),
        call(exhaust.emis_exhaust, concentration_mg_m3=peak),
    )
    return Emits(pollutant, rate, if_given(mean, annual(mean), call(emis_annual)))


_UNLESS_LISTED = Text(
    "With a fixed power turbine, leave blank to take it from table Л.1 by the type of unit.",
    "Для нерегулируемой турбины оставьте пустым, чтобы принять по типу ГПА из таблицы Л.1.",
)

_MEAN_OVER_PEAK = Text(
    "The mean concentration of {name} is above the highest",
    "Средняя концентрация {name} больше наибольшей",
)

MEASURED_EXHAUST = Source(
    "measured_exhaust",
    Text("Measured exhaust", "ГТУ и ГМК по замерам"),
    Text(
        "A row per turbine or gas engine: ТКП 5.10.2, 5.10.3 and 5.11.5, СТО 540 8.2 and 8.5. "
        "Concentrations are in dry exhaust at 0 °C, as measured and not reduced to 15 % O2. "
        "Where the exhaust flow differs by season, give each season a row, in one group.",
        "Строка на ГТУ или ГМК: пп. 5.10.2, 5.10.3, 5.11.5 ТКП, пп. 8.2 и 8.5 СТО 540. "
        "Концентрации — в сухих продуктах сгорания при 0 °С, без приведения к 15 % O2. "
        "Сезоны с разным расходом — отдельные строки одной группы.",
    ),
    Input(
        "route",
        routes(
            {
                "dry": ("dry flow measured", "замер сухого расхода"),
                "wet": ("wet flow measured", "замер влажного расхода"),
                "fixed": ("fixed power turbine", "нерегулируемая турбина"),
                "adjustable": ("adjustable power turbine", "регулируемая турбина"),
                "engine": ("gas engine, by its air", "ГМК по расходу воздуха"),
            }
        ),
    ),
    Input("hours"),
    *per_pollutant("peak", exhaust.Concentration, "C_{}", "Highest {}", "{}, наибольшая", AS_NO2),
    *per_pollutant(
        "mean",
        exhaust.Concentration,
        "C_{}^ср",
        "Mean {} of the year",
        "{}, средняя за год",
        Text("If blank: the highest.", "Если пусто: наибольшая."),
    ),
    Input("o2_pct"),
    Input(
        "exhaust_m3_s",
        Annotated[
            exhaust.DryFlow,
            Named("V", "Measured exhaust flow at 0 °C", "Измеренный расход при 0 °С"),
        ],
    ),
    Input("model"),
    Input("nominal_m3_s", hint=_UNLESS_LISTED),
    Input("p4_nominal_mpa", hint=_UNLESS_LISTED),
    *inputs("p4_mpa", "relative_speed", "t_air_c"),
    FUEL_FLOW,
    Input("air_m3_s"),
    OF_ANY_PLANT,
    Calc("dry_ratio", by(c.route, {"wet": call(exhaust.exhaust_dry_ratio)})),
    Calc(
        "t_inlet_c", by(c.route, {"adjustable": call(turbines_measured.turbine_inlet_temperature)})
    ),
    Calc(
        "dry_m3_s",
        by(
            c.route,
            {
                "dry": c.exhaust_m3_s,
                "adjustable": call(turbines_measured.turbine_dry_flow_adjustable),
                "engine": call(gas_engines.gas_engine_dry_flow),
            },
        ),
    ),
    *map(_measured, POLLUTANTS),
    *(doubt(_MEAN_OVER_PEAK.format(name=p), c[f"mean_{p}"] > c[f"peak_{p}"]) for p in POLLUTANTS),
    *from_fuel(
        if_fuel_matters(IF_ENTERED),
        by(c.route, {("fixed", "adjustable"): "gas-turbine"}, "natural-gas"),
    ),
    *WITHOUT_FLOW,
    no2_assumed(),
    site=[AIR_PRESSURE],
)
