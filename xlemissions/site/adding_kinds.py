"""Adding kinds of source to a site, by their keys or as those of a whole facility."""

from collections.abc import Iterable
from dataclasses import replace

from ..core.names import Catalogue, Entry
from .facilities import facility, kinds
from .record import Site
from .sources import all_sources

ADDITIONS = Catalogue(
    lambda: (
        *(Entry(key, key, key, source.title) for key, source in all_sources().items()),
        *(Entry(kind, kind, kind, facility(kind).title) for kind in kinds()),
    )
)
"""The kinds of source and the facilities that `--with` accepts."""


def with_kinds(site: Site, names: Iterable[str]) -> Site:
    """Gives the site with an empty sheet for each kind that it lacks.

    A name that is not known raises `EmissionError`, which lists the nearest ones.
    """
    sources = dict(site.sources)
    for name in names:
        key = name if name in ADDITIONS.entries else ADDITIONS.find(name)
        added = [key] if key in all_sources() else [each.key for each in facility(key).sheets]
        sources |= {each: [] for each in added if each not in sources}
    return replace(site, sources=sources)
