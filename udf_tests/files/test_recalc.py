"""`xlemissions recalc` and `xlemissions.recalculate`: what they find and how they say it."""

import openpyxl
import pytest
import xlsxwriter

from xlemissions import functions, recalculate
from xlemissions.core.errors import CellError
from xlemissions.core.formula import FORMULAS

from . import saved
from .command import python, run
from .saved import Z5

SITE = {
    "A1": "0337",
    "B1": "Углерода оксид",
    "C1": "=EMIS_FLARE_CO(F1)",
    "D1": "=EMIS_ANNUAL(C1,1000)",
}
SITE |= {"A2": "0301", "B2": '=""', "F1": 4315, "F2": "ГРС Южная", "F3": "ru"}
NAMES = {"EMIS_TOTALS": "Sheet!$A$1:$D$3", "EMIS_SITE": "Sheet!$F$2", "EMIS_LANG": "Sheet!$F$3"}
NAMES |= {"EMIS_FORMAT": "1"}


def _cells(found):
    return [getattr(each, "address", each).a1 for each in found]


def test_totals_are_printed_in_the_workbooks_language(tmp_path):
    path = saved.simple(tmp_path, SITE, NAMES)
    before = path.read_bytes()
    done = run("recalc", path)
    assert done.exit_code == 0
    assert [line.split() for line in done.stdout.splitlines()[:4]] == [
        ["Итого", "по", "веществам:", "ГРС", "Южная"],
        ["Код", "Вещество", "г/с", "т/год"],
        ["0337", "Углерода", "оксид", "86,3", "310,68"],
        [],
    ]
    assert "86.3  310.68" in run("recalc", path, "--lang", "en").stdout
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], before)


def test_accidents_stay_out_of_the_totals(tmp_path):
    rupture = {"A5": 410, "B5": "methane", "C5": 900, "D5": 2}
    path = saved.simple(tmp_path, SITE | rupture, NAMES | {"EMIS_ACCIDENTS": "Sheet!$A$5:$D$5"})
    assert [total.code for total in recalculate(path).totals] == ["0337"]
    assert "0410" in run("recalc", path, "--lang", "en").stdout.partition("Emergency releases")[2]


def test_a_newer_format_is_refused(tmp_path):
    done = run("recalc", saved.simple(tmp_path, SITE, NAMES | {"EMIS_FORMAT": "3"}))
    assert done.exit_code == 2
    assert "format 3" in done.stderr and "upgrade xlemissions" in done.stderr


def test_a_bad_input_is_named_once_and_the_output_is_written(tmp_path):
    heirs = {f"H{row}": "=D1*2" for row in range(1, 301)}
    path = saved.simple(tmp_path, SITE | heirs | {"F1": "много"}, NAMES)
    done = run("recalc", path, "-o", tmp_path / "out.xlsx")
    assert done.exit_code == 1
    assert "Sheet!C1: #VALUE! EMIS_FLARE_CO: flow_g_s" in done.stdout
    assert "«много» не является числом" in done.stdout
    assert "(301)" in done.stdout and len(done.stdout.splitlines()) < 12
    assert (
        openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True).active["D1"].value
        == "#VALUE!"
    )


def test_causes_are_told_from_their_heirs(tmp_path):
    cells = {"A1": "=1/0", "A2": "#N/A", "A3": "=EMIS_ANNUAL(Z_FACTOR(99,283),1)", "A4": "=Missing"}
    cells |= {
        "B1": "=SUM(A:A)",
        "B2": "=Z_FACTOR(A2,283)",
        "B3": "=Third",
        "B4": "=Z_FACTOR(1/0,283)",
    }
    result = recalculate(saved.simple(tmp_path, cells, {"Third": "Sheet!$A$3*2"}))
    assert not result.ok
    assert _cells(result.failures) == ["A1", "A2", "A3", "A4", "B4"]
    assert _cells(result.inherited) == ["B1", "B2", "B3"]
    assert result.failures[2].reason.en.startswith("Z_FACTOR: p_mpa")
    assert "EMIS_ANNUAL" not in result.failures[2].reason.ru


def test_circular_references_are_named_by_cell(tmp_path):
    cells = {
        "A1": "=A2+1",
        "A2": "=Z_FACTOR(A1,283)",
        "A3": "=A1",
        "A4": "=A4",
        "A5": "=IF(TRUE,1,A5)",
    }
    path = saved.simple(tmp_path, cells | {"B1": "=SUM(B:B)", "C1": "=IFERROR(C2,0)", "C2": "=C1"})
    result = recalculate(path)
    assert _cells(result.circular) == ["A1", "B1", "C1", "A2", "C2", "A4"]
    assert result["A5"] == 1
    done = run("recalc", path)
    assert done.exit_code == 1 and "Sheet!A2: #CIRC! circular reference" in done.stdout


def test_a_missing_function_keeps_its_value_and_taints_what_rests_on_it(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "macro.xlsx") as book:
        sheet = book.add_worksheet("Sheet")
        sheet.write_row("A1", ["0337", "CO", "=EMIS_FLARE_CO(F1)", "=EMIS_ANNUAL(C1,1000)"])
        sheet.write_row("A2", ["0410", "CH4", "=1+1", 3])
        sheet.write_formula("F1", "=MyMacro(2)", None, 4315)
        book.define_name("EMIS_TOTALS", "=Sheet!$A$1:$D$2")
    result = recalculate(tmp_path / "macro.xlsx", tmp_path / "out.xlsx")
    assert [str(each) for each in result.kept] == ["Sheet!F1: the engine has no function MYMACRO"]
    assert _cells(result.unverified) == ["C1", "D1", "F1"]
    assert openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True).active["F1"].value == 4315
    lines = run("recalc", tmp_path / "macro.xlsx").stdout.splitlines()
    assert lines[2].endswith("310.68 *") and lines[3].endswith("3")


def test_warnings_and_hidden_errors_are_listed_by_cell(tmp_path):
    cells = {"A1": '=GAS_MOLAR_MASS({"methane",99.5})', "A2": "=IFERROR(Z_FACTOR(99,283),1)"}
    result = recalculate(saved.simple(tmp_path, cells))
    assert result.ok and _cells(result.warnings) == ["A1", "A2"]
    assert "99,5 %" in result.warnings[0].text.ru
    assert "hides the error #NUM!" in result.warnings[1].text.en


def test_every_function_gives_in_a_cell_its_value_and_its_warnings(tmp_path):
    examples = {f"A{row}": f for row, f in enumerate(FORMULAS.values(), 1)}
    cells = {cell: functions.call_text(f.name, f.example) for cell, f in examples.items()}
    result = recalculate(saved.simple(tmp_path, cells))
    for cell, formula in examples.items():
        value, _, evaluation = formula.evaluate(formula.example)
        assert result[cell] == value, formula.name
        told = [each.text.en for each in result.warnings if each.address.a1 == cell]
        assert told == [f"{formula.name}: {text.en}" for text in evaluation.warnings]


def test_calls_are_those_really_made_in_sheet_order(tmp_path):
    cells = {"B1": "=EMIS_ANNUAL(Z_FACTOR(A2,283),A3)", "C1": "=IF(A2>9,Z_FACTOR(1,1),Rate)"}
    cells |= {"A2": "=EMIS_NO2(10,0.5)", "A3": "1 000"}
    result = recalculate(saved.simple(tmp_path, cells, {"Rate": 'EMIS_FLARE_CO(4315,,"sto-540")'}))
    assert [(call.address.a1, call.name, call.arguments) for call in result.calls] == [
        ("B1", "Z_FACTOR", (5, 283)),
        ("B1", "EMIS_ANNUAL", (Z5, "1 000")),
        ("C1", "EMIS_FLARE_CO", (4315, None, "sto-540")),
        ("A2", "EMIS_NO2", (10, 0.5)),
    ]


def test_a_spare_row_counts_once_it_is_filled_whatever_was_saved(tmp_path):
    cells = {"A1": 0, "B1": '=IF(A1>0,A1,"")', "C1": '=IF($B1="","",Z_FACTOR(B1,283))'}
    cells |= {"D1": '=IF(C1="",0,C1*2)', "E1": '=IF(B1="",0,1)+7', "F1": '=IF(A9="",0,1/0)'}
    cells["G1"] = '=IF(B1="",0,LEN("("))+LEN(")")'
    path = saved.simple(tmp_path, cells)
    recalculate(path, path)
    assert recalculate(path)["B1:G1"] == [["", "", 0, 7, 0, 1]]
    fill = {"xl/worksheets/sheet1.xml": lambda xml: xml.replace("<v>0</v>", "<v>5</v>", 1)}
    path.write_bytes(saved.edited(path, fill))
    assert recalculate(path)["B1:F1"] == [[5, Z5, 2 * Z5, 8, 0]]


def test_values_by_address_and_name(tmp_path):
    text = " a & <b>\r\n_x0041_ 😀 "
    cells = {
        "A1": text.replace("_x", "_x005F_x").replace("\r", "_x000D_"),
        "A2": "=A1",
        "A3": "=A1=A2",
        "A4": "=NA()",
    }
    path = saved.simple(tmp_path, cells, {"Ответ": "Sheet!$A$3"})
    result = recalculate(str(path), str(path))
    assert result["sheet!A2:A4"] == [[text], [True], [CellError("#N/A")]]
    assert result["ответ"] is True
    again = recalculate(path)
    assert again.book.value(again.book.area("A2").first) == text
    with pytest.raises(KeyError):
        result["Missing"]


def test_a_defect_of_ours_is_not_hidden_by_iferror(tmp_path, monkeypatch):
    monkeypatch.setattr(functions, "call", lambda *given: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        recalculate(saved.simple(tmp_path, {"A1": "=IFERROR(Z_FACTOR(5,283),0)"}))


@pytest.mark.parametrize(("code_page", "read_as"), [("cp866", "cp866"), ("cp1252", "utf-8")])
def test_cyrillic_survives_and_slow_libraries_stay_unloaded(tmp_path, code_page, read_as):
    path = saved.simple(tmp_path, SITE | {"H1": "=VENT_VOLUME(-1,5,283,0.1,283)"}, NAMES)
    done = python(
        "-X", "importtime", "-m", "xlemissions", "recalc", path, PYTHONIOENCODING=code_page
    )
    assert done.returncode == 1
    assert "Углерода оксид" in done.stdout.decode(read_as)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.decode().splitlines()}
    assert "formualizer" in imported
    assert not imported & {"numpy", "openpyxl", "pint", "lxml"}
