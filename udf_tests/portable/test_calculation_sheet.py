"""What an inspector finds on the added sheets, and the flare template cell for cell."""

import pytest
from pytest import approx

from udf_tests.files import saved
from udf_tests.office import need_office
from udf_tests.portable.books import computed, edited, in_office
from xlemissions.core.errors import CellError
from xlemissions.core.formula import FORMULAS
from xlemissions.files.portable import export
from xlemissions.files.portable.problems import is_too_long
from xlemissions.files.recalc import Recalculation
from xlemissions.files.workbook import Workbook
from xlemissions.sheets.build import finish, lay_out
from xlemissions.site.facilities import facility


def portable(tmp_path, cells, lang="en"):
    return Workbook.from_bytes(export(Workbook.open(saved.simple(tmp_path, cells)), lang).content)


def rows_in_view(book, tab):
    sheet = book.sheets[tab]
    rows = (
        [sheet.value(r, c) or "" for c in range(1, 8)]
        for r in sheet.rows
        if r not in sheet.hidden_rows
    )
    return [row for row in rows if any(row)]


@pytest.mark.parametrize(
    ("lang", "tab", "unit", "source"),
    [
        ("en", "Calculation", "t/yr", "formula ("),
        ("ru", "Расчет", "т/год", "формула ("),
    ],
)
def test_a_call_has_a_heading_its_inputs_and_its_steps(tmp_path, lang, tab, unit, source):
    book = portable(tmp_path, {"A1": 2, "B1": "=EMIS_ANNUAL(A1,1000)"}, lang)
    heading, rate, hours, step = rows_in_view(book, tab)[-4:]
    assert heading[1:5] == ["G", "Sheet!B1\nEMIS_ANNUAL", approx(7.2), unit]
    assert (rate[1], rate[3], rate[5], hours[3]) == ("M", 2, "Sheet!A1", 1000)
    assert step[1:5] == [
        "G",
        "0.0036 · τ · M".replace(".", "," if lang == "ru" else "."),
        approx(7.2),
        unit,
    ]
    assert source + FORMULAS["EMIS_ANNUAL"].sources[0].number in step[5]
    assert book.tabs == ["Sheet", tab]


def test_the_source_and_the_status_follow_the_method(tmp_path):
    book = portable(tmp_path, {"A1": "sto-540", "B1": "=EMIS_FLARE_CO(4315,,A1)"})
    changed = computed(edited(book, {"A1": "Р 51"}))
    for each, used, idle in ((book, "2-1.19-540", "Р 51"), (changed, "Р 51", "2-1.19-540")):
        sheet = each.sheets["Calculation"]
        sources = " ".join(str(sheet.value(r, 6)) for r in sheet.rows if not sheet.value(r, 7))
        assert used in sources and idle not in sources


def test_an_empty_row_is_out_of_sight_and_holds_no_error(tmp_path):
    book = portable(tmp_path, {"B1": '=IF(A1="","",VENT_VOLUME(10,A1,283,0.1,283))'})
    assert len(rows_in_view(book, "Calculation")) == 3
    assert Recalculation(book).ok


def test_calls_share_the_steps_of_one_composition(tmp_path):
    cells = {"A1": "CH4", "B1": 90, "A2": "C2H6", "B2": 10}
    cells |= {f"D{n}": f"=GAS_SOUND_SPEED(A1:B2,{280 + n})" for n in range(1, 6)}
    rows = rows_in_view(portable(tmp_path, cells), "Calculation")
    indices = [row[2] for row in rows if row[0] == "Adiabatic index"]
    assert [text.startswith("see row") for text in indices] == [False, True, True, True, True]


def test_only_the_tables_in_use_are_copied_and_a_correction_shows(tmp_path):
    book = portable(
        tmp_path, {"A1": 500, "B1": '=EMIS_TABLE("sto-11/flare-service-gas","pilot_m3_h",A1)'}
    )
    rows = rows_in_view(book, "Tables")
    assert sum("СТО Газпром 11-2005" in str(row[0]) for row in rows) == 1
    assert [500, 4.4, "44", "[1]", "", "", ""] in rows
    assert rows_in_view(book, "Notes")[-1][1].startswith("Corrected")


def test_no_step_makes_a_number_of_a_bad_input(tmp_path):
    cells = {"A1": "five", "B1": "=Z_FACTOR(A1,283)", "A2": "CH4", "B2": 90}
    rows = rows_in_view(portable(tmp_path, cells | {"C2": "=GAS_DENSITY(A2:B2)"}), "Calculation")
    assert {row[3] for row in rows if row[1] in ("Z", "ρ", "ρг")} == {"—"}


def test_a_long_composition_stays_within_excels_limits(tmp_path):
    cells = {"A1": "CH4", "B1": 90, "A200": "C2H6", "B200": 10}
    book = portable(tmp_path, cells | {"C1": "=GAS_HEATING_VALUE_0C_APPROX(A1:B200)"})
    assert book.sheets["Sheet"].value(1, 3) == approx(85.5 * 90 + 152 * 10)
    assert not any(is_too_long(cell.formula) for cell in book.formulas().values())


def test_the_flare_template_matches_the_add_in_edition_cell_for_cell(tmp_path):
    need_office()
    original = Workbook.from_bytes(finish(lay_out(facility("flare").site("ru"), "ru", rows=1)))
    result = export(original)
    assert result.problems == []
    book = Workbook.from_bytes(result.content)
    (office,) = in_office([edited(book, {})], tmp_path)
    assert any(
        "FLARE_TEMPERATURE" in cell.formula and cell.value for cell in original.formulas().values()
    )
    for at, cell in original.formulas().items():
        expected = approx(cell.value, rel=1e-9) if type(cell.value) is float else cell.value
        assert book.value(at) == expected, at
        assert office.value(at) == expected or (cell.value, office.value(at)) == ("", None), at
    for tab in book.tabs[len(original.tabs) :]:
        assert not any(isinstance(c.value, CellError) for c in office.sheets[tab].cells.values())
