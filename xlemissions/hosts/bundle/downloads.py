"""The parts of the bundle that others make: the embeddable Python, the wheels, their licences."""

import hashlib
import re
import subprocess
import sys
import tempfile
import urllib.request
import zipfile
from collections.abc import Iterator, Mapping
from http.client import HTTPException
from pathlib import Path

from ...core.text import Text
from ...files.archive import unpack
from ...files.output import FileProblem
from ..findings import HostProblem

PYTHON_URL = "https://www.python.org/ftp/python/3.11.9/python-3.11.9-embed-amd64.zip"
PYTHON_SHA256 = "009d6bf7e3b2ddca3d784fa09f90fe54336d5b60f0e0f305c37f400bf83cfd3b"
WHEELS = Path(__file__).with_name("wheels.txt")

_NEEDED = {"python.exe", "pythonw.exe", "python311.dll", "python311.zip", "LICENSE.txt"}
_AMD64 = b"PE\0\0\x64\x86"
_LICENCE = re.compile(r"(?i)(^|/)(licen[cs]es/.*[^/]|(licen[cs]e|copying|notice)[^/]*)(?<!\.py)$")

_NO_DOWNLOAD = Text(
    "cannot be downloaded ({why}); fetch it elsewhere and give it with --python",
    "не удается скачать ({why}); скачайте файл отдельно и укажите его в --python",
)
_WRONG_HASH = Text(
    "has the SHA-256 {found}, not {expected}", "имеет хеш SHA-256 {found}, а ожидается {expected}"
)
_UNREADABLE = Text("cannot be read ({why})", "не удается прочитать ({why})")
_NOT_PYTHON = Text(
    "is not the embeddable package of Python 3.11 for 64-bit Windows, such as {url}",
    "это не встраиваемый пакет Python 3.11 для 64-разрядной Windows; подойдет {url}",
).format(url=PYTHON_URL)
_NO_WHEELS = Text("pip cannot fetch the wheels: {why}", "pip не смог получить пакеты: {why}")


def python(file: Path | None, sha256: str | None) -> dict[str, bytes]:
    """Gives Python's files. A download is always checked by its hash; a file, if one is given."""
    name = file or PYTHON_URL
    try:
        content = file.read_bytes() if file else _fetch(PYTHON_URL)
    except (OSError, HTTPException) as error:
        why = getattr(error, "strerror", None) or getattr(error, "reason", error)
        raise FileProblem(name, (_UNREADABLE if file else _NO_DOWNLOAD).format(why=why)) from None
    found = hashlib.sha256(content).hexdigest()
    if found != (expected := (sha256 or (found if file else PYTHON_SHA256)).lower()):
        raise FileProblem(name, _WRONG_HASH.format(found=found, expected=expected))
    try:
        files = unpack(content)
    except zipfile.BadZipFile:
        files = {}
    if not files.keys() >= _NEEDED or _AMD64 not in files["python.exe"][:1024]:
        raise FileProblem(name, _NOT_PYTHON)
    return files


def _fetch(url: str) -> bytes:
    with urllib.request.urlopen(url, timeout=60) as reply:
        return reply.read()


def wheels() -> dict[str, bytes]:
    """pip fetches them as it is set up to, so a mirror or a folder of wheels serves too."""
    windows = ("--platform", "win_amd64", "--python-version", "3.11", "--only-binary", ":all:")
    with tempfile.TemporaryDirectory() as folder:
        download = ("download", "--no-deps", *windows, "--dest", folder, "-r", str(WHEELS))
        done = subprocess.run(
            [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check", *download],
            capture_output=True,
            text=True,
            errors="replace",
        )
        if done.returncode:
            raise HostProblem(_NO_WHEELS.format(why=done.stderr.strip().rpartition("\n")[2]))
        return {each.name: each.read_bytes() for each in sorted(Path(folder).glob("*.whl"))}


def licences(wheels: Mapping[str, bytes]) -> Iterator[tuple[str, bytes]]:
    """Yields each wheel's licence files under its name, or its metadata where it has none."""
    for wheel, content in wheels.items():
        files = unpack(content)
        about = next(name for name in files if name.endswith(".dist-info/METADATA"))
        folder = "-".join(wheel.split("-")[:2])
        for name in list(filter(_LICENCE.search, files)) or [about]:
            yield f"{folder}/{re.sub(r'^[^/]+-info/(licenses/)?', '', name)}", files[name]
