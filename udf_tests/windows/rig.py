"""Lending out a running copy of the image, which its user may change at will."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from .image import ROOT, image
from .wine import Windows

_DESKTOP = "import win32gui; win32gui.GetDesktopWindow(); print(flush=True); input()"
"""Holds Wine's desktop open. Started by a program under test, it would keep that one's pipes."""


@contextmanager
def fresh_windows():
    """A running Windows of the caller's own, with this checkout's package installed."""
    built = image()
    with tempfile.TemporaryDirectory(prefix="running-", dir=built.parent) as folder:
        shutil.copytree(built, folder, symlinks=True, copy_function=_share, dirs_exist_ok=True)
        windows = Windows(folder)
        shutil.copytree(ROOT / "xlemissions", windows.packages / "xlemissions")
        try:
            windows.boot()
            quiet = {"stdin": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
            windows.start("net", "start", "rpcss", stdout=subprocess.DEVNULL, **quiet).wait(120)
            pipes = quiet | {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
            with windows.start(windows.interpreter, "-c", _DESKTOP, **pipes) as desktop:
                assert desktop.stdout.readline()
                yield windows
        finally:
            windows.shut_down()


def _share(source, target):
    """Programs, which nothing rewrites, are linked: a copy then takes a second and no room."""
    is_program = Path(source).suffix in (".dll", ".exe", ".pyd", ".py", ".pyc", ".sys", ".zip")
    (os.link if is_program else shutil.copy2)(source, target)
