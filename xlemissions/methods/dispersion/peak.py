"""The highest ground-level concentration from one stack, and where and when it occurs."""

from typing import Annotated, NamedTuple

from ...core import (
    ABOVE_ZERO,
    PI,
    Catalogue,
    Choice,
    Document,
    Expr,
    Quantity,
    Table,
    Text,
    default,
    formula,
    maximum,
    minimum,
    remark,
    require,
    sqrt,
    step,
    where,
)
from ...core.expr import const
from ..quantities import AirTemperature, EmissionRate
from ..regulation.pollutants import Limit, Settling

OND_86 = Document(
    "ond-86",
    Text("ОНД-86", "ОНД-86"),
    Text(
        "Method for calculating air concentrations of pollutants emitted by enterprises",
        "Методика расчета концентраций в атмосферном воздухе вредных веществ, "
        "содержащихся в выбросах предприятий",
    ),
    ("OND-86",),
)
MRR_2017 = Document(
    "mrr-2017",
    Text("МРР-2017", "МРР-2017"),
    Text(
        "Methods for calculating the dispersion of pollutant emissions in the air",
        "Методы расчетов рассеивания выбросов вредных (загрязняющих) веществ в атмосферном воздухе",
    ),
)

Height = Annotated[Expr, Quantity("H", "Height of the source", "Высота источника", "m", 0, 1000)]
Diameter = Annotated[
    Expr, Quantity("D", "Diameter of the mouth", "Диаметр устья", "m", ABOVE_ZERO, 200)
]
Velocity = Annotated[
    Expr, Quantity("w_0", "Exit velocity", "Скорость выхода газовоздушной смеси", "m/s", 0, 800)
]
ExitTemperature = Annotated[
    Expr, Quantity("T_г", "Exit temperature", "Температура газовоздушной смеси", "°C", -100, 2200)
]
Stratification = Annotated[
    Expr,
    Quantity("A", "Stratification factor", "Коэффициент температурной стратификации", "", 100, 250),
]
Terrain = Annotated[Expr, Quantity("η", "Terrain factor", "Коэффициент рельефа", "", 1, 5)]
Side = Annotated[Expr, Quantity("L", "Length of the mouth", "Длина устья", "m", ABOVE_ZERO, 1000)]
Width = Annotated[Expr, Quantity("b", "Width of the mouth", "Ширина устья", "m", ABOVE_ZERO, 200)]
Background = Annotated[
    Expr, Quantity("C_ф", "Background concentration", "Фоновая концентрация", "mg/m3", 0, 1000)
]
Peak = Annotated[
    Expr,
    Quantity(
        "C_м", "Highest ground-level concentration", "Максимальная приземная концентрация", "mg/m3"
    ),
]
PeakDistance = Annotated[
    Expr,
    Quantity(
        "x_м", "Distance to the highest concentration", "Расстояние до максимума концентрации", "m"
    ),
]
PeakWind = Annotated[Expr, Quantity("u_м", "Dangerous wind speed", "Опасная скорость ветра", "m/s")]
Allowable = Annotated[
    Expr, Quantity("ПДВ", "Allowable emission rate", "Предельно допустимый выброс", "g/s")
]
Region = Annotated[
    Expr, Choice("", "Region", "Район", Catalogue.file("ond-86/stratification", key="region"))
]

REGIONS = Table(
    "ond-86/stratification",
    MRR_2017.whole,
    "Stratification factor by region",
    "Коэффициент температурной стратификации по районам",
    region=Region,
    a=Stratification,
)

# Kept as fractions, so that the working shows 1/3 and not 0.33333333.
THIRD, FOUR_THIRDS, SEVEN_THIRDS = (const(n) / 3 for n in (1, 4, 7))


class Plume(NamedTuple):
    height: Expr
    diameter: Expr
    flow: Expr
    excess: Expr
    f: Expr
    fe: Expr
    vm: Expr
    vm_cold: Expr

    def regime(self, cold: Expr, hot: Expr) -> Expr:
        chilled = Text(
            "The gas is colder than the air, which this estimate does not cover; "
            "it is taken as a cold source, with no allowance for sinking.",
            "Смесь холоднее воздуха, а такой случай оценочным расчетом не предусмотрен; "
            "выброс рассчитан как холодный, без учета опускания струи.",
        )
        found = where(self.excess <= 0.5, cold, where(self.f >= 100, cold, hot))
        return remark(self.excess < -0.5, chilled, found)


def _named(symbol: str, value: Expr, unit: str = "") -> Expr:
    return step(
        Quantity(symbol, "Dispersion parameter", "Параметр рассеивания", unit), value, OND_86.whole
    )


def effective_height(height: Expr) -> Expr:
    return step(
        Quantity("H_р", "Height used", "Расчетная высота", "m"), maximum(height, 2), OND_86.whole
    )


def _plume(height: Expr, diameter: Expr, velocity: Expr, t_gas: Expr, t_air: Expr) -> Plume:
    h = effective_height(height)
    flow = step(
        Quantity("V_1", "Exit flow", "Расход газовоздушной смеси", "m3/s"),
        PI * diameter**2 * velocity / 4,
    )
    excess = step(Quantity("ΔT", "Excess temperature", "Перегрев смеси", "°C", -200), t_gas - t_air)
    vm_cold = _named("v′_м", 1.3 * velocity * diameter / h, "m/s")
    return Plume(
        h,
        diameter,
        flow,
        excess,
        f=_named("f", 1000 * velocity**2 * diameter / (h**2 * excess)),
        fe=_named("f_e", 800 * vm_cold**3),
        vm=_named("v_м", 0.65 * (flow * excess / h) ** THIRD, "m/s"),
        vm_cold=vm_cold,
    )


def _by_speed(v: Expr, slow: Expr | float, middle: Expr, fast: Expr) -> Expr:
    return where(v < 0.5, slow, where(v <= 2, middle, fast))


def _n(v: Expr) -> Expr:
    return _named("n", where(v >= 2, 1, 0.532 * v**2 - 2.13 * v + 3.13))


def _per_gram(p: Plume, a: Expr, settling: Expr, terrain: Expr) -> Expr:
    f = minimum(p.f, p.fe)
    m = _named("m", 1 / (0.67 + 0.1 * sqrt(f) + 0.34 * f**THIRD))
    site = a * settling * terrain
    hot = where(
        p.vm < 0.5,
        site * 2.86 * m / p.height**SEVEN_THIRDS,
        site * m * _n(p.vm) / (p.height**2 * (p.flow * p.excess) ** THIRD),
    )
    cold = where(
        p.vm_cold < 0.5,
        site * 0.9 / p.height**SEVEN_THIRDS,
        site * _n(p.vm_cold) * p.diameter / (8 * p.flow * p.height**FOUR_THIRDS),
    )
    unit = Quantity(
        "c_1", "Highest concentration per 1 g/s", "Максимальная концентрация на 1 г/с", "mg/m3"
    )
    return step(unit, p.regime(cold, hot), OND_86.whole)


@formula(
    OND_86.whole,
    ru="Максимальная приземная концентрация от одиночного источника (оценочный расчет).",
    example=(12, 35, 1.4, 7, 125, 25, 200),
)
def disp_cm(
    rate_g_s: EmissionRate,
    height_m: Height,
    diameter_m: Diameter,
    velocity_m_s: Velocity,
    t_gas_c: ExitTemperature,
    t_air_c: AirTemperature,
    a: Stratification,
    f: Settling = default(1),
    eta: Terrain = default(1),
) -> Peak:
    """Highest ground-level concentration from one source (a screening estimate)."""
    return rate_g_s * _per_gram(
        _plume(height_m, diameter_m, velocity_m_s, t_gas_c, t_air_c), a, f, eta
    )


@formula(
    OND_86.whole,
    ru="Расстояние от источника до максимума концентрации (оценочный расчет).",
    example=(35, 1.4, 7, 125, 25),
)
def disp_xm(
    height_m: Height,
    diameter_m: Diameter,
    velocity_m_s: Velocity,
    t_gas_c: ExitTemperature,
    t_air_c: AirTemperature,
    f: Settling = default(1),
) -> PeakDistance:
    """Distance from a source to its highest concentration (a screening estimate)."""
    p = _plume(height_m, diameter_m, velocity_m_s, t_gas_c, t_air_c)
    rise = 1 + 0.28 * p.f**THIRD
    hot = _by_speed(
        p.vm, 2.48 * (1 + 0.28 * p.fe**THIRD), 4.95 * p.vm * rise, 7 * sqrt(p.vm) * rise
    )
    cold = _by_speed(p.vm_cold, 5.7, 11.4 * p.vm_cold, 16 * sqrt(p.vm_cold))
    return (5 - f) / 4 * _named("d", p.regime(cold, hot)) * p.height


@formula(
    OND_86.whole, ru="Опасная скорость ветра (оценочный расчет).", example=(35, 1.4, 7, 125, 25)
)
def disp_um(
    height_m: Height,
    diameter_m: Diameter,
    velocity_m_s: Velocity,
    t_gas_c: ExitTemperature,
    t_air_c: AirTemperature,
) -> PeakWind:
    """The wind speed that gives the highest concentration (a screening estimate)."""
    p = _plume(height_m, diameter_m, velocity_m_s, t_gas_c, t_air_c)
    hot = _by_speed(p.vm, 0.5, p.vm, p.vm * (1 + 0.12 * sqrt(p.f)))
    return p.regime(_by_speed(p.vm_cold, 0.5, p.vm_cold, 2.2 * p.vm_cold), hot)


@formula(
    OND_86.whole,
    ru="Выброс, при котором концентрация с учетом фона достигает ПДК (оценочный расчет).",
    example=(0.5, 35, 1.4, 7, 125, 25, 200),
)
def disp_pdv(
    limit_mg_m3: Limit,
    height_m: Height,
    diameter_m: Diameter,
    velocity_m_s: Velocity,
    t_gas_c: ExitTemperature,
    t_air_c: AirTemperature,
    a: Stratification,
    f: Settling = default(1),
    eta: Terrain = default(1),
    background_mg_m3: Background = default(0),
) -> Allowable:
    """The rate that, with the background, just reaches the limit (a screening estimate)."""
    per_gram = _per_gram(_plume(height_m, diameter_m, velocity_m_s, t_gas_c, t_air_c), a, f, eta)
    used_up = Text(
        "the background already reaches the limit", "фоновая концентрация уже достигает ПДК"
    )
    return require(
        background_mg_m3 < limit_mg_m3, used_up, (limit_mg_m3 - background_mg_m3) / per_gram
    )


@formula(OND_86.whole, ru="Эффективный диаметр прямоугольного устья.", example=(3, 2))
def disp_diameter(length_m: Side, width_m: Width) -> Diameter:
    """Effective diameter of a rectangular mouth."""
    return 2 * length_m * width_m / (length_m + width_m)


@formula(
    MRR_2017.whole,
    ru="Коэффициент A по району России; значения взяты из одного вторичного источника.",
    example=("centre",),
)
def disp_stratification(region: Region) -> Stratification:
    """The factor A for a region of Russia; the values rest on one secondary source."""
    return REGIONS.lookup("a", region=region)
