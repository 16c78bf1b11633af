"""What workbooks and scripts rely on, a line each. Run it to print the lines of this version."""

import click

from xlemissions.cli import main
from xlemissions.core.kinds import unit_of
from xlemissions.core.tables import TABLES
from xlemissions.functions import FUNCTIONS
from xlemissions.site import tables
from xlemissions.site.plan import plan_of
from xlemissions.site.sources import all_sources, values_of


def promises():
    """A line ends where a later version may add to it: an optional argument, a column, a flag."""
    for name, function in FUNCTIONS.items():
        arguments = (
            f"{each.name}:{each.unit}" + ("" if each.required else f"={each.default}")
            for each in function.arguments
        )
        yield " ".join([f"{name}:{unit_of(function.result)}", *arguments])
    for name, table in TABLES.items():
        yield " ".join([name, *(f"{key}:{unit_of(kind)}" for key, kind in table.columns.items())])
    columns = {key: plan_of(source).entries for key, source in all_sources().items()}
    columns |= {key: table.entries for key, table in tables.TABLES.items()}
    columns["values"] = {key: each for key, each in values_of().items() if not each.derived}
    for part, entries in columns.items():
        yield from (f"{part}.{key} {unit_of(each.kind)}".strip() for key, each in entries.items())
    context = click.Context(main)
    for name in main.list_commands(context):
        parameters = main.get_command(context, name).params
        yield " ".join([name, *(p.name for p in parameters if isinstance(p, click.Argument))])
        options = (p for p in parameters if isinstance(p, click.Option))
        yield from (f"{name}:{flag}" for option in options for flag in option.opts)


if __name__ == "__main__":
    print(*promises(), sep="\n")
