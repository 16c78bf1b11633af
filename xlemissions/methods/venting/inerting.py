"""Taking equipment out of gas and back into it: СТО 11, clauses 7.6 and 8.1."""

from typing import Annotated

from ...core import OPTIONAL, STO_11, Between, Named, default, formula, misprint
from ..quantities import (
    Compressibility,
    Count,
    GasPressure,
    GasTemperature,
    GasVolume,
    GeometricVolume,
)
from .blowdown import falling, vent_emptying
from .quantities import (
    PressureAfter,
    PressureBefore,
    PurgeGas,
    ReleasedGas,
    ZAfter,
    ZBefore,
    in_kgf,
    usual_pressure,
    z_at,
)

PurgeStart = Annotated[
    GasPressure,
    Named("P_п1", "Absolute pressure as a purge starts", "Абсолютное давление в начале продувки"),
]
PurgeEnd = Annotated[
    GasPressure,
    Named("P_п2", "Absolute pressure as a purge ends", "Абсолютное давление в конце продувки"),
]
DisplacingPressure = Annotated[
    GasPressure,
    Named(
        "P_р", "Absolute pressure of the displacing gas", "Абсолютное давление вытесняющего газа"
    ),
]
Cycles = Annotated[Count, Named("n", "Purge cycles", "Кратность продувки"), Between(0, 100)]
InertPurge = Annotated[
    GasVolume, Named("V_2", "Gas of the inert purge", "Объем газа при продувке инертным газом")
]
Displacement = Annotated[
    GasVolume,
    Named("V_3", "Gas that displaces the inert gas", "Объем газа на вытеснение инертного газа"),
]


@formula(STO_11("7.10"), ru="Объем газа на вытеснение воздуха из трубопровода.", example=(100, 0.2))
def vent_air_displacement(
    volume_m3: GeometricVolume, p_mpa: Annotated[DisplacingPressure, Between(0.0980665, 100)]
) -> PurgeGas:
    """Gas spent to drive the air out of a pipeline."""
    return usual_pressure(p_mpa, 0.995 * volume_m3 * (in_kgf(p_mpa, DisplacingPressure) - 1))


@formula(
    STO_11("8.3"),
    ru="Объем газа при продувке оборудования инертным газом.",
    example=(10, 0.5, 0.1, 283, 3),
)
def vent_inert_purge(
    volume_m3: GeometricVolume,
    p1_mpa: PurgeStart,
    p2_mpa: PurgeEnd,
    t_k: GasTemperature,
    cycles: Cycles = default(1),
    z1: ZBefore = OPTIONAL,
    z2: ZAfter = OPTIONAL,
) -> InertPurge:
    """Gas blown out while equipment is purged with an inert gas."""
    z1, z2 = z_at(z1, p1_mpa, t_k, ZBefore), z_at(z2, p2_mpa, t_k, ZAfter)
    drop = falling(in_kgf(p1_mpa, PurgeStart) / z1, in_kgf(p2_mpa, PurgeEnd) / z2)
    return 283.6 * volume_m3 / t_k * drop * cycles


@formula(
    STO_11("8.4"),
    ru="Объем газа на вытеснение инертного газа из оборудования.",
    example=(10, 0.5, 283),
)
def vent_inert_displacement(
    volume_m3: GeometricVolume,
    p_mpa: DisplacingPressure,
    t_k: GasTemperature,
    z: Compressibility = OPTIONAL,
) -> Displacement:
    """Gas spent to drive an inert gas out of equipment."""
    volume = 283.6 * volume_m3 * in_kgf(p_mpa, DisplacingPressure) / (t_k * z_at(z, p_mpa, t_k))
    return misprint("vent-standard-twice", volume)


@formula(
    STO_11("8.1"),
    ru="Объем газа за остановку и пуск аппарата: опорожнение, продувка инертным газом "
    "и его вытеснение.",
    example=(10, 5, 0.1, 283, 0.5, 0.1, 3, 0.5),
)
def vent_shutdown(
    volume_m3: GeometricVolume,
    p1_mpa: PressureBefore,
    p2_mpa: PressureAfter,
    t_k: GasTemperature,
    purge_p1_mpa: PurgeStart,
    purge_p2_mpa: PurgeEnd,
    cycles: Cycles,
    displacing_mpa: DisplacingPressure,
) -> ReleasedGas:
    """Gas of one stop and restart of a vessel: emptying, an inert purge and its displacement."""
    return (
        vent_emptying(volume_m3, p1_mpa, p2_mpa, t_k)
        + vent_inert_purge(volume_m3, purge_p1_mpa, purge_p2_mpa, t_k, cycles)
        + vent_inert_displacement(volume_m3, displacing_mpa, t_k)
    )
