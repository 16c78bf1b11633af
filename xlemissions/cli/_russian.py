"""Help and usage errors in Russian. Commands are declared in English; `russian.csv` has the rest.

A row holds a paragraph of help, a word of a usage line, or a message of click's. `{name}` in a row
stands for any words. What has no row stays English, and a test finds it.
"""

import copy
import csv
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import click

_Command = TypeVar("_Command", bound=click.Command)
_SPEAKERS = ("core", "decorators", "exceptions", "formatting", "parser", "types")


@cache
def _catalogue() -> dict[str, str]:
    with Path(__file__).with_name("russian.csv").open(encoding="utf-8", newline="") as file:
        return {row["en"]: row["ru"] for row in csv.DictReader(file)}


def _paragraph(text: str) -> str:
    text = " ".join(text.split())
    for en, ru in _catalogue().items():
        if found := re.fullmatch(re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>.+)", re.escape(en)), text):
            return ru.format(**found.groupdict())
    return text


def _help(text: str | None) -> str | None:
    return text and "\n\n".join(map(_paragraph, re.split(r"\n\s*\n", text.strip())))


def _usage(text: str) -> str:
    return re.sub("[A-Z]+", lambda word: _catalogue().get(word[0], word[0]), text)


def _parameter(original: click.Parameter, ctx: click.Context) -> click.Parameter:
    parameter = copy.copy(original)
    parameter.metavar = _usage(original.make_metavar(ctx))
    if isinstance(parameter, click.Option):
        parameter.help = _help(parameter.help)
    return parameter


def translated(original: _Command) -> _Command:
    """Gives a copy, so that one process can speak either language."""
    command = copy.copy(original)
    command.help, command.epilog = _help(command.help), _help(command.epilog)
    command.short_help = command.help and command.help.partition("\n")[0]
    command.options_metavar = _usage(command.options_metavar or "")
    command.params = [_parameter(each, click.Context(original)) for each in command.params]
    command._help_option = None  # click makes it again, in the language of the moment
    if isinstance(command, click.Group):
        command.subcommand_metavar = _usage(command.subcommand_metavar)
    return command


def _gettext(message: str) -> str:
    return _catalogue().get(message, message)


def _ngettext(one: str, many: str, count: int) -> str:
    return _gettext(one if count == 1 else many)


@contextmanager
def click_in_russian() -> Iterator[None]:
    """Replaces the gettext functions in click's modules for a while.

    gettext itself would need a compiled catalogue, and the language in the environment of every
    program that a command starts.
    """
    ours: dict[str, Any] = {"_": _gettext, "ngettext": _ngettext}
    modules = [vars(getattr(click, name)) for name in _SPEAKERS]
    before = [{name: names[name] for name in ours if name in names} for names in modules]
    for names in modules:
        names.update(ours)
    try:
        yield
    finally:
        for names, own in zip(modules, before, strict=True):
            names.update(own)
