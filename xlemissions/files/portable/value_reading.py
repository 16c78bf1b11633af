"""Plain formulas read one value from the user's cell, as `Argument.read` does."""

import math
import re
from typing import NamedTuple

from ...core.cells import literal
from ...core.errors import NA, NUM, VALUE, EmissionError
from ...core.evaluate import BLANK, blame
from ...core.formula import Argument
from ...core.kinds import ABOVE_ZERO, Choice, Flag, Kind, Quantity, Scalar
from ...core.numbers import split_number
from ...core.ranges import Mixture
from ...core.text import Text
from .added_sheets import AddedSheets
from .calculation_sheet import FAULT, FIGURE, SOURCE, cell
from .call_inputs import Bound, Fixed, Input, Linked
from .fragments import COMPARISON, EMPTY, NOTHING, Code, Mark, constant
from .sheet_writer import Content, Live
from .styles import Style

_ERROR = '"#"'
"""What stands for an error in the copy of an input."""
_YES, _NO = '"¦1¦true¦yes¦истина¦да¦"', '"¦0¦false¦no¦ложь¦нет¦"'

HOLDS_ERROR = Text("holds an error", "содержит ошибку")
WRITTEN = Text("given in the formula", "задано в формуле")
_COMPUTED = Text("computed in the calling cell", "вычисляется в ячейке с результатом")
_DEFAULT = Text("default", "по умолчанию")
_OUT_OF_RANGE = Text(
    "the value is out of range; expected {limits}", "значение недопустимо; ожидается {limits}"
)
_NO_NUMBER = Text(
    "not a number; enter a bare number, with no unit",
    "это не число; введите число без единицы измерения",
)
_NO_NAME = Text(
    "the name is unknown or ambiguous; see the sheet “{sheet}”",
    "название неизвестно или неоднозначно; см. лист «{sheet}»",
)
_NO_FLAG = Text("expected yes or no", "ожидается «да» или «нет»")


class Reading(NamedTuple):
    """The formulas that read a cell. `reason` gives the fault where `is_good` does not hold."""

    code: Code
    shown: str
    is_good: str
    reason: str


def in_range(kind: Quantity, x: str) -> str:
    """Gives the test that a number is plausible."""
    low = f"{x}>0" if kind.low == ABOVE_ZERO else f"{x}>={literal(float(kind.low))}"
    tests = [low] if kind.low > -math.inf else []
    tests += [f"{x}<={literal(float(kind.high))}"] if kind.high < math.inf else []
    return f"AND({','.join(tests)})" if len(tests) > 1 else "".join(tests) or "TRUE"


def out_of_range(kind: Quantity) -> Text:
    return _OUT_OF_RANGE.format(limits=kind.limits)


def copy_of(formula: str, on_error: str = _ERROR) -> str:
    """Gives a formula that copies a cell and keeps a blank blank, where a plain one gives 0."""
    return f"IFERROR(IF({formula}={EMPTY},{EMPTY},{formula}),{on_error})"


def is_blank(copy: str) -> Code:
    return Code(f"TRIM({copy})={EMPTY}", COMPARISON, 1)


def flag(address: str) -> Code:
    return Code(f"{address}=TRUE", COMPARISON)


class ValueReader:
    def __init__(self, sheets: AddedSheets) -> None:
        self.sheets, self.sheet, self.lang = sheets, sheets.calculation, sheets.calculation.lang

    def fault(self, argument: Argument, code: str, reason: Text) -> str:
        error = blame(argument.name, argument.kind, EmissionError(code, reason))
        return self.sheet.fault(code, error.text)

    def row(self, kind: Kind, shown: Content, source: str = "") -> int:
        row = self.sheet.row(kind, shown, Style.INPUT)
        self.sheet.fill(row, SOURCE, source)
        return row

    def refused(self, argument: Argument, error: EmissionError) -> Input:
        """Writes an argument that is wrong whatever the workbook's cells hold."""
        fault = Mark("fault", self.sheet.fault(error.code, error.text))
        row = self.row(argument.kind, "—", WRITTEN.say(self.lang))
        return Input({}, (fault,), row)

    def fixed(self, argument: Argument, passed: Fixed) -> Input:
        try:
            value = argument.read(passed.value)
        except EmissionError as error:
            return self.refused(argument, error)
        source = _DEFAULT if passed.value is None else WRITTEN
        bound, row = self.constant(argument, argument.kind, value, source.say(self.lang))
        return Input({(): bound}, row=row)

    def constant(
        self, argument: Argument, kind: Kind, value: Scalar, source: str = ""
    ) -> tuple[Bound, int]:
        """A number gets a cell for formulas to name; any other value picks their branches now."""
        if value is None:
            missing = Mark("fault", self.fault(argument, VALUE, BLANK))
            return Bound(Code("NA()", trail=(missing,)), constant(True)), 0
        if isinstance(kind, Quantity):
            row = self.row(kind, float(value), source)
            return Bound(Code(cell(row, FIGURE)), constant(False)), row
        row = self.row(kind, kind.show(value).say(self.lang), source)
        return Bound(constant(value), constant(False)), row

    def linked(self, argument: Argument, passed: Linked) -> Input:
        row = self.row(argument.kind, None, passed.place or _COMPUTED.say(self.lang))
        copy = self.sheet.hidden_cell(copy_of(passed.formula), is_array=passed.is_array)
        original = passed.formula if passed.area else copy
        held = passed.held[0][0] if passed.held else None
        bound = self.read(argument, argument.kind, row, copy, original, held)
        return Input({(): bound}, (Mark("fault", cell(row, FAULT)),), row, copy)

    def read(
        self, argument: Argument, kind: Kind, row: int, copy: str, original: str, held: object
    ) -> Bound:
        """Fills a row with the value of an argument, or of one item of its range."""
        is_item = argument.takes_range
        default, blank = None if is_item else argument.default, is_blank(copy)
        required = argument.required and not is_item

        def otherwise(value: Scalar) -> str:
            instead = EMPTY if value is None else literal(value)
            return NOTHING if required else f"IF({blank.text},{instead},{NOTHING})"

        figure = cell(row, FIGURE)
        if isinstance(kind, Quantity):
            reading = self.number(argument, kind, figure, copy, original, held, otherwise(default))
        else:
            label = None if default is None else kind.show(default).say(self.lang)
            reading = self.word(argument, kind, copy, otherwise(default), otherwise(label))
        missing = self.fault(argument, VALUE, BLANK)
        failed = f"IF({copy}={_ERROR},{self.fault(argument, VALUE, HOLDS_ERROR)},{reading.reason})"
        fault = f"IF({blank.text},{missing if required else EMPTY},{failed})"
        self.sheet.fill(row, FIGURE, Live(reading.shown))
        self.sheet.fill(row, FAULT, Live(f"IF({reading.is_good},{EMPTY},{fault})"))
        code = reading.code.marked(Mark("fault", cell(row, FAULT)))
        if required or default is not None:
            return Bound(code, constant(False))
        absent = Code(f"{figure}={EMPTY}", COMPARISON)
        return Bound(code.marked(Mark("fault", f"IF({absent.text},{missing},{EMPTY})")), absent)

    def number(
        self,
        argument: Argument,
        kind: Quantity,
        figure: str,
        copy: str,
        original: str,
        held: object,
        otherwise: str,
    ) -> Reading:
        is_share = isinstance(argument.kind, Mixture)
        x = self.from_text(copy, held, is_share=is_share) if isinstance(held, str) else copy
        is_number = f"ISNUMBER({x})>ISLOGICAL({original})"  # to LibreOffice, TRUE is a number
        beyond = self.fault(argument, NUM, out_of_range(kind))
        return Reading(
            Code(figure),
            f"IF({is_number},IF({in_range(kind, x)},{x},{NOTHING}),{otherwise})",
            f"ISNUMBER({figure})",
            f"IF({is_number},{beyond},{self.fault(argument, VALUE, _NO_NUMBER)})",
        )

    def from_text(self, copy: str, held: str, *, is_share: bool) -> str:
        """Reads a number that a cell holds as text. VALUE alone would also take dates and times.

        A share never reaches a thousand, so its comma always marks decimals.
        """
        try:
            if split_number(held.replace(",", ".") if is_share else held)[1]:
                return copy
        except EmissionError:
            return copy
        plain = f'SUBSTITUTE(SUBSTITUTE(SUBSTITUTE({copy},"\u00a0"," "),"−","-"),",",".")'
        text = shape = self.sheet.hidden_cell(f"TRIM({plain})")
        for digit in "123456789":
            shape = f'SUBSTITUTE({shape},"{digit}","0")'
        shape = self.sheet.hidden_cell(shape)
        own = re.sub("[1-9]", "0", " ".join(held.split()).replace("−", "-").replace(",", "."))
        unsigned = f'IF(LEFT({shape},1)="-",MID({shape},2,99),{shape})'
        is_plain = (
            f'OR({shape}={literal(own)},SUBSTITUTE(SUBSTITUTE({unsigned},"0",""),".","",1)="")'
        )
        may_be_thousands = (
            f'AND(ISNUMBER(FIND(",",{copy})),ISNUMBER(FIND("¦"&{unsigned}&"¦",'
            f'"¦0.000¦00.000¦000.000¦")),LEFT(SUBSTITUTE({text},"-",""),1)<>"0")'
        )
        value = f'IFERROR(VALUE(SUBSTITUTE(SUBSTITUTE({text}," ",""),".",MID(1/2,2,1))),{copy})'
        is_clear = "TRUE" if is_share else f"NOT({may_be_thousands})"
        is_readable = f'AND(ISTEXT({copy}),{text}<>"",{is_plain},{is_clear})'
        return self.sheet.hidden_cell(f"IF({is_readable},{value},{copy})")

    def word(self, argument: Argument, kind: Kind, copy: str, key: str, label: str) -> Reading:
        """`key` and `label` are the formulas for a cell that cannot be read."""
        if isinstance(kind, Choice):
            names = self.sheets.names.of(kind)
            position = names.position(copy)
            unknown = _NO_NAME.format(sheet=self.sheets.names.page.name)
            return Reading(
                Code(self.sheet.hidden_cell(names.key(position, key))),
                names.label(position, label),
                f"{position}<{names.past}",
                self.fault(argument, NA, unknown),
            )
        if isinstance(kind, Flag):
            yes, no = (f'ISNUMBER(FIND("¦"&LOWER(TRIM({copy}))&"¦",{w}))' for w in (_YES, _NO))
            state = self.sheet.hidden_cell(
                f"IF(ISLOGICAL({copy}),{copy},IF({yes},TRUE,IF({no},FALSE,{key})))"
            )
            return Reading(
                flag(state),
                self.shown(kind, state),
                f"NOT(ISTEXT({state}))",
                self.fault(argument, VALUE, _NO_FLAG),
            )
        is_good = f"AND(NOT({is_blank(copy).text}),{copy}<>{_ERROR})"
        text = self.sheet.hidden_cell(f"IF({is_good},TRIM({copy}),{key})")
        return Reading(Code(text), text, is_good, EMPTY)

    def shown(self, kind: Kind, address: str) -> str:
        """Gives the formula that shows a hidden key or flag in words."""
        if isinstance(kind, Choice):
            return self.sheets.names.of(kind).label_of_key(address)
        if isinstance(kind, Flag):
            yes, no = (literal(kind.show(each).say(self.lang)) for each in (True, False))
            return f"IF(ISTEXT({address}),{address},IF({address},{yes},{no}))"
        return address
