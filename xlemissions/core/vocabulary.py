"""What a formula's body may use besides arithmetic, comparisons and `& | ~`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from .declare import kind_of
from .documents import Source
from .errors import NA, NUM, Note
from .expr import Expr, Failure, Operand, Step, const, lift, node
from .misprints import misprints
from .text import Text

PI = node("pi")

OPTIONAL = const(None)
"""The default of an argument that may stay blank. See `given`; used while blank, it fails."""


def default(value: float | str) -> Expr:
    """The default of an optional argument."""
    return const(value)


def _function(op: str) -> Callable[[Operand], Expr]:
    return lambda x: node(op, x)


sqrt, exp, log, floor = map(_function, ("sqrt", "exp", "log", "floor"))


def minimum(first: Operand, second: Operand, *more: Operand) -> Expr:
    return node("min", first, second, *more)


def maximum(first: Operand, second: Operand, *more: Operand) -> Expr:
    return node("max", first, second, *more)


def where(condition: Expr, then: Operand, otherwise: Operand) -> Expr:
    """Only the chosen branch is evaluated, explained and warned of."""
    if condition.op == "const":
        return lift(then if condition.detail else otherwise)
    return node("where", condition, then, otherwise)


def select(choice: Expr, branches: Mapping[Any, Operand], otherwise: Operand | None = None) -> Expr:
    """The branch for a choice's key; a tuple of keys shares one branch."""
    if otherwise is None:
        missing = Text("the method has no rule for “{0}”", "в методике нет правила для «{0}»")
        otherwise = node("fail", choice, detail=Failure(NA, missing))
    result = lift(otherwise)
    for group, branch in reversed(list(branches.items())):
        keys = group if isinstance(group, tuple) else (group,)
        if choice.op == "const":
            result = lift(branch) if choice.detail in keys else result
            continue
        matches = choice == keys[0]
        for key in keys[1:]:
            matches |= choice == key
        result = where(matches, branch, result)
    return result


def left_blank(argument: Expr) -> Expr:
    """Whether an `OPTIONAL` argument was left blank."""
    if argument.op == "input" and argument.detail.may_be_blank:
        return node("blank", argument)
    return const(argument is OPTIONAL)


def given(argument: Expr, otherwise: Operand) -> Expr:
    """An `OPTIONAL` argument, or what stands for it when it is blank."""
    return where(left_blank(argument), otherwise, argument)


def step(quantity: Any, value: Operand, *sources: Source) -> Expr:
    """Name a value: it gets a line in the working, and must lie in the quantity's range."""
    return node("step", value, detail=Step(kind_of(quantity), sources))


def cite(value: Operand, *sources: Source) -> Expr:
    """Say which of a function's formulas this branch is."""
    return node("cite", value, detail=sources)


def refuse(reason: Text, code: str = NUM) -> Expr:
    """A branch that has no answer."""
    return node("fail", detail=Failure(code, reason))


def require(condition: Expr, reason: Text, value: Operand) -> Expr:
    """`value` where the condition holds; otherwise #NUM! with the reason."""
    return where(condition, value, refuse(reason))


def warn(condition: Expr, warning: Text, value: Operand) -> Expr:
    """`value`, with a doubt about the inputs where the condition holds."""
    return node("note", value, condition, detail=warning)


def remark(condition: Expr, text: Text, value: Operand) -> Expr:
    """`value`, with a routine note of the method, such as an assumption, where it applies."""
    return node("note", value, condition, detail=Note(*text))


def misprint(id: str, value: Operand, when: Expr | None = None) -> Expr:
    """`value`, marked as touched by an entry of the list of misprints."""
    return node("note", value, True if when is None else when, detail=misprints()[id])


@dataclass(frozen=True, eq=False)
class Series:
    """The cells of an argument that takes a list."""

    items: tuple[Expr, ...]


def total(term: Callable[..., Operand], *lists: Series) -> Expr:
    """The sum of `term` over lists read side by side, skipping rows that are wholly blank."""
    terms = []
    for row in zip(*(each.items for each in lists), strict=True):
        empty = left_blank(row[0])
        for cell in row[1:]:
            empty &= left_blank(cell)
        terms.append(where(empty, 0, term(*row)))
    return node("sum", *terms)


@dataclass(frozen=True, eq=False)
class Composition:
    """The components of a mixture and their shares in per cent."""

    names: Series
    shares: Series

    def total(self, term: Callable[[Expr, Expr], Operand]) -> Expr:
        """The sum of `term(name, share)` over the components that are present."""
        parts = zip(self.names.items, self.shares.items, strict=True)
        return node("sum", *(where(given(v, 0) > 0, term(name, v), 0) for name, v in parts))

    def share_of(self, component: Operand) -> Expr:
        return self.total(lambda name, share: where(name == component, share, 0))
