"""Building small workbooks, editing their portable editions, and reading LibreOffice's results."""

import csv
import io
import re

import openpyxl

from udf_tests.office import convert
from xlemissions.core.errors import CellError
from xlemissions.files.patch import patch_sheet
from xlemissions.files.recalc import with_values
from xlemissions.files.workbook import Workbook

CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,false,true"
SAVED_RESULT = re.compile(rb"(</f>)<v>[^<]*</v>")


def saved(book):
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def workbook(cells, title="Data"):
    book = openpyxl.Workbook()
    book.active.title = title
    for address, value in cells.items():
        book.active[address] = value
    return book


def edited(book: Workbook, changes):
    """The workbook with inputs changed, by reference, and with no saved result left to show."""
    values, formulas = ({name: {} for name in book.sheets} for _ in range(2))
    for reference, value in changes.items():
        at = book.area(reference).first
        if isinstance(value, str) and value.startswith("="):
            formulas[at.sheet][at[1:]] = value[1:]
            value = 0
        values[at.sheet][at[1:]] = float(value) if type(value) is int else value
    parts = {}
    for name, sheet in book.sheets.items():
        xml = patch_sheet(sheet, values=values[name], formulas=formulas[name])
        parts[sheet.part] = SAVED_RESULT.sub(rb"\1", xml)
    return book.package.patched(parts)


def computed(content):
    """The workbook as the headless engine computes it."""
    return Workbook.from_bytes(with_values(content))


def _written(contents, folder):
    files = [folder / f"book{number}.xlsx" for number in range(len(contents))]
    for file, content in zip(files, contents, strict=True):
        file.write_bytes(content)
    return files


def in_office(contents, folder):
    """Each workbook as one run of LibreOffice, with no extension, computes it."""
    return [Workbook.open(f) for f in convert(_written(contents, folder), "xlsx", folder / "out")]


def first_sheets(contents, folder):
    """The same for the first sheet only, as rows of text: much quicker for a large workbook."""
    results = convert(_written(contents, folder), CSV, folder / "out")
    return [list(csv.reader(io.StringIO(each.read_text(encoding="utf-8")))) for each in results]


def value(book, reference):
    found = book.value(book.area(reference).first)
    return found.code if isinstance(found, CellError) else found
