"""The styles of the added sheets are appended to the workbook's own."""

from enum import Enum
from typing import NamedTuple

from lxml import etree


class Look(NamedTuple):
    size: int = 10
    bold: bool = False
    colour: str = "000000"
    fill: str | None = None
    align: str = "left"
    ruled: bool = True

    def font(self, place: str = "") -> str:
        """`place` is the element that makes a subscript or a superscript."""
        return f'{"<b/>" * self.bold}{place}<sz val="{self.size}"/><color rgb="FF{self.colour}"/>'


class Style(Enum):
    TITLE = Look(14, bold=True, colour="1F3864", ruled=False)
    PROSE = Look(colour="595959", ruled=False)
    SECTION = Look(11, bold=True, colour="1F3864", ruled=False)
    HEADER = Look(bold=True, colour="FFFFFF", fill="1F3864", align="center")
    HEADING = Look(bold=True, fill="DDE5F2")
    HEADING_REMARK = Look(9, fill="DDE5F2")
    RESULT = Look(bold=True, fill="E2EFDA", align="right")
    TEXT = Look()
    REMARK = Look(9, colour="595959")
    VALUE = Look(align="right")
    INPUT = Look(fill="FFF9E5", align="right")


_DIGITS = {1e3: "0.00", 10.0: "0.0000", 0.1: "0.000000", 1e-3: "0.00000000", 0.0: "0.00000E+00"}
"""Each format shows at least six significant digits of a figure of its size or more."""

_ORDER = (
    *("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs"),
    *("tableStyles", "colors", "extLst"),
)
_RULE = '<left/><right/><top/><bottom style="thin"><color rgb="FFD9D9D9"/></bottom><diagonal/>'
_FIRST = {
    "fonts": ['<font><sz val="11"/><name val="Calibri"/></font>'],
    "fills": [f'<fill><patternFill patternType="{each}"/></fill>' for each in ("none", "gray125")],
    "borders": ["<border/>"],
    "cellXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
}
"""What Excel takes for granted at the start of each list."""


class Styles(NamedTuple):
    """Of the conditional formats, `faded` greys a cell and `digits` go by a figure's size."""

    xml: bytes
    numbers: dict[Style, int]
    faded: int
    digits: dict[float, int]


def add_styles(xml: bytes) -> Styles:
    root = etree.fromstring(xml)
    space = etree.QName(root).namespace

    def add(group: str, item: str) -> int:
        found = root.find(f"{{*}}{group}")
        if found is None:
            earlier = _ORDER[: _ORDER.index(group)]
            place = sum(root.find(f"{{*}}{each}") is not None for each in earlier)
            root.insert(place, found := etree.Element(f"{{{space}}}{group}"))
        items = "".join([*_FIRST.get(group, [])[len(found) :], item])
        found.extend(etree.fromstring(f'<list xmlns="{space}">{items}</list>'))
        found.set("count", str(len(found)))
        return len(found) - 1

    rule = add("borders", f"<border>{_RULE}</border>")
    numbers = {}
    for style in Style:
        look = style.value
        font = add("fonts", f'<font>{look.font()}<name val="Calibri"/></font>')
        paint = f'<patternFill patternType="solid"><fgColor rgb="FF{look.fill}"/></patternFill>'
        fill = add("fills", f"<fill>{paint}</fill>") if look.fill else 0
        numbers[style] = add(
            "cellXfs",
            f'<xf numFmtId="0" fontId="{font}" fillId="{fill}" borderId="{rule * look.ruled}" '
            'applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">'
            f'<alignment horizontal="{look.align}" vertical="center" wrapText="1" '
            f'indent="{int(look.ruled and look.align != "center")}"/></xf>',
        )
    faded = add("dxfs", '<dxf><font><color rgb="FFA6A6A6"/></font></dxf>')
    free = 1 + max([163, *(int(each.get("numFmtId", 0)) for each in root.iter("{*}numFmt"))])
    digits = {
        least: add("dxfs", f'<dxf><numFmt numFmtId="{number}" formatCode="{code}"/></dxf>')
        for number, (least, code) in enumerate(_DIGITS.items(), free)
    }
    return Styles(serialise(root), numbers, faded, digits)


def serialise(root: etree._Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
