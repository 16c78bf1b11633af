"""`xlemissions new`"""

import os
from pathlib import Path

import click

from ..core.text import LANGUAGES, Lang, Text
from ..files.output import FileProblem, write_atomically
from ..site.facilities import kinds
from . import _console


@click.command("new", epilog=f"Kinds: {', '.join(kinds())}.")
@click.argument("kind", type=click.Choice(kinds()), metavar="KIND")
@click.argument("file", type=_console.FILE)
@click.option("--lang", type=click.Choice(LANGUAGES), help="The workbook's language. Default: en.")
@click.option("--empty", is_flag=True, help="Leave out the sample site.")
@click.option("--portable", is_flag=True, help="Use plain formulas, which need no add-in.")
@click.option("--force", is_flag=True, help="Overwrite FILE if it exists.")
def command(
    kind: str, file: Path, lang: Lang | None, empty: bool, portable: bool, force: bool
) -> None:
    """Write a workbook for a kind of facility, filled with a sample site."""
    from ..sheets.build import build  # openpyxl and the engine are slow to import

    click.get_current_context().meta["lang"] = lang
    if file.suffix.lower() != ".xlsx":
        raise FileProblem(
            file, Text("the name must end in .xlsx", "имя должно оканчиваться на .xlsx")
        )
    if os.path.lexists(file) and not force:
        cause = Text(
            "already exists; add --force to overwrite it",
            "файл уже существует; чтобы заменить его, добавьте --force",
        )
        raise FileProblem(file, cause)
    write_atomically(file, build(kind, lang or "en", empty=empty, portable=portable))
    _console.tell(Text("Wrote {file}", "Создан файл {file}").format(file=file))
