"""Each button, from its VBA through the DLL and COM to the Python that the bundle installs."""

import io
from pathlib import PureWindowsPath

import docx
import openpyxl
import pytest

from xlemissions import read_site, recalculate
from xlemissions.files.addresses import Address
from xlemissions.files.workbook import Workbook
from xlemissions.hosts.actions import ACTIONS

from ..hosts.clicking import CANCEL, NO, YES, OpenBook, RibbonExcel
from .com import running_excel

SHEET = "Diesels"
CLICKED = {"new_site", "add_source", "add_rows", "check", "explain", "report", "forms"}
CLICKED |= {"inspector", "next_year", "upgrade", "relink", "help"}
"""A new action needs a test here."""


@pytest.fixture(scope="module")
def running(bundle):
    bundle.install()
    with running_excel(bundle.windows, RibbonExcel) as excel:
        excel.path_of = lambda name: bundle.windows.drive.joinpath(*PureWindowsPath(name).parts[1:])
        yield excel


@pytest.fixture
def excel(running, bundle, small_site, tmp_path):
    """The site is open in a folder of its own, and no button changes its file."""
    (folder := bundle.windows.home / "Выбросы 2026 г" / tmp_path.name).mkdir(parents=True)
    (file := folder / "Станция № 1.xlsx").write_bytes(small_site.read_bytes())
    running.active = OpenBook(bundle.windows.spelt(file), SHEET, running.path_of)
    running.on_events = lambda: None
    yield running
    assert file.read_bytes() == small_site.read_bytes()


def type_in(excel, cell, value):
    book = openpyxl.load_workbook(io.BytesIO(excel.active.content))
    book[SHEET][cell] = value
    book.save(unsaved := io.BytesIO())
    excel.active.content = unsaved.getvalue()


def made(excel, key, *answers):
    excel.click(key, *answers)
    assert not excel.failures
    (opened,) = excel.opened
    return excel.path_of(opened)


def test_every_action_is_clicked():
    assert set(ACTIONS) == CLICKED


def test_a_new_site_is_made_with_no_workbook_open(excel):
    excel.active = None
    site = read_site(file := made(excel, "new_site", "Пустой", ("Дизель",), ""))
    assert (site.lang, file.name) == ("ru", "Объект.xlsx") and "diesels" in site.sources
    excel.click("check")
    assert excel.failures == ["Сначала откройте книгу."]


def test_a_finding_in_an_unsaved_change_leads_to_its_cell(excel):
    type_in(excel, "H7", "много")
    excel.click("check")
    window = excel.windows[-1]
    assert window.properties["Visible"] and window.heading["Caption"].startswith("Ошибок: 1")
    window.pick(0)
    assert excel.active.selected == (SHEET, "H7") and "много" in window.body["Text"]


def test_a_cell_is_explained(excel, small_site):
    cells = Workbook.open(small_site).sheets[SHEET].cells
    column = next(n for (row, n), cell in cells.items() if row == 1 and cell.value == "CO_g_s")
    excel.active.select(SHEET, Address(SHEET, 7, column).a1)
    excel.click("explain")
    assert "0,344444 г/с" in excel.said[0]  # СТО 540, 8.9.1: 6.2 × 200 / 3600


def test_added_rows_are_empty_and_have_their_formulas(excel):
    """The site's table has a spare row 8, with an input in H, and ends in row 9."""
    sheet = excel.active.sheet
    for cell, value in {"H8": 5, "ZZ8": "=H8*2", "A9": "end"}.items():
        sheet.set_value(cell, value)
    excel.click("add_rows", "2")
    assert not excel.failures and excel.active.selected == (SHEET, "A9")
    assert [sheet.value(cell) for cell in ("H8", "H9", "H10", "A11")] == [5, None, None, "end"]
    assert excel.active.model.evaluate('Range("ZZ10").Formula') == "=H10*2"


def test_the_report_asks_before_it_overwrites(excel):
    name = str(PureWindowsPath(excel.active.name).with_name("Отчет.docx"))
    excel.path_of(name).write_bytes(b"mine")
    excel.click("report", name, NO, CANCEL)
    assert excel.path_of(name).read_bytes() == b"mine" and not excel.opened
    assert docx.Document(str(made(excel, "report", name, YES))).tables


def test_the_forms_are_written(excel):
    file = made(excel, "forms", "")
    assert file.name == "Станция № 1 - формы.xlsx" and len(Workbook.open(file).tabs) > 3


def test_the_inspectors_copy_has_no_calls(excel):
    result = recalculate(made(excel, "inspector", ""))
    assert result.totals and not result.calls


def test_a_kind_of_source_is_added(excel):
    assert {"diesels", "leaks"} <= {
        *read_site(made(excel, "add_source", ("Неплотности",), "")).sources
    }


def test_next_years_copy_has_that_year(excel):
    assert read_site(made(excel, "next_year", "", "")).year == 2027


def test_an_upgrade_keeps_the_inputs(excel, small_site):
    assert read_site(made(excel, "upgrade", "")).sources == read_site(small_site).sources


def test_links_are_repaired(excel):
    type_in(excel, "A20", "=_xll.Z_FACTOR(5,283)")
    book = Workbook.open(made(excel, "relink", ""))
    assert book.cell(Address(SHEET, 20, 1)).formula.lstrip("=") == "Z_FACTOR(5,283)"


def test_help_names_every_button_and_the_self_check_opens(excel):
    excel.click("help", "Справка")
    assert all(action.label.ru in excel.said[0] for action in ACTIONS.values())
    assert Workbook.open(made(excel, "help", "Самопроверка", "")).formulas()


def test_cancelling_stops_the_work_and_leaves_no_file(excel):
    def cancel():
        if not excel.answers:
            excel.windows[-1].code.vba_get("CancelButton_Click")

    excel.on_events = cancel
    excel.click("upgrade", "")
    file = excel.path_of(excel.active.name)
    assert not excel.opened and not excel.failures and list(file.parent.iterdir()) == [file]
