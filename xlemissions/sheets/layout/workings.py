"""The part of a source's row that calls our functions: its results, and what they say of it."""

from ...core.errors import NOTE_PREFIX
from ...core.text import Text
from ...site.columns import GAS_NAME, STACK, Column
from ...site.plan import Plan
from ...site.rows import NO_SUCH_GAS
from ...site.terms import BLANK, GasValue, SiteValue, calls
from ...site.values import DISPERSION
from ..format_2 import gas_name
from . import row_checks
from .book import Book
from .formulas import LONGEST, FormulaWriter, first_met, label_key, site_name
from .row_cells import RowCells, length

RESULTS = ("_problem", "_reason", "_doubt", "_note", "_cm", "_xm", "_partial")
"""The rest of the sheet reads these hidden columns."""

_LONGEST_HERE = LONGEST - 10
"""On the sheet, some hidden columns stand further right and have longer addresses."""

INPUT_ERROR = Text(
    "An input holds an error, here or on the sheets “Site” and “Gas”",
    "Ошибка в исходных данных: здесь либо на листах «Объект» и «Газ»",
)
_FAILED = Text("Cannot be computed.", "Не рассчитано.")
_NEGATIVE = Text("An emission is negative", "Выброс отрицателен")


def of_gas(key: str) -> str:
    """Gives the name of the list that holds a value of every gas."""
    return f"of_gas_{key}"


class Workings(RowCells):
    """A row's calls and their checks, for a workbook with room for `gases` gases.

    _gas              the number of the row's gas
    _problem          the number of the message for the first fault, or blank
    _failing, _sound  1 if a result is an error, and 1 if there is no fault
    _reason           what the function that failed says
    _answer<n>_       what `EMIS_CHECK` says of a call that can warn
    _doubt, _note     the text of the first doubt, and of the first note
    _cm, _xm          the peak concentration for 1 g/s, and its distance
    _partial          how many of the stack's four parameters are not given
    """

    def __init__(self, book: Book, plan: Plan, gases: int) -> None:
        super().__init__([*plan.columns, "_used"])
        self.book, self.plan = book, plan
        ranges = ",".join(gas_name(n) for n in range(1, gases + 1))
        self.writer = FormulaWriter(
            book, plan.columns, self.at, self._site, lambda: f"CHOOSE({self.at['_gas']},{ranges})"
        )
        if GAS_NAME.key in plan.columns:
            name = self.at[GAS_NAME.key]
            self.put("_gas", f'IF(TRIM({name})="",1,MATCH({label_key(name)},{of_gas("key")},0))')
        for column in plan.computed:
            self._compute(column)
        self._find_faults()
        self._find_warnings()
        self._add_dispersion()

    def _site(self, value: SiteValue) -> str:
        if isinstance(value, GasValue):
            return f"INDEX({of_gas(value.key)},{self.at['_gas']})"
        return site_name(value)

    def _compute(self, column: Column) -> None:
        """A formula that would be too long leaves its longest calls to hidden columns."""
        term, writer = column.term or BLANK, self.writer
        made = sorted(
            dict.fromkeys(call for _, call in calls(term)), key=lambda call: len(writer.write(call))
        )
        self.put(column.key, writer.value(term, column.kind))
        while made and length(self.formulas[column.key]) > _LONGEST_HERE:
            call = made.pop()
            when = writer.when(path for path, each in calls(term) if each == call)
            formula = first_met([(when, writer.write(call))], '""')
            writer.computed_in[call] = self.put(f"_{column.key}{len(made)}", formula)
            self.put(column.key, writer.value(term, column.kind))
        writer.computed_in.clear()

    def _find_faults(self) -> None:
        plan, writer, message = self.plan, self.writer, self.book.message
        computed = self.span(plan.computed[0].key, plan.computed[-1].key)
        emitted = self.span(plan.outlets[0].rate, plan.outlets[-1].annual)
        cases = [
            *([(f"ISERROR({self.at['_gas']})", message(NO_SUCH_GAS))] if "_gas" in self.at else []),
            *row_checks.input_faults(plan, writer),
            *row_checks.declared_checks(plan, writer, "fault"),
            (f"ISERROR(SUM({computed}))", message(_FAILED)),
            (f"MIN({emitted})<0", message(_NEGATIVE)),
        ]
        problem = self.first("_problem", cases, on_error=message(INPUT_ERROR))
        self.put("_failing", f'IF({problem}={message(_FAILED)},1,"")', "_problem")
        self.first("_reason", list(row_checks.failure_reasons(plan, writer)), "_failing", '""')
        self.put("_sound", f'IF({problem}="",1,"")')

    def _find_warnings(self) -> None:
        plan, writer, prefix = self.plan, self.writer, self.book.quote(NOTE_PREFIX)
        answers = [
            self.first(f"_answer{n}_", cases, "_sound", '""')
            for n, cases in enumerate(row_checks.warning_checks(plan, writer), 1)
        ]
        is_note = {each: f"LEFT({each},{len(prefix) - 2})={prefix}" for each in answers}
        doubts = [(f"AND(LEN({each})>2,NOT({test}))", each) for each, test in is_note.items()]
        notes = [(test, each) for each, test in is_note.items()]
        for key, asked, own in (
            ("_doubt", doubts, row_checks.declared_checks(plan, writer, "doubt")),
            (
                "_note",
                notes,
                [
                    *row_checks.unused_inputs(plan, writer),
                    *row_checks.declared_checks(plan, writer, "note"),
                ],
            ),
        ):
            worded = [(test, f"INDEX(messages,{number})") for test, number in own]
            self.first(key, [*worded, *asked], "_sound", '""')

    def _add_dispersion(self) -> None:
        """What is not given is taken as a source near the ground whose plume does not rise."""
        height, diameter, velocity, heat = (self.at[key] for key in STACK)
        air, a, terrain = map(site_name, DISPERSION)
        stack = (
            f"N({height}),IF(N({diameter})=0,1,{diameter}),IF(N({diameter})=0,0,N({velocity})),"
            f'IF({heat}="",{air},{heat}),{air}'
        )
        for key, call in (
            ("_cm", f"DISP_CM(1,{stack},{a},1,{terrain})"),
            ("_xm", f"DISP_XM({stack})"),
        ):
            self.put(key, f'IF(COUNT({air},{a},{terrain})=3,IFERROR({call},""),"")', "_sound")
        self.put("_partial", f"4-COUNT({height},{diameter},{velocity},{heat})")
