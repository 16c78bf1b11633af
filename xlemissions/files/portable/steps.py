"""A formula's graph is written as rows of the calculation sheet, as `core.evaluate` computes it."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import cache, reduce

from ...core.cells import literal
from ...core.errors import NUM, VALUE, EmissionError
from ...core.evaluate import BLANK, blame
from ...core.expr import OPERATIONS, TABLE_READS, Expr
from ...core.kinds import Flag, Kind, Quantity
from ...core.text import Text
from . import captions, table_lookups
from .calculation_sheet import FIGURE, FORMULA, LABEL, SOURCE, use
from .call_inputs import Bound, Input
from .captions import Caption, Either
from .fragments import (
    DEEPEST_PIECE,
    EMPTY,
    LIVE,
    LONGEST_PIECE,
    NOTHING,
    Code,
    Fork,
    Mark,
    choose,
    constant,
    marks,
    merge,
    operation,
)
from .sheet_writer import Content, Live, Symbols, without_markup
from .value_reading import ValueReader, flag, in_range, out_of_range

_TESTS = ("lt", "le", "gt", "ge", "eq", "and", "or", "not")
_UNDEFINED = Text(
    "the formula has no value for these inputs", "при этих данных формула не имеет значения"
)


@cache
def _reads(node: Expr) -> tuple[str, ...]:
    """Gives the arguments that a node depends on."""
    own = [node.detail.name] if node.op == "input" else []
    return tuple(sorted({*own, *(name for arg in node.args for name in _reads(arg))}))


@dataclass
class SharedSteps:
    by_inputs: dict[Hashable, Code] = field(default_factory=dict)
    by_formula: dict[Hashable, Code] = field(default_factory=dict)
    rows: dict[str, tuple[int, Kind]] = field(default_factory=dict)
    """The key is the text that names a step's value."""
    captions: dict[Hashable, Caption | Either] = field(default_factory=dict)


class Steps:
    def __init__(self, reader: ValueReader, shared: SharedSteps, inputs: dict[str, Input]) -> None:
        self.reader, self.shared, self.inputs = reader, shared, inputs
        self.sheets, self.sheet, self.lang = reader.sheets, reader.sheet, reader.lang
        self._codes: dict[Expr, Code] = {}

    def code(self, node: Expr) -> Code:
        if node not in self._codes:
            rule = self._operation if node.op in OPERATIONS else getattr(self, f"_{node.op}")
            self._codes[node] = self._fitted(rule(node), node)
        return self._codes[node]

    def _fitted(self, code: Code, node: Expr) -> Code:
        """A piece too large for one formula goes into a cell of its own."""
        if not code.is_large:
            return code
        piece = self.sheet.hidden_cell(f"IFERROR({code.text},{NOTHING})")
        undefined = Mark(
            "fault", f"IF({piece}={NOTHING},{self.sheet.fault(NUM, _UNDEFINED)},{EMPTY})"
        )
        whole = flag(piece) if node.op in _TESTS else Code(piece)
        return whole.marked(*code.trail, undefined)

    def _const(self, node: Expr) -> Code:
        return self.sheet.failure(VALUE, BLANK) if node.detail is None else constant(node.detail)

    def _bound(self, node: Expr) -> Bound:
        return self.inputs[node.detail.name].cells[node.detail.path]

    def _input(self, node: Expr) -> Code:
        return self._bound(node).code

    def _blank(self, node: Expr) -> Code:
        return self._bound(node.args[0]).blank

    def _operation(self, node: Expr) -> Code:
        operands = [self.code(arg) for arg in node.args]
        values = [each.known for each in operands]
        if node.op in _TESTS and all(value is not LIVE for value in values):
            result = constant(OPERATIONS[node.op](*values))
            return result.marked(*merge(*(each.trail for each in operands)))
        if node.op in ("and", "or") and any(value is not LIVE for value in values):
            fixed, live = sorted(operands, key=lambda each: each.known is LIVE)
            result = fixed if fixed.known == (node.op == "or") else live
            return result._replace(trail=merge(*(each.trail for each in operands)))
        return operation(node.op, operands)

    def _where(self, node: Expr) -> Code:
        condition, then, otherwise = node.args
        test = self.code(condition)
        if test.known is not LIVE:
            taken = self.code(then if test.known else otherwise)
            return taken._replace(trail=merge(test.trail, taken.trail))
        first, second = self.code(then), self.code(otherwise)
        if condition.op == "blank" and condition.args[0] is otherwise:
            second = second._replace(trail=())
        return choose(test, first, second)

    def _sum(self, node: Expr) -> Code:
        terms = [self.code(arg) for arg in node.args]
        first, *rest = [each._replace(trail=()) for each in terms if each.known != 0] or [
            constant(0.0)
        ]
        total = reduce(lambda a, b: self._fitted(operation("add", [a, b]), node), rest, first)
        return total._replace(trail=merge(*(each.trail for each in terms), total.trail))

    def _cite(self, node: Expr) -> Code:
        return self.code(node.args[0])

    def _note(self, node: Expr) -> Code:
        value, test = map(self.code, node.args)
        if test.known is not LIVE and not test.known:
            return value.marked(*test.trail)
        note = self.sheets.notes.mark(node.detail)
        return value.marked(
            *test.trail, Fork(test.text, (note,), ()) if test.known is LIVE else note
        )

    def _fail(self, node: Expr) -> Code:
        named = []
        for arg in node.args:
            kind, value = arg.kind or Kind("", "…", "…"), self.code(arg).known
            named.append(kind.label if value is LIVE else kind.show(value))
        reason = node.detail.text
        if named:
            reason = Text(
                *(text.format(*names) for text, *names in zip(reason, *named, strict=True))
            )
        return self.sheet.failure(node.detail.code, reason)

    def _lookup(self, node: Expr) -> Code:
        return table_lookups.read(self.sheets, node, [self.code(arg) for arg in node.args])

    _has = _interpolate = _lookup

    def _step(self, node: Expr) -> Code:
        key = node, *(self.inputs[name] for name in _reads(node))
        if key not in self.shared.by_inputs:
            self.shared.by_inputs[key] = self._new_step(node)
        return self.shared.by_inputs[key]

    def _new_step(self, node: Expr) -> Code:
        kind, value = node.detail.kind, self.code(node.args[0])
        from_table = node.args[0].op in TABLE_READS
        if (from_table and node.item) or (
            value.known is not LIVE and not isinstance(kind, Quantity)
        ):
            return value
        earlier = self.shared.rows.get(value.text)
        if earlier and _repeats(kind, earlier[1]):
            if not self.sheet.page.rows[earlier[0]][SOURCE][0]:
                self.sheet.fill(earlier[0], SOURCE, self._source(node, self._caption(node)))
            return value
        key = kind, node.detail.sources, value.text, value.trail
        if key not in self.shared.by_formula:
            self.shared.by_formula[key] = self._row(node, kind, value, is_checked=from_table)
        return self.shared.by_formula[key]

    def _row(self, node: Expr, kind: Kind, value: Code, *, is_checked: bool) -> Code:
        def fault(reason: Text) -> str:
            return self.sheet.fault(NUM, blame(kind.symbol, kind, EmissionError(NUM, reason)).text)

        recalled = [] if node.item else self.sheet.recall(value.trail)
        row, formula = self.sheet.row(kind, None), f"IFERROR({value.text},{NOTHING})"
        # MAX and comparisons would make a number of an operand that shows NOTHING.
        failed = [
            m.text for m, path in marks(value.trail, "fault") if not path and m.text.isalnum()
        ]
        if failed:
            formula = f"IF({self.sheet.trails.join(failed)}={EMPTY},{formula},{NOTHING})"
        if isinstance(kind, Quantity):
            x = self.sheet.fill(row, FIGURE, Live(formula) if value.known is LIVE else value.known)
            beyond = (
                EMPTY
                if is_checked
                else f"IF({in_range(kind, x)},{EMPTY},{fault(out_of_range(kind))})"
            )
            result, own = Code(x), f"IF(ISNUMBER({x}),{beyond},{fault(_UNDEFINED)})"
        else:
            x = self.sheet.hidden_cell(formula)
            self.sheet.fill(row, FIGURE, Live(self.reader.shown(kind, x)))
            result = flag(x) if isinstance(kind, Flag) else Code(x)
            own = f"IF({x}={NOTHING},{fault(_UNDEFINED)},{EMPTY})"
        faults = self.sheet.trails.text((*value.trail, Mark("fault", own)), "fault")
        self.sheet.needs(row, value.trail)
        for repeated, path in recalled:
            self.sheet.usage.add(repeated, row, path)
        self._describe(row, node)
        self.shared.rows[result.text] = row, kind
        first = Mark("fault", self.sheet.first_fault(row, faults))
        return result.marked(first, use(row), *self.sheets.notes.gathered(value.trail))

    def _describe(self, row: int, node: Expr) -> None:
        if node.item:
            self.sheet.item_rows.add(row)
            label = self.inputs[node.item.name].cells[node.item.path].label
            start = literal(f"{node.detail.kind.label.say(self.lang)}, ")
            self.sheet.fill(row, LABEL, Live(f"{start}&{label}"))
        caption = self._caption(node)
        formula = self._by_branch(caption, lambda each: each.formula)
        self.sheet.fill(row, FORMULA, Symbols(formula) if isinstance(formula, str) else formula)
        self.sheet.fill(row, SOURCE, self._source(node, caption))

    def _caption(self, node: Expr) -> Caption | Either:
        cells = (each for name in _reads(node) for each in self.inputs[name].cells.values())
        key = node, *((each.code.known, each.blank.known) for each in cells)
        if key not in self.shared.captions:
            self.shared.captions[key] = captions.caption(node.args[0], lambda n: self.code(n).known)
        return self.shared.captions[key]

    def _source(self, node: Expr, caption: Caption | Either) -> Content:
        def under(method: object) -> Content:
            return self._by_branch(caption, lambda each: captions.sources(node, each.cited, method))

        method = self.code(node.args[1]) if node.args[1:] else constant("")
        if method.known is not LIVE:
            return under(method.known)
        documents = dict.fromkeys(source.document.id for source in node.detail.sources)
        whole = text = self._formula(under(None))
        for document in documents:
            if (own := self._formula(under(document))) != whole:
                text = self._fit(f"IF({method.text}={literal(document)},{own},{text})")
        return under(None) if text == whole else Live(f"IFERROR({text},{EMPTY})")

    def _formula(self, content: Content) -> str:
        if isinstance(content, Live):
            return content.text
        text = without_markup(str(content))
        return self.sheet.text(Text(text, text))

    def _fit(self, formula: str) -> str:
        is_large = len(formula) > LONGEST_PIECE or formula.count("IF(") > DEEPEST_PIECE
        return self.sheet.hidden_cell(f"IFERROR({formula},{EMPTY})") if is_large else formula

    def _by_branch(self, caption: Caption | Either, say: Callable[[Caption], Text]) -> str | Live:
        """Gives a text, or the formula that gives the text of the branch taken."""
        if isinstance(caption, Caption):
            return say(caption).say(self.lang)
        then, otherwise = (self._by_branch(each, say) for each in caption[1:])
        if then == otherwise:
            return then
        test = self.sheet.trails.test(self.code(caption.condition).text)
        return Live(self._fit(f"IF({test},{self._formula(then)},{self._formula(otherwise)})"))


def _repeats(kind: Kind, earlier: Kind) -> bool:
    """Tells whether a step only restates an earlier one, and has nothing more to check."""
    if (kind.symbol, kind.heading) != (earlier.symbol, earlier.heading):
        return False
    if isinstance(kind, Quantity) and isinstance(earlier, Quantity):
        return kind.low <= earlier.low and earlier.high <= kind.high
    return True
