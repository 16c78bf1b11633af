"""Spare rows, which are most of a template and need not reach the engine.

A formula such as `IF($M7="","",…)` is taken to give its second argument if M7 was saved empty.
That is only a guess where M7 is itself computed, so it is checked against the fresh values.
"""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from ..addresses import Address, Place, column_number
from ..sheet import Sheet, Value

_GUARD = re.compile(r'IF\(\$?([A-Z]{1,2})\$?([1-9][0-9]{0,5})=""')
_IDLE: dict[str, Value] = {'""': "", "0": 0.0}
_QUOTED = re.compile(rb"\"[^\"]*\"|'[^']*'")
_NOT_BRACKETS = bytes(set(range(256)) - set(b"()[\"'"))


class SpareCells:
    def __init__(self, sheets: Iterable[Sheet]) -> None:
        self._sheets, self._guards = list(sheets), set[Address]()
        self._values = {sheet.name: self._find(sheet) for sheet in self._sheets}

    def on(self, sheet: str) -> Mapping[Place, Value]:
        """The formulas that are guessed to be idle, with their values."""
        return self._values.get(sheet, {})

    def unsaved(self) -> dict[Address, Value]:
        """Those of the values that the file does not hold yet. FALSE is not 0."""
        return {
            Address(sheet.name, *place): idle
            for sheet in self._sheets
            for place, idle in self._values[sheet.name].items()
            if (saved := sheet.cells[place].value) != idle or saved is False
        }

    def were_right(self, values: Mapping[Address, Value]) -> bool:
        return all(values.get(guard, "") == "" for guard in self._guards)

    def _find(self, sheet: Sheet) -> dict[Place, Value]:
        found, guards = dict[Place, Value](), set[Place]()
        last, guard = "", None
        for place, cell in sheet.cells.items():
            formula = cell.formula
            if not formula or cell.array or len(parts := formula.split(",", 2)) < 3:
                continue
            test, idle, _ = parts
            if test != last:  # a row's formulas share their guard
                last, guard = test, _empty_guard(sheet, test)
            if not guard or guard == place or idle not in _IDLE or formula[-1] != ")":
                continue
            row, column = place
            as_above = row in sheet.repeats and (row - 1, column) in found
            if as_above or _is_one_call(formula.encode().translate(None, _NOT_BRACKETS)):
                guards.add(guard)
                found[place] = _IDLE[idle]
        self._guards.update(Address(sheet.name, *guard) for guard in guards)
        return found


def _empty_guard(sheet: Sheet, test: str) -> Place | None:
    """The cell that `IF($M7=""` tests, if it was saved empty."""
    if not (match := _GUARD.fullmatch(test)):
        return None
    place = int(match[2]), column_number(match[1])
    cell = sheet.cells.get(place)
    return place if not cell or cell.value == ("" if cell.formula else None) else None


@lru_cache(maxsize=1024)
def _is_one_call(brackets_and_quotes: bytes) -> bool:
    """The first bracket is the last to close. Counting them is far quicker than tokenizing."""
    inside = _QUOTED.sub(b"", brackets_and_quotes)[1:-1]
    while b"()" in inside:
        inside = inside.replace(b"()", b"")
    return not inside
