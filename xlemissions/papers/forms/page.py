"""One sheet of the forms, written from top to bottom and set up for printing."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, Literal

from ...core.text import Text, join
from ...files.addresses import quote_sheet
from ...files.cell_xml import NOT_IN_XML
from ..row_heights import TALLEST_ROW, lines
from .book import FONT_SIZE, Book
from .columns import Shape, Value

LINE = 12.0
"""The height of a line of text, in points."""
_PAPER = {"A4": 9, "A3": 8}

_DRAFT = Text(
    "Draft. {basis} It follows secondary sources: compare it with the edition in force before "
    "filing.",
    "Проект. {basis} Составлено по вторичным источникам: перед сдачей сверьте с действующей "
    "редакцией.",
)
_FOOTER = Text("Draft", "Проект")
_PAGE = Text("Page &P of &N", "Стр. &P из &N")
_PARTICULARS = (
    ("organisation", Text("Organisation", "Организация")),
    ("name", Text("Site", "Объект")),
    ("code", Text("Site code", "Код объекта")),
    ("year", Text("Year", "Отчетный год")),
)
_FAILED = Text(
    "Not fit to file: the site's data have faults, and each figure that rests on them reads #N/A. "
    "The first sheet lists them.",
    "Сдавать нельзя: в данных объекта есть ошибки, и зависящие от них значения показаны как #Н/Д. "
    "Перечень ошибок — на первом листе.",
)


class Page:
    """A sheet that is being written.

    `row` is the first free row, from 0. `tables` holds the cells of the tables with a key. `gaps`
    names the columns that have marked blanks, and `remarks` what was assumed or left out.
    """

    def __init__(
        self,
        book: Book,
        name: Text,
        widths: Iterable[float],
        paper: Literal["A4", "A3"] = "A4",
        *,
        portrait: bool = False,
    ) -> None:
        self.book, self.name, self.widths = book, book.say(name), list(widths)
        self.row, self.failed = 0, False
        self.tables: dict[str, Any] = {}
        self.gaps: list[Text] = []
        self.remarks: list[Text] = []
        self._breaks: list[int] = []
        self._heights: dict[int, float] = {}
        self.sheet = sheet = book.workbook.add_worksheet(self.name)
        for place, width in enumerate(self.widths):
            sheet.set_column(place, place, width)
        sheet.hide_gridlines(2)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.set_paper(_PAPER[paper])
        if not portrait:
            sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.5, 0.4, 0.5, 0.6)
        site = " ".join(NOT_IN_XML.sub(" ", book.inventory.site.name).split())[:80]
        left = ". ".join(filter(None, (book.say(_FOOTER), site.replace("&", "&&"), "&A")))
        sheet.set_footer(f"&L&8{left}&R&8{book.say(_PAGE)}", {"margin": 0.3})

    def heading(self, title: Text, basis: Text, *, failed: bool) -> None:
        """Writes the title, the site's particulars, and the draft notice citing `basis`."""
        self.failed = failed
        self.paragraph(title, "title")
        said = (f"{self.book.say(label)}: {value or '______'}" for label, value in self.particulars)
        self.paragraph(";   ".join(said), "prose")
        self.paragraph(_DRAFT.format(basis=basis), "draft")
        if failed:
            self.paragraph(_FAILED, "alarm")
        self.row += 1

    @property
    def particulars(self) -> list[tuple[Text, object]]:
        inventory = self.book.inventory
        return [
            (label, getattr(inventory if key == "year" else inventory.site, key))
            for key, label in _PARTICULARS
        ]

    def paragraph(self, text: Text | str, look: str = "note") -> None:
        self.fit(text, sum(self.widths), self.book.font_size(look))
        self.put(self.row, 0, text, look, across=len(self.widths))
        self.row += 1

    def fit(self, text: Text | str, width: float, size: float = FONT_SIZE) -> None:
        """Makes the current row tall enough for a text."""
        scale = size / FONT_SIZE
        height = min(lines(self.book.say(text), width / scale) * LINE * scale + 3, TALLEST_ROW)
        if height > self._heights.get(self.row, LINE + 3):
            self._heights[self.row] = height
            self.sheet.set_row(self.row, height)

    def remark(self, texts: Sequence[Text]) -> None:
        """Prints what was assumed or left out. The first sheet and the command repeat it."""
        self.remarks += texts
        for text in texts:
            self.paragraph(join(" ", (Text("•", "•"), text)))

    def define(self, name: str, area: str) -> None:
        self.book.workbook.define_name(name.upper(), f"={quote_sheet(self.name)}!{area}")

    def new_page(self) -> None:
        self._breaks.append(self.row)
        self.sheet.set_h_pagebreaks(self._breaks)

    def put(
        self,
        row: int,
        place: int,
        value: Value,
        look: str,
        shape: Shape | None = None,
        *,
        formula: str = "",
        across: int = 1,
        down: int = 1,
    ) -> None:
        """Writes a cell. Text is never taken for a formula, and NaN becomes #N/A."""
        said = self.book.say(value) if isinstance(value, Text) else value
        if isinstance(said, float) and not math.isfinite(said):
            formula, said, look = "NA()", "#N/A", "failed"
        sheet, style = self.sheet, self.book.format(look, shape, said)
        if across * down > 1:
            sheet.merge_range(row, place, row + down - 1, place + across - 1, None, style)
        if formula:
            sheet.write_formula(row, place, formula, style, said)
        elif said is None or said == "":
            sheet.write_blank(row, place, None, style)
        elif isinstance(said, str):
            # XlsxWriter would copy `<r>…</r>` into the file as markup.
            text = NOT_IN_XML.sub(" ", said) + " " * said.endswith("</r>")
            sheet.write_string(row, place, text, style)
        else:
            sheet.write_number(row, place, said, style)
