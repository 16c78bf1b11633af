"""Gas engine compressors: ТКП 5.11 and СТО 540 8.5."""

from typing import Annotated

from ...core import (
    STO_540,
    TKP,
    Catalogue,
    Choice,
    Expr,
    Named,
    Quantity,
    Table,
    Text,
    cite,
    default,
    formula,
    require,
    select,
    step,
)
from ..quantities import (
    AirTemperature,
    AnnualEmission,
    EmissionRate,
    FuelFlow,
    Hours,
    PerWork,
    pollutant_of,
)
from .exhaust import (
    Concentration,
    DryFlow,
    DryRatio,
    ExcessAir,
    Oxygen,
    Reduced,
    WetFlow,
    exhaust_dry_ratio,
)
from .turbine_tables import ExhaustPollutant
from .turbines_rated import CatalogueMethod

_NAMES = Catalogue.file("sto-540/gas-engines", "model")

Engine = Annotated[Expr, Choice("", "Gas engine compressor", "Тип ГМК", _NAMES)]
RatedEngine = Annotated[
    Expr, Choice("", "Gas engine compressor", "Тип ГМК", _NAMES.only("10ГКМА", "10ГКНАМ"))
]
DioxideRate = Annotated[EmissionRate, Named("M_NO2", "Emission of NO2", "Выброс диоксида азота")]
MonoxideRate = Annotated[EmissionRate, Named("M_NO", "Emission of NO", "Выброс оксида азота")]
EnginePower = Annotated[
    Expr, Quantity("N_f", "Actual power", "Фактическая мощность", "kW", 20, 2e4)
]
NominalPower = Annotated[EnginePower, Named("N_ном", "Rated power", "Номинальная мощность")]
AirFlow = Annotated[
    Expr, Quantity("V_В", "Actual flow of intake air", "Фактический расход воздуха", "m3/s", 0, 100)
]
AirVelocity = Annotated[
    Expr, Quantity("ω_В", "Mean velocity of intake air", "Средняя скорость воздуха", "m/s", 0, 100)
]
DuctArea = Annotated[
    Expr, Quantity("S", "Section of the air duct", "Площадь сечения воздуховода", "m2", 0, 10)
]

ENGINES = Table(
    "sto-540/gas-engines",
    STO_540.table("8.6"),
    "Gas engine compressors",
    "Характеристики газомотокомпрессоров",
    model=Engine,
    power_kw=NominalPower,
    fuel_gas_kpa=Quantity("P", "Fuel gas pressure", "Давление топливного газа", "kPa"),
    speed_rpm=Quantity("n", "Crankshaft speed", "Частота вращения", "rpm"),
    t_exhaust_k=Quantity("T_3", "Exhaust temperature", "Температура отработавших газов", "K"),
    velocity_m_s=Quantity("V", "Velocity at the stack", "Скорость на срезе трубы", "m/s"),
    wet_m3_s=WetFlow,
    excess_air=ExcessAir,
    o2_pct=Oxygen,
    dry_ratio=DryRatio,
)
EMISSIONS = Table(
    "sto-540/gas-engine-emissions",
    STO_540.table("8.6"),
    "Emissions of gas engine compressors",
    "Выбросы с отработавшими газами газомотокомпрессоров",
    model=Engine,
    pollutant=pollutant_of("NO", "NO2", "CO"),
    concentration_mg_m3=Concentration,
    c15_mg_m3=Reduced,
    rate_g_s=EmissionRate,
    per_work_g_kwh=PerWork,
)
TKP_ENGINES = Table(
    "tkp/gas-engines",
    TKP.table("Л.2"),
    "Gas engine compressors at nominal load",
    "Показатели газомотокомпрессоров на номинальном режиме",
    model=RatedEngine,
    wet_m3_s=WetFlow,
    hot_m3_s=Quantity("V_ПС", "Actual exhaust flow", "Расход при температуре выхлопа", "m3/s"),
    t_exhaust_c=Quantity("t_ПС", "Exhaust temperature", "Температура на выхлопе", "°C"),
    o2_pct=Oxygen,
    dry_ratio=DryRatio,
)
TKP_EMISSIONS = Table(
    "tkp/gas-engine-emissions",
    TKP.table("Л.2"),
    "Emissions of gas engine compressors at nominal load",
    "Выбросы газомотокомпрессоров на номинальном режиме",
    model=RatedEngine,
    pollutant=ExhaustPollutant,
    concentration_mg_m3=Concentration,
    rate_g_s=EmissionRate,
)


def _kelvin(t_air_c: Expr) -> Expr:
    return step(Quantity("T_в", "Air temperature", "Температура воздуха", "K"), t_air_c + 273.15)


def _per_second(fuel_m3_h: Expr) -> Expr:
    return step(
        Quantity("g_тг", "Fuel gas flow", "Расход топливного газа", "m3/s"), fuel_m3_h / 3600
    )


@formula(
    STO_540.table("8.6"),
    TKP.table("Л.2"),
    ru="Выброс газомотокомпрессора на номинальном режиме по каталогу.",
    example=("NOx", "МК-8"),
)
def emis_gas_engine_catalogue(
    pollutant: ExhaustPollutant, model: Engine, method: CatalogueMethod = default("sto-540")
) -> EmissionRate:
    """Emission of a gas engine compressor at nominal load, from the catalogue."""
    no2, no, co = (
        EMISSIONS.lookup("rate_g_s", model=model, pollutant=each) for each in ("NO2", "NO", "CO")
    )
    nox = cite(step(DioxideRate, no2) + 1.53 * step(MonoxideRate, no), STO_540("8.11.3"))
    return select(
        method,
        {
            "sto-540": select(pollutant, {"NOx": nox, "CO": co}),
            "tkp": TKP_EMISSIONS.lookup("rate_g_s", model=model, pollutant=pollutant),
        },
    )


@formula(
    STO_540("8.2.5"),
    TKP("75"),
    ru="Валовый выброс газомотокомпрессора по каталогу и времени работы.",
    example=("NOx", "МК-8", 4000),
)
def emis_gas_engine_catalogue_annual(
    pollutant: ExhaustPollutant,
    model: Engine,
    hours: Hours,
    method: CatalogueMethod = default("sto-540"),
) -> AnnualEmission:
    """Annual emission of a catalogued gas engine compressor, by its hours at nominal load."""
    return emis_gas_engine_catalogue(pollutant, model, method) * hours * 3600 * 1e-6


@formula(
    TKP("80"),
    ru="Расход сухих продуктов сгорания ГМК по расходам топливного газа и воздуха.",
    example=(300, 2, 15, 12),
)
def gas_engine_dry_flow(
    fuel_m3_h: FuelFlow, air_m3_s: AirFlow, t_air_c: AirTemperature, o2_pct: Oxygen
) -> DryFlow:
    """Dry exhaust flow of a gas engine, from its flows of fuel gas and air."""
    wet = 0.93 * _per_second(fuel_m3_h) + 273.15 * air_m3_s / _kelvin(t_air_c)
    return wet * exhaust_dry_ratio(o2_pct)


@formula(
    TKP("79"),
    ru="Расход сухих продуктов сгорания ГМК по расходу топливного газа и скорости воздуха.",
    example=(300, 16, 0.125, 15, 12),
)
def gas_engine_dry_flow_by_duct(
    fuel_m3_h: FuelFlow,
    air_m_s: AirVelocity,
    duct_m2: DuctArea,
    t_air_c: AirTemperature,
    o2_pct: Oxygen,
) -> DryFlow:
    """Dry exhaust flow of a gas engine, from its fuel flow and the velocity of its intake air."""
    wet = 0.93 * _per_second(fuel_m3_h) + 273.15 * air_m_s * duct_m2 / _kelvin(t_air_c)
    return wet * exhaust_dry_ratio(o2_pct)


@formula(
    TKP("81"),
    ru="Расход сухих продуктов сгорания ГМК по номинальному расходу и фактической мощности.",
    example=(1.84, 0.91, 600, 736, 10),
)
def gas_engine_dry_flow_by_load(
    wet_m3_s: WetFlow,
    dry_ratio: DryRatio,
    power_kw: EnginePower,
    nominal_kw: NominalPower,
    t_air_c: AirTemperature,
) -> DryFlow:
    """Dry exhaust flow of a gas engine, from its nominal wet flow and its actual power."""
    overload = Text(
        "the actual power is over 1.5 times the nominal one",
        "фактическая мощность превышает номинальную более чем в 1,5 раза",
    )
    dry = wet_m3_s * (power_kw / nominal_kw) ** 0.33 * (288 / _kelvin(t_air_c)) ** 0.67 * dry_ratio
    return require(power_kw <= 1.5 * nominal_kw, overload, dry)


def _at_load(pollutant: Expr, model: Expr, power: Expr, nominal: Expr, t_air: Expr) -> Expr:
    """Concentration times dry flow, in mg/s."""
    wet, ratio = (TKP_ENGINES.lookup(column, model=model) for column in ("wet_m3_s", "dry_ratio"))
    concentration = TKP_EMISSIONS.lookup("concentration_mg_m3", model=model, pollutant=pollutant)
    return concentration * gas_engine_dry_flow_by_load(wet, ratio, power, nominal, t_air)


@formula(
    TKP("63"),
    ru="Выброс газомотокомпрессора из таблицы Л.2 при фактической мощности.",
    example=("NOx", "10ГКМА", 600, 736, 10),
)
def emis_gas_engine_by_load(
    pollutant: ExhaustPollutant,
    model: RatedEngine,
    power_kw: EnginePower,
    nominal_kw: NominalPower,
    t_air_c: AirTemperature,
) -> EmissionRate:
    """Emission of a gas engine compressor of table Л.2 at its actual power."""
    return _at_load(pollutant, model, power_kw, nominal_kw, t_air_c) * 1e-3


@formula(
    TKP("62"),
    ru="Валовый выброс газомотокомпрессора из таблицы Л.2 при средней фактической мощности.",
    example=("NOx", "10ГКМА", 600, 736, 10, 4000),
)
def emis_gas_engine_by_load_annual(
    pollutant: ExhaustPollutant,
    model: RatedEngine,
    power_kw: EnginePower,
    nominal_kw: NominalPower,
    t_air_c: AirTemperature,
    hours: Hours,
) -> AnnualEmission:
    """Annual emission of a gas engine compressor of table Л.2 at its mean actual power."""
    return _at_load(pollutant, model, power_kw, nominal_kw, t_air_c) * 3600 * hours * 1e-9
