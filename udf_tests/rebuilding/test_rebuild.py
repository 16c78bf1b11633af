"""`xlemissions rebuild` and `xlemissions sources`"""

import json
from datetime import datetime
from pathlib import Path

import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table
from pytest import approx

from udf_tests.sheets.editing import Draft
from udf_tests.site.test_json_file import EXAMPLE
from xlemissions import read_site, recalculate
from xlemissions.sheets.opening import open_site
from xlemissions.site.json_file import to_json
from xlemissions.site.record import Gas, Site

from .editing import FLARE, edited, load, run

CERTIFICATE = [
    ["Паспорт № 7", None, None, None, None],
    *[[None] * 5] * 45,
    ["Метан", None, None, "% мол.", "98,5"],
    ["Азот", None, None, "% мол.", 1.5],
]


@pytest.fixture
def example(tmp_path):
    (path := tmp_path / "site.json").write_text(EXAMPLE, "cp1251")
    return path


def add_own_sheet(book):
    """Its title is one that format 2 has too."""
    sheet = book.create_sheet("Газ")
    for row in (("Ставка", "Дата"), (2.5, datetime(2026, 3, 1)), (4, None)):
        sheet.append(row)
    sheet.add_table(Table(displayName="Ставки", ref="A1:B3"))
    book.defined_names["Индекс"] = DefinedName("Индекс", attr_text="Газ!$A$3")
    book.defined_names["Часы"] = DefinedName("Часы", attr_text="Факелы!$F$6")
    formulas = {
        "D1": "=SUM(Ставки[Ставка])*Индекс+Газ!A2",
        "D2": '=VLOOKUP("0337",EMIS_TOTALS,4,0)',
        "D3": "=Факелы!E6*2",
        "D4": "=Часы",
        "D5": "=Z_FACTOR(5,283)",
        "D6": '=VLOOKUP("0328",EMIS_TOTALS,4,0)',
        "F1": ArrayFormula("F1:F2", "=A2:A3*2"),
    }
    for cell, formula in formulas.items():
        sheet[cell] = formula
    sheet["A2"].font, sheet["A2"].number_format = Font(bold=True, color="FF0000"), "0.000"
    sheet["A2"].comment = Comment("по приказу", "")
    sheet.column_dimensions["B"].width = 31
    sheet.merge_cells("A8:C8")
    red = PatternFill("solid", bgColor="FF9999")
    sheet.conditional_formatting.add("A2:A3", FormulaRule(["A2>3"], fill=red))
    sheet.conditional_formatting.add("B2", FormulaRule(["Факелы!$E$6>3"], fill=red))
    (chart := BarChart()).add_data(Reference(sheet, 1, 2, 1, 3))
    sheet.add_chart(chart, "H2")


@pytest.fixture(scope="module")
def upgraded(tmp_path_factory):
    """The flare of format 1 with what a user may add, and the result of upgrading it."""
    folder, book = tmp_path_factory.mktemp("upgrade"), load(FLARE)
    add_own_sheet(book)
    book["Факелы"]["E6"] = "=400+50"
    book["Факелы"]["B7"].comment = Comment("уточнить", "")
    book["Начало"]["M3"] = "Сдано в марте"
    book.save(old := folder / "old.xlsx")
    before = old.read_bytes()
    done = run("rebuild", old, "-o", new := folder / "new.xlsx", "--rows", 1, "--year", 2027)
    assert done.exit_code == 0 and old.read_bytes() == before
    return old, new, done.output


def test_the_users_sheet_comes_along_with_values_formulas_and_formats(upgraded):
    old, new, _ = upgraded
    sheet, values = load(new)["Газ (2)"], load(new, data_only=True)["Газ (2)"]
    assert sheet["D1"].value == "=SUM(Ставки[Ставка])*Индекс+'Газ (2)'!A2"
    assert sheet["D2"].value == '=VLOOKUP("0337",EMIS_TOTALS,4,0)'
    assert [sheet[cell].value for cell in ("D3", "D4", "D5")] == [900, 8700, "=Z_FACTOR(5,283)"]
    expected = [28.5, recalculate(old)["Газ!D2"], 0.8903, 8]
    assert [values[cell].value for cell in ("D1", "D2", "D5", "F2")] == approx(expected)
    cell = sheet["A2"]
    assert (cell.font.b, cell.font.color.rgb, cell.number_format) == (True, "00FF0000", "0.000")
    assert (cell.comment.text, sheet["B2"].value) == ("по приказу", datetime(2026, 3, 1))
    assert (sheet.column_dimensions["B"].width, str(sheet.merged_cells)) == (31, "A8:C8")
    (kept,) = sheet.conditional_formatting
    assert kept.rules[0].dxf.fill.bgColor.rgb == "00FF9999"


@pytest.mark.parametrize(
    "line",
    [
        "0328 углерод (сажа): 3,40178 → 3,00185 г/с, 106,555 → 93,9429 т/год",
        "Газ: имя занято; теперь это «Газ (2)»",
        "Газ!D3, Газ!D4: формула ссылается на перемещенную ячейку",
        "'Газ (2)'!D6: формула давала 106,555",
        "Газ!B2: условный формат",
        "Газ: диаграмма",
        "Часы: имя",
        "Факелы!E6: формула =400+50",
        "Факелы!B7: примечание «уточнить»",
        "Начало!M3: ваша запись «Сдано в марте»",
    ],
)
def test_what_changes_or_stays_behind_is_listed(upgraded, line):
    assert line in upgraded[2]


def test_the_upgraded_workbook_is_the_same_site_a_year_on(upgraded, tmp_path):
    site, expected = open_site(upgraded[1]), read_site(FLARE)
    expected.year, expected.sources["given"] = 2027, []
    assert (site.format, site.ok, site.site) == (2, True, expected)
    done = run("rebuild", upgraded[1], "-o", tmp_path / "a.json", "--lang", "en")
    assert "'Газ (2)': a .json holds no sheet of yours" in done.output
    assert "your own" not in done.output


def test_what_is_added_to_format_2_is_listed_too(upgraded, tmp_path):
    cells = {"Факелы!B7": '="Факел "&1', "Факелы!ZZ5": "Инв. №", "Факелы!ZZ7": 17, "Объект!H5": 1}
    path = edited(upgraded[1], tmp_path / "a.xlsx", cells)
    said = run("rebuild", path, "-o", tmp_path / "a.json", "--lang", "en").output
    assert read_site(tmp_path / "a.json").sources["flares"][0]["name"] == "Факел 1"
    for line in (
        "Факелы!B7: the formula",
        "ZZ:ZZ: your own column “Инв. №”",
        "Объект!H5: your own",
    ):
        assert line in said


def test_a_json_becomes_a_workbook_and_loses_nothing_on_the_way_back(example, tmp_path):
    site = read_site(example)
    site.gases["паспортный"] = Gas(CERTIFICATE, {"heat_mj_m3": 33.5})
    site.sources["blowdowns"][0] |= {"p1_mpa": "41 кгс/см2", "stack_velocity": 12.0, "name": "=1"}
    site.organisation, site.lang = "ООО «Трансгаз»", "ru"
    example.write_bytes(to_json(site))
    book, back = tmp_path / "site.xlsx", tmp_path / "back.json"
    assert run("rebuild", example, "-o", book, "--rows", 1).exit_code == 0
    done = run("rebuild", book, "-o", back)
    assert (done.exit_code, done.output) == (0, f"Создан файл {back}\n")
    assert json.loads(back.read_bytes()) == json.loads(example.read_bytes())


@pytest.mark.parametrize("title", ["_data", "_Объект"])
def test_a_hidden_sheet_of_the_users_comes_along_whatever_its_title(upgraded, tmp_path, title):
    book = load(upgraded[1])
    sheet = book.create_sheet(title)
    sheet["A1"], sheet["A2"], sheet.sheet_state = 2026, "=A1+1", "hidden"
    (name, cell), *_ = book.defined_names["EMIS_YEAR"].destinations
    book[name][cell] = f"='{title}'!A2"
    book.save(source := tmp_path / "hidden.xlsx")
    run("rebuild", source, "-o", output := tmp_path / "out.xlsx", "--rows", 1)
    assert recalculate(output)[f"'{title}'!A2"] == 2027


def test_kinds_and_facilities_are_added(example, tmp_path):
    output = tmp_path / "more.json"
    run("rebuild", example, "-o", output, "--with", "flares", "--with", "filling-station")
    assert {"blowdowns", "flares", "station_tanks", "dispensers"} <= read_site(
        output
    ).sources.keys()


def test_a_wrong_value_is_written_and_named(example, tmp_path):
    example.write_text(EXAMPLE.replace("4.1", "410"), "utf-16")
    done = run("rebuild", example, "-o", tmp_path / "out.json")
    assert done.exit_code == 1 and "sources.blowdowns[0].p1_mpa: " in done.output
    assert read_site(tmp_path / "out.json") == read_site(example)


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["site.json", "-o", "site.json", "--force"], "never changed"),
        (["site.json", "-o", "bad.json"], "--force"),
        (["site.json", "-o", "out.csv"], ".xlsx or .json"),
        (["site.json", "site.json", "-o", "out.json"], "given twice"),
        (["site.json", "copy.json", "-o", "out.json"], "would count twice"),
        (["bad.json", "-o", "out.xlsx"], "bad.json: sources.blowdowns[0].p_mpa: the key is not"),
        (["none.json", "-o", "out.json"], "no such file"),
        (["site.json", "-o", "out.json", "--with", "flairs"], "flares"),
        (["site.json", "-o", "out.json", "--year", "0"], "out of range"),
        (["site.json", "-o", "out.xlsx", "--rows", "100000"], "--rows"),
    ],
)
def test_a_refusal_is_one_line_and_changes_nothing(example, monkeypatch, words, expected):
    monkeypatch.chdir(folder := example.parent)
    (folder / "copy.json").write_text(EXAMPLE, "utf-8")
    (folder / "bad.json").write_text(EXAMPLE.replace("p1_mpa", "p_mpa"), "utf-8")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    done = run("rebuild", *words)
    (line,) = done.output.splitlines()
    assert done.exit_code == 2 and expected in line
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ([], "dispensers "),
        (["blowdowns"], "p2_mpa: Absolute pressure after, MPa"),
        (["стравлив", "--lang", "ru"], "vessel (аппарат)"),
        (["filling-station"], "station_tanks "),
        (["cleaning"], "efficiency_pct: "),
        (["values"], "density_kg_m3: "),
        (["zzz"], "Nothing matches"),
    ],
)
def test_sources(words, expected):
    done = run("sources", *words)
    assert done.exit_code == 0 and expected in done.output


@pytest.mark.parametrize("page", ["site.md", "ru/site.md"])
def test_the_manuals_json_is_a_sound_site(page, tmp_path):
    text = (Path(__file__).parents[2] / "docs" / page).read_text("utf-8")
    (path := tmp_path / "site.json").write_text(text.split("```json")[1].split("```")[0], "utf-8")
    site = open_site(path)
    assert site.ok and site.inventory.rows[0]["p1_mpa"] == approx(4.1)


def test_a_time_that_is_carried_over_as_a_number_is_named(tmp_path):
    boiler = {"number": "1", "name": "B", "model": "ДКВР-10/13", "hours": 5000 / 24}
    draft = Draft(Site(sources={"boilers": [boiler]}), rows=1)
    (hours := draft.cell("boilers", 0, "hours")).number_format = "[h]:mm"
    (path := tmp_path / "site.xlsx").write_bytes(draft.content())
    said = run("rebuild", path, "-o", tmp_path / "site.json").stdout
    assert "doubtful cells" in said and f"!{hours.coordinate} is formatted as a date" in said
