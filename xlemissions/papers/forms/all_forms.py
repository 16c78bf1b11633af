"""All of a site's forms as one workbook."""

from collections.abc import Sequence
from typing import NamedTuple

from ...core.text import Lang, Text
from ...site.inventory import Inventory
from ..fee import Fee
from . import (
    air_return,
    cleaners,
    cover,
    emission_points,
    fee_by_source,
    fee_totals,
    release_sources,
    site_totals,
)
from .book import Book

_INVENTORY_TABLES = (release_sources, emission_points, cleaners, site_totals)
NOT_RUSSIAN = Text(
    "The site is in Belarus: the Russian form 2-ТП and the Russian fee do not apply, and the "
    "Belarusian returns and tax are not prepared. The inventory tables keep the Russian layout.",
    "Объект находится в Беларуси: российские форма 2-ТП и плата к нему не применяются, а "
    "белорусские отчетность и налог не рассчитываются. Таблицы инвентаризации даны по российской "
    "форме.",
)


class Forms(NamedTuple):
    """The .xlsx, and the remarks on what was not computed and what was assumed."""

    content: bytes
    remarks: list[Text]


def forms(inventory: Inventory, lang: Lang, findings: Sequence[Text] = ()) -> Forms:
    """Writes the forms. `findings` are the site's faults and doubts, for the first sheet."""
    book = Book(inventory, lang)
    first = cover.start(book)
    pages = [table.write(book) for table in _INVENTORY_TABLES]
    form, remarks = None, [NOT_RUSSIAN]
    if inventory.country == "RU":
        form, fee, remarks = air_return.AirReturn(inventory), Fee(inventory), []
        pages.append(air_return.write(book, form))
        pages += [fee_totals.write(book, fee), fee_by_source.write(book, fee)]
    remarks += [remark for page in pages for remark in page.remarks]
    cover.write(first, pages, form, findings, remarks)
    return Forms(book.to_bytes(), remarks)
