"""Reading a site back from a workbook of template format 2, through its defined names."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count, takewhile

from ..core.kinds import Kind, Words, is_blank
from ..core.text import Text
from ..files.addresses import Address, Area
from ..files.output import FileProblem
from ..files.sheet import Values
from ..files.template_totals import read_language
from ..files.workbook import Workbook
from ..site.columns import Column
from ..site.plan import plan_of
from ..site.record import MOST_ROWS, Composition, Entry, Gas, Place, Row, Site, label_key, plain
from ..site.sources import all_sources, values_of
from ..site.tables import TABLES, YEAR
from ..site.terms import GasValue, SiteValue
from ..site.values import COUNTRY, GAS
from .format_2 import (
    CLOSING_OPENS,
    FACTS,
    FIRST,
    KEYS,
    TABLE_PREFIX,
    gas_name,
    named_areas,
    value_name,
)

_TOO_MANY = Text(
    "has more than {most} rows of sources", "в книге более {most} строк источников"
).format(most=MOST_ROWS)
_NO_KEYS = Text(
    "the hidden first row of the sheet “{sheet}” is deleted, so its columns cannot be told apart",
    "на листе «{sheet}» удалена скрытая первая строка, и его столбцы не распознать",
)
_UNKNOWN = Text(
    "has a sheet of the kind “{key}”, which this xlemissions does not know; upgrade xlemissions",
    "в книге есть лист вида «{key}», неизвестного этой версии; обновите xlemissions",
)
_SAME_GAS = Text("two gases are named “{name}”", "два газа названы одинаково: «{name}»")


@dataclass
class Reading:
    """`cells` gives the cell of each entry and result; a row's own place gives its first cell.

    `lost` are the keys of the kinds and tables whose sheets have been deleted. `blocks` are
    the ranges that hold compositions.
    """

    site: Site
    cells: dict[Place, Address] = field(default_factory=dict)
    lost: list[str] = field(default_factory=list)
    blocks: list[Area] = field(default_factory=list)


def check_size(book: Workbook, site: Site) -> None:
    if sum(map(len, site.sources.values())) > MOST_ROWS:
        raise FileProblem(book.path, _TOO_MANY)


class _Reader:
    def __init__(self, book: Workbook, value: Values) -> None:
        self.book, self.value = book, value
        self.reading = Reading(Site(lang=read_language(book, value)))
        self._facts()
        self._tables()
        values = [each for each in values_of().values() if not each.derived and each is not GAS]
        of_gas = [each for each in values if isinstance(each, GasValue)]
        self.reading.site.values = self._values(
            "values", 0, {each: value_name(each.key) for each in values if each not in of_gas}
        )
        self._gases(of_gas)

    def _named(self, name: str, kind: Kind, place: Place) -> Entry:
        if not (area := self.book.area(name)):
            return None
        self.reading.cells[place] = area.first
        return plain(kind, self.value(area.first))

    def _facts(self) -> None:
        kinds = {"year": YEAR, "country": COUNTRY.kind}
        for key, name in FACTS.items():
            entry = self._named(name, kinds.get(key, Words("", "", "")), Place("values", 0, key))
            if entry is not None:
                setattr(
                    self.reading.site,
                    key,
                    entry if key in kinds else str(getattr(entry, "code", entry)),
                )

    def _values(self, part: str, position: int, names: dict[SiteValue, str]) -> Row:
        read = (
            (v.key, self._named(n, v.kind, Place(part, position, v.key))) for v, n in names.items()
        )
        return {key: entry for key, entry in read if entry is not None}

    def _gases(self, values: list[GasValue]) -> None:
        """An empty block is no gas, unless it is the first and others follow."""
        site, found = self.reading.site, list[tuple[str, Gas]]()
        for number in takewhile(lambda n: self.book.name(gas_name(n)), count(1)):
            place = Place("gases", len(found), "name")
            name = str(self._named(gas_name(number, "name"), Words("", "", ""), place) or "")
            own = self._values("gases", len(found), {v: gas_name(number, v.key) for v in values})
            block = self.book.area(gas_name(number))
            gas = Gas(self._composition(block) if block else {}, own)
            if name or gas != Gas() or number == 1:
                if block:
                    self.reading.cells[place._replace(key=GAS.key)] = block.first
                    self.reading.blocks.append(block)
                found.append((name or ("" if number == 1 else str(number)), gas))
        for name, gas in found if found != [("", Gas())] else ():
            if label_key(name) in map(label_key, site.gases):
                raise FileProblem(self.book.path, _SAME_GAS.format(name=name))
            site.gases[name] = gas

    def _composition(self, block: Area) -> Composition:
        """Plain pairs of a name and a share become a mapping; anything else stays as pasted."""
        rows = [
            [self.value(Address(block.sheet, row, n)) for n in range(block.left, block.right + 1)]
            for row in range(block.top, block.bottom + 1)
        ]
        while rows and all(map(is_blank, rows[-1])):
            rows.pop()
        is_plain = all(
            isinstance(r[0], str) and not is_blank(r[1]) and all(map(is_blank, r[2:])) for r in rows
        )
        pairs = {str(row[0]): row[1] for row in rows}
        return pairs if is_plain and len(pairs) == len(rows) else rows

    def _tables(self) -> None:
        site, tabs = self.reading.site, list(self.book.sheets)
        areas = named_areas(self.book, TABLE_PREFIX)
        self.reading.lost = [key for key, area in areas.items() if not area]
        present = ((key, area) for key, area in areas.items() if area)
        for key, area in sorted(present, key=lambda item: tabs.index(item[1].sheet)):
            if key in TABLES:
                if rows := list(self._rows(key, area, TABLES[key].entries)):
                    site.tables[key] = rows
            elif key in all_sources():
                site.sources[key] = list(self._rows(key, area, plan_of(all_sources()[key]).entries))
            else:
                raise FileProblem(self.book.path, _UNKNOWN.format(key=key))
        check_size(self.book, site)

    def _rows(self, part: str, area: Area, entries: dict[str, Column]) -> Iterator[Row]:
        """Rows pasted over or below the closing line are read too, so `rebuild` rescues them."""
        sheet = self.book.sheets[area.sheet]
        places = {sheet.value(area.top, n): n for n in range(area.left, area.right + 1)}
        if "status" not in places:
            raise FileProblem(self.book.path, _NO_KEYS.format(sheet=area.sheet))
        columns = {key: column for key, column in entries.items() if column.key in places}
        shown = [key for key in places if isinstance(key, str) and not key.startswith("_")]
        position = 0
        for row in sorted(n for n in sheet.rows if n >= area.top + FIRST - KEYS):
            read = (
                (key, plain(column.kind, self.value(Address(area.sheet, row, places[column.key]))))
                for key, column in columns.items()
            )
            found: Row = {
                key: entry
                for key, entry in read
                if entry is not None and not str(entry).startswith(CLOSING_OPENS)
            }
            if found:
                for key in shown:
                    self.reading.cells[Place(part, position, key)] = Address(
                        area.sheet, row, places[key]
                    )
                self.reading.cells[Place(part, position)] = Address(area.sheet, row, area.left)
                position += 1
                yield found


def read(book: Workbook, value: Values) -> Reading:
    """Reads the site. `value` gives a cell's value, so that an input may be a formula."""
    return _Reader(book, value).reading
