"""A column of a site's table, and the columns that every kind of source has."""

import math
from dataclasses import dataclass
from typing import Literal

from ..core.declare import kind_of
from ..core.kinds import Kind, Quantity, Words
from ..core.text import Text
from ..methods.dispersion import peak
from .terms import BLANK, Term

Band = Literal["source", "input", "own", "stack", "working", "rate", "annual"]
BANDS: tuple[Band, ...] = ("source", "input", "own", "stack", "working", "rate", "annual")


@dataclass(frozen=True)
class Column:
    """A column of a table.

    An input has no `term`. `required` is for an input that every row must fill.
    """

    key: str
    kind: Kind
    band: Band = "input"
    term: Term | None = None
    default: Term = BLANK
    hint: Text | None = None
    required: bool = False


NUMBER = Column(
    "number",
    Words("", "Source No.", "№ источника"),
    "source",
    hint=Text(
        "Rows with one number share a stack. Stacks are 0001–5999, fugitive sources 6001 and on.",
        "Строки с одним номером — один источник выбросов. Организованные: 0001–5999, "
        "неорганизованные: с 6001.",
    ),
    required=True,
)
NAME = Column("name", Words("", "Name", "Наименование"), "source", required=True)
SHOP = Column("shop", Words("", "Shop", "Цех, участок"))
GAS_NAME = Column(
    "gas",
    Words("", "Gas", "Газ"),
    hint=Text(
        "One of the site's gases. If blank: the first.",
        "Один из газов объекта. Если пусто: первый.",
    ),
)
GROUP = Column(
    "group",
    Words("", "Never-simultaneous group", "Группа неодновременной работы"),
    hint=Text(
        "Give one label to rows, on any sheets, that never run together: "
        "only the largest g/s of the group counts. Annual totals always add up.",
        "Дайте одну метку строкам (на любых листах), которые не работают одновременно: "
        "в итог г/с войдет наибольшая. Валовые выбросы суммируются всегда.",
    ),
)
COORDINATES = tuple(
    Column(
        f"{axis.lower()}_m",
        Quantity(axis, f"Coordinate {axis}", f"Координата {axis}", "m", -math.inf),
        "stack",
    )
    for axis in "XY"
)
STACK = {
    "stack_height": kind_of(peak.Height),
    "stack_diameter": kind_of(peak.Diameter),
    "stack_velocity": kind_of(peak.Velocity),
    "stack_temperature": kind_of(peak.ExitTemperature),
}
SAME_IN_A_STACK = ("stack_height", "stack_diameter", "x_m", "y_m")
"""The entries on which the rows of one number must agree."""
