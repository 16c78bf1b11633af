"""The results that a format 1 workbook shows, and the cells among them that were tampered with."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ...core.errors import CellError
from ...core.kinds import is_blank
from ...core.text import Text, join
from ...files.addresses import Address
from ...files.recalc import Recalculation
from ...files.sheet import Values
from ...site.declare import REPORTED
from ...site.pollutants import Pollutant, Pollutants
from ...site.record import plain
from ..comparison import Difference
from .layout import OldColumn, OldSheet, chosen, columns
from .pollutants import listed_keys

UNITS = {"g_s": "g/s", "t": "t/yr"}

Figure = tuple[Pollutant, str]
"""A pollutant with one of `UNITS`."""

_ODORANT = ("odorant", "odorant_g_m3", "odorant_g_s", "odorant_t_yr")
"""Only the presets for odorised gas had these columns."""
_ANOTHER_ROW = re.compile(r"(?<![!:\w])\$[A-Z]+\d")
_ON_THE_START_SHEET = re.compile(r"INDEX\(\w+_total_(?:rate|annual),")

_TYPED = Text(
    "{label}: “{value}” is typed in place of the formula",
    "{label}: вместо формулы введено «{value}»",
)
_REWIRED = Text(
    "{label}: the formula is not that of the other rows",
    "{label}: формула не такая, как в других строках",
)
_READS_ANOTHER = Text(
    "{label}: the formula reads another row; a cell was cut or dragged",
    "{label}: формула ссылается на другую строку; ячейка была вырезана или перетащена",
)
_NO_COLUMN = Text("the column “{label}” is not found", "не найден столбец «{label}»")
_TYPED_LINE = Text(
    "“{value}” is typed among the results; such figures belong on the sheet “Given figures” of "
    "the upgraded workbook",
    "«{value}» введено среди результатов; такие данные вносятся на лист «Готовые данные» "
    "обновленной книги",
)


class Shown(NamedTuple):
    value: float
    address: Address


def _heading(column: OldColumn) -> Text:
    return join(", ", (column.label, column.unit)) if column.unit.en else column.label


class Results:
    """Methods that take `value` read either the saved results or the recalculated ones."""

    def __init__(self, result: Recalculation, pollutants: Pollutants) -> None:
        self.book, self.result, self._pollutants = result.book, result, pollutants.by_key
        self._usual: dict[tuple[str, str], str | None] = {}

    def figures(self, sheet: OldSheet, row: int, value: Values) -> dict[Figure, Shown] | None:
        """Gives a row's emissions, or None if the row has failed or has no formulas."""
        failed = self.book.area(f"{sheet.key}_failed")
        if not failed or value(Address(sheet.name, row, failed.left)) != 0:
            return None
        found: dict[Figure, Shown] = {}
        for column in columns()[sheet.key].values():
            if column.role in UNITS and column.key in sheet.places:
                number = value(at := sheet.at(row, column.key))
                if isinstance(number, CellError):
                    return None
                if pollutant := self._pollutant(sheet, row, column.pollutant, value):
                    before = found.get((pollutant, column.role), Shown(0.0, at))
                    total = before.value + (number if isinstance(number, float) else 0.0)
                    found[pollutant, column.role] = before._replace(value=total)
        return found

    def _pollutant(self, sheet: OldSheet, row: int, key: str, value: Values) -> Pollutant | None:
        if naming := key.startswith("=") and columns()[sheet.key][key[1:]]:
            written = value(sheet.at(row, naming.key)) if naming.key in sheet.places else None
            key = str(plain(REPORTED, chosen(naming.choices, written)) or naming.default)
        return self._pollutants.get(key)

    def totals(self, value: Values, *, accident: bool) -> dict[Figure, Shown] | None:
        """Gives the totals, or None if they have failed."""
        prefix = "accident" if accident else "routine"
        keys: dict[float, str] = dict(enumerate(listed_keys(self.book, value), 1))
        fields = ("index", "rate", "annual")
        areas = [a for field in fields if (a := self.book.area(f"{prefix}_total_{field}"))]
        if len(areas) < len(fields):
            return None
        found: dict[Figure, Shown] = {}
        for row in range(areas[0].top, areas[0].bottom + 1):
            line, *cells = (Address(area.sheet, row, area.left) for area in areas)
            if is_blank(index := value(line)):
                continue
            key = keys.get(index) if isinstance(index, float) else None
            pollutant = self._pollutants.get(key or "")
            for figure, at in zip(UNITS, cells, strict=True):
                if not pollutant or not isinstance(number := value(at), float):
                    return None
                found[pollutant, figure] = Shown(number, at)
        return found

    def _formula(self, at: Address) -> str:
        """Gives a formula without the number of its own row, so that all rows read alike."""
        cell = self.book.cell(at)
        return re.sub(rf"(\$[A-Z]+){at.row}\b", r"\1", (cell and cell.formula) or "")

    def _usual_formula(self, sheet: OldSheet, key: str) -> str | None:
        """An exported workbook has no usual formula: each of its rows cites its own steps."""
        if (sheet.key, key) not in self._usual:
            counts = Counter(filter(None, (self._formula(sheet.at(r, key)) for r in sheet.rows)))
            usual = (formula for formula, count in counts.items() if 2 * count > counts.total())
            self._usual[sheet.key, key] = next(usual, None)
        return self._usual[sheet.key, key]

    def _computed(self, sheet: OldSheet, row: int) -> Iterator[tuple[OldColumn, Address]]:
        for key, column in columns()[sheet.key].items():
            if column.role in ("working", *UNITS) and key in sheet.places:
                yield column, sheet.at(row, key)

    def overtyped(self, sheet: OldSheet, row: int) -> Iterator[Difference]:
        for column, at in self._computed(sheet, row):
            cell = self.book.cell(at)
            if cell and not cell.formula and not is_blank(cell.value):
                typed = getattr(cell.value, "code", cell.value)
                yield Difference(at, None, _TYPED.format(label=_heading(column), value=typed))

    def rewired(self, sheet: OldSheet, row: int, *, is_wrong: bool) -> Iterator[Difference]:
        """A formula unlike the others is blamed only if the row `is_wrong`: they may be too."""
        for column, at in self._computed(sheet, row):
            formula = self._formula(at)
            if _ANOTHER_ROW.search(formula):
                yield Difference(at, None, _READS_ANOTHER.format(label=_heading(column)))
            elif (
                is_wrong
                and formula
                and self._usual_formula(sheet, column.key) not in (None, formula)
            ):
                yield Difference(at, None, _REWIRED.format(label=_heading(column)))

    def missing_columns(self, sheet: OldSheet) -> Iterator[Difference]:
        is_odorised = not sheet.places.keys().isdisjoint(_ODORANT)
        for key, column in columns()[sheet.key].items():
            if (
                key not in sheet.places
                and column.role != "other"
                and (is_odorised or key not in _ODORANT)
            ):
                text = _NO_COLUMN.format(label=column.label)
                yield Difference(Address(sheet.name, 1, 1), None, text)

    def typed_lines(self) -> Iterator[Difference]:
        """Gives the lines with a typed number in or under an inventory, or among the totals."""
        typed: dict[tuple[str, int], list[Address]] = defaultdict(list)
        for at in self._listed_cells():
            cell = self.book.cell(at)
            if cell and not cell.formula and not is_blank(cell.value):
                typed[at.sheet, at.row].append(at)
        for cells in typed.values():
            values = [self.book.value(at) for at in cells]
            if any(re.fullmatch(r"[\d\s.,eE+-]+", str(each)) for each in values):
                line = join("; ", (Text("{x}", "{x}").format(x=each) for each in values))
                yield Difference(cells[0], None, _TYPED_LINE.format(value=line))

    def _listed_cells(self) -> Iterator[Address]:
        for name in ("INVENTORY", "ACCIDENT_INVENTORY", "TOTALS", "ACCIDENTS"):
            if area := self.book.area(f"EMIS_{name}"):
                cells = self.book.sheets[area.sheet].cells
                if "INVENTORY" in name:
                    area = area._replace(bottom=max(row for row, _ in cells))
                yield from (Address(area.sheet, *at) for at in cells if area.holds(*at))
        if start := self.book.area("EMIS_FORMAT"):
            cells = self.book.sheets[start.sheet].cells
            shown = {n for (_, n), c in cells.items() if _ON_THE_START_SHEET.match(c.formula or "")}
            yield from (Address(start.sheet, *at) for at in cells if at[1] in shown)
