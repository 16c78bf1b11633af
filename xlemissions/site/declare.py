"""The declarations of columns, checks and kinds of source. `docs/architecture.md` explains them."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal

from ..core.kinds import Choice, Words
from ..core.names import Catalogue, Entry
from ..core.text import Text
from ..methods.quantities import pollutant_of
from ..methods.regulation.pollutants import LIMITS
from .terms import Operand, Ref, SiteValue, Test

Level = Literal["fault", "doubt", "note"]
"""A fault fails the totals. A doubt reaches the start sheet. A note stays in its row."""

REPORTED = pollutant_of(*dict.fromkeys(each["pollutant"] for each in LIMITS.rows))
"""A choice among all the pollutants that have a line in the list of codes."""


class AnyPollutant(Words):
    """A pollutant by code or name, which may be one that the site has added itself."""


ANY_POLLUTANT = AnyPollutant("", "Pollutant: code or name", "Вещество: код или наименование")


@dataclass(frozen=True)
class Input:
    """A column that the user fills.

    It takes its label, unit, range and default from the first argument that it is passed to,
    unless `kind` is given. It is required in just the rows whose branch needs it; `required`
    refuses a blank even though the function has a default. A `descriptive` input is only printed.
    """

    key: str
    kind: Any = None
    _: KW_ONLY
    default: Operand = None
    required: bool = False
    descriptive: bool = False
    hint: Text | None = None
    label: Text | None = None
    """This replaces the kind's label, which becomes the hint unless one is given."""


@dataclass(frozen=True)
class Calc:
    """A worked value. With `override` it also gets an input column, which wins when filled."""

    key: str
    term: Operand
    kind: Any = None
    _: KW_ONLY
    override: bool = False
    hint: Text | None = None


@dataclass(frozen=True)
class Emits:
    """A pollutant's g/s and t/yr: the columns `<pollutant>_g_s` and `<pollutant>_t_yr`.

    `pollutant` is a key, or the column that chooses one. `annual` defaults to the rate over the
    column `hours`. "NOx" is split into NO2 and NO.
    """

    pollutant: str | Ref
    rate: Operand
    annual: Operand = None


@dataclass(frozen=True)
class Check:
    """A message for the rows that meet all of `tests`. A comparison with a blank is not met."""

    level: Level
    text: Text
    tests: tuple[Test, ...]


def fault(text: Text, *tests: Test) -> Check:
    return Check("fault", text, tests)


def doubt(text: Text, *tests: Test) -> Check:
    return Check("doubt", text, tests)


def note(text: Text, *tests: Test) -> Check:
    return Check("note", text, tests)


class Source:
    """A kind of source: one sheet, whose name is `title`, with `note` under its heading.

    Calls may take the values in `site` by name. `stack` computes parameters of the stack, which
    stay overridable. `no2` replaces the site's shares of NO2 in NOx, for g/s and for t/yr. An
    `accident` is kept out of the routine totals.
    """

    def __init__(
        self,
        key: str,
        title: Text,
        note: Text,
        *columns: Input | Calc | Emits | Check,
        site: Sequence[SiteValue] = (),
        stack: Mapping[str, Operand] | None = None,
        no2: tuple[Operand, Operand] | None = None,
        accident: bool = False,
    ) -> None:
        if not key.isidentifier() or any(len(name) > 30 for name in title):
            raise ValueError(f"{key}: a key is an identifier, and a title 30 letters at most")
        self.key = key
        self.title = title
        self.note = note
        self.columns = columns
        self.site = site
        self.stack = stack or {}
        self.no2 = no2
        self.accident = accident

    def __repr__(self) -> str:
        return f"<source {self.key}>"


def inputs(*keys: str) -> list[Input]:
    return [Input(key) for key in keys]


def options(en: str, ru: str, entries: Mapping[str, tuple[str, str]]) -> Choice:
    """Makes a drop-down of the sheet's own from `{key: (English, Russian)}`."""
    return Choice("", en, ru, Catalogue.of(*(Entry(key, *names) for key, names in entries.items())))
