"""What the workbook of every preset must do. `-k KIND` runs one."""

import re
from pathlib import Path

import pytest
from pytest import approx

from udf_tests.site.editing import sample
from xlemissions.core.errors import CellError
from xlemissions.core.text import LANGUAGES
from xlemissions.files.archive import unpack
from xlemissions.files.inventory import read_inventory, setting
from xlemissions.files.workbook import Workbook
from xlemissions.sheets.build import build
from xlemissions.sheets.reading import read
from xlemissions.site.facilities import facility, kinds

TEMPLATES = Path(__file__).parents[2] / "templates"


def figures(totals):
    return {each.code: approx((each.g_s, each.t_yr), rel=1e-9, abs=0) for each in totals}


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("kind", kinds())
def test_the_committed_file_is_fresh_and_shows_its_sample_site(kind, lang):
    fresh = build(kind, lang)
    book, expected = Workbook.from_bytes(fresh), sample(kind, lang)
    shown = read_inventory(book, book.value)
    assert expected.totals == figures(shown.totals) != {}
    assert expected.accidents == figures(shown.accidents)
    assert all(re.fullmatch(r"\d{4}", code) for code in expected.totals)
    assert not [at for at, cell in book.formulas().items() if type(cell.value) is CellError]
    assert [setting(book, name, book.value) for name in ("EMIS_ALARM", "EMIS_DOUBT")] == ["", ""]

    site = facility(kind).site(lang)
    site.sources.setdefault("given", [])
    assert read(book, book.value).site == site

    # The parts are compared and not the archive, whose bytes depend on the version of zlib.
    committed, parts = unpack((TEMPLATES / lang / f"{kind}.xlsx").read_bytes()), unpack(fresh)
    stale = [name for name in committed | parts if committed.get(name) != parts.get(name)]
    assert not stale, f"run: python -m xlemissions.sheets {kind}"
