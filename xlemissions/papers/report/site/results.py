"""The chapters of plain tables: figures from elsewhere, gas cleaning, and emissions by source."""

import math
from collections.abc import Iterator, Sequence

from ....core.text import Text
from ....site.rows import SourceRow
from ....site.totals import Part, by_stack
from ..rich_text import Rich
from ..shared_texts import ACCIDENTS_BY_SOURCE, BY_SOURCE
from ..template import SMALL_TABLE
from .paper import EMISSION, NAME, NONE, NUMBER, POLLUTANT, Paper
from .rows import ReportedRow

_GIVEN = Text(
    "Emissions measured or calculated elsewhere", "Выбросы по замерам и отдельным расчетам"
)
_GIVEN_LEAD = Text(
    "These figures are taken as they were given, before gas cleaning.",
    "Эти значения приняты как заданы, до очистки.",
)
_BASIS = Text("Basis", "Обоснование")
_NO_BASIS = Text("not stated", "не указано")
_REPLACED = Text(
    "They replace the following calculated figures, which are not in the totals:",
    "Ими заменены следующие расчетные значения, которые в итог не входят:",
)
_CLEANING = Text("Gas cleaning", "Очистка выбросов")
_CLEANING_LEAD = Text(
    "The emission after cleaning is that before it, multiplied by (1 − η / 100), where η is the "
    "actual efficiency.",
    "Выброс после очистки равен выбросу до очистки, умноженному на (1 − η / 100), где η — "
    "фактическая степень очистки.",
)
_CLEANING_HEADER = (
    NUMBER,
    Text("Cleaner", "Установка очистки"),
    *POLLUTANT,
    Text("η, %", "η, %"),
    Text("Before, g/s", "До очистки, г/с"),
    Text("Before, t/yr", "До очистки, т/год"),
    Text("After, g/s", "После очистки, г/с"),
    Text("After, t/yr", "После очистки, т/год"),
)
_BY_SOURCE_LEAD = Text(
    "The emissions to the air, after any gas cleaning. All that leaves by one source is summed.",
    "Выбросы в атмосферу с учетом очистки. Все выделения одного источника суммированы.",
)
_OTHERS = Text("{name} and others ({count} in all)", "{name} и др. (всего {count})")
_HEADER = (NUMBER, NAME, *POLLUTANT, *EMISSION)
_WIDTHS = (1.6, 6, 1, 4.9, 2.35, 2.15)
_MOST_NAMES = 2


def write_given(paper: Paper, rows: Sequence[ReportedRow]) -> None:
    if not rows:
        return
    paper.chapter(_GIVEN)
    paper.remark(paper.say(_GIVEN_LEAD), keep=True)
    lines = [
        (paper.number(row.row), row.name, *figures, row.row.text("basis") or paper.say(_NO_BASIS))
        for row in rows
        for figures in _gross(paper, row)
    ]
    widths = (1.6, 3.4, 1, 3.8, 2.35, 2.15, 3.7)
    paper.table((*_HEADER, _BASIS), lines, widths, "^<^<>><", SMALL_TABLE)
    replaced = [
        (
            paper.number(line.row),
            line.row.text("name"),
            *paper.pollutant(line.pollutant),
            *map(paper.figure, (line.gross_g_s, line.gross_t)),
        )
        for line in paper.inventory.replaced
    ]
    if replaced:
        paper.remark(paper.say(_REPLACED), keep=True)
        paper.table(_HEADER, replaced, _WIDTHS, "^<^<>>", SMALL_TABLE)


def _gross(paper: Paper, row: ReportedRow) -> Iterator[Sequence[Rich]]:
    for line in row.lines:
        yield *paper.pollutant(line.pollutant), *map(paper.figure, (line.gross_g_s, line.gross_t))
    if not row.lines:
        nothing = paper.figure(math.nan if row.row.failed else 0.0)
        yield NONE, row.row.text("pollutant") or NONE, nothing, nothing


def write_cleaning(paper: Paper) -> None:
    lines = [
        (
            paper.number(stack.rows[0]),
            cleaner["name"] or NONE,
            *paper.pollutant(total.pollutant),
            paper.figure(math.nan if cleaner.failed else cleaner["efficiency_pct"]),
            *map(paper.figure, (total.gross_g_s, total.gross_t, total.g_s, total.t)),
        )
        for stack in by_stack(paper.inventory)
        for total in stack.totals
        if (cleaner := total.lines[0].cleaner) is not None
    ]
    if lines:
        paper.chapter(_CLEANING)
        paper.remark(paper.say(_CLEANING_LEAD), keep=True)
        widths = (1.6, 3.2, 1, 3.9, 1.1, 1.8, 1.8, 1.8, 1.8)
        paper.table(_CLEANING_HEADER, lines, widths, "^<^<^>>>>", SMALL_TABLE)


def write_by_source(paper: Paper) -> None:
    routine, accidents = (by_stack(paper.inventory, accidents=each) for each in (False, True))
    if routine or accidents:
        paper.chapter(BY_SOURCE)
    if routine:
        paper.remark(paper.say(_BY_SOURCE_LEAD), keep=True)
        paper.table(_HEADER, _lines(paper, routine), _WIDTHS, "^<^<>>", SMALL_TABLE)
    if accidents:
        paper.page.heading(3, paper.say(ACCIDENTS_BY_SOURCE))
        paper.table(_HEADER, _lines(paper, accidents), _WIDTHS, "^<^<>>", SMALL_TABLE)


def _lines(paper: Paper, stacks: Sequence[Part]) -> Iterator[Sequence[Rich]]:
    for stack in stacks:
        number, name = paper.number(stack.rows[0]), _name(paper, stack.rows)
        for total in stack.totals:
            figures = map(paper.figure, (total.g_s, total.t))
            yield number, name, *paper.pollutant(total.pollutant), *figures
            name = ""
        if not stack.totals:
            nothing = paper.figure(math.nan if stack.failed else 0.0)
            yield number, name, NONE, NONE, nothing, nothing


def _name(paper: Paper, rows: Sequence[SourceRow]) -> str:
    names = list(dict.fromkeys(row.text("name") for row in rows))
    if len(names) > _MOST_NAMES:
        return paper.say(_OTHERS, name=names[0], count=len(names))
    return "; ".join(names)
