"""A cell that shows a date or a time holds days, and warns where it is passed for a number."""

import pytest
from openpyxl.workbook.defined_name import DefinedName

from udf_tests.portable.books import saved, workbook
from xlemissions.files.recalc import Recalculation
from xlemissions.files.workbook import Workbook


def warnings(formula, number_format):
    book = workbook({"A1": 100 / 24, "A2": 5, "B1": formula})
    book.active["A1"].number_format = number_format
    book.defined_names["Hours"] = DefinedName("Hours", attr_text="Data!$A$1")
    return [str(each) for each in Recalculation(Workbook.from_bytes(saved(book))).warnings]


@pytest.mark.parametrize(
    "code", ["[h]:mm", "[h]:mm:ss", "yyyy-mm-dd", "mm-dd-yy", "d-mmm", "[$-419]d\\ mmm;@", "[h]"]
)
def test_a_date_or_a_time_warns(code):
    (warning,) = warnings("=EMIS_ANNUAL(1,A1)", code)
    assert warning.startswith("Data!B1: EMIS_ANNUAL: hours") and "Data!A1 is formatted" in warning


@pytest.mark.parametrize(
    "code", ["General", "0.00E+00", '0.0" h/yr"', "0\\ \\h", "[Red]0;[Blue]-0", "#,##0_s", "0%"]
)
def test_other_formats_do_not(code):
    assert warnings("=EMIS_ANNUAL(1,A1)", code) == []


@pytest.mark.parametrize(
    ("formula", "count"),
    [
        ("=EMIS_ANNUAL(1,Hours)", 1),
        ("=SUM(EMIS_ANNUAL(1,A1:A2))", 1),
        ('=EMIS_ANNUAL(1,IF(A1="",8760,A1))', 1),
        ("=EMIS_ANNUAL(1,A1*24)", 0),
        ("=EMIS_ANNUAL(1,IF(A1>0,A2,0))", 0),
        ("=EMIS_ANNUAL(1,A2)+A1", 0),
    ],
)
def test_only_a_cell_that_is_passed_as_it_is_warns(formula, count):
    assert len(warnings(formula, "[h]:mm")) == count
