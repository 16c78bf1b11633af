"""What every registered formula, table and misprint must satisfy."""

import re
from pathlib import Path

import pytest

from xlemissions.core import units
from xlemissions.core.explain import explanation
from xlemissions.core.formula import FORMULAS
from xlemissions.core.kinds import Choice, Quantity, unit_of
from xlemissions.core.misprints import misprints
from xlemissions.core.resources import DATA, read_csv
from xlemissions.core.services import MOST_ARGUMENTS
from xlemissions.core.tables import TABLES, marks
from xlemissions.core.text import Text
from xlemissions.core.working import work
from xlemissions.examples import worked_examples
from xlemissions.methods.__main__ import indexes

every_formula = pytest.mark.parametrize("formula", FORMULAS.values(), ids=FORMULAS)
every_table = pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)

NUMBERED = {(row["method"], row["formula"]) for row in read_csv("formula-ids")}
CYRILLIC = re.compile("[а-яА-Я]")


def suffix(unit):
    return "_".join(re.findall(r"[a-z0-9]+", unit.replace("%", "pct").lower()))


@every_formula
def test_an_argument_name_ends_with_its_unit(formula):
    for argument in formula.arguments:
        if argument.unit and not (argument.unit == "h/yr" and argument.name.endswith("hours")):
            endings = {suffix(argument.unit), suffix(argument.unit.removesuffix("/yr"))}
            assert argument.name.endswith(tuple(f"_{ending}" for ending in endings))


@every_formula
def test_the_name_tells_the_unit_of_an_emission(formula):
    if formula.name.startswith("EMIS_") and unit_of(formula.result):
        assert unit_of(formula.result) == ("t/yr" if formula.name.endswith("_ANNUAL") else "g/s")


@every_formula
def test_method_is_the_last_argument_and_optional(formula):
    assert len(formula.arguments) <= MOST_ARGUMENTS
    assert all(argument.name != "method" for argument in formula.arguments[:-1])
    assert formula.arguments[-1].name != "method" or not formula.arguments[-1].required


@every_formula
def test_help_exists_in_both_languages_and_fits_the_wizard(formula):
    assert formula.summary.en and CYRILLIC.search(formula.summary.ru)
    for text in (formula.summary, formula.result.heading, *(a.help for a in formula.arguments)):
        assert 0 < len(text.en) <= 240 and 0 < len(text.ru) <= 240


@every_formula
def test_it_cites_formulas_that_exist(formula):
    assert formula.sources
    graph = formula.evaluate(formula.example).graph
    cited = [s for node in graph.walk() if node.op == "step" for s in node.detail.sources]
    cited += [s for node in graph.walk() if node.op == "cite" for s in node.detail]
    for source in cited:
        if source.place == "formula" and source.document.id in dict(NUMBERED):
            assert (source.document.id, source.number) in NUMBERED


@every_formula
def test_its_numbers_have_symbols_and_known_units(formula):
    for node in formula.evaluate(formula.example).graph.walk():
        if isinstance(node.kind, Quantity):
            assert node.kind.symbol, node.kind.en
            assert units.label(node.kind.unit) or not node.kind.unit


@every_formula
def test_its_example_explains_itself(formula):
    working = work(formula, formula.example)
    assert working.value == formula(*formula.example)
    for lang in ("en", "ru"):
        text = explanation(working, lang)
        assert any(source.document.name.say(lang) in text for source in formula.sources)


@every_table
def test_a_table_is_declared_whole(table):
    assert table.rows
    extra = {"misprint", "en", "ru", "aliases", *(f"{name}_printed" for name in table.columns)}
    assert set(table.rows[0]) - extra <= set(table.columns)
    for row in table.rows:
        assert None not in row and all(mark.text for mark in marks(row))
        for name, kind in table.columns.items():
            if isinstance(kind, Choice) and row[name] is not None:
                assert row[name] in kind.catalogue.entries
            if isinstance(kind, Quantity) and row[name] is not None:
                kind.check(row[name])
            assert kind.heading.ru


def test_the_index_of_formulas_and_tables_is_fresh():
    for path, text in indexes().items():
        assert path.read_text("utf-8") == text, "run: python -m xlemissions.methods"


def test_every_file_in_a_documents_folder_is_a_table():
    files = {f"{path.parent.name}/{path.stem}" for path in DATA.glob("*/*.csv")}
    assert {
        name for name in files if not name.startswith(("names/", "index/", "filings/", "format-1/"))
    } == set(TABLES)


def test_a_misprint_is_listed_once_in_both_languages():
    rows = read_csv("misprints")
    assert len(rows) == len(misprints())
    for row in rows:
        assert None not in row and all(row.values()), row["id"]
        assert CYRILLIC.search(misprints()[row["id"]].evidence.ru)


def test_every_function_is_named_by_a_test_or_a_printed_example():
    tests = "".join(path.read_text("utf-8") for path in Path(__file__).parent.glob("test_*.py"))
    printed = {step.formula for each in worked_examples() for step in each.steps if step.expected}
    named = set(re.findall(r"\w+", tests.upper()))
    assert {name for name, each in FORMULAS.items() if each not in printed} - named == set()


def test_every_misprint_shows_somewhere():
    graphs = (formula.evaluate(formula.example).graph for formula in FORMULAS.values())
    notes = [node.detail for graph in graphs for node in graph.walk() if node.op == "note"]
    notes += [mark for table in TABLES.values() for row in table.rows for mark in marks(row)]
    shown = {note if isinstance(note, Text) else note.text for note in notes}
    shown |= {step.reason for each in worked_examples() for step in each.steps}
    assert [each.id for each in misprints().values() if each.text not in shown] == []
