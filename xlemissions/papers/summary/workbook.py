"""Plain tables as a workbook. Text is never written as a formula."""

import io
import math
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

import openpyxl
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from ...core.errors import CellError
from ...files.addresses import column_letters
from ...files.archive import pack, unpack
from ...files.cell_xml import printable
from ...files.fonts import with_ordered_fonts
from ..row_heights import TALLEST_ROW, lines

_FIGURES, _WIDEST, _PORTRAIT = 17, 70, 110
"""Widths in letters: of a column of figures, of any column, and of an upright page."""
_LINE = 15


def workbook(sheets: Mapping[str, Sequence[Sequence[Any]]]) -> bytes:
    """Writes a sheet per table, whose first row is its header. A `Decimal` is money."""
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        _fill(book.create_sheet(title), rows)
    buffer = io.BytesIO()
    book.save(buffer)
    return pack(with_ordered_fonts(unpack(buffer.getvalue())))


def _fill(sheet: Worksheet, rows: Sequence[Sequence[Any]]) -> None:
    columns = list(zip(*rows, strict=True))
    is_text = [all(isinstance(value, str | None) for value in each) for each in columns]
    widths = [
        min(max(len(value or "") for value in each) + 6, _WIDEST) if text else _FIGURES
        for each, text in zip(columns, is_text, strict=True)
    ]
    for number, row in enumerate(rows, 1):
        for column, (value, text) in enumerate(zip(row, is_text, strict=True), 1):
            cell = sheet.cell(number, column)
            if isinstance(value, str):
                cell.value = printable(value)
                cell.data_type, cell.number_format, cell.quotePrefix = "s", "@", True
            else:
                cell.value = value.code if isinstance(value, CellError) else value
                cell.number_format = _number_format(value)
            cell.alignment = Alignment("left" if text else "right", "top", wrap_text=True, indent=1)
        texts = ((v, width) for v, width in zip(row, widths, strict=True) if isinstance(v, str))
        tallest = max((lines(value, width - 3) for value, width in texts), default=1)
        sheet.row_dimensions[number].height = min(tallest * _LINE, TALLEST_ROW)
    for header, width in zip(sheet[1], widths, strict=True):
        header.font = Font(name="Calibri", size=11, bold=True)
        header.fill = PatternFill("solid", fgColor="DDE5EE")
        sheet.column_dimensions[column_letters(header.column)].width = width
    sheet.freeze_panes, sheet.print_title_rows = "A2", "1:1"
    sheet.auto_filter.ref = sheet.dimensions
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.fitToHeight, sheet.page_setup.paperSize = 0, sheet.PAPERSIZE_A4
    sheet.page_setup.orientation = "landscape" if sum(widths) > _PORTRAIT else "portrait"


def _number_format(value: Any) -> str:
    """Gives a format with at least four significant digits, however small the emission."""
    if isinstance(value, Decimal):
        return "#,##0.00"
    if not isinstance(value, float) or not value:
        return "General"
    decimals = 3 - math.floor(math.log10(abs(value)))
    return "0.000E+00" if decimals > 6 else "0." + "0" * max(decimals, 3)
