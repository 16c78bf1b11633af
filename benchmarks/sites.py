"""The targets for a whole site, which is made by repeating the rows of the sample station."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path

from xlemissions.site.facilities import facility
from xlemissions.site.json_file import to_json
from xlemissions.site.record import Row, Site

from .calls import plain_formulas
from .timing import Pair, command, conversion

_OWN_TO_A_COPY = ("number", "group", "shop")


def _copy(row: Row, turn: int) -> Row:
    return row | {key: f"{row[key]}-{turn}" for key in _OWN_TO_A_COPY if key in row}


def mixed_site(rows: int) -> Site:
    """Each copy of the station has its own shops, groups and source numbers, such as 6001-1.

    The cleaners, quarters and permit are repeated with their sources.
    """
    station = facility("station").site("en")
    sample = [(kind, row) for kind, some in station.sources.items() for row in some]
    copies = ((kind, _copy(row, turn)) for turn in count(1) for kind, row in sample)
    site = replace(station, sources={kind: [] for kind in station.sources}, tables={})
    for _, (kind, row) in zip(range(rows), copies, strict=False):
        site.sources[kind].append(row)
    numbers = {row["number"] for some in site.sources.values() for row in some}
    for key, table in station.tables.items():
        if "number" in table[0]:
            repeated = (_copy(row, turn + 1) for turn in range(rows) for row in table)
            table = [row for row in repeated if row["number"] in numbers]
        site.tables[key] = table
    return site


def site_workbook(folder: Path, rows: int) -> Path:
    record, path = folder / f"site{rows}.json", folder / f"site{rows}.xlsx"
    if not path.exists():
        record.write_bytes(to_json(mixed_site(rows)))
        command("rebuild", record, "-o", path)()
    return path


def growth(folder: Path) -> Iterator[Pair]:
    """A command fails, and ends the benchmark, if the workbook differs from its record."""
    paths = [site_workbook(folder, rows) for rows in (2000, 500)]
    for name, *options in (
        ("recalc",),
        ("rebuild", "-o", folder / "out.xlsx", "--force"),
        ("report", "-o", folder / "report.docx"),
        ("forms", "-o", folder / "forms.xlsx"),
    ):
        large, small = (command(name, path, *options) for path in paths)
        yield Pair(f"`{name}` of 2,000 rows", large, "500 rows", small, 4.6)


def against_office(folder: Path) -> Iterator[Pair]:
    ours = command("recalc", site_workbook(folder, 1000))
    yield Pair("`recalc` of 1,000 rows", ours, *plain_formulas(folder), 2)


def portable(folder: Path) -> Iterator[Pair]:
    station, result = folder / "station.xlsx", folder / "portable.xlsx"
    command("new", "station", station)()
    ours = command("portable", station, "-o", result)
    yield Pair("`portable` of the station", ours, "LibreOffice, the result", conversion(result), 1)
