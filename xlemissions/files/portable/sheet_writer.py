"""A page holds the cells of an added sheet, and writes its XML."""

import re
import textwrap
from collections import defaultdict
from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from ..addresses import Area, column_letters, quote_sheet
from ..cell_xml import escape, typed, xml_text
from ..sheet import Value
from .styles import Style

_ROW_TAG = re.compile(rb'<row r="(\d+)"')
_INDEX = re.compile(r"(?<=[^\s_])([_^][^\s·+−/(){}|^;=<>≤≥]*[^\s·+−/(){}|^;=<>≤≥,])")
_RAISED = {"_": "subscript", "^": "superscript"}
_SMALL_DIGITS = {
    "_": str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
    "^": str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"),
}
_WIDEST_PORTRAIT = 150


class Live(NamedTuple):
    """A formula, without its `=`."""

    text: str
    is_array: bool = False


class Symbols(NamedTuple):
    """Text in which `_` starts a subscript and `^` a superscript."""

    text: str


Content = Live | Symbols | float | str | bool | None


@dataclass
class Page:
    """`widths` are those of the columns in view; all that lies to their right is hidden."""

    name: str
    widths: list[float]
    frozen_rows: int = 0

    def __post_init__(self) -> None:
        self.prefix = f"{quote_sheet(self.name)}!"
        self.rows: dict[int, dict[int, tuple[Content, Style | None]]] = defaultdict(dict)
        self.height = 0
        """The last row in view that is taken."""
        self.banners: dict[int, int] = {}
        """The rows that are one cell across the page, but for so many columns at the right."""
        self.filtered: Area | None = None
        """Of these rows, a filter shows those whose last cell is empty."""
        self.rules: dict[str, list[tuple[str, int]]] = {}
        """By the cells that they cover: the tests of conditional formats, and their numbers."""

    def put(self, row: int, column: int, content: Content, style: Style | None = None) -> None:
        self.rows[row][column] = content, style

    def append(self, *cells: tuple[Content, Style | None]) -> int:
        self.height += 1
        self.rows[self.height].update(enumerate(cells, 1))
        return self.height

    def banner(self, text: Content, style: Style, short_by: int = 0) -> int:
        self.banners[row := self.append((text, style))] = short_by
        return row

    def span(self, column: int, top: int, bottom: int) -> str:
        """Gives part of a column, as another sheet refers to it."""
        letters = column_letters(column)
        return f"{self.prefix}${letters}${top}" + (f":${letters}${bottom}" if bottom > top else "")

    def xml(self, namespace: str, styles: Mapping[Style, int]) -> bytes:
        return "".join(self._xml(namespace, styles)).encode()

    def fitted(
        self, xml: bytes, value: Callable[[int, int], Value], hidden: Container[int]
    ) -> bytes:
        """Fits each row's height to its text, since not every program does."""

        def height(row: int) -> float:
            needed = 14.0
            for column, (_, style) in self.rows[row].items():
                if style and isinstance(text := value(row, column), str):
                    width = sum(self.widths) if row in self.banners else self.widths[column - 1]
                    needed = max(needed, _height(text, width, style))
            return needed

        def attributes(tag: re.Match[bytes]) -> bytes:
            row = int(tag[1])
            fixed = b' customHeight="1"' * (row in self.banners)
            return tag[0] + b' ht="%g"' % height(row) + fixed + b' hidden="1"' * (row in hidden)

        return _ROW_TAG.sub(attributes, xml)

    def _xml(self, namespace: str, styles: Mapping[Style, int]) -> Iterator[str]:
        shown = len(self.widths)
        yield '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
        yield f'<worksheet xmlns="{namespace}">'
        yield f'<sheetPr filterMode="{int(bool(self.filtered))}">'
        yield '<pageSetUpPr fitToPage="1"/></sheetPr>'
        yield '<sheetViews><sheetView showGridLines="0" workbookViewId="0">'
        if self.frozen_rows:
            yield f'<pane ySplit="{self.frozen_rows}" topLeftCell="A{self.frozen_rows + 1}" '
            yield 'activePane="bottomLeft" state="frozen"/>'
        yield "</sheetView></sheetViews><cols>"
        for column, width in enumerate(self.widths, 1):
            yield f'<col min="{column}" max="{column}" width="{width}" customWidth="1"/>'
        last = max(max(cells) for cells in self.rows.values())
        if last > shown:
            yield f'<col min="{shown + 1}" max="{last}" width="12" hidden="1" customWidth="1"/>'
        yield "</cols><sheetData>"
        attributes = {style: f' s="{number}"' for style, number in styles.items()}
        for row, cells in sorted(self.rows.items()):
            yield f'<row r="{row}">'
            for column, (content, style) in sorted(cells.items()):
                address = f"{column_letters(column)}{row}"
                yield f'<c r="{address}"{attributes[style] if style else ""}'
                yield _content(content, address, style)
            yield "</row>"
        yield "</sheetData>"
        if area := self.filtered:
            yield f'<autoFilter ref="{area.a1}"><filterColumn colId="{area.width - 1}">'
            yield '<filters blank="1"/></filterColumn></autoFilter>'
        if self.banners:
            areas = (Area("", row, 1, row, shown - short) for row, short in self.banners.items())
            merged = "".join(f'<mergeCell ref="{area.a1}"/>' for area in areas)
            yield f'<mergeCells count="{len(self.banners)}">{merged}</mergeCells>'
        priority = count(1)
        for cells_covered, rules in self.rules.items():
            yield f'<conditionalFormatting sqref="{cells_covered}">'
            for test, look in rules:
                yield f'<cfRule type="expression" dxfId="{look}" priority="{next(priority)}" '
                yield f'stopIfTrue="1"><formula>{xml_text(test)}</formula></cfRule>'
            yield "</conditionalFormatting>"
        yield '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" '
        orientation = "landscape" if sum(self.widths) > _WIDEST_PORTRAIT else "portrait"
        yield 'footer="0.3"/>'
        yield f'<pageSetup paperSize="9" orientation="{orientation}" fitToHeight="0"/>'
        yield "<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P</oddFooter></headerFooter>"
        yield "</worksheet>"


@lru_cache(maxsize=4096)
def _height(text: str, width: float, style: Style) -> float:
    """A column's width counts digits at 11 points; letters, and bold ones more so, are wider."""
    look = style.value
    letters = int((width - 2) * 11 / look.size / (1.08 if look.bold else 1.02))
    lines = sum(len(textwrap.wrap(line, letters)) for line in text.split("\n"))
    return min(round(2 + lines * look.size * 1.3), 409)


def _content(content: Content, address: str, style: Style | None) -> str:
    if isinstance(content, Live):
        kind = f' t="array" ref="{address}"' if content.is_array else ""
        return f"><f{kind}>{xml_text(content.text)}</f></c>"
    if isinstance(content, Symbols | str):
        return _inline(content, style or Style.TEXT)
    kind, text = typed(content)
    return f"{kind}><v>{text}</v></c>" if text else "/>"


def without_markup(symbols: str) -> str:
    """A formula's result has one type throughout, so only indices of digits can be set small."""

    def small(index: re.Match[str]) -> str:
        digits = index[0][1:]
        return digits.translate(_SMALL_DIGITS[index[0][0]]) if digits.isdecimal() else index[0]

    return _INDEX.sub(small, symbols)


@lru_cache(maxsize=4096)
def _inline(content: Symbols | str, style: Style) -> str:
    def text(piece: str) -> str:
        return f'<t xml:space="preserve">{escape(piece)}</t>'

    def run(piece: str, *, is_index: bool) -> str:
        place = f'<vertAlign val="{_RAISED[piece[0]]}"/>' if is_index else ""
        font = f'<rPr>{style.value.font(place)}<rFont val="Calibri"/></rPr>'
        return f"<r>{font}{text(piece[is_index:])}</r>"

    pieces = [content] if isinstance(content, str) else _INDEX.split(content.text)
    if not any(pieces):
        return "/>"
    runs = (run(piece, is_index=n % 2 == 1) for n, piece in enumerate(pieces) if piece)
    return f' t="inlineStr"><is>{"".join(runs) if pieces[1:] else text(pieces[0])}</is></c>'
