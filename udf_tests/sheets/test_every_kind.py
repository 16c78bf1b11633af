"""What the workbook of every preset must do. `-k KIND` runs one."""

import re
from pathlib import Path

import pytest
from pytest import approx

from udf_tests.site.editing import sample
from xlemissions.core.errors import CellError
from xlemissions.core.text import LANGUAGES
from xlemissions.files.template_totals import read_inventory, setting
from xlemissions.files.workbook import Workbook
from xlemissions.sheets.build import lay_out
from xlemissions.sheets.comparison import compare_rows
from xlemissions.sheets.reading import read
from xlemissions.sheets.saving import to_bytes
from xlemissions.site.facilities import facility, kinds
from xlemissions.site.inventory import Inventory

from .editing import parts_without_results

TEMPLATES = Path(__file__).parents[2] / "templates"


def figures(totals):
    return {each.code: approx((each.g_s, each.t_yr), rel=1e-9, abs=0) for each in totals}


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("kind", kinds())
def test_the_committed_file_is_fresh_and_shows_its_sample_site(kind, lang):
    file = TEMPLATES / lang / f"{kind}.xlsx"
    book, expected = Workbook.open(file), sample(kind, lang)
    shown = read_inventory(book, book.value)
    assert expected.totals == figures(shown.totals) != {}
    assert expected.accidents == figures(shown.accidents)
    assert all(re.fullmatch(r"\d{4}", code) for code in expected.totals)
    assert not [at for at, cell in book.formulas().items() if type(cell.value) is CellError]
    assert [setting(book, name, book.value) for name in ("EMIS_ALARM", "EMIS_DOUBT")] == ["", ""]

    site = facility(kind).site(lang)
    draft = lay_out(site, lang).book
    site.sources.setdefault("given", [])
    reading = read(book, book.value)
    assert reading.site == site and compare_rows(reading, Inventory(site), book.value) == []

    committed = parts_without_results(file.read_bytes())
    parts = parts_without_results(to_bytes(draft.workbook, draft.fills))
    stale = [name for name in committed | parts if committed.get(name) != parts.get(name)]
    assert not stale, f"run: python -m xlemissions.sheets {kind}"
