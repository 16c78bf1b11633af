"""Rewriting a formula so that the engine computes what Excel would.

Its references become plain, the engine's faulty builtins are worked around, and each call of ours
goes through one numbered gate.
"""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from ...core.text import Text
from ...functions import FUNCTIONS
from ..addresses import Address, Area
from ..formulas import UnreadableFormula, function_name
from ..workbook import Workbook
from . import corrections
from .corrections import NO_FUNCTION, unsupported_form
from .parameters import ARRAY, RANGE, RETURN_ARRAYS, VALUE, Expects, expects, takes_one_value
from .references import References
from .scratch import engine_has
from .standins import COMPARISONS, PREDICATES
from .syntax import Group, Items, Parser, Reference, Term, Unsupported, written

GATE = "XLE.CALL"

_LONGEST = 100_000
"""Characters in a translation; Excel's own limit for a formula is 8,192."""
_ACROSS_SHEETS = {"SUM", "MAX", "MIN", "AVERAGE", "COUNT", "COUNTA", "PRODUCT"}

_UNREADABLE = Text("the engine cannot read this formula", "не удается разобрать формулу")


class Site(NamedTuple):
    """A call of ours in a column. Skipped arguments are noted: the engine passes them as 0."""

    sheet: str
    column: int
    name: str
    skipped: tuple[int, ...]


class Translator:
    """`extents` holds the cells that each array formula fills; `sites` grows as calls are met."""

    def __init__(self, book: Workbook, extents: Mapping[Address, Area]) -> None:
        self.sites: list[Site] = []
        self._extents, self._parser = extents, Parser()
        self._references = References(book, extents, self._formula)
        self._is_ours = cache(book.is_ours)

    def translate(self, formula: str, at: Address) -> tuple[str, bool]:
        """The text, and whether it may be copied to other rows. Raises `Unsupported`."""
        self._references.begin(at)
        try:
            if at in self._extents:
                return self._formula(formula, ARRAY).text, False
            return f"@({self._formula(formula, VALUE).text})", self._references.copies
        except (UnreadableFormula, RecursionError):
            raise Unsupported(_UNREADABLE) from None

    def _formula(self, formula: str, wanted: Expects) -> Term:
        return _bounded(self._expression(self._parser.parse(formula), wanted))

    def _expression(self, items: Items, wanted: Expects) -> Term:
        if len(items) == 1:
            item = items[0]
            if type(item) is Term:
                return item
            if type(item) is Reference:
                return self._references.term(item, wanted)
            if type(item) is Group:
                return self._group(item, wanted)
        many = ":" in items
        if wanted is not ARRAY:
            wanted = RANGE if many or "@" in items else VALUE
        left = sign = text = ""
        for item in items:
            if type(item) is Term:
                text += item.text
            elif type(item) is not str:
                term = self._expression([item], wanted)
                if term.many:
                    term, many = self._references.in_use(term), True
                text += term.text
            elif item in COMPARISONS:  # no operator binds less tightly
                left = corrections.comparison(left, sign, text) if sign else text
                sign, text = item, ""
            else:
                text += item
        return Term(corrections.comparison(left, sign, text) if sign else text, many)

    def _group(self, group: Group, wanted: Expects) -> Term:
        if group.opening == "(":
            term = self._expression(group.parts[0], wanted)
            return term if term.area else Term(f"({term.text})", term.many)
        if group.opening == "{":
            texts = (self._expression(part, wanted).text for part in group.parts)
            return Term("{" + "".join(map(str.__add__, texts, [*group.commas, "}"])), many=True)
        spelling, parts = group.opening[:-1], [] if group.parts == [[]] else group.parts
        name = function_name(spelling)
        if self._is_ours(spelling):
            return self._ours(name, [self._expression(part, ARRAY) for part in parts])
        if name in _ACROSS_SHEETS:
            parts = [each for part in parts for each in self._references.on_each_sheet(part)]
        terms = list(map(self._expression, parts, expects(name, len(parts), wanted)))
        if name == "ANCHORARRAY":
            return self._references.spill(terms[0] if terms else None)
        if name == "SINGLE":
            return Term(written("@", *terms))
        if "!" in spelling or not engine_has(name):
            raise Unsupported(NO_FUNCTION.format(name=spelling if "!" in spelling else name))
        return _bounded(self._builtin(name, terms, wanted))

    def _ours(self, name: str, terms: list[Term]) -> Term:
        at, in_use = self._references.at, self._references.in_use
        skipped = tuple(place for place, term in enumerate(terms) if not term.text)
        self.sites.append(Site(at.sheet, at.column, name, skipped))
        arguments = (in_use(term).text or "0" for term in terms)
        ranges = [place for place, term in enumerate(terms) if term.many]
        many = name == "EMIS_TABLE" or not all(_takes_range(name, place) for place in ranges)
        return Term(written(GATE, str(len(self.sites) - 1), "ROW()", *arguments), many)

    def _builtin(self, name: str, terms: list[Term], wanted: Expects) -> Term:
        references, many = self._references, name in RETURN_ARRAYS
        match name:
            case "INDEX":
                many = _is_slice(terms)
            case "OFFSET" | "INDIRECT":
                many = wanted is ARRAY
            case "SUMPRODUCT":
                terms = list(map(references.in_use, terms))
            case "ROW" | "COLUMN" if terms and terms[0].many and wanted is ARRAY:
                return _numbering(name, references.in_use(terms[0]))
            case "SUBTOTAL" | "AGGREGATE" if any(map(references.hides_rows, terms)):
                raise unsupported_form(name)  # the engine knows of no hidden or filtered rows
            case "SUMIF" | "AVERAGEIF" if corrections.differ_in_size(terms[::2]):
                references.copies = False
        for place, term in enumerate(terms):
            if term.many and takes_one_value(name, place):
                return _over_arrays(name, list(map(references.in_use, terms)))
        return Term(corrections.call(name, terms), many)


def _takes_range(name: str, place: int) -> bool:
    return all(each.takes_range for each in FUNCTIONS[name].arguments[place : place + 1])


def _bounded(term: Term) -> Term:
    """Names, and corrections that repeat an argument, can double a formula at each level."""
    if len(term.text) > _LONGEST:
        raise Unsupported(_UNREADABLE)
    return term


def _over_arrays(name: str, terms: list[Term]) -> Term:
    """A builtin that is given an array where it takes one value."""
    if name in ("IF", "IFERROR", "IFNA") or (name == "CHOOSE" and not terms[0].many):
        return Term(written(name, *terms), many=True)
    if name in PREDICATES:
        return Term(written(f"XLE.{name}", *terms), many=True)
    if name == "OFFSET":
        raise unsupported_form(name)
    return Term(written("XLE.EACH", f'"{name}"', *(t.text or "0" for t in terms)), many=True)


def _numbering(name: str, term: Term) -> Term:
    """The engine's ROW and COLUMN give only the first number of a range."""
    if not term.area:
        raise unsupported_form(name)
    size = f"{term.area.height},1" if name == "ROW" else f"1,{term.area.width}"
    return Term(f"SEQUENCE({size},{name}({term.text}))", many=True)


def _is_slice(terms: list[Term]) -> bool:
    """Whether INDEX may give a whole row or column."""
    area = terms[0].area if terms else None
    is_line = area and 1 in (area.height, area.width)
    return any(term.text in ("", "0") for term in terms[1:]) or (len(terms) < 3 and not is_line)
