"""The chapter of the site's totals, with the warnings that bear on them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ....core.text import Text
from ....site.record import Place
from ....site.totals import Part, whole
from ..rich_text import Rich, bold
from ..shared_texts import ACCIDENTS
from .paper import EMISSION, POLLUTANT, Paper

_INCOMPLETE = Text(
    "The calculation is incomplete: the inputs have errors. Each figure that rests on them is "
    "marked “failed”. The errors are listed under “Errors and doubts”.",
    "Расчет не завершен: в исходных данных есть ошибки. Все зависящие от них величины отмечены "
    "словом «ошибка». Перечень дан в разделе «Ошибки и сомнительные данные».",
)
_TOTALS = Text("Total emissions", "Суммарные выбросы")
_NOTHING = Text("The site has no routine emissions.", "Выбросов в штатном режиме на объекте нет.")
_COUNT = Text(
    "Sources: {count}. The figures are the emissions to the air, after any gas cleaning.",
    "Источников выбросов: {count}. Приведены выбросы в атмосферу с учетом очистки.",
)
_HAZARD = Text("Hazard class", "Класс опасности")
_SUMS = (
    (Text("All pollutants", "Всего"), (False, True)),
    (Text("of which solid", "в том числе твердых"), (True,)),
    (Text("gaseous and liquid", "газообразных и жидких"), (False,)),
)
_RULES = Text(
    "Annual emissions add up. Peak emissions add up too, except that of each group of sources "
    "that never work together only the largest counts. Figures are shown to six significant "
    "digits; the calculation itself does not round.",
    "Валовые выбросы суммируются. Максимальные выбросы также суммируются, но из каждой группы "
    "источников, не работающих одновременно, учтен только наибольший. Числа показаны с шестью "
    "значащими цифрами; в самом расчете округлений нет.",
)
_DOUBTS = Text(
    "Some inputs or values are in doubt: see “Errors and doubts”.",
    "Часть данных вызывает сомнения: см. раздел «Ошибки и сомнительные данные».",
)
_DIFFER = Text(
    "The workbook's figures differ from this calculation for these sources: {sources}. "
    "This report gives the calculation from the inputs.",
    "Значения в исходной книге расходятся с настоящим расчетом по источникам: {sources}. "
    "В отчете приведен расчет по исходным данным.",
)
_DIFFER_ELSEWHERE = Text(
    "Some totals or common values in the workbook differ from this calculation.",
    "Отдельные итоги или общие величины в исходной книге расходятся с настоящим расчетом.",
)
_DAMAGED = Text(
    "The workbook does not pass its own checks, so this report may lack some of its entries.",
    "Исходная книга не проходит собственную проверку, поэтому часть ее данных могла не попасть "
    "в отчет.",
)
_OWN_SHEETS = Text(
    "The workbook has calculations of its own on the sheets {sheets}. They are not in the totals, "
    "nor in this report.",
    "В исходной книге есть дополнительные расчеты на листах {sheets}. В итоги и в настоящий отчет "
    "они не входят.",
)
_QUOTED = Text("“{name}”", "«{name}»")


@dataclass(frozen=True)
class Caveats:
    """The facts about a site's workbook that the report warns of."""

    differing: Sequence[Place | None] = ()
    """The places where the workbook's figures differ from the computation."""
    own_sheets: Sequence[str] = ()
    """The user's sheets that call our functions."""
    damaged: bool = False
    """Whether the workbook has failed its own checks or lost a sheet."""


def write_totals(paper: Paper, caveats: Caveats) -> None:
    paper.chapter(_TOTALS)
    for warning in _warnings(paper, caveats):
        paper.page.paragraph(bold(warning))
    routine, accidents = (whole(paper.inventory, accidents=each) for each in (False, True))
    if routine.rows:
        count = len({row.stack_key for row in routine.rows})
        paper.remark(paper.say(_COUNT, count=count), keep=True)
        _write_part(paper, routine)
        paper.remark(paper.say(_RULES))
    else:
        paper.remark(paper.say(_NOTHING))
    if accidents.rows:
        paper.page.heading(3, paper.say(ACCIDENTS))
        _write_part(paper, accidents)
    if paper.has_finding("doubt"):
        paper.remark(paper.say(_DOUBTS))


def _warnings(paper: Paper, caveats: Caveats) -> Iterator[str]:
    if paper.has_finding("fault"):
        yield paper.say(_INCOMPLETE)
    elif caveats.damaged and not caveats.differing:
        yield paper.say(_DAMAGED)
    rows = {row.place[:2]: row for row in paper.inventory.rows}
    differing = dict.fromkeys(rows.get(place[:2]) if place else None for place in caveats.differing)
    if named := [f"{paper.number(row)} ({row.text('name')})" for row in differing if row]:
        yield paper.say(_DIFFER, sources=", ".join(named))
    elif differing:
        yield paper.say(_DIFFER_ELSEWHERE)
    if caveats.own_sheets:
        sheets = ", ".join(paper.say(_QUOTED, name=name) for name in caveats.own_sheets)
        yield paper.say(_OWN_SHEETS, sheets=sheets)


def _write_part(paper: Paper, part: Part) -> None:
    rows: list[Sequence[Rich]] = [
        (
            *paper.pollutant(total.pollutant),
            paper.figure(total.pollutant.hazard_class),
            paper.figure(total.g_s),
            paper.figure(total.t),
        )
        for total in part.totals
    ]
    for label, states in _SUMS:
        tonnes = math.fsum(each.t for each in part.totals if each.pollutant.solid in states)
        cells = ("", paper.say(label), "", "", paper.figure(math.nan if part.failed else tonnes))
        rows.append([bold(cell) for cell in cells] if len(states) > 1 else cells)
    paper.table((*POLLUTANT, _HAZARD, *EMISSION), rows, (1.4, 8, 2, 3.3, 3.3), "^<^>>")
