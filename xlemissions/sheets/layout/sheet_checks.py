"""The hidden sheet of checks gathers each sheet's faults, and decides whether there are totals."""

from collections.abc import Sequence

from ...core.cells import literal
from ...core.text import Text
from ...site.tables import YEAR
from ...site.values import COUNTRY
from ..format_2 import FACTS, RESULTS_PREFIX, formula_count
from .book import Book, Sheet
from .entry_sheet import DOUBT, FAULT, EntrySheet
from .formulas import FormulaWriter, first_met, site_name
from .inventory import Inventory
from .listing import Listing
from .values import GasSheet, SiteSheet
from .workings import of_gas

_STRAY = Text(
    "There are entries in a row without its own formulas. Copy whole spare rows there first",
    "Есть данные в строке без своих формул. Сначала скопируйте туда целые пустые строки",
)
_ERASED = Text(
    "Formulas of a filled row are erased. Copy them from another row",
    "В заполненной строке стерты формулы. Скопируйте их из другой строки",
)
_DAMAGED = Text(
    "A sheet, a column or a formula is deleted or damaged. “Emissions > Upgrade” or "
    "“xlemissions rebuild” repairs it",
    "Удален или поврежден лист, столбец или формула. Книгу восстановит "
    "«Выбросы > Обновить книгу» или «xlemissions rebuild»",
)
_TYPED = Text(
    "Something is typed among the results. Erase it; a source that was computed elsewhere goes on "
    "the sheet “Given figures”",
    "Среди результатов есть введенные данные. Сотрите их; источник, рассчитанный отдельно, "
    "внесите на лист «Готовые данные»",
)
_OVERTYPED = Text(
    "A result is overtyped or erased. Undo it, or use “Emissions > Upgrade”; a figure of your own "
    "goes on the sheet “Given figures”",
    "Результат стерт или заменен числом. Отмените правку или выполните «Выбросы > Обновить книгу»; "
    "свое значение выброса — на лист «Готовые данные»",
)
_SEE_STATUS = Text("See the red cells", "См. красные ячейки")
_BAD_FACT = Text("Check the country and the year", "Проверьте страну и год")
_SHORT = Text(
    "The listings are short of lines, and are not whole; “Emissions > Upgrade” or "
    "“xlemissions rebuild” extends them. The totals by pollutant and by quarter are whole",
    "В ведомостях не хватает строк, они неполные; их расширит «Выбросы > Обновить книгу» или "
    "«xlemissions rebuild». Итоги по веществам и по кварталам полные",
)
_ROW = Text("Row ", "Строка ")
_NO_TOTALS = Text("No totals. ", "Итогов нет. ")
_LONGEST_BANNER = 170

_COLUMNS = ("title", "rows", "faults", "doubts", "state", "message", "banner")


class ChecksSheet(Sheet):
    """The sheet has a line for each check of a sheet, and defines `watched_<column>` over them:

    title, rows      the watched sheet's title, and the count of its filled rows
    faults, doubts   how many of each it has
    state            `FAULT`, `DOUBT` or 0
    message, banner  the text of its first fault or doubt, whole and cut short

    To their right stand single named cells. With `kind` as "routine" or "accident", they are:

    <kind>_fault     the first fault that fails the totals
    <kind>_alarm     the same, as the sheets show it
    <kind>_sound     a factor of every figure: 1, or #N/A while there is a fault
    <kind>_needed    the number of lines that the inventory needs
    <kind>_complete  whether it has that many
    <kind>_short     a message if a listing is short of lines
    <kind>_shortage  the alarm, or else that message
    """

    def __init__(self, book: Book) -> None:
        super().__init__(book, Text("_checks", "_проверки"))
        self.cells.sheet_state = "hidden"
        self.lines: dict[Sheet, int] = {}
        self._named = self._watched = 0
        self._write_facts()

    def define(self, name: str, formula: str) -> None:
        self._named += 1
        self.cells.cell(self._named, len(_COLUMNS) + 2, name)
        self.cells.cell(self._named, len(_COLUMNS) + 3, f"={formula}")
        self.book.name(name, self.area(self._named, len(_COLUMNS) + 3), hidden=True)

    def cell(self, sheet: Sheet, column: str) -> str:
        return self.area(self.lines[sheet], _COLUMNS.index(column) + 1)

    def watch_entries(self, sheet: EntrySheet) -> None:
        level, details = sheet.name("level"), sheet.name("details")

        def first(wanted: int) -> str:
            place = f"MATCH({wanted},{level},0)"
            row = f"(ROW(INDEX({level},1))-1+{place})"
            return f'{self.book.quote(_ROW)}&{row}&": "&INDEX({details},{place})'

        broken = [
            (f"{sheet.stray_count}>0", self.book.message_text(_STRAY)),
            (f"{sheet.erased_count}>0", self.book.message_text(_ERASED)),
        ]
        self.define(sheet.name("broken"), first_met(broken, '""'))
        faults = f'COUNTIF({level},{FAULT})+0*SUM({level})+({sheet.name("broken")}<>"")'
        why = f'IF({sheet.name("broken")}<>"",{sheet.name("broken")},{first(FAULT)})'
        rows, doubts = f"COUNT({sheet.name('used')})", f"COUNTIF({level},{DOUBT})"
        self._watch(sheet, rows, faults, doubts, why, first(DOUBT))
        for field, column in (("worst", "state"), ("banner", "banner")):
            self.book.name(sheet.name(field), self.cell(sheet, column), hidden=True)

    def watch_values(self, site: SiteSheet, gases: GasSheet) -> None:
        self._watch(site, '""', site.faults, "0", self.book.message_text(_SEE_STATUS), '""')
        doubts = of_gas("doubt")
        count = f"SUM({of_gas('doubted')})"
        first = f"INDEX({doubts},MATCH(1,{of_gas('doubted')},0))"
        rows = f"COUNT({of_gas('composition')})"
        self._watch(gases, rows, gases.faults, count, self.book.message_text(_SEE_STATUS), first)

    def watch_listing(self, sheet: Listing) -> None:
        self._watch(
            sheet, '""', f"MIN(1,{sheet.stray_count})", "0", self.book.message_text(_TYPED), '""'
        )

    def watch_results(self, sheet: Sheet) -> None:
        """Raises the start sheet's alarm if a result is no formula. The totals do not fail, since
        they would then rest on themselves."""
        missing = []
        for n, area in enumerate(sheet.results, 1):
            self.book.name(name := f"{RESULTS_PREFIX}{self._watched}_{n}", area, hidden=True)
            formulas = formula_count(name, portable=self.book.portable)
            missing.append(f"ROWS({name})*COLUMNS({name})-{formulas}")
        self._watch(sheet, '""', "+".join(missing), "0", self.book.message_text(_OVERTYPED), '""')

    def define_alarms(
        self, kind: str, watched: Sequence[Sheet], inventory: Inventory, shops: Listing | None
    ) -> None:
        """Defines the cells `<kind>_…`. A fault in any sheet of `watched` fails these totals."""
        column = len(_COLUMNS) + (5 if kind == "routine" else 7)
        for row, sheet in enumerate(watched, 1):
            title, state, message = (
                self.cell(sheet, each) for each in ("title", "state", "message")
            )
            self.cells.cell(row, column, f"={state}")
            self.cells.cell(row, column + 1, f'={title}&": "&{message}')
        states, said = (self.area(1, n, len(watched), n) for n in (column, column + 1))
        first = f"INDEX({said},MATCH({FAULT},{states},0))"
        cases = [
            ("bad_facts", self.book.message_text(_BAD_FACT)),
            (f"MAX({states})={FAULT}", first),
        ]
        why = first_met(cases, '""')
        self.define(f"{kind}_fault", f"IFERROR({why},{self.book.message_text(_DAMAGED)})")
        self.define(
            f"{kind}_alarm", f'IF({kind}_fault="","",{self.book.quote(_NO_TOTALS)}&{kind}_fault)'
        )
        self.define(f"{kind}_sound", f'IF({kind}_alarm="",1,NA())')
        sorted_rows = inventory.sorted_rows
        self.define(f"{kind}_needed", f"SUM({sorted_rows.name('lines')})")
        fits = f"{sorted_rows.name('needed')}<={sorted_rows.lines},{kind}_needed<={inventory.lines}"
        self.define(f"{kind}_complete", f"IFERROR(AND({fits}),FALSE)")
        whole = f"{kind}_complete"
        if shops:
            whole = f"AND({whole},MAX(routine_shop_key)=MAX({shops.name('key')}))"
            self.define("routine_clashes", f'SUMPRODUCT(--({sorted_rows.name("clash")}<>""))')
        self.define(
            f"{kind}_short", f'IF(IFERROR({whole},FALSE),"",{self.book.message_text(_SHORT)})'
        )
        self.define(f"{kind}_shortage", f'IF({kind}_alarm<>"",{kind}_alarm,{kind}_short)')

    def finish(self) -> None:
        for place, column in enumerate(_COLUMNS, 1):
            self.book.name(
                f"watched_{column}", self.area(1, place, self._watched, place), hidden=True
            )

    def _watch(
        self, sheet: Sheet, rows: str, faults: str, doubts: str, why: str, doubt: str
    ) -> None:
        row = self._watched = self._watched + 1
        self.lines.setdefault(sheet, row)
        message = first_met([(f"$E{row}={FAULT}", why), (f"$E{row}={DOUBT}", doubt)], '""')
        cut = f'LEFT($F{row},{_LONGEST_BANNER})&IF(LEN($F{row})>{_LONGEST_BANNER},"…","")'
        formulas = (
            literal(sheet.title),
            rows,
            f"IFERROR({faults},1)",
            f"IFERROR({doubts},0)",
            f"IF($C{row}>0,{FAULT},IF($D{row}>0,{DOUBT},0))",
            f"IFERROR({message},{self.book.message_text(_DAMAGED)})",
            cut,
        )
        for place, formula in enumerate(formulas, 1):
            self.cells.cell(row, place, f"={formula}")

    def _write_facts(self) -> None:
        """Checks the country and the year, and gives each quarter its share of the year's days."""
        book, writer = self.book, FormulaWriter(self.book, {}, {})
        country, year = FACTS["country"], FACTS["year"]
        wrong = [writer.is_wrong(country, COUNTRY.kind), writer.is_wrong(year, YEAR)]
        self.define("bad_facts", f"OR({wrong[0]},{wrong[1]},facts_moved)")
        usual = literal(book.shown(COUNTRY.kind, str(COUNTRY.default)))
        self.define(site_name(COUNTRY), f'IF({country}="",{usual},{country})')
        leap = f"IFERROR(IF(N({year})=0,0,DATE({year},3,1)-DATE({year},2,28)-1),0)"
        self.define("leap_day", leap)
        column = len(_COLUMNS) + 4
        for row, days in enumerate(("90+leap_day", 91, 92, 92), 1):
            self.cells.cell(row, column, f"=({days})/(365+leap_day)")
        book.name("days_of_quarters", self.area(1, column, 4, column), hidden=True)
