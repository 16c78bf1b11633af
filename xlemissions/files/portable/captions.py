"""A step's caption shows its formula in symbols, and where the documents give it."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ...core.documents import Source, citation
from ...core.explain import written
from ...core.expr import TABLE_READS, Expr
from ...core.kinds import Kind
from ...core.text import LANGUAGES, Text, join
from ...core.working import Term
from .fragments import LIVE

Known = Callable[[Expr], Any]
"""A node's value where it is the same whatever the inputs, or else `LIVE`."""

NO_TEXT = Text("", "")
_FROM_TABLE = Text("from the table", "по таблице")
_INTERPOLATED = Text("interpolated in the table", "интерполяция по таблице")


class Caption(NamedTuple):
    formula: Text
    cited: tuple[Source, ...]


class Either(NamedTuple):
    condition: Expr
    then: "Caption | Either"
    otherwise: "Caption | Either"


def caption(node: Expr, known: Known, cited: tuple[Source, ...] = ()) -> Caption | Either:
    """Gives the caption of each branch that a step's value may come from."""
    node, met = _settled(node, known)
    cited += met
    if node.op == "where":
        condition, *branches = node.args
        return Either(condition, *(caption(each, known, cited) for each in branches))
    if node.op in TABLE_READS:
        return Caption(_reading(node, known), cited)
    sources = list(cited)
    term = _term(node, known, sources)
    if term.op == "const":
        return Caption(NO_TEXT, tuple(sources))
    return Caption(Text(*(written(term, x, numbers=False) for x in LANGUAGES)), tuple(sources))


def sources(step: Expr, cited: tuple[Source, ...], method: Any) -> Text:
    """Gives the formulas cited by the branch, or else those of the method chosen."""
    declared = step.detail.sources
    if any(source.place == "formula" for source in cited):
        declared = ()
    declared = tuple(each for each in declared if each.document.id == method) or declared
    return citation((*declared, *cited))


def _settled(node: Expr, known: Known) -> tuple[Expr, tuple[Source, ...]]:
    """Follows the branches that need no choosing: a fixed one, or the only one with an answer."""
    cited: tuple[Source, ...] = ()
    while node.op in ("where", "cite", "note"):
        if node.op != "where":
            cited += node.detail if node.op == "cite" else ()
            node = node.args[0]
            continue
        condition, then, otherwise = node.args
        holds = known(condition)
        if holds is LIVE and "fail" not in (then.op, otherwise.op):
            break
        node = then if (otherwise.op == "fail" if holds is LIVE else holds) else otherwise
    return node, cited


def _reading(node: Expr, known: Known) -> Text:
    reading = node.detail
    keys = []
    for (name, _), key in zip(reading.keys, node.args, strict=True):
        kind, value = reading.table.columns[name], known(key)
        symbol = (key.kind or kind).symbol
        label = Text(*(words[:1].lower() + words[1:] for words in kind.label))
        if value is LIVE:
            keys.append(Text(symbol, symbol) if symbol else label)
        elif isinstance(value, bool):
            keys.append(join(": ", (label, kind.show(value))))
        else:
            keys.append(kind.show(value))
    is_live = any(known(key) is LIVE for key in node.args)
    how = _INTERPOLATED if node.op == "interpolate" and is_live else _FROM_TABLE
    return join(": ", (how, join("; ", dict.fromkeys(keys)))) if keys else how


def _symbol(en: str, ru: str) -> Term:
    return Term("symbol", kind=Kind("", en, ru))


def _term(node: Expr, known: Known, cited: list[Source]) -> Term:
    node, met = _settled(node, known)
    cited += met
    if node.kind:
        if node.op == "step" and node.item and node.args[0].op in TABLE_READS:
            cited += node.detail.sources
        return Term("symbol", kind=node.kind)
    if node.op in ("const", "fail", "blank", *TABLE_READS):
        return Term("const", value=node.detail) if node.op == "const" else _symbol("…", "…")
    if node.op == "sum":  # its terms are alike, each 0 for an item that is left out
        parts = [each for each in node.args[0].args[1:] if each.op != "const"] if node.args else []
        return Term("sum", (_term(parts[0], known, cited),)) if parts else _symbol("Σ", "Σ")
    if node.op != "where":
        return Term(node.op, tuple(_term(arg, known, cited) for arg in node.args))
    options = []
    while node.op == "where":
        options.append(_term(node.args[1], known, cited))
        node, met = _settled(node.args[2], known)
        cited += met
    options = list(dict.fromkeys([*options, _term(node, known, cited)]))
    if len(options) == 1:
        return options[0]
    texts = ([written(each, lang, numbers=False) for each in options] for lang in LANGUAGES)
    return _symbol(*("{" + " | ".join(dict.fromkeys(each)) + "}" for each in texts))
