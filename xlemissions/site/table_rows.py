"""Reading the rows of a site's other tables, and the checks that each table adds."""

from collections.abc import Iterator
from typing import Any

from ..core.errors import EmissionError
from ..core.text import Text
from .declare import AnyPollutant, Level
from .evaluator import FILL_IN, read_entry
from .pollutants import INCOMPLETE, Pollutants
from .record import Finding, Place, Row, label_key, number_key
from .tables import CLEANING, PERMIT, POLLUTANTS, QUARTER_KEYS, QUARTERS, Table

REPEATED = Text("Another row says this too: keep one", "Повтор другой строки: оставьте одну")
NO_WEIGHTS = Text("At least one weight must be above 0", "Хотя бы один вес должен быть больше 0")
AS_FRACTION = Text(
    "An efficiency of 1 % or less: is it entered as a fraction?",
    "Степень очистки не более 1 %: не введена ли она в долях единицы?",
)
BELOW_PERMIT = Text(
    "The temporary limit is the whole amount, and cannot be below the permitted one",
    "ВРВ — весь разрешенный объем, он не может быть меньше НДВ",
)


class TableRow(dict[str, Any]):
    """The values of a row by key, None for a blank. A pollutant's value is a `Pollutant`."""

    def __init__(self, table: Table, position: int, entries: Row, known: Pollutants) -> None:
        super().__init__(dict.fromkeys(table.entries))
        self.table, self.position = table, position
        self.findings: list[Finding] = []
        for key, column in table.entries.items():
            try:
                value = read_entry(column.kind, entries.get(key))
                if value is None and column.required:
                    self.report("fault", FILL_IN.format(label=column.kind.label), key)
                is_pollutant = value is not None and isinstance(column.kind, AnyPollutant)
                self[key] = known.find(value) if is_pollutant else value
            except EmissionError as error:
                self.report("fault", error.text, key)
        if not self.failed:
            for level, text, key in self._checks(known):
                self.report(level, text, key)

    @property
    def failed(self) -> bool:
        return any(each.level == "fault" for each in self.findings)

    @property
    def identity(self) -> tuple[str, ...]:
        """The row's values in the table's unique columns, as they are compared."""
        return tuple(self._compared(key) for key in self.table.unique)

    def report(self, level: Level, text: Text, key: str = "") -> None:
        self.findings.append(Finding(level, Place(self.table.key, self.position, key), text))

    def _compared(self, key: str) -> str:
        if key in ("number", "code"):
            return number_key(self[key])
        return getattr(self[key], "key", None) or label_key(self[key])

    def _checks(self, known: Pollutants) -> Iterator[tuple[Level, Text, str]]:
        if self.table is POLLUTANTS:
            is_new = all(each.code != number_key(self["code"]) for each in known.by_key.values())
            if is_new and not (self["name"] and self["state"]):
                yield "fault", INCOMPLETE, "name"
        elif self.table is QUARTERS and not any(self[key] for key in QUARTER_KEYS):
            yield "fault", NO_WEIGHTS, QUARTER_KEYS[0]
        elif self.table is CLEANING and 0 < self["efficiency_pct"] <= 1:
            yield "doubt", AS_FRACTION, "efficiency_pct"
        elif self.table is PERMIT and 0 < (self["temporary_t"] or 0) < self["allowed_t"]:
            yield "fault", BELOW_PERMIT, "temporary_t"


def read_rows(table: Table, rows: list[Row], known: Pollutants) -> list[TableRow]:
    read = [TableRow(table, position, entries, known) for position, entries in enumerate(rows)]
    seen: set[tuple[str, ...]] = set()
    for row in read:
        if not row.failed and row.identity in seen:
            row.report("fault", REPEATED)
        seen.add(row.identity)
    return read
