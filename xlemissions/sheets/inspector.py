"""The copy of a site's workbook for an inspector: the portable export, without the spare rows.

Exported, each spare row would cost hundreds of formulas that nobody reads.
"""

import re

from ..core.kinds import is_blank
from ..core.text import Lang
from ..files.addresses import Area, Place
from ..files.patch import patch_sheet
from ..files.portable import Export, export
from ..files.sheet import Sheet
from ..files.workbook import Workbook
from .format_2 import FIRST, KEYS, TABLE_PREFIX

_ROW = re.compile(rb"<((?:[\w.-]+:)?row)\b[^>]*?(?:/>|>.*?</\1>)", re.DOTALL)


def _spare_rows(sheet: Sheet, area: Area) -> list[int]:
    """Gives the rows with nothing in their inputs. A sheet keeps one row, even an empty one."""
    rows = [row for row in range(area.top + FIRST - KEYS, area.bottom) if row in sheet.rows]
    entered = {
        row for (row, column), cell in sheet.cells.items()
        if not is_blank(cell.value) if not cell.has_formula or column == area.left
    }  # fmt: skip
    spare = [row for row in rows if row not in entered]
    return spare[len(spare) == len(rows) :]


def _without_rows(sheet: Sheet, rows: list[int]) -> bytes:
    """Empties and hides the rows. An entry there later fails the totals, as in any bare row."""
    pieces, done = list[bytes](), 0
    for row in rows:
        found = _ROW.match(sheet.xml, sheet.rows[row])
        assert found
        pieces += (sheet.xml[done : found.start()], b'<%b r="%d" hidden="1"/>' % (found[1], row))
        done = found.end()
    return b"".join([*pieces, sheet.xml[done:]])


def without_spare_rows(book: Workbook) -> Workbook:
    """Any workbook but a site's add-in edition of format 2 is given back as it is."""
    names = (each.name for each in book.names if each.name.upper().startswith(TABLE_PREFIX))
    areas = [area for name in names if (area := book.area(name))]
    if not areas or any(f"_{area.sheet}" in book.sheets for area in areas):
        return book
    spare = {area.sheet: _spare_rows(book.sheets[area.sheet], area) for area in areas}
    unshared = {}
    for name, rows in spare.items():
        sheet, gone = book.sheets[name], set(rows)
        first: dict[str | None, tuple[Place, str]] = {}
        for place, cell in sheet.cells.items():
            if cell.shared not in first:
                first[cell.shared] = place, cell.formula or ""
        if held := {at: text for group, (at, text) in first.items() if group and at[0] in gone}:
            unshared[sheet.part] = patch_sheet(sheet, formulas=held)
    if unshared:  # a formula that others share must not go with its row
        book = Workbook.from_bytes(book.package.patched(unshared), book.path)
    sheets = ((book.sheets[name], rows) for name, rows in spare.items())
    parts = {sheet.part: _without_rows(sheet, rows) for sheet, rows in sheets}
    return Workbook.from_bytes(book.package.patched(parts), book.path)


def inspectors_copy(book: Workbook, lang: Lang | None = None, fallback: Lang = "en") -> Export:
    """Exports any workbook, as `files.portable.export` does."""
    return export(without_spare_rows(book), lang, fallback)
