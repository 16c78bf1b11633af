"""Reading a site from a workbook of template format 1."""

import re
from dataclasses import dataclass, field

from ...core.kinds import is_blank
from ...core.resources import read_csv
from ...core.text import Text
from ...files.addresses import Address
from ...files.sheet import Values
from ...files.template_totals import read_language, setting
from ...files.workbook import Workbook
from ...site.plan import plan_of
from ...site.record import Composition, Entry, Gas, Place, Row, Site, plain
from ...site.sources import all_sources, values_of
from ...site.terms import GasValue
from ...site.values import COUNTRY, GAS
from ..reading import Reading, check_size
from . import assumptions
from .layout import OldSheet, chosen, columns, find_sheet, has_kind, is_closing_line
from .pollutants import read_pollutants

_ENTERED_OR_COMPUTED = re.compile(r'IF\((\$?[A-Z]+\$?\d+)<>"",\1,')
"""The formula of a site value that is computed unless it is entered."""


@dataclass
class OldReading(Reading):
    """`cells` has only entries. `settings` tells what was made explicit, and `left` what the
    record cannot hold.
    """

    sheets: dict[str, OldSheet] = field(default_factory=dict)
    settings: list[Text] = field(default_factory=list)
    left: list[Text] = field(default_factory=list)


def read(book: Workbook, value: Values) -> OldReading:
    """Reads the site. `value` gives a cell's value, so that an input may be a formula."""
    site = Site(name=setting(book, "EMIS_SITE", value), lang=read_language(book, value))
    reading = OldReading(site)
    for key, name in (("name", "EMIS_SITE"), ("country", "EMIS_COUNTRY")):
        if area := book.area(name):
            reading.cells[Place("values", 0, key)] = area.first
    country = chosen("country", setting(book, "EMIS_COUNTRY", value))
    site.country = plain(COUNTRY.kind, country) or site.country
    _read_values(reading, book, value)
    found = {key: find_sheet(book, key) for key in columns() if has_kind(book, key)}
    reading.lost = [key for key, sheet in found.items() if not sheet]
    for sheet in sorted(filter(None, found.values()), key=lambda s: book.tabs.index(s.name)):
        reading.sheets[sheet.key] = sheet
        site.sources[sheet.key] = _read_rows(reading, sheet, value)
    check_size(book, site)
    rows, reading.left = read_pollutants(book, value, str(site.country))
    site.tables = {"pollutants": rows} if rows else {}
    reading.settings = assumptions.make_explicit(site, reading.sheets)
    for place, text in assumptions.drop_ignored(site):
        reading.left.append(
            Text("{at}: {text}", "{at}: {text}").format(at=str(reading.cells[place]), text=text)
        )
    return reading


def _entry_cell(book: Workbook, key: str) -> Address | None:
    """The name of a computed value points at the result, whose formula points at the entry."""
    if not (area := book.area(f"SITE_{key.upper()}")):
        return None
    cell = book.cell(area.first)
    match = _ENTERED_OR_COMPUTED.match((cell and cell.formula) or "")
    return ((match and book.area(match[1], area.first)) or area).first


def _read_values(reading: Reading, book: Workbook, value: Values) -> None:
    site, gas, declared = reading.site, Gas(), values_of()
    for old in read_csv("format-1/values"):
        if at := _entry_cell(book, key := old["key"]):
            is_of_gas = isinstance(declared[key], GasValue)
            reading.cells[Place("gases" if is_of_gas else "values", 0, key)] = at
            if (entry := plain(declared[key].kind, chosen(old["choices"], value(at)))) is not None:
                (gas if is_of_gas else site).values[key] = entry
            elif old["default"]:
                site.values[key] = declared[key].kind.read(old["default"])
    if block := book.area("SITE_COMPOSITION"):
        reading.cells[Place("gases", 0, GAS.key)] = block.first
        reading.blocks.append(block)
        lines = [
            [value(Address(block.sheet, row, column)) for column in (block.left, block.right)]
            for row in range(block.top, block.bottom + 1)
        ]
        gas.composition = _composition([line for line in lines if not is_blank(line[1])])
    site.gases = {"": gas} if gas != Gas() else {}


def _composition(lines: list[list[Entry]]) -> Composition:
    shares = {name: share for name, share in lines if isinstance(name, str)}
    return shares if len(shares) == len(lines) else lines


def _read_rows(reading: Reading, sheet: OldSheet, value: Values) -> list[Row]:
    """Rows without formulas, even under the closing line, are read too, and so are rescued."""
    entries = plan_of(all_sources()[sheet.key]).entries
    inputs = {
        old.key.removesuffix("_own"): old
        for old in columns()[sheet.key].values()
        if old.role == "input" and old.key in sheet.places
    }
    rows: list[Row] = []
    for number in sheet.rows:
        cells = {key: sheet.at(number, old.key) for key, old in inputs.items()}
        read = (
            (key, plain(entries[key].kind, chosen(inputs[key].choices, value(at))))
            for key, at in cells.items()
        )
        row: Row = {key: x for key, x in read if x is not None and not is_closing_line(x)}
        if row:
            place = Place(sheet.key, len(rows))
            reading.cells[place] = Address(sheet.name, number, sheet.places.get("number", 1))
            reading.cells |= {place._replace(key=entries[k].key): at for k, at in cells.items()}
            rows.append(row)
    return rows
