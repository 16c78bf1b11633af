"""A sheet that the user fills row by row: one block of inputs, then results and a status.

Its hidden first row holds the columns' keys, by which `sheets/reading.py` reads it back.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.dimensions import RowDimension
from openpyxl.worksheet.table import Table, TableColumn, TableFormula

from ...core.kinds import Kind, Words
from ...core.text import Text
from ...site.columns import Column
from ...site.computing import FILL_IN
from ...site.declare import AnyPollutant
from ...site.record import Row
from ..format_2 import CLOSING_LINE, FIRST, KEYS, table_name
from . import style
from .book import PAST_PRINT_AREA, Book, Sheet, address
from .filling import ROW
from .row_cells import Case, RowCells, in_parts, length
from .row_checks import wrong_entry
from .substances import Substances

TITLE, NOTE, BANDS, LABELS, UNITS = range(KEYS + 1, FIRST)
FAULT, DOUBT = 2, 1
"""The values of a row's hidden `_level`."""

_STATUS = Words("", "Status", "Состояние")
_DETAILS = Words("", "Explanation", "Пояснение")
_BANDS = {
    "input": Text("Inputs", "Исходные данные"),
    "own": Text("Own values", "Свои значения"),
    "stack": Text("Stack", "Параметры источника"),
    "working": Text("Working", "Расчет"),
    "rate": Text("Peak, g/s", "Выброс, г/с"),
    "annual": Text("Annual, t/yr", "Выброс, т/год"),
}
_WORDS = {FAULT: Text("error", "ошибка"), DOUBT: Text("check", "проверьте")}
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
_ROWS_TO_A_PAGE, _WIDTH_OF_A_PAGE, _WIDEST_ON_A4 = 56, 205, 130
_FROZEN_WIDTHS = {"number": 10.5, "code": 10.5, "name": 34, "pollutant": 34}
_TEXT_WIDTHS = {"shop": 14, "gas": 19, "group": 16, "basis": 40, "substance": 42, "name": 34}


class _Fitted(RowDimension):
    """A height that the office program may fit again when the row is edited."""

    @property
    def customHeight(self) -> bool:
        return False


class EntrySheet(Sheet):
    """`tag` ends the names that it defines. Each name runs from the header to the closing line,
    so that a row inserted anywhere falls inside it.

    A subclass fills `row` with its formulas, calls `judge`, and then `lay_out`.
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
        self._entries = row.span(self.inputs[0].key, self.inputs[-1].key)
        row.put("_used", f'IF(COUNTA({self._entries})=0,"",ROW())')
        self._sums_of_header: list[str] = []

    def name(self, field: str) -> str:
        return f"{field}_{self.tag}"

    def publish(self, field: str, first: str, last: str = "") -> None:
        """Names a column, or a block of columns."""
        block = self.area(UNITS, self.row.place[first], self.end, self.row.place[last or first])
        self.book.name(self.name(field), block, hidden=True)

    def enter_row(self, position: int, entries: Row, as_number: Callable[[Column], bool]) -> None:
        """Fills a row, counted from 0, with entries by the keys of their columns."""
        lines = 1
        for key, entry in entries.items():
            column, place = self.columns[key], self.row.place[key]
            value = self.book.entry(column.kind, entry, as_number=as_number(column))
            self.enter(FIRST + position, place, value, like=FIRST)
            if isinstance(value, str):
                lines = max(lines, style.lines(value, self._widths[place] - 2))
        if lines > 1:  # LibreOffice does not fit a row on opening
            row = FIRST + position
            self.cells.row_dimensions[row] = _Fitted(self.cells, row, ht=12.5 * lines + 3)

    def moved(self) -> Iterator[Case]:
        """Cutting a cell drags every reference to it along, these too: to another row or column.

        The columns are compared with those of the header, which move only if a column is inserted.
        """
        row, message = self.row, self.book.message(_MOVED)
        cells = [row.at[column.key] for column in self.inputs]
        for part in in_parts([length(f"ROW({each})+") for each in cells], 400):
            rows = "+".join(f"ROW({each})" for each in cells[part])
            yield f"{rows}<>{len(cells[part])}*ROW()", message
        terms = [f"{n}*COLUMN({cell})" for n, cell in enumerate(cells, 1)]
        for part in in_parts([length(each) + 1 for each in terms], 400):
            columns = "+".join(terms[part])
            self._sums_of_header.append(columns.replace(ROW, f"${UNITS}"))
            yield f"{columns}<>{self.name(f'shape{len(self._sums_of_header)}')}", message

    def judge(self, doubt: str, note: str = '""', reason: str = '""') -> None:
        """Adds the status, from the column `_fault` (a message's number) and formulas for texts."""
        row, quote = self.row, self.book.quote
        fault, doubted = row.at["_fault"], row.put("_doubted", doubt)
        level = row.put("_level", f'IF({fault}<>"",{FAULT},IF({doubted}<>"",{DOUBT},0))')
        words = f'IF({level}={DOUBT},{quote(_WORDS[DOUBT])},"OK")'
        row.put("status", f"IF({level}={FAULT},{quote(_WORDS[FAULT])},{words})")
        why = f'TRIM(INDEX(messages,{fault})&" "&{reason})'
        row.put("details", f"IF({level}={FAULT},{why},IF({level}={DOUBT},{doubted},{note}))")

    @property
    def strays(self) -> str:
        """A formula that counts the entries which no formula of their own row reads."""
        last, used = self.row.place[self.inputs[-1].key], self.name("used")
        inside = f'({self.name("inputs")}<>"")*({used}<>ROW({used}))*({used}<>"-")'
        below = (
            self.area(self.end, 2, self.end + 5000, last),
            self.area(self.end + 1, 1, self.end + 5000, 1),
        )
        return f"SUMPRODUCT({inside})+COUNTA({','.join(below)})"

    @property
    def erased(self) -> str:
        """A formula that counts the empty cells among the formulas of the filled rows."""
        return f"SUMPRODUCT(ISNUMBER({self.name('used')})*ISBLANK({self.name('formulas')}))"

    def lay_out(self, note: Text, substances: Substances, filled: int) -> None:
        row, last = self.row, self.end - 1
        kinds: dict[str, Kind] = {key: column.kind for key, column in self.columns.items()}
        kinds |= {"status": _STATUS, "details": _DETAILS}
        for key, place in row.place.items():
            self.cells.cell(KEYS, place, key)
            if key in kinds:
                self.width(place, self._width(key, kinds[key]))
                self.header(LABELS, place, kinds[key])
                self._dress(key, kinds[key])
            else:
                self.width(place, 10, hidden=True)
            self.fill_down(FIRST, last, place, row.formulas.get(key), shared=key not in kinds)
        self.cells.row_dimensions[KEYS].hidden = True
        self._frame(note)
        self._print(filled)
        self.select(FIRST, 1)
        self._define_names()
        self._colour()
        for column in self.inputs:
            self._guide(column, substances)
        self.forbid(address(FIRST, len(self.inputs) + 1, last, len(row.place)))
        self._make_table()

    def hints(self, column: Column) -> list[Text | None]:
        return [column.hint]

    def _width(self, key: str, kind: Kind) -> float:
        if self.row.place[key] <= 2 and key in _FROZEN_WIDTHS:
            return _FROZEN_WIDTHS[key]
        label = self.book.say(kind.label)
        longest = max(map(len, label.replace("-", "- ").split()))
        choices = max(map(len, self.book.choices(kind)), default=0)
        least = max(11, 1.05 * longest + 1.5, min(0.95 * choices + 3, 32), _TEXT_WIDTHS.get(key, 0))
        least = 34 if isinstance(kind, AnyPollutant) else least
        while style.lines(label, least) > 4:
            least += 1
        return round(least, 1)

    def _dress(self, key: str, kind: Kind) -> None:
        place = self.row.place[key]
        if key == "status":
            self.put(FIRST, place, None, "centred")
        elif key == "details":  # the last column, so that its text runs on and is never clipped
            self.put(FIRST, place, None, "note").alignment = style.RUNNING_ON
        elif key in self.row.formulas:
            self.put(FIRST, place, None, "result", style.worked_format(kind))
            self.cells.cell(FIRST, place).alignment = style.in_one_line(kind)
        else:
            self.put(FIRST, place, None, "input", style.input_format(kind))
            self.cells.cell(FIRST, place).alignment = style.across(kind)

    def _frame(self, note: Text) -> None:
        row, status = self.row, self.row.place["status"]
        self.titled(TITLE, self.title, span=2)
        self.height(NOTE, 48)
        span = 1
        while sum(self._widths[n] for n in range(3, 3 + span)) < 105 and 3 + span <= status:
            span += 1
        self.words(NOTE, 3, note, "note", span=span)
        bands = (
            (c.band if c.band != "source" else "input", n)
            for n, c in enumerate(self.columns.values(), 1)
        )
        for (band, _), same in groupby(bands, lambda each: (each[0], each[1] <= 2)):
            places = [place for _, place in same]
            text = _BANDS[band] if places[0] > 2 or len(self.inputs) <= 2 else ""
            self.words(BANDS, places[0], text, "band", span=len(places))
        self.put(BANDS, status, None, "band", span=2)
        for place in (*range(1, len(self.columns) + 1), status, status + 1):
            self.put(self.end, place, None, "end")
        self.unwrapped(self.end, 1, CLOSING_LINE, "end")
        for edge in (UNITS, self.end):
            self.cells.cell(edge, row.place["_used"], "-")
        self.freeze(FIRST, 3, repeat_from=TITLE)

    def _print(self, filled: int) -> None:
        """The print area takes the pages of the `filled` rows; a notice says if it is short."""
        status, setup = self.row.place["status"], self.cells.page_setup
        pages = max(1, math.ceil(filled / _ROWS_TO_A_PAGE))
        last = min(self.end, FIRST + pages * _ROWS_TO_A_PAGE) - 1
        banner, beyond = self.name("banner"), f"MAX({self.name('used')})>ROW({address(last, 1)})"
        notice = f'IF(IFERROR({beyond},FALSE),{self.book.quote(PAST_PRINT_AREA)},"")'
        self.put(NOTE, 1, f'=IF({banner}<>"",{banner},{notice})', "note", span=2)
        self.cells.print_title_cols = "A:B"
        self.cells.print_area = address(TITLE, 1, last, status)
        width = sum(self._widths[n] for n in (*range(1, len(self.columns) + 1), status))
        if width < _WIDEST_ON_A4:
            setup.orientation = "portrait"
        else:
            setup.paperSize = style.A3
        frozen = self._widths[1] + self._widths[2]
        setup.fitToWidth, setup.fitToHeight = math.ceil((width - frozen) / _WIDTH_OF_A_PAGE), pages

    def _define_names(self) -> None:
        row = self.row
        self.book.name(
            table_name(self.key), self.area(KEYS, 1, self.end, len(row.place)), hidden=True
        )
        self.publish("inputs", self.inputs[0].key, self.inputs[-1].key)
        self.publish("formulas", list(row.place)[len(self.inputs)], "details")
        for key in ("_used", "_level", "details"):
            self.publish(key.lstrip("_"), key)
        for n, formula in enumerate(self._sums_of_header, 1):
            place = row.place["_used"] + n - 1
            self.cells.cell(TITLE, place, f"={formula}")
            self.book.name(self.name(f"shape{n}"), self.area(TITLE, place), hidden=True)

    def _colour(self) -> None:
        row, last = self.row, self.end - 1
        at = {key: cell.replace(ROW, str(FIRST)) for key, cell in row.at.items()}
        entered = f'COUNTA({self._entries.replace(ROW, str(FIRST))})>({at["_used"]}="-")*1'
        bare = f"OR({at['_used']}<>ROW(),ISBLANK({at['status']}),ISBLANK({at['_level']}))"
        self.tint(
            address(FIRST, 1, self.end + 200, 2), f"AND({entered},IFERROR({bare},TRUE))", style.BAD
        )
        status = row.place["status"]
        for area in (address(FIRST, 1, last, 2), address(FIRST, status, last, status)):
            self.tint(area, f"IFERROR({at['_level']}={FAULT},TRUE)", style.BAD)
            self.tint(area, f"{at['_level']}={DOUBT}", style.DOUBT)
        banner = address(NOTE, 1)
        self.tint(banner, f"{self.name('worst')}={FAULT}", style.BAD)
        self.tint(banner, f"{self.name('worst')}={DOUBT}", style.DOUBT)
        for column in self.inputs[2:]:
            texts = (FILL_IN.format(label=column.kind.label), wrong_entry(column.kind))
            if numbers := [n for text in texts if (n := self.book.messages.get(text))]:
                condition = "+".join(f"({at['_fault']}={n})" for n in numbers)
                place = row.place[column.key]
                self.tint(address(FIRST, place, last, place), condition, style.BAD)
        if len(self.columns) > len(self.inputs):
            results = address(FIRST, len(self.inputs) + 1, last, len(self.columns))
            self.tint(
                results, f"ISERROR({get_column_letter(len(self.inputs) + 1)}{FIRST})", style.BAD
            )
            self.drop_decimals(results)

    def _guide(self, column: Column, substances: Substances) -> None:
        place = self.row.place[column.key]
        lists: Mapping[bool, str] = {
            isinstance(column.kind, AnyPollutant): substances.choices,
            column.key == "gas": "of_gas_name",
        }
        area = address(FIRST, place, self.end - 1, place)
        self.validate(area, column.kind, *self.hints(column), choices=lists.get(True, ""))

    def _make_table(self) -> None:
        """In a table, Excel gives an inserted row its formulas."""
        ref = address(FIRST, 1, self.end - 1, len(self.row.place)).replace("$", "")
        table = Table(
            displayName=f"{self.key}_table", ref=ref, headerRowCount=0, totalsRowShown=False
        )
        for key, place in self.row.place.items():
            column = TableColumn(id=place, name=key)
            if formula := self.row.formulas.get(key):
                first = formula.replace(ROW, str(FIRST))
                column.calculatedColumnFormula = TableFormula(attr_text=first)
            table.tableColumns.append(column)
        self.cells.add_table(table)
