"""Reading .ods and .xls through real LibreOffice."""

import pytest

from xlemissions import recalculate
from xlemissions.files import office

from ..files import saved
from ..files.command import run
from ..office import convert

CELLS = {
    "A1": 5,
    "B1": "=Z_FACTOR(A1,283)",
    "B2": "=ORG.XLEMISSIONS.FUNCTIONS.ZFACTOR(A1,283)*2",
    "B3": '=IF(A1=5,"","other")',
}


@pytest.fixture(scope="module", params=["ods", "xls"])
def file(request, machine):
    """It is saved by a Calc that has the extension, and read by one that has not."""
    source = saved.simple(machine.folder, CELLS, {}, "ГРС 1.xlsx")
    return convert([source], request.param, machine.folder / request.param, machine.profile)[0]


def test_it_is_recalculated_and_left_as_it_is(file):
    before, beside = file.read_bytes(), set(file.parent.iterdir())
    result = recalculate(file)
    assert (result["B1"], result["B2"]) == pytest.approx((0.8903, 1.7806))
    assert len(result.calls) == 2 and not result.differences
    assert (file.read_bytes(), set(file.parent.iterdir())) == (before, beside)


@pytest.mark.parametrize("command", ["recalc", "relink", "portable"])
def test_a_command_that_writes_a_copy_of_it_gives_advice(file, tmp_path, command):
    done = run(command, file, "-o", tmp_path / "out.xlsx")
    assert done.exit_code == 2 and "use Save As" in done.stderr


def test_without_libreoffice_there_is_advice(file, monkeypatch):
    monkeypatch.setattr(office, "office_program", lambda name: None)
    done = run("recalc", file)
    assert done.exit_code == 2 and "use Save As" in done.stderr
