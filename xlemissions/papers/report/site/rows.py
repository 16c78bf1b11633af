"""A row as the report shows it: the inputs that it took, and the values that it worked out."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from ....core.errors import CellError
from ....core.kinds import Kind, unit_of
from ....core.text import Text
from ....site.columns import GAS_NAME, STACK, Column
from ....site.inventory import Inventory, Line
from ....site.plan import AS_TAKEN, own, taken
from ....site.rows import SourceRow
from ....site.terms import BLANK, Ref, SiteValue, Term
from .steps import Cell, Worked, worked

_EMISSION = Text("Emission: {name}", "Выброс: {name}")
_NITROGEN_OXIDES = Text("NOx, as NO2", "NOx в пересчете на NO2")


class Shown(NamedTuple):
    """A value in the table of a kind's rows."""

    kind: Kind
    value: Any
    by_default: bool = False
    entered: bool = False
    """Whether it is entered in place of a computed value."""


class ReportedRow:
    """A row with `steps`, the working of each column that a result rests on, causes first."""

    def __init__(self, row: SourceRow, lines: list[Line], inventory: Inventory) -> None:
        self.row, self.lines, self._plan = row, lines, row.plan
        self.name = " ".join(row.text("name").split())
        self._read = set(row.read)
        self._emissions = dict(self._emission_kinds(inventory))
        self.steps: dict[str, Worked] = {}
        if not row.failed:
            results = [key for outlet in row.plan.outlets for key in outlet[1:]]
            emitted = [key for key in results if row[key]]
            for key in (*(emitted or results), *STACK):
                self.work(key)

    @property
    def site_values(self) -> list[SiteValue]:
        return [each for each in self._plan.site_values if each in self._read]

    @property
    def calculated(self) -> dict[str, Worked]:
        """The steps of the numbers that are worked out; the table has those entered or fixed."""
        return {
            key: each
            for key, each in self.steps.items()
            if each.is_calculation and not self.is_entered(key)
        }

    def kind(self, cell: Cell) -> Kind:
        emission = self._emissions.get(cell.key) if isinstance(cell, Ref) else None
        return emission or self._plan.kind(cell)

    def is_entered(self, key: str) -> bool:
        """Tells whether an entry overrides a computed column."""
        return own(key) in self._plan.columns and self.row[own(key)] is not None

    def subject(self, key: str) -> Text:
        """Names what a column gives in a word or two: its pollutant, or else its quantity."""
        label, lead = self.kind(Ref(key)).label, _EMISSION.format(name="")
        if key in self._emissions:
            return Text(label.en.removeprefix(lead.en), label.ru.removeprefix(lead.ru))
        return Text(*(each[0].lower() + each[1:] for each in label))

    def is_emission(self, key: str) -> bool:
        return key in self._emissions

    def is_conversion(self, key: str) -> bool:
        """Tells whether a column is only a pollutant's share of a whole, or a stack parameter."""
        unit = unit_of(self.kind(Ref(key)))
        wholes = (c for c in self.steps[key].reads if isinstance(c, Ref) and c.key in self.steps)
        is_share = self.is_emission(key) and any(unit_of(self.kind(c)) == unit for c in wholes)
        return is_share or key in STACK

    def shown(self, column: Column) -> Shown | None:
        """Gives what the row's table says of a column, unless the row has no use for it."""
        key, row = column.key, self.row
        if column is GAS_NAME:
            return Shown(column.kind, row.gas_name or None)
        if column.term is not None:
            return self._shown_computed(key)
        if key in row.errors:
            written = row.entries.get(key)
            return Shown(column.kind, written if isinstance(written, CellError) else str(written))
        is_used = Ref(key) in self._read or key in self._plan.descriptive
        if row[key] is not None:
            return Shown(column.kind, row[key]) if is_used or row.failed else None
        if row.failed or not is_used:
            return None
        default = row[taken(key)] if taken(key) in self._plan.columns else self._taken(column)
        return None if default is None else Shown(column.kind, default, by_default=True)

    def _shown_computed(self, key: str) -> Shown | None:
        row, kind = self.row, self.kind(Ref(key))
        if self.is_entered(key):
            return Shown(kind, row[own(key)], entered=True)
        if error := row.errors.get(own(key)):
            return Shown(kind, error)
        if key not in self.steps:
            return None
        inputs = (each for each in self._plan.inputs if each.key != own(key))
        if any(each.kind.label == kind.label for each in inputs):
            en, ru = AS_TAKEN.format(label=kind.label)
            kind = replace(kind, en=en, ru=ru)
        return Shown(kind, row[key])

    def _taken(self, column: Column) -> Any:
        is_read = any(Ref(column.key) in each.reads for each in self.steps.values())
        return self.row.value(column.default) if is_read else None

    def _default(self, cell: Ref) -> Term:
        column = self._plan.columns[cell.key]
        return column.default if column.term is None else BLANK

    def work(self, key: str) -> None:
        term = self._plan.columns[key].term
        if term is None or key in self.steps or self.row[key] is None:
            return
        found = worked(self.kind(Ref(key)), term, self.row, self.kind, self._default)
        for cell in found.reads:
            if isinstance(cell, Ref):
                self.work(cell.key)
        self.steps[key] = found

    def _emission_kinds(self, inventory: Inventory) -> Iterator[tuple[str, Kind]]:
        """Labels each emission with its pollutant, and adds the code to its symbol."""

        def named(key: str, name: Text, index: str) -> tuple[str, Kind]:
            kind, (en, ru) = self._plan.columns[key].kind, _EMISSION.format(name=name)
            symbol = f"{kind.symbol}_{index}" if index else kind.symbol
            return key, replace(kind, symbol=symbol, en=en, ru=ru)

        for key in ("NOx_g_s", "NOx_t_yr"):
            if key in self._plan.columns:
                yield named(key, _NITROGEN_OXIDES, "NOx")
        for outlet in self._plan.outlets:
            chosen = outlet.pollutant
            if isinstance(chosen, Ref):
                chosen = self.row[chosen.key] or getattr(self._default(chosen), "value", "")
            if pollutant := inventory.pollutants.by_key.get(chosen):
                yield named(outlet.rate, pollutant.name, pollutant.code)
                yield named(outlet.annual, pollutant.name, pollutant.code)


def by_kind(inventory: Inventory) -> list[list[ReportedRow]]:
    """Gives the rows of each kind of source that has any."""
    lines = defaultdict(list)
    for line in (*inventory.lines, *inventory.accidents, *inventory.replaced):
        lines[line.row].append(line)
    kinds = defaultdict(list)
    for row in inventory.rows:
        kinds[row.source].append(ReportedRow(row, lines[row], inventory))
    return list(kinds.values())
