"""The start sheet: what to do, who and where the site is, the state of each sheet, the totals.

All of it that matters fits a screen of 1366 × 768.
"""

from collections.abc import Sequence

from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.hyperlink import Hyperlink

from ... import __version__
from ...core.cells import literal
from ...core.documents import Document
from ...core.kinds import Kind, Words
from ...core.text import Text, join
from ...files.template_totals import FORMAT
from ...site.record import Site
from ...site.tables import YEAR
from ...site.values import COUNTRY
from ..format_2 import FACTS
from . import style
from .book import NO_ADD_IN, Book, Sheet, address
from .entry_sheet import DOUBT, FAULT, STATUS_WORDS
from .listing import ANNUAL, CODE, POLLUTANT, RATE
from .sheet_checks import ChecksSheet
from .totals import Totals

_LEFT_WIDTHS, _TOTAL_WIDTHS = (25, 6, 7.5, 9.5, 10), (1, 5, 25, 9.5, 9.5)
_LEFT = len(_LEFT_WIDTHS)
_ALL = _LEFT + 2 * len(_TOTAL_WIDTHS)
_TOP, _LINES_IN_SIGHT, _LINE_HEIGHT = 3, 23, 12.75

_FACTS: dict[str, Kind] = {
    "name": Words("", "Site", "Объект"),
    "organisation": Words("", "Organisation", "Организация"),
    "code": Words("", "Site code", "Код объекта НВОС"),
    "year": YEAR,
    "country": COUNTRY.kind,
    "prepared_by": Words("", "Prepared by", "Исполнитель"),
}
_STEPS = (
    Text("1. Fill in the yellow cells, then the sheets “Site” and “Gas”.",
         "1. Заполните желтые ячейки, затем листы «Объект» и «Газ»."),
    Text("2. Enter the sources on the yellow sheets; skip grey cells.",
         "2. Источники — на желтых листах; серые ячейки не нужны."),
    Text("3. Correct what is red. Read the totals, and the green sheets.",
         "3. Исправьте красное. Итоги — справа и на зеленых листах."),
)  # fmt: skip
_PORTABLE = Text(
    "This portable edition needs no add-in. If you see #NAME?, open it in Excel 2010 or later, "
    "or in LibreOffice. The calculation sheet cites hidden sheets, named with a leading “_”, that "
    "repeat the filled rows in order.",
    "Это автономная книга, надстройка не нужна. Если видите #ИМЯ?, откройте ее в Excel 2010 или "
    "новее либо в LibreOffice. Лист «Расчет» ссылается на скрытые листы (имя начинается с «_»), "
    "которые по порядку повторяют заполненные строки.",
)
_HEADERS = (
    Text("Sheet", "Лист"),
    Text("Rows", "Строк"),
    Text("Errors", "Ошибок"),
    Text("Doubts", "Сомнений"),
    Text("Status", "Состояние"),
)
_DOUBTS = Text("Check an input. ", "Проверьте исходные данные. ")
_ALL_WELL = Text("No errors and no doubts.", "Ошибок и сомнений нет.")


class Start(Sheet):
    """The methods write the left side top down, and are called in their order here.

    No row there wraps, since the totals on the right share its rows.
    """

    def __init__(self, book: Book) -> None:
        super().__init__(book, Text("Start", "Начало"), style.NAVY)
        for place, width in enumerate((*_LEFT_WIDTHS, *_TOTAL_WIDTHS, *_TOTAL_WIDTHS), 1):
            self.width(place, width)
        self.write_title(1, Text("Air emissions", "Выбросы в атмосферу"))
        for row, step in enumerate(_STEPS, _TOP):
            self._line(row, 1, step, "small", span=_LEFT)
        self._row = _TOP + len(_STEPS)
        self.select(self._row, 2)

    def _line(
        self,
        row: int,
        column: int,
        value: object,
        look: str,
        number_format: str = "General",
        span: int = 1,
    ) -> None:
        cell = self.put(row, column, value, look, number_format, span)
        cell.alignment = Alignment(cell.alignment.horizontal, "center", shrink_to_fit=True)
        self.cells.row_dimensions[row].height = _LINE_HEIGHT

    def facts(self, site: Site, checks: ChecksSheet) -> None:
        moved = []
        for key, kind in _FACTS.items():
            row = self._row
            self._line(row, 1, kind.label, "text")
            self._line(row, 2, None, "input", style.input_format(kind), span=_LEFT - 1)
            self.cells.cell(row, 2).alignment = style.in_one_line(_FACTS["name"])
            self.enter(row, 2, self.book.entry(kind, getattr(site, key), as_number=True) or None)
            self.validate(address(row, 2), kind)
            self.book.name(FACTS[key], self.area(row, 2))
            if key in ("year", "country"):
                moved.append(f"ROW({FACTS[key]})<>ROW({self.area(row, 1)}),COLUMN({FACTS[key]})<>2")
            self._row += 1
        checks.define("facts_moved", f"OR({','.join(moved)})")

    def states(self, sheets: Sequence[Sheet], checks: ChecksSheet, accidents: bool) -> None:
        quote = self.book.quote
        self._row += 1
        for place, text in enumerate(_HEADERS, 1):
            self._line(self._row, place, text, "header")
        for row, sheet in enumerate(sheets, self._row + 1):
            self._line(row, 1, sheet.title, "link")
            link = self.cells.cell(row, 1)
            link.hyperlink = Hyperlink(link.coordinate, location=sheet.area(2, 1).replace("$", ""))
            for place, column in enumerate(("rows", "faults", "doubts"), 2):
                self._line(row, place, f"={checks.cell(sheet, column)}", "centred", "0;;")
            state, cell = checks.cell(sheet, "state"), address(row, _LEFT)
            self._line(
                row,
                _LEFT,
                f'=CHOOSE(1+{state},"OK",{quote(STATUS_WORDS[DOUBT])},{quote(STATUS_WORDS[FAULT])})',
                "centred",
            )
            self.tint(cell, f'{cell}="OK"', style.GOOD)
            self.tint(cell, f"{cell}={quote(STATUS_WORDS[DOUBT])}", style.DOUBT)
            self.tint(cell, "TRUE", style.BAD)
        self._row += len(sheets) + 2
        alarm = "routine_alarm" + ('&IF(routine_alarm="",accident_alarm,"")' if accidents else "")
        doubted = f"MATCH({DOUBT},watched_state,0)"
        doubt = (
            f'{quote(_DOUBTS)}&INDEX(watched_title,{doubted})&": "&INDEX(watched_banner,{doubted})'
        )
        faulted = f"MATCH({FAULT},watched_state,0)"
        fault = f'INDEX(watched_title,{faulted})&": "&INDEX(watched_banner,{faulted})'
        checks.define("EMIS_ALARM", f'IF({alarm}<>"",{alarm},IFERROR({fault},""))')
        checks.define("EMIS_DOUBT", f'IF(routine_short<>"",routine_short,IFERROR({doubt},""))')
        otherwise = f'IF(EMIS_DOUBT<>"",EMIS_DOUBT,{quote(_ALL_WELL)})'
        said = f'=IF(EMIS_ALARM<>"",LEFT(EMIS_ALARM,300),{otherwise})'
        self.put(2, 1, said, "prose", span=_ALL)
        self.height(2, 27)
        self.tint("A2", f"$A$2={quote(_ALL_WELL)}", style.GOOD)
        self.tint("A2", "$A$2=EMIS_DOUBT", style.DOUBT)
        self.tint("A2", "TRUE", style.BAD)

    def totals(self, totals: Totals) -> None:
        """The lines stand in two blocks side by side, so that a long list needs no scrolling."""
        blocks = (range(1, _LINES_IN_SIGHT + 1), range(_LINES_IN_SIGHT + 1, totals.lines + 1))
        for left, lines in zip((_LEFT + 2, _LEFT + 2 + len(_TOTAL_WIDTHS)), blocks, strict=True):
            is_used = f"COUNT({totals.name('index')})>={lines[0]}" if lines[0] > 1 else "TRUE"
            for place, kind in enumerate((CODE, POLLUTANT, RATE, ANNUAL), left):
                label = self.book.say(kind.unit_label) or self.book.say(kind.label)
                self._line(_TOP, place, f'=IF({is_used},{literal(label)},"")', "heading")
            head = address(_TOP, left, _TOP, left + 3)
            self.tint(head, f'{address(_TOP, left)}<>""', style.HEADING)
            for row, n in enumerate(lines, _TOP + 1):
                for place, key in enumerate(("code", "name", "rate", "annual"), left):
                    self._line(
                        row, place, f"=INDEX({totals.name(key)},{n})", "small", style.EMISSION
                    )
            body = address(_TOP + 1, left, _TOP + len(lines), left + 3)
            self.results.append(self.area(_TOP + 1, left, _TOP + len(lines), left + 3))
            corner = address(_TOP + 1, left).replace("$", "")
            self.tint(body, f"ISERROR({corner})", style.BAD)
            self.tint(body, f'${get_column_letter(left + 1)}{_TOP + 1}<>""', style.USED)
            self.refuse_typing(body)
        self._row = max(self._row, _TOP + _LINES_IN_SIGHT + 2)

    def about(self, documents: Sequence[Document]) -> None:
        book, wide = self.book, _LEFT + len(_TOTAL_WIDTHS)
        self.words(self._row, 1, _PORTABLE if book.portable else NO_ADD_IN, "note", span=wide)
        self.unwrapped(
            self._row + 1,
            1,
            Text("Methods and their editions", "Методики и их редакции"),
            "section",
        )
        for row, document in enumerate(documents, self._row + 2):
            self.words(row, 1, join(". ", (document.name, document.title)), "note", span=wide)
        marks = (
            (Text("Version of the format", "Версия формата"), FORMAT, "EMIS_FORMAT"),
            (Text("Language", "Язык"), book.lang, "EMIS_LANG"),
            (Text("Made by xlemissions", "Создано в xlemissions"), __version__, "EMIS_VERSION"),
        )
        for row, (label, value, name) in enumerate(marks, self._row + 3 + len(documents)):
            self.put(row, 1, label, "note")
            self.put(row, 2, value, "note")
            book.name(name, self.area(row, 2))
        self.cells.print_area = address(1, 1, row, _ALL)
        self.cells.page_setup.fitToHeight = 1
