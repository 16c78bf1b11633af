"""One computation of a workbook, from its formulas to the values of their cells."""

from typing import NamedTuple

import formualizer

from ...core.errors import NAME, CellError
from ...core.text import Text
from ..addresses import Address, Area, Place
from ..output import FileProblem
from ..precedents import Precedents
from ..sheet import Sheet, Value
from ..workbook import Workbook
from .arrays import Arrays
from .callbacks import Gate, Made
from .filled_down import Copies
from .loading import Contents, load
from .syntax import Unsupported
from .translation import Translator
from .values import UNSUPPORTED, from_engine

_MOST_PASSES = 20

_NOT_IMPLEMENTED = Text("the engine cannot compute this formula", "формула не поддерживается")


class Computed(NamedTuple):
    values: dict[Address, Value]
    """Of every cell that a formula fills."""
    calls: list[Made]
    kept: dict[Address, Text]
    """The formulas that the engine cannot compute, and why."""
    extents: dict[Address, Area]
    """The cells that each array formula fills."""


def compute(book: Workbook) -> Computed:
    """A spill's size and the engine's gaps show only in a result, so it may take several passes."""
    extents = {area.first: area for area in book.arrays}
    kept: dict[Address, Text] = {}
    for _ in range(_MOST_PASSES):
        attempt = _Pass(book, extents, kept)
        computed = attempt.run()
        gaps = _gaps(book, computed)
        if not gaps and attempt.arrays.needed == extents:
            return computed
        extents, kept = attempt.arrays.needed, kept | dict.fromkeys(gaps, _NOT_IMPLEMENTED)
    cause = Text(
        "cannot be recalculated: the sizes of its spilled arrays do not settle",
        "не удается пересчитать: размеры динамических массивов не устанавливаются",
    )
    raise FileProblem(book.path, cause)


def _gaps(book: Workbook, computed: Computed) -> set[Address]:
    """The formulas that the engine gave up on, without those that only refer to them."""
    values = computed.values.items()
    cells = {at for at, value in values if type(value) is CellError and value == UNSUPPORTED}
    if not cells:
        return cells
    precedents = Precedents(book, computed.extents)
    first = cells - precedents.dependents(cells, cells) or cells
    return {precedents.anchors.get(at, at) for at in first}


class _Pass:
    def __init__(
        self,
        book: Workbook,
        extents: dict[Address, Area],
        kept: dict[Address, Text],
    ) -> None:
        self._book, self._extents, self._kept = book, extents, dict(kept)
        self.arrays = Arrays(book, extents)
        self._translator = Translator(book, extents)
        self._copies = Copies(self._translator)

    def run(self) -> Computed:
        book = self._book
        contents = {name: self._contents(sheet) for name, sheet in book.sheets.items()}
        gate = Gate(book.sheets, self._translator.sites)
        try:
            engine = load(book, contents)
            self.arrays.equip(engine)
            calls = gate.evaluate(engine)
        except (OSError, RuntimeError, formualizer.ExcelEvaluationError) as error:
            cause = Text("cannot be recalculated ({why})", "не удается пересчитать ({why})")
            raise FileProblem(book.path, cause.format(why=error)) from None
        if gate.fault:
            raise gate.fault
        values: dict[Address, Value] = {}
        for sheet, (_, formulas) in contents.items():
            for row, column in formulas:
                value = engine.get_value(sheet, row, column)
                values[Address(sheet, row, column)] = (
                    value if type(value) is str else from_engine(value)
                )
        return Computed(values, calls, self._kept, self._extents)

    def _contents(self, sheet: Sheet) -> Contents:
        cells = sheet.cells.items()
        values: dict[Place, Value] = {p: c.value for p, c in cells if c.value is not None}
        formulas: dict[Place, str] = {}
        for own, cell in cells:
            if not cell.formula:
                continue
            at = Address(sheet.name, *own)
            try:
                if at in self._kept:
                    raise Unsupported(self._kept[at])
                text = self._copies.translate(cell.formula, at, is_array=bool(cell.array))
            except Unsupported as gap:
                self._kept[at] = gap.reason
                values.setdefault(own, CellError(NAME))
                continue
            if cell.array:
                for place in cell.array.places():
                    values.pop(place, None)
                for place, each in self.arrays.formulas(at, text).items():
                    if place == own or place not in formulas:
                        formulas[place] = each
            else:
                formulas[own] = text
        return values, formulas
