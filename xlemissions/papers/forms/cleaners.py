"""Table 3.6: the gas cleaners, with a line for each pollutant that they catch."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...core.text import Text
from ...site.inventory import Inventory
from ...site.rows import SourceRow
from ...site.table_rows import TableRow
from ...site.tables import CLEANING
from ..phrases import coded, listing
from . import order_871
from .book import Book
from .columns import Column, Table, Value, under, unknown
from .layout import Layout
from .page import Page
from .release_sources import releases

_NONE = Text("The site has no gas cleaners.", "Установки очистки газа на объекте отсутствуют.")
_IDLE = Text(
    "No source of this number emits the pollutant, so these cleaners change no total: {rows}.",
    "Источника с таким номером и веществом нет, поэтому эти установки на итоги не влияют: {rows}.",
)


class Cleaner(NamedTuple):
    """A cleaner, with the release sources that feed it by their numbers in table 3.1."""

    entered: TableRow
    sources: dict[str, SourceRow]

    @property
    def number(self) -> Value:
        return next((row.number for row in self.sources.values()), self.entered["number"])


def _shops(cleaner: Cleaner) -> Value:
    shops = [row["shop"] for row in cleaner.sources.values() if row["shop"]]
    return listing(shops, "; ") if shops else None


def _sources(cleaner: Cleaner) -> Value:
    return listing((f"{row.text('name')}, {n}" for n, row in cleaner.sources.items()), "; ", most=5)


_EFFICIENCY = Text(
    "Efficiency of the cleaner, %", "Эффективность (степень очистки) установок очистки газа, %"
)
_AVAILABILITY = Text("Availability, %", "Коэффициент обеспеченности, %")

TABLE = Table[Cleaner](
    (
        Column(order_871.SHOP_NUMBER, 6, unknown, "code"),
        Column(order_871.SHOP_NAME, 16, _shops),
        Column(order_871.SECTION_NUMBER, 8, unknown, "code"),
        Column(
            Text(
                "Name and number of the release (emission) source",
                "Наименование источника выделения (выброса), его номер",
            ),
            26,
            _sources,
        ),
        Column(
            Text(
                "Name, type and make of the cleaner (No. in the site's register)",
                "Наименование установок очистки газа, его тип и марка (№ в реестре установок "
                "очистки газа на объекте ОНВ)",
            ),
            22,
            lambda c: c.entered["name"],
        ),
        Column(
            Text(
                "No. of the emission point after cleaning",
                "Номер ИЗАВ, через который осуществляются выбросы после очистки",
            ),
            15,
            lambda c: c.number,
            "code",
        ),
        Column(
            under(_EFFICIENCY, "Design", "Проектный"),
            11,
            lambda c: c.entered["design_pct"],
            "number",
        ),
        Column(
            under(_EFFICIENCY, "Actual", "Фактический"),
            12,
            lambda c: math.nan if c.entered.failed else c.entered["efficiency_pct"],
            "number",
        ),
        Column(
            Text("Code and name of the pollutant", "Наименование и код ЗВ"),
            24,
            lambda c: coded(c.entered["pollutant"]) if c.entered["pollutant"] else math.nan,
        ),
        Column(under(_AVAILABILITY, "Standard", "Нормативный"), 12, unknown, "number"),
        Column(under(_AVAILABILITY, "Actual", "Фактический"), 12, unknown, "number"),
    )
)


def cleaners(inventory: Inventory) -> Iterator[Cleaner]:
    fed: dict[int, dict[str, SourceRow]] = {}
    for release in releases(inventory):
        if release.line and (cleaner := release.line.cleaner):
            fed.setdefault(cleaner.position, {})[release.number] = release.row
    for row in inventory.tables[CLEANING.key]:
        yield Cleaner(row, fed.get(row.position, {}))


def write(book: Book) -> Page:
    entered = list(cleaners(book.inventory))
    page = order_871.start_page(
        book,
        Text("3.6 Gas cleaners", "3.6 Газоочистка"),
        Text(
            "Table 3.6. Survey of the gas cleaners and of their operation",
            "Таблица 3.6. Результаты обследования установок очистки газа и условий их эксплуатации",
        ),
        TABLE,
        "A4",
        failed=any(each.entered.failed for each in entered),
    )
    if not entered:
        page.paragraph(_NONE, "prose")
        return page
    Layout(page, TABLE, entered, main=True)
    if idle := [each.entered for each in entered if not each.sources and not each.entered.failed]:
        rows = (f"{row['number']}, {row['pollutant'].code}" for row in idle)
        page.remark([_IDLE.format(rows=listing(rows, "; "))])
    return page
