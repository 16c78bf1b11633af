"""What a computed cell is declared with: references, calls, branches and arithmetic."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any, NamedTuple

from ..core.declare import kind_of
from ..core.formula import Argument, Formula
from ..core.kinds import Kind, Scalar
from ..core.text import Text


def _operator(sign: str, *, reflected: bool = False) -> Callable[["Term", "Operand"], "Term"]:
    def apply(self: "Term", other: "Operand") -> "Term":
        return plain(f"{{}}{sign}{{}}", *((other, self) if reflected else (self, other)))

    return apply


class Term:
    __add__, __radd__ = _operator("+"), _operator("+", reflected=True)
    __sub__, __rsub__ = _operator("-"), _operator("-", reflected=True)
    __mul__, __rmul__ = _operator("*"), _operator("*", reflected=True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", reflected=True)
    __pow__ = _operator("^")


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
class Site(Term):
    """A value that the whole site shares.

    `default` is a customary value, which an empty template keeps; `sample` appears only in a
    filled one. `computed`, a term over other site values, applies while the cell is blank.
    """

    key: str
    declared: Any
    _: KW_ONLY
    default: Any = None
    sample: Any = None
    computed: Term | None = None
    hint: Text | None = None

    @cached_property
    def kind(self) -> Kind:
        return kind_of(self.declared)

    @property
    def name(self) -> str:
        return f"SITE_{self.key.upper()}"


@dataclass(frozen=True)
class Call(Term):
    function: Formula
    passed: tuple[tuple[Argument, Term], ...]


@dataclass(frozen=True)
class Plain(Term):
    template: str
    parts: tuple[Term, ...]


class Test(NamedTuple):
    """Whether `subject` is one of `keys` or, with no keys, is filled; or the opposite."""

    subject: Term
    keys: tuple[Scalar, ...] = ()
    holds: bool = True

    @property
    def opposite(self) -> "Test":
        return self._replace(holds=not self.holds)


@dataclass(frozen=True)
class Branch(Term):
    """The cases exclude one another."""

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


def call(function: Formula, /, **arguments: Operand) -> Term:
    known = {each.name: each for each in function.arguments}
    if unknown := arguments.keys() - known.keys():
        raise TypeError(f"{function.name} has no argument {', '.join(sorted(unknown))}")
    return Call(function, tuple((known[name], lift(term)) for name, term in arguments.items()))


def plain(template: str, *parts: Operand) -> Term:
    return Plain(template, tuple(map(lift, parts)))


def by(choice: Term, branches: Mapping[Any, Operand], otherwise: Operand = None) -> Term:
    cases = (
        (Test(choice, keys if isinstance(keys, tuple) else (keys,)), lift(term))
        for keys, term in branches.items()
    )
    return Branch(tuple(cases), lift(otherwise))


def if_given(cell: Term, then: Operand, otherwise: Operand = None) -> Term:
    return Branch(((Test(cell), lift(then)),), lift(otherwise))


def given(cell: Term, otherwise: Operand) -> Term:
    return if_given(cell, cell, otherwise)


def walk(term: Term) -> Iterator[Term]:
    """A term and all that it is made of, the outermost first."""
    yield term
    parts: list[Term] = []
    match term:
        case Call(_, passed):
            parts = [part for _, part in passed]
        case Plain():
            parts = list(term.parts)
        case Branch(cases, otherwise):
            parts = [*(p for test, then in cases for p in (test.subject, then)), otherwise]
    for part in parts:
        yield from walk(part)


def first_call(term: Term) -> Call | None:
    return next((each for each in walk(term) if isinstance(each, Call)), None)


class Use(NamedTuple):
    """One reading of a cell, in the rows where every test of `path` is met.

    A `direct` reading hands the cell to one of our functions, which checks it by itself.
    """

    cell: Ref | Site
    path: frozenset[Test]
    required: bool
    direct: bool


def uses(
    term: Term,
    path: frozenset[Test] = frozenset(),
    *,
    required: bool = True,
    direct: bool = False,
) -> Iterator[Use]:
    match term:
        case Ref() | Site():
            yield Use(term, path, required and Test(term) not in path, direct)
        case Call(_, passed):
            for argument, part in passed:
                yield from uses(part, path, required=argument.required, direct=True)
        case Plain(_, parts):
            for part in parts:
                yield from uses(part, path)
        case Branch(cases, otherwise):
            # A blank that passes through IF becomes 0, so whatever a branch returns is required.
            for test, then in cases:
                yield from uses(test.subject, path, required=bool(test.keys), direct=not test.keys)
                yield from uses(then, path | {test}, direct=direct)
            yield from uses(otherwise, path | {test.opposite for test, _ in cases}, direct=direct)
