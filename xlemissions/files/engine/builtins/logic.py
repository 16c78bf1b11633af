"""Comparisons, and functions that tell what a value is."""

import math
import operator
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from functools import partial
from typing import Any

from ....core.errors import NA, VALUE, CellError
from .coercion import Declined, Failed, anything, as_shown, logical, number, order, plain, whole
from .ranges import Cells, Grid, key_of
from .registry import array, builtin

COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_NEAR = 1e-13
"""Numbers that are relatively further apart differ in their first 15 digits."""
ERROR_CODES = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")


def _compare(holds: Callable[[Any, Any], bool], left: Any, right: Any) -> bool:
    if type(left) is float and type(right) is float:
        if left != right and math.isclose(left, right, rel_tol=_NEAR):
            return holds(as_shown(left), as_shown(right))
        return holds(left, right)
    if left is None:
        left = 0.0 if right is None else type(right)()
    if right is None:
        right = type(left)()
    if holds is operator.eq or holds is operator.ne:
        return holds(key_of(left), key_of(right))
    return holds(order(left, right), 0)


for _sign, _holds in COMPARISONS.items():
    builtin(_sign, plain, plain)(partial(_compare, _holds))


@builtin("equal_to_each", array, array)
def _equal_to_each(table: Cells, single: Cells) -> Grid:
    """`column=value` is the usual test in SUMPRODUCT. Only cells that may be equal are tested."""
    if single.shape != (1, 1):
        raise Declined
    wanted = single.flat[0]
    is_error = type(wanted) is CellError
    rows: Grid = [[wanted if is_error else False]] * table.height
    keys = [key_of(wanted), None, 0.0, "", key_of(False), *table.errors]
    if type(wanted) is float:
        numbers, margin = table.by_type[float].ranked[0], abs(wanted) * _NEAR
        keys += numbers[
            bisect_left(numbers, wanted - margin) : bisect_right(numbers, wanted + margin)
        ]
    for key in set(keys) & table.positions.keys():
        result = cell = table.flat[table.positions[key][0]]
        if type(cell) is not CellError:
            result = wanted if is_error else _compare(operator.eq, cell, wanted)
        for position in table.positions[key] if result is not False else ():
            rows[position] = [result]
    return rows


builtin("NOT", logical)(operator.not_)
builtin("N", plain)(lambda value: 0.0 if type(value) is str else number(value))
builtin("T", plain)(lambda value: value if type(value) is str else "")
builtin("ISBLANK", anything)(lambda value: value is None)
builtin("ISNUMBER", anything)(lambda value: type(value) is float)
builtin("ISTEXT", anything)(lambda value: type(value) is str)
builtin("ISNONTEXT", anything)(lambda value: type(value) is not str)
builtin("ISLOGICAL", anything)(lambda value: type(value) is bool)
builtin("ISERROR", anything)(lambda value: type(value) is CellError)
builtin("ISNA", anything)(lambda value: type(value) is CellError and value.code == NA)
builtin("ISERR", anything)(lambda value: type(value) is CellError and value.code != NA)


@builtin("ERROR.TYPE", anything)
def _error_type(value: Any) -> int:
    if type(value) is not CellError:
        raise Failed(NA)
    if value.code not in ERROR_CODES:
        raise Declined
    return ERROR_CODES.index(value.code) + 1


@builtin("CHOOSE", whole, anything, repeats=1)
def _choose(index: int, *choices: Any) -> Any:
    """Only an array of indices comes here. With one index, the engine computes the choice alone."""
    if not 1 <= index <= len(choices):
        raise Failed(VALUE)
    return choices[index - 1]


# The engine's own functions get their arguments through these.
builtin("as_logical", logical)(lambda value: value)
builtin("as_number", number)(lambda value: value)
builtin("as_whole", whole)(lambda value: value)


@builtin("as_size", number)
def _as_size(value: float) -> float:
    """Excel does not document what OFFSET makes of a height or a width below 1."""
    if value and value < 1:
        raise Declined
    return value
