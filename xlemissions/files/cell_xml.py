"""Texts and values are spelled here as a worksheet's XML holds them."""

import re

from ..core.errors import CellError
from .sheet import Value

NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NEEDS_ESCAPE = re.compile(NOT_IN_XML.pattern + r"|\r|_(?=x[0-9A-Fa-f]{4}_)")


def xml_text(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def printable(text: str) -> str:
    """Writes as `_x000D_` the characters that XML cannot hold."""
    return _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def escape(text: str) -> str:
    """Gives a cell's text as XML holds it."""
    return xml_text(printable(text))


def typed(value: Value) -> tuple[str, str]:
    """Gives the type attribute and the text of `v` for a cell with this saved result."""
    if isinstance(value, float):
        return "", repr(value + 0.0).removesuffix(".0")
    if isinstance(value, str):
        return ' t="str"', escape(value)
    if isinstance(value, CellError):
        return ' t="e"', xml_text(value.code)
    return ("", "") if value is None else (' t="b"', str(int(value)))
