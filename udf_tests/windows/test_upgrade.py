"""Upgrading and removing the bundle. By its name this file runs last, which spares an install."""

from xlemissions.hosts.excel import addin


def test_a_damaged_bundle_leaves_the_installed_copy_whole(installed):
    folder = installed.windows.interpreter.parent
    (mark := folder / "mark").touch()
    (wheel := installed.folder / "wheels" / "a-1-py3-none-any.whl").write_bytes(b"cut short")
    try:
        done = installed.double_click("install.cmd")
    finally:
        wheel.unlink()
    assert done.returncode == 2 and "Распакуйте его заново" in done.stdout
    assert mark.exists() and list(folder.parent.glob("xlemissions*")) == [folder]


def test_running_it_again_upgrades(installed):
    windows, package = installed.windows, "Lib/site-packages/xlemissions"
    (dropped := windows.interpreter.parent / package / "dropped.py").touch()
    newer = installed.folder / "program" / package / "__init__.py"
    newer.write_text(f'{newer.read_text("utf-8")}\n__version__ = "99.0"\n', "utf-8")
    done = installed.double_click("install.cmd", typed="н\n")
    assert done.returncode == 0 and "Самопроверка.xlsx" not in done.stdout, done
    assert addin.stamp_of(windows.addin.read_bytes()).version == "99.0" and not dropped.exists()


def test_uninstalling_leaves_nothing(installed):
    windows = installed.windows
    done = installed.double_click("uninstall.cmd")
    assert done.returncode == 0 and "xlemissions удален" in done.stdout, done
    assert not windows.addin.exists() and not any(windows.interpreter.parents[1].iterdir())
    assert "не установлен" in installed.double_click("uninstall.cmd").stdout
