"""Table 3.7: the whole site's emissions, their cleaning and their utilisation."""

from typing import NamedTuple

from ...core.text import Text
from ...site.inventory import Inventory
from ...site.pollutants import Pollutant
from ...site.totals import whole
from ..phrases import listing
from . import order_871
from .balance import FAILED, Balance, added, balance_of
from .book import Book
from .columns import TOTAL, Column, Table, Total, under
from .layout import Layout
from .page import Page

_NOT_UTILISED = Text(
    "No share of utilisation is entered for these cleaners, so none of what they catch is counted "
    "as utilised: {numbers}.",
    "Доля утилизации не задана, поэтому уловленное не учтено как утилизированное; источники: "
    "{numbers}.",
)


class Emitted(NamedTuple):
    pollutant: Pollutant
    t: Balance


def _tonnes(
    heading: Text, key: str, formula: str = "", note: Text | None = None
) -> Column[Emitted]:
    """Makes the column of the figure `key` of a `Balance`."""
    return Column(
        heading,
        15.5,
        lambda each: getattr(each.t, key),
        "emission",
        key=key,
        formula=formula,
        summed=True,
        note=note,
    )


_UNTREATED = Text("Emitted without cleaning", "Выбрасывается без очистки")
_TREATED = Text("Of what enters cleaning", "Из поступивших на очистку")
_CAUGHT = under(_TREATED, "Caught and neutralised", "Уловлено и обезврежено")

TABLE = Table[Emitted](
    (
        Column(order_871.CODE, 6, lambda each: each.pollutant.code, "code"),
        Column(order_871.NAME, 42, lambda each: each.pollutant.name),
        _tonnes(
            Text(
                "Leaving the release sources",
                "Количество загрязняющих веществ, отходящих от источников выделения",
            ),
            "released",
            "{untreated}+{entering}",
        ),
        _tonnes(under(_UNTREATED, "In all", "Всего"), "untreated"),
        _tonnes(
            under(_UNTREATED, "Of it, by organised points", "В том числе от организованных ИЗАВ"),
            "organised",
        ),
        _tonnes(Text("Enters cleaning", "Поступает на очистку"), "entering"),
        _tonnes(under(_CAUGHT, "Actually", "Фактически"), "caught"),
        _tonnes(under(_CAUGHT, "Of it, utilised", "Из них утилизировано"), "utilised"),
        _tonnes(
            under(_TREATED, "Emitted to the air", "Выброшено в атмосферный воздух"),
            "passed",
            "{entering}-{caught}",
        ),
        _tonnes(
            Text("Emitted to the air in all", "Всего выброшено в атмосферный воздух"),
            "emitted",
            "{untreated}+{passed}",
            Text("emergency releases are not counted.", "без аварийных выбросов."),
        ),
    ),
    totals=[
        Total(TOTAL),
        Total(Text("of it, solids", "в том числе твердых"), lambda e: e.pollutant.solid),
        Total(Text("gases and liquids", "жидких и газообразных"), lambda e: not e.pollutant.solid),
    ],
)


def emitted(inventory: Inventory) -> list[Emitted]:
    return [
        Emitted(total.pollutant, FAILED if total.failed else added(map(balance_of, total.lines)))
        for total in whole(inventory).totals
    ]


def write(book: Book) -> Page:
    inventory = book.inventory
    failed = whole(inventory).failed
    page = order_871.start_page(
        book,
        Text("3.7 Site totals", "3.7 Суммарные выбросы"),
        Text(
            "Table 3.7. Total emissions, their cleaning and utilisation (the whole site), t/yr",
            "Таблица 3.7. Суммарные выбросы ЗВ в атмосферный воздух, их очистка и утилизация "
            "(в целом по объекту ОНВ), т/год",
        ),
        TABLE,
        "A4",
        failed=failed,
    )
    Layout(page, TABLE, emitted(inventory), failed=failed, main=True)
    cleaned = ((line.row, line.cleaner) for line in inventory.lines if line.cleaner)
    if unsaid := [row.number for row, cleaner in cleaned if cleaner["utilised_pct"] is None]:
        page.remark([_NOT_UTILISED.format(numbers=listing(unsaid))])
    return page
