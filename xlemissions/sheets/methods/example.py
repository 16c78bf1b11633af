"""The sheet of one worked example: inputs, live steps, and the print beside our result."""

from decimal import Decimal
from typing import Any

from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter

from ...core import units
from ...core.cells import literal
from ...core.documents import citation
from ...core.kinds import Choice, Kind, Quantity, unit_of
from ...core.numbers import split_number
from ...core.ranges import Listed, Mixture
from ...core.text import Text, capital, join
from ...examples import Example
from ...methods.quantities import POLLUTANTS
from ..layout import style
from ..layout.book import Book
from .page import NOTE, Page, figure_format
from .wiring import NAME, ExampleInput, WiredStep, wire

AS_PRINTED = Text("as printed", "совпадает")
AS_RECOMPUTED = Text("as recomputed", "равно пересчету")
DIFFERS = Text("differs", "расходится")

# A composition's names and shares stand in LABEL and VALUE, so these two must be neighbours.
STEP, SYMBOL, LABEL, VALUE, UNIT, PRINTED, RECOMPUTED, VERDICT, REASON, FUNCTION = range(1, 11)
_WIDTHS = (6, 11, 50, 26, 13, 13, 14, 18, 7, 48)
_SYMBOL, _LABEL = Text("Symbol", "Обозн."), Text("Quantity", "Величина")
_UNIT = Text("Unit", "Ед. изм.")


def _at(row: int, column: int = VALUE) -> str:
    return f"{get_column_letter(column)}{row}"


def _meets(row: int, column: int, figure: str) -> str:
    """Tells whether our result is within half a unit of the figure's last digit."""
    last_digit = literal(float(f"1E{Decimal(figure).as_tuple().exponent}"))
    return f"ROUND(ABS({_at(row)}-{_at(row, column)})/{last_digit},8)<=0.5"


def _runs(numbers: list[int]) -> str:
    """Writes numbers as runs, such as `1–3, 5`."""
    firsts = [n for n in dict.fromkeys(numbers) if n - 1 not in numbers]
    lasts = [n for n in dict.fromkeys(numbers) if n + 1 not in numbers]
    pairs = zip(firsts, lasts, strict=True)
    return ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in pairs)


def _result_format(value: Any, figure: str | None) -> str:
    """Gives a format of six significant digits, and of no fewer decimals than `figure` has."""
    if not isinstance(value, float) or value == 0:
        return "General"
    if abs(value) < 0.001:
        return "0.00000E+00"
    printed = -int(Decimal(figure).as_tuple().exponent) if figure else 0
    return figure_format(f"{0:.{max(5 - Decimal(value).adjusted(), printed, 0)}f}")


def _result_kind(worked: WiredStep) -> Kind:
    """Gives the result's labels, with the pollutant where the function is for just one."""
    kind, formula = worked.step.kind, worked.step.formula
    if formula is None or formula.emits is None or not isinstance(kind, Quantity):
        return kind
    pollutant = POLLUTANTS.entries[formula.emits].label
    if pollutant.en.casefold() in kind.en.casefold():
        return kind
    return Kind(kind.symbol, *join(": ", (kind.label, pollutant)))


class ExampleSheet(Page):
    def __init__(self, book: Book, example: Example) -> None:
        name = Text("Example {n}", "Пример {n}").format(n=example.number)
        super().__init__(book, name, "E0B400", _WIDTHS)
        self.example = example
        self._cells: dict[ExampleInput | WiredStep, str] = {}
        self._numbers: dict[tuple[str, float], str] = {}
        self.heading(
            Text("{a}. {b}", "{a}. {b}").format(a=name, b=example.title), example.document.name
        )
        inputs, steps = wire(example)
        if inputs:
            self._inputs(inputs)
        self._steps(steps)
        self.write_notes()

    def _inputs(self, inputs: list[ExampleInput]) -> None:
        self.section(
            Text("Inputs", "Исходные данные"),
            (_SYMBOL, 2),
            _LABEL,
            Text("Value", "Значение"),
            _UNIT,
            (Text("Used in steps", "Используется в шагах"), 2),
        )
        for entered in inputs:
            self.text(PRINTED, _runs(entered.steps), "centred", 2)
            self._write_input(entered, symbol_from=STEP)

    def _label(self, kind: Kind, unit: str, symbol_from: int) -> None:
        symbol = style.symbol_and_unit(kind.symbol, "")
        self.put(self.row, symbol_from, symbol, "centred", span=LABEL - symbol_from)
        self.text(LABEL, capital(kind.label))
        self.text(UNIT, units.label(unit) if unit else "", "centred")

    def _write_input(self, entered: ExampleInput, symbol_from: int) -> None:
        kind, top = entered.kind, self.row
        if isinstance(kind, Mixture):
            self._label(kind, unit_of(kind.share), symbol_from)
            self.put(top, VALUE, None, "text")
            for component, share in dict(entered.value).items():
                self.row += 1
                self._input(LABEL, component, [kind.component])
                self._input(VALUE, share, [kind.share])
            self._cells[entered] = f"{_at(top + 1, LABEL)}:{_at(self.row)}"
        elif isinstance(kind, Listed):
            self._label(kind, kind.unit, symbol_from)
            for row, item in enumerate(entered.value, top):
                self.row = row
                self._input(VALUE, item, [kind.item])
            self._cells[entered] = f"{_at(top)}:{_at(self.row)}"
        else:
            written = isinstance(kind, Quantity) and isinstance(entered.value, str)
            has_unit = written and split_number(entered.value)[1]
            self._label(kind, "" if has_unit else unit_of(kind), symbol_from)
            self._input(VALUE, entered.value, [kind, *(each.kind for each in entered.readers)])
            self._cells[entered] = _at(top)
        self.row += 1

    def _input(self, column: int, value: Any, readers: list[Kind]) -> None:
        """A choice is shown by its name, if every function that reads the cell knows that name."""
        kind = readers[0]
        shown = self.book.shown(kind, kind.read(value) if isinstance(kind, Choice) else value)
        for reader in readers:
            if isinstance(reader, Choice) and reader.catalogue.candidates(shown) != {
                reader.read(value)
            }:
                shown = value
                break
        if isinstance(shown, str):
            cell = self.text(column, shown, "input")
            cell.number_format = style.input_format(kind)
            cell.alignment = Alignment("right", "center", wrap_text=True)
        else:
            self.put(self.row, column, shown, "input")
        self.validate(_at(self.row, column), kind)

    def _steps(self, steps: list[WiredStep]) -> None:
        self.section(
            Text("Calculation", "Расчет"),
            Text("Step", "Шаг"),
            _SYMBOL,
            _LABEL,
            Text("Our result", "Наш результат"),
            _UNIT,
            Text("Printed", "Напечатано"),
            Text("Recomputed", "Пересчет"),
            Text("Verdict", "Сравнение"),
            NOTE,
            Text("Function and formula", "Функция и формула"),
        )
        top = self.row
        self.cells.print_title_rows = f"{top - 1}:{top - 1}"
        for worked in steps:
            self._step(worked)
        self.verdicts = self.area(top, VERDICT, self.row - 1, VERDICT)
        tints = {AS_PRINTED: style.GOOD, AS_RECOMPUTED: style.DOUBT, DIFFERS: style.BAD}
        for verdict, tint in tints.items():
            area = f"{_at(top, VERDICT)}:{_at(self.row - 1, VERDICT)}"
            self.tint(area, f"{_at(top, VERDICT)}={self.book.quote(verdict)}", tint)

    def _step(self, worked: WiredStep) -> None:
        """Writes the step's own inputs, its result, and that result in the printed unit."""
        step, top = worked.step, self.row
        for entered in worked.own:
            self._own(entered)
        if worked.own:
            self.put(top, PRINTED, None, "text")
            self.cells.merge_cells(None, top, PRINTED, self.row - 1, REASON)
        self._cells[worked] = _at(self.row)
        converted = step.printed_unit != unit_of(step.kind)
        figure = step.recomputed or step.printed
        self._label(_result_kind(worked), worked.unit, SYMBOL)
        shape = _result_format(worked.value, None if converted else figure)
        self.put(self.row, VALUE, self._formula(worked), "result", shape)
        if converted:
            self.put(self.row, PRINTED, None, "text", span=FUNCTION - PRINTED)
            self.row += 1
            same = Kind("", "The same in the printed unit", "То же в единицах документа")
            self._label(same, step.printed_unit, SYMBOL)
            formula = f"={self._cells[worked]}*{literal(float(f'{step.scale:.15g}'))}"
            shape = _result_format(worked.value * step.scale, figure)
            self.put(self.row, VALUE, formula, "result", shape)
        self._compare(worked)
        self.put(top, STEP, worked.number, "centred")
        cited = self._citation(worked)
        self.words(top, FUNCTION, cited, "status").data_type = "s"
        if self.row > top:
            for column in (STEP, FUNCTION):
                self.cells.merge_cells(None, top, column, self.row, column)
        self.row += 1

    def _own(self, entered: ExampleInput) -> None:
        """A number that an earlier step takes too is entered once, and repeated from there."""
        key = (entered.name, entered.value) if type(entered.value) in (int, float) else None
        if key and key in self._numbers:
            self._label(entered.kind, unit_of(entered.kind), SYMBOL)
            self.put(self.row, VALUE, f"={self._numbers[key]}", "text")
            self._cells[entered] = _at(self.row)
            self.row += 1
            return
        self._write_input(entered, symbol_from=SYMBOL)
        if key and isinstance(entered.kind, Quantity):
            self._numbers[key] = self._cells[entered]

    def _formula(self, worked: WiredStep) -> str:
        cells = {name: self._cells[origin] for name, origin in worked.reads.items()}
        if formula := worked.step.formula:
            passed = ",".join(cells.get(each.name, "") for each in formula.arguments)
            return f"={formula.name}({passed.rstrip(',')})"
        plain = NAME.sub(lambda name: cells[name[0]], worked.step.arithmetic or "")
        return "=" + plain.replace("**", "^").replace(" ", "")

    def _compare(self, worked: WiredStep) -> None:
        step, row, quote = worked.step, self.row, self.book.quote
        verdict = quote(DIFFERS)
        for column, figure, word in (
            (RECOMPUTED, step.recomputed, AS_RECOMPUTED),
            (PRINTED, step.printed, AS_PRINTED),
        ):
            if figure is None:
                self.put(row, column, None, "text")
            else:
                self.figure(column, figure)
                verdict = f"IF({_meets(row, column, figure)},{quote(word)},{verdict})"
        self.put(row, VERDICT, f"={verdict}" if step.expected else None, "centred")
        self.put(row, REASON, self.note(step.reason) if step.reason else None, "centred")

    def _citation(self, worked: WiredStep) -> str:
        """Gives the function and the formula numbers, without the example's own document."""
        if worked.step.formula is None:
            return self._formula(worked)
        own = f"{self.book.say(self.example.document.name)}, "
        cited = self.book.say(citation(worked.sources)).removeprefix(own)
        return f"{worked.step.formula.name}: {cited}".removesuffix(": ")
