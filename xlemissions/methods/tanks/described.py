"""From a tank's description to its emission in one call: Order 199, annex 1, section 5."""

from functools import reduce
from operator import and_
from typing import Annotated

from ...core import (
    OPTIONAL,
    Choice,
    Expr,
    Named,
    Text,
    cite,
    default,
    formula,
    given,
    left_blank,
    remark,
    require,
    select,
    step,
    where,
)
from ..quantities import AnnualEmission, EmissionRate
from .factors import ReferencePressure, tank_kob, tank_kp, tank_kp_avg, tank_turnover
from .liquids import (
    cold_pressure,
    emis_tank_pure,
    emis_tank_pure_annual,
    warm_pressure,
)
from .mixtures import Strength, aqueous_density, emis_tank_aqueous, emis_tank_aqueous_annual
from .petroleum import (
    BoilingPoint,
    emis_tank_heavy,
    emis_tank_heavy_annual,
    emis_tank_light,
    emis_tank_light_annual,
    tank_molar_mass,
)
from .quantities import (
    ORDER,
    PRODUCTS,
    Abatement,
    Buffer,
    Category,
    Coldest,
    Construction,
    LiquidDensity,
    MeanFactor,
    PeakFactor,
    PressureFactor,
    PumpFlow,
    SaturatedVapour,
    Tanks,
    TankVolume,
    Throughput,
    TurnoverFactor,
    Warmest,
    named_in,
)
from .substances import Extrapolate, property_of

Liquid = Annotated[
    Expr,
    Choice(
        "",
        "Liquid",
        "Жидкость",
        named_in("products", "antoine", plus=("butanol", "butyl-acetate", "ethyl-cellosolve")),
    ),
]

LightFactor = Annotated[
    PressureFactor,
    Named("K_в", "Kв of crude or gasoline", "Опытный коэффициент Kв для нефти и бензина"),
]

_MISCIBLE = ("methanol", "ethanol", "EG", "DEG", "acetone")


def _cited(call: Expr) -> Expr:
    """A call's result under the called formula's own numbers."""
    return cite(call, *call.detail.sources)


def _by_kind(
    liquid: Expr, light: Expr, heavy: Expr, single: Expr, properties: tuple[Expr, ...]
) -> Expr:
    """`properties` are the arguments that only one kind of liquid has a use for."""
    p38, t_boil, kv, c20, strength = properties
    ignored = Text(
        "An argument does not apply to this liquid and is not used: P38, the boiling point and Kв "
        "are for crude and gasoline, C20 for other products, the strength for solutions in water.",
        "Аргумент не относится к этой жидкости и не учтен: P38, температура начала кипения и Kв "
        "задаются для нефти и бензина, C20 — для прочих нефтепродуктов, концентрация — для "
        "водных растворов.",
    )

    def without(result: Expr, *unused: Expr) -> Expr:
        return remark(~reduce(and_, map(left_blank, unused)), ignored, result)

    light = without(_cited(light), c20, strength)
    heavy = without(_cited(heavy), p38, t_boil, kv, strength)
    single = without(single, p38, t_boil, kv, c20)
    group = PRODUCTS.lookup("group", product=liquid)
    product = select(group, {("crude", "gasoline"): light, "other": heavy}, single)
    return where(PRODUCTS.has("group", product=liquid), product, single)


def _by_strength(liquid: Expr, strength_pct: Expr, neat: Expr, aqueous: Expr) -> Expr:
    immiscible = Text(
        "a share in water applies only to methanol, ethanol, the glycols and acetone",
        "концентрация в воде задается только для метанола, этанола, гликолей и ацетона",
    )
    neat, aqueous = _cited(neat), _cited(aqueous)
    diluted = select(liquid, {_MISCIBLE: aqueous}, require(strength_pct == 100, immiscible, neat))
    return where(left_blank(strength_pct), neat, diluted)


@formula(
    *map(ORDER, ("5.2.1", "5.3.1", "5.4.1", "5.6.1")),
    ru="Максимальный выброс паров по описанию резервуара. Для нефти и бензина задайте P38 и "
    "температуру начала кипения, для прочих нефтепродуктов — C20, для водного раствора — "
    "концентрацию.",
    example=("methanol", "horizontal", 50, "А", 25, 10),
)
def emis_tank(
    liquid: Liquid,
    construction: Construction,
    volume_m3: TankVolume,
    category: Category,
    t_max_c: Warmest,
    pump_m3_h: PumpFlow,
    p38_mmhg: ReferencePressure = OPTIONAL,
    t_boil_c: BoilingPoint = OPTIONAL,
    c20_g_m3: SaturatedVapour = OPTIONAL,
    strength_pct: Strength = OPTIONAL,
    abatement: Abatement = default("none"),
    buffer: Buffer = default(False),
    extrapolate: Extrapolate = default(False),
    kp: PeakFactor = OPTIONAL,
    kv: LightFactor = OPTIONAL,
) -> EmissionRate:
    """Peak vapour emission from a tank's description. Crude and gasoline need P38 and the
    initial boiling point; other products C20; a solution in water its strength.
    """
    kp = given(kp, tank_kp(construction, volume_m3, category, abatement, buffer))
    filling = (t_max_c, kp, pump_m3_h)
    pressure = warm_pressure(liquid, t_max_c, extrapolate)
    return _by_kind(
        liquid,
        emis_tank_light(p38_mmhg, tank_molar_mass(liquid, t_boil_c), *filling, kv),
        emis_tank_heavy(c20_g_m3, *filling),
        _by_strength(
            liquid,
            strength_pct,
            emis_tank_pure(pressure, property_of(liquid, "molar_mass"), *filling),
            emis_tank_aqueous(liquid, strength_pct, *filling, extrapolate),
        ),
        (p38_mmhg, t_boil_c, kv, c20_g_m3, strength_pct),
    )


@formula(
    *map(ORDER, ("5.2.2", "5.3.2", "5.4.2", "5.6.2")),
    ru="Валовый выброс паров по описанию группы резервуаров. Для нефти и бензина задайте "
    "плотность, P38 и температуру начала кипения, для прочих нефтепродуктов — плотность и C20, "
    "для водного раствора — концентрацию.",
    example=("methanol", "horizontal", 50, "А", 25, 10, 500),
)
def emis_tank_annual(
    liquid: Liquid,
    construction: Construction,
    volume_m3: TankVolume,
    category: Category,
    t_max_c: Warmest,
    t_min_c: Coldest,
    throughput_t: Throughput,
    tanks: Tanks = default(1),
    density_t_m3: LiquidDensity = OPTIONAL,
    p38_mmhg: ReferencePressure = OPTIONAL,
    t_boil_c: BoilingPoint = OPTIONAL,
    c20_g_m3: SaturatedVapour = OPTIONAL,
    strength_pct: Strength = OPTIONAL,
    abatement: Abatement = default("none"),
    buffer: Buffer = default(False),
    extrapolate: Extrapolate = default(False),
    kp_avg: MeanFactor = OPTIONAL,
    kob: TurnoverFactor = OPTIONAL,
    kv: LightFactor = OPTIONAL,
) -> AnnualEmission:
    """Annual vapour emission from the description of a group of tanks. Crude and gasoline need
    density, P38 and the initial boiling point; other products density and C20; a solution in
    water its strength.
    """
    kp_avg = given(kp_avg, tank_kp_avg(construction, volume_m3, category, abatement, buffer))

    def year(density: Expr) -> tuple[Expr, ...]:
        turnover = tank_turnover(throughput_t, density, volume_m3, tanks)
        return t_max_c, t_min_c, kp_avg, given(kob, tank_kob(turnover)), throughput_t, density

    neat = emis_tank_pure_annual(
        warm_pressure(liquid, t_max_c, extrapolate),
        cold_pressure(liquid, t_min_c, extrapolate),
        property_of(liquid, "molar_mass"),
        *year(given(density_t_m3, property_of(liquid, "density_t_m3"))),
    )
    diluted = given(density_t_m3, step(LiquidDensity, aqueous_density(liquid, strength_pct)))
    aqueous = emis_tank_aqueous_annual(liquid, strength_pct, *year(diluted), extrapolate)
    return _by_kind(
        liquid,
        emis_tank_light_annual(
            p38_mmhg, tank_molar_mass(liquid, t_boil_c), *year(density_t_m3), kv
        ),
        emis_tank_heavy_annual(c20_g_m3, *year(density_t_m3)),
        _by_strength(liquid, strength_pct, neat, aqueous),
        (p38_mmhg, t_boil_c, kv, c20_g_m3, strength_pct),
    )
