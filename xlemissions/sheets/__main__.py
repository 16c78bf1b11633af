"""`python -m xlemissions.sheets [KIND...]` writes the generated workbooks of a checkout."""

from functools import partial

import click

from ..site.facilities import kinds
from .build import build
from .generated import write_in_each_language
from .methods.__main__ import main as write_method_workbooks


@click.command()
@click.argument("chosen", nargs=-1, type=click.Choice(kinds()), metavar="[KIND]...")
def main(chosen: tuple[str, ...]) -> None:
    """Write templates/LANG/KIND.xlsx under the current folder.

    With no KIND, write every template, and the methods' workbooks too.
    """
    for kind in chosen or kinds():
        write_in_each_language("templates", kind, partial(build, kind))
    if not chosen:
        click.get_current_context().invoke(write_method_workbooks, chosen=())


if __name__ == "__main__":
    main()
