"""A sheet holds its cells, each with its place in the XML so that it can be patched."""

import re
from dataclasses import dataclass, field

from ..core.errors import CellError
from .addresses import Address, Area, Place

Value = float | str | bool | CellError | None

_ESCAPED = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")


@dataclass(slots=True)
class Cell:
    """`value` is the constant, or a formula's saved result. `start` is the offset of its XML."""

    start: int
    value: Value = None
    formula: str | None = None
    """Without `=`. A shared formula is written out for this cell."""
    array: Area | None = None
    """On the first cell of an array formula: the cells that it fills."""
    spills: bool = False
    """The array is dynamic: it fills as many cells as its result needs."""
    shared: str | None = None
    """The id of the group of cells that share this formula."""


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

    def formulas(self) -> dict[Address, Cell]:
        """The cells that hold a formula, row by row."""
        return {Address(self.name, *at): cell for at, cell in self.cells.items() if cell.formula}


def unescape(text: str) -> str:
    """Undo the `_x000D_` by which a file holds a character that XML cannot."""
    return _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text
