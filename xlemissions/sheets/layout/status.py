"""What a row's status may say. Each formula gives a message that ends in `END`, or nothing."""

from collections.abc import Iterator
from functools import cache

from ...core.formula import Formula
from ...core.kinds import Quantity
from ...core.misprints import Misprint
from ...core.tables import Reading, marks
from ...core.text import Text
from ...site.plan import Column, Plan
from ...site.terms import BLANK, Call, Ref, Term, first_call, walk
from .formulas import Writer

END = "¶"

_BLANK = Text("Fill in: {label}", "Заполните: {label}")
_UNLISTED = Text("Choose from the list: {label}", "Выберите из списка: {label}")
_OUTSIDE = Text("{label}: expected a number, {limits}", "{label}: нужно число, {limits}")
_SITE = Text("See the start sheet: {label}", "Проверьте на листе «Начало»: {label}")
_FAILED = Text("Cannot compute “{label}”", "Не рассчитано: «{label}»")


def message(writer: Writer, text: Text) -> str:
    return writer.book.quote(Text(*(each[:250] + END for each in text)))


def first_of(messages: str) -> str:
    return f'LEFT({messages},FIND("{END}",{messages})-1)'


def _only_if(condition: str, then: str) -> str:
    if condition in ("TRUE", "FALSE"):
        return then if condition == "TRUE" else '""'
    return f'IF(IFERROR({condition},FALSE),{then},"")'


def input_problems(plan: Plan, writer: Writer) -> Iterator[str]:
    for column in plan.inputs:
        cell, kind = writer.cells[column.key], column.kind
        uses = [use for use in plan.uses if use.cell == Ref(column.key)]
        needed = writer.when(use.path for use in uses if use.required and column.default == BLANK)
        blank = _only_if(needed, message(writer, _BLANK.format(label=kind.label)))
        wrong = '""'
        if test := writer.is_wrong(cell, kind, strict=not all(use.direct for use in uses)):
            text = _UNLISTED.format(label=kind.label)
            if isinstance(kind, Quantity):
                text = _OUTSIDE.format(label=kind.label, limits=kind.limits)
            wrong = f'IF({test},{message(writer, text)},"")'
        if (blank, wrong) != ('""', '""'):
            yield f'IF({cell}="",{blank},{wrong})'
    for site in plan.site_values:
        needed = writer.when(use.path for use in plan.uses if use.cell is site and use.required)
        if needed != "FALSE":
            then = _only_if(needed, message(writer, _SITE.format(label=site.kind.label)))
            yield f'IF({site.name}_STATUS="OK","",{then})'


def _called(column: Column) -> tuple[Formula, ...]:
    return tuple(each.function for each in walk(column.term or BLANK) if isinstance(each, Call))


def _distinct(plan: Plan) -> list[Column]:
    """The computed columns, less the pollutants that repeat another's functions."""
    seen: dict[object, Column] = {}
    for column in plan.computed:
        seen.setdefault(
            _called(column) if column.band in ("rate", "annual") else column.key, column
        )
    return list(seen.values())


def result_problems(plan: Plan, writer: Writer) -> Iterator[str]:
    """A function is asked for its reason only when its cell has failed."""

    def reason(term: Term) -> str:
        call = first_call(term)
        return writer.check(call) if call else '"OK"'

    explained = _distinct(plan)
    for column in plan.computed:
        cell = writer.cells[column.key]
        failed = _FAILED.format(label=column.kind.label)
        text = message(writer, failed)
        if column in explained and _called(column):
            why = f'IFERROR({writer.branches(column.term or BLANK, reason)},"OK")'
            ending = f'SUBSTITUTE(". "&{why}&"{END}",". OK{END}","{END}")'
            text = f"{writer.book.quote(failed)}&{ending}"
        test = f"N({cell})<0" if column.band in ("rate", "annual") else None
        test = f"IFERROR({test},TRUE)" if test else f"ISERROR({cell})"
        yield f'IF({test},{text},"")'


@cache
def _may_warn(function: Formula) -> bool:
    sizes = tuple(1 for each in function.arguments if each.takes_range)
    for node in function.graph(sizes).walk():
        notes = [node.detail] if node.op == "note" else []
        if isinstance(node.detail, Reading):
            notes = [m for row in node.detail.table.rows for m in marks(row, node.detail.column)]
        if any(not isinstance(note, Misprint) or note.warns for note in notes):
            return True
    return False


def warnings(plan: Plan, writer: Writer) -> Iterator[str]:
    """Only functions that can warn are asked, since every call is slow in Excel."""

    def doubt(term: Term) -> str:
        calls = (each for each in walk(term) if isinstance(each, Call))
        call = next((each for each in calls if _may_warn(each.function)), None)
        return writer.check(call) if call else '"OK"'

    for column in _distinct(plan):
        if any(map(_may_warn, _called(column))):
            verdict = writer.branches(column.term or BLANK, doubt)
            yield f'SUBSTITUTE({verdict}&"{END}","OK{END}","")'
