"""Text with bold parts, subscripts and superscripts. No string is ever read as markup."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias
from xml.sax.saxutils import escape

from ...core.kinds import split_symbol
from ...core.text import Lang, number
from ...files.cell_xml import NOT_IN_XML


@dataclass(frozen=True)
class Run:
    text: str
    bold: bool = False
    italic: bool = False
    script: Literal["", "subscript", "superscript"] = ""


Rich: TypeAlias = "str | Run | Sequence[Rich]"


def runs(text: Rich) -> Iterator[Run]:
    """Yields the runs that are not empty."""
    if isinstance(text, str):
        text = Run(text)
    if not isinstance(text, Run):
        for part in text:
            yield from runs(part)
    elif text.text:
        yield text


def bold(text: Rich) -> Rich:
    return tuple(replace(run, bold=True) for run in runs(text))


def italic(text: Rich) -> Rich:
    return tuple(replace(run, italic=True) for run in runs(text))


def scripted(symbol: str) -> Rich:
    """Writes a symbol such as `V_ч^max`."""
    letter, below, above = split_symbol(symbol)
    return letter, Run(below, script="subscript"), Run(above, script="superscript")


def with_symbols(text: str) -> Rich:
    """Writes running text in which words such as `P_1` are symbols."""
    parts = re.split(r"([^\s_;(]+_[^\s;),]+)", text)
    return tuple(scripted(part) if n % 2 else part for n, part in enumerate(parts))


def figure(value: float, lang: Lang, digits: int = 6) -> Rich:
    mantissa, _, exponent = number(value, lang, digits).replace("-", "−").partition("E")
    return (f"{mantissa}·10", Run(exponent, script="superscript")) if exponent else mantissa


def as_xml(text: Rich) -> str:
    return "".join(map(_run_xml, runs(text)))


def _run_xml(run: Run) -> str:
    style = "<w:b/>" * run.bold + "<w:i/>" * run.italic
    style += f'<w:vertAlign w:val="{run.script}"/>' if run.script else ""
    style = f"<w:rPr>{style}</w:rPr>" if style else ""
    content = escape(NOT_IN_XML.sub(" ", run.text))
    return f'<w:r>{style}<w:t xml:space="preserve">{content}</w:t></w:r>'
