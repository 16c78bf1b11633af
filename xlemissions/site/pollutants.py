"""The pollutants of a site: those listed for its country, with what it has added or changed."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..core.errors import NA, EmissionError
from ..core.text import Text
from ..methods.regulation.pollutants import LIMITS
from .declare import REPORTED
from .record import label_key, number_key

UNKNOWN = Text(
    "The pollutant is not listed: choose it, or add it on the sheet “Own pollutants”",
    "Вещества нет в перечне: выберите из списка или добавьте на листе «Свои вещества»",
)
INCOMPLETE = Text(
    "A new pollutant needs a name and a state",
    "Для нового вещества нужны наименование и агрегатное состояние",
)
LIMIT_KEYS = ("one_off_mg_m3", "tentative_mg_m3", "daily_mg_m3")
SOLID_SETTLING = 3.0


@dataclass(frozen=True)
class Pollutant:
    """A pollutant and its limits. `key` is from the list of codes, or is an added code."""

    key: str
    code: str
    name: Text
    solid: bool
    settling: float
    one_off_mg_m3: float | None = None
    tentative_mg_m3: float | None = None
    daily_mg_m3: float | None = None
    hazard_class: float | None = None
    background_mg_m3: float = 0.0
    confirmed: bool = True
    """Whether the limit comes from a dated source or from the user."""

    @property
    def limit(self) -> float | None:
        """The limit for peak concentrations: one-off, else the tentative level, else ten daily."""
        daily = self.daily_mg_m3 and 10 * self.daily_mg_m3
        return self.one_off_mg_m3 or self.tentative_mg_m3 or daily

    @property
    def order(self) -> tuple[bool, str, str]:
        return not self.code, self.code, self.key


def listed(country: str) -> dict[str, Pollutant]:
    """Gives the pollutant that a country reports each key as."""
    rows = {row["pollutant"]: row for row in LIMITS.rows if row["country"] == country}

    def pollutant(row: Mapping[str, Any]) -> Pollutant:
        return Pollutant(
            row["pollutant"],
            row["code"] or "",
            Text(row["name_en"], row["name_ru"]),
            row["settling"] > 1,
            row["settling"],
            hazard_class=row["hazard_class"],
            confirmed=bool(row["confirmed"]),
            **{key: row[key] for key in LIMIT_KEYS},
        )

    return {key: pollutant(rows[row["reported_as"]]) for key, row in rows.items()}


class Pollutants:
    """The pollutants listed for a country, amended by the rows `own` of the site's table."""

    def __init__(self, country: str, own: Iterable[Mapping[str, Any]] = ()) -> None:
        self.by_key = listed(country)
        for row in own:
            code = number_key(row["code"])
            keys = [key for key, each in self.by_key.items() if each.code == code]
            for key in keys:
                self.by_key[key] = _changed(self.by_key[key], row)
            if not keys:
                self.by_key[code] = _changed(Pollutant(code, code, Text(code, code), False, 1), row)
        self._spelt = {
            label_key(spelling): each
            for each in reversed(self.by_key.values())
            for name in each.name
            for spelling in (name, f"{each.code} {name}")
        } | {each.code: each for each in self.by_key.values() if each.code}

    def find(self, written: str) -> Pollutant:
        """Finds a pollutant by its code in this country, or by any of its names."""
        if found := self._spelt.get(number_key(written)) or self._spelt.get(label_key(written)):
            return found
        keys = set() if written.isdecimal() else REPORTED.catalogue.candidates(written)
        if len(keys) != 1:
            raise EmissionError(NA, UNKNOWN)
        return self.by_key[min(keys)]


def _changed(pollutant: Pollutant, row: Mapping[str, Any]) -> Pollutant:
    """Applies a site's row. Entering any limit drops all the listed ones."""
    changes = {k: row[k] for k in ("hazard_class", "background_mg_m3") if row.get(k) is not None}
    if any(row.get(key) for key in LIMIT_KEYS):
        changes |= {key: row.get(key) for key in LIMIT_KEYS} | {"confirmed": True}
    if row.get("name"):
        changes["name"] = Text(row["name"], row["name"])
    if row.get("state"):
        solid = row["state"] == "solid"
        changes |= {"solid": solid, "settling": SOLID_SETTLING if solid else 1.0}
    if row.get("settling"):
        changes["settling"] = row["settling"]
    return replace(pollutant, **changes)
