"""What every kind of template must do. `-k KIND` runs one."""

import re
from pathlib import Path

import pytest

from xlemissions.core.errors import CellError
from xlemissions.core.kinds import Quantity
from xlemissions.core.text import LANGUAGES
from xlemissions.files.archive import unpack
from xlemissions.sheets.build import build
from xlemissions.site.facilities import facility, kinds
from xlemissions.site.plan import plan_of

from .editing import Editing, sample

TEMPLATES = Path(__file__).parents[2] / "templates"

pytestmark = pytest.mark.parametrize("kind", kinds())
in_each_language = pytest.mark.parametrize("lang", LANGUAGES)


@in_each_language
def test_the_sample_site_computes(kind, lang):
    result = sample(kind, lang)
    for source, rows in facility(kind).sheets.items():
        assert rows, f"{source.key} has no sample row"
        for index in range(len(rows)):
            assert result.value(source, index, "_failed") == 0, result.status(source, index)
            assert result.value(source, index, "_found"), f"{source.key} {index} emits nothing"
    assert [(str(each.address), each.code) for each in result.recalculation.failures] == []
    assert not result.recalculation.kept
    assert result.alarm == ""
    assert result.totals
    assert all(re.fullmatch(r"\d{4}", code) for code in result.totals)
    assert len(result.recalculation.calls) <= 520


def test_both_languages_give_the_same_totals(kind):
    assert sample(kind, "ru").totals == sample(kind, "en").totals
    assert sample(kind, "ru").accidents == sample(kind, "en").accidents


@in_each_language
def test_an_empty_template_has_no_error_and_makes_no_call(kind, lang):
    result = sample(kind, lang, empty=True)
    assert result.recalculation.ok
    assert (result.alarm, result.totals, result.recalculation.calls) == ("", {}, [])


@in_each_language
def test_the_committed_file_is_not_stale(kind, lang):
    # The parts are compared and not the archive, whose bytes depend on the version of zlib.
    committed = unpack((TEMPLATES / lang / f"{kind}.xlsx").read_bytes())
    fresh = unpack(build(kind, lang))
    stale = [name for name in committed | fresh if committed.get(name) != fresh.get(name)]
    assert not stale, f"run: python -m xlemissions.sheets {kind}"


@in_each_language
def test_formulas_stay_within_the_limits_of_excel(kind, lang):
    for sheet in sample(kind, lang).editing.workbook:
        cells = (cell for row in sheet.iter_rows(max_row=60) for cell in row)
        for cell in (cell for cell in cells if cell.data_type == "f"):
            where = f"{sheet.title}!{cell.coordinate}"
            texts = re.findall(r'"((?:[^"]|"")*)"', cell.value)
            assert len(cell.value) <= 8192, where
            assert max(map(len, texts), default=0) <= 255, where
            depth = 0
            for bracket in re.findall(r"[()]", re.sub(r'"[^"]*"', "", cell.value)):
                depth += 1 if bracket == "(" else -1
                assert depth <= 64, where


def test_a_bad_input_on_any_sheet_is_named_and_fails_the_totals(kind):
    book = Editing(kind)
    spoilt = {}
    for source, rows in book.facility.sheets.items():
        numbers = (each for each in plan_of(source).inputs if isinstance(each.kind, Quantity))
        spoilt[source] = next(each for each in numbers if each.key.removesuffix("_own") in rows[0])
        book.cell(source, 0, spoilt[source].key).value = -1e12
    result = book.recalculate()
    for source, column in spoilt.items():
        assert column.kind.en in result.status(source, 0)
    figures = [
        each for pair in (*result.totals.values(), *result.accidents.values()) for each in pair
    ]
    assert figures
    assert all(isinstance(each, CellError) for each in figures)
    assert result.alarm.startswith("No totals")
