"""Tables of worked steps: the quantity, the formula with its numbers, and where it is printed."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from ....core.kinds import Quantity, split_symbol, unit_of
from ....core.text import Text, join
from ....core.working import Line
from ..rich_text import Rich, bold, figure, runs, scripted, with_symbols
from ..shared_texts import INTERPOLATED
from ..template import SMALL_TABLE
from ..word import Band
from .notation import joined, notation
from .paper import QUANTITY, Paper

_HEADER = (QUANTITY, Text("Calculation", "Расчет"), Text("Basis", "Основание"))
_SINCE = Text("as ", "так как ")
_ABOVE = Text("section {place}", "раздел {place}")
_LIKEWISE = Text("By the same formulas", "По тем же формулам")
_AS_IN = Text("By the formulas of section {place}", "По формулам раздела {place}")


class Likewise(NamedTuple):
    """A value found by formulas already worked in the section `place`, with its own lines."""

    place: str
    subject: Text
    lines: Sequence[Line]


class Example(NamedTuple):
    """The steps of one row or one gas."""

    heading: Rich
    lines: Sequence[Line]
    likewise: Sequence[Likewise] = ()


class Workings:
    """Writes tables of steps. A sum over a gas's components is worked once, then cited."""

    def __init__(self, paper: Paper) -> None:
        self._paper = paper
        self._places: dict[Hashable, str] = {}

    def write(self, examples: Iterable[Example]) -> None:
        rows: list[Sequence[Rich] | Band] = []
        for example in examples:
            steps = [*self._rows(example.lines), *self._references(example)]
            rows += [Band(example.heading), *steps] if steps and example.heading else steps
        if rows:
            self._paper.table(_HEADER, rows, (5.6, 9.8, 2.6), "<<<", SMALL_TABLE)

    def _rows(self, lines: Iterable[Line]) -> Iterator[Sequence[Rich]]:
        paper = self._paper
        distinct: dict[Hashable, Line] = {}
        for line in filter(_says_more, lines):
            distinct.setdefault(_identity(line), line)
        for identity, line in distinct.items():
            label = paper.say(join(", ", filter(None, (line.kind.label, line.item))))
            if identity not in self._places:
                yield label, self._calculation(line), paper.cite(line.sources)
            elif not line.item:
                above = paper.say(_ABOVE, place=self._places[identity])
                yield label, self._calculation(Line(line.kind, line.value)), above
            if line.item or (line.term and line.term.op == "sum"):
                self._places.setdefault(identity, paper.place)

    def _references(self, example: Example) -> Iterator[Sequence[Rich]]:
        """Yields the lines that refer to earlier formulas, with the table values they take."""
        paper, shown = self._paper, set(map(_identity, example.lines))
        places: dict[str, dict[Text, dict[Hashable, Line]]] = {}
        for place, subject, lines in example.likewise:
            read = {_identity(each): each for each in lines if each.keys is not None}
            stated = places.setdefault(place, {}).setdefault(subject, {})
            stated |= {key: line for key, line in read.items() if key not in shown}
        for place, subjects in places.items():
            sources = [s for read in subjects.values() for n in read.values() for s in n.sources]
            parts = (self._stated(subject, read.values()) for subject, read in subjects.items())
            label = paper.say(_LIKEWISE if place == paper.place else _AS_IN, place=place)
            yield label, joined("; ", parts), paper.cite(sources)

    def _stated(self, subject: Text, lines: Iterable[Line]) -> Rich:
        values = [self._calculation(Line(line.kind, line.value)) for line in lines]
        return self._paper.say(subject), (" (", joined("; ", values), ")") if values else ""

    def _calculation(self, line: Line) -> Rich:
        paper, lang = self._paper, self._paper.lang
        value = line.value
        shown = figure(value, lang) if isinstance(value, float) else paper.value(line.kind, value)
        result = shown, f"\xa0{paper.unit(line.kind)}".rstrip()
        sides = [scripted(line.kind.symbol)] if line.kind.symbol else []
        if line.term and line.term.op != "const":
            sides.append(notation(line.term, lang, numbers=False))
            sides += [notation(line.term, lang, numbers=True)] if line.term.args else []
        distinct = dict.fromkeys(tuple(runs(side)) for side in sides)
        text = joined(" = " if isinstance(line.kind, Quantity) else ": ", [*distinct, bold(result)])
        remarks = [with_symbols(paper.say(line.keys))] if line.keys and any(line.keys) else []
        remarks += [paper.say(INTERPOLATED)] if line.interpolated else []
        if line.conditions:
            conditions = (notation(each, lang, numbers=False) for each in line.conditions)
            remarks.append((paper.say(_SINCE), joined("; ", conditions)))
        return (text, " (", joined("; ", remarks), ")") if remarks else text


def _identity(line: Line) -> Hashable:
    """Gives a key that is equal for the same step, even where a column has renamed it."""
    name = split_symbol(line.kind.symbol)[0] if line.keys else line.kind
    return name, unit_of(line.kind), line.value, line.term, line.keys, line.item


def _says_more(line: Line) -> bool:
    """Tells whether a line does more than repeat an input under the same symbol."""
    copied = line.term and line.term.kind
    return not copied or copied.symbol != line.kind.symbol or bool(line.sources or line.conditions)
