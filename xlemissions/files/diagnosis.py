"""The diagnosis says why cells fail, and what our functions warn of."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..core.errors import CellError, Note
from ..core.text import Text, join
from .addresses import Address
from .engine import Computed, EvaluatedCall
from .engine.values import CIRCULAR
from .precedents import CellSet, Precedents
from .workbook import Workbook

_REASONS = {
    "#DIV/0!": Text("division by zero or by a blank cell", "деление на ноль или на пустую ячейку"),
    "#N/A": Text("a value is not found", "значение не найдено"),
    "#NAME?": Text("the formula uses a name that is not defined", "в формуле есть неизвестное имя"),
    "#NULL!": Text(
        "the ranges do not intersect, or a portable workbook's formula was copied from another row",
        "диапазоны не пересекаются либо формула автономной книги скопирована из другой строки",
    ),
    "#NUM!": Text("a number is out of range", "число вне допустимых пределов"),
    "#REF!": Text("a reference leads to no cell", "ссылка ведет на несуществующую ячейку"),
    "#VALUE!": Text(
        "a value is of the wrong kind, such as text where a number is needed",
        "значение не того типа, например текст вместо числа",
    ),
    "#SPILL!": Text(
        "the cells that the result needs are not empty", "ячейки, нужные для результата, заняты"
    ),
    CIRCULAR.code: Text("circular reference", "циклическая ссылка"),
}
_OTHER = Text("the formula has no result", "формула не дает результата")
_CONSTANT = Text("an error is entered as the cell's value", "в ячейку введено значение ошибки")
_NAMED = Text("{name}: {text}", "{name}: {text}")
_HIDDEN = Text(
    "the formula hides the error {code}: {reason}", "формула скрывает ошибку {code}: {reason}"
)


class Failure(NamedTuple):
    """A cell in which an error arises."""

    address: Address
    code: str
    reason: Text

    @property
    def text(self) -> Text:
        line = Text("{at}: {code} {reason}", "{at}: {code} {reason}")
        return line.format(at=self.address, code=self.code, reason=self.reason)

    def __str__(self) -> str:
        return self.text.en


class Remark(NamedTuple):
    address: Address
    text: Text

    def __str__(self) -> str:
        return f"{self.address}: {self.text.en}"


def _errors(value: Any) -> Iterator[CellError]:
    if isinstance(value, CellError):
        yield value
    elif isinstance(value, list | tuple):
        for each in value:
            yield from _errors(each)


def _raised(call: EvaluatedCall, down: int = 0, across: int = 0) -> CellError | None:
    """Gives a call's error at this place of its result, unless it only passed one on."""
    result = call.result
    if isinstance(result, list):
        inside = down < len(result) and across < len(result[0])
        result = result[down][across] if inside else None
    if not isinstance(result, CellError) or result in _errors(call.arguments):
        return None
    return CellError(result.code, _NAMED.format(name=call.name, text=result.reason or _OTHER))


def find_failures(
    book: Workbook, computed: Computed, errors: dict[Address, CellError], precedents: Precedents
) -> list[Failure]:
    """Gives the cells in which an error arises, leaving out those that only inherit one."""
    calls = defaultdict(list)
    for call, _ in computed.calls:
        calls[call.address].append(call)
    holders = defaultdict(list)
    for at, error in errors.items():
        holders[error.code].append(at)
    same = {code: CellSet(cells) for code, cells in holders.items()}
    circle = _circle(holders[CIRCULAR.code], precedents)

    def reason(at: Address, code: str) -> Text | None:
        anchor = precedents.anchors.get(at, at)
        if anchor in computed.kept:
            return computed.kept[anchor]
        if at not in computed.values:
            return _CONSTANT
        if code == CIRCULAR.code and circle:
            return _REASONS[code] if at in circle else None
        raised = [_raised(c, at.row - anchor.row, at.column - anchor.column) for c in calls[anchor]]
        if own := [error.reason for error in raised if error and error.reason]:
            return join("; ", dict.fromkeys(own))
        sources = (cell for area in precedents.areas(at) for cell in same[code].within(area))
        if any(cell != at for cell in sources):
            return None
        lost = [error for call in calls[anchor] for error in _errors(call.result) if error.reason]
        return next((e.reason for e in lost if e.code == code), None) or _REASONS.get(code, _OTHER)

    reasons = ((at, error.code, reason(at, error.code)) for at, error in errors.items())
    return [Failure(at, code, why) for at, code, why in reasons if why]


def _circle(cells: list[Address], precedents: Precedents) -> set[Address]:
    """Gives what is left once the cells that only follow from a circle are peeled off."""
    stuck = CellSet(cells)
    reads = {at: {c for area in precedents.areas(at) for c in stuck.within(area)} for at in cells}
    readers = dict.fromkeys(cells, 0)
    for sources in reads.values():
        for source in sources:
            readers[source] += 1
    outside = [at for at, count in readers.items() if not count]
    while outside:
        for source in reads.pop(outside.pop()):
            readers[source] -= 1
            if not readers[source]:
                outside.append(source)
    return set(reads)


def find_warnings(computed: Computed) -> list[Remark]:
    found: dict[Remark, None] = {}
    for call, warnings in computed.calls:
        for warning in warnings:
            named = _NAMED.format(name=call.name, text=warning)
            found[Remark(call.address, Note(*named) if isinstance(warning, Note) else named)] = None
        error = _raised(call)
        if error and not isinstance(computed.values[call.address], CellError):
            found[Remark(call.address, _HIDDEN.format(code=error.code, reason=error.reason))] = None
    return list(found)
