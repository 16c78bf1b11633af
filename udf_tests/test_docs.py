import re
from pathlib import Path

import pytest

from docs import generate
from docs.sheet_use import reasons_off_sheet, sheets_using
from xlemissions.functions import FAMILIES, FUNCTIONS

ROOT = Path(__file__).parents[1]
PAGES = [*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")]


def test_the_generated_pages_are_fresh():
    for path, text in generate.pages().items():
        assert path.read_text("utf-8") == text, "run: python -m docs.generate"


def test_each_numbered_formula_has_a_function_or_a_reason():
    found, reasons = generate.implemented(), generate.uncovered()
    assert len(found) == 437 and len(reasons) <= 45
    assert {key for key, names in found.items() if not names} == set(reasons)


def test_each_emission_formula_has_a_sheet_or_a_reason():
    """A reason that a new sheet has outdated fails too."""
    assert generate.emission_formulas() - sheets_using().keys() == reasons_off_sheet().keys()


def test_a_formula_is_credited_only_to_the_sheets_that_reach_it():
    using = {key: {each.key for each in sources} for key, sources in sheets_using().items()}
    assert using["order-199-tanks", "5.2.1"] >= {"light_tanks", "condensate_tanks"}
    assert using["order-199-tanks", "5.5.1"] == {"water_tanks"}


def test_every_family_has_a_title():
    assert {function.family for function in FUNCTIONS.values()} == set(FAMILIES)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\((?!http|#)([^)# ]+)", page.read_text("utf-8")):
        assert (page.parent / target).exists() or not re.search(r"[./]", target), target
