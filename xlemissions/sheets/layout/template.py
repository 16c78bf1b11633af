"""A whole template: its sheets in order, and the names that tie them together."""

from ...core.text import Lang, Text
from ...methods.dispersion.peak import OND_86
from ...site.declare import Source
from ...site.plan import plan_of
from ...site.preset import Facility
from ...site.values import DISPERSION
from .book import Book
from .inventory import Inventory
from .pollutants import Pollutants
from .register import Register
from .screening import write_screening
from .source import FIRST, SourceSheet
from .start import Start
from .totals import Totals
from .values import with_sources


class Template:
    def __init__(
        self, facility: Facility, lang: Lang, *, empty: bool = False, portable: bool = False
    ) -> None:
        self.book = book = Book(lang, portable=portable)
        plans = [plan_of(source) for source in facility.sheets]
        self.start = start = Start(book, facility.title)
        self._pollutants = Pollutants(
            book, (key for plan in plans for each in plan.outlets for key in plan.pollutants(each))
        )
        self.sheets: dict[Source, SourceSheet] = {}
        for source, rows in facility.sheets.items():
            sheet = SourceSheet(book, source, len(rows) + 3, self._pollutants)
            self.sheets[source] = sheet
            for index, values in enumerate(() if empty else rows):
                sheet.enter(index, values)

        self._register = Register(list(self.sheets.values()))

        sites = with_sources([*(site for plan in plans for site in plan.site_values), *DISPERSION])
        start.site(None if empty else facility.sample_site, facility.country, sites)
        inventories = [self._routine(), *self._accidents()]
        start.sheets(inventories)
        for site in sites:
            sample = facility.values.get(site, site.usual if site.sample is None else site.sample)
            start.values.enter(site, site.usual if empty else sample)
        start.about(list(dict.fromkeys([*(d for plan in plans for d in plan.documents), OND_86])))
        self._pollutants.write()
        book.write_lists()

    def _results(self, names: tuple[Text, Text], *, accident: bool) -> Totals:
        inventory = Inventory(self.book, names[0], self._register, accident=accident)
        plans = [sheet.plan for sheet in inventory.sheets]
        emitted = {key for plan in plans for each in plan.outlets for key in plan.pollutants(each)}
        return Totals(self.book, names[1], inventory, len(emitted))

    def _publish(self, name: str, inventory: Inventory) -> None:
        """Name the source's number and name, the pollutant's code and name, g/s and t/yr."""
        self.book.name(name, inventory.area(FIRST, 1, inventory.last + 1, 6))

    def _routine(self) -> Inventory:
        names = Text("Inventory", "Инвентаризация"), Text("Totals", "Итоги")
        totals = self._results(names, accident=False)
        heading = Text("Inventory of emissions", "Инвентаризация выбросов")
        totals.inventory.write(heading, self._pollutants, "routine_alarm")
        self._publish("EMIS_INVENTORY", totals.inventory)
        heading = Text("Totals per pollutant", "Итоги по веществам")
        totals.write(heading, "EMIS_TOTALS", "routine_alarm", routine=True)
        self.start.totals(heading, totals)
        write_screening(self.book, totals.inventory, "routine_alarm")
        return totals.inventory

    def _accidents(self) -> list[Inventory]:
        if not self._register.accidents:
            return []
        names = (
            Text("Accident inventory", "Аварийные выбросы"),
            Text("Accident totals", "Итоги аварий"),
        )
        totals = self._results(names, accident=True)
        heading = Text("Accidental emissions by source", "Аварийные выбросы по источникам")
        totals.inventory.write(heading, self._pollutants, "accident_alarm")
        self._publish("EMIS_ACCIDENT_INVENTORY", totals.inventory)
        heading = Text("Accidents, kept out of the totals", "Аварийные выбросы, в итоги не входят")
        totals.write(heading, "EMIS_ACCIDENTS", "accident_alarm", routine=False)
        self.start.totals(heading, totals)
        return [totals.inventory]
