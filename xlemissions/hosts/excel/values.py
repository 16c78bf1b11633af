"""Cell values as COM carries them between VBA and Python."""

from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from ...core.errors import VALUE, CellError

_ERROR_BASE = -2146828288
"""An error value arrives as this plus its CVErr number; a number in a cell is never an int."""

_ERRORS = {
    2000: "#NULL!",
    2007: "#DIV/0!",
    2015: "#VALUE!",
    2023: "#REF!",
    2029: "#NAME?",
    2036: "#NUM!",
    2042: "#N/A",
    2043: "#GETTING_DATA",
    2045: "#SPILL!",
    2046: "#CONNECT!",
    2047: "#BLOCKED!",
    2048: "#UNKNOWN!",
    2049: "#FIELD!",
    2050: "#CALC!",
    2051: "#BUSY!",
}
_NUMBERS = {code: number for number, code in _ERRORS.items()}
_DAY_ZERO = datetime(1899, 12, 30)

_LONGEST_IN_MIXED_ARRAY = 255
"""Excel refuses a whole array of Variants that holds a longer text. One of Strings may hold it."""


def from_excel(value: Any) -> Any:
    """VBA holds a one-row array constant in one dimension."""
    if not isinstance(value, tuple | list):
        return _cell(value)
    rows = value if value and isinstance(value[0], tuple | list) else [value]
    return [[_cell(each) for each in row] for row in rows]


def _cell(value: Any) -> Any:
    if isinstance(value, bool):
        return value
    if isinstance(value, int) and 0 <= value - _ERROR_BASE <= 0xFFFF:
        return CellError(_ERRORS.get(value - _ERROR_BASE, VALUE))
    if isinstance(value, datetime):  # only xlwings' stock wrappers pass dates and currency
        return (value.replace(tzinfo=None) - _DAY_ZERO) / timedelta(days=1)
    return float(value) if isinstance(value, int | Decimal) else value


def to_excel(result: Any) -> Any:
    """A result for xlwings to return.

    COM brings back no error value, and an error returned as text would be skipped by SUM. So a
    result that holds one goes as a single array of three dimensions: row, column, and a pair of
    the value and its CVErr number or 0. Our wrappers unfold it. A cell cannot hold it, so under
    xlwings' stock wrappers the call fails as a whole.
    """
    if not isinstance(result, list | CellError):
        return result
    rows = result if isinstance(result, list) else [[result]]
    if not all(isinstance(cell, str) for row in rows for cell in row):
        rows = [[_shortened(cell) for cell in row] for row in rows]
    if not any(isinstance(cell, CellError) for row in rows for cell in row):
        return rows
    pairs = tuple(tuple(map(_pair, row)) for row in rows)
    # xlwings hands the only cell to pywin32, which takes a tuple for a method's several results
    # and returns the first.
    return [[(pairs,)]]


def _shortened(cell: Any) -> Any:
    if isinstance(cell, str) and len(cell) > _LONGEST_IN_MIXED_ARRAY:
        return f"{cell[: _LONGEST_IN_MIXED_ARRAY - 1]}…"
    return cell


def _pair(cell: Any) -> tuple[Any, int]:
    if isinstance(cell, CellError):
        return cell.code, _NUMBERS.get(cell.code, _NUMBERS[VALUE])
    return cell, 0
