"""Excel's functions of text are declared here."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from ....core.errors import VALUE
from .coercion import Declined, Failed, anything, logical, number, strict_number, text, whole
from .ranges import Cells, wildcards
from .registry import array, builtin, cells

_LONGEST = 32_767


def _at_least(least: int, value: Any) -> int:
    if number(value) < least:
        raise Failed(VALUE)
    return whole(value)


_count, _position = partial(_at_least, 0), partial(_at_least, 1)


def _fitting(result: str) -> str:
    if len(result) > _LONGEST:
        raise Failed(VALUE)
    return result


def _in_case(change: Callable[[str], str], written: str) -> str:
    result = change(written)
    if len(result) != len(written):  # Python turns ß into SS
        raise Declined
    return result


builtin("LEN", text)(len)
builtin("EXACT", text, text)(lambda one, other: one == other)
builtin("UPPER", text)(partial(_in_case, str.upper))
builtin("LOWER", text)(partial(_in_case, str.lower))
builtin("PROPER", text)(partial(_in_case, str.title))
builtin("TRIM", text)(lambda written: " ".join(filter(None, written.split(" "))))
builtin("CLEAN", text)(lambda written: re.sub(r"[\x00-\x1f]", "", written))
builtin("LEFT", text, _count)(lambda written, count=1: written[:count])
builtin("RIGHT", text, _count)(lambda written, count=1: written[-count:] if count else "")
builtin("MID", text, _position, _count)(lambda written, start, count: written[start - 1 :][:count])
builtin("REPT", text, _count)(lambda written, count: _fitting(written * min(count, _LONGEST + 1)))
builtin("CONCATENATE &", text, repeats=1)(lambda *pieces: _fitting("".join(pieces)))
builtin("VALUE", strict_number)(lambda value: value)


@builtin("CONCAT", cells, repeats=1)
def _concat(*ranges: Cells) -> str:
    return _textjoin("", False, *ranges)


@builtin("TEXTJOIN", text, logical, array, repeats=1)
def _textjoin(separator: str, skips_empty: bool, *ranges: Cells) -> str:
    pieces = [text(value) for each in ranges for value in each.flat]
    return _fitting(separator.join(filter(None, pieces) if skips_empty else pieces))


@builtin("REPLACE", text, _position, _count, text)
def _replace(written: str, start: int, count: int, new: str) -> str:
    return _fitting(written[: start - 1] + new + written[start - 1 + count :])


@builtin("SUBSTITUTE", text, text, text, _position)
def _substitute(written: str, old: str, new: str, instance: int = 0) -> str:
    if not old:
        return written
    if not instance:
        return _fitting(written.replace(old, new))
    *before, after = written.split(old, min(instance, _LONGEST))
    return _fitting(old.join(before) + new + after) if len(before) == instance else written


@builtin("FIND", text, text, _position)
def _find(wanted: str, written: str, start: int = 1) -> int:
    if (found := written.find(wanted, start - 1)) < 0:
        raise Failed(VALUE)
    return found + 1


@builtin("SEARCH", text, text, _position)
def _search(wanted: str, written: str, start: int = 1) -> int:
    if start > len(written) + 1 or not (match := wildcards(wanted).search(written, start - 1)):
        raise Failed(VALUE)
    return match.start() + 1


@builtin("CHAR", _position)
def _char(code: int) -> str:
    """Above 127, only the characters that Russian and Western Windows share are sure."""
    if code > 255:
        raise Failed(VALUE)
    russian, western = (bytes([code]).decode(page, "ignore") for page in ("cp1251", "cp1252"))
    if russian != western:
        raise Declined
    return russian


@builtin("CODE", text)
def _code(written: str) -> int:
    if not written:
        raise Failed(VALUE)
    if not written[0].isascii():
        raise Declined
    return ord(written[0])


builtin("HYPERLINK", text, anything)(lambda address, label=...: address if label is ... else label)
