"""Installing, removing and examining the add-in in the user's XLSTART folder."""

import ctypes
import os
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ...core.text import Lang, Text
from ...files.output import FileProblem, write_atomically
from .. import interpreter
from ..findings import PORTABLE, Finding, HostProblem, examine, reinstall
from ..stamp import Stamp
from . import addin

WINDOWS = sys.platform == "win32"

_NOT_WINDOWS = Text(
    "The Excel add-in works only on Windows. {portable}",
    "Надстройка Excel работает только в Windows. {portable}",
).format(portable=PORTABLE)
_ABSENT = Text("The Excel add-in is not installed.", "Надстройка Excel не установлена.")


def location() -> Path:
    """The name never changes: saved workbooks refer to it."""
    roaming = os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming"
    return Path(roaming, "Microsoft", "Excel", "XLSTART", "xlemissions.xlam")


def _is_ansi(path: str) -> bool:
    if sys.platform == "win32":
        return path.encode("mbcs", "replace").decode("mbcs") == path
    return True


def _launcher() -> str:
    """xlwings' DLL takes the command in the system's code page; the short path fits any."""
    windowless = Path(sys.executable).with_name("pythonw.exe")
    path = str(windowless) if windowless.exists() else sys.executable
    if sys.platform == "win32" and not _is_ansi(path):
        short = ctypes.create_unicode_buffer(32768)
        ctypes.windll.kernel32.GetShortPathNameW(path, short, len(short))
        return short.value or path
    return path


def settings(lang: Lang) -> dict[str, str]:
    return addin.settings_for(Stamp.current(), _launcher(), tempfile.gettempdir(), lang)


def build(lang: Lang) -> bytes:
    return addin.build(settings(lang), lang)


def install(lang: Lang) -> Text:
    if not WINDOWS:
        raise HostProblem(_NOT_WINDOWS)
    if fault := next((each for each in _prerequisites() if each.state == "fault"), None):
        raise HostProblem(fault.text)
    location().parent.mkdir(parents=True, exist_ok=True)
    write_atomically(location(), build(lang))
    return Text(
        "The add-in is installed: {path}. Restart Excel. To check it, open the workbook that "
        "“xlemissions doctor --self-check FILE” writes.",
        "Надстройка установлена: {path}. Перезапустите Excel. Для проверки откройте книгу, "
        "которую создает команда «xlemissions doctor --self-check ФАЙЛ».",
    ).format(path=location())


def uninstall() -> Text:
    if not WINDOWS or not location().exists():
        return _ABSENT
    location().unlink()
    return Text("The add-in is removed.", "Надстройка удалена.")


def _prerequisites() -> Iterator[Finding]:
    names = [addin.dll_name(bits) for bits in (32, 64)]
    folder = Path(sys.executable).parent
    if all(any((each / name).exists() for each in (folder, folder.parent)) for name in names):
        yield Finding("ok", Text("xlwings' DLLs are in place.", "Библиотеки xlwings на месте."))
    else:
        text = Text(
            "{names} must be in {folder} or the folder above. "
            "Install the package into a virtual environment, without “--user”.",
            "Файлы {names} должны быть в папке {folder} или на уровень выше. "
            "Установите пакет в виртуальное окружение, без ключа «--user».",
        )
        yield Finding("fault", text.format(names=", ".join(names), folder=folder))
    if why := interpreter.failure("import xlwings.com_server,xlemissions.udfs"):
        text = Text(
            "xlwings' server does not load ({why}). Run “pip install --force-reinstall pywin32”.",
            "Сервер xlwings не загружается ({why}). "
            "Выполните «pip install --force-reinstall pywin32».",
        )
        yield Finding("fault", text.format(why=why))
    if not _is_ansi(_launcher()):
        text = Text(
            "Excel cannot start {python}: the path has letters outside the system's code page. "
            "Install the package in a folder with a Latin name.",
            "Excel не сможет запустить {python}: в пути есть буквы вне кодовой страницы системы. "
            "Установите пакет в папку с латинским именем.",
        )
        yield Finding("fault", text.format(python=sys.executable))


def _trial() -> Finding:
    """It runs in a process of its own, so that a server that hangs cannot hang the command."""
    if why := interpreter.failure(
        "from xlemissions.hosts.excel.trial import try_calls;try_calls()"
    ):
        text = Text(
            "Calls through xlwings' DLL and COM do not work ({why}).",
            "Вызовы через библиотеку xlwings и COM не работают ({why}).",
        )
        return Finding("fault", reinstall(text.format(why=why), "excel"))
    text = Text(
        "The server starts through xlwings' DLL. A good call gives its number, a bad one an error.",
        "Сервер запускается через библиотеку xlwings. Верный вызов дает число, неверный — ошибку.",
    )
    return Finding("ok", text)


def diagnose() -> Iterator[Finding]:
    if not WINDOWS:
        yield Finding("note", _NOT_WINDOWS)
        return
    prerequisites = list(_prerequisites())
    yield from prerequisites
    if all(each.state == "ok" for each in prerequisites):
        yield _trial()
    if not location().exists():
        yield Finding("note", reinstall(_ABSENT, "excel"))
        return
    try:
        stamp = addin.stamp_of(location().read_bytes())
    except (OSError, FileProblem, KeyError):
        damaged = Text("{path} cannot be read.", "Не удается прочитать {path}.")
        yield Finding("fault", reinstall(damaged.format(path=location()), "excel"))
        return
    yield examine(stamp, Text("The Excel add-in", "Надстройка Excel"), "excel")
    policy = Text(
        "If Excel still shows #NAME?, replace = with = in the workbook (Ctrl+H). If that does not "
        "help, policy may stop Office from starting Python. {portable}",
        "Если Excel все равно показывает #ИМЯ?, замените в книге = на = (Ctrl+H). Если это не "
        "помогло, возможно, Office запрещено запускать Python. {portable}",
    )
    yield Finding("note", policy.format(portable=PORTABLE))
