"""The exhaust of the turbines and gas engines that drive compressors."""

from typing import Annotated

from ...core import STO_540, TKP, Named, Text
from ...methods.emissions import emis_annual
from ...methods.engines import exhaust, gas_engines, turbines_by_fuel, turbines_measured
from ...methods.engines import turbines_rated as rated
from ...methods.engines.turbine_tables import NominalPerFuel
from ...methods.quantities import FuelFlow
from .. import (
    Calc,
    Check,
    Emits,
    Input,
    Source,
    blank,
    by,
    c,
    call,
    chosen,
    doubt,
    fault,
    filled,
    given,
    if_given,
    inputs,
    note,
)
from ..terms import Operand, Term
from ..values import AIR_PRESSURE
from .fuel_gas import (
    HEAT,
    HOURS,
    METHOD,
    YEARLY_FUEL,
    fuel_columns,
    if_fuel_matters,
    own_rate,
    routes,
    unburnt_input,
    unburnt_methane,
    unless_own,
)
from .fuel_sulphur import NO_FUEL_FLOW, so2_of_the_gas
from .nitrogen_oxides import TKP_SHARES, no2_assumed, no2_by

_POLLUTANTS = ("NOx", "CO")


def _each(key: str, kind: object, symbol: str, en: str, ru: str, hint: Text) -> list[Input]:
    """An input per pollutant, `c.<key>_<pollutant>`; the labels hold {} for its formula."""
    named = {p: Named(*(text.format(p) for text in (symbol, en, ru))) for p in _POLLUTANTS}
    return [Input(f"{key}_{p}", Annotated[kind, label], hint=hint) for p, label in named.items()]


_AS_NO2 = Text("NOx is counted as NO2.", "NOx задаются в пересчете на NO2.")
_BY_METHOD = no2_by(c.method, {TKP.id: TKP_SHARES})

_UNBURNT = unburnt_input("0.005–0.05 for a turbine", "для ГТУ 0,005–0,05")
_OF_ANY_PLANT = unburnt_input(
    "0.005–0.05 for a turbine, 0.001–0.05 for other plant on natural gas",
    "для ГТУ 0,005–0,05, для прочих агрегатов на природном газе 0,001–0,05",
)
_NO_METHANE = Text(
    "Unburnt methane (СТО 11, clause 10.1) is not counted",
    "Несгоревший метан (п. 10.1 СТО 11) не учтен",
)
_WITHOUT_FLOW = (
    NO_FUEL_FLOW,
    fault(
        Text(
            "Unburnt methane needs the flow of fuel gas",
            "Для несгоревшего метана нужен расход топливного газа",
        ),
        filled(c.unburnt_t_t),
        blank(c.peak_m3_h),
    ),
)
_FUEL_FLOW = Input(
    "fuel_m3_h",
    FuelFlow,
    hint=Text(
        "The highest hourly flow. It also gives the SO2 and the unburnt methane.",
        "Наибольший часовой расход. По нему считаются также SO2 и несгоревший метан.",
    ),
)
_IF_ENTERED = given(c.fuel_m3_h, None)


def _from_fuel(peak: Operand, burner: Operand) -> list[Calc | Emits | Check]:
    return [
        *fuel_columns(peak),
        *so2_of_the_gas(),
        Emits("CH4", *unburnt_methane(burner)),
        note(_NO_METHANE, blank(c.unburnt_t_t)),
    ]


TURBINES = Source(
    "turbines",
    Text("Turbines, catalogue", "ГТУ по каталогу"),
    Text(
        "A row per unit, at nominal load: СТО 540 table 8.3, or ТКП table Л.1 (three types). "
        "Put a standby unit in one group with a unit that it replaces.",
        "Строка на агрегат, номинальный режим: таблица 8.3 СТО 540 или таблица Л.1 ТКП (три типа). "
        "Резервный агрегат включите в одну группу с тем, который он заменяет.",
    ),
    METHOD,
    Input("model"),
    Input("level", hint=Text("If blank: nominal.", "Если пусто: номинальный.")),
    HOURS,
    YEARLY_FUEL,
    *map(own_rate, _POLLUTANTS),
    _UNBURNT,
    *(
        unless_own(
            pollutant,
            call(rated.emis_turbine_catalogue),
            by(
                c.method,
                {
                    STO_540.id: call(rated.emis_turbine_catalogue_annual),
                    TKP.id: call(rated.emis_turbine_catalogue_annual, fuel_m3=None),
                },
            ),
        )
        for pollutant in _POLLUTANTS
    ),
    *_from_fuel(if_fuel_matters(call(rated.turbine_catalogue_fuel)), "gas-turbine"),
    no2_assumed(chosen(c.method, STO_540.id)),
    no2=_BY_METHOD,
)


def _by_data(pollutant: str) -> Emits:
    reduced = {"c15_mg_m3": c[f"c15_{pollutant}"]}
    specific = {"nominal_g_m3": c[f"per_fuel_{pollutant}"]}
    rates = {
        "power": call(rated.emis_turbine_by_power, **reduced),
        "flow": call(rated.emis_turbine_rated, **reduced),
        "fuel": call(turbines_by_fuel.emis_turbine_by_fuel, **specific),
    }
    by_fuel = call(turbines_by_fuel.emis_turbine_by_fuel_annual, **specific)
    annual = by(c.route, {("power", "flow"): call(emis_annual), "fuel": by_fuel})
    return Emits(pollutant, by(c.route, rates), annual)


TURBINES_BY_DATA = Source(
    "turbines_by_data",
    Text("Turbines, maker's data", "ГТУ по паспорту и топливу"),
    Text(
        "A row per unit. From the maker's concentrations, with power and efficiency (СТО 540 "
        "formula 8.2.3) or with the exhaust flow (ТКП 5.10.5); or from the fuel burnt "
        "(ТКП 5.10.4).",
        "Строка на агрегат. По паспортным концентрациям и мощности с КПД (формула 8.2.3 СТО 540) "
        "или расходу продуктов сгорания (п. 5.10.5 ТКП) либо по расходу топлива (п. 5.10.4 ТКП).",
    ),
    Input(
        "route",
        routes(
            {
                "power": ("by power, СТО 540", "по мощности, СТО 540"),
                "flow": ("by exhaust, ТКП", "по выхлопу, ТКП"),
                "fuel": ("by fuel, ТКП", "по топливу, ТКП"),
            }
        ),
    ),
    Input("hours"),
    *_each("c15", exhaust.Reduced, "C_{}^15", "{} at 15 % O2", "{} при 15 % O2", _AS_NO2),
    *inputs("power_mw", "efficiency_pct", "nominal_m3_s", "o2_pct"),
    _FUEL_FLOW,
    Input("fuel_m3"),
    Input("k_nox", label=Text("NOx factor of figure П.1", "Коэффициент для NOx по рисунку П.1")),
    Input("model"),
    *_each(
        "per_fuel",
        NominalPerFuel,
        "m_{}",
        "Nominal {} per m³ of fuel",
        "Номинальный выброс {} на 1 м³ топлива",
        Text(
            "Needed unless a unit of table П.1 is chosen.",
            "Нужен, если не выбран тип ГПА из таблицы П.1.",
        ),
    ),
    _UNBURNT,
    *map(_by_data, _POLLUTANTS),
    *_from_fuel(
        by(
            c.route,
            {
                "power": if_fuel_matters(given(c.fuel_m3_h, call(rated.turbine_fuel))),
                "flow": if_fuel_matters(_IF_ENTERED),
                "fuel": c.fuel_m3_h,
            },
        ),
        "gas-turbine",
    ),
    *_WITHOUT_FLOW,
    no2_assumed(chosen(c.route, "power")),
    site=[HEAT],
    no2=no2_by(c.route, {("flow", "fuel"): TKP_SHARES}),
)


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
    *_each("peak", exhaust.Concentration, "C_{}", "Highest {}", "{}, наибольшая", _AS_NO2),
    *_each(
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
    _FUEL_FLOW,
    Input("air_m3_s"),
    _OF_ANY_PLANT,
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
    *map(_measured, _POLLUTANTS),
    *(doubt(_MEAN_OVER_PEAK.format(name=p), c[f"mean_{p}"] > c[f"peak_{p}"]) for p in _POLLUTANTS),
    *_from_fuel(
        if_fuel_matters(_IF_ENTERED),
        by(c.route, {("fixed", "adjustable"): "gas-turbine"}, "natural-gas"),
    ),
    *_WITHOUT_FLOW,
    no2_assumed(),
    site=[AIR_PRESSURE],
)


def _at_load(nominal: Term, actual: Term) -> Term:
    return by(c.method, {STO_540.id: nominal, TKP.id: if_given(c.power_kw, actual, nominal)})


GAS_ENGINES = Source(
    "gas_engines",
    Text("Gas engines, catalogue", "ГМК по каталогу"),
    Text(
        "A row per gas engine compressor: СТО 540 table 8.6, or ТКП table Л.2 (10ГКМА and "
        "10ГКНАМ), which 5.11.6 corrects to the actual power if that is entered.",
        "Строка на газомотокомпрессор: таблица 8.6 СТО 540 или таблица Л.2 ТКП (10ГКМА и 10ГКНАМ) "
        "с поправкой по п. 5.11.6, если задана фактическая мощность.",
    ),
    METHOD,
    *inputs("model", "hours"),
    Input("power_kw", hint=Text("If blank: nominal load.", "Если пусто: номинальный режим.")),
    *inputs("nominal_kw", "t_air_c"),
    *map(own_rate, _POLLUTANTS),
    _FUEL_FLOW,
    _OF_ANY_PLANT,
    *(
        unless_own(
            pollutant,
            _at_load(
                call(gas_engines.emis_gas_engine_catalogue),
                call(gas_engines.emis_gas_engine_by_load),
            ),
            call(emis_annual),
        )
        for pollutant in _POLLUTANTS
    ),
    *_from_fuel(if_fuel_matters(_IF_ENTERED), "natural-gas"),
    *_WITHOUT_FLOW,
    no2_assumed(chosen(c.method, STO_540.id)),
    no2=_BY_METHOD,
)
