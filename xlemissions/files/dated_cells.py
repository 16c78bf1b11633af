"""A cell shown as a date or a time may be passed to our functions as a plain number.

Such a cell holds days: 100:00 is 4.17, and 1.05 typed in some locales becomes the 1st of May.
"""

import re
from collections.abc import Iterable, Iterator
from functools import partial

from ..core.argument import Argument
from ..core.formula import FORMULAS
from ..core.kinds import Quantity
from ..core.ranges import Listed
from ..core.text import Text
from .addresses import Address, Area
from .formulas import Span, all_calls, tokens
from .precedents import CellSet
from .workbook import Workbook

_BUILT_IN = {*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)}
_NOT_A_CODE = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general', re.IGNORECASE)
_PASSES_ON = ("IF", "CHOOSE")

_DATED = Text(
    "{name}: {argument} ({heading}): {cell} is formatted as a date or a time, which is counted in "
    "days; enter a plain number and give the cell a number format.",
    "{name}: {argument} ({heading}): ячейка {cell} имеет формат даты или времени, а они "
    "исчисляются в сутках; введите обычное число и задайте ячейке числовой формат.",
)


def _dated_styles(book: Workbook) -> set[int]:
    parts = (part for kind, part in book.relationships.values() if kind == "styles")
    root = next((book.package.xml(part) for part in parts if part in book.package), None)
    if root is None:
        return set()
    dated = {str(number): True for number in _BUILT_IN}
    for each in root.iterfind("{*}numFmts/{*}numFmt"):
        code = _NOT_A_CODE.sub("", each.get("formatCode", ""))
        dated[each.get("numFmtId", "")] = bool(re.search("[ymdhs]", code, re.IGNORECASE))
    styles = enumerate(root.iterfind("{*}cellXfs/{*}xf"))
    return {number for number, style in styles if dated.get(style.get("numFmtId", ""))}


def _dated_cells(book: Workbook) -> list[Address]:
    """Gives the cells that hold a number or a formula, and show it as a date or a time."""
    styles = _dated_styles(book)
    return [
        Address(sheet.name, *at)
        for sheet in (book.sheets.values() if styles else ())
        for at, cell in sheet.cells.items()
        if (type(cell.value) is float or cell.has_formula) and sheet.style_number(cell) in styles
    ]


def _passed(formula: str, span: Span) -> Iterator[str]:
    """Gives the references that an argument may pass on unchanged; `A1*24` passes none."""
    found = [each for each in tokens(formula) if span.start <= each.start < span.end]
    if len(found) == 1 and found[0].kind == "reference":
        yield found[0].text
    for call in all_calls(formula):
        if (call.start, call.end) == span and call.name in _PASSES_ON:
            for branch in call.arguments[1:]:
                yield from _passed(formula, branch)


def _numbers(book: Workbook, at: Address) -> Iterator[tuple[str, Argument, Area]]:
    """Gives the cells that the formula at an address passes for numbers, by function and argument.

    A composition is left out: a certificate has its date, and no date passes for a share.
    """
    formula = (cell.formula if (cell := book.cell(at)) else None) or ""
    for call in (each for each in book.our_calls(formula) if each.name in FORMULAS):
        for argument, span in zip(FORMULAS[call.name].arguments, call.arguments, strict=False):
            if isinstance(argument.kind, Quantity | Listed):
                areas = (book.area(reference, at) for reference in _passed(formula, span))
                yield from ((call.name, argument, area) for area in areas if area)


def date_warnings(book: Workbook, callers: Iterable[Address]) -> Iterator[tuple[Address, Text]]:
    """Gives a warning for each dated cell that one of these cells passes for a number."""
    cells = _dated_cells(book)
    dated = CellSet(cells)
    for at in dict.fromkeys(callers) if cells else ():
        for name, argument, area in _numbers(book, at):
            warning = partial(_DATED.format, name=name, argument=argument.name)
            for cell in dated.within(area):
                yield at, warning(heading=argument.kind.heading, cell=str(cell))
