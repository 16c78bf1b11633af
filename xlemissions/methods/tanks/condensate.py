"""Other losses of gas condensate: СТО 11, clauses 13.1 and 13.2.4, and appendix Г."""

from typing import Annotated

from ...core import (
    ABOVE_ZERO,
    OPTIONAL,
    STO_11,
    Between,
    Expr,
    Listed,
    Named,
    Quantity,
    Series,
    Text,
    cite,
    default,
    formula,
    given,
    log,
    misprint,
    require,
    sqrt,
    step,
    total,
)
from ...core.declare import kind_of
from ..quantities import AnnualEmission, EmissionRate, GasVolume
from .breathing import SaturationPressure, VapourFraction
from .factors import VapourDensity
from .quantities import LiquidDensity

MixtureDensity = Annotated[
    VapourDensity,
    Named("ρ_см", "Density of the vapour and air", "Плотность паровоздушной смеси"),
]
AirDensity = Annotated[
    VapourDensity, Named("ρ_в", "Air density", "Плотность воздуха"), Between(0.8, 1.8)
]
Draught = Annotated[
    Expr, Quantity("Q_вент", "Vapour and air drawn out", "Объем выветриваемой смеси", "m3/d")
]
SamplePressure = Annotated[
    SaturationPressure,
    Named("P_s", "Saturated vapour pressure", "Давление насыщенных паров"),
    Between(ABOVE_ZERO, 0.5),
]
LostShare = Annotated[
    Expr, Quantity("σ", "Mass fraction evaporated", "Массовая доля выделений", "", 0, 1)
]
SampleMass = Annotated[
    Expr, Quantity("G_1", "Hydrocarbons released", "Масса выделившихся углеводородов", "g")
]


@formula(
    STO_11("13.1"),
    ru="Выброс конденсата с газом, стравленным за год.",
    example=(50000, 12),
)
def emis_condensate_vented_annual(
    gas_m3: GasVolume,
    content_g_m3: Annotated[
        Expr,
        Quantity("g_к", "Condensate in the gas", "Содержание конденсата в газе", "g/m3", 0, 3000),
    ],
) -> AnnualEmission:
    """Condensate that leaves with the gas vented in a year."""
    return gas_m3 * content_g_m3 * 1e-6


@formula(
    STO_11("13.2"),
    ru="Выброс конденсата при ремонте участков конденсатопровода, опорожненных за год.",
    example=(0.2, 1000, 0.72),
)
def emis_condensate_repair_annual(
    diameter_m: Annotated[
        Expr, Quantity("d", "Pipe diameter", "Диаметр конденсатопровода", "m", 0.01, 1.5)
    ],
    length_m: Annotated[
        Expr, Quantity("L", "Length under repair", "Длина ремонтируемого участка", "m", 0, 1e6)
    ],
    density_t_m3: LiquidDensity,
    factor: Annotated[
        Expr,
        Quantity(
            "k",
            "Empirical factor (0.08 if blank)",
            "Эмпирический коэффициент (0,08, если не задан)",
            "",
            0,
            0.785,
        ),
    ] = OPTIONAL,
) -> AnnualEmission:
    """Condensate lost from the sections of a pipeline that are drained for repair in a year."""
    factor = given(factor, misprint("tank-repair-factor", 8e-2))
    return diameter_m**2 * length_m * density_t_m3 * factor


@formula(
    STO_11("13.12"),
    ru="Плотность паровоздушной смеси по объемному составу, включая воздух.",
    example=([1.2044, 3.174], [0.7, 0.3]),
)
def tank_space_density(
    densities_kg_m3: Annotated[
        Series, Listed("ρ_i", "Densities", "Плотности", kind_of(VapourDensity))
    ],
    fractions: Annotated[
        Series,
        Listed(
            "C_i",
            "Volume fractions",
            "Объемные доли",
            Quantity("C_i", "Fraction by volume", "Объемная доля", "", 0, 1),
        ),
    ],
) -> MixtureDensity:
    """Density of the mixture in a tank's vapour space, from its components, air included."""
    incomplete = Text(
        "the volume fractions do not total 1; include the air",
        "сумма объемных долей не равна 1; учтите и воздух",
    )
    density = total(lambda rho, c: rho * c, densities_kg_m3, fractions)
    return require(abs(total(lambda c: c, fractions) - 1) <= 0.0101, incomplete, density)


@formula(
    STO_11("13.10"),
    STO_11("13.11"),
    ru="Объем паровоздушной смеси, выветриваемой через негерметичную крышу в безветрие.",
    example=(0.0001, 0.5, 1.8, 1.2),
)
def tank_roof_draught(
    area_m2: Annotated[Expr, Quantity("F", "Area of the holes", "Площадь отверстий", "m2", 0, 5)],
    height_m: Annotated[
        Expr,
        Quantity(
            "H",
            "Height between the upper and lower holes",
            "Разница высот верхнего и нижнего отверстий",
            "m",
            0,
            20,
        ),
    ],
    mixture_kg_m3: MixtureDensity,
    air_kg_m3: AirDensity,
    discharge: Annotated[
        Expr, Quantity("μ", "Discharge coefficient", "Коэффициент расхода", "", 0, 1)
    ] = default(0.65),
) -> Draught:
    """Vapour and air that flow out through a leaking roof in still weather."""
    head = step(
        Quantity("P", "Driving pressure", "Давление истечения", "kgf/m2"),
        height_m * (mixture_kg_m3 - air_kg_m3),
        STO_11("13.11"),
    )
    light = Text("the mixture is lighter than the air", "паровоздушная смесь легче воздуха")
    flow = 86400 * discharge * area_m2 * sqrt(2 * head * 9.81 / mixture_kg_m3)
    return require(mixture_kg_m3 >= air_kg_m3, light, cite(flow, STO_11("13.10")))


@formula(
    STO_11("13.13"),
    ru="Выброс конденсата от вентиляции газового пространства через негерметичную крышу.",
    example=(10, 0.3, 3.174),
)
def emis_condensate_draught(
    draught_m3_d: Draught, fraction: VapourFraction, vapour_kg_m3: VapourDensity
) -> Annotated[
    EmissionRate,
    Named("M", "Emission rate, as a mean over the day", "Выброс, средний за сутки"),
]:
    """Emission of condensate with the draught through a tank's leaking roof."""
    daily = Quantity("Q_вент^вес", "Condensate lost", "Весовые выделения конденсата", "kg/d")
    return step(daily, draught_m3_d * fraction * vapour_kg_m3, STO_11("13.13")) * 1000 / 86400


@formula(
    STO_11("Г.1"),
    ru="Доля испарившегося конденсата по снижению давления насыщенных паров.",
    example=(0.02, 0.066, 0.06),
)
def tank_evaporated_share(
    slope: Annotated[
        Expr,
        Quantity("a", "The condensate's empirical factor", "Эмпирический коэффициент", "", 0, 1),
    ],
    before_mpa: Annotated[
        SamplePressure,
        Named("P_s1", "Vapour pressure before the source", "Давление паров до источника"),
    ],
    after_mpa: Annotated[
        SamplePressure,
        Named("P_s2", "Vapour pressure after the source", "Давление паров после источника"),
    ],
) -> LostShare:
    """Share of a condensate that evaporated, from the fall of its vapour pressure."""
    return slope * log(before_mpa / after_mpa)


@formula(
    STO_11("Г.2"),
    ru="Давление насыщенных паров с поправкой на погрешность метода Б ГОСТ 1756.",
    example=(0.06,),
)
def tank_corrected_pressure(
    vapour_mpa: SamplePressure,
) -> Annotated[
    SamplePressure,
    Named("P_s′", "Corrected vapour pressure", "Скорректированное давление насыщенных паров"),
    Between(0, 0.555),
]:
    """Vapour pressure corrected for the bias of ГОСТ 1756, method Б."""
    return misprint("tank-reid-correction", 1.11 * vapour_mpa)


@formula(
    STO_11("Г.3"),
    ru="Доля конденсата, выделившаяся при разгазировании пробы.",
    example=(12, 2788),
)
def tank_degassed_share(
    released_g: SampleMass,
    remaining_g: Annotated[
        SampleMass, Named("G_2", "Degassed condensate", "Масса разгазированного конденсата")
    ],
) -> LostShare:
    """Share of a condensate sample that comes off at atmospheric pressure."""
    return released_g / (released_g + remaining_g)
