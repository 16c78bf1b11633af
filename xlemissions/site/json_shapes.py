"""Checking the shape of parsed JSON. A path such as `sources.given[3]` names each place."""

import difflib
import math
import re
from collections.abc import Collection, Mapping
from typing import Any

from ..core.errors import CellError
from ..core.kinds import Kind
from ..core.text import Text
from .json_text import BadJson, Members
from .record import Entry, Row, plain

_ERRORS = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"}
_MOST_LETTERS = 32_767

_AT = Text("{path}: {cause}", "{path}: {cause}")
_OBJECT = Text("keys and values in {braces} are expected", "ожидаются ключи и значения в {скобках}")
_LIST = Text("a list in [brackets] is expected", "ожидается список в [скобках]")
_SINGLE = Text("one number or text is expected", "ожидается одно число или текст")
_NOT_FINITE = Text(
    "this is not a finite number; write null for a blank",
    "это не конечное число; пустое значение пишется как null",
)
_UNFIT = Text("no cell can hold this text", "такой текст нельзя записать в ячейку")
TWICE = Text("is given twice", "задано дважды")
_UNKNOWN = Text(
    "the key is not known; the nearest are: {keys}", "неизвестный ключ; ближайшие: {keys}"
)
_TOO_MANY = Text(
    "has {count} items, and the limit is {most}", "элементов: {count}, а допустимо {most}"
)


def refusal(path: str, cause: Text) -> BadJson:
    shown = "".join(each if each.isprintable() else "?" for each in path[:200])
    return BadJson(_AT.format(path=shown, cause=cause) if path else cause)


def within(path: str, key: str) -> str:
    return f"{path}.{key}" if path else key


def unknown_key(path: str, key: str, known: Collection[str]) -> BadJson:
    typed = key[:100].strip().lower()
    nearest = [each for each in known if typed and each.startswith(typed)][:3]
    nearest += difflib.get_close_matches(typed, known, n=3, cutoff=0)
    return refusal(within(path, key), _UNKNOWN.format(keys=", ".join(dict.fromkeys(nearest))))


def members_of(data: Any, path: str, known: Collection[str] | None = None) -> dict[str, Any]:
    if data is None:
        return {}
    if not isinstance(data, Members):
        raise refusal(path, _OBJECT)
    if data.repeated:
        raise refusal(within(path, data.repeated[0]), TWICE)
    for key in data:
        if known is not None and key not in known:
            raise unknown_key(path, key, known)
        entry_of(key, within(path, key))
    return data


def check_count(count: int, path: str, most: int) -> None:
    if count > most:
        raise refusal(path, _TOO_MANY.format(count=count, most=most))


def items_of(data: Any, path: str, most: int) -> list[tuple[Any, str]]:
    """Gives each item of a list with its path."""
    if not isinstance(data, list | None):
        raise refusal(path, _LIST)
    check_count(len(data or ()), path, most)
    return [(item, f"{path}[{n}]") for n, item in enumerate(data or ())]


def entry_of(data: Any, path: str) -> Entry:
    if isinstance(data, dict | list):
        raise refusal(path, _SINGLE)
    if isinstance(data, float) and not math.isfinite(data):
        raise refusal(path, _NOT_FINITE)
    if isinstance(data, str) and (len(data) > _MOST_LETTERS or re.search("[\ud800-\udfff]", data)):
        raise refusal(path, _UNFIT)
    return CellError(data) if data in _ERRORS else data


def entries_of(data: Mapping[str, Any], path: str, kinds: Mapping[str, Kind]) -> Row:
    read = {key: plain(kinds[key], entry_of(data[key], within(path, key))) for key in data}
    return {key: entry for key, entry in read.items() if entry is not None}
