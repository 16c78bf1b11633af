"""A doubt about an input is told from a routine note of the method, wherever warnings show."""

import pytest

import xlemissions as xe
from udf_tests.portable.books import computed, saved, value, workbook
from xlemissions import functions
from xlemissions.core.notes import levels_of
from xlemissions.files.portable.export import export
from xlemissions.files.recalc import Recalculation
from xlemissions.files.workbook import Workbook
from xlemissions.papers import findings

# Formula (37) is an unconfirmed reading, and from 50 MW it needs the burner tiers.
NOTED, DOUBTED = "BOILER_WALL_LOAD(8,4,3)", "BOILER_WALL_LOAD(60,4,3)"


@pytest.fixture(scope="module")
def book():
    cells = {"A1": f"={NOTED}", "A2": f"={DOUBTED}", "D1": 8, "D2": 60}
    for row in (1, 2):
        cells[f"B{row}"] = f'=EMIS_CHECK("BOILER_WALL_LOAD",D{row},4,3)'
        cells[f"C{row}"] = f'=EMIS_CHECK_RU("BOILER_WALL_LOAD",D{row},4,3)'
    return Workbook.from_bytes(saved(workbook(cells)))


def test_a_check_starts_with_the_prefix_only_if_it_has_no_doubt():
    noted, doubted = (functions.call("EMIS_CHECK", ["BOILER_WALL_LOAD", x, 4, 3]) for x in (8, 60))
    assert noted.startswith("Note: Unconfirmed reading")
    assert doubted.startswith("From 50 MW") and doubted.endswith(noted)
    assert functions.call("EMIS_CHECK_RU", ["TANK_KP", "РВС", 150, "А"]).startswith("Примечание: ")


def test_the_portable_check_says_the_same(book):
    ours, portable = Recalculation(book), computed(export(book).content)
    for cell in ("Data!B1", "Data!B2", "Data!C1", "Data!C2"):
        assert value(portable, cell) == ours[cell]


def test_recalc_lists_the_doubts_before_the_notes(book):
    lines = [line.en for line in findings.warnings(Recalculation(book))]
    assert lines[0::2] == ["Warnings:", "Routine notes of the methods:"]
    assert "From 50 MW" in lines[1] and "Unconfirmed" in lines[3]


def test_a_function_tells_at_which_levels_it_may_warn():
    assert levels_of(xe.boiler_wall_load) == {"doubt", "note"}
    assert levels_of(xe.emis_annual) == set()
    assert levels_of(xe.tank_kp) == {"note"}
