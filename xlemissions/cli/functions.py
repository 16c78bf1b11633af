"""`xlemissions functions`"""

import json
from typing import Any

import click

from ..core.documents import citation
from ..core.kinds import unit_of
from ..core.names import fold
from ..core.text import Lang, Text
from ..functions import FUNCTIONS, Function, call_text
from ..hosts.spelling import typed_call, typed_signature
from . import _console


def _matches(function: Function, word: str) -> bool:
    cited = [source.document.id for source in function.sources]
    texts = (function.name, function.family, *function.summary, *citation(function.sources), *cited)
    return any(fold(word) in fold(text) for text in texts)


def _record(function: Function, lang: Lang) -> dict[str, Any]:
    return {
        "name": function.name,
        "family": function.family,
        "summary": function.summary.say(lang),
        "unit": unit_of(function.result),
        "args": [
            {
                "name": each.name,
                "unit": each.unit,
                "required": each.required,
                "default": each.default,
                "help": each.help.say(lang),
            }
            for each in function.arguments
        ],
        "sources": [
            {"method": source.document.id, "formula": source.number}
            for source in function.sources
            if source.place == "formula"
        ],
        "reference": citation(function.sources).say(lang),
        "example": call_text(function.name, function.example),
    }


def _describe(function: Function, lang: Lang, *, in_full: bool) -> list[str]:
    lines = [typed_signature(function, lang), f"    {function.summary.say(lang)}"]
    lines.append(f"    = {function.result.heading.say(lang)}")
    if in_full:
        lines += [f"    {each.name}: {each.help.say(lang)}" for each in function.arguments]
        lines += [f"    {citation(function.sources).say(lang)}"] if function.sources else []
        lines.append(f"    {typed_call(function.name, function.example, lang)}")
    return lines


@click.command("functions")
@click.argument("word", default="")
@click.option("--json", "as_json", is_flag=True, help="Print a list of objects.")
@_console.lang_option
def command(word: str, as_json: bool, lang: Lang | None) -> None:
    """Find functions by a word of their name, description or document."""
    lang = lang or _console.language()
    found = [function for function in FUNCTIONS.values() if _matches(function, word)]
    if as_json:
        _console.tell(json.dumps([_record(function, lang) for function in found], indent=1))
        return
    for function in found:
        in_full = len(found) <= 3 or function.name == word.upper()
        _console.tell("\n".join(_describe(function, lang, in_full=in_full)))
    if not found:
        nothing = Text("No function matches “{word}”.", "По запросу «{word}» функций не найдено.")
        _console.tell(nothing.format(word=word))
