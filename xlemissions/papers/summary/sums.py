"""Adding up sites' totals so that an error in one is never lost in the sum."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from ...core.errors import VALUE, CellError
from ...core.names import fold
from ...core.text import Lang
from ...files.engine.values import storable
from ...files.sheet import Value
from ...methods.quantities import POLLUTANTS
from ...methods.regulation.pollutants import COUNTRIES, LIMITS
from .reading import QUARTERS, Amount, SiteFile

Figure = float | CellError | None
Identity = tuple[str, str]


class Line(NamedTuple):
    """The totals of one pollutant. `site` is empty in a line for the whole company.

    `quarters` are None if a workbook that gives only totals has a part in the line.
    """

    site: str
    code: str
    pollutant: str
    g_s: Figure
    t_yr: Figure
    quarters: tuple[Figure, ...]


def add_up(
    name: str, sites: Sequence[SiteFile], lang: Lang, *, accidents: bool = False
) -> dict[Identity, Line]:
    """Gives a line for each pollutant, in the order of the codes."""
    groups: dict[Identity, list[Amount]] = defaultdict(list)
    for site in sorted(sites, key=lambda site: not site.has_record and site.lang != lang):
        for total in site.accidents if accidents else site.totals:
            groups[_identity(total, site.country.en)].append(total)
    # A row that cannot say what it is a total of may belong to any pollutant.
    lost = [total.fault for same in groups.values() for total in same if total.fault]

    def line(code: str, same: list[Amount]) -> Line:
        split = [total.quarters for total in same if total.quarters]
        quarters = (total_of([*each, *lost]) for each in zip(*split, strict=True))
        return Line(
            name,
            code,
            same[0].name.say(lang),
            total_of([*(total.g_s for total in same), *lost]),
            total_of([*(total.t_yr for total in same), *lost]),
            tuple(quarters) if len(split) == len(same) else (None,) * len(QUARTERS),
        )

    return {key: line(key[0], groups[key]) for key in in_order(groups)}


def in_order(keys: Iterable[Identity]) -> list[Identity]:
    return sorted(keys, key=lambda key: (not key[0], key))


@cache
def _disputed_codes() -> dict[str, dict[str, str]]:
    """Gives the codes whose substance depends on the country: 0417 and 0418."""
    meanings: dict[str, dict[str, str]] = defaultdict(dict)
    for row in LIMITS.rows:
        meanings[str(row["code"])][str(row["country"])] = str(row["reported_as"])
    return {code: each for code, each in meanings.items() if len(set(each.values())) > 1}


def _identity(total: Amount, country: str) -> Identity:
    """Gives the code, and the substance where the code alone does not tell it."""
    code = total.code.zfill(4) if total.code.isdecimal() else total.code
    code = code if any(map(str.isalnum, code)) else ""
    if code and code not in _disputed_codes():
        return code, ""
    if code and len(countries := COUNTRIES.candidates(country)) == 1:
        return code, _disputed_codes()[code][min(countries)]
    known = POLLUTANTS.candidates(total.name.en)
    return code, min(known) if len(known) == 1 else fold(total.name.en)


def total_of(values: Iterable[Value]) -> Figure:
    """Adds up figures. A blank or a dash is skipped, and any other text is an error."""
    numbers = []
    for value in values:
        if isinstance(value, float):
            numbers.append(value)
        elif isinstance(value, CellError):
            return storable(value)
        elif value is not None and str(value).strip(" -–—"):
            return CellError(VALUE)
    return math.fsum(numbers) if numbers else None
