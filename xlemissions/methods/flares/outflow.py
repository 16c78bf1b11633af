"""Gas leaving the nozzle, and the test for soot: Order 199 (flares), clauses 5 and 6.4."""

from typing import Annotated

from ...core import ORDER_199_FLARES as FLARES
from ...core import (
    Catalogue,
    Choice,
    Entry,
    Expr,
    Flag,
    Quantity,
    Text,
    cite,
    default,
    formula,
    maximum,
    minimum,
    misprint,
    select,
    step,
    warn,
)
from ..gas.composition import (
    SAMPLE_GAS,
    GasComposition,
    MassFlow,
    NormalDensity,
    gas_sound_speed,
)
from ..quantities import GasTemperature

Nozzle = Annotated[
    Expr, Quantity("d_0", "Nozzle diameter", "Диаметр выходного сопла", "m", 0.005, 5)
]
Outflow = Annotated[
    Expr, Quantity("U", "Outflow velocity", "Скорость истечения газа", "m/s", 0, 800)
]
NormalFlow = Annotated[
    Expr, Quantity("W_v", "Gas flow at 0 °C", "Объемный расход газа при 0 °С", "m3/s", 0, 1e4)
]
Sooting = Annotated[Expr, Flag("", "Burns with soot", "Горение с выделением сажи")]
Discharge = Annotated[
    Expr,
    Choice(
        "",
        "Kind of discharge",
        "Характер сброса",
        Catalogue.of(
            Entry("constant", "constant", "постоянный"),
            Entry("periodic", "periodic", "периодический"),
            Entry("emergency", "emergency", "аварийный"),
        ),
    ),
]
HourlyMassFlow = Quantity("W_g", "Mass flow of gas", "Массовый расход газа", "kg/h")


@formula(
    FLARES("5.1.1"), ru="Объемный расход газа на факел по скорости истечения.", example=(80, 0.3)
)
def flare_flow_0c(velocity_m_s: Outflow, nozzle_m: Nozzle) -> NormalFlow:
    """Volume flow of flared gas from the outflow velocity."""
    return 0.785 * velocity_m_s * nozzle_m**2


@formula(FLARES("5.1.1"), ru="Скорость истечения газа из сопла по его расходу.", example=(5, 0.3))
def flare_velocity(flow_0c_m3_s: NormalFlow, nozzle_m: Nozzle) -> Outflow:
    """Outflow velocity at the nozzle from the volume flow."""
    return flow_0c_m3_s / (0.785 * nozzle_m**2)


@formula(
    FLARES("5.1.2"),
    FLARES("5.1.3"),
    ru="Скорость истечения, принимаемая при отсутствии измерений.",
    example=(SAMPLE_GAS, 293, "periodic"),
)
def flare_velocity_assumed(
    composition: GasComposition, t_k: GasTemperature, discharge: Discharge = default("constant")
) -> Outflow:
    """The outflow velocity to assume where none is measured."""
    sound = gas_sound_speed(composition, t_k)
    return select(
        discharge,
        {
            "constant": cite(0.2 * sound, FLARES("5.1.2")),
            ("periodic", "emergency"): cite(0.5 * sound, FLARES("5.1.3")),
        },
    )


@formula(
    FLARES("5.2"),
    ru="Массовый расход газа на факел по скорости истечения.",
    example=(80, 0.3, 0.863),
)
def flare_mass_flow(
    velocity_m_s: Outflow, nozzle_m: Nozzle, density_0c_kg_m3: NormalDensity
) -> MassFlow:
    """Mass flow of flared gas from the outflow velocity."""
    hourly = 2826 * velocity_m_s * nozzle_m**2 * density_0c_kg_m3
    return step(HourlyMassFlow, hourly, FLARES("5.2")) / 3.6


@formula(
    FLARES("6.1"),
    ru="Выделяется ли сажа: да, если скорость истечения меньше 0,2 скорости звука.",
    example=(SAMPLE_GAS, 293, 40),
)
def flare_sooting(
    composition: GasComposition, t_k: GasTemperature, velocity_m_s: Outflow
) -> Sooting:
    """Whether a flare makes soot: it does below 0.2 of the speed of sound."""
    # The assumed velocity lies exactly on the limit, and must stay soot-free after a round trip
    # through a flow or a saved file.
    return velocity_m_s + 1e-9 < 0.2 * gas_sound_speed(composition, t_k)


@formula(
    FLARES("6.1"),
    FLARES("5.1.1"),
    ru="Выделяется ли сажа при данном расходе газа; вблизи границы выдается предупреждение.",
    example=(SAMPLE_GAS, 293, 2, 0.3),
)
def flare_sooting_by_flow(
    composition: GasComposition, t_k: GasTemperature, flow_0c_m3_s: NormalFlow, nozzle_m: Nozzle
) -> Sooting:
    """Whether a flare makes soot at a given flow, with a warning near the limit."""
    velocity, sound = flare_velocity(flow_0c_m3_s, nozzle_m), gas_sound_speed(composition, t_k)
    actual = step(
        Quantity(
            "U_ф", "Velocity at the gas's temperature", "Скорость при температуре газа", "m/s"
        ),
        velocity * t_k / 273.15,
    )
    slower, faster, limit = minimum(velocity, actual), maximum(velocity, actual), 0.2 * sound
    near = Text(
        "The outflow velocity, at 0 °C or at the gas's temperature, is within 5 % of the limit for "
        "soot, across which CO changes twelvefold; state whether the flame makes soot.",
        "Скорость истечения (при 0 °С или при температуре газа) в пределах 5 % от границы "
        "бессажевого горения, на которой выброс CO меняется в 12 раз; укажите, выделяется ли сажа.",
    )
    supersonic = Text(
        "The gas would leave the nozzle faster than sound; check the flow and the diameter.",
        "Скорость истечения выше скорости звука; проверьте расход и диаметр сопла.",
    )
    velocity = warn((slower < 1.05 * limit) & (faster > 0.95 * limit), near, velocity)
    velocity = misprint("flare-soot-test", velocity, when=(slower < limit) & (faster >= limit))
    return warn(velocity > sound, supersonic, velocity) + 1e-9 < limit
