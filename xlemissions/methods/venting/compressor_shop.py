"""Running a compressor shop: ТКП 5.2.7, СТО 11 clause 8.3."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    STO_11,
    TKP,
    Between,
    Expr,
    Named,
    Quantity,
    along,
    default,
    formula,
    given,
)
from ..quantities import (
    AnnualEmission,
    Count,
    EmissionRate,
    GasDensity,
    GasPressure,
    GasVolume,
    Hours,
)
from .compressor_tables import (
    NORMS,
    PRESSURE_FACTOR,
    UNITS_TKP,
    Norm,
    SealFlow,
    StartGas,
    StopGas,
    Unit,
)
from .mass import emis_vent, emis_vent_annual
from .quantities import VentedGas, YearlyGas, usual_pressure

Running = Annotated[
    Count, Named("N", "Running units", "Количество работающих ГПА"), Between(0, 1000)
]
DesignPressure = Annotated[GasPressure, Between(5.5, 8.35)]
CleaningGas = Annotated[
    GasVolume,
    Named("V_пр", "Gas to purge the cleaning plant", "Объем газа на продувку установки очистки"),
]


@formula(
    TKP("13"),
    ru="Объем газа через уплотнения нагнетателей или компрессорных цилиндров за время работы.",
    example=("ГПА-Ц-6,3", 5256, 3),
)
def vent_seals(
    unit: Unit, hours: Hours, units: Running = default(1), flow_m3_h: SealFlow = OPTIONAL
) -> VentedGas:
    """Gas vented through the seals of compressors over their hours under load."""
    return given(flow_m3_h, UNITS_TKP.lookup("seals_m3_h", unit=unit)) * hours * units


@formula(
    TKP("2"),
    ru="Максимальный выброс метана через уплотнения нагнетателей или компрессорных цилиндров.",
    example=("ГПА-Ц-6,3", 0.673, 3),
    emits="CH4",
)
def emis_vent_seals(
    unit: Unit,
    density_kg_m3: GasDensity,
    units: Running = default(1),
    flow_m3_h: SealFlow = OPTIONAL,
) -> EmissionRate:
    """Peak emission of methane through the seals of running compressors."""
    return emis_vent(vent_seals(unit, 1, units, flow_m3_h), 3600, density_kg_m3, False)


@formula(
    TKP("1"),
    ru="Валовый выброс метана через уплотнения нагнетателей или компрессорных цилиндров.",
    example=("ГПА-Ц-6,3", 5256, 0.673, 3),
    emits="CH4",
)
def emis_vent_seals_annual(
    unit: Unit,
    hours: Hours,
    density_kg_m3: GasDensity,
    units: Running = default(1),
    flow_m3_h: SealFlow = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of methane through the seals of compressors."""
    return emis_vent_annual(vent_seals(unit, hours, units, flow_m3_h), density_kg_m3)


@formula(STO_11("8.9"), ru="Объем газа на одну продувку установки очистки газа.", example=(7.45,))
def vent_cleaning_plant(p_mpa: GasPressure) -> CleaningGas:
    """Gas of one purge of a shop's gas-cleaning plant."""
    return usual_pressure(p_mpa, p_mpa * 240 / 5.6)


@formula(
    STO_11("8.7"),
    ru="Объем газа на пуск ГПА, его остановку и продувку установки очистки.",
    example=(1500, 1350, 5.6),
)
def vent_shop_cycle(start_m3: StartGas, stop_m3: StopGas, p_mpa: GasPressure) -> VentedGas:
    """Gas of one start, one stop and one purge of the gas-cleaning plant."""
    return start_m3 + stop_m3 + vent_cleaning_plant(p_mpa)


@formula(
    STO_11("8.10"),
    ru="Годовой объем газа на пуски, остановки и ежедневные продувки в компрессорном цехе.",
    example=(1500, 1350, 5.6, 3),
)
def vent_shop_yearly(
    start_m3: StartGas,
    stop_m3: StopGas,
    p_mpa: GasPressure,
    units: Running,
    run_h: Annotated[
        Expr,
        Quantity("K", "Running time per start", "Наработка на один пуск-остановку", "h", 1, 1e5),
    ] = default(250),
) -> YearlyGas:
    """A compressor shop's gas for a year of starts, stops and daily purges."""
    return (start_m3 + stop_m3) * units * 8760 / run_h + 365 * vent_cleaning_plant(p_mpa)


def _norm(column: str, unit: Expr, p_mpa: Expr) -> Expr:
    return NORMS.lookup(column, unit=unit) * PRESSURE_FACTOR.interpolate(
        "factor", p_mpa=along(p_mpa)
    )


@formula(
    STO_11("8.11"),
    ru="Норматив выброса газа при технологических операциях ГПА, с учетом давления.",
    example=("ГТК-10", 7.45),
)
def vent_shop_norm(unit: Unit, p_mpa: DesignPressure) -> Norm:
    """Norm of the gas that a unit's operations release, at the pipeline's design pressure."""
    return _norm("operations_m3_kwh", unit, p_mpa)


@formula(
    STO_11("8.12"),
    ru="Норматив утечек газа при эксплуатации ГПА, с учетом давления.",
    example=("ГТК-10", 7.45),
)
def vent_shop_leak_norm(unit: Unit, p_mpa: DesignPressure) -> Norm:
    """Norm of the gas that leaks from a unit, at the pipeline's design pressure."""
    return _norm("leaks_m3_kwh", unit, p_mpa)
