"""The sums of an inventory: by pollutant, by stack and by shop, each with its quarters.

One failed row makes NaN of every total that it belongs to, since what it emits is not known.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from .inventory import Inventory, Line
from .pollutants import Pollutant
from .record import label_key
from .rows import SourceRow


def peak(lines: Iterable[Line], figure: Callable[[Line], float]) -> float:
    """Adds up a figure over lines; of each never-simultaneous group only the largest counts."""
    groups: dict[object, list[float]] = defaultdict(list)
    for line in lines:
        groups[line.row.group or id(line)].append(figure(line))
    if any(math.isnan(each) for group in groups.values() for each in group):
        return math.nan
    return math.fsum(map(max, groups.values()))


@dataclass(frozen=True)
class Total:
    """One pollutant over some rows. `gross_*` are before cleaning, the others after it."""

    pollutant: Pollutant
    lines: Sequence[Line]
    failed: bool

    def sum(self, figure: Callable[[Line], float]) -> float:
        return math.nan if self.failed else math.fsum(map(figure, self.lines))

    @property
    def gross_g_s(self) -> float:
        return math.nan if self.failed else peak(self.lines, lambda line: line.gross_g_s)

    @property
    def gross_t(self) -> float:
        return self.sum(lambda line: line.gross_t)

    @property
    def g_s(self) -> float:
        return math.nan if self.failed else peak(self.lines, lambda line: line.g_s)

    @property
    def t(self) -> float:
        return self.sum(lambda line: line.t)

    def quarter(self, n: int, *, gross: bool = False) -> float:
        """Gives the tonnes of a quarter, counted from 1."""
        return self.sum(lambda line: (line.gross_t if gross else line.t) * line.quarters[n - 1])


@dataclass(frozen=True)
class Part:
    """Some rows of a site, such as a stack or a shop, and their totals in the order of codes."""

    label: str
    rows: list[SourceRow]
    totals: list[Total]
    failed: bool


def whole(inventory: Inventory, *, accidents: bool = False) -> Part:
    """Sums the routine rows, or else the accidents."""
    parts = _parts(inventory, lambda row: "", lambda row: "", accidents=accidents)
    return parts[0] if parts else Part("", [], [], failed=not inventory.sound)


def by_stack(inventory: Inventory, *, accidents: bool = False) -> list[Part]:
    """Sums each source number, in the order of the numbers."""
    parts = _parts(inventory, lambda r: r.stack_key, lambda r: r.number, accidents=accidents)
    return sorted(parts, key=lambda p: int(p.label) if p.label.isdecimal() else math.inf)


def by_shop(inventory: Inventory) -> list[Part]:
    """Sums each shop. The rows that name none make a part with a blank label."""
    return _parts(inventory, lambda row: label_key(row["shop"]), lambda row: row.text("shop"))


def _parts(
    inventory: Inventory,
    key: Callable[[SourceRow], str],
    label: Callable[[SourceRow], str],
    *,
    accidents: bool = False,
) -> list[Part]:
    rows: dict[str, list[SourceRow]] = defaultdict(list)
    for row in inventory.rows:
        if row.source.accident == accidents:
            rows[key(row)].append(row)
    lines: dict[str, dict[Pollutant, list[Line]]] = defaultdict(lambda: defaultdict(list))
    for line in inventory.accidents if accidents else inventory.lines:
        lines[key(line.row)][line.pollutant].append(line)
    sound, parts = inventory.sound, []
    for name, same in rows.items():
        failed = not sound or any(row.failed for row in same)
        in_order = sorted(lines[name].items(), key=lambda item: item[0].order)
        totals = [Total(pollutant, some, failed) for pollutant, some in in_order]
        parts.append(Part(label(same[0]), same, totals, failed))
    return parts
