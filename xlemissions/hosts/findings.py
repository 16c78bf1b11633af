"""What goes wrong with a host, and what `doctor` says of it."""

from typing import Literal, NamedTuple

from ..core.text import Text
from .stamp import Stamp

PORTABLE = Text(
    "The portable edition needs no add-in: “xlemissions new KIND FILE --portable” "
    "or “xlemissions portable FILE -o OUT”.",
    "Автономной книге надстройка не нужна: «xlemissions new ВИД ФАЙЛ --portable» "
    "или «xlemissions portable ФАЙЛ -o РЕЗУЛЬТАТ».",
)


class HostProblem(Exception):
    """A host cannot be set up. `text` says why, and what to do."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


class Finding(NamedTuple):
    """A note is no fault: nobody needs every host."""

    state: Literal["ok", "note", "fault"]
    text: Text


def reinstall(problem: Text, host: str) -> Text:
    advice = Text(
        "{problem} Run “xlemissions install {host}”.",
        "{problem} Выполните «xlemissions install {host}».",
    )
    return advice.format(problem=problem, host=host)


def examine(installed: Stamp, what: Text, host: str) -> Finding:
    """Compare an installed add-in or extension with the one that would be built now."""
    current = Stamp.current()
    if installed[:2] != current[:2]:
        problem = Text(
            "{what} uses another installation of the package: {python}.",
            "{what} использует другую установку пакета: {python}.",
        )
        if not installed.can_start:
            problem = Text(
                "{what} uses an installation that no longer exists: {python}.",
                "{what} использует установку, которой больше нет: {python}.",
            )
    elif installed != current:
        problem = Text(
            "{what} was built for another version or set of functions (version {version}).",
            "{what}: сборка для другой версии или другого набора функций (версия {version}).",
        )
    else:
        fine = Text("{what} is up to date.", "{what}: актуальная версия.")
        return Finding("ok", fine.format(what=what))
    python = ", ".join(filter(None, installed[:2]))
    details = problem.format(what=what, python=python, version=installed.version)
    return Finding("fault", reinstall(details, host))
