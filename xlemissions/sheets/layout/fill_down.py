"""Filling formulas down a sheet, straight in its XML: openpyxl takes ten times as long a cell."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from openpyxl.utils import column_index_from_string, get_column_letter

from ...files.cell_xml import xml_text

ROW, ABOVE = "\ue000", "\ue001"
"""These stand for the numbers of a row and of the one above until a formula is written."""

_ROWS = re.compile(r'<row r="([0-9]+)"([^>]*?)(?:/>|>(.*?)</row>)', re.DOTALL)
_CELLS = re.compile(r'<c r="([A-Z]+)[^>]*?(?:/>|>.*?</c>)', re.DOTALL)


class Fill(NamedTuple):
    """One look and one formula, or none, for the rows `first` to `last` of a column.

    A `shared` formula is stored once, as Excel stores one that is filled down.
    """

    column: int
    first: int
    last: int
    style: int
    formula: str | None
    shared: bool


def at_row(formula: str, row: int) -> str:
    return formula.replace(ROW, str(row)).replace(ABOVE, str(row - 1))


def _cells(fill: Fill, group: int) -> Iterator[tuple[int, str]]:
    letters, look = get_column_letter(fill.column), f' s="{fill.style}"' if fill.style else ""
    text = xml_text(fill.formula or "")
    for row in range(fill.first, fill.last + 1):
        if not text:
            formula = ""
        elif not fill.shared:
            formula = f"<f>{at_row(text, row)}</f>"
        elif row == fill.first:
            extent = f"{letters}{row}:{letters}{fill.last}"
            formula = f'<f t="shared" ref="{extent}" si="{group}">{at_row(text, row)}</f>'
        else:
            formula = f'<f t="shared" si="{group}"/>'
        yield row, f'<c r="{letters}{row}"{look}>{formula}</c>'


def with_fills(xml: str, fills: Sequence[Fill]) -> str:
    """Gives a sheet with the fills in it. A cell that the sheet has is kept, unless it is empty."""
    head, _, rest = xml.partition("<sheetData>")
    body, _, tail = rest.partition("</sheetData>")
    rows: dict[int, dict[int, str]] = defaultdict(dict)
    for group, fill in enumerate(fills):
        for row, cell in _cells(fill, group):
            rows[row][fill.column] = cell
    attributes = {}
    for found in _ROWS.finditer(body):
        cells, attributes[int(found[1])] = rows[int(found[1])], found[2]
        for own in _CELLS.finditer(found[3] or ""):
            column = column_index_from_string(own[1])
            if column not in cells or re.search("<(?:v>|f[ >]|is>)", own[0]):
                cells[column] = own[0]
    data = "".join(
        f'<row r="{n}"{attributes.get(n, "")}>{"".join(cells[c] for c in sorted(cells))}</row>'
        for n, cells in sorted(rows.items())
    )
    return f"{re.sub('<dimension [^>]*>', '', head)}<sheetData>{data}</sheetData>{tail}"
