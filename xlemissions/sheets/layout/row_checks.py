"""The cases of a source's row that give it a fault, a doubt or a note.

A case's value is a number in the workbook's list of messages, unless a function words it.
"""

from collections.abc import Iterable, Iterator

from ...core.kinds import Kind, Quantity
from ...core.notes import levels_of
from ...core.text import Text
from ...site.columns import Column
from ...site.declare import Level
from ...site.evaluator import FILL_IN, missing
from ...site.plan import Plan
from ...site.rows import UNUSED
from ...site.terms import (
    BLANK,
    Branch,
    Call,
    Path,
    Ref,
    SiteValue,
    Term,
    Use,
    calls,
    filled,
    lift,
    uses,
)
from .conditions import exclusive
from .formulas import FormulaWriter, all_of, any_of
from .row_cells import ROOM, Case, length

_UNLISTED = Text("Choose from the list: {label}", "Выберите из списка: {label}")
_OUTSIDE = Text("{label}: expected a number, {limits}", "{label}: нужно число, {limits}")
_LONGEST_CONDITION = 300


def wrong_entry(kind: Kind) -> Text:
    if isinstance(kind, Quantity):
        return _OUTSIDE.format(label=kind.label, limits=kind.limits)
    return _UNLISTED.format(label=kind.label)


def may_be_blank(term: Term) -> bool:
    """Tells whether a site value, or a term of its default, can come out blank."""
    match term:
        case SiteValue():
            return may_be_blank(lift(term.default))
        case Branch(((test, then),), otherwise) if test == filled(then):
            return may_be_blank(otherwise)
        case Branch(cases, otherwise):
            return any(map(may_be_blank, (otherwise, *(then for _, then in cases))))
    return term == BLANK or any(use.required and may_be_blank(use.cell) for use in uses(term))


def needs_number(plan: Plan, column: Column) -> bool:
    """Tells whether some formula other than our functions reads an input."""
    read = [use for use in plan.uses if use.cell == Ref(column.key)]
    return column.key in plan.descriptive or not all(use.direct for use in read)


def _where(
    writer: FormulaWriter, paths: Iterable[Path], condition: str, text: Text
) -> Iterator[Case]:
    whens = writer.whens(paths)
    if whens and length(any_of(whens)) <= _LONGEST_CONDITION:
        whens = [any_of(whens)]
    for when in whens:
        yield all_of([condition, when]), writer.book.message(text)


def _is_checked_by_function(use: Use, kind: Kind) -> bool:
    if not use.direct or use.argument is None:
        return use.direct
    own = use.argument.kind
    if isinstance(kind, Quantity) and isinstance(own, Quantity):
        return kind.low <= own.low and own.high <= kind.high
    return getattr(kind, "catalogue", None) is getattr(own, "catalogue", None)


def input_faults(plan: Plan, writer: FormulaWriter) -> Iterator[Case]:
    """Gives the cases of missing or unusable inputs, each only for the rows that read it."""
    for column in plan.inputs:
        cell, kind = writer.cells[column.key], column.kind
        read = [use for use in plan.uses if use.cell == Ref(column.key)]
        needed = [use.path for use in read if use.required and column.default == BLANK]
        needed += [frozenset()] if column.required else []
        yield from _where(writer, needed, f'TRIM({cell})=""', FILL_IN.format(label=kind.label))
        unchecked = [use.path for use in read if not _is_checked_by_function(use, kind)]
        unchecked += [frozenset()] if column.key in plan.descriptive else []
        strict = needs_number(plan, column) or not isinstance(kind, Quantity)
        if wrong := writer.is_wrong(cell, kind, strict=strict):
            yield from _where(writer, unchecked, wrong, wrong_entry(kind))
    for value in plan.site_values:
        needed = [use.path for use in plan.uses if use.cell is value and use.required]
        if may_be_blank(value):
            yield from _where(writer, needed, f'{writer.site(value)}=""', missing(value))


def declared_checks(plan: Plan, writer: FormulaWriter, level: Level) -> Iterator[Case]:
    for check in plan.checks:
        if check.level == level:
            yield writer.met(check.tests), writer.book.message(check.text)


def unused_inputs(plan: Plan, writer: FormulaWriter) -> Iterator[Case]:
    for column in plan.inputs:
        read = writer.when(use.path for use in plan.uses if use.cell == Ref(column.key))
        if column.key not in plan.descriptive and read != "TRUE":
            condition = all_of([f'{writer.cells[column.key]}<>""', f"NOT({read})"])
            yield condition, writer.book.message(UNUSED.format(label=column.kind.label))


def _distinct_calls(plan: Plan) -> Iterator[tuple[Column, Path, Call]]:
    """Gives the calls of the row, less those that repeat a function for another pollutant."""
    seen: set[object] = set()
    for column in plan.computed:
        for path, call in calls(column.term or BLANK):
            same = (call.function, path) if column.band != "working" else (call, path)
            if same not in seen:
                seen.add(same)
                yield column, path, call


def failure_reasons(plan: Plan, writer: FormulaWriter) -> Iterator[Case]:
    """Gives the cases that ask the outermost function of a failed cell why it fails."""
    outermost = {(column.key, path): call for column, path, call in _distinct_calls(plan)}
    for (key, path), call in sorted(outermost.items(), key=lambda item: _order(plan, *item[0])):
        case = all_of([f"ISERROR({writer.cells[key]})", writer.when([path])]), writer.check(call)
        if length(f"IF({case[0]},{case[1]},)") <= ROOM:
            yield case


def _order(plan: Plan, key: str, path: Path) -> tuple[int, int]:
    return list(plan.columns).index(key), len(path)


def warning_checks(plan: Plan, writer: FormulaWriter) -> list[list[Case]]:
    """Groups the calls that can warn, so that a row makes at most one call of each group.

    Only these are asked, since every call is slow in Excel. A year repeats its rate's notes.
    """
    groups: list[list[tuple[Path, Call]]] = []
    for column, path, call in _distinct_calls(plan):
        if levels_of(call.function) - ({"note"} if column.band == "annual" else set()):
            apart = (g for g in groups if all(exclusive(path, p, writer.outcomes) for p, _ in g))
            if (group := next(apart, None)) is None:
                groups.append(group := [])
            group.append((path, call))
    return [[(writer.when([path]), writer.check(call)) for path, call in g] for g in groups]
