"""Turning a template into a file: the same bytes every time, with the computed values saved."""

import io
import re
import zipfile
from datetime import datetime

from openpyxl import Workbook
from openpyxl.writer.excel import ExcelWriter

from ..core.text import Lang
from ..files.archive import pack, unpack
from ..files.fonts import with_ordered_fonts
from ..files.portable import export
from ..files.recalc import Recalculation, with_values
from ..files.workbook import Workbook as Saved
from ..site.facilities import facility
from .layout.template import Template

_EPOCH = (2000, 1, 1, 0, 0, 0)


def to_bytes(workbook: Workbook) -> bytes:
    """A workbook with no values saved, and with no trace of the time or the system."""
    workbook.properties.creator = "xlemissions"
    workbook.properties.created = workbook.properties.modified = datetime(*_EPOCH)
    draft = io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(draft, "w")).save()  # `Workbook.save` stamps the time
    parts = with_ordered_fonts(unpack(draft.getvalue()))
    return pack({name: _in_utf8(xml) for name, xml in parts.items()}, _EPOCH)


def _in_utf8(xml: bytes) -> bytes:
    """With lxml, openpyxl writes a Cyrillic letter as `&#1103;`: long, and slow to read."""
    return re.sub(rb"&#([0-9]{3,});", lambda match: chr(int(match[1])).encode(), xml)


def finish(template: Template) -> bytes:
    """A template's file, with its values."""
    book = template.book
    draft = Recalculation(Saved.from_bytes(to_bytes(book.workbook)))
    for sheet in template.sheets.values():
        sheet.fit(draft.value)
    content = to_bytes(book.workbook)
    if not book.portable:
        return with_values(content)
    exported = export(Saved.from_bytes(content), book.lang)
    if exported.problems:
        raise ValueError(f"the template is not wholly portable: {exported.problems[0]}")
    return exported.content


def build(kind: str, lang: Lang = "en", *, empty: bool = False, portable: bool = False) -> bytes:
    return finish(Template(facility(kind), lang, empty=empty, portable=portable))
