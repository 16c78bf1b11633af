"""A sheet holds its cells, each with its place in the XML so that it can be patched."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from ..core.errors import CellError
from .addresses import Address, Area, Place

Value = float | str | bool | CellError | None
Values = Callable[[Address], Value]
"""Gives the value of a cell, either as it was saved or as it is recalculated."""
Copies = Callable[[int], str]
"""Gives a shared formula as it reads in a row of one column."""

_STYLE = re.compile(rb"""<[^>]*?\ss\s*=\s*["'](\d+)""")
_ESCAPED = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")


@dataclass(slots=True)
class Cell:
    """`value` is the constant, or a formula's saved result. `start` is the offset of its XML."""

    start: int
    value: Value = None
    written: str | Copies | None = None
    """The cell's own formula, or the shared one of which it holds a copy."""
    row: int = 0
    """Only a copy has its row set. Its formula is written out when it is asked for."""
    array: Area | None = None
    """The first cell of an array formula holds the area that it fills."""
    spills: bool = False
    """The array is dynamic: it fills as many cells as its result needs."""
    shared: str | None = None
    """The id of the group of cells that share this formula."""

    @property
    def has_formula(self) -> bool:
        return self.written is not None

    @property
    def formula(self) -> str | None:
        """Gives the formula without `=`. A shared formula is written out for this cell."""
        written = self.written
        return written if written is None or isinstance(written, str) else written(self.row)

    def is_copy_of(self, other: "Cell") -> bool:
        """Tells whether the file says that both are copies of one formula, in one column."""
        return self.written is other.written and callable(self.written)


@dataclass
class Sheet:
    name: str
    part: str
    xml: bytes = field(repr=False)
    cells: dict[Place, Cell] = field(default_factory=dict, repr=False)
    rows: dict[int, int] = field(default_factory=dict, repr=False)
    """The offset of each row's XML."""
    hidden_rows: set[int] = field(default_factory=set, repr=False)

    def value(self, row: int, column: int) -> Value:
        cell = self.cells.get((row, column))
        return cell.value if cell else None

    def style_number(self, cell: Cell) -> int | None:
        found = _STYLE.match(self.xml, cell.start)
        return int(found[1]) if found else None

    def formulas(self) -> dict[Address, Cell]:
        """Gives the cells that hold a formula, row by row."""
        return {Address(self.name, *at): cell for at, cell in self.cells.items() if cell.written}


def unescape(text: str) -> str:
    """Undos the `_x000D_` by which a file holds a character that XML cannot."""
    return _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text
