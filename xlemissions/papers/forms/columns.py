"""The declarations of a form's tables and columns. `docs/architecture.md` shows their use."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Generic, Literal, NamedTuple, TypeVar

from ...core.text import Text

Row = TypeVar("Row")

Value = str | Text | float | None
"""None is a missing datum, shown as a marked blank and listed. NaN is a failed figure."""

DASH = "–"
"""This stands where a column does not apply."""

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
    """A column of a form. ` > ` separates the levels of its heading."""

    heading: Text
    width: float
    value: Callable[[Row], Value | Live]
    shape: Shape = "text"
    _: KW_ONLY
    key: str = ""
    formula: str = ""
    """A formula makes every cell of the column `Live`."""
    summed: bool = False
    once: bool = False
    """The column is filled only in the first row of each of the table's groups."""
    editable: bool = False
    """The cells are marked as the user's to change, and live formulas read them."""
    note: Text | None = None
    """The note is printed under the table, after the column's number."""
    number: str = ""
    """The form's own number for the column, if that is not its position."""
    span: int = 1
    """How many of the sheet's columns it covers."""


class Total(NamedTuple, Generic[Row]):
    """A closing row that adds up the `summed` columns, over all rows or over `some`."""

    label: Text
    some: Callable[[Row], bool] | None = None


@dataclass(frozen=True)
class Table(Generic[Row]):
    columns: Sequence[Column[Row]]
    _: KW_ONLY
    key: str = ""
    """With a key, each column that has one gets the defined name `<TABLE>_<COLUMN>`."""
    title: Text | None = None
    totals: Sequence[Total[Row]] = ()
    group: Callable[[Row], Hashable] | None = None
    label: Callable[[Row], object] | None = None
    """The label by which formulas refer to a row."""
    bold: Callable[[Row], bool] | None = None
    numbered: bool = True

    def number(self, position: int) -> str:
        return self.columns[position].number or str(position + 1)


def under(upper: Text, en: str, ru: str) -> Text:
    """Makes a heading whose upper level its neighbours share."""
    return Text(f"{upper.en} > {en}", f"{upper.ru} > {ru}")


def unknown(_: object) -> None:
    """Gives a marked blank, for a column whose data the record does not hold."""


TOTAL = Text("Total", "Всего")
