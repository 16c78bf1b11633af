"""The promises of earlier releases. The files beside this one were written by those releases."""

from pathlib import Path

import pytest
from pytest import approx

from xlemissions import read_site, recalculate
from xlemissions.functions import FUNCTIONS

from .interface import promises

HERE = Path(__file__).parent


def test_no_function_table_command_or_flag_has_changed():
    now = {words[0]: words for words in map(str.split, promises())}
    for line in (HERE / "interface.txt").read_text("utf-8").splitlines():
        then = line.split()
        assert now.get(then[0], [])[: len(then)] == then
        if function := FUNCTIONS.get(then[0].partition(":")[0]):
            assert not any(each.required for each in function.arguments[len(then) - 1 :]), line


@pytest.mark.parametrize("path", sorted(HERE.glob("*.xlsx")), ids=lambda path: path.stem)
def test_a_released_template_recalculates_to_the_numbers_it_was_saved_with(path):
    result = recalculate(path)
    assert result.ok and not result.kept and result.totals and result.calls
    saved = {at: c.value for at, c in result.book.formulas().items() if type(c.value) is float}
    assert {at: result.value(at) for at in saved} == approx(saved, rel=1e-12, abs=0)


def test_the_released_workbook_of_format_2_and_its_json_hold_one_site():
    site = read_site(HERE / "format-2-station-ru.xlsx")
    assert site == read_site(HERE / "format-2-station-ru.json")
    assert (site.year, len(site.gases), sum(map(len, site.sources.values()))) == (2026, 2, 47)
