"""A formula as a line of text, with subscripts and superscripts.

Such a line is half as high as a Word equation, wraps by itself, and shows in every viewer.
"""

from collections.abc import Iterable
from dataclasses import replace

from ....core.explain import NAMES, SIGNS, binding, written
from ....core.text import Lang
from ....core.working import Term
from ..rich_text import Rich, Run, figure, runs, scripted


def joined(separator: str, parts: Iterable[Rich]) -> Rich:
    return tuple(each for part in parts for each in (separator, part))[1:]


def notation(term: Term, lang: Lang, *, numbers: bool) -> Rich:
    """Writes a term in symbols, or with its numbers substituted."""

    def inside(part: Term, least: int = 0) -> Rich:
        text = notation(part, lang, numbers=numbers)
        return ("(", text, ")") if binding(part, numbers) < least else text

    def unbroken(part: Term, least: int, *, as_base: bool = False) -> Rich:
        """Brackets a part that ends in a superscript, if it is a base or a number."""
        text = inside(part, least)
        is_raised = list(runs(text))[-1].script == "superscript"
        is_number = not part.args and (numbers or not part.kind)
        return ("(", text, ")") if is_raised and (as_base or is_number) else text

    if term.kind and not numbers:
        kind = term.kind
        return scripted(kind.symbol) if kind.symbol else f"[{kind.label.say(lang)}]"
    if not term.args:
        if isinstance(term.value, float) and term.op != "pi":
            return _number(term.value, lang, 6 if term.kind else 8)
        return written(term, lang, numbers=numbers)
    first, own = term.args[0], binding(term, numbers)
    if term.op == "sum" and numbers:
        return joined(" + ", [inside(first), *(inside(part, 4) for part in term.args[1:])])
    if term.op == "sum":
        return "Σ(", inside(first), ")"
    if term.op == "pow":
        return unbroken(first, 6, as_base=True), _power(inside(term.args[1]))
    if term.op == "div":
        return inside(first, own), " / ", unbroken(term.args[1], own + 1)
    if term.op in SIGNS:
        loose = term.op == "mul" and term.args[1].op in ("mul", "div")
        return inside(first, own), f" {SIGNS[term.op]} ", inside(term.args[1], own + (not loose))
    if term.op == "neg":
        return "−", inside(first, 4)
    if term.op == "abs":
        return "|", inside(first), "|"
    if term.op == "floor":
        return "⌊", inside(first), "⌋"
    return NAMES.get(term.op, term.op), "(", joined("; ", map(inside, term.args)), ")"


def _number(value: float, lang: Lang, digits: int) -> Rich:
    """Writes a number, with 1·10ⁿ as 10ⁿ."""
    first, *power = runs(figure(value, lang, digits))
    return ("10", power) if first.text == "1·10" else (first, power)


def _power(exponent: Rich) -> Rich:
    parts: list[Run] = list(runs(exponent))
    if any(run.script for run in parts):
        return "^(", exponent, ")"
    return [replace(run, text=run.text.replace(" ", ""), script="superscript") for run in parts]
