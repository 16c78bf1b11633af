"""Putting the properties of fonts in the order that Excel writes and validators demand."""

import re
from collections.abc import Mapping

_ORDER = (
    *(b"b", b"i", b"strike", b"condense", b"extend", b"outline", b"shadow", b"u", b"vertAlign"),
    *(b"sz", b"color", b"name", b"rFont", b"family", b"charset", b"scheme"),
)
_PROPERTY = re.compile(rb"<(\w+)[^<>]*/>")
_FONT = re.compile(rb"<(font|rPr)>((?:<[^<>]*/>)+)</\1>")


def with_ordered_fonts(parts: Mapping[str, bytes]) -> dict[str, bytes]:
    """Reorders the properties of the fonts in the parts of a workbook that openpyxl wrote."""
    return {
        name: _FONT.sub(_ordered, part) if name.endswith(".xml") else part
        for name, part in parts.items()
    }


def _ordered(font: re.Match[bytes]) -> bytes:
    properties = sorted(_PROPERTY.finditer(font[2]), key=lambda each: _ORDER.index(each[1]))
    return b"<%b>%b</%b>" % (font[1], b"".join(each[0] for each in properties), font[1])
