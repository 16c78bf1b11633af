"""Reading a sheet's XML gives the cells that openpyxl sees."""

import openpyxl
import pytest

from xlemissions import recalculate
from xlemissions.files.workbook import Workbook

from . import saved

ROWS = range(7, 113)


def _sheet(tmp_path, row_xml):
    rows = "".join(row_xml.format(row, row + 1) for row in ROWS)
    xml = (
        '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
        f"<sheetData>{rows}</sheetData></worksheet>"
    )
    path = saved.simple(tmp_path, {})
    path.write_bytes(saved.edited(path, {"xl/worksheets/sheet1.xml": xml.encode()}))
    return path


@pytest.mark.parametrize(
    "cells",
    [
        '<c r="A{0}"><v>12</v></c><c r="B{0}"><f>$A{0}*12&amp;"Ы12&#182;"&amp;A$12</f></c>',
        '<c r="A{0}"><v>{0}</v></c>',
        '<c r="A{0}"><v>1E{0}</v></c>',
        '<c r="A{0}" t="inlineStr"><is><t>K{0}</t></is></c>',
        '<c t="inlineStr"><is><t>K{0}</t></is></c>',
        '<c r="A{0}"><f>B{0}+B{1}+LOG10({0})</f></c>',
        '<c r="A{0}"><f>"&#xA{0};"</f></c>',
        '<c r="A{0}"><v>1</v></c><!-- </row> --><c r="B{0}"><v>2</v></c>',
    ],
)
def test_rows_alike_read_as_each_is_written(tmp_path, cells):
    path = _sheet(tmp_path, f'<row r="{{0}}">{cells}</row>')
    rows = openpyxl.load_workbook(path).active.iter_rows(min_row=ROWS.start)
    expected = {(cell.row, cell.column): cell.value for row in rows for cell in row}
    (sheet,) = Workbook.open(path).sheets.values()
    read = {at: f"={c.formula}" if c.formula else c.value for at, c in sheet.cells.items()}
    assert read == expected


def test_a_comment_full_of_closing_tags_is_read_once(tmp_path):
    path = saved.simple(tmp_path, {"A1": 1, "A2": "=A1+1"})
    comment = f"<!--{'</row>' * 10**6}-->"
    hide = {"xl/worksheets/sheet1.xml": lambda xml: xml.replace("<row", comment + "<row", 1)}
    path.write_bytes(saved.edited(path, hide))
    assert recalculate(path)["A2"] == 2


def test_repeated_rows_stay_hidden_and_take_their_own_results(tmp_path):
    path = _sheet(tmp_path, '<row r="{0}" hidden="1"><c r="A{0}"><f>ROW(B{0})</f></c></row>')
    result = recalculate(path, path)
    assert result.book.sheets["Sheet"].hidden_rows == set(ROWS)
    sheet = openpyxl.load_workbook(path, data_only=True).active
    assert [sheet.cell(row, 1).value for row in ROWS] == list(ROWS)
