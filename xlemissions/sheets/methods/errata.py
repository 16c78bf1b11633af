"""The sheet of a document's misprints."""

from collections.abc import Sequence

from ...core.misprints import POLICY, TREATMENTS, Misprint
from ...core.text import Text, capital
from ..layout.book import Book
from .page import Page

TITLE = Text("Misprints and doubtful values", "Опечатки и сомнительные значения")

_HEADERS = (
    Text("No.", "№"),
    Text("Place", "Место"),
    Text("Printed", "Напечатано"),
    Text("Used", "Принято"),
    Text("Treatment", "Решение"),
    Text("Evidence", "Основание"),
)


class MisprintSheet(Page):
    def __init__(self, book: Book, misprints: Sequence[Misprint]) -> None:
        super().__init__(book, Text("Misprints", "Опечатки"), "C0504D", (5, 32, 32, 32, 19, 62))
        self.count = len(misprints)
        self.heading(TITLE, misprints[0].document.name)
        self.paragraph(POLICY, "note")
        self.headers(_HEADERS)
        self.freeze(self.row, repeat_from=self.row - 1)
        for number, each in enumerate(misprints, 1):
            self.put(self.row, 1, number, "centred")
            treatment = TREATMENTS[each.action]
            texts = (capital(each.place), each.printed, each.used, treatment, each.evidence)
            for column, text in enumerate(texts, 2):
                self.text(column, text)
            self.row += 1
