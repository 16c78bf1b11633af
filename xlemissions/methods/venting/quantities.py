"""The quantities and conversions that the venting formulas share."""

from dataclasses import replace
from typing import Annotated, Any

from ...core import (
    ABOVE_ZERO,
    STO_11,
    STO_540,
    TKP,
    Between,
    Expr,
    Flag,
    Named,
    Quantity,
    Text,
    given,
    methods,
    require,
    step,
    warn,
)
from ...core.declare import kind_of
from ..gas.compressibility import z_factor
from ..quantities import (
    Compressibility,
    Count,
    GasPressure,
    GasTemperature,
    GasVolume,
    method_of,
)

STO = ("sto-11", "sto-540")
Method = Annotated[Expr, method_of(methods(TKP, STO_11, STO_540))]
StoMethod = Annotated[Expr, method_of(methods(STO_11, STO_540))]
TkpOrSto11 = Annotated[Expr, method_of(methods(TKP, STO_11))]

PressureBefore = Annotated[
    GasPressure, Named("P_1", "Absolute pressure before", "Начальное абсолютное давление")
]
PressureAfter = Annotated[
    GasPressure, Named("P_2", "Absolute pressure after", "Конечное абсолютное давление")
]
MeanPressure = Annotated[GasPressure, Named("P_ср", "Mean pressure", "Среднее давление")]
TemperatureBefore = Annotated[
    GasTemperature, Named("T_1", "Gas temperature before", "Начальная температура газа")
]
TemperatureAfter = Annotated[
    GasTemperature, Named("T_2", "Gas temperature after", "Конечная температура газа")
]
ZBefore = Annotated[
    Compressibility, Named("Z_1", "Compressibility factor at P1", "Коэффициент сжимаемости при P1")
]
ZAfter = Annotated[
    Compressibility, Named("Z_2", "Compressibility factor at P2", "Коэффициент сжимаемости при P2")
]

Bore = Annotated[Expr, Quantity("d", "Inner diameter", "Внутренний диаметр", "mm", 0.5, 1500)]
NominalSize = Annotated[Expr, Quantity("D_у", "Nominal size", "Условный диаметр", "mm", 5, 1500)]
Area = Annotated[Expr, Quantity("S", "Flow area", "Площадь проходного сечения", "m2", 0, 2)]
Duration = Annotated[
    Expr,
    Quantity("τ", "Duration of the operation", "Продолжительность операции", "s", 0, 31622400),
]
ReleaseTime = Annotated[Duration, Between(ABOVE_ZERO, 31622400)]
Minutes = Annotated[
    Expr, Quantity("τ", "Duration of the operation", "Продолжительность операции", "min", 0, 527040)
]
Critical = Annotated[
    Expr,
    Flag(
        "",
        "Critical outflow (if blank, judged by the pressure)",
        "Критическое истечение (если не задано, определяется по давлению)",
    ),
]
Averaged = Annotated[
    Expr,
    Flag(
        "",
        "Average a release shorter than 20 minutes over 20 minutes",
        "Осреднять выброс короче 20 минут за 20-минутный интервал",
    ),
]
Operations = Annotated[Count, Named("n", "Number of operations", "Количество операций")]
YearlyOperations = Annotated[Count, Named("n", "Operations a year", "Количество операций в год")]
Sources = Annotated[Count, Named("N", "Like sources", "Количество однотипных источников")]

VentedGas = Annotated[GasVolume, Named("V_ст", "Gas vented", "Объем стравливаемого газа")]
PurgeGas = Annotated[GasVolume, Named("V_пр", "Purge gas", "Объем газа на продувку")]
ReleasedGas = Annotated[
    GasVolume, Named("V_оп", "Gas released per operation", "Объем выброса газа за операцию")
]
YearlyGas = Annotated[
    Expr, Quantity("V_год", "Gas released in a year", "Объем выброса газа за год", "m3/yr")
]
VolumeRate = Annotated[
    Expr, Quantity("Q", "Volume flow of the release", "Объемный расход выбрасываемого газа", "m3/s")
]
Power = Annotated[Expr, Quantity("N_е", "Power of the drive", "Мощность привода", "MW", 0.05, 100)]
PerThroughput = Annotated[
    Expr,
    Quantity(
        "m",
        "Emission per unit of fuel gas or throughput",
        "Удельный выброс на единицу топливного газа или производительности",
        "g/m3",
    ),
]
VolumePerWork = Annotated[
    Expr, Quantity("m^N′", "Gas per unit of work", "Объем выброса на единицу работы", "m3/kWh")
]


def in_kgf(p_mpa: Expr, pressure: Any = GasPressure) -> Expr:
    """A pressure in kgf/cm², the unit of the СТО formulas."""
    kind = kind_of(pressure)
    assert isinstance(kind, Quantity)
    symbol = "p" + kind.symbol[1:]
    return step(replace(kind, symbol=symbol, unit="kgf/cm2", high=1020), p_mpa / 0.0980665)


def usual_pressure(p_mpa: Expr, value: Expr, highest_mpa: float = 15) -> Expr:
    """Doubts a pressure that is likelier to be in kgf/cm². A formula that reads ТКП table А.1
    refuses one above 15 MPa, and the others would take it unseen.
    """
    slip = Text(
        "The pressure is over {limit} MPa. If it is in kgf/cm², write the unit after it, or "
        "divide it by 10.2.",
        "Давление выше {limit} МПа. Если оно задано в кгс/см², допишите единицу измерения или "
        "разделите его на 10,2.",
    )
    return warn(p_mpa > highest_mpa, slip.format(limit=highest_mpa), value)


def z_at(z: Expr, p_mpa: Expr, t_k: Expr, named: Any = Compressibility) -> Expr:
    """The compressibility factor given, or else the one of ТКП table А.1."""
    # 35 MPa is above the last stage of a CNG station.
    return usual_pressure(p_mpa, given(z, step(named, z_factor(p_mpa, t_k))), 35)


def outflow(p_mpa: Expr, gas: Expr) -> Expr:
    """The gas through an opening. The formulas give some even in a vacuum, so a gauge pressure
    typed for an absolute one would pass unseen. 1 kgf/cm² is the atmosphere of СТО 11 (7.10).
    """
    vacuum = Text(
        "no gas flows out below atmospheric pressure; enter the absolute pressure, not the gauge",
        "при давлении ниже атмосферного газ не истекает; задайте абсолютное давление, "
        "а не избыточное",
    )
    return require(p_mpa >= 0.0980665, vacuum, gas)


def small_opening(area_m2: Expr) -> Expr:
    """Doubts the area of a crack or a purge valve that is likelier to be in cm² or mm²."""
    slip = Text(
        "The opening is over 0.1 m², as wide as a pipe of 350 mm. The area is in m²: 1 cm² is "
        "0.0001.",
        "Отверстие больше 0,1 м², как труба 350 мм. Площадь задается в м²: 1 см² — это 0,0001.",
    )
    return warn(area_m2 > 0.1, slip, area_m2)


def can_be_critical(p_mpa: Expr) -> Expr:
    """1.85 is the critical pressure ratio at the adiabatic index of ТКП 5.6.6.5, 1.33."""
    return p_mpa / 0.101325 >= 1.85


def critical_outflow(p_mpa: Expr, gas: Expr) -> Expr:
    """The gas by a formula that ТКП gives for critical outflow only."""
    too_low = Text(
        "The formula is for critical outflow, which needs 0.19 MPa or more. For subcritical "
        "outflow, formula (8) gives 2.7 times less gas: see VENT_PURGE.",
        "Формула дана для критического истечения, а оно наступает от 0,19 МПа. При докритическом "
        "истечении формула (8) дает объем газа в 2,7 раза меньше: см. VENT_PURGE.",
    )
    return usual_pressure(p_mpa, outflow(p_mpa, warn(~can_be_critical(p_mpa), too_low, gas)))


def in_hours(duration_s: Expr) -> Expr:
    return step(Quantity("τ_ч", "Duration", "Продолжительность", "h"), duration_s / 3600)
