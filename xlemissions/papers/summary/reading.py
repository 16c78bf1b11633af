"""Reading the totals, the fee and the findings of one file for a summary."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from ...core.errors import NA, CellError
from ...core.text import Lang, Text
from ...files.diagnosis import Failure
from ...files.output import FileProblem
from ...files.recalc import Recalculation, recalculate
from ...files.sheet import Value
from ...files.template_totals import Total, is_site, template_format
from ...methods.regulation.pollutants import COUNTRIES
from ...sheets.opening import Opened, is_json, open_site, opened
from ...site.inventory import Inventory
from ...site.totals import Part, whole
from ..fee import Fee, is_whole, remarks
from ..fee.charges import Bands
from ..findings import of_site
from ..phrases import plain

QUARTERS = (1, 2, 3, 4)
FAILED = CellError(NA)

_NO_TOTALS = Text(
    "has no totals: it is not a site's template, or its name EMIS_TOTALS was deleted",
    "в книге нет итогов: это не шаблон объекта или из нее удалено имя EMIS_TOTALS",
)
_UNKNOWN = Text("not known: a source has failed", "не определено: ошибка в источнике")

Stacks = dict[str, dict[str, float]]
"""The height, diameter and coordinates that are entered for each source number."""


class Amount(NamedTuple):
    """One pollutant of one file. With a `fault`, any other pollutant may be incomplete too."""

    code: str
    name: Text
    g_s: Value
    t_yr: Value
    fault: CellError | None
    quarters: tuple[Value, ...] | None = None


class SiteFee(NamedTuple):
    """A site's fee. `roubles` is None if it has no rates; `is_whole` if it lacks no part."""

    roubles: Bands | None
    is_whole: bool
    remarks: list[Text]


@dataclass(frozen=True)
class SiteFile:
    """One file of a summary.

    `has_record` is false for a workbook of format 1 or of a user's own: it gives only totals.
    """

    path: Path
    name: str
    country: Text
    lang: Lang | None
    totals: list[Amount]
    accidents: list[Amount]
    has_record: bool = False
    ok: bool = True
    """Whether its record and its workbook are free of faults, and agree."""
    year: int | None = None
    fee: SiteFee | None = None
    code: str = ""
    stacks: Stacks = field(default_factory=dict)
    findings: list[Text] = field(default_factory=list)
    """The lines that name its faults, its differing cells and its doubts."""
    faults: int = 0
    differences: int = 0
    doubts: int = 0
    failures: list[Failure] = field(default_factory=list)
    errors: int = 0
    unverified: bool = False
    """Whether some total rests on a saved value that could not be recalculated."""


def figure(value: float) -> float | CellError:
    return FAILED if math.isnan(value) else value


def read_site_file(path: Path) -> SiteFile:
    if is_json(path):
        return _of_record(path, open_site(path))
    result = recalculate(path)
    if not is_site(result.book):
        return _of_totals(path, result)
    if template_format(result.book) > 1:
        return _of_record(path, opened(result))
    totals = _of_totals(path, result)
    try:
        return _with_findings(totals, opened(result))
    except FileProblem as problem:  # its totals can be added even if its rows cannot be read
        return replace(totals, findings=[problem.text], doubts=1)


def _with_findings(file: SiteFile, site: Opened) -> SiteFile:
    levels = Counter(finding.level for finding in site.findings)
    return replace(
        file,
        ok=site.ok,
        stacks=_stacks(site.inventory),
        findings=list(of_site(site)),
        faults=levels["fault"],
        differences=len(site.differences),
        doubts=levels["doubt"] + len(site.cell_doubts),
    )


def _of_totals(path: Path, result: Recalculation) -> SiteFile:
    def amounts(totals: list[Total]) -> list[Amount]:
        return [Amount(t.code, plain(t.name), t.g_s, t.t_yr, t.fault) for t in totals]

    said = result.inventory
    if said.totals is None:
        raise FileProblem(path, _NO_TOTALS)
    return SiteFile(
        path,
        said.site or path.stem,
        plain(said.country),
        said.lang,
        amounts(said.totals),
        amounts(said.accidents),
        failures=result.failures,
        errors=len(result.errors),
        unverified=any(map(result.is_unverified, [*said.totals, *said.accidents])),
    )


def _of_record(path: Path, site: Opened) -> SiteFile:
    """Takes the figures computed from the record, whatever the workbook's cells show."""
    inventory, result = site.inventory, site.recalculation
    file = SiteFile(
        path,
        site.site.name.strip() or path.stem,
        COUNTRIES.entries[inventory.country].label,
        site.site.lang,
        list(_amounts(whole(inventory))),
        list(_amounts(whole(inventory, accidents=True))) if _has_accidents(inventory) else [],
        has_record=True,
        code=site.site.code.strip(),
        year=inventory.year,
        fee=_site_fee(Fee(inventory)) if inventory.country == "RU" else None,
        failures=result.failures if result and site.ok else [],
        errors=len(result.errors) if result and site.ok else 0,
    )
    return _with_findings(file, site)


def _has_accidents(inventory: Inventory) -> bool:
    return any(row.source.accident for row in inventory.rows)


def _amounts(part: Part) -> Iterator[Amount]:
    fault = FAILED if part.failed else None
    for total in part.totals:
        quarters = tuple(figure(total.quarter(n)) for n in QUARTERS)
        code, name = total.pollutant.code, total.pollutant.name
        yield Amount(code, name, figure(total.g_s), figure(total.t), fault, quarters)
    if fault and not part.totals:
        yield Amount("", _UNKNOWN, fault, fault, fault, (fault,) * len(QUARTERS))


def _site_fee(fee: Fee) -> SiteFee:
    return SiteFee(fee.roubles, is_whole(fee), remarks(fee))


def _stacks(inventory: Inventory) -> Stacks:
    stacks: Stacks = {}
    for row in inventory.rows:
        if not row.source.accident and row.number:
            stacks.setdefault(row.number, {}).update(row.entered_stack)
    return stacks
