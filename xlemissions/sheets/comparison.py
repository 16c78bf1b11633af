"""Comparing a workbook's results with the record's own computation.

Whatever has rewired, overtyped or deleted a formula, the cell then differs, and is named.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..core.errors import CellError
from ..core.kinds import Kind, Quantity, is_blank
from ..core.text import Text
from ..files.addresses import Address
from ..files.recalc import Recalculation
from ..files.sheet import Value, Values
from ..files.template_totals import Total
from ..files.workbook import Workbook
from ..site.inventory import Inventory
from ..site.record import Place, plain
from ..site.rows import SourceRow
from ..site.totals import Part, whole
from .format_2 import RESULTS_PREFIX, named_areas
from .reading import Reading

_TOLERANCE = 1e-9
_DIFFERS = Text(
    "{label}: the workbook has {shown}, but the inputs give {computed}",
    "{label}: в книге {shown}, а по исходным данным {computed}",
)
_NO_FORMULA = Text(
    "the workbook has {shown} in place of a result's formula",
    "вместо формулы результата в книге: {shown}",
)
_NOTHING = Text("nothing", "пусто")
_NOT_LISTED = Text(
    "the totals lack {name}, which the inputs give",
    "в итогах нет вещества «{name}», а по исходным данным оно есть",
)
_LINES = Text("The sum of the inventory, t/yr", "Сумма по инвентаризации, т/год")


class Difference(NamedTuple):
    """A cell disagrees with the record. `place` is None for a total."""

    address: Address
    place: Place | None
    text: Text


def _same(kind: Kind, shown: Value, computed: object) -> bool:
    if computed is None or is_blank(shown):
        return is_blank(shown) and not computed
    if isinstance(shown, float) and isinstance(computed, float):
        return math.isclose(shown, computed, rel_tol=_TOLERANCE, abs_tol=1e-300)
    return plain(kind, shown) == computed


def _said(value: object) -> object:
    return _NOTHING if is_blank(value) else getattr(value, "code", value)


def differs(kind: Kind, shown: Value, computed: object) -> Text:
    return _DIFFERS.format(label=kind.heading, shown=_said(shown), computed=_said(computed))


def _of_row(row: SourceRow, reading: Reading, value: Values) -> Iterator[Difference]:
    for column in row.plan.computed:
        place = row.place._replace(key=column.key)
        if address := reading.cells.get(place):
            shown, computed = value(address), row[column.key]
            if not _same(column.kind, shown, computed):
                yield Difference(address, place, differs(column.kind, shown, computed))


def _of_totals(shown: list[Total], computed: Part, anchor: Address) -> Iterator[Difference]:
    """Compares the totals, unless they have failed: the workbook then says why itself."""
    if computed.failed or any(isinstance(each.t_yr, CellError) for each in shown):
        return
    left = {each.pollutant.code or each.pollutant.name.en: each for each in computed.totals}
    names = {name: key for key, total in left.items() for name in total.pollutant.name}
    for line in shown:
        total = left.pop(line.code or names.get(line.name, ""), None)
        for n, unit, figure, own in (
            (2, "g/s", line.g_s, total and total.g_s),
            (3, "t/yr", line.t_yr, total and total.t),
        ):
            if not _same(kind := Quantity("", line.name, line.name, unit), figure, own):
                address = line.address._replace(column=line.address.column + n)
                yield Difference(address, None, differs(kind, figure, own))
    for total in left.values():
        yield Difference(anchor, None, _NOT_LISTED.format(name=total.pollutant.name))


def _of_inventory(result: Recalculation, computed: Part) -> Iterator[Difference]:
    area = result.book.area("EMIS_INVENTORY")
    if area and not computed.failed and result.book.area("routine_complete"):
        figures = [line[5] for line in result["EMIS_INVENTORY"] if not is_blank(line[5])]
        if result["routine_complete"] is True and all(type(each) is float for each in figures):
            shown, own = math.fsum(figures), math.fsum(each.t for each in computed.totals)
            if not _same(kind := Quantity("", *_LINES), shown, own):
                yield Difference(
                    area.first._replace(column=area.right), None, differs(kind, shown, own)
                )


def compare_rows(reading: Reading, inventory: Inventory, value: Values) -> list[Difference]:
    """Compares each row's results. A failed row is skipped, and is among the findings instead."""
    rows = (row for row in inventory.rows if not row.failed)
    return [difference for row in rows for difference in _of_row(row, reading, value)]


def _overtyped(book: Workbook) -> Iterator[Difference]:
    for area in filter(None, named_areas(book, RESULTS_PREFIX).values()):
        cells = book.sheets[area.sheet].cells
        for place in area.places():
            if not (place in cells and cells[place].has_formula):
                at = Address(area.sheet, *place)
                yield Difference(at, None, _NO_FORMULA.format(shown=_said(book.value(at))))


def compare(reading: Reading, inventory: Inventory, result: Recalculation) -> list[Difference]:
    """Gives the cells that differ from the inventory, then the other results with no formula."""
    found = _of_figures(reading, inventory, result)
    named = {each.address for each in found}
    return found + [each for each in _overtyped(result.book) if each.address not in named]


def _of_figures(reading: Reading, inventory: Inventory, result: Recalculation) -> list[Difference]:
    """Compares the rows and then, unless they would only repeat a row's difference, the totals."""
    if found := compare_rows(reading, inventory, result.value):
        return found
    routine = whole(inventory)
    for name, shown, computed in (
        ("EMIS_TOTALS", result.totals, routine),
        ("EMIS_ACCIDENTS", result.inventory.accidents, whole(inventory, accidents=True)),
    ):
        if area := result.book.area(name):
            found += _of_totals(shown, computed, area.first)
    return found or list(_of_inventory(result, routine))
