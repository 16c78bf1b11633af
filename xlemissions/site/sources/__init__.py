"""The kinds of source. Every `Source` that a module here declares is found by its key."""

import importlib
import pkgutil
from collections.abc import Iterable
from functools import cache

from ..declare import Source
from ..plan import plan_of
from ..terms import SiteValue
from ..values import COUNTRY, GENERAL, with_sources


@cache
def all_sources() -> dict[str, Source]:
    found: dict[str, Source] = {}
    for each in pkgutil.iter_modules(__path__):
        for source in vars(importlib.import_module(f"{__name__}.{each.name}")).values():
            if isinstance(source, Source) and found.setdefault(source.key, source) is not source:
                raise ValueError(f"two kinds of source have the key {source.key}")
    return found


def values_of(kinds: Iterable[str] | None = None) -> dict[str, SiteValue]:
    """Gives the values of the site and of its gases that these kinds read, or that any does."""
    sources = [all_sources()[key] for key in (all_sources() if kinds is None else kinds)]
    read = (value for source in sources for value in plan_of(source).site_values)
    return {each.key: each for each in with_sources([*read, *GENERAL]) if each is not COUNTRY}
