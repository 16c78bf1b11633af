"""An Excel table gives the cells that a reference such as `Data[[#This Row],[P]]` means."""

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from .addresses import Area, parse_area
from .sheet import unescape

_ITEM = r"\[((?:'.|[^\[\]'])*)\]"
_ONE_ITEM = re.compile(_ITEM, re.DOTALL)
_SEVERAL_ITEMS = re.compile(rf"\[\s*@?(?:\s*{_ITEM}\s*[,:]?)+\s*\]", re.DOTALL)


class Table(NamedTuple):
    """`area` includes the header row and the totals row, where the table has them."""

    name: str
    area: Area
    columns: tuple[str, ...]
    header_rows: int
    totals_rows: int

    @classmethod
    def read(cls, root: Element, sheet: str) -> "Table":
        area = parse_area(root.attrib["ref"], sheet)
        if not area:
            raise ValueError(root.attrib["ref"])
        columns = root.iterfind("{*}tableColumns/{*}tableColumn")
        return cls(
            root.get("displayName") or root.attrib["name"],
            area,
            tuple(unescape(column.attrib["name"]) for column in columns),
            int(root.get("headerRowCount", 1)),
            int(root.get("totalsRowCount", 0)),
        )

    def part(self, brackets: str, row: int) -> Area | None:
        """Gives the cells that the brackets after the table's name select from this row."""
        if brackets and not (_ONE_ITEM.fullmatch(brackets) or _SEVERAL_ITEMS.fullmatch(brackets)):
            return None
        items = _ONE_ITEM.findall(brackets)
        if brackets.startswith("[@"):
            items = ["#This Row", *(item.removeprefix("@") for item in items)]
        sheet, top, left, bottom, right = self.area
        first, last = top + self.header_rows, bottom - self.totals_rows
        bands = {
            "#all": (top, bottom),
            "#data": (first, last),
            "#headers": (top, first - 1),
            "#totals": (last + 1, bottom),
            "#this row": (max(row, first), min(row, last)),
        }
        known = {name.casefold(): left + index for index, name in enumerate(self.columns)}
        rows, columns = [], []
        for item in filter(None, map(str.casefold, items)):
            name = re.sub("'(.)", r"\1", item)
            if item in bands:
                rows.append(bands[item])
            elif column := known.get(name) or known.get(name.strip()):
                columns.append(column)
            else:
                return None
        starts, ends = zip(*rows or [bands["#data"]], strict=True)
        area = Area(
            sheet, min(starts), min(columns, default=left), max(ends), max(columns, default=right)
        )
        return area if area.height > 0 else None
