"""The chapter of what the sources share: the site's values, and its gases with their properties."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ....core.errors import CellError, EmissionError
from ....core.kinds import Kind, is_blank
from ....core.ranges import Mixture
from ....core.text import Text
from ....site.evaluator import Conditions
from ....site.inventory import Inventory
from ....site.terms import GasValue, SiteValue, Term, lift
from ....site.values import COUNTRY, GAS
from ..rich_text import Rich, bold
from ..template import SMALL_TABLE
from ..word import Band
from .paper import BY_DEFAULT, NONE, QUANTITY, Paper
from .rows import ReportedRow
from .step_tables import Example, Workings
from .steps import Cell, Worked, worked

_TITLE = Text("Data common to the sources", "Общие исходные данные")
_VALUE = Text("Value", "Значение")
_GAS = Text("Gas: {name}", "Газ: {name}")
_UNNAMED = Text("Gas", "Газ")
_COMPOSITION = Text("Composition, % by volume", "Состав газа, % об.")
_PROPERTIES = Text("Properties", "Свойства газа")
_ALIKE = Text(
    "The other properties of the gases are calculated likewise.",
    "Остальные свойства газов рассчитаны аналогично.",
)
_GASES_IN_A_TABLE = 5


@dataclass
class Shared:
    """The values that rows read, of the site or of one gas. `steps` are of those calculated."""

    name: str
    conditions: Conditions
    values: dict[SiteValue, Any]
    steps: dict[SiteValue, Worked]


def shared_values(inventory: Inventory, rows: Iterable[ReportedRow]) -> list[Shared]:
    """Gives the site's own values first, and then those of each gas that some row takes."""
    read: dict[str, dict[SiteValue, None]] = {name: {} for name in inventory.gases}
    for row in rows:
        read[row.row.gas_name] |= dict.fromkeys(row.site_values)
    gases = [_shared(name, inventory.gases[name], values) for name, values in read.items()]
    site = Shared("", inventory.conditions, {}, {})
    for gas in gases:
        for value in [each for each in gas.values if not isinstance(each, GasValue)]:
            site.values[value] = gas.values.pop(value)
            if value in gas.steps:
                site.steps[value] = gas.steps.pop(value)
    site.values.pop(COUNTRY, None)
    return [site, *(gas for gas in gases if gas.values)]


def _shared(name: str, conditions: Conditions, read: Iterable[SiteValue]) -> Shared:
    found = Shared(name, conditions, {}, {})

    def add(value: Cell) -> None:
        assert isinstance(value, SiteValue)
        if value in found.values:
            return
        try:
            known = conditions.cell(value)
        except EmissionError as error:
            known = CellError(error.code, error.text)
        is_calculated = isinstance(value.default, Term) and is_blank(conditions.entry(value))
        if is_calculated and known is not None and not isinstance(known, CellError):
            steps = worked(value.kind, lift(value.default), conditions, _kind)
            for source in steps.reads:
                add(source)
            last = steps.lines[-1]
            is_usual = last.term and last.term.op == "const" and len(steps.lines) == 1
            if isinstance(value, GasValue) or not is_usual:
                found.steps[value] = steps
        if known is not None:
            found.values[value] = known

    for each in read:
        add(each)
    return found


def _kind(cell: Cell) -> Kind:
    assert isinstance(cell, SiteValue)
    return cell.kind


def write_common(paper: Paper, shared: Sequence[Shared], workings: Workings) -> None:
    site, *gases = shared
    if not site.values and not gases:
        return
    paper.chapter(_TITLE)
    if site.values:
        rows = list(_lines(paper, [site], site.values))
        paper.table((QUANTITY, _VALUE), rows, (13, 5), "<^", SMALL_TABLE)
    for start in range(0, len(gases), _GASES_IN_A_TABLE):
        _write_gases(paper, gases[start : start + _GASES_IN_A_TABLE])
    if any(_is_default(each, value) for each in shared for value in each.values):
        paper.remark(paper.say(BY_DEFAULT))
    workings.write(_examples(paper, shared))
    if not paper.full and sum(bool(each.steps) for each in gases) > 1:
        paper.remark(paper.say(_ALIKE))


def _is_default(shared: Shared, value: SiteValue) -> bool:
    return value not in shared.steps and is_blank(shared.conditions.entry(value))


def _lines(
    paper: Paper, columns: Sequence[Shared], values: Iterable[SiteValue]
) -> Iterator[list[Rich]]:
    """Yields a line for each value, except a derived one that is zero in every gas."""

    def cell(shared: Shared, value: SiteValue) -> Rich:
        if value not in shared.values:
            return NONE
        return paper.value(value.kind, shared.values[value]), "*" * _is_default(shared, value)

    for value in values:
        if isinstance(value.kind, Mixture):
            yield from _composition(paper, columns, value, f"{paper.say(value.kind.label)}, %: ")
        elif not value.derived or any(each.values.get(value) for each in columns):
            yield [paper.heading(value.kind), *(cell(each, value) for each in columns)]


def _composition(
    paper: Paper, columns: Sequence[Shared], value: SiteValue, lead: str = ""
) -> Iterator[list[Rich]]:
    kind = value.kind
    assert isinstance(kind, Mixture)
    entries = [each.values.get(value) for each in columns]
    shares: dict[str, list[float | None]] = {}
    for place, entry in enumerate(entries):
        for key, share in () if entry is None or isinstance(entry, CellError) else kind.read(entry):
            line = shares.setdefault(key, [None] * len(columns))
            line[place] = (line[place] or 0.0) + share
    for key, line in shares.items():
        name = kind.component.show(key)
        yield [lead + paper.say(name), *map(paper.figure, line)]
    if any(isinstance(each, CellError) for each in entries):
        failed = (paper.value(kind, e if isinstance(e, CellError) else None) for e in entries)
        yield [paper.say(kind.label), *failed]


def _write_gases(paper: Paper, gases: Sequence[Shared]) -> None:
    values = dict.fromkeys(value for gas in gases for value in gas.values if value is not GAS)
    rows: list[Sequence[Rich] | Band] = []
    for title, lines in (
        (_COMPOSITION, list(_composition(paper, gases, GAS))),
        (_PROPERTIES, list(_lines(paper, gases, values))),
    ):
        rows += [Band(bold(paper.say(title))), *lines] if lines else []
    header = [paper.say(QUANTITY), *(gas.name or paper.say(_UNNAMED) for gas in gases)]
    widths = [9, *[3] * len(gases)]
    paper.page.table(header, rows, widths, "<" + "^" * len(gases), SMALL_TABLE)


def _examples(paper: Paper, shared: Sequence[Shared]) -> Iterator[Example]:
    seen: set[SiteValue] = set()
    for each in shared:
        fresh = {
            value: steps
            for value, steps in each.steps.items()
            if steps.is_calculation and each.values[value]
            if paper.full or value not in seen
        }
        seen.update(fresh)
        if fresh:
            heading = bold(paper.say(_GAS, name=each.name) if each.name else "")
            yield Example(heading, [line for steps in fresh.values() for line in steps.lines])
