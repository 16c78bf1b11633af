"""An array formula's first cell hands its result to Python, and the other cells read it there."""

from typing import Any

import formualizer

from ...core.errors import NA, CellError
from ..addresses import LAST_COLUMN, LAST_ROW, Address, Area, Place
from ..workbook import Workbook
from .values import from_engine, to_engine


class Arrays:
    """`extents` are the cells that each array is assumed to fill; `needed`, as it turns out."""

    def __init__(self, book: Workbook, extents: dict[Address, Area]) -> None:
        self._book, self._extents = book, extents
        self.needed = dict(extents)
        self._anchors: list[Address] = []
        self._results: dict[int, list[list[Any]]] = {}

    def formulas(self, at: Address, text: str) -> dict[Place, str]:
        """Gives a formula for each cell of the array whose translation is `text`."""
        number = len(self._anchors)
        self._anchors.append(at)
        items = {
            (row, column): f"XLE.ITEM({number},{row - at.row},{column - at.column},{at.a1})"
            for row, column in self._extents[at].places()
        }
        return items | {(at.row, at.column): f"XLE.ARRAY({number},{text})"}

    def register_with(self, engine: formualizer.Workbook) -> None:
        engine.register_function("XLE.ARRAY", self._array)
        engine.register_function("XLE.ITEM", self._item)

    def _array(self, number: float, result: Any) -> Any:
        at = self._anchors[int(number)]
        rows = result if isinstance(result, list) else [[to_engine(from_engine(result))]]
        rows = rows if rows and rows[0] else [[to_engine(CellError("#CALC!"))]]
        cell = self._book.cell(at)
        if cell and cell.array and cell.spills:
            area = Area(*at, at.row + len(rows) - 1, at.column + len(rows[0]) - 1)
            if not self._is_free(area, cell.array):
                rows, area = [[to_engine(CellError("#SPILL!"))]], Area(*at, *at[1:])
            self.needed[at] = area
        self._results[int(number)] = rows
        return self._item(number, 0, 0, None)

    def _is_free(self, area: Area, own: Area) -> bool:
        if area.bottom > LAST_ROW or area.right > LAST_COLUMN:
            return False
        cells = self._book.sheets[area.sheet].cells
        others = [e for at, e in self.needed.items() if at.sheet == area.sheet and at != area.first]
        return not any(
            (place in cells and (cells[place].formula or cells[place].value is not None))
            or any(other.holds(*place) for other in others)
            for place in area.places()
            if not own.holds(*place)
        )

    def _item(self, number: float, row: float, column: float, first: Any) -> Any:
        """As in Excel, a single row or column repeats, and cells beyond the result are #N/A."""
        rows = self._results.get(int(number))
        if rows is None:
            return first
        try:
            line = rows[int(row) if len(rows) > 1 else 0]
            value = line[int(column) if len(line) > 1 else 0]
        except IndexError:
            return to_engine(CellError(NA))
        return 0.0 if value is None else value
