"""The export says that a workbook needs no add-in only when no cell calls one."""

import pytest

from udf_tests.files import saved
from udf_tests.files.command import run


def _export(tmp_path, cells, names=None):
    return run("portable", saved.simple(tmp_path, cells, names), "-o", tmp_path / "out.xlsx")


@pytest.mark.parametrize("ours", ["=Z_FACTOR(5,283)", 1])
def test_cells_that_call_another_add_in_are_listed(tmp_path, ours):
    cells = {
        "A1": ours,
        "B1": "=_xll.STEAM_H(1,2)",
        "B2": "=IFERROR('C:\\tools.xlam'!Z_FACTOR(5,283),0)",
        "B3": "=Dew+1",
    }
    result = _export(tmp_path, cells, {"Dew": "DewPoint(5)"})
    assert result.exit_code == 1
    assert "Sheet!B1: calls STEAM_H, from another add-in" in result.output
    assert "Sheet!B2: calls 'C:\\tools.xlam'!Z_FACTOR," in result.output
    assert "Sheet!B3: calls DEWPOINT," in result.output
    assert "needs no add-in" not in result.output


def test_builtins_that_the_engine_declines_need_no_add_in(tmp_path):
    cells = {"A1": "=Z_FACTOR(5,283)", "B1": "=PMT(0,1,-5)", "B2": "=_xlfn.NORM.S.DIST(0,TRUE)"}
    assert "needs no add-in" in _export(tmp_path, cells).output
