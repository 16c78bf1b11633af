"""An inspector with a calculator: every substitution, as it is typeset, gives its result."""

import math
import re
from xml.etree import ElementTree

import pytest

from xlemissions.core.formula import FORMULAS
from xlemissions.core.kinds import Quantity
from xlemissions.core.working import Term, work
from xlemissions.papers.report.equations import office_math, typeset

SHAPES = {"d": "({})", "f": "(({})/({}))", "sSup": "{}**({})", "rad": "√({2})"}
SIGNS = {"−": "-", "·": "*", ";": ",", "√": "sqrt", "π": "pi", "ln": "log", "lg": "log10"}


def linear(element):
    """Office Math as it reads from left to right, with no brackets but those that are seen."""
    parts = [linear(child) for child in element]
    shape = SHAPES.get(element.tag.partition("}")[2])
    return shape.format(*parts) if shape else (element.text or "") + "".join(parts)


def calculated(term):
    xml = office_math(typeset(term, "en", numbers=True))
    text = linear(ElementTree.fromstring(f'<all xmlns:m="m" xmlns:w="w">{xml}</all>'))
    return eval(re.sub("|".join(SIGNS), lambda sign: SIGNS[sign[0]], text), dict(vars(math)))


def test_every_step_of_every_example():
    lines = [line for each in FORMULAS.values() for line in work(each, each.example).lines]
    lines = [each for each in lines if isinstance(each.kind, Quantity) and each.term]
    assert len(lines) > len(FORMULAS)
    for line in lines:
        assert calculated(line.term) == pytest.approx(line.value, rel=1e-3), line.kind


def test_powers_of_ten_keep_together():
    small, tiny = Term("const", value=2.5e-8), Term("const", value=1e-8)
    wide = Term("sum", (Term("const", value=1.25),) * 20)
    assert calculated(Term("div", (wide, small))) == pytest.approx(1e9)
    assert calculated(Term("pow", (tiny, Term("const", value=2.0)))) * 1e16 == pytest.approx(1)
