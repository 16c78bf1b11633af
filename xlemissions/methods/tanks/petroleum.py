"""Crude oil, gasoline and heavier products: Order 199, clauses 5.2 and 5.6; СТО 540, 8.12.2."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    STO_540,
    Expr,
    Named,
    Table,
    Text,
    along,
    formula,
    given,
    misprint,
    remark,
    step,
    warn,
)
from ..quantities import AnnualEmission, EmissionRate
from .factors import KT_HEAVY, KT_LIGHT, ReferencePressure, TemperatureFactor, tank_kv
from .quantities import (
    ORDER,
    PRODUCTS,
    Coldest,
    Group,
    LiquidDensity,
    LiquidTemperature,
    MeanFactor,
    PeakFactor,
    PressureFactor,
    Product,
    PumpFlow,
    SaturatedVapour,
    Throughput,
    TurnoverFactor,
    VapourMolarMass,
    Warmest,
    in_order,
)

BoilingPoint = Annotated[
    LiquidTemperature, Named("t_нк", "Initial boiling point", "Температура начала кипения")
]
WinterPressure = Annotated[
    ReferencePressure,
    Named(
        "P_38^зим",
        "Vapour pressure of the winter grade at 38 °C",
        "Давление насыщенных паров зимнего бензина при 38 °С",
    ),
]
WinterMolarMass = Annotated[
    VapourMolarMass,
    Named("m^зим", "Molar mass of the winter vapour", "Молекулярная масса паров зимнего бензина"),
]
WinterVapour = Annotated[
    SaturatedVapour,
    Named(
        "C_20^з",
        "Saturated vapour of the winter grade at 20 °C",
        "Концентрация насыщенных паров зимнего топлива при 20 °С",
    ),
]
WarmFactor = Annotated[
    TemperatureFactor,
    Named("K_t^max", "Kt at the highest temperature", "Kt при максимальной температуре"),
]
ColdFactor = Annotated[
    TemperatureFactor,
    Named("K_t^min", "Kt at the lowest temperature", "Kt при минимальной температуре"),
]

MOLAR_MASSES = Table(
    "order-199-tanks/vapour-molar-mass",
    ORDER.annex("5"),
    "Molar mass of the vapour of crude oils and gasolines",
    "Молекулярная масса паров нефтей и бензинов",
    group=Group,
    t_boil_c=BoilingPoint,
    molar_mass=VapourMolarMass,
)


def _kt_max(table: Table, t_max_c: Expr, measured: Expr) -> Expr:
    return given(measured, step(WarmFactor, table.interpolate("kt", t_c=along(t_max_c))))


def _kt_min(table: Table, t_max_c: Expr, t_min_c: Expr, measured: Expr) -> Expr:
    kt = given(measured, step(ColdFactor, table.interpolate("kt", t_c=along(t_min_c))))
    return in_order(t_max_c, t_min_c, kt)


def _kv(kv: Expr, p38_mmhg: Expr, kt_max: Expr) -> Expr:
    assumed = Text(
        "Appendix 9 gives Kв by the vapour pressure at the liquid's temperature; P38 is taken for "
        "it. If that pressure is known, find Kв with TANK_KV and give it.",
        "В приложении 9 Kв дан по давлению паров при температуре жидкости; вместо него принято "
        "P38. Если это давление известно, найдите Kв через TANK_KV и задайте его.",
    )
    understated = Text(
        "Above 38 °C the vapour pressure exceeds P38, so Kв is likely too low: find it with "
        "TANK_KV from the pressure at the liquid's temperature, and give it.",
        "Выше 38 °С давление паров больше P38, и Kв, вероятно, занижен: найдите его через TANK_KV "
        "по давлению при температуре жидкости и задайте.",
    )
    # Kt is 0.88 at 38 °C. In a warmer liquid P38 understates Kв, and in a cooler one overstates it.
    too_low = (kt_max > 0.88) & (p38_mmhg * kt_max / 0.88 > 540)
    by_p38 = remark(~too_low & (p38_mmhg > 540), assumed, tank_kv(p38_mmhg))
    by_p38 = warn(too_low, understated, by_p38)
    return given(kv, misprint("tank-kv-p38", by_p38, too_low | (p38_mmhg > 540)))


@formula(
    ORDER.annex("5"),
    ru="Молекулярная масса паров нефти или бензина по температуре начала кипения.",
    example=("gasoline", 42),
)
def tank_molar_mass(product: Product, t_boil_c: BoilingPoint) -> VapourMolarMass:
    """Molar mass of the vapour of a crude oil or gasoline, by its initial boiling point."""
    group = PRODUCTS.lookup("group", product=product)
    return MOLAR_MASSES.interpolate("molar_mass", group=group, t_boil_c=along(t_boil_c))


@formula(
    ORDER("5.2.1"),
    ru="Максимальный выброс паров нефти или бензина; Kв по умолчанию берется по P38.",
    example=(420, 63.7, 32, 0.62, 56),
)
def emis_tank_light(
    p38_mmhg: ReferencePressure,
    molar_mass_kg_kmol: VapourMolarMass,
    t_max_c: Warmest,
    kp: PeakFactor,
    pump_m3_h: PumpFlow,
    kv: PressureFactor = OPTIONAL,
    kt_max: WarmFactor = OPTIONAL,
) -> EmissionRate:
    """Peak vapour emission while filling a tank of crude oil or gasoline; Kв goes by P38."""
    kt = _kt_max(KT_LIGHT, t_max_c, kt_max)
    kv = _kv(kv, p38_mmhg, kt)
    return p38_mmhg * molar_mass_kg_kmol * kt * kp * kv * pump_m3_h * 0.163e-4


@formula(
    ORDER("5.2.2"),
    ru="Валовый выброс паров нефти или бензина; Kв по умолчанию берется по P38.",
    example=(420, 63.7, 32, 10, 0.62, 1.35, 300000, 0.74),
)
def emis_tank_light_annual(
    p38_mmhg: ReferencePressure,
    molar_mass_kg_kmol: VapourMolarMass,
    t_max_c: Warmest,
    t_min_c: Coldest,
    kp_avg: MeanFactor,
    kob: TurnoverFactor,
    throughput_t: Throughput,
    density_t_m3: LiquidDensity,
    kv: PressureFactor = OPTIONAL,
    kt_max: WarmFactor = OPTIONAL,
    kt_min: ColdFactor = OPTIONAL,
) -> AnnualEmission:
    """Annual vapour emission from tanks of crude oil or gasoline; Kв goes by P38."""
    warm = _kt_max(KT_LIGHT, t_max_c, kt_max)
    kt = warm * _kv(kv, p38_mmhg, warm) + _kt_min(KT_LIGHT, t_max_c, t_min_c, kt_min)
    vapour = p38_mmhg * molar_mass_kg_kmol * kt
    return vapour * kp_avg * kob * throughput_t * 0.294 / (1e7 * density_t_m3)


@formula(
    ORDER("5.2.3"),
    ru="Валовый выброс паров бензина при закачке летнего и зимнего сортов.",
    example=(425, 63.1, 525, 61.5, 30, 5, 0.6, 1.35, 1460000, 0.73),
)
def emis_tank_light_seasonal_annual(
    p38_mmhg: ReferencePressure,
    molar_mass_kg_kmol: VapourMolarMass,
    p38_winter_mmhg: WinterPressure,
    molar_mass_winter_kg_kmol: WinterMolarMass,
    t_max_c: Warmest,
    t_min_c: Coldest,
    kp_avg: MeanFactor,
    kob: TurnoverFactor,
    throughput_t: Throughput,
    density_t_m3: LiquidDensity,
    kv: PressureFactor = OPTIONAL,
    kt_max: WarmFactor = OPTIONAL,
    kt_min: ColdFactor = OPTIONAL,
) -> AnnualEmission:
    """Annual vapour emission from tanks that hold a summer gasoline, then a winter one."""
    warm = _kt_max(KT_LIGHT, t_max_c, kt_max)
    summer = p38_mmhg * warm * _kv(kv, p38_mmhg, warm) * molar_mass_kg_kmol
    winter = (
        p38_winter_mmhg * _kt_min(KT_LIGHT, t_max_c, t_min_c, kt_min) * molar_mass_winter_kg_kmol
    )
    return 0.294 * (summer + winter) * kp_avg * kob * throughput_t / (1e7 * density_t_m3)


@formula(
    ORDER("5.6.1"),
    STO_540("8.12.1"),
    ru="Максимальный выброс паров при закачке керосина, дизельного топлива или мазута.",
    example=(11.2, 55, 0.63, 70),
)
def emis_tank_heavy(
    c20_g_m3: SaturatedVapour,
    t_max_c: Warmest,
    kp: PeakFactor,
    pump_m3_h: PumpFlow,
    kt_max: WarmFactor = OPTIONAL,
) -> EmissionRate:
    """Peak vapour emission while filling a tank of kerosene, diesel or fuel oil."""
    return c20_g_m3 * _kt_max(KT_HEAVY, t_max_c, kt_max) * kp * pump_m3_h / 3600


@formula(
    ORDER("5.6.2"),
    STO_540("8.12.2"),
    ru="Валовый выброс паров керосина, дизельного топлива или мазута.",
    example=(11.2, 55, 25, 0.63, 2, 500000, 0.85),
)
def emis_tank_heavy_annual(
    c20_g_m3: SaturatedVapour,
    t_max_c: Warmest,
    t_min_c: Coldest,
    kp_avg: MeanFactor,
    kob: TurnoverFactor,
    throughput_t: Throughput,
    density_t_m3: LiquidDensity,
    kt_max: WarmFactor = OPTIONAL,
    kt_min: ColdFactor = OPTIONAL,
) -> AnnualEmission:
    """Annual vapour emission from tanks of kerosene, diesel or fuel oil."""
    kt = _kt_max(KT_HEAVY, t_max_c, kt_max) + _kt_min(KT_HEAVY, t_max_c, t_min_c, kt_min)
    return c20_g_m3 * kt * kp_avg * kob * throughput_t / (2e6 * density_t_m3)


@formula(
    ORDER("5.6.3"),
    STO_540("8.12.3"),
    ru="Валовый выброс паров дизельного топлива при закачке летнего и зимнего видов.",
    example=(3.1, 4.2, 30, 5, 0.63, 2.5, 10000, 0.84),
)
def emis_tank_heavy_seasonal_annual(
    c20_g_m3: SaturatedVapour,
    c20_winter_g_m3: WinterVapour,
    t_max_c: Warmest,
    t_min_c: Coldest,
    kp_avg: MeanFactor,
    kob: TurnoverFactor,
    throughput_t: Throughput,
    density_t_m3: LiquidDensity,
    kt_max: WarmFactor = OPTIONAL,
    kt_min: ColdFactor = OPTIONAL,
) -> AnnualEmission:
    """Annual vapour emission from tanks that hold a summer diesel, then a winter one."""
    summer = c20_g_m3 * _kt_max(KT_HEAVY, t_max_c, kt_max)
    winter = c20_winter_g_m3 * misprint("tank-kt-min", _kt_min(KT_HEAVY, t_max_c, t_min_c, kt_min))
    return (summer + winter) * kp_avg * kob * throughput_t / (2e6 * density_t_m3)
