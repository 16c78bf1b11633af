"""The part of the report about one source: method, inputs and worked steps."""

import math
from collections.abc import Hashable, Iterator
from typing import Any

from ....core.documents import citation
from ....core.errors import CellError
from ....core.explain import written
from ....core.formula import Argument
from ....core.kinds import Kind, Quantity, Scalar
from ....core.ranges import Listed, Mixture
from ....core.text import Lang, Text, join
from ....core.working import Line, Working
from ....files.addresses import Address
from ....methods.quantities import POLLUTANTS
from ..equations import equations
from ..rich_text import Rich, bold, figure, italic, scripted, with_symbols
from ..shared_texts import INTERPOLATED, METHOD
from ..template import COMPACT
from ..word import Writer
from .sections import Calculation, Section
from .totals import named_pollutant

_INPUTS = Text("Inputs", "Исходные данные")
_HEADER = (
    Text("Quantity", "Величина"),
    Text("Symbol", "Обозначение"),
    Text("Value", "Значение"),
    Text("Unit", "Ед. изм."),
)
_FAILED = Text("Not computed: {code}. {reason}", "Не рассчитано: {code}. {reason}")
_SHARED = Text(
    "The intermediate values that are not worked out here are those of section {numbers}.",
    "Промежуточные величины, расчет которых здесь не приведен, определены в разделе {numbers}.",
)
_WHEN = Text("as {conditions}", "так как {conditions}")
_NOTE = Text("See note {numbers}.", "См. примечание {numbers}.")
_TIMES = Text("Multiplied by “{label}”: ", "С учетом величины «{label}»: ")
_HELD = Text(
    "From this the workbook's own formula in {cell} gives ",
    "По собственной формуле книги в ячейке {cell} получено ",
)
_WORKED = Text("{label} (worked out in cell {cell})", "{label} (вычислено в ячейке {cell})")
_LONG = 12
"""A calculation of more steps than this does not repeat those of an earlier source."""


def _value(kind: Kind, value: Scalar, lang: Lang) -> Rich:
    return figure(value, lang) if isinstance(value, float) else kind.show(value).say(lang)


def _identity(line: Line) -> Hashable:
    return (line.kind, line.value, line.term, line.keys, line.item)


class SourceWriter:
    """Writes the sections, remembering the steps and the notes of earlier ones."""

    def __init__(self, page: Writer, lang: Lang) -> None:
        self.page, self.lang = page, lang
        self.notes: dict[Text, list[str]] = {}
        """Each warning or correction, with the sections that it touches."""
        self._worked: dict[Hashable, str] = {}

    def write(self, section: Section, number: str) -> None:
        if section.methods:
            names = join("; ", (document.name for document in section.methods))
            self.page.paragraph(METHOD.format(names=names).say(self.lang), keep=True)
        if rows := list(dict.fromkeys(self._inputs(section))):
            self.page.heading(3, _INPUTS.say(self.lang))
            self.page.table([h.say(self.lang) for h in _HEADER], rows, (8, 2.6, 4.4, 2), "<^^^")
        here: set[Hashable] = set()
        for each in section.calculations:
            if isinstance(each.outcome, CellError):
                self._heading(each)
                failure = _FAILED.format(code=each.outcome.code, reason=each.outcome.reason or "")
                self.page.paragraph(bold(failure.say(self.lang)))
                continue
            call = (_identity(each.outcome.lines[-1]), named_pollutant(each), each.caption)
            if call not in here or each.stands_alone or each.held is not None:
                here.add(call)
                self._heading(each)
                self._steps(each.outcome, number, here)
            if each.held is not None:
                self._held(each, section)

    def _held(self, each: Calculation, section: Section) -> None:
        """Writes what the cell's own formula makes of the result, such as a multiple of it."""
        held = figure(each.held, self.lang)
        for label, its_unit, factor in section.entered:
            if not its_unit and math.isclose(each.value * factor, each.held):
                product = (figure(each.value, self.lang), " · ", figure(factor, self.lang), " = ")
                unit = f" {each.formula.result.unit_label.say(self.lang)}".rstrip()
                lead = _TIMES.format(label=label).say(self.lang)
                self.page.paragraph(lead, *product, held, f"{unit}.")
                return
        self.page.paragraph(_HELD.format(cell=each.address.a1).say(self.lang), held, ".")

    def _inputs(self, section: Section) -> Iterator[tuple[Rich, ...]]:
        """Yields the inputs that were entered, and not found by an earlier call of the row."""
        found: list[Scalar] = []
        for working in section.workings:
            for argument, value in working.inputs:
                derived = isinstance(value, float) and value in found
                if argument.name not in ("pollutant", "method") and not derived:
                    cell = section.worked.get(value) if type(value) is float else None
                    typed = value in [number for *_, number in section.entered]
                    yield from self._rows(argument, value, None if typed else cell)
            found += [working.value] if working.value and type(working.value) is float else []
        passed = [value for working in section.workings for _, value in working.inputs]
        for label, unit, value in section.entered:
            if not any(type(each) is float and each == value for each in passed):
                yield label, "", figure(value, self.lang), unit

    def _rows(
        self, argument: Argument, value: Any, cell: Address | None
    ) -> Iterator[tuple[Rich, ...]]:
        def row(kind: Kind, label: Text, shown: Rich) -> tuple[Rich, ...]:
            unit = kind.unit_label.say(self.lang)
            return label.say(self.lang), scripted(kind.symbol), shown, unit

        kind = argument.kind
        if isinstance(kind, Mixture):
            for name, share in value:
                label = join(": ", (kind.label, kind.component.show(name)))
                if share:
                    yield row(kind.share, label, figure(share, self.lang))
        elif isinstance(kind, Listed):
            for place, item in enumerate(value, 1):
                label = Text("{label}, item {n}", "{label}, поз. {n}").format(
                    label=kind.label, n=place
                )
                if item is not None:
                    yield row(kind.item, label, _value(kind.item, item, self.lang))
        else:
            label = _WORKED.format(label=kind.label, cell=cell.a1) if cell else kind.label
            yield row(kind, label, _value(kind, value, self.lang))

    def _heading(self, each: Calculation) -> None:
        title = each.formula.result.label
        if entry := POLLUTANTS.entries.get(named_pollutant(each) or ""):
            title = join(": ", (title, entry.label))
        self.page.heading(3, each.caption or title.say(self.lang))
        where = f"{each.formula.summary.say(self.lang)} ({each.formula.name}, {each.address.a1})"
        self.page.paragraph(italic(where), style=COMPACT, keep=True)

    def _steps(self, working: Working, number: str, here: set[Hashable]) -> None:
        *steps, last = working.lines
        fresh = [line for line in steps if _identity(line) not in here]
        if len(fresh) > _LONG:
            earlier = [self._worked[key] for key in map(_identity, fresh) if key in self._worked]
            fresh = [line for line in fresh if _identity(line) not in self._worked]
            if earlier:
                shared = _SHARED.format(numbers=", ".join(dict.fromkeys(earlier)))
                self.page.paragraph(shared.say(self.lang))
        for line in (*fresh, last):
            self._line(line)
            self._worked.setdefault(_identity(line), number)
        here.update(map(_identity, working.lines))
        notes = [*working.warnings, *(correction.text for correction in working.corrections)]
        for note in notes:
            touched = self.notes.setdefault(note, [])
            if number not in touched:
                touched.append(number)
        if notes:
            places = sorted({list(self.notes).index(note) + 1 for note in notes})
            self.page.paragraph(_NOTE.format(numbers=", ".join(map(str, places))).say(self.lang))

    def _line(self, line: Line) -> None:
        lang = self.lang
        label = join(", ", filter(None, (line.kind.label, line.item))).say(lang)
        remarks = [line.keys.say(lang)] if line.keys else []
        remarks += [INTERPOLATED.say(lang)] if line.interpolated else []
        if line.conditions:
            conditions = "; ".join(written(each, lang, numbers=False) for each in line.conditions)
            remarks.append(_WHEN.format(conditions=conditions).say(lang))
        lead: list[Rich] = [label, with_symbols(f" ({'; '.join(remarks)})" if any(remarks) else "")]
        source = f" [{citation(line.sources).say(lang)}]" if line.sources else ""
        stated = line.term is None or line.term.op == "const"
        if stated or not isinstance(line.kind, Quantity):
            name = [scripted(line.kind.symbol), " = "] if line.kind.symbol else []
            unit = f" {line.kind.unit_label.say(lang)}".rstrip()
            lead += [": ", *name, _value(line.kind, line.value, lang), unit]
        rows = [] if stated else equations(line, lang)
        self.page.paragraph(*lead, source, ":" if rows else ".", keep=bool(rows))
        for place, pieces in enumerate(rows, 1):
            self.page.equation(pieces, keep=place < len(rows))
