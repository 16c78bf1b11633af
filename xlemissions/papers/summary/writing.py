"""A summary as an .xlsx or a .csv file. Users' text is never written as a formula."""

import csv
import io
import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from ...core.errors import CellError
from ...core.text import Lang, Text, join
from ...files.addresses import column_letters
from ...files.archive import pack, unpack
from ...files.cell_xml import printable
from ...files.fonts import with_ordered_fonts
from .adding import Site, Summary, by_name

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

_SITE = Text("Site", "Объект")
_COLUMNS = (
    _SITE,
    Text("Code", "Код"),
    Text("Pollutant", "Вещество"),
    Text("Peak rate, g/s", "Максимальный выброс, г/с"),
    Text("Annual total, t/yr", "Валовый выброс, т/год"),
)
_SCOPE = Text("Scope", "Раздел")
_NOTE = Text("Note", "Примечание")
_COMPANY = Text("Company", "Предприятие")
_BY_SITE = Text("By site", "По объектам")
_ACCIDENTS = Text("Emergency releases", "Аварийные выбросы")
_FILES = Text("Files", "Файлы")
_FILE_COLUMNS = (_SITE, Text("File", "Файл"), Text("Country", "Страна"), _NOTE)
_ERRORS = Text("cells with errors: {count}", "ячеек с ошибками: {count}")
_UNVERIFIED = Text(
    "totals rest on saved values that were not recalculated",
    "итоги зависят от сохраненных значений, которые не пересчитаны",
)
_WIDEST = 60


def _note(*sites: Site) -> Text:
    errors = sum(site.errors for site in sites)
    notes = [_ERRORS.format(count=errors)] if errors else []
    notes += [_UNVERIFIED] if any(site.unverified for site in sites) else []
    return join("; ", notes)


def as_csv(summary: Summary, lang: Lang) -> bytes:
    """Commas and decimal points in either language; Excel needs the mark to read UTF-8."""
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    writer.writerow(text.say(lang) for text in (*_COLUMNS, _SCOPE, _NOTE))
    notes = {name: _note(*same).say(lang) for name, same in by_name(summary.sites).items()}
    parts = {_BY_SITE: summary.by_site, _COMPANY: summary.company, _ACCIDENTS: summary.accidents}
    for scope, lines in parts.items():
        for line in lines:
            writer.writerow(map(_field, (*line, scope.say(lang), notes.get(line.site))))
    return buffer.getvalue().encode("utf-8-sig", errors="replace")


def _field(value: Any) -> Any:
    if isinstance(value, CellError):
        return value.code
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return f"'{value}"  # a spreadsheet would run it as a formula
    return value


def as_xlsx(summary: Summary, lang: Lang) -> bytes:
    import openpyxl  # slow to import, and not needed for .csv

    files = [
        (s.name, str(s.path), s.inventory.country, _note(s).say(lang) or "OK")
        for s in summary.sites
    ]
    sheets: dict[Text, tuple[Sequence[Text], Sequence[Sequence[Any]]]] = {
        _COMPANY: (_COLUMNS[1:], [line[1:] for line in summary.company]),
        _BY_SITE: (_COLUMNS, summary.by_site),
        **({_ACCIDENTS: (_COLUMNS, summary.accidents)} if summary.accidents else {}),
        _FILES: (_FILE_COLUMNS, files),
    }
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, (columns, rows) in sheets.items():
        _fill(book.create_sheet(title.say(lang)), [[text.say(lang) for text in columns], *rows])
    buffer = io.BytesIO()
    book.save(buffer)
    return pack(with_ordered_fonts(unpack(buffer.getvalue())))


def _fill(sheet: "Worksheet", rows: Sequence[Sequence[Any]]) -> None:
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.worksheet.properties import PageSetupProperties

    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column)
            if isinstance(value, str):
                cell.value = printable(value)
                cell.data_type, cell.number_format, cell.quotePrefix = "s", "@", True
            else:
                cell.value = value.code if isinstance(value, CellError) else value
                cell.number_format = _number_format(value)
            cell.alignment = Alignment(vertical="top", wrap_text=True)
    for header, column_values in zip(sheet[1], zip(*rows, strict=True), strict=True):
        header.font = Font(name="Calibri", size=11, bold=True)
        header.fill, header.alignment = PatternFill("solid", fgColor="DDE5EE"), Alignment()
        longest = max(len(value) for value in column_values if isinstance(value, str))
        sheet.column_dimensions[column_letters(header.column)].width = min(longest + 6, _WIDEST)
    sheet.freeze_panes, sheet.print_title_rows = "A2", "1:1"
    sheet.auto_filter.ref = sheet.dimensions
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.fitToHeight = 0


def _number_format(value: Any) -> str:
    """At least four significant digits, however small the emission."""
    if not isinstance(value, float) or not value:
        return "General"
    decimals = 3 - math.floor(math.log10(abs(value)))
    return "0.000E+00" if decimals > 6 else "0." + "0" * max(decimals, 3)


WRITERS: dict[str, Callable[[Summary, Lang], bytes]] = {".xlsx": as_xlsx, ".csv": as_csv}
