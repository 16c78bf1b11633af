"""The headings, page and mode numbers that the inventory tables of order 871 share."""

from collections import Counter
from collections.abc import Sequence
from typing import Literal

from ...core.text import Text
from ...site.inventory import Inventory
from ...site.rows import SourceRow
from .book import Book
from .columns import Row, Table
from .page import Page

_ACT = Text(
    "The form is that of order 871 of the Ministry of Natural Resources of Russia, 19.11.2021.",
    "Форма по приказу Минприроды России от 19.11.2021 № 871.",
)
SHOP_NUMBER = Text("Shop No.", "№ цеха")
SHOP_NAME = Text("Name of the shop", "Наименование цеха")
SECTION_NUMBER = Text("Section No.", "№ участка")
CODE = Text("Pollutant > Code", "Загрязняющее вещество > Код")
NAME = Text("Pollutant > Name", "Загрязняющее вещество > Наименование")
REMARK = Text("Remark", "Примечание")
HAS_FAULT = Text("fault in the data", "ошибка в данных")


def start_page(
    book: Book,
    name: Text,
    title: Text,
    table: Table[Row],
    paper: Literal["A4", "A3"],
    *,
    failed: bool,
) -> Page:
    page = Page(book, name, (column.width for column in table.columns), paper)
    page.heading(title, _ACT, failed=failed)
    return page


def first_given(values: Sequence[float | None]) -> float | None:
    return next((each for each in values if each is not None), None)


def modes(inventory: Inventory) -> dict[SourceRow, int]:
    """Numbers the rows of each never-simultaneous group from 1. Any other row has mode 1."""
    seen: Counter[str] = Counter()
    found = {}
    for row in inventory.rows:
        if not row.source.accident:
            seen[row.group] += 1
            found[row] = seen[row.group] if row.group else 1
    return found
