"""The words in which a form's table is declared. `docs/architecture.md` shows their use."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Generic, Literal, NamedTuple, TypeVar

from ...core.text import Text

Row = TypeVar("Row")

Value = str | Text | float | None
"""None is a datum that the record lacks: a marked blank, which is listed. NaN has failed."""

DASH = "–"
"""Stands where a column does not apply."""

Shape = Literal["text", "code", "number", "emission", "signed", "tonnes", "roubles"]
"""`emission` shows as many digits as its size needs, and `tonnes` three decimals."""


class Live(NamedTuple):
    """A formula and the value that is saved with it.

    In the formula, `{key}` is this row's cell in the column of that key, `{key[101]}` its cell in
    the row of that label, and `{key.all}` the whole column. `this` is the formula's own column,
    and `{table.key[101]}` reaches an earlier table of the sheet.
    """

    formula: str
    value: Value


@dataclass(frozen=True)
class Column(Generic[Row]):
    """All that there is to say of a column. ` > ` parts the levels of its heading."""

    heading: Text
    width: float
    value: Callable[[Row], Value | Live]
    shape: Shape = "text"
    _: KW_ONLY
    key: str = ""
    formula: str = ""
    """Makes every cell of the column `Live`."""
    summed: bool = False
    once: bool = False
    """It is filled only in the first row of each of the table's groups."""
    editable: bool = False
    """Live formulas read it, and the user is invited to change it."""
    note: Text | None = None
    """It is printed under the table, after the column's number."""
    number: str = ""
    """The form's own number for it, if that is not its position."""
    span: int = 1
    """The sheet's columns that it covers, where tables of one sheet differ."""


class Total(NamedTuple, Generic[Row]):
    """A closing row that adds up the `summed` columns, over all rows or over `some`."""

    label: Text
    some: Callable[[Row], bool] | None = None


@dataclass(frozen=True)
class Table(Generic[Row]):
    columns: Sequence[Column[Row]]
    _: KW_ONLY
    key: str = ""
    """With it, each column that has a key gets the defined name `<TABLE>_<COLUMN>`."""
    title: Text | None = None
    totals: Sequence[Total[Row]] = ()
    group: Callable[[Row], Hashable] | None = None
    label: Callable[[Row], object] | None = None
    """Names a row for formulas."""
    bold: Callable[[Row], bool] | None = None
    numbered: bool = True

    def number(self, position: int) -> str:
        return self.columns[position].number or str(position + 1)


def under(upper: Text, en: str, ru: str) -> Text:
    """Makes a heading whose upper level its neighbours share."""
    return Text(f"{upper.en} > {en}", f"{upper.ru} > {ru}")


def unknown(_: object) -> None:
    """Is the value of a column for which the record has no place."""


TOTAL = Text("Total", "Всего")
