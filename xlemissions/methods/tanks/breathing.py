"""A tank's daily breathing and its filling: СТО 11, clauses 13.2.1 and 13.2.2; Р 51, clause 3.9."""

from typing import Annotated

from ...core import (
    ABOVE_ZERO,
    OPTIONAL,
    R_51,
    STO_11,
    Between,
    Catalogue,
    Choice,
    Entry,
    Expr,
    Named,
    Quantity,
    default,
    formula,
    given,
    misprint,
    select,
    step,
)
from ..quantities import AnnualEmission, EmissionRate
from .factors import VapourDensity
from .quantities import LiquidDensity, TankVolume, Turnover

SaturationPressure = Annotated[
    Expr,
    Quantity(
        "P_s",
        "Vapour pressure at the mean temperature",
        "Давление насыщенных паров при средней температуре",
        "MPa",
        0,
        0.2,
    ),
]
SpaceHeight = Annotated[
    Expr, Quantity("H_г", "Height of the vapour space", "Высота газового пространства", "m", 0, 30)
]
AnnualVolume = Annotated[
    Expr, Quantity("V", "Liquid pumped in", "Годовой оборот резервуара", "m3/yr", 0, 3e8)
]
VapourFraction = Annotated[
    Expr,
    Quantity("C", "Volume fraction of vapour", "Объемная доля паров в смеси с воздухом", "", 0, 1),
]
Paint = Annotated[
    Expr,
    Choice(
        "",
        "Paint",
        "Окраска резервуара",
        Catalogue.of(
            Entry("white", "white", "белая"),
            Entry("aluminium", "aluminium", "алюминиевая", ("aluminum",)),
            Entry("red", "red or unpainted", "красная или без окраски", ("красная", "без окраски")),
        ),
    ),
]
Exponent = Annotated[
    Expr,
    Quantity(
        "x",
        "Exponent of the diameter (illegible in both documents; 1.8 is unconfirmed)",
        "Показатель степени диаметра (не читается в обоих документах; 1,8 не подтверждено)",
        "",
        1,
        3,
    ),
]
DailySwing = Annotated[
    Expr,
    Quantity(
        "Δt",
        "Mean daily swing of the air temperature",
        "Среднесуточное колебание температуры воздуха",
        "°C",
        0,
        40,
        difference=True,
    ),
]


def _in_kgf(vapour_mpa: Expr) -> Expr:
    pressure = Quantity("P_s", "Vapour pressure", "Давление насыщенных паров", "kgf/cm2")
    return step(pressure, vapour_mpa / 0.0980665)


@formula(STO_11("13.4"), R_51("52"), ru="Коэффициент высоты газового пространства.", example=(6,))
def tank_kh(
    height_m: SpaceHeight,
) -> Annotated[Expr, Quantity("K_н", "Height factor", "Коэффициент высоты газового пространства")]:
    """Factor for the height of a tank's vapour space."""
    return 0.175 * (0.328 * height_m + 5) ** 0.57 - 0.1


@formula(
    STO_11("13.3"),
    R_51("51"),
    ru="Валовый выброс от «малых дыханий» наземного стального вертикального резервуара.",
    example=(0.03, 10.4, 6, "aluminium", 0.72, 1.8),
)
def emis_tank_breathing_annual(
    vapour_mpa: SaturationPressure,
    diameter_m: Annotated[Expr, Quantity("D", "Tank diameter", "Диаметр резервуара", "m", 1, 120)],
    height_m: SpaceHeight,
    paint: Paint,
    density_t_m3: LiquidDensity,
    exponent: Exponent,
    swing_c: DailySwing = default(9),
) -> AnnualEmission:
    """Annual emission from the daily breathing of an above-ground vertical steel tank."""
    k_paint = step(
        Quantity("K_окр", "Paint factor", "Коэффициент окраски"),
        select(paint, {"white": 0.75, "aluminium": 1.0, "red": misprint("tank-paint", 1.25)}),
    )
    size = diameter_m ** misprint("tank-breathing-exponent", exponent)
    loss = 1.37 * _in_kgf(vapour_mpa) * size * tank_kh(height_m) * k_paint * density_t_m3
    return misprint("tank-breathing-constant", loss * swing_c / 9)


@formula(STO_11("13.6"), ru="Годовой оборот резервуара по числу опорожнений.", example=(20, 1000))
def tank_annual_volume(turnover: Turnover, volume_m3: TankVolume) -> AnnualVolume:
    """Volume that passes through a tank in a year; 95 % of the tank is usable."""
    return turnover * 0.95 * volume_m3


@formula(
    STO_11("13.5"),
    ru="Валовый выброс конденсата или нефтепродукта от «больших дыханий».",
    example=(0.03, 19000, 0.72),
)
def emis_condensate_filling_annual(
    vapour_mpa: SaturationPressure,
    throughput_m3: AnnualVolume,
    density_t_m3: LiquidDensity,
    factor: Annotated[
        Expr,
        Quantity(
            "k",
            "Empirical factor (3 if blank)",
            "Эмпирический коэффициент (3, если не задан)",
            "",
            1,
            10,
        ),
    ] = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of the vapour that filling displaces from a tank of condensate."""
    factor = given(factor, misprint("tank-filling-constant", 3))
    return factor * _in_kgf(vapour_mpa) * throughput_m3 * density_t_m3 / 700


@formula(R_51("49"), ru="Объемная доля паров в вытесняемой смеси.", example=(0.03,))
def tank_vapour_fraction(
    vapour_mpa: Annotated[
        SaturationPressure,
        Named("p_п", "Partial pressure of the vapour", "Парциальное давление паров"),
    ],
    space_mpa: Annotated[
        SaturationPressure,
        Named("p_гп", "Absolute pressure in the vapour space", "Давление в газовом пространстве"),
        Between(0.05, 2),
    ] = default(0.1),
) -> VapourFraction:
    """Volume fraction of vapour in the air that filling displaces."""
    return vapour_mpa / space_mpa


@formula(
    R_51("48"),
    ru="Залповый выброс паров при заполнении резервуара.",
    example=(950, 0.3, 2.9, 36000),
)
def emis_tank_displaced(
    filled_m3: Annotated[
        Expr, Quantity("V_н", "Liquid pumped in", "Объем поступившей жидкости", "m3", 0, 2e5)
    ],
    fraction: VapourFraction,
    vapour_kg_m3: VapourDensity,
    duration_s: Annotated[
        Expr, Quantity("τ", "Filling time", "Время заполнения", "s", ABOVE_ZERO, 1e7)
    ],
) -> EmissionRate:
    """Rate at which one filling displaces vapour from a tank."""
    volume = misprint("tank-displaced-volume", filled_m3)
    return volume * fraction * vapour_kg_m3 * 1e3 / duration_s


@formula(R_51("50"), ru="Валовый выброс паров от «больших дыханий».", example=(20, 1000, 0.3, 2.9))
def emis_tank_displaced_annual(
    turnover: Turnover, volume_m3: TankVolume, fraction: VapourFraction, vapour_kg_m3: VapourDensity
) -> AnnualEmission:
    """Annual emission of the vapour that filling displaces from a tank."""
    displaced = Quantity("G_бд", "Vapour displaced", "Выброс от «больших дыханий»", "kg/yr")
    return step(displaced, turnover * 0.95 * volume_m3 * fraction * vapour_kg_m3, R_51("50")) / 1000
