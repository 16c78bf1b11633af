"""Finding the names, the shares and the units in a block of cells."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from ..errors import VALUE, EmissionError
from ..kinds import is_blank
from ..names import Catalogue
from ..text import Text
from .components import agreed, component_in
from .wording import Basis, Measure, figure_in, is_unit, measure_in, plain

Rows = Sequence[Sequence[Any]]

IS_EMPTY = Text("the range is empty", "диапазон пуст")
MISSHAPEN = Text(
    "expected names and shares in two columns or two rows, or a certificate that has them",
    "ожидаются названия и доли в двух столбцах или двух строках либо паспорт, где они есть",
)
_AMBIGUOUS = Text(
    "columns {columns} of the range could each hold the {what}; head the right one “mol %” or "
    "“mass %”, or keep only two columns, names and shares",
    "{what} могут находиться в любом из столбцов {columns} диапазона; озаглавьте нужный «% мол.» "
    "или «% масс.» либо оставьте два столбца: названия и доли",
)
_SECOND_LIST = Text(
    "“{name}” stands outside the column of names; list the components one under another",
    "«{name}» стоит вне столбца названий; расположите компоненты один под другим",
)
_ASIDE = re.compile(
    r"^(?:№|no\b|n\b|#)|п/п|\bкод\b|\bcode\b|±|неопредел|погрешн|uncertain|error|норм[аы]|"
    r"требован|предел|limit|specif|\bмасса\b|mol\w* (?:mass|weight)|плотност|density|теплот|heating"
)
_RESULT = re.compile(r"^(?:результат|факт|result|actual|measured)")


class Layout(NamedTuple):
    """`rows` are turned so that the names run down a column; the rest are column numbers."""

    rows: Rows
    names: int = 0
    shares: int = 1
    units: int | None = None
    others: tuple[tuple[int, Measure], ...] = ()
    """The further columns that measure the components, each with what its header states."""
    is_turned: bool = False


def find_layout(rows: Rows, catalogue: Catalogue, basis: Basis) -> Layout:
    """The names are the column or row with most known components that have a figure."""
    if not (width := max(map(len, rows), default=0)):
        raise EmissionError(VALUE, IS_EMPTY)
    rows = [(*row, *[None] * (width - len(row))) for row in rows]
    turned = list(zip(*rows, strict=True))
    found = [
        (_components(each, column, catalogue), each, column)
        for each in (rows, turned)
        for column in range(len(each[0]))
    ]
    lines, block, names = max(found, key=lambda each: len(each[0]))
    if not lines:
        return _by_shape(rows)
    if len(block[0]) == 2:
        return Layout(block, names, 1 - names, is_turned=block is turned)
    _refuse_second_list(block, names, catalogue)
    table = _Table(block, names, lines)
    shares, others = table.shares(basis)
    return Layout(block, names, shares, table.units(), others, block is turned)


def _components(rows: Rows, column: int, catalogue: Catalogue) -> list[int]:
    return [
        number
        for number, row in enumerate(rows)
        if isinstance(row[column], str)
        and component_in(row[column], catalogue)
        and any(figure_in(cell) for place, cell in enumerate(row) if place != column)
    ]


def _refuse_second_list(rows: Rows, names: int, catalogue: Catalogue) -> None:
    """Another column may repeat a line's component as a formula or a code, but add no other."""
    for column in range(len(rows[0])):
        for row in (rows[number] for number in _components(rows, column, catalogue)):
            own, other = (component_in(plain(row[n]), catalogue) for n in (names, column))
            if not (own and other and agreed(own, other)):
                raise EmissionError(VALUE, _SECOND_LIST.format(name=row[column]))


def lies_in_rows(rows: Rows) -> bool:
    """Whether the shape of a range puts its names in the first row, not the first column."""
    if len(rows) != 2 or len(rows[0]) != 2:
        return len(rows) == 2
    (_, right), (below, _) = rows
    return bool(figure_in(below)) and not figure_in(right)


def _by_shape(rows: Rows) -> Layout:
    """The layout of a range that has no known name in words, as when it lists codes."""
    if lies_in_rows(rows):
        return Layout(list(zip(*rows, strict=True)), is_turned=True)
    if len(rows[0]) >= 2 and all(is_blank(cell) for row in rows for cell in row[2:]):
        return Layout(rows)
    raise EmissionError(VALUE, MISSHAPEN)


class _Table:
    """A block of more than two columns. `lines` are the rows that name a component."""

    def __init__(self, rows: Rows, names: int, lines: list[int]) -> None:
        self.rows, self.names, self.lines = rows, names, lines
        self.columns = [column for column in range(len(rows[0])) if column != names]

    def _header(self, column: int) -> list[str]:
        """The texts over a column, from the bottom up."""
        return [text for row in self.rows[self.lines[0] :: -1][1:] if (text := plain(row[column]))]

    def _measure(self, column: int) -> Measure:
        stated = map(measure_in, self._header(column))
        return next((each for each in stated if each and each.basis), Measure())

    def _numbers(self, column: int) -> list[float]:
        figures = (figure_in(self.rows[line][column]) for line in self.lines)
        return [each.value for each in figures if each and each.value is not None]

    def _is_aside(self, column: int) -> bool:
        """Whether a column holds line numbers, codes, norms, uncertainties or constants."""
        header = [text.lower() for text in self._header(column)[:2]]
        if any(_ASIDE.search(text) and not _RESULT.search(text) for text in header):
            return True
        numbers = self._numbers(column)
        steps = (after - before for before, after in pairwise([0, *numbers]))
        return column < self.names and all(step in range(1, 10) for step in steps)

    def _could_be_whole(self, column: int) -> bool:
        """Loose about 100, so that a slip in one column does not hand the choice to another."""
        total = self._total(column)
        return 50 <= total <= 150 or abs(total - 1) <= 0.01

    def _total(self, column: int) -> float:
        """Leaves out the figures that have a unit of concentration beside them."""
        total = 0.0
        for row in (self.rows[line] for line in self.lines):
            stated = (measure_in(x) for x in row if is_unit(x) or x is row[self.names])
            figure = figure_in(row[column])
            if figure and not any(
                each and each.unit for each in (*stated, measure_in(figure.unit))
            ):
                total += figure.value or 0
        return total

    def shares(self, basis: Basis) -> tuple[int, tuple[tuple[int, Measure], ...]]:
        """The column of shares, and the others that measure the components."""
        filled = [column for column in self.columns if self._numbers(column)]
        if not filled:
            raise EmissionError(VALUE, IS_EMPTY)
        measured = rivals = [column for column in filled if not self._is_aside(column)] or filled
        for test in (
            lambda column: self._measure(column).basis != "concentration",
            lambda column: self._measure(column).basis == basis and self._total(column) > 0.5,
            self._could_be_whole,
            lambda column: self._measure(column).basis in ("", basis),
        ):
            rivals = list(filter(test, rivals)) or rivals
        if rivals[1:] and not self._are_mole_and_volume(rivals):
            raise _ambiguous(rivals, Text("shares", "доли"))
        return rivals[0], tuple((n, self._measure(n)) for n in measured if n != rivals[0])

    def _are_mole_and_volume(self, columns: list[int]) -> bool:
        """Whether the columns give one sample in two ways, rather than two samples."""
        headers = (" ".join(self._header(column)).lower() for column in columns)
        by_mole = sorted(bool(re.search("мол|mol", header)) for header in headers)
        return by_mole == [False, True] and all(self._measure(n).basis == "volume" for n in columns)

    def units(self) -> int | None:
        found = [
            column
            for column in self.columns
            if any(is_unit(self.rows[line][column]) for line in self.lines)
            or any(
                re.match(r"ед\b|единиц|размерн|units?\b", x.lower()) for x in self._header(column)
            )
        ]
        if found[1:]:
            raise _ambiguous(found, Text("units", "единицы измерения"))
        return found[0] if found else None


def _ambiguous(columns: list[int], what: Text) -> EmissionError:
    listed = ", ".join(str(column + 1) for column in columns)
    return EmissionError(VALUE, _AMBIGUOUS.format(columns=listed, what=what))
