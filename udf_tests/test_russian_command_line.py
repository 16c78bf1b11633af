"""Help and usage errors on a Russian system, and the progress line."""

import io
import re
import time

import click
import pytest
from click.testing import CliRunner

from xlemissions.cli import _console, _progress, main
from xlemissions.site.facilities import kinds

COMMANDS = main.list_commands(None)
NAMES = {*COMMANDS, *kinds(), *("xlemissions", "site", "none", "en", "ru", "x", "N", "JSON")}
NAMES |= {"Python", "Windows", "Excel", "excel", "LibreOffice", "libreoffice", "Calc"}


def run(*words, system="ru_RU.UTF-8"):
    unset = dict.fromkeys(("XLEMISSIONS_LANG", "LC_ALL", "LC_MESSAGES"))
    runner = CliRunner(env=unset | {"LANG": system}, catch_exceptions=False)
    return runner.invoke(main, words, prog_name="xlemissions", terminal_width=1000)


def english(text):
    """Gives the Latin words that are no name, flag or file's suffix."""
    return set(re.findall(r"(?<![\w.-])[A-Za-z][A-Za-z-]*", text)) - NAMES


@pytest.mark.parametrize("words", [(), *zip(COMMANDS)], ids=" ".join)
def test_no_help_lacks_its_russian(words):
    """A new or changed text needs its row in `xlemissions/cli/russian.csv`."""
    done = run(*words, "--help")
    assert done.exit_code == 0 and done.output.startswith("Вызов: xlemissions")
    assert not english(done.output), done.output


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("нет", "Нет команды 'нет'"),
        ("--", "Не указана команда"),
        ("recalc", "Не указан аргумент 'ФАЙЛ'"),
        ("install", "Допустимые значения"),
        ("report ф", "Не указан параметр '-o'"),
        ("report ф -o", "нужно значение"),
        ("recalc ф --outpt", "имелось в виду '--output'"),
        ("recalc ф ы", "Лишний аргумент: ы"),
        ("recalc ф ы в", "Лишние аргументы: ы в"),
        ("new ы ф", "'ы' нет в списке"),
        ("new flare ф --rows ы", "не целое число"),
        ("new flare ф --rows 0", "вне диапазона"),
        ("new flare ф --force=1", "без значения"),
    ],
)
def test_a_usage_error_is_russian(line, says):
    done = run(*line.split())
    assert done.exit_code == 2 and says in done.stderr and not english(done.stderr), done.stderr


def test_the_language_is_the_systems_unless_it_is_chosen():
    assert run("new", "-h").output.startswith("Вызов:")
    for done in (run("new", "-h", system="C"), run("new", "--lang=en", "-h")):
        assert done.output.startswith("Usage: xlemissions new [OPTIONS] KIND FILE")
        assert done.output.isascii()
    assert run("new", "--lang", "ru", "-h", system="C").output.startswith("Вызов:")


class Screen(io.StringIO):
    def __init__(self, is_terminal):
        super().__init__()
        self.isatty = lambda: is_terminal

    @property
    def lines(self):
        """A carriage return makes the next text overwrite the line."""
        lines = []
        for written in self.getvalue().split("\n"):
            line = ""
            for part in written.split("\r"):
                line = part + line[len(part) :]
            lines.append(line.rstrip())
        return lines


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_only_on_a_terminal_and_leaves_no_trace(is_terminal, monkeypatch):
    def work():
        time.sleep(0.3)
        _console.tell("Да")
        time.sleep(0.3)

    screen = Screen(is_terminal)
    monkeypatch.setenv("XLEMISSIONS_LANG", "ru")
    monkeypatch.setattr(_progress, "_QUIET_S", 0.01)
    monkeypatch.setattr("sys.stderr", screen)
    monkeypatch.setattr(click, "echo", lambda text: print(text, file=screen))
    _console.showing_progress(work)()
    assert ("0:00 Выполняется…" in screen.getvalue()) == is_terminal
    assert screen.lines == ["Да", ""]
