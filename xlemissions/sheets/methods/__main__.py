"""`python -m xlemissions.sheets.methods [NAME...]` writes the methods' workbooks of a checkout."""

from functools import partial

import click

from ..generated import write_in_each_language
from . import NAMES, build


@click.command()
@click.argument("chosen", nargs=-1, type=click.Choice(NAMES), metavar="[NAME]...")
def main(chosen: tuple[str, ...]) -> None:
    """Write workbooks/LANG/NAME.xlsx under the current folder; by default, every one."""
    for name in chosen or NAMES:
        write_in_each_language("workbooks", name, partial(build, name))


if __name__ == "__main__":
    main()
