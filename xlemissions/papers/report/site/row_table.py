"""The table of a kind's inputs and results: a line per quantity, and a column per row."""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from ....core.text import Text
from ....site.columns import COORDINATES, GAS_NAME, NAME, NUMBER, STACK, Column
from ....site.plan import Plan, own, taken
from ...phrases import coded
from ..pagination import words
from ..rich_text import Rich, bold
from ..template import POINTS_PER_CM, SMALL_TABLE, TEXT_WIDTH
from ..word import CELL_MARGIN
from .notation import joined
from .paper import NONE, Paper
from .rows import ReportedRow

_HEADER = Text("Inputs and results: source No.", "Данные и результаты: источник №")
_COMMON = Text("Inputs common to all the sources below", "Данные, общие для всех источников ниже")
_VALUE, _EMISSIONS = Text("Value", "Значение"), Text("Emissions", "Выбросы")
_STACK = Text("Stack: H, m; D, m; w, m/s; t, °C", "Устье: H, м; D, м; w, м/с; t, °С")
_RATE, _ANNUAL = Text("g/s", "г/с"), Text("t/yr", "т/год")
_STACK_DIGITS = 4
_LABELS_WIDTH, _TIGHT_LABELS = 6 * POINTS_PER_CM, 4.4 * POINTS_PER_CM
_NARROWEST, _WIDEST = 1.3 * POINTS_PER_CM, 3.6 * POINTS_PER_CM
_NAME, _INPUT, _WORKED, _RESULT = range(4)


class _Entry(NamedTuple):
    """A cell of the table. `order` places its line, and is the same in every row."""

    order: tuple[Any, ...]
    label: Rich
    value: Rich


@dataclass
class _Column:
    heading: str
    entries: list[_Entry]

    @cached_property
    def width(self) -> float:
        """The least width in which no word is broken."""
        texts = [bold(self.heading), *((" ", each.value) for each in self.entries)]
        longest = max(words(texts, SMALL_TABLE.size)) + 2 * CELL_MARGIN
        return min(max(longest, _NARROWEST), _WIDEST)


def write_rows(paper: Paper, rows: Sequence[ReportedRow]) -> None:
    """Writes the rows. If they need several tables, their common inputs are stated once."""
    listed = _listed(rows[0].row.plan, several_gases=len(paper.inventory.gases) > 1)
    columns = [
        _Column(paper.number(row.row), [*_values(paper, row, listed), *_results(paper, row)])
        for row in rows
    ]
    if len(list(_blocks(columns))) > 1:
        alike: dict[Hashable, list[_Column]] = {}
        for each in _without_common(paper, columns):
            alike.setdefault(tuple(entry.order for entry in each.entries), []).append(each)
        columns = [each for same in alike.values() for each in same]
    for block in _blocks(columns):
        _write_block(paper, _HEADER, block)


def _without_common(paper: Paper, columns: Sequence[_Column]) -> list[_Column]:
    """Writes the inputs that are the same in every row, and gives the rest."""
    common = set.intersection(*({e for e in c.entries if e.order[0] == _INPUT} for c in columns))
    if common:
        _write_block(paper, _COMMON, [_Column(paper.say(_VALUE), list(common))])
    return [_Column(c.heading, [e for e in c.entries if e not in common]) for c in columns]


def _listed(plan: Plan, *, several_gases: bool) -> list[Column]:
    """Lists the inputs and the values worked out. An override shares its value's line."""
    left_out = {NUMBER.key, NAME.key, *(each.key for each in COORDINATES), *STACK}
    left_out |= {merged(key) for key in plan.columns for merged in (own, taken)}
    left_out |= set() if several_gases else {GAS_NAME.key}
    columns = (each for each in plan.columns.values() if each.band not in ("rate", "annual"))
    return [each for each in columns if each.key not in left_out]


def _values(paper: Paper, row: ReportedRow, listed: Sequence[Column]) -> Iterator[_Entry]:
    yield _Entry((_NAME,), paper.say(NAME.kind.label), row.name)
    for place, column in enumerate(listed):
        if (shown := row.shown(column)) and shown.value is not None:
            mark = "*" * shown.by_default + "**" * shown.entered
            order = (_INPUT if column.term is None else _WORKED, place)
            value = paper.value(shown.kind, shown.value)
            yield _Entry(order, paper.heading(shown.kind), (value, mark))
    if any(each is not None for each in row.row.stack.values()):
        stack = (paper.figure(each, _STACK_DIGITS) for each in row.row.stack.values())
        yield _Entry((_INPUT, len(listed)), paper.say(_STACK), joined("; ", stack))


def _results(paper: Paper, row: ReportedRow) -> Iterator[_Entry]:
    for line in row.lines:
        pollutant = line.pollutant
        name = paper.say(coded(pollutant))
        for place, (unit, value) in enumerate(((_RATE, line.gross_g_s), (_ANNUAL, line.gross_t))):
            label = bold(f"{name}, {paper.say(unit)}")
            yield _Entry((_RESULT, *pollutant.order, place), label, paper.figure(value))
    if not row.lines:
        nothing = paper.figure(math.nan if row.row.failed else 0.0)
        yield _Entry((_RESULT,), bold(paper.say(_EMISSIONS)), nothing)


def _blocks(columns: Sequence[_Column]) -> Iterator[Sequence[_Column]]:
    """Divides the columns into tables that fit the page, narrowing the labels if that saves one."""
    if _TIGHT_LABELS + sum(each.width for each in columns) <= TEXT_WIDTH:
        yield columns
        return
    start, used = 0, _LABELS_WIDTH
    for place, column in enumerate(columns):
        if used + column.width > TEXT_WIDTH:
            yield columns[start:place]
            start, used = place, _LABELS_WIDTH
        used += column.width
    yield columns[start:]


def _write_block(paper: Paper, title: Text, block: Sequence[_Column]) -> None:
    labels = {entry.order: entry.label for column in block for entry in column.entries}
    values = [{entry.order: entry.value for entry in column.entries} for column in block]
    lines = [
        [labels[order], *(column.get(order, NONE) for column in values)] for order in sorted(labels)
    ]
    least = [each.width for each in block]
    least.insert(0, min(_LABELS_WIDTH, TEXT_WIDTH - sum(least)))
    widths = [each + (TEXT_WIDTH - sum(least)) / len(least) for each in least]
    header = [paper.say(title), *(each.heading for each in block)]
    paper.page.table(header, lines, widths, "<" + "^" * len(block), SMALL_TABLE)
