"""Pure liquids, and one component of a mixture: Order 199, annex 1, clauses 5.3 and 5.4."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    Expr,
    Named,
    Quantity,
    Text,
    formula,
    given,
    misprint,
    remark,
    step,
)
from ..quantities import AnnualEmission, EmissionRate
from .factors import tank_kv
from .quantities import (
    ORDER,
    Coldest,
    LiquidDensity,
    MeanFactor,
    PeakFactor,
    PumpFlow,
    Throughput,
    TurnoverFactor,
    VapourMolarMass,
    VapourPressure,
    Warmest,
    in_order,
)
from .substances import (
    tank_vapour_pressure,
)

WarmPressure = Annotated[
    VapourPressure,
    Named(
        "P_t^max",
        "Vapour pressure at the highest temperature",
        "Давление насыщенных паров при максимальной температуре",
    ),
]
ColdPressure = Annotated[
    VapourPressure,
    Named(
        "P_t^min",
        "Vapour pressure at the lowest temperature",
        "Давление насыщенных паров при минимальной температуре",
    ),
]
LiquidPressure = Annotated[
    VapourPressure,
    Named(
        "P_см^max",
        "Vapour pressure of the whole mixture at the highest temperature",
        "Давление насыщенных паров всей смеси при максимальной температуре",
    ),
]
MassFraction = Annotated[Expr, Quantity("X_i", "Mass fraction", "Массовая доля", "", 0, 1)]
Moles = Annotated[
    Expr,
    Quantity(
        "Σ(X/m)",
        "Sum of mass fractions over molar masses",
        "Сумма отношений массовых долей к молекулярным массам",
        "kmol/kg",
        0.001,
        0.06,
    ),
]


def warm_pressure(substance: Expr, t_max_c: Expr, extrapolate: Expr) -> Expr:
    return step(WarmPressure, tank_vapour_pressure(substance, t_max_c, extrapolate))


def cold_pressure(substance: Expr, t_min_c: Expr, extrapolate: Expr) -> Expr:
    return step(ColdPressure, tank_vapour_pressure(substance, t_min_c, extrapolate))


def over_liquid(partial_pressures: Expr, moles_kmol_kg: Expr) -> Expr:
    """Raoult's law, from the sum of P·X/m over the components."""
    return step(LiquidPressure, partial_pressures / moles_kmol_kg)


def _kv(p_liquid_mmhg: Expr, p_max_mmhg: Expr) -> Expr:
    """Clause 5.1.8 takes Kв by the pressure over the liquid, which all its components make up."""
    pure = Text(
        "Kв is taken by the pressure of the pure component; give that of the whole mixture.",
        "Kв принят по давлению паров чистого компонента; задайте давление паров всей смеси.",
    )
    pressure = given(p_liquid_mmhg, remark(p_max_mmhg > 540, pure, p_max_mmhg))
    return misprint("tank-kv-mixture", tank_kv(pressure), (pressure > 540) | (p_max_mmhg > 540))


@formula(
    ORDER("5.3.1"),
    ru="Максимальный выброс паров индивидуального вещества.",
    example=(282, 58.08, 30, 1, 10),
)
def emis_tank_pure(
    p_max_mmhg: WarmPressure,
    molar_mass_kg_kmol: VapourMolarMass,
    t_max_c: Warmest,
    kp: PeakFactor,
    pump_m3_h: PumpFlow,
) -> EmissionRate:
    """Peak vapour emission while filling a tank of a pure liquid."""
    kv = tank_kv(p_max_mmhg)
    return 0.445 * p_max_mmhg * molar_mass_kg_kmol * kp * kv * pump_m3_h / (100 * (273 + t_max_c))


@formula(
    ORDER("5.3.2"),
    ru="Валовый выброс паров индивидуального вещества.",
    example=(282, 183, 58.08, 30, 20, 0.7, 1.5, 1300, 0.792),
)
def emis_tank_pure_annual(
    p_max_mmhg: WarmPressure,
    p_min_mmhg: ColdPressure,
    molar_mass_kg_kmol: VapourMolarMass,
    t_max_c: Warmest,
    t_min_c: Coldest,
    kp_avg: MeanFactor,
    kob: TurnoverFactor,
    throughput_t: Throughput,
    density_t_m3: LiquidDensity,
) -> AnnualEmission:
    """Annual vapour emission from tanks of a pure liquid."""
    pressures = p_max_mmhg * tank_kv(p_max_mmhg) + p_min_mmhg
    vapour = 0.160 * pressures * molar_mass_kg_kmol * kp_avg * kob * throughput_t
    return in_order(t_max_c, t_min_c, vapour / (1e4 * density_t_m3 * (546 + t_max_c + t_min_c)))


@formula(
    ORDER("5.4.1"),
    ru="Максимальный выброс компонента жидкой смеси по заданным свойствам.",
    example=(282, 0.07, 0.013, 30, 1, 0.5),
)
def emis_tank_component(
    p_max_mmhg: WarmPressure,
    fraction: MassFraction,
    moles_kmol_kg: Moles,
    t_max_c: Warmest,
    kp: PeakFactor,
    pump_m3_h: PumpFlow,
    p_liquid_mmhg: LiquidPressure = OPTIONAL,
) -> EmissionRate:
    """Peak emission of one component of a liquid mixture, from properties that you supply."""
    vapour = 0.445 * p_max_mmhg * fraction * kp * _kv(p_liquid_mmhg, p_max_mmhg) * pump_m3_h
    return vapour / (100 * moles_kmol_kg * (273 + t_max_c))


@formula(
    ORDER("5.4.2"),
    ru="Валовый выброс компонента жидкой смеси по заданным свойствам.",
    example=(282, 183, 0.07, 0.013, 30, 20, 0.7, 1.5, 1300, 0.849),
)
def emis_tank_component_annual(
    p_max_mmhg: WarmPressure,
    p_min_mmhg: ColdPressure,
    fraction: MassFraction,
    moles_kmol_kg: Moles,
    t_max_c: Warmest,
    t_min_c: Coldest,
    kp_avg: MeanFactor,
    kob: TurnoverFactor,
    throughput_t: Throughput,
    density_t_m3: LiquidDensity,
    p_liquid_mmhg: LiquidPressure = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of one component of a liquid mixture, from properties that you supply."""
    pressures = p_max_mmhg * _kv(p_liquid_mmhg, p_max_mmhg) + p_min_mmhg
    # The clause multiplies by Σ(X/ρ), which is the reciprocal of the mixture's density.
    vapour = 0.160 * pressures * fraction * kp_avg * kob * throughput_t / density_t_m3
    return in_order(t_max_c, t_min_c, vapour / (1e4 * moles_kmol_kg * (546 + t_max_c + t_min_c)))
