"""The lines that a rebuild prints: a heading, and each remark once with its places."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from ...core.text import Text, join, number
from ..format_1.audit import ChangedTotal

Item = tuple[str | Text, Text]
"""A place, or "" if the text names it, and what is said of it."""

_LONGEST, _MOST_PLACES = 80, 50
_MORE = Text("… ({count} in all)", "… (всего {count})")
_LINE = Text("  {places}: {text}", "  {places}: {text}")
_CHANGED = Text(
    "{code} {name}{accident}: {rates} g/s, {years} t/yr",
    "{code} {name}{accident}: {rates} г/с, {years} т/год",
)
_ACCIDENT, _NOTHING = Text(", in accidents", ", при авариях"), Text("", "")
_FAILED = Text("an error", "ошибка")


def excerpt(content: object) -> str:
    text = " ".join((f"{content:.15g}" if isinstance(content, float) else str(content)).split())
    return text if len(text) <= _LONGEST else f"{text[: _LONGEST - 1]}…"


def _indented(text: Text) -> Text:
    return Text(*(f"  {each}" for each in text))


def _lines(items: Iterable[Item]) -> Iterator[Text]:
    places: dict[Text, list[Text]] = defaultdict(list)
    for place, text in items:
        places[text] += [place if isinstance(place, Text) else Text(place, place)] if place else []
    for text, same in places.items():
        same = list(dict.fromkeys(same))
        more = [_MORE.format(count=len(same))] if len(same) > _MOST_PLACES else []
        listed = join(", ", [*same[:_MOST_PLACES], *more])
        yield _LINE.format(places=listed, text=text) if same else _indented(text)


def section(heading: Text, items: Iterable[Item | Text]) -> list[Text]:
    """Gives nothing, not even the heading, if there are no items."""
    lines = list(_lines(("", each) if isinstance(each, Text) else each for each in items))
    return [heading, *lines] if lines else []


def _from_to(old: float, new: float) -> Text:
    """Writes as many digits as it takes to tell the two apart."""
    digits = next((n for n in range(6, 12) if f"{old:.{n}g}" != f"{new:.{n}g}"), 6)
    both = (
        Text(number(x, "en", digits), number(x, "ru", digits)) if not math.isnan(x) else _FAILED
        for x in (old, new)
    )
    return join(" → ", both)


def changed_totals(heading: Text, totals: Iterable[ChangedTotal]) -> list[Text]:
    lines = []
    for total in totals:
        rates, years = map(_from_to, total.old, total.new)
        figures = _CHANGED.format(
            code=total.pollutant.code,
            name=total.pollutant.name,
            accident=_ACCIDENT if total.accident else _NOTHING,
            rates=rates,
            years=years,
        )
        causes = (
            (at, why) for why, cells in total.causes.items() for at in [*map(str, cells)] or [""]
        )
        lines += [_indented(Text(*map(str.strip, figures))), *map(_indented, _lines(causes))]
    return [heading, *lines] if lines else []
