"""Each action, with a scripted host."""

import re
import shutil
from pathlib import Path

import docx
import openpyxl
import pytest

import xlemissions
from xlemissions import read_site, recalculate
from xlemissions.files.workbook import Workbook
from xlemissions.hosts.actions import ACTIONS

from ..files import saved
from .playing import play

SHEET = "Diesels"
OLD = Path(__file__).parents[1] / "released" / "format-1-flare-ru.xlsx"


def verbs(told):
    return [each[0] for each in told]


def edited(path, folder, **cells):
    book = openpyxl.load_workbook(path)
    for cell, value in cells.items():
        book[SHEET][cell] = value
    book.save(folder / path.name)
    return folder / path.name


def column(path, key):
    cells = Workbook.open(path).sheets[SHEET].cells
    return next(n for (row, n), cell in cells.items() if row == 1 and cell.value == key)


@pytest.fixture
def own(tmp_path):
    cells = {"A1": 5, "B1": "=_xll.Z_FACTOR(A1,283)", "B2": "=Z_FACTOR(A1,15)", "B3": "=B2+1"}
    return saved.simple(tmp_path, cells, {}, "own.xlsx")


@pytest.fixture(scope="module")
def portable(small_site, tmp_path_factory):
    folder = tmp_path_factory.mktemp("portable")
    told = play("inspector", folder, small_site, folder / "copy.xlsx")
    assert verbs(told) == ["file", "open"] and told[0][1].endswith("2026 - for an inspector.xlsx")
    return folder / "copy.xlsx"


def test_a_new_site_has_the_chosen_kinds_in_the_language_of_the_interface(tmp_path):
    told = play("new_site", tmp_path, None, "Пустой", "Дизель", tmp_path / "КС", lang="ru")
    assert told[-1] == ["open", str(tmp_path / "КС.xlsx")]
    site = read_site(tmp_path / "КС.xlsx")
    assert (site.lang, site.sources) == ("ru", {"diesels": [], "given": []})


def test_nothing_is_overwritten_unasked_and_the_open_workbook_never(own, tmp_path):
    before, taken, free = own.read_bytes(), tmp_path / "own - repaired.xlsx", tmp_path / "new.xlsx"
    taken.write_bytes(b"old")
    told = play("relink", tmp_path, own, own, taken, "no", tmp_path / "none" / "a.xlsx", free)
    asked = ["file", "failure", "file", "confirm", "file", "failure", "file", "open"]
    assert verbs(told) == asked and told[0][1] == str(tmp_path / "own - repaired (2).xlsx")
    assert (own.read_bytes(), taken.read_bytes()) == (before, b"old")
    assert openpyxl.load_workbook(free).active["B1"].value == "=Z_FACTOR(A1,283)"
    play("relink", tmp_path, own, taken, "yes")
    assert taken.read_bytes() == free.read_bytes()
    assert play("relink", tmp_path, free) == [["message", "Nothing needs repair."]]


def test_rows_go_above_the_closing_line_and_copy_the_spare_row(small_site, tmp_path):
    told = play("add_rows", tmp_path, small_site, "0", "2,5", " 3", cell=(SHEET, 7, 1))
    assert verbs(told) == ["number", "message", "number", "message", "number", "rows"]
    assert told[-1][:5] == ["rows", SHEET, "9", "3", "8"]
    assert re.fullmatch("A9:[A-Z]+11", " ".join(told[-1][5:]))


def test_a_row_with_an_overtyped_formula_is_no_model(small_site, tmp_path):
    cell = openpyxl.utils.get_column_letter(column(small_site, "CO_g_s")) + "8"
    book = edited(small_site, tmp_path, **{cell: 1})
    assert play("add_rows", tmp_path, book, 1, cell=(SHEET, 7, 1))[-1][2:5] == ["9", "1", "7"]


def test_an_overtyped_formula_is_found_once(small_site, tmp_path):
    cell = openpyxl.utils.get_column_letter(column(small_site, "CO_g_s")) + "7"
    ((_, _, text, *at),) = play("check", tmp_path, edited(small_site, tmp_path, **{cell: 1}))
    assert at == [SHEET, cell] and "0.3444" in text


def test_rows_are_refused_where_there_is_no_table(small_site, own, tmp_path):
    for book, advice in ((small_site, "yellow tab"), (OLD, "> Upgrade"), (own, "> New site")):
        ((verb, text),) = play("add_rows", tmp_path, book, cell=("Start", 1, 1))
        assert verb == "failure" and advice in text


def test_a_portable_workbook_gets_its_rows_in_a_portable_copy(portable, tmp_path):
    assert not recalculate(portable).calls
    assert verbs(play("add_rows", tmp_path, portable, "no", cell=(SHEET, 7, 1))) == ["confirm"]
    play("add_rows", tmp_path, portable, "yes", 2, tmp_path / "more.xlsx", cell=(SHEET, 7, 1))
    result = recalculate(tmp_path / "more.xlsx")
    assert not result.calls and result.book.area("EMIS_ROWS_DIESELS").bottom == 7 + 1 + 2


def test_a_finding_leads_to_its_cell(small_site, own, tmp_path):
    assert verbs(play("check", tmp_path, small_site)) == ["message"]
    ((verb, heading, text, *cell),) = play("check", tmp_path, edited(small_site, tmp_path, H7=None))
    assert (verb, heading, cell) == ("findings", "Errors: 1. To check: 0.", [SHEET, "H7"])
    assert "power" in text
    ((_, _, text, *cell),) = play("check", tmp_path, own, lang="ru")
    assert cell == ["Sheet", "B2"] and text.startswith("Ошибка. Sheet!B2: Z_FACTOR")


def test_a_row_that_only_its_sheet_refuses_is_found(small_site, tmp_path):
    """The record takes a choice by its key; the sheet, only as its list has it."""
    ((_, _, text, *cell),) = play("check", tmp_path, edited(small_site, tmp_path, D7="computed"))
    assert cell == [SHEET, "A7"] and "list" in text


def test_a_result_is_explained_in_either_edition(small_site, portable, tmp_path):
    cell = (SHEET, 7, column(small_site, "CO_g_s"))
    for book in (small_site, portable):
        ((verb, text),) = play("explain", tmp_path, book, cell=cell, lang="ru")
        assert verb == "text" and "6,2 · 200 / 3600" in text and "0,344444 г/с" in text


@pytest.mark.parametrize(
    ("row", "verb", "words"),
    [(1, "text", "0.8903"), (2, "text", " K"), (3, "message", "no calculation")],
)
def test_a_call_is_explained_in_any_workbook(own, tmp_path, row, verb, words):
    (told,) = play("explain", tmp_path, own, cell=("Sheet", row, 2))
    assert told[0] == verb and words in told[1]


def test_the_report_is_written_and_opened(small_site, tmp_path):
    told = play("report", tmp_path, small_site, tmp_path / "report")
    assert told[-1] == ["open", str(tmp_path / "report.docx")]
    assert "Station" in " ".join(each.text for each in docx.Document(told[-1][1]).paragraphs)


def test_next_years_copy_keeps_the_inputs(small_site, tmp_path):
    told = play("next_year", tmp_path, small_site, 2027, tmp_path / "next.xlsx")
    assert told[0][2] == "2027" and told[1][1] == str(small_site.with_name("КС 2027.xlsx"))
    site = read_site(tmp_path / "next.xlsx")
    assert site.year == 2027 and site.sources["diesels"][0]["power_kw"] == 200


def test_a_kind_is_added_in_a_copy(small_site, tmp_path):
    told = play("add_source", tmp_path, small_site, "999", "Leaks", tmp_path / "more.xlsx")
    assert verbs(told)[:3] == ["choose_many", "message", "choose_many"] and SHEET not in told[0]
    assert set(read_site(tmp_path / "more.xlsx").sources) == {"diesels", "leaks", "given"}


def test_an_upgrade_names_the_workbook_and_not_its_snapshot(tmp_path):
    old = shutil.copy(OLD, tmp_path / "old.xlsx")
    told = play("upgrade", tmp_path, old, tmp_path / "new.xlsx")
    assert told[1][1].startswith("old.xlsx: upgraded from format 1") and verbs(told)[2] == "open"


def test_help_names_every_button(tmp_path):
    text = play("help", tmp_path, None, "Справка", lang="ru")[-1][1]
    assert all(action.label.ru in text for action in ACTIONS.values())
    told = play("help", tmp_path, None, "Self-check", tmp_path / "check.xlsx")
    assert Workbook.open(told[-1][1]).tabs == ["Self-check"]


def test_a_file_that_cannot_be_read_is_one_message(tmp_path):
    (tmp_path / "bad.xlsx").write_bytes(b"")
    assert play("check", tmp_path, tmp_path / "bad.xlsx") == [["failure", "bad.xlsx: is empty"]]


def test_messages_name_only_buttons_that_exist():
    sources = (path.read_text("utf-8") for path in Path(xlemissions.__file__).parent.rglob("*.py"))
    named = {*re.findall("[“«](?:Emissions|Выбросы) > (.*?)[”»]", " ".join(sources))}
    assert named and named <= {label for action in ACTIONS.values() for label in action.label}
