"""`xlemissions bundle`"""

from pathlib import Path

import click

from ..core.text import LANGUAGES, Lang, Text
from ..files.output import FileProblem, check_writable, write_atomically
from ..site.facilities import kinds
from . import _console, _hosts

_NONE = "none"


@click.command("bundle")
@click.option("-o", "--output", type=_console.FILE, required=True, help="The .zip file to write.")
@click.option(
    "--python",
    type=_console.FILE,
    help="The embeddable zip of Python 3.11 for 64-bit Windows. Default: download 3.11.9.",
)
@click.option("--sha256", metavar="HASH", help="The hash that Python's zip must have.")
@click.option(
    "--template",
    "chosen",
    type=click.Choice([*kinds(), _NONE]),
    metavar="KIND",
    multiple=True,
    help="Include only this template, or `none`; may be repeated. Default: all.",
)
@click.option(
    "--lang", type=click.Choice(LANGUAGES), help="The templates' language. Default: both."
)
def command(
    output: Path,
    python: Path | None,
    sha256: str | None,
    chosen: tuple[str, ...],
    lang: Lang | None,
) -> None:
    """Build a zip that installs on Windows with no Python, administrator or internet.

    It holds each template in both editions; building them all takes many minutes.
    """
    from ..hosts.bundle.build import build  # openpyxl is slow to import

    click.get_current_context().meta["lang"] = lang
    if output.suffix.lower() != ".zip":
        cause = Text("the name must end in .zip", "имя должно оканчиваться на .zip")
        raise FileProblem(output, cause)
    check_writable(output)
    wanted = [kind for kind in kinds() if kind in chosen or not chosen]
    with _hosts.refusals():
        content = build(python, sha256, wanted, [lang] if lang else LANGUAGES, _console.progress)
    write_atomically(output, content)
    _console.tell(Text("Written: {path}", "Записано: {path}").format(path=output))
