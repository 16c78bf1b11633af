"""A table's header of several levels, with its row of column numbers."""

from collections.abc import Iterator, Sequence
from itertools import count, groupby
from typing import Any, NamedTuple

from ..row_heights import lines
from .columns import Table
from .page import LINE, Page

_LEAST_HEIGHT = LINE + 3
_UPRIGHT_LETTERS = 18
_LETTER, _LINE_ACROSS = 5.7, 2.4
"""An upright letter's height in points, and an upright line's width in letters."""


class _Box(NamedTuple):
    """A heading over the columns `first` to `end`. It `is_last` if no level is under it."""

    text: str
    level: int
    first: int
    end: int
    is_last: bool


def _boxes(paths: Sequence[list[str]]) -> Iterator[_Box]:
    """Yields the headings, merging neighbours that share an upper level."""
    for level in range(max(map(len, paths))):
        first = 0
        for upper, same in groupby([path[: level + 1] for path in paths]):
            end = first + len(list(same))
            if len(upper) > level:
                yield _Box(upper[-1], level, first, end, upper == paths[first])
            first = end


def _upright_height(text: str, width: float) -> float:
    most = max(1, width // _LINE_ACROSS)
    letters = next(n for n in count(_UPRIGHT_LETTERS) if lines(text, n) <= most)
    return min(letters, len(text)) * _LETTER + 10


def write_header(page: Page, table: Table[Any], places: Sequence[int]) -> None:
    """Writes the header. `places` are the sheet's columns where the table's columns start.

    A heading too wide for its column is turned upright.
    """
    paths = [page.book.say(column.heading).split(" > ") for column in table.columns]
    heights = [_LEAST_HEIGHT] * max(map(len, paths))
    for box in sorted(_boxes(paths), key=lambda each: each.is_last):
        left, right = places[box.first], places[box.end]
        width = sum(page.widths[left:right])
        upright = box.is_last and max(map(len, box.text.split())) > width + 0.5
        needed = _upright_height(box.text, width) if upright else lines(box.text, width) * LINE + 4
        last = len(heights) - 1 if box.is_last else box.level
        heights[last] = max(heights[last], needed - sum(heights[box.level : last]))
        look, down = "upright" if upright else "header", last - box.level + 1
        page.put(page.row + box.level, left, box.text, look, across=right - left, down=down)
    for height in heights:
        page.sheet.set_row(page.row, height)
        page.row += 1
    if table.numbered:
        for n, column in enumerate(table.columns):
            page.put(page.row, places[n], table.number(n), "header", across=column.span)
        page.row += 1
