"""`xlemissions report` on a site's files: each edition, its .json, and templates of format 1."""

import json
import shutil
from pathlib import Path

import openpyxl
import pytest

import xlemissions
from xlemissions.core.text import number
from xlemissions.sheets.opening import open_site
from xlemissions.site.record import Place

from ..files.command import run
from ..hosts.playing import play
from .reading import Read

RELEASED = Path(__file__).parents[1] / "released"
TOTALS = "Total emissions"


def reported(path, *options, status=0):
    done = run("report", path, "-o", path.with_suffix(".docx"), *options)
    assert done.exit_code == status, done.output
    return Read(path.with_suffix(".docx").read_bytes()), done.output


def _plain(cell):
    return cell.replace("·10^(−", "E-").rstrip(")")


def holds_totals(paper, result, lang="en"):
    """Whether the report has each of the workbook's totals in a row with its code."""
    rows = paper.rows()
    assert result.totals
    for total in result.totals:
        shown = number(total.t_yr, lang)
        if not any(row[0] == total.code and _plain(row[-1]) == shown for row in rows):
            return False
    return True


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    path = tmp_path_factory.mktemp("site") / "site.xlsx"
    assert run("new", "filling-station", path, "--rows", "5").exit_code == 0
    return path


def edited(sample, folder, change):
    book = openpyxl.load_workbook(sample)
    change(book)
    book.save(folder / "site.xlsx")
    return folder / "site.xlsx"


def test_both_editions_give_the_workbook_s_totals(sample, tmp_path):
    result = xlemissions.recalculate(sample)
    assert run("portable", sample, "-o", tmp_path / "plain.xlsx").exit_code == 0
    for path in (sample, tmp_path / "plain.xlsx"):
        paper, _ = reported(path)
        assert holds_totals(paper, result) and "workbook" not in paper.text(TOTALS)


def test_a_json_with_full_and_with_a_fault(tmp_path):
    row = {"name": "Vent", "gas_m3": 100, "duration_s": 600, "operations": 2}
    rows = [row | {"number": "0001"}, row | {"number": "0002"}]
    site = {"format": 2, "gases": {"gas": {"CH4": 100}}, "sources": {"volumes": rows}}
    (path := tmp_path / "site.json").write_text(json.dumps(site))
    assert reported(path, "--lang", "en")[0].worked("Known volumes") == ["0001"]
    assert reported(path, "--lang", "en", "--full")[0].worked("Known volumes") == ["0001", "0002"]
    rows[1]["gas_m3"] = -1
    path.write_text(json.dumps(site))
    paper, said = reported(path, "--lang", "en", status=1)
    assert "gas_m3" in said and "incomplete" in paper.text(TOTALS)


def test_an_overtyped_result_is_named_and_not_believed(sample, tmp_path):
    cell = open_site(sample).cell(Place("station_tanks", 1, "vapour_t_yr"))
    path = edited(sample, tmp_path, lambda book: book[cell.sheet].cell(*cell[1:], 99))
    paper, said = reported(path, status=1)
    assert cell.a1 in said and cell.a1 not in paper.text()
    assert "differ from this calculation for these sources: 0002 (" in paper.text(TOTALS)
    assert holds_totals(paper, xlemissions.recalculate(sample))


def test_calls_on_the_user_s_own_sheet_are_said_not_to_count(sample, tmp_path):
    def add(book):
        book.create_sheet("Mine")["A1"] = "=EMIS_FLARE_CO(100)"
        book.create_sheet("Notes")["A1"] = "=1+1"

    paper, said = reported(file := edited(sample, tmp_path, add))
    assert "sheets “Mine”. They are not in the totals" in paper.text(TOTALS) and "“Mine”" in said
    assert "“Mine” are not in the totals" in run("forms", file, "-o", tmp_path / "f.xlsx").stdout


@pytest.mark.parametrize("name", ["format-1-flare-ru", "format-1-pipeline-en"])
def test_a_format_1_template_keeps_its_own_figures_in_both_editions(tmp_path, name):
    path = Path(shutil.copy(RELEASED / f"{name}.xlsx", tmp_path))
    result = xlemissions.recalculate(path)
    assert run("portable", path, "-o", tmp_path / "plain.xlsx").exit_code == 0
    for each in (path, tmp_path / "plain.xlsx"):
        assert holds_totals(reported(each)[0], result, name[-2:])


def test_the_button_writes_the_same_report(sample, tmp_path):
    play("report", tmp_path, sample, tmp_path / "report.docx")
    assert Read((tmp_path / "report.docx").read_bytes()).text() == reported(sample)[0].text()
