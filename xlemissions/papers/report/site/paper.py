"""The writer of a site's report: numbered headings, tables, figures and citations."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from .... import __version__
from ....core.documents import Document, Source
from ....core.errors import CellError
from ....core.kinds import Kind
from ....core.text import Lang, Text, number
from ....site.declare import Level
from ....site.inventory import Inventory
from ....site.pollutants import Pollutant
from ....site.rows import SourceRow
from ..rich_text import Rich, bold, italic, scripted
from ..shared_texts import TITLE
from ..template import REMARK, TABLE, Style
from ..word import Band, Writer

NUMBER = Text("Source No.", "№ источника")
NAME = Text("Name", "Наименование")
QUANTITY = Text("Quantity", "Величина")
POLLUTANT = (Text("Code", "Код"), Text("Pollutant", "Загрязняющее вещество"))
EMISSION = (
    Text("Peak, g/s", "Максимальный выброс, г/с"),
    Text("Annual, t/yr", "Валовый выброс, т/год"),
)
BY_DEFAULT = Text(
    "* Not entered: the usual value is taken.", "* Не задано: принято значение по умолчанию."
)
NONE = "–"

_FAILED = Text("failed", "ошибка")
_PLACES = {
    "formula": Text("{n}", "{n}"),
    "table": Text("table\xa0{n}", "табл.\xa0{n}"),
    "clause": Text("clause\xa0{n}", "п.\xa0{n}"),
    "annex": Text("app.\xa0{n}", "прил.\xa0{n}"),
}
_NO_NUMBER = Text("no number", "б/н")


def listed(labels: Iterable[str]) -> str:
    """Lists each label once, in order. Three or more consecutive numbers become a range."""
    spans: list[list[str]] = []
    for label in sorted(set(labels)):
        last = spans[-1][-1] if spans else ""
        if label.isdecimal() and last.isdecimal() and int(label) == int(last) + 1:
            spans[-1].append(label)
        else:
            spans.append([label])
    return ", ".join(f"{s[0]}–{s[-1]}" if len(s) > 2 else ", ".join(s) for s in spans)


class Paper:
    """A report being written. It numbers its `methods`, then the `references` cited so far."""

    def __init__(
        self, inventory: Inventory, methods: Iterable[Document], lang: Lang, *, full: bool
    ) -> None:
        self.inventory, self.lang, self.full = inventory, lang, full
        self.methods = {document: place for place, document in enumerate(methods, 1)}
        self.references: dict[Document, int] = {}
        self.page = Writer(TITLE.say(lang), f"xlemissions {__version__}", lang)
        self._chapter = self._section = 0

    def say(self, text: Text, **values: object) -> str:
        return (text.format(**values) if values else text).say(self.lang)

    @property
    def place(self) -> str:
        """The number of the section, or else of the chapter, that is being written."""
        return f"{self._chapter}.{self._section}" if self._section else str(self._chapter)

    def has_finding(self, level: Level) -> bool:
        return any(each.level == level for each in self.inventory.findings)

    def chapter(self, title: Text) -> None:
        self._chapter, self._section = self._chapter + 1, 0
        self.page.heading(1, f"{self.place}. {self.say(title)}")

    def section(self, title: Text) -> None:
        self._section += 1
        self.page.heading(2, f"{self.place}. {self.say(title)}")

    def remark(self, *parts: Rich, keep: bool = False) -> None:
        self.page.paragraph(*parts, style=REMARK, keep=keep)

    def table(
        self,
        header: Sequence[Text],
        rows: Iterable[Sequence[Rich] | Band],
        widths: Sequence[float],
        align: str,
        style: Style = TABLE,
    ) -> None:
        self.page.table([self.say(each) for each in header], rows, widths, align, style)

    def figure(self, value: float | None, digits: int = 6) -> Rich:
        """Writes 2E-6 and not a raised power, so that a table copies into a spreadsheet."""
        if value is None:
            return NONE
        return bold(self.say(_FAILED)) if math.isnan(value) else number(value, self.lang, digits)

    def value(self, kind: Kind, value: Any) -> Rich:
        """Writes a value without its unit. Text that could not be read stays as it was typed."""
        if isinstance(value, CellError):
            return self.figure(math.nan)
        if value is None or isinstance(value, float):
            return self.figure(value)
        is_words = isinstance(value, str) and not hasattr(kind, "catalogue")
        return value if is_words else self.say(kind.show(value))

    def unit(self, kind: Kind) -> str:
        return self.say(kind.unit_label)

    def heading(self, kind: Kind) -> Rich:
        """Writes a label with its symbol and its unit."""
        symbol = (", ", italic(scripted(kind.symbol))) if kind.symbol else ""
        return self.say(kind.label), symbol, f", {self.unit(kind)}" if self.unit(kind) else ""

    def pollutant(self, pollutant: Pollutant) -> tuple[str, str]:
        return pollutant.code or NONE, self.say(pollutant.name)

    def number(self, row: SourceRow) -> str:
        return row.number or self.say(_NO_NUMBER)

    def cite(self, sources: Sequence[Source]) -> str:
        """Cites documents by their numbers, preferring the methods in use."""
        places: dict[Document, dict[str, list[str]]] = {}
        for each in dict.fromkeys([s for s in sources if s.document in self.methods] or sources):
            number = f"({each.number})" if each.place == "formula" else each.number
            places.setdefault(each.document, {}).setdefault(each.place, []).append(number)
        return "; ".join(self._cited(document, within) for document, within in places.items())

    def _cited(self, document: Document, places: dict[str, list[str]]) -> str:
        following = len(self.methods) + len(self.references) + 1
        number = self.methods.get(document) or self.references.setdefault(document, following)
        parts = (
            self.say(_PLACES[place], n=", ".join(numbers))
            for place, numbers in places.items()
            if place in _PLACES
        )
        return f"[{number}]\xa0{', '.join(parts)}".rstrip()
