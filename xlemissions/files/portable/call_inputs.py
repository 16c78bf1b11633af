"""An input of a call is either written in the formula or linked to the user's cells."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from ..addresses import Area
from .fragments import Code, Mark


@dataclass(frozen=True)
class Fixed:
    """The argument is written in the call: a value, rows of values, or None if it is skipped."""

    value: Any
    spelling: str = ""
    """The spelling tells TRUE from 1."""


@dataclass(frozen=True)
class Linked:
    """The argument is computed by a formula that works on the calculation sheet."""

    formula: str
    area: Area | None = None
    """The cells that the formula names, if it does no more than that."""
    is_array: bool = False
    shape: tuple[int, int] = (1, 1)
    held: tuple[tuple[Any, ...], ...] = ()
    """What the cells hold at the time of the export, where that decides how they are read."""
    whole: str = ""
    """The whole columns or rows of which `formula` is the start."""
    alternatives: tuple[tuple[tuple[Any, ...], ...], ...] = ()
    """What is held by each range that a formula such as CHOOSE may give."""

    @property
    def place(self) -> str:
        return f"{self.area.sheet}!{self.area.a1}" if self.area else ""


Passed = Fixed | Linked


class Bound(NamedTuple):
    """What an input node stands for. `label` is the formula for the name of a range's item."""

    code: Code
    blank: Code
    label: str = ""


@dataclass(eq=False)
class Input:
    """`cells` go by a slot's path. `copy` is where the sheet keeps what it has read."""

    cells: dict[tuple[int, ...], Bound]
    marks: tuple[Mark, ...] = ()
    row: int = 0
    copy: str = ""
    size: int = 0
