"""The columns of one row of an entry sheet, with the formulas that every row repeats."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from openpyxl.utils import get_column_letter

from .fill_down import ROW
from .formulas import LONGEST, first_met, unless_idle

ROOM = LONGEST - 62
"""This much of a formula is left after its test for a spare row and its link to a part."""

Case = tuple[str, object]
"""A condition, and the value that it selects."""


def length(formula: str) -> int:
    """Counts a formula's characters in a row whose number has four digits."""
    return len(formula) + 3 * formula.count(ROW)


def in_parts(sizes: Sequence[int], room: int = ROOM) -> Iterator[slice]:
    """Cuts a sequence into runs that each fit in one formula."""
    start = taken = 0
    for n, size in enumerate(sizes):
        if taken and taken + size > room:
            yield slice(start, n)
            start, taken = n, 0
        taken += size
    yield slice(start, len(sizes))


class RowCells:
    """The columns of a row by key. An input has no formula; a hidden key starts with `_`.

    No formula refers to another row, except through whole columns and running counts, so rows
    can be inserted, deleted and sorted.
    """

    def __init__(self, keys: Iterable[str]) -> None:
        self.place: dict[str, int] = {}
        self.at: dict[str, str] = {}
        self.formulas: dict[str, str] = {}
        for key in keys:
            self.put(key)

    def put(self, key: str, formula: str = "", requires: str = "_used", idle: str = '""') -> str:
        """Sets a column's formula, which gives `idle` while the column `requires` is blank."""
        place = self.place.setdefault(key, len(self.place) + 1)
        self.at[key] = f"${get_column_letter(place)}{ROW}"
        if formula:
            guarded = formula if key == requires else unless_idle(self.at[requires], formula, idle)
            self.formulas[key] = guarded
        return self.at[key]

    def fixed(self, key: str, row: int) -> str:
        return self.at[key].replace(ROW, f"${row}")

    def span(self, first: str, last: str) -> str:
        return f"{self.at[first]}:{self.at[last]}"

    def first(
        self, key: str, cases: Sequence[Case], requires: str = "_used", on_error: object = None
    ) -> str:
        """Adds a column with the value of the first case that is met, or a blank.

        Where one formula would be too long, columns before it take the earlier cases.
        """
        parts = list(in_parts([length(f"IF({test},{value},)") for test, value in cases]))
        found = ""
        for n, part in enumerate(parts, 1):
            formula = first_met(cases[part], '""')
            formula = formula if on_error is None else f"IFERROR({formula},{on_error})"
            formula = f'IF({found}<>"",{found},{formula})' if found else formula
            found = self.put(key if n == len(parts) else f"{key}{n}", formula, requires)
        return found

    def summed(self, key: str, terms: Sequence[str], room: int, requires: str = "_used") -> str:
        """Gives a sum that fits in `room` characters, adding columns for parts of a long one."""
        if sum(length(each) + 1 for each in terms) <= room:
            return "+".join(terms) or "0"
        parts = in_parts([length(each) + 1 for each in terms])
        return "+".join(
            self.put(f"{key}{n}", "+".join(terms[part]), requires)
            for n, part in enumerate(parts, 1)
        )

    @staticmethod
    def readdressed(formula: str, moves: Mapping[str, str]) -> str:
        """Gives a formula with the row's cells at other addresses."""
        return re.sub(rf"\$[A-Z]+{ROW}", lambda cell: moves[cell[0]], formula)
