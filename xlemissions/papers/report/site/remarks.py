"""The chapters of remarks: assumptions, errors and doubts, and corrected misprints."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from ....core.misprints import Misprint
from ....core.text import Text
from ....site.declare import Level
from ....site.record import Place
from ....site.rows import UNUSED, SourceRow
from ....site.tables import TABLES
from ..rich_text import Rich, bold, with_symbols
from ..template import SMALL_TABLE
from ..word import Band
from .paper import Paper, listed
from .wording import statement

_ASSUMPTIONS = Text("Assumptions", "Принятые допущения")
_ASSUMPTION = Text("Assumption", "Допущение")
_PROBLEMS = Text("Errors and doubts", "Ошибки и сомнительные данные")
_REMARK = Text("Remark", "Замечание")
_LEVELS: dict[Level, Text] = {
    "fault": Text(
        "Errors: what rests on these is not calculated",
        "Ошибки: зависящие от них величины не рассчитаны",
    ),
    "doubt": Text(
        "Doubts: the figures are calculated from the data as they stand",
        "Сомнительные данные: расчет выполнен по ним без изменений",
    ),
}
_UNEXPLAINED = Text(
    "The inputs are incomplete or inconsistent.", "Исходные данные неполны или противоречивы."
)
_CONCERNS = Text("Source No., or data", "№ источников или данные")
_SITE = Text("common data", "общие данные")
_GAS = Text("gas “{name}”", "газ «{name}»")
_IN_TABLE = Text("“{table}”, entry {n}", "«{table}», запись {n}")
_MISPRINTS = Text("Corrected misprints of the methods", "Исправленные опечатки методик")
_MISPRINTS_LEAD = Text(
    "In these places the calculation departs from the printed text. The list was compiled by a "
    "language model from scanned copies of the documents.",
    "В этих местах расчет отступает от печатного текста. Перечень составлен языковой моделью по "
    "сканированным копиям документов.",
)
_MISPRINTS_HEADER = (
    Text("Place", "Место в документе"),
    Text("Printed", "Напечатано"),
    Text("Used", "Принято"),
    Text("Why", "Обоснование"),
    _CONCERNS,
)


def write_assumptions(paper: Paper) -> None:
    if lines := _findings(paper, "note"):
        paper.chapter(_ASSUMPTIONS)
        paper.table((_ASSUMPTION, _CONCERNS), lines, (12.5, 5.5), "<<", SMALL_TABLE)


def write_problems(paper: Paper) -> None:
    rows: list[Sequence[Rich] | Band] = []
    for level, title in _LEVELS.items():
        if lines := _findings(paper, level):
            rows += [Band(bold(paper.say(title))), *lines]
    if rows:
        paper.chapter(_PROBLEMS)
        paper.table((_REMARK, _CONCERNS), rows, (12.5, 5.5), "<<", SMALL_TABLE)


def _findings(paper: Paper, level: Level) -> list[Sequence[Rich]]:
    """Gives the lines of one level, without the notes on inputs that the report omits."""
    rows = {row.place[:2]: row for row in paper.inventory.rows}
    unused = UNUSED.en.removesuffix("{label}")
    places: dict[Text, list[Place]] = defaultdict(list)
    for finding in paper.inventory.findings:
        is_left_out = finding.place.key and finding.text.en.startswith(unused)
        if finding.level == level and not is_left_out:
            places[finding.text].append(finding.place)
    return [
        (
            paper.say(statement(text)) or paper.say(_UNEXPLAINED),
            listed(_place(paper, each, rows) for each in same),
        )
        for text, same in places.items()
    ]


def _place(paper: Paper, place: Place, rows: Mapping[tuple[str, int], SourceRow]) -> str:
    if row := rows.get(place[:2]):
        return paper.number(row)
    if place.part in TABLES:
        return paper.say(_IN_TABLE, table=TABLES[place.part].title, n=place.position + 1)
    name = list(paper.inventory.gases)[place.position] if place.part == "gases" else ""
    return paper.say(_GAS, name=name) if name else paper.say(_SITE)


def write_misprints(paper: Paper, touched: Mapping[Misprint, Sequence[SourceRow | None]]) -> None:
    """Lists the corrections, each with the rows it touches. None stands for the common data."""
    if not touched:
        return
    paper.chapter(_MISPRINTS)
    paper.remark(paper.say(_MISPRINTS_LEAD), keep=True)
    lines = [
        (
            with_symbols(f"{paper.say(each.document.name)}, {paper.say(each.place)}"),
            with_symbols(paper.say(each.printed)),
            with_symbols(paper.say(each.used)),
            with_symbols(paper.say(statement(each.evidence))),
            listed(paper.number(row) if row else paper.say(_SITE) for row in rows),
        )
        for each, rows in touched.items()
    ]
    paper.table(_MISPRINTS_HEADER, lines, (3.8, 2.4, 2.4, 7.2, 2.2), "<<<<<", SMALL_TABLE)
