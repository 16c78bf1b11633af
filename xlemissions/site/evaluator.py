"""Evaluating terms in Python, on the values of a site and of its gases."""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple

from ..core.errors import NUM, VALUE, CellError, EmissionError
from ..core.formula import Argument, Formula
from ..core.kinds import Kind, is_blank
from ..core.ranges import Mixture, refuse_error
from ..core.text import Text, join
from .record import Gas, Site
from .terms import Branch, Call, Const, GasValue, Op, Ref, SiteValue, Term, Test, lift
from .values import COUNTRY, GAS

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "^": math.pow,
    "MIN": min,
    "MAX": max,
    "ABS": abs,
}
_UNDEFINED = Text("a division by zero or an overflow", "деление на ноль или переполнение")
FILL_IN = Text("Fill in: {label}", "Заполните: {label}")
FILL_IN_SITE = Text("Fill in on the sheet “Site”: {label}", "Заполните на листе «Объект»: {label}")
FILL_IN_GAS = Text("Fill in on the sheet “Gas”: {label}", "Заполните на листе «Газ»: {label}")


class EvaluatedCall(NamedTuple):
    """A call of a function. `core.working.work(function, cells)` gives its worked steps."""

    function: Formula
    cells: tuple[Any, ...]
    value: Any
    warnings: list[Text]


def labelled(kind: Kind, error: EmissionError) -> EmissionError:
    return EmissionError(error.code, join(": ", (kind.label, error.text)))


def read_entry(kind: Kind, entry: Any) -> Any:
    """Reads what a cell holds; a blank is None. A composition is checked and left as it is."""
    try:
        refuse_error(entry)
        if is_blank(entry) or entry in ({}, []):
            return None
        value = kind.read(entry)
    except EmissionError as error:
        raise labelled(kind, error) from None
    return entry if isinstance(kind, Mixture) else value


def missing(value: SiteValue) -> Text:
    """Gives the message that says on which sheet to enter a blank value."""
    if value.derived and value.sources:
        return missing(value.sources[0])
    return (FILL_IN_GAS if isinstance(value, GasValue) else FILL_IN_SITE).format(
        label=value.kind.label
    )


class Evaluator:
    """Evaluates terms. A blank is None, and a failure raises `EmissionError`.

    `calls` gathers the calls that are made.
    """

    def __init__(self) -> None:
        self.calls: list[EvaluatedCall] = []

    def cell(self, cell: Ref | SiteValue) -> Any:
        raise NotImplementedError

    def lacking(self, term: Term) -> Text:
        """Gives the message that names the blank cell behind a required term."""
        while isinstance(term, Branch):
            term = self._arm(term)
        return missing(term) if isinstance(term, SiteValue) else Text("no value", "нет значения")

    def value(self, term: Term) -> Any:
        match term:
            case Const(value):
                return float(value) if type(value) is int else value
            case Ref() | SiteValue():
                return self.cell(term)
            case Branch():
                return self.value(self._arm(term))
            case Op(sign, parts):
                return _operate(sign, [self.needed(part) for part in parts])
        assert isinstance(term, Call)
        cells = tuple(
            self.needed(part) if argument.required else self.value(part)
            for argument, part in _arguments(term)
        )
        value, _, evaluation = term.function.evaluate(cells)
        self.calls.append(EvaluatedCall(term.function, cells, value, evaluation.warnings))
        return value

    def needed(self, term: Term) -> Any:
        if (value := self.value(term)) is None:
            raise EmissionError(VALUE, self.lacking(term))
        return value

    def meets(self, test: Test) -> bool:
        if test.keys:
            return (self.choice(test.subject) in test.keys) == test.holds
        return (self.value(test.subject) is not None) == test.holds

    def choice(self, subject: Term) -> Any:
        return self.needed(subject)

    def _arm(self, branch: Branch) -> Term:
        return next((then for test, then in branch.cases if self.meets(test)), branch.otherwise)


def _arguments(call: Call) -> list[tuple[Argument, Term]]:
    passed = {argument.name: part for argument, part in call.passed}
    return [(each, passed.get(each.name, Const(None))) for each in call.function.arguments]


def _operate(sign: str, operands: list[float]) -> Any:
    try:
        result = _OPERATIONS[sign](*operands)
    except (ArithmeticError, ValueError):
        result = math.nan
    if not math.isfinite(result):
        raise EmissionError(NUM, _UNDEFINED)
    return result


class Conditions(Evaluator):
    """The values of a site as the rows of one gas see them. Each is computed once.

    `calls_of` holds the calls that computed each value's default.
    """

    def __init__(self, site: Site, gas: Gas) -> None:
        super().__init__()
        self.site, self.gas = site, gas
        self.calls_of: dict[SiteValue, list[EvaluatedCall]] = {}
        self._known: dict[SiteValue, Any] = {}

    def entry(self, value: SiteValue) -> Any:
        if value is COUNTRY:
            return self.site.country
        if value is GAS:
            return self.gas.composition
        return (self.gas if isinstance(value, GasValue) else self.site).values.get(value.key)

    def cell(self, cell: Ref | SiteValue) -> Any:
        assert isinstance(cell, SiteValue)
        if cell not in self._known:
            try:
                self._known[cell] = self._compute(cell)
            except EmissionError as error:
                self._known[cell] = CellError(error.code, error.text)
        if isinstance(known := self._known[cell], CellError):
            assert known.reason
            raise EmissionError(known.code, known.reason)
        return known

    def _compute(self, value: SiteValue) -> Any:
        """Gives the entry or else the default, which is blank if it needs a blank value."""
        if (entered := read_entry(value.kind, self.entry(value))) is not None:
            return entered
        for source in value.sources:
            self.cell(source)
        self.calls = self.calls_of[value] = []
        try:
            return self.value(lift(value.default))
        except _Blank:
            return None

    def needed(self, term: Term) -> Any:
        if (value := self.value(term)) is None:
            raise _Blank
        return value


class _Blank(Exception):
    """A default needs a value that is not entered."""
