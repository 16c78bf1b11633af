"""Editing a preset's record as an engineer would, and reading its inventory.

    site = Editing("flare")
    site.change(FLARES, 0, hours=100)
    site.add(FLARES, row("0009", "New", "Новый", method="r-51", ...))
    site.site(DENSITY, 0.7)
    result = site.recalculate()
    result.totals["0337"] == approx((g_s, t_yr));  result.value(FLARES, 0, "CO_g_s")

`Editing(kind, empty=True)` starts from no rows; `sample(kind)` is the untouched result.
"""

from functools import cache

from xlemissions.core.text import Text
from xlemissions.site.facilities import facility
from xlemissions.site.inventory import Inventory
from xlemissions.site.record import Gas
from xlemissions.site.terms import GasValue
from xlemissions.site.totals import whole
from xlemissions.site.values import GAS


class Editing:
    def __init__(self, kind, lang="en", *, empty=False):
        self.facility = facility(kind) if isinstance(kind, str) else kind
        self.lang = lang
        self.record = self.facility.site(lang, empty=empty)

    def _enter(self, entries, values):
        for key, value in values.items():
            entries.pop(key, None)
            if value is not None:
                said = value.say(self.lang) if isinstance(value, Text) else value
                entries[key] = float(said) if type(said) is int else said

    def change(self, source, index, /, **values):
        """Type into a row, counted from 0; None clears a cell."""
        self._enter(self.record.sources[source.key][index], values)

    def add(self, source, values):
        """Add a row, and return its index."""
        rows = self.record.sources.setdefault(source.key, [])
        rows.append({})
        self._enter(rows[-1], values)
        return len(rows) - 1

    def site(self, site_value, value):
        """Enter a value of the site, or of its first gas."""
        if not isinstance(site_value, GasValue):
            self._enter(self.record.values, {site_value.key: value})
            return
        self.record.gases = self.record.gases or {"gas": Gas()}
        gas = next(iter(self.record.gases.values()))
        if site_value is GAS:
            gas.composition = dict(value or {})
        else:
            self._enter(gas.values, {site_value.key: value})

    def country(self, label):
        self.record.country = label

    def recalculate(self):
        return Result(Inventory(self.record))


class Result:
    """`totals` and `accidents` map a pollutant's code to (g/s, t/yr); NaN means a failure."""

    def __init__(self, inventory):
        self.inventory = inventory
        self.totals, self.accidents = (
            {each.pollutant.code: (each.g_s, each.t) for each in part.totals}
            for part in (whole(inventory), whole(inventory, accidents=True))
        )
        self.failed = whole(inventory).failed

    def row(self, source, index):
        return next(each for each in self.inventory.rows if each.place[:2] == (source.key, index))

    def value(self, source, index, key):
        """A column's value: None if it is blank, and a `CellError` if it has failed."""
        row = self.row(source, index)
        return row.errors.get(key) or row[key]

    def status(self, source, index):
        """The row's first fault, or else doubt, or else "OK"."""
        findings = self.row(source, index).findings
        said = (each for level in ("fault", "doubt") for each in findings if each.level == level)
        return next((each.text.en for each in said), "OK")

    def notes(self, source, index):
        return [each.text.en for each in self.row(source, index).findings if each.level == "note"]


@cache
def sample(kind, lang="en", *, empty=False):
    return Editing(kind, lang, empty=empty).recalculate()
