"""A company's summary, put together from the files of its sites."""

from collections.abc import Sequence
from typing import NamedTuple

from ...core.errors import CellError
from ...core.text import Lang
from .fees import FeeLine, fee_lines
from .reading import SiteFile
from .sums import Line, add_up
from .years import Change, SiteYear, changes, site_years


class Summary(NamedTuple):
    """The tables of a summary. Each site counts once, by its latest year."""

    sites: Sequence[SiteFile]
    years: list[SiteYear]
    company: list[Line]
    by_site: list[Line]
    accidents: list[Line]
    """The emergency releases by site. They are in no total."""
    changes: list[Change]
    fees: list[FeeLine]

    @property
    def has_records(self) -> bool:
        """Whether any file holds a site's record, and so has a year, quarters and a fee."""
        return any(site.has_record for site in self.sites)

    @property
    def has_errors(self) -> bool:
        figures = (each for line in (*self.by_site, *self.accidents) for each in line)
        is_wrong = any(site.errors or not site.ok for site in self.sites)
        return is_wrong or any(isinstance(each, CellError) for each in figures)


def summarise(sites: Sequence[SiteFile], lang: Lang) -> Summary:
    years = site_years(sites)
    latest = [each for each in years if each.is_latest]

    def by_site(*, accidents: bool) -> list[Line]:
        sums = (add_up(each.name, each.files, lang, accidents=accidents) for each in latest)
        return [line for lines in sums for line in lines.values()]

    return Summary(
        sites,
        years,
        list(add_up("", [site for each in latest for site in each.files], lang).values()),
        by_site(accidents=False),
        by_site(accidents=True),
        list(changes(years, lang)),
        list(fee_lines(years)),
    )
