"""Our versions of the few builtins that the engine gets wrong. They work on the engine's values."""

import functools
import math
import operator
import re
from collections.abc import Callable, Iterator
from itertools import chain
from typing import Any

VALUE_ERROR = {"type": "Error", "kind": "Value"}
_NUM_ERROR = {"type": "Error", "kind": "Num"}
_NA_ERROR = {"type": "Error", "kind": "Na"}

COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_RANKS = {float: 0, int: 0, str: 1, bool: 2}
_WILDCARDS = {"*": ".*?", "?": "."}


def rows(value: Any) -> list[list[Any]]:
    return value if type(value) is list else [[value]]


def cells(value: Any) -> Iterator[Any]:
    return chain.from_iterable(rows(value))


def elementwise(function: Callable[..., Any], *arguments: Any) -> Any:
    """As in an array formula: a single row or column repeats, and missing cells are #N/A."""
    arrays = [each for each in arguments if type(each) is list]
    if not arrays:
        return function(*arguments)
    height, width = max(map(len, arrays)), max(len(each[0]) for each in arrays)

    def spread(grid: list[list[Any]]) -> list[Any]:
        grid = grid * height if len(grid) == 1 else grid + [[_NA_ERROR]] * (height - len(grid))
        if len(grid[0]) != width or len(grid[-1]) != width:
            grid = [r * width if len(r) == 1 else r + [_NA_ERROR] * (width - len(r)) for r in grid]
        return list(cells(grid))

    flat = list(map(function, *(spread(rows(each)) for each in arguments)))
    return [flat[start : start + width] for start in range(0, len(flat), width)]


def _as_shown(number: float) -> float:
    """Excel compares and truncates numbers at 15 significant digits."""
    return float(f"{number:.15g}")


def _compare(symbol: str, left: Any, right: Any) -> Any:
    """The engine heeds the case of Cyrillic letters, and finds 0.1 + 0.2 greater than 0.3."""
    holds = COMPARISONS[symbol]

    def one(a: Any, b: Any) -> Any:
        if type(a) is dict or type(b) is dict:
            return a if type(a) is dict else b
        if a is None:
            a = 0.0 if b is None else type(b)()
        if b is None:
            b = type(a)()
        rank, other = _RANKS[type(a)], _RANKS[type(b)]
        if rank != other:
            return holds(rank, other)
        if type(a) is str:
            return holds(a.lower(), b.lower())
        if a != b and math.isclose(a, b, rel_tol=1e-13):
            return holds(_as_shown(a), _as_shown(b))
        return holds(a, b)

    if type(left) is list and symbol == "=" and type(right) in (float, str):
        # A range against one value, as in SUMPRODUCT, has few distinct cells.
        known = functools.lru_cache(maxsize=None, typed=True)(lambda cell: one(cell, right))
        return [[cell if type(cell) is dict else known(cell) for cell in row] for row in left]
    return elementwise(one, left, right)


def _sumproduct(*arrays: Any) -> Any:
    """The engine counts text that looks like a number, and stretches ranges of unequal size."""
    if len({(len(rows(each)), len(rows(each)[0])) for each in arrays}) != 1:
        return VALUE_ERROR
    columns = [list(cells(each)) for each in arrays]
    for place, column in enumerate(columns):
        kinds = set(map(type, column))
        if dict in kinds:
            return next(cell for cell in column if type(cell) is dict)
        if kinds != {float}:
            columns[place] = [0.0 if type(cell) is str else cell or 0.0 for cell in column]
    return float(sum(map(math.prod, zip(*columns, strict=True))))


def _unless_error(function: Callable[..., Any]) -> Callable[..., Any]:
    def checked(*arguments: Any) -> Any:
        error = next((each for each in arguments if type(each) is dict), None)
        return error or function(*arguments)

    return lambda *arguments: elementwise(checked, *arguments)


def _search(wanted: str, text: str, start: float = 1) -> Any:
    pieces = re.findall(r"~[*?~]|.", wanted, re.DOTALL)
    pattern = "".join(_WILDCARDS.get(piece) or re.escape(piece[-1]) for piece in pieces)
    match = re.compile(pattern, re.IGNORECASE | re.DOTALL).search(text, int(start) - 1)
    return match.start() + 1.0 if match and 1 <= start <= len(text) + 1 else VALUE_ERROR


def _scientific(value: Any, pattern: str) -> Any:
    """TEXT with a format such as 0.00E+00."""
    if isinstance(value, str | bool):
        return value
    decimals, _, places = pattern.upper().partition("E+")
    mantissa, exponent = f"{value or 0:.{len(decimals[2:])}E}".split("E")
    return f"{mantissa}E{int(exponent):+0{len(places) + 1}d}"


def _floor(number: float, step: float) -> Any:
    if step < 0 < number or (number and not step):
        return _NUM_ERROR if step else {"type": "Error", "kind": "Div"}
    return _as_shown(math.floor(_as_shown(number / step)) * step) if step else 0.0


def _ranked(function: float, array: Any, rank: Any) -> Any:
    """AGGREGATE 14 (LARGE) and 15 (SMALL), leaving out errors."""
    numbers = sorted((c for c in cells(array) if _RANKS.get(type(c)) == 0), reverse=function == 14)
    pick = _unless_error(
        lambda k: numbers[math.ceil(k) - 1] if 1 <= k <= len(numbers) else _NUM_ERROR
    )
    return pick(rank)


def _is(test: Callable[[Any], bool]) -> Callable[[Any], Any]:
    return lambda value: elementwise(test, value)


def _is_na(value: Any) -> bool:
    return type(value) is dict and value["kind"] == "Na"


PREDICATES = {
    "ISBLANK": _is(lambda value: value is None),
    "ISERR": _is(lambda value: type(value) is dict and not _is_na(value)),
    "ISERROR": _is(lambda value: type(value) is dict),
    "ISNA": _is(_is_na),
    "ISNUMBER": _is(lambda value: type(value) in (float, int)),
    "ISTEXT": _is(lambda value: type(value) is str),
}
"""Only for speed over ranges: these are the commonest functions in an array formula."""

STANDINS: dict[str, Callable[..., Any]] = {
    **PREDICATES,
    "COMPARE": _compare,
    "SUMPRODUCT": _sumproduct,
    "UPPER": _unless_error(str.upper),
    "LOWER": _unless_error(str.lower),
    "SEARCH": _unless_error(_search),
    "SCIENTIFIC": _unless_error(_scientific),
    "FLOOR": _unless_error(_floor),
    "RANKED": _ranked,
}
"""Formulas call each as `XLE.<name>`."""
