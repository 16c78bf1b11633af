"""The chapters that list the methods and the reference sources."""

from collections.abc import Mapping

from ....core.documents import Document
from ....core.text import Text
from ..rich_text import bold
from .paper import Paper

_METHODS = Text("Methods", "Методики расчета")
_CITING = Text(
    "Below, a document is cited by its number in square brackets, and a formula by its number in "
    "round ones. Reference sources are listed at the end.",
    "Далее в квадратных скобках дан номер документа, в круглых — номер формулы. Справочные "
    "источники перечислены в конце.",
)
_REFERENCES = Text("Reference sources", "Справочные источники")
_REFERENCES_LEAD = Text(
    "Only reference values, such as the properties of a gas, and single formulas come from these.",
    "Из них взяты только справочные величины, например свойства газа, и отдельные формулы.",
)


def write_methods(paper: Paper) -> None:
    if paper.methods:
        paper.chapter(_METHODS)
        _write_documents(paper, paper.methods)
        paper.remark(paper.say(_CITING))


def write_references(paper: Paper) -> None:
    if paper.references:
        paper.chapter(_REFERENCES)
        paper.remark(paper.say(_REFERENCES_LEAD), keep=True)
        _write_documents(paper, paper.references)


def _write_documents(paper: Paper, numbered: Mapping[Document, int]) -> None:
    for document, number in numbered.items():
        name, title = paper.say(document.name), paper.say(document.title)
        paper.remark(f"[{number}] ", bold(name), f". {title}.")
