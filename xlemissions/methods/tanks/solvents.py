"""Named solvents: Order 199, annex 1, clause 5.4 with appendix 11."""

from collections.abc import Callable
from functools import reduce
from operator import add
from typing import Annotated

from ...core import (
    OPTIONAL,
    Catalogue,
    Choice,
    Expr,
    Named,
    Table,
    default,
    formula,
    given,
    step,
    where,
)
from ...core.expr import lift
from ..quantities import AnnualEmission, EmissionRate
from .liquids import (
    ColdPressure,
    MassFraction,
    WarmPressure,
    cold_pressure,
    emis_tank_component,
    emis_tank_component_annual,
    over_liquid,
    warm_pressure,
)
from .quantities import (
    NAMES,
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
from .substances import Extrapolate, any_pressure, property_of

MATERIALS = Catalogue.file("order-199-tanks/coatings", "material")

# Paints and varnishes are left out: formula 5.4.1 needs the molar mass of their dry residue.
_SOLVENTS = (
    *("646", "647", "648", "649", "РМЛ-218", "РМЛ", "РМЛ-315", "РИД", "РКВ-1", "РКБ-2", "М"),
    *("Р-4", "Р-219", "АМР-3", "РЛ-277", "РЛ-278", "РЛ-251"),
)
_COMPONENTS = (
    *("acetone", "butanol", "butyl-acetate", "xylenes", "toluene", "ethanol", "ethyl-cellosolve"),
    *("ethyl-acetate", "MIBK", "cyclohexanone", "ethyl-glycol-acetate"),
)

Material = Annotated[Expr, Choice("", "Material", "Материал", MATERIALS)]
Solvent = Annotated[Expr, Choice("", "Solvent", "Растворитель", MATERIALS.only(*_SOLVENTS))]
Component = Annotated[Expr, substance_of(NAMES.only(*_COMPONENTS))]

SHARES = Table(
    "order-199-tanks/coating-components",
    ORDER.annex("11"),
    "Components of solvents, varnishes and paints",
    "Компонентный состав растворителей, лаков и красок",
    material=Material,
    component=substance_of(NAMES),
    share_pct=MassShare,
    share_max_pct=Annotated[MassShare, Named("C_i", "Top of a range", "Верхняя граница")],
)
COATINGS = Table(
    "order-199-tanks/coatings",
    ORDER.annex("11"),
    "Volatile part and dry residue of solvents, varnishes and paints",
    "Летучая часть и сухой остаток растворителей, лаков и красок",
    material=Material,
    volatile_pct=Annotated[MassShare, Named("C_л", "Volatile part", "Летучая часть")],
    volatile_max_pct=Annotated[
        MassShare, Named("C_л", "Volatile part, up to", "Летучая часть, до")
    ],
    dry_pct=Annotated[MassShare, Named("C_с", "Dry residue", "Сухой остаток")],
    dry_max_pct=Annotated[MassShare, Named("C_с", "Dry residue, up to", "Сухой остаток, до")],
)


def _total(solvent: Expr, term: Callable[[Expr, Expr], Expr]) -> Expr:
    """The sum of `term(component, share)` over a solvent's components."""
    terms = (
        where(
            SHARES.has("share_pct", material=solvent, component=key),
            term(lift(key), SHARES.lookup("share_pct", material=solvent, component=key)),
            0,
        )
        for key in _COMPONENTS
    )
    return 0.01 * reduce(add, terms)


def _sum_over(solvent: Expr, column: str) -> Expr:
    return _total(solvent, lambda key, share: share / property_of(key, column))


def _over_solvent(solvent: Expr, t_c: Expr) -> Expr:
    partial = _total(
        solvent, lambda key, share: any_pressure(key, t_c) * share / property_of(key, "molar_mass")
    )
    return over_liquid(partial, _sum_over(solvent, "molar_mass"))


def _fraction(substance: Expr, solvent: Expr) -> Expr:
    share = SHARES.lookup("share_pct", material=solvent, component=substance)
    return step(MassFraction, share / 100)


@formula(ORDER.annex("11"), ru="Плотность растворителя по его составу.", example=("646",))
def tank_solvent_density(solvent: Solvent) -> LiquidDensity:
    """Density of a named solvent, from its components."""
    return 1 / _sum_over(solvent, "density_t_m3")


@formula(
    ORDER("5.4.1"),
    ru="Максимальный выброс компонента растворителя; 0, если такого компонента в нем нет.",
    example=("acetone", "646", 30, 1, 0.5),
)
def emis_tank_solvent(
    substance: Component,
    solvent: Solvent,
    t_max_c: Warmest,
    kp: PeakFactor,
    pump_m3_h: PumpFlow,
    extrapolate: Extrapolate = default(False),
    p_max_mmhg: WarmPressure = OPTIONAL,
) -> EmissionRate:
    """Peak emission of one component from a tank of a named solvent; 0 if it has none."""
    rate = emis_tank_component(
        given(p_max_mmhg, warm_pressure(substance, t_max_c, extrapolate)),
        _fraction(substance, solvent),
        _sum_over(solvent, "molar_mass"),
        *(t_max_c, kp, pump_m3_h),
        _over_solvent(solvent, t_max_c),
    )
    return where(SHARES.has("share_pct", material=solvent, component=substance), rate, 0)


@formula(
    ORDER("5.4.2"),
    ru="Валовый выброс компонента растворителя; 0, если такого компонента в нем нет.",
    example=("acetone", "646", 30, 20, 0.7, 1.5, 1300),
)
def emis_tank_solvent_annual(
    substance: Component,
    solvent: Solvent,
    t_max_c: Warmest,
    t_min_c: Coldest,
    kp_avg: MeanFactor,
    kob: TurnoverFactor,
    throughput_t: Throughput,
    density_t_m3: LiquidDensity = OPTIONAL,
    extrapolate: Extrapolate = default(False),
    p_max_mmhg: WarmPressure = OPTIONAL,
    p_min_mmhg: ColdPressure = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of one component from tanks of a named solvent; 0 if it has none."""
    annual = emis_tank_component_annual(
        given(p_max_mmhg, warm_pressure(substance, t_max_c, extrapolate)),
        given(p_min_mmhg, cold_pressure(substance, t_min_c, extrapolate)),
        _fraction(substance, solvent),
        _sum_over(solvent, "molar_mass"),
        *(t_max_c, t_min_c, kp_avg, kob, throughput_t),
        given(density_t_m3, tank_solvent_density(solvent)),
        _over_solvent(solvent, t_max_c),
    )
    return where(SHARES.has("share_pct", material=solvent, component=substance), annual, 0)
