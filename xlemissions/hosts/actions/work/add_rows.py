"""Adds empty rows above the closing line of an entry sheet: the one change to a user's file."""

from collections.abc import Iterator
from itertools import groupby

from ....core.text import Text
from ....files.addresses import Address, Area
from ....files.template_totals import FORMAT, template_format
from ....files.workbook import Workbook
from ....sheets.format_2 import FIRST, KEYS, table_name
from ....site.plan import plan_of
from ....site.sources import all_sources
from ....site.tables import TABLES
from ..host import Host, Refusal
from ..saving import named_after
from ..table import button
from ._rebuilding import SiteBook

_USUAL, _MOST = 10, 1000

_HOW_MANY = Text(
    "How many empty rows shall be added to the sheet “{sheet}”?",
    "Сколько пустых строк добавить на лист «{sheet}»?",
)
_PORTABLE = Text(
    "A workbook with plain formulas cannot take more rows. Make a copy with more spare rows?",
    "В автономную книгу нельзя добавить строки. Создать ее копию с запасом пустых строк?",
)
_SPARE = Text(
    "How many empty rows shall each sheet of sources have?",
    "Сколько пустых строк оставить на каждом листе источников?",
)
_NO_TABLE = Text(
    "This sheet takes no more rows. Go to a sheet of sources, with a yellow tab.",
    "На этот лист строки не добавляются. Перейдите на лист источников (с желтым ярлыком).",
)
_OLD = Text(
    "This workbook is on an earlier template. Use {button} first.",
    "Эта книга создана по прежнему шаблону. Сначала выберите {button}.",
).format(button=button("upgrade"))
_NO_MODEL = Text(
    "No row of this sheet has all its formulas. {button} restores them.",
    "На этом листе нет ни одной строки с целыми формулами. Их восстановит команда {button}.",
).format(button=button("upgrade"))


def _table(book: Workbook, sheet: str) -> tuple[Area, set[str]]:
    """Gives the table on a sheet, and the keys of its input columns."""
    for key in (*TABLES, *all_sources()):
        if (area := book.area(table_name(key))) and area.sheet == sheet:
            entries = (TABLES.get(key) or plan_of(all_sources()[key])).entries
            return area, {column.key for column in entries.values()}
    raise Refusal(_OLD if template_format(book) < FORMAT else _NO_TABLE)


def _model(book: Workbook, area: Area, inputs: list[int], results: list[int]) -> int:
    """Gives the last row whose formulas are all there; an empty one, if there is any."""

    def is_whole(row: int) -> bool:
        cells = (book.cell(Address(area.sheet, row, column)) for column in results)
        return all(cell and cell.formula for cell in cells)

    def is_empty(row: int) -> bool:
        return all(book.value(Address(area.sheet, row, column)) is None for column in inputs)

    whole = list(filter(is_whole, range(area.top + FIRST - KEYS, area.bottom)))
    if not (whole and inputs):
        raise Refusal(_NO_MODEL)
    return max(whole, key=lambda row: (is_empty(row), row))


def _typed(book: Workbook, area: Area, row: int) -> Iterator[int]:
    """Yields the columns of a row's entries: the user may have added columns of her own."""
    for (at, column), cell in book.sheets[area.sheet].cells.items():
        if at == row and cell.value is not None and not cell.formula:
            yield column


def _blocks(rows: Area, columns: set[int]) -> Iterator[Area]:
    for _, adjacent in groupby(enumerate(sorted(columns)), lambda at: at[1] - at[0]):
        block = [column for _, column in adjacent]
        yield rows._replace(left=block[0], right=block[-1])


def run(host: Host) -> None:
    opened = SiteBook(host)
    if opened.is_portable:
        if host.confirm(_PORTABLE):
            opened.rebuild(named_after(host), rows=host.number(_SPARE, _USUAL, 1, _MOST))
        return
    book = opened.book
    area, input_keys = _table(book, host.cell.sheet)
    columns = range(area.left, area.right + 1)
    keys = {n: key for n in columns if (key := book.value(Address(area.sheet, area.top, n)))}
    inputs = [n for n in keys if keys[n] in input_keys]
    model = _model(book, area, inputs, [n for n in keys if n not in inputs])
    count = host.number(_HOW_MANY.format(sheet=area.sheet), _USUAL, 1, _MOST)
    rows = area._replace(top=area.bottom, bottom=area.bottom + count - 1)
    host.add_rows(rows.first, count, model, _blocks(rows, {*inputs, *_typed(book, area, model)}))
