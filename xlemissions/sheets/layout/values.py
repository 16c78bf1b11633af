"""The sheets of the site's values and of its gases. A value has an entry, a result and a status."""

from collections.abc import Sequence

from ...core.errors import NOTE_PREFIX
from ...core.kinds import Quantity, Words
from ...core.text import Text
from ...methods.gas.composition import gas_molar_mass
from ...site.record import Entry, Gas, Row
from ...site.terms import Call, Const, GasValue, SiteValue, blank, call, lift, uses
from ...site.values import GAS
from ..format_2 import formula_count, gas_name, value_name
from . import style
from .book import Book, Sheet, address
from .formulas import FormulaWriter, first_met, label_key, site_name
from .row_checks import may_be_blank
from .workings import of_gas

CERTIFICATE_ROWS, CERTIFICATE_COLUMNS = 45, 4
"""The least size of a gas's block. It grows to hold a larger certificate."""
_FIRST = 5

_HEADERS = (
    Text("Quantity", "Величина"),
    Text("Enter", "Ввод"),
    Text("Used", "Принято"),
    Text("Status", "Состояние"),
)
_UNFILLED = Text("not set", "не задано")
_FAILED = Text("cannot be computed", "не рассчитано")
_UNLISTED = Text("choose from the list", "выберите из списка")
_NOT_A_NUMBER = Text("not a number in range", "не число или вне диапазона")
_MOVED = Text("cell moved or overtyped", "ячейка сдвинута или затерта")
_SITE_NOTE = Text(
    "Values that the whole site shares. Where nothing is entered, the usual value applies and is "
    "shown. A row that needs a missing value says so.",
    "Значения, общие для всего объекта. Если ничего не введено, действует обычное значение — оно "
    "показано рядом. Строка, которой не хватает значения, сообщит об этом.",
)
_GAS_NOTE = Text(
    "Name each gas, and paste its certificate into the yellow block as it is printed, or type the "
    "components with their shares by volume. A source takes the first gas unless its row names "
    "another.",
    "Дайте каждому газу название и вставьте его паспорт в желтый блок как есть либо введите "
    "компоненты и их объемные доли. Источник использует первый газ, если в его строке не указан "
    "другой.",
)
_PORTABLE_GAS_NOTE = Text(
    "Name each gas, and enter its components with their shares by volume, as plain numbers, in the "
    "first two columns of its yellow block. A source takes the first gas unless its row names "
    "another.",
    "Дайте каждому газу название и введите в первых двух столбцах желтого блока компоненты и их "
    "объемные доли числами. Источник использует первый газ, если в его строке не указан другой.",
)
_OUTSIDE = Text(
    "The certificate must lie within the yellow block, and the block must stay in its place",
    "Паспорт должен умещаться в желтом блоке, а блок — оставаться на месте",
)


def _lines(gas: Gas) -> list[list[Entry]]:
    composition = gas.composition
    return (
        [[*pair] for pair in composition.items()] if isinstance(composition, dict) else composition
    )


class _Values(Sheet):
    """`faults` is a formula that counts the sheet's faults."""

    faults: str

    def __init__(self, book: Book, title: Text) -> None:
        super().__init__(book, title, style.INPUT_TAB)

    def headers(self, row: int, left: int) -> None:
        for place, text in enumerate(_HEADERS, left):
            self.words(row, place, text, "header")

    def line(
        self, row: int, left: int, value: SiteValue, writer: FormulaWriter, entry: Entry
    ) -> None:
        """Writes four cells: the label, the entry, the value that is used, and the status."""
        book, kind, quote = self.book, value.kind, self.book.quote
        cell, used, status = (address(row, left + n) for n in (1, 2, 3))
        self.words(row, left, kind.heading, "text")
        self.put(
            row, left + 1, None, "text" if value.derived else "input", style.input_format(kind)
        )
        self.cells.cell(row, left + 1).alignment = style.in_one_line(kind)
        default = lift(value.default)
        needed = (use for use in uses(default) if use.required and may_be_blank(use.cell))
        lacking = writer.when(use.path | {blank(use.cell)} for use in needed)
        formula = writer.value(default, kind)
        formula = formula if lacking == "FALSE" else f'IF({lacking},"",{formula})'
        faults = [(f"{formula_count(used, portable=book.portable)}=0", quote(_MOVED))]
        if not value.derived:
            self.enter(row, left + 1, book.entry(kind, entry, as_number=True))
            self.validate(cell, kind, value.hint)
            formula = f'IF({cell}="",{formula},{cell})'
            faults.append((f"OR(ROW({cell})<>ROW(),COLUMN({cell})<>COLUMN()-2)", quote(_MOVED)))
            if wrong := writer.is_wrong(cell, kind):
                faults.append(
                    (wrong, quote(_NOT_A_NUMBER if isinstance(kind, Quantity) else _UNLISTED))
                )
        if book.portable:  # it cannot tell a formula from a number, but can tell a wrong number
            faults.append((f"{used}<>({formula})", quote(_MOVED)))
        number_format = (
            "General" if isinstance(lift(value.default), Const) else style.worked_format(kind)
        )
        self.put(
            row, left + 2, f"={formula}", "result", number_format
        ).alignment = style.in_one_line(kind)
        verdict = first_met([*faults, (f'{used}=""', quote(_UNFILLED))], '"OK"')
        self.put(
            row, left + 3, f"=IFERROR({verdict},{quote(_FAILED)})", "status"
        ).alignment = style.in_one_line(Words("", "", ""))
        self.refuse_typing(f"{used}:{status}")
        self.tint(status, f'{status}="OK"', style.GOOD)
        self.tint(status, f"{status}={quote(_UNFILLED)}", style.IDLE)
        self.tint(status, "TRUE", style.BAD)

    def count_faults(self, first: int, last: int, column: int) -> str:
        states = self.area(first, column, last, column)
        fine = f'COUNTIF({states},"OK")-COUNTIF({states},{self.book.quote(_UNFILLED)})'
        return f"{last - first + 1}-{fine}"


class SiteSheet(_Values):
    """Defines `SITE_<KEY>` for the value that is used."""

    def __init__(self, book: Book, values: Sequence[SiteValue], entries: Row) -> None:
        super().__init__(book, Text("Site", "Объект"))
        for place, width in enumerate((44, 18, 18, 20, 52), 1):
            self.width(place, width)
        self.write_title(1, Text("The site's values", "Данные объекта"))
        self.words(2, 1, _SITE_NOTE, "note", span=4)
        self.headers(_FIRST - 1, 1)
        writer = FormulaWriter(book, {}, {})
        in_order = sorted(values, key=lambda each: (each.derived, each.sample is None))
        for row, value in enumerate(in_order, _FIRST):
            self.line(row, 1, value, writer, entries.get(value.key))
            if value.hint:
                self.words(row, 5, value.hint, "note")
            book.name(site_name(value), self.area(row, 3))
            if not value.derived:
                book.name(value_name(value.key), self.area(row, 2), hidden=True)
        self.faults = self.count_faults(_FIRST, _FIRST + len(values) - 1, 4)
        self.freeze(_FIRST)
        self.select(_FIRST, 2)


class GasSheet(_Values):
    """The gases stand side by side. Hidden columns list each value over all of them."""

    def __init__(
        self, book: Book, values: Sequence[SiteValue], gases: Sequence[tuple[str, Gas]]
    ) -> None:
        super().__init__(book, Text("Gas", "Газ"))
        self._entered = [each for each in values if each is not GAS and not each.derived]
        self._derived = [each for each in values if each.derived]
        blocks = [_lines(gas) for _, gas in gases]
        self._height = max(CERTIFICATE_ROWS, *map(len, blocks))
        self._breadth = max([CERTIFICATE_COLUMNS, *(len(line) for b in blocks for line in b)])
        self._lists = (self._breadth + 1) * len(gases) + 1
        self._top = _FIRST + len(self._entered) + 3
        self._below = self._top + self._height + 1
        """What is read from the composition starts in this row."""
        self._listed: dict[str, list[str]] = {}
        for number, (name, gas) in enumerate(gases, 1):
            self._gas(number, name, gas)
        self.write_title(1, Text("Gases", "Газы"))
        self.select(3, 2)
        self.words(
            2,
            1,
            _PORTABLE_GAS_NOTE if book.portable else _GAS_NOTE,
            "note",
            span=2 * CERTIFICATE_COLUMNS + 1,
        )
        for place, (key, cells) in enumerate(self._listed.items(), self._lists):
            self.width(place, 10, hidden=True)
            for row, formula in enumerate(cells, 1):
                self.cells.cell(row, place, f"={formula}")
            book.name(of_gas(key), self.area(1, place, len(cells), place), hidden=True)
        self.faults = f"SUM({of_gas('faults')})"
        self.cells.print_area = address(1, 1, self._below + len(self._derived), self._lists - 2)
        self.cells.page_setup.fitToHeight = 1
        self.cells.page_setup.paperSize = style.A3

    def _gas(self, number: int, name: str, gas: Gas) -> None:
        book, left = self.book, (self._breadth + 1) * (number - 1) + 1
        for place, width in enumerate((34, 18, 18, 12, *[13] * (self._breadth - 4), 2), left):
            self.width(place, width)
        rows = {value: row for row, value in enumerate(self._entered, _FIRST)}
        rows |= {value: row for row, value in enumerate([GAS, *self._derived], self._below)}

        def cell(value: SiteValue) -> str:
            return (
                address(rows[value], left + 2) if isinstance(value, GasValue) else site_name(value)
            )

        writer = FormulaWriter(book, {}, {}, cell, lambda: gas_name(number))
        self.words(3, left, Text("Gas {n}: name", "Газ {n}: название").format(n=number), "band")
        self.put(3, left + 1, None, "input", "@", span=3)
        self.enter(3, left + 1, name or None)
        book.name(gas_name(number, "name"), self.area(3, left + 1), hidden=True)
        self.headers(_FIRST - 1, left)
        for value in (*self._entered, *self._derived):
            self.line(rows[value], left, value, writer, gas.values.get(value.key))
            if not value.derived:
                book.name(
                    gas_name(number, value.key), self.area(rows[value], left + 1), hidden=True
                )
        faults = "+".join(
            self.count_faults(rows[some[0]], rows[some[-1]], left + 3)
            for some in (self._entered, self._derived)
            if some
        )
        verdict = self._certificate(number, left, gas, writer, rows[GAS])
        title = address(3, left + 1)
        key = f'IF(TRIM({title})="","",{label_key(title)})'
        repeated = f'IF({title}="",0,MAX(0,COUNTIF({of_gas("key")},{label_key(title)})-1))'
        self.tint(title, f"{repeated}>0", style.BAD)
        is_bad = f"OR(ISERROR({cell(GAS)}),{verdict}={book.quote(_OUTSIDE)})"
        prefix = book.quote(NOTE_PREFIX)
        is_doubt = f"AND(LEN({verdict})>2,LEFT({verdict},{len(prefix) - 2})<>{prefix})"
        self.tint(verdict, is_bad, style.BAD)
        self.tint(verdict, is_doubt, style.DOUBT)
        listed = {value.key: cell(value) for value in rows}
        listed |= {"name": f'{title}&""', "key": key, "doubt": f'IF({is_doubt},{verdict},"")'}
        listed["doubted"] = f"IF({is_doubt},1,0)"
        listed["faults"] = f"{faults}+{repeated}+IF({is_bad},1,0)"
        for column, formula in listed.items():
            self._listed.setdefault(column, []).append(formula)

    def _certificate(
        self, number: int, left: int, gas: Gas, writer: FormulaWriter, row: int
    ) -> str:
        """Writes the block and what is read from it, and returns the cell of the verdict."""
        book, top, block = self.book, self._top, gas_name(number)
        right, bottom = left + self._breadth - 1, top + self._height - 1
        asked = call(gas_molar_mass, composition=GAS)
        assert isinstance(asked, Call)
        self.words(row, left, gas_molar_mass.result.heading, "text")
        self.put(row, left + 1, None, "text")
        self.put(
            row,
            left + 2,
            f'=IF(COUNTA({block})=0,"",{writer.write(asked)})',
            "result",
            style.WORKED,
        )
        self.put(row, left + 3, None, "text")
        self.words(
            top - 2,
            left,
            Text("Composition, or the certificate", "Состав или паспорт газа"),
            "band",
            span=4,
        )
        around = f"{address(top, left)}:{address(bottom + 1, right + 1)}"
        outside = f"COUNTA({around})-COUNTA({block})<>0"
        verdict = first_met(
            [(outside, book.quote(_OUTSIDE)), (f"COUNTA({block})=0", '""')], writer.check(asked)
        )
        self.put(top - 1, left, f"={verdict}", "note", span=CERTIFICATE_COLUMNS)
        self.height(top - 1, 38)
        for place in range(left, right + 1):
            self.put(top, place, None, "input").alignment = style.UNWRAPPED
            self.fill_down(top, bottom, place, None)
        for n, line in enumerate(_lines(gas)):
            for place, entry in enumerate(line, left):
                self.enter(top + n, place, book.entry(GAS.kind, entry), like=top)
        book.name(block, self.area(top, left, bottom, right))
        return address(top - 1, left)
