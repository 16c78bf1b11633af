"""A sheet that the user fills row by row: one block of inputs, then results and a status.

Its hidden first row holds the columns' keys, by which `sheets/reading.py` reads it back.
"""

from collections.abc import Container, Iterator, Sequence

from openpyxl.worksheet.dimensions import RowDimension

from ...core.text import Text
from ...site.columns import Column
from ...site.record import Row
from ..format_2 import FIRST, KEYS
from . import style
from .book import Book, Sheet
from .fill_down import ROW
from .row_cells import Case, RowCells, in_parts, length

TITLE, NOTE, BANDS, LABELS, UNITS = range(KEYS + 1, FIRST)
FAULT, DOUBT = 2, 1
"""These are the values of a row's hidden `_level`."""

STATUS_WORDS = {FAULT: Text("error", "ошибка"), DOUBT: Text("check", "проверьте")}
_MOVED = Text(
    "A cell was cut or dragged, and the formulas went after it. Undo, or copy a whole spare row "
    "over this one and fill it again",
    "Ячейку вырезали или перетащили, и формулы ушли за ней. Отмените действие или скопируйте "
    "сюда целую пустую строку и заполните заново",
)
OVERTYPED = Text(
    "A formula is overtyped or erased: copy it from another row. A figure of your own goes on "
    "the sheet “Given figures”",
    "Формула стерта или заменена числом: скопируйте ее из другой строки. Свое значение выброса — "
    "на лист «Готовые данные»",
)


class _Fitted(RowDimension):
    """A height that the office program may fit again when the row is edited."""

    @property
    def customHeight(self) -> bool:
        return False


class EntrySheet(Sheet):
    """A sheet of entries has the same formulas in every row.

    A subclass fills `row` with its formulas, calls `add_status`, and then
    `entry_styling.write_out`. The names that the sheet defines end in `tag`. Each runs from the
    header to the closing line, so that a row inserted anywhere falls inside it. Every such sheet
    has these hidden columns:

    _used     the row's number, or blank in a spare row
    _fault    the number of the message for the row's first fault
    _doubted  the text of its first doubt
    _level    `FAULT`, `DOUBT` or 0
    """

    def __init__(
        self, book: Book, key: str, tag: str, title: Text, columns: Sequence[Column], rows: int
    ) -> None:
        super().__init__(book, title, style.INPUT_TAB)
        self.key, self.tag = key, tag
        self.columns = {column.key: column for column in columns}
        self.inputs = [column for column in columns if column.term is None]
        self.rows, self.end = rows, FIRST + rows
        self.row = row = RowCells([*self.columns, "_used"])
        self.entries = row.span(self.inputs[0].key, self.inputs[-1].key)
        row.put("_used", f'IF(COUNTA({self.entries})=0,"",ROW())')
        self.column_checksums: list[str] = []

    def name(self, field: str) -> str:
        return f"{field}_{self.tag}"

    def name_columns(self, field: str, first: str, last: str = "") -> None:
        """Names a column, or a block of columns."""
        block = self.area(UNITS, self.row.place[first], self.end, self.row.place[last or first])
        self.book.name(self.name(field), block, hidden=True)

    def enter_row(self, position: int, entries: Row, as_numbers: Container[str]) -> None:
        """Fills a row, counted from 0. In the columns `as_numbers`, a unit is converted."""
        lines = 1
        for key, entry in entries.items():
            column, place = self.columns[key], self.row.place[key]
            value = self.book.entry(column.kind, entry, as_number=key in as_numbers)
            self.enter(FIRST + position, place, value, like=FIRST)
            if isinstance(value, str):
                lines = max(lines, style.lines(value, self.widths[place] - 2))
        if lines > 1:  # LibreOffice does not fit a row on opening
            row = FIRST + position
            self.cells.row_dimensions[row] = _Fitted(self.cells, row, ht=12.5 * lines + 3)

    def moved(self) -> Iterator[Case]:
        """Gives the cases that detect an input which was cut or dragged to another cell.

        References follow such a cell, so the inputs' rows and columns no longer add up as they
        should. The columns are compared with the same sum over the header, which follows an
        inserted column.
        """
        row, message = self.row, self.book.message(_MOVED)
        cells = [row.at[column.key] for column in self.inputs]
        for part in in_parts([length(f"ROW({each})+") for each in cells], 400):
            rows = "+".join(f"ROW({each})" for each in cells[part])
            yield f"{rows}<>{len(cells[part])}*ROW()", message
        terms = [f"{n}*COLUMN({cell})" for n, cell in enumerate(cells, 1)]
        for part in in_parts([length(each) + 1 for each in terms], 400):
            columns = "+".join(terms[part])
            self.column_checksums.append(columns.replace(ROW, f"${UNITS}"))
            yield f"{columns}<>{self.name(f'shape{len(self.column_checksums)}')}", message

    def add_status(self, doubt: str, note: str = '""', reason: str = '""') -> None:
        """Adds the status, from the column `_fault` (a message's number) and formulas for texts."""
        row, quote = self.row, self.book.quote
        fault, doubted = row.at["_fault"], row.put("_doubted", doubt)
        level = row.put("_level", f'IF({fault}<>"",{FAULT},IF({doubted}<>"",{DOUBT},0))')
        words = f'IF({level}={DOUBT},{quote(STATUS_WORDS[DOUBT])},"OK")'
        row.put("status", f"IF({level}={FAULT},{quote(STATUS_WORDS[FAULT])},{words})")
        why = f'TRIM(INDEX(messages,{fault})&" "&{reason})'
        row.put("details", f"IF({level}={FAULT},{why},IF({level}={DOUBT},{doubted},{note}))")

    @property
    def stray_count(self) -> str:
        """Gives a formula that counts the entries which no formula of their own row reads."""
        last, used = self.row.place[self.inputs[-1].key], self.name("used")
        inside = f'(1-ISBLANK({self.name("inputs")}))*({used}<>ROW({used}))*({used}<>"-")'
        below = (
            self.area(self.end, 2, self.end + 5000, last),
            self.area(self.end + 1, 1, self.end + 5000, 1),
        )
        return f"SUMPRODUCT({inside})+COUNTA({','.join(below)})"

    @property
    def erased_count(self) -> str:
        """Gives a formula that counts the empty cells among the formulas of the filled rows."""
        return f"SUMPRODUCT(ISNUMBER({self.name('used')})*ISBLANK({self.name('formulas')}))"

    def hints(self, column: Column) -> list[Text | None]:
        return [column.hint]
