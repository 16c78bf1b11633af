"""Plain formulas read a composition or a list from the user's range, as `core.ranges` does."""

from typing import Any

from ...core.certificate.layout import IS_EMPTY, MISSHAPEN
from ...core.errors import VALUE, EmissionError
from ...core.evaluate import blame
from ...core.formula import Argument
from ...core.ranges import (
    ITEM,
    Listed,
    Mixture,
)
from ...core.text import Text
from ..addresses import Area
from .calculation_sheet import FAULT, FIGURE, LABEL, cell, use
from .call_inputs import Bound, Fixed, Input, Linked
from .fragments import EMPTY, Mark, constant
from .mixture_reading import MixtureReading
from .sheet_writer import Live
from .value_reading import HOLDS_ERROR, WRITTEN, ValueReader, copy_of

_GROWN = Text(
    "the range has changed size since the portable workbook was made; make it again",
    "после создания автономной книги размер диапазона изменился; создайте ее заново",
)


class RangeReader:
    """A range has a row of its own, which holds its fault, and then a row for each item."""

    def __init__(self, inputs: ValueReader) -> None:
        self.inputs, self.sheet, self.lang = inputs, inputs.sheet, inputs.lang

    def _item(self, number: int) -> str:
        return ITEM.format(n=number + 1).say(self.lang)

    def _show_all(self, first: int) -> None:
        """The rows written since the range's own are in use whenever that one is."""
        self.sheet.needs(first, tuple(map(use, range(first + 1, self.sheet.page.height + 1))))

    def fixed(self, argument: Argument, passed: Fixed) -> Input:
        try:
            value = argument.read(passed.value)
        except EmissionError as error:
            return self.inputs.refused(argument, error)
        kind = argument.kind
        read = Input({}, row=self.inputs.row(kind, None, WRITTEN.say(self.lang)), size=len(value))
        for place, item in enumerate(value):
            if isinstance(kind, Mixture):
                bound, row = self.inputs.constant(argument, kind.share, item[1])
                label = self.sheet.fill(row, LABEL, kind.component.show(item[0]).say(self.lang))
                read.cells[place, 0] = Bound(constant(item[0]), constant(False), label)
                read.cells[place, 1] = bound._replace(label=label)
            elif isinstance(kind, Listed):
                bound, row = self.inputs.constant(argument, kind.item, item)
                label = self.sheet.fill(row, LABEL, self._item(place)) if row else EMPTY
                read.cells[place,] = bound._replace(label=label)
        if isinstance(kind, Mixture):
            read.marks = tuple(map(self.inputs.sheets.notes.mark, kind.warnings(value)))
        self._show_all(read.row)
        return read

    def linked(self, argument: Argument, passed: Linked) -> Input:
        kind, (height, width), cells = argument.kind, passed.shape, passed.formula
        if isinstance(kind, Mixture) and width < 2 and height != 2:
            return self.inputs.refused(
                argument, blame(argument.name, kind, EmissionError(VALUE, MISSHAPEN))
            )
        read = Input({}, row=self.inputs.row(kind, None, passed.place))

        def at(row: int, column: int) -> str:
            return cells if passed.shape == (1, 1) else f"INDEX({cells},{row + 1},{column + 1})"

        copies = [
            [Live(copy_of(at(row, column), EMPTY), passed.is_array) for column in range(width)]
            for row in range(height)
        ]
        mirror = self.sheet.grid(copies)
        read.copy = str(mirror)
        fits = (
            f"AND(ROWS({cells})={height},COLUMNS({cells})={width})"
            if height * width > 1
            else "TRUE"
        )
        if passed.whole:
            fits = f"AND({fits},COUNTA({passed.whole})=COUNTA({cells}))"
        failed, grown = (self.inputs.fault(argument, VALUE, each) for each in (HOLDS_ERROR, _GROWN))
        sound = f"IF(ISERROR(SUM({cells})),{failed},IF({fits},{EMPTY},{grown}))"
        faults = [self.sheet.hidden_cell(f"IFERROR({sound},{failed})", is_array=passed.is_array)]
        if isinstance(kind, Mixture):
            faults += MixtureReading(self.inputs, argument, kind, read).faults(passed, mirror)
        elif isinstance(kind, Listed):
            faults += self._list(argument, kind, passed, mirror, read)
        first = self.sheet.first_fault(read.row, self.sheet.trails.join(faults))
        read.marks = (Mark("fault", first), *read.marks)
        return read

    def _list(
        self, argument: Argument, kind: Listed, passed: Linked, mirror: Area, read: Input
    ) -> list[str]:
        faults, figures = [], []
        for place, at in enumerate(mirror.places()):
            row, copy = self.inputs.row(kind.item, None), cell(*at)
            held = _held(passed, mirror, at)
            bound = self.inputs.read(argument, kind.item, row, copy, copy, held)
            read.cells[place,] = bound._replace(
                label=self.sheet.fill(row, LABEL, self._item(place))
            )
            faults.append(cell(row, FAULT))
            figures.append(cell(row, FIGURE))
        read.size = len(figures)
        self._show_all(read.row)
        is_empty = f"SUMPRODUCT(--({figures[0]}:{figures[-1]}<>{EMPTY}))=0"
        return [f"IF({is_empty},{self.inputs.fault(argument, VALUE, IS_EMPTY)},{EMPTY})", *faults]


def _held(passed: Linked, mirror: Area, at: tuple[int, int]) -> Any:
    return passed.held[at[0] - mirror.top][at[1] - mirror.left] if passed.held else None
