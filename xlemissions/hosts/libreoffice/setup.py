"""Installing, removing and examining the extension, through LibreOffice's `unopkg`."""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ...core.text import Lang, Text
from ...files.office import office_program
from ..findings import Finding, HostProblem, examine, reinstall
from ..stamp import Stamp
from . import environment, extension

_EXTENSION = Text("The LibreOffice extension", "Расширение LibreOffice")
_NO_OFFICE = Text(
    "LibreOffice is not found. Install it, or put its “program” folder on the PATH.",
    "LibreOffice не найден. Установите его или добавьте его папку «program» в PATH.",
)
_NO_SCRIPTING = Text(
    "This LibreOffice has no Python support. Add it: on Debian and Ubuntu, the package "
    "python3-uno; on Fedora, libreoffice-pyuno.",
    "В этом LibreOffice нет поддержки Python. Добавьте ее: в Debian, Ubuntu и Astra Linux это "
    "пакет python3-uno, в Fedora — libreoffice-pyuno.",
)
_ABSENT = Text(
    "The LibreOffice extension is not installed.", "Расширение LibreOffice не установлено."
)


def build(lang: Lang) -> bytes:
    """The extension holds its help in every language; LibreOffice picks its own."""
    return extension.build(Stamp.current())


def _runs_python(unopkg: Path) -> bool:
    folders = (unopkg.parent, unopkg.parent.parent / "Resources")
    return any((folder / "pythonloader.py").exists() for folder in folders)


def _is_root() -> bool:
    return sys.platform != "win32" and os.geteuid() == 0


def _run(unopkg: Path, *arguments: str, shared: bool) -> str:
    command = [str(unopkg), *arguments, *["--shared"] * shared]
    try:
        run = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=300)
    except (OSError, subprocess.TimeoutExpired) as error:
        said = str(error)
    else:
        said = (run.stdout + run.stderr).replace(b"\0", b"").decode(errors="replace")  # or UTF-16
        if not run.returncode:
            return said
    problem = Text(
        "LibreOffice's unopkg failed ({why}). Close LibreOffice and try again.",
        "Сбой программы unopkg из LibreOffice ({why}). Закройте LibreOffice и повторите.",
    )
    raise HostProblem(problem.format(why=" ".join(said.split())))


def _installed(unopkg: Path, *, shared: bool) -> str | None:
    """What `unopkg` says of the extension."""
    entries = re.split(r"(?m)^Identifier: ", _run(unopkg, "list", shared=shared))
    return next((each for each in entries if each.split()[:1] == [extension.IDENTIFIER]), None)


def install(lang: Lang) -> Text:
    """For the current user; as root, whom `unopkg` allows nothing else, for all users."""
    if not (unopkg := office_program("unopkg")):
        raise HostProblem(_NO_OFFICE)
    if not _runs_python(unopkg):
        raise HostProblem(_NO_SCRIPTING)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "xlemissions.oxt")
        file.write_bytes(build(lang))
        _run(unopkg, "add", "--force", str(file), shared=_is_root())
    environment.prepare(unopkg.parent)
    if _is_root():
        return Text(
            "The extension is installed for all users, who must be allowed to run {python}. "
            "Restart LibreOffice.",
            "Расширение установлено для всех пользователей; им нужно право запускать {python}. "
            "Перезапустите LibreOffice.",
        ).format(python=sys.executable)
    return Text(
        "The extension is installed. Restart LibreOffice.",
        "Расширение установлено. Перезапустите LibreOffice.",
    )


def uninstall() -> Text:
    unopkg = office_program("unopkg")
    if not unopkg or not _installed(unopkg, shared=_is_root()):
        if unopkg and not _is_root() and _installed(unopkg, shared=True):
            problem = Text(
                "The extension is installed for all users: remove it as the administrator.",
                "Расширение установлено для всех пользователей: удалите его от администратора.",
            )
            raise HostProblem(problem)
        environment.restore()
        return _ABSENT
    _run(unopkg, "remove", extension.IDENTIFIER, shared=_is_root())
    environment.restore()
    return Text(
        "The extension is removed. Restart LibreOffice.",
        "Расширение удалено. Перезапустите LibreOffice.",
    )


def diagnose() -> Iterator[Finding]:
    if not (unopkg := office_program("unopkg")):
        yield Finding("note", _NO_OFFICE)
        return
    try:
        own = None if _is_root() else _installed(unopkg, shared=False)
        entry = own or _installed(unopkg, shared=True)
    except HostProblem as problem:
        yield Finding("fault", problem.text)
        return
    if not _runs_python(unopkg):
        yield Finding("fault" if entry else "note", _NO_SCRIPTING)
    if not entry:
        yield Finding("note", reinstall(_ABSENT, "libreoffice"))
        return
    stamp = re.search(r'\{"interpreter".*\}', entry)
    if not stamp or (own and "is registered: yes" not in entry.partition("bundled Packages")[0]):
        problem_text = Text(
            "The LibreOffice extension is disabled or damaged. "
            "Enable it under Tools > Extension Manager, or replace it.",
            "Расширение LibreOffice отключено или повреждено. "
            "Включите его в меню «Сервис > Управление расширениями» или замените.",
        )
        yield Finding("fault", reinstall(problem_text, "libreoffice"))
        return
    yield examine(Stamp(**json.loads(stamp[0])), _EXTENSION, "libreoffice")
    if active := environment.in_the_way():
        text = Text(
            "LibreOffice cannot open spreadsheets when started in the Python environment "
            "{folder}. Deactivate it first, or start LibreOffice from the desktop.",
            "LibreOffice не открывает таблицы, если запущен в окружении Python {folder}. "
            "Выйдите из окружения или запускайте LibreOffice с рабочего стола.",
        )
        yield Finding("fault", text.format(folder=active))
