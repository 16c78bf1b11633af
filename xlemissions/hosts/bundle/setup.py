"""What install.cmd and uninstall.cmd run, on the Python of the unpacked bundle.

The wheels are still packed there, so this module imports no third party's package. The installed
copy does the rest, through its commands.
"""

import io
import os
import re
import shutil
import subprocess
import sys
import zipfile
from contextlib import suppress
from pathlib import Path

from ... import __version__
from ...core.text import Text
from ...files.office import office_program
from ..findings import HostProblem
from ..language import system_language

PROGRAM, WHEELS, PACKAGES = "program", "wheels", "Lib/site-packages"

_INSTALLING = Text(
    "Installing xlemissions {version} in {folder}. It takes a minute or two.",
    "Установка xlemissions {version} в папку {folder}. Это займет одну-две минуты.",
)
_IN_USE = Text(
    "xlemissions is in use. Close Excel and LibreOffice, and run this file again.",
    "xlemissions сейчас работает. Закройте Excel и LibreOffice и запустите этот файл снова.",
)
_DAMAGED = Text(
    "The bundle is damaged or partly unpacked, so nothing is changed. Unpack the zip again.",
    "Архив поврежден или распакован не полностью; ничего не изменено. Распакуйте его заново.",
)
_UNWRITABLE = Text("{path}: cannot be changed ({why}).", "{path}: не удается изменить ({why}).")
_CHECKING = Text("\nChecking the installation…", "\nПроверка установки…")
_FAULTY = Text(
    "\nThe installation has a fault, named above. Close Excel and LibreOffice, and run this file "
    "again. The workbooks in the folders “portable” under “templates” need no installation.",
    "\nПри установке возникла ошибка, она названа выше. Закройте Excel и LibreOffice и запустите "
    "этот файл снова. Книгам из папок «portable» в папке «templates» установка не нужна.",
)
_READY = Text(
    "\nxlemissions is installed. Its buttons are under “Emissions” in Excel and Calc.",
    "\nxlemissions установлен. Его команды — на вкладке «Выбросы» в Excel и в меню Calc.",
)
_OFFER = Text(
    "Open the self-check workbook, which tests every function? Enter: yes; N and Enter: no.",
    "Открыть книгу самопроверки всех функций? Enter — да; Н и Enter — нет.",
)
_SELF_CHECK = Text("Self-check.xlsx", "Самопроверка.xlsx")
_ABSENT = Text("xlemissions is not installed.", "xlemissions не установлен.")
_REMOVED = Text(
    "xlemissions is removed. Your workbooks are as they were.",
    "xlemissions удален. Ваши книги остались без изменений.",
)
_PROBE = "import click,docx,formualizer,lxml.etree,numpy,openpyxl,pint,pyopenvba,xlsxwriter,xlwings"


def location() -> Path:
    """Every version has the same folder, which the add-in names."""
    local = os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local"
    return Path(local, "Programs", "xlemissions")


def _tell(text: Text) -> None:
    print(text.say(system_language()), flush=True)


def _succeeds(folder: Path, *arguments: str) -> bool:
    command = [str(folder / "python.exe"), "-s", *arguments]
    return not subprocess.run(command, stdin=subprocess.DEVNULL).returncode


def _command(*words: str) -> bool:
    return _succeeds(location(), "-m", "xlemissions", *words)


def _check_unused() -> None:
    """Windows lets nobody write to a library that a running program has loaded."""
    for library in location().glob("*.dll"):
        try:
            library.open("r+b").close()
        except PermissionError:
            raise HostProblem(_IN_USE) from None


def _add_wheel(wheel: Path, folder: Path) -> None:
    """A wheel's data go beside the interpreter, where the add-in looks for xlwings' DLLs."""
    with zipfile.ZipFile(wheel) as archive:
        for entry in archive.infolist():
            if not (apart := re.fullmatch(r"[^/]+\.data/(\w+)/(.+)", entry.filename)):
                archive.extract(entry, folder / PACKAGES)
            elif apart[1] in ("data", "purelib", "platlib"):
                entry.filename = apart[2]
                archive.extract(entry, folder if apart[1] == "data" else folder / PACKAGES)


def _assemble(bundle: Path, folder: Path) -> None:
    try:
        shutil.copytree(bundle / PROGRAM, folder, copy_function=shutil.copyfile)
        shutil.copytree(bundle / "licences", folder / "licences", copy_function=shutil.copyfile)
        for wheel in (bundle / WHEELS).glob("*.whl"):
            _add_wheel(wheel, folder)
    except (zipfile.BadZipFile, FileNotFoundError):
        raise HostProblem(_DAMAGED) from None
    if not _succeeds(folder, "-c", _PROBE):
        raise HostProblem(_DAMAGED)


def _replace(bundle: Path) -> None:
    """The installed copy stays whole until the new one is complete and has run."""
    folder = location()
    new, old = folder.with_suffix(".new"), folder.with_suffix(".old")
    for left in filter(Path.exists, (new, old)):
        shutil.rmtree(left)
    try:
        _assemble(bundle, new)
        if folder.exists():
            folder.rename(old)
        new.rename(folder)
    finally:
        if old.exists() and not folder.exists():
            old.rename(folder)
        for left in (new, old):
            shutil.rmtree(left, ignore_errors=True)


def _offer_self_check() -> None:
    _tell(_OFFER)
    answer = sys.stdin.readline()  # empty where nobody is there to ask
    if not answer or answer.strip().lower() not in ("", "y", "yes", "д", "да"):
        return
    file = location() / _SELF_CHECK.say(system_language())
    if _command("doctor", "--self-check", str(file)) and sys.platform == "win32":
        with suppress(OSError):  # no program opens it; the command has said where it is
            os.startfile(file)


def install() -> bool:
    _tell(_INSTALLING.format(version=__version__, folder=location()))
    _check_unused()
    _replace(Path(sys.executable).parents[1])
    hosts = ["excel", "libreoffice"] if office_program("unopkg") else ["excel"]
    done = [_command("install", host) for host in hosts]
    _tell(_CHECKING)
    if not (_command("doctor") and all(done)):
        _tell(_FAULTY)
        return False
    _tell(_READY)
    _offer_self_check()
    return True


def uninstall() -> bool:
    if not location().exists():
        _tell(_ABSENT)
        return True
    _check_unused()
    if not _command("uninstall"):
        return False
    shutil.rmtree(location())
    _tell(_REMOVED)
    return True


def main(verb: str) -> int:
    for stream in (sys.stdin, sys.stdout):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        return 0 if {"install": install, "uninstall": uninstall}[verb]() else 1
    except HostProblem as problem:
        _tell(problem.text)
    except OSError as error:
        _tell(_UNWRITABLE.format(path=error.filename or location(), why=error.strerror or error))
    return 2


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
