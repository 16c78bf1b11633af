"""Lists what is wrong or doubtful in the workbook, the worst first."""

from collections.abc import Iterator

from ....core.notes import level_of
from ....core.text import Text
from ....files.addresses import Address
from ....files.recalc import Recalculation, recalculate
from ....files.template_totals import is_site
from ....sheets.format_2 import table_name
from ....sheets.layout.entry_sheet import FAULT, OVERTYPED
from ....sheets.opening import Opened, opened
from ..host import Host

_Found = Iterator[tuple[Text, Address | None]]

_CHECKING = Text("Recalculating and checking…", "Пересчет и проверка…")
_SOUND = Text("No errors and no doubtful inputs are found.", "Ошибок и сомнительных данных нет.")
_HEADING = Text("Errors: {faults}. To check: {doubts}.", "Ошибок: {faults}. Проверить: {doubts}.")
_FAULT = Text("Error. {where}: {text}", "Ошибка. {where}: {text}")
_DOUBT = Text("Check. {where}: {text}", "Проверьте. {where}: {text}")


def _lines(line: Text, cells: list[tuple[Address, Text]]) -> _Found:
    return ((line.format(where=at, text=text), at) for at, text in cells)


def _of_inputs(site: Opened, level: str, line: Text) -> _Found:
    for each in site.findings:
        if each.level == level:
            yield line.format(where=site.where(each.place), text=each.text), site.cell(each.place)


def _refused_rows(site: Opened, result: Recalculation) -> Iterator[tuple[Address, Text]]:
    """Yields the rows that their own sheet marks as failed, such as after a cell was cut."""
    for key in (*site.site.sources, *site.site.tables):
        if area := result.book.area(table_name(key)):
            keys, *rows = result[table_name(key)]
            for number, cells in enumerate(rows, area.top + 1):
                row = dict(zip(keys, cells, strict=True))
                why = str(row.get("details"))
                # Of an overtyped formula, the comparison names the very cell.
                if row.get("_level") == FAULT and not why.startswith(OVERTYPED):
                    yield area.first._replace(row=number), Text(why, why)


def _faults(result: Recalculation, site: Opened | None) -> _Found:
    """A site's failing cells and its alarm only repeat its faults, if it has any."""
    found: list[tuple[Text, Address | None]] = []
    if site:
        found += _of_inputs(site, "fault", _FAULT)
        differing = ((each.address, each.text) for each in site.differences)
        named = {at[:2] for _, at in found if at}
        for at, text in (*_refused_rows(site, result), *differing):
            if at[:2] not in named:  # in a row, the first is the cause of the rest
                named.add(at[:2])
                found.append((_FAULT.format(where=at, text=text), at))
        if site.alarm and not found:
            found.append((Text(site.alarm, site.alarm), None))
    yield from found
    if not found:
        yield from _lines(_FAULT, [(each.address, each.reason) for each in result.failures])


def _doubts(result: Recalculation, site: Opened | None) -> _Found:
    if site:
        yield from _of_inputs(site, "doubt", _DOUBT)
    warnings = [] if site else [each for each in result.warnings if level_of(each.text) == "doubt"]
    yield from _lines(_DOUBT, [(each.address, each.text) for each in (*warnings, *result.kept)])


def run(host: Host) -> None:
    snapshot = host.snapshot()
    host.progress(_CHECKING)
    result = recalculate(snapshot)
    site = opened(result) if is_site(result.book) else None
    faults, doubts = (dict.fromkeys(each(result, site)) for each in (_faults, _doubts))
    if faults or doubts:
        host.findings(_HEADING.format(faults=len(faults), doubts=len(doubts)), [*faults, *doubts])
    else:
        host.message(_SOUND)
