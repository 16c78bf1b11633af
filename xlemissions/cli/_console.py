"""What the subcommands share: the language, the streams, the progress and the exit statuses."""

import codecs
import io
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import wraps
from pathlib import Path
from typing import Any

import click

from ..core.text import LANGUAGES, Lang, Text
from ..hosts.language import system_language
from ._progress import ProgressLine

CELL_ERRORS = 1
UNUSABLE = 2

PROGRESS = ProgressLine()

FILE = click.Path(path_type=Path, readable=False)
"""Unchecked, so that a bad path gets our one-line message and not a usage screen."""


def _remember(ctx: click.Context, _: click.Parameter, lang: Lang | None) -> Lang | None:
    ctx.meta["lang"] = lang
    return lang


lang_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    callback=_remember,
    help="Language. Default: the workbook's, or else the system's.",
)
"""Passes None when the user did not choose."""


def language() -> Lang:
    """The language of messages."""
    context = click.get_current_context(silent=True)
    return (context and context.meta.get("lang")) or system_language()


def tell(text: Text | str) -> None:
    with PROGRESS.hidden():
        click.echo(text if isinstance(text, str) else text.say(language()))


def complain(text: Text) -> None:
    with PROGRESS.hidden():
        click.echo(" ".join(text.say(language()).splitlines()), err=True)


def progress(text: Text) -> None:
    """Names the step at hand, which a terminal shows once the command has run for a second."""
    PROGRESS.text = text.say(language())


def counted(files: Sequence[Path]) -> Iterator[Path]:
    """Yields the files, naming each as the step at hand."""
    step = Text("File {n} of {total}: {name}", "Файл {n} из {total}: {name}")
    for n, file in enumerate(files, 1):
        progress(step.format(n=n, total=len(files), name=file.name))
        yield file


def showing_progress(work: Callable[..., None]) -> Callable[..., None]:
    @wraps(work)
    def shown(**options: Any) -> None:
        with PROGRESS.shown(Text("Working", "Выполняется").say(language())):
            work(**options)

    return shown


def prepare_streams() -> None:
    """Keep Cyrillic whole, and never fail on a character.

    Python talks to a Windows console in Unicode, whatever its code page. A redirected stream
    gets the locale's encoding, which may have no Cyrillic: that one is switched to UTF-8.
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            try:
                "яЁ".encode(stream.encoding)
            except UnicodeEncodeError:
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")
            else:
                stream.reconfigure(errors="xlemissions-plain")


_PLAIN = {"³": "3", "²": "2", "«": '"', "»": '"', "“": '"', "”": '"', "–": "-", "—": "-", "−": "-"}
_PLAIN |= {"…": "...", "≤": "<=", "≥": ">=", "×": "x", "→": "->"}


def _plain(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    missing = error.object[error.start : error.end]
    return "".join(_PLAIN.get(each, "?") for each in missing), error.end


codecs.register_error("xlemissions-plain", _plain)
