"""What the commands that lay out a site share: their options, and sparing an existing file."""

import os
from pathlib import Path

import click

from ..core.text import Text
from ..files.output import FileProblem

portable_option = click.option(
    "--portable", is_flag=True, help="Use plain formulas, which need no add-in."
)
with_option = click.option(
    "--with",
    "added",
    metavar="NAME",
    multiple=True,
    help="Add a kind of source, or all those of a facility; see `xlemissions sources`.",
)
rows_option = click.option(
    "--rows",
    type=click.IntRange(1),
    metavar="N",
    help="Spare rows on each source sheet. Default: 48, or 3 with --portable.",
)


def refuse_existing(file: Path) -> None:
    if os.path.lexists(file):
        cause = Text(
            "already exists; add --force to overwrite it",
            "файл уже существует; чтобы заменить его, добавьте --force",
        )
        raise FileProblem(file, cause)
