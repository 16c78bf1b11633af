"""Where the engine's builtins differ from Excel's, a call is rewritten around the defect."""

import re
from collections.abc import Callable

from ...core.text import Text
from ..addresses import LAST_COLUMN, LAST_ROW, Area
from .syntax import Term, Unsupported, written

NO_FUNCTION = Text("the engine has no function {name}", "функция {name} не поддерживается")
_NO_FORM = Text(
    "the engine cannot compute {name} with these arguments",
    "функция {name} с такими аргументами не поддерживается",
)

_EXACT_OPERAND = re.compile(r'0|"[ -!#-~]*"|TRUE|FALSE')
_BEYOND_CRITERIA = re.compile(r'".*(?<!~)\?(?!\*").*"|"[<>=]*-?[1-9][0-9]{0,2},[0-9]{3}"')
_DECIMAL_COMMA = re.compile(r'"[<>=]*-?[0-9]+,[0-9]+"')
_BEYOND_FORMATS = re.compile(r"[0#]E[+-]0|0,[0#]|[0#] [0#]|ДД|ММ|ГГ|чч", re.IGNORECASE)
_SCIENTIFIC = re.compile(r'"0(\.0+)?[Ee]\+0+"')


def differ_in_size(terms: list[Term]) -> bool:
    return len({(term.area.height, term.area.width) for term in terms if term.area}) > 1


def comparison(left: str, symbol: str, right: str) -> str:
    if _EXACT_OPERAND.fullmatch(left) or _EXACT_OPERAND.fullmatch(right):
        return f"{left}{symbol}{right}"
    return f'XLE.COMPARE("{symbol}",{left},{right})'


def call(name: str, arguments: list[Term]) -> str:
    if name in _RULES and arguments and (corrected := _RULES[name](name, arguments)):
        return corrected
    return written(name, *arguments)


def _conditional(name: str, arguments: list[Term]) -> str | None:
    """The engine's sums and means skip an error in a matching row, but its MAXIFS does not."""
    if name in ("SUMIF", "AVERAGEIF") and len(arguments) in (2, 3):
        tested, criterion, *rest = arguments
        name, arguments = (
            f"{name}S",
            [_sized(rest[0], tested) if rest else tested, tested, criterion],
        )
    counts = name.startswith("COUNT")
    ranges = arguments[::2] if counts else [arguments[0], *arguments[1::2]]
    if differ_in_size(ranges):
        return "#VALUE!"
    arguments = list(arguments)
    for place in range(1 if counts else 2, len(arguments), 2):
        arguments[place] = _criterion(name, arguments[place])
    if name not in ("SUMIFS", "AVERAGEIFS"):
        return written(name, *arguments)
    return f"(0*{written('MAXIFS', *arguments)}+{written(name, *arguments)})"


def _criterion(name: str, criterion: Term) -> Term:
    """The engine's ? stands for one byte, not one letter, and to it ">0,5" is no number."""
    if _BEYOND_CRITERIA.fullmatch(criterion.text):
        raise unsupported_form(name)
    if _DECIMAL_COMMA.fullmatch(criterion.text):
        return Term(criterion.text.replace(",", "."))
    return criterion


def _sized(summed: Term, tested: Term) -> Term:
    """SUMIF takes only the first cell of the range to add, and its size from the range to test."""
    if not summed.area or not tested.area:
        return summed
    sheet, top, left, _, _ = summed.area
    bottom, right = top + tested.area.height - 1, left + tested.area.width - 1
    area = Area(sheet, top, left, min(bottom, LAST_ROW), min(right, LAST_COLUMN))
    return summed if area == summed.area else Term(str(area), True, area)


def _lookup(name: str, arguments: list[Term]) -> str | None:
    """The engine looks up a blank cell as 0."""
    key = arguments[0]
    return f"IF(ISBLANK({key.text}),NA(),{written(name, *arguments)})" if key.area else None


def _sumproduct(name: str, arguments: list[Term]) -> str:
    return written("XLE.SUMPRODUCT", *arguments)


def _on_text(name: str, arguments: list[Term]) -> str:
    """The engine changes the case of Latin letters only."""
    texts = (f'({each.text})&""' for each in arguments[:2])
    return written(f"XLE.{name}", *texts, *(f"({each.text})+0" for each in arguments[2:]))


def _floor(name: str, arguments: list[Term]) -> str | None:
    numbers = (f"({each.text})+0" for each in arguments)
    return written("XLE.FLOOR", *numbers, *["1"] * (name == "INT"))


def _switch(name: str, arguments: list[Term]) -> str:
    key, *cases = (each.text for each in arguments)
    text = cases.pop() if len(cases) % 2 else "NA()"
    while cases:
        result, case = cases.pop(), cases.pop()
        text = written("IF", comparison(f"({key})", "=", f"({case})"), result, text)
    return text


def _text(name: str, arguments: list[Term]) -> str | None:
    """The engine writes 8.6E-08 as 0.00, and does not know the formats of a Russian Excel."""
    if _SCIENTIFIC.fullmatch(arguments[-1].text):
        return written("XLE.SCIENTIFIC", *arguments)
    if _BEYOND_FORMATS.search(arguments[-1].text):
        raise unsupported_form(name)
    return None


def _aggregate(name: str, arguments: list[Term]) -> str | None:
    function, *rest = (each.text for each in arguments)
    if function in ("14", "15") and len(rest) == 3 and rest[0] in ("2", "3", "6", "7"):
        return written("XLE.RANKED", function, rest[1], f"({rest[2]})+0")
    if not function.isdecimal() or int(function) > 11:
        raise unsupported_form(name)
    return None


def _refuse(name: str, arguments: list[Term]) -> None:
    """These would describe the engine's copy of the workbook, not the user's."""
    raise Unsupported(NO_FUNCTION.format(name=name))


def unsupported_form(name: str) -> Unsupported:
    return Unsupported(_NO_FORM.format(name=name))


_RULES: dict[str, Callable[[str, list[Term]], str | None]] = {
    name: rule
    for names, rule in {
        "SUMIF SUMIFS AVERAGEIF AVERAGEIFS COUNTIF COUNTIFS MAXIFS MINIFS": _conditional,
        "MATCH VLOOKUP HLOOKUP": _lookup,
        "SUMPRODUCT": _sumproduct,
        "UPPER LOWER SEARCH": _on_text,
        "FLOOR INT": _floor,
        "SWITCH": _switch,
        "TEXT": _text,
        "AGGREGATE": _aggregate,
        "CELL FORMULATEXT ISFORMULA SHEET SHEETS": _refuse,
    }.items()
    for name in names.split()
}
