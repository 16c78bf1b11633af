"""One computation of a workbook, from its formulas to the values of their cells."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import formualizer

from ... import functions
from ...core.errors import NA, NAME, CellError
from ...core.text import Text
from ..addresses import LAST_COLUMN, LAST_ROW, Address, Area, Place
from ..output import FileProblem
from ..precedents import Precedents
from ..sheet import Sheet, Value
from ..workbook import Workbook
from .copies import Copies
from .load import Contents, load
from .spare import SpareCells
from .terms import Unsupported
from .translate import GATE, Translator
from .values import UNSUPPORTED, from_engine, to_engine

_MOST_PASSES = 20

_NOT_IMPLEMENTED = Text("the engine cannot compute this formula", "формула не поддерживается")


class EvaluatedCall(NamedTuple):
    """`arguments` and `result` are as `functions.call` takes and gives them."""

    address: Address
    name: str
    arguments: tuple[Any, ...]
    result: Any


@dataclass
class Computed:
    values: dict[Address, Value] = field(default_factory=dict)
    """Of every cell that a formula fills, but for spare ones that were saved with their value."""
    calls: list[EvaluatedCall] = field(default_factory=list)
    """In sheet order; within a cell, an inner call comes first."""
    doubts: list[list[Text]] = field(default_factory=list)
    """The warnings of each of `calls`."""
    kept: dict[Address, Text] = field(default_factory=dict)
    """The formulas that the engine cannot compute, and why."""
    extents: dict[Address, Area] = field(default_factory=dict)
    """The cells that each array formula fills."""


def compute(book: Workbook) -> Computed:
    """A spill's size and the engine's gaps show only in a result, so it may take several passes."""
    extents = {area.first: area for area in book.arrays}
    kept: dict[Address, Text] = {}
    spare = SpareCells(book.sheets.values())
    for _ in range(_MOST_PASSES):
        attempt = _Pass(book, extents, kept, spare)
        computed = attempt.run()
        if not spare.were_right(computed.values):
            spare = SpareCells(())
            continue
        gaps = _gaps(book, computed)
        if not gaps and attempt.needed == extents:
            return computed
        extents, kept = attempt.needed, kept | dict.fromkeys(gaps, _NOT_IMPLEMENTED)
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
    """The engine never spills: an array's first cell hands the result to us, and we to the rest."""

    def __init__(
        self,
        book: Workbook,
        extents: dict[Address, Area],
        kept: dict[Address, Text],
        spare: SpareCells,
    ) -> None:
        self.book, self.extents, self.kept = book, extents, dict(kept)
        self.needed = dict(extents)
        self._spare = spare
        self._translator = Translator(book, extents)
        self._copies = Copies(self._translator)
        self._anchors: list[Address] = []
        self._arrays: dict[int, list[list[Any]]] = {}
        self._calls: dict[str, dict[tuple[float, ...], tuple[EvaluatedCall, list[Text]]]] = {
            name: {} for name in book.sheets
        }
        self._fault: BaseException | None = None

    def run(self) -> Computed:
        contents = {name: self._contents(sheet) for name, sheet in self.book.sheets.items()}
        try:
            engine = load(self.book, contents)
            engine.register_function(GATE, self._call)
            engine.register_function("XLE.ARRAY", self._array)
            engine.register_function("XLE.ITEM", self._item)
            engine.evaluate_all()
        except (OSError, RuntimeError, formualizer.ExcelEvaluationError) as error:
            cause = Text("cannot be recalculated ({why})", "не удается пересчитать ({why})")
            raise FileProblem(self.book.path, cause.format(why=error)) from None
        if self._fault:  # the engine would pass it off as #VALUE!, which IFERROR hides
            raise self._fault
        values: dict[Address, Value] = {}
        for sheet, (_, formulas) in contents.items():
            cells = self.book.sheets[sheet].cells
            for place, idle in self._spare.on(sheet).items():
                if idle != (saved := cells[place].value) or saved is False:
                    values[Address(sheet, *place)] = idle
            for row, column in formulas:
                value = engine.get_value(sheet, row, column)
                values[Address(sheet, row, column)] = (
                    value if type(value) is str else from_engine(value)
                )
        made = [sheet[site] for sheet in self._calls.values() for site in sorted(sheet)]
        calls, doubts = [call for call, _ in made], [each for _, each in made]
        return Computed(values, calls, doubts, self.kept, self.extents)

    def _contents(self, sheet: Sheet) -> Contents:
        spare = self._spare.on(sheet.name)
        busy = [(place, cell) for place, cell in sheet.cells.items() if place not in spare]
        values: dict[Place, Value] = {p: c.value for p, c in busy if c.value is not None}
        formulas: dict[Place, str] = {}
        for own, cell in busy:
            if not cell.formula:
                continue
            at = Address(sheet.name, *own)
            try:
                if at in self.kept:
                    raise Unsupported(self.kept[at])
                text = self._copies.translate(cell.formula, at, is_array=bool(cell.array))
            except Unsupported as gap:
                self.kept[at] = gap.reason
                values.setdefault(own, CellError(NAME))
                continue
            if cell.array:
                number = len(self._anchors)
                self._anchors.append(at)
                for place in cell.array.places():
                    values.pop(place, None)
                for row, column in self.extents[at].places():
                    offset = f"{row - at.row},{column - at.column}"
                    formulas.setdefault((row, column), f"XLE.ITEM({number},{offset},{at.a1})")
                text = f"XLE.ARRAY({number},{text})"
            formulas[own] = text
        return {**values, **spare}, formulas

    def _call(self, number: float, row: float, *given: Any) -> Any:
        try:
            sheet, column, name, skipped = self._translator.sites[int(number)]
            arguments = [each if type(each) is float else from_engine(each) for each in given]
            for place in skipped:
                arguments[place] = None
            doubts: list[Text] = []
            result = functions.call(name, arguments, doubts)
            at = Address(sheet, int(row), column)
            call = EvaluatedCall(at, name, tuple(arguments), result)
            self._calls[sheet][at.row, column, number] = call, doubts
            return result if type(result) is float else to_engine(result)
        except BaseException as fault:
            self._fault = self._fault or fault
            raise

    def _array(self, number: float, result: Any) -> Any:
        at = self._anchors[int(number)]
        rows = result if isinstance(result, list) else [[result]]
        rows = rows if rows and rows[0] else [[to_engine(CellError("#CALC!"))]]
        cell = self.book.cell(at)
        if cell and cell.array and cell.spills:
            area = Area(*at, at.row + len(rows) - 1, at.column + len(rows[0]) - 1)
            if not self._is_free(area, cell.array):
                rows, area = [[to_engine(CellError("#SPILL!"))]], Area(*at, *at[1:])
            self.needed[at] = area
        self._arrays[int(number)] = rows
        return self._item(number, 0, 0, None)

    def _is_free(self, area: Area, own: Area) -> bool:
        if area.bottom > LAST_ROW or area.right > LAST_COLUMN:
            return False
        cells = self.book.sheets[area.sheet].cells
        others = [e for at, e in self.needed.items() if at.sheet == area.sheet and at != area.first]
        return not any(
            (place in cells and (cells[place].formula or cells[place].value is not None))
            or any(other.holds(*place) for other in others)
            for place in area.places()
            if not own.holds(*place)
        )

    def _item(self, number: float, row: float, column: float, first: Any) -> Any:
        """As in Excel, a single row or column repeats, and cells beyond the result are #N/A."""
        rows = self._arrays.get(int(number))
        if rows is None:
            return first
        try:
            line = rows[int(row) if len(rows) > 1 else 0]
            value = line[int(column) if len(line) > 1 else 0]
        except IndexError:
            return to_engine(CellError(NA))
        return 0.0 if value is None else value
