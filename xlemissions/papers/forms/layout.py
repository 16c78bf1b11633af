"""Laying a declared table out on a page: its header, its rows, its totals and its notes."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from types import SimpleNamespace
from typing import Any, Generic

from ...core.text import Text, join
from ...files.addresses import column_letters
from .columns import DASH, Column, Live, Row, Table, Total, Value
from .header import write_header
from .page import Page

_NOTE = Text("Column {number}: {note}", "Графа {number}: {note}")
_GAP = Text("column {number}, “{heading}” ({count})", "графа {number} «{heading}» ({count})")
_GAPS = Text(
    "The site's data do not hold what the yellow cells need: fill them in. Columns: {numbers}.",
    "Для желтых ячеек в данных объекта нет сведений: заполните их. Графы: {numbers}.",
)


class Cells:
    """A column's cells as a formula names them: see `Live`."""

    def __init__(self, layout: "Layout[Any]", place: int) -> None:
        self._layout, self._letters = layout, column_letters(place + 1)

    def at(self, position: int) -> str:
        return f"{self._letters}{self._layout.top + position + 1}"

    def __format__(self, _: str) -> str:
        return self.at(self._layout.position)

    def __getitem__(self, label: object) -> str:
        return self.at(self._layout.positions[str(label)])

    def fixed(self, label: object) -> str:
        """Gives a row's cell as an absolute reference."""
        return f"${self._letters}${self[label].removeprefix(self._letters)}"

    @property
    def all(self) -> str:
        top, letters = self._layout.top, self._letters
        return f"${letters}${top + 1}:${letters}${top + max(1, len(self._layout.rows))}"


class Layout(Generic[Row]):
    """Writes a table at the foot of a page.

    `failed` fails its totals, and `main` keeps its header in view and repeats it in print.
    """

    def __init__(
        self,
        page: Page,
        table: Table[Row],
        rows: Sequence[Row],
        *,
        failed: bool = False,
        main: bool = False,
    ) -> None:
        self.page, self.table, self.rows, self._failed = page, table, rows, failed
        self._places = [0, *accumulate(column.span for column in table.columns)]
        self._widths = [sum(page.widths[slice(*ends)]) for ends in pairwise(self._places)]
        self._cells = [Cells(self, place) for place in self._places[:-1]]
        self.cells = {
            c.key: each for c, each in zip(table.columns, self._cells, strict=True) if c.key
        }
        label = table.label
        self.positions = {str(label(row)): n for n, row in enumerate(rows)} if label else {}
        self._values: list[list[Value]] = [[] for _ in table.columns]
        self._gaps: Counter[int] = Counter()
        if table.title:
            page.paragraph(table.title, "section")
        first = page.row
        write_header(page, table, self._places)
        if main:
            page.sheet.repeat_rows(first, page.row - 1)
            page.sheet.freeze_panes(page.row, 0)
        self.top, self.position = page.row, 0
        self._body()
        for total in table.totals:
            self._total(total)
        self._publish()
        for note in self._notes():
            page.paragraph(note)
        page.row += 1

    def _body(self) -> None:
        table, page, previous = self.table, self.page, object()
        scope = {**page.tables, **self.cells}
        for position, row in enumerate(self.rows):
            self.position = position
            group = table.group(row) if table.group else position
            usual = "total" if table.bold and table.bold(row) else "cell"
            for n, column in enumerate(table.columns):
                cell = "" if column.once and group == previous else column.value(row)
                formula, value = cell if isinstance(cell, Live) else (column.formula, cell)
                formula = formula and formula.format(this=self._cells[n], **scope)
                look = "editable" if column.editable else usual
                if value is None:
                    look = "missing"
                    self._gaps[n] += 1
                self._values[n].append(value)
                self._put(n, column, value, look, formula)
            previous = group
            page.row += 1

    def _put(self, n: int, column: Column[Row], value: Value, look: str, formula: str) -> None:
        page, place = self.page, self._places[n]
        page.put(page.row, place, value, look, column.shape, formula=formula, across=column.span)
        if isinstance(value, str | Text):
            page.fit(value, self._widths[n])

    def _total(self, total: Total[Row]) -> None:
        page, columns = self.page, self.table.columns
        first = next(n for n, column in enumerate(columns) if column.summed)
        page.put(page.row, 0, total.label, "total", "text", across=self._places[first])
        page.fit(total.label, sum(self._widths[:first]))
        chosen = [n for n, row in enumerate(self.rows) if not total.some or total.some(row)]
        for n, column in list(enumerate(columns))[first:]:
            formula, value = self._sum(n, chosen) if column.summed else ("", "")
            self._put(n, column, value, "total", formula)
        page.row += 1

    def _sum(self, n: int, chosen: list[int]) -> Live:
        """A column that holds only words, such as “no rate”, adds up to a dash and not to 0."""
        if self._failed or not chosen:
            return Live("", math.nan if self._failed else 0.0)
        cells, values = self._cells[n], (self._values[n][position] for position in chosen)
        area = cells.all if len(chosen) == len(self.rows) else ",".join(map(cells.at, chosen))
        if numbers := [each for each in values if isinstance(each, float)]:
            return Live(f"SUM({area})", math.fsum(numbers))
        return Live(f'IF(COUNT({area})>0,SUM({area}),"{DASH}")', DASH)

    def _publish(self) -> None:
        page, key = self.page, self.table.key
        if key:
            page.tables[key] = SimpleNamespace(**self.cells)
            for name, cells in self.cells.items():
                page.define(f"{key}_{name}", cells.all)

    def _notes(self) -> Iterator[Text]:
        table = self.table
        for n, column in enumerate(table.columns):
            if column.note:
                yield _NOTE.format(number=table.number(n), note=column.note)
        for n, count in sorted(self._gaps.items()):
            heading = Text(*(each.replace(" > ", ": ") for each in table.columns[n].heading))
            gap = _GAP.format(number=table.number(n), heading=heading, count=count)
            self.page.gaps.append(join(", ", (table.title, gap)) if table.title else gap)
        if self._gaps and table.numbered:
            numbers = ", ".join(map(table.number, sorted(self._gaps)))
            yield _GAPS.format(numbers=numbers)
