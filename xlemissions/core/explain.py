"""The working as plain text, for `EMIS_EXPLAIN`."""

from typing import Any

from .documents import citation
from .formula import Argument
from .kinds import Kind, Quantity, Scalar
from .ranges import Listed, Mixture
from .text import Lang, Text, number
from .working import Line, Term, Working

SIGNS = {
    "or": "∨",
    "and": "∧",
    "lt": "<",
    "le": "≤",
    "gt": ">",
    "ge": "≥",
    "eq": "=",
    "ne": "≠",
    "add": "+",
    "sub": "−",
    "mul": "·",
    "div": "/",
    "pow": "^",
}
NAMES = {"sqrt": "√", "log": "ln", "not": "¬"}

_BINDING = {"or": 0, "and": 1, "add": 3, "sub": 3, "sum": 3, "neg": 3, "mul": 4, "div": 4, "pow": 5}


def binding(term: Term, numbers: bool) -> int:
    """How tightly a term holds together: one that binds less than its context gets brackets."""
    if term.op == "const" or (term.op == "symbol" and numbers):
        return 3 if isinstance(term.value, float) and term.value < 0 else 9
    if term.op == "sum" and (not numbers or len(term.args) == 1):
        return 9 if not numbers else binding(term.args[0], numbers)
    return _BINDING.get(term.op, 2 if term.op in SIGNS else 9)


def shown(kind: Kind, value: Scalar, lang: Lang) -> str:
    """A computed value with its unit."""
    if isinstance(kind, Quantity) and isinstance(value, float):
        return f"{number(value, lang)} {kind.unit_label.say(lang)}".strip()
    return kind.show(value).say(lang)


def written(term: Term, lang: Lang, *, numbers: bool) -> str:
    """A term in symbols, or with its numbers substituted."""

    def inside(arg: Term, least: int = 0) -> str:
        text = written(arg, lang, numbers=numbers)
        return f"({text})" if binding(arg, numbers) < least else text

    if term.kind and not numbers:
        return term.kind.symbol or term.kind.label.say(lang)
    if term.op in ("const", "symbol"):
        if isinstance(term.value, float):
            return number(term.value, lang, 6 if term.kind else 8).replace("-", "−")
        return (term.kind or Kind("", "", "")).show(term.value).say(lang)
    if term.op == "sum":
        if numbers:
            return " + ".join(inside(arg, 4 if place else 0) for place, arg in enumerate(term.args))
        return f"Σ({inside(term.args[0])})"
    if term.op in SIGNS:
        own, (left, right) = binding(term, numbers), term.args
        if term.op == "pow":
            return f"{inside(left, 6)}^{inside(right, 6)}"
        loose = term.op == "mul" and right.op == "mul"
        return f"{inside(left, own)} {SIGNS[term.op]} {inside(right, own + (not loose))}"
    if term.op == "neg":
        return f"−{inside(term.args[0], 4)}"
    if term.op == "pi":
        return "π"
    return f"{NAMES.get(term.op, term.op)}({'; '.join(map(inside, term.args))})"


def input_text(argument: Argument, value: Any, lang: Lang) -> str:
    kind = argument.kind
    if isinstance(kind, Mixture):
        return "; ".join(
            f"{kind.component.show(name).say(lang)} {kind.share.show(share).say(lang)}"
            for name, share in value
        )
    if isinstance(kind, Listed):
        return "; ".join(kind.item.show(item).say(lang) for item in value if item is not None)
    return kind.show(value).say(lang)


def line_text(line: Line, lang: Lang) -> str:
    label = line.kind.label.say(lang) + (f", {line.item.say(lang)}" if line.item else "")
    sides = [line.kind.symbol]
    if line.term and line.term.op != "const":
        sides.append(written(line.term, lang, numbers=False))
        sides += [written(line.term, lang, numbers=True)] if line.term.op != "symbol" else []
    text = " = ".join(dict.fromkeys(filter(None, (*sides, shown(line.kind, line.value, lang)))))
    remarks = [written(condition, lang, numbers=False) for condition in line.conditions]
    remarks += [line.keys.say(lang)] if line.keys else []
    remarks += [Text("interpolated", "интерполяция").say(lang)] if line.interpolated else []
    text += f" ({'; '.join(remarks)})" if any(remarks) else ""
    return f"{label}: {text}" + (f" [{citation(line.sources).say(lang)}]" if line.sources else "")


def explanation(working: Working, lang: Lang) -> str:
    """Inputs, numbered steps, then the warnings and corrections that touched the result."""
    formula = working.formula
    lines = [f"{formula.name}: {formula.summary.say(lang)}"]
    for argument, value in working.inputs:
        symbol = f"{argument.kind.symbol} = " if argument.kind.symbol else ""
        lines.append(
            f"{argument.kind.label.say(lang)}: {symbol}{input_text(argument, value, lang)}"
        )
    lines += [f"{place}. {line_text(line, lang)}" for place, line in enumerate(working.lines, 1)]
    lines += [warning.say(lang) for warning in working.warnings]
    lines += [correction.text.say(lang) for correction in working.corrections]
    return "\n".join(lines)
