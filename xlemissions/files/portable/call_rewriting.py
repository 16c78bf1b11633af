"""Each call in a user's formula is replaced with a reference to its block.

The new text keeps the call's arguments, and compares them with what the block has read. That
passes their errors on, and it stops a copy of the formula from showing the original's number.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ... import functions
from ...core.cells import literal
from ...core.errors import VALUE, CellError, EmissionError
from ...core.formula import FORMULAS, Formula
from ...core.ranges import UNEVEN, rows_of
from ...core.services import FUNCTION
from ...core.text import Lang, Text
from ..formulas import Call, Span, UnreadableFormula
from ..workbook import Workbook
from .arguments import NotPortable, ParsedFormula, Replaced, broadcast
from .blocks import Block, Blocks
from .calculation_sheet import ERRORS
from .call_inputs import Linked, Passed
from .fragments import EMPTY
from .references import Caller, References
from .rows_in_use import WORKBOOK
from .sheet_writer import Content, Live
from .table_calls import table_block

COPIED = "#NULL!"
"""What a formula gives once its arguments are not the ones that its block reads."""

_COPIED = Text(
    "This formula is a copy and cannot be calculated: use one of the ready rows.",
    "Формула скопирована и не рассчитывается: используйте одну из готовых строк.",
)
_NOT_NAMED = Text(
    "{name} takes a name from a formula; write the name in quotes",
    "{name} получает имя из формулы; укажите имя в кавычках",
)


def calls_us(book: Workbook, formula: str | None) -> bool:
    try:
        return bool(book.our_calls(formula or ""))
    except UnreadableFormula:
        return False


class _CallSite(NamedTuple):
    """The blocks of a call, one for each cell of its result, and what must equal what."""

    blocks: list[list[Block]]
    pairs: list[tuple[str, str]]

    @property
    def is_spread(self) -> bool:
        return len(self.blocks) > 1 or len(self.blocks[0]) > 1


class CallRewriter:
    """`problems` gathers, by place, the calls that became an error for want of a plain form."""

    def __init__(self, blocks: Blocks, references: References) -> None:
        self.blocks, self.sheet, self.references = blocks, blocks.sheet, references
        self.problems: dict[str, Text] = {}
        self.spreads: set[Caller] = set()
        """The formulas that now work on whole ranges, and so must be array formulas."""

    def rewrite(self, formula: str, caller: Caller) -> str:
        parsed = ParsedFormula(formula, caller, self.references)
        for call in sorted(self.references.book.our_calls(formula), key=lambda each: each.end):
            try:
                parsed.replaced[call] = self._replace(parsed, call)
            except EmissionError as error:
                parsed.replaced[call] = _same(error.code)
            except NotPortable as problem:
                self.problems.setdefault(caller.place, problem.text)
                parsed.replaced[call] = _same(VALUE)
            if parsed.replaced[call].whole:
                self.spreads.add(caller)
        return parsed.in_own_cell(Span(0, len(formula)))

    def _replace(self, parsed: ParsedFormula, call: Call) -> Replaced:
        if call.name.startswith(("EMIS_CHECK", "EMIS_EXPLAIN")):
            return self._in_words(parsed, call)
        if error := next(filter(None, map(parsed.passes_error, call.arguments)), None):
            return _same(error)
        if call.name not in FORMULAS:
            return self._table(parsed, call)
        return self._value(self._of_formula(parsed, call, FORMULAS[call.name], call.arguments))

    def _name(
        self, parsed: ParsedFormula, call: Call, place: int
    ) -> tuple[object, list[tuple[str, str]]]:
        """Gives the name of a function, table or column. One in a cell must then stay as it is."""
        span = call.arguments[place] if place < len(call.arguments) else Span(0, 0)
        if fixed := parsed.fixed(span):
            return fixed.value, []
        area = parsed.area(span)
        name = self.references.held(area)[0][0] if area and area.is_cell else None
        if not isinstance(name, str):
            raise NotPortable(_NOT_NAMED.format(name=call.name))
        return name, [(parsed.operand(span), literal(name))]

    def _in_words(self, parsed: ParsedFormula, call: Call) -> Replaced:
        lang: Lang = "ru" if call.name.endswith("_RU") else "en"
        name, pairs = self._name(parsed, call, 0)
        site = self._of_formula(parsed, call, FORMULAS[FUNCTION.read(name)], call.arguments[1:])
        say = self.blocks.verdict if "CHECK" in call.name else self.blocks.pointer
        cells = [[say(block, lang) for block in row] for row in site.blocks]
        words = self._gathered(cells)
        copied = self.sheet.outside(self.sheet.text(_COPIED, lang))
        test = _test([*pairs, *site.pairs], per_cell=site.is_spread)
        text = f"IF(IFERROR({test},TRUE),{words},{copied})" if test else words
        results = [[self.sheet.outside(each) for each in row] for row in cells]
        return Replaced(text, results, words if site.is_spread else "")

    def _table(self, parsed: ParsedFormula, call: Call) -> Replaced:
        (table, first), (column, second) = (self._name(parsed, call, n) for n in (0, 1))
        spans = call.arguments[2:]
        keys = [parsed.fixed(span) for span in spans]
        if all(keys):
            found = functions.call(call.name, [table, column, *(key.value for key in keys if key)])
            if isinstance(found, CellError):
                return _same(found.code)
            if isinstance(found, list):
                return self._listed(rows_of(found), _test([*first, *second]))
        if any(parsed.shape(span) != (1, 1) for span in spans):
            return _same(VALUE)

        def block(passed_arguments: list[Passed]) -> Block:
            return table_block(self.blocks, table, column, passed_arguments, parsed.caller.place)

        site = self._call_site(parsed, call, spans, [False] * len(spans), block)
        return self._value(site._replace(pairs=[*first, *second, *site.pairs]))

    def _listed(self, rows: list[list[Content]], test: str) -> Replaced:
        """Replaces a call for a part of a table that depends on no cell."""
        area = self.sheet.grid([[Live(EMPTY) if c == "" else c for c in row] for row in rows])
        cells = [
            [f"INDEX({area},{r + 1},{c + 1})" for c in range(area.width)]
            for r in range(area.height)
        ]
        return Replaced(f"IF({test},{area},{COPIED})" if test else str(area), cells, str(area))

    def _of_formula(
        self, parsed: ParsedFormula, call: Call, formula: Formula, spans: Sequence[Span]
    ) -> _CallSite:
        whole = [each.takes_range for each in formula.arguments] + [False] * len(spans)

        def block(passed_arguments: list[Passed]) -> Block:
            return self.blocks.of_formula(formula, passed_arguments, parsed.caller.place)

        return self._call_site(parsed, call, spans, whole, block)

    def _call_site(
        self,
        parsed: ParsedFormula,
        call: Call,
        spans: Sequence[Span],
        whole: list[bool],
        block: Callable[[list[Passed]], Block],
    ) -> _CallSite:
        shapes = [(1, 1) if whole[n] else parsed.shape(span) for n, span in enumerate(spans)]
        shape = broadcast([each for each in shapes if each]) if all(shapes) else None
        if shape is None:
            raise EmissionError(VALUE, UNEVEN)

        def passed_arguments(row: int, column: int) -> list[Passed]:
            return [
                parsed.whole(span) if whole[n] else parsed.single(span, row, column)
                for n, span in enumerate(spans)
            ]

        blocks = [[block(passed_arguments(r, c)) for c in range(shape[1])] for r in range(shape[0])]
        for each in (each for row in blocks for each in row):
            self.sheet.usage.add(each.row, WORKBOOK, tuple(parsed.branches(call)))
        pairs = []
        for n, (span, read) in enumerate(zip(spans, blocks[0][0].inputs, strict=False)):
            if read.copy and whole[n]:
                cells = _cells_read(parsed, span, blocks[0][0].passed_arguments[n])
                pairs.append((f"SUMPRODUCT(--({cells}<>{read.copy}))", "0"))
            elif read.copy:
                copies = [[each.inputs[n].copy for each in row] for row in blocks]
                pairs.append(
                    (
                        parsed.operand(span),
                        self._gathered([[read.copy]] if shapes[n] == (1, 1) else copies),
                    )
                )
        return _CallSite(blocks, pairs)

    def _gathered(self, cells: list[list[str]]) -> str:
        """Gives a reference to these cells of the calculation sheet, brought side by side."""
        if len(cells) == len(cells[0]) == 1:
            return self.sheet.outside(cells[0][0])
        return str(self.sheet.grid([[Live(each) for each in row] for row in cells]))

    def _value(self, site: _CallSite) -> Replaced:
        results = [[self.blocks.result(block) for block in row] for row in site.blocks]
        text, whole = results[0][0], ""
        if site.is_spread:
            outcomes = self._gathered([[block.outcome for block in row] for row in site.blocks])
            values = self._gathered([[block.value for block in row] for row in site.blocks])
            text = ERRORS[-1]
            for outcome, then in reversed(list(enumerate((values, *ERRORS[:-1]), 1))):
                text = whole = f"IF({outcomes}={outcome},{then},{text})"
        test = _test(site.pairs, per_cell=site.is_spread)
        return Replaced(f"IF({test},{text},{COPIED})" if test else text, results, whole)


def _same(text: str) -> Replaced:
    return Replaced(text, [[text]])


def _cells_read(parsed: ParsedFormula, span: Span, passed: Passed) -> str:
    if isinstance(passed, Linked) and passed.whole and passed.area:
        is_at_home = passed.area.sheet == parsed.caller.at.sheet and "!" not in span.of(
            parsed.formula
        )
        return passed.formula.rpartition("!")[2] if is_at_home else passed.formula
    return parsed.operand(span)


def _test(pairs: list[tuple[str, str]], *, per_cell: bool = False) -> str:
    """Writes the test that both sides of each pair are the same, telling a blank from 0."""
    pairs = list(dict.fromkeys(pairs))
    if per_cell:  # LibreOffice loses errors when it joins the texts of ranges
        return "*".join(f"({a}={b})*(({a}={EMPTY})=({b}={EMPTY}))" for a, b in pairs)
    sides = zip(*pairs, strict=True)
    return "=".join('&"|"&'.join(side) + (f"&{EMPTY}" if len(side) == 1 else "") for side in sides)
