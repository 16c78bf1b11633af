"""The control equalities of form 2-ТП, as live formulas over the printed sections."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ....core.text import Lang, Text
from ...rounding import rounded
from ..columns import Column, Live, Table
from .figures import DECIMALS, HYDROCARBONS, PROCESS_ROWS, AirReturn
from .places import SPECIFIC
from .sections import ROWS_1

_HOLDS, _BROKEN = Text("holds", "выполнено"), Text("broken", "нарушено")
_PARTS = (
    ("organised", 3, "untreated", 2),
    ("utilised", 6, "caught", 5),
    ("caught", 5, "entering", 4),
)
_BREACHES = Text(
    "Section 1: rows where column {part} exceeds column {whole}",
    "Раздел 1: число строк, где графа {part} больше графы {whole}",
)
_PROCESSES = Text(
    "Row {row}, columns 3 + 4 = {others}, column 7", "Строка {row}, графы 3 + 4 = {others}, графа 7"
)


class Control(NamedTuple):
    name: Text
    left: Live
    right: Live


def _tonnes(formula: str, value: float) -> Live:
    return Live(f"ROUND({formula},{DECIMALS})", rounded(value, DECIMALS))


def controls(form: AirReturn) -> Iterator[Control]:
    balances = {entry.row: form.section_1(entry.row) for entry in ROWS_1}

    def emitted(*rows: str) -> tuple[str, float]:
        cells = "+".join(f"{{section1.emitted[{row}]}}" for row in rows)
        return cells, math.fsum(balances[row].emitted for row in rows)

    def processes(row: str) -> Live:
        cells = f"{{section5.fuel[{row}]}}+{{section5.process[{row}]}}"
        return _tonnes(cells, math.fsum(form.section_5(row)))

    total = balances["101"]
    yield Control(
        Text("Row 101: column 7 = 2 + 4 − 5", "Строка 101: графа 7 = 2 + 4 − 5"),
        _tonnes(*emitted("101")),
        _tonnes(
            "{section1.untreated[101]}+{section1.entering[101]}-{section1.caught[101]}",
            total.untreated + total.entering - total.caught,
        ),
    )
    for part, part_number, whole, whole_number in _PARTS:
        count = sum(getattr(each, part) > getattr(each, whole) for each in balances.values())
        formula = f"SUMPRODUCT(--({{section1.{part}.all}}>{{section1.{whole}.all}}))"
        yield Control(
            _BREACHES.format(part=part_number, whole=whole_number),
            Live(formula, math.nan if form.failed else count),
            Live("", 0),
        )
    specific = form.section_2()
    yield Control(
        Text(
            "The sum of section 2 = rows 102 + 107 + 108 + 109, column 7",
            "Сумма раздела 2 = строки 102 + 107 + 108 + 109, графа 7",
        ),
        _tonnes("SUM({section2.emitted.all})", math.fsum(specific.values())),
        _tonnes(*emitted(*SPECIFIC)),
    )
    yield Control(
        Text("Row 301, column 4 = row 101, column 7", "Строка 301, графа 4 = строка 101, графа 7"),
        _tonnes("{section3.actual[301]}", form.section_3()["301"].actual_t or 0.0),
        _tonnes(*emitted("101")),
    )
    for row, other in PROCESS_ROWS.items():
        others = Text("row {row}", "строка {row}").format(row=other)
        yield Control(
            _PROCESSES.format(row=row, others=others), processes(row), _tonnes(*emitted(other))
        )
    cells, hydrocarbons = emitted(*HYDROCARBONS)
    methane = form.methane_t
    is_listed = specific.get("0410") == methane
    less = "{section2.emitted[code 0410]}" if is_listed else f"{methane:.{DECIMALS}f}"
    yield Control(
        _PROCESSES.format(row="505", others=Text("107 + 108 − methane", "107 + 108 − метан")),
        processes("505"),
        _tonnes(f"{cells}-{less}", hydrocarbons - methane),
    )


def table(lang: Lang) -> Table[Control]:
    formula = f'IF({{left}}={{right}},"{_HOLDS.say(lang)}","{_BROKEN.say(lang)}")'

    def verdict(control: Control) -> Live:
        left, right = control.left.value, control.right.value
        has_failed = any(isinstance(each, float) and math.isnan(each) for each in (left, right))
        return Live(formula, math.nan if has_failed else _HOLDS if left == right else _BROKEN)

    return Table(
        (
            Column(Text("Control", "Контроль"), 0, lambda c: c.name, span=6),
            Column(Text("Is", "Значение"), 0, lambda c: c.left, "number", key="left"),
            Column(Text("Must be", "Должно быть"), 0, lambda c: c.right, "number", key="right"),
            Column(Text("Result", "Результат"), 0, verdict, "code"),
        ),
        title=Text("Controls (no part of the form)", "Контроль (в форму не входит)"),
        numbered=False,
    )
