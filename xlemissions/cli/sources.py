"""`xlemissions sources`"""

from collections.abc import Iterator, Mapping

import click

from ..core.kinds import Choice, Kind
from ..core.names import fold
from ..core.text import LANGUAGES, Lang, Text
from ..site.columns import Column
from ..site.facilities import facility, kinds
from ..site.plan import plan_of
from ..site.sources import all_sources, values_of
from ..site.tables import TABLES
from ..site.terms import BLANK, Const, GasValue, Ref, SiteValue, Term, lift
from ..site.values import with_sources
from . import _console

_MOST_IN_FULL = 3
_VALUES = Text("The values of the site and of its gases", "Данные объекта и его газов")
_OF_GAS, _REQUIRED = Text("of a gas", "для газа"), Text("required", "обязательно")
_IF_BLANK = Text("if blank: {value}", "если пусто: {value}")
_READS = Text("Values that it reads: {keys}", "Использует данные объекта: {keys}")
_HINT = Text(
    "“xlemissions sources KEY” lists the columns. --with takes a kind's key, or a facility: {all}.",
    "Столбцы: «xlemissions sources КЛЮЧ». В --with указывается ключ вида или тип объекта: {all}.",
)
_NOTHING = Text("Nothing matches “{word}”.", "По запросу «{word}» ничего не найдено.")


def _entry(key: str, kind: Kind, default: Term, marks: list[Text], lang: Lang) -> Iterator[str]:
    if isinstance(default, Const) and default != BLANK:
        marks = [*marks, _IF_BLANK.format(value=kind.show(default.value))]
    elif isinstance(default, Ref | SiteValue):
        marks = [*marks, _IF_BLANK.format(value=default.key)]
    said = "; ".join(each.say(lang) for each in marks)
    label = kind.label if isinstance(kind, Choice) else kind.help
    yield f"    {key}: {label.say(lang)}" + f" ({said})" * bool(said)
    if isinstance(kind, Choice):
        entries = kind.catalogue.entries.values()
        names = [(each.key, each.label.say(lang)) for each in entries]
        yield "        " + "; ".join(
            key if key == name else f"{key} ({name})" for key, name in names
        )


def _columns(columns: Mapping[str, Column], lang: Lang) -> Iterator[str]:
    for key, column in columns.items():
        yield from _entry(key, column.kind, column.default, [_REQUIRED] * column.required, lang)


def _details(key: str, lang: Lang) -> Iterator[str]:
    if key in TABLES:
        yield f"    {TABLES[key].note.say(lang)}"
        yield from _columns(TABLES[key].entries, lang)
    elif source := all_sources().get(key):
        yield f"    {source.note.say(lang)}"
        yield from _columns(plan_of(source).entries, lang)
        read = (each.key for each in with_sources(plan_of(source).site_values) if not each.derived)
        if keys := ", ".join(read):
            yield f"    {_READS.format(keys=keys).say(lang)}"
    else:
        for value in (each for each in values_of().values() if not each.derived):
            marks = [_OF_GAS] * isinstance(value, GasValue)
            yield from _entry(value.key, value.kind, lift(value.default), marks, lang)


def _matching(word: str, titles: Mapping[str, Text]) -> list[str]:
    """Takes a key or a facility as it is. Any other word is looked for in the keys and titles,
    or else in the notes and columns.
    """
    if word in titles:
        return [word]
    if word in kinds():
        return [source.key for source in facility(word).sheets]

    def has_word(*texts: str) -> bool:
        return any(fold(word) in fold(text) for text in texts)

    return [key for key, title in titles.items() if has_word(key, *title)] or [
        key for key in titles if has_word(*(x for lang in LANGUAGES for x in _details(key, lang)))
    ]


@click.command("sources")
@click.argument("word", default="")
@_console.lang_option
def command(word: str, lang: Lang | None) -> None:
    """List the kinds of source and their columns, by the keys that --with and a .json use."""
    lang = lang or _console.language()
    titles = {key: source.title for key, source in sorted(all_sources().items())}
    titles |= {key: table.title for key, table in TABLES.items()} | {"values": _VALUES}
    found = _matching(word, titles)
    for key in found:
        _console.tell(f"{key:<22} {titles[key].say(lang)}")
        if len(found) <= _MOST_IN_FULL:
            _console.tell("\n".join(_details(key, lang)))
    if not found:
        _console.tell(_NOTHING.format(word=word))
    elif len(found) > _MOST_IN_FULL:
        _console.tell(_HINT.format(all=", ".join(kinds())))
