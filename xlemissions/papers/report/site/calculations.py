"""The chapter of calculations: each kind of source, with its formulas and its table of rows."""

from collections.abc import Hashable, Iterator, Sequence

from ....core.kinds import unit_of
from ....core.text import Text
from ....core.working import Line
from ..rich_text import Rich, bold
from ..shared_texts import METHOD
from .paper import Paper
from .row_table import write_rows
from .rows import ReportedRow
from .step_tables import Example, Likewise, Workings

_TITLE = Text("Calculation of the emissions", "Расчет выбросов")
_ONCE = Text(
    "Each formula is worked for the first source of its kind that uses it; for a later source, "
    "only what is calculated differently is shown. The table after the formulas gives the inputs "
    "and the results of every source. The results here are before gas cleaning.",
    "Каждая формула расписана для первого источника данного вида, где она применяется; для "
    "следующих показано только то, что рассчитывается иначе. В таблице после формул даны исходные "
    "данные и результаты по всем источникам. Результаты здесь приведены до очистки.",
)
_EVERY = Text(
    "The calculation is worked for every source. The table after the formulas gives the inputs "
    "and the results. The results here are before gas cleaning.",
    "Расчет расписан для каждого источника. В таблице после формул даны исходные данные и "
    "результаты. Результаты здесь приведены до очистки.",
)
_MARKS = Text(
    "In the tables, * marks a usual value that is taken because none is entered, and ** a value "
    "that is entered in place of a calculated one. H, D, w and t are a stack's height, diameter, "
    "exit speed and temperature.",
    "В таблицах знаком * отмечено значение, принятое по умолчанию, знаком ** — заданное вместо "
    "расчетного. H, D, w и t — высота и диаметр устья, скорость и температура на выходе.",
)
_ACCIDENT = Text(" Emergency releases, not in the totals.", " Аварийные выбросы, в итог не входят.")
_SOURCE = Text("Source {number}. {name}", "Источник № {number}. {name}")
_DIFFERENCES = Text(" (what is calculated differently)", " (отличия от расчета выше)")


def write_kinds(paper: Paper, kinds: Sequence[Sequence[ReportedRow]], workings: Workings) -> None:
    if kinds:
        paper.chapter(_TITLE)
        paper.remark(paper.say(_EVERY if paper.full else _ONCE), " ", paper.say(_MARKS))
    converted: dict[Hashable, str] = {}
    for rows in kinds:
        source = rows[0].row.source
        paper.section(source.title)
        cited = {each for row in rows for value in row.steps.values() for each in value.methods}
        names = [f"{paper.say(d.name)} [{n}]" for d, n in paper.methods.items() if d in cited]
        lead = paper.say(METHOD, names="; ".join(names)) if names else ""
        if lead := (lead + paper.say(_ACCIDENT) * source.accident).strip():
            paper.remark(lead, keep=True)
        workings.write(_every_row(paper, rows) if paper.full else _branches(paper, rows, converted))
        write_rows(paper, rows)


def _heading(paper: Paper, row: ReportedRow) -> Rich:
    return bold(paper.say(_SOURCE, number=paper.number(row.row), name=row.name))


def _every_row(paper: Paper, rows: Sequence[ReportedRow]) -> Iterator[Example]:
    for row in rows:
        lines = [line for each in row.calculated.values() for line in each.lines]
        yield Example(_heading(paper, row), lines)


def _branches(
    paper: Paper, rows: Sequence[ReportedRow], converted: dict[Hashable, str]
) -> Iterator[Example]:
    """Yields each row that has values by formulas not yet shown, with the working of those.

    A further pollutant by the same formulas is only named. So is a conversion that an earlier
    kind has worked: `converted` remembers the section of each.
    """
    seen: set[Hashable] = set()
    emitted: dict[Hashable, str] = {}
    for row in rows:
        values = row.calculated
        fresh = {key: each for key, each in values.items() if (key, each.branch) not in seen}
        lines: list[Line] = []
        likewise: list[Likewise] = []
        for key, each in fresh.items():
            seen.add((key, each.branch))
            places = (
                converted if row.is_conversion(key) else emitted if row.is_emission(key) else {}
            )
            formulas = (unit_of(each.lines[-1].kind), each.branch)
            if formulas in places:
                likewise.append(Likewise(places[formulas], row.subject(key), each.lines))
            else:
                places[formulas] = paper.place
                lines += each.lines
        heading = _heading(paper, row), paper.say(_DIFFERENCES) * (len(fresh) < len(values))
        yield Example(heading, lines, likewise)
