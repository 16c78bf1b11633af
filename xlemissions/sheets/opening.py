"""Opening a site from any of its files: a workbook of either edition and any format, or a .json."""

from dataclasses import dataclass, field
from functools import cached_property
from os import PathLike
from pathlib import Path

from ..core.notes import level_of
from ..core.text import Text
from ..files.addresses import Address
from ..files.diagnosis import Remark
from ..files.output import FileProblem
from ..files.package import read_file
from ..files.recalc import Recalculation, recalculate
from ..files.template_totals import is_site, setting, template_format
from ..site.inventory import Inventory
from ..site.json_file import BadJson, from_json, path_of
from ..site.record import Finding, Place, Site
from ..site.sources import all_sources
from ..site.tables import TABLES
from . import format_1
from .comparison import Difference, compare
from .format_2 import KEYS, TABLE_PREFIX, named_areas
from .reading import Reading, read

_NOT_A_SITE = Text(
    "is not a site's workbook; start one with “Emissions > New site” or “xlemissions new”",
    "это не книга объекта; создайте ее: «Выбросы > Новый объект» или «xlemissions new»",
)
_LOST = Text(
    "The sheet “{title}” is deleted, and whatever it held is not counted",
    "Лист «{title}» удален, и его данные не учтены",
)
_CORRECTED = Text(
    "This format 1 workbook has a fault that is corrected since; upgrade it with "
    "“Emissions > Upgrade” or “xlemissions rebuild”. {cause}",
    "В этой книге формата 1 есть ошибка, позднее исправленная; обновите ее: "
    "«Выбросы > Обновить книгу» или «xlemissions rebuild». {cause}",
)
_ROW = Text("{title}, row {n}", "{title}, строка {n}")
_TITLES = {"values": Text("Site", "Объект"), "gases": Text("Gas", "Газ")}


def _title(part: str) -> Text:
    declared = TABLES.get(part) or all_sources().get(part)
    return declared.title if declared else _TITLES.get(part, Text(part, part))


@dataclass
class Opened:
    """An opened site has a template's `format`, or 0 and no `recalculation` for a .json."""

    reading: Reading
    format: int = 0
    recalculation: Recalculation | None = field(default=None, repr=False)

    @property
    def site(self) -> Site:
        return self.reading.site

    @cached_property
    def inventory(self) -> Inventory:
        """Gives the record's own computation, which does not rest on the workbook's formulas."""
        return Inventory(self.site)

    @cached_property
    def audit(self) -> format_1.Audit | None:
        """Gives the audit of a format 1 workbook, or None for any other file."""
        if not (self.recalculation and isinstance(self.reading, format_1.OldReading)):
            return None
        return format_1.Audit(self.reading, self.inventory, self.recalculation)

    @cached_property
    def differences(self) -> list[Difference]:
        """Gives the cells of the workbook that differ from the inventory."""
        if not self.recalculation:
            return []
        if self.audit:
            return self.audit.differences
        return compare(self.reading, self.inventory, self.recalculation)

    @property
    def lost(self) -> list[Finding]:
        """Gives the sheets that have been deleted."""
        keys = self.reading.lost
        return [Finding("doubt", Place(key), _LOST.format(title=_title(key))) for key in keys]

    @property
    def findings(self) -> list[Finding]:
        corrected = (
            Finding("doubt", row.place, _CORRECTED.format(cause=cause))
            for cause, row in (self.audit.corrections.items() if self.audit else ())
        )
        return [*self.lost, *corrected, *self.inventory.findings]

    @property
    def cell_doubts(self) -> list[Remark]:
        """Gives the doubts that only the workbook shows, such as a date for a number."""
        if not self.recalculation or self.format == 1:
            return []
        known = {each.text.en for each in self.inventory.findings}
        doubts = (each for each in self.recalculation.warnings if level_of(each.text) == "doubt")
        return [
            each
            for each in doubts
            if each.text.en.partition(": ")[2] not in known and not self._is_hidden(each.address)
        ]

    def _is_hidden(self, cell: Address) -> bool:
        """Tells whether a cell is in an entry sheet's hidden column, which only repeats a call."""
        assert self.recalculation
        return str(self.recalculation.book.value(cell._replace(row=KEYS))).startswith("_")

    @property
    def own_sheets(self) -> list[str]:
        """These sheets call our functions, and are no part of a template of format 2."""
        if not (result := self.recalculation) or self.format == 1:
            return []
        template = {cell.sheet for cell in self.reading.cells.values()}
        template |= {area.sheet for area in named_areas(result.book, TABLE_PREFIX).values() if area}
        calling = dict.fromkeys(call.address.sheet for call in result.calls)
        return [sheet for sheet in calling if sheet not in template]

    @property
    def alarm(self) -> str:
        """Gives what the workbook's start sheet says is wrong, in its own language."""
        if not (result := self.recalculation):
            return ""
        names = ("routine_alarm", "accident_alarm") if self.format == 1 else ("EMIS_ALARM",)
        return next(filter(None, (setting(result.book, n, result.value) for n in names)), "")

    @property
    def ok(self) -> bool:
        """Tells whether neither the record nor the workbook has a fault, and the two agree."""
        has_fault = any(each.level == "fault" for each in self.inventory.findings)
        return not (has_fault or self.differences or self.alarm)

    def cell(self, place: Place) -> Address | None:
        cells = self.reading.cells
        return cells.get(place) or cells.get(place._replace(key=""))

    def where(self, place: Place) -> Text:
        """Names a place by its cell or its path in the .json, or else by its table and row."""
        if not self.recalculation:
            return Text(*[path_of(self.site, place)] * 2)
        if cell := self.cell(place):
            return Text(str(cell), str(cell))
        if place.part == "values" or place.part in self.reading.lost:
            return _title(place.part)
        return _ROW.format(title=_title(place.part), n=place.position + 1)


def opened(result: Recalculation) -> Opened:
    """Reads the site of a workbook that is already recalculated."""
    if not is_site(result.book):
        raise FileProblem(result.book.path, _NOT_A_SITE)
    version = template_format(result.book)
    reading = (format_1.read if version == 1 else read)(result.book, result.value)
    return Opened(reading, version, result)


def is_json(path: str | PathLike[str]) -> bool:
    return Path(path).suffix.lower() == ".json"


def open_site(path: str | PathLike[str]) -> Opened:
    """Opens a workbook or a .json. One that is no site raises `FileProblem`, a `ValueError`."""
    if not is_json(path):
        return opened(recalculate(Path(path)))
    try:
        return Opened(Reading(from_json(read_file(Path(path)))))
    except BadJson as error:
        raise FileProblem(Path(path), error.text) from None


def read_site(path: str | PathLike[str]) -> Site:
    """Reads the record of a site from its workbook or its .json."""
    return open_site(path).site
