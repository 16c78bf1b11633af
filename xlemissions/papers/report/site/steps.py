"""The worked steps of one declared value: its calls and its plain arithmetic, branches decided."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from ....core.documents import METHODS, Document
from ....core.kinds import Kind, Quantity, split_symbol
from ....core.misprints import Misprint
from ....core.working import Line, Term, Working, work
from ....site import terms
from ....site.evaluator import Evaluator
from ....site.terms import Branch, Call, Const, Op, Ref, SiteValue, Test

Cell = Ref | SiteValue

_OPERATIONS = {"+": "add", "-": "sub", "*": "mul", "/": "div", "^": "pow"}
_OPERATIONS |= {"MIN": "min", "MAX": "max", "ABS": "abs"}
_COMPARISONS = {"<": ("ge", "lt"), "<=": ("gt", "le"), ">": ("le", "gt"), ">=": ("lt", "ge")}
"""The relation that holds where a comparison is false, and where it is true."""

_SHARED_FAMILIES = ("gas", "emissions", "regulation")
"""These families serve every method, so their documents are not listed as methods in use."""


@dataclass
class Worked:
    """The working of one value. The last of `lines` is the value itself."""

    lines: list[Line] = field(default_factory=list)
    reads: dict[Cell, None] = field(default_factory=dict)
    methods: dict[Document, None] = field(default_factory=dict)
    corrections: dict[Misprint, None] = field(default_factory=dict)

    @property
    def is_calculation(self) -> bool:
        """Whether the value is a computed number, and not a constant selected by a choice."""
        *steps, last = self.lines
        is_constant = last.term is not None and last.term.op == "const"
        has_reasons = bool(steps or last.sources or last.conditions)
        return isinstance(last.kind, Quantity) and (has_reasons or not is_constant)

    @property
    def branch(self) -> Hashable:
        """A key that is equal for values given by the same formulas, subscripts apart."""
        return frozenset((_shape(line.term), line.sources) for line in self.lines)


def _shape(term: Term | None) -> Hashable:
    if term is None:
        return None
    if term.kind:
        return split_symbol(term.kind.symbol)[0]
    parts = term.args[:1] if term.op == "sum" else term.args
    return (term.op, *map(_shape, parts)) if parts else term.value


def leaves(term: Term | None) -> Iterator[Term]:
    """Yields the named values of a term."""
    if term and term.kind:
        yield term
    for part in term.args if term else ():
        yield from leaves(part)


def worked(
    kind: Kind,
    term: terms.Term,
    values: Evaluator,
    kind_of: Callable[[Cell], Kind],
    default_of: Callable[[Ref], terms.Term] = lambda cell: terms.BLANK,
) -> Worked:
    """Works a term that `values` can evaluate. `default_of` gives what a blank input stands for."""
    worker = _Worker(values, kind_of, default_of)
    worker.line(kind, term)
    return worker.result


@dataclass
class _Worker:
    values: Evaluator
    kind_of: Callable[[Cell], Kind]
    default_of: Callable[[Ref], terms.Term]
    result: Worked = field(default_factory=Worked)

    def line(self, kind: Kind, term: terms.Term) -> Term:
        """Writes the line of a named value. A call's last step becomes that line."""
        conditions: list[Term] = []
        term, lines = self._decided(term, conditions), self.result.lines
        found = self._term(term, conditions)
        if isinstance(term, Call):
            last = lines.pop()
            kind = kind if kind.symbol else replace(kind, symbol=last.kind.symbol)
            lines.append(replace(last, kind=kind, conditions=[*conditions, *last.conditions]))
        else:
            lines.append(Line(kind, found.value, term=found, conditions=conditions))
        return Term("symbol", value=found.value, kind=kind)

    def _decided(self, term: terms.Term, conditions: list[Term]) -> terms.Term:
        while isinstance(term, Branch):
            if cell := self._input_or_default(term):
                return cell
            taken = term.otherwise
            for test, then in term.cases:
                self._tested(test, conditions)
                if self.values.meets(test):
                    taken = then
                    break
            term = taken
        return term

    def _input_or_default(self, branch: Branch) -> Ref | None:
        """Gives the input of a branch that only supplies its default, to keep its symbol."""
        _, then = branch.cases[0]
        if isinstance(then, Ref) and branch == terms.given(then, self.default_of(then)):
            return then
        return None

    def _tested(self, test: Test, conditions: list[Term]) -> None:
        subject = test.subject
        if isinstance(subject, Op) and subject.sign in _COMPARISONS:
            sides = tuple(self._term(part, conditions) for part in subject.parts)
            holds = bool(self.values.value(subject))
            conditions.append(Term(_COMPARISONS[subject.sign][holds], sides, True))
        elif isinstance(subject, Ref | SiteValue) and test.keys:
            self.result.reads[subject] = None

    def _term(self, term: terms.Term, conditions: list[Term]) -> Term:
        match self._decided(term, conditions):
            case Const() as constant:
                return Term("const", value=self.values.value(constant))
            case Ref() | SiteValue() as cell:
                return self._cell(cell, conditions)
            case Op(sign, parts) as operation:
                operands = tuple(self._term(part, conditions) for part in parts)
                op = _OPERATIONS.get(sign) or _COMPARISONS[sign][True]
                return Term(op, operands, self.values.value(operation))
            case call:
                assert isinstance(call, Call)
                return self._call(call)

    def _cell(self, cell: Cell, conditions: list[Term]) -> Term:
        self.result.reads[cell] = None
        kind, value = self.kind_of(cell), self.values.cell(cell)
        if value is None and isinstance(cell, Ref):
            default = self._decided(self.default_of(cell), conditions)
            if isinstance(default, Op | Call):
                return self.line(kind, default)
            value = self._term(default, conditions).value
        return Term("symbol", value=value, kind=kind)

    def _call(self, call: Call) -> Term:
        function, passed = call.function, dict.fromkeys(call.function.arguments, Term("const"))
        for argument, part in call.passed:
            is_arithmetic = isinstance(self._arm(part), Op)
            passed[argument] = (
                self.line(argument.kind, part) if is_arithmetic else self._term(part, [])
            )
        working = work(function, [each.value for each in passed.values()])
        numbers = [(each, value) for each, value in working.inputs if isinstance(value, float)]
        fixed = {each for each, term in passed.items() if not term.kind or term.value is None}
        names: dict[Any, Kind] = {
            (argument.kind, value): kind
            for argument, value in numbers
            if (kind := passed[argument].kind) and kind.symbol and argument not in fixed
        }
        shown = {(leaf.kind, leaf.value) for line in working.lines for leaf in leaves(line.term)}
        for argument, value in numbers:
            if argument in fixed and (argument.kind, value) in shown:
                self.result.lines.append(Line(argument.kind, value))
        for line in working.lines:
            line.term = line.term and _renamed(line.term, names)
            line.conditions = [_renamed(each, names) for each in line.conditions]
        self.result.lines += working.lines
        self.result.methods |= dict.fromkeys(_methods(working))
        corrected = (each for each in working.corrections if each.action == "corrected")
        self.result.corrections |= dict.fromkeys(corrected)
        return Term("symbol", value=working.value, kind=working.lines[-1].kind)

    def _arm(self, term: terms.Term) -> terms.Term:
        """Decides the branches without writing anything."""
        return replace(self, result=Worked())._decided(term, []) if type(term) is Branch else term


def _methods(working: Working) -> Iterator[Document]:
    """Yields the methods that a call follows, and not those that only lend it a step."""
    function = working.formula
    if function.family not in _SHARED_FAMILIES:
        own = {each.document for each in function.sources} & set(METHODS.values())
        cited = (each.document for line in working.lines for each in line.sources)
        yield from (document for document in cited if document in own)


def _renamed(term: Term, names: dict[Any, Kind]) -> Term:
    """Gives a function's arguments the symbols under which the report shows their values."""
    if isinstance(term.kind, Quantity):
        kind = names.get((term.kind, term.value), term.kind)
        return Term(term.op, term.args, term.value, kind)
    return Term(term.op, tuple(_renamed(part, names) for part in term.args), term.value, term.kind)
