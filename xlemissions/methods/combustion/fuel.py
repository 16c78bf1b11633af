"""What the formulas of heaters and boilers share."""

from typing import Annotated

from ...core import ABOVE_ZERO, Between, Expr, Named, Quantity, Text, remark, step
from ...core.expr import const
from ..quantities import FuelBurnt

GasBurnt = Annotated[FuelBurnt, Between(0, 5e8)]
GasMassFlow = Annotated[
    Expr, Quantity("B_г", "Gas burnt", "Расход газообразного топлива", "kg/h", 0, 1e5)
]
LiquidFlow = Annotated[GasMassFlow, Named("B_ж", "Liquid fuel burnt", "Расход жидкого топлива")]
FuelRate = Annotated[Expr, Quantity("B", "Fuel flow", "Расход топлива", "g/s")]
GasHeat = Annotated[
    Expr,
    Quantity(
        "Q_i^r",
        "Lower heating value, per the same m³ as the gas flow",
        "Низшая теплота сгорания при тех же условиях, что и расход газа",
        "MJ/m3",
        10,
        130,
    ),
]
HydrogenSulphide = Annotated[
    Expr,
    Quantity(
        "[H2S]", "H2S in the gas, by mass", "Массовое содержание сероводорода в газе", "%", 0, 100
    ),
]
Sulphur = Annotated[
    Expr,
    Quantity("S^r", "Sulphur in the liquid fuel", "Содержание серы в жидком топливе", "%", 0, 10),
]
LostConstant = Annotated[Expr, Quantity("k", "Constant", "Постоянная", "", ABOVE_ZERO, 10)]


def in_thousands(fuel_m3: Expr) -> Expr:
    yearly = Quantity(
        "B", "Fuel gas burnt in a year", "Годовой расход топливного газа", "thousand m3/yr"
    )
    return step(yearly, fuel_m3 / 1000)


def unconfirmed(reading: Text, value: Expr) -> Expr:
    """A value that rests on our reading of a damaged formula of Р 51."""
    doubt = Text(
        "Unconfirmed reading of a damaged formula of Р 51: {reading}. "
        "Check it against a clean copy.",
        "Неподтвержденное прочтение поврежденной формулы Р 51: {reading}. "
        "Сверьте с качественным экземпляром.",
    )
    return remark(const(True), doubt.format(reading=reading), value)
