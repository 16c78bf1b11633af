"""Asking where a new file goes, then writing and opening it."""

import os
import re
from collections.abc import Sequence
from itertools import chain, count
from pathlib import Path

from ...core.text import Text, spell
from ...files.output import FileProblem, check_writable, real_path, write_atomically
from .host import Host

_KINDS = {".docx": Text("Word document", "Документ Word")}
_WORKBOOK = Text("Excel workbook", "Книга Excel")
_REPLACE = Text("{name} already exists. Replace it?", "Файл {name} уже существует. Заменить его?")
_IS_OPEN = Text(
    "is the open workbook, which stays as it is; choose another name",
    "это открытая книга, она остается без изменений; выберите другое имя",
)


def _suggestion(host: Host, stem: str, suffix: str) -> Path:
    """Gives a name that no file has, beside the workbook or else among the user's documents."""
    beside = [host.workbook.parent] if host.workbook and host.workbook.is_absolute() else []
    folders = (*beside, Path.home() / "Documents")
    folder = next(filter(Path.is_dir, folders), Path.home())
    stems = chain([stem], (f"{stem} ({n})" for n in count(2)))
    return next(path for each in stems if not os.path.lexists(path := folder / f"{each}{suffix}"))


def named_after(host: Host, ending: Text | int | None = None) -> str:
    """Gives the workbook's name, without the number of a copy, and with an ending."""
    stem = re.sub(r" \(\d+\)$", "", host.workbook.stem if host.workbook else "")
    return f"{stem} - {spell(ending, host.lang)}" if ending else stem


def suffix_of_copy(snapshot: Path) -> str:
    """Excel refuses a workbook with macros under any other suffix."""
    return ".xlsm" if snapshot.suffix.lower() == ".xlsm" else ".xlsx"


def ask_output(host: Host, stem: str, suffix: str = ".xlsx") -> Path:
    """Asks until the user names a file that may be written, so that no work is done in vain."""
    while True:
        path, agreed = host.file(_suggestion(host, stem, suffix), _KINDS.get(suffix, _WORKBOOK))
        if path.suffix.lower() != suffix:
            path, agreed = Path(f"{path}{suffix}"), False
        try:
            if host.workbook and real_path(path) == real_path(host.workbook):
                raise FileProblem(path, _IS_OPEN)
            check_writable(path)
        except FileProblem as problem:
            host.failure(problem.text)
            continue
        if agreed or not path.exists() or host.confirm(_REPLACE.format(name=path.name)):
            return path


def deliver(host: Host, path: Path, content: bytes, remarks: Sequence[Text] = ()) -> None:
    """The remarks come first, because the new file's window would hide them."""
    write_atomically(path, content)
    if remarks:
        host.text(remarks)
    host.open(path)
