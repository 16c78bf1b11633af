"""In arithmetic the engine reads `1,5` or `01/02/2026` as an English Excel does, and others do not.

An operand that may be such a text is therefore read by `builtins`, which declines it. Most
operands cannot be one, and are spared that call.
"""

from functools import cache, cached_property

from ..workbook import Workbook
from .builtins.coercion import is_regional, number_in
from .syntax import Term

GIVE_TEXT = {
    *("&", "CONCATENATE", "CONCAT", "TEXTJOIN", "TEXT", "FIXED"),
    *("LEFT", "MID", "RIGHT", "REPLACE", "SUBSTITUTE", "TRIM", "CLEAN"),
    *("VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "index_of_array", "index_of_each"),
}
"""These builtins make a text, or may find one."""


class RegionalTexts:
    def __init__(self, book: Workbook) -> None:
        self._book = book

    def may_be_in(self, term: Term) -> bool:
        """A reference is judged by whole columns, so that the copies of a formula agree."""
        if area := term.area:
            return any(area.left <= n <= area.right for n in self._columns.get(area.sheet, ()))
        if term.sheet is not None:
            return term.sheet in self._columns if term.sheet else bool(self._columns)
        return term.may_be_text or term.text.startswith('"')

    @cached_property
    def _columns(self) -> dict[str, set[int]]:
        """The columns that hold such a text, typed or as a saved result, by their sheets."""
        is_doubtful = cache(lambda text: is_regional(text) and number_in(text) is None)
        found: dict[str, set[int]] = {}
        for name, sheet in self._book.sheets.items():
            for (_, column), cell in sheet.cells.items():
                if type(cell.value) is str and cell.value and is_doubtful(cell.value):
                    found.setdefault(name, set()).add(column)
        return found
