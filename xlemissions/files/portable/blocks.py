"""Each call has a block on the calculation sheet: a heading with the result, inputs and steps."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

from ...core.cells import literal
from ...core.errors import NOTE_PREFIX, VALUE, EmissionError
from ...core.formula import Argument, Formula
from ...core.kinds import Kind, Quantity
from ...core.ranges import UNEVEN_LISTS, Listed
from ...core.text import Lang, Text
from .added_sheets import AddedSheets
from .calculation_sheet import ERRORS, FIGURE, IDLE, SOURCE, cell, use
from .call_inputs import Fixed, Input, Passed
from .fragments import EMPTY, NOTHING, Code, Trail, merge
from .range_reading import RangeReader
from .sheet_writer import Live
from .steps import SharedSteps, Steps
from .value_reading import ValueReader

_POINTER = Text("See the sheet “{sheet}”, row ", "См. лист «{sheet}», строка ")


@dataclass
class Block:
    """`outcome` is the cell that holds 1 for a result, or else the place of its error, from 2."""

    row: int
    passed_arguments: list[Passed]
    inputs: list[Input]
    trail: Trail
    value: str
    fault: str
    outcome: str


class Blocks:
    def __init__(self, sheets: AddedSheets) -> None:
        self.sheets, self.sheet, self.lang = sheets, sheets.calculation, sheets.calculation.lang
        self.reader = ValueReader(sheets)
        self._ranges, self._written = RangeReader(self.reader), SharedSteps()
        self.inputs: dict[tuple[Argument, Passed], Input] = {}
        self._blocks: dict[Hashable, Block] = {}

    def of_formula(self, formula: Formula, passed_arguments: Sequence[Passed], place: str) -> Block:
        def compute(inputs: list[Input]) -> Code:
            pairs = list(zip(formula.arguments, inputs, strict=True))
            formula.check_count(
                [each.value if isinstance(each, Fixed) else 1 for each in passed_arguments]
            )
            if len({read.size for a, read in pairs if isinstance(a.kind, Listed)}) > 1:
                raise EmissionError(VALUE, UNEVEN_LISTS)
            graph = formula.graph(tuple(read.size for a, read in pairs if a.takes_range))
            return Steps(self.reader, self._written, {a.name: read for a, read in pairs}).code(
                graph
            )

        place = f"{place}\n{formula.name}"
        return self.block(
            formula.summary, formula.result, formula.arguments, passed_arguments, place, compute
        )

    def block(
        self,
        title: Text,
        result: Kind,
        arguments: Sequence[Argument],
        passed_arguments: Sequence[Passed],
        place: str,
        compute: Callable[[list[Input]], Code],
    ) -> Block:
        """Calls that are alike share a block. `compute` may raise what the call always would."""
        padded = [*passed_arguments, *[Fixed(None)] * (len(arguments) - len(passed_arguments))]
        key = title, result, place.rpartition("\n")[2], *padded
        if key not in self._blocks:
            row = self.sheet.heading(result, title.say(self.lang), place)
            inputs = [self._input(row, *pair) for pair in zip(arguments, padded, strict=False)]
            try:
                code = compute(inputs) if all(read.cells for read in inputs) else Code("NA()")
            except EmissionError as error:
                code = self.sheet.failure(error.code, error.text)
            self._blocks[key] = self._conclude(row, result, padded, inputs, code)
        return self._blocks[key]

    def _input(self, heading: int, argument: Argument, passed: Passed) -> Input:
        read = self.inputs.get((argument, passed))
        if read is None:
            reader = self._ranges if argument.takes_range else self.reader
            read = (
                reader.fixed(argument, passed)
                if isinstance(passed, Fixed)
                else reader.linked(argument, passed)
            )
            self.inputs[argument, passed] = read
            rows = [read.row]
        elif read.row and argument.takes_range:
            rows = [self.sheet.repeat(read.row, self.sheet.pointer(read.row)), read.row]
        else:
            rows = [read.row and self.sheet.repeat(read.row, cell(read.row, FIGURE))]
        self.sheet.needs(heading, tuple(use(row) for row in rows if row))
        return read

    def _conclude(
        self,
        row: int,
        result: Kind,
        passed_arguments: list[Passed],
        inputs: list[Input],
        code: Code,
    ) -> Block:
        trail = merge(*(read.marks for read in inputs), code.trail)
        self.sheet.needs(row, trail)
        for repeated, path in self.sheet.recall(code.trail):
            self.sheet.usage.add(repeated, row, path)
        fault = self.sheet.first_fault(row, self.sheet.trails.text(trail, "fault") or EMPTY)
        formula = f"IF({fault}={EMPTY},{code.text},{NOTHING})"
        if isinstance(result, Quantity):
            value = self.sheet.fill(row, FIGURE, Live(formula))
        else:
            value = self.sheet.hidden_cell(formula)
            self.sheet.fill(row, FIGURE, Live(self.reader.shown(result, value)))
        notes = self.sheets.notes.signs(trail) or EMPTY
        status = f"IF({fault}={EMPTY},{notes},{self.sheet.message(fault, self.lang)})"
        self.sheet.fill(row, SOURCE, Live(f"IF({cell(row, IDLE)}={EMPTY},{status},{EMPTY})"))
        outcome = self.sheet.hidden_cell(f"IF({fault}={EMPTY},1,VALUE(LEFT({fault},1)))")
        return Block(row, passed_arguments, inputs, trail, value, fault, outcome)

    def result(self, block: Block) -> str:
        """Gives the formula by which the user's sheet gets the value, or the real error."""
        outcome, value = map(self.sheet.outside, (block.outcome, block.value))
        return f"CHOOSE({outcome},{value},{','.join(ERRORS)})"

    def verdict(self, block: Block, lang: Lang) -> str:
        """Gives the cell that says what `EMIS_CHECK` does."""
        verdict = '"OK"'
        trail = self.sheets.notes.gathered(block.trail)
        parts = [self.sheets.notes.warnings(trail, "doubt", lang)]
        if notes := self.sheets.notes.warnings(trail, "note", lang):
            notes = self.sheet.hidden_cell(notes)
            parts.append(f"IF({notes}={EMPTY},{EMPTY},{literal(NOTE_PREFIX.say(lang))}&{notes})")
        if any(parts):
            said = self.sheet.hidden_cell("&".join(filter(None, parts)))
            verdict = f"IF({said}={EMPTY},{verdict},TRIM({said}))"
        message = self.sheet.message(block.fault, lang)
        return self.sheet.hidden_cell(f"IF({block.fault}={EMPTY},{verdict},{message})")

    def pointer(self, block: Block, lang: Lang) -> str:
        """Gives the cell that stands for `EMIS_EXPLAIN`: it says where the working is."""
        start = literal(_POINTER.format(sheet=self.sheet.page.name).say(lang))
        return self.sheet.hidden_cell(f"{start}&ROW({cell(block.row, 1)})")
