"""A format 1 workbook's results against the record's: what is damaged, and what is corrected."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ...core.kinds import Quantity
from ...core.text import Text
from ...files.addresses import Address
from ...files.recalc import Recalculation
from ...site.inventory import Inventory
from ...site.pollutants import Pollutant
from ...site.rows import SourceRow
from ...site.totals import whole
from ..comparison import Difference, differs
from .corrections import cause_of
from .reading import OldReading
from .results import UNITS, Figure, Results, Shown

_DAMAGED = Text(
    "A result was changed or overtyped; it is now computed from the inputs.",
    "Результат был изменен или затерт; теперь он рассчитан по исходным данным.",
)
_REFUSED = Text("The row is now refused: {why}", "Строка теперь не принимается: {why}")
_UNSOUND = Text("An entry is now refused: {why}", "Значение теперь не принимается: {why}")
_STALE = Text(
    "The saved result is not what the formulas give today: it was not recalculated, or a function "
    "is corrected.",
    "Сохраненный результат не равен тому, что формулы дают сейчас: он не был пересчитан либо "
    "исправлена функция.",
)
_NOT_COUNTED = Text(
    "Format 1 did not count this pollutant for such a source.",
    "Формат 1 не учитывал это вещество для такого источника.",
)


class ChangedTotal(NamedTuple):
    """`old` and `new` are g/s and t/yr. `causes` gives the cells that each cause concerns."""

    pollutant: Pollutant
    accident: bool
    old: list[float]
    new: list[float]
    causes: Mapping[Text, list[Address]]


def _same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-300)


def _number(figures: Mapping[Figure, Shown], figure: Figure) -> float:
    return figures[figure].value if figure in figures else 0.0


def _in_order(figures: set[Figure]) -> list[Figure]:
    return sorted(figures, key=lambda each: (each[0].order, each[1]))


def _difference(figure: Figure, shown: Shown, computed: float) -> Difference:
    kind = Quantity("", *figure[0].name, UNITS[figure[1]])
    return Difference(shown.address, None, differs(kind, shown.value, computed))


class Audit:
    """Compares a format 1 workbook's results with those of the record.

    `differences` are the damaged cells. `corrections` gives one affected row for each corrected
    fault.
    """

    def __init__(self, reading: OldReading, inventory: Inventory, result: Recalculation) -> None:
        self._reading, self._inventory, self._result = reading, inventory, result
        self._old = old = Results(result, inventory.pollutants)
        self.differences = [
            d for each in reading.sheets.values() for d in old.missing_columns(each)
        ]
        self.corrections: dict[Text, SourceRow] = {}
        self._causes: list[tuple[Pollutant | None, bool, Text, Address]] = []
        self._sums: dict[tuple[bool, Figure], dict[object, float]] = defaultdict(dict)
        computed: dict[SourceRow, dict[Figure, float]] = defaultdict(dict)
        for line in (*inventory.lines, *inventory.accidents):
            figures = zip(UNITS, (line.gross_g_s, line.gross_t), strict=True)
            computed[line.row] |= {(line.pollutant, key): x for key, x in figures}
        for row in inventory.rows:
            self._audit_row(row, computed[row])
        for level, place, why in () if inventory.sound else inventory.findings:
            if level == "fault" and place.part not in reading.sheets:
                at = reading.cells.get(place) or Address(next(iter(result.book.sheets)), 1, 1)
                self._causes += [
                    (None, each, _UNSOUND.format(why=why), at) for each in (False, True)
                ]
        self.differences += old.typed_lines()
        for accident in (False, True):
            self._audit_totals(accident)

    def _audit_row(self, row: SourceRow, computed: Mapping[Figure, float]) -> None:
        sheet, first = self._reading.sheets[row.source.key], self._reading.cells[row.place]
        damage, accident = list(self._old.overtyped(sheet, first.row)), row.source.accident
        shown = self._old.figures(sheet, first.row, self._result.value)
        saved = self._old.figures(sheet, first.row, self._result.book.value)
        if row.failed:
            why = next(each.text for each in row.findings if each.level == "fault")
            self._causes.append((None, accident, _REFUSED.format(why=why), first))
        for figure, each in (shown or {}).items():
            parts = self._sums[accident, figure]
            group = (figure[1] == "g_s" and row.group) or first
            parts[group] = max(parts.get(group, 0.0), each.value)
        is_wrong = shown is None or not all(
            _same(_number(shown, figure), computed.get(figure, 0.0))
            for figure in {*shown, *computed}
        )
        damage += self._old.rewired(sheet, first.row, is_wrong=is_wrong and not row.failed)
        if shown is not None and not row.failed:
            damage += self._explain(row, computed, shown, saved or shown, bool(damage))
        self.differences += damage

    def _explain(
        self,
        row: SourceRow,
        computed: Mapping[Figure, float],
        shown: Mapping[Figure, Shown],
        saved: Mapping[Figure, Shown],
        is_damaged: bool,
    ) -> Iterator[Difference]:
        """Finds the cause of each figure that changes, and gives those that nothing explains."""
        first = self._reading.cells[row.place]
        for figure in _in_order({*shown, *saved, *computed}):
            new = computed.get(figure, 0.0)
            is_live_wrong = not _same(_number(shown, figure), new)
            if not is_live_wrong and _same(_number(saved, figure), new):
                continue
            cause = cause_of(row, figure[0].key, figure[1])
            if is_live_wrong and (is_damaged or (not cause and figure in shown)):
                yield from () if is_damaged else [_difference(figure, shown[figure], new)]
                cause = _DAMAGED
            elif is_live_wrong:
                self.corrections.setdefault(cause := cause or _NOT_COUNTED, row)
            self._causes.append((figure[0], row.source.accident, cause or _STALE, first))

    def _audit_totals(self, accident: bool) -> None:
        """The totals must be the sums of the workbook's own rows."""
        shown = self._old.totals(self._result.value, accident=accident)
        anchor = self._result.book.area("EMIS_ACCIDENTS" if accident else "EMIS_TOTALS")
        if shown is None or not anchor or any(row.failed for row in self._inventory.rows):
            return
        summed = {figure for of_accident, figure in self._sums if of_accident == accident}
        for figure in _in_order({*shown, *summed}):
            total = shown.get(figure) or Shown(0.0, anchor.first)
            if not _same(total.value, own := math.fsum(self._sums[accident, figure].values())):
                self._causes.append((figure[0], accident, _DAMAGED, total.address))
                if all(each.address != total.address for each in self.differences):
                    self.differences.append(_difference(figure, total, own))

    def changed_totals(self) -> Iterator[ChangedTotal]:
        """Gives the totals that change.

        The old figures are those saved in the file, if it has any.
        """
        for accident in (False, True):
            old = self._old.totals(self._result.book.value, accident=accident)
            old = old or self._old.totals(self._result.value, accident=accident)
            part = whole(self._inventory, accidents=accident)
            new = {each.pollutant: [each.g_s, each.t] for each in part.totals}
            pollutants = set() if old is None else {*new, *(each for each, _ in old)}
            for pollutant in sorted(pollutants, key=lambda each: each.order):
                before = [_number(old or {}, (pollutant, figure)) for figure in UNITS]
                after = new.get(pollutant, [math.nan if part.failed else 0.0] * 2)
                if not all(map(_same, before, after)):
                    causes = self._causes_of(pollutant, accident) or {_STALE: []}
                    yield ChangedTotal(pollutant, accident, before, after, causes)

    def _causes_of(self, pollutant: Pollutant, accident: bool) -> dict[Text, list[Address]]:
        found: dict[Text, list[Address]] = defaultdict(list)
        for affected, of_accident, cause, at in dict.fromkeys(self._causes):
            if affected in (None, pollutant) and of_accident == accident:
                found[cause].append(at)
        return found
