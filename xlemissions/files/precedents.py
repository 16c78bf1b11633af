"""Precedents are the cells that a formula refers to. They trace an error or a stale value."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from .addresses import Address, Area
from .formulas import UnreadableFormula, shift, tokens
from .workbook import Name, Workbook

_BLOCK = 16
"""Ranges are filed by blocks of rows, so that a long chain of cells is followed quickly."""


class CellSet:
    """Cells that can be searched by area without visiting a whole column."""

    def __init__(self, addresses: Iterable[Address]) -> None:
        self._rows: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for sheet, row, column in sorted(addresses):
            self._rows[sheet][column].append(row)

    def within(self, area: Area) -> Iterator[Address]:
        for column, rows in self._rows[area.sheet].items():
            if area.left <= column <= area.right:
                for index in range(bisect_left(rows, area.top), bisect_right(rows, area.bottom)):
                    yield Address(area.sheet, rows[index], column)


class Precedents:
    """What the text of formulas refers to, whether or not a branch is taken."""

    def __init__(self, book: Workbook, arrays: Mapping[Address, Area]) -> None:
        self._book = book
        self.anchors = {
            Address(at.sheet, *place): at for at, area in arrays.items() for place in area.places()
        }
        """For each cell that an array formula fills, the cell that holds the formula."""

    def areas(self, at: Address) -> list[Area]:
        return self._references(at)[0]

    def names(self, at: Address) -> list[Name]:
        """Gives the defined names that hold a formula of their own, those inside them included."""
        return self._references(at)[1]

    def _references(self, at: Address) -> tuple[list[Area], list[Name]]:
        at = self.anchors.get(at, at)
        cell = self._book.cell(at)
        pending = [cell.formula] if cell and cell.formula else []
        areas, names = [], []
        while pending:
            try:
                references = [t.text for t in tokens(pending.pop()) if t.kind == "reference"]
                for reference in references:
                    if area := self._book.area(reference, at):
                        areas.append(area)
                    elif (name := self._book.name(reference, at.sheet)) and name not in names:
                        names.append(name)
                        pending.append(shift(name.formula, at.row - 1, at.column - 1))
            except UnreadableFormula:
                continue
        return areas, names

    def dependents(self, roots: Iterable[Address], among: Iterable[Address]) -> set[Address]:
        """Gives the cells of `among` that rest on a root, directly or through one another."""
        readers: dict[Area, list[Address]] = defaultdict(list)
        for at in among:
            for area in self.areas(at):
                readers[area].append(at)
        nearby: dict[tuple[str, int | None], set[Area]] = defaultdict(set)
        for area in readers:
            blocks = range(area.top // _BLOCK, area.bottom // _BLOCK + 1)
            for block in blocks if len(blocks) <= _BLOCK else [None]:
                nearby[area.sheet, block].add(area)
        found: set[Address] = set()
        fresh = set(roots)
        while fresh:
            cells = CellSet(fresh)
            keys = {(at.sheet, block) for at in fresh for block in (at.row // _BLOCK, None)}
            near = {area for key in keys for area in nearby[key] if area in readers}
            hit = (area for area in near if any(cells.within(area)))
            fresh = {at for area in hit for at in readers.pop(area)} - found
            found |= fresh
        return found
