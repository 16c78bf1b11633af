"""Edits on the sheet “Pollutants” of format 1, as rows of the site's own pollutants."""

from collections.abc import Iterator
from functools import cache

from ...core.kinds import Flag, Words, is_blank
from ...core.resources import read_csv
from ...core.text import Text
from ...files.addresses import Address
from ...files.sheet import Value, Values
from ...files.workbook import Workbook
from ...site.pollutants import LIMIT_KEYS, listed
from ...site.record import Row, label_key, number_key, plain
from .layout import chosen

_FIGURES = (*LIMIT_KEYS, "hazard_class", "settling", "background")
_COLUMNS = ("country", "pollutant", "reported_as", "code", "name", *_FIGURES, "limit", "confirmed")
_FLAG, _WORDS = Flag("", "", ""), Words("", "", "")

_AT = Text("{at}: “{value}”: {why}", "{at}: «{value}»: {why}")
_ABROAD = Text("an edit for the other country", "правка для другой страны")
_UNCODED = Text(
    "the pollutant has no code of its own, by which to change it",
    "у вещества нет своего кода, по которому его можно уточнить",
)
_FIXED = Text(
    "a listed pollutant keeps its code, and is reported as listed",
    "код вещества из перечня и его отнесение не меняются",
)
_ERASED = Text("an erased value returns to the listed one", "стертое значение берется из перечня")
_UNLISTED = Text(
    "a row added to the list, which no source could use",
    "добавленная строка перечня, недоступная источникам",
)


@cache
def _released() -> dict[tuple[str, str], dict[str, str]]:
    return {(r["country"], r["pollutant"]): r for r in read_csv("format-1/pollutants")}


def _lines(book: Workbook) -> Iterator[dict[str, Address]]:
    areas = {key: area for key in _COLUMNS if (area := book.area(f"pollutant_{key}"))}
    if {"country", "pollutant"} <= areas.keys():
        for n in range(areas["pollutant"].height):
            yield {key: Address(a.sheet, a.top + n, a.left) for key, a in areas.items()}


def listed_keys(book: Workbook, value: Values) -> list[str]:
    """Gives the pollutant in each line of the sheet."""
    return [str(chosen("pollutant", value(line["pollutant"]))) for line in _lines(book)]


def _edits(book: Workbook, line: dict[str, Address], shown: Row, old: dict[str, str]) -> list[str]:
    def is_edited(key: str, entry: Value) -> bool:
        if key in _FIGURES:
            return entry != float(old[key]) if old.get(key) else not is_blank(entry)
        if key == "limit":
            return not getattr(book.cell(line[key]), "formula", None) and not is_blank(entry)
        if key == "name":
            return label_key(entry) not in (label_key(old["name_en"]), label_key(old["name_ru"]))
        if key == "code":
            return number_key(entry) != number_key(old[key])
        if key == "reported_as":
            return chosen("pollutant", entry) != old[key]
        return key == "confirmed" and plain(_FLAG, entry) is True and old[key] != "yes"

    return [key for key, entry in shown.items() if is_edited(key, entry)]


def _row(code: str, shown: Row, edited: list[str]) -> Row:
    """Limits are replaced as a set, and a limit typed over the one in use outranks them."""
    row: Row = {key: shown[key] for key in ("hazard_class", "settling") if key in edited}
    if "limit" in edited:
        row[LIMIT_KEYS[0]] = shown["limit"]
    elif {*LIMIT_KEYS, "confirmed"} & {*edited}:
        row |= {key: shown.get(key) for key in LIMIT_KEYS}
    if "name" in edited:
        row["name"] = plain(_WORDS, shown["name"])
    if "background" in edited:
        row["background_mg_m3"] = shown["background"]
    row = {key: entry for key, entry in row.items() if not is_blank(entry)}
    return {"code": code, **row} if row else {}


def read_pollutants(book: Workbook, value: Values, country: str) -> tuple[list[Row], list[Text]]:
    """Gives the rows, and the edits that no row can hold."""
    rows, left, today = list[Row](), list[Text](), listed(country)
    for line in _lines(book):
        shown: Row = {key: value(at) for key, at in line.items()}
        where, key = (str(chosen(each, shown[each])) for each in ("country", "pollutant"))
        if not (old := _released().get((where, key))):
            if typed := " ".join(str(x) for x in shown.values() if not is_blank(x)):
                left.append(_AT.format(at=str(line["country"]), value=typed, why=_UNLISTED))
            continue
        edited, own = _edits(book, line, shown, old), today.get(key)
        why = _ABROAD if where != country else None
        why = why or (None if own and own.code and own.key == key else _UNCODED)
        row = {} if why or not own else _row(own.code, shown, edited)
        rows += [row] if row else []
        for each in edited:
            is_lost = is_blank(shown[each]) and not (each in LIMIT_KEYS and row.keys() & LIMIT_KEYS)
            reason = _FIXED if each in ("code", "reported_as") else _ERASED if is_lost else None
            if reason := why or reason:
                left.append(_AT.format(at=str(line[each]), value=shown[each] or "", why=reason))
    return rows, left
