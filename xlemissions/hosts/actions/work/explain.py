"""Shows the worked steps behind the active cell."""

from collections.abc import Iterator

from ....core.errors import CellError
from ....core.explain import line_text
from ....core.formula import FORMULAS
from ....core.text import LANGUAGES, Text, capital, join
from ....files.addresses import Address
from ....files.engine import EvaluatedCall
from ....files.recalc import Recalculation, recalculate
from ....files.template_totals import is_site
from ....functions import call
from ....papers.report.site.rows import ReportedRow
from ....sheets.opening import Opened, opened
from ....site.terms import Ref
from ..host import Host

_WORKING = Text("Working out the steps…", "Подготовка хода расчета…")
_NOTHING = Text(
    "{cell} holds no calculation by a method. Select a result in a source's row, or a cell that "
    "calls a function of xlemissions.",
    "В ячейке {cell} нет расчета по методике. Выделите результат в строке источника или ячейку "
    "с функцией xlemissions.",
)
_NAMED = Text("{name}: {text}", "{name}: {text}")
_NUMBERED = Text("{n}. {text}", "{n}. {text}")
_UNUSED = Text("This row does not work it out.", "В этой строке не рассчитывается.")
_GAP = Text("", "")


def _causes(row: ReportedRow, key: str) -> Iterator[str]:
    """Yields the columns that a column rests on, and then the column itself."""
    if key in row.steps:
        for cell in row.steps[key].reads:
            yield from _causes(row, cell.key) if isinstance(cell, Ref) else ()
        yield key


def _steps(row: ReportedRow, key: str) -> Iterator[Text]:
    row.work(key)
    worked = [row.steps[each] for each in dict.fromkeys(_causes(row, key))]
    lines = (line for each in worked for line in each.lines)
    texts = dict.fromkeys(Text(*(line_text(line, lang) for lang in LANGUAGES)) for line in lines)
    yield from (_NUMBERED.format(n=n, text=text) for n, text in enumerate(texts, 1))
    yield from dict.fromkeys(fix.text for each in worked for fix in each.corrections)
    if not worked:
        yield _UNUSED


def _of_site(site: Opened, at: Address) -> Iterator[Text]:
    """The steps come from the record, so they serve the portable edition too."""
    places = (place for place, cell in site.reading.cells.items() if cell == at and place.key)
    place = next(places, None)
    for row in site.inventory.rows:
        if place and row.place == place._replace(key=""):
            reported, column = (
                ReportedRow(row, [], site.inventory),
                row.plan.columns.get(place.key),
            )
            if column:
                label = capital(reported.kind(Ref(column.key)).heading)
                yield _NAMED.format(name=f"{row.number} {reported.name}", text=label)
            yield from (each.text for each in site.differences if each.address == at)
            if column and column.term is None:
                yield from filter(None, [column.hint])
            elif column and not row.failed:
                yield from (_GAP, *_steps(reported, column.key), _GAP)
            yield from (each.text for each in row.findings)


def _of_call(made: EvaluatedCall) -> Text:
    """The cell functions word it, or say what is wrong."""
    service = "EMIS_CHECK" if isinstance(made.result, CellError) else "EMIS_EXPLAIN"
    said = (call(name, [made.name, *made.arguments]) for name in (service, f"{service}_RU"))
    return Text(*map(_flat, said))


def _flat(said: object) -> str:
    if isinstance(said, list):
        return "\n\n".join(map(_flat, said))
    return said.code if isinstance(said, CellError) else str(said)


def _of_calls(result: Recalculation, at: Address) -> list[Text]:
    at = result.precedents.anchors.get(at, at)
    calls = [each for each in result.calls if each.address == at and each.name in FORMULAS]
    return [join("\n\n", dict.fromkeys(map(_of_call, calls)))] if calls else []


def run(host: Host) -> None:
    snapshot = host.snapshot()
    host.progress(_WORKING)
    result = recalculate(snapshot)
    lines = list(_of_site(opened(result), host.cell)) if is_site(result.book) else []
    if lines := lines or _of_calls(result, host.cell):
        host.text([Text(str(host.cell), str(host.cell)), *lines])
    else:
        host.message(_NOTHING.format(cell=host.cell))
