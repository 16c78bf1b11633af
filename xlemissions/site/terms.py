"""The terms that declare a computed column: references, calls, branches and arithmetic.

`evaluator.py` evaluates a term in Python, and `sheets/` writes it as a cell's formula.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any, NamedTuple

from ..core.declare import kind_of
from ..core.formula import Argument, Formula
from ..core.kinds import Kind, Scalar
from ..core.text import Text


def _arithmetic(sign: str, *, reflected: bool = False) -> Callable[["Term", "Operand"], "Term"]:
    def apply(self: "Term", other: "Operand") -> "Term":
        return _op(sign, *((other, self) if reflected else (self, other)))

    return apply


def _comparison(sign: str) -> Callable[["Term", "Operand"], "Test"]:
    return lambda self, other: Test(_op(sign, self, other), (True,))


class Term:
    __add__, __radd__ = _arithmetic("+"), _arithmetic("+", reflected=True)
    __sub__, __rsub__ = _arithmetic("-"), _arithmetic("-", reflected=True)
    __mul__, __rmul__ = _arithmetic("*"), _arithmetic("*", reflected=True)
    __truediv__, __rtruediv__ = _arithmetic("/"), _arithmetic("/", reflected=True)
    __pow__ = _arithmetic("^")
    __lt__, __le__ = _comparison("<"), _comparison("<=")
    __gt__, __ge__ = _comparison(">"), _comparison(">=")


Operand = Term | Scalar


@dataclass(frozen=True)
class Const(Term):
    value: Scalar


BLANK = Const(None)


@dataclass(frozen=True)
class Ref(Term):
    """A column of the same row."""

    key: str


@dataclass(frozen=True, eq=False)
class SiteValue(Term):
    """A value that the whole site shares.

    `default` applies while nothing is entered: a constant, or a term over other site values.
    `sample` is what a preset's sample site enters. Nothing can be entered for a `derived` value.
    """

    key: str
    declared: Any
    _: KW_ONLY
    default: Operand = None
    sample: Any = None
    hint: Text | None = None
    derived: bool = False

    @cached_property
    def kind(self) -> Kind:
        return kind_of(self.declared)

    @property
    def sources(self) -> list["SiteValue"]:
        """The values that its default is computed from."""
        return [each for each in walk(lift(self.default)) if isinstance(each, SiteValue)]


class GasValue(SiteValue):
    """A property of a gas. Each gas of the site has its own, and a row takes that of its gas."""


@dataclass(frozen=True)
class Call(Term):
    function: Formula
    passed: tuple[tuple[Argument, Term], ...]


@dataclass(frozen=True)
class Op(Term):
    """Arithmetic or a comparison. `sign` is an operator, or MIN, MAX or ABS."""

    sign: str
    parts: tuple[Term, ...]


class Test(NamedTuple):
    """A test that `subject` is one of `keys`, or is filled if there are none.

    With `holds` false, it tests the opposite.
    """

    subject: Term
    keys: tuple[Scalar, ...] = ()
    holds: bool = True

    @property
    def opposite(self) -> "Test":
        return self._replace(holds=not self.holds)


@dataclass(frozen=True)
class Branch(Term):
    """A choice of the term whose test is met. The cases exclude one another."""

    cases: tuple[tuple[Test, Term], ...]
    otherwise: Term


class _Columns:
    def __getattr__(self, key: str) -> Ref:
        if key.startswith("_"):
            raise AttributeError(key)
        return Ref(key)

    def __getitem__(self, key: str) -> Ref:
        return Ref(key)


c = _Columns()


def lift(value: Operand) -> Term:
    return value if isinstance(value, Term) else Const(value)


def _op(sign: str, *parts: Operand) -> Term:
    return Op(sign, tuple(map(lift, parts)))


def least(*parts: Operand) -> Term:
    return _op("MIN", *parts)


def greatest(*parts: Operand) -> Term:
    return _op("MAX", *parts)


def absolute(part: Operand) -> Term:
    return _op("ABS", part)


def call(function: Formula, /, **arguments: Operand) -> Term:
    known = {each.name: each for each in function.arguments}
    if unknown := arguments.keys() - known.keys():
        raise TypeError(f"{function.name} has no argument {', '.join(sorted(unknown))}")
    return Call(function, tuple((known[name], lift(term)) for name, term in arguments.items()))


def filled(cell: Term) -> Test:
    return Test(cell)


def blank(cell: Term) -> Test:
    return Test(cell).opposite


def chosen(choice: Term, *keys: Scalar) -> Test:
    return Test(choice, keys)


def by(choice: Term, branches: Mapping[Any, Operand], otherwise: Operand = None) -> Term:
    cases = (
        (Test(choice, keys if isinstance(keys, tuple) else (keys,)), lift(term))
        for keys, term in branches.items()
    )
    return Branch(tuple(cases), lift(otherwise))


def where(test: Test, then: Operand, otherwise: Operand = None) -> Term:
    return Branch(((test, lift(then)),), lift(otherwise))


def if_given(cell: Term, then: Operand, otherwise: Operand = None) -> Term:
    return where(filled(cell), then, otherwise)


def given(cell: Term, otherwise: Operand) -> Term:
    return if_given(cell, cell, otherwise)


def walk(term: Term) -> Iterator[Term]:
    """Yields a term and all that it is made of, the outermost first."""
    yield term
    parts: list[Term] = []
    match term:
        case Call(_, passed):
            parts = [part for _, part in passed]
        case Op():
            parts = list(term.parts)
        case Branch(cases, otherwise):
            parts = [*(p for test, then in cases for p in (test.subject, then)), otherwise]
    for part in parts:
        yield from walk(part)


def first_call(term: Term) -> Call | None:
    return next((each for each in walk(term) if isinstance(each, Call)), None)


Path = frozenset[Test]
"""The tests that a row meets on its way to one arm of the branches."""


def calls(term: Term, path: Path = frozenset()) -> Iterator[tuple[Path, Call]]:
    """Yields each call that a term may make, with its path; inner calls come first."""
    match term:
        case Call(_, passed):
            for _, part in passed:
                yield from calls(part, path)
            yield path, term
        case Op(_, parts):
            for part in parts:
                yield from calls(part, path)
        case Branch(cases, otherwise):
            for test, then in cases:
                yield from calls(then, path | {test})
            yield from calls(otherwise, path | {test.opposite for test, _ in cases})


class Use(NamedTuple):
    """One reading of a cell, in the rows that take `path`.

    A `direct` reading hands the cell to one of our functions, which can read text with a unit.
    `argument` is that function's argument.
    """

    cell: Ref | SiteValue
    path: Path
    required: bool
    direct: bool
    argument: Argument | None = None


def uses(
    term: Term, path: Path = frozenset(), argument: Argument | None = None, *, required: bool = True
) -> Iterator[Use]:
    match term:
        case Ref() | SiteValue():
            needed = required and filled(term) not in path
            yield Use(term, path, needed, argument is not None, argument)
        case Call(_, passed):
            for each, part in passed:
                yield from uses(part, path, each, required=each.required)
        case Op(_, parts):
            for part in parts:
                yield from uses(part, path)
        case Branch(cases, otherwise):
            # A blank that passes through IF becomes 0, so whatever a branch returns is required.
            for test, then in cases:
                if test.keys:
                    yield from uses(test.subject, path)
                elif isinstance(test.subject, Ref | SiteValue):
                    yield Use(test.subject, path, required=False, direct=True)
                yield from uses(then, path | {test}, argument)
            yield from uses(otherwise, path | {test.opposite for test, _ in cases}, argument)
