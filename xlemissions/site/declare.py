"""The declarations of columns, sources and facilities. The package's docstring explains them."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from ..core.kinds import Choice
from ..core.names import Catalogue, Entry
from ..core.text import Text
from ..methods.quantities import pollutant_of
from ..methods.regulation.pollutants import LIMITS
from .terms import Operand, Ref, Site

Row = dict[str, Any]

REPORTED = pollutant_of(*dict.fromkeys(each["pollutant"] for each in LIMITS.rows))
"""A choice among all the pollutants that have a line in the list of codes."""


@dataclass(frozen=True)
class Input:
    key: str
    kind: Any = None
    _: KW_ONLY
    default: Operand = None
    required: bool = False
    hint: Text | None = None


@dataclass(frozen=True)
class Calc:
    key: str
    term: Operand
    kind: Any = None
    _: KW_ONLY
    override: bool = False
    hint: Text | None = None


@dataclass(frozen=True)
class Emits:
    pollutant: str | Ref
    rate: Operand
    annual: Operand = None


class Source:
    """A kind of source: one sheet, whose name is `title`, with `note` under its heading."""

    def __init__(
        self,
        key: str,
        title: Text,
        note: Text,
        *columns: Input | Calc | Emits,
        site: Sequence[Site] = (),
        stack: Mapping[str, Operand] | None = None,
        accident: bool = False,
        spare: int = 5,
    ) -> None:
        if not key.isidentifier() or any(len(name) > 31 for name in title):
            raise ValueError(
                f"{key}: the key must be an identifier, and a title 31 letters at most"
            )
        self.key = key
        self.title = title
        self.note = note
        self.columns = columns
        self.site = site
        self.stack = stack or {}
        self.accident = accident
        self.spare = spare


@dataclass(frozen=True)
class Facility:
    """`sheets` gives each source its sample rows; `values` replaces the samples of site values."""

    title: Text
    sample_site: Text
    sheets: Mapping[Source, Sequence[Row]]
    values: Mapping[Site, Any] = field(default_factory=dict)
    country: str = "RU"


def inputs(*keys: str) -> list[Input]:
    return [Input(key) for key in keys]


def options(en: str, ru: str, entries: Mapping[str, tuple[str, str]]) -> Choice:
    """A drop-down of the sheet's own: `{key: (English, Russian)}`."""
    return Choice("", en, ru, Catalogue.of(*(Entry(key, *names) for key, names in entries.items())))


def row(number: str, en: str, ru: str, /, **values: Any) -> Row:
    """A sample row. A choice is given by its key, free text as a `Text`, an override by its key."""
    return {"number": number, "name": Text(en, ru), **values}
