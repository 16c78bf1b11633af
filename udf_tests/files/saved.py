"""Workbooks as people save them, for every command that reads one.

`everyday(writer, folder)` gives the same workbook as each of `WRITERS` writes it, and `EXPECTED`
is what its cells must come to. The values of Z are cells of ТКП table А.1.
"""

import io
import re
import tempfile
import zipfile
from functools import cache
from pathlib import Path

import openpyxl
import xlsxwriter
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table

from xlemissions.files.patch import patch_sheet
from xlemissions.files.workbook import Workbook

from ..office import convert

WRITERS = ("openpyxl", "xlsxwriter", "libreoffice")

Z5, Z4 = 0.8903, 0.9094  # at 283 K, for 5 and 4 MPa

MAIN, INPUTS, HIDDEN = "Main", "Бак 'А' №1", "Hidden"
_INPUTS = "'Бак ''А'' №1'!"
OLD_PATH = r"C:\Users\Иван Петров\AppData\Roaming\Microsoft\Excel\XLSTART\xlemissions.xlam"

SPELLINGS = (
    "Z_FACTOR",
    "z_factor",
    "[1]!Z_FACTOR",
    f"'{OLD_PATH}'!Z_FACTOR",
    "xlemissions.xlam!Z_FACTOR",
    "_xludf.Z_FACTOR",
    "_xll.Z_FACTOR",
    "_xldudf_XLEMISSIONS_Z_FACTOR",
    "ORG.XLEMISSIONS.FUNCTIONS.ZFACTOR",
)

_CONSTANTS = {
    MAIN: {"A1": 5, "A2": 4, "A3": 5, "H1": "Merged title", "K1": "P", "L1": "Z", "K2": 5, "K3": 4},
    INPUTS: {"A1": 4, "B1": 283, "C1": "methane", "D1": 100, "F1": 1, "F2": 2},
    HIDDEN: {"A1": 1000},
}
_CALLS = {
    **{f"B{row}": (f"Z_FACTOR(A{row},283)", z) for row, z in enumerate((Z5, Z4, Z5), 1)},
    "E1": (f"Z_FACTOR({_INPUTS}A1,{_INPUTS}$B$1)", Z4),
    "E2": ("EMIS_ANNUAL(Z_FACTOR(5,Temperature),Hidden!A1)", 3.6 * Z5),
    "E3": ('"Z_FACTOR(1,2) and [1]!Z_FACTOR(3,4)"', "Z_FACTOR(1,2) and [1]!Z_FACTOR(3,4)"),
    "E4": (f"EMIS_ANNUAL(SUM({_INPUTS}F:F),1000)", 10.8),
    "E5": (f"GAS_MOLAR_MASS({_INPUTS}C:D)", 16.043),
    "E6": ('EMIS_FLARE_CO(4315,,"sto-540")', 86.3),
    "E7": ("SUM(B1:B3,C1:C2)", 3 * Z5 + 2 * Z4),
    "E8": ("SUM(Wells[Z])", Z5 + Z4),
    "E9": ('IF(A1>9,Z_FACTOR(99,1),"not called")', "not called"),
    "L2": ("Z_FACTOR(Wells[[#This Row],[P]],283)", Z5),
    "L3": ("Z_FACTOR(Wells[[#This Row],[P]],283)", Z4),
}
_ARRAY = "Z_FACTOR(A1:A2,283)"

EXPECTED = {
    **{f"{MAIN}!{cell}": value for cell, (_, value) in _CALLS.items()},
    **{f"{MAIN}!{column}{row}": z for column in "CD" for row, z in ((1, Z5), (2, Z4))},
    f"{HIDDEN}!B1": 3.6,
}


def everyday(writer, folder):
    """Shared (B), array (C) and spilled (D) formulas, a table, a name, a chart, a comment, merged
    cells, a hidden and a protected sheet, a quoted sheet name, whole columns, a used range that
    runs to the last row, and a function's name in a text. XlsxWriter's has inline strings too."""
    path = Path(folder) / f"{writer}.xlsx"
    path.write_bytes(
        {"openpyxl": _openpyxl, "xlsxwriter": _xlsxwriter, "libreoffice": _libreoffice}[writer]()
    )
    return path


@cache
def _openpyxl():
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, cells in _CONSTANTS.items():
        sheet = book.create_sheet(name)
        for cell, value in cells.items():
            sheet[cell] = value
    main = book[MAIN]
    for cell, (formula, _) in _CALLS.items():
        main[cell] = f"={formula}"
    for column in "CD":
        main[f"{column}1"] = ArrayFormula(f"{column}1:{column}2", f"={_ARRAY}")
    main.merge_cells("H1:I2")
    main.add_table(Table(displayName="Wells", ref="K1:L3"))
    main["A1"].comment = Comment("Absolute pressure", "")
    chart = BarChart()
    chart.add_data(Reference(main, 2, 1, 2, 3))
    main.add_chart(chart, "A12")
    book[INPUTS].protection.sheet = True
    book[INPUTS]["F1048576"].number_format = "0.00"
    book[HIDDEN]["B1"] = "=EMIS_ANNUAL(1,A1)"
    book[HIDDEN].sheet_state = "hidden"
    book.defined_names["Temperature"] = DefinedName("Temperature", attr_text=f"{_INPUTS}$B$1")
    buffer = io.BytesIO()
    book.save(buffer)
    return edited(buffer.getvalue(), {"xl/worksheets/sheet1.xml": _share_column_b})


@cache
def _xlsxwriter():
    buffer = io.BytesIO()
    book = xlsxwriter.Workbook(buffer)
    main, inputs, hidden = (book.add_worksheet(name) for name in _CONSTANTS)
    main.merge_range("H1:I2", "")
    columns = [{"header": "P"}, {"header": "Z", "formula": "=Z_FACTOR([@P],283)"}]
    main.add_table("K1:L3", {"name": "Wells", "columns": columns})
    for sheet in (main, inputs, hidden):
        for cell, value in _CONSTANTS[sheet.name].items():
            sheet.write(cell, value)
    for cell, (formula, _) in _CALLS.items():
        main.write_formula(cell, f"={formula}")
    main.write_array_formula("C1:C2", f"{{={_ARRAY}}}")
    main.write_dynamic_array_formula("D1:D2", f"={_ARRAY}")
    main.write_comment("A1", "Absolute pressure")
    chart = book.add_chart({"type": "column"})
    chart.add_series({"values": "=Main!$B$1:$B$3"})
    main.insert_chart("A12", chart)
    inputs.protect()
    inputs.write_blank("F1048576", None, book.add_format({"num_format": "0.00"}))
    hidden.write_formula("B1", "=EMIS_ANNUAL(1,A1)")
    hidden.hide()
    book.define_name("Temperature", f"={_INPUTS}$B$1")
    book.close()
    inline = '<c r="C1" t="inlineStr"><is><r><t>meth</t></r><r><t>ane</t></r></is></c>'
    return edited(
        buffer.getvalue(),
        {
            "xl/worksheets/sheet1.xml": _share_column_b,
            "xl/worksheets/sheet2.xml": lambda xml: re.sub('<c r="C1".*?</c>', inline, xml),
        },
    )


@cache
def _libreoffice():
    """Saved without our extension, so its calls are in lower case and their values are errors."""
    with tempfile.TemporaryDirectory() as folder:
        return convert([everyday("openpyxl", folder)], "xlsx", Path(folder) / "out")[0].read_bytes()


def _share_column_b(xml):
    """As Excel saves a formula that was filled down; neither library writes this."""
    xml = xml.replace("<f>Z_FACTOR(A1,283)", '<f t="shared" ref="B1:B3" si="0">Z_FACTOR(A1,283)')
    xml, count = re.subn(r"<f>Z_FACTOR\(A[23],283\)</f>", '<f t="shared" si="0"/>', xml)
    assert count == 2
    return xml


def spelled(folder, add_in=OLD_PATH):
    """Column A holds Z_FACTOR(5,283) in each of `SPELLINGS`; `[1]` is a link to `add_in`."""
    from openpyxl.packaging.relationship import Relationship
    from openpyxl.workbook.external_link.external import ExternalBook, ExternalLink

    book = openpyxl.Workbook()
    for spelling in SPELLINGS:
        book.active.append([f"={spelling}(5,283)"])
    link = ExternalLink(externalBook=ExternalBook(id="rId1"))
    link.file_link = Relationship(
        type="externalLinkPath", Target=f"file:///{add_in}", TargetMode="External", Id="rId1"
    )
    book._external_links.append(link)
    book.save(path := Path(folder) / "spelled.xlsx")
    return path


def simple(folder, cells, names=None, file="book.xlsx"):
    """One sheet, `Sheet`. A formula in braces is an array formula over the range in its key."""
    book = openpyxl.Workbook()
    for cell, value in cells.items():
        is_array = isinstance(value, str) and value.startswith("{=")
        book.active[cell.partition(":")[0]] = ArrayFormula(cell, value[1:-1]) if is_array else value
    for name, formula in (names or {}).items():
        book.defined_names[name] = DefinedName(name, attr_text=formula)
    book.save(path := Path(folder) / file)
    return path


def with_results(path, **results):
    """Save these results with the formulas of a `simple` workbook, as an office program would."""
    book = Workbook.open(path)
    sheet = book.sheets["Sheet"]
    values = {book.area(cell).first[1:]: value for cell, value in results.items()}
    path.write_bytes(book.package.patched({sheet.part: patch_sheet(sheet, values=values)}))
    return path


def parts(content):
    """Every part of a package, given as bytes or a path."""
    with zipfile.ZipFile(io.BytesIO(content) if isinstance(content, bytes) else content) as package:
        return {name: package.read(name) for name in package.namelist()}


def edited(content, changes):
    """A package with parts set to bytes, or passed as text through a function."""
    found = parts(content)
    for name, change in changes.items():
        found[name] = change(found[name].decode()).encode() if callable(change) else change
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as package:
        for name, part in found.items():
            package.writestr(name, part)
    return buffer.getvalue()
