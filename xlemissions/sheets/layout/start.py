"""The start sheet: what to do, the site's data, the state of each sheet, and the totals."""

from collections.abc import Sequence

from openpyxl.worksheet.hyperlink import Hyperlink

from ... import __version__
from ...core.declare import kind_of
from ...core.documents import Document
from ...core.text import Text, join
from ...files.inventory import FORMAT
from ...methods.regulation.pollutants import Country
from ...site.terms import SiteValue
from . import style
from .book import NO_ADD_IN, Book, Sheet, address
from .formulas import Writer
from .inventory import ANNUAL, CODE, POLLUTANT, RATE, Inventory
from .register import BEFORE, NEEDED
from .screening import TITLE as SCREENING
from .source import FIRST, SourceSheet
from .totals import Totals
from .values import Values

COUNTRY = kind_of(Country)

_WIDTHS = (50, 14, 11, 12, 22, 2, 7, 37, 12, 12)
_LEFT, _RIGHT, _HIDDEN = 5, 7, 11
_STEPS = (
    Text(
        "1. Fill in the site's data below. Yellow cells are inputs; green cells are results.",
        "1. Заполните данные объекта ниже. Желтые ячейки — ввод, зеленые — результаты.",
    ),
    Text(
        "2. On each sheet with a yellow tab, give every source a row; clear the inputs of sample "
        "rows. The status column says what a row lacks. Grey cells do not apply to its method.",
        "2. На листах с желтым ярлыком заведите по строке на источник; данные примеров сотрите. "
        "Столбец «Состояние» подскажет, чего не хватает. Серые ячейки для выбранного метода не "
        "нужны.",
    ),
    Text(
        "3. Read the sheets with green tabs. While any row has an error, the totals show #N/A.",
        "3. Результаты — на листах с зеленым ярлыком. Пока в какой-либо строке ошибка, итоги равны "
        "#Н/Д.",
    ),
)
_PORTABLE = Text(
    "This portable edition needs no add-in. If you see #NAME?, open it in Excel 2010 or later, "
    "or in LibreOffice. The calculation sheet cites hidden sheets, named with a leading “_”, that "
    "repeat the filled rows in order.",
    "Это автономная книга, надстройка не нужна. Если видите #ИМЯ?, откройте ее в Excel 2010 или "
    "новее либо в LibreOffice. Лист «Расчет» ссылается на скрытые листы (имя начинается с «_»), "
    "которые по порядку повторяют заполненные строки.",
)
_STRAY = Text("data outside the rows with formulas", "есть данные вне строк с формулами")
_PASTED = Text("a row was pasted as values", "строка вставлена как значения")
_RESHAPED = Text("a column was added to the emissions", "среди выбросов вставлен столбец")
_FAILED = Text("see the status column", "см. столбец «Состояние»")
_SEE_SHEET = Text("No totals: correct the sheet “", "Итогов нет: исправьте лист «")
_DAMAGED = Text(
    "No totals: a sheet or a hidden column has been deleted or damaged",
    "Итогов нет: удален или поврежден лист либо скрытый столбец",
)
_NO_COUNTRY = Text("No totals: choose the country", "Итогов нет: выберите страну")
_OVERFLOW = Text(
    "No totals: the sheet “{sheet}” is short of lines. Copy its last line, as a whole row, and "
    "insert it above the grey line as often as needed",
    "Итогов нет: на листе «{sheet}» не хватает строк. Скопируйте целиком строку над серой линией и "
    "вставьте над линией столько раз, сколько нужно",
)


class Start(Sheet):
    """Its parts are written top down, in the order of the methods."""

    def __init__(self, book: Book, title: Text) -> None:
        super().__init__(book, Text("Start", "Начало"), style.NAVY)
        self.values = Values(self)
        for place, width in enumerate(_WIDTHS, 1):
            self.width(place, width)
        self.width(_HIDDEN, 10, hidden=True)
        self.unwrapped(
            1, 1, Text("{x}: air emissions", "{x}: выбросы в атмосферу").format(x=title), "title"
        )
        for row, step in enumerate((*_STEPS, _PORTABLE if book.portable else NO_ADD_IN), 2):
            self.words(row, 1, step, "prose" if step in _STEPS else "note", span=len(_WIDTHS))
        self._top = self._row = self._right = 7

    def _section(self, text: Text) -> None:
        self.unwrapped(self._row, 1, text, "section")
        self._row += 1

    def _fact(self, label: Text, value: object, look: str, name: str) -> str:
        self.words(self._row, 1, label, "text" if look == "input" else look)
        self.put(self._row, 2, value, look, "@" if look == "input" else "General", span=_LEFT - 1)
        self.book.name(name, self.area(self._row, 2))
        self._row += 1
        return address(self._row - 1, 2)

    def site(self, name: Text | None, country: str, sites: list[SiteValue]) -> None:
        self._section(Text("Site", "Объект"))
        self._fact(Text("Name", "Наименование"), name, "input", "EMIS_SITE")
        label = Text("Country (selects codes and limits)", "Страна (задает коды и нормативы)")
        self.country = self._fact(label, self.book.shown(COUNTRY, country), "input", "EMIS_COUNTRY")
        self.validate(self.country, COUNTRY)
        self._sites = sites
        self._row += 1

    def sheets(self, inventories: Sequence[Inventory]) -> None:
        """Defines each inventory's `_needed` (lines) and `_alarm`, and the register's counts."""
        headers = (
            Text("Sheet", "Лист"),
            Text("Rows", "Строк"),
            Text("Failed", "Ошибок"),
        )
        for place, text in enumerate(headers, 1):
            self.words(self._row, place, text, "header")
        self.words(self._row, 4, Text("Status", "Состояние"), "header", span=2)
        self._row += 1
        first, before, hidden = self._row, "0", {}
        for inventory in inventories:
            top = self._row
            for sheet in inventory.sheets:
                self._sheet(sheet)
                self.cells.cell(self._row, _HIDDEN, f"={before}")
                before = f"{address(self._row, _HIDDEN)}+COUNT({sheet.name('used')})"
                self._row += 1
            lines = inventory.register.lines(accident=inventory.accident)
            hidden[f"{inventory.prefix}_needed"] = lines
            hidden[f"{inventory.prefix}_alarm"] = self._alarm(inventory, range(top, self._row))
        self.book.name(BEFORE, self.area(first, _HIDDEN, self._row - 1, _HIDDEN), hidden=True)
        for row, (name, formula) in enumerate({NEEDED: before, **hidden}.items(), 1):
            self.cells.cell(row, _HIDDEN, f"={formula}")
            self.book.name(name, self.area(row, _HIDDEN), hidden=True)
        self._row = self.values.write(self._row + 1, self._sites) + 1

    def _sheet(self, sheet: SourceSheet) -> None:
        row, quote = self._row, self.book.quote
        link = self.words(row, 1, sheet.title, "link")
        link.hyperlink = Hyperlink(link.coordinate, location=sheet.area(FIRST, 1).replace("$", ""))
        self.put(row, 2, f"=COUNT({sheet.name('used')})", "centred")
        self.put(row, 3, f"=SUM({sheet.name('failed')})", "centred")
        verdict = (
            f"IF({sheet.reshaped},{quote(_RESHAPED)},IF({address(row, 3)}>0,{quote(_FAILED)},"
            f'IF({sheet.strays}>0,{quote(_STRAY)},IF({sheet.pasted}>0,{quote(_PASTED)},"OK"))))'
        )
        self.put(row, 4, f"=IFERROR({verdict},{quote(_FAILED)})", "status", span=2)
        cell = address(row, 4)
        self.tint(cell, f'{cell}="OK"', style.GOOD)
        self.tint(cell, f'{cell}<>"OK"', style.BAD)

    def _alarm(self, inventory: Inventory, rows: range) -> str:
        """Why there are no totals; blank when all is well."""
        quote = self.book.quote
        formula = '""'
        for overflow, title in (
            (inventory.overflow, inventory.title),
            (inventory.register.overflow, SCREENING),
        ):
            formula = f"IF({overflow},{quote(_OVERFLOW.format(sheet=title))},{formula})"
        for row in reversed(rows):
            named = f"{quote(_SEE_SHEET)}&{address(row, 1)}&{quote(Text('”', '»'))}"
            formula = f'IF({address(row, 4)}<>"OK",{named}&": "&{address(row, 4)},{formula})'
        unknown = Writer(self.book, {}, {}).is_wrong("EMIS_COUNTRY", COUNTRY)
        formula = f"IF({unknown},{quote(_NO_COUNTRY)},{formula})"
        return f"IFERROR({formula},{quote(_DAMAGED)})"

    def totals(self, heading: Text, totals: Totals) -> None:
        row, alarm = self._right, f"{totals.inventory.prefix}_alarm"
        self.unwrapped(row, _RIGHT, heading, "section")
        for place, kind in enumerate((CODE, POLLUTANT, RATE, ANNUAL), _RIGHT):
            unit = self.book.say(kind.unit_label)
            self.put(row + 1, place, unit or kind.label, "header")
        for n in range(1, totals.lines + 1):
            for place, key in enumerate(("code", "name", "rate", "annual"), _RIGHT):
                self.put(
                    row + 1 + n, place, f"=INDEX({totals.name(key)},{n})", "line", style.EMISSION
                )
        body = address(row + 2, _RIGHT, row + 1 + totals.lines, _RIGHT + 3)
        self.tint(body, f"ISERROR(G{row + 2})", style.BAD)
        self.tint(body, f'$H{row + 2}<>""', style.USED)
        if row == self._top:
            self.put(row - 1, 1, f"={alarm}", "prose", span=len(_WIDTHS))
            self.tint(address(row - 1, 1), f'{address(row - 1, 1)}<>""', style.BAD)
        self._right = row + totals.lines + 3

    def about(self, documents: Sequence[Document]) -> None:
        self._section(Text("Methods and their editions", "Методики и их редакции"))
        for document in documents:
            self.words(
                self._row, 1, join(". ", (document.name, document.title)), "note", span=_LEFT
            )
            self._row += 1
        self._row += 1
        self._fact(Text("Version of the format", "Версия формата"), FORMAT, "note", "EMIS_FORMAT")
        self._fact(Text("Language", "Язык"), self.book.lang, "note", "EMIS_LANG")
        self._fact(
            Text("Made by xlemissions", "Создано в xlemissions"),
            __version__,
            "note",
            "EMIS_VERSION",
        )
        self.cells.page_setup.orientation = "portrait"
