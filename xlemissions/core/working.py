"""The worked steps of one call: what an explanation and a report are written from."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from .documents import Source
from .evaluate import Evaluation
from .expr import TABLE_READS, Expr, Slot
from .formula import Argument, Formula
from .kinds import Choice, Kind, Scalar, unit_of
from .misprints import Misprint
from .ranges import ITEM, Mixture
from .text import Text

COMPARISONS = ("lt", "le", "gt", "ge", "eq")
_OPPOSITE = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt", "eq": "ne"}


@dataclass(frozen=True)
class Term:
    """An expression with its branches decided.

    `op` is a key of `expr.OPERATIONS`, `ne` or `sum`; or a leaf: `const`, or `symbol` for a named
    value of `kind`.
    """

    op: str
    args: tuple["Term", ...] = ()
    value: Scalar = None
    kind: Kind | None = None


@dataclass
class Line:
    """One step. It either computes `term` or reads a table at `keys`."""

    kind: Kind
    value: Scalar
    item: Text | None = None
    """The component or list item that the step belongs to."""
    sources: tuple[Source, ...] = ()
    term: Term | None = None
    keys: Text | None = None
    interpolated: bool = False
    conditions: list[Term] = field(default_factory=list)
    """The comparisons, all true, that chose this branch."""


@dataclass
class Working:
    formula: Formula
    inputs: list[tuple[Argument, Any]]
    """Without the optional arguments left blank. A composition is (key, per cent) pairs."""
    lines: list[Line]
    """In the order of calculation; the last is the result."""
    warnings: list[Text]
    """Doubtful printed values among them."""
    corrections: list[Misprint]

    @property
    def value(self) -> Scalar:
        return self.lines[-1].value


def work(formula: Formula, cells: Sequence[Any]) -> Working:
    """Evaluate a call and keep its steps. Raises `EmissionError` as the call would."""
    _, graph, evaluation = formula.evaluate(cells)
    writer = _Writer(formula, evaluation)
    writer.term(graph, Line(formula.result, None))
    inputs = [(each, evaluation.inputs[each.name]) for each in formula.arguments]
    return Working(
        formula,
        [(each, value) for each, value in inputs if value is not None],
        writer.lines,
        evaluation.warnings,
        [note for note in evaluation.notes if isinstance(note, Misprint) and not note.warns],
    )


def _same(first: Kind, second: Kind) -> bool:
    return (first.symbol, first.heading) == (second.symbol, second.heading)


class _Writer:
    def __init__(self, formula: Formula, evaluation: Evaluation) -> None:
        self.kinds = {each.name: each.kind for each in formula.arguments}
        self.evaluation = evaluation
        self.lines: list[Line] = []
        self._written: set[Expr] = set()

    def term(self, node: Expr, line: Line) -> Term:
        """The term for a node inside `line`, writing first the lines of the steps it uses."""
        node = self._decide(node, line)
        value = self.evaluation.value(node)
        if node.op == "step":
            self._step(node, line)
        if node.kind:
            return Term("symbol", value=value, kind=node.kind)
        if node.op in ("const", "blank", "has"):
            return Term("const", value=value)
        if node.op == "sum":
            aside = Line(line.kind, None)
            terms = [self.term(arg, aside) for arg in node.args]
            line.sources += aside.sources
            terms = [term for term in terms if (term.op, term.value) != ("const", 0)]
            return Term("sum", tuple(terms), value) if terms else Term("const", value=0.0)
        return Term(node.op, tuple(self.term(arg, line) for arg in node.args), value)

    def _decide(self, node: Expr, line: Line) -> Expr:
        """Follow the branches taken down to the expression that gave the value."""
        while node.op in ("where", "cite", "note"):
            if node.op == "where":
                holds = self.evaluation.value(node.args[0])
                if all(branch.op != "fail" for branch in node.args[1:]):
                    self._condition(node.args[0], holds, line)
                node = node.args[1 if holds else 2]
            else:
                line.sources += node.detail if node.op == "cite" else ()
                node = node.args[0]
        return node

    def _condition(self, node: Expr, holds: bool, line: Line) -> None:
        if node.op in ("and", "or", "not"):
            for arg in node.args:
                if self.evaluation.value(arg) == (holds != (node.op == "not")):
                    self._condition(arg, self.evaluation.value(arg), line)
        elif node.op == "step":
            self._step(node, line)
        elif node.op in COMPARISONS and isinstance(self.evaluation.value(node.args[0]), float):
            sides = tuple(self.term(arg, line) for arg in node.args)
            term = Term(node.op if holds else _OPPOSITE[node.op], sides, True)
            if term not in line.conditions and any(side.op != "const" for side in sides):
                line.conditions.append(term)

    def _step(self, node: Expr, outer: Line) -> None:
        if node.item and node.args[0].op in TABLE_READS:
            outer.sources += node.detail.sources  # a sum names its table once, not per component
        elif node not in self._written:
            line = Line(node.detail.kind, self.evaluation.value(node), self._item(node.item))
            self._fill(line, node)
            repeats = line.term and line.term.kind and _same(line.term.kind, line.kind)
            if not repeats or not self.lines or self.lines[-1].value != line.value:
                self.lines.append(line)

    def _fill(self, line: Line, node: Expr) -> None:
        """A step that only renames a step not yet written takes over its content."""
        if _same(node.detail.kind, line.kind):
            self._written.add(node)
        inner = self._decide(node.args[0], line)
        if inner.op in ("lookup", "interpolate"):
            for key in inner.args:
                self.term(key, line)
            keys = [self.evaluation.value(key) for key in inner.args]
            line.keys = inner.detail.describe(keys)
            line.interpolated = len(getattr(inner.detail, inner.op)(keys)[1]) > 1
        elif (
            inner.op == "step"
            and inner not in self._written
            and unit_of(inner.detail.kind) == unit_of(line.kind)
        ):
            own, line.sources = self._sources(node, line.sources), ()
            self._fill(line, inner)
            if len(own) == 1 or not line.sources:
                line.sources = tuple(dict.fromkeys((*own, *line.sources)))
            return
        else:
            line.term = self.term(inner, line)
        line.sources = self._sources(node, line.sources)

    def _sources(self, node: Expr, met: tuple[Source, ...]) -> tuple[Source, ...]:
        """The formulas cited by the branch taken, or else those of the method chosen."""
        declared = node.detail.sources
        if any(source.place == "formula" for source in met):
            declared = ()
        elif len(node.args) > 1:
            method = self.evaluation.value(node.args[1])
            declared = tuple(s for s in declared if s.document.id == method) or declared
        return tuple(dict.fromkeys((*declared, *met)))

    def _item(self, slot: Slot | None) -> Text | None:
        if slot is None:
            return None
        kind = self.kinds[slot.name]
        if isinstance(kind, Mixture):
            return kind.component.show(self.evaluation.inputs[slot.name][slot.path[0]][0])
        if isinstance(slot.kind, Choice):
            return slot.kind.show(self.evaluation.cell(slot))
        return ITEM.format(n=slot.path[0] + 1)
