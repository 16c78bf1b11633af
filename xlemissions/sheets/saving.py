"""Saving a workbook under construction: the same bytes every time, on any system."""

import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from datetime import datetime

from openpyxl import Workbook
from openpyxl.writer.excel import ExcelWriter

from ..files.archive import pack, unpack
from ..files.fonts import with_ordered_fonts
from .layout.fill_down import Fill, with_fills

_EPOCH = (2000, 1, 1, 0, 0, 0)


def to_bytes(workbook: Workbook, fills: Mapping[str, Sequence[Fill]] | None = None) -> bytes:
    """Gives the file, with no values saved. `fills` are by the titles of their sheets."""
    workbook.properties.creator = "xlemissions"
    workbook.properties.created = workbook.properties.modified = datetime(*_EPOCH)
    draft = io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(draft, "w")).save()  # `Workbook.save` stamps the time
    parts = with_ordered_fonts(unpack(draft.getvalue()))
    parts = {name: _in_utf8(xml) for name, xml in parts.items()}
    for title, some in (fills or {}).items():
        part = workbook[title].path[1:]
        parts[part] = with_fills(parts[part].decode(), some).encode()
    return pack(parts, _EPOCH)


def _in_utf8(xml: bytes) -> bytes:
    """Undoes the `&#1103;` that openpyxl writes for a Cyrillic letter, which is slow to read."""
    return re.sub(rb"&#([0-9]{3,});", lambda match: chr(int(match[1])).encode(), xml)
