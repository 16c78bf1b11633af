"""The years of one site: the latest counts in the company's totals, and the others are compared."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...core.errors import CellError
from ...core.text import Lang
from ...site.record import label_key
from .reading import SiteFile
from .sums import Figure, add_up, in_order


class SiteYear(NamedTuple):
    """The files of one site and year, which are added into one."""

    name: str
    year: int | None
    files: list[SiteFile]
    is_latest: bool


class Change(NamedTuple):
    """One pollutant of one site in two years. A year that lacks it has 0."""

    site: str
    code: str
    pollutant: str
    earlier: int | None
    later: int | None
    earlier_t: Figure
    later_t: Figure
    change_t: Figure
    change_pct: Figure
    earlier_g_s: Figure
    later_g_s: Figure


def _by_site(sites: Sequence[SiteFile]) -> Iterator[tuple[str, list[SiteFile]]]:
    """Groups the files by their site's name. Sites of one name and different codes stay apart."""
    named: dict[str, list[SiteFile]] = defaultdict(list)
    for site in sites:
        named[label_key(site.name)].append(site)
    for same in named.values():
        name, codes = same[0].name, dict.fromkeys(site.code for site in same)
        if len(codes.keys() - {""}) < 2:
            yield name, same
            continue
        for code in codes:
            yield f"{name} ({code})" if code else name, [s for s in same if s.code == code]


def site_years(sites: Sequence[SiteFile]) -> list[SiteYear]:
    """Groups the files by site and year. One with no year joins its site's latest."""
    found = []
    for name, same in _by_site(sites):
        years: Sequence[int | None] = sorted({site.year for site in same if site.year})
        latest = years[-1] if years else None
        for year in years or [None]:
            files = [site for site in same if (site.year or latest) == year]
            found.append(SiteYear(name, year, files, year == latest))
    return found


def changes(years: Sequence[SiteYear], lang: Lang) -> Iterator[Change]:
    """Compares each year of a site with the one before."""
    for pair in pairwise(years):
        if pair[0].name == pair[1].name:
            yield from _changes(pair, lang)


def _changes(pair: tuple[SiteYear, SiteYear], lang: Lang) -> Iterator[Change]:
    sums = [add_up(each.name, each.files, lang) for each in pair]
    faults = [
        next((t.fault for site in each.files for t in site.totals if t.fault), None)
        for each in pair
    ]
    either = sums[0] | sums[1]
    for key in in_order(either):
        (t_1, g_s_1), (t_2, g_s_2) = (
            (lines[key].t_yr, lines[key].g_s) if key in lines else (fault or 0.0,) * 2
            for lines, fault in zip(sums, faults, strict=True)
        )
        years = (pair[0].year, pair[1].year)
        yield Change(*either[key][:3], *years, t_1, t_2, *_change(t_1, t_2), g_s_1, g_s_2)


def _change(earlier: Figure, later: Figure) -> tuple[Figure, Figure]:
    """Gives the change in tonnes and in per cent."""
    if isinstance(earlier, float) and isinstance(later, float):
        return later - earlier, (later - earlier) / earlier * 100 if earlier else None
    error = next((each for each in (earlier, later) if isinstance(each, CellError)), None)
    return error, error
