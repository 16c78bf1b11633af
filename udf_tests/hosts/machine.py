"""A place of its own in which a test installs the LibreOffice extension."""

import os
import subprocess
import sys
import venv
from pathlib import Path

from ..office import convert

ROOT = Path(__file__).parents[2]


class Machine:
    """An activated environment, a profile and a place for shared extensions, all our own."""

    def __init__(self, folder, patch):
        self.folder, self.profile = folder, folder / "профиль"
        venv.create(folder / "venv", symlinks=True)
        (packages,) = folder.glob("venv/lib/*/site-packages")
        (packages / "outer.pth").write_text(
            "\n".join(p for p in sys.path if p.endswith("-packages"))
        )
        patch.setenv("PATH", str(self.folder / "venv/bin"), prepend=os.pathsep)
        patch.setenv("UserInstallation", self.profile.as_uri())
        patch.setenv("UNO_SHARED_PACKAGES_CACHE", (self.folder / "shared").as_uri())
        patch.setenv("XLEMISSIONS_LANG", "en")

    def run(self, *arguments):
        command = [self.folder / "venv/bin/python", "-m", "xlemissions", *arguments]
        return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=300)

    def convert(self, files):
        return convert(files, "xlsx", self.folder / "converted", self.profile)
