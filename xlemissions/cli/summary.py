"""`xlemissions summary`"""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import click

from ..core.text import Lang, Text
from ..files.output import FileProblem, real_path, write_atomically
from ..papers.summary import WRITERS, Site, read_site, summarise
from . import _console

_MOST_FAILURES = 5

_WRONG_SUFFIX = Text(
    "the name must end in .xlsx or .csv", "имя должно оканчиваться на .xlsx или .csv"
)
_IS_OUTPUT = Text(
    "is both a site's workbook and the output", "файл указан и как исходный, и как результат"
)
_TWICE = Text("is given twice and would count twice", "файл указан дважды и был бы учтен дважды")
_SAME_SITE = Text(
    "{count} workbooks name the site “{site}”; they are added together.",
    "Объект «{site}» указан в нескольких книгах ({count}); их выбросы сложены.",
)
_ERRORS = Text("{path}: cells with errors: {count}", "{path}: ячеек с ошибками: {count}")
_UNVERIFIED = Text(
    "{path}: totals rest on saved values that were not recalculated; see xlemissions recalc",
    "{path}: итоги зависят от непересчитанных сохраненных значений; см. xlemissions recalc",
)
_DONE = Text(
    "{output}: workbooks: {files}; pollutants: {pollutants}",
    "{output}: книг: {files}; веществ: {pollutants}",
)


def _read_all(files: tuple[Path, ...], output: Path) -> list[Site]:
    """Names every broken file, then stops: a company total without one site would look right."""
    sites, problems = [], []
    seen = {real_path(output): _IS_OUTPUT}
    with click.progressbar(
        files, file=sys.stderr, hidden=not sys.stderr.isatty(), show_pos=True
    ) as progress:
        for file in progress:
            try:
                if (real := real_path(file)) in seen:
                    raise FileProblem(file, seen[real])
                seen[real] = _TWICE
                sites.append(read_site(file))
            except FileProblem as problem:
                problems.append(problem)
    for each in problems:
        _console.complain(each.text)
    if problems:
        raise click.exceptions.Exit(_console.UNUSABLE)
    return sites


def _findings(sites: list[Site]) -> Iterator[Text]:
    for name, count in Counter(site.name for site in sites).items():
        if count > 1:
            yield _SAME_SITE.format(site=name, count=count)
    for site in sites:
        if site.unverified:
            yield _UNVERIFIED.format(path=site.path)
        if site.errors:
            yield _ERRORS.format(path=site.path, count=site.errors)
        for failure in site.failures[:_MOST_FAILURES]:
            yield Text("  {line}", "  {line}").format(line=failure.text)


@click.command("summary")
@click.argument("files", type=_console.FILE, nargs=-1, required=True)
@click.option("-o", "--output", type=_console.FILE, required=True, help="An .xlsx or .csv file.")
@_console.lang_option
def command(files: tuple[Path, ...], output: Path, lang: Lang | None) -> None:
    """Add up many sites' workbooks by site and pollutant."""
    write = WRITERS.get(output.suffix.lower())
    if not write:
        raise FileProblem(output, _WRONG_SUFFIX)
    sites = _read_all(files, output)
    languages = {site.inventory.lang for site in sites}
    lang = lang or (languages.pop() if len(languages) == 1 else None) or _console.language()
    summary = summarise(sites, lang)
    write_atomically(output, write(summary, lang))
    done = _DONE.format(output=output, files=len(sites), pollutants=len(summary.company))
    for text in (*_findings(sites), done):
        _console.tell(text.say(lang))
    if summary.has_errors:
        raise click.exceptions.Exit(_console.CELL_ERRORS)
