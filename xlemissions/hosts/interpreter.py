"""Checking the Python that the office programs start."""

import locale
import subprocess
import sys
import tempfile
from collections.abc import Iterator

from ..core.text import Text
from .findings import Finding
from .stamp import Stamp

_PROBE = "import xlemissions;xlemissions.z_factor('5 MPa',283)"


def failure(statements: str) -> str | None:
    """The last line of the error, if these statements fail when run as a host runs them."""
    command = Stamp.current().command(statements)
    try:
        run = subprocess.run(command, capture_output=True, timeout=120, cwd=tempfile.gettempdir())
    except (OSError, subprocess.TimeoutExpired) as error:
        return str(error)
    lines = run.stderr.decode(locale.getencoding(), "replace").strip().splitlines()
    return (lines or [str(run.returncode)])[-1] if run.returncode else None


def diagnose() -> Iterator[Finding]:
    stamp = Stamp.current()
    if why := failure(_PROBE):
        text = Text(
            "{python} cannot compute when an office program starts it ({why}). "
            "Install the package with pip into a virtual environment of its own.",
            "{python} не выполняет расчет при запуске из офисной программы ({why}). "
            "Установите пакет через pip в отдельное виртуальное окружение.",
        )
        yield Finding("fault", text.format(python=stamp.interpreter, why=why))
        return
    text = Text(
        "xlemissions {version} computes on Python {number}: {python}",
        "xlemissions {version} работает на Python {number}: {python}",
    )
    number = sys.version.split()[0]
    yield Finding("ok", text.format(version=stamp.version, number=number, python=stamp.interpreter))
