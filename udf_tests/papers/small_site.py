"""A small site of given figures, whose forms and fee can be worked on paper, and their reading."""

import io
from itertools import takewhile

import openpyxl

from xlemissions.papers.forms import forms
from xlemissions.site.inventory import Inventory
from xlemissions.site.record import Site


def given(number, pollutant, tonnes, name="Source", **more):
    row = {"number": number, "name": name, "pollutant": pollutant}
    return row | {"rate_g_s": tonnes / 10, "annual_t": tonnes} | more


def small_site(year=2026, **values):
    stack = {"stack_height": 20, "stack_diameter": 1, "stack_velocity": 10, "x_m": 5, "y_m": -7}
    boiler = {"name": "Boiler", "shop": "Utilities", "hours": 8760} | stack
    rows = [
        given("0001", "0301", 10, **boiler),
        given("0001", "0304", 2, **boiler),
        given("0001", "0337", 4, **boiler),
        given("0002", "0410", 20),
        given("0002", "0415", 1.0004),
        given("0002", "0402", 0.5004),
        given("0040", "2902", 2, "Grinder"),
        given("6001", "0410", 5),
        given("6001", "1023", 0.25),
        given("6001", "0333", 0.0026),
    ]
    cleaner = {"number": "0040", "pollutant": "2902", "efficiency_pct": 85, "utilised_pct": 50}
    permit = [
        {"number": "0001", "pollutant": "0301", "allowed_t": 6, "temporary_t": 9},
        {"number": "0001", "pollutant": "0304", "allowed_t": 2},
        {"number": "0001", "pollutant": "0337", "allowed_t": 5},
        {"number": "0002", "pollutant": "0410", "allowed_t": 15},
    ]
    tables = {"cleaning": [cleaner | {"name": "Cyclone"}], "permit": permit}
    values = {"counted_as_fuel": "0001"} | values
    return Site("North", year=year, values=values, sources={"given": rows}, tables=tables)


def site_of(*rows, year=2026, **tables):
    return Site("North", year=year, sources={"given": list(rows)}, tables=tables)


class Printed:
    """A site's forms, by the values saved in them. A sheet is found by the start of its name."""

    def __init__(self, site, lang="en"):
        self.inventory = Inventory(site)
        self.content, remarks = forms(self.inventory, lang)
        self.remarks = " ".join(each.en for each in remarks)
        self.book = openpyxl.load_workbook(io.BytesIO(self.content), data_only=True)

    def sheet(self, start):
        return next(each for each in self.book if each.title.startswith(start))

    def rows(self, start, first=None):
        """The filled cells of each row, or of each that starts with `first`."""
        rows = ([each for each in row if each is not None] for row in self.sheet(start).values)
        return [row for row in rows if row and (first is None or str(row[0]).startswith(first))]

    def row(self, start, first):
        return self.rows(start, first)[0]

    def table(self, start):
        """The rows under the columns' numbers, as dictionaries by those, down to the totals."""
        rows = list(self.sheet(start).values)
        top = next(n for n, row in enumerate(rows) if row[:2] == ("1", "2")) + 1
        body = takewhile(lambda row: any(row[1:]) and "Total" not in str(row[0]), rows[top:])
        return [dict(enumerate(row, 1)) for row in body]

    def text(self, start):
        return " ".join(str(each) for row in self.rows(start) for each in row)
