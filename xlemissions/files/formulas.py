"""A formula's text is split into tokens and calls here, and edited.

A formula is written as in the file, without the leading `=`. Positions count characters.
"""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

import formualizer

from ..functions import FUNCTIONS
from .addresses import parse_area, shift_reference, split_sheet

Kind = Literal[
    "reference",  # a cell, a range, a defined name or a part of a table
    "literal",
    "function",  # its name with the opening bracket
    "open",  # ( or {
    "close",
    "comma",  # between arguments, or between the items of an array
    "operator",
]

LIBREOFFICE_PREFIX = "ORG.XLEMISSIONS.FUNCTIONS."
CALLED = re.compile(r"(?<![\w.])[\w.]+(?=\s*\()")
"""The names before brackets, in texts too. Searching for them is much quicker than tokenizing."""

_BRACKETS: dict[str, Kind] = {"(": "open", "{": "open", ")": "close", "}": "close"}
_KINDS: dict[str, Kind | None] = {"Operand": "literal", "Literal": "literal", "Whitespace": None}
_RANGE, _OPEN = formualizer.TokenSubType.Range, formualizer.TokenSubType.Open
_COMMAS = (formualizer.TokenSubType.Arg, formualizer.TokenSubType.Row)
_RELATIVE_ROW = re.compile(r"(?<![$0-9])[0-9]+")
_MARKERS = re.compile(r"(?:_XLUDF\.|_XLL\.|_XLFN\.|_XLWS\.)*")


class UnreadableFormula(ValueError):
    """A formula has unbalanced brackets or quotes."""


class Span(NamedTuple):
    start: int
    end: int

    def of(self, formula: str) -> str:
        return formula[self.start : self.end]


class Token(NamedTuple):
    kind: Kind
    text: str
    start: int
    end: int


class Call(NamedTuple):
    """`formula[start:end]` is the whole call, and `formula[start:bracket]` its name as spelled.

    An argument's span has no spaces around it; that of a skipped argument is empty.
    """

    name: str
    start: int
    bracket: int
    end: int
    arguments: tuple[Span, ...]


def tokenized(formula: str) -> list[formualizer.Token]:
    try:
        return formualizer.tokenize(f"={formula}").tokens()
    except formualizer.TokenizerError as error:
        raise UnreadableFormula(formula) from error


@lru_cache(maxsize=4096)
def tokens(formula: str) -> tuple[Token, ...]:
    """Spaces are left out, except the one that intersects two ranges."""
    result, end = [], 0
    encoded, offset = f"={formula}".encode(), 1
    for token in tokenized(formula):
        # The tokenizer counts bytes, and drops the sheet from `Sheet!#REF!`.
        text, stop = token.value, token.end
        start, end, offset = end, end + len(encoded[offset:stop].decode()), stop
        if kind := _BRACKETS.get(text) or token_kind(token):
            result.append(Token(kind, text, start, end))
    return tuple(result)


def token_kind(token: formualizer.Token) -> Kind | None:
    subtype = token.subtype
    if subtype == _RANGE:
        return "reference"
    if subtype == _OPEN:
        return "function"
    if subtype in _COMMAS:
        return "comma"
    return _KINDS.get(str(token.token_type), "operator")


@lru_cache(maxsize=4096)
def function_name(spelling: str) -> str:
    """Gives a function's name in capitals, without any saved path or marker."""
    name = spelling.rpartition("!")[2].upper().removeprefix("@")
    name = _MARKERS.sub("", name, count=1)
    if name.startswith(LIBREOFFICE_PREFIX):
        bare = name.removeprefix(LIBREOFFICE_PREFIX)
        return next((ours for ours in FUNCTIONS if ours.replace("_", "") == bare), name)
    if name.startswith("_XLDUDF_"):  # followed by a namespace, which may hold underscores
        return max((ours for ours in FUNCTIONS if name.endswith(f"_{ours}")), key=len, default=name)
    return name


def all_calls(formula: str) -> list[Call]:
    """Gives every function call in the order of the text, an outer one first."""
    calls = []
    unclosed: list[tuple[Token, list[Span]]] = []
    for token in tokens(formula):
        if token.kind == "close" and unclosed:
            opening, spans = unclosed.pop()
            if opening.kind == "function":
                arguments = () if len(spans) == 1 and not spans[0].of(formula) else tuple(spans)
                name = function_name(opening.text[:-1])
                calls.append(Call(name, opening.start, opening.end - 1, token.end, arguments))
        if unclosed:
            spans = unclosed[-1][1]
            start, end = spans[-1]
            if token.kind == "comma":
                spans.append(Span(token.end, token.end))
            else:
                spans[-1] = Span(start if start < end else token.start, token.end)
        if token.kind in ("function", "open"):
            unclosed.append((token, [Span(token.end, token.end)]))
    return sorted(calls, key=lambda call: call.start)


def our_calls(formula: str) -> list[Call]:
    """Gives the calls of our functions, however they are spelled.

    `Workbook.our_calls` is stricter.
    """
    return [call for call in all_calls(formula) if call.name in FUNCTIONS]


def splice(formula: str, edits: Iterable[tuple[int, int, str]]) -> str:
    """Replaces spans that do not overlap, each given as start, end and new text."""
    pieces, done = list[str](), 0
    for start, end, text in sorted(edits, key=lambda edit: edit[:2]):
        pieces += (formula[done:start], text)
        done = end
    return "".join(pieces) + formula[done:]


def shift(formula: str, down: int, across: int) -> str:
    """Gives the formula as it reads once copied so many rows down and columns to the right."""
    references = (token for token in tokens(formula) if token.kind == "reference")
    return splice(
        formula, ((t.start, t.end, shift_reference(t.text, down, across)) for t in references)
    )


def copier(formula: str) -> Callable[[int], str]:
    """Gives a function that moves the formula down by any number of rows, faster than `shift`."""
    rows = (
        row.span()
        for token in tokens(formula)
        if token.kind == "reference" and parse_area(cells := split_sheet(token.text)[1])
        for row in _RELATIVE_ROW.finditer(formula, token.end - len(cells), token.end)
    )
    return copier_of_rows(formula, rows)


def copier_of_rows(formula: str, spans: Iterable[tuple[int, int]]) -> Callable[[int], str]:
    """Does what `copier` does, given the spans of the relative rows' numbers."""
    pieces, rows, done = list[str](), list[int](), 0
    for start, end in spans:
        pieces.append(formula[done:start])
        rows.append(int(formula[start:end]))
        done = end
    pieces.append(formula[done:])
    if len(set(rows)) == 1:  # the usual case, and much quicker
        return lambda down: str(rows[0] + down).join(pieces)
    return lambda down: "".join(map(str.__add__, pieces, [*(str(r + down) for r in rows), ""]))
