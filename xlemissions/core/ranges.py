"""The kinds of argument that take a whole range: compositions and lists."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .errors import NUM, VALUE, CellError, EmissionError
from .kinds import Choice, Kind, Quantity, Scalar, is_blank, is_pint
from .numbers import is_number, split_number
from .text import Text, join

UNEVEN = Text("the ranges differ in size", "диапазоны имеют разный размер")
UNEVEN_LISTS = Text("the ranges differ in length", "диапазоны имеют разную длину")
IS_EMPTY = Text("the range is empty", "диапазон пуст")
NO_NAME = Text("a share has no name", "у доли не указан компонент")
MISSHAPEN = Text(
    "expected names and shares in two columns or two rows",
    "ожидаются названия и доли в двух столбцах или двух строках",
)
OFF_TOTAL = Text(
    "{label}: the shares total {total} %, not 100 %; they are used as given.",
    "{label}: сумма долей равна {total} %, а не 100 %; доли приняты без пересчета.",
)
ITEM = Text("item {n}", "поз. {n}")


def is_range(value: object) -> bool:
    return isinstance(value, list | tuple) or getattr(value, "ndim", 0) > 0


def rows_of(value: Any) -> list[list[Any]]:
    """Any value as rows of cells; a flat sequence is a column."""
    if not is_range(value):
        return [[value]]
    rows = value if is_pint(value) or not hasattr(value, "tolist") else value.tolist()
    return [list(row) if is_range(row) else [row] for row in rows]


def refuse_error(cell: object) -> None:
    if isinstance(cell, CellError):
        problem = Text("holds the error {code}", "содержит ошибку {code}")
        raise EmissionError(cell.code, problem.format(code=cell.code))


@dataclass(frozen=True)
class Listed(Kind):
    """A row or a column of values of one kind. Blank cells keep their places."""

    item: Kind

    @property
    def unit(self) -> str:
        return getattr(self.item, "unit", "")

    @property
    def help(self) -> Text:
        return join(" ", (self.item.help, Text("(a range)", "(диапазон)")))

    def read(self, cell: Any) -> tuple[Scalar, ...]:
        cells = [each for row in rows_of(cell) for each in row]
        for each in cells:
            refuse_error(each)
        if all(map(is_blank, cells)):
            raise EmissionError(VALUE, IS_EMPTY)
        return tuple(None if is_blank(each) else self.item.read(each) for each in cells)


@dataclass(frozen=True)
class Mixture(Kind):
    """Names and their shares, in two columns or two rows. The shares are read as per cent."""

    component: Choice
    share: Quantity

    @property
    def help(self) -> Text:
        shape = Text(
            "a range of names and shares that total 100 or 1",
            "диапазон названий и долей, в сумме 100 или 1",
        )
        return join(": ", (self.label, shape))

    def read(self, cell: Any) -> tuple[tuple[str, float], ...]:
        pairs = [pair for pair in _pairs(cell) if not is_blank(pair[1])]
        if pairs and _is_word(pairs[0][1]) and not self._knows(pairs[0][0]):
            del pairs[0]
        if not pairs:
            raise EmissionError(VALUE, IS_EMPTY)
        if any(is_blank(name) for name, _ in pairs):
            raise EmissionError(VALUE, NO_NAME)
        parts = [(self.component.read(name), self.share.read(share)) for name, share in pairs]
        total = math.fsum(share for _, share in parts)
        in_per_cent = any(_has_unit(share) for _, share in pairs)
        scale = 100 if total < 2 and not in_per_cent else 1
        if abs(total * scale - 100) > 1 + 1e-9:
            problem = Text(
                "the shares total {total}, not 100 or 1",
                "сумма долей равна {total}, а не 100 или 1",
            )
            raise EmissionError(NUM, problem.format(total=total))
        return tuple((name, share * scale) for name, share in parts)

    def warnings(self, parts: tuple[tuple[str, float], ...]) -> list[Text]:
        total = math.fsum(share for _, share in parts)
        is_off = abs(total - 100) > 1e-6
        return [OFF_TOTAL.format(label=self.label, total=total)] if is_off else []

    def _knows(self, name: object) -> bool:
        return isinstance(name, str) and bool(self.component.catalogue.candidates(name))


def _is_word(cell: object) -> bool:
    return isinstance(cell, str) and not is_blank(cell) and not is_number(cell)


def _has_unit(share: object) -> bool:
    return is_pint(share) or (isinstance(share, str) and bool(split_number(share)[1]))


def lies_in_rows(rows: list[list[Any]]) -> bool:
    """Whether a composition has its names in the first row rather than the first column."""
    if len(rows) != 2 or len(rows[0]) < 2:
        return len(rows) == 2 and len(rows[0]) == 1
    if len(rows[0]) > 2:
        return True
    (_, right), (below, _) = rows
    return not _is_word(below) and not is_blank(below) and (_is_word(right) or is_blank(right))


def _pairs(cell: Any) -> list[list[Any]]:
    rows = rows_of(list(cell.items()) if isinstance(cell, Mapping) else cell)
    for row in rows:
        for each in row:
            refuse_error(each)
    if len({len(row) for row in rows}) == 1:
        if not isinstance(cell, Mapping) and lies_in_rows(rows):
            return [list(pair) for pair in zip(*rows, strict=True)]
        if len(rows[0]) == 2:
            return rows
    raise EmissionError(VALUE, MISSHAPEN)
