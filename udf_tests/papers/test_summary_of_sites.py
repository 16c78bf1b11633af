"""`xlemissions summary` over sites' records: the fee, the quarters, the years and the findings."""

import csv
import json
import shutil
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from ..files.command import run
from ..rebuilding.editing import load
from .small_site import given
from .test_summary import site as own_workbook
from .test_summary import summary

FORMAT_1 = Path(__file__).parents[1] / "released" / "format-1-flare-ru.xlsx"


def record(folder, name, year, *rows, **more):
    path = folder / f"site{len(list(folder.iterdir()))}.json"
    site = {"format": 2, "name": name, "year": year, "sources": {"given": rows}} | more
    path.write_text(json.dumps(site), encoding="utf-8")
    return path


def test_a_company_s_quarters_and_fee(tmp_path):
    uneven = {"quarters": [{"number": "0001", "weights": [1, 2, 2, 5]}]}
    permit = {"permit": [{"number": "0001", "pollutant": "0410", "allowed_t": 8}]}
    sheets, _ = summary(
        tmp_path,
        record(tmp_path, "A", 2026, given("0001", "0410", 10), **uneven, **permit),
        record(tmp_path, "B", 2026, given("0001", "0410", 365)),
        record(tmp_path, "C", 2026, given("0001", "0337", 365), country="BY"),
    )
    quarters = {row[:2]: row[3:] for row in sheets["Quarters"]}
    assert quarters["Company", "0410"] == approx((91, 93, 94, 97, 375))
    assert quarters["A", "0410"] == approx((1, 2, 2, 5, 10))
    assert [row[:6] for row in sheets["Fee"]] == [
        ("A", 2026, 1363.2, 0, 34080, 35443.2),  # 170.4 · (8; 2 · 100)
        ("B", 2026, 62196, 0, 0, 62196),
        ("C", 2026, None, None, None, None),
        ("Company", None, 63559.2, 0, 34080, 97639.2),
    ]
    assert "No permit" in sheets["Fee"][1][6] and "does not apply" in sheets["Fee"][2][6]


def test_two_years_of_a_site_are_compared_and_not_added(tmp_path):
    files = (
        record(tmp_path, "A", 2027, given("1", "0410", 12), given("1", "0301", 1)),
        record(tmp_path, "B", 2027, given("1", "0410", 100)),
        record(tmp_path, "a ", 2026, given("1", "0410", 10), given("1", "0337", 2)),
    )
    sheets, said = summary(tmp_path, *files)
    assert [(row[0], row[3]) for row in sheets["Company"]] == [("0301", 1), ("0410", 112)]
    assert [(row[1], *row[3:9]) for row in sheets["Years compared"]] == [
        ("0301", 2026, 2027, 0, 1, 1, None),
        ("0337", 2026, 2027, 2, 0, -2, -100),
        ("0410", 2026, 2027, 10, 12, 2, 20),
    ]
    assert [row[5] for row in sheets["Fee"]] == [1710.6, 2339.7, 17040, 19379.7]
    assert "2026 is compared" in said and "different years" not in said
    assert "different years: 2026, 2027" in summary(tmp_path, *files[1:])[1]
    run("summary", *files, "-o", tmp_path / "all.csv")
    rows = list(csv.DictReader((tmp_path / "all.csv").read_text("utf-8-sig").splitlines()))
    earlier = [(row["Year"], row["Code"]) for row in rows if row["Scope"] == "Earlier year"]
    assert earlier == [("2026", "0337"), ("2026", "0410")]
    assert (rows[-1]["Scope"], rows[-1]["Fee, RUB"]) == ("Fee", "19379.7")


def test_one_number_for_different_stacks_is_noticed(tmp_path):
    def part(height):
        rows = given(1, "0410", 1, stack_height=height), given(2, "0410", 1, stack_height=5)
        return record(tmp_path, "A", 2026, *rows)

    sheets, said = summary(tmp_path, part(10), part(20))
    assert sheets["Company"][0][3] == 4
    assert "different stacks: 0001." in said and "both have the source numbers 0002" in said


def test_a_fault_fails_the_company_and_a_doubt_is_named(tmp_path):
    doubtful = record(tmp_path, "A", 2026, given("1", "0410", 1, rate_g_s=1e-6))
    sheets, said = summary(tmp_path, doubtful)
    assert "more than the peak rate gives" in said and sheets["Files"][0][3] == "doubtful inputs: 1"
    faulty = record(tmp_path, "B", 2026, given("1", "no such", 1))
    sheets, said = summary(tmp_path, doubtful, faulty, status=1)
    assert "is not listed" in said
    assert sheets["Company"][0][3] == sheets["Quarters"][0][3] == sheets["Fee"][-1][5] == "#N/A"


def test_a_workbook_of_totals_leaves_the_fee_and_the_quarters_incomplete(tmp_path):
    files = (
        record(tmp_path, "A", 2026, given("1", "0410", 1), given("1", "0337", 365)),
        own_workbook(tmp_path, "Old", [("0410", "methane", 1, 2)]),
    )
    sheets, said = summary(tmp_path, *files)
    assert [row[3:] for row in sheets["Quarters"][:2]] == [
        approx((90, 91, 92, 92, 365)),
        (None, None, None, None, 3),
    ]
    assert "not computed for Old" in said and "incomplete" in sheets["Fee"][-1][6]


def test_format_1_gives_its_own_totals_and_its_shared_numbers(tmp_path):
    files = [shutil.copy(FORMAT_1, tmp_path / name) for name in ("a.xlsx", "b.xlsx")]
    sheets, said = summary(tmp_path, *files)
    saved = openpyxl.load_workbook(FORMAT_1, data_only=True)
    ((title, area),) = saved.defined_names["EMIS_TOTALS"].destinations
    tonnes = {row[0].value: 2 * row[3].value for row in saved[title][area] if row[1].value}
    assert {row[0]: row[3] for row in sheets["Предприятие"]} == approx(tonnes)
    assert "Плата" not in sheets and "общие номера источников: 0001" in said
    assert "ошибка, позднее исправленная" in said


def test_a_result_overtyped_in_format_1_is_named(tmp_path):
    sheet = (book := load(FORMAT_1))["Факелы"]
    cell = next(each for each in sheet[6] if "EMIS_FLARE_CO(" in str(each.value))
    cell.value = 77
    book.save(tmp_path / "a.xlsx")
    _, said = summary(tmp_path, tmp_path / "a.xlsx", status=1)
    assert f"Факелы!{cell.coordinate}" in said and "значения самой книги" in said


def test_sites_of_one_name_are_told_apart_by_their_codes(tmp_path):
    sheets, said = summary(
        tmp_path,
        record(tmp_path, "A", 2025, given("1", "0410", 1), code="1"),
        record(tmp_path, "A", 2026, given("1", "0410", 2), code="2"),
        record(tmp_path, "B", 2026, given("1", "0410", 4), code="2"),
    )
    assert [row[3] for row in sheets["Company"]] == [7]
    assert "“A (2)” and “B” have one site code" in said


@pytest.fixture(scope="module")
def overtyped(tmp_path_factory):
    """A workbook with 77 typed over the formula of its first total."""
    path = tmp_path_factory.mktemp("overtyped") / "site.xlsx"
    run("new", "flare", path, "--lang", "en", "--rows", "1")
    book = openpyxl.load_workbook(path)
    ((title, area),) = book.defined_names["EMIS_TOTALS"].destinations
    cell = book[title][area][0][3]
    cell.value = 77
    book.save(path)
    return path, cell.coordinate


@pytest.mark.parametrize("command", ["summary", "forms"])
def test_a_cell_that_differs_is_named_and_not_used(overtyped, command, tmp_path):
    path, cell = overtyped
    done = run(command, path, "-o", tmp_path / "out.xlsx")
    assert done.exit_code == 1 and cell in done.stdout
    book = openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True)
    assert all(77 not in row for sheet in book for row in sheet.values)
