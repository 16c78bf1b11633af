"""Gas turbines by a catalogue or by the maker's data: СТО 540 8.2 and ТКП 5.10.5."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    STO_540,
    TKP,
    Expr,
    Quantity,
    Text,
    default,
    formula,
    given,
    left_blank,
    methods,
    refuse,
    remark,
    select,
    step,
    where,
)
from ..quantities import (
    AnnualEmission,
    EmissionRate,
    FuelBurnt,
    FuelFlow,
    Hours,
    PerFuel,
    PerWork,
    method_of,
)
from .exhaust import NominalFlow, Oxygen, Reduced, exhaust_concentration, exhaust_dry_ratio
from .fuel import HeatingValue, Power, by_fuel_or_hours, in_kilojoules, over_hours
from .turbine_tables import (
    EMISSIONS,
    TKP_EMISSIONS,
    TURBINES,
    Efficiency,
    ExhaustPollutant,
    Level,
    NominalFuel,
    Turbine,
)

CatalogueMethod = Annotated[Expr, method_of(methods(STO_540, TKP))]


def _fraction(efficiency_pct: Expr) -> Expr:
    return step(
        Quantity("η", "Efficiency as a fraction", "КПД в долях единицы"), efficiency_pct / 100
    )


def _listed(column: str, pollutant: Expr, model: Expr, level: Expr) -> Expr:
    modernised = Text(
        "For ГТК-10 the table's first figures are those of modernised combustors; "
        "the top of its range is over four times higher.",
        "Для ГТК-10 первые значения таблицы относятся к модернизированным камерам сгорания; "
        "верхняя граница выше более чем в четыре раза.",
    )
    wide = Text(
        "Table 8.3 gives a range whose top is over twice the nominal figure used here; "
        "enter the level that fits your unit.",
        "В таблице 8.3 дан интервал, верхняя граница которого более чем вдвое выше принятого "
        "номинального значения; укажите уровень выбросов, отвечающий агрегату.",
    )
    unit = {"model": model, "pollutant": pollutant}
    top, nominal = (EMISSIONS.lookup("rate_g_s", **unit, level=end) for end in ("upper", "nominal"))
    spread = where(EMISSIONS.has("rate_g_s", **unit, level="upper"), top / nominal, 1)
    chosen = given(level, "nominal")
    cell = EMISSIONS.lookup(column, **unit, level=chosen)
    return where(
        model == "ГТК-10",
        remark(chosen == "nominal", modernised, cell),
        remark(left_blank(level) & (spread > 2), wide, cell),
    )


def _tkp_rate(pollutant: Expr, model: Expr, level: Expr) -> Expr:
    chosen = given(level, "nominal")
    return TKP_EMISSIONS.lookup("rate_g_s", model=model, pollutant=pollutant, level=chosen)


@formula(
    STO_540.table("8.3"),
    TKP.table("Л.1"),
    ru="Выброс газотурбинного ГПА по каталогу; если уровень не задан, то номинальный.",
    example=("NOx", "ГПА-16 Урал"),
)
def emis_turbine_catalogue(
    pollutant: ExhaustPollutant,
    model: Turbine,
    level: Level = OPTIONAL,
    method: CatalogueMethod = default("sto-540"),
) -> EmissionRate:
    """Emission of a gas turbine unit, from the catalogue; nominal unless a level is given."""
    return select(
        method,
        {
            "sto-540": _listed("rate_g_s", pollutant, model, level),
            "tkp": _tkp_rate(pollutant, model, level),
        },
    )


@formula(
    STO_540("8.2.5"),
    STO_540("8.2.10"),
    TKP("75"),
    ru="Валовый выброс газотурбинного ГПА по каталогу: по расходу топлива, если он задан, "
    "иначе по времени работы.",
    example=("NOx", "ГПА-16 Урал", 5256),
)
def emis_turbine_catalogue_annual(
    pollutant: ExhaustPollutant,
    model: Turbine,
    hours: Hours = OPTIONAL,
    fuel_m3: FuelBurnt = OPTIONAL,
    level: Level = OPTIONAL,
    method: CatalogueMethod = default("sto-540"),
) -> AnnualEmission:
    """Annual emission of a catalogued gas turbine unit: by its fuel if given, else by its hours."""
    other_route = Text(
        "by fuel, ТКП has a route of its own: use EMIS_TURBINE_BY_FUEL_ANNUAL",
        "для расчета по расходу топлива по ТКП используйте EMIS_TURBINE_BY_FUEL_ANNUAL",
    )
    return select(
        method,
        {
            "sto-540": by_fuel_or_hours(
                _listed("per_fuel_g_m3", pollutant, model, level),
                fuel_m3,
                "8.2.10",
                _listed("rate_g_s", pollutant, model, level),
                hours,
                "8.2.5",
            ),
            "tkp": where(
                left_blank(fuel_m3),
                over_hours(_tkp_rate(pollutant, model, level), hours, TKP("75")),
                refuse(other_route),
            ),
        },
    )


@formula(
    STO_540.table("8.3"),
    ru="Номинальный расход топливного газа газотурбинного ГПА по каталогу.",
    example=("ГПА-16 Урал",),
)
def turbine_catalogue_fuel(model: Turbine) -> NominalFuel:
    """Nominal fuel gas flow of a gas turbine unit, from the catalogue."""
    return TURBINES.lookup("fuel_m3_h", model=model)


@formula(
    TKP("76"),
    ru="Выброс ГТУ по документации: приведенной концентрации, номинальному расходу и кислороду.",
    example=(150, 47.3, 16.1),
)
def emis_turbine_rated(
    c15_mg_m3: Reduced, nominal_m3_s: NominalFlow, o2_pct: Oxygen
) -> EmissionRate:
    """Emission of a gas turbine from the maker's concentration, exhaust flow and oxygen."""
    return (
        nominal_m3_s * exhaust_dry_ratio(o2_pct) * exhaust_concentration(c15_mg_m3, o2_pct) * 1e-3
    )


@formula(
    TKP("75"), ru="Валовый выброс ГТУ по данным документации.", example=(150, 47.3, 16.1, 5256)
)
def emis_turbine_rated_annual(
    c15_mg_m3: Reduced, nominal_m3_s: NominalFlow, o2_pct: Oxygen, hours: Hours
) -> AnnualEmission:
    """Annual emission of a gas turbine from the maker's data."""
    return emis_turbine_rated(c15_mg_m3, nominal_m3_s, o2_pct) * hours * 3600 * 1e-6


@formula(
    STO_540("8.2.3"),
    ru="Выброс ГТУ по приведенной концентрации, мощности и КПД.",
    example=(230, 10.3, 25.9),
)
def emis_turbine_by_power(
    c15_mg_m3: Reduced, power_mw: Power, efficiency_pct: Efficiency
) -> EmissionRate:
    """Emission of a gas turbine from the concentration at 15 % oxygen, power and efficiency."""
    return 0.832e-3 * (power_mw / _fraction(efficiency_pct)) * c15_mg_m3


@formula(
    STO_540("8.2.5"),
    ru="Валовый выброс ГТУ по приведенной концентрации, мощности и КПД.",
    example=(230, 10.3, 25.9, 4000),
)
def emis_turbine_by_power_annual(
    c15_mg_m3: Reduced, power_mw: Power, efficiency_pct: Efficiency, hours: Hours
) -> AnnualEmission:
    """Annual emission of a gas turbine from its concentration, power and efficiency."""
    return emis_turbine_by_power(c15_mg_m3, power_mw, efficiency_pct) * hours * 3600 * 1e-6


@formula(
    STO_540("8.2.4"),
    ru="Расход топливного газа ГТУ; таблица 8.3 соответствует теплоте сгорания 33,431 МДж/м³.",
    example=(10.3, 25.9, 33.431),
)
def turbine_fuel(power_mw: Power, efficiency_pct: Efficiency, heat_mj_m3: HeatingValue) -> FuelFlow:
    """Fuel gas flow of a turbine; table 8.3 fits a heating value of 33.431 MJ/m³."""
    return 3.6 * power_mw / (in_kilojoules(heat_mj_m3) * _fraction(efficiency_pct)) * 1e6


@formula(
    STO_540("8.2.6"),
    ru="Удельный выброс ГТУ на 1 м³ топливного газа по приведенной концентрации.",
    example=(230,),
)
def turbine_specific_per_fuel(c15_mg_m3: Reduced) -> PerFuel:
    """A turbine's emission per m³ of fuel gas, from the concentration at 15 % oxygen."""
    return 27.8e-3 * c15_mg_m3


@formula(
    STO_540("8.2.7"),
    ru="Удельный выброс ГТУ на 1 кВт·ч по приведенной концентрации.",
    example=(230, 25.9),
)
def turbine_specific_per_work(c15_mg_m3: Reduced, efficiency_pct: Efficiency) -> PerWork:
    """A turbine's emission per kWh, from the concentration at 15 % oxygen."""
    return 3.0e-3 * c15_mg_m3 / _fraction(efficiency_pct)
