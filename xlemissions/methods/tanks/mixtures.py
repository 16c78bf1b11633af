"""Mixtures of known composition, and solutions in water: Order 199, annex 1, clause 5.4."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    Composition,
    Expr,
    Mixture,
    Named,
    default,
    formula,
    given,
    step,
    where,
)
from ...core.declare import kind_of
from ..quantities import AnnualEmission, EmissionRate, pollutant_of
from .liquids import (
    MassFraction,
    cold_pressure,
    emis_tank_component,
    emis_tank_component_annual,
    over_liquid,
    warm_pressure,
)
from .quantities import (
    ORDER,
    Coldest,
    LiquidDensity,
    MassShare,
    MeanFactor,
    PeakFactor,
    PumpFlow,
    Throughput,
    TurnoverFactor,
    Warmest,
    substance_of,
)
from .substances import (
    SUBSTANCES,
    Extrapolate,
    Substance,
    any_pressure,
    property_of,
    water_pressure,
)

LiquidComposition = Annotated[
    Composition,
    Mixture(
        "",
        "Composition of the liquid by mass",
        "Массовый состав жидкости",
        substance_of(SUBSTANCES),
        kind_of(MassShare),
    ),
]
Solute = Annotated[Expr, pollutant_of("methanol", "ethanol", "EG", "DEG", "acetone")]
Strength = Annotated[
    MassShare, Named("C_i", "Share by mass in water", "Массовая концентрация в водном растворе")
]

_SAMPLE = {"acetone": 26, "butyl acetate": 12, "toluene": 62}


def _sum_over(composition: Composition, column: str) -> Expr:
    return 0.01 * composition.total(lambda name, share: share / property_of(name, column))


def _over_mixture(composition: Composition, t_c: Expr) -> Expr:
    partial = composition.total(
        lambda name, share: any_pressure(name, t_c) * share / property_of(name, "molar_mass")
    )
    return over_liquid(0.01 * partial, _sum_over(composition, "molar_mass"))


@formula(ORDER.clause("5.4"), ru="Плотность жидкой смеси по массовому составу.", example=(_SAMPLE,))
def tank_mixture_density(composition: LiquidComposition) -> LiquidDensity:
    """Density of a liquid mixture whose components' volumes add up."""
    return 1 / _sum_over(composition, "density_t_m3")


@formula(
    ORDER("5.4.1"),
    ru="Максимальный выброс компонента жидкой смеси известного состава.",
    example=("acetone", _SAMPLE, 30, 1, 0.5),
)
def emis_tank_mixture(
    substance: Substance,
    composition: LiquidComposition,
    t_max_c: Warmest,
    kp: PeakFactor,
    pump_m3_h: PumpFlow,
    extrapolate: Extrapolate = default(False),
) -> EmissionRate:
    """Peak emission of one component from a tank of a mixture of known composition."""
    fraction = step(MassFraction, composition.share_of(substance) / 100)
    pressure = warm_pressure(substance, t_max_c, extrapolate)
    moles = _sum_over(composition, "molar_mass")
    whole = _over_mixture(composition, t_max_c)
    rate = emis_tank_component(pressure, fraction, moles, t_max_c, kp, pump_m3_h, whole)
    return where(fraction > 0, rate, 0)


@formula(
    ORDER("5.4.2"),
    ru="Валовый выброс компонента жидкой смеси известного состава.",
    example=("acetone", _SAMPLE, 30, 20, 0.7, 1.5, 1300),
)
def emis_tank_mixture_annual(
    substance: Substance,
    composition: LiquidComposition,
    t_max_c: Warmest,
    t_min_c: Coldest,
    kp_avg: MeanFactor,
    kob: TurnoverFactor,
    throughput_t: Throughput,
    density_t_m3: LiquidDensity = OPTIONAL,
    extrapolate: Extrapolate = default(False),
) -> AnnualEmission:
    """Annual emission of one component from tanks of a mixture of known composition."""
    fraction = step(MassFraction, composition.share_of(substance) / 100)
    annual = emis_tank_component_annual(
        warm_pressure(substance, t_max_c, extrapolate),
        cold_pressure(substance, t_min_c, extrapolate),
        fraction,
        _sum_over(composition, "molar_mass"),
        *(t_max_c, t_min_c, kp_avg, kob, throughput_t),
        given(density_t_m3, tank_mixture_density(composition)),
        _over_mixture(composition, t_max_c),
    )
    return where(fraction > 0, annual, 0)


def _in_water(solute: Expr, strength_pct: Expr) -> tuple[Expr, Expr]:
    """The solute's mass fraction, and the solution's Σ(X/m)."""
    fraction = step(MassFraction, strength_pct / 100)
    return fraction, fraction / property_of(solute, "molar_mass") + (1 - fraction) / 18


def _over_solution(solute: Expr, strength_pct: Expr, pressure: Expr, t_c: Expr) -> Expr:
    fraction, moles = _in_water(solute, strength_pct)
    partial = pressure * fraction / property_of(solute, "molar_mass")
    return over_liquid(partial + water_pressure(t_c) * (1 - fraction) / 18, moles)


def aqueous_density(solute: Expr, strength_pct: Expr) -> Expr:
    fraction = step(MassFraction, strength_pct / 100)
    return 1 / (fraction / property_of(solute, "density_t_m3") + (1 - fraction))


@formula(
    ORDER("5.4.1"),
    ru="Максимальный выброс метанола, этанола, гликоля или ацетона из водного раствора.",
    example=("methanol", 60, 25, 1, 10),
)
def emis_tank_aqueous(
    pollutant: Solute,
    strength_pct: Strength,
    t_max_c: Warmest,
    kp: PeakFactor,
    pump_m3_h: PumpFlow,
    extrapolate: Extrapolate = default(False),
) -> EmissionRate:
    """Peak emission of methanol, ethanol, a glycol or acetone from its solution in water."""
    pressure = warm_pressure(pollutant, t_max_c, extrapolate)
    fraction, moles = _in_water(pollutant, strength_pct)
    whole = _over_solution(pollutant, strength_pct, pressure, t_max_c)
    return emis_tank_component(pressure, fraction, moles, t_max_c, kp, pump_m3_h, whole)


@formula(
    ORDER("5.4.2"),
    ru="Валовый выброс метанола, этанола, гликоля или ацетона из водного раствора.",
    example=("methanol", 60, 25, 10, 0.7, 2.5, 500),
)
def emis_tank_aqueous_annual(
    pollutant: Solute,
    strength_pct: Strength,
    t_max_c: Warmest,
    t_min_c: Coldest,
    kp_avg: MeanFactor,
    kob: TurnoverFactor,
    throughput_t: Throughput,
    density_t_m3: LiquidDensity = OPTIONAL,
    extrapolate: Extrapolate = default(False),
) -> AnnualEmission:
    """Annual emission of methanol, ethanol, a glycol or acetone from its solution in water."""
    pressure = warm_pressure(pollutant, t_max_c, extrapolate)
    return emis_tank_component_annual(
        pressure,
        cold_pressure(pollutant, t_min_c, extrapolate),
        *_in_water(pollutant, strength_pct),
        *(t_max_c, t_min_c, kp_avg, kob, throughput_t),
        given(density_t_m3, aqueous_density(pollutant, strength_pct)),
        _over_solution(pollutant, strength_pct, pressure, t_max_c),
    )
