"""Reading a composition or a list from the user's range, as `core.ranges` does."""

from dataclasses import replace
from typing import Any

from ...core.errors import NUM, VALUE, EmissionError
from ...core.evaluate import blame
from ...core.formula import Argument
from ...core.ranges import (
    IS_EMPTY,
    ITEM,
    MISSHAPEN,
    NO_NAME,
    OFF_TOTAL,
    Listed,
    Mixture,
    lies_in_rows,
)
from ...core.text import Lang, Text
from ..addresses import Area
from .calculation_sheet import FAULT, FIGURE, LABEL, cell, use
from .call_inputs import Bound, Fixed, Input, Linked
from .fragments import EMPTY, NOTHING, Code, Fork, Mark, constant
from .notes_sheet import Note
from .sheet_writer import Live
from .value_reading import HOLDS_ERROR, WRITTEN, Inputs, copy_of, is_blank

_GROWN = Text(
    "the range has changed size since the portable workbook was made; make it again",
    "после создания автономной книги размер диапазона изменился; создайте ее заново",
)
_TOTAL = Text("the shares do not total 100 or 1", "сумма долей не равна 100 или 1")
_NEARLY = Text("nearly 100", "примерно 100")
_SUM = Text("Total", "Сумма")


class Ranges:
    """A range has a row of its own, which holds its fault, and then a row for each item."""

    def __init__(self, inputs: Inputs) -> None:
        self.inputs, self.sheet, self.lang = inputs, inputs.sheet, inputs.lang

    def _item(self, number: int) -> str:
        return ITEM.format(n=number + 1).say(self.lang)

    def _show_all(self, first: int) -> None:
        """The rows written since the range's own are in use whenever that one is."""
        self.sheet.needs(first, tuple(map(use, range(first + 1, self.sheet.page.height + 1))))

    def fixed(self, argument: Argument, given: Fixed) -> Input:
        try:
            value = argument.read(given.value)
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

    def linked(self, argument: Argument, given: Linked) -> Input:
        kind, (height, width), cells = argument.kind, given.shape, given.formula
        if isinstance(kind, Mixture) and 2 not in given.shape:
            return self.inputs.refused(
                argument, blame(argument.name, kind, EmissionError(VALUE, MISSHAPEN))
            )
        read = Input({}, row=self.inputs.row(kind, None, given.place))

        def at(row: int, column: int) -> str:
            return cells if given.shape == (1, 1) else f"INDEX({cells},{row + 1},{column + 1})"

        copies = [
            [Live(copy_of(at(row, column), EMPTY), given.is_array) for column in range(width)]
            for row in range(height)
        ]
        mirror = self.sheet.grid(copies)
        read.copy = str(mirror)
        fits = (
            f"AND(ROWS({cells})={height},COLUMNS({cells})={width})"
            if height * width > 1
            else "TRUE"
        )
        if given.whole:
            fits = f"AND({fits},COUNTA({given.whole})=COUNTA({cells}))"
        failed, grown = (self.inputs.fault(argument, VALUE, each) for each in (HOLDS_ERROR, _GROWN))
        sound = f"IF(ISERROR(SUM({cells})),{failed},IF({fits},{EMPTY},{grown}))"
        faults = [self.sheet.aside(f"IFERROR({sound},{failed})", is_array=given.is_array)]
        if isinstance(kind, Mixture):
            faults += self._mixture(argument, kind, given, mirror, read)
        elif isinstance(kind, Listed):
            faults += self._list(argument, kind, given, mirror, read)
        first = self.sheet.first_fault(read.row, self.sheet.trails.join(faults))
        read.marks = (Mark("fault", first), *read.marks)
        return read

    def _list(
        self, argument: Argument, kind: Listed, given: Linked, mirror: Area, read: Input
    ) -> list[str]:
        faults, figures = [], []
        for place, at in enumerate(mirror.places()):
            row, copy = self.inputs.row(kind.item, None), cell(*at)
            held = _held(given, mirror, at)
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

    def _mixture(
        self, argument: Argument, kind: Mixture, given: Linked, mirror: Area, read: Input
    ) -> list[str]:
        places = list(mirror.places())
        in_rows = mirror.width != 2 or (
            mirror.height == 2 and lies_in_rows([*map(list, given.held)])
        )
        count = len(places) // 2
        names, shares = (places[:count], places[count:]) if in_rows else (places[::2], places[1::2])
        nameless, faults, figures, rows, earlier = [], [], [], [], EMPTY
        whole = Mark("fault", cell(read.row, FAULT))
        no_name = self.inputs.fault(argument, VALUE, NO_NAME)
        for place, (name_at, share_at) in enumerate(zip(names, shares, strict=True)):
            name, written = cell(*name_at), cell(*share_at)
            row = self.inputs.row(kind.share, None)
            component = self.inputs.word(argument, kind.component, name, NOTHING, EMPTY)
            is_header = (
                f"AND({earlier}={EMPTY},ISTEXT({written}),NOT({component.is_good}),"
                f'ISERROR(FIND(LEFT(TRIM({written}),1),"0123456789.,+-−")))'
            )
            skipped = self.sheet.aside(f"OR({is_blank(written).text},{is_header})")
            earlier = self.sheet.aside(f"LEFT({earlier}&TRIM({written}),1)")
            held = _held(given, mirror, share_at)
            share = self.inputs.number(argument, kind.share, "", written, written, held, NOTHING)
            figure = self.sheet.aside(f"IF({skipped},0,{share.shown})")
            nameless.append(f"IF({is_blank(name).text},IF({skipped},{EMPTY},{no_name}),{EMPTY})")
            wrong_share = f"IF(ISNUMBER({figure}),{EMPTY},{share.reason})"
            fault = (
                f"IF({skipped},{EMPTY},IF({component.is_good},{wrong_share},{component.reason}))"
            )
            faults.append(self.sheet.fill(row, FAULT, Live(fault)))
            label = self.sheet.fill(row, LABEL, Live(component.shown))
            # A row that is skipped has a share of 0, which a sum over a composition leaves out.
            read.cells[place, 0] = Bound(component.code, constant(False), label)
            read.cells[place, 1] = Bound(
                Code(cell(row, FIGURE), trail=(whole,)), constant(False), label
            )
            figures.append(figure)
            rows.append((row, skipped))
        read.size = count
        entered = self.sheet.aside(self.sheet.trails.join((f"N({each})" for each in figures), "+"))
        scale = self.sheet.aside(f"IF({entered}<2,100,1)")
        for (row, skipped), figure in zip(rows, figures, strict=True):
            self.sheet.fill(row, FIGURE, Live(f"IFERROR({figure}*{scale},{NOTHING})"))
            self.sheet.needs(read.row, (Fork(skipped, (), (use(row),)),))
        total_row = self.sheet.row(replace(kind.share, symbol="Σ", en=_SUM.en, ru=_SUM.ru), None)
        column = f"{cell(rows[0][0], FIGURE)}:{cell(rows[-1][0], FIGURE)}"
        total = self.sheet.fill(total_row, FIGURE, Live(f"SUM({column})"))
        self.sheet.needs(read.row, (use(total_row),))
        read.marks = (self._off_total(kind, total),)
        is_empty = f"{self.sheet.trails.join((f'({skipped}=FALSE)' for _, skipped in rows), '+')}=0"
        return [
            f"IF({is_empty},{self.inputs.fault(argument, VALUE, IS_EMPTY)},{EMPTY})",
            *nameless,
            *faults,
            f"IF(ABS({total}-100)>1.000000001,{self.inputs.fault(argument, NUM, _TOTAL)},{EMPTY})",
        ]

    def _off_total(self, kind: Mixture, total: str) -> Mark:
        def wording(lang: Lang) -> str:
            before, after = OFF_TOTAL.format(label=kind.label, total="|").say(lang).split("|")
            point = "," if lang == "ru" else "."
            figure = f'SUBSTITUTE(ROUND({total},8),MID(1/2,2,1),"{point}")'
            return f'"{before}"&{figure}&"{after}"'

        note = Note(OFF_TOTAL.format(label=kind.label, total=_NEARLY), True, wording)
        mark = self.inputs.sheets.notes.mark(note)
        return mark._replace(
            text=self.sheet.aside(f"IF(ABS({total}-100)>1E-6,{mark.text},{EMPTY})")
        )


def _held(given: Linked, mirror: Area, at: tuple[int, int]) -> Any:
    return given.held[at[0] - mirror.top][at[1] - mirror.left] if given.held else None
