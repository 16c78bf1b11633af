"""The sheets of format 1 as they were released, and finding their columns in a user's workbook."""

from collections import defaultdict
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import cache
from typing import NamedTuple

from ...core.resources import read_csv
from ...core.text import LANGUAGES, Text
from ...files.addresses import Address, Area
from ...files.sheet import Sheet, Value
from ...files.workbook import Workbook
from ...site.record import label_key

Header = tuple[str, str]
"""A label, and the symbol with the unit under it."""

_ANCHORS = ("used", "number", "name", "group")
_CLOSING_LINE = ("For more rows, copy a whole row", "Нужны еще строки: скопируйте строку")


class OldColumn(NamedTuple):
    """`role` is `input`, `working`, `other`, or the figure of an emission: `g_s` or `t`.

    An emission's `pollutant` is a key or, after `=`, the column that names it.
    """

    key: str
    role: str
    pollutant: str
    default: str
    choices: str
    label: Text
    unit: Text


@cache
def columns() -> dict[str, dict[str, OldColumn]]:
    """Gives the visible columns of each kind of source, in their order."""
    found: dict[str, dict[str, OldColumn]] = defaultdict(dict)
    for row in read_csv("format-1/columns"):
        found[row["source"]][row["key"]] = OldColumn(
            row["key"],
            row["role"],
            row["pollutant"],
            row["default"],
            row["choices"],
            Text(row["en"], row["ru"]),
            Text(row["unit_en"], row["unit_ru"]),
        )
    return dict(found)


@cache
def _choices() -> dict[tuple[str, str], str]:
    rows = read_csv("format-1/choices")
    return {(row["list"], row[lang]): row["key"] for row in rows for lang in LANGUAGES}


def chosen(choices: str, value: Value) -> Value:
    """Gives the key of a label that a drop-down of format 1 offered, and anything else as it is."""
    return _choices().get((choices, value), value) if isinstance(value, str) else value


def is_closing_line(value: Value) -> bool:
    return isinstance(value, str) and value.startswith(_CLOSING_LINE)


class OldSheet(NamedTuple):
    """`places` gives each column that was found. `rows` are all that lie under the header."""

    key: str
    name: str
    places: dict[str, int]
    rows: list[int]

    def at(self, row: int, key: str) -> Address:
        return Address(self.name, row, self.places[key])


def has_kind(book: Workbook, key: str) -> bool:
    return bool(book.name(f"{key}_used"))


def find_sheet(book: Workbook, key: str) -> OldSheet | None:
    """Finds a kind's sheet by its defined names, and its columns by their headers."""
    area = next(filter(None, (book.area(f"{key}_{each}") for each in _ANCHORS)), None)
    if not area:
        return None
    sheet, declared = book.sheets[area.sheet], columns()[key].values()
    labels = {label_key(label) for column in declared for label in column.label}
    headers = max(
        (_headers(sheet, row, area) for row in range(area.top, 0, -1)),
        key=lambda found: sum(label in labels for label, _ in found),
    )
    in_each_language = (
        _aligned(
            [(label_key(c.label.say(lang)), label_key(c.unit.say(lang))) for c in declared], headers
        )
        for lang in LANGUAGES
    )
    pairs = max(in_each_language, key=lambda found: found[0])[1]
    places = {column.key: pairs[n] + 1 for n, column in enumerate(declared) if n in pairs}
    # The names start at the row of units, unless that row is deleted.
    is_header = not any(c.formula for (row, _), c in sheet.cells.items() if row == area.top)
    rows = sorted(row for row in sheet.rows if row >= area.top + is_header)
    return OldSheet(key, area.sheet, places, rows)


def _headers(sheet: Sheet, row: int, area: Area) -> list[Header]:
    last = max((column for at, column in sheet.cells if at == row), default=0)
    return [
        (label_key(sheet.value(row, n)), label_key(sheet.value(area.top, n)))
        for n in range(1, last + 1)
    ]


def _aligned(expected: Sequence[Header], found: Sequence[Header]) -> tuple[int, dict[int, int]]:
    """Pairs the columns, allowing for inserted, moved and renamed ones.

    It also gives the number of headers that match exactly.
    """
    steps = SequenceMatcher(None, expected, found, autojunk=False).get_opcodes()
    pairs = {a + n: b + n for tag, a, end, b, _ in steps if tag == "equal" for n in range(end - a)}
    exact = len(pairs)
    for compared in (slice(2), slice(1)):
        for n, header in enumerate(expected):
            free = (m for m in range(len(found)) if m not in pairs.values())
            alike = (m for m in free if found[m][compared] == header[compared])
            if n not in pairs and (place := next(alike, None)) is not None:
                pairs[n] = place
    for _, a, a_end, b, b_end in steps:
        lacking = [n for n in range(a, a_end) if n not in pairs]
        unknown = [m for m in range(b, b_end) if m not in pairs.values() and found[m][0]]
        if len(lacking) == len(unknown):
            pairs |= zip(lacking, unknown, strict=True)
    return exact, pairs
