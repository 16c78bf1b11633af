"""The cell functions that are about formulas and tables rather than formulas themselves."""

from collections.abc import Sequence
from typing import Any

from .cells import per_cell
from .errors import NA, NOTE_PREFIX, EmissionError
from .formula import FORMULAS, Argument, Formula
from .kinds import Choice, Words, is_blank
from .names import Catalogue, Entry, fold
from .notes import at_level
from .ranges import rows_of
from .tables import TABLES, Row, Table
from .text import Lang, Text, join

MOST_ARGUMENTS = 20
LONGEST_CELL_TEXT = 32767

NO_ROW = Text("the table has no such row", "в таблице нет такой строки")
NO_CELL = Text("the table leaves this cell empty", "в таблице здесь прочерк")

FUNCTION = Argument(
    "function_name",
    Choice(
        "",
        "Name of the function",
        "Имя функции",
        Catalogue(lambda: (Entry(name, name, name) for name in FORMULAS)),
    ),
)
PASSED_ON = tuple(
    Argument(f"arg{n}", Words("", f"Its argument {n}", f"Ее аргумент {n}"), required=False)
    for n in range(1, MOST_ARGUMENTS + 1)
)
TABLE = Argument(
    "table_name",
    Choice(
        "",
        "Name of the table",
        "Имя таблицы",
        Catalogue(lambda: (Entry(name, name, name) for name in TABLES)),
    ),
)
COLUMN = Argument("column_name", Words("", "Name of the column", "Имя столбца"), required=False)
KEYS = tuple(
    Argument(
        f"key_{n}",
        Words("", f"Value in the table's column {n}", f"Значение в столбце {n} таблицы"),
        required=False,
    )
    for n in range(1, 6)
)


def _single(argument: Argument, cells: Sequence[Any], place: int) -> Any:
    rows = rows_of(cells[place] if place < len(cells) else None)
    return argument.read(rows[0][0] if rows and len(rows) == len(rows[0]) == 1 else str(rows))


def verdict(formula: Formula, cells: Sequence[Any]) -> Text:
    """`OK`, the doubts and then the notes that apply, or what is wrong."""
    try:
        warnings = formula.evaluate(cells).evaluation.warnings
    except EmissionError as error:
        return error.text
    said = at_level("doubt", warnings)
    if notes := at_level("note", warnings):
        said.append(join("", (NOTE_PREFIX, join(" ", notes))))
    return join(" ", said) if said else Text("OK", "OK")


def check(lang: Lang, cells: Sequence[Any]) -> Any:
    formula = FORMULAS[_single(FUNCTION, cells, 0)]
    return per_cell(formula, cells[1:], lambda single: verdict(formula, single).say(lang))


def explain(lang: Lang, cells: Sequence[Any]) -> Any:
    from .explain import explanation  # few workbooks ask, so the rest start sooner
    from .working import work

    formula = FORMULAS[_single(FUNCTION, cells, 0)]

    def text(single: Sequence[Any]) -> str:
        whole = explanation(work(formula, single), lang)
        half = LONGEST_CELL_TEXT // 2 - 2
        return whole if len(whole) <= LONGEST_CELL_TEXT else f"{whole[:half]}\n…\n{whole[-half:]}"

    return per_cell(formula, cells[1:], text)


def table_of(cells: Sequence[Any]) -> Table:
    return TABLES[_single(TABLE, cells, 0)]


def read_table(cells: Sequence[Any]) -> Any:
    """The rows whose leading columns hold the keys: one column of them, or all under a header."""
    table = table_of(cells)
    rows = table.rows
    for (name, kind), cell in zip(table.columns.items(), cells[2:], strict=False):
        if not all(is_blank(each) for row in rows_of(cell) for each in row):
            key = _single(Argument(name, kind), [cell], 0)
            rows = [row for row in rows if _holds(row, name, key)]
    if not rows or not all(map(is_blank, cells[2 + len(table.columns) :])):
        raise EmissionError(NA, NO_ROW)
    wanted = _single(COLUMN, cells, 1)
    if wanted is None:
        names = list(rows[0])
        return [names, *(["" if row[n] is None else row[n] for n in names] for row in rows)]
    name = columns_of(table).find(wanted)
    if len(rows) > 1:
        return [["" if row[name] is None else row[name]] for row in rows]
    if is_blank(rows[0][name]):
        raise EmissionError(NA, NO_CELL)
    return rows[0][name]


def _holds(row: Row, name: str, key: Any) -> bool:
    cell = row[name]
    return cell is None or cell == key or (isinstance(cell, str) and fold(cell) == fold(key))


def columns_of(table: Table) -> Catalogue:
    labels = {name: kind.label for name, kind in table.columns.items()}
    return Catalogue.of(*(Entry(n, *labels.get(n, Text(n, n))) for n in table.rows[0]))
