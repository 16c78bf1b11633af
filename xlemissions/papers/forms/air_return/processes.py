"""The division of a site's rows into burning fuel and processes, for section 5 of form 2-ТП."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from ....core.resources import read_csv
from ....core.text import Text
from ....site import filing_values
from ....site.inventory import Inventory
from ....site.record import label_key, number_key
from ....site.rows import SourceRow
from ....site.sources import all_sources
from ....site.sources.direct_entry import GIVEN
from ...phrases import listing

_BURNT = ("NO2", "CO")
_FUEL = Text(
    "2-ТП, section 5 counts as burning fuel: {kinds}. All else is a technological process.",
    "В разделе 5 формы 2-ТП к сжиганию топлива отнесены: {kinds}. Остальное — технологические и "
    "другие процессы.",
)
_DRIVES = Text(
    "Which column of section 5 takes compressor drives was not found; they are counted as: "
    "{choice}. It can be changed on the site's sheet “Site”.",
    "К какой графе раздела 5 относятся приводы ГПА, в источниках не найдено; принято: {choice}. "
    "Выбор задается в книге объекта на листе «Объект».",
)
_UNPLACED = Text(
    "These emit NO2 or CO, but are not known to burn fuel for power or heat, so section 5 counts "
    "them as a process: {numbers}. The site's sheet “Site” can move them.",
    "Эти источники выбрасывают NO2 или CO, но неизвестно, сжигают ли они топливо для выработки "
    "энергии; в разделе 5 они отнесены к технологическим: {numbers}. Изменить это можно на листе "
    "«Объект».",
)
_UNKNOWN = Text(
    "“{label}” names no source and no sheet, and is ignored: {items}.",
    "«{label}»: нет такого источника или листа, запись не учтена: {items}.",
)
_BOTH = Text(
    "These are named both as burning fuel and as a process, and count as burning fuel: {items}.",
    "Указаны и как сжигание топлива, и как технологический процесс; отнесены к сжиганию: {items}.",
)
_SOURCE = Text("source {number}", "источник {number}")


@cache
def _shipped() -> dict[str, str]:
    return {row["kind"]: row["counts_as"] for row in read_csv("filings/2tp-processes")}


@cache
def _kinds_by_name() -> dict[str, str]:
    return {
        label_key(name): key for key, kind in all_sources().items() for name in (key, *kind.title)
    }


class Processes:
    """Decides whether a row burns fuel for power and heat.

    The first of these that names the row decides: the site's list by number, its list by sheet, the
    shipped data. Given figures follow the computed rows of their number. The rest are processes.
    """

    def __init__(self, inventory: Inventory) -> None:
        self._inventory = inventory
        self._entered: dict[str, str] = {}
        self._problems: list[Text] = []
        self._read_lists()
        self._beside: dict[str, set[str | None]] = defaultdict(set)
        for row in inventory.rows:
            if row.source is not GIVEN:
                self._beside[row.stack_key].add(self._named(row))

    def _read_lists(self) -> None:
        numbers = {row.stack_key for row in self._inventory.rows}
        for column, value in (
            ("process", filing_values.AS_PROCESS),
            ("fuel", filing_values.AS_FUEL),
        ):
            items = filter(None, map(str.strip, str(self._inventory.value(value) or "").split(";")))
            keys = {each: _kinds_by_name().get(label_key(each), number_key(each)) for each in items}
            known = numbers | all_sources().keys()
            if unknown := [item for item, key in keys.items() if key not in known]:
                label = value.kind.label
                self._problems.append(_UNKNOWN.format(label=label, items=listing(unknown, "; ")))
            if both := [item for item, key in keys.items() if key in self._entered]:
                self._problems.append(_BOTH.format(items=listing(both, "; ")))
            self._entered |= dict.fromkeys(keys.values(), column)

    def _named(self, row: SourceRow) -> str | None:
        kind = row.source.key
        return self._entered.get(row.stack_key) or self._entered.get(kind) or _shipped().get(kind)

    def _counted_as(self, row: SourceRow) -> str | None:
        named, beside = self._named(row), self._beside[row.stack_key]
        return next(iter(beside)) if not named and len(beside) == 1 else named

    def burns_fuel(self, row: SourceRow) -> bool:
        counted = self._counted_as(row)
        return (
            self._inventory.value(filing_values.DRIVES) if counted == "drive" else counted
        ) == "fuel"

    def remarks(self) -> Iterator[Text]:
        inventory = self._inventory
        yield from self._problems
        if kinds := [
            _SOURCE.format(number=row.number)
            if row.source is GIVEN or row.stack_key in self._entered
            else Text(f"“{row.source.title.en}”", f"«{row.source.title.ru}»")
            for row in filter(self.burns_fuel, inventory.rows)
        ]:
            yield _FUEL.format(kinds=listing(kinds))
        if any(self._counted_as(row) == "drive" for row in inventory.rows):
            choice = str(inventory.value(filing_values.DRIVES))
            yield _DRIVES.format(choice=filing_values.DRIVES.kind.show(choice))
        burning = (line.row for line in inventory.lines if line.pollutant.key in _BURNT)
        if unplaced := [row.number for row in burning if not self._counted_as(row)]:
            yield _UNPLACED.format(numbers=listing(unplaced))
