"""A sheet whose lines are all one set of formulas: the inventory, the totals and their like."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from ...core.declare import kind_of
from ...core.kinds import Kind, Quantity, Words
from ...core.text import Text
from ...methods.quantities import AnnualEmission, EmissionRate
from . import style
from .book import PAST_PRINT_AREA, Book, Sheet, address
from .fill_down import ABOVE, ROW
from .formulas import unless_idle

HEADER, SUMS, FIRST = 4, 6, 7

NUMBER = Words("", "Source No.", "№ источника")
SOURCE = Words("", "Source", "Источник")
SHOP = Words("", "Shop", "Цех, участок")
CODE = Words("", "Code", "Код")
POLLUTANT = Words("", "Pollutant", "Загрязняющее вещество")
RATE, ANNUAL = kind_of(EmissionRate), kind_of(AnnualEmission)
GROSS_RATE = Quantity("", "Before cleaning", "До очистки", "g/s")
GROSS_ANNUAL = Quantity("", "Before cleaning", "До очистки", "t/yr")

_ROWS_TO_A_PAGE = 40


class Field(NamedTuple):
    """A field is one column of a listing, and is hidden if it has no `kind`.

    In `formula`, `{key}` is a cell of the line, `{above[key]}` that of the line above, `{all[key]}`
    a whole column, `{upto[key]}` its part down to the line, and `{n}` the line's number. A line
    that is not in use holds `idle`.
    """

    key: str
    formula: str
    kind: Kind | None = None
    width: float = 12
    number_format: str | None = None
    idle: str = '""'


class Listing(Sheet):
    """A listing defines the name `<prefix>_<key>` over each of its fields."""

    def __init__(self, book: Book, title: Text, prefix: str, lines: int) -> None:
        super().__init__(book, title, style.RESULT_TAB)
        self.prefix = prefix
        self.lines = lines
        self.last = FIRST + lines - 1
        self.place: dict[str, int] = {}
        self._fields: list[Field] = []

    def name(self, key: str) -> str:
        return f"{self.prefix}_{key}"

    def cell(self, key: str, row: int | str = FIRST) -> str:
        return f"${get_column_letter(self.place[key])}{row}"

    def column(self, key: str) -> str:
        return address(FIRST, self.place[key], self.last, self.place[key])

    def fill(self, fields: Sequence[Field], requires: str) -> None:
        """Writes the lines. A line is in use only while its field `requires` is not blank."""
        self._requires = requires
        self._fields = [field for field in fields if field.kind]
        fields = [*self._fields, *(field for field in fields if not field.kind)]
        self.place = {field.key: place for place, field in enumerate(fields, 1)}
        cells = {key: self.cell(key, ROW) for key in self.place}
        known = cells | {
            "all": {key: self.name(key) for key in self.place},
            "above": {key: self.cell(key, ABOVE) for key in self.place},
            "upto": {key: f"{self.cell(key, f'${SUMS}')}:{cells[key]}" for key in self.place},
            "n": f"(ROW()-ROW($A${SUMS}))",
        }
        for place, field in enumerate(fields, 1):
            self.width(place, field.width, hidden=bool(self._fields) and not field.kind)
            self.book.name(
                self.name(field.key), self.area(FIRST, place, self.last, place), hidden=True
            )
            if field.kind:
                self.header(HEADER, place, field.kind)
                look = "line" if isinstance(field.kind, Quantity) else "label"
                cell = self.put(
                    FIRST, place, None, look, field.number_format or style.worked_format(field.kind)
                )
                cell.alignment = style.in_one_line(field.kind)
            else:
                self.cells.cell(HEADER, place, field.key)
            formula = field.formula.format_map(known)
            guarded = (
                formula
                if field.key == requires
                else unless_idle(cells[requires], formula, field.idle)
            )
            self.fill_down(FIRST, self.last, place, guarded)
        if not self._fields:
            self.cells.sheet_state = "hidden"

    def frame(
        self,
        heading: Text,
        note: Text,
        alarm: str,
        in_use: int,
        summed: Sequence[str] = (),
        remark: str = '""',
    ) -> None:
        """Adds the heading, the formula `alarm` or else `remark`, and the sums of `summed`.

        LibreOffice prints every line that holds a formula, and reads no print area that is one.
        So the area takes the whole pages of the `in_use` lines, and a notice says when it is short.
        """
        visible = len(self._fields)
        self.write_title(1, heading)
        self.words(2, 1, note, "note", span=visible)
        pages = max(1, math.ceil(in_use / _ROWS_TO_A_PAGE))
        printed = min(self.lines, pages * _ROWS_TO_A_PAGE)
        notice = self.book.quote(PAST_PRINT_AREA)
        short = f"IF(COUNT({self.name(self._requires)})>{printed},{notice},{remark})"
        self.put(3, 1, f'=IF({alarm}<>"",{alarm},{short})', "note", span=visible)
        self.tint("A3", f'{alarm}<>""', style.BAD)
        self.height(3, 26)
        for place, field in enumerate(self._fields, 1):
            total = f"=SUM({self.name(field.key)})" if field.key in summed else None
            self.put(SUMS, place, total, "total", style.EMISSION)
        self.unwrapped(SUMS, 1, Text("In all", "Всего") if summed else "", "total")
        self.cells.row_dimensions[SUMS].height = 15 if summed else 3
        self.results.append(self.area(FIRST, 1, self.last, visible))
        if places := [self.place[key] for key in summed if key in self.place]:
            self.results.append(self.area(SUMS, places[0], SUMS, places[-1]))
        body = address(FIRST, 1, self.last, visible)
        self.tint(body, f"ISERROR(A{FIRST})", style.BAD)
        self.tint(body, f'{self.cell(self._requires)}<>""', style.USED)
        stray = f'AND({self.cell(self._requires)}="",A{FIRST}<>"")'
        self.tint(address(FIRST, 1, self.last + 200, visible), stray, style.BAD)
        self.refuse_typing(address(FIRST, 1, self.last + 200, visible))
        self.freeze(FIRST)
        self.cells.print_title_rows = f"1:{SUMS - 1}"
        self.cells.print_area = address(1, 1, FIRST + printed - 1, visible)
        self.cells.page_setup.fitToHeight = pages

    @property
    def stray_count(self) -> str:
        """Gives a formula that counts what is typed in the columns of words where no line is."""
        words = next(n for n, field in enumerate(self._fields) if isinstance(field.kind, Quantity))
        inside = self.area(FIRST, 1, self.last, words)
        below = self.area(self.last + 1, 1, self.last + 5000, len(self._fields))
        return f'SUMPRODUCT(({self.name(self._requires)}="")*({inside}<>""))+COUNTA({below})'
