"""A call's arguments are read from the user's formula as literals, single values or ranges."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from operator import attrgetter
from typing import Any, NamedTuple, TypeVar

from ...core.errors import CellError
from ...core.text import Text
from ..addresses import Area
from ..formulas import Call, Span, Token, all_calls, splice, tokens
from .call_inputs import Fixed, Linked, Passed
from .references import Caller, References, literal_value

Shape = tuple[int, int]
Piece = TypeVar("Piece", Token, Call)

MOST_ITEMS = 500
MOST_RESULTS = 5000

_TOO_LARGE = Text(
    "a range has more than {most} cells; refer only to the rows in use",
    "в диапазоне больше {most} ячеек; укажите только заполненные строки",
)
_NO_SHAPE = Text(
    "the size of the range “{text}” is not fixed; refer to the cells directly",
    "размер диапазона «{text}» не задан; укажите ячейки прямой ссылкой",
)


class NotPortable(Exception):
    """A call that plain formulas cannot stand for. `text` says what to do instead."""

    def __init__(self, text: Text) -> None:
        self.text = text


class Replaced(NamedTuple):
    """A call's new text, and the formula for each of its results on the calculation sheet."""

    text: str
    results: list[list[str]]
    whole: str = ""
    """This formula gives all the results at once, where there are several."""


def broadcast(shapes: list[Shape]) -> Shape | None:
    """Gives the shape of the result, or None where the ranges differ in size."""
    heights, widths = ({shape[n] for shape in shapes} - {1} for n in (0, 1))
    return (
        None
        if len(heights) > 1 or len(widths) > 1
        else (max(heights, default=1), max(widths, default=1))
    )


class ParsedFormula:
    """One formula, in which the calls are replaced from the innermost out."""

    def __init__(self, formula: str, caller: Caller, references: References) -> None:
        self.formula, self.caller, self.references = formula, caller, references
        self.tokens, self.calls = tokens(formula), all_calls(formula)
        self.replaced: dict[Call, Replaced] = {}
        self._tests: dict[Call, str] = {}

    def _within(self, span: Span) -> Sequence[Token]:
        return _starting_in(span, self.tokens)

    def _outermost(self, span: Span, *, ours: bool = True) -> Iterator[Call]:
        done = span.start
        for call in _starting_in(span, self.calls):
            if done <= call.start and (call in self.replaced or not ours):
                done = call.end
                yield call

    def _spliced(self, span: Span, edits: list[tuple[int, int, str]]) -> str:
        moved = ((start - span.start, end - span.start, text) for start, end, text in edits)
        return splice(span.of(self.formula), moved)

    def in_own_cell(self, span: Span) -> str:
        """Gives a part of the formula, as it stays in the user's cell."""
        calls = self._outermost(span)
        return self._spliced(span, [(c.start, c.end, self.replaced[c].text) for c in calls])

    def operand(self, span: Span) -> str:
        """Gives what `in_own_cell` does, in brackets if it needs them beside an operator."""
        text = self.in_own_cell(span)
        return f"({text})" if any(each.kind == "operator" for each in self._within(span)) else text

    def on_calculation_sheet(self, span: Span, item: tuple[int, int] | None = None) -> str:
        """Gives a part of the formula for that sheet, or with `item` one cell of its result."""
        edits = [(*at, str(pick(*item))) for at, _, pick in self._spread(span)] if item else []
        for call in self._outermost(span):
            replaced = self.replaced[call]
            edits.append((call.start, call.end, replaced.whole or replaced.results[0][0]))
        for token in self._within(span):
            if token.kind == "reference":
                edits.append(
                    (token.start, token.end, self.references.anywhere(token.text, self.caller))
                )
        own = {"ROW": self.caller.at.row, "COLUMN": self.caller.at.column}
        for call in _starting_in(span, self.calls):
            if call.name in own and not call.arguments:
                edits.append((call.start, call.end, str(own[call.name])))
        kept: list[tuple[int, int, str]] = []
        for edit in sorted(edits, key=lambda each: (each[0], -each[1])):
            if not kept or kept[-1][1] <= edit[0]:
                kept.append(edit)
        return self._spliced(span, kept)

    def branches(self, call: Call) -> Iterator[tuple[str, bool]]:
        """Gives the tests of the user's IF and CHOOSE around a call, and how each must come out."""
        for outer in () if self.caller.is_array else self.calls:
            if outer.name in ("IF", "CHOOSE") and outer.start < call.start < outer.end:
                branch = next(n for n, span in enumerate(outer.arguments) if call.start < span.end)
                if branch and outer not in self._tests:
                    self._tests[outer] = self.on_calculation_sheet(outer.arguments[0]) or "0"
                if branch and outer.name == "IF":
                    yield f"IF({self._tests[outer]},TRUE,FALSE)", branch == 1
                elif branch:
                    yield f"INT({self._tests[outer]})={branch}", True

    def area(self, span: Span) -> Area | None:
        """Gives the cells of an argument that is a reference and no more."""
        found = self._within(span)
        if len(found) == 3 and found[0].text.upper().endswith("ANCHORARRAY("):
            first = self.references.area(found[1].text, self.caller)
            anchor = self.references.book.cell(first.first) if first else None
            return anchor.array if anchor else None
        is_reference = len(found) == 1 and found[0].kind == "reference"
        return self.references.area(found[0].text, self.caller) if is_reference else None

    def _spread(self, span: Span) -> Iterator[tuple[Span, Shape, Callable[[int, int], object]]]:
        """Gives the ranges that no function takes whole, each with a formula for its cells."""
        calls = list(self._outermost(span, ours=False))
        parts = [Span(call.start, call.end) for call in calls]
        for call, part in zip(calls, parts, strict=True):
            if call in self.replaced and self.replaced[call].whole:
                rows = self.replaced[call].results
                yield part, (len(rows), len(rows[0])), partial(_item, rows)
        free = (t for t in self._within(span) if not any(a <= t.start < b for a, b in parts))
        for part in (*parts, *(Span(t.start, t.end) for t in free if t.kind == "reference")):
            if (area := self.area(part)) and not area.is_cell:
                yield part, (area.height, area.width), partial(_cell, area)

    def fixed(self, span: Span) -> Fixed | None:
        if span.start == span.end:
            return Fixed(None)
        value = literal_value(self._within(span))
        return Fixed(value[0], span.of(self.formula).upper()) if value else None

    def passes_error(self, span: Span) -> str | None:
        """Gives the error value that is written out in an argument, if there is one."""
        fixed = self.fixed(span)
        rows = (
            fixed.value if fixed and isinstance(fixed.value, tuple) else [[fixed and fixed.value]]
        )
        return next((c.code for row in rows for c in row if isinstance(c, CellError)), None)

    def shape(self, span: Span) -> Shape | None:
        if fixed := self.fixed(span):
            rows = fixed.value
            return (len(rows), len(rows[0])) if isinstance(rows, tuple) else (1, 1)
        shape = broadcast([shape for _, shape, _ in self._spread(span)])
        if shape and shape[0] * shape[1] > MOST_RESULTS:
            raise NotPortable(_TOO_LARGE.format(most=MOST_RESULTS))
        return shape

    def single(self, span: Span, row: int = 0, column: int = 0) -> Passed:
        """Reads an argument that takes one value, for one cell of the result."""
        if fixed := self.fixed(span):
            if not isinstance(fixed.value, tuple):
                return fixed
            item = _item(fixed.value, row, column)
            return Fixed(item, repr(item))
        formula = self.on_calculation_sheet(span, (row, column))
        area = self.area(span)
        if area is None:
            return Linked(formula, is_array=self.caller.is_array and ":" in formula)
        one = _cell(area, row, column)
        return Linked(formula, one, held=self._texts(one))

    def whole(self, span: Span) -> Passed:
        """Reads an argument that takes a range."""
        if fixed := self.fixed(span):
            return fixed
        formula, area = self.on_calculation_sheet(span), self.area(span)
        if area is None:
            shape = self._likely_shape(span)
            alike = (each for each in self._named(span) if (each.height, each.width) == shape)
            alternatives = tuple(dict.fromkeys(map(self.references.held, alike)))
            return Linked(formula, is_array=True, shape=shape, alternatives=alternatives)
        part = self.references.bounded(area)
        if part.height * part.width > MOST_ITEMS:
            raise NotPortable(_TOO_LARGE.format(most=MOST_ITEMS))
        shape, held = (part.height, part.width), self.references.held(part)
        if part == area:
            return Linked(formula, part, shape=shape, held=held)
        return Linked(str(part), part, shape=shape, held=held, whole=formula)

    def _named(self, span: Span) -> list[Area]:
        """Gives the ranges that an expression refers to."""
        found = (Span(t.start, t.end) for t in self._within(span) if t.kind == "reference")
        return list(filter(None, map(self.area, found)))

    def _likely_shape(self, span: Span) -> Shape:
        """Gives the shape of an expression's largest range. The calculation sheet checks it."""
        shapes = [shape for _, shape, _ in self._spread(span)]
        shapes = shapes or [(area.height, area.width) for area in self._named(span)]
        shape = max(shapes, key=lambda each: each[0] * each[1], default=(1, 1))
        if shape[0] * shape[1] > MOST_ITEMS:
            raise NotPortable(_NO_SHAPE.format(text=span.of(self.formula)))
        return shape

    def _texts(self, area: Area) -> tuple[tuple[object, ...], ...]:
        held = self.references.held(area)
        return held if isinstance(held[0][0], str) else ()


def _starting_in(span: Span, pieces: Sequence[Piece]) -> Sequence[Piece]:
    first, last = (bisect_left(pieces, edge, key=attrgetter("start")) for edge in span)
    return pieces[first:last]


def _item(rows: Sequence[Sequence[Any]], row: int, column: int) -> Any:
    """A single row or column serves every row or column of the result."""
    line = rows[row % len(rows)]
    return line[column % len(line)]


def _cell(area: Area, row: int, column: int) -> Area:
    top, left = area.top + row % area.height, area.left + column % area.width
    return Area(area.sheet, top, left, top, left)
