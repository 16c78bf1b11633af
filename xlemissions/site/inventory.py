"""A site's inventory, computed in Python: a line for each row and pollutant, and the findings.

A figure that rests on a fault is NaN, so that no sum can lose it.
"""

import calendar
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from ..core.errors import EmissionError
from ..core.notes import level_of
from ..core.text import Text
from .declare import AnyPollutant
from .evaluator import Conditions, read_entry
from .plan import Outlet
from .pollutants import UNKNOWN, Pollutant, Pollutants
from .record import Finding, Gas, Place, Site
from .rows import NOTHING, SourceRow
from .sources import all_sources, values_of
from .sources.direct_entry import GIVEN
from .table_rows import TableRow, read_rows
from .tables import CLEANING, PERMIT, POLLUTANTS, QUARTER_KEYS, QUARTERS, TABLES, YEAR
from .terms import BLANK, Const, GasValue, SiteValue
from .values import COUNTRY

NO_SUCH_LINE = Text(
    "No source with this number emits this pollutant",
    "Нет источника с таким номером, выбрасывающего это вещество",
)
NO_SUCH_NUMBER = Text("No source has this number", "Нет источника с таким номером")
TWO_STACKS = Text(
    "Rows with this number give different heights, diameters or coordinates: one number is one "
    "stack",
    "В строках с этим номером разные высота, диаметр или координаты: один номер — один источник",
)
REPLACED = Text(
    "A given figure replaces a result of this row", "Результат строки заменен готовыми данными"
)


@dataclass(frozen=True)
class Line:
    """The emission of one pollutant by one row. `gross_*` are before cleaning."""

    row: SourceRow
    pollutant: Pollutant
    gross_g_s: float
    gross_t: float
    quarters: tuple[float, ...]
    """The shares of the year's emission."""
    cleaner: TableRow | None

    @property
    def passing(self) -> float:
        """The share that reaches the air."""
        if self.cleaner is None:
            return 1.0
        return math.nan if self.cleaner.failed else 1 - self.cleaner["efficiency_pct"] / 100

    @property
    def g_s(self) -> float:
        return self.gross_g_s * self.passing

    @property
    def t(self) -> float:
        return self.gross_t * self.passing


class Inventory:
    """The computed rows of a site, their emissions and their findings.

    `lines` are the routine emissions, `accidents` those kept out of the totals, and `replaced` the
    computed ones that a given figure replaces. A failed row's lines hold NaN, and some may be
    missing; the sums in `totals.py` allow for that.
    """

    def __init__(self, site: Site) -> None:
        self.site = site
        self._findings: list[Finding] = []
        self.gases = {n: Conditions(site, gas) for n, gas in (site.gases or {"": Gas()}).items()}
        self.conditions = next(iter(self.gases.values()))
        self.country: str = self._read(COUNTRY, self.conditions) or "RU"
        self.year = self._year()
        self._check_values()
        self._read_tables()
        self.rows = [
            SourceRow(all_sources()[key], position, entries, self.gases)
            for key, rows in site.sources.items()
            for position, entries in enumerate(rows)
        ]
        self.lines: list[Line] = []
        self.accidents: list[Line] = []
        self.replaced: list[Line] = []
        self._gather()
        self._check_references()
        self._check_stacks()

    @property
    def findings(self) -> list[Finding]:
        rows: list[SourceRow | TableRow] = [
            *self.rows,
            *(row for rows in self.tables.values() for row in rows),
        ]
        return [*self._findings, *(finding for row in rows for finding in row.findings)]

    @property
    def sound(self) -> bool:
        """Whether the site's values and tables, on which every figure may rest, have no fault."""
        tables = (self.tables[each.key] for each in (POLLUTANTS, CLEANING, QUARTERS))
        own = any(each.level == "fault" for each in self._findings)
        return not own and not any(row.failed for rows in tables for row in rows)

    def value(self, value: SiteValue) -> object:
        """Gives a value of the site or of its first gas; None if it is blank or has failed."""
        try:
            return self.conditions.cell(value)
        except EmissionError:
            return None

    def permit(self, stack_key: str, pollutant: Pollutant) -> TableRow | None:
        return self._by_identity[PERMIT.key].get((stack_key, pollutant.key))

    def _read(self, value: SiteValue, conditions: Conditions, position: int = 0) -> str | None:
        place = Place("gases" if isinstance(value, GasValue) else "values", position, value.key)
        try:
            result = conditions.cell(value)
        except EmissionError as error:
            found = [Finding("fault", place, error.text)]
            result = None
        else:
            warnings = (w for made in conditions.calls_of.get(value, ()) for w in made.warnings)
            found = [Finding(level_of(warning), place, warning) for warning in warnings]
        said = {(each.place[:2], each.text) for each in self._findings}
        self._findings += [each for each in found if (each.place[:2], each.text) not in said]
        return result

    def _year(self) -> int | None:
        try:
            year = read_entry(YEAR, self.site.year)
        except EmissionError as error:
            self._findings.append(Finding("fault", Place("values", 0, "year"), error.text))
            return None
        return None if year is None else int(year)

    def _check_values(self) -> None:
        for value in values_of(self.site.sources).values():
            gases = self.gases.values() if isinstance(value, GasValue) else [self.conditions]
            for position, conditions in enumerate(gases):
                self._read(value, conditions, position)

    def _read_tables(self) -> None:
        own = read_rows(POLLUTANTS, self.site.pollutants, Pollutants(self.country))
        self.pollutants = Pollutants(self.country, (row for row in own if not row.failed))
        self.tables = {
            key: own
            if table is POLLUTANTS
            else read_rows(table, self.site.tables.get(key, []), self.pollutants)
            for key, table in TABLES.items()
        }
        self._by_identity = {k: {r.identity: r for r in rows} for k, rows in self.tables.items()}

    def _gather(self) -> None:
        lines = [line for row in self.rows for line in self._lines_of(row)]
        measured = {
            (line.row.stack_key, line.pollutant)
            for line in lines
            if line.row.source is GIVEN and line.row["replaces"]
        }
        for line in lines:
            row = line.row
            if row.source.accident:
                self.accidents.append(line)
            elif row.source is not GIVEN and (row.stack_key, line.pollutant) in measured:
                self.replaced.append(line)
                row.report("note", REPLACED)
            else:
                self.lines.append(line)

    def _lines_of(self, row: SourceRow) -> Iterator[Line]:
        """Yields a row's lines, adding up the outlets that the country reports under one code."""
        figures: dict[Pollutant, list[tuple[float, float]]] = defaultdict(list)
        for outlet in row.plan.outlets:
            pair = (row[outlet.rate] or 0.0, row[outlet.annual] or 0.0)
            is_measured_none = row.source is GIVEN and row["replaces"]
            emits = any(pair) or is_measured_none or row.errors.keys() & set(outlet[1:])
            if emits and (pollutant := self._pollutant(row, outlet)):
                figures[pollutant].append(pair)
        if not figures and not row.failed:
            row.report("doubt", NOTHING)
        for pollutant in sorted(figures, key=lambda each: each.order):
            rate, annual = map(math.fsum, zip(*figures[pollutant], strict=True))
            rate, annual = (math.nan, math.nan) if row.failed else (rate, annual)
            cleaner = self._by_identity[CLEANING.key].get((row.stack_key, pollutant.key))
            cleaner = None if row.source.accident else cleaner
            yield Line(row, pollutant, rate, annual, self._quarters(row), cleaner)

    def _pollutant(self, row: SourceRow, outlet: Outlet) -> Pollutant | None:
        if isinstance(outlet.pollutant, str):
            return self.pollutants.by_key[outlet.pollutant]
        column = row.plan.columns[outlet.pollutant.key]
        default = column.default if isinstance(column.default, Const) else BLANK
        written = str(row[column.key] or default.value or "")
        try:
            if isinstance(column.kind, AnyPollutant):
                return self.pollutants.find(written)
            return self.pollutants.by_key[written]
        except (EmissionError, KeyError):
            if not row.failed:
                row.report("fault", UNKNOWN, column.key)
            return None

    def _quarters(self, row: SourceRow) -> tuple[float, ...]:
        weights = [90.0 + calendar.isleap(self.year or 1), 91.0, 92.0, 92.0]
        if (entered := self._by_identity[QUARTERS.key].get((row.stack_key,))) is not None:
            weights = [math.nan if entered.failed else entered[key] or 0.0 for key in QUARTER_KEYS]
        return tuple(weight / sum(weights) for weight in weights)

    def _check_references(self) -> None:
        emitted = {(line.row.stack_key, line.pollutant.key) for line in self.lines}
        numbers = {(row.stack_key,) for row in self.rows}
        for table, known, text in (
            (CLEANING, emitted, NO_SUCH_LINE),
            (QUARTERS, numbers, NO_SUCH_NUMBER),
        ):
            for row in self.tables[table.key]:
                if not row.failed and row.identity not in known:
                    row.report("doubt", text)
        for row in self.tables[PERMIT.key]:
            if not row.failed and row.identity[:1] not in numbers:
                row.report("doubt", NO_SUCH_NUMBER)

    def _check_stacks(self) -> None:
        seen: dict[tuple[str, str], set[float]] = defaultdict(set)
        routine = [row for row in self.rows if not row.source.accident]
        for row in routine:
            for key, entered in row.entered_stack.items():
                seen[row.stack_key, key].add(entered)
        clashing = {number for (number, _), values in seen.items() if len(values) > 1}
        for row in routine:
            if row.stack_key in clashing:
                row.report("doubt", TWO_STACKS, "number")
