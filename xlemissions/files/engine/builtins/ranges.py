"""A range or an array as an argument. What is worked out about it is kept for the next call."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property, cmp_to_key, lru_cache
from itertools import chain, pairwise
from typing import Any

from ....core.errors import NA, CellError
from .coercion import RANKS, Failed, number, number_in, order

Grid = list[list[Any]]

by_order = cmp_to_key(order)


def key_of(value: Any) -> Any:
    """Two values match in a look-up if their keys are equal: case is ignored, and TRUE is not 1."""
    return value.lower() if type(value) is str else (value,) if type(value) is bool else value


@lru_cache(maxsize=256)
def wildcards(pattern: str) -> re.Pattern[str]:
    """Gives the regular expression for a text with `*`, `?` and the escape `~`."""
    runs = [""]
    for piece in re.findall(r"~[*?~]|.", pattern, re.DOTALL):
        if piece == "*":
            runs.append("")
        else:
            runs[-1] += "." if piece == "?" else re.escape(piece[-1])
    # A run between two stars is matched once, so that many stars cannot take exponential time.
    middle = "".join(f"(?>.*?{run})" for run in runs[1:-1])
    last = f".*{runs[-1]}" if len(runs) > 1 else ""
    return re.compile(runs[0] + middle + last, re.IGNORECASE | re.DOTALL)


class Cells:
    """`is_typed` marks one value that was typed or computed in the formula, not read from a cell.

    A position counts the cells row by row, from 0.
    """

    def __init__(self, rows: Grid, *, is_typed: bool = False) -> None:
        self.rows, self.is_typed = rows, is_typed
        self.height, self.width = self.shape = len(rows), len(rows[0])

    @cached_property
    def flat(self) -> list[Any]:
        return list(chain.from_iterable(self.rows))

    @cached_property
    def first_column(self) -> "Cells":
        return Cells([row[:1] for row in self.rows])

    @cached_property
    def turned(self) -> "Cells":
        return Cells([list(column) for column in zip(*self.rows, strict=True)])

    @cached_property
    def numbers(self) -> list[float]:
        """Gives the numbers alone, as SUM takes them."""
        return [number(self.flat[0])] if self.is_typed else numbers_among(self.flat)

    @cached_property
    def ascending(self) -> list[float]:
        return sorted(self.numbers)

    @cached_property
    def positions(self) -> dict[Any, list[int]]:
        """Gives the positions of the cells, by their `key_of`."""
        found = defaultdict(list)
        for position, value in enumerate(self.flat):
            found[value if type(value) is float else key_of(value)].append(position)
        return dict(found)

    @cached_property
    def written_numbers(self) -> dict[float, list[int]]:
        """Gives the positions of the texts that stand for a number, by that number."""
        found: dict[float, list[int]] = defaultdict(list)
        for key, positions in self.positions.items():
            if type(key) is str and (value := number_in(key)) is not None:
                found[value] += positions
        return dict(found)

    @cached_property
    def errors(self) -> list[CellError]:
        return [key for key in self.positions if type(key) is CellError]

    @cached_property
    def by_type(self) -> dict[type, "CellsOfType"]:
        return {kind: CellsOfType(self.flat, kind) for kind in RANKS}

    def matching(self, value: Any) -> list[int]:
        """Gives the positions of the cells that equal a value, or match its wildcards."""
        if type(value) is not str or not ("*" in value or "?" in value or "~" in value):
            return self.positions.get(key_of(value), [])
        fits = wildcards(value).fullmatch
        groups = (found for key, found in self.positions.items() if type(key) is str and fits(key))
        return sorted(chain.from_iterable(groups))


class CellsOfType:
    """The cells of one type in a range, in their order. A sorted look-up sees no others."""

    def __init__(self, cells: list[Any], kind: type) -> None:
        self.positions = [position for position, value in enumerate(cells) if type(value) is kind]
        self.values = [cells[position] for position in self.positions]

    @cached_property
    def rises(self) -> bool:
        return all(order(one, following) <= 0 for one, following in pairwise(self.values))

    @cached_property
    def ranked(self) -> tuple[list[Any], list[int]]:
        """Gives the values in ascending order, and their positions."""
        key = by_order if self.values and type(self.values[0]) is str else float
        ranks = sorted(range(len(self.values)), key=lambda each: key(self.values[each]))
        return [self.values[each] for each in ranks], [self.positions[each] for each in ranks]


def numbers_among(values: Iterable[Any]) -> list[float]:
    """Texts, logicals and blanks are left out, and the first error is raised."""
    found = []
    for value in values:
        if type(value) is float:
            found.append(value)
        elif type(value) is CellError:
            raise Failed(value.code)
    return found


def elementwise(function: Callable[..., Any], arguments: list[Any]) -> Grid:
    """As in an array formula, a single row or column repeats, and missing cells are #N/A."""
    grids = [each if type(each) is list else [[each]] for each in arguments]
    height, width = max(map(len, grids)), max(len(grid[0]) for grid in grids)
    missing = CellError(NA)

    def spread(grid: Grid) -> Iterable[Any]:
        grid = grid * height if len(grid) == 1 else grid + [[missing]] * (height - len(grid))
        if len(grid[0]) != width or len(grid[-1]) != width:
            grid = [r * width if len(r) == 1 else r + [missing] * (width - len(r)) for r in grid]
        return chain.from_iterable(grid)

    flat = list(map(function, *map(spread, grids)))
    return [flat[start : start + width] for start in range(0, len(flat), width)]
