"""The report on workbooks that are not templates: however laid out, and whoever saved them."""

import docx
import pytest

from ..files import saved
from ..files.command import run
from .test_report import equations, text_of, totals

CO, NOX = "carbon monoxide", "nitrogen oxides (as NO2)"


def reported(path, status=0):
    done = run("report", path, "-o", path.with_suffix(".docx"))
    assert done.exit_code == status, done.output
    return docx.Document(path.with_suffix(".docx"))


def totals_of(folder, cells, names=None, status=0):
    """Table 8.11 of СТО 540 gives 0.02 of CO and 0.003 of NOx for each gram burnt."""
    return totals(reported(saved.simple(folder, cells, names), status))


@pytest.mark.parametrize("writer", saved.WRITERS)
def test_as_people_save_them(tmp_path, writer):
    document = reported(saved.everyday(writer, tmp_path))
    text = text_of(document.element)
    assert all(f"(Z_FACTOR, B{row})" in text for row in (1, 2, 3))
    assert f"Z = {saved.Z5}" in text and f"Z = {saved.Z4}" in text
    assert "E3)" not in text and "E9)" not in text
    assert any(each.endswith("10.8 t/yr") for each in equations(document))
    assert totals(document) == {CO: ["86.3", "–"]}


def test_every_spelling_of_a_call(tmp_path):
    text = text_of(reported(saved.spelled(tmp_path)).element)
    assert text.count(f"Z = {saved.Z5}") == len(saved.SPELLINGS)


def test_a_vertical_layout_with_names(tmp_path):
    cells = {"B1": 100, "B2": "=EMIS_FLARE_CO(Flow)", "B3": "=B2", "B4": "=EMIS_ANNUAL(Rate,1000)"}
    names = {"Flow": "Sheet!$B$1", "Rate": "Sheet!$B$3"}
    assert totals_of(tmp_path, cells, names) == {CO: ["2", "7.2"]}


def test_array_formulas(tmp_path):
    cells = {"A1": 100, "A2": 300, "B1:B2": "{=EMIS_FLARE_CO(A1:A2)}"}
    cells |= {"C1:C2": "{=EMIS_ANNUAL(B1:B2,1000)}", "D1": "{=SUM(EMIS_FLARE_NOX(A1:A2))}"}
    assert totals_of(tmp_path, cells) == {CO: ["8", "28.8"], NOX: ["1.2", "–"]}


def test_the_parts_of_nox_are_not_added_to_it(tmp_path):
    cells = {"A1": "=EMIS_FLARE_NOX(1000)", "B1": "=EMIS_NO2(A1,0.8)", "C1": "=EMIS_NO(A1,0.8)"}
    cells["D1"] = "=EMIS_ANNUAL(EMIS_NO2(A1,0.6),1000)"
    assert totals_of(tmp_path, cells) == {
        NOX: ["3", "–"],
        "nitrogen dioxide": ["2.4", "6.48"],
        "nitrogen monoxide": ["0.39", "–"],
    }


def test_a_share_of_nox_takes_no_unit_across_the_workbook_s_own_arithmetic(tmp_path):
    cells = {"A1": "=EMIS_FLARE_NOX(1000)", "B1": "=EMIS_NO2(A1*3.6,0.6)"}
    assert totals_of(tmp_path, cells)["nitrogen dioxide"] == ["not summed", "not summed"]


def test_a_pollutant_left_to_its_default_is_counted(tmp_path):
    cells = {"A1": "=EMIS_ODORANT_ANNUAL(1000000)"}  # at 0.016 g/m³
    assert totals_of(tmp_path, cells) == {"ethanethiol": ["–", "0.016"]}


FIRST = {"A1": "=EMIS_FLARE_CO(100)", "B1": "=EMIS_ANNUAL(A1,1000)"}


@pytest.mark.parametrize(
    ("second", "expected", "status"),
    [
        ({"B2": "=EMIS_ANNUAL(2,1000)"}, ["2", "7.2"], 0),  # equal to A1 only by chance
        ({"A2": "=EMIS_FLARE_CO(50)", "B2": "=EMIS_ANNUAL(3*A2,1000)"}, ["3", "not summed"], 0),
        ({"A2": "=EMIS_FLARE_CO(-1)", "B2": "=EMIS_ANNUAL(A2,1000)"}, ["#NUM!", "#NUM!"], 1),
        ({"A2": "=EMIS_FLARE_CO(50)", "B2": "=EMIS_ANNUAL(A2,C2)"}, ["3", "#VALUE!"], 1),
        ({"A2": '=EMIS_DIESEL("CQ",200,"Б")'}, ["#N/A", "7.2"], 1),
        ({"A2": "=EMIS_FLARE_CO(UNHEARD(1))"}, ["not summed", "not summed"], 1),
    ],
)
def test_a_total_holds_all_of_its_sources_and_no_others(tmp_path, second, expected, status):
    assert totals_of(tmp_path, FIRST | second, status=status) == {CO: expected}


def test_an_emission_that_equals_its_neighbour_s_argument_is_not_lost(tmp_path):
    cells = FIRST | {"A2": "=EMIS_FLARE_CO(500)+EMIS_FLARE_NOX(10)"}
    assert totals_of(tmp_path, cells) == {CO: ["not summed", "7.2"], NOX: ["not summed", "–"]}


def test_a_value_read_from_a_table_names_it(tmp_path):
    cells = {"A1": '=EMIS_TABLE("tkp/compressibility","z",5,283)'}
    text = text_of(reported(saved.simple(tmp_path, cells)).element)
    assert f"Sheet!A1: {saved.Z5}" in text and "table А.1" in text


def test_a_flag_read_from_a_table_is_a_word(tmp_path):
    call = '=EMIS_TABLE("sto-540/flare-factors","sooting","CO",{})'
    cells = {"A1": call.format("TRUE"), "A2": call.format("FALSE")}
    text = text_of(reported(saved.simple(tmp_path, cells)).element)
    assert "Sheet!A1: yes, " in text and "Sheet!A2: no, " in text


def test_an_inventory_with_an_inserted_column_is_refused(tmp_path):
    path = saved.simple(tmp_path, FIRST, {"EMIS_INVENTORY": "Sheet!$A$5:$G$6"})
    done = run("report", path, "-o", tmp_path / "report.docx")
    assert done.exit_code == 2 and "EMIS_INVENTORY" in done.stderr


def test_the_input_is_never_the_output(tmp_path):
    path = saved.simple(tmp_path, FIRST, file="misnamed.docx")
    before = path.read_bytes()
    assert run("report", path, "-o", path).exit_code == 2 and path.read_bytes() == before


def test_an_empty_template_and_a_portable_one(tmp_path):
    run("new", "flare", tmp_path / "empty.xlsx", "--empty")
    assert "no routine emissions" in text_of(reported(tmp_path / "empty.xlsx").element)
    run("portable", saved.simple(tmp_path, FIRST), "-o", tmp_path / "plain.xlsx")
    done = run("report", tmp_path / "plain.xlsx", "-o", tmp_path / "plain.docx")
    assert done.exit_code == 2 and "portable edition" in done.stderr
