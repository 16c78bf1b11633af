"""What holds of the report for every kind of source, whatever its declaration says."""

import math
import re
from collections import Counter
from functools import cache
from itertools import groupby

import pytest

from xlemissions.core.formula import FORMULAS
from xlemissions.core.kinds import Quantity, unit_of
from xlemissions.core.misprints import misprints
from xlemissions.core.text import LANGUAGES, Text
from xlemissions.papers.report.rich_text import runs
from xlemissions.papers.report.site.document import report
from xlemissions.papers.report.site.notation import notation
from xlemissions.papers.report.site.rows import by_kind
from xlemissions.papers.report.site.steps import leaves
from xlemissions.papers.report.site.wording import statement
from xlemissions.site.inventory import Inventory
from xlemissions.site.plan import plan_of
from xlemissions.site.sources import all_sources, values_of

from ..site.random_rows import random_rows, site_of
from .reading import Read

NOTATION = {"max", "min", "exp", "ln", "lg", "Ox", "pH", "xlemissions"}
"""What Russian documents write in Latin letters too, and the program's name."""
CITED = re.compile(r"CRC Handbook of Chemistry and Physics|chemicals \S+ для Python")
PROMPT = re.compile(r"\w+(?:ите|йте|ьте)\b")
SIGNS = {"−": "-", "·": "*", ";": ",", "√": "sqrt", "π": "pi", "ln": "log", "^": "**"}
SIGNS |= {"⌊": "floor(", "⌋": ")"}

every_kind = pytest.mark.parametrize("source", all_sources().values(), ids=lambda each: each.key)


@cache
def inventory():
    rows = {source: random_rows(source, 3, seed=3) for source in all_sources().values()}
    site = site_of(rows)
    site.name, site.gases = "Объект", {"газ": site.gases["gas"]}
    for place, row in enumerate(row for some in rows.values() for row in some):
        row |= {"number": str(place + 1), "name": "Источник"}
    return Inventory(site)


@cache
def reported():
    return {rows[0].row.source: rows for rows in by_kind(inventory())}


@cache
def paper(lang):
    return Read(report(inventory(), lang, full=lang == "ru"))


def calculated(term):
    """An inspector with a calculator."""
    groups = groupby(runs(notation(term, "en", numbers=True)), lambda run: run.script)
    parts = ((script, "".join(run.text for run in group)) for script, group in groups)
    text = "".join(f"^({part})" if script else part for script, part in parts)
    text = re.sub(r"\|(.*?)\|", r"abs(\1)", text)
    text = re.sub("|".join(map(re.escape, SIGNS)), lambda sign: SIGNS[sign[0]], text)
    return eval(text, dict(vars(math)))


@every_kind
def test_no_two_inputs_share_a_label(source):
    for lang in LANGUAGES:
        labels = Counter(each.kind.label.say(lang) for each in plan_of(source).inputs)
        assert max(labels.values()) == 1, labels.most_common(1)


def test_no_two_values_of_a_site_share_a_label():
    for lang in LANGUAGES:
        labels = Counter(each.kind.label.say(lang) for each in values_of().values())
        assert max(labels.values()) == 1, labels.most_common(1)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_two_lines_of_a_table_of_rows_share_a_label(lang):
    tables = [t for t in paper(lang).tables() if re.search("source No.|источник №", t[0][0])]
    assert len(tables) >= len(all_sources()) - 1
    for table in tables:
        labels = Counter(row[0] for row in table)
        assert max(labels.values()) == 1, labels.most_common(1)


@every_kind
def test_the_steps_end_in_the_row_s_figures_and_each_substitution_gives_its_result(source):
    for row in reported()[source]:
        assert row.steps
        for key, worked in row.steps.items():
            assert worked.lines[-1].value == row.row[key], key
            for line in worked.lines:
                if isinstance(line.kind, Quantity) and line.term:
                    assert calculated(line.term) == pytest.approx(line.value, rel=2e-3), line.kind


@every_kind
def test_every_emission_has_its_unit_and_every_value_in_a_formula_its_symbol(source):
    for line in (n for row in reported()[source] for w in row.steps.values() for n in w.lines):
        if re.match("(Emission(:| of)|Peak emission|Annual emission|Nitrogen)", line.kind.en):
            assert unit_of(line.kind), line.kind
        named = [leaf.kind for leaf in leaves(line.term) if isinstance(leaf.kind, Quantity)]
        assert all(kind.symbol for kind in named), named


def test_a_russian_page_has_no_latin_words():
    """A maker's name for a model is the exception: it starts with a capital."""
    text = CITED.sub("", paper("ru").text())
    words = set(re.findall(r"(?<![A-Za-z])[a-z]{2,}", text)) - NOTATION
    assert not words, [re.search(f".*(?<![A-Za-z]){word}.*", text)[0] for word in words]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_function_names_cell_addresses_or_prompts(lang):
    text = paper(lang).text()
    assert not set(re.findall(r"[A-Z0-9_]+", text)) & set(FORMULAS)
    assert not re.findall(r".*(?:\w![$A-Z]|\$[A-Z]|ячейк[аеи] [A-Z]|cell [A-Z]+\d).*", text)
    assert not PROMPT.findall(text)


def test_every_finding_keeps_a_statement_and_loses_its_prompt():
    graphs = (each.evaluate(each.example).graph for each in FORMULAS.values())
    notes = {node.detail for graph in graphs for node in graph.walk() if node.op == "note"}
    texts = {each for each in notes if isinstance(each, Text)}
    checks = (check for each in all_sources().values() for check in plan_of(each).checks)
    texts |= {each.text for each in checks if each.level != "fault"}
    texts |= {each.text for each in misprints().values() if each.warns}
    for text in texts:
        en, ru = stated = statement(text)
        assert en and ru and not PROMPT.search(ru), text
        assert not set(re.findall(r"[A-Z0-9_]+", en + ru)) & set(FORMULAS), text
        cut_en, cut_ru = (len(a) < len(b) for a, b in zip(stated, text, strict=True))
        assert cut_en == cut_ru, stated
