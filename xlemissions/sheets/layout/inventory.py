"""The inventory: a line per source and pollutant, gathered from the sheets with no gaps."""

from ...core.declare import kind_of
from ...core.kinds import Quantity, Words
from ...core.text import Text
from ...methods.quantities import AnnualEmission, EmissionRate
from ...site.plan import STACK
from .book import Book
from .listing import Field, Listing
from .pollutants import Pollutants
from .register import Register, on_its_sheet
from .row import TOKEN

NUMBER = Words("", "Source No.", "№ источника")
SOURCE = Words("", "Source", "Источник")
CODE = Words("", "Code", "Код")
POLLUTANT = Words("", "Pollutant", "Загрязняющее вещество")
RATE, ANNUAL = kind_of(EmissionRate), kind_of(AnnualEmission)

MORE_LINES = 12
"""Lines beyond all that the ready rows could fill. Few sites come near that, so more are left."""

_COUNTED = Quantity("M", "Counted in the total", "Учтено в итоге", "g/s")
_NOTE = Text(
    "Filled from the source sheets; type nothing here. A never-simultaneous group is counted once, "
    "on the line with its largest rate. For other programs, copy the lines and paste values.",
    "Заполняется по листам источников, ничего не вводите. Группа неодновременной работы "
    "учитывается один раз, в строке с наибольшим выбросом. Для других программ "
    "скопируйте значения.",
)


def _once(value: str, *keys: str) -> str:
    """In a group, only the line with the largest `value` counts; of equals, the first."""
    same = "*".join(f"({{all[{key}]}}-{{{key}}}=0)" for key in keys)
    larger = f"({{all[{value}]}}-{{{value}}}>0)"
    equal_above = f"({{all[{value}]}}-{{{value}}}=0)*(ROW({{all[{value}]}})-ROW()<0)"
    beaten = f"SUMPRODUCT({same}*({larger}+{equal_above}))>0"
    return f"IF({{group_key}}=0,{{{value}}},IF({beaten},0,{{{value}}}))"


class Inventory(Listing):
    """Its hidden fields are never errors: a failed row is counted by the start sheet instead."""

    def __init__(self, book: Book, title: Text, register: Register, *, accident: bool) -> None:
        self.register, self.accident = register, accident
        self.sheets = register.accidents if accident else register.routine
        ready = sum(each.rows * len(each.plan.outlets) for each in self.sheets)
        super().__init__(book, title, "accident" if accident else "routine", ready + MORE_LINES)

    @property
    def overflow(self) -> str:
        """The condition that there are more lines than the sheet has formulas for."""
        return f"{self.prefix}_needed-COUNT({self.name('at')})>0"

    def _of_row(self, key: str) -> str:
        return f"INDEX({self.register.name(key)},{{at}})"

    def write(self, heading: Text, pollutants: Pollutants, alarm: str) -> None:
        of_row = self._of_row
        # The accidents follow the routine rows in the register.
        line = "{n}+routine_needed" if self.accident else "{n}"
        sheet = of_row("sheet") + (f"-{len(self.register.routine)}" if self.accident else "")

        def unless_failed(formula: str) -> str:
            return f"IF({of_row('failed')}=0,{formula},NA())"

        def emission(column: str) -> str:
            figures = on_its_sheet(self.sheets, sheet, lambda each: each.name("figures"))
            return unless_failed(f"N(INDEX({figures},{{row}},{column}))")

        def listed(column: str) -> str:
            return f'IF({{pollutant}}=0,NA(),INDEX(pollutant_{column},{{pollutant}})&"")'

        def digits(start: int, count: int) -> str:
            place = f"{TOKEN}*({line}-{of_row('first')})+{start}"
            return f"VALUE(MID({of_row('found')},{place},{count}))"

        at = f'COUNTIF({self.register.name("first")},"<="&({line}))'
        # Lines of one row never exclude one another, even if the list gives them one code.
        whole_row = "SUMIFS({all[rate]},{all[at]},{at},{all[pollutant]},{pollutant})"
        stack = zip(STACK.items(), ("0.0", "0.00#", "0.00#", "0"), strict=True)
        fields = [
            Field("number", of_row("number"), NUMBER, 11),
            Field("name", of_row("name"), SOURCE, 42),
            Field("code", listed("code"), CODE, 8),
            Field("substance", listed("name"), POLLUTANT, 39),
            Field("rate", emission("{column}"), RATE, 15),
            Field("annual", emission("{column}+1"), ANNUAL, 14),
            *(Field(key, of_row(key), kind, 15, shape) for (key, kind), shape in stack),
            Field("group", of_row("group"), Words("", "Group", "Группа"), 13),
            Field("counted", unless_failed(_once("g_s", "group_key")), _COUNTED, 13),
            Field("at", f'IF({{n}}-{self.prefix}_needed>0,"",{at})'),
            Field("row", of_row("at")),
            Field("column", f"IFERROR({digits(1, 3)}-100,1)"),
            Field("pollutant", f"IFERROR({pollutants.reported(f'{digits(4, 2)}-10')},0)"),
            Field("group_key", self._key("group_id"), idle="0"),
            Field("g_s", f"IFERROR(IF({{group_key}}=0,{{rate}},{whole_row}),0)", idle="0"),
        ]
        self.fill(heading, _NOTE, fields + ([] if self.accident else self._screening()), gate="at")
        self.finish(alarm)
        self.print_lines_in_use()

    def _key(self, of_row: str) -> str:
        """One number for a row's group or stack and the pollutant; 0 if the row has none."""
        return f"IF({self._of_row(of_row)}=0,0,{self._of_row(of_row)}*1000+{{pollutant}})"

    def _screening(self) -> list[Field]:
        """`rank` orders the lines by stack and, within one, by how near they are to their limit.

        It is ten times the stack's number, plus 0 for a pollutant with no limit, or else from
        1 to 9, which passes 5 at the limit.
        """
        stack = f"10*{self._of_row('stack_id')}"
        weight = "INDEX(pollutant_weight,{pollutant})"
        load = f"SUMIF({{all[stack_key]}},{{stack_key}},{{all[cm]}})*{weight}"
        rank = f"IF({weight}=0,0,9-8/(1+SQRT({load})))"
        return [
            # The terms of СТО 540 (6.2). No height counts as less than 2 m.
            Field("term", "{g_s}/MAX(2,IFERROR(N({stack_height}),0))^(7/3)", idle="0"),
            Field("hazard", _once("term", "group_key")),
            Field("stack_key", self._key("stack_id"), idle="0"),
            Field("own_cm", f"{{g_s}}*{self._of_row('unit_cm')}", idle="0"),
            Field("cm", _once("own_cm", "group_key", "stack_key"), idle="0"),
            Field("rank", f"{stack}+IF({{pollutant}}=0,0,IFERROR({rank},0))"),
        ]
