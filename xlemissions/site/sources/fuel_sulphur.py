"""The sulphur of a gas that is burnt, and the SO2 of plant whose method has no formula for it."""

from typing import Annotated

from ...core import Named, Quantity, Text
from ...methods.combustion.fuel import HydrogenSulphide
from ...methods.combustion.fuel_balance import GasSulphur, emis_fuel_so2, emis_fuel_so2_annual
from ...methods.gas.composition import gas_element_content
from .. import (
    Check,
    Emits,
    GasValue,
    Input,
    blank,
    by,
    c,
    call,
    doubt,
    filled,
    given,
    if_given,
    note,
)
from ..terms import Operand, Term, Test, where
from ..values import DENSITY, GAS
from .odorant import ODORANT, ODORANT_CONTENT

SULPHUR_IN_H2S = 32.066 / 34.082
SULPHUR_IN_ETHANETHIOL = 32.066 / 62.136

ODORANT_PCT = GasValue(
    "odorant_pct",
    Quantity("[RSH]_од", "Odorant by mass", "Массовое содержание одоранта", "%", 0, 100),
    default=by(given(ODORANT, "none"), {"none": 0}, given(ODORANT_CONTENT, 0.016) / DENSITY / 10),
    derived=True,
)
_SULPHUR_IN_ODORANT = by(
    given(ODORANT, "none"), {"methanethiol": 32.066 / 48.109}, SULPHUR_IN_ETHANETHIOL
)
_IN_COMPOSITION = GasValue(
    "component_sulphur_pct",
    Annotated[GasSulphur, Named("[S]_к", "Sulphur of the components", "Сера в компонентах газа")],
    default=call(gas_element_content, composition=GAS, element="S"),
    derived=True,
)
SULPHUR = GasValue(
    "total_sulphur_pct",
    GasSulphur,
    default=_IN_COMPOSITION + _SULPHUR_IN_ODORANT * ODORANT_PCT,
    hint=Text(
        "It gives the SO2 of gas that is burnt. Left blank, it is computed from the composition "
        "and the odorant.",
        "Определяет выброс SO2 при сжигании газа. Если не задано, рассчитывается по составу "
        "и одоранту.",
    ),
)
SULPHUR_OR_ZERO = GasValue(
    "burnt_sulphur_pct",
    Annotated[GasSulphur, Named("[S]_m", "Sulphur counted for SO2", "Сера, принятая для SO2")],
    default=given(SULPHUR, 0),
    derived=True,
)
SOUR = SULPHUR_OR_ZERO > 0

OWN_H2S = Input(
    "h2s_pct",
    HydrogenSulphide,
    hint=Text(
        "If blank: all the sulphur of the row's gas, counted as H2S.",
        "Если пусто: вся сера газа этой строки в пересчете на H2S.",
    ),
)
TakenSulphide = Annotated[
    HydrogenSulphide,
    Named("[H2S]", "Sulphur of the gas, as H2S by mass", "Сера газа в пересчете на H2S, по массе"),
]
AS_H2S = given(c.h2s_pct, SULPHUR_OR_ZERO / SULPHUR_IN_H2S)
"""The formulas of Р 51 take all the sulphur of a gas as H2S."""

NOT_COUNTED = Text(
    "Sulphur is not counted: enter the composition or the total sulphur on the sheet “Gas”",
    "Сера не учтена: введите состав газа или содержание общей серы на листе «Газ»",
)
OWN_IS_LOW = Text(
    "The row's own sulphur is under half that of its gas; clear it to take the gas's",
    "Содержание серы в строке более чем вдвое ниже, чем в ее газе; очистите его, чтобы принять "
    "по газу",
)
TOTAL_IS_LOW = doubt(
    Text(
        "The total sulphur on the sheet “Gas” is less than the gas's composition holds",
        "Содержание общей серы на листе «Газ» меньше, чем по составу этого газа",
    ),
    1.1 * SULPHUR < _IN_COMPOSITION,  # the 10 % allows for two analyses and their rounding
)
BY_BALANCE = Text(
    "The method gives no SO2: it is found by a mass balance, in which all the fuel's sulphur burns",
    "В методике нет SO2: он определен по материальному балансу при полном сгорании серы топлива",
)
_NO_FLOW = Text(
    "The gas holds sulphur, but its SO2 is not counted: enter the flow of fuel gas",
    "В газе есть сера, но SO2 не учтен: введите расход топливного газа",
)


def so2_by_balance(sulphur: Operand = SULPHUR) -> tuple[Term, Term]:
    """Gives the g/s and t/yr from the columns `peak_m3_h` and `burnt_m3`."""
    gas = {"density_kg_m3": DENSITY, "sulphur_pct": sulphur}
    return (
        call(emis_fuel_so2, fuel_m3_h=c.peak_m3_h, **gas),
        call(emis_fuel_so2_annual, fuel_m3=c.burnt_m3, **gas),
    )


def so2_of_the_gas() -> list[Emits | Check]:
    rate, annual = so2_by_balance()
    return [
        Emits("SO2", where(SOUR, if_given(c.peak_m3_h, rate)), if_given(c.SO2_g_s, annual)),
        note(BY_BALANCE, filled(c.SO2_g_s)),
        note(NOT_COUNTED, blank(SULPHUR)),
        TOTAL_IS_LOW,
    ]


NO_FUEL_FLOW = doubt(_NO_FLOW, SOUR, blank(c.peak_m3_h))
"""This doubt is for the kinds of source in which the fuel flow is optional."""


def own_h2s_checks(*burns_gas: Test) -> list[Check]:
    return [
        doubt(OWN_IS_LOW, *burns_gas, 2 * SULPHUR_IN_H2S * c.sulphide_pct < SULPHUR_OR_ZERO),
        note(NOT_COUNTED, *burns_gas, blank(SULPHUR), blank(c.h2s_pct)),
        TOTAL_IS_LOW,
    ]
