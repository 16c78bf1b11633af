"""Edited copies of released workbooks, and the command that rebuilds them."""

import warnings
from pathlib import Path

import openpyxl
from click.testing import CliRunner

from xlemissions.cli import main

RELEASED = Path(__file__).parents[1] / "released"
PIPELINE, FLARE = (RELEASED / f"format-1-{name}.xlsx" for name in ("pipeline-en", "flare-ru"))


def load(path, **options):
    with warnings.catch_warnings(action="ignore"):  # of print areas that are formulas
        return openpyxl.load_workbook(path, **options)


def edited(source, path, cells):
    """Saves a copy in which these cells, such as `Leaks!F6`, are changed."""
    book = load(source)
    for address, value in cells.items():
        sheet, _, cell = address.partition("!")
        book[sheet][cell] = value
    book.save(path)
    return path


def run(*words):
    return CliRunner().invoke(
        main, list(map(str, words)), env={"XLEMISSIONS_LANG": "en"}, catch_exceptions=False
    )
