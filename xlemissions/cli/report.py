"""`xlemissions report`"""

from pathlib import Path

import click

from ..core.text import Lang, Text
from ..files.output import FileProblem, real_path, write_atomically
from ..files.recalc import recalculate
from ..papers import findings
from ..papers.report.workbook.document import report
from . import _console


@click.command("report")
@click.argument("file", type=_console.FILE)
@click.option("-o", "--output", type=_console.FILE, required=True, help="The .docx file to write.")
@_console.lang_option
def command(file: Path, output: Path, lang: Lang | None) -> None:
    """Write the calculation report: every formula, its numbers and its result."""
    if output.suffix.lower() != ".docx":
        raise FileProblem(
            output,
            Text("a report's name must end in .docx", "имя отчета должно оканчиваться на .docx"),
        )
    if real_path(output) == real_path(file):
        raise FileProblem(output, Text("is the workbook itself", "это сама исходная книга"))
    result = recalculate(file)
    lang = lang or result.inventory.lang or _console.language()
    write_atomically(output, report(result, lang))
    written = Text("Written: {path}", "Записано: {path}").format(path=output)
    for line in (*findings.kept(result), *findings.failures(result), written):
        _console.tell(line.say(lang))
    if not result.ok:
        raise click.exceptions.Exit(_console.CELL_ERRORS)
