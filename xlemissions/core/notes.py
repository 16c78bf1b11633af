"""The two levels of a warning: a doubt about an input, and a routine note of the method."""

from collections.abc import Iterable
from functools import cache
from typing import Literal

from .errors import Note
from .evaluate import warnings_among
from .formula import Formula
from .misprints import Misprint
from .tables import Reading, marks
from .text import Text

WarningLevel = Literal["doubt", "note"]


def level_of(warning: Text) -> WarningLevel:
    """The level of an item of `Evaluation.warnings`."""
    return "note" if isinstance(warning, Note) else "doubt"


def at_level(level: WarningLevel, warnings: Iterable[Text]) -> list[Text]:
    return [each for each in warnings if level_of(each) == level]


@cache
def levels_of(function: Formula) -> frozenset[WarningLevel]:
    """The levels at which a function may warn, apart from a composition's own warnings."""
    sizes = tuple(1 for each in function.arguments if each.takes_range)
    met: list[Text | Misprint] = []
    for node in function.graph(sizes).walk():
        if node.op == "note":
            met.append(node.detail)
        elif isinstance(reading := node.detail, Reading):
            met += (mark for row in reading.table.rows for mark in marks(row, reading.column))
    return frozenset(map(level_of, warnings_among(met)))
