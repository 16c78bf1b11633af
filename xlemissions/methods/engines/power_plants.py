"""Gas-fired power plants: СТО 540 8.6."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    STO_540,
    Catalogue,
    Choice,
    Expr,
    Quantity,
    Table,
    Words,
    cite,
    default,
    formula,
    step,
)
from ..quantities import AnnualEmission, EmissionRate, FuelBurnt, FuelFlow, Hours, PerFuel, PerWork
from .exhaust import Concentration, DryVolume, ExcessAir
from .fuel import HeatingValue, by_fuel_or_hours
from .turbine_tables import ExhaustPollutant, NominalFuel

Plant = Annotated[
    Expr,
    Choice(
        "", "Power plant", "Тип электростанции", Catalogue.file("sto-540/power-plants", "model")
    ),
]
CarbonMonoxide = Annotated[
    Expr,
    Quantity(
        "C_CO", "CO in the exhaust, by volume", "Объемная доля CO в отходящих газах", "%", 0, 0.5
    ),
]
FuelCorrection = Annotated[
    Expr,
    Quantity(
        "ψ",
        "Correction for fuel and excess air",
        "Поправка на топливо и избыток воздуха",
        "",
        0.5,
        1.5,
    ),
]
GasesPerHeat = Annotated[
    Expr,
    Quantity(
        "ϑ", "Exhaust per MJ of fuel", "Объем продуктов сгорания на 1 МДж тепла", "m3/MJ", 0.1, 1
    ),
]

PLANTS = Table(
    "sto-540/power-plants",
    STO_540.table("8.7"),
    "Gas-fired power plants",
    "Характеристики газогенераторов (электростанций)",
    model=Plant,
    power_kw=Quantity("N", "Electric power", "Номинальная электрическая мощность", "kW"),
    voltage=Words("", "Voltage, kV", "Напряжение, кВ"),
    efficiency_pct=Quantity("η", "Electrical efficiency", "Электрический КПД", "%"),
    fuel_m3_h=FuelFlow,
    fuel_kg_h=Quantity("B", "Mass flow of fuel", "Массовый расход топлива", "kg/h"),
    p_from_mpa=Quantity("P_min", "Gas pressure, from", "Давление газа, от", "MPa"),
    p_to_mpa=Quantity("P_max", "Gas pressure, up to", "Давление газа, до", "MPa"),
    heat_gcal_h=Quantity("Q_т", "Heat output", "Расчетная тепловая мощность", "Gcal/h"),
    overhaul_h=Quantity("τ_кр", "Life to overhaul", "Ресурс до капитального ремонта", "h"),
    life_h=Quantity("τ_п", "Full life", "Полный ресурс", "h"),
)
EMISSIONS = Table(
    "sto-540/power-plant-emissions",
    STO_540.table("8.7"),
    "Emissions of gas-fired power plants",
    "Выбросы с отходящими газами газогенераторов (электростанций)",
    model=Plant,
    pollutant=ExhaustPollutant,
    rate_g_s=EmissionRate,
    per_fuel_g_m3=PerFuel,
    per_work_g_kwh=PerWork,
)


@formula(
    STO_540.table("8.7"),
    ru="Выброс газовой электростанции по каталогу.",
    example=("NOx", "ГТА-6РМ"),
)
def emis_power_plant_catalogue(pollutant: ExhaustPollutant, model: Plant) -> EmissionRate:
    """Emission of a gas-fired power plant, from the catalogue."""
    return EMISSIONS.lookup("rate_g_s", model=model, pollutant=pollutant)


@formula(
    STO_540("8.6.9"),
    ru="Валовый выброс газовой электростанции по каталогу: по расходу топлива, если он задан, "
    "иначе по времени работы.",
    example=("NOx", "ГТА-6РМ", 4000),
)
def emis_power_plant_catalogue_annual(
    pollutant: ExhaustPollutant,
    model: Plant,
    hours: Hours = OPTIONAL,
    fuel_m3: FuelBurnt = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of a catalogued power plant: by its fuel if given, else by its hours."""
    per_fuel = EMISSIONS.lookup("per_fuel_g_m3", model=model, pollutant=pollutant)
    rate = emis_power_plant_catalogue(pollutant, model)
    return by_fuel_or_hours(per_fuel, fuel_m3, "8.6.9", rate, hours, "8.2.5")


@formula(
    STO_540.table("8.7"),
    ru="Номинальный расход топливного газа электростанции по каталогу.",
    example=("ГТА-6РМ",),
)
def power_plant_catalogue_fuel(model: Plant) -> NominalFuel:
    """Nominal fuel gas flow of a power plant, from the catalogue."""
    return PLANTS.lookup("fuel_m3_h", model=model)


@formula(
    *map(STO_540, ("8.6.1", "8.6.2", "8.6.3")),
    ru="Выброс оксида углерода газотурбинной энергоустановкой по его доле в отходящих газах.",
    example=(2800, 33.4, 3.5, 0.004),
    emits="CO",
)
def emis_power_plant_co(
    fuel_m3_h: FuelFlow,
    heat_mj_m3: HeatingValue,
    excess_air: ExcessAir,
    co_pct: CarbonMonoxide,
    psi: FuelCorrection = default(0.88),
    theta_m3_mj: GasesPerHeat = default(0.3),
) -> EmissionRate:
    """Carbon monoxide from a gas turbine power plant, by its share of the exhaust."""
    per_heat = step(
        Quantity("Y_CO", "CO per GJ of heat", "Выход оксида углерода на 1 ГДж тепла", "kg/GJ"),
        12.5 * excess_air * co_pct * psi * theta_m3_mj,
        STO_540("8.6.3"),
    )
    per_fuel = step(PerFuel, per_heat * heat_mj_m3, STO_540("8.6.2"))
    fuel = step(Quantity("B", "Fuel flow", "Расход топлива", "m3/s"), fuel_m3_h / 3600)
    return cite(per_fuel * fuel, STO_540("8.6.1"))


@formula(
    STO_540("8.6.6"),
    ru="Выброс оксидов азота газотурбинной энергоустановкой по концентрации в сухих газах.",
    example=(2800, 32.35, 66),
    emits="NOx",
)
def emis_power_plant_nox(
    fuel_m3_h: FuelFlow, dry_m3_m3: DryVolume, concentration_mg_m3: Concentration
) -> EmissionRate:
    """Nitrogen oxides from a gas turbine power plant, by their concentration in dry exhaust."""
    fuel = step(Quantity("B", "Fuel flow", "Расход топлива", "thousand m3/h"), fuel_m3_h / 1000)
    return concentration_mg_m3 * dry_m3_m3 * fuel * 0.278e-3
