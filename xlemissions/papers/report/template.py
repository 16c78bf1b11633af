"""An empty Word document in the manner of a permit file: A4, Times New Roman, numbered pages."""

from datetime import UTC, datetime
from io import BytesIO
from typing import Any, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Cm, Pt, RGBColor

from ...core.text import Lang
from .rich_text import as_xml

POINTS_PER_CM = 72 / 2.54
TEXT_WIDTH = 18 * POINTS_PER_CM
TEXT_HEIGHT = 25.7 * POINTS_PER_CM


class Style(NamedTuple):
    """A paragraph style, in points. An `exact` line height lays out alike in every program."""

    name: str
    size: float
    bold: bool = False
    before: float = 0
    after: float = 0
    exact: float | None = None

    @property
    def id(self) -> str:
        return self.name.replace(" ", "")

    @property
    def line(self) -> float:
        return self.exact or 1.15 * self.size


NORMAL = Style("Normal", 11, after=4)
TITLE = Style("Title", 16, True, after=12)
HEADINGS = {
    1: Style("Heading 1", 13, True, 12, 4),
    2: Style("Heading 2", 11.5, True, 7, 2),
    3: Style("Heading 3", 11, True, 10, 4),
}
CONTENTS_TITLE = Style("TOC Heading", 13, True, after=8)
CONTENTS = {1: Style("toc 1", 11, before=3), 2: Style("toc 2", 11)}
COMPACT = Style("No Spacing", 10, before=1, after=1)
REMARK = Style("Remark", 9.5, before=1, after=2, exact=11)
TABLE = Style("Table Text", 9, exact=10.5)
SMALL_TABLE = Style("Small Table Text", 8, exact=9)
AFTER_TABLE = Style("After Table", 3, exact=4)
_FOOTER = Style("Footer", 9)
_STYLES = (
    NORMAL, TITLE, *HEADINGS.values(), CONTENTS_TITLE, *CONTENTS.values(),
    COMPACT, REMARK, TABLE, SMALL_TABLE, AFTER_TABLE, _FOOTER,
)  # fmt: skip


def package(body: str, title: str, footer: str, lang: Lang, *, title_page: bool) -> bytes:
    """Gives the .docx around a body's XML. Adding the body by python-docx takes quadratic time."""
    document = docx.Document()
    about = document.core_properties
    about.title, about.author, about.comments, about.last_modified_by = title, footer, "", ""
    about.created = about.modified = datetime.now(UTC)
    _set_page(document.sections[0], footer, title_page=title_page)
    _set_styles(document.styles, lang)
    # python-docx's template has a copy of the styles for Word 2010, which would go stale.
    links = document.part.rels
    for key in [key for key, link in links.items() if link.reltype.endswith("WithEffects")]:
        del links[key]
    document.save(empty := BytesIO())
    with ZipFile(empty) as parts, ZipFile(whole := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name in parts.namelist():
            content = parts.read(name)
            if name == "word/document.xml":
                content = content.replace(b"<w:body>", b"<w:body>" + body.encode())
            archive.writestr(name, content)
    return whole.getvalue()


def _set_page(page: Any, footer: str, *, title_page: bool) -> None:
    page.page_width, page.page_height = Cm(21), Cm(29.7)
    page.left_margin, page.right_margin = Cm(2), Cm(1)
    page.top_margin = page.bottom_margin = Cm(2)
    page.different_first_page_header_footer = title_page
    line = (
        f'<w:p {nsdecls("w")}><w:pPr><w:pStyle w:val="{_FOOTER.id}"/><w:jc w:val="right"/></w:pPr>'
        f'{as_xml(f"{footer} · ")}<w:fldSimple w:instr="PAGE">{as_xml("1")}</w:fldSimple></w:p>'
    )
    blank = page.footer.paragraphs[0]._p
    blank.getparent().replace(blank, parse_xml(line))


def _set_styles(styles: Any, lang: Lang) -> None:
    for each in _STYLES:
        if each.name not in styles:
            builtin = each in CONTENTS.values()
            styles.add_style(each.name, WD_STYLE_TYPE.PARAGRAPH, builtin).style_id = each.id
        style = styles[each.name]
        for themed in style.element.xpath("w:rPr/w:rFonts | w:pPr/w:pBdr | w:rPr/w:spacing"):
            themed.getparent().remove(themed)
        font, spacing = style.font, style.paragraph_format
        font.name, font.size, font.bold = "Times New Roman", Pt(each.size), each.bold
        font.color.rgb = RGBColor(0, 0, 0)
        spacing.space_before, spacing.space_after = Pt(each.before), Pt(each.after)
        spacing.line_spacing = Pt(each.exact) if each.exact else 1
    for level, each in CONTENTS.items():
        entry = styles[each.name].paragraph_format
        entry.left_indent = Cm(0.5 * (level - 1))
        entry.tab_stops.add_tab_stop(Pt(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    for setting in styles.element.xpath("w:docDefaults//w:lang"):
        setting.set(qn("w:val"), "ru-RU" if lang == "ru" else "en-GB")
