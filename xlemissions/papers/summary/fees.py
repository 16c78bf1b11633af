"""The fee of each site and year, and of the company."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.text import Text, join
from ..fee.charges import Bands, added
from ..phrases import listing
from ..rounding import rounded
from .reading import SiteFile, figure
from .sums import Figure
from .years import SiteYear

_NOT_RUSSIAN = Text("The Russian fee does not apply.", "Российская плата не применяется.")
_ONLY_TOTALS = Text(
    "{path} gives only totals, so its fee and quarters are not computed: upgrade it with "
    "xlemissions rebuild.",
    "В файле {path} есть только итоги, поэтому плата и кварталы не рассчитаны: обновите его "
    "командой xlemissions rebuild.",
)
_APART = Text(
    "Each workbook is charged by its own permit.", "Плата рассчитана по нормативам каждой книги."
)
_EARLIER = Text("An earlier year: not in the total.", "Прошлый год: в итог не входит.")
_DRAFT = Text(
    "A draft: the rates follow secondary sources, and xlemissions forms shows them.",
    "Проект: ставки взяты из вторичных источников, их показывает xlemissions forms.",
)
_INCOMPLETE = Text(
    "The company's fee is incomplete: all or a part is not computed for {sites}.",
    "Плата по предприятию неполная; полностью или частично не рассчитаны: {sites}.",
)


class FeeLine(NamedTuple):
    """The fee of a site, or of the company if `site` is empty. It is None if not computed."""

    site: str
    year: int | None
    within: Figure
    temporary: Figure
    above: Figure
    total: Figure
    note: Text


def _line(name: str, year: int | None, files: Sequence[SiteFile], notes: list[Text]) -> FeeLine:
    known: list[Bands] = [s.fee.roubles for s in files if s.fee and s.fee.roubles]
    bands = added(known)
    within, temporary, above, total = (
        figure(rounded(each, 2)) if known else None for each in (*bands, bands.total)
    )
    return FeeLine(name, year, within, temporary, above, total, join(" ", dict.fromkeys(notes)))


def _notes(site: SiteFile) -> list[Text]:
    if not site.has_record:
        return [_ONLY_TOTALS.format(path=site.path.name)]
    return site.fee.remarks if site.fee else [_NOT_RUSSIAN]


def incomplete(years: Sequence[SiteYear]) -> list[Text]:
    """Says which sites the company's fee lacks, if any."""
    files = (site for each in years if each.is_latest for site in each.files)
    names = [s.name for s in files if not s.has_record or (s.fee and not s.fee.is_whole)]
    return [_INCOMPLETE.format(sites=listing(names, "; "))] if names else []


def fee_lines(years: Sequence[SiteYear]) -> Iterator[FeeLine]:
    for each in years:
        notes = [] if each.is_latest else [_EARLIER]
        notes += [_APART] if sum(bool(site.fee) for site in each.files) > 1 else []
        notes += [note for site in each.files for note in _notes(site)]
        yield _line(each.name, each.year, each.files, notes)
    files = [site for each in years if each.is_latest for site in each.files]
    yield _line("", None, files, [*incomplete(years), _DRAFT])
