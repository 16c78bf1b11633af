"""Addresses name cells and rectangles as a formula spells them. Rows and columns count from 1."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import count
from typing import NamedTuple

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384
_LONGEST_TITLE = 31

Place = tuple[int, int]
"""A place is a row and a column."""

_CORNER = re.compile(r"(?:(\$?)([A-Za-z]{1,3}))?(?:(\$?)([0-9]{1,7}))?")
_NEEDS_NO_QUOTES = re.compile(r"(?![A-Za-z]{1,3}\d+$|[RrCc]\d*$|[Rr]\d*[Cc]\d*$)[^\W\d]\w*")


@cache
def column_letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (column_letters(before) if before else "") + chr(ord("A") + last)


@cache
def column_number(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha()):
        raise ValueError(f"{letters!r} is not a column")
    return sum((ord(each) - 64) * 26**power for power, each in enumerate(letters.upper()[::-1]))


def quote_sheet(name: str) -> str:
    return name if _NEEDS_NO_QUOTES.fullmatch(name) else "'" + name.replace("'", "''") + "'"


def free_title(title: str, taken: Iterable[str]) -> str:
    """Gives a sheet title that fits on a tab and is not taken, adding ` (2)` or the like."""
    folded = {each.casefold() for each in taken}
    endings = (f" ({n})" if n > 1 else "" for n in count(1))
    titles = (title[: _LONGEST_TITLE - len(ending)] + ending for ending in endings)
    return next(each for each in titles if each.casefold() not in folded)


class Address(NamedTuple):
    sheet: str
    row: int
    column: int

    @property
    def a1(self) -> str:
        return f"{column_letters(self.column)}{self.row}"

    def __str__(self) -> str:
        return f"{quote_sheet(self.sheet)}!{self.a1}"


class Area(NamedTuple):
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def is_cell(self) -> bool:
        return self.top == self.bottom and self.left == self.right

    @property
    def first(self) -> Address:
        return Address(self.sheet, self.top, self.left)

    @property
    def a1(self) -> str:
        last = "" if self.is_cell else f":{column_letters(self.right)}{self.bottom}"
        return self.first.a1 + last

    def __str__(self) -> str:
        """Gives an absolute reference with its sheet."""
        first = f"{quote_sheet(self.sheet)}!${column_letters(self.left)}${self.top}"
        return first if self.is_cell else f"{first}:${column_letters(self.right)}${self.bottom}"

    def holds(self, row: int, column: int) -> bool:
        return self.top <= row <= self.bottom and self.left <= column <= self.right

    def places(self) -> Iterator[Place]:
        columns = range(self.left, self.right + 1)
        return ((row, column) for row in range(self.top, self.bottom + 1) for column in columns)


def split_sheet(reference: str) -> tuple[str | None, str]:
    """`'My sheet'!A1` gives `My sheet` and `A1`; the sheet is None where none is written."""
    sheet, mark, rest = reference.rpartition("!")
    if not mark or "]" in rest:
        return None, reference
    return sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet, rest


@lru_cache(maxsize=4096)
def _corners(text: str) -> list[tuple[str, int, str, int]] | None:
    """Gives each corner as `$` or nothing, column, `$` or nothing, row; a missing part is 0."""
    corners = []
    for part in text.split(":"):
        match = _CORNER.fullmatch(part)
        if not match or not part:
            return None
        column, row = column_number(match[2]) if match[2] else 0, int(match[4] or 0)
        if column > LAST_COLUMN or row > LAST_ROW or (match[4] and not row):
            return None
        corners.append((match[1] or "", column, match[3] or "", row))
    shapes = {(bool(column), bool(row)) for _, column, _, row in corners}
    is_area = shapes == {(True, True)} or (len(shapes) == 1 and len(corners) > 1)
    return corners if is_area else None


@lru_cache(maxsize=4096)
def parse_area(reference: str, sheet: str = "") -> Area | None:
    """Reads `B2`, `$B$2:C5`, `Data!B:B` or `2:3`, and gives None for anything else."""
    named, rest = split_sheet(reference)
    corners = _corners(rest)
    if not corners:
        return None
    _, columns, _, rows = zip(*corners, strict=True)
    bottom, right = max(rows) or LAST_ROW, max(columns) or LAST_COLUMN
    return Area(named or sheet, min(rows) or 1, min(columns) or 1, bottom, right)


def shift_reference(reference: str, down: int, across: int) -> str:
    """Gives a reference as it reads once copied.

    As in a defined name, it wraps at the sheet's edge.
    """
    rest = split_sheet(reference)[1]
    corners = _corners(rest)
    if not corners:
        return reference
    moved = []
    for fixed_column, column, fixed_row, row in corners:
        if column and not fixed_column:
            column = (column + across - 1) % LAST_COLUMN + 1
        if row and not fixed_row:
            row = (row + down - 1) % LAST_ROW + 1
        moved.append(
            f"{fixed_column}{column_letters(column) if column else ''}{fixed_row}{row or ''}"
        )
    return reference.removesuffix(rest) + ":".join(moved)
