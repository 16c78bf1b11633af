"""What a user has added to a workbook that a rebuilt one cannot hold."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from ...core.kinds import is_blank
from ...core.text import Text
from ...files.addresses import Address, column_letters, quote_sheet
from ...files.sheet import Sheet
from ...site.plan import plan_of
from ...site.sources import all_sources
from ...site.tables import TABLES
from ..format_1 import OldReading
from ..format_2 import table_name
from ..layout.totals import CHART_TITLE
from ..opening import Opened
from .messages import Item, excerpt
from .ownership import Ownership, hidden_columns

_FORMULA = Text(
    "the formula ={formula} in an input becomes its value",
    "формула ={formula} в ячейке ввода заменена значением",
)
_COLUMN = Text(
    "your own column “{title}” (filled cells: {count})",
    "ваш столбец «{title}» (заполнено ячеек: {count})",
)
_CELL = Text("your own entry “{text}”", "ваша запись «{text}»")
_COMMENT = Text("the comment “{text}”", "примечание «{text}»")
_PLAIN_COMMENT = Text(
    "the comment “{text}” comes along as plain text",
    "примечание «{text}» перенесено как простой текст",
)
_CHART, _MACROS = Text("a chart", "диаграмма"), Text("the macros", "макросы")
_DRAWN = {
    "pic": Text("a picture", "рисунок"),
    "sp": Text("a shape or a text box", "фигура или надпись"),
    "cxnSp": Text("a shape or a text box", "фигура или надпись"),
}
_ATTACHED = {
    "pivotTable": Text(
        "a pivot table, of which only the values stay", "сводная таблица: остаются только значения"
    ),
    "ctrlProp": Text("a button or another control", "кнопка или другой элемент управления"),
    "oleObject": Text("an embedded object", "внедренный объект"),
    "package": Text("an embedded object", "внедренный объект"),
}
_EXTENDED = {
    b":sparkline>": Text("sparklines", "спарклайны"),
    b"x14:conditionalFormatting": Text(
        "extended conditional formats", "расширенное условное форматирование"
    ),
    b"x14:dataValidation": Text(
        "drop-down lists taken from another sheet", "выпадающие списки с другого листа"
    ),
}


@cache
def _is_entry(part: str, key: str) -> bool:
    if part in ("values", "gases"):
        return True
    table = TABLES.get(part) or plan_of(all_sources()[part])
    return any(column.key == key for column in table.entries.values())


class LeftBehind:
    def __init__(self, site: Opened, ownership: Ownership) -> None:
        self._site, self._ownership, self._book = site, ownership, ownership.book
        reading = site.reading
        self._entries = [at for (part, _, key), at in reading.cells.items() if _is_entry(part, key)]
        self._entries += [Address(b.sheet, *at) for b in reading.blocks for at in b.places()]

    def items(self, *, with_own: bool) -> Iterator[Item | Text]:
        """Gives what is lost. With `with_own`, the user's sheets come along and are checked too."""
        book, ownership = self._book, self._ownership
        for at in dict.fromkeys(self._entries):
            if (cell := book.cell(at)) and cell.formula:
                yield str(at), _FORMULA.format(formula=excerpt(cell.formula))
        known = self._known_columns()
        reported = {each.address[:2] for each in self._site.differences}
        for name, sheet in book.sheets.items():
            if name in known or name in ownership.ours - ownership.exported - ownership.hidden:
                yield from self._strays(sheet, known.get(name), reported)
            if with_own or name in ownership.ours:
                yield from self._attached(sheet)
        yield from ((quote_sheet(tab), _CHART) for tab in book.tabs if tab not in book.sheets)
        if any(kind == "vbaProject" for kind, _ in book.relationships.values()):
            yield "VBA", _MACROS
        if isinstance(self._site.reading, OldReading):
            yield from self._site.reading.left

    def _known_columns(self) -> dict[str, set[int]]:
        """Gives the template's columns on each sheet of entries."""
        reading = self._site.reading
        if isinstance(reading, OldReading):
            found = {}
            for old in reading.sheets.values():
                last = max(old.places.values(), default=0)
                hidden = hidden_columns(self._book.sheets[old.name])
                found[old.name] = {*old.places.values(), *(n for n in hidden if n > last)}
            return found
        areas = (self._book.area(table_name(key)) for key in (*reading.site.sources, *TABLES))
        return {
            area.sheet: {
                column
                for column in range(area.left, area.right + 1)
                if self._book.sheets[area.sheet].value(area.top, column)
            }
            for area in filter(None, areas)
        }

    def _strays(
        self, sheet: Sheet, known: set[int] | None, reported: set[tuple[str, int]]
    ) -> Iterator[Item]:
        """Gives the user's own cells and columns on one of the template's sheets."""
        hidden, read = hidden_columns(sheet), {*self._entries, *self._site.reading.cells.values()}
        listed = self._book.area("pollutant_code") if self._site.format == 1 else None
        columns: dict[int, list[object]] = defaultdict(list)
        for (row, column), cell in sheet.cells.items():
            at, content = Address(sheet.name, row, column), cell.formula or cell.value
            if is_blank(content) or at in read:
                continue
            if known is not None and column not in known:
                columns[column].append(cell.value if isinstance(cell.value, str) else "")
            elif column not in hidden and row not in sheet.hidden_rows and at[:2] not in reported:
                look = self._ownership.look(sheet, cell)
                is_unread = look == "input" and not (listed and listed.sheet == sheet.name)
                if not look or (is_unread and known is None):
                    text = f"={cell.formula}" if cell.formula else getattr(content, "code", content)
                    yield str(at), _CELL.format(text=excerpt(text))
        for column, cells in sorted(columns.items()):
            letters, title = column_letters(column), excerpt(next(filter(None, cells), ""))
            where = f"{quote_sheet(sheet.name)}!{letters}:{letters}"
            yield where, _COLUMN.format(title=title, count=len(cells))

    def _attached(self, sheet: Sheet) -> Iterator[Item]:
        package, title = self._book.package, quote_sheet(sheet.name)
        is_own = sheet.name in self._ownership.own
        for kind, part in package.relationships(sheet.part).values():
            if kind in _ATTACHED:
                yield title, _ATTACHED[kind]
            elif kind == "comments" and part in package:
                for comment in package.xml(part).iterfind(".//{*}comment"):
                    text = excerpt("".join(t.text or "" for t in comment.iterfind(".//{*}t")))
                    fate = _PLAIN_COMMENT if is_own else _COMMENT
                    yield f"{title}!{comment.get('ref')}", fate.format(text=text)
            elif kind == "drawing" and part in package:
                yield from ((title, each) for each in self._drawn(part, is_own))
        if is_own:
            yield from ((title, text) for tag, text in _EXTENDED.items() if tag in sheet.xml)

    def _drawn(self, part: str, is_own: bool) -> Iterator[Text]:
        package = self._book.package
        root = package.xml(part)
        yield from (text for tag, text in _DRAWN.items() if root.find(f".//{{*}}{tag}") is not None)
        for kind, chart in package.relationships(part).values():
            if kind.startswith("chart") and chart in package:
                words = re.sub(r"\s+", " ", "".join(package.xml(chart).itertext()))
                if is_own or not any(title in words for title in CHART_TITLE):
                    yield _CHART
