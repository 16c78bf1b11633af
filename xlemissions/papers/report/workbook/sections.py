"""A workbook's calls, gathered into one section of the report per row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from ....core.cells import per_cell
from ....core.documents import Document
from ....core.errors import CellError
from ....core.formula import FORMULAS, Formula
from ....core.working import Working, work
from ....files.addresses import Address
from ....files.recalc import Recalculation
from ....files.template_totals import LABELS, UNITS


@dataclass(eq=False)
class Calculation:
    address: Address
    formula: Formula
    outcome: Working | CellError
    arguments: Sequence[Any]
    caption: str = ""
    """A template's heading for the cell."""
    stands_alone: bool = False
    """Whether it is shown even where another cell of the row has the same working."""
    held: Any = None
    """The cell's value, where the cell does more with this result."""

    @property
    def value(self) -> Any:
        return self.outcome.value if isinstance(self.outcome, Working) else self.outcome


@dataclass
class Section:
    """One row of a sheet, which in a template is one source."""

    sheet: str
    row: int
    title: str
    calculations: list[Calculation] = field(default_factory=list)
    entered: list[tuple[str, str, float]] = field(default_factory=list)
    """The numbers typed into a template's row, each after its label and its unit."""
    worked: dict[float, Address] = field(default_factory=dict)
    """The numbers that the row's own arithmetic gives, with their cells."""

    @property
    def workings(self) -> list[Working]:
        return [each.outcome for each in self.calculations if isinstance(each.outcome, Working)]

    @property
    def documents(self) -> list[Document]:
        return _cited(self.workings)

    @property
    def methods(self) -> list[Document]:
        """The documents of the source itself, without those of shared conversions."""
        own = [each for each in self.workings if each.formula.family not in ("gas", "emissions")]
        return _cited(own) or self.documents


def _cited(workings: list[Working]) -> list[Document]:
    cited = (source.document for each in workings for line in each.lines for source in line.sources)
    return list(dict.fromkeys(cited))


def _source_sheets(result: Recalculation) -> set[str]:
    """Finds a template's sheets of sources by the names of their blocks of emissions."""
    book = result.book
    blocks = (book.area(each.name) for each in book.names if each.name.endswith("_emissions"))
    return {area.sheet for area in blocks if area} if book.name("EMIS_INVENTORY") else set()


def _header(result: Recalculation, at: Address) -> tuple[str, str]:
    """Gives a template column's label and unit."""
    label, under = (str(result.value(at._replace(row=row)) or "") for row in (LABELS, UNITS))
    return label, under.partition(", ")[2]


def _describe(result: Recalculation, section: Section, *, in_template: bool) -> None:
    """Adds the captions, entered numbers and cell values that stand around the calls."""
    outermost = {each.address: each for each in section.calculations}
    for at, each in outermost.items():
        held, each.stands_alone = result.value(at), not in_template
        if isinstance(held, float) and isinstance(each.value, float) and held != each.value:
            each.held = held
    if not in_template:
        return
    for at, each in outermost.items():
        each.caption = ", ".join(filter(None, _header(result, at)))
    start = result.book.area("EMIS_SITE")
    common = (
        [cell.value for cell in result.book.sheets[start.sheet].cells.values()] if start else []
    )
    for (row, column), cell in result.book.sheets[section.sheet].cells.items():
        at = Address(section.sheet, row, column)
        if row != section.row or column <= 2 or type(value := result.value(at)) is not float:
            continue
        label, unit = _header(result, at)
        if not cell.formula:
            section.entered.append((label, unit, value))
        elif label and value not in common and (at not in outermost or outermost[at].held):
            section.worked.setdefault(value, at)


def _calculations(result: Recalculation, sources: set[str]) -> Iterator[Calculation]:
    for call in result.calls:
        formula = FORMULAS.get(call.name)
        # A template's screening, for a notional 1 g/s, is no part of the emissions.
        if formula is None or (formula.family == "dispersion" and call.address.sheet in sources):
            continue
        outcomes = per_cell(formula, call.arguments, lambda cells, f=formula: work(f, cells))  # type: ignore[misc]
        rows = outcomes if isinstance(outcomes, list) else [[outcomes]]
        cell = result.book.cell(call.address)
        spread = bool(cell and cell.array and not cell.array.is_cell)
        sheet, top, left = call.address
        for down, across in product(range(len(rows)), range(len(rows[0]))):
            at = Address(sheet, top + down, left + across) if spread else call.address
            yield Calculation(at, formula, rows[down][across], call.arguments)


def _title(result: Recalculation, first: Address) -> str:
    """Gives the row's leading label, after the source's number if it has one."""
    cells = [result.value(first._replace(column=n)) for n in range(1, min(first.column, 3))]
    named = [cell for cell in cells if isinstance(cell, str) and cell.strip()]
    if len(cells) == 2 and isinstance(cells[0], float) and named:
        named.insert(0, f"{cells[0]:.15g}")
    return " ".join(" ".join(named).split())


def sections(result: Recalculation) -> list[Section]:
    """Gives the sections in the order of sheets and rows, with each result before its uses."""
    found: dict[tuple[str, int], Section] = {}
    sources = _source_sheets(result)
    for each in _calculations(result, sources):
        sheet, row, _ = each.address
        if (sheet, row) not in found:
            found[sheet, row] = Section(sheet, row, _title(result, each.address))
        found[sheet, row].calculations.append(each)
    for section in found.values():
        _describe(result, section, in_template=section.sheet in sources)
        section.calculations = _causes_first(section.calculations)
    order = list(result.book.sheets)
    return sorted(found.values(), key=lambda section: (order.index(section.sheet), section.row))


def _causes_first(calculations: list[Calculation]) -> list[Calculation]:
    ordered: dict[Calculation, None] = {}
    entered: set[Calculation] = set()

    def place(each: Calculation) -> None:
        if each not in entered:
            entered.add(each)
            for other in calculations:
                if feeds(other, each) and not any(other.value == done.value for done in ordered):
                    place(other)
            ordered[each] = None

    for each in calculations:
        place(each)
    return list(ordered)


def feeds(cause: Calculation, effect: Calculation) -> bool:
    """Tells whether one calculation's result is an argument of another."""
    if cause is effect or not isinstance(cause.value, float) or not cause.value:
        return False
    given = effect.outcome.inputs if isinstance(effect.outcome, Working) else []
    return cause.value in [value for _, value in given if isinstance(value, float)]
