"""The inventory, the totals, the screening and the guards, on a small facility."""

import pytest
from pytest import approx

import xlemissions as x
from xlemissions import functions
from xlemissions.core.errors import CellError
from xlemissions.files.workbook import Workbook
from xlemissions.methods.emissions import emis_no2
from xlemissions.sheets.build import finish
from xlemissions.sheets.layout.source import FIRST
from xlemissions.sheets.layout.template import Template
from xlemissions.site import Calc, Emits, Input, Source, c, call, row
from xlemissions.site.plan import plan_of
from xlemissions.site.values import AIR_TEMPERATURE, STRATIFICATION

from .editing import Editing
from .toy import BURSTS, MEASURED, NOTE, SPLIT, STACK, TOY


@pytest.fixture(scope="module")
def toy():
    return Editing(TOY).recalculate()


def all_fail(totals):
    return totals and all(isinstance(each, CellError) for pair in totals.values() for each in pair)


def test_the_inventory_has_a_line_per_source_and_pollutant(toy):
    assert toy.recalculation.ok
    assert toy.lines("routine", "number", "name", "code", "rate", "counted", "stack_height") == [
        ("0001", "A", "0337", 6, 6, 10),
        ("0001", "B", "0337", 4, 0, 10),
        ("0001", "C", "0337", 5, 5, 10),
        ("0002", "D", "0415", 7, 7, ""),
        ("0003", "E", "0328", 1, 1, 10),
        ("6001", "=1+1", "0415", 6, 0, ""),
        ("6001", "=1+1", "0416", 4, 4, ""),
    ]


def test_a_group_takes_its_largest_rate_and_adds_its_annual_totals(toy):
    assert list(toy.totals) == ["0328", "0337", "0415", "0416"]
    assert toy.totals["0337"] == approx((6 + 5, 21.6 + 7.2 + 1.8))
    assert toy.totals["0415"] == approx((7, 25.2 + 21.6))


def test_accidents_are_kept_apart(toy):
    assert "0410" not in toy.totals
    assert toy.accidents == {"0410": approx((89.03, 89.03 * 0.0036))}


def test_the_country_selects_the_codes_and_merges_before_a_group_is_compared():
    book = Editing(TOY, "ru")
    book.country("Беларусь")
    result = book.recalculate()
    assert set(result.totals) == {"0328", "0337", "0401"}
    assert result.totals["0401"] == approx((10, 25.2 + 36))
    lines = result.lines("routine", "number", "code", "rate", "annual")
    assert [line for line in lines if line[0] == "6001"] == [("6001", "0401", 10, approx(36))]


def test_equal_rates_of_a_group_count_once():
    book = Editing(TOY)
    book.change(MEASURED, 1, rate=5)
    book.add(MEASURED, row("8", "A", "А", pollutant="CO", rate=1, hours=1, group="gh"))
    result = book.recalculate()
    assert result.totals["0337"][0] == 6 + 5 + 1
    assert result.lines("routine", "name", "counted")[1:3] == [("B", 5), ("C", 0)]
    assert result.lines("stack", "number", "rate")[0] == ("0001", 11)


def test_the_hazard_index_is_that_of_the_function(toy):
    found = {code: rest for code, *rest in toy.lines("routine_total", "code", "hazard", "needed")}
    assert found["0337"] == [approx(x.hazard_index([6, 5], [10, 10], 5, 160)), "yes"]
    assert found["0328"] == [approx(x.hazard_index([1], [10], 0.15, 160, 3)), "yes"]
    assert found["0415"] == [approx(x.hazard_index([7], [2], 200, 160)), "yes"]


def test_each_stack_is_screened_as_the_functions_would(toy):
    keys = ("number", "code", "rate", "share", "xm", "allowable", "remark")
    found = {line[:2]: line[2:] for line in toy.lines("stack", *keys)}
    stack = (10, 0.5, 8, 120, 24)
    # 4 g/s of C6-C10 against 50 mg/m³ come nearer to the limit than 6 g/s of C1-C5 against 200.
    assert list(found) == [("0001", "0337"), ("0002", "0415"), ("0003", "0328"), ("6001", "0416")]
    for place, rate, limit, f in ((("0001", "0337"), 11, 5, 1), (("0003", "0328"), 1, 0.15, 3)):
        share = x.disp_cm(rate, *stack, 160, f) / limit
        expected = (rate, share, x.disp_xm(*stack, f), x.disp_pdv(limit, *stack, 160, f))
        assert found[place][:4] == approx(expected)
    assert found["0003", "0328"][4] == "above the limit"
    assert found["0002", "0415"][4] == "stack data incomplete"


def test_the_rows_of_a_stack_add_up_before_its_pollutant_is_chosen():
    book = Editing(TOY, empty=True)
    book.site(AIR_TEMPERATURE, 24)
    book.site(STRATIFICATION, 160)
    tall = STACK | {"stack_height": 40}
    for number, pollutant, rate, stack in (
        ("1", "CO", 3, tall),
        ("1", "C6-C10", 32, STACK),
        ("1", "CO", 3, STACK),
        ("01", "CO", 1, STACK),
    ):
        book.add(MEASURED, row(number, "A", "А", pollutant=pollutant, rate=rate, hours=1, **stack))
    first, other = book.recalculate().lines("stack", "number", "code", "rate", "cm", "xm")
    low, high = ((*each.values(), 24) for each in (STACK, tall))
    cm = x.disp_cm(3, *low, 160) + x.disp_cm(3, *high, 160)
    assert x.disp_cm(3, *low, 160) / 5 < x.disp_cm(32, *low, 160) / 50 < cm / 5
    assert first == ("1", "0337", 6, approx(cm), approx(x.disp_xm(*low)))
    assert other[:3] == ("01", "0337", 1)


def test_the_screening_tells_of_a_second_pollutant_above_its_limit():
    book = Editing(TOY)
    at_limit = 5 / x.disp_cm(1, *STACK.values(), 24, 160)
    for number, share in (("0003", 1.01), ("0004", 0.99)):
        more = {"hours": 1, **STACK}
        book.add(MEASURED, row(number, "A", "А", pollutant="soot", rate=5, **more))
        book.add(MEASURED, row(number, "A", "А", pollutant="CO", rate=share * at_limit, **more))
    remarks = dict(book.recalculate().lines("stack", "number", "remark"))
    assert remarks["0003"] == "several pollutants above the limit"
    assert remarks["0004"] == "above the limit"


def test_every_spare_row_counts_and_the_screening_waits_for_its_data():
    book = Editing(TOY, empty=True)
    for n in range(SPLIT.spare + 1):
        book.add(SPLIT, row(str(n), "A", "А", rate=1, hours=1000))
    result = book.recalculate()
    assert result.recalculation.ok
    assert result.totals["0415"] == approx((0.6 * 6, 0.6 * 6 * 3.6))
    assert result.recalculation[STRATIFICATION.name] is None
    assert set(result.lines("stack", "remark")) == {("see the start sheet",)}


def test_the_status_says_what_is_wrong():
    book = Editing(TOY)
    book.change(MEASURED, 0, rate=None)
    book.change(MEASURED, 1, rate="4,5")
    book.cell(MEASURED, 2, "pollutant").value = "smoke"
    book.cell(MEASURED, 3, "pollutant_t_yr").value = None
    book.cell(MEASURED, 4, "count").value = "=1/0"
    book.add(MEASURED, {"stack_height": 5})
    book.add(MEASURED, row("7", "A", "А", pollutant="CO", rate=0, hours=1))
    book.change(BURSTS, 0, p_mpa="900 bar")
    result = book.recalculate()
    assert [result.status(MEASURED, n) for n in range(8)] == [
        "Fill in: Emission rate",
        "Emission rate: expected a number, 0 g/s or more",
        "Choose from the list: Pollutant",
        "A formula of this row is erased: copy a whole row over it",
        "An input holds an error",
        "Fill in: Source No.",
        "This row emits nothing",
        "",
    ]
    assert functions.call("EMIS_CHECK", ["Z_FACTOR", "900 bar", 283.0]) in result.status(BURSTS, 0)
    assert all_fail(result.totals)
    assert all_fail(result.accidents)
    assert "Measured" in result.alarm


def test_a_failed_accident_leaves_the_routine_totals(toy):
    book = Editing(TOY)
    book.change(BURSTS, 0, t_k=15)
    result = book.recalculate()
    assert all_fail(result.accidents)
    assert result.totals == toy.totals


@pytest.mark.parametrize("where", ["with no formulas", "under the table"])
def test_a_row_that_no_formula_reads_fails_even_an_empty_book(where):
    book = Editing(TOY, empty=True)
    sheet = book.template.sheets[SPLIT]
    place = FIRST + 2 if where == "with no formulas" else sheet.end + 3
    for column in sheet.place.values():
        sheet.cells.cell(place, column).value = None
    sheet.cells.cell(place, sheet.place["rate"], 5)
    result = book.recalculate()
    assert all_fail(result.totals)
    assert "outside the rows with formulas" in result.alarm


def test_a_row_pasted_where_there_were_no_formulas_counts(toy):
    book = Editing(TOY)
    for key in book.template.sheets[MEASURED].place:
        book.cell(MEASURED, 6, key).value = book.cell(MEASURED, 7, key).value = None
    book.copy_row(MEASURED, 4, 7)
    result = book.recalculate()
    assert result.totals == toy.totals | {"0328": approx((2, 7.2))}
    assert result.lines("routine", "name").count(("E",)) == 2


def test_a_row_pasted_as_values_fails_the_totals(toy):
    book = Editing(TOY)
    for key in book.template.sheets[MEASURED].place:
        book.cell(MEASURED, 5, key).value = toy.value(MEASURED, 0, key)
    result = book.recalculate()
    assert all_fail(result.totals)
    assert "pasted as values" in result.alarm


def test_a_result_typed_over_in_the_portable_edition_fails_its_row():
    book = Editing(TOY, portable=True)
    book.cell(MEASURED, 1, "pollutant_g_s").value = 6
    result = book.recalculate()
    assert result.status(MEASURED, 0) == "OK"
    assert "formula of this row is erased" in result.status(MEASURED, 1)
    assert all_fail(result.totals)


def test_the_calculation_sheet_names_each_source():
    book = Workbook.from_bytes(finish(Template(TOY, "en", portable=True)))
    titles = [str(cell.value) for cell in book.sheets["Calculation"].cells.values()]
    for source in ("0001 A", "0003 E", "6001 =1+1", "9001 F"):
        assert any(title.endswith(source) for title in titles), source


def test_an_unknown_country_fails_the_totals():
    book = Editing(TOY)
    book.country(None)
    result = book.recalculate()
    assert all_fail(result.totals)
    assert "country" in result.alarm


@pytest.mark.parametrize("sheet", ["Inventory", "Screening"])
def test_a_listing_that_is_too_short_fails_the_totals(sheet):
    book = Editing(TOY)
    book.workbook[sheet].delete_rows(9, 1000)
    result = book.recalculate()
    assert all_fail(result.totals)
    assert f"“{sheet}” is short of lines" in result.alarm


@pytest.mark.parametrize(
    ("columns", "complaint"),
    [
        ([Emits("CO", call(emis_no2, nox=1), 1)], "lacks k"),
        ([Emits("CO", c.typo, 1)], "no column typo"),
        ([Input("odd"), Emits("CO", 1, 1)], "give it a kind"),
        ([Calc("odd", 2), Emits("CO", 1, 1)], "a kind"),
        ([Emits("CO2", 1, 1)], "list of codes"),
    ],
)
def test_a_faulty_declaration_is_refused(columns, complaint):
    with pytest.raises(ValueError, match=complaint):
        plan_of(Source("faulty", NOTE, NOTE, *columns))
