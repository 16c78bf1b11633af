"""The sheet of one kind of source: a row per source, and hidden columns that feed the inventory."""

from collections.abc import Callable
from itertools import groupby
from typing import Any

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.dimensions import RowDimension
from openpyxl.worksheet.table import Table, TableColumn, TableFormula

from ...core.kinds import Kind, Words
from ...core.text import Text
from ...files.addresses import Address
from ...files.inventory import LABELS, UNITS
from ...site.declare import Source
from ...site.plan import STACK, Column, own, plan_of
from ...site.record import Row
from ...site.terms import Const, Ref, SiteValue
from . import style
from .book import Book, Sheet, address
from .formulas import ROW
from .pollutants import Pollutants
from .row import SCREENING, STATUS, Cells, RowFormulas
from .twin import MORE_ROWS, mirrored

BANDS, FIRST = LABELS - 1, UNITS + 1

_BANDS = {
    "source": Text("Source", "Источник"),
    "input": Text("Inputs", "Исходные данные"),
    "own": Text("Own values", "Свои значения"),
    "stack": Text("Stack, for dispersion", "Параметры выброса для рассеивания"),
    "working": Text("Working", "Расчет"),
    "rate": Text("g/s", "г/с"),
    "annual": Text("Emissions", "Выбросы"),
    "screening": Text("Dispersion, F = 1", "Рассеивание, F = 1"),
}
_MORE_ROWS = Text(
    "For more rows, copy a whole row and insert it above this line.",
    "Нужны еще строки: скопируйте строку целиком и вставьте выше этой линии.",
)
_AT_MOST = Text("{more} Up to {n} can be filled.", "{more} Заполнить можно не более {n}.")


class _Fitted(RowDimension):
    """A height that the office program may fit again when the row is edited."""

    @property
    def customHeight(self) -> bool:
        return False


class SourceSheet(Sheet):
    """Defines `<key>_<field>` for the inventory. Each runs from the header to the closing line,
    so that a row inserted anywhere falls inside it."""

    def __init__(self, book: Book, source: Source, rows: int, pollutants: Pollutants) -> None:
        super().__init__(book, source.title, "C0504D" if source.accident else "F2C230")
        self.source = source
        self.plan = plan = plan_of(source)
        self.rows, self.end = rows, FIRST + rows
        self._row = row = RowFormulas(book, plan, pollutants)
        self._shown: Cells = mirrored(self, row, range(FIRST, self.end)) if book.portable else row
        self.place, self._at = self._shown.place, self._shown.at
        self._last_input = self.place[plan.inputs[-1].key]
        self._lay_out()
        self._define_names()
        self._make_table()

    def name(self, field: str) -> str:
        return f"{self.source.key}_{field.lstrip('_')}"

    def enter(self, index: int, values: Row) -> None:
        """Fill in the inputs of a row, counted from 0."""
        for key, value in values.items():
            column = self.plan.columns.get(own(key)) or self.plan.columns[key]
            if column.term is not None or FIRST + index >= self.end:
                raise ValueError(f"{self.source.key}: row {index} has no input {key}")
            cell = self.cells.cell(FIRST + index, self.place[column.key])
            cell.value = self.book.shown(column.kind, value)
            if isinstance(cell.value, str):
                cell.data_type = "s"

    @property
    def strays(self) -> str:
        """A formula that counts the entries which no formula of the sheet reads."""
        bare = f'({self.name("failed")}="")'
        blocks = ((1, STATUS - 1), (STATUS + 1, self._last_input))
        inside = (f'SUMPRODUCT(({self.area(UNITS, a, self.end, b)}<>"")*{bare})' for a, b in blocks)
        below = self.area(self.end + 1, 1, self.end + 500, self._last_input)
        return f"{'+'.join(inside)}+COUNTA({below})"

    @property
    def pasted(self) -> str:
        """A formula that counts the rows which hold another row's values in place of formulas."""
        used = self.name("used")
        return f"SUMPRODUCT(ISNUMBER({used})*({used}<>ROW({used})))"

    @property
    def reshaped(self) -> str:
        """The condition that the sheet was changed in a way that the totals cannot follow."""
        first, last = (self.place[key] for key in self._row.figures)
        return f"COLUMNS({self.name('figures')})-{last - first + 1}<>0"

    def _lay_out(self) -> None:
        plan, last = self.plan, self.end - 1
        kinds: dict[str, Kind] = {key: column.kind for key, column in plan.columns.items()}
        kinds |= {"_status": Words("", "Status", "Состояние"), **SCREENING}
        for key, place in self.place.items():
            if key not in kinds:
                self.width(place, 10, hidden=True)
                self.cells.cell(UNITS, place, key.lstrip("_"))
                continue
            self.width(place, self._width(key, kinds[key]))
            self.header(LABELS, place, kinds[key])
        for row in range(FIRST, self.end):
            for key, place in self.place.items():
                if key not in self._shown.formulas:
                    cell = self.put(row, place, None, "input", style.input_format(kinds[key]))
                    cell.alignment = style.across(kinds[key])
                    continue
                formula = "=" + self._shown.formula(key, row)
                if key == "_status":
                    self.put(row, place, formula, "status")
                elif key in kinds:
                    cell = self.put(row, place, formula, "result", style.worked_format(kinds[key]))
                    cell.alignment = style.across(kinds[key])
                else:
                    self.cells.cell(row, place, formula)
        for column in plan.inputs:
            self._guide(column)
        self._frame()
        self.drop_decimals(address(FIRST, self._last_input + 1, last, self._row.visible))
        first = {key: cell.replace(ROW, str(FIRST)) for key, cell in self._at.items()}
        states = address(FIRST, STATUS, last, STATUS)
        entered = f"COUNTA($A{FIRST}:${get_column_letter(self._last_input)}{FIRST})>0"
        bare = f"AND(ISBLANK({first['_failed']}),{entered})"
        self.tint(address(FIRST, 1, last, STATUS), bare, style.BAD)
        self.tint(states, f"{first['_failed']}=1", style.BAD)
        self.tint(states, f'{first["_status"]}="OK"', style.GOOD)
        self.tint(states, f'{first["_status"]}<>""', style.DOUBT)

    def fit(self, value: Callable[[Address], Any]) -> None:
        """Make each row as tall as its words. LibreOffice does not do so on opening."""
        for row in range(FIRST, self.end):
            shown = {n: value(Address(self.title, row, n)) for n in range(1, self._row.visible + 1)}
            lines = max(
                style.lines(text, self._widths[n] - 2) if isinstance(text, str) else 1
                for n, text in shown.items()
            )
            if lines > 1:
                self.cells.row_dimensions[row] = _Fitted(self.cells, row, ht=12.5 * lines + 3)

    def _width(self, key: str, kind: Kind) -> float:
        fixed = {"number": 10.5, "name": 30, "_status": 36}
        words = self.book.say(kind.label).replace("-", "- ").split()
        choices = max(map(len, self.book.choices(kind)), default=0)
        least = max(11, 1.05 * max(map(len, words)) + 1.5, min(1.1 * choices + 3, 34))
        while style.lines(self.book.say(kind.label), least) > 4:
            least += 1
        return fixed.get(key, round(least, 1))

    def _guide(self, column: Column) -> None:
        """The drop-down or range of an input, its prompt, and grey where the row ignores it."""
        place = self.place[column.key]
        area = address(FIRST, place, self.end - 1, place)
        default = None
        match column.default:
            case Const(value) if value is not None:
                default = column.kind.show(value)
            case Ref(key):
                default = self.plan.columns[key].kind.label
            case SiteValue():
                default = Text("as on the start sheet", "как на листе «Начало»")
        blank = default and Text("If blank: {x}.", "Если пусто: {x}.").format(x=default)
        self.validate(area, column.kind, blank, column.hint)
        paths = (use.path for use in self.plan.uses if use.cell == Ref(column.key))
        chosen = (frozenset(test for test in path if test.keys) for path in paths)
        read = self._row.writer.when(chosen)
        if read not in ("TRUE", "FALSE"):
            idle = f'AND({self._at["_used"]}<>"",NOT({read}))'
            self.tint(area, idle.replace(ROW, str(FIRST)), style.IDLE)

    def _frame(self) -> None:
        self.unwrapped(1, 1, self.source.title, "title")
        self.words(2, STATUS + 1, self.source.note, "note", span=min(9, self._row.visible - STATUS))
        bands: dict[str, str] = {key: column.band for key, column in self.plan.columns.items()}
        bands |= {"_status": "source"} | dict.fromkeys(SCREENING, "screening")
        for band, keys in groupby(list(self.place)[: self._row.visible], bands.get):
            places = [self.place[key] for key in keys]
            self.words(BANDS, places[0], _BANDS[str(band)], "band", span=len(places))
        for place in range(1, self._row.visible + 1):
            self.put(self.end, place, None, "end")
        limited = _AT_MOST.format(more=_MORE_ROWS, n=self.rows + MORE_ROWS)
        self.unwrapped(self.end, 1, limited if self.book.portable else _MORE_ROWS, "end")
        self.cells.cell(self.end, self.place["_failed"], 0)
        self.freeze(FIRST, STATUS + 1, repeat_from=BANDS)
        self.cells.print_area = address(1, 1, self.end, self._row.visible)
        self.cells.page_setup.paperSize = style.A3

    def _define_names(self) -> None:
        fields = ("number", "name", "group", *STACK, *SCREENING, "_used", "_failed", "_found")
        blocks = {key: (key, key) for key in fields}
        blocks["emissions"] = self.plan.outlets[0].rate, self.plan.outlets[-1].annual
        blocks["figures"] = self._row.figures
        for key, (first, last) in blocks.items():
            block = self.area(UNITS, self.place[first], self.end, self.place[last])
            self.book.name(self.name(key), block, hidden=True)

    def _make_table(self) -> None:
        """In a table, Excel gives an inserted row its formulas."""
        ref = address(FIRST, 1, self.end - 1, len(self.place)).replace("$", "")
        table = Table(
            displayName=self.name("table"), ref=ref, headerRowCount=0, totalsRowShown=False
        )
        for key, place in self.place.items():
            column = TableColumn(id=place, name=key)
            if key in self._shown.formulas:
                formula = self._shown.formula(key, FIRST)
                column.calculatedColumnFormula = TableFormula(attr_text=formula)
            table.tableColumns.append(column)
        self.cells.add_table(table)
