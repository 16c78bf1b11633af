"""Packing the bundle: Python, this package, the wheels, the templates and the licences."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from pathlib import Path

from ... import __version__
from ...core.text import Lang, Text
from ...files.archive import pack
from ...sheets import build as sheets
from ...site.facilities import facility
from . import downloads
from .setup import PACKAGES, PROGRAM, WHEELS

_HERE = Path(__file__).parent
_PACKAGE = _HERE.parents[1]
_SEARCH_PATH = f"python311.zip\n.\n{PACKAGES}\nimport site\n"
"""pywin32 finds its DLLs through a .pth file, which only `site` reads."""

_EDITIONS = {"add-in": False, "portable": True}
_FETCHING = Text("Fetching Python and the wheels", "Получение Python и пакетов")
_TEMPLATE = Text("Template {n} of {total}: {title}", "Шаблон {n} из {total}: {title}")


def _for_windows(name: str, encoding: str = "utf-8", **values: str) -> bytes:
    text = (_HERE / name).read_text("utf-8").format(**values)
    return text.replace("\n", "\r\n").encode(encoding)


def _package() -> Iterator[tuple[str, bytes]]:
    for file in sorted(_PACKAGE.rglob("*")):
        name = file.relative_to(_PACKAGE.parent)
        if file.is_file() and "__pycache__" not in name.parts:
            yield name.as_posix(), file.read_bytes()


def _templates(
    kinds: Sequence[str], languages: Sequence[Lang], progress: Callable[[Text], None]
) -> Iterator[tuple[str, bytes]]:
    wanted = list(product(kinds, languages, _EDITIONS))
    for n, (kind, lang, edition) in enumerate(wanted, 1):
        progress(_TEMPLATE.format(n=n, total=len(wanted), title=facility(kind).title))
        yield f"{lang}/{edition}/{kind}.xlsx", sheets.build(kind, lang, portable=_EDITIONS[edition])


def build(
    python_zip: Path | None,
    sha256: str | None,
    kinds: Sequence[str],
    languages: Sequence[Lang],
    progress: Callable[[Text], None],
) -> bytes:
    """Gives the zip. Its names are ASCII, which every unpacker reads alike.

    The wheels stay packed until they are installed: Explorer is slow over thousands of files.
    """
    progress(_FETCHING)
    python, wheels = downloads.python(python_zip, sha256), downloads.wheels()
    folders = {
        PROGRAM: (python | {"python311._pth": _SEARCH_PATH.encode()}).items(),
        f"{PROGRAM}/{PACKAGES}": _package(),
        WHEELS: wheels.items(),
        "licences": [("Python/LICENSE.txt", python["LICENSE.txt"]), *downloads.licences(wheels)],
        "templates": _templates(kinds, languages, progress),
    }
    files = {f"{verb}.cmd": _for_windows("run.cmd", verb=verb) for verb in ("install", "uninstall")}
    files["README.txt"] = _for_windows("README.txt", "utf-8-sig", version=__version__)
    for folder, members in folders.items():
        files |= {f"{folder}/{name}": content for name, content in members}
    return pack(files)
