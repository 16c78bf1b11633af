"""Exporting workbooks as people save them, and what people then do to the portable edition."""

import io
import re

import openpyxl
import pytest
from openpyxl.formula.translate import Translator
from openpyxl.worksheet.datavalidation import DataValidation
from pytest import approx

from udf_tests.files import saved
from udf_tests.files.command import run
from udf_tests.files.saved import Z4, Z5
from udf_tests.office import need_office
from udf_tests.portable import books
from udf_tests.portable.books import computed, edited, in_office, value
from xlemissions.files.portable import export, to_portable
from xlemissions.files.workbook import Workbook

INPUTS = "'Бак ''А'' №1'!"


def exported(path, lang=None):
    return export(Workbook.open(path), lang)


def portable(path):
    result = exported(path)
    assert result.problems == []
    return Workbook.from_bytes(result.content)


@pytest.fixture(params=saved.WRITERS)
def everyday(request, tmp_path):
    return saved.everyday(request.param, tmp_path)


def test_every_cell_keeps_its_value_and_none_calls_the_add_in(everyday):
    book = portable(everyday)
    for reference, expected in saved.EXPECTED.items():
        assert value(book, reference) == approx(expected), reference
    assert not any(book.our_calls(cell.formula) for cell in book.formulas().values())
    assert not any(
        b"Z_FACTOR" in part
        for n, part in saved.parts(book.package.content).items()
        if "tables/" in n
    )
    assert openpyxl.load_workbook(io.BytesIO(book.package.content)).sheetnames[3] == "Calculation"


def test_they_follow_their_inputs_in_libreoffice(tmp_path):
    need_office()
    changes = {"Main!A1": 4, "Main!A2": 99, "Main!K3": 5, f"{INPUTS}C1": "этан", f"{INPUTS}F2": 9}
    copies = [edited(portable(saved.everyday(w, tmp_path)), changes) for w in saved.WRITERS]
    expected = {"B1": Z4, "B2": "#NUM!", "B3": Z5, "E4": 36, "E5": 30.07, "E8": 2 * Z5}
    expected |= {"C1": Z4, "C2": "#NUM!", "D1": Z4, "D2": "#NUM!", "E7": "#NUM!"}
    for book in in_office(copies, tmp_path):
        assert {cell: value(book, cell) for cell in expected} == approx(expected)


def test_the_rest_of_the_package_is_untouched(everyday):
    everyday.write_bytes(saved.edited(everyday, {"xl/vbaProject.bin": bytes(range(256))}))
    before, after = saved.parts(everyday), saved.parts(exported(everyday).content)
    for name, part in before.items():
        if name.startswith("xl/worksheets/sheet"):
            outside = (re.sub(rb"<sheetData>.*</sheetData>", b"", x) for x in (part, after[name]))
            assert len(set(outside)) == 1
        elif not re.search("Content_Types|workbook.xml|styles|tables/", name):
            assert after[name] == part, name
    old, new = (
        openpyxl.load_workbook(io.BytesIO(saved.edited(x, {})))
        for x in (everyday, exported(everyday).content)
    )
    for cell in (cell for row in old["Main"].iter_rows() for cell in row):
        twin = new["Main"][cell.coordinate]
        assert (repr(twin.font), twin.number_format) == (repr(cell.font), cell.number_format)
        assert twin.value == cell.value or cell.data_type == "f" or cell.column_letter in "CD"


def test_the_same_bytes_every_time(tmp_path):
    content = saved.everyday("xlsxwriter", tmp_path).read_bytes()
    once = to_portable(content, "ru")
    assert once == to_portable(content, "ru") != to_portable(content, "en")
    assert to_portable(once) == once


def test_every_spelling_is_replaced_and_the_link_to_the_add_in_goes(tmp_path):
    book = portable(saved.spelled(tmp_path))
    assert [value(book, f"A{n}") for n, _ in enumerate(saved.SPELLINGS, 1)] == [Z5] * 9
    assert not any(b"xternal" in part for part in saved.parts(book.package.content).values())


def test_a_package_with_prefixes_and_no_styles(tmp_path):
    xml = """<x:worksheet xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
    <x:sheetData><x:row><x:c><x:v>5</x:v></x:c><x:c><x:v>4</x:v></x:c>
    <x:c><x:f>SUM(Z_FACTOR(A1:B1,283))</x:f></x:c></x:row></x:sheetData></x:worksheet>"""
    changes = {
        "xl/worksheets/sheet1.xml": xml.encode(),
        "xl/_rels/workbook.xml.rels": lambda x: re.sub("<Relationship [^>]*styles[^>]*>", "", x),
    }
    book = Workbook.from_bytes(to_portable(saved.edited(saved.simple(tmp_path, {}), changes)))
    assert value(book, "C1") == approx(Z5 + Z4)
    assert "styles" in [kind for kind, _ in book.relationships.values()]


def test_a_second_export_adds_sheets_of_its_own(tmp_path):
    once = portable(saved.simple(tmp_path, {"A1": 5, "B1": "=Z_FACTOR(A1,283)", "C1": 0}))
    twice = to_portable(edited(once, {"C1": "=EMIS_ANNUAL(B1,1000)"}))
    book = computed(edited(Workbook.from_bytes(twice), {"A1": 4}))
    assert "Calculation 2" in book.tabs
    assert value(book, "C1") == approx(3.6 * Z4)


def test_a_copied_formula_gives_an_error_and_never_the_originals_number(tmp_path):
    cells = {"A1": 5, "B1": "=Z_FACTOR(A1,283)", "C1": '=EMIS_CHECK("Z_FACTOR",A1,283)'}
    cells |= {"D1": "CH4", "E1": 100, "F1": "=GAS_MOLAR_MASS(D1:E1)"}
    book = openpyxl.load_workbook(io.BytesIO(exported(saved.simple(tmp_path, cells)).content))
    sheet = book.active
    for column in "BCF":
        formula = Translator(sheet[f"{column}1"].value, f"{column}1")
        sheet[f"{column}2"] = formula.translate_formula(f"{column}2")
    twin = book.copy_worksheet(sheet)
    sheet["A2"], sheet["D2"], sheet["E2"] = twin["A1"], twin["D1"], _ = 4, "N2", 100
    content = books.saved(book)
    for result in (computed(content), *in_office([content], tmp_path)):
        assert [value(result, cell) for cell in ("B1", "C1", "F1")] == [Z5, "OK", approx(16.043)]
        for where in ("Sheet!{}2", "'Sheet Copy'!{}1"):
            assert [value(result, where.format(column)) for column in "BF"] == ["#NULL!"] * 2
            assert "copy" in value(result, where.format("C"))


def test_a_range_that_has_grown_is_refused(tmp_path):
    cells = {"A1": "CH4", "B1": 99.5, "C1": "=GAS_MOLAR_MASS(Gas)", "D1": "=GAS_MOLAR_MASS(A:B)"}
    book = portable(saved.simple(tmp_path, cells, {"Gas": "Sheet!$A$1:$B$3"}))
    within = computed(edited(book, {"A3": "N2", "B3": 0.5}))
    assert value(within, "C1") == value(within, "D1") == approx(0.995 * 16.043 + 0.005 * 28.016)
    longer = {"xl/workbook.xml": lambda xml: xml.replace("$B$3", "$B$99")}
    beyond = computed(saved.edited(edited(book, {"A99": "N2", "B99": 0.5}), longer))
    assert [str(value(beyond, cell))[0] for cell in ("C1", "D1")] == ["#", "#"]


def test_arrays_within_arrays(tmp_path):
    cells = {"A1": 5, "A2": 4, "B1": 1000, "C1": 2000}
    cells["E1:F2"] = "{=EMIS_ANNUAL(Z_FACTOR(A1:A2,283)*2,B1:C1)}"
    cells["G1:G2"] = '{=EMIS_CHECK("Z_FACTOR",A1:A2,283)}'
    cells["H1:H2"] = "{=Z_FACTOR(A1:A2,A1:A3)}"
    content = edited(portable(saved.simple(tmp_path, cells)), {"A1": 4, "A2": None})
    for book in (computed(content), *in_office([content], tmp_path)):
        found = [value(book, cell) for cell in ("E1", "F1", "E2", "G1", "H1")]
        assert found == approx([7.2 * Z4, 14.4 * Z4, "#VALUE!", "OK", "#VALUE!"])
        assert "a value is required" in value(book, "G2")


def test_text_with_a_unit_is_reported_with_its_fix_and_gives_an_error(tmp_path):
    cells = {"A1": "50 bar", "B1": "=Z_FACTOR(A1,283)", "C1": "=EMIS_ANNUAL(B1,10)"}
    path, out = saved.simple(tmp_path, cells), tmp_path / "out.xlsx"
    result = run("portable", path, "-o", out)
    assert result.exit_code == 1
    assert "Not made live: 1" in result.output
    assert re.search("Sheet!A1: .*50 bar.* enter the number 5 .*MPa", result.output)
    book = Workbook.open(out)
    assert value(book, "B1") == value(book, "C1") == "#VALUE!"
    assert value(computed(edited(book, {"A1": 5})), "B1") == Z5


@pytest.mark.parametrize(
    ("formula", "fix"),
    [
        ('=Z_FACTOR(A1&" bar",283)', "as a bare number"),
        ('=EMIS_CHECK("Z_"&"FACTOR",A1,283)', "write the name in quotes"),
        ("=SUM(Z_FACTOR(A1:A9000,283))", "refer only to the rows in use"),
        ("=" + "+".join(["Z_FACTOR(A1,283)"] * 100), "split it between cells"),
    ],
    ids=["unit", "name", "range", "length"],
)
def test_what_cannot_be_live_is_reported_and_never_frozen(tmp_path, formula, fix):
    result = exported(saved.simple(tmp_path, {"A1": 5, "B1": formula}))
    assert [(place, fix in text.en) for place, text in result.problems] == [("Sheet!B1", True)]
    assert value(Workbook.from_bytes(result.content), "B1") == "#VALUE!"


@pytest.mark.parametrize(
    ("call", "places", "fix"),
    [
        ('Z_FACTOR(Sheet!$A$1&" bar",283)', ["Sheet!B1", "Sheet!B2"], "defined name Zed"),
        ("Z_FACTOR(Sheet!$A1,283)", ["Sheet!B2"], "defined name Zed"),
        ("Z_FACTOR(Sheet!$A$3,283)", ["Sheet!A3"], "enter the number 5"),
        ("SUM(Z_FACTOR(Sheet!$A$1:$A$9000,283))", ["Zed"], "only to the rows in use"),
    ],
    ids=["unit", "relative", "cell with a unit", "range"],
)
def test_a_call_in_a_defined_name_that_cannot_be_live_is_reported(tmp_path, call, places, fix):
    cells = {"A1": 5, "A2": 4, "A3": "50 bar", "B1": "=Zed", "B2": "=Twice", "C1": "=B1+B2"}
    result = exported(saved.simple(tmp_path, cells, {"Zed": call, "Twice": "2*Zed"}))
    assert [place for place, _ in result.problems] == places
    assert all(fix in text.en for _, text in result.problems)


def test_a_call_in_a_data_check_is_reported():
    book = books.workbook({"A1": 5})
    rule = DataValidation("custom", formula1='EMIS_CHECK("Z_FACTOR",A1,283)="OK"', sqref="A1")
    book.active.add_data_validation(rule)
    assert [each.place for each in export(Workbook.from_bytes(books.saved(book))).problems] == [
        "Data"
    ]


def test_the_command_takes_the_workbooks_language(tmp_path):
    path = saved.simple(tmp_path, {"A1": "=Z_FACTOR(5,283)"}, {"EMIS_LANG": '"ru"'})
    for options, tab, word in (
        ((), "Расчет", "заменено"),
        (("--lang", "en"), "Calculation", "rewritten"),
    ):
        result = run("portable", path, "-o", tmp_path / "out.xlsx", *options)
        assert (result.exit_code, word in result.output) == (0, True)
        assert Workbook.open(tmp_path / "out.xlsx").tabs[1] == tab
    assert run("recalc", tmp_path / "out.xlsx").exit_code == 0


def test_the_command_names_a_failing_cell_and_still_writes(tmp_path):
    result = run(
        "portable", saved.simple(tmp_path, {"A1": "=Z_FACTOR(5,15)"}), "-o", tmp_path / "o.xlsx"
    )
    assert result.exit_code == 1 and "Sheet!A1: #NUM!" in result.output
    assert value(Workbook.open(tmp_path / "o.xlsx"), "A1") == "#NUM!"


@pytest.mark.parametrize(
    ("source", "output"), [("book.xlsx",) * 2, ("book.xlsx", "o.xlsm"), ("no.xlsx", "o.xlsx")]
)
def test_the_command_refuses_an_unusable_call(tmp_path, source, output):
    original = saved.simple(tmp_path, {"A1": "=Z_FACTOR(5,283)"}).read_bytes()
    result = run("portable", tmp_path / source, "-o", tmp_path / output)
    assert (result.exit_code, len(result.output.splitlines())) == (2, 1)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [original]
