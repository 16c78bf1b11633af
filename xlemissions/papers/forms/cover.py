"""The first sheet: the faults, what was assumed or left blank, and how the totals agree."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.text import Text, join
from ...site.inventory import Inventory
from ...site.totals import whole
from ..phrases import plain
from .air_return import AirReturn
from .air_return.places import LEFT_OUT
from .book import Book
from .columns import Column, Table
from .layout import Layout
from .page import Page

_MOST_LETTERS = 2500
"""No row is tall enough for a longer paragraph."""

_TITLE = Text("Notes to the forms", "Пояснения к отчетным формам")
_ACTS = Text("Each sheet names its act.", "Нормативный акт указан на каждом листе.")
_FINDINGS = Text("Found in the site's data", "Замечания к данным объекта")
_REMARKS = Text("Not computed, or assumed", "Что не рассчитано и что принято")
_GAPS = Text(
    "To be filled in: the yellow cells, and how many", "Что заполнить: желтые ячейки и их число"
)
_HEADING = Text("In each heading: {labels}.", "В заголовке каждого листа: {labels}.")


class Step(NamedTuple):
    name: Text
    t: float
    is_total: bool = False


_STEPS = Table[Step](
    (
        Column(Text("All pollutants", "Все вещества"), 84, lambda step: step.name),
        Column(Text("t/yr", "т/год"), 16, lambda step: step.t, "signed"),
    ),
    title=Text("How the totals agree", "Сверка итогов"),
    bold=lambda step: step.is_total,
    numbered=False,
)


def _steps(inventory: Inventory, form: AirReturn | None) -> Iterator[Step]:
    routine = whole(inventory)
    gross, emitted = (
        math.nan if routine.failed else math.fsum(getattr(total, name) for total in routine.totals)
        for name in ("gross_t", "t")
    )
    yield Step(
        Text(
            "Leaves the release sources: table 3.1, and column 3 of table 3.7",
            "Отходит от источников выделения: таблица 3.1 и графа 3 таблицы 3.7",
        ),
        gross,
        is_total=True,
    )
    yield Step(Text("caught by the cleaners", "уловлено при очистке"), emitted - gross)
    name = Text(
        "Emitted: table 3.2, column 10 of table 3.7", "Выброшено: таблица 3.2, графа 10 таблицы 3.7"
    )
    yield Step(join(", ", (name, Text("the fee", "плата"))) if form else name, emitted, True)
    if form:
        yield from _to_the_return(form, emitted)


def _to_the_return(form: AirReturn, emitted: float) -> Iterator[Step]:
    accidents = form.inventory.accidents
    placed = [(line.t, form.places[line.pollutant]) for line in (*form.inventory.lines, *accidents)]
    changes = {
        Text("emergency releases", "аварийные выбросы"): math.fsum(line.t for line in accidents),
        Text("NO counted as NO2", "пересчет NO на NO2"): math.fsum(
            t * (place.factor - 1) for t, place in placed
        ),
        Text("pollutants that 2-ТП leaves out", "вещества, не учитываемые в 2-ТП"): -math.fsum(
            t for t, place in placed if place.row == LEFT_OUT
        ),
    }
    filed = form.section_1("101").emitted
    rounding = round(filed - emitted - math.fsum(changes.values()), 9)
    for name, t in {
        **changes,
        Text("rounding to 0.001 t", "округление до 0,001 т"): rounding,
    }.items():
        yield Step(name, math.nan if form.failed else t)
    yield Step(Text("2-ТП: row 101, column 7", "2-ТП: строка 101, графа 7"), filed, is_total=True)


def start(book: Book) -> Page:
    """Adds the sheet, which can be written only after the others."""
    widths = (column.width for column in _STEPS.columns)
    return Page(book, Text("Notes", "Пояснения"), widths, portrait=True)


def write(
    page: Page,
    forms: Sequence[Page],
    air_return: AirReturn | None,
    findings: Sequence[Text],
    remarks: Sequence[Text],
) -> None:
    page.heading(_TITLE, _ACTS, failed=any(each.failed for each in forms))
    _list(page, _FINDINGS, findings, "")
    _list(page, _REMARKS, remarks, "• ")
    Layout(page, _STEPS, list(_steps(page.book.inventory, air_return)))
    gaps = [join(": ", (plain(form.name), join("; ", form.gaps))) for form in forms if form.gaps]
    if unsaid := [label for label, value in page.particulars if not value]:
        gaps.insert(0, _HEADING.format(labels=join(", ", unsaid)))
    _list(page, _GAPS, gaps, "• ")


def _list(page: Page, title: Text, texts: Sequence[Text], mark: str) -> None:
    if texts:
        page.paragraph(title, "section")
        for text in texts:
            for part in textwrap.wrap(mark + page.book.say(text), _MOST_LETTERS):
                page.paragraph(part)
        page.row += 1
