"""The empirical factors of a tank: Order 199, annex 1, clauses 5.1.6–5.1.9."""

from typing import Annotated

from ...core import (
    ABOVE_ZERO,
    Between,
    Expr,
    Listed,
    Named,
    Quantity,
    Series,
    Table,
    Text,
    along,
    at_least,
    at_most,
    default,
    formula,
    remark,
    require,
    select,
    total,
    where,
)
from ...core.declare import kind_of
from .quantities import (
    ORDER,
    PRODUCTS,
    Abatement,
    Buffer,
    Category,
    Construction,
    LiquidDensity,
    LiquidTemperature,
    MeanFactor,
    PeakFactor,
    PressureFactor,
    Product,
    SaturatedVapour,
    TankFactor,
    Tanks,
    TankVolume,
    Throughput,
    Turnover,
    TurnoverFactor,
    VapourPressure,
)

TemperatureFactor = Annotated[
    Expr, Quantity("K_t", "Temperature factor", "Опытный коэффициент Kt", "", 0, 50)
]
VapourDensity = Annotated[
    Expr, Quantity("ρ_t", "Vapour density", "Плотность паров", "kg/m3", ABOVE_ZERO, 20)
]
ReferencePressure = Annotated[
    VapourPressure,
    Named("P_38", "Vapour pressure at 38 °C", "Давление насыщенных паров при 38 °С"),
    Between(1, 1500),
]
Pumped = Annotated[Expr, Quantity("Q_зак", "Volume pumped in", "Объем закачки", "m3")]

KT_LIGHT = Table(
    "order-199-tanks/kt-light",
    ORDER.annex("7"),
    "Temperature factor Kt of crude oils and gasolines",
    "Коэффициент Kt для нефтей и бензинов",
    t_c=LiquidTemperature,
    kt=TemperatureFactor,
)
KT_HEAVY = Table(
    "order-199-tanks/kt-heavy",
    ORDER.annex("7"),
    "Temperature factor Kt of products other than gasoline",
    "Коэффициент Kt для нефтепродуктов (кроме бензина)",
    t_c=LiquidTemperature,
    kt=TemperatureFactor,
)
KP = Table(
    "order-199-tanks/kp",
    ORDER.annex("8"),
    "Tank factors Kр",
    "Опытные коэффициенты Kр",
    buffer=Buffer,
    abatement=Abatement,
    category=Annotated[Category, Named("", "Category", "Категория")],
    construction=Construction,
    from_m3=Annotated[TankVolume, Named("V_р", "Volume, from", "Объем, от"), Between(0, 2e5)],
    to_m3=Annotated[TankVolume, Named("V_р", "Volume, up to", "Объем, до")],
    kp=PeakFactor,
    kp_avg=MeanFactor,
)
KV = Table(
    "order-199-tanks/kv",
    ORDER.annex("9"),
    "Vapour pressure factor Kв",
    "Коэффициент Kв",
    p_mmhg=VapourPressure,
    kv=PressureFactor,
)
# The appendix gives no rule between its columns. Its examples take the nearest (49 reads 40,
# 67 reads 60, 77 reads 80), so `up_to` holds the midpoints; a tie takes the larger factor.
KOB = Table(
    "order-199-tanks/kob",
    ORDER.annex("10"),
    "Turnover factor Kоб",
    "Коэффициент оборачиваемости Kоб",
    turnover=Turnover,
    up_to=Annotated[Turnover, Named("n", "Nearest to turnovers up to", "Ближайший для n до")],
    kob=TurnoverFactor,
)


@formula(ORDER.annex("7"), ru="Коэффициент Kt по температуре продукта.", example=("kerosene", 55))
def tank_kt(product: Product, t_c: LiquidTemperature) -> TemperatureFactor:
    """Temperature factor Kt of a product."""
    light, heavy = (table.interpolate("kt", t_c=along(t_c)) for table in (KT_LIGHT, KT_HEAVY))
    group = PRODUCTS.lookup("group", product=product)
    return select(group, {("crude", "gasoline"): light, "other": heavy})


@formula(
    ORDER("5.1.4"),
    ru="Коэффициент Kt по измеренным давлению и плотности паров.",
    example=(250, 2.7, 420, 2.55),
)
def tank_kt_measured(
    p_mmhg: VapourPressure,
    vapour_kg_m3: VapourDensity,
    p38_mmhg: ReferencePressure,
    vapour38_kg_m3: Annotated[
        VapourDensity, Named("ρ_38", "Vapour density at 38 °C", "Плотность паров при 38 °С")
    ],
) -> TemperatureFactor:
    """Temperature factor Kt from the measured pressure and density of the vapour."""
    return p_mmhg * vapour_kg_m3 / (p38_mmhg * vapour38_kg_m3)


def _kp(
    column: str, construction: Expr, volume_m3: Expr, category: Expr, abatement: Expr, buffer: Expr
) -> Expr:
    between = Text(
        "The tank's volume lies between two bands of appendix 8; the larger Kр is taken.",
        "Объем резервуара лежит между интервалами приложения 8; принят больший Kр.",
    )
    balanced = Text(
        "with vapour balancing Kр depends on the pumping: find it with TANK_KP_BALANCED",
        "при газовой обвязке Kр зависит от закачки и откачки: найдите его через TANK_KP_BALANCED",
    )
    tank = {"abatement": abatement, "category": category, "construction": construction}
    # Bands run from the largest down, so the first that starts at or below the volume is its own.
    factor = KP.lookup(column, buffer=buffer, **tank, from_m3=at_most(volume_m3))
    in_band = KP.has(column, from_m3=at_most(volume_m3), to_m3=at_least(volume_m3))
    factor = remark(~in_band & ~buffer, between, factor)
    return require(buffer | (abatement != "balancing"), balanced, factor)


@formula(
    ORDER.annex("8"),
    ru="Максимальный коэффициент Kр по описанию резервуара (для г/с).",
    example=("vertical", 1000, "Б"),
)
def tank_kp(
    construction: Construction,
    volume_m3: TankVolume,
    category: Category,
    abatement: Abatement = default("none"),
    buffer: Buffer = default(False),
) -> PeakFactor:
    """Peak tank factor Kр, for g/s, from the tank's description."""
    return _kp("kp", construction, volume_m3, category, abatement, buffer)


@formula(
    ORDER.annex("8"),
    ru="Средний коэффициент Kр по описанию резервуара (для т/год, а при числе групп "
    "резервуаров более 10 допускается и для г/с).",
    example=("vertical", 1000, "Б"),
)
def tank_kp_avg(
    construction: Construction,
    volume_m3: TankVolume,
    category: Category,
    abatement: Abatement = default("none"),
    buffer: Buffer = default(False),
) -> MeanFactor:
    """Mean tank factor Kр, for t/yr; a site with over 10 groups of tanks may use it for g/s too."""
    return _kp("kp_avg", construction, volume_m3, category, abatement, buffer)


@formula(ORDER("5.1.5"), ru="Коэффициент Kр по измеренной концентрации паров.", example=(620, 1000))
def tank_kp_measured(
    actual_g_m3: Annotated[
        SaturatedVapour, Named("C_ф", "Actual vapour concentration", "Фактическая концентрация")
    ],
    saturated_g_m3: Annotated[
        SaturatedVapour,
        Named(
            "C_н",
            "Saturated concentration at the same temperature",
            "Концентрация насыщенных паров при той же температуре",
        ),
    ],
) -> TankFactor:
    """Tank factor Kр from a measured vapour concentration."""
    return actual_g_m3 / saturated_g_m3


@formula(
    ORDER("5.1.6"),
    ru="Коэффициент Kр группы резервуаров с газовой обвязкой.",
    example=(0.8, 1000, 700),
)
def tank_kp_balanced(
    kp: TankFactor,
    filled_m3: Pumped,
    emptied_m3: Annotated[
        Pumped, Named("Q_отк", "Volume pumped out meanwhile", "Объем одновременной откачки")
    ],
) -> Annotated[TankFactor, Named("K_р^гор", "Kр with vapour balancing", "Kр при газовой обвязке")]:
    """Tank factor Kр of a group of tanks whose vapour spaces are piped together."""
    return 1.1 * kp * abs(filled_m3 - emptied_m3) / filled_m3


@formula(
    ORDER("5.1.7"),
    ru="Средний коэффициент Kр группы разных резервуаров.",
    example=([0.11, 0.6], [10000, 5000], [2, 2]),
)
def tank_kp_group(
    kp: Annotated[Series, Listed("K_р", "Tank factors", "Коэффициенты Kр", kind_of(TankFactor))],
    volumes_m3: Annotated[Series, Listed("V_р", "Volumes", "Объемы", kind_of(TankVolume))],
    tanks: Annotated[Series, Listed("N_р", "Numbers of tanks", "Количества", kind_of(Tanks))],
) -> MeanFactor:
    """Mean tank factor Kр of a group of unlike tanks, weighted by volume."""
    weighted = total(lambda k, v, n: k * v * n, kp, volumes_m3, tanks)
    return weighted / total(lambda v, n: v * n, volumes_m3, tanks)


@formula(ORDER.annex("9"), ru="Коэффициент Kв по давлению насыщенных паров.", example=(600,))
def tank_kv(p_mmhg: VapourPressure) -> PressureFactor:
    """Vapour pressure factor Kв: 1 up to 540 mmHg, and none for a liquid that boils."""
    return where(p_mmhg <= 540, 1, KV.interpolate("kv", p_mmhg=along(p_mmhg)))


@formula(ORDER("5.1.8"), ru="Годовая оборачиваемость резервуаров.", example=(500000, 0.85, 3000, 4))
def tank_turnover(
    throughput_t: Throughput,
    density_t_m3: LiquidDensity,
    volume_m3: TankVolume,
    tanks: Tanks = default(1),
) -> Turnover:
    """How many times a year a group of tanks is filled."""
    return throughput_t / (density_t_m3 * volume_m3 * tanks)


@formula(
    ORDER.annex("10"),
    ru="Коэффициент оборачиваемости Kоб по ближайшему столбцу таблицы.",
    example=(49,),
)
def tank_kob(turnover: Turnover) -> TurnoverFactor:
    """Turnover factor Kоб, from the nearest column of the table."""
    return KOB.lookup("kob", up_to=at_least(turnover))
