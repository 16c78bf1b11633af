"""A fragment is a piece of a plain formula, with the faults and notes that computing it meets.

No cell that the export adds ever holds an error value: one that has no answer shows `NOTHING`.
Why it has none travels beside it as text, which the calling cell turns into a real error.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from ...core.cells import literal

NOTHING = '"—"'
EMPTY = '""'
LIVE: Any = object()
"""The `known` of a value that only the spreadsheet knows."""

COMPARISON, SUM, PRODUCT, POWER, ATOM = range(5)

LONGEST_PIECE = 1500
DEEPEST_PIECE = 24
"""Both limits are so far inside Excel's that a few pieces fit in one formula."""

Path = tuple[tuple[str, bool], ...]
"""The tests on the way to something, each with its outcome."""
Channel = Literal["fault", "note", "use"]

_INFIX = {
    "add": ("+", SUM),
    "sub": ("-", SUM),
    "mul": ("*", PRODUCT),
    "div": ("/", PRODUCT),
    "pow": ("^", POWER),
    "lt": ("<", COMPARISON),
    "le": ("<=", COMPARISON),
    "gt": (">", COMPARISON),
    "ge": (">=", COMPARISON),
    "eq": ("=", COMPARISON),
}
_RENAMED = {"log": "LN", "floor": "INT"}
_TEXT = re.compile(r'"[^"]*"')
_MAY_FAIL = re.compile(r"[(+\-*/^]")


class Mark(NamedTuple):
    """A fault or notes, as a formula that gives their text; or the use of a row.

    `numbers` holds the notes that the text may name, or the row used.
    """

    channel: Channel
    text: str = ""
    numbers: tuple[int, ...] = ()


class Fork(NamedTuple):
    test: str
    then: "Trail"
    otherwise: "Trail"


Trail = tuple[Mark | Fork, ...]
"""A trail is in the order of evaluation, so its first fault is the cell function's too."""


class Code(NamedTuple):
    """`binding` says how tightly the text holds together; `depth`, how deeply its calls nest."""

    text: str
    binding: int = ATOM
    depth: int = 0
    trail: Trail = ()
    known: Any = LIVE

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"

    def marked(self, *marks: Mark | Fork) -> "Code":
        return self._replace(trail=merge(self.trail, marks))

    @property
    def is_large(self) -> bool:
        return len(self.text) > LONGEST_PIECE or self.depth > DEEPEST_PIECE


def merge(*trails: Trail) -> Trail:
    return tuple(dict.fromkeys(mark for trail in trails for mark in trail))


def constant(value: float | str | bool) -> Code:
    text = literal(value)
    return Code(text, SUM if text.startswith("-") else ATOM, known=value)


def operation(op: str, operands: list[Code]) -> Code:
    """Writes one of `expr.OPERATIONS`, with brackets: Excel reads `-x^2` as `(-x)^2`."""
    trail = merge(*(each.trail for each in operands))
    depth = max((each.depth for each in operands), default=0)
    if op in _INFIX:
        (sign, binding), (left, right) = _INFIX[op], operands
        if op == "pow" and _is_odd_root(right.known):  # a spreadsheet takes it of a negative too
            left, depth = Code(f"IF({left.within(SUM)}<0,NA(),{left.text})"), depth + 1
        first = left.within(binding + (binding in (COMPARISON, POWER)))
        is_fraction = op == "div" and LIVE not in (left.known, right.known) and right.known
        known = left.known / right.known if is_fraction else LIVE
        return Code(f"{first}{sign}{right.within(binding + 1)}", binding, depth, trail, known)
    if op == "neg":
        return Code(f"-{operands[0].within(ATOM)}", SUM, depth, trail)
    inside = ",".join(each.text for each in operands)
    return Code(f"{_RENAMED.get(op, op.upper())}({inside})", ATOM, depth + 1, trail)


def _is_odd_root(exponent: Any) -> bool:
    below = Fraction(exponent).limit_denominator(1000).denominator if exponent is not LIVE else 1
    return below > 1 and below % 2 == 1


def choose(test: Code, then: Code, otherwise: Code) -> Code:
    both = tuple(mark for mark in then.trail if mark in otherwise.trail)
    left, right = (tuple(m for m in each.trail if m not in both) for each in (then, otherwise))
    fork = (Fork(test.text, left, right),) if left or right else ()
    return Code(
        f"IF({test.text},{then.text},{otherwise.text})",
        ATOM,
        max(test.depth, then.depth, otherwise.depth) + 1,
        merge(test.trail, both, fork),
    )


def marks(trail: Trail, channel: Channel, path: Path = ()) -> Iterator[tuple[Mark, Path]]:
    """Gives each mark of a channel, with the way to it."""
    for item in trail:
        if isinstance(item, Fork):
            yield from marks(item.then, channel, (*path, (item.test, True)))
            yield from marks(item.otherwise, channel, (*path, (item.test, False)))
        elif item.channel == channel:
            yield item, path


class Trails:
    """Writes trails as formulas. `hidden_cell` stores a formula and gives its cell."""

    def __init__(self, hidden_cell: Callable[[str], str]) -> None:
        self._hidden_cell = hidden_cell

    def test(self, text: str) -> str:
        """Gives a condition in a form that never fails."""
        risky = _MAY_FAIL.search(_TEXT.sub("", text))
        return self._hidden_cell(f"IFERROR({text},FALSE)") if risky else text

    def text(
        self, trail: Trail, channel: Channel, met: tuple[Mark, ...] = (), depth: int = 0
    ) -> str:
        """Gives a formula for all that a channel says along the branches taken, if any."""
        parts = []
        for item in trail:
            if isinstance(item, Fork):
                sides = [self.text(side, channel, met, depth + 1) for side in item[1:]]
                if any(sides):
                    then, otherwise = (side or EMPTY for side in sides)
                    parts.append(f"IF({self.test(item.test)},{then},{otherwise})")
            elif item.channel == channel and item not in met:
                parts.append(item.text)
                met += (item,)
        joined = self.join(parts)
        return (
            self._hidden_cell(joined) if joined and depth and not depth % DEEPEST_PIECE else joined
        )

    def join(self, parts: Iterable[str], sign: str = "&") -> str:
        joined = ""
        for part in parts:
            joined = f"{joined}{sign}{part}" if joined else part
            if len(joined) > LONGEST_PIECE:
                joined = self._hidden_cell(joined)
        return joined
