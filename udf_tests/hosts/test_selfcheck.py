"""The self-check workbook with no office program; `test_libreoffice` opens it in Calc."""

from pathlib import Path

import openpyxl
import pytest

from xlemissions import functions, recalculate
from xlemissions.core.errors import CellError
from xlemissions.core.text import LANGUAGES
from xlemissions.files.archive import unpack
from xlemissions.hosts import selfcheck

from ..files.command import run


def committed(lang):
    return Path(__file__).parents[2] / "workbooks" / lang / "self-check.xlsx"


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_committed_workbook_is_fresh(lang):
    fresh = unpack(selfcheck.build(lang)) == unpack(committed(lang).read_bytes())
    assert fresh, "run: python -m xlemissions.hosts.selfcheck"


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "проверка 1.xlsx"
    assert run("doctor", "--self-check", path, "--lang", "ru").exit_code == 0
    return path


def test_every_function_is_checked_and_passes(file):
    result = recalculate(file)
    assert result.ok and not result.kept
    assert (result["B4"], result["B6"]) == ("ВЕРНО", 0)
    assert {each.name for each in result.calls} == set(functions.FUNCTIONS)


def test_a_host_that_is_slightly_wrong_fails(file, monkeypatch):
    true = functions.call

    def wrong(name, *given):
        return true(name, *given) * 1.000001 if name == "DISP_CM" else true(name, *given)

    monkeypatch.setattr(functions, "call", wrong)
    result = recalculate(file)
    assert (result["B4"], result["B6"]) == ("СБОЙ", 1)


def test_a_host_that_returns_errors_as_text_fails(file, monkeypatch):
    true = functions.call

    def as_text(value):
        if isinstance(value, list):
            return list(map(as_text, value))
        return value.code if isinstance(value, CellError) else value

    monkeypatch.setattr(functions, "call", lambda *given: as_text(true(*given)))
    result = recalculate(file)
    assert (result["B4"], result["B6"]) == ("СБОЙ", 6)  # two arrays, and four kinds of error


def test_no_result_is_saved(file):
    sheet = openpyxl.load_workbook(file, data_only=True).active
    rows = sheet.iter_rows(min_row=selfcheck.FIRST_ROW, min_col=2, max_col=3, values_only=True)
    assert set(rows) == {(None, None)} and sheet["B4"].value is None


def test_an_existing_file_is_overwritten_only_by_force(file):
    file.write_text("mine")
    assert run("doctor", "--self-check", file).exit_code == 2 and file.read_text() == "mine"
    assert run("doctor", "--self-check", file, "--force").exit_code == 0
    assert recalculate(file).ok
