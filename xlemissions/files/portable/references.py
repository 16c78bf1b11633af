"""The references in a user's formula are resolved here, and spelled for the calculation sheet."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...core.errors import CellError
from ..addresses import LAST_COLUMN, LAST_ROW, Address, Area, parse_area, quote_sheet, split_sheet
from ..formulas import Token, shift, splice, tokens
from ..sheet import Value, Values
from ..workbook import Workbook

_SPARE_ITEMS = 20
"""How many more cells of a whole column are read than it has filled."""
_DEEPEST_NAME = 20


class Caller(NamedTuple):
    """A cell or a defined name that holds calls. A name is read as if it stood in `at`."""

    place: str
    at: Address
    is_array: bool = False


class References:
    def __init__(self, book: Workbook, value: Values) -> None:
        self.book, self._value = book, value

    def area(self, reference: str, caller: Caller) -> Area | None:
        return self.book.area(reference, caller.at)

    def held(self, area: Area) -> tuple[tuple[Value, ...], ...]:
        columns, rows = range(area.left, area.right + 1), range(area.top, area.bottom + 1)
        return tuple(tuple(self._value(Address(area.sheet, r, c)) for c in columns) for r in rows)

    def bounded(self, area: Area) -> Area:
        """Gives the start of whole columns or rows: the part in use, and some cells to spare."""
        if area.bottom < LAST_ROW and area.right < LAST_COLUMN:
            return area
        cells = self.book.sheets[area.sheet].cells.items()
        used = [at for at, c in cells if area.holds(*at) and (c.formula or c.value is not None)]
        bottom = max((row for row, _ in used), default=area.top) + _SPARE_ITEMS
        right = max((column for _, column in used), default=area.left) + _SPARE_ITEMS
        return area._replace(
            bottom=min(bottom, LAST_ROW) if area.bottom == LAST_ROW else area.bottom,
            right=min(right, LAST_COLUMN) if area.right == LAST_COLUMN else area.right,
        )

    def anywhere(self, reference: str, caller: Caller, depth: int = 0) -> str:
        """Gives a reference that means on any sheet what this one means in its own cell.

        Names and whole parts of tables are kept, so that they follow their later changes.
        """
        area, at = self.area(reference, caller), caller.at
        if parse_area(reference):
            return str(area) if area else reference
        name = self.book.name(reference, at.sheet)
        if name is None:
            title = split_sheet(reference.partition("[")[0])[1]
            return str(area) if area and (not title or area.height == 1) else reference
        if shift(name.formula, 1, 1) == name.formula or depth == _DEEPEST_NAME:
            return f"{quote_sheet(name.sheet)}!{name.name}" if name.sheet else name.name
        if area:
            return str(area)
        formula = shift(name.formula, at.row - 1, at.column - 1)
        found = (each for each in tokens(formula) if each.kind == "reference")
        edits = ((t.start, t.end, self.anywhere(t.text, caller, depth + 1)) for t in found)
        return f"({splice(formula, edits)})"


def literal_value(found: Sequence[Token]) -> tuple[Any] | None:
    """Gives the value or the rows that these tokens write out, or None if they do more."""
    if found[0].text != "{" or any(each.kind == "close" for each in found[:-1]):
        return _scalar(found)
    rows: list[list[Any]] = [[]]
    item: list[Token] = []
    for token in found[1:]:
        if token.kind not in ("comma", "close"):
            item.append(token)
            continue
        if not item or not (value := _scalar(item)):
            return None
        rows[-1] += value
        item = []
        rows += [[]] if token.text == ";" else []
    return (tuple(map(tuple, rows)),)


def _scalar(found: Sequence[Token]) -> tuple[Value] | None:
    if sum(each.kind == "literal" for each in found) != 1:
        text = "".join(each.text for each in found).upper()
        return (text == "TRUE()",) if text in ("TRUE()", "FALSE()") else None
    text = "".join(each.text for each in found)
    if len(found) == 1 and text.startswith('"'):
        return (text[1:-1].replace('""', '"'),)
    if len(found) == 1 and text.startswith("#"):
        return (CellError(text),)
    if text.upper() in ("TRUE", "FALSE"):
        return (text.upper() == "TRUE",)
    try:
        return (float(text),) if all(each.kind != "reference" for each in found) else None
    except ValueError:
        return None
