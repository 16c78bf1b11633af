"""Emissions measured at a valve, a vent or a stack: СТО 11 clause 11.1.5, Р 51 clause 3.7."""

from typing import Annotated

from ...core import (
    ABOVE_ZERO,
    R_51,
    STO_11,
    Between,
    Expr,
    Named,
    Quantity,
    Text,
    default,
    formula,
    misprint,
    require,
    step,
    warn,
)
from ..gas.reference import GAS_CONSTANTS
from ..quantities import AnnualEmission, EmissionRate, GasPressure, Hours

Reading = Annotated[Expr, Quantity("V", "Meter reading", "Показание счетчика", "m3")]
FirstReading = Annotated[Reading, Named("V_н", "First meter reading", "Начальное показание")]
LastReading = Annotated[Reading, Named("V_к", "Last meter reading", "Конечное показание")]
Period = Annotated[
    Expr, Quantity("τ", "Time between the readings", "Период измерения", "h", ABOVE_ZERO, 8784)
]
MixtureFlow = Annotated[
    Expr, Quantity("Q_см", "Measured flow", "Измеренный расход газовой смеси", "m3/h", 0, 1e7)
]
MethaneFlow = Annotated[MixtureFlow, Named("Q_CH4", "Leak of methane", "Расход утечки метана")]
NormalFlow = Annotated[MixtureFlow, Named("Q_0", "Flow at 0 °C", "Расход при 0 °С")]
Methane = Annotated[
    Expr,
    Quantity("C_CH4", "Methane by volume", "Объемная концентрация метана", "%", 0, 100),
]
Velocity = Annotated[Expr, Quantity("v", "Flow velocity", "Скорость потока", "m/s", 0, 450)]
Duct = Annotated[
    Expr,
    Quantity(
        "d_вн", "Bore of the line or vent", "Внутренний диаметр линии или свечи", "m", 0.001, 1.5
    ),
]
MixtureTemperature = Annotated[
    Expr, Quantity("t", "Temperature of the mixture", "Температура газовой смеси", "°C", -70, 150)
]
MixturePressure = Annotated[
    GasPressure,
    Named("P_бар+P", "Absolute pressure where measured", "Абсолютное давление в сечении замера"),
    Between(0.05, 2),
]


@formula(
    STO_11("11.7"), ru="Расход газовой смеси утечки по счетчику.", example=(120.4, 120.9, 0.25)
)
def leak_flow_metered(
    first_m3: FirstReading, last_m3: LastReading, period_h: Period
) -> MixtureFlow:
    """Flow of the mixture drawn from a leak, by two readings of a gas meter."""
    swapped = Text(
        "the last reading is less than the first", "конечное показание меньше начального"
    )
    return require(last_m3 >= first_m3, swapped, (last_m3 - first_m3) / period_h)


@formula(
    STO_11("11.9"),
    ru="Расход газовой смеси утечки по скорости в измерительной линии или устье свечи.",
    example=(0.4, 0.05),
)
def leak_flow_duct(velocity_m_s: Velocity, diameter_m: Duct) -> MixtureFlow:
    """Flow of a leaking mixture, by its velocity in a sampling line or the mouth of a vent."""
    return misprint("leak-duct-hours", 0.785 * velocity_m_s * diameter_m**2 * 3600)


@formula(
    STO_11("11.8"),
    STO_11("11.10"),
    ru="Расход метана одной или нескольких утечек в условиях замера.",
    example=(2, 15),
)
def leak_flow_methane(flow_m3_h: MixtureFlow, methane_pct: Methane) -> MethaneFlow:
    """Flow of methane from one leak or several, as measured."""
    return flow_m3_h * methane_pct / 100


@formula(
    STO_11("11.11"),
    ru="Измеренный расход утечки, приведенный к нормальным условиям.",
    example=(0.3, 15, 0.099),
)
def leak_flow_0c(
    flow_m3_h: MixtureFlow, t_c: MixtureTemperature, p_mpa: MixturePressure = default(0.1013)
) -> NormalFlow:
    """A measured flow brought to 0 °C and 0.1013 MPa."""
    not_open_air = Text(
        "A leak is measured near the pressure of the air, 0.1 MPa. Enter that of the meter in "
        "MPa, not that of the pipeline.",
        "Утечку измеряют при давлении, близком к атмосферному (0,1 МПа). Задайте давление в "
        "сечении замера в МПа, а не давление в газопроводе.",
    )
    flow = flow_m3_h * 273.15 * p_mpa / (0.1013 * (273.15 + t_c))
    return warn(p_mpa > 0.5, not_open_air, flow)


@formula(
    STO_11.clause("11.1.5"),
    ru="Выброс метана по замеру утечки.",
    example=(2, 15, 15),
    emits="CH4",
)
def emis_leak_measured(
    flow_m3_h: MixtureFlow,
    methane_pct: Methane,
    t_c: MixtureTemperature,
    p_mpa: MixturePressure = default(0.1013),
) -> EmissionRate:
    """Emission of methane from a measured leak."""
    density = step(
        Quantity("ρ_0", "Density of methane at 0 °C", "Плотность метана при 0 °С", "kg/m3"),
        GAS_CONSTANTS.lookup("density_kg_m3", gas="CH4") * 293.15 / 273.15,
    )
    return leak_flow_0c(leak_flow_methane(flow_m3_h, methane_pct), t_c, p_mpa) * density / 3.6


@formula(
    STO_11.clause("11.1.5"),
    ru="Валовый выброс метана по замеру утечки.",
    example=(2, 15, 15, 8760),
    emits="CH4",
)
def emis_leak_measured_annual(
    flow_m3_h: MixtureFlow,
    methane_pct: Methane,
    t_c: MixtureTemperature,
    hours: Hours,
    p_mpa: MixturePressure = default(0.1013),
) -> AnnualEmission:
    """Annual emission of methane from a measured leak."""
    return 0.0036 * hours * emis_leak_measured(flow_m3_h, methane_pct, t_c, p_mpa)


@formula(
    R_51("46"),
    ru="Выброс по концентрации и расходу отходящих газов; обе величины должны относиться к одним "
    "условиям (температура, давление, влажность).",
    example=(350, 60),
)
def emis_outlet(
    concentration_mg_m3: Annotated[
        Expr, Quantity("m_i", "Concentration", "Концентрация вещества", "mg/m3", 0, 5e6)
    ],
    flow_m3_s: Annotated[
        Expr, Quantity("V_1", "Flow of the waste gas", "Расход отходящих газов", "m3/s", 0, 2000)
    ],
) -> EmissionRate:
    """Emission from a concentration and the flow of waste gas; both must be stated at the same
    temperature, pressure and moisture.
    """
    return concentration_mg_m3 * flow_m3_s * 1e-3
