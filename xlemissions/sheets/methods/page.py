"""What the sheets of a method's workbook share: a heading, links, notes and printed figures."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import quote_sheetname
from openpyxl.worksheet.hyperlink import Hyperlink

from ...core.text import Text
from ...files.addresses import free_title
from ..layout import style
from ..layout.book import Book, Sheet

START = Text("Start", "Начало")
NOTE = Text("Note", "Прим.")

_NOT_IN_A_TITLE = re.compile(r"[\[\]:*?/\\']")
_FIGURE = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?")


def is_figure(text: str) -> bool:
    return _FIGURE.fullmatch(text) is not None


def figure_format(figure: str) -> str:
    """Gives the number format that shows just the digits written: 31.380 keeps its zero."""
    _, digits, exponent = Decimal(figure).as_tuple()
    scientific = "e" in figure.lower()
    decimals = len(digits) - 1 if scientific else -int(exponent)
    return f"0.{'0' * decimals}".rstrip(".") + ("E+00" if scientific else "")


class Page(Sheet):
    """A sheet written top down; `row` is the next free row."""

    def __init__(self, book: Book, name: Text, tab: str, widths: Sequence[float]) -> None:
        free = free_title(_NOT_IN_A_TITLE.sub("-", book.say(name)), book.workbook.sheetnames)
        super().__init__(book, Text(free, free), tab)
        for column, width in enumerate(widths, 1):
            self.width(column, width)
        if sum(widths) > 220:
            self.cells.page_setup.paperSize = style.A3
        self.span = len(widths)
        """How many columns a paragraph runs across."""
        self.row = 1
        self._notes: dict[Text, int] = {}

    def paragraph(self, text: Text | str, look: str = "prose") -> Cell:
        cell = self.text(1, text, look, self.span)
        self.row += 1
        return cell

    def heading(self, title: Text, source: Text) -> None:
        """Writes the title, and under it the source, which leads back to the start sheet."""
        self.paragraph(title, "title")
        back = Text("{source}. Back to the contents", "{source}. К содержанию")
        self.link(self.signpost(back.format(source=source)), self.book.say(START))

    def signpost(self, text: Text) -> Cell:
        """Writes a paragraph that looks like a link."""
        cell = self.paragraph(text)
        cell.font = Font(style.FACE, 10, color="0B5CAD")
        return cell

    def section(self, title: Text, *headers: Text | tuple[Text, int]) -> None:
        """Writes a blank row, a title and a row of headers, each with its span unless 1."""
        self.row += 1
        self.paragraph(title, "section")
        if headers:
            self.headers(headers)

    def headers(self, headers: Iterable[Text | tuple[Text, int]]) -> None:
        column = 1
        for header in headers:
            text, span = (header, 1) if isinstance(header, Text) else header
            self.text(column, text, "header", span)
            column += span
        self.row += 1

    def text(self, column: int, text: Text | str, look: str = "text", span: int = 1) -> Cell:
        """Writes words in the current row. They stay words even if they start with `=`."""
        cell = self.words(self.row, column, text, look, span)
        cell.data_type = "s"
        return cell

    def figure(self, column: int, figure: str, look: str = "text") -> Cell:
        """Writes a number with the digits that the document gives it; anything else as text."""
        if is_figure(figure):
            return self.put(self.row, column, float(figure), look, figure_format(figure))
        cell = self.text(column, figure, look)
        cell.alignment = Alignment("right", "center", wrap_text=True)
        return cell

    def link(self, cell: Cell, sheet: str, row: int = 1) -> None:
        cell.hyperlink = Hyperlink(cell.coordinate, location=f"{quote_sheetname(sheet)}!A{row}")

    def note(self, text: Text) -> int:
        """Gives the number under which `write_notes` lists a text."""
        return self._notes.setdefault(text, len(self._notes) + 1)

    def write_notes(self) -> None:
        if self._notes:
            self.section(Text("Notes", "Примечания"))
        for text, number in self._notes.items():
            self.paragraph(f"{number}. {self.book.say(text)}")
