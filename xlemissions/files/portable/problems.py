"""A problem is something that the original workbook did and the portable one cannot."""

import math
from collections.abc import Container, Iterable, Iterator, Mapping
from typing import NamedTuple

from ...core.errors import CellError, EmissionError
from ...core.formula import Argument
from ...core.kinds import Quantity
from ...core.numbers import split_number
from ...core.ranges import Listed
from ...core.text import Text
from ..addresses import Address
from ..formulas import tokens
from ..recalc import Recalculation
from ..sheet import Value
from ..workbook import Name
from .call_inputs import Linked, Passed

LONGEST_FORMULA = 8192
DEEPEST_FORMULA = 64

TOO_LONG = Text(
    "without the add-in the formula is longer or deeper than Excel allows; split it between cells",
    "без надстройки формула длиннее или глубже, чем допускает Excel; разбейте ее на части",
)
_HAS_UNIT = Text(
    "“{text}” is text with a unit, which plain formulas cannot read; "
    "enter the number {number} ({heading})",
    "«{text}» — текст с единицей измерения, обычные формулы его не читают; "
    "введите число {number} ({heading})",
)
_DIFFERS = Text(
    "gives {after} without the add-in, not {before}; put each argument in a cell of its own, "
    "as a bare number or a listed name",
    "без надстройки дает {after}, а не {before}; поместите каждый аргумент в отдельную ячейку "
    "числом без единицы или названием из справочника",
)
_DIFFERS_IN_NAME = Text(
    "gives {after} without the add-in, not {before}; move the call from the defined name {name} "
    "into a cell",
    "без надстройки дает {after}, а не {before}; перенесите вызов из имени {name} в ячейку",
)


class Problem(NamedTuple):
    """`place` is a cell, a sheet or a defined name; `text` says what is wrong and how to fix it."""

    place: str
    text: Text


def is_too_long(formula: str) -> bool:
    depth = deepest = 0
    for token in tokens(formula) if formula.count("(") > DEEPEST_FORMULA else ():
        depth += (token.kind in ("function", "open")) - (token.kind == "close")
        deepest = max(deepest, depth)
    return len(formula) >= LONGEST_FORMULA or deepest > DEEPEST_FORMULA


def with_units(inputs: Iterable[tuple[Argument, Passed]]) -> dict[Address, Text]:
    """Gives the cells that hold text with a unit, each with the number to enter instead."""
    found = {}
    for argument, passed in inputs:
        kind = argument.kind.item if isinstance(argument.kind, Listed) else argument.kind
        if isinstance(passed, Linked) and passed.area and isinstance(kind, Quantity):
            cells = (cell for row in passed.held for cell in row)
            for at, text in zip(passed.area.places(), cells, strict=False):
                if (number := _converted(kind, text)) is not None:
                    fix = _HAS_UNIT.format(text=text, number=number, heading=kind.heading)
                    found[Address(passed.area.sheet, *at)] = fix
    return found


def _converted(kind: Quantity, cell: object) -> float | None:
    try:
        return kind.read(cell) if isinstance(cell, str) and split_number(cell)[1] else None
    except EmissionError:
        return None


def _agree(before: Value, after: Value) -> bool:
    if isinstance(before, float) and isinstance(after, float):
        return math.isclose(before, after, rel_tol=1e-9)
    if isinstance(before, str) and isinstance(after, str):  # messages are worded differently
        return (before == "OK") == (after == "OK")
    return before == after or (isinstance(before, CellError) and isinstance(after, CellError))


def differences(
    before: Recalculation,
    after: Recalculation,
    callers: Container[Address | Name],
    known: Mapping[Address, Text],
) -> Iterator[Problem]:
    """Gives the calls whose result has changed although nothing that they refer to has."""
    changed: dict[Address, Address] = {}
    for anchor, cell in before.book.formulas().items():
        for place in cell.array.places() if cell.array else [anchor[1:]]:
            if not _agree(before.value(at := Address(anchor.sheet, *place)), after.value(at)):
                changed.setdefault(anchor, at)
    causes = [*known, *changed.values()]
    for anchor, at in changed.items():
        name = next((each.name for each in before.precedents.names(anchor) if each in callers), "")
        if anchor not in callers and not name:
            continue
        areas = before.precedents.areas(anchor)
        if not any(a.sheet == c.sheet and a.holds(*c[1:]) for a in areas for c in causes):
            old, new = (_shown(each.value(at)) for each in (before, after))
            advice = _DIFFERS if anchor in callers else _DIFFERS_IN_NAME
            yield Problem(str(at), advice.format(before=old, after=new, name=name))


def _shown(value: Value) -> object:
    return value.code if isinstance(value, CellError) else value
