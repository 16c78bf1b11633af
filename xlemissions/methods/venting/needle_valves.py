"""Samples and instrument lines purged through a needle valve: СТО 11, clauses 8.6 and 8.7."""

from typing import Annotated

from ...core import (
    STO_11,
    Between,
    Expr,
    Named,
    Quantity,
    Table,
    along,
    cite,
    default,
    formula,
    misprint,
    sqrt,
    step,
)
from ..quantities import Count, GasPressure, GasTemperature, Hours, MolarMass
from .quantities import Area, Duration, NominalSize, Operations, PurgeGas, outflow, usual_pressure
from .sampling import AnalysisGas, Container, SampleGas
from .valves import Discharge, InstrumentFlow

Lift = Annotated[
    Expr,
    Quantity(
        "φ", "Opening of the valve (lift over full travel)", "Степень открытия вентиля", "", 0, 1
    ),
]
NeedleArea = Annotated[
    Area,
    Named("F", "Flow area of the valve", "Площадь продувочного сечения вентиля"),
    Between(0, 0.001),
]
NozzleArea = Annotated[
    NeedleArea, Named("F", "Area of the sampling nozzle", "Площадь сечения пробоотборного штуцера")
]
NeedleDischarge = Annotated[
    Discharge, Named("α", "Discharge coefficient", "Коэффициент расхода вентиля")
]
Drop = Annotated[
    Expr,
    Quantity(
        "ΔP",
        "Pressure drop in the valve",
        "Перепад давления на вентиле",
        "MPa",
        0,
        100,
        difference=True,
    ),
]
LiquidDensity = Annotated[
    Expr, Quantity("ρ_ж", "Density of the liquid", "Плотность жидкого продукта", "kg/m3", 300, 1500)
]
Analyses = Annotated[Count, Named("n", "Analyses", "Количество анализов")]
Lines = Annotated[Count, Named("b", "Lines purged", "Количество продуваемых линий")]
ProductMass = Annotated[
    Expr, Quantity("G_лаб", "Product spent on analysis", "Масса продукта на анализы", "kg")
]
PurgeMass = Annotated[
    ProductMass, Named("G_пр", "Product of one purge", "Масса продукта на продувку")
]

GAS_FACTOR = Table(
    "sto-11/needle-gas-factor",
    STO_11.table("8.1"),
    "Outflow coefficient by the molar mass of the gas",
    "Зависимость коэффициента А от молекулярной массы газа",
    molar_mass=MolarMass,
    factor=Quantity("A", "Outflow coefficient", "Коэффициент истечения"),
)
AREAS = Table(
    "sto-11/needle-area",
    STO_11.table("8.2"),
    "Flow area of the ВИ-160 needle valve",
    "Площадь сечения игольчатого вентиля ВИ-160",
    opening=Lift,
    scaled_area=Quantity(
        "F·10^x",
        "Area in m², times an illegible power of ten",
        "Площадь в м², умноженная на нечитаемую степень десяти",
    ),
)
DISCHARGE = Table(
    "sto-11/needle-discharge",
    STO_11.table("8.3"),
    "Discharge coefficient of the ВИ-160 needle valve",
    "Коэффициент расхода игольчатого вентиля ВИ-160",
    dn_mm=NominalSize,
    opening=Lift,
    discharge=NeedleDischarge,
)


def _needle_flow(constant: float, area_m2: Expr, p_mpa: Expr, t_k: Expr, molar_mass: Expr) -> Expr:
    a = GAS_FACTOR.interpolate("factor", molar_mass=along(molar_mass))
    flow = constant * a * misprint("vent-needle-area", area_m2) * p_mpa / sqrt(t_k)
    return usual_pressure(p_mpa, outflow(p_mpa, flow))


def _sample_mass(sampler_m3: Expr, liquid_kg_m3: Expr) -> Expr:
    kind = Annotated[ProductMass, Named("G_п", "Mass of one sample", "Масса одной пробы")]
    return step(kind, sampler_m3 * liquid_kg_m3, STO_11("8.26"))


@formula(
    STO_11.table("8.3"), ru="Коэффициент расхода игольчатого вентиля ВИ-160.", example=(15, 0.5)
)
def vent_needle_discharge(dn_mm: NominalSize, opening: Lift) -> NeedleDischarge:
    """Discharge coefficient of the ВИ-160 needle valve."""
    return DISCHARGE.interpolate("discharge", dn_mm=dn_mm, opening=along(opening))


@formula(
    *map(STO_11, ("8.20", "8.22", "8.23")),
    ru="Объем газа на лабораторные анализы: продувка линии и проба, с поправкой на поверочные.",
    example=(0.0000035, 5, 283, 17, 60, 0.001, 52),
)
def vent_lab_gas(
    area_m2: NeedleArea,
    p_mpa: GasPressure,
    t_k: GasTemperature,
    molar_mass_kg_kmol: MolarMass,
    duration_s: Duration,
    sampler_m3: Container,
    analyses: Analyses = default(1),
) -> AnalysisGas:
    """Gas of laboratory analyses: the line's purge and the sample, with an allowance for checks."""
    flow = _needle_flow(10.2, area_m2, p_mpa, t_k, molar_mass_kg_kmol)
    purge = step(PurgeGas, flow * duration_s, STO_11("8.22"))
    held = misprint("vent-sample-temperature", 2894 * sampler_m3 * p_mpa / t_k)
    return cite(1.3 * (purge + step(SampleGas, held, STO_11("8.23"))) * analyses, STO_11("8.20"))


@formula(
    *map(STO_11, ("8.20", "8.25", "8.27")),
    ru="Объем газа на лабораторные анализы сжиженного газа.",
    example=(0.05, 0.000177, 1.5, 520, 44, 20, 0.0005, 52),
)
def vent_lab_liquefied(
    discharge: NeedleDischarge,
    area_m2: NozzleArea,
    drop_mpa: Drop,
    liquid_kg_m3: LiquidDensity,
    molar_mass_kg_kmol: MolarMass,
    duration_s: Duration,
    sampler_m3: Container,
    analyses: Analyses = default(1),
) -> AnalysisGas:
    """Gas of laboratory analyses of a liquefied gas."""
    blown = 10013 * discharge * area_m2 * duration_s * sqrt(drop_mpa * liquid_kg_m3)
    purge = step(PurgeGas, misprint("vent-447", blown / molar_mass_kg_kmol), STO_11("8.25"))
    held = misprint("vent-molar-volume", 22.4 * sampler_m3 * liquid_kg_m3 / molar_mass_kg_kmol)
    return cite(1.3 * (purge + step(SampleGas, held, STO_11("8.27"))) * analyses, STO_11("8.20"))


@formula(
    *map(STO_11, ("8.21", "8.24", "8.26")),
    ru="Масса сжиженного газа или жидкости на лабораторные анализы, по истечению через вентиль.",
    example=(0.05, 0.000177, 1.5, 520, 20, 0.0005, 52),
)
def sampling_mass(
    discharge: NeedleDischarge,
    area_m2: NozzleArea,
    drop_mpa: Drop,
    liquid_kg_m3: LiquidDensity,
    duration_s: Duration,
    sampler_m3: Container,
    analyses: Analyses = default(1),
) -> ProductMass:
    """Mass of a liquefied gas or a liquid spent on analyses, from the flow through the valve."""
    blown = 447 * discharge * area_m2 * duration_s * sqrt(drop_mpa * liquid_kg_m3)
    purge = step(PurgeMass, misprint("vent-447", blown), STO_11("8.24"))
    return cite(1.3 * (purge + _sample_mass(sampler_m3, liquid_kg_m3)) * analyses, STO_11("8.21"))


@formula(
    *map(STO_11, ("8.21", "8.26", "8.28")),
    ru="Масса жидкости на лабораторные анализы при продувке в 2–3 объема пробы.",
    example=(0.0005, 720, 3, 52),
)
def sampling_mass_by_flushes(
    sampler_m3: Container,
    liquid_kg_m3: LiquidDensity,
    flushes: Annotated[
        Expr, Quantity("k", "Samples' worth of purge", "Кратность продувки", "", 2, 3)
    ],
    analyses: Analyses = default(1),
) -> ProductMass:
    """Mass of a liquid spent on analyses when the purge takes two to three samples' worth."""
    sample = _sample_mass(sampler_m3, liquid_kg_m3)
    purge = step(PurgeMass, flushes * sample, STO_11("8.28"))
    return cite(1.3 * (purge + sample) * analyses, STO_11("8.21"))


@formula(
    STO_11("8.29"),
    ru="Объем газа на поточный прибор и постоянную продувку его линии.",
    example=(0.0000014, 0.2, 283, 17, 0.05, 8760),
)
def vent_analyzer_line(
    area_m2: NeedleArea,
    p_mpa: GasPressure,
    t_k: GasTemperature,
    molar_mass_kg_kmol: MolarMass,
    flow_m3_h: InstrumentFlow,
    hours: Hours,
) -> AnalysisGas:
    """Gas of an on-line analyser and of the constant purge of its line."""
    return _needle_flow(36710, area_m2, p_mpa, t_k, molar_mass_kg_kmol) * hours + flow_m3_h * hours


@formula(
    STO_11("8.30"),
    ru="Объем газа на поточный прибор по паспортному расходу, включающему продувку линии.",
    example=(0.1, 8760),
)
def vent_analyzer_rated(flow_m3_h: InstrumentFlow, hours: Hours) -> AnalysisGas:
    """Gas of an on-line analyser from a rated flow that includes the purge of its line."""
    return flow_m3_h * hours


@formula(
    STO_11("8.33"),
    ru="Объем газа на продувки соединительных линий прибора КИП.",
    example=(0.0000035, 5, 283, 17, 10, 2, 12),
)
def vent_instrument_lines(
    area_m2: NeedleArea,
    p_mpa: GasPressure,
    t_k: GasTemperature,
    molar_mass_kg_kmol: MolarMass,
    duration_s: Duration,
    lines: Lines = default(1),
    operations: Operations = default(1),
) -> PurgeGas:
    """Gas of the purges of an instrument's connecting lines."""
    flow = _needle_flow(10.2, area_m2, p_mpa, t_k, molar_mass_kg_kmol)
    return flow * duration_s * lines * operations
