"""Telling the sheets, names and cells that a user has added from those of the template."""

import re
from collections import Counter
from functools import cached_property

from ...files.addresses import LAST_COLUMN, parse_area
from ...files.portable.added_sheets import is_added
from ...files.sheet import Cell, Sheet
from ...files.workbook import Name, Workbook

PUBLIC_NAME = re.compile(r"(?:EMIS|SITE)_[A-Z0-9_]+|GAS_\d+(?:_[A-Z0-9_]+)?")
"""The names by which a user's formulas may read a template of any format."""

_INNER_NAME = re.compile(r"[a-z]\w*_\w+|messages", re.ASCII)
"""The template's other names are hidden, but LibreOffice saves them as visible."""
_COLUMNS = re.compile(rb"<(?:[\w.-]+:)?col\s[^>]*>")
_LEAST_NAMES = 3


class Ownership:
    """`ours` and `own` are the titles of the template's sheets and of the user's."""

    def __init__(self, book: Workbook) -> None:
        self.book = book
        root = book.package.xml(book.part)
        tabs = zip(book.tabs, root.iterfind("{*}sheets/{*}sheet"), strict=True)
        self.hidden = {name for name, tab in tabs if tab.get("state", "visible") != "visible"}
        defined = zip(book.names, root.iterfind("{*}definedNames/{*}*"), strict=True)
        self._hidden_names = {name for name, tag in defined if tag.get("hidden") in ("1", "true")}
        areas = (parse_area(name.formula) for name in book.names if name.sheet is None)
        self._named = Counter(area.sheet for area in areas if area)
        self.exported = {name for name, sheet in book.sheets.items() if is_added(sheet)}
        self.ours = {name for name, sheet in book.sheets.items() if self._is_ours(sheet)}
        self.ours |= self.exported
        self.own = [name for name in book.sheets if name not in self.ours]

    def _is_ours(self, sheet: Sheet) -> bool:
        """Tells whether a sheet is the template's.

        A user's copy has its look, but not its names.
        """
        lists = self.book.area("list_1")
        if sheet.name in self.hidden and lists and lists.sheet == sheet.name:
            return True
        is_helper = sheet.name in self.hidden and sheet.name.startswith("_")
        if self._named[sheet.name] < _LEAST_NAMES:
            return is_helper and _is_call_sheet(sheet)
        return is_helper or any(self.look(sheet, cell) == "header" for cell in sheet.cells.values())

    @cached_property
    def _looks(self) -> list[str]:
        parts = [part for kind, part in self.book.relationships.values() if kind == "styles"]
        if not parts:
            return []
        root = self.book.package.xml(parts[0])
        names = {s.get("xfId"): s.get("name", "") for s in root.iterfind("{*}cellStyles/{*}*")}
        styles = (names.get(xf.get("xfId", "0"), "") for xf in root.iterfind("{*}cellXfs/{*}*"))
        return [name[5:] if name.startswith("Emis ") else "" for name in styles]

    def look(self, sheet: Sheet, cell: Cell) -> str:
        """Gives the template's style that a cell has, such as `input`, or "" if it has none."""
        number = sheet.style_number(cell)
        return self._looks[number] if number is not None and number < len(self._looks) else ""

    def is_own_name(self, name: Name) -> bool:
        if name in self._hidden_names or name.name.startswith(("_xl", "Excel_BuiltIn_")):
            return False
        if not (PUBLIC_NAME.fullmatch(name.name) or _INNER_NAME.fullmatch(name.name)):
            return True
        area = parse_area(name.formula)
        return area.sheet not in self.ours if area else "#REF!" not in name.formula


def _is_call_sheet(sheet: Sheet) -> bool:
    """Tells the portable edition's hidden sheet of calls, in either format, by its row of keys."""
    top = min(sheet.rows, default=0)
    keys = {str(cell.value).lstrip("_") for (row, _), cell in sheet.cells.items() if row == top}
    return {"number", "name", "group", "used"} <= keys


def hidden_columns(sheet: Sheet) -> set[int]:
    found: set[int] = set()
    for tag in _COLUMNS.findall(sheet.xml):
        details = dict(re.findall(rb"""(\w+)=["'](\w+)["']""", tag))
        if details.get(b"hidden") in (b"1", b"true"):
            found |= {
                *range(
                    int(details.get(b"min", 1)), min(int(details.get(b"max", 0)), LAST_COLUMN) + 1
                )
            }
    return found
