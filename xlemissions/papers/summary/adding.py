"""Adding up sites' totals so that an error in one is never lost in the sum."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ...core.errors import VALUE, CellError
from ...core.names import fold
from ...core.text import Lang, Text
from ...files.diagnosis import Failure
from ...files.engine.values import storable
from ...files.inventory import Inventory, Total
from ...files.output import FileProblem
from ...files.recalc import recalculate
from ...files.sheet import Value
from ...methods.quantities import POLLUTANTS
from ...methods.regulation.pollutants import COUNTRIES, LIMITS

Figure = float | CellError | None

_NO_TOTALS = Text(
    "has no totals: it is not a site's template, or its name EMIS_TOTALS was deleted",
    "в книге нет итогов: это не шаблон объекта или из нее удалено имя EMIS_TOTALS",
)


class Site(NamedTuple):
    """What is kept of one recalculated workbook."""

    path: Path
    inventory: Inventory
    failures: list[Failure]
    errors: int
    unverified: bool
    """Some total rests on a saved value that could not be recalculated."""

    @property
    def name(self) -> str:
        return self.inventory.site or self.path.stem


class Line(NamedTuple):
    """`site` is empty in a line for the whole company."""

    site: str
    code: str
    pollutant: str
    g_s: Figure
    t_yr: Figure


class Summary(NamedTuple):
    sites: Sequence[Site]
    company: list[Line]
    by_site: list[Line]
    accidents: list[Line]
    """By site only: they are no part of any total."""

    @property
    def has_errors(self) -> bool:
        figures = (each for line in (*self.by_site, *self.accidents) for each in line)
        return any(s.errors for s in self.sites) or any(isinstance(f, CellError) for f in figures)


def read_site(path: Path) -> Site:
    result = recalculate(path)
    if result.inventory.totals is None:
        raise FileProblem(path, _NO_TOTALS)
    unverified = any(map(result.is_unverified, [*result.totals, *result.inventory.accidents]))
    return Site(path, result.inventory, result.failures, len(result.errors), unverified)


def by_name(sites: Sequence[Site]) -> dict[str, list[Site]]:
    named: dict[str, list[Site]] = defaultdict(list)
    for site in sites:
        named[site.name].append(site)
    return named


def summarise(sites: Sequence[Site], lang: Lang) -> Summary:
    """Workbooks that name the same site are added into one."""
    named = by_name(sites)
    return Summary(
        sites,
        _add("", sites, lang),
        [line for name, same in named.items() for line in _add(name, same, lang)],
        [line for name, same in named.items() for line in _add(name, same, lang, accidents=True)],
    )


def _add(name: str, sites: Sequence[Site], lang: Lang, *, accidents: bool = False) -> list[Line]:
    groups: dict[tuple[str, str], list[Total]] = defaultdict(list)
    for site in sorted(sites, key=lambda site: site.inventory.lang != lang):
        inventory = site.inventory
        for total in inventory.accidents if accidents else inventory.totals or ():
            groups[_identity(total, inventory.country)].append(total)
    # A row that cannot say what it is a total of may belong to any pollutant.
    lost = [total.fault for same in groups.values() for total in same if total.fault]
    return [
        Line(
            name,
            code,
            same[0].name,
            _sum([*(total.g_s for total in same), *lost]),
            _sum([*(total.t_yr for total in same), *lost]),
        )
        for (code, _), same in sorted(groups.items(), key=lambda item: (not item[0][0], item[0]))
    ]


@cache
def _disputed_codes() -> dict[str, dict[str, str]]:
    """The codes that mean different substances in different countries: 0417 and 0418."""
    meanings: dict[str, dict[str, str]] = defaultdict(dict)
    for row in LIMITS.rows:
        meanings[str(row["code"])][str(row["country"])] = str(row["reported_as"])
    return {code: each for code, each in meanings.items() if len(set(each.values())) > 1}


def _identity(total: Total, country: str) -> tuple[str, str]:
    """The code, and the substance where the code alone does not tell it."""
    code = total.code.zfill(4) if total.code.isdecimal() else total.code
    code = code if any(map(str.isalnum, code)) else ""
    if code and code not in _disputed_codes():
        return code, ""
    if code and len(countries := COUNTRIES.candidates(country)) == 1:
        return code, _disputed_codes()[code][min(countries)]
    known = POLLUTANTS.candidates(total.name)
    return code, min(known) if len(known) == 1 else fold(total.name)


def _sum(values: Iterable[Value]) -> Figure:
    """A blank or a dash is no figure; any other text is an error."""
    numbers = []
    for value in values:
        if isinstance(value, float):
            numbers.append(value)
        elif isinstance(value, CellError):
            return storable(value)
        elif value is not None and str(value).strip(" -–—"):
            return CellError(VALUE)
    return math.fsum(numbers) if numbers else None
