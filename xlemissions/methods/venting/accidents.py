"""A crack and a full rupture of a trunk pipeline: ТКП 5.6.5 and 5.6.6."""

from typing import Annotated

from ...core import (
    ABOVE_ZERO,
    OPTIONAL,
    TKP,
    Between,
    Expr,
    Named,
    Quantity,
    Text,
    cite,
    default,
    formula,
    left_blank,
    misprint,
    require,
    sqrt,
    step,
    warn,
    where,
)
from ...core.documents import Source
from ..quantities import Compressibility, GasPressure, GasTemperature, GasVolume
from .properties import GasConstant
from .purging import vent_area
from .quantities import (
    Area,
    Bore,
    Duration,
    MeanPressure,
    critical_outflow,
    small_opening,
    usual_pressure,
    z_at,
)

Distance = Annotated[
    Expr,
    Quantity("L_р", "Distance from the start", "Расстояние от начала газопровода", "km", 0, 2000),
]
PipelineLength = Annotated[
    Distance,
    Named("L", "Length of the pipeline", "Общая длина газопровода"),
    Between(ABOVE_ZERO, 2000),
]
StartPressure = Annotated[
    GasPressure, Named("P_н", "Absolute pressure at the start", "Абсолютное давление в начале")
]
EndPressure = Annotated[
    GasPressure, Named("P_к", "Absolute pressure at the end", "Абсолютное давление в конце")
]
AccidentGas = Annotated[
    GasVolume, Named("G_ав", "Gas lost in the accident", "Объем аварийного выброса")
]


def _mean(first: Expr, second: Expr) -> Expr:
    return 2 * (first + second**2 / (first + second)) / 3


def _along(p1_mpa: Expr, p2_mpa: Expr, at_km: Expr, length_km: Expr) -> Expr:
    return sqrt(p1_mpa**2 - (p1_mpa**2 - p2_mpa**2) * at_km / length_km)


@formula(
    TKP("38"),
    ru="Среднее давление газа между двумя моментами времени или двумя точками газопровода.",
    example=(5.5, 4),
)
def pipeline_mean_pressure(p1_mpa: StartPressure, p2_mpa: EndPressure) -> MeanPressure:
    """Mean gas pressure between two moments, or between two points of a pipeline."""
    return _mean(p1_mpa, p2_mpa)


@formula(TKP("42"), ru="Давление газа в заданной точке газопровода.", example=(5.5, 4, 100, 40))
def pipeline_pressure(
    p1_mpa: StartPressure, p2_mpa: EndPressure, length_km: PipelineLength, at_km: Distance
) -> GasPressure:
    """Gas pressure at a point along a pipeline."""
    beyond = Text("the point lies beyond the pipeline's end", "точка лежит за концом газопровода")
    return require(at_km <= length_km, beyond, _along(p1_mpa, p2_mpa, at_km, length_km))


@formula(
    TKP("37"),
    ru="Объем газа, вытекшего через трещину или свищ; при падении давления берется среднее.",
    example=(0.0001, 5.5, 7200),
)
def vent_crack(
    area_m2: Area, p1_mpa: StartPressure, duration_s: Duration, p2_mpa: EndPressure = OPTIONAL
) -> AccidentGas:
    """Gas lost through a crack or a hole; where the pressure falls, its mean is used."""
    rising = Text(
        "the pressure at the end is above that at the start; check their order",
        "давление в конце больше, чем в начале; проверьте порядок давлений",
    )
    mean = require(p2_mpa <= p1_mpa, rising, pipeline_mean_pressure(p1_mpa, p2_mpa))
    p = where(left_blank(p2_mpa), p1_mpa, mean)
    gas = critical_outflow(p, 3018.4 * small_opening(area_m2) * p * duration_s)
    return usual_pressure(p1_mpa, gas)


@formula(
    *map(TKP, ("39", "40", "41", "42", "43", "44", "45")),
    ru="Объем газа при полном разрыве газопровода: из отсеченного участка и через краны "
    "до их закрытия.",
    example=(1200, 100, 5.5, 4, 283, 30, 40, 55, 120, 15e9, 4),
)
def vent_rupture(
    diameter_mm: Bore,
    length_km: PipelineLength,
    p1_mpa: StartPressure,
    p2_mpa: EndPressure,
    t_k: GasTemperature,
    valve1_km: Annotated[
        Distance,
        Named("L_1", "Distance to the upstream valve", "Расстояние до крана перед разрывом"),
    ],
    rupture_km: Annotated[
        Distance, Named("L_g", "Distance to the rupture", "Расстояние до места разрыва")
    ],
    valve2_km: Annotated[
        Distance,
        Named("L_2", "Distance to the downstream valve", "Расстояние до крана за разрывом"),
    ],
    closing_s: Annotated[Duration, Named("τ", "Time to close the valves", "Время закрытия кранов")],
    throughput_m3: Annotated[
        Expr, Quantity("Q_год", "Gas pumped in a year", "Годовой расход газа", "m3/yr", 0, 1e11)
    ],
    k: Annotated[
        Expr,
        Quantity(
            "K",
            "Flow factor (larger for short sections)",
            "Коэффициент расхода (больше для коротких участков)",
            "",
            3,
            5,
        ),
    ],
    constant_j_kg_k: GasConstant = default(508),  # formula (46) for the gas of clause А.1
    z: Compressibility = OPTIONAL,
) -> AccidentGas:
    """Gas lost in a full rupture: from the section shut off, and through its valves until they
    close.
    """

    def pressure(symbol: str, en: str, ru: str, at_km: Expr) -> Expr:
        kind = Annotated[GasPressure, Named(symbol, f"Pressure at {en}", f"Давление {ru}")]
        return step(kind, _along(p1_mpa, p2_mpa, at_km, length_km), TKP("42"))

    p_break = pressure("P_g", "the rupture", "в месте разрыва", rupture_km)
    density = step(
        Quantity("ρ_r", "Density at the rupture", "Плотность газа в точке разрыва", "kg/m3"),
        misprint(
            "vent-rupture-pascals", p_break * 1e6 / (z_at(z, p_break, t_k) * constant_j_kg_k * t_k)
        ),
        TKP("45"),
    )

    def side(i: int, en: str, ru: str, valve_km: Expr) -> Expr:
        def named(symbol: str, label: Text, unit: str, value: Expr, *sources: Source) -> Expr:
            return step(
                Quantity(symbol, f"{label.en}, {en}", f"{label.ru} {ru}", unit), value, *sources
            )

        p_valve = pressure(f"P′_{i}", f"the valve, {en}", f"у крана {ru}", valve_km)
        reach = named(
            f"l_{i}", Text("Length", "Длина участка"), "m", abs(rupture_km - valve_km) * 1000
        )
        mean = misprint("vent-mean-pressure", _mean(p_valve, p_break))
        p = named(f"P_ср{i}", Text("Mean pressure", "Среднее давление"), "MPa", mean, TKP("41"))
        content = 2893.17 * reach * vent_area(diameter_mm) * p / (t_k * z_at(z, p, t_k))
        held = named(f"G_{i}", Text("Gas held", "Объем газа в участке"), "m3", content, TKP("40"))
        delay = closing_s + reach * sqrt(density / (1.33 * p_break * 1e6))
        time = named(
            f"τ_{i}", Text("Time to shut off", "Время до закрытия крана"), "s", delay, TKP("44")
        )
        flowed = k * throughput_m3 * time / 31536000
        return held + named(
            f"G_{i + 2}", Text("Inflow", "Приток газа через кран"), "m3", flowed, TKP("43")
        )

    ordered = (valve1_km <= rupture_km) & (rupture_km <= valve2_km) & (valve2_km <= length_km)
    disorder = Text(
        "the distances must ascend: upstream valve, rupture, downstream valve, pipeline's length",
        "расстояния должны возрастать: кран перед разрывом, разрыв, кран за ним, длина газопровода",
    )
    lost = side(1, "upstream", "перед разрывом", valve1_km) + side(
        2, "downstream", "за разрывом", valve2_km
    )
    uphill = Text(
        "The pressure at the pipeline's end is above that at its start; check their order.",
        "Давление в конце газопровода больше, чем в начале; проверьте порядок давлений.",
    )
    return cite(require(ordered, disorder, warn(p2_mpa > p1_mpa, uphill, lost)), TKP("39"))
