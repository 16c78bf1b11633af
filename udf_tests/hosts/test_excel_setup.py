"""`install excel`, `uninstall` and `doctor`, on a Windows laid out in a temporary folder."""

import sys

import pytest

from xlemissions.hosts import interpreter
from xlemissions.hosts.excel import addin, setup
from xlemissions.hosts.libreoffice import setup as libreoffice

from ..files.command import run
from .vba import modules


@pytest.fixture
def windows(tmp_path, monkeypatch):
    """Returns the environment's folder and the add-in's place."""
    home = tmp_path / "Инженер ООС"
    (home / "venv/Scripts").mkdir(parents=True)
    dlls = [f"xlwings{bits}-0.37.8.dll" for bits in (32, 64)]
    for name in ("Scripts/python.exe", "Scripts/pythonw.exe", *dlls):
        (home / "venv" / name).touch()
    monkeypatch.setenv("APPDATA", str(home / "Roaming"))
    monkeypatch.setattr(sys, "executable", str(home / "venv/Scripts/python.exe"))
    monkeypatch.setattr(setup, "WINDOWS", True)
    monkeypatch.setattr(interpreter, "failure", lambda statements: None)
    monkeypatch.setattr(libreoffice, "office_program", lambda name: None)
    return home / "venv", home / "Roaming/Microsoft/Excel/XLSTART/xlemissions.xlam"


def test_install_examine_and_uninstall(windows):
    venv, place = windows
    assert "add-in is not installed" in run("doctor").output
    assert run("install", "excel").exit_code == 0
    assert addin.stamp_of(place.read_bytes()).interpreter == str(venv / "Scripts/python.exe")
    doctor = run("doctor")
    assert doctor.exit_code == 0 and "The Excel add-in is up to date" in doctor.output
    assert "--portable" in doctor.output
    assert "is removed" in run("uninstall").output and not place.exists()
    assert run("uninstall", "excel").exit_code == 0


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"version": "0.9"}, "another version or set of functions (version 0.9)"),
        ({"signatures": "other"}, "another version or set of functions"),
        ({"interpreter": __file__}, "another installation"),
        ({"interpreter": r"C:\gone\python.exe"}, r"no longer exists: C:\gone\python.exe"),
        (None, "cannot be read"),
    ],
)
def test_doctor_says_what_to_do_about_a_wrong_add_in(windows, change, said):
    _, place = windows
    place.parent.mkdir(parents=True)
    place.write_bytes(addin.build(setup.settings("en") | change, "en") if change else b"x")
    doctor = run("doctor")
    assert doctor.exit_code == 1
    assert said in doctor.output and "Run “xlemissions install excel”" in doctor.output


def test_nothing_is_installed_without_the_dll(windows):
    venv, place = windows
    (venv / "xlwings64-0.37.8.dll").unlink()
    install, doctor = run("install", "excel"), run("doctor")
    assert (install.exit_code, doctor.exit_code) == (2, 1) and not place.exists()
    assert "virtual environment" in install.stderr and "xlwings64-0.37.8.dll" in doctor.output


def test_other_systems_are_pointed_to_the_portable_edition(monkeypatch):
    monkeypatch.setattr(setup, "WINDOWS", False)
    result = run("install", "excel", "--lang", "ru")
    assert result.exit_code == 2
    assert "только в Windows" in result.stderr and "--portable" in result.stderr


def test_output_only_builds_and_does_so_reproducibly(windows, tmp_path):
    first, second = tmp_path / "a.xlam", tmp_path / "b.xlam"
    assert [run("install", "excel", "--output", f).exit_code for f in (first, second)] == [0, 0]
    assert first.read_bytes() == second.read_bytes() and not windows[1].exists()
    assert "CallUDF" in modules(first.read_bytes())["Bridge"]


def test_a_host_starts_python_that_ignores_its_folder_and_variables(tmp_path, monkeypatch):
    (tmp_path / "json.py").write_text("raise SystemExit('imported from the folder')")
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert interpreter.failure("import json,xlemissions") is None
    assert "No module named 'absent'" in interpreter.failure("import absent")
