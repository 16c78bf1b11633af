"""Building the bundle with its command, and unpacking it on a Windows that has no Python."""

import hashlib
import io
import os
import shutil
import subprocess
import sys
import zipfile
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from xlemissions.files.archive import pack
from xlemissions.hosts.bundle import downloads

from .image import ROOT, image
from .rig import fresh_windows
from .wine import Windows

TEMPLATE = "flare"


@dataclass
class Bundle:
    """The interpreter of `windows` is the one that the bundle installs."""

    windows: Windows
    folder: Path
    installing: subprocess.CompletedProcess | None = None

    def double_click(self, name, typed=""):
        """Explorer runs a file from its own folder."""
        return self.windows.run("cmd", "/c", name, cwd=self.folder, typed=typed, timeout=900)

    def install(self):
        """One installation serves all the tests that leave it in place."""
        if not self.windows.interpreter.exists():
            self.installing = self.double_click("install.cmd", typed="д\n")
            assert self.installing.returncode == 0, self.installing


def cached_wheels():
    """Gives a folder of the bundle's wheels, which only the first run downloads."""
    key = hashlib.sha256(downloads.WHEELS.read_bytes()).hexdigest()[:12]
    if not (folder := image().parent / f"wheels-{key}").exists():
        (draft := folder.with_suffix(f".{os.getpid()}")).mkdir()
        for name, content in downloads.wheels().items():
            (draft / name).write_bytes(content)
        draft.rename(folder)
    return folder


def _built(windows):
    """The image's Python is an embeddable one, so packed again it serves as the given file."""
    python, output = windows.folder / "python.zip", windows.folder / "bundle.zip"
    python.write_bytes(pack({f.name: f.read_bytes() for f in windows.interpreter.parent.iterdir()}))
    words = ["bundle", "-o", output, "--python", python, "--template", TEMPLATE, "--lang", "ru"]
    offline = os.environ | {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(cached_wheels())}
    subprocess.run([sys.executable, "-m", "xlemissions", *words], env=offline, cwd=ROOT, check=True)
    return output.read_bytes()


@contextmanager
def unpacked_bundle():
    with fresh_windows() as windows:
        folder = windows.home / "Загрузки" / "xlemissions (1)"
        zipfile.ZipFile(io.BytesIO(_built(windows))).extractall(folder)
        shutil.rmtree(windows.venv)
        assert not list(windows.drive.glob("users/*/AppData/**/python*.exe"))
        windows.interpreter = windows.home / "AppData/Local/Programs/xlemissions/python.exe"
        yield Bundle(windows, folder)
