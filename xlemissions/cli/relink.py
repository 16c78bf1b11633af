"""`xlemissions relink`"""

from pathlib import Path

import click

from ..core.text import Lang, Text
from ..files.output import check_type, write_atomically
from ..files.relink import relink
from ..files.template_totals import read_language
from ..files.workbook import Workbook
from . import _console

_REPAIRED = Text(
    "{output}: calls repaired: {calls}; links to the add-in repaired: {links}. "
    "If #NAME? remains, in Excel replace = with = (Ctrl+H, within the workbook); "
    "in LibreOffice press Ctrl+Shift+F9.",
    "{output}: исправлено вызовов: {calls}; ссылок на надстройку: {links}. Если в ячейке осталось "
    "#ИМЯ?, в Excel замените = на = (Ctrl+H, искать в книге); "
    "в LibreOffice нажмите Ctrl+Shift+F9.",
)
_SOUND = Text(
    "{output}: nothing needed repair; this is an exact copy.",
    "{output}: исправлять нечего; записана точная копия.",
)


@click.command("relink")
@click.argument("file", type=_console.FILE)
@click.option("-o", "--output", type=_console.FILE, required=True, help="The repaired workbook.")
@_console.lang_option
def command(file: Path, output: Path, lang: Lang | None) -> None:
    """Repair calls saved on another PC or in another program."""
    book = Workbook.open(file)
    check_type(file, output)
    content, calls, links = relink(book)
    write_atomically(output, content)
    message = (_REPAIRED if calls or links else _SOUND).format(
        output=output, calls=calls, links=links
    )
    _console.tell(message.say(lang or read_language(book, book.value) or _console.language()))
