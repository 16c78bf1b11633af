"""Plain formulas read a document's table, as `core.tables.Reading` does."""

import operator
from collections.abc import Sequence
from functools import cache
from itertools import product
from typing import Any, NamedTuple

from ...core.errors import NA, NUM, EmissionError
from ...core.expr import Expr
from ...core.kinds import Choice, Quantity
from ...core.tables import Reading, marks
from ...core.text import Text, join
from .added_sheets import AddedSheets
from .fragments import ATOM, EMPTY, LIVE, NOTHING, SUM, Code, Mark, constant, merge, operation
from .sheet_lists import largest

_MISSING = Text(
    "{source} gives no “{label}” for these inputs",
    "{source}: для этих данных нет значения «{label}»",
)
_OUTSIDE = Text("{label}: outside {source}", "{label}: вне пределов таблицы ({source})")


class _Axis(NamedTuple):
    """The cells that hold the ranks of the nodes on either side, and the weight of the upper."""

    nodes: list[float]
    ranks: list[float]
    sides: tuple[str, str]
    weight: str


def read(sheets: AddedSheets, node: Expr, keys: list[Code]) -> Code:
    """Writes a `lookup`, `has` or `interpolate` node, given the code of its keys."""
    search = _Search(sheets, node, keys)
    code = search.fixed() or getattr(search, node.op)()
    return code._replace(trail=merge(*(key.trail for key in keys), code.trail))


@cache
def _eligible(reading: Reading, known: tuple[Any, ...]) -> list[bool]:
    """Gives which rows meet the keys that are the same whatever the inputs."""
    tests = [
        (name, getattr(operator, test), value)
        for (name, test), value in zip(reading.keys, known, strict=True)
        if value is not LIVE and test != "along"
    ]
    return [
        all(row[name] is None or meets(row[name], value) for name, meets, value in tests)
        for row in reading.table.rows
    ]


class _Search:
    def __init__(self, sheets: AddedSheets, node: Expr, keys: list[Code]) -> None:
        self.sheets, self.sheet, self.node, self.keys = sheets, sheets.calculation, node, keys
        self.reading: Reading = node.detail
        self.rows = self.reading.table.rows
        self.copy = sheets.tables.of(self.reading.table)
        self.known = tuple(key.known for key in keys)
        self.eligible = _eligible(self.reading, self.known)
        self.tests = []
        for (name, test), key in zip(self.reading.keys, keys, strict=True):
            cells = self.copy.span(self.copy.column(name))
            if key.known is LIVE and test != "along":
                meets = operation(test, [Code(cells), key]).text
                has_blanks = any(row[name] is None for row in self.rows)
                self.tests.append(f"({cells}={EMPTY})+({meets})>0" if has_blanks else meets)
        self.column = self.copy.column(self.reading.column)
        self.filled = [row[self.reading.column] is not None for row in self.rows]

    def fixed(self) -> Code | None:
        """With no live key the answer is one cell, unless it lies between a table's nodes."""
        if any(value is LIVE for value in self.known):
            return None
        if self.node.op == "has":
            return constant(self.reading.has(list(self.known)))
        try:
            _, rows = getattr(self.reading, self.node.op)(list(self.known))
        except EmissionError as error:
            return self.sheet.failure(error.code, error.text)
        if len(rows) > 1:
            return None
        notes = map(self.sheets.notes.mark, marks(rows[0], self.reading.column))
        return Code(self.copy.at(self.column, self.rows.index(rows[0]) + 1), trail=tuple(notes))

    def _position(self, tests: Sequence[str], eligible: Sequence[bool]) -> str:
        return self.sheet.hidden_cell(
            f"IFERROR({self.copy.first(tests, eligible)},{self.copy.past})"
        )

    def _fault(
        self, test: str, code: str, reason: Text = _MISSING, label: Text | None = None
    ) -> Mark:
        table = self.reading.table
        label = label or table.columns[self.reading.column].label
        fault = self.sheet.fault(code, reason.format(source=table.source.text, label=label))
        return Mark("fault", f"IF({test},{fault},{EMPTY})")

    def _notes(self, positions: list[str]) -> list[Mark]:
        noted = self.copy.notes(self.reading.column)
        if not noted:
            return []
        signs = "&".join(self.copy.at(noted[0], each) for each in positions)
        return [Mark("note", self.sheet.hidden_cell(f"IFERROR({signs}&{EMPTY},{EMPTY})"), noted[1])]

    def _finds_every_name(self) -> bool:
        live = [place for place, value in enumerate(self.known) if value is LIVE]
        kind = self.node.args[live[0]].kind
        if len(live) > 1 or not isinstance(kind, Choice):
            return False
        name = self.reading.keys[live[0]][0]
        listed = {row[name] for row, fits in zip(self.rows, self.eligible, strict=True) if fits}
        return listed >= kind.catalogue.entries.keys()

    def has(self) -> Code:
        value = self.copy.at(self.column, self._position(self.tests, self.eligible))
        return Code(f"IFERROR({value}<>{EMPTY},FALSE)", depth=2)

    def lookup(self) -> Code:
        position = self._position(self.tests, self.eligible)
        value, trail = self.copy.at(self.column, position), []
        if not self._finds_every_name():
            kinds = (self.reading.table.columns[name] for name, _ in self.reading.keys)
            code = NUM if any(isinstance(kind, Quantity) for kind in kinds) else NA
            trail.append(self._fault(f"{position}={self.copy.past}", code))
        if any(
            fits and not filled for fits, filled in zip(self.eligible, self.filled, strict=True)
        ):
            trail.append(self._fault(f"IFERROR({value}={EMPTY},FALSE)", NA))
            value = f"IF({value}={EMPTY},NA(),{value})"
        return Code(value, ATOM, 2, (*trail, *self._notes([position])))

    def interpolate(self) -> Code:
        usable = [fits and filled for fits, filled in zip(self.eligible, self.filled, strict=True)]
        if not any(usable):
            return Code("NA()", trail=(self._fault("TRUE", NA),))
        trail = []
        if self.tests:
            trail.append(self._fault(f"{self._position(self.tests, usable)}={self.copy.past}", NA))
        axes = [self._axis(place, usable) for place in self.reading.axes]
        terms, corners = [], []
        for corner in product((0, 1), repeat=len(axes)):
            sides = list(zip(axes, corner, strict=True))
            corners.append(self._corner(axes, [axis.sides[side] for axis, side in sides], usable))
            weights = (axis.weight if side else f"(1-{axis.weight})" for axis, side in sides)
            terms.append("*".join([self.copy.at(self.column, corners[-1]), *weights]))
        kinds = (self.reading.table.columns[self.reading.keys[n][0]] for n in self.reading.axes)
        beyond = [f"{axis.weight}={NOTHING}" for axis in axes]
        test = f"OR({','.join(beyond)},MAX({','.join(corners)})={self.copy.past})"
        trail.append(self._fault(test, NUM, _OUTSIDE, join("; ", (kind.label for kind in kinds))))
        return Code("+".join(terms), SUM, 1, (*trail, *self._notes(corners)))

    def _axis(self, place: int, usable: list[bool]) -> _Axis:
        name, x = self.reading.keys[place][0], self.keys[place].within(ATOM)
        if x.endswith(")"):
            x = self.sheet.hidden_cell(f"IFERROR({x},{NOTHING})")
        cells = [row[name] if fits else None for row, fits in zip(self.rows, usable, strict=True)]
        nodes = sorted({cell for cell in cells if cell is not None})
        rank = {node: float(n) for n, node in enumerate(nodes, 1)}
        ranks, past = [rank.get(cell, 0.0) for cell in cells], len(nodes) + 1
        scale = self.copy.vector(nodes)
        if self.tests:  # which nodes there are depends on the other keys
            column = self.copy.span(self.copy.column(name))
            below = largest([*self.tests, f"{column}<={x}"], self.copy.vector(ranks))
            reverse = self.copy.vector([each and past - each for each in ranks])
            above = f"{past}-{largest([*self.tests, f'{column}>={x}'], reverse)}"
            found = self.sheet.hidden_cell(f"IFERROR({below},0)")
            low = self.sheet.hidden_cell(f"IF({found}=0,{past},{found})")
        else:
            low = self.sheet.hidden_cell(f"IFERROR(MATCH({x},{scale},1),{past})")
            above = f"IF({x}>INDEX({scale},{low}),{low}+1,{low})"
        high = self.sheet.hidden_cell(f"IFERROR({above},{past})")
        start, end = (f"INDEX({scale},{side})" for side in (low, high))
        weight = f"IFERROR(IF({start}={end},0,({x}-{start})/({end}-{start})),{NOTHING})"
        return _Axis(nodes, ranks, (low, high), self.sheet.hidden_cell(weight))

    def _corner(self, axes: list[_Axis], sides: list[str], usable: list[bool]) -> str:
        """Gives the cell that holds the row at a crossing of nodes."""
        points = list(product(*(range(1, len(axis.nodes) + 1) for axis in axes)))
        if self.tests or len(points) > self.copy.count:
            pairs = zip(axes, sides, strict=True)
            tests = [f"{self.copy.vector(axis.ranks)}={side}" for axis, side in pairs]
            return self._position([*self.tests, *tests], usable)
        places = list(enumerate(zip(*(axis.ranks for axis in axes), strict=True), 1))
        first = {point: place for place, point in reversed(places)}
        rows = self.copy.vector([float(first.get(point, self.copy.past)) for point in points])
        index = f"({sides[0]}-1)*{len(axes[1].nodes)}+{sides[1]}" if sides[1:] else sides[0]
        return self.sheet.hidden_cell(f"IFERROR(INDEX({rows},{index}),{self.copy.past})")
