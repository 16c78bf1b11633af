"""Some calls remain after an export, and the workbook then still needs an add-in."""

import re
from collections.abc import Iterator
from functools import cache
from xml.sax.saxutils import unescape

from ...core.text import Text
from ..engine.translation import SUPPORTED
from ..formulas import UnreadableFormula, all_calls
from ..recalc import Recalculation
from ..workbook import Workbook
from .call_rewriting import calls_us
from .problems import Problem

_RULE = re.compile(rb"<((?:\w+:)?formula[12]?|xm:f)>([^<]*)</")
_EXCELS_OWN = ("_XLFN.", "_XLWS.", "_XLPM.")
"""A file marks so the functions that are newer than Excel 2007, and a LAMBDA's arguments."""

_UNLISTED = ("DBCS", "ECMA.CEILING", "NETWORKDAYS.INTL", "TABLE", "USDOLLAR", "WORKDAY.INTL")
"""These have no mark, and may be missing from openpyxl's list. TABLE is a what-if table."""

_IN_RULE = Text(
    "a conditional format or a data check calls the add-in; move the call into a cell",
    "условное форматирование или проверка данных вызывает надстройку; перенесите вызов в ячейку",
)
_FOREIGN = Text(
    "calls {names}, from another add-in or a macro; replace it with a plain formula or its value",
    "вызывает {names} из другой надстройки или макроса; замените обычной формулой или значением",
)


def remaining_calls(original: Recalculation) -> Iterator[Problem]:
    book = original.book
    for at in original.declined:
        cell = book.cell(at)
        formulas = [name.formula for name in original.precedents.names(at)]
        yield from _foreign(book, str(at), [(cell and cell.formula) or "", *formulas])
    for sheet in book.sheets.values():
        found = _RULE.finditer(sheet.xml, sheet.xml.rfind(b"sheetData"))
        rules = [unescape(rule[2].decode(), {"&quot;": '"'}) for rule in found]
        if any(calls_us(book, rule) for rule in rules):
            yield Problem(sheet.name, _IN_RULE)
        yield from _foreign(book, sheet.name, rules)


def _foreign(book: Workbook, place: str, formulas: list[str]) -> Iterator[Problem]:
    names: dict[str, None] = {}
    for formula in formulas:
        try:
            calls = all_calls(formula)
        except UnreadableFormula:
            continue
        for call in calls:
            spelling = formula[call.start : call.bracket]
            if not (book.is_ours(spelling) or book.name(spelling) or _is_excels(spelling)):
                names[spelling if "!" in spelling else call.name] = None
    if names:
        yield Problem(place, _FOREIGN.format(names=", ".join(names)))


@cache
def _is_excels(spelling: str) -> bool:
    name = spelling.upper()
    if name in SUPPORTED or name.startswith(_EXCELS_OWN):
        return True
    from openpyxl.utils import FORMULAE  # slow to import

    return name in FORMULAE or name in _UNLISTED
