"""Excel's rules for reading a value as a number, a text or a logical, and for ordering values."""

import math
import re
from decimal import Decimal
from typing import Any

from ....core.errors import VALUE, CellError

DIV = "#DIV/0!"
REF = "#REF!"

Plain = float | str | bool | None
"""A cell's value other than an error."""

RANKS: dict[type, int] = {float: 0, str: 1, bool: 2}
"""Any number sorts before any text, and any text before FALSE."""

_NUMBER = re.compile(r" *([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?) *(%?) *")
_TIME = re.compile(r" *([0-9]{1,2}):([0-5]?[0-9])(?::([0-5]?[0-9]))? *")
_MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|ию[нл]|авг|сен|окт|ноя|дек"  # noqa: E501
_REGIONAL = re.compile(
    rf"(?=.*[0-9])(?!.*[0-9][-/:].*[0-9]e)(?:[0-9\s,./:()%$€£¥₽+-]|(?<=[0-9])e(?=[0-9+-])|(?<=\s)[ap]m?\b|р\.|(?:{_MONTHS})[^\W\d]*+)+",
    re.IGNORECASE,
)
_ALPHABET = (
    ' !"#$%&()*,./:;?@[\\]^_`{|}~+<=>0123456789abcdefghijklmnopqrstuvwxyz'
    "абвгдежзийклмнопрстуфхцчшщъыьэюя"
)
"""The characters whose order is sure. Hyphens, apostrophes and accents count only in a tie."""
_LONGEST_DECIMAL = 20


class Failed(Exception):
    """The function's result is this error value."""

    def __init__(self, code: str) -> None:
        self.code = code


class Declined(Exception):
    """Excel's answer for these arguments is not known, so the cell keeps its saved value."""


def plain(value: Any) -> Plain:
    if type(value) is CellError:
        raise Failed(value.code)
    return value


def anything(value: Any) -> Any:
    """Reads an argument that may be an error too."""
    return value


def number_in(written: str) -> float | None:
    """Gives the number that a text such as `2.5`, `5%` or `7:30` stands for."""
    if match := _NUMBER.fullmatch(written):
        found = float(match[1]) / (100 if match[2] else 1)
        return found if math.isfinite(found) else None
    if match := _TIME.fullmatch(written):
        return (int(match[1]) * 3600 + int(match[2]) * 60 + int(match[3] or 0)) / 86400
    return None


def is_regional(written: str) -> bool:
    """Tells whether a text such as `1,5`, `$5` or `1 May` is a number in some locale."""
    return bool(_REGIONAL.fullmatch(written))


def number(value: Any) -> float:
    if type(value) is float:
        return value
    if type(value) is not str:
        return float(plain(value) or 0)
    if (found := number_in(value)) is None:
        raise Declined if is_regional(value) else Failed(VALUE)
    return found


def strict_number(value: Any) -> float:
    """Reads a number for a function of the Analysis ToolPak, which refuses TRUE and FALSE."""
    if type(value) is bool:
        raise Failed(VALUE)
    return number(value)


def whole(value: Any) -> int:
    found = number(value)
    return int(found if found.is_integer() else as_shown(found))


def logical(value: Any) -> bool:
    if type(value) is not str:
        return bool(plain(value))
    if value.upper() in ("TRUE", "FALSE"):
        return value.upper() == "TRUE"
    raise Declined if value.upper() in ("ИСТИНА", "ЛОЖЬ") else Failed(VALUE)


def text(value: Any) -> str:
    if type(value) is str:
        return value
    if type(value) is not float:
        return "" if plain(value) is None else str(value).upper()
    written = f"{value + 0.0:.15G}"
    if "E" in written and len(decimal := f"{Decimal(written):f}") - (value < 0) <= _LONGEST_DECIMAL:
        return decimal
    return written


def as_shown(value: float) -> float:
    """Excel compares and rounds a number as its first 15 significant digits."""
    return float(f"{value:.15g}")


def order(left: Any, right: Any) -> int:
    """The result is -1, 0 or 1 as `left` sorts before, with or after `right`; neither is blank."""
    if type(left) is not type(right):
        left, right = RANKS[type(left)], RANKS[type(right)]
    elif type(left) is str:
        left, right = _deciding(left.lower(), right.lower())
    return (left > right) - (left < right)


def _deciding(left: str, right: str) -> tuple[int, int]:
    """Gives the places in the alphabet of the first characters that differ, or else the lengths."""
    for one, other in zip(left, right, strict=False):
        if one != other:
            if one not in _ALPHABET or other not in _ALPHABET:
                raise Declined
            return _ALPHABET.index(one), _ALPHABET.index(other)
    return len(left), len(right)
