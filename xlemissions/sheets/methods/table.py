"""The sheet of one table, with the printed value beside each corrected one."""

from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from ...core import units
from ...core.documents import METHODS
from ...core.kinds import Choice, Flag, Kind, Quantity
from ...core.resources import read_csv
from ...core.tables import Row, Table, marks
from ...core.text import Lang, Text, spell
from ..layout import style
from ..layout.book import Book
from .page import NOTE, Page

_SHEET_NAMES = {
    "table": Text("Table {n}", "Табл. {n}"),
    "annex": Text("Appendix {n}", "Прил. {n}"),
    "clause": Text("Clause {n}", "П. {n}"),
    "formula": Text("Formula {n}", "Формула {n}"),
}
_CALL = Text(
    'In a cell: =EMIS_TABLE("{name}"). The headers give its names for the columns.',
    'В ячейке: =EMIS_TABLE("{name}"). Имена столбцов для нее даны в шапке латиницей.',
)
_MARKED = Text(
    "Orange cells are corrected or doubtful. Go to the notes under the table",
    "Оранжевым выделены исправленные и сомнительные значения. К примечаниям под таблицей",
)
PRINTED = "_printed"
MARK = style.fill(style.DOUBT.paper)
_PROSE_WIDTH = 110


class Column(NamedTuple):
    name: str
    kind: Kind
    texts: list[str]
    """The cells in one language; a number keeps the digits that the data file gives it."""

    def width(self, lang: Lang) -> float:
        label = self.kind.label.say(lang)
        unit = f"{self.kind.symbol}, {self.kind.unit_label.say(lang)}"
        header = max(*map(len, label.split()), len(label) / 4, len(unit), len(self.name))
        return round(max(8, header + 1, min(max(map(len, self.texts)) * 1.1, 44)) + 2, 1)


def _shown(name: str, kind: Kind, cell: str, lang: Lang) -> str:
    if cell and isinstance(kind, Choice):
        return kind.show(cell).say(lang)
    if cell and isinstance(kind, Flag):
        return spell(kind.read(cell), lang)
    return units.label(cell).say(lang) if cell and name == "unit" else cell


def _columns(table: Table, lang: Lang) -> list[Column]:
    rows, columns = read_csv(table.name), []
    for name, kind in table.columns.items():
        columns.append(Column(name, kind, [_shown(name, kind, row[name], lang) for row in rows]))
        if any(printed := [row.get(name + PRINTED, "") for row in rows]):
            beside = Quantity(kind.symbol, "Printed", "Напечатано", getattr(kind, "unit", ""))
            columns.append(Column(name + PRINTED, beside, printed))
    return columns


def _is_marked(row: Row, column: str) -> bool:
    """Tells whether the cell itself is corrected or named by a misprint, not just its row."""
    named = any(mark.startswith(f"{column}:") for mark in row.get("misprint", "").split())
    return named or bool(row.get(column + PRINTED))


class TableSheet(Page):
    """The sheet has a row for each row of the data file."""

    def __init__(self, book: Book, table: Table) -> None:
        self.table = table
        self.columns = _columns(table, book.lang)
        self.noted = any(map(marks, table.rows))
        widths = self.plan_widths(book.lang)
        if sum(widths) < _PROSE_WIDTH:
            widths.append(_PROSE_WIDTH - sum(widths))  # room for the title and the notes
        source, document = table.source, table.source.document
        outside = document.id not in METHODS
        shorter = min(document.name, table.title, key=lambda text: len(book.say(text)))
        name = shorter if outside else _SHEET_NAMES.get(source.place, table.title)
        super().__init__(book, name.format(n=source.number), "5B9B5B", widths)
        # The text over a wide table stays within the first screen.
        self.span = 1 + sum(edge < _PROSE_WIDTH for edge in accumulate(widths[:-1]))
        if sum(widths) <= _PROSE_WIDTH + 20:
            self.cells.page_setup.orientation = "portrait"

        self.heading(table.title, source.text)
        if outside:
            self.paragraph(document.title, "note")
        self.paragraph(_CALL.format(name=table.name), "note")
        to_notes = self.signpost(_MARKED) if self.noted else None
        self.write_body()
        if to_notes:
            self.link(to_notes, self.title, self.row + 1)
        self.write_notes()

    def plan_widths(self, lang: Lang) -> list[float]:
        return [each.width(lang) for each in self.columns] + [8.0] * self.noted

    def write_body(self) -> None:
        top = self.row
        self.write_rows(range(len(self.table.rows)))
        self.freeze(top + 3, repeat_from=top)
        last = get_column_letter(len(self.columns) + self.noted)
        self.cells.auto_filter.ref = f"A{top + 2}:{last}{self.row - 1}"

    def write_rows(self, places: Iterable[int]) -> None:
        """Writes three rows of headers, then these rows of the table."""
        for number, column in enumerate(self.columns, 1):
            self.header(self.row, number, column.kind)
            self.words(self.row + 2, number, column.name, "unit")
        if self.noted:
            for down, text in enumerate((NOTE, None, None)):
                self.put(self.row + down, len(self.columns) + 1, text, "unit" if down else "header")
        self.row += 3
        for place in places:
            self._line(place)

    def _line(self, place: int) -> None:
        row = self.table.rows[place]
        for number, column in enumerate(self.columns, 1):
            write = self.figure if isinstance(column.kind, Quantity) else self.text
            text = column.texts[place]
            cell = write(number, text) if text else self.put(self.row, number, None, "text")
            if _is_marked(row, column.name):
                cell.fill = MARK
        if self.noted:
            notes = sorted({self.note(each.text) for each in marks(row)})
            cell = self.text(len(self.columns) + 1, "; ".join(map(str, notes)), "centred")
            if notes:
                cell.fill = MARK
        self.row += 1
