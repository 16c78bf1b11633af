"""Gas let out of a closed volume: ТКП 5.2.1, СТО 11 sections 7 and 8.1, СТО 540 8.13.4."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    STO_11,
    STO_540,
    TKP,
    Between,
    Expr,
    Named,
    Quantity,
    Text,
    cite,
    default,
    formula,
    left_blank,
    require,
    select,
    step,
    where,
)
from ..gas.compressibility import z_factor
from ..quantities import Compressibility, Count, GasPressure, GasTemperature, GeometricVolume
from .purging import vent_area
from .quantities import (
    STO,
    Bore,
    Method,
    Minutes,
    Operations,
    PressureAfter,
    PressureBefore,
    ReleasedGas,
    StoMethod,
    TemperatureAfter,
    TemperatureBefore,
    VentedGas,
    ZAfter,
    ZBefore,
    in_kgf,
    usual_pressure,
    z_at,
)


def falling(before: Expr, after: Expr) -> Expr:
    """The difference of two states of the gas, which must not be negative."""
    rising = Text(
        "the final state holds more gas than the initial one; check the order of the pressures",
        "в конечном состоянии газа больше, чем в начальном; проверьте порядок давлений",
    )
    return require(before >= after, rising, before - after)


@formula(
    TKP("7"),
    STO_11("7.11"),
    STO_540("8.13.18"),
    ru="Объем газа, стравливаемого из аппарата или участка газопровода при снижении давления.",
    example=(10, 5, 283, 0.1, 283),
)
def vent_volume(
    volume_m3: GeometricVolume,
    p1_mpa: PressureBefore,
    t1_k: TemperatureBefore,
    p2_mpa: PressureAfter,
    t2_k: TemperatureAfter,
    z1: ZBefore = OPTIONAL,
    z2: ZAfter = OPTIONAL,
    method: Method = default("tkp"),
) -> VentedGas:
    """Gas vented from a vessel or a pipeline section as its pressure is let down."""
    z1, z2 = z_at(z1, p1_mpa, t1_k, ZBefore), z_at(z2, p2_mpa, t2_k, ZAfter)
    p1, p2 = in_kgf(p1_mpa, PressureBefore), in_kgf(p2_mpa, PressureAfter)
    return select(
        method,
        {
            "tkp": 2893.17 * volume_m3 * falling(p1_mpa / (t1_k * z1), p2_mpa / (t2_k * z2)),
            STO: 283.6 * volume_m3 * falling(p1 / (z1 * t1_k), p2 / (z2 * t2_k)),
        },
    )


@formula(
    TKP("34"),
    STO_11("7.12"),
    STO_540("8.13.21"),
    ru="Весь газ, заключенный в объеме под давлением: в пневмоприводе крана, аппарате, "
    "участке газопровода.",
    example=(0.127, 5, 283),
)
def vent_content(
    volume_m3: GeometricVolume,
    p_mpa: GasPressure,
    t_k: GasTemperature,
    z: Compressibility = OPTIONAL,
    method: Method = default("tkp"),
) -> VentedGas:
    """All the gas held in a volume under pressure: a valve actuator, a vessel, a pipe."""
    z = z_at(z, p_mpa, t_k)
    return select(
        method,
        {
            "tkp": 2893.17 * p_mpa * volume_m3 / (t_k * z),
            "sto-11": 283.6 * volume_m3 * in_kgf(p_mpa) / (z * t_k),
            "sto-540": volume_m3 * p_mpa * 293.15 / (0.1013 * t_k * z),
        },
    )


@formula(
    TKP("7"),
    STO_11("7.11"),
    STO_540("8.13.18"),
    ru="Объем газа при опорожнении трубы или заправочного шланга до атмосферного давления.",
    example=(10, 4, 19.6, 293, 0.8),
)
def vent_pipe(
    diameter_mm: Bore,
    length_m: Annotated[Expr, Quantity("L", "Length", "Длина", "m", 0, 1e6)],
    p_mpa: PressureBefore,
    t_k: GasTemperature,
    z: ZBefore = OPTIONAL,
    method: Method = default("tkp"),
) -> VentedGas:
    """Gas vented from a pipe or a filling hose let down to atmospheric pressure."""
    volume = step(GeometricVolume, vent_area(diameter_mm) * length_m)
    # A Z of one's own may mean a temperature beyond table А.1, so the gas left is then ideal.
    z_left = where(left_blank(z), z_factor(0.101325, t_k), 1)
    return vent_volume(volume, p_mpa, t_k, 0.101325, t_k, z, z_left, method)


@formula(
    STO_11("7.1"),
    STO_11("7.8"),
    STO_11("8.2"),
    STO_540("8.13.17"),
    ru="Объем газа при опорожнении трубопровода или аппарата по формуле без температуры "
    "(она нужна только для Z), с газом, поданным на продувку.",
    example=(10, 5, 0.1, 283),
)
def vent_emptying(
    volume_m3: GeometricVolume,
    p1_mpa: PressureBefore,
    p2_mpa: PressureAfter,
    t_k: GasTemperature,
    z1: ZBefore = OPTIONAL,
    z2: ZAfter = OPTIONAL,
    supply_m3_min: Annotated[
        Expr,
        Quantity("Q", "Gas supplied for the purge", "Подача газа на продувку", "m3/min", 0, 1e6),
    ] = OPTIONAL,
    supply_min: Annotated[Minutes, Named("τ", "Duration of the supply", "Время подачи")] = OPTIONAL,
    method: StoMethod = default("sto-11"),
) -> VentedGas:
    """Gas from emptying a pipeline or a vessel by the formula with no temperature (it serves only
    to find Z), plus any gas supplied for a purge.
    """
    z1, z2 = z_at(z1, p1_mpa, t_k, ZBefore), z_at(z2, p2_mpa, t_k, ZAfter)
    p1, p2 = in_kgf(p1_mpa, PressureBefore), in_kgf(p2_mpa, PressureAfter)
    held = 0.995 * volume_m3 * falling(p1 / z1, p2 / z2)
    purged = held + supply_m3_min * supply_min
    alone = left_blank(supply_m3_min) & left_blank(supply_min)
    return select(
        method,
        {
            "sto-11": where(alone, cite(held, STO_11("7.1")), cite(purged, STO_11("7.8"))),
            "sto-540": where(alone, held, purged),
        },
    )


@formula(
    TKP("29"),
    ru="Объем газа при обслуживании одоризационной установки; в формулу идет избыточное давление.",
    example=(0.5, 1.2, 283),
)
def vent_odorizer(
    volume_m3: Annotated[
        GeometricVolume, Named("V", "Gas space of the odorant tank", "Газовый объем емкости")
    ],
    p_mpa: Annotated[GasPressure, Between(0.101325, 100)],
    t_k: GasTemperature,
    z: Compressibility = OPTIONAL,
) -> VentedGas:
    """Gas vented to service an odoriser; the formula works from the gauge pressure."""
    gauge = step(
        Quantity("P_изб", "Gauge pressure", "Избыточное давление", "MPa"), p_mpa - 0.101325
    )
    return 2893.17 * volume_m3 * gauge / (t_k * z_at(z, p_mpa, t_k))


@formula(
    STO_11("8.14"),
    STO_11("8.15"),
    ru="Объем газа при регенерации или замене адсорбента или катализатора.",
    example=(20, 8, 5, 293),
)
def vent_adsorber(
    volume_m3: GeometricVolume,
    solid_m3: Annotated[
        GeometricVolume, Named("V_прод", "True volume of the solid", "Истинный объем адсорбента")
    ],
    p_mpa: GasPressure,
    t_k: GasTemperature,
    vessels: Annotated[Count, Named("b", "Vessels", "Число аппаратов")] = default(1),
    operations: Operations = default(1),
    z: Compressibility = OPTIONAL,
) -> VentedGas:
    """Gas vented to regenerate or replace an adsorbent or a catalyst."""
    space = Annotated[GeometricVolume, Named("V_а", "Gas space", "Газовый объем аппарата")]
    free = step(space, volume_m3 - solid_m3, STO_11("8.15"))
    volume = 2894 * p_mpa * free / (t_k * z_at(z, p_mpa, t_k)) * vessels * operations
    return cite(volume, STO_11("8.14"))


@formula(
    STO_11("8.16"), ru="Объем газа на одну заправку метанольного устройства.", example=(0.4, 3)
)
def vent_methanol_pot(volume_m3: GeometricVolume, p_mpa: GasPressure) -> ReleasedGas:
    """Gas spent on one refill of a methanol pot."""
    return usual_pressure(p_mpa, 1.11 * volume_m3 * in_kgf(p_mpa))
