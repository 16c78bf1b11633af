"""A site as one plain record: what the engineer has entered, and nothing that is computed."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ..core.errors import CellError, EmissionError
from ..core.kinds import Choice, Flag, Kind, Scalar, Words, is_blank
from ..core.text import Lang, Text
from .declare import Level

Entry = Scalar | CellError
"""A cell's content as it was written: `4.1`, `"55 кгс/см2"`, `"аппарат"`."""

Row = dict[str, Entry]
"""The entries of one row by the keys of their columns. A blank has no key."""

Composition = dict[str, Entry] | list[list[Entry]]
"""Shares by name, or the rows of a certificate as they were pasted."""

MOST_ROWS = 5000
"""The most rows of sources that a site may have."""


@dataclass
class Gas:
    """A gas of the site. `values` holds its other entries, such as `density_kg_m3`."""

    composition: Composition = field(default_factory=dict)
    values: Row = field(default_factory=dict)


@dataclass
class Site:
    """The entries of a site.

    `sources` and `tables` hold rows by the key of their kind; a kind may have no rows yet.
    """

    name: str = ""
    organisation: str = ""
    code: str = ""
    prepared_by: str = ""
    year: Entry = None
    country: Entry = "RU"
    values: Row = field(default_factory=dict)
    gases: dict[str, Gas] = field(default_factory=dict)
    sources: dict[str, list[Row]] = field(default_factory=dict)
    tables: dict[str, list[Row]] = field(default_factory=dict)
    lang: Lang | None = field(default=None, compare=False)
    """The language of the workbook that it came from."""

    @property
    def cleaning(self) -> list[Row]:
        return self.tables.get("cleaning", [])

    @property
    def quarters(self) -> list[Row]:
        return self.tables.get("quarters", [])

    @property
    def permit(self) -> list[Row]:
        return self.tables.get("permit", [])

    @property
    def pollutants(self) -> list[Row]:
        return self.tables.get("pollutants", [])


class Place(NamedTuple):
    """Where an entry stands in the record.

    `part` is the key of a kind of source or of a table, or "values" or "gases". `position`
    counts its rows, or the gases, from 0. `key` is a column or a value; "" means the whole row.
    """

    part: str
    position: int = 0
    key: str = ""


class Finding(NamedTuple):
    level: Level
    place: Place
    text: Text


def plain(kind: Kind, value: Entry) -> Entry:
    """Gives a cell as the record holds it: a choice by its key, whatever the language."""
    if is_blank(value):
        return None
    if isinstance(value, CellError):
        return value
    try:
        return kind.read(value) if isinstance(kind, Words | Choice | Flag) else value
    except EmissionError:
        return value


def label_key(label: object) -> str:
    """Gives a label as it is compared: without its case and its extra spaces."""
    if isinstance(label, float) and label.is_integer():
        return f"{label:.0f}"
    return "" if label is None else " ".join(str(label).lower().split())


def number_key(number: object) -> str:
    """Gives a source's number or a code as it is compared, so that 30 is 0030."""
    key = label_key(number)
    return key.rjust(4, "0") if key else ""
