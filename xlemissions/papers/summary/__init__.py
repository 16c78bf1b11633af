"""A company's totals by site and pollutant, from its sites' workbooks."""

from .adding import Line, Site, Summary, read_site, summarise
from .writing import WRITERS

__all__ = ["WRITERS", "Line", "Site", "Summary", "read_site", "summarise"]
