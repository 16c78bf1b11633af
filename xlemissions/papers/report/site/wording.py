"""Rewording a finding for the report, without its instructions and function names."""

import re

from ....core.text import LANGUAGES, Lang, Text
from ....site.evaluator import FILL_IN, FILL_IN_GAS, FILL_IN_SITE

_NOT_GIVEN = Text("Not given: ", "Не задано: ")
_CLAUSES = re.compile(r"(; |: |, so |, поэтому |(?<!\bсм)(?<!\bп)(?<!\bтабл)\. (?=[^\W\da-zа-я]))")
_FUNCTION = r"\b(?!NO_|CO_)[A-Z]+_[A-Z][A-Z0-9_]+\b|\bZ_FACTOR"
_ASIDE = re.compile(rf" \([^()]*(?:{_FUNCTION})[^()]*\)")
_ARGUMENT = re.compile(r"(?:^|(?<=; ))[a-z][a-z0-9_]* \((.+?)\): ")
_PROMPTS = {
    "en": re.compile(
        rf"{_FUNCTION}|(?:^|, |, or |, and |\bfor this \w+ )"
        r"(?i:add|check|choose|clear|compare|confirm|count|enter|fill|find|give|keep|leave|make"
        r"|multiply|name|put|see|set|state|use|write|is it) (?!of\b|is\b|in the table\b)"
    ),
    "ru": re.compile(rf"{_FUNCTION}|\w{{2,}}(?<!лим)(?:ите|йте|ьте)(?:сь)?\b|\?"),
}


def statement(text: Text) -> Text:
    """Drops each clause that tells the reader what to do, or that names one of our functions.

    Nothing is left of a text that only prompts.
    """
    return Text(*(_stated(text.say(lang), lang) for lang in LANGUAGES))


def _stated(text: str, lang: Lang) -> str:
    for prompt in (FILL_IN_SITE, FILL_IN_GAS, FILL_IN):
        if text.startswith(lead := prompt.say(lang).removesuffix("{label}")):
            return f"{_NOT_GIVEN.say(lang)}{text.removeprefix(lead)}."
    first, *parts = _CLAUSES.split(_ARGUMENT.sub(r"\1: ", _ASIDE.sub("", text)))
    kept, is_prompt = "", False
    for mark, clause in zip(["", *parts[::2]], [first, *parts[1::2]], strict=True):
        is_prompt = bool(_PROMPTS[lang].search(clause)) or (is_prompt and mark == ": ")
        kept += "" if is_prompt else mark * bool(kept) + clause
    if re.match(r"[a-zа-я]{3,}\b", kept):
        kept = kept[0].upper() + kept[1:]
    return kept and f"{kept.rstrip('.')}."
