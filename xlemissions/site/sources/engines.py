"""The turbines and gas engines that drive compressors, by a catalogue or by the maker's data."""

from ...core import STO_540, TKP, Text
from ...methods.emissions import emis_annual
from ...methods.engines import exhaust, gas_engines, turbines_by_fuel
from ...methods.engines import turbines_rated as rated
from ...methods.engines.turbine_tables import NominalPerFuel
from .. import Emits, Input, Source, by, c, call, chosen, filled, given, if_given, inputs
from ..terms import Term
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
from .fuel_gas import (
    HEAT,
    HOURS,
    METHOD,
    YEARLY_FUEL,
    if_fuel_matters,
    own_rate,
    routes,
    unburnt_input,
    unless_own,
)
from .nitrogen_oxides import TKP_SHARES, no2_assumed, no2_by
from .unused_inputs import unused_by

_BY_METHOD = no2_by(c.method, {TKP.id: TKP_SHARES})

_UNBURNT = unburnt_input("0.005–0.05 for a turbine", "для ГТУ 0,005–0,05")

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
    *map(own_rate, POLLUTANTS),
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
        for pollutant in POLLUTANTS
    ),
    *from_fuel(if_fuel_matters(call(rated.turbine_catalogue_fuel)), "gas-turbine"),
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
    *per_pollutant("c15", exhaust.Reduced, "C_{}^15", "{} at 15 % O2", "{} при 15 % O2", AS_NO2),
    *inputs("power_mw", "efficiency_pct", "nominal_m3_s", "o2_pct"),
    FUEL_FLOW,
    Input("fuel_m3"),
    Input("k_nox", label=Text("NOx factor of figure П.1", "Коэффициент для NOx по рисунку П.1")),
    Input("model"),
    *per_pollutant(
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
    *map(_by_data, POLLUTANTS),
    unused_by(
        turbines_by_fuel.emis_turbine_by_fuel,
        ["model"],
        filled(c.model),
        filled(c.per_fuel_NOx),
        filled(c.per_fuel_CO),
    ),
    *from_fuel(
        by(
            c.route,
            {
                "power": if_fuel_matters(given(c.fuel_m3_h, call(rated.turbine_fuel))),
                "flow": if_fuel_matters(IF_ENTERED),
                "fuel": c.fuel_m3_h,
            },
        ),
        "gas-turbine",
    ),
    *WITHOUT_FLOW,
    no2_assumed(chosen(c.route, "power")),
    site=[HEAT],
    no2=no2_by(c.route, {("flow", "fuel"): TKP_SHARES}),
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
    *map(own_rate, POLLUTANTS),
    FUEL_FLOW,
    OF_ANY_PLANT,
    *(
        unless_own(
            pollutant,
            _at_load(
                call(gas_engines.emis_gas_engine_catalogue),
                call(gas_engines.emis_gas_engine_by_load),
            ),
            call(emis_annual),
        )
        for pollutant in POLLUTANTS
    ),
    *from_fuel(if_fuel_matters(IF_ENTERED), "natural-gas"),
    *WITHOUT_FLOW,
    no2_assumed(chosen(c.method, STO_540.id)),
    no2=_BY_METHOD,
)
