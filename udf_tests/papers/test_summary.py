"""`xlemissions summary`"""

import csv

import openpyxl
import pytest

from ..files import saved
from ..files.command import run


def site(folder, name, rows, country="Russia", lang="en", accidents=()):
    cells = {"F1": '="' + name + '"', "F2": country}
    for number, row in [*enumerate(rows, 1), *enumerate(accidents, 11)]:
        cells |= {f"{column}{number}": value for column, value in zip("ABCD", row, strict=True)}
    names = {"EMIS_TOTALS": "Sheet!$A$1:$D$9", "EMIS_ACCIDENTS": "Sheet!$A$11:$D$19"}
    names |= {"EMIS_SITE": "Sheet!$F$1", "EMIS_COUNTRY": "Sheet!$F$2", "EMIS_LANG": f'"{lang}"'}
    return saved.simple(folder, cells, names, f"site{len(list(folder.iterdir()))}.xlsx")


def summary(folder, *files, status=0):
    done = run("summary", *files, "-o", folder / "all.xlsx")
    assert done.exit_code == status
    book = openpyxl.load_workbook(folder / "all.xlsx")
    return {sheet.title: list(sheet.values)[1:] for sheet in book}, done.stdout


def test_sites_add_up_by_code_whatever_the_language(tmp_path):
    south = site(
        tmp_path,
        "Юг",
        [("0337", "углерода оксид", 1, 10), ("", "углерода диоксид", 5, 50)],
        lang="ru",
    )
    rows = [
        (337, "carbon monoxide", "=1+1", "=EMIS_ANNUAL(C1,1000)"),
        ("", "carbon dioxide", '=""', 7),
    ]
    north = site(tmp_path, "North", rows, accidents=[("0410", "methane", 900, 2)])
    sheets, _ = summary(tmp_path, south, north)
    assert sheets["Company"] == [
        ("0337", "carbon monoxide", 3, 17.2),
        (None, "carbon dioxide", 5, 57),
    ]
    assert [(row[0], row[4]) for row in sheets["By site"]] == [
        ("Юг", 10),
        ("Юг", 50),
        ("North", 7.2),
        ("North", 7),
    ]
    assert sheets["Emergency releases"] == [("North", "0410", "methane", 900, 2)]


def test_a_portable_edition_gives_the_same_totals(tmp_path):
    add_in = site(tmp_path, "A", [("0337", "CO", "=EMIS_FLARE_CO(4315)", "=EMIS_ANNUAL(C1,1000)")])
    assert run("portable", add_in, "-o", tmp_path / "portable.xlsx").exit_code == 0
    (line,) = summary(tmp_path, tmp_path / "portable.xlsx")[0]["Company"]
    assert line == ("0337", "CO", pytest.approx(86.3), pytest.approx(310.68))


def test_ethane_is_not_added_to_propane(tmp_path):
    files = [
        site(tmp_path, "A", [("0417", "C2", 1, 1)], "Россия"),
        site(tmp_path, "B", [("0417", "C3", 2, 2)], "Беларусь"),
        site(tmp_path, "C", [("0417", "C2", 4, 4)], "Russia"),
        site(tmp_path, "D", [("0417", "пропан", 8, 8)], None),
    ]
    assert summary(tmp_path, *files)[0]["Company"] == [("0417", "C2", 5, 5), ("0417", "C3", 10, 10)]


def test_workbooks_of_one_site_are_added_with_a_notice(tmp_path):
    files = [site(tmp_path, "A", [("0337", "CO", 1, tonnes)]) for tonnes in (2, 3)]
    sheets, said = summary(tmp_path, *files)
    assert sheets["By site"] == [("A", "0337", "CO", 2, 5)]
    assert "2 workbooks name the site “A”" in said


def test_a_site_s_note_covers_all_of_its_workbooks(tmp_path):
    files = [site(tmp_path, "A", [("0337", "CO", "=1/0", tonnes)]) for tonnes in ("=1/0", 3)]
    run("summary", *files, "-o", tmp_path / "all.csv")
    rows = list(csv.reader((tmp_path / "all.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert (rows[1][0], rows[1][-1]) == ("A", "cells with errors: 3")


@pytest.mark.parametrize(
    ("row", "totals"),
    [
        (("0337", "CO", 1, "=EMIS_ANNUAL(1,-1)"), (2, "#NUM!")),
        (("0337", "CO", "about 5", 1), ("#VALUE!", 3)),
        (("=NA()", "=NA()", 1, 1), ("#N/A", "#N/A")),
    ],
)
def test_a_sites_error_reaches_the_company_total(tmp_path, row, totals):
    files = site(tmp_path, "Good", [("0337", "CO", 1, 2)]), site(tmp_path, "Bad", [row])
    sheets, _ = summary(tmp_path, *files, status=1)
    assert next(row[2:] for row in sheets["Company"] if row[0] == "0337") == totals
    assert sheets["By site"][0] == ("Good", "0337", "CO", 1, 2)


def test_every_broken_file_is_named_and_nothing_is_written(tmp_path):
    good, plain = site(tmp_path, "A", [("0337", "CO", 1, 2)]), saved.simple(tmp_path, {"A1": 1})
    done = run("summary", good, plain, tmp_path / "no.xlsx", good, "-o", tmp_path / "all.csv")
    assert done.exit_code == 2 and not (tmp_path / "all.csv").exists()
    causes = ("has no totals", "no such file", "twice")
    assert all(cause in line for cause, line in zip(causes, done.stderr.splitlines(), strict=True))
    assert "both" in run("summary", good, "-o", good).stderr
    assert ".xlsx or .csv" in run("summary", good, "-o", tmp_path / "all.ods").stderr


def test_users_text_stays_text(tmp_path):
    path = site(
        tmp_path, "=1+1", [("0703", '="@SUM(1)"', 8.6e-08, 1), ("0337", '="#N/A"', 1, 1)], lang="ru"
    )
    run("summary", path, "-o", tmp_path / "all.xlsx")
    cells = [
        cell
        for row in openpyxl.load_workbook(tmp_path / "all.xlsx")["По объектам"]["A2:C3"]
        for cell in row
    ]
    assert [cell.value for cell in cells] == ["=1+1", "0337", "#N/A", "=1+1", "0703", "@SUM(1)"]
    assert {cell.data_type for cell in cells} == {"s"}
    run("summary", path, "-o", tmp_path / "all.csv")
    rows = list(csv.reader((tmp_path / "all.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert rows[2][:6] == ["'=1+1", "0703", "'@SUM(1)", "8.6e-08", "1.0", "По объектам"]
