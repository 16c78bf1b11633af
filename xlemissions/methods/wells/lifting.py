"""The flow and the time that lift liquid out of a well: ТКП 5.3.2, СТО 11 clauses 6.3 and 6.4."""

from typing import Annotated

from ...core import (
    ABOVE_ZERO,
    OPTIONAL,
    PI,
    STO_11,
    TKP,
    Between,
    Expr,
    Named,
    Quantity,
    Text,
    cite,
    default,
    formula,
    given,
    misprint,
    require,
    sqrt,
    step,
    warn,
    where,
)
from ..quantities import AirPressure, Compressibility, GasPressure, GasTemperature
from ..venting.quantities import Area
from .quantities import PurgeHours, WellFlow, WellGravity

Tubing = Annotated[
    Expr,
    Quantity(
        "d_вн", "Inner diameter of the tubing", "Внутренний диаметр фонтанной колонны", "m", 0.01, 1
    ),
]
Depth = Annotated[Expr, Quantity("L", "Depth of the well", "Глубина скважины", "m", 20, 13000)]
ReservoirPressure = Annotated[
    GasPressure, Named("P_пл", "Absolute reservoir pressure", "Абсолютное пластовое давление")
]
Drawdown = Annotated[
    Expr, Quantity("P_депр", "Drawdown", "Депрессия на пласт", "MPa", 0, 100, difference=True)
]
BottomPressure = Annotated[
    GasPressure, Named("P_заб", "Absolute bottomhole pressure", "Абсолютное забойное давление")
]
HeadPressure = Annotated[
    GasPressure, Named("P_у", "Absolute wellhead pressure", "Абсолютное устьевое давление")
]
MeanPressure = Annotated[
    GasPressure, Named("P_ср", "Mean pressure in the wellbore", "Среднее по стволу давление")
]
Velocity = Annotated[
    Expr, Quantity("v", "Velocity of the mixture", "Скорость потока смеси", "m/s", 0, 450)
]
Criterion = Annotated[
    Expr, Quantity("Fr*", "Criterion of pressure loss", "Комплексный критерий", "", ABOVE_ZERO)
]
LiquidYield = Annotated[
    Expr, Quantity("G_ж", "Liquid produced", "Суточный дебит жидкости", "kg/d", 0, 1e7)
]
LiquidGravity = Annotated[
    Expr,
    Quantity(
        "ρ_ж",
        "Liquid density relative to water",
        "Относительная плотность жидкости по воде",
        "",
        0.5,
        2.5,
    ),
]
LiquidFactor = Annotated[
    Expr, Quantity("K_ж", "Factor of the liquid flow", "Коэффициент дебита жидкости", "", 0.1, 10)
]
BaseFlow = Annotated[
    WellFlow, Named("Q_баз", "Base flow of gas", "Базовый дебит газа"), Between(ABOVE_ZERO, 5e7)
]


@formula(STO_11("6.4"), ru="Давление газа на забое работающей скважины.", example=(9, 1.5))
def well_pressure(reservoir_mpa: ReservoirPressure, drawdown_mpa: Drawdown) -> BottomPressure:
    """Gas pressure at the bottom of a flowing well."""
    too_deep = Text(
        "the drawdown must be less than the reservoir pressure",
        "депрессия должна быть меньше пластового давления",
    )
    return require(drawdown_mpa < reservoir_mpa, too_deep, reservoir_mpa - drawdown_mpa)


@formula(
    STO_11("6.3"),
    STO_11("6.5"),
    ru="Комплексный критерий Fr* потока в стволе скважины; потери давления минимальны при 550.",
    example=(5, 3.3, 0.1),
)
def well_criterion(
    p_mpa: GasPressure,
    velocity_m_s: Velocity,
    tubing_m: Tubing,
    p_air_mpa: AirPressure = default(0.101325),
) -> Criterion:
    """The criterion Fr* of the flow in a wellbore; the pressure loss is least at 550."""
    froude = step(
        Quantity("Fr", "Froude number", "Число Фруда"),
        misprint("well-froude", velocity_m_s**2 / (9.81 * tubing_m)),
        STO_11("6.5"),
    )
    return cite(p_mpa / p_air_mpa * froude, STO_11("6.3"))


@formula(
    TKP("19"),
    TKP("20"),
    STO_11("6.2"),
    STO_11("6.6"),
    ru="Базовый дебит газа, при котором жидкость выносится с забоя скважины.",
    example=(0.1, 5),
)
def well_base_flow(
    tubing_m: Tubing,
    p_mpa: GasPressure,
    liquid_kg_d: LiquidYield = default(0),
    relative_density: WellGravity = default(0.56),
    liquid_relative_density: LiquidGravity = default(1),
    criterion: Criterion = default(550),
    k_liquid: LiquidFactor = default(1),
    t_k: GasTemperature = default(303),
    z: Compressibility = default(0.95),
) -> BaseFlow:
    """Base flow of gas: the flow that carries liquid up from the bottom of a well."""
    b2 = step(
        Quantity("B²", "Complex factor", "Комплексный коэффициент", "K/MPa"),
        z * t_k / p_mpa,
        TKP("20"),
        STO_11("6.6"),
    )
    k_field = step(
        Quantity("K_м", "Correction of the criterion", "Коэффициент корректировки критерия"),
        where(liquid_kg_d > 5000, 1.2, 1),
    )
    lift = criterion * liquid_relative_density * tubing_m**5 * k_liquid * k_field
    flow = misprint("well-base-root", 11.32e6 * sqrt(lift / (relative_density * b2)))
    flow = cite(flow, TKP("19"), STO_11("6.2"))
    return misprint("well-base-factors", flow, when=k_liquid * k_field != 1)


@formula(
    TKP("21"),
    TKP("22"),
    STO_11("6.7"),
    STO_11("6.8"),
    ru="Продолжительность продувки скважины при удалении жидкости.",
    example=(1000, 0.1, 6, 5, 150000),
)
def well_purge_time(
    depth_m: Depth,
    tubing_m: Tubing,
    bottom_mpa: BottomPressure,
    head_mpa: HeadPressure,
    flow_m3_d: BaseFlow,
    area_m2: Area = OPTIONAL,
    p_air_mpa: AirPressure = default(0.101325),
) -> PurgeHours:
    """Duration of a purge that clears a well of liquid.

    The gas rises through the tubing, unless the area of another channel is given.
    """
    area = given(area_m2, step(Area, PI * tubing_m**2 / 4))
    upside_down = Text(
        "the wellhead pressure is above the bottomhole pressure",
        "устьевое давление выше забойного",
    )
    too_high = Text(
        "The bottomhole pressure exceeds the weight of the rock at this depth. If it is in "
        "kgf/cm², write the unit after it.",
        "Забойное давление выше горного на этой глубине. Если оно задано в кгс/см², допишите "
        "единицу измерения.",
    )
    mean = require(head_mpa <= bottom_mpa, upside_down, (bottom_mpa + head_mpa) / 2)
    # Rock of 2.3 t/m³ presses with 0.023 MPa for each metre.
    mean = warn(bottom_mpa > 0.023 * depth_m, too_high, mean)
    mean = step(MeanPressure, mean, TKP("22"), STO_11("6.8"))
    days = step(
        Quantity("τ_пр", "Duration of the purge", "Продолжительность продувки", "d"),
        depth_m * area * mean / (flow_m3_d * p_air_mpa),
        TKP("21"),
        STO_11("6.7"),
    )
    return cite(24 * days, TKP("21"), STO_11("6.7"))
