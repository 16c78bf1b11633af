"""The body of a Word document: paragraphs, tables, equations and the contents."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...core.text import Lang
from . import template
from .equations import Pieces, office_math
from .pagination import Strip, count_lines, page_numbers
from .rich_text import Rich, as_xml, bold
from .template import Style

CELL_MARGIN = 2.5
"""The margin on either side of a cell's text, in points."""

_BORDER = 0.5
_TALLEST_WHOLE_ROW = template.TEXT_HEIGHT / 2
"""A taller row may break, since Word cuts off one that fits no page."""
_SIDES = {"<": "", "^": '<w:jc w:val="center"/>', ">": '<w:jc w:val="right"/>'}
_KEEP = "<w:keepNext/>"
_GREY = '<w:shd w:val="clear" w:color="auto" w:fill="EDEDED"/>'


class Band(NamedTuple):
    """A row that runs across a table and heads the rows below it."""

    text: Rich


class _Heading(NamedTuple):
    level: int
    text: str
    strip: int

    @property
    def bookmark(self) -> str:
        return f"_Toc{self.strip:09}"


def _paragraph(content: str, style: Style, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style.id}"/>{properties}</w:pPr>{content}</w:p>'


def _twips(points: float) -> int:
    return round(20 * points)


def _field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _field_start(instruction: str) -> str:
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return _field_mark("begin") + code + _field_mark("separate")


class Writer:
    """Collects the body as XML, and the height of each piece for the contents' page numbers."""

    def __init__(self, title: str, footer: str, lang: Lang) -> None:
        self._about = (title, footer, lang)
        self._body: list[str] = []
        self._strips: list[Strip] = []
        self._headings: list[_Heading] = []
        self._contents: tuple[int, int] | None = None
        """Where the contents stand in the body and among the strips."""
        self._new_page = False

    def new_page(self) -> None:
        """Makes the next paragraph start a page."""
        self._new_page = True

    def paragraph(
        self,
        *parts: Rich,
        style: Style = template.NORMAL,
        keep: bool = False,
        align: str = "<",
        before: float | None = None,
    ) -> None:
        """Writes a paragraph. `align` is one of `<^>`; `before` is the space above, in points."""
        properties = _KEEP * keep + "<w:pageBreakBefore/>" * self._new_page
        if before is not None:
            properties += f'<w:spacing w:before="{_twips(before)}"/>'
            style = style._replace(before=before)
        self._body.append(_paragraph(as_xml(parts), style, properties + _SIDES[align]))
        self._measure(parts, style, keep=keep)

    def heading(self, level: int, text: str) -> None:
        heading, style = _Heading(level, text, len(self._strips)), template.HEADINGS[level]
        marked = (
            f'<w:bookmarkStart w:id="{heading.strip}" w:name="{heading.bookmark}"/>'
            f'{as_xml(text)}<w:bookmarkEnd w:id="{heading.strip}"/>'
        )
        self._body.append(_paragraph(marked, style, "<w:pageBreakBefore/>" * self._new_page))
        if level in template.CONTENTS:
            self._headings.append(heading)
        self._measure(text, style, keep=True)

    def equation(self, pieces: Pieces, *, keep: bool = False) -> None:
        """Writes an equation. Its height is not measured, so a document with contents has none."""
        math = f"<m:oMathPara>{office_math(pieces)}</m:oMathPara>"
        self._body.append(_paragraph(math, template.NORMAL, _KEEP * keep))

    def contents(self, title: str) -> None:
        """Gives the contents a page of their own, after the title page."""
        self.new_page()
        self.paragraph(title, style=template.CONTENTS_TITLE)
        self._contents = (len(self._body), len(self._strips))
        self.new_page()

    def table(
        self,
        header: Sequence[Rich],
        rows: Iterable[Sequence[Rich] | Band],
        widths: Sequence[float],
        align: str,
        style: Style = template.COMPACT,
    ) -> None:
        """Writes a table. `widths` are relative; `align` has one of `<^>` per column."""
        points = [width / sum(widths) * template.TEXT_WIDTH for width in widths]
        margin = f'w:w="{_twips(CELL_MARGIN)}" w:type="dxa"'
        self._body += [
            '<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/>',
            f'<w:tblW w:w="{_twips(sum(points))}" w:type="dxa"/><w:tblLayout w:type="fixed"/>',
            f"<w:tblCellMar><w:left {margin}/><w:right {margin}/></w:tblCellMar></w:tblPr>",
            "<w:tblGrid>",
            *(f'<w:gridCol w:w="{_twips(width)}"/>' for width in points),
            "</w:tblGrid>",
        ]
        titles = [bold(name) for name in header]
        top = self._row(titles, points, "^" * len(header), style, _GREY, "<w:tblHeader/>")
        self._strips.append(Strip(top, keep=True))
        for row in rows:
            if isinstance(row, Band):
                span = f'<w:gridSpan w:val="{len(points)}"/>{_GREY}'
                height = self._row([row.text], [sum(points)], "<", style, span)
            else:
                height = self._row(row, points, align, style)
            parts = 1 if height <= _TALLEST_WHOLE_ROW else int(height / style.line)
            self._strips += [Strip(height / parts, keep=isinstance(row, Band), header=top)] * parts
        self._body.append("</w:tbl>")
        self.paragraph(style=template.AFTER_TABLE)

    def to_bytes(self) -> bytes:
        body = self._body
        if self._contents:
            place, strip = self._contents
            body = [*body[:place], *self._entries(strip), *body[place:]]
        return template.package("".join(body), *self._about, title_page=bool(self._contents))

    def _row(
        self,
        cells: Sequence[Rich],
        widths: Sequence[float],
        align: str,
        style: Style,
        of_heading: str = "",
        of_row: str = "",
    ) -> float:
        """Writes a row and gives its height. A heading row is kept with the next."""
        xml, lines = [], 1
        for cell, width, side in zip(cells, widths, align, strict=True):
            text = _paragraph(as_xml(cell), style, _KEEP * bool(of_heading) + _SIDES[side])
            size = f'<w:tcW w:w="{_twips(width)}" w:type="dxa"/>'
            xml.append(f"<w:tc><w:tcPr>{size}{of_heading}</w:tcPr>{text}</w:tc>")
            lines = max(lines, count_lines(cell, style.size, width - 2 * CELL_MARGIN))
        height = style.before + lines * style.line + style.after + _BORDER
        whole = "<w:cantSplit/>" * (height <= _TALLEST_WHOLE_ROW)
        self._body.append(f"<w:tr><w:trPr>{whole}{of_row}</w:trPr>{''.join(xml)}</w:tr>")
        return height

    def _measure(self, text: Rich, style: Style, *, keep: bool) -> None:
        """Records a paragraph's lines, keeping its first two and its last two together."""
        lines = count_lines(bold(text) if style.bold else text, style.size, template.TEXT_WIDTH)
        for line in range(1, lines + 1):
            before, after = style.before * (line == 1), style.after * (line == lines)
            stays = keep if line == lines else line in (1, lines - 1)
            self._strips.append(Strip(style.line, before, after, stays, new_page=self._new_page))
            self._new_page = False

    def _entries(self, start: int) -> list[str]:
        """Writes the field of contents, with the entries that Word shows until it is updated."""
        styles = [template.CONTENTS[each.level] for each in self._headings]
        own = [Strip(style.line, style.before) for style in styles]
        strips = [*self._strips[:start], *own, *self._strips[start:]]
        pages, entries = page_numbers(strips, template.TEXT_HEIGHT), []
        for each in self._headings:
            page = as_xml(str(pages[each.strip + len(own)]))
            page = _field_start(rf"PAGEREF {each.bookmark} \h") + page + _field_mark("end")
            entry = f"{as_xml(each.text)}<w:r><w:tab/></w:r>{page}"
            entries.append(f'<w:hyperlink w:anchor="{each.bookmark}">{entry}</w:hyperlink>')
        entries[0] = _field_start(r'TOC \o "1-2" \h \z \u') + entries[0]
        entries[-1] += _field_mark("end")
        return list(map(_paragraph, entries, styles))
