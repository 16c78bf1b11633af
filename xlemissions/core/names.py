"""Catalogues of names: pollutants, products, equipment, methods."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import NamedTuple

from .errors import NA, EmissionError
from .resources import read_csv
from .text import Text, join

LOOK_ALIKES = dict(zip("авеёкмнорстух,", "abeekmhopctyx.", strict=True))
_FOLD = str.maketrans(LOOK_ALIKES)
_IGNORED = re.compile(r"[\s_\-‐-―−\u00ad\u200b]+")


def fold(name: str) -> str:
    """A name without its case, spacing, dashes, alphabet and a code's leading zeros."""
    plain = unicodedata.normalize("NFKC", name).casefold().strip()
    folded = _IGNORED.sub("", plain).translate(_FOLD)
    if folded.isdigit() and not plain[0].isdigit():  # -2 is not zone 2
        return plain
    return (folded.lstrip("0") or "0") if folded.isdigit() else folded


class Entry(NamedTuple):
    """`key` is what formulas and tables use; the rest is what people write."""

    key: str
    en: str
    ru: str
    aliases: tuple[str, ...] = ()

    @property
    def label(self) -> Text:
        return Text(self.en, self.ru)

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.key, self.en, self.ru, *self.aliases)


class Catalogue:
    """The names that an argument accepts. It finds an entry or refuses; it never guesses."""

    def __init__(self, load: Callable[[], Iterable[Entry]]) -> None:
        self._load = load

    @classmethod
    def of(cls, *entries: Entry) -> "Catalogue":
        return cls(lambda: entries)

    @classmethod
    def file(cls, name: str, key: str = "key") -> "Catalogue":
        """From a data file with a key column and, optionally, `en`, `ru` and `aliases` (a|b)."""

        def entry(row: dict[str, str]) -> Entry:
            aliases = tuple(filter(None, row.get("aliases", "").split("|")))
            return Entry(row[key], row.get("en") or row[key], row.get("ru") or row[key], aliases)

        return cls(lambda: map(entry, read_csv(name)))

    def only(self, *keys: str) -> "Catalogue":
        return Catalogue(lambda: (self.entries[key] for key in keys))

    def plus(self, *entries: Entry) -> "Catalogue":
        return Catalogue(lambda: (*self.entries.values(), *entries))

    @cached_property
    def entries(self) -> dict[str, Entry]:
        entries: dict[str, Entry] = {}
        for entry in self._load():
            entries.setdefault(entry.key, entry)
        return entries

    @cached_property
    def _exact(self) -> dict[str, set[str]]:
        return self._index(str)

    @cached_property
    def _folded(self) -> dict[str, set[str]]:
        return self._index(fold)

    def _index(self, normal: Callable[[str], str]) -> dict[str, set[str]]:
        index: dict[str, set[str]] = {}
        for entry in self.entries.values():
            for spelling in entry.spellings:
                index.setdefault(normal(spelling), set()).add(entry.key)
        return index

    def candidates(self, name: str) -> set[str]:
        """The keys that a name may mean."""
        if name in self._exact:
            return self._exact[name]
        keys = self._folded.get(fold(name), set())
        # Latin B looks like Cyrillic В but sounds like Б.
        return keys | self._folded.get(fold(re.sub("[Bb]", "б", name)), set()) if keys else keys

    def find(self, name: str) -> str:
        keys = self.candidates(name)
        if len(keys) == 1:
            return next(iter(keys))
        if keys:
            problem = Text(
                "“{name}” is ambiguous; write one of: {names}",
                "«{name}» можно понять по-разному; укажите одно из: {names}",
            )
        else:
            problem = Text(
                "“{name}” is not known; the nearest names are: {names}",
                "«{name}» нет в справочнике; ближайшие названия: {names}",
            )
        labels = (self.entries[key].label for key in sorted(keys) or self._nearest(name))
        raise EmissionError(NA, problem.format(name=name, names=join("; ", labels)))

    def _nearest(self, name: str) -> list[str]:
        import difflib  # wanted only for a mistake

        close = difflib.get_close_matches(fold(name)[:100], self._folded, n=30, cutoff=0)
        close = [*(each for each in self._folded if each.startswith(fold(name))), *close]
        return list(dict.fromkeys(key for each in close for key in sorted(self._folded[each])))[:5]
