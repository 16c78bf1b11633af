"""A fresh value that differs from the saved one is reported, unless something explains it."""

from pathlib import Path

from xlemissions import recalculate

from . import saved
from .command import python, run

AGREEMENT = Path(__file__).parents[2] / "benchmarks" / "agreement.py"


def test_a_plain_formula_that_differs_is_named_before_those_that_follow(tmp_path):
    cells = {"A1": "=B1+1", "B1": "=C1*2", "C1": 2.25, "D1": "=C1/3", "E1": '=C1&"x"'}
    path = saved.with_results(saved.simple(tmp_path, cells), A1=7.0, B1=6.0, D1=0.75 + 1e-14)
    found = [(each.address.a1, each.saved, each.fresh) for each in recalculate(path).differences]
    assert found == [("B1", 6, 4.5), ("A1", 7, 5.5)]
    english, russian = run("recalc", path), run("recalc", path, "--lang", "ru")
    assert english.exit_code == 0
    assert "Sheet!B1: saved 6, now 4.5" in english.output
    assert "Sheet!B1: сохранено 6, теперь 4,5" in russian.output


def test_our_functions_and_volatile_ones_explain_a_difference(tmp_path):
    cells = {
        "A1": "=Z_FACTOR(5,283)",
        "A2": "=A1*2",
        "A3": "=SUM(A2,5)",
        "A4": "=TODAY()",
        "A5": "=A4+1",
        "A6": "=Annual+1",
        "A7": "=IF(TRUE,2,Z_FACTOR(5,283))",
    }
    path = saved.simple(tmp_path, cells, {"Annual": "EMIS_ANNUAL(1,1000)"})
    assert recalculate(saved.with_results(path, **dict.fromkeys(cells, 1.0))).differences == []


def test_the_zeros_that_a_library_saves_are_no_results(tmp_path):
    path = saved.with_results(saved.simple(tmp_path, {"A1": "=1+1", "A2": "=A1"}), A1=0.0, A2=0.0)
    assert recalculate(path).differences == []


def test_the_agreement_script_tells_silent_differences_from_declined_cells(tmp_path):
    cells = {"A1": "=1+1", "A2": "=2+2", "A3": "=PMT(0,1,-5)", "A4": "=A3", "A5": "=RAND()"}
    saved.with_results(saved.simple(tmp_path, cells), A1=2.0, A2=5.0, A3=5.0, A4=5.0, A5=2.0)
    done = python(AGREEMENT, tmp_path)
    lines = done.stdout.decode().splitlines()
    assert done.returncode == 1
    assert lines[:2] == ["book.xlsx: Sheet!A2: saved 5, now 4", "1 workbooks, 5 cells"]
    assert [line.split()[0] for line in lines[2:]] == ["1"] * 5
