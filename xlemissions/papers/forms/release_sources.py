"""Table 3.1: the release sources (ИВ), with what leaves each before cleaning."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ...core.text import Text, join
from ...site.inventory import Inventory, Line
from ...site.record import label_key
from ...site.rows import SourceRow
from ...site.sources.direct_entry import GIVEN
from ...site.totals import by_stack, whole
from . import order_871
from .book import Book
from .columns import DASH, TOTAL, Column, Table, Total, Value, under, unknown
from .layout import Layout
from .page import Page

_HOURS_IN = {"duration_s": 1 / 3600, "duration_min": 1 / 60, "duration_h": 1.0}
_COUNTS = ("units", "count", "tanks", "instruments", "compressors")
"""The columns in which the kinds of source count the like units of a row."""
_WHOLE_YEAR_H = 8760
_GIVEN = Text("given figures", "готовые данные")
_REPLACED = Text("replaced by given figures: {codes}", "заменено готовыми данными: {codes}")


class Release(NamedTuple):
    """One pollutant of a release source. `line` is None if the row has none to show."""

    number: str
    mode: int
    row: SourceRow
    line: Line | None
    failed: bool
    replaced: list[str]

    def figure(self, name: str) -> Value:
        return math.nan if self.failed else getattr(self.line, name, DASH)


def _entry(row: SourceRow, *keys: str) -> float | None:
    """Gives the first filled one of these columns that the row's kind has."""
    return order_871.first_given([row[key] for key in keys if key in row.plan.columns])


def _hours(release: Release) -> float | None:
    row = release.row
    if (hours := _entry(row, "hours")) is not None:
        return hours
    for key, hours_in_one in _HOURS_IN.items():
        if (each := _entry(row, key)) is not None and (count := _entry(row, "operations")):
            return float(f"{each * count * hours_in_one:.4g}")
    return None


def _cleaner(release: Release) -> Value:
    return None if release.line and release.line.cleaner else DASH


def _remark(release: Release) -> Value:
    row, remarks = release.row, []
    if row.failed:
        remarks.append(order_871.HAS_FAULT)
    if row.source is GIVEN:
        basis = row.text("basis")
        remarks.append(Text(basis, basis) if basis else _GIVEN)
    if release.replaced:
        remarks.append(_REPLACED.format(codes=", ".join(release.replaced)))
    return join("; ", remarks)


_TIME = Text("Operating time, allowing for modes", "Время работы ИВ с учетом нестационарности")
_AMOUNT = Text("Leaving the release source", "Количество ЗВ, отходящих от ИВ")

TABLE = Table[Release](
    (
        Column(order_871.SHOP_NUMBER, 5, unknown, "code", once=True),
        Column(order_871.SHOP_NAME, 16, lambda r: r.row["shop"], once=True),
        Column(order_871.SECTION_NUMBER, 5, unknown, "code", once=True),
        Column(Text("Name of the section", "Наименование участка"), 13, unknown, once=True),
        Column(
            Text("Release source No.", "Номер источника выделения (ИВ)"),
            10,
            lambda r: r.number,
            "code",
            once=True,
            note=Text(
                "the number of the emission point, and a serial number within it.",
                "номер ИЗАВ и порядковый номер источника выделения в нем.",
            ),
        ),
        Column(
            Text("Name of the release source", "Наименование источника выделения (ИВ)"),
            34,
            lambda r: r.row["name"],
            once=True,
        ),
        Column(
            Text(
                "Unsteadiness of operation (mode No.)",
                "Характеристика нестационарности работы ИВ (№ режима нестационарности)",
            ),
            8,
            lambda r: r.mode,
            "code",
            once=True,
            note=Text(
                "the rows of a never-simultaneous group have different modes. Any other has mode "
                "1, and may run together with any mode.",
                "строкам одной группы неодновременной работы даны разные режимы. Остальные "
                "источники отнесены к режиму 1 и могут работать при любом режиме.",
            ),
        ),
        Column(
            under(_TIME, "Hours a day", "В сутки, час/сутки"),
            8,
            lambda r: 24 if (_hours(r) or 0) >= _WHOLE_YEAR_H else None,
            "number",
            once=True,
        ),
        Column(
            under(_TIME, "Hours a year", "Всего за год, часов"),
            9,
            _hours,
            "number",
            once=True,
            note=Text(
                "for short releases, their duration times their number in a year.",
                "для залповых выбросов — продолжительность, умноженная на число операций в год.",
            ),
        ),
        Column(
            Text("Release sources under one number", "Количество ИВ под одним номером"),
            6,
            lambda r: _entry(r.row, *_COUNTS) or 1,
            "code",
            once=True,
        ),
        Column(order_871.CODE, 6, lambda r: r.line.pollutant.code if r.line else DASH, "code"),
        Column(order_871.NAME, 33, lambda r: r.line.pollutant.name if r.line else DASH),
        Column(
            under(_AMOUNT, "In the mode > g/s", "При учете нестационарности > г/с"),
            13,
            lambda r: r.figure("gross_g_s"),
            "emission",
        ),
        Column(
            under(_AMOUNT, "In the mode > t/yr", "При учете нестационарности > т/год"),
            13,
            lambda r: r.figure("gross_t"),
            "emission",
        ),
        Column(
            under(_AMOUNT, "In all, t/yr", "Всего (тонн в год)"),
            13,
            lambda r: r.figure("gross_t"),
            "emission",
            summed=True,
            note=Text(
                "before cleaning. Emergency releases are not in the inventory.",
                "до очистки. Аварийные выбросы в инвентаризацию не входят.",
            ),
        ),
        Column(
            Text(
                "Inventory No. of the gas cleaner, if there is one",
                "Инвентарный № газоочистного оборудования - установок очистки газа "
                "(если проводится очистка)",
            ),
            10,
            _cleaner,
            "code",
        ),
        Column(
            Text(
                "No. of the emission point that the pollutants enter",
                "Номер ИЗАВ, в который поступают загрязняющие вещества от источника выделения",
            ),
            9,
            lambda r: r.row.number,
            "code",
        ),
        Column(order_871.REMARK, 24, _remark),
    ),
    totals=[Total(TOTAL)],
    group=lambda release: release.number,
)


def releases(inventory: Inventory) -> Iterator[Release]:
    """Yields the lines of table 3.1. Given figures of one name make one release source."""
    lines: dict[SourceRow, list[Line]] = {}
    for line in inventory.lines:
        lines.setdefault(line.row, []).append(line)
    replaced: dict[SourceRow, list[str]] = {}
    for line in inventory.replaced:
        replaced.setdefault(line.row, []).append(line.pollutant.code)
    mode_of, sound = order_871.modes(inventory), inventory.sound
    for stack in by_stack(inventory):
        sources: dict[object, list[SourceRow]] = {}
        repeats: Counter[object] = Counter()
        for row in stack.rows:
            key: object = row
            if row.source is GIVEN:
                same = (label_key(row["name"]), label_key(row["shop"]), row["hours"], mode_of[row])
                repeats[same, row["pollutant"]] += 1
                key = (same, repeats[same, row["pollutant"]])
            sources.setdefault(key, []).append(row)
        for serial, rows in enumerate(sources.values(), 1):
            for row in rows:
                number, failed = f"{stack.label}-{serial:02}", row.failed or not sound
                for each in lines.get(row) or (None,):
                    yield Release(number, mode_of[row], row, each, failed, replaced.get(row, []))


def write(book: Book) -> Page:
    failed = whole(book.inventory).failed
    page = order_871.start_page(
        book,
        Text("3.1 Release sources", "3.1 Источники выделения"),
        Text(
            "Table 3.1. Release sources of pollutants",
            "Таблица 3.1. Источники выделения загрязняющих веществ",
        ),
        TABLE,
        "A3",
        failed=failed,
    )
    Layout(page, TABLE, list(releases(book.inventory)), failed=failed, main=True)
    return page
