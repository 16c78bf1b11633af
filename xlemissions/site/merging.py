"""Merging several records into one site, in which every row keeps its gas and its emissions."""

from collections.abc import Iterable, Sequence
from copy import deepcopy
from itertools import count
from pathlib import PurePath

from ..core.text import Text
from .columns import GAS_NAME, GROUP
from .conflicts import Part, altered, compared
from .inventory import Inventory
from .plan import plan_of
from .record import Gas, Place, Row, Site, label_key
from .rows import SourceRow
from .sources import all_sources, values_of
from .values import GAS

_FACTS = {
    "name": Text("Name", "Наименование"),
    "organisation": Text("Organisation", "Организация"),
    "code": Text("Site code", "Код объекта"),
    "prepared_by": Text("Prepared by", "Исполнитель"),
}
_FIRST_KEPT = Text(
    "{label}: “{kept}” is kept, and not “{other}” of {file}",
    "{label}: оставлено «{kept}», а не «{other}» из {file}",
)
_ONE_STACK = Text(
    "No. {number} stands in {here} and in {there}, and is taken as one stack; if they are two, "
    "renumber one",
    "№ {number} есть в {here} и в {there} и принят за один источник; если их два, перенумеруйте",
)
_ALTERED = Text(
    "{here}: the cleaning, quarters or given figures of another file now apply to No. {number}",
    "{here}: к № {number} теперь относятся газоочистка, кварталы или готовые данные другого файла",
)
_GAS = Text("{file}: a gas is now named “{name}”", "{file}: газ теперь называется «{name}»")
_GROUP = Text(
    "{file}: the group “{label}” is now “{new}”, so that it stays apart from another file's",
    "{file}: группа «{label}» названа «{new}», чтобы не слиться с группой другого файла",
)


def free_label(label: str, taken: Iterable[str]) -> str:
    """Gives the label or, if it is taken, the first free one of `label (2)`, `label (3)`..."""
    used = set(map(label_key, taken))
    labels = (f"{label} ({n})" if n > 1 else label for n in count(1))
    return next(each for each in labels if label_key(each) not in used)


def _identity(gas: Gas) -> object:
    values = values_of()
    own = {key: compared(values[key].kind, entry) for key, entry in gas.values.items()}
    return compared(GAS.kind, gas.composition), own


def _takes_gas(kind: str) -> bool:
    return GAS_NAME.key in plan_of(all_sources()[kind]).entries


class Merged:
    """Merges parts that have no `conflict`. `remarks` tell what had to be chosen or renamed."""

    def __init__(self, parts: Sequence[Part]) -> None:
        self.site = Site(country=parts[0].site.country)
        self.remarks: list[Text] = []
        self._origins: dict[Place, tuple[Part, SourceRow]] = {}
        self._numbers: dict[str, tuple[Part, SourceRow]] = {}
        self._listed: dict[tuple[str, ...], Part] = {}
        self._groups: set[str] = set()
        for part in parts:
            self._add_facts(part)
            self._add_sources(part, self._add_gases(part))
            self._add_tables(part)
            self._check_numbers(part)
        merged = Inventory(self.site)
        owners = {row: part for part, row in self._origins.values()}
        pairs = ((self._origins[row.place][1], row) for row in merged.rows)
        for row in altered(pairs, merged, *(part.inventory for part in parts)):
            self.remarks.append(_ALTERED.format(here=owners[row].at(row.place), number=row.number))

    def _add_facts(self, part: Part) -> None:
        site = self.site
        for key, label in _FACTS.items():
            kept, other = getattr(site, key), getattr(part.site, key)
            if kept and other and label_key(kept) != label_key(other):
                text = _FIRST_KEPT.format(label=label, kept=kept, other=other, file=part.file)
                self.remarks.append(text)
            setattr(site, key, kept or other)
        site.year, site.lang = site.year or part.site.year, site.lang or part.site.lang
        site.values = part.site.values | site.values

    def _add_gases(self, part: Part) -> dict[str, str]:
        """Gives the merged site's name for each of the part's, and for a blank.

        Rows that had no gas get an empty one, so that they do not take another file's.
        """
        needs_gas = any(rows and _takes_gas(kind) for kind, rows in part.site.sources.items())
        gases, names = self.site.gases, dict[str, str]()
        earlier = {name: _identity(gas) for name, gas in gases.items()}
        for name, gas in (part.site.gases or ({"": Gas()} if needs_gas else {})).items():
            alike = [other for other, identity in earlier.items() if identity == _identity(gas)]
            new = alike[0] if alike else free_label(name or PurePath(part.file).stem, gases)
            gases.setdefault(new, deepcopy(gas))
            if new != name and (name or not alike):
                self.remarks.append(_GAS.format(file=part.file, name=new))
            names[label_key(name)] = new
            names.setdefault("", new)
        return names

    def _add_sources(self, part: Part, gases: dict[str, str]) -> None:
        groups = self._own_groups(part)
        for kind in part.site.sources:
            self.site.sources.setdefault(kind, [])
        for row in part.inventory.rows:
            entries: Row = dict(row.entries)
            gas = gases.get(label_key(entries.get(GAS_NAME.key)))
            is_implied = GAS_NAME.key not in entries and gas == next(iter(self.site.gases), None)
            if gas and _takes_gas(row.source.key) and not is_implied:
                entries[GAS_NAME.key] = gas
            if row.group in groups:
                entries[GROUP.key] = groups[row.group]
            rows = self.site.sources[row.source.key]
            self._origins[Place(row.source.key, len(rows))] = part, row
            rows.append(entries)

    def _own_groups(self, part: Part) -> dict[str, str]:
        """Renames the groups whose labels an earlier file uses, as sharing one lowers the g/s."""
        labels = {row.group: row.text(GROUP.key) for row in part.inventory.rows if row.group}
        renamed = {}
        for key in sorted(labels.keys() & self._groups):
            renamed[key] = new = free_label(labels[key], {*self._groups, *labels})
            self._groups.add(label_key(new))
            self.remarks.append(_GROUP.format(file=part.file, label=labels[key], new=new))
        self._groups |= labels.keys()
        return renamed

    def _add_tables(self, part: Part) -> None:
        for key, rows in part.site.tables.items():
            for entries, row in zip(rows, part.inventory.tables[key], strict=True):
                if row.failed or self._listed.setdefault((key, *row.identity), part) is part:
                    self.site.tables.setdefault(key, []).append(dict(entries))

    def _check_numbers(self, part: Part) -> None:
        rows = {row.stack_key: row for row in reversed(part.inventory.rows) if row.stack_key}
        for key, row in reversed(rows.items()):
            other, first = self._numbers.setdefault(key, (part, row))
            if other is not part:
                here, there = other.at(first.place), part.at(row.place)
                self.remarks.append(_ONE_STACK.format(number=row.number, here=here, there=there))
