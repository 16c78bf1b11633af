"""A workbook under construction, in one language, and the ways of writing to its sheets."""

from collections import defaultdict
from collections.abc import Sequence
from copy import copy
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.formatting.rule import FormulaRule, Rule
from openpyxl.styles import Alignment, Font
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties

from ...core.cells import literal
from ...core.errors import CellError, EmissionError
from ...core.kinds import Choice, Flag, Kind, Quantity, Scalar, is_blank
from ...core.text import Lang, Text, capital, spell
from ...files.cell_xml import printable
from ...site.record import Entry
from . import style
from .fill_down import Fill

LISTS = Text("Lists", "Списки")
PAST_PRINT_AREA = Text(
    "When printing: the lines now run past the print area, which needs extending.",
    "При печати: строк стало больше, чем в области печати, — расширьте ее.",
)
_NO_TYPING = Text(
    "This cell is computed. Enter a figure of your own on the sheet “Given figures”, and a "
    "cleaner on the sheet “Gas cleaning”.",
    "Эта ячейка рассчитывается. Свое значение выброса введите на листе «Готовые данные», "
    "а очистку — на листе «Газоочистка».",
)
NO_ADD_IN = Text(
    "If you see #NAME?, the add-in is not loaded: install it (“xlemissions install excel” or "
    "“libreoffice”) and reopen the file. If it came from another PC, use "
    "“Emissions > Repair links” or “xlemissions relink”. For a PC with no add-in, use "
    "“Emissions > Copy for an inspector” or “xlemissions portable”.",
    "Если видите #ИМЯ?, надстройка не загружена: установите ее («xlemissions install excel» или "
    "«libreoffice») и откройте файл снова. Для файла с другого ПК: "
    "«Выбросы > Исправить ссылки» или «xlemissions relink». Для ПК без надстройки: "
    "«Выбросы > Копия для инспектора» или «xlemissions portable».",
)


class Book:
    def __init__(self, lang: Lang, *, portable: bool) -> None:
        self.lang = lang
        self.portable = portable
        self.workbook = Workbook()
        del self.workbook["Sheet"]
        for each in style.styles():
            self.workbook.add_named_style(each)
        self._lists: dict[tuple[str | int, ...], str] = {}
        self.fills: dict[str, list[Fill]] = defaultdict(list)
        """For each sheet, these are the cells that `saving.to_bytes` adds to openpyxl's."""
        self.messages: dict[Text, int] = {}

    def say(self, text: Text) -> str:
        return text.say(self.lang)

    def quote(self, text: Text) -> str:
        """Gives a text as a literal for a formula."""
        return literal(self.say(text))

    def name(self, name: str, target: str, *, hidden: bool = False) -> None:
        if name in self.workbook.defined_names:
            raise ValueError(f"the name {name} is defined twice")
        self.workbook.defined_names[name] = DefinedName(
            name, attr_text=target, hidden=hidden or None
        )

    def shown(self, kind: Kind, value: Scalar | Text) -> Any:
        """Gives what a user would enter for a value."""
        if isinstance(kind, Choice) and isinstance(value, str):
            key = kind.read(value)
            label = self.say(kind.show(key))
            return label if kind.catalogue.candidates(label) == {key} else key
        return spell(value, self.lang) if isinstance(value, bool | Text) else value

    def entry(self, kind: Kind, entry: Entry, *, as_number: bool = False) -> Any:
        """Gives a record's entry as the sheet reads it. One that cannot be read stays as it is."""
        if isinstance(entry, CellError):
            return entry.code
        try:
            if not is_blank(entry) and (as_number or isinstance(kind, Choice | Flag)):
                return self.shown(kind, kind.read(entry))
        except EmissionError:
            pass
        return entry

    def choices(self, kind: Kind) -> list[str]:
        keys = kind.catalogue.entries if isinstance(kind, Choice) else (True, False)
        return [self.shown(kind, key) for key in keys] if isinstance(kind, Choice | Flag) else []

    def list_of(self, items: Sequence[str | int]) -> str:
        """Gives the name of a range that holds these items."""
        return self._lists.setdefault(tuple(items), f"list_{len(self._lists) + 1}")

    def message(self, text: Text) -> int:
        """Gives a text's number in the list named `messages`, which keeps it out of formulas."""
        return self.messages.setdefault(text, len(self.messages) + 1)

    def message_text(self, text: Text) -> str:
        """Gives a formula that reads a text from that list."""
        return f"INDEX(messages,{self.message(text)})"

    def write_lists(self) -> None:
        sheet = Sheet(self, LISTS)
        sheet.cells.sheet_state = "hidden"
        if self.messages:
            self._lists[tuple(map(self.say, self.messages))] = "messages"
        for column, (items, name) in enumerate(self._lists.items(), 1):
            for row, item in enumerate(items, 1):
                sheet.cells.cell(row, column, item)
            self.name(name, sheet.area(1, column, len(items), column))


def address(row: int, column: int, last_row: int = 0, last_column: int = 0) -> str:
    first = f"${get_column_letter(column)}${row}"
    return f"{first}:{address(last_row, last_column)}" if last_row else first


class Sheet:
    def __init__(self, book: Book, title: Text, tab: str | None = None) -> None:
        self.book = book
        self.title = book.say(title)
        if self.title in book.workbook.sheetnames:
            raise ValueError(f"two sheets are named {self.title}")
        self.cells = cells = book.workbook.create_sheet(self.title)
        self.widths: dict[int, float] = {}
        self.results: list[str] = []
        """The blocks of totals or of lines, in which every cell must hold a formula."""
        cells.sheet_view.showGridLines = False
        cells.sheet_properties.tabColor = tab
        cells.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        cells.page_setup.orientation = "landscape"
        cells.page_setup.paperSize = style.A4
        cells.page_setup.fitToHeight = 0
        margins = cells.page_margins
        margins.left = margins.right = margins.top = 0.4
        margins.bottom, margins.footer = 0.6, 0.3
        assert cells.oddFooter is not None
        cells.oddFooter.left.text, cells.oddFooter.right.text = "&F: &A", "&P / &N"

    def area(self, row: int, column: int, last_row: int = 0, last_column: int = 0) -> str:
        return f"{quote_sheetname(self.title)}!{address(row, column, last_row, last_column)}"

    def width(self, column: int, width: float, *, hidden: bool = False) -> None:
        dimension = self.cells.column_dimensions[get_column_letter(column)]
        dimension.width, dimension.hidden = width, hidden
        self.widths[column] = width

    def put(
        self,
        row: int,
        column: int,
        value: Any,
        look: str,
        number_format: str = "General",
        span: int = 1,
    ) -> Cell:
        """Writes a cell in the named style `look`, merged across `span` columns."""
        cell = self.cells.cell(row, column)
        assert isinstance(cell, Cell)
        cell.value = self.book.say(value) if isinstance(value, Text) else value
        cell.style = f"Emis {look}"
        cell.number_format = number_format
        if span > 1:
            self.cells.merge_cells(None, row, column, row, column + span - 1)
        return cell

    def enter(self, row: int, column: int, value: Any, like: int = 0) -> None:
        """Writes what a user entered, in the look of the row `like`. Text stays text."""
        cell = self.cells.cell(row, column)
        assert isinstance(cell, Cell)
        cell._style = copy(self.cells.cell(like or row, column)._style)  # type: ignore[attr-defined]
        cell.value = printable(value) if isinstance(value, str) else value
        if cell.data_type == "f":
            cell.data_type = "s"

    def words(self, row: int, column: int, text: Text | str, look: str, span: int = 1) -> Cell:
        """Writes a text, and makes its row tall enough for it."""
        cell = self.put(row, column, text, look, span=span)
        size = cell.font.sz or 10
        room = sum(self.widths[each] for each in range(column, column + span)) * 9.6 / size
        self.height(row, style.lines(str(cell.value), room - cell.font.b) * size * 1.3 + 4)
        return cell

    def unwrapped(self, row: int, column: int, text: Text | str, look: str) -> None:
        """Writes a text that runs on over the empty cells to its right."""
        cell = self.put(row, column, text, look)
        cell.alignment = Alignment("left", "center")
        self.height(row, (cell.font.sz or 10) * 1.3 + 6)

    def height(self, row: int, least: float) -> None:
        dimension = self.cells.row_dimensions[row]
        dimension.height = round(max(dimension.height or 0, least), 1)

    def header(self, row: int, column: int, kind: Kind) -> None:
        """Writes the label and, under it, the symbol and the unit."""
        self.words(row, column, capital(kind.label), "header")
        unit = self.book.say(kind.unit_label)
        self.put(row + 1, column, style.symbol_and_unit(kind.symbol, unit), "unit")
        self.height(row + 1, 16 if len(kind.symbol + unit) + 1 < self.widths[column] else 27)

    def freeze(self, row: int, column: int = 1, repeat_from: int = 1) -> None:
        self.cells.freeze_panes = f"{get_column_letter(column)}{row}"
        self.cells.print_title_rows = f"{repeat_from}:{row - 1}"

    def select(self, row: int, column: int) -> None:
        """Puts the cursor where the first entry goes."""
        for selection in self.cells.sheet_view.selection:
            selection.activeCell = selection.sqref = f"{get_column_letter(column)}{row}"

    def tint(self, area: str, condition: str, tint: style.Tint) -> None:
        font, paper = Font(color=tint.ink), style.fill(tint.paper)
        rule = FormulaRule([condition], stopIfTrue=True, font=font, fill=paper)  # type: ignore[no-untyped-call]
        self.cells.conditional_formatting.add(area.replace("$", ""), rule)

    def drop_decimals(self, area: str) -> None:
        """Shows large numbers whole, by a rule: their number format has no room for a condition."""
        whole = DifferentialStyle(numFmt=NumberFormat(1, "0"))
        rule = Rule("cellIs", operator="greaterThanOrEqual", formula=["10000"], dxf=whole)
        self.cells.conditional_formatting.add(area.replace("$", ""), rule)

    def validate(self, area: str, kind: Kind, *hints: Text | None, choices: str = "") -> None:
        """Gives inputs a drop-down and a prompt. `choices` names a list in place of the kind's.

        No box interrupts an entry: text with a unit and other spellings of a name are valid,
        and the row's status judges the rest.
        """
        book = self.book
        rule = DataValidation(allow_blank=True, showErrorMessage=False)
        prompts = [book.say(each) for each in hints if each]
        if choices or book.choices(kind):
            rule.type, rule.formula1 = "list", choices or book.list_of(book.choices(kind))
        elif isinstance(kind, Quantity):
            prompts.insert(0, f"{book.say(capital(kind.limits))}.")
        if prompts:
            rule.prompt, rule.showInputMessage = " ".join(prompts)[:255], True
        if prompts or rule.type:
            rule.add(area.replace("$", ""))
            self.cells.add_data_validation(rule)

    def refuse_typing(self, area: str) -> None:
        """Refuses typing over results, and says where a figure of one's own belongs."""
        rule = DataValidation("textLength", "9999", operator="equal", showErrorMessage=True)
        rule.error = self.book.say(_NO_TYPING)
        rule.add(area.replace("$", ""))
        self.cells.add_data_validation(rule)

    def fill_down(
        self, row: int, last: int, column: int, formula: str | None, *, shared: bool = True
    ) -> None:
        """Copies a cell's look down to the row `last`, with a formula if there is one."""
        look = self.cells.cell(row, column).style_id
        self.book.fills[self.title].append(Fill(column, row, last, look, formula, shared))

    def write_title(self, row: int, text: Text | str, span: int = 0) -> None:
        """Writes the sheet's title with the site's name, which every printed page repeats.

        With `span`, they take two lines of so many columns, which then stay whole when frozen.
        """
        title = literal(self.book.say(text) if isinstance(text, Text) else text)
        if span:
            self.put(row, 1, f"={title}&CHAR(10)&EMIS_SITE", "section", span=span)
            self.height(row, 30)
        else:
            self.unwrapped(row, 1, f'={title}&IF(EMIS_SITE="",""," — "&EMIS_SITE)', "title")
