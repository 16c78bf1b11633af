"""A preset: the kinds of source that a facility has, and a sample site."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..core.text import Lang, Text
from .declare import Source
from .record import Gas, Row, Site
from .sources import values_of
from .terms import GasValue, SiteValue
from .values import GAS

Sample = dict[str, Any]
"""A sample row. A choice is given by its key, and free text as a `Text`."""

NATURAL_GAS = Text("natural gas", "природный газ")


def row(number: str, en: str, ru: str, /, **values: Any) -> Sample:
    return {"number": number, "name": Text(en, ru), **values}


@dataclass(frozen=True)
class Facility:
    """A preset.

    `values` replaces the samples of the site's values and of its first gas, named `gas`. `facts`
    are other fields of the sample's record, such as its year.
    """

    title: Text
    sample_site: Text
    sheets: Mapping[Source, Sequence[Sample]]
    values: Mapping[SiteValue, Any] = field(default_factory=dict)
    country: str = "RU"
    gas: Text = NATURAL_GAS
    more_gases: Mapping[Text, Mapping[SiteValue, Any]] = field(default_factory=dict)
    tables: Mapping[str, Sequence[Sample]] = field(default_factory=dict)
    facts: Sample = field(default_factory=dict)

    def site(self, lang: Lang = "en", *, empty: bool = False) -> Site:
        """Gives the sample site or, if `empty`, one with the same kinds of source and no rows."""
        kinds = [source.key for source in self.sheets]
        if empty:
            return Site(country=self.country, sources={key: [] for key in kinds}, lang=lang)
        samples = {each: self.values.get(each, each.sample) for each in values_of(kinds).values()}
        gases = {self.gas: samples, **self.more_gases}
        site = Site(
            name=self.sample_site.say(lang),
            country=self.country,
            values=_said({v.key: x for v, x in samples.items() if type(v) is SiteValue}, lang),
            gases={name.say(lang): _gas(values, lang) for name, values in gases.items()},
            sources={s.key: [_said(r, lang) for r in rows] for s, rows in self.sheets.items()},
            tables={key: [_said(r, lang) for r in rows] for key, rows in self.tables.items()},
            lang=lang,
        )
        vars(site).update(_said(self.facts, lang))
        return site


def _gas(values: Mapping[SiteValue, Any], lang: Lang) -> Gas:
    own = {v.key: x for v, x in values.items() if isinstance(v, GasValue) and v is not GAS}
    return Gas(_said(values.get(GAS) or {}, lang), _said(own, lang))


def _said(sample: Mapping[str, Any], lang: Lang) -> Row:
    def entry(value: Any) -> Any:
        if isinstance(value, Text):
            return value.say(lang)
        return float(value) if type(value) is int else value

    return {key: entry(value) for key, value in sample.items() if value is not None}
