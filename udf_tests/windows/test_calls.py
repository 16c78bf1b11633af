"""From the installed add-in's VBA through xlwings' DLL and COM to Windows Python, and back."""

import re
from contextlib import suppress

import pytest
from pyopenvba.interpreter import MISSING, VBAErrorValue, VBARuntimeError

from xlemissions import functions, recalculate
from xlemissions.core.errors import CellError
from xlemissions.functions import FUNCTIONS, call
from xlemissions.hosts import selfcheck

from ..hosts.test_udfs import as_com
from ..hosts.vba import Range, from_vba, to_vba
from .com import running_excel
from .wine import USER

CODES = {2007: "#DIV/0!", 2015: "#VALUE!", 2036: "#NUM!", 2042: "#N/A", 2045: "#SPILL!"}
DIV0, VALUE, NUM, NA, SPILL = map(VBAErrorValue, CODES)
VENT = (5.0, 283.0, 0.1, 283.0)


def test_the_user_has_a_russian_name_and_code_page(windows):
    said = windows.python(
        "-c", "import locale; print(locale.getencoding(), __import__('sys').prefix)"
    )
    assert said.stdout.strip() == rf"cp1251 C:\users\{USER}\AppData\Local\xlemissions"


def test_every_example_comes_through(excel):
    for name, function in FUNCTIONS.items():
        result, expected = excel.cell(name, *as_com(function.example)), call(name, function.example)
        assert type(result) is type(expected), name
        if isinstance(expected, float):  # the last digit of `exp` differs between systems
            expected = pytest.approx(expected, rel=1e-12, abs=0)
        assert result == expected, name


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("Z_FACTOR", Range(5.0), Range("283 К")), 0.8903),
        (("Z_FACTOR", Range(None), 283.0), VALUE),
        (("Z_FACTOR", Range(""), 283.0), VALUE),
        (("Z_FACTOR", Range(True), 283.0), VALUE),
        (("Z_FACTOR", 500.0, 283.0), NUM),
        (("EMIS_DIESEL", "?!", 200.0, "Б"), NA),
        (("Z_FACTOR", Range(DIV0), 283.0), DIV0),
        (("Z_FACTOR", SPILL, 283.0), SPILL),
        (("EMIS_FLARE_CO", 4315.0, Range(NA)), NA),
        (("EMIS_FLARE_CO", 4315.0, MISSING, "sto-540"), pytest.approx(86.3)),
        (("EMIS_FLARE_CO", 4315.0, Range(None), Range(None)), pytest.approx(86.3)),
        (("GAS_MOLAR_MASS", Range([["метан", 100.0], [None, None]])), pytest.approx(16.043)),
        (("GAS_MOLAR_MASS", Range([["метан", 100.0], ["этан", NA]])), NA),
        (("Z_FACTOR", Range([[5.0], [1.0]], areas=2), 283.0), VALUE),
        (("Z_FACTOR", [[500.0]], 283.0), NUM),
        (("Z_FACTOR", [5.0, 1.0], 283.0), (0.8903, 0.9753)),
        (("Z_FACTOR", Range([[5.0], [1.0]]), 283.0), ((0.8903,), (0.9753,))),
        (("Z_FACTOR", Range([[5.0, 1.0], [1.0, 1.0]]), 283.0), ((0.8903, 0.9753), (0.9753,) * 2)),
        (("Z_FACTOR", Range([[5.0, 500.0]]), 283.0), ((0.8903, NUM),)),
        (("Z_FACTOR", [[5.0], [600.0]], 283.0), ((0.8903,), (NUM,))),
        (("Z_FACTOR", [[600.0], [5.0]], 283.0), ((NUM,), (0.8903,))),
        (
            ("Z_FACTOR", Range([[5.0, DIV0], [1.0, 500.0], [None, None]]), 283.0),
            ((0.8903, DIV0), (0.9753, NUM), (VALUE, VALUE)),
        ),
    ],
)
def test_values_and_errors(excel, arguments, expected):
    assert excel.cell(*arguments) == expected


def test_a_long_column_keeps_its_one_error_in_place(excel):
    rates = [[-1.0 if row == 700 else 1.0] for row in range(1000)]
    totals = [total for (total,) in excel.cell("EMIS_ANNUAL", Range(rates), 1000.0)]
    assert totals.pop(700) == NUM and totals == pytest.approx([3.6] * 999)


def test_a_reply_with_an_error_has_three_dimensions_which_no_cell_can_hold(excel):
    """This is what xlwings' own wrappers would hand to Excel."""
    excel.cell("Z_FACTOR", 5.0, 283.0)
    reply = excel.system.invoke("CallUDF", "xlemissions.udfs", "Z_FACTOR", to_vba([500.0, 283.0]))
    assert from_vba(reply) == ((("#NUM!", 2036),),)


@pytest.fixture(scope="module")
def explanation(excel):
    return excel.cell("EMIS_EXPLAIN_RU", "VENT_VOLUME", 10.0, *VENT)


def test_a_long_text_arrives_whole(explanation):
    assert len(explanation) > 255 and re.search(r"563,[89]", explanation)
    assert "ТКП" in explanation and "м³" in explanation


def test_long_texts_arrive_whole_in_a_row_and_a_column(excel, explanation):
    row, column = Range([[10.0, 10.0]]), Range([[10.0], [10.0]])
    assert excel.cell("EMIS_EXPLAIN_RU", "VENT_VOLUME", row, *VENT) == (explanation,) * 2
    assert excel.cell("EMIS_EXPLAIN_RU", "VENT_VOLUME", column, *VENT) == ((explanation,),) * 2


def test_a_long_text_beside_an_error_is_visibly_cut(excel, explanation):
    cells = excel.cell("EMIS_EXPLAIN_RU", "VENT_VOLUME", Range([[10.0], [NA]]), *VENT)
    assert cells == ((f"{explanation[:254]}…",), (NA,))


def test_a_table_mixes_texts_and_numbers(excel):
    header, first, *_ = excel.cell("EMIS_TABLE", "tkp/compressibility")
    assert (header[:2], first[:2]) == (("p_mpa", "t_k"), (0.1, 263))


def test_an_ended_server_is_started_again(excel):
    excel.cell("Z_FACTOR", 5.0, 283.0)
    launches = len(excel.system.launches)
    with suppress(VBARuntimeError):
        excel.system.invoke("Exec", "import os; os._exit(1)")
    assert excel.cell("Z_FACTOR", 1.0, 283.0) == 0.9753
    assert len(excel.system.launches) == launches + 1


def test_the_server_starts_with_a_garbled_temporary_folder(windows):
    """Wine does not garble the environment as Windows does, so the client is given it garbled."""
    folder = windows.spelt(windows.home / "Temp")
    garbled = folder.encode("cp866").decode("cp1251")
    with running_excel(windows) as excel:
        for name in ("TEMP", "TMP", "UNMENDED", "USERPROFILE"):
            excel.system.set_variable(name, garbled)
        assert excel.cell("Z_FACTOR", 5.0, 283.0) == 0.8903
        seen = "[__import__('os').environ[name] for name in ('TEMP', 'TMP', 'UNMENDED')]"
        excel.system.invoke("Exec", f"assert {seen} == {[folder, folder, garbled]!a}")
        home = windows.spelt(windows.home)
        excel.system.invoke("Exec", f"assert __import__('os').environ['USERPROFILE'] == {home!a}")


def test_the_self_check_passes_over_the_bridge(excel, tmp_path, monkeypatch):
    """The headless engine stands for Excel's grid, and each of its calls goes to the add-in."""
    numbers = {code: number for number, code in CODES.items()}

    def to_cell(value):
        if isinstance(value, list):
            return list(map(to_cell, value))
        return VBAErrorValue(numbers[value.code]) if isinstance(value, CellError) else value

    def from_cell(value):
        if isinstance(value, tuple):
            return list(map(from_cell, value))
        return CellError(CODES[value.number]) if isinstance(value, VBAErrorValue) else value

    called = set()

    def bridged(name, arguments, *_):
        called.add(name)
        return from_cell(excel.cell(name, *map(to_cell, arguments)))

    (file := tmp_path / "self-check.xlsx").write_bytes(selfcheck.build("en"))
    monkeypatch.setattr(functions, "call", bridged)
    result = recalculate(file)
    assert (result["B4"], result["B6"]) == ("PASS", 0) and called == set(FUNCTIONS)
