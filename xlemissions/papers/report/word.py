"""A Word document in the manner of a permit file: A4, Times New Roman, numbered pages."""

import re
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from io import BytesIO
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm, Pt, RGBColor

from ...core.kinds import split_symbol
from ...core.text import Lang
from ...files.cell_xml import NOT_IN_XML
from .equations import Pieces, office_math

_FONT = "Times New Roman"
_TEXT_WIDTH_CM = 17
_TWIPS_PER_CM = 567


class Markup(str):
    """Runs that are XML already."""


def run(text: str, style: str = "") -> Markup:
    content = escape(NOT_IN_XML.sub(" ", text))
    return Markup(f'<w:r><w:rPr>{style}</w:rPr><w:t xml:space="preserve">{content}</w:t></w:r>')


def bold(text: str) -> Markup:
    return run(text, "<w:b/>")


def scripted(symbol: str) -> Markup:
    """A symbol in running text."""
    letter, below, above = split_symbol(symbol)
    lower, upper = (f'<w:vertAlign w:val="{side}script"/>' for side in ("sub", "super"))
    return Markup(run(letter) + run(below, lower) + run(above, upper))


def with_symbols(text: str) -> Markup:
    """Running text in which words such as `P_1` are symbols."""
    parts = re.split(r"([^\s_;(]+_[^\s;),]+)", text)
    return Markup("".join(scripted(part) if n % 2 else run(part) for n, part in enumerate(parts)))


def _paragraph(parts: Iterable[str], style: str, properties: str = "") -> str:
    runs = "".join(part if isinstance(part, Markup) else run(part) for part in parts)
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>'


class Writer:
    """Collects the body as XML, since python-docx adds a paragraph in time linear in the text."""

    def __init__(self, title: str, footer: str, lang: Lang) -> None:
        self._body: list[str] = []
        self._document = document = docx.Document()
        about = document.core_properties
        about.title, about.author, about.comments, about.last_modified_by = title, footer, "", ""
        about.created = about.modified = datetime.now(UTC)
        page = document.sections[0]
        page.page_width, page.page_height = Cm(21), Cm(29.7)
        page.left_margin, page.right_margin = Cm(2.5), Cm(1.5)
        page.top_margin = page.bottom_margin = Cm(2)
        self._set_styles(lang)
        self._drop_second_styles()
        number = '<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
        line = _paragraph([f"{footer} · ", Markup(number)], "Footer", '<w:jc w:val="right"/>')
        blank = page.footer.paragraphs[0]._p
        blank.getparent().replace(blank, _parsed(line)[0])
        self.paragraph(title, style="Title")

    def _set_styles(self, lang: Lang) -> None:
        styles: Any = self._document.styles
        # Name: size, bold, space before, space after
        for name, (size, heavy, before, after) in {
            "Normal": (11, False, 0, 4),
            "Title": (16, True, 0, 12),
            "Heading 1": (14, True, 18, 6),
            "Heading 2": (12, True, 14, 4),
            "Heading 3": (11, True, 10, 4),
            "No Spacing": (10, False, 1, 1),
            "Footer": (9, False, 0, 0),
        }.items():
            style = styles[name]
            for themed in style.element.xpath("w:rPr/w:rFonts | w:pPr/w:pBdr | w:rPr/w:spacing"):
                themed.getparent().remove(themed)
            style.font.name, style.font.size, style.font.bold = _FONT, Pt(size), heavy
            style.font.color.rgb = RGBColor(0, 0, 0)
            spacing = style.paragraph_format
            spacing.space_before, spacing.space_after = Pt(before), Pt(after)
            spacing.line_spacing = 1
        for setting in styles.element.xpath("w:docDefaults//w:lang"):
            setting.set(docx.oxml.ns.qn("w:val"), "ru-RU" if lang == "ru" else "en-GB")

    def _drop_second_styles(self) -> None:
        """python-docx's template has a copy of the styles for Word 2010, which would go stale."""
        links = self._document.part.rels
        for key in [key for key, link in links.items() if link.reltype.endswith("WithEffects")]:
            del links[key]

    def paragraph(self, *parts: str, style: str = "Normal", keep: bool = False) -> None:
        self._body.append(_paragraph(parts, style, "<w:keepNext/>" if keep else ""))

    def heading(self, level: int, text: str) -> None:
        self.paragraph(text, style=f"Heading{level}")

    def equation(self, pieces: Pieces, *, keep: bool = False) -> None:
        self.paragraph(Markup(f"<m:oMathPara>{office_math(pieces)}</m:oMathPara>"), keep=keep)

    def table(
        self,
        header: Sequence[str],
        rows: Iterable[Sequence[str]],
        widths: Sequence[float],
        align: str,
    ) -> None:
        """`widths` are relative; `align` has one of `<^>` per column."""
        twips = [round(w / sum(widths) * _TEXT_WIDTH_CM * _TWIPS_PER_CM) for w in widths]

        def row(cells: Sequence[str], sides: str, properties: str = "", shade: str = "") -> str:
            xml = ""
            for cell, width, side in zip(cells, twips, sides, strict=True):
                keep = "<w:keepNext/>" if shade else ""
                place = {"<": "left", "^": "center", ">": "right"}[side]
                xml += f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shade}</w:tcPr>'
                xml += _paragraph([cell], "NoSpacing", f'{keep}<w:jc w:val="{place}"/>') + "</w:tc>"
            return f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{xml}</w:tr>"

        grey = '<w:shd w:val="clear" w:color="auto" w:fill="EDEDED"/>'
        self._body += [
            '<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/>',
            f'<w:tblW w:w="{sum(twips)}" w:type="dxa"/>',
            '<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>',
            *(f'<w:gridCol w:w="{width}"/>' for width in twips),
            "</w:tblGrid>",
            row([bold(name) for name in header], "^" * len(header), "<w:tblHeader/>", grey),
            *(row(cells, align) for cells in rows),
            "</w:tbl>",
            _paragraph([], "NoSpacing"),
        ]

    def to_bytes(self) -> bytes:
        page_setup = self._document.element.body[-1]
        for element in _parsed("".join(self._body)):
            page_setup.addprevious(element)
        self._body.clear()
        self._document.save(buffer := BytesIO())
        return buffer.getvalue()


def _parsed(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>"))
