"""A workbook for each method: its worked examples as live formulas, its misprints and its tables.

All of it is laid out from the registry. `python -m xlemissions.sheets.methods [NAME...]` writes
the files under `workbooks/`.
"""

import re

from ...core.documents import METHODS, Source
from ...core.misprints import misprints
from ...core.tables import TABLES
from ...core.text import Lang
from ...examples import worked_examples
from ...files.recalc import with_values
from ..layout.book import Book
from ..saving import to_bytes
from .contents import Contents
from .errata import MisprintSheet
from .example import ExampleSheet
from .grid import GridSheet, is_grid
from .table import TableSheet

REFERENCE = "reference"
"""The workbook of the tables that belong to no method."""

NAMES = (*METHODS, REFERENCE)


def _in_order(number: str) -> list[tuple[str, int]]:
    """Sorts 8.2 before 8.10, and clauses before the lettered appendices."""
    parts = re.findall(r"\d+|[^\W\d]+", number)
    return [("", int(part)) if part.isdigit() else (part, 0) for part in parts]


def _place(source: Source) -> tuple[bool, list[tuple[str, int]]]:
    return source.place == "annex", _in_order(source.number)


def lay_out(name: str, lang: Lang) -> Book:
    document = None if name == REFERENCE else METHODS[name]
    examples = [each for each in worked_examples() if each.document is document]
    examples.sort(key=lambda each: _in_order(each.number))
    errata = [each for each in misprints().values() if each.document is document]
    tables = [t for t in TABLES.values() if METHODS.get(t.source.document.id) is document]
    tables.sort(key=lambda each: (_place(each.source), each.name))

    book = Book(lang, portable=False)
    contents = Contents(book, document, examples=bool(examples))
    contents.list_examples([ExampleSheet(book, each) for each in examples])
    if errata:
        contents.list_misprints(MisprintSheet(book, errata))
    contents.list_tables([(GridSheet if is_grid(t) else TableSheet)(book, t) for t in tables])
    book.write_lists()
    return book


def build(name: str, lang: Lang = "en") -> bytes:
    """Gives the workbook of a method, or `reference`, with its computed values saved."""
    return with_values(to_bytes(lay_out(name, lang).workbook))
