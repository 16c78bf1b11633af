"""`xlemissions recalc`"""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..core.errors import CellError
from ..core.text import Lang, Text, number
from ..files.recalc import Recalculation, recalculate
from ..files.sheet import Value
from ..files.template_totals import Total, is_site
from ..papers import findings
from . import _console

if TYPE_CHECKING:
    from ..sheets.opening import Opened

_HEADER = (
    Text("Code", "Код"),
    Text("Pollutant", "Вещество"),
    Text("g/s", "г/с"),
    Text("t/yr", "т/год"),
)
_TOTALS = Text("Totals", "Итого по веществам")
_ACCIDENTS = Text("Emergency releases, not in the totals", "Аварийные выбросы, в итог не входят")
_NO_TOTALS = Text("No emissions are entered yet.", "Выбросы еще не введены.")
_STALE = Text(
    "* rests on a saved value that was not recalculated",
    "* зависит от сохраненного значения, которое не пересчитано",
)
_DONE = Text(
    "Formulas: {formulas}; xlemissions calls: {calls}; errors: {errors}",
    "Формул: {formulas}; вызовов xlemissions: {calls}; ошибок: {errors}",
)


def _figure(value: Value, lang: Lang) -> str:
    if isinstance(value, CellError):
        return value.code
    return number(value, lang) if isinstance(value, float) else str(value or "-")


def _table(totals: list[Total], result: Recalculation, lang: Lang) -> Iterator[str]:
    rows = [[*(text.say(lang) for text in _HEADER), ""]]
    for total in totals:
        figures = (_figure(total.g_s, lang), _figure(total.t_yr, lang))
        rows.append([total.code, total.name, *figures, " *" * result.is_unverified(total)])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for *cells, mark in rows:
        yield (
            "  ".join(f"{c:{a}{w}}" for c, a, w in zip(cells, "<<>>", widths, strict=False)) + mark
        )
    if any(row[-1] for row in rows):
        yield _STALE.say(lang)


def _totals(result: Recalculation, lang: Lang) -> Iterator[str]:
    inventory = result.inventory
    if inventory.totals is not None:
        yield _TOTALS.say(lang) + (f": {inventory.site}" if inventory.site else "")
        yield from (
            _table(inventory.totals, result, lang) if inventory.totals else [_NO_TOTALS.say(lang)]
        )
    if inventory.accidents:
        yield from ("", _ACCIDENTS.say(lang))
        yield from _table(inventory.accidents, result, lang)


def _site(result: Recalculation) -> "Opened | None":
    if not is_site(result.book):
        return None
    from ..sheets.opening import opened  # the kinds of source are slow to import

    return opened(result)


@click.command("recalc")
@click.argument("file", type=_console.FILE)
@click.option("-o", "--output", type=_console.FILE, help="Save a copy with the new values here.")
@_console.lang_option
def command(file: Path, output: Path | None, lang: Lang | None) -> None:
    """Recalculate a workbook; print its totals and its failing cells.

    A site's rows are also compared with a calculation from their inputs alone.
    No office program is needed. Without --output, no file is changed.
    """
    result = recalculate(file, output)
    lang = lang or result.inventory.lang or _console.language()
    site = _site(result)
    found = (
        findings.warnings(result) if not site or site.format == 1 else findings.notes(site),
        findings.kept(result),
        findings.differences(result),
        findings.failures(result),
        findings.of_site(site) if site else (),
    )
    done = _DONE.format(
        formulas=sum(c.has_formula for s in result.book.sheets.values() for c in s.cells.values()),
        calls=len(result.calls),
        errors=len(result.errors),
    )
    blocks = [
        _totals(result, lang),
        *((text.say(lang) for text in each) for each in (*found, [done])),
    ]
    _console.tell("\n\n".join(filter(None, map("\n".join, blocks))))
    if not result.ok or (site and not site.ok):
        raise click.exceptions.Exit(_console.CELL_ERRORS)
