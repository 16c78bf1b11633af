"""Expression nodes. A formula's body runs on them once, and everything else reads the graph.

| `op`                     | `args`                 | `detail`                                   |
|--------------------------|------------------------|--------------------------------------------|
| const                    |                        | the value; None is a blank                 |
| input                    |                        | `Slot`                                     |
| a key of `OPERATIONS`    | operands               |                                            |
| blank                    | an input               |                                            |
| where                    | condition, then, else  | (only the chosen branch is evaluated)      |
| sum                      | one `where` per item   |                                            |
| step                     | value[, method]        | `Step`; the value must be in its range     |
| cite                     | value                  | the sources of the enclosing step          |
| note                     | value, condition       | a warning `Text` or a `Misprint`           |
| fail                     | values to name         | `Failure`                                  |
| lookup, has, interpolate | one per key column     | `tables.Reading`                           |
"""

import math
import operator
from collections.abc import Callable, Hashable, Iterator
from typing import Any, NamedTuple, NoReturn, TypeAlias, Union

from .documents import Source
from .kinds import Choice, Kind
from .text import Text

Operand: TypeAlias = Union["Expr", float, str]

OPERATIONS: dict[str, Callable[..., Any]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "pow": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "log": math.log,
    "floor": lambda x: float(math.floor(x)),
    "min": min,
    "max": max,
    "pi": lambda: math.pi,
    "lt": operator.lt,
    "le": operator.le,
    "gt": operator.gt,
    "ge": operator.ge,
    "eq": operator.eq,
    "and": operator.and_,
    "or": operator.or_,
    "not": operator.not_,
}
TABLE_READS = ("lookup", "has", "interpolate")


class Slot(NamedTuple):
    """An argument, or one cell of it: `path` is (item,) in a list, (item, 0 or 1) in a mixture."""

    name: str
    kind: Kind
    path: tuple[int, ...] = ()
    may_be_blank: bool = False


class Step(NamedTuple):
    kind: Kind
    sources: tuple[Source, ...]


class Failure(NamedTuple):
    code: str
    text: Text


def _binary(op: str) -> Callable[["Expr", Operand], "Expr"]:
    return lambda self, other: node(op, self, other)


def _reflected(op: str) -> Callable[["Expr", Operand], "Expr"]:
    return lambda self, other: node(op, other, self)


class Expr:
    """A value in a formula. Build one with `node`, which makes equal expressions one object."""

    __slots__ = ("args", "detail", "item", "op")

    def __init__(self, op: str, args: tuple["Expr", ...], detail: Any) -> None:
        self.op = op
        self.args = args
        self.detail = detail
        self.item: Slot | None = None
        """The cell of a range that this value belongs to, inside a sum."""
        if op == "input" and detail.path:
            self.item = detail
        elif op != "sum":
            self.item = next((arg.item for arg in args if arg.item), None)

    @property
    def kind(self) -> Kind | None:
        return self.detail.kind if self.op in ("input", "step") else None

    def walk(self) -> Iterator["Expr"]:
        """Every node of the graph, once."""
        seen, waiting = {self}, [self]
        while waiting:
            current = waiting.pop()
            yield current
            fresh = [arg for arg in dict.fromkeys(current.args) if arg not in seen]
            seen.update(fresh)
            waiting += fresh

    __add__, __radd__ = _binary("add"), _reflected("add")
    __sub__, __rsub__ = _binary("sub"), _reflected("sub")
    __mul__, __rmul__ = _binary("mul"), _reflected("mul")
    __truediv__, __rtruediv__ = _binary("div"), _reflected("div")
    __pow__, __rpow__ = _binary("pow"), _reflected("pow")
    __lt__, __le__, __gt__, __ge__ = _binary("lt"), _binary("le"), _binary("gt"), _binary("ge")
    __and__, __or__ = _binary("and"), _binary("or")
    __hash__ = object.__hash__

    def __eq__(self, other: Operand) -> "Expr":  # type: ignore[override]
        if isinstance(self.kind, Choice) and not isinstance(other, Expr):
            other = self.kind.catalogue.entries[str(other)].key  # a mistyped key fails here
        return node("eq", self, other)

    def __ne__(self, other: Operand) -> "Expr":  # type: ignore[override]
        return ~(self == other)

    def __neg__(self) -> "Expr":
        return node("neg", self)

    def __abs__(self) -> "Expr":
        return node("abs", self)

    def __invert__(self) -> "Expr":
        return node("not", self)

    def __bool__(self) -> NoReturn:
        raise TypeError("a formula branches with where() or select(), and joins with & | ~")


_NODES: dict[Hashable, Expr] = {}


def node(op: str, *operands: Operand, detail: Hashable = None) -> Expr:
    args = tuple(map(lift, operands))
    key = (op, tuple(map(id, args)), type(detail), detail)
    found = _NODES.get(key)
    return _NODES.setdefault(key, Expr(op, args, detail)) if found is None else found


def const(value: float | str | None) -> Expr:
    return node("const", detail=float(value) if type(value) is int else value)


def lift(value: Operand) -> Expr:
    return value if isinstance(value, Expr) else const(value)
