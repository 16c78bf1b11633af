"""The built add-in: its package, its VBA as oletools extracts it, and that VBA running."""

import re

import pytest
from lxml import etree
from pyopenvba import ExcelFile
from pyopenvba.interpreter import MISSING, VBAErrorValue

from xlemissions.files.archive import unpack
from xlemissions.functions import FUNCTIONS, call
from xlemissions.hosts.excel import addin
from xlemissions.hosts.stamp import Stamp

from .test_udfs import as_com
from .vba import Excel, Range, modules

HOME = r"C:\Users\Инженер ООС\R&D\venv"
STAMP = Stamp(rf"{HOME}\Scripts\python.exe", "", "1.0.0", "0123")
LAUNCHER = rf"{HOME}\Scripts\pythonw.exe"
DIV0, VALUE, NAME, NUM, NA, SPILL = map(VBAErrorValue, (2007, 2015, 2029, 2036, 2042, 2045))


@pytest.fixture(scope="module")
def content():
    return addin.build(STAMP, LAUNCHER, "ru")


@pytest.fixture
def fresh(content, xlwings):
    return Excel(content, xlwings, dll_folder=HOME)


@pytest.fixture(scope="module")
def excel(content, xlwings):
    return Excel(content, xlwings, dll_folder=HOME)


def test_the_package_is_sound(content, tmp_path):
    parts = unpack(content)
    trees = {name: etree.fromstring(part) for name, part in parts.items() if name[-4:] != ".bin"}
    assert b"addin.macroEnabled" in parts["[Content_Types].xml"]
    (help,) = trees["xl/workbook.xml"].iterfind(".//{*}definedName[@name='Z_FACTOR']")
    assert "МПа" in help[0][0].text
    (file := tmp_path / "xlemissions.xlam").write_bytes(content)
    with ExcelFile(file) as book:
        assert not book.validate()
    assert addin.stamp_of(content) == STAMP


def test_the_source_is_within_the_limits_of_vba(content):
    for name, source in modules(content).items():
        assert source.isascii() and len(source) < 64000, name
        assert max(map(len, source.splitlines())) < 1024, name


def test_only_our_functions_reach_the_wizard(content):
    public = [s for s in modules(content).values() if "Option Private Module" not in s]
    names = re.findall(r"(?m)^(?:Public )?(?:Function|Sub) (\w+)", "\n".join(public))
    assert sorted(names) == sorted(FUNCTIONS)


def test_the_notice_of_xlwings_is_kept(content):
    source = modules(content)["Server"]
    assert "Copyright (C) 2014-present, Zoomer Analytics" in source
    assert "POSSIBILITY OF SUCH DAMAGE" in source


def test_no_workbook_has_a_say_in_what_is_started(content, fresh):
    source = "\n".join(modules(content).values())
    assert not re.search(r"ActiveWorkbook|ActiveSheet|Caller|Environ|\.conf|CurDir", source)
    fresh.cell("Z_FACTOR", 5.0, 283.0)
    fresh.cell("Z_FACTOR", 1.0, 283.0)
    program = "import xlwings;xlwings.serve('$(CLSID)')"
    assert fresh.launches == [f'"{LAUNCHER}" -E -P -c "{program}"']
    dll = "xlwings64-0.37.8.dll"
    assert fresh.loads == [rf"{HOME}\Scripts\{dll}", rf"{HOME}\{dll}"]


def test_every_example_comes_through(excel):
    for name, function in FUNCTIONS.items():
        result, expected = excel.cell(name, *as_com(function.example)), call(name, function.example)
        assert (result, type(result)) == (expected, type(expected)), name


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("Z_FACTOR", Range(5.0), Range("283 К")), 0.8903),
        (("Z_FACTOR", Range(None), 283.0), VALUE),
        (("Z_FACTOR", 5.0, 15.0), NUM),
        (("EMIS_DIESEL", "?!", 200.0, "Б"), NA),
        (("Z_FACTOR", Range(DIV0), 283.0), DIV0),
        (("Z_FACTOR", SPILL, 283.0), SPILL),
        (("EMIS_FLARE_CO", 4315.0, Range(NA)), NA),
        (("Z_FACTOR", Range([[5.0], [1.0]], areas=2), 283.0), VALUE),
        (("Z_FACTOR", Range([[5.0], [1.0]]), 283.0), ((0.8903,), (0.9753,))),
        (("Z_FACTOR", [5.0, 1.0], 283.0), (0.8903, 0.9753)),
        (("Z_FACTOR", Range([[5.0, 500.0]]), 283.0), ((0.8903, NUM),)),
        (
            ("Z_FACTOR", Range([[5.0, DIV0], [1.0, 500.0], [None, None]]), 283.0),
            ((0.8903, DIV0), (0.9753, NUM), (VALUE, VALUE)),
        ),
        (("EMIS_FLARE_CO", 4315.0, MISSING, "sto-540"), pytest.approx(86.3)),
        (("GAS_MOLAR_MASS", Range([["метан", 100.0], [None, None]])), pytest.approx(16.043)),
    ],
)
def test_values_and_errors(excel, arguments, expected):
    assert excel.cell(*arguments) == expected


def test_a_long_explanation_is_one_text(excel):
    text = excel.cell("EMIS_EXPLAIN_RU", "VENT_VOLUME", 10.0, 5.0, 283.0, 0.1, 283.0)
    assert len(text) > 255 and re.search(r"563,[89]", text) and "ТКП" in text


def test_an_ended_server_is_started_again(fresh):
    fresh.cell("Z_FACTOR", 5.0, 283.0)
    fresh.alive = False
    assert fresh.cell("Z_FACTOR", 1.0, 283.0) == 0.9753
    assert len(fresh.launches) == 2


@pytest.mark.parametrize("fault", [{"may_start": False}, {"dll_folder": "elsewhere"}])
def test_a_python_that_does_not_start_is_reported_once(fresh, fault):
    vars(fresh).update(fault)
    assert [fresh.cell("Z_FACTOR", 5.0, 283.0) for _ in range(3)] == [NAME] * 3
    assert len(fresh.loads) == 2
    (dialog,) = fresh.vba.dialogs
    assert "xlemissions doctor" in str(dialog) and "--portable" in str(dialog)


def test_opening_describes_every_function_and_starts_nothing(fresh):
    fresh.vba.run("Workbook_Open")
    assert list(fresh.wizard) == [f"'xlemissions.xlam'!{name}" for name in FUNCTIONS]
    category, description, arguments = fresh.wizard["'xlemissions.xlam'!Z_FACTOR"]
    assert category == "xlemissions: Свойства газа и воздуха"
    assert description.startswith("Коэффициент сжимаемости")
    assert len(arguments) == 2 and "МПа" in arguments[0]
    assert fresh.flags == {"IsAddin": True, "Saved": True, "ScreenUpdating": True}
    assert not fresh.launches
