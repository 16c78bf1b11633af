"""A site's whole workbook: its sheets in order, and how much room each has."""

from collections.abc import Sequence

from ...core.text import Lang, Text
from ...methods.dispersion.peak import OND_86
from ...site import inventory as computed
from ...site.record import Gas, Site
from ...site.sources import all_sources, values_of
from ...site.sources.direct_entry import GIVEN
from ...site.tables import CLEANING, PERMIT, POLLUTANTS, QUARTERS, TABLES
from ...site.terms import GasValue
from ...site.totals import by_shop, by_stack, whole
from ...site.values import with_sources
from .book import Book, Sheet
from .breakdowns import write_quarters, write_shops
from .formulas import site_name
from .inventory import Inventory
from .pollutant_sums import write_sums
from .sheet_checks import ChecksSheet
from .sorted_rows import SortedRows
from .source import SourceSheet
from .stacks import write_stacks
from .start import Start
from .substances import Substances
from .table import TableSheet
from .totals import Totals
from .values import GasSheet, SiteSheet

_LEAST_GASES, _SPARE_TABLE_ROWS, _SPARE_POLLUTANTS, _MORE_LINES = 3, 48, 15, 60
_AVERAGED = Text(
    "Releases shorter than 20 minutes are averaged over 20 minutes: ",
    "Выбросы короче 20 минут осреднены за 20 минут: ",
)


class Template:
    """Lays out a site, with `spare` empty rows on each source sheet."""

    def __init__(self, site: Site, lang: Lang, spare: int, *, portable: bool = False) -> None:
        self.book = book = Book(lang, portable=portable)
        self.site, self._spare = site, spare
        self._computed = computed.Inventory(site)
        self._start = Start(book)
        self._checks = ChecksSheet(book)
        self._start.facts(site, self._checks)
        own = len(site.pollutants) + _SPARE_POLLUTANTS
        self._substances = Substances(book, self._computed.pollutants, own)
        self._gases = max(_LEAST_GASES, len(site.gases) + 1)

        values = self._write_values()
        self.sheets = self._write_sources()
        self.tables = self._write_tables()
        entries = [*self.sheets.values(), *self.tables.values()]
        self._checks.watch_values(*values)
        for sheet in entries:
            self._checks.watch_entries(sheet)
        shared = [*values, *(self.tables[each.key] for each in (POLLUTANTS, CLEANING, QUARTERS))]
        self._write_routine(shared)
        has_accidents = self._write_accidents(shared)
        self._substances.show()
        self._substances.write()
        write_sums(book, list(self.sheets.values()))

        self._start.states([*values, *entries], self._checks, has_accidents)
        self._start.totals(self._totals)
        for each in (self._start, *self._listings):
            self._checks.watch_results(each)
        self._checks.finish()
        documents = [each for sheet in self.sheets.values() for each in sheet.plan.documents]
        self._start.about(list(dict.fromkeys([*documents, OND_86])))
        book.write_lists()
        tabs = book.workbook._sheets  # type: ignore[attr-defined]
        tabs.sort(key=lambda tab: tab.sheet_state == "hidden")

    def _write_values(self) -> tuple[SiteSheet, GasSheet]:
        """A value that is entered keeps its cell even if no kind of source here reads it."""
        site = self.site
        entered = {*site.values, *(key for gas in site.gases.values() for key in gas.values)}
        values = values_of(site.sources)
        if entered - values.keys():
            every = values_of()
            values |= {
                v.key: v
                for v in with_sources(every[key] for key in sorted(entered))
                if v.key in every
            }
        self._averaged = values.get("averaged")
        of_gas = [each for each in values.values() if isinstance(each, GasValue)]
        of_site = [each for each in values.values() if each not in of_gas]
        gases = [*site.gases.items(), *[("", Gas())] * (self._gases - len(site.gases))]
        return SiteSheet(self.book, of_site, site.values), GasSheet(self.book, of_gas, gases)

    def _write_sources(self) -> dict[str, SourceSheet]:
        """Every workbook has a place for given figures, after the kinds that it computes."""
        sheets: dict[str, SourceSheet] = {}
        for key in dict.fromkeys(
            [*(key for key in self.site.sources if key != GIVEN.key), GIVEN.key]
        ):
            rows, source = self.site.sources.get(key, []), all_sources()[key]
            sheets[key] = sheet = SourceSheet(
                self.book,
                source,
                len(rows),
                self._spare,
                list(sheets.values()),
                self._substances,
                self._gases,
            )
            for position, entries in enumerate(rows):
                sheet.fill(position, entries)
        return sheets

    def _write_tables(self) -> dict[str, TableSheet]:
        sheets = {}
        for key, table in TABLES.items():
            rows, spare = self.site.tables.get(key, []), _SPARE_TABLE_ROWS
            if table is POLLUTANTS:
                spare = _SPARE_POLLUTANTS
            elif table is PERMIT:  # a permit may name every line of the inventory
                spare = max(spare, len(self._computed.lines) - len(rows))
            sheets[key] = TableSheet(self.book, table, len(rows), spare, self._substances)
            for position, entries in enumerate(rows):
                sheets[key].fill(position, entries)
        return sheets

    def _inventory(
        self, title: Text, kind: str, sheets: Sequence[SourceSheet], lines: int
    ) -> Inventory:
        """Makes an inventory with room for the entries, any one sheet filled up, and some more."""
        rows = sum(each.rows - self._spare for each in sheets)
        widths = sorted(len(each.plan.outlets) for each in sheets)
        rows += self._spare + self._spare * (len(sheets) - 1) // 8 + _MORE_LINES // 2
        lines += self._spare * widths[-1] + self._spare * sum(widths[:-1]) // 25 + _MORE_LINES
        sorted_rows = SortedRows(
            self.book, Text(f"_{title.en}", f"_{title.ru}"), kind, sheets, rows
        )
        return Inventory(self.book, title, kind, sorted_rows, lines)

    def _write_routine(self, shared: Sequence[Sheet]) -> None:
        book, known = self.book, self._computed
        sheets = [each for each in self.sheets.values() if not each.source.accident]
        pollutants = len(whole(known).totals)
        self._totals = totals = Totals(
            book, Text("Totals", "Итоги"), "routine", self._substances.count
        )
        averaged = (
            f"{book.quote(_AVERAGED)}&{site_name(self._averaged)}" if self._averaged else '""'
        )
        totals.write(
            Text("Totals per pollutant", "Итоги по веществам"), "EMIS_TOTALS", pollutants, averaged
        )
        inventory = self._inventory(
            Text("Inventory", "Инвентаризация"), "routine", sheets, len(known.lines)
        )
        inventory.write(
            Text("Inventory of emissions", "Инвентаризация выбросов"),
            "EMIS_INVENTORY",
            len(known.lines),
        )
        stacks = write_stacks(book, inventory, sum(len(each.totals) for each in by_stack(known)))
        in_shops = sum(len(each.totals) for each in by_shop(known))
        shops = write_shops(book, in_shops + 2 * _MORE_LINES, in_shops)
        quarters = write_quarters(book, totals, pollutants)
        for listing in (inventory, stacks, shops):
            self._checks.watch_listing(listing)
        self._checks.define_alarms(
            "routine", [*shared, *sheets, inventory, stacks, shops], inventory, shops
        )
        for listing in (totals, quarters):
            self._checks.watch_listing(listing)
        self._listings = [totals, inventory, stacks, shops, quarters]

    def _write_accidents(self, shared: Sequence[Sheet]) -> bool:
        sheets = [each for each in self.sheets.values() if each.source.accident]
        if not sheets:
            return False
        known = self._computed
        totals = Totals(
            self.book, Text("Accident totals", "Итоги аварий"), "accident", self._substances.count
        )
        heading = Text("Accidents, kept out of the totals", "Аварийные выбросы, в итоги не входят")
        totals.write(heading, "EMIS_ACCIDENTS", len(whole(known, accidents=True).totals))
        inventory = self._inventory(
            Text("Accident inventory", "Аварийные выбросы"),
            "accident",
            sheets,
            len(known.accidents),
        )
        heading = Text("Accidental emissions by source", "Аварийные выбросы по источникам")
        inventory.write(heading, "EMIS_ACCIDENT_INVENTORY", len(known.accidents))
        self._checks.watch_listing(inventory)
        self._listings += [totals, inventory]
        self._checks.define_alarms("accident", [*shared, *sheets, inventory], inventory, None)
        return True
