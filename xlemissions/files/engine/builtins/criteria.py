"""COUNTIF, SUMIF and the other functions that choose cells by criteria."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection
from functools import partial
from typing import Any

from ....core.errors import VALUE, CellError
from .coercion import Declined, Failed, anything, is_regional, number_in
from .logic import ERROR_CODES
from .ranges import Cells, by_order, numbers_among
from .registry import builtin, cells

_CRITERION = re.compile(r"(<>|[<>]=?|=|)(.*)", re.DOTALL)
_DECIMAL_COMMA = re.compile(r"(?!-?[1-9][0-9]{0,2},[0-9]{3}$)-?[0-9]+,[0-9]+(?:[eE][+-]?[0-9]+)?")
"""A Russian Excel writes `>0,5`. `1,200` is left out: it may be 1.2 or 1200."""
_LIKE_A_DATE = re.compile(r"[^-/.]+[-/.].+")
_EARLIEST_DATE = 10_000
"""A number below this (the year 1927) is not taken for a date that a criterion may spell."""


def _operand(written: str) -> Any:
    if (value := number_in(written)) is not None:
        return value
    if _DECIMAL_COMMA.fullmatch(written):
        return float(written.replace(",", "."))
    if (word := written.upper()) in ("TRUE", "FALSE"):
        return word == "TRUE"
    return CellError(word) if word in ERROR_CODES else written


def _may_be_among(written: str, tested: Cells) -> bool:
    """Tells whether a text such as `1,200` or `1.5.2024` may spell a number in the range."""
    if not is_regional(written):
        return False
    numbers = tested.by_type[float].ranked[0]
    is_date = _LIKE_A_DATE.fullmatch(written) and not re.search(r"[$€£¥₽,:%]", written)
    return bool(numbers) and (not is_date or numbers[-1] >= _EARLIEST_DATE)


def _meeting(tested: Cells, criterion: Any) -> Collection[int]:
    """Gives the positions of the cells that meet one criterion."""
    if tested.is_typed:
        raise Failed(tested.flat[0].code if type(tested.flat[0]) is CellError else VALUE)
    sign, written, operand = "", "", 0.0 if criterion is None else criterion
    if type(criterion) is str and (match := _CRITERION.fullmatch(criterion)):
        sign, written = match.groups()
        operand = _operand(written)
        if type(operand) is str and _may_be_among(operand, tested):
            raise Declined
    if sign not in ("", "=", "<>"):
        return _beyond(tested, sign, operand)
    equal = tested.matching(None if operand == "" else operand)
    if sign == "<>":
        return set(range(len(tested.flat))).difference(equal)
    if type(operand) is float:  # 23 matches the text "23" too, and "0,5" matches itself
        spelled = tested.matching(written) if "," in written else []
        return equal + tested.written_numbers.get(operand, []) + spelled
    return equal + tested.matching("") if criterion == "" else equal


def _beyond(tested: Cells, sign: str, bound: Any) -> list[int]:
    if type(bound) is CellError:
        raise Declined
    if bound == "":
        return []
    values, positions = tested.by_type[type(bound)].ranked
    split = bisect_left if sign in ("<", ">=") else bisect_right
    is_text = type(bound) is str
    cut = split(values, by_order(bound), key=by_order) if is_text else split(values, bound)
    return positions[:cut] if sign[0] == "<" else positions[cut:]


def _chosen(shape: tuple[int, int], pairs: tuple[Any, ...]) -> Collection[int]:
    """Gives the positions that meet every criterion. `pairs` holds ranges and criteria in turn."""
    if any(tested.shape != shape for tested in pairs[::2]):
        raise Failed(VALUE)
    fewest, *others = sorted(map(_meeting, pairs[::2], pairs[1::2]), key=len)
    return set(fewest).intersection(*others) if fewest and others else fewest


@builtin("COUNTIFS", cells, anything, repeats=2)
@builtin("COUNTIF", cells, anything)
def _countifs(*pairs: Any) -> int:
    return len(_chosen(pairs[0].shape, pairs))


def _over_chosen(total: Callable[[list[float]], float], values: Cells, *pairs: Any) -> float:
    return total(numbers_among(map(values.flat.__getitem__, sorted(_chosen(values.shape, pairs)))))


def _over_one(
    total: Callable[[list[float]], float],
    tested: Cells,
    criterion: Any,
    values: Cells | None = None,
) -> float:
    if values and values.shape != tested.shape:  # Excel would read cells beyond the range given
        raise Declined
    return _over_chosen(total, values or tested, tested, criterion)


def _mean(numbers: list[float]) -> float:
    return sum(numbers) / len(numbers)


builtin("SUMIF", cells, anything, cells)(partial(_over_one, sum))
builtin("AVERAGEIF", cells, anything, cells)(partial(_over_one, _mean))
builtin("SUMIFS", cells, cells, anything, repeats=2)(partial(_over_chosen, sum))
builtin("AVERAGEIFS", cells, cells, anything, repeats=2)(partial(_over_chosen, _mean))
builtin("MAXIFS", cells, cells, anything, repeats=2)(partial(_over_chosen, partial(max, default=0)))
builtin("MINIFS", cells, cells, anything, repeats=2)(partial(_over_chosen, partial(min, default=0)))
