"""The filled rows of all the source sheets in one list, which the inventory reads by position.

What concerns a whole row is worked out here, once, and not in each of its lines.
"""

from collections.abc import Callable, Sequence

from ...site.plan import STACK
from .listing import Field
from .row import SCREENING, TOKEN
from .source import SourceSheet

BEFORE, NEEDED = "register_before", "register_needed"
"""Defined by the start sheet: the filled rows before each sheet, and on all of them."""
NO_DISPERSION = 10_000
"""A row's `gap` if it has no concentration; one whose stack is given only in part has 1."""


def on_its_sheet(
    sheets: Sequence[SourceSheet], place: str, formula: Callable[[SourceSheet], str]
) -> str:
    first, *rest = map(formula, sheets)
    return f"CHOOSE({place},{first},{','.join(rest)})" if rest else first


def _label(cell: str) -> str:
    """A text that MATCH compares as people would, with no wildcards left in it."""
    label = f"LOWER(TRIM(LEFT({cell},200)))"
    for wildcard, harmless in ("*×", "?¿", "~≈"):
        label = f'SUBSTITUTE({label},"{wildcard}","{harmless}")'
    return f'IFERROR({label},"")'


def _first_with(label: str) -> str:
    return f'IF({{{label}}}="",0,MATCH({{{label}}},{{all[{label}]}},0))'


class Register:
    """Its fields are hidden columns of the screening sheet, and are named `stack_<key>`."""

    prefix = "stack"

    def __init__(self, sheets: Sequence[SourceSheet]) -> None:
        self.routine = [each for each in sheets if not each.source.accident]
        self.accidents = [each for each in sheets if each.source.accident]
        self.sheets = [*self.routine, *self.accidents]

    def name(self, key: str) -> str:
        return f"{self.prefix}_row_{key}"

    @property
    def overflow(self) -> str:
        return f"{NEEDED}-COUNT({self.name('sheet')})>0"

    def lines(self, *, accident: bool) -> str:
        """A formula for the number of lines in one of the two inventories."""
        among = f'"{">" if accident else "<="}{len(self.routine)}"'
        return f"SUMIF({self.name('sheet')},{among},{self.name('count')})"

    def fields(self) -> list[Field]:
        def each(formula: Callable[[SourceSheet], str]) -> str:
            return on_its_sheet(self.sheets, "{row_sheet}", formula)

        def read(field: str) -> str:
            return f"INDEX({each(lambda sheet: sheet.name(field))},{{row_at}})"

        def figure(field: str) -> str:
            return f'IF({read(field)}="","",{read(field)})'

        def find(sheet: SourceSheet) -> str:
            used = sheet.name("used")
            return f"MATCH(SMALL({used},{{row_nth}}),{used},0)"

        in_part = ",".join(f'{{row_{key}}}=""' for key in STACK)
        is_screened = f"AND({{row_count}}>0,{{row_sheet}}-{len(self.routine)}<=0)"
        formulas = {
            "nth": f"{{n}}-INDEX({BEFORE},{{row_sheet}})",
            "at": each(find),
            **{key: f'{read(key)}&""' for key in ("number", "name", "group")},
            **{key: figure(key) for key in STACK},
            **{key: f"IFERROR(N({read(key)}),0)" for key in SCREENING},
            "failed": f"IFERROR(N({read('failed')}),1)",
            "found": f'IFERROR({read("found")}&"","")',
            # A failed row keeps at least one line, so that the inventory shows it.
            "count": f"MAX({{row_failed}},LEN({{row_found}})/{TOKEN})",
            "first": "1+SUM({upto[row_count]})-{row_count}",
            "group_label": _label("{row_group}"),
            "group_id": _first_with("row_group_label"),
            "stack_label": f'IF({is_screened},{_label("{row_number}")},"")',
            "stack_id": _first_with("row_stack_label"),
            "opens": 'IF({row_stack_id}-{n}=0,{n},"")',
            "gap": f"IF({{row_unit_cm}}=0,{NO_DISPERSION},IF(IFERROR(OR({in_part}),TRUE),1,0))",
        }
        sheet = f'IF({{n}}-{NEEDED}>0,"",COUNTIF({BEFORE},"<"&{{n}}))'
        return [
            Field("row_sheet", sheet, gate="row_sheet"),
            *(Field(f"row_{key}", each, gate="row_sheet") for key, each in formulas.items()),
        ]
