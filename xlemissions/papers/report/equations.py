"""Terms as Word equations (Office Math), broken into lines that fit the page.

Word could wrap an equation by itself, but LibreOffice does not, so the lines are made here.
"""

import re
from typing import NamedTuple
from xml.sax.saxutils import escape

from ...core.explain import NAMES, SIGNS, binding, written
from ...core.kinds import Kind, Quantity, Scalar, split_symbol
from ...core.text import Lang, number
from ...core.working import Line, Term

LINE_WIDTH = 84
"""The width of a line in characters."""

_ITALIC = re.compile(r"[A-Za-zα-ω]")
_FONT = '<w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/></w:rPr>'


class Piece(NamedTuple):
    """An unbreakable part of an equation. A line may end at a `sign`."""

    xml: str
    width: float
    sign: str = ""


Pieces = list[Piece]


def _width(pieces: Pieces) -> float:
    return sum(piece.width for piece in pieces)


def _tag(name: str, *parts: Pieces | str) -> str:
    inner = ("".join(p.xml for p in part) if isinstance(part, list) else part for part in parts)
    return f"<m:{name}>{''.join(inner)}</m:{name}>"


def _text(text: str) -> Pieces:
    """Writes upright text, which LibreOffice does not try to parse as mathematics."""
    run = f'<m:rPr><m:nor/></m:rPr>{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t>'
    return [Piece(_tag("r", run), len(text))]


def _math(text: str, width: float) -> Pieces:
    return [Piece(_tag("r", _tag("t", text)), width)]


def _sign(sign: str) -> Pieces:
    return [Piece(_text(f" {sign} ")[0].xml, 2.2, sign)]


def _raised(base: Pieces, power: Pieces) -> Pieces:
    xml = _tag("sSup", _tag("e", base), _tag("sup", power))
    return [Piece(xml, _width(base) + 0.7 * _width(power))]


def symbol(name: str) -> Pieces:
    letter, below, above = split_symbol(name)
    base = _math(letter, 1.4) if _ITALIC.fullmatch(letter) else _text(letter)
    if not below:
        return _raised(base, _text(above)) if above else base
    parts = _tag("e", base) + _tag("sub", _text(below))
    xml = _tag("sSubSup", parts, _tag("sup", _text(above))) if above else _tag("sSub", parts)
    return [Piece(xml, _width(base) + 0.8 * max(len(below), len(above)))]


def _figure(digits: str) -> Pieces:
    mantissa, _, exponent = digits.replace("-", "−").partition("E")
    plain = _math(mantissa, len(mantissa)) if mantissa[0].isdigit() else _text(mantissa)
    if not exponent:
        return plain
    power = _raised(_math("10", 2), _text(exponent))
    return power if mantissa == "1" else plain + _text("·") + power


def amount(kind: Kind, value: Scalar, lang: Lang) -> Pieces:
    if not isinstance(kind, Quantity) or not isinstance(value, float):
        return _text(kind.show(value).say(lang))
    unit = _text(f" {kind.unit_label.say(lang)}") if kind.unit else []
    return _figure(number(value, lang)) + unit


def _bracketed(inner: Pieces) -> Pieces:
    if _width(inner) > 0.7 * LINE_WIDTH:
        return _text("(") + inner + _text(")")
    return [Piece(_tag("d", _tag("e", inner)), _width(inner) + 1.6)]


def _fraction(top: Pieces, bottom: Pieces) -> Pieces | None:
    width = max(_width(top), _width(bottom)) + 1
    xml = _tag("f", _tag("num", top), _tag("den", bottom))
    return [Piece(xml, width)] if width < 0.8 * LINE_WIDTH else None


def typeset(term: Term, lang: Lang, *, numbers: bool) -> Pieces:
    """Writes a term in symbols, or with its numbers substituted."""

    def inside(arg: Term, least: int = 0) -> Pieces:
        pieces = typeset(arg, lang, numbers=numbers)
        with_power = least > 5 and (len(pieces) > 1 or pieces[0].xml.startswith("<m:sSup>"))
        return _bracketed(pieces) if with_power or binding(arg, numbers) < least else pieces

    def chain(sign: Pieces, parts: list[Pieces]) -> Pieces:
        return [piece for part in parts for piece in (*sign, *part)][1:]

    if term.kind and term.kind.symbol and not numbers:
        return symbol(term.kind.symbol)
    if not term.args:
        plain = written(term, lang, numbers=numbers)
        return _figure(plain) if isinstance(term.value, float) else _text(plain)
    first, own = term.args[0], binding(term, numbers)
    if term.op == "sum" and numbers:
        return chain(_sign("+"), [inside(first), *(inside(arg, 4) for arg in term.args[1:])])
    if term.op == "sum":
        return _text("Σ") + inside(first, 9)
    if term.op == "div" and (stacked := _fraction(inside(first), inside(term.args[1]))):
        return stacked
    if term.op == "pow":
        power = term.args[1]
        slanted = power.op == "div" and all(arg.op == "const" for arg in power.args)
        exponent = chain(_text("/"), list(map(inside, power.args))) if slanted else inside(power)
        base = inside(first, 6)
        return base[:-1] + _raised(base[-1:], exponent)
    if term.op in SIGNS:
        right = term.args[1]
        if term.op == "div" and not right.args:  # a number with a power of ten is a product
            return inside(first, own) + _sign("/") + inside(right, 6)
        loose = term.op == "mul" and right.op in ("mul", "div")
        return inside(first, own) + _sign(SIGNS[term.op]) + inside(right, own + (not loose))
    if term.op == "neg":
        return _text("−") + inside(first, 4)
    operands = chain(_text("; "), list(map(inside, term.args)))
    if term.op == "sqrt" and _width(operands) < 0.8 * LINE_WIDTH:
        root = _tag("radPr", '<m:degHide m:val="1"/>') + "<m:deg/>" + _tag("e", operands)
        return [Piece(_tag("rad", root), _width(operands) + 2)]
    return _text(NAMES.get(term.op, term.op)) + _bracketed(operands)


def _split(pieces: Pieces, signs: str) -> list[Pieces]:
    groups: list[Pieces] = [[]]
    for piece in pieces:
        if piece.sign and piece.sign in signs and groups[-1]:
            groups.append([])
        groups[-1].append(piece)
    return groups


def _wrapped(pieces: Pieces) -> list[Pieces]:
    """Breaks an equation at signs, repeating each on the next line as Russian print does."""
    groups = [
        part
        for summand in _split(pieces, "+−=")
        for part in (_split(summand, "·/") if _width(summand) > LINE_WIDTH / 2 else [summand])
    ]
    lines = [groups[0]]
    for group in groups[1:]:
        if _width(lines[-1]) + _width(group) > LINE_WIDTH and len(lines[-1]) > 1:
            lines[-1].append(group[0])
            lines.append([])
        lines[-1] += group
    return lines


def equations(line: Line, lang: Lang) -> list[Pieces]:
    """Writes the formula, the substitution and the result, on one line if they fit."""
    name, equals = symbol(line.kind.symbol), _sign("=")
    result = amount(line.kind, line.value, lang)
    if not isinstance(line.kind, Quantity):
        compared = line.term and line.term.args
        sides = [typeset(line.term, lang, numbers=n) for n in (False, True)] if line.term else []
        return [part for side in sides for part in _wrapped(side)] if compared else []
    if line.term is None or line.term.op == "const":
        return [name + equals + result]
    formula = name + equals + typeset(line.term, lang, numbers=False)
    if line.term.op != "symbol":
        result = typeset(line.term, lang, numbers=True) + equals + result
    whole = formula + equals + result
    if _width(whole) <= LINE_WIDTH:
        return [whole]
    return _wrapped(formula) + _wrapped(name + equals + result)


def office_math(pieces: Pieces) -> str:
    return _tag("oMath", pieces)
