"""Colours, named styles and number formats set how cells look."""

import math
from typing import NamedTuple

from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Border, Color, Font, NamedStyle, PatternFill, Side

from ...core.kinds import Kind, Quantity, Words, split_symbol

NAVY, GREY = "1F3A5F", "5A6472"
INPUT, RESULT, PALE = "FFF9DB", "E6F2E6", "E4EAF2"
FACE = "Arial"
A3, A4 = 8, 9
INPUT_TAB, RESULT_TAB, ACCIDENT_TAB = "F2C230", "4F9D69", "C0504D"

EMISSION = "[=0]0;[<0.01]0.000E+00;0.0000"
WORKED = "[=0]0;[<0.01]0.000E+00;0.0###"


class Tint(NamedTuple):
    ink: str
    paper: str


BAD, DOUBT = Tint("9C0006", "FFC7CE"), Tint("7F4F00", "FFE2B0")
GOOD, IDLE = Tint("1E6B2E", "FFFFFF"), Tint("8A8A8A", "EDEDED")
USED, HEADING = Tint("000000", RESULT), Tint(NAVY, PALE)

UNWRAPPED = Alignment(vertical="center")
RUNNING_ON = Alignment("left", "center", indent=1)
_WORDS = Alignment("left", "center", wrap_text=True, indent=1)


def fill(colour: str) -> PatternFill:
    return PatternFill("solid", start_color=colour, end_color=colour)


def _style(
    name: str,
    paper: str | None = None,
    *,
    ink: str = "000000",
    size: int = 10,
    bold: bool = False,
    across: str | None = None,
    boxed: bool = True,
    indent: int = 0,
) -> NamedStyle:
    line = Side("thin", color="C5CCD6") if boxed else Side()
    return NamedStyle(
        f"Emis {name}",
        font=Font(FACE, size, bold=bold, color=ink),
        fill=fill(paper) if paper else PatternFill(),
        border=Border(line, line, line, line),
        alignment=Alignment(across, "center", wrap_text=True, indent=indent),
    )


def styles() -> list[NamedStyle]:
    return [
        _style("title", ink=NAVY, size=15, bold=True, boxed=False),
        _style("section", ink=NAVY, size=11, bold=True, boxed=False),
        _style("note", ink=GREY, size=9, boxed=False, across="left"),
        _style("prose", boxed=False, across="left"),
        _style("band", NAVY, ink="FFFFFF", bold=True, across="left"),
        _style("header", PALE, ink=NAVY, size=9, bold=True, across="center"),
        _style("unit", PALE, ink=NAVY, size=9, across="center"),
        _style("text"),
        _style("link", ink="0B5CAD"),
        _style("small", size=9, boxed=False),
        _style("heading", ink=NAVY, size=9, bold=True, across="center", boxed=False),
        _style("line", boxed=False),
        _style("label", boxed=False, across="left", indent=1),
        _style("centred", across="center"),
        _style("status", size=9, across="left", indent=1),
        _style("input", INPUT),
        _style("result", RESULT),
        _style("total", PALE, bold=True),
        _style("end", PALE, ink=GREY, size=9, boxed=False, across="left"),
    ]


def across(kind: Kind) -> Alignment:
    """Gives an input's alignment. Words are indented, to stand clear of a number before them."""
    return UNWRAPPED if isinstance(kind, Quantity) else _WORDS


def input_format(kind: Kind) -> str:
    """Text stays text: a number keeps its leading zeros, and `1-2` does not become a date."""
    return "@" if isinstance(kind, Words) else "General"


def worked_format(kind: Kind) -> str:
    if not isinstance(kind, Quantity):
        return "General"
    return "0.0#" if kind.low < 0 else EMISSION if kind.unit in ("g/s", "t/yr") else WORKED


def symbol_and_unit(symbol: str, unit: str) -> CellRichText | str:
    """Gives a symbol such as `V_г` and its unit as one text, with a real subscript."""
    tail = f", {unit}" if symbol and unit else unit
    base, below, above = split_symbol(symbol)
    if not (below or above):
        return base + tail

    def run(text: str, mark: str = "") -> TextBlock:
        font = InlineFont(rFont=FACE, sz=9, color=Color(NAVY))
        if mark:
            font.vertAlign = "subscript" if mark == "_" else "superscript"
        return TextBlock(font, text)

    parts = [(base, ""), (below, "_"), (above, "^"), (tail, "")]
    return CellRichText([run(text, mark) for text, mark in parts if text])


def lines(text: str, width: float) -> int:
    """Estimates how many lines a text wraps to in a column this wide."""
    count, taken = 1, -1
    for word in text.split():
        if taken >= 0 and taken + 1 + len(word) > width:
            count, taken = count + 1, -1
        count += math.ceil(len(word) / width) - 1
        taken += 1 + len(word)
    return count


def in_one_line(kind: Kind) -> Alignment:
    """Gives an alignment that shrinks a long text, since a computed line cannot grow taller."""
    is_words = not isinstance(kind, Quantity)
    return Alignment(
        "left" if is_words else None, "center", shrink_to_fit=True, indent=int(is_words)
    )
