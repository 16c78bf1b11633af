"""The bundle as its user meets it: unpacked and installed."""

import tomllib
import zipfile
from email import message_from_bytes

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename

from xlemissions.files.archive import unpack
from xlemissions.files.workbook import Workbook
from xlemissions.hosts.excel import addin

from .bundled import TEMPLATE
from .com import running_excel
from .image import ROOT

ON_WINDOWS = {
    "sys_platform": "win32",
    "platform_system": "Windows",
    "os_name": "nt",
    "python_version": "3.11",
    "python_full_version": "3.11.9",
    "extra": "",
}


def test_the_wheels_meet_every_requirement_on_windows(bundle):
    needs = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    versions = {}
    for wheel in (bundle.folder / "wheels").iterdir():
        name, versions[name], *_ = parse_wheel_filename(wheel.name)
        with zipfile.ZipFile(wheel) as archive:
            (about,) = (each for each in archive.namelist() if each.endswith("-info/METADATA"))
            needs += message_from_bytes(archive.read(about)).get_all("Requires-Dist", [])
    for need in map(Requirement, needs):
        if not need.marker or need.marker.evaluate(ON_WINDOWS):
            assert versions[canonicalize_name(need.name)] in need.specifier, need


def test_every_part_has_its_licence(bundle):
    parts = ["-".join(each.name.split("-")[:2]) for each in (bundle.folder / "wheels").iterdir()]
    for part in ("Python", *parts):
        files = filter(lambda each: each.is_file(), (bundle.folder / "licences" / part).rglob("*"))
        assert any(b"licen" in (f.name.encode() + f.read_bytes()).lower() for f in files), part


def test_the_template_comes_in_both_editions(bundle):
    def calls(edition):
        parts = unpack((bundle.folder / f"templates/ru/{edition}/{TEMPLATE}.xlsx").read_bytes())
        return any(b"EMIS_FLARE_CO(" in part for name, part in parts.items() if "sheets/" in name)

    assert (calls("add-in"), calls("portable")) == (True, False)


def test_installing_runs_doctor_and_offers_the_self_check(installed):
    said, python = installed.installing.stdout, installed.windows.interpreter
    assert "Верный вызов дает число" in said and "ОШИБКА" not in said
    assert "xlemissions установлен" in said and "Открыть книгу самопроверки" in said
    assert Workbook.open(python.with_name("Самопроверка.xlsx")).formulas()
    stamp = addin.stamp_of(installed.windows.addin.read_bytes())
    assert stamp[:2] == (installed.windows.spelt(python), "")


def test_a_call_goes_through_the_dll_and_nothing_is_replaced_under_it(installed):
    with running_excel(installed.windows) as excel:
        assert excel.cell("Z_FACTOR", "5 МПа", 283.0) == pytest.approx(0.8903)  # ТКП table А.1
        for name in ("install.cmd", "uninstall.cmd"):
            done = installed.double_click(name)
            assert done.returncode == 2 and "Закройте Excel" in done.stdout
        assert excel.cell("EMIS_ANNUAL", 1.0, 1000.0) == pytest.approx(3.6)
