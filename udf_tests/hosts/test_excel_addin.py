"""The built add-in: its package, its VBA as oletools extracts it, and that VBA starting up.

The calls themselves are tested over real COM, in `udf_tests/windows/`.
"""

import re

import pytest
from lxml import etree
from pyopenvba import ExcelFile
from pyopenvba.interpreter import VBAErrorValue

from xlemissions.files.archive import unpack
from xlemissions.functions import FUNCTIONS
from xlemissions.hosts.excel import addin
from xlemissions.hosts.stamp import Stamp

from .vba import Excel, modules

HOME = r"C:\Users\Инженер ООС\R&D\venv"
STAMP = Stamp(rf"{HOME}\Scripts\python.exe", "", "1.0.0", "0123")
LAUNCHER = rf"{HOME}\Scripts\pythonw.exe"
NAME = VBAErrorValue(2029)


class System:
    """Notes what the add-in loads and starts."""

    def __init__(self):
        self.loads, self.launches, self.dll_folder, self.refusal = [], [], HOME, None

    def load(self, file):
        self.loads.append(file)
        return file.rpartition("\\")[0] == self.dll_folder

    def start(self, command):
        self.launches.append(command)
        return self.refusal

    def invoke(self, *_):
        return 0.0


@pytest.fixture(scope="module")
def content():
    return addin.build(addin.settings_for(STAMP, LAUNCHER, "C:\\Я", "ru"), "ru")


@pytest.fixture
def fresh(content):
    return Excel(content, System())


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
    standard = (source for name, source in modules(content).items() if name != "XleWindow")
    public = [source for source in standard if "Option Private Module" not in source]
    names = re.findall(r"(?m)^(?:Public )?(?:Function|Sub) (\w+)", "\n".join(public))
    assert sorted(names) == sorted(FUNCTIONS)


def test_the_notice_of_xlwings_is_kept(content):
    source = modules(content)["Server"]
    assert "Copyright (C) 2014-present, Zoomer Analytics" in source
    assert "POSSIBILITY OF SUCH DAMAGE" in source


def test_no_workbook_has_a_say_in_what_is_started(content, fresh):
    source = "\n".join(code for name, code in modules(content).items() if name != "Ribbon")
    assert not re.search(r"ActiveWorkbook|ActiveSheet|Caller|Environ|\.conf|CurDir", source)
    fresh.cell("Z_FACTOR", 5.0, 283.0)
    fresh.cell("Z_FACTOR", 1.0, 283.0)
    program = "from xlemissions.hosts.excel.server import serve;serve('$(CLSID)','433a5cd0af')"
    assert fresh.system.launches == [f'"{LAUNCHER}" -E -P -c "{program}"']
    dll = "xlwings64-0.37.8.dll"
    assert fresh.system.loads == [rf"{HOME}\Scripts\{dll}", rf"{HOME}\{dll}"]


@pytest.mark.parametrize("fault", [{"refusal": "No process."}, {"dll_folder": "elsewhere"}])
def test_a_python_that_does_not_start_is_reported_once(fresh, fault):
    vars(fresh.system).update(fault)
    assert [fresh.cell("Z_FACTOR", 5.0, 283.0) for _ in range(3)] == [NAME] * 3
    assert len(fresh.system.loads) == 2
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
    assert not fresh.system.launches
