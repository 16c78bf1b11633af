"""The workbook of forms and its cell formats. The same site always gives the same bytes."""

import io
import math
from datetime import datetime
from typing import Any

from xlsxwriter import Workbook

from ...core.text import Lang, Text
from ...files.archive import pack, unpack
from ...site.inventory import Inventory
from .columns import Shape

INK, GREY, RED = "#1F3A5F", "#5A6472", "#9C0006"

_BOX = {"border": 1, "border_color": "#808080", "valign": "vcenter"}
_PROSE = {"text_wrap": True, "valign": "top"}
_HEADER = _BOX | {"text_wrap": True, "align": "center", "bg_color": "#E4EAF2"}
_LOOKS: dict[str, dict[str, Any]] = {
    "title": _PROSE | {"bold": True, "font_size": 13, "font_color": INK},
    "section": {"bold": True, "font_size": 11, "font_color": INK, "valign": "vcenter"},
    "prose": _PROSE | {"font_size": 10},
    "draft": _PROSE | {"italic": True, "font_color": GREY},
    "note": _PROSE,
    "alarm": _PROSE | {"bold": True, "font_size": 10, "font_color": RED},
    "header": _HEADER,
    "upright": _HEADER | {"rotation": 90},
    "cell": _BOX,
    "total": _BOX | {"bold": True},
    "editable": _BOX | {"font_color": "#0B3FAD", "bg_color": "#EEF5FF"},
    "missing": _BOX | {"bg_color": "#FFF2B3"},
    "failed": _BOX | {"font_color": RED, "bg_color": "#FFC7CE", "align": "center"},
}
_SHAPES: dict[str, dict[str, Any]] = {
    "": {},
    "text": {"text_wrap": True, "align": "left"},
    "code": {"text_wrap": True, "align": "center"},
    "number": {"num_format": "General"},
    "tonnes": {"num_format": "0.000"},
    "roubles": {"num_format": "#,##0.00"},
    "emission": {"num_format": "[=0]0;[<0.0001]0.000E+00;0.0000000"},
    "signed": {"num_format": "0.0000000"},
    "large": {"num_format": "0.000"},
}
FONT_SIZE = 9


class Book:
    def __init__(self, inventory: Inventory, lang: Lang) -> None:
        self.inventory, self.lang = inventory, lang
        self._buffer = io.BytesIO()
        self.workbook = Workbook(self._buffer, {"in_memory": True})
        self.workbook.set_properties({"author": "xlemissions", "created": datetime(2000, 1, 1)})
        self._formats: dict[tuple[str, str], Any] = {}

    def say(self, text: Text | str) -> str:
        return text if isinstance(text, str) else text.say(self.lang)

    def format(self, look: str, shape: Shape | None = None, value: object = None) -> Any:
        """Gives the format of a cell. Words in a column of figures are centred."""
        name: str = shape or ""
        if shape and shape != "text" and isinstance(value, str):
            name = "code"
        elif shape == "emission" and isinstance(value, float) and math.fabs(value) >= 1000:
            name = "large"
        if (look, name) not in self._formats:
            font = {"font_name": "Arial", "font_size": FONT_SIZE}
            self._formats[look, name] = self.workbook.add_format(
                font | _SHAPES[name] | _LOOKS[look]
            )
        return self._formats[look, name]

    @staticmethod
    def font_size(look: str) -> float:
        return _LOOKS[look].get("font_size", FONT_SIZE)

    def to_bytes(self) -> bytes:
        self.workbook.close()
        return pack(unpack(self._buffer.getvalue()))
