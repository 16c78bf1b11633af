"""The component that a printed name means: «Метан (CH4)», «Молярная доля азота, %»."""

import re
from functools import cache, lru_cache

from ..names import Catalogue, fold
from .wording import plain, without_units

_LEAD_IN = re.compile(
    r"^(?:\d+(?:\.\d+)*[.)]?\s+|[-–—•]\s*|[Σ∑]\s*|в т\.\s?ч\.\s*|"
    r"(?:концентрация|содержание|сумма|concentration|content|sum|of)\s+)+",
    re.IGNORECASE,
)
_AND_HEAVIER = re.compile(
    r"\s*(?:\+\s*(?:и\s+)?(?:высш\w*|выше|в\b)?|и (?:высш\w*|выше)|and (?:heavier|higher)|plus)"
    r"\.?(?: углеводороды)?(?=\s*(?:[(),]|$))",
    re.IGNORECASE,
)
_REMARK = re.compile(
    r"\s*\((?:сумма|суммарно|total|sum|по разности|by difference)\)|,? при стандартных условиях",
    re.IGNORECASE,
)
_ENDING = re.compile(r"(?<=[а-яё]{3})(?:ого|ов|ой|ей|ая|ых|ые|ый|[аыяйиь])\b")


def is_lumped(name: str) -> bool:
    """Whether a name such as `C6+` stands for a component and all that is heavier."""
    return bool(_AND_HEAVIER.search(plain(name)))


@lru_cache(maxsize=4096)
def component_in(name: str, catalogue: Catalogue) -> str | None:
    """The key of the one component that a name can mean."""
    if keys := catalogue.candidates(name):
        return _only(keys)
    text = _AND_HEAVIER.sub("", _LEAD_IN.sub("", without_units(name)))
    text = _REMARK.sub("", text)
    return _declined(text, catalogue) or _named_twice(text, catalogue)


def _only(keys: set[str]) -> str | None:
    return next(iter(keys)) if len(keys) == 1 else None


def _stem(name: str) -> str:
    return fold(_ENDING.sub("", name.lower()))


@cache
def _stems(catalogue: Catalogue) -> dict[str, set[str]]:
    stems: dict[str, set[str]] = {}
    for entry in catalogue.entries.values():
        for spelling in entry.spellings:
            stems.setdefault(_stem(spelling), set()).add(entry.key)
    return stems


def _declined(name: str, catalogue: Catalogue) -> str | None:
    """A listed name, in any grammatical case."""
    name = name.strip(" (),")
    return _only(catalogue.candidates(name) or _stems(catalogue).get(_stem(name), set()))


def _named_twice(name: str, catalogue: Catalogue) -> str | None:
    """The component of a name that stands beside its formula."""
    for gap in re.finditer(r"[ (,]", name):
        first, second = (_declined(x, catalogue) for x in (name[: gap.start()], name[gap.end() :]))
        if first and second and (key := agreed(first, second)):
            return key
    return None


def agreed(first: str, second: str) -> str | None:
    """The component that two keys both name; only one of them need tell the isomer."""
    short, long = sorted((first, second), key=len)
    return long if long in (short, f"i{short}", f"neo{short}") else None
