"""Oil traps and other open treatment of waste water: Р 51 clause 3.10 and appendix 2."""

from typing import Annotated

from ...core import (
    ABOVE_ZERO,
    R_51,
    Between,
    Expr,
    Named,
    Quantity,
    Table,
    Text,
    along,
    at_least,
    floor,
    formula,
    maximum,
    minimum,
    misprint,
    remark,
    where,
)
from ..quantities import EmissionRate

VapourPressure = Annotated[
    Expr,
    Quantity(
        "P_s(38)", "Vapour pressure at 38 °C", "Давление насыщенных паров при 38 °С", "hPa", 0, 2000
    ),
]
WaterTemperature = Annotated[
    Expr, Quantity("t", "Waste water temperature", "Температура сточных вод", "°C", -60, 120)
]
K5 = Annotated[Expr, Quantity("K_5", "Factor K5", "Коэффициент K5")]
BAND = Quantity("j", "Column, counted through tables 1–3", "Столбец по порядку в таблицах 1–3")

Surface = Annotated[
    Expr, Quantity("F", "Surface of the facility", "Площадь объекта", "m2", ABOVE_ZERO, 1e7)
]
TrapSurface = Annotated[Surface, Named("F_нл", "Surface of the oil trap", "Площадь нефтеловушки")]
TrapRate = Annotated[EmissionRate, Named("M_нл", "Emission of the oil trap", "Выброс нефтеловушки")]
K11 = Annotated[
    Expr, Quantity("K_11", "K11 of the facility", "Коэффициент K11 объекта", "", ABOVE_ZERO, 10)
]
TrapK11 = Annotated[K11, Named("K_11^нл", "K11 of the oil trap", "Коэффициент K11 нефтеловушки")]
K12 = Annotated[K11, Named("K_12", "K12 of the facility", "Коэффициент K12 объекта")]

K5_BANDS = Table(
    "r-51/k5-bands",
    R_51.annex("2"),
    "Columns of the tables of K5",
    "Столбцы таблиц коэффициента K5",
    band=BAND,
    from_hpa=Annotated[VapourPressure, Named("P_s(38)", "Vapour pressure, from", "Давление, от")],
    to_hpa=Annotated[VapourPressure, Named("P_s(38)", "Vapour pressure, up to", "Давление, до")],
)
K5_VALUES = Table(
    "r-51/k5",
    R_51.annex("2"),
    "Factor K5 (tables 1–3)",
    "Коэффициент K5 (таблицы 1–3)",
    band=BAND,
    t_c=WaterTemperature,
    k5=K5,
)


@formula(
    R_51.annex("2"),
    ru="Коэффициент K5 для нефтеловушек по давлению паров конденсата и температуре сточных вод.",
    example=(600, 20),
)
def trap_k5(
    vapour_hpa: Annotated[VapourPressure, Between(0.011, 2000)], t_c: WaterTemperature
) -> K5:
    """Factor K5 for an oil trap, by the condensate's vapour pressure and the water's temperature.

    A pressure between two columns takes the higher one.
    """
    band = K5_BANDS.lookup("band", to_hpa=at_least(vapour_hpa))
    # Tables 1 and 2 say "-30 and less" and "50 and more"; table 3 only "100 and more".
    t = where(vapour_hpa > 50.5, minimum(maximum(t_c, -30), 50), minimum(t_c, 100))
    k5 = misprint("r51-k5-illegible", K5_VALUES.interpolate("k5", band=band, t_c=along(t)))
    # Table 3 goes in steps of 2 °C below 10 °C and above 54 °C.
    row = where((vapour_hpa <= 50.5) & ((t < 10) | (t > 54)), 2 * floor(t / 2), floor(t))
    legible = K5_VALUES.has("k5", band=band, t_c=row) & K5_VALUES.has(
        "k5", band=band, t_c=at_least(t)
    )
    bridged = Text(
        "K5 is interpolated across a cell that is illegible in the available copy; check it "
        "against the official edition.",
        "K5 найден интерполяцией через ячейку, которая не читается в доступной копии; сверьте его "
        "с официальным изданием.",
    )
    return misprint("r51-k5-last-band", remark(~legible, bridged, k5), when=vapour_hpa < 0.035)


@formula(
    R_51("58"),
    ru="Выброс от песколовки, пруда или флотатора по выбросу нефтеловушки.",
    example=(0.8, 300, 120, 1, 0.5, 0.1),
)
def emis_settling(
    trap_g_s: TrapRate,
    area_m2: Surface,
    trap_m2: TrapSurface,
    k11: K11,
    k11_trap: TrapK11,
    k12: K12,
) -> EmissionRate:
    """Emission of a grit chamber, a pond or a flotation unit, scaled from that of the oil trap."""
    rate = trap_g_s * (area_m2 / trap_m2) * (k11 / k11_trap) * k12
    return misprint("r51-settling-factors", rate)
