"""The site's values on the start sheet. Each defines `SITE_<KEY>` and `SITE_<KEY>_STATUS`."""

from collections.abc import Iterable
from typing import Any

from ...core.kinds import Quantity
from ...core.ranges import Mixture
from ...core.text import Text
from ...site.terms import SiteValue, walk
from . import style
from .book import Sheet, address
from .formulas import Writer, all_of

LABEL, UNIT, ENTRY, USED, STATUS = range(1, 6)
MOST_COMPONENTS = 15

_HEADERS = (
    Text("Quantity", "Величина"),
    Text("Symbol, unit", "Обозначение"),
    Text("Enter", "Ввод"),
    Text("Used", "Принято"),
    Text("Status", "Состояние"),
)
UNFILLED = Text("not filled in", "не заполнено")
_FAILED = Text("cannot be computed", "не рассчитано")
_UNLISTED = Text("choose from the list", "выберите из списка")
_NOT_100 = Text("must total 100", "нужна сумма 100")


def with_sources(sites: Iterable[SiteValue]) -> list[SiteValue]:
    """The values, each after those that it is computed from."""
    found: dict[SiteValue, None] = {}
    for site in sites:
        found |= dict.fromkeys([*with_sources(_sources(site)), site])
    return list(found)


def _sources(site: SiteValue) -> list[SiteValue]:
    return (
        [each for each in walk(site.computed) if isinstance(each, SiteValue)]
        if site.computed
        else []
    )


class Values:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.book = sheet.book
        self._writer = Writer(sheet.book, {}, {})
        self.rows: dict[SiteValue, range] = {}

    def write(self, row: int, sites: list[SiteValue]) -> int:
        """Returns the first row that is left free."""
        for place, text in enumerate(_HEADERS, 1):
            self.sheet.words(row, place, text, "header")
        row += 1
        for site in sites:
            if not isinstance(site.kind, Mixture):
                self._single(row, site)
                row += 1
        for site in sites:
            if isinstance(site.kind, Mixture):
                row = self._mixture(row + 1, site, site.kind)
        return row

    def enter(self, site: SiteValue, value: Any) -> None:
        kind, rows, cells = site.kind, self.rows[site], self.sheet.cells
        if not isinstance(kind, Mixture):
            cells.cell(rows[0], ENTRY).value = self.book.shown(kind, value)
            return
        shares = {kind.component.read(name): share for name, share in (value or {}).items()}
        every = kind.component.catalogue.entries
        names = list(every if len(every) <= len(rows) else shares)
        for place, row in enumerate(rows):
            name = names[place] if place < len(names) else None
            cells.cell(row, LABEL).value = self.book.shown(kind.component, name)
            cells.cell(row, UNIT).value = shares.get(name or "")

    def _status(self, row: int, place: int, site: SiteValue, formula: str, span: int = 1) -> None:
        self.sheet.put(row, place, f"={formula}", "status", span=span)
        self.book.name(f"{site.name}_STATUS", self.sheet.area(row, place), hidden=True)
        cell = address(row, place)
        self.sheet.tint(cell, f'{cell}="OK"', style.GOOD)
        self.sheet.tint(cell, f"{cell}={self.book.quote(UNFILLED)}", style.DOUBT)
        self.sheet.tint(cell, f'{cell}<>""', style.BAD)

    def _single(self, row: int, site: SiteValue) -> None:
        sheet, book, kind = self.sheet, self.book, site.kind
        self.rows[site] = range(row, row + 1)
        sheet.words(row, LABEL, kind.label, "text")
        sheet.put(
            row, UNIT, style.symbol_and_unit(kind.symbol, book.say(kind.unit_label)), "centred"
        )
        sheet.put(row, ENTRY, None, "input", style.input_format(kind))
        entry = cell = address(row, ENTRY)
        sheet.validate(entry, kind, site.hint)
        if site.computed:
            ready = all_of(["TRUE", *(f'{each.name}_STATUS="OK"' for each in _sources(site))])
            computed = f'IF({ready},{self._writer.value(site.computed, kind)},"")'
            formula = f'=IF({entry}<>"",{entry},{computed})'
            sheet.put(row, USED, formula, "result", style.worked_format(kind))
            cell = address(row, USED)
        else:
            sheet.put(row, USED, None, "text")
        book.name(site.name, sheet.area(row, USED if site.computed else ENTRY))
        verdict = '"OK"'
        if wrong := self._writer.is_wrong(cell, kind):
            expected = kind.limits if isinstance(kind, Quantity) else _UNLISTED
            verdict = f'IF({wrong},{book.quote(expected)},"OK")'
        filled = f'IF({cell}="",{book.quote(UNFILLED)},{verdict})'
        self._status(row, STATUS, site, f"IF(ISERROR({cell}),{book.quote(_FAILED)},{filled})")

    def _mixture(self, top: int, site: SiteValue, kind: Mixture) -> int:
        sheet, book = self.sheet, self.book
        count = min(len(kind.component.catalogue.entries), MOST_COMPONENTS)
        self.rows[site] = rows = range(top + 1, top + 1 + count)
        sheet.words(top, LABEL, kind.label, "header")
        unit = style.symbol_and_unit(kind.share.symbol, book.say(kind.share.unit_label))
        sheet.put(top, UNIT, unit, "unit")
        for row in rows:
            sheet.put(row, LABEL, None, "input", "@")
            sheet.put(row, UNIT, None, "input")
        sheet.validate(address(rows[0], LABEL, rows[-1], LABEL), kind.component)
        shares = address(rows[0], UNIT, rows[-1], UNIT)
        sheet.validate(shares, kind.share, site.hint)
        book.name(site.name, sheet.area(rows[0], LABEL, rows[-1], UNIT))
        sheet.put(rows.stop, LABEL, Text("In all", "Сумма"), "total")
        sheet.put(rows.stop, UNIT, f"=SUM({shares})", "total", "0.0##")
        total = address(rows.stop, UNIT)
        whole = f"OR(ABS({total}-100)<=1.000000001,ABS({total}-1)<=0.010000001)"
        verdict = f'IF(IFERROR({whole},FALSE),"OK",{book.quote(_NOT_100)})'
        formula = f"IF(COUNTA({shares})=0,{book.quote(UNFILLED)},{verdict})"
        self._status(rows.stop, ENTRY, site, formula, span=2)
        return rows.stop + 1
