"""A Russian Windows under Wine: one user, whose name has a space, and code page 1251."""

import os
import subprocess
import tempfile
from pathlib import Path, PureWindowsPath

USER = "Иван Петров"
CODE_PAGE = "cp1251"
LOCALE = "ru_RU.UTF-8"


class Windows:
    """`folder` holds Wine's prefix and the locale from which Wine takes the code page.

    Python is where the install page puts it, laid out as a virtual environment.
    """

    def __init__(self, folder):
        self.folder = Path(folder)
        self.drive = self.folder / "prefix/drive_c"
        self.home = self.drive / "users" / USER
        self.venv = self.home / "AppData/Local/xlemissions"
        self.packages = self.venv / "Lib/site-packages"
        self.interpreter = self.venv / "Scripts/python.exe"
        self.addin = self.home / "AppData/Roaming/Microsoft/Excel/XLSTART/xlemissions.xlam"
        self.environment = {
            "PATH": os.environ["PATH"],
            "HOME": str(self.folder),
            "USER": USER,
            "LOCPATH": str(self.folder / "locale"),
            "LC_ALL": LOCALE,
            "WINEPREFIX": str(self.folder / "prefix"),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=",
            "OPENBLAS_NUM_THREADS": "1",
        }

    def spelt(self, path):
        """A path as Windows programs see it."""
        if path.is_relative_to(self.drive):
            return str(PureWindowsPath("C:/", path.relative_to(self.drive)))
        return str(PureWindowsPath("Z:/", path.resolve()))

    def start(self, *command, cwd=None, variables=None, **streams):
        """Start a Windows program. An argument that is a `Path` is translated."""
        words = [self.spelt(each) if isinstance(each, Path) else each for each in command]
        environment = self.environment | (variables or {})
        return subprocess.Popen(["wine", *words], cwd=cwd or self.home, env=environment, **streams)

    def run(self, *command, timeout=300, typed="", **options):
        """Run a Windows program to its end, with its output piped and read in the code page."""
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        with self.start(*command, **pipes, **options) as process:
            try:
                streams = process.communicate(typed.encode(CODE_PAGE), timeout)
                said = [each.decode(CODE_PAGE, "replace") for each in streams]
            finally:
                process.kill()
        return subprocess.CompletedProcess(command, process.returncode, *said)

    def python(self, *arguments, **options):
        return self.run(self.interpreter, *arguments, **options)

    def xlemissions(self, *arguments, **options):
        return self.python("-P", "-m", "xlemissions", *arguments, **options)

    def boot(self):
        """Start Wine's services apart from any program, whose pipes they would keep open."""
        (self.folder / "prefix").mkdir(exist_ok=True)
        for command in (["wineserver", "--persistent=600"], ["wineboot"]):
            with tempfile.TemporaryFile() as log:
                streams = {"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log}
                done = subprocess.run(command, env=self.environment, timeout=600, **streams)
                log.seek(0)
                assert done.returncode == 0, log.read()

    def shut_down(self):
        """End the programs of this prefix, and of no other."""
        for option in ("--kill", "--wait"):
            subprocess.run(["wineserver", option], env=self.environment, timeout=60)
