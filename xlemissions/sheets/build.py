"""Turning a site into a file, with the computed values saved."""

from ..core.text import Lang, Text
from ..files.portable import export
from ..files.recalc import with_values
from ..files.workbook import Workbook as Saved
from ..site.facilities import facility
from ..site.record import MOST_ROWS, Site
from ..site.sources.direct_entry import GIVEN
from .layout.template import Template
from .saving import to_bytes

SPARE_ROWS = {False: 48, True: 3}
MOST_READY_ROWS = {False: 10_000, True: 2_500}
"""Both tables are keyed by whether the edition is portable, where a row costs far more."""

_TOO_MANY = Text(
    "the site has {rows} rows of sources, and the limit is {most}; split it, and add the parts "
    "with “xlemissions summary”",
    "на объекте строк источников: {rows}, а допустимо {most}; разделите его и сложите части "
    "командой «xlemissions summary»",
)
_TOO_MANY_READY = Text(
    "the workbook would have {rows} filled and spare rows, and this edition takes {most}; ask for "
    "fewer with --rows",
    "в книге было бы заполненных и запасных строк: {rows}, а допустимо {most}; уменьшите --rows",
)


class TooLarge(ValueError):
    """A workbook that would pass a limit. `text` says which."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


def check_rows(filled: int) -> None:
    if filled > MOST_ROWS:
        raise TooLarge(_TOO_MANY.format(rows=filled, most=MOST_ROWS))


def lay_out(site: Site, lang: Lang, *, portable: bool = False, rows: int | None = None) -> Template:
    """Lays out a site with `rows` spare rows on each source sheet, or refuses before any work."""
    spare = max(1, SPARE_ROWS[portable] if rows is None else rows)
    filled = sum(map(len, site.sources.values()))
    ready = filled + spare * len({*site.sources, GIVEN.key})
    check_rows(filled)
    if ready > MOST_READY_ROWS[portable]:
        raise TooLarge(_TOO_MANY_READY.format(rows=ready, most=MOST_READY_ROWS[portable]))
    return Template(site, lang, spare, portable=portable)


def finish(template: Template) -> bytes:
    """Gives a template's file, with its values."""
    book = template.book
    content = to_bytes(book.workbook, book.fills)
    if not book.portable:
        return with_values(content)
    exported = export(Saved.from_bytes(content), book.lang)
    if exported.problems and not exported.source.errors:
        raise ValueError(f"the template is not wholly portable: {exported.problems[0]}")
    return exported.content


def build(kind: str, lang: Lang = "en", *, empty: bool = False, portable: bool = False) -> bytes:
    """Gives the file of a preset."""
    return finish(lay_out(facility(kind).site(lang, empty=empty), lang, portable=portable))
