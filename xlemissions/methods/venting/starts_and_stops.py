"""Starts and stops of compressor units: ТКП 5.2.4–5.2.6, СТО 11 8.3, СТО 540 8.13.2–8.13.3."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    STO_11,
    STO_540,
    TKP,
    Expr,
    Named,
    Table,
    default,
    formula,
    given,
    misprint,
    select,
    step,
)
from ..quantities import AnnualEmission, EmissionRate, GasDensity, GasPressure, GasTemperature
from .compressor_tables import (
    LOOPS_11,
    STARTS_11,
    STARTS_540,
    STOPS_11,
    STOPS_540,
    UNITS_TKP,
    LoopVolume,
    StartGas,
    StopGas,
    Unit,
)
from .mass import averaging_time
from .quantities import (
    Area,
    Averaged,
    Duration,
    Operations,
    PurgeGas,
    ReleaseTime,
    StoMethod,
    TkpOrSto11,
    VentedGas,
    YearlyOperations,
    ZAfter,
    ZBefore,
    critical_outflow,
    small_opening,
    z_at,
)

InletPressure = Annotated[
    GasPressure, Named("P_1", "Absolute inlet pressure", "Абсолютное давление на входе нагнетателя")
]
OutletPressure = Annotated[
    GasPressure,
    Named("P_2", "Absolute outlet pressure", "Абсолютное давление на выходе нагнетателя"),
]

# The density behind every row of СТО 540 tables 8.19 and 8.20.
_TABLE_DENSITY = default(0.68)


def _listed(unit: Expr, method: Expr, sto_540: Table, sto_11: Table) -> Expr:
    return select(
        method,
        {
            "sto-540": sto_540.lookup("gas_m3", unit=unit),
            "sto-11": sto_11.lookup("gas_0c_m3", unit=unit) * 293.15 / 273.15,
        },
    )


@formula(
    STO_540.table("8.19"),
    STO_11.table("Б.1"),
    ru="Объем газа на один пуск ГПА по каталогу; значения СТО 11 приводятся от 0 к 20 °С.",
    example=("ГТК-10",),
)
def vent_compressor_start(unit: Unit, method: StoMethod = default("sto-540")) -> StartGas:
    """Catalogue gas of one compressor start; СТО 11's figures are brought from 0 to 20 °C."""
    return _listed(unit, method, STARTS_540, STARTS_11)


@formula(
    STO_540.table("8.20"),
    STO_11.table("Б.3"),
    ru="Объем газа на одну остановку ГПА по каталогу. Значения СТО 11 приводятся от 0 к 20 °С; "
    "СТО 540 принимает те же числа без пересчета.",
    example=("ГТК-10",),
)
def vent_compressor_stop(unit: Unit, method: StoMethod = default("sto-540")) -> StopGas:
    """Catalogue gas of one compressor stop. СТО 11's figures are brought from 0 to 20 °C;
    СТО 540 takes the same figures unconverted.
    """
    return _listed(unit, method, STOPS_540, STOPS_11)


@formula(
    STO_540("8.13.1"),
    ru="Максимальный выброс при пуске ГПА; объем газа и время по умолчанию из каталога.",
    example=("ГТК-10",),
    emits="CH4",
)
def emis_compressor_start(
    unit: Unit,
    density_kg_m3: GasDensity = _TABLE_DENSITY,
    gas_m3: StartGas = OPTIONAL,
    duration_s: ReleaseTime = OPTIONAL,
    averaged: Averaged = default(True),
) -> EmissionRate:
    """Peak emission of a compressor start; the gas and the time default to the catalogue's."""
    listed = step(ReleaseTime, STARTS_540.lookup("duration_min", unit=unit) * 60)
    time = averaging_time(given(duration_s, listed), averaged)
    return given(gas_m3, STARTS_540.lookup("gas_m3", unit=unit)) * density_kg_m3 * 1000 / time


@formula(
    STO_540("8.13.7"),
    ru="Валовый выброс при пусках ГПА; объем газа по умолчанию из каталога.",
    example=("ГТК-10", 20),
    emits="CH4",
)
def emis_compressor_start_annual(
    unit: Unit,
    operations: YearlyOperations,
    density_kg_m3: GasDensity = _TABLE_DENSITY,
    gas_m3: StartGas = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of compressor starts; the gas defaults to the catalogue's."""
    return given(gas_m3, STARTS_540.lookup("gas_m3", unit=unit)) * density_kg_m3 * operations / 1000


@formula(
    STO_540("8.13.9"),
    ru="Максимальный выброс при остановке ГПА; по умолчанию объем газа из каталога и время 300 с.",
    example=("ГТК-10",),
    emits="CH4",
)
def emis_compressor_stop(
    unit: Unit,
    density_kg_m3: GasDensity = _TABLE_DENSITY,
    gas_m3: StopGas = OPTIONAL,
    duration_s: ReleaseTime = OPTIONAL,
    averaged: Averaged = default(True),
) -> EmissionRate:
    """Peak emission of a compressor stop; the defaults are the catalogue's gas and 300 s."""
    time = averaging_time(given(duration_s, misprint("vent-stop-time", 300)), averaged)
    return given(gas_m3, STOPS_540.lookup("gas_m3", unit=unit)) * density_kg_m3 * 1000 / time


@formula(
    STO_540("8.13.15"),
    ru="Валовый выброс при остановках ГПА; объем газа по умолчанию из каталога.",
    example=("ГТК-10", 20),
    emits="CH4",
)
def emis_compressor_stop_annual(
    unit: Unit,
    operations: YearlyOperations,
    density_kg_m3: GasDensity = _TABLE_DENSITY,
    gas_m3: StopGas = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of compressor stops; the gas defaults to the catalogue's."""
    return given(gas_m3, STOPS_540.lookup("gas_m3", unit=unit)) * density_kg_m3 * operations / 1000


@formula(
    TKP.table("Б.1"),
    STO_11.table("Б.2"),
    ru="Геометрический объем контура нагнетателя по типу ГПА.",
    example=("ГПА-Ц-6,3",),
)
def compressor_loop_volume(unit: Unit, method: TkpOrSto11 = default("tkp")) -> LoopVolume:
    """Geometric volume of the compressor loop of a type of unit."""
    tables = {"tkp": UNITS_TKP, "sto-11": LOOPS_11}
    return select(
        method, {key: each.lookup("volume_m3", unit=unit) for key, each in tables.items()}
    )


@formula(
    TKP("10"),
    STO_11("8.8"),
    ru="Объем газа, стравливаемого из контура нагнетателя при остановке ГПА.",
    example=(11, 5, 283, 7, 313),
)
def vent_compressor_loop(
    volume_m3: LoopVolume,
    p1_mpa: InletPressure,
    t1_k: Annotated[GasTemperature, Named("T_1", "Inlet temperature", "Температура на входе")],
    p2_mpa: OutletPressure,
    t2_k: Annotated[GasTemperature, Named("T_2", "Outlet temperature", "Температура на выходе")],
    z1: ZBefore = OPTIONAL,
    z2: ZAfter = OPTIONAL,
    method: TkpOrSto11 = default("tkp"),
) -> StopGas:
    """Gas vented from the compressor loop when a unit stops."""
    z = z_at(z1, p1_mpa, t1_k, ZBefore) + z_at(z2, p2_mpa, t2_k, ZAfter)
    p, t = p1_mpa + p2_mpa, t1_k + t2_k
    return select(
        method,
        {
            "tkp": 2893.17 * volume_m3 * p / t * 2 / z,
            "sto-11": volume_m3 * p / 0.1013 * 293.15 / t * 2 / z,
        },
    )


@formula(
    TKP("11"),
    ru="Объем газа на пуски и холодные прокрутки ГПА по паспортному расходу.",
    example=(500, 20),
)
def vent_compressor_cranking(start_m3: StartGas, operations: Operations) -> VentedGas:
    """Gas of a unit's starts and cold cranks, from the maker's figure for one."""
    return start_m3 * operations


@formula(
    TKP("12"),
    ru="Объем газа на продувку контура нагнетателя при пуске ГПА.",
    example=(0.002, 5, 20),
)
def vent_compressor_purge(area_m2: Area, p_mpa: InletPressure, duration_s: Duration) -> PurgeGas:
    """Gas that purges the compressor loop when a unit starts."""
    return critical_outflow(p_mpa, 3018.4 * small_opening(area_m2) * p_mpa * duration_s)
