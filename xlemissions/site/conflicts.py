"""The disagreements that forbid merging records: in values, stacks and table rows."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ..core.errors import CellError, EmissionError
from ..core.kinds import Kind
from ..core.text import Text, join
from .columns import NUMBER
from .inventory import Inventory
from .record import Entry, Place, Row, Site
from .rows import SourceRow
from .sources import values_of
from .table_rows import TableRow
from .tables import YEAR
from .values import COUNTRY

_MOST = 4
_BLANK = Text("blank", "пусто")
_DISAGREE = Text(
    "{label}: {first} in {here}, but {second} in {there}",
    "{label}: {first} в {here}, но {second} в {there}",
)
_TWO_STACKS = Text(
    "one number is used for different stacks ({numbers}); renumber them. No. {number}: {how}",
    "один номер присвоен разным источникам ({numbers}); перенумеруйте их. № {number}: {how}",
)
_MORE = Text("others: {count}", "других расхождений: {count}")
_TWICE = Text(
    "{here} and {there} are the same row, which would count twice",
    "{here} и {there} — одна и та же строка, она была бы учтена дважды",
)


@dataclass(eq=False)
class Part:
    """A site to be merged. `file` names it, and `where` names a place in it."""

    file: str
    site: Site
    where: Callable[[Place], Text]

    @cached_property
    def inventory(self) -> Inventory:
        return Inventory(self.site)

    def at(self, place: Place) -> Text:
        return Text("{file} ({at})", "{file} ({at})").format(file=self.file, at=self.where(place))


def compared(kind: Kind, entry: object) -> object:
    """Gives an entry as it is compared, so that `24` is `24 °C` and `CH4` is `метан`."""
    try:
        value = entry and kind.read(entry)
    except EmissionError:
        return entry
    if isinstance(value, tuple):
        return sorted((key, f"{share:.10g}") for key, share in value if share)
    return f"{value:.10g}" if isinstance(value, float) else value


def altered(rows: Iterable[tuple[SourceRow, SourceRow]], *both: Inventory) -> Iterator[SourceRow]:
    """Yields the rows whose emissions change, from pairs of a row before and after."""
    lines: dict[SourceRow, list[str]] = {}
    for line in (each for inventory in both for each in (*inventory.lines, *inventory.accidents)):
        figures = (line.g_s, *(line.t * share for share in line.quarters))
        lines.setdefault(line.row, []).extend([line.pollutant.key, *(f"{x:.10g}" for x in figures)])
    return (old for old, new in rows if not old.failed and lines.get(old) != lines.get(new))


def _disagreement(kind: Kind, one: tuple[Entry, Text], other: tuple[Entry, Text]) -> Text:
    first, second = (
        _BLANK
        if entry is None
        else kind.show(entry.code if isinstance(entry, CellError) else entry)
        for entry in (one[0], other[0])
    )
    return _DISAGREE.format(
        label=kind.label, first=first, here=one[1], second=second, there=other[1]
    )


def _is_altered_by(values: Row, part: Part) -> bool:
    before, after = part.inventory, Inventory(replace(part.site, values=part.site.values | values))
    return any(altered(zip(before.rows, after.rows, strict=True), before, after))


def _of_values(parts: Sequence[Part]) -> Iterator[Text]:
    """Yields the values that differ. A blank differs only if filling it changes an emission."""
    kinds = {key: each.kind for key, each in values_of().items()}
    kinds |= {"year": YEAR, "country": COUNTRY.kind}
    first: dict[str, tuple[Entry, Text]] = {}
    for part in parts:
        site = part.site
        for key, entry in {"year": site.year, "country": site.country, **site.values}.items():
            own = entry, part.at(Place("values", 0, key))
            if entry is not None:
                earlier = first.setdefault(key, own)
                if compared(kinds[key], earlier[0]) != compared(kinds[key], entry):
                    yield _disagreement(kinds[key], earlier, own)
    for part in parts:
        blank = values_of(part.site.sources).keys() - part.site.values.keys()
        taken = {key: entry for key, (entry, _) in first.items() if key in blank}
        if not taken or not _is_altered_by(taken, part):
            continue
        for key in taken:
            if _is_altered_by({key: taken[key]}, part):
                own = None, part.at(Place("values", 0, key))
                yield _disagreement(kinds[key], first[key], own)


def _repeated_rows(parts: Sequence[Part]) -> Iterator[Text]:
    first: dict[tuple[str, frozenset[tuple[str, object]]], tuple[Part, Place]] = {}
    for part in parts:
        for row in part.inventory.rows:
            entries = {k: compared(row.plan.entries[k].kind, x) for k, x in row.entries.items()}
            alike = frozenset({**entries, NUMBER.key: row.stack_key}.items())
            other, place = first.setdefault((row.source.key, alike), (part, row.place))
            if other is not part:
                yield _TWICE.format(here=other.at(place), there=part.at(row.place))


def _of_stacks(parts: Sequence[Part]) -> Iterator[Text]:
    """Yields one message for all clashing numbers, with the details of the first."""
    first: dict[tuple[str, str], tuple[Part, tuple[Entry, Text]]] = {}
    clashes: dict[str, Text] = {}
    for part in parts:
        for row in (r for r in part.inventory.rows if r.stack_key and not r.source.accident):
            for key, entered in row.entered_stack.items():
                column = row.plan.entries[key]
                own = entered, part.at(row.place._replace(key=column.key))
                other, earlier = first.setdefault((row.stack_key, key), (part, own))
                both = {compared(column.kind, each) for each in (earlier[0], entered)}
                if other is not part and len(both) > 1:
                    clashes.setdefault(row.number, _disagreement(column.kind, earlier, own))
    if clashes:
        number, how = next(iter(clashes.items()))
        yield _TWO_STACKS.format(numbers=", ".join(clashes), number=number, how=how)


def _of_tables(parts: Sequence[Part]) -> Iterator[Text]:
    first: dict[tuple[str, ...], tuple[Part, TableRow]] = {}
    for part in parts:
        for name, rows in part.inventory.tables.items():
            for row in (each for each in rows if not each.failed):
                other, earlier = first.setdefault((name, *row.identity), (part, row))
                if other is part:
                    continue
                for key, column in row.table.entries.items():
                    if key not in row.table.unique and earlier[key] != row[key]:
                        here = earlier[key], other.at(Place(name, earlier.position, key))
                        there = row[key], part.at(Place(name, row.position, key))
                        yield _disagreement(column.kind, here, there)


def conflict(parts: Sequence[Part]) -> Text | None:
    """Names, in one line, the first few places where the parts disagree."""
    found = [*_of_values(parts), *_of_stacks(parts), *_repeated_rows(parts), *_of_tables(parts)]
    more = [_MORE.format(count=len(found) - _MOST)] if len(found) > _MOST else []
    return join("; ", [*found[:_MOST], *more]) if found else None
