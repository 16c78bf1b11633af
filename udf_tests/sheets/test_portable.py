"""The portable edition of every kind, computed by LibreOffice with no extension."""

import re
import zipfile

import pytest
from pytest import approx

from udf_tests.office import convert, need_office
from xlemissions.core.errors import CellError
from xlemissions.files.archive import unpack
from xlemissions.files.inventory import read_inventory
from xlemissions.files.workbook import Workbook
from xlemissions.sheets.build import build
from xlemissions.site.facilities import kinds

from .editing import sample


def without_results(content, path):
    """Save a workbook with no results in it, so that whoever opens it must compute them."""
    with zipfile.ZipFile(path, "w") as package:
        for name, part in unpack(content).items():
            package.writestr(name, re.sub(rb"</f><v\b[^>]*?(/>|>[^<]*</v>)", b"</f>", part))
    return path


def figures(totals):
    return {each.code: approx((each.g_s, each.t_yr), rel=1e-9, abs=0) for each in totals}


@pytest.fixture(scope="module")
def converted(request, tmp_path_factory):
    """One run of LibreOffice, for the kinds whose tests are selected."""
    need_office()
    folder = tmp_path_factory.mktemp("portable")
    tests = (each for each in request.session.items if each.path == request.path)
    chosen = [each.callspec.params["kind"] for each in tests]
    bare = [
        without_results(build(kind, "ru", portable=True), folder / f"{kind}.xlsx")
        for kind in chosen
    ]
    unopened = Workbook.open(bare[0])
    assert not any(unopened.value(at) for at in unopened.formulas())
    return dict(zip(chosen, convert(bare, "xlsx", folder / "out", timeout=1800), strict=True))


@pytest.mark.parametrize("kind", kinds())
def test_libreoffice_gives_the_same_totals(kind, converted):
    book = Workbook.open(converted[kind])
    found, expected = read_inventory(book, book.value), sample(kind, "ru")
    assert expected.totals == figures(found.totals)
    assert expected.accidents == figures(found.accidents)
    for name in expected.editing.workbook.sheetnames:
        cells = book.sheets[name].cells
        assert not [at for at, cell in cells.items() if isinstance(cell.value, CellError)], name
