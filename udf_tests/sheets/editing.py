"""Editing a template as an engineer would, and reading what it then shows.

    book = Editing("flare")
    book.change(FLARES, 0, hours=100)
    book.add(FLARES, row("0009", "New", "Новый", method="r-51", ...))
    book.site(DENSITY, 0.7)
    result = book.recalculate()
    result.totals["0337"] == approx((g_s, t_yr));  result.value(FLARES, 0, "CO_g_s")

`Editing(kind, empty=True)` starts from no rows; `sample(kind)` is the untouched result.
"""

import gc
from functools import cache

from openpyxl.formula.translate import Translator

from xlemissions.files.recalc import Recalculation
from xlemissions.files.workbook import Workbook
from xlemissions.sheets.layout.source import FIRST
from xlemissions.sheets.layout.template import Template
from xlemissions.sheets.saving import to_bytes
from xlemissions.site.facilities import facility


class Editing:
    def __init__(self, kind, lang="en", *, empty=False, portable=False):
        self.facility = facility(kind) if isinstance(kind, str) else kind
        self.template = Template(self.facility, lang, empty=empty, portable=portable)
        self.workbook = self.template.book.workbook
        self._filled = {s: 0 if empty else len(rows) for s, rows in self.facility.sheets.items()}

    def change(self, source, index, /, **values):
        """Type into a row, counted from 0; None clears a cell."""
        self.template.sheets[source].enter(index, values)

    def add(self, source, values):
        """Fill the first spare row, and return its index."""
        self.change(source, self._filled[source], **values)
        self._filled[source] += 1
        return self._filled[source] - 1

    def site(self, site, value):
        self.template.start.values.enter(site, value)

    def country(self, label):
        self.template.start.cells[self.template.start.country.replace("$", "")] = label

    def cell(self, source, index, key):
        sheet = self.template.sheets[source]
        return sheet.cells.cell(FIRST + index, sheet.place[key])

    def copy_row(self, source, index, to):
        """Paste a whole row over another."""
        for key in self.template.sheets[source].place:
            cell, target = self.cell(source, index, key), self.cell(source, to, key)
            target.value = cell.value
            if cell.data_type == "f":
                formula = Translator(cell.value, cell.coordinate)
                target.value = formula.translate_formula(target.coordinate)

    def recalculate(self):
        return Result(self, Recalculation(Workbook.from_bytes(to_bytes(self.workbook))))


class Result:
    """`totals` and `accidents` map a pollutant's code to (g/s, t/yr)."""

    def __init__(self, editing, recalculation):
        self.editing = editing
        self.recalculation = recalculation
        self.totals = {each.code: (each.g_s, each.t_yr) for each in recalculation.totals}
        accidents = recalculation.inventory.accidents
        self.accidents = {each.code: (each.g_s, each.t_yr) for each in accidents}
        self.alarm = recalculation["routine_alarm"]

    def value(self, source, index, key):
        cell = self.editing.cell(source, index, key)
        return self.recalculation[f"'{cell.parent.title}'!{cell.coordinate}"]

    def status(self, source, index):
        return self.value(source, index, "_status")

    def lines(self, prefix, *keys):
        """The used lines of `routine` (the inventory), `routine_total`, `stack` or `accident`."""
        columns = ([cell for (cell,) in self.recalculation[f"{prefix}_{key}"]] for key in keys)
        return [line for line in zip(*columns, strict=True) if line[0] not in ("", None)]


def sample(kind, lang="en", *, empty=False):
    return _sample(kind, lang, empty)


@cache
def _sample(kind, lang, empty):
    result = Editing(kind, lang, empty=empty).recalculate()
    gc.freeze()  # it is kept to the end, and searching its cells for cycles slows every later test
    return result
