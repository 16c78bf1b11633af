"""Every command on Windows: in a folder with a Russian name, with its output piped."""

import json
import re
import subprocess
from contextlib import contextmanager
from typing import NamedTuple

import pytest

from xlemissions import recalculate
from xlemissions.cli import main

from .image import ROOT

SITE = "АЗС № 1.xlsx"


class Use(NamedTuple):
    """A command line, a pattern for what it prints, and the file that it writes."""

    words: tuple[str, ...]
    says: str
    writes: str | None = None


def writing(*words, says=""):
    """The last word is the output, and the command names it."""
    return Use(words, says or re.escape(words[-1]), words[-1])


USES = [
    writing("new", "site", "--rows", "1", "--force", "Новая книга.xlsx"),
    writing("recalc", SITE, "-o", "Пересчет.xlsx", says=r"0602 +[Бб]ензол"),
    writing("portable", SITE, "-o", "Без надстройки.xlsx"),
    writing("report", SITE, "-o", "Отчет.docx"),
    writing("forms", SITE, "-o", "Формы.xlsx"),
    writing("summary", SITE, "-o", "Свод.xlsx"),
    writing("relink", SITE, "-o", "Связи.xlsx"),
    writing("rebuild", SITE, "--force", "--year", "2027", "-o", "Объект 2027.json", says="2027"),
    writing("install", "libreoffice", "-o", "Расширение.oxt"),
    writing("doctor", "--force", "--self-check", "Самопроверка.xlsx"),
    Use(("functions", "сжимаемости"), r"Z_FACTOR\(p_mpa; t_k\)"),
    Use(("sources", "факел"), r"flow_m3_h: [А-я]"),
    Use(("bundle", "--help"), "--python"),  # it needs pip; `test_bundle` runs it outside Wine
    Use(("uninstall", "libreoffice"), "не установлено"),
]
"""A new command needs a line here."""


def command_of(use):
    return use.words[0]


@pytest.fixture(scope="module")
def folder(windows):
    folder = windows.home / "Мои документы" / "Выбросы 2025 г"
    folder.mkdir(parents=True, exist_ok=True)
    options = ("--rows", "1", "--force", "--lang", "ru")
    made = windows.xlemissions("new", "filling-station", SITE, *options, cwd=folder)
    assert made.returncode == 0, made.stderr
    return folder


@contextmanager
def held_open(windows, file):
    """Python, like Excel, opens a file so that no other program can replace it."""
    hold = "import sys; file = open(sys.argv[1], 'r+b'); print(flush=True); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with windows.start(windows.interpreter, "-c", hold, file, **pipes) as holder:
        assert holder.stdout.readline()
        yield


def test_every_command_is_used():
    assert set(map(command_of, USES)) == set(main.list_commands(None))


@pytest.mark.parametrize("use", USES, ids=command_of)
def test_a_command_works_and_speaks_russian(windows, folder, use):
    done = windows.xlemissions(*use.words, cwd=folder)
    assert (done.returncode, done.stderr) == (0, "")
    assert re.search(use.says, done.stdout) and "?" not in done.stdout, done.stdout
    if use.writes:
        assert (folder / use.writes).stat().st_size > 1000


@pytest.mark.parametrize("use", [use for use in USES if use.writes], ids=command_of)
def test_a_locked_output_is_refused_in_one_line_and_left_whole(windows, folder, use):
    (output := folder / use.writes).write_bytes(b"mine")
    before = set(folder.iterdir())
    with held_open(windows, output):
        done = windows.xlemissions(*use.words, cwd=folder)
    (line,) = done.stderr.splitlines()
    assert done.returncode == 2 and use.writes in line and "закройте" in line
    assert output.read_bytes() == b"mine" and set(folder.iterdir()) == before


def test_windows_computes_the_same_totals(folder):
    """The values that `new` saved there, against those that this system computes."""
    result = recalculate(folder / SITE)
    saved = {at: result.book.value(at) for at in result.book.formulas()}
    numbers = {at: value for at, value in saved.items() if isinstance(value, float)}
    assert result.totals and len(numbers) > 20
    assert numbers == pytest.approx({at: result.value(at) for at in numbers}, rel=1e-9, abs=0)


def test_piped_json_is_whole(windows):
    (listed,) = json.loads(windows.xlemissions("functions", "Z_FACTOR_GOST", "--json").stdout)
    assert "кг/м³" in listed["args"][2]["help"]


def test_doctor_calls_through_the_dll(windows):
    done = windows.xlemissions("doctor")
    assert done.returncode == 0, done.stdout
    assert "Верный вызов дает число" in done.stdout and "актуальная версия" in done.stdout


def test_doctor_finds_a_bridge_that_loses_the_error(windows):
    file = windows.packages / "xlemissions/hosts/excel/values.py"
    sound = file.read_text("utf-8")
    try:
        file.write_text(sound.replace("[[(pairs,)]]", "[[pairs]]"), "utf-8")
        done = windows.xlemissions("doctor")
    finally:
        file.write_text(sound, "utf-8")
    assert done.returncode == 1 and "Z_FACTOR(500,283) = (('#NUM!', 2036),)" in done.stdout


def test_an_add_in_that_excel_holds_is_neither_replaced_nor_removed(windows):
    with held_open(windows, windows.addin):
        refusals = [windows.xlemissions(command, "excel") for command in ("install", "uninstall")]
    assert [(done.returncode, "закройте" in done.stderr) for done in refusals] == [(2, True)] * 2


def test_uninstall_and_the_install_page_command(windows):
    """The page's last line for the Command Prompt; those before it need `py` and the network."""
    page = (ROOT / "docs/ru/install.md").read_text("utf-8")
    line = re.search(r"```bat\n.*?([^\n]+)\n```", page, re.DOTALL)[1]
    (script := windows.home / "install.bat").write_text(f"@{line}\r\n", "ascii")
    assert windows.xlemissions("uninstall", "excel").returncode == 0 and not windows.addin.exists()
    assert windows.run("cmd", "/c", script.name).returncode == 0 and windows.addin.exists()
