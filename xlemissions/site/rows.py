"""One row of a source, computed in Python from the declaration that its sheet is built from."""

from collections.abc import Iterable, Mapping
from typing import Any

from ..core.errors import NA, NUM, CellError, EmissionError
from ..core.notes import level_of
from ..core.text import Text
from .columns import GAS_NAME, SAME_IN_A_STACK, STACK, Column
from .declare import Check, Level, Source
from .evaluator import FILL_IN, Conditions, EvaluatedCall, Evaluator, labelled, read_entry
from .plan import plan_of
from .record import Finding, Place, Row, label_key, number_key
from .terms import BLANK, Branch, Const, Ref, SiteValue, Term, Test, Use

NO_SUCH_GAS = Text("There is no such gas on the sheet “Gas”", "Такого газа нет на листе «Газ»")
UNUSED = Text("Not used in this row: {label}", "В этой строке не используется: {label}")
NOTHING = Text("This row emits nothing", "В этой строке нет выбросов")
_NEGATIVE = Text("the result is negative", "результат отрицателен")


class SourceRow(Evaluator):
    """A computed row. `row[key]` is a column's value, or None if it is blank or has failed.

    `entries` are as the record holds them. `calls_of` holds the calls that computed each column,
    and `errors` the columns that failed. `conditions` are the values of the site and its gas.
    """

    def __init__(
        self, source: Source, position: int, entries: Row, gases: Mapping[str, Conditions]
    ) -> None:
        super().__init__()
        self.source, self.plan = source, plan_of(source)
        self.position, self.entries = position, entries
        self.findings: list[Finding] = []
        self.calls_of: dict[str, list[EvaluatedCall]] = {}
        self.errors: dict[str, CellError] = {}
        self.read: set[Ref | SiteValue] = set()
        """The columns and the site's values that some result rests on."""
        self._entered = {self.plan.entries[key].key: entry for key, entry in entries.items()}
        self._values: dict[str, Any] = {}
        self._choose_gas(gases)
        self._compute()

    def __getitem__(self, key: str) -> Any:
        try:
            return self._column(self.plan.columns[key])
        except EmissionError:
            return None

    def text(self, key: str) -> str:
        return self[key] or ""

    @property
    def place(self) -> Place:
        return Place(self.source.key, self.position)

    @property
    def number(self) -> str:
        """The number of its stack, with the leading zeros that a cell may have dropped."""
        written = self.text("number")
        return written.zfill(4) if written.isdecimal() else written

    @property
    def stack_key(self) -> str:
        return number_key(self["number"])

    @property
    def group(self) -> str:
        return label_key(self["group"])

    @property
    def stack(self) -> dict[str, float | None]:
        """The stack's height, diameter, velocity and temperature, entered or computed."""
        return {key: self[key] for key in STACK}

    @property
    def entered_stack(self) -> dict[str, float]:
        """The entered height, diameter and coordinates, on which rows of one number must agree."""
        entered = {key: self[self.plan.entries[key].key] for key in SAME_IN_A_STACK}
        return {key: value for key, value in entered.items() if value is not None}

    @property
    def failed(self) -> bool:
        return any(each.level == "fault" for each in self.findings)

    def report(self, level: Level, text: Text, key: str = "") -> None:
        if all(each.text != text for each in self.findings):
            self.findings.append(Finding(level, Place(self.source.key, self.position, key), text))

    def cell(self, cell: Ref | SiteValue) -> Any:
        self.read.add(cell)
        if isinstance(cell, SiteValue):
            return self.conditions.cell(cell)
        return self._column(self.plan.columns[cell.key])

    def choice(self, subject: Term) -> Any:
        if isinstance(subject, Ref) and self.cell(subject) is None:
            default = self.plan.columns[subject.key].default
            if isinstance(default, Const) and default != BLANK:
                return default.value
            if self.plan.columns[subject.key].term is not None:
                return None
        return self.needed(subject)

    def lacking(self, term: Term) -> Text:
        while isinstance(term, Branch):
            term = self._arm(term)
        if isinstance(term, Ref):
            return FILL_IN.format(label=self.plan.kind(term).label)
        return super().lacking(term)

    def _choose_gas(self, gases: Mapping[str, Conditions]) -> None:
        wanted = label_key(self._entered.get(GAS_NAME.key))
        named = [name for name in gases if not wanted or label_key(name) == wanted]
        if not named:
            self.report("fault", NO_SUCH_GAS, GAS_NAME.key)
        self.gas_name = next(iter(named or gases))
        self.conditions = gases[self.gas_name]

    def _column(self, column: Column) -> Any:
        key = column.key
        if key not in self._values and key not in self.errors:
            outer, self.calls = self.calls, self.calls_of.setdefault(key, [])
            try:
                self._values[key] = self._evaluate(column)
            except EmissionError as error:
                self.errors[key] = CellError(error.code, error.text)
            self.calls = outer
        if error_value := self.errors.get(key):
            raise EmissionError(error_value.code, error_value.reason or Text(NA, NA))
        return self._values[key]

    def _evaluate(self, column: Column) -> Any:
        if column.term is None:
            return read_entry(column.kind, self._entered.get(column.key))
        value = self.value(column.term)
        if column.band in ("rate", "annual") and value is not None and value < 0:
            raise labelled(column.kind, EmissionError(NUM, _NEGATIVE))
        return value

    def _compute(self) -> None:
        plan = self.plan
        for column in plan.inputs:
            if column.key in plan.descriptive and self[column.key] is None and column.required:
                self.report("fault", FILL_IN.format(label=column.kind.label), column.key)
        for column in plan.computed:
            self[column.key]
        read = self.read | {p for each in plan.outlets if isinstance(p := each.pollutant, Ref)}
        for use in plan.uses:
            if use.required and self._is_blank_input(use) and self._holds(use.path):
                self.report("fault", self.lacking(use.cell), use.cell.key)
        for column in plan.computed:
            self._report_warnings(column.key)
        for key, error in self.errors.items():
            self.report("fault", error.reason or Text(NA, NA), key)
        for check in plan.checks:
            self._check(check)
        self.read = read
        if not self.failed:
            self._note_unused()

    def _is_blank_input(self, use: Use) -> bool:
        if not isinstance(use.cell, Ref):
            return False
        column = self.plan.columns[use.cell.key]
        entered = label_key(self._entered.get(column.key))
        return column.term is None and column.default == BLANK and not entered

    def _holds(self, tests: Iterable[Test]) -> bool:
        try:
            return all(map(self.meets, tests))
        except EmissionError:
            return False

    def _report_warnings(self, key: str) -> None:
        for made in self.calls_of[key]:
            for warning in made.warnings:
                self.report(level_of(warning), warning, key)

    def _check(self, check: Check) -> None:
        self.calls = []
        if self._holds(check.tests):
            self.report(check.level, check.text)

    def _note_unused(self) -> None:
        for column in self.plan.inputs:
            is_used = Ref(column.key) in self.read or column.key in self.plan.descriptive
            if not is_used and label_key(self._entered.get(column.key)):
                self.report("note", UNUSED.format(label=column.kind.label), column.key)
