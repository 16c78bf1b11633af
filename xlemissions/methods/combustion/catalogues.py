"""Heaters, diesel generators and boilers by model: СТО 540, tables 8.8, 8.14 and 8.15."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    STO_540,
    Catalogue,
    Choice,
    Expr,
    Named,
    Quantity,
    Table,
    Text,
    Words,
    formula,
    given,
    left_blank,
    misprint,
    select,
    step,
    where,
)
from ..quantities import AnnualEmission, EmissionRate, FuelFlow, Hours, PerFuel, pollutant_of
from ..rated_fuel import checked, checked_yearly, within_peak
from .boilers import Boiler
from .diesels import (
    EMITTED,
    Consumption,
    DieselPollutant,
    Group,
    RatedPower,
    YearlyFuel,
    emis_diesel_annual,
)
from .fuel import GasBurnt
from .fuel_balance import PeakFuel
from .heaters import HeatOutput

_NAMES = {
    "NOx": Text("nitrogen oxides", "оксиды азота"),
    "CO": Text("carbon monoxide", "оксид углерода"),
    "BaP": Text("benzo(a)pyrene", "бенз(а)пирен"),
    "kerosene": Text("kerosene", "керосин"),
    "SO2": Text("sulphur dioxide", "диоксид серы"),
    "soot": Text("soot", "сажа"),
    "CH2O": Text("formaldehyde", "формальдегид"),
}
_NOMINAL_RATE = Quantity(
    "M_ном", "Emission at rated load", "Выброс при номинальной нагрузке", "g/s"
)


def _columns(pollutants: tuple[str, ...], ending: str, like: Quantity) -> dict[str, Quantity]:
    """A catalogue's columns of one quantity, one per pollutant."""
    return {
        f"{key.lower()}_{ending}": Quantity(
            like.symbol, f"{like.en}: {_NAMES[key].en}", f"{like.ru}: {_NAMES[key].ru}", like.unit
        )
        for key in pollutants
    }


def _model(table: str, en: str, ru: str) -> Choice:
    return Choice("", en, ru, Catalogue.file(f"sto-540/{table}", key="model"))


_OF_HEATERS = ("NOx", "CO")
_OF_BOILERS = ("NOx", "BaP", "CO")

HeaterPollutant = Annotated[Expr, pollutant_of(*_OF_HEATERS)]
BoilerPollutant = Annotated[Expr, pollutant_of(*_OF_BOILERS)]
HeaterModel = Annotated[Expr, _model("heaters", "Heater model", "Тип подогревателя")]
DieselModel = Annotated[Expr, _model("diesel-sets", "Generator model", "Тип дизельной установки")]
BoilerModel = Annotated[Expr, _model("boilers", "Boiler model", "Тип котла")]
RatedGasFlow = Annotated[FuelFlow, Named("Q_ном", "Rated gas flow", "Номинальный расход газа")]

# The rows of heated gas flow and outlet temperature each lost a cell, and nothing shows which.
HEATERS = Table(
    "sto-540/heaters",
    STO_540.table("8.8"),
    "Gas heaters",
    "Подогреватели газа",
    model=HeaterModel,
    heat_kw=HeatOutput,
    heat_kcal_h=Quantity("N", "Heat output", "Тепловая производительность", "kcal/h"),
    fuel_m3_h=RatedGasFlow,
    working_pressure=Words("", "Working pressure, kgf/cm²", "Рабочее давление, кгс/см²"),
    top_pressure=Words("", "Highest pressure, kgf/cm²", "Максимальное давление, кгс/см²"),
    burner_pressure=Words("", "Burner pressure, as printed", "Давление у горелок, как напечатано"),
    inlet_temperature=Words("", "Inlet temperature, °C", "Температура на входе, °С"),
    top_temperature=Words("", "Highest outlet temperature, °C", "Предельная температура, °С"),
    inlet_pressure=Words("", "Inlet pressure, as printed", "Входное давление, как напечатано"),
    surface_m2=Quantity("F", "Heating surface", "Поверхность нагрева", "m2"),
    flue_c=Quantity("t_г", "Flue gas temperature", "Температура продуктов сгорания", "°C"),
    flue_m3_s=Quantity(
        "V_пс",
        "Flue gas flow (printed as g/s)",
        "Расход продуктов сгорания (напечатано: г/с)",
        "m3/s",
    ),
    stack_height=Words("", "Stack height, m", "Высота трубы, м"),
    stack_diameter=Words("", "Stack diameter, m", "Диаметр трубы, м"),
    **_columns(_OF_HEATERS, "g_s", _NOMINAL_RATE),
    **_columns(
        _OF_HEATERS,
        "heated_g_m3",
        Quantity("m^пг", "Per m³ of heated gas", "На 1 м³ подогретого газа", "g/m3"),
    ),
    **_columns(_OF_HEATERS, "g_kcal", Quantity("m^Q", "Per kcal", "На 1 ккал", "g/kcal")),
    **_columns(_OF_HEATERS, "g_kwh", Quantity("m^N", "Per kWh", "На 1 кВт·ч", "g/kWh")),
)
DIESEL_SETS = Table(
    "sto-540/diesel-sets",
    STO_540.table("8.14"),
    "Diesel generators",
    "Дизельные установки",
    model=DieselModel,
    # Not printed: the one group whose factors in table 8.13 give the model's emissions.
    group=Annotated[
        Group, Named("", "Group, inferred from the emissions", "Группа, определенная по выбросам")
    ],
    power_kw=RatedPower,
    voltage=Words("", "Voltage, kV", "Напряжение, кВ"),
    efficiency_pct=Quantity("η", "Electrical efficiency", "Электрический КПД", "%", 0, 100),
    fuel_kg_h=Quantity("B_ном", "Rated fuel flow", "Номинальный расход топлива", "kg/h"),
    fuel_m3_h=Quantity("Q_ном", "Rated fuel flow", "Номинальный расход топлива", "m3/h"),
    fuel_g_kwh=Consumption,
    exhaust_m3_s=Quantity("V_ог", "Exhaust flow", "Расход отработавших газов", "m3/s"),
    **_columns(EMITTED, "g_s", _NOMINAL_RATE),
    **_columns(EMITTED, "kg_m3", Quantity("m^т", "Per m³ of fuel", "На 1 м³ топлива", "kg/m3")),
)
BOILERS = Table(
    "sto-540/boilers",
    STO_540.table("8.15"),
    "Gas boilers",
    "Котлоагрегаты",
    model=BoilerModel,
    boiler=Annotated[Boiler, Named("", "Section of the table", "Раздел таблицы")],
    rating=Quantity("D", "Rating, t/h or MW", "Производительность, т/ч или МВт"),
    fuel_m3_h=RatedGasFlow,
    **_columns(_OF_BOILERS, "g_s", _NOMINAL_RATE),
    **_columns(_OF_BOILERS, "g_m3", Quantity("m^тг", "Per m³ of fuel", "На 1 м³ топлива", "g/m3")),
)


def _of_model(table: Table, ending: str, pollutant: Expr, model: Expr) -> Expr:
    """A model's cell in the pollutant's column."""
    names = {key: f"{key.lower()}_{ending}" for key in _NAMES}
    cells = {k: table.lookup(n, model=model) for k, n in names.items() if n in table.columns}
    return select(pollutant, cells)


def _burnt(fuel: Expr, hours: Expr, per_hour: Expr) -> Expr:
    """A year's fuel as reported, or else what the unit burns in its hours at rated load."""
    return where(left_blank(fuel), per_hour * hours, checked_yearly(fuel, per_hour, hours))


def _rate(table: Table, per_fuel: Expr, pollutant: Expr, model: Expr, fuel_m3_h: Expr) -> Expr:
    actual = per_fuel * checked(fuel_m3_h, table.lookup("fuel_m3_h", model=model)) / 3600
    return where(left_blank(fuel_m3_h), _of_model(table, "g_s", pollutant, model), actual)


def _annual(table: Table, per_fuel: Expr, model: Expr, hours: Expr, fuel_m3: Expr) -> Expr:
    return per_fuel * _burnt(fuel_m3, hours, table.lookup("fuel_m3_h", model=model)) * 1e-6


def _doubted(emission: Expr, pollutant: Expr, model: Expr) -> Expr:
    """Table 8.15 has two levels of benzo(a)pyrene, near 2.6E-7 and near 1.9E-9 g/m³."""
    low = (pollutant == "BaP") & (BOILERS.lookup("bap_g_m3", model=model) < 1e-7)
    return misprint("boiler-bap-table", emission, when=low)


def _heater_per_fuel(pollutant: Expr, model: Expr) -> Expr:
    rate = _of_model(HEATERS, "g_s", pollutant, model)
    gas = HEATERS.lookup("fuel_m3_h", model=model)
    return step(PerFuel, misprint("heater-per-fuel", 3600 * rate / gas), STO_540("8.7.7"))


@formula(
    STO_540.table("8.8"),
    ru="Наибольший расход газа подогревателем: заданный либо номинальный для его типа.",
    example=("ПГ-30",),
)
def heater_catalogue_fuel(model: HeaterModel, fuel_m3_h: FuelFlow = OPTIONAL) -> PeakFuel:
    """Highest gas flow of a heater: the one given, or else the rated flow of its model."""
    return given(fuel_m3_h, HEATERS.lookup("fuel_m3_h", model=model))


@formula(
    STO_540.table("8.8"),
    ru="Максимальный выброс подогревателя газа по его типу; без расхода газа — при номинальном.",
    example=("NOx", "ПГ-30"),
)
def emis_heater_catalogue(
    pollutant: HeaterPollutant, model: HeaterModel, fuel_m3_h: FuelFlow = OPTIONAL
) -> EmissionRate:
    """Peak emission of a gas heater by its model; at rated load unless the gas flow is given."""
    return _rate(HEATERS, _heater_per_fuel(pollutant, model), pollutant, model, fuel_m3_h)


@formula(
    STO_540("8.7.8"),
    ru="Валовый выброс подогревателя газа по его типу и расходу газа либо времени работы.",
    example=("NOx", "ПГ-30", 4000),
)
def emis_heater_catalogue_annual(
    pollutant: HeaterPollutant,
    model: HeaterModel,
    hours: Hours = OPTIONAL,
    fuel_m3: GasBurnt = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of a gas heater by its model; from the gas burnt, or else the hours."""
    return _annual(HEATERS, _heater_per_fuel(pollutant, model), model, hours, fuel_m3)


@formula(
    STO_540.table("8.14"),
    ru="Максимальный выброс дизельной установки по ее типу, до капитального ремонта.",
    example=("NOx", "ЭД-1000С"),
)
def emis_diesel_catalogue(pollutant: DieselPollutant, model: DieselModel) -> EmissionRate:
    """Peak emission of a diesel generator by its model, before a major overhaul."""
    return _of_model(DIESEL_SETS, "g_s", pollutant, model)


@formula(
    STO_540("8.9.3"),
    ru="Валовый выброс дизельной установки по ее типу и расходу топлива либо времени работы.",
    example=("NOx", "ЭД-1000С", 500),
)
def emis_diesel_catalogue_annual(
    pollutant: DieselPollutant,
    model: DieselModel,
    hours: Hours = OPTIONAL,
    fuel_t: YearlyFuel = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of a diesel generator by its model; from the fuel, or else the hours."""
    per_hour = DIESEL_SETS.lookup("fuel_kg_h", model=model) / 1000
    fuel = within_peak(_burnt(fuel_t, hours, per_hour), per_hour, hours)
    group = DIESEL_SETS.lookup("group", model=model)
    return misprint("diesel-set-unit", emis_diesel_annual(pollutant, fuel, group))


@formula(
    STO_540.table("8.15"),
    ru="Наибольший расход газа котлом: заданный либо номинальный для его типа.",
    example=("ДКВР-10/13",),
)
def boiler_catalogue_fuel(model: BoilerModel, fuel_m3_h: FuelFlow = OPTIONAL) -> PeakFuel:
    """Highest gas flow of a boiler: the one given, or else the rated flow of its model."""
    return given(fuel_m3_h, BOILERS.lookup("fuel_m3_h", model=model))


@formula(
    STO_540.table("8.15"),
    ru="Максимальный выброс котла по его типу; без расхода газа — при номинальном.",
    example=("NOx", "ДКВР-10/13"),
)
def emis_boiler_catalogue(
    pollutant: BoilerPollutant, model: BoilerModel, fuel_m3_h: FuelFlow = OPTIONAL
) -> EmissionRate:
    """Peak emission of a gas boiler by its model; at rated load unless the gas flow is given."""
    rate = _rate(BOILERS, _of_model(BOILERS, "g_m3", pollutant, model), pollutant, model, fuel_m3_h)
    return _doubted(rate, pollutant, model)


@formula(
    STO_540("8.10.11"),
    ru="Валовый выброс котла по его типу и расходу газа либо времени работы.",
    example=("NOx", "ДКВР-10/13", 5000),
)
def emis_boiler_catalogue_annual(
    pollutant: BoilerPollutant,
    model: BoilerModel,
    hours: Hours = OPTIONAL,
    fuel_m3: GasBurnt = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of a gas boiler by its model; from the gas burnt, or else the hours."""
    per_fuel = _of_model(BOILERS, "g_m3", pollutant, model)
    return _doubted(_annual(BOILERS, per_fuel, model, hours, fuel_m3), pollutant, model)
