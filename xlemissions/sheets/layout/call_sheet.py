"""In the portable edition, a hidden sheet makes the calls of each source sheet.

An exported call has its own worked steps, so a copy of it would compute nothing. The visible rows
therefore hold no calls, and can be copied. The n-th hidden row reads the n-th filled visible row,
which reads its results back through its column `_slot`.
"""

from ...core.text import Text
from ..format_2 import FIRST
from .book import Sheet
from .entry_sheet import OVERTYPED, UNITS, EntrySheet
from .row_cells import Case
from .workings import RESULTS, Workings

MORE_ROWS = 2
"""The hidden sheet has this many extra rows. Each costs as many steps as a filled row."""

_FULL = Text(
    "This sheet takes {n} sources. For more, use “Emissions > Add rows here” or "
    "“xlemissions rebuild --portable --rows N”",
    "На этом листе может быть не более {n} источников. Нужно больше: "
    "«Выбросы > Добавить строки» или «xlemissions rebuild --portable --rows N»",
)


def write_call_sheet(sheet: EntrySheet, workings: Workings) -> list[Case]:
    """Writes the hidden sheet, links the visible row to it, and gives the link's faults."""
    book, row, name = sheet.book, sheet.row, f"_{sheet.title}"
    hidden = Sheet(book, Text(name, name))
    hidden.cells.sheet_state = "hidden"
    slots = sheet.rows + MORE_ROWS
    last = FIRST + slots - 1

    def entered(key: str) -> str:
        return sheet.area(UNITS, row.place[key], sheet.end, row.place[key])

    def worked(first: str, to: str = "") -> str:
        return hidden.area(FIRST, workings.place[first], last, workings.place[to or first])

    workings.put("_used", f'IFERROR(MATCH(ROW()-{FIRST - 1},{entered("_nth")},0),"")')
    for column in sheet.inputs:
        cell = f"INDEX({entered(column.key)},{workings.at['_used']})"
        workings.put(column.key, f'IF({cell}="","",{cell})')
    for key, place in workings.place.items():
        hidden.cells.cell(FIRST - 1, place, key)
        hidden.fill_down(FIRST, last, place, workings.formulas[key])

    slot = row.put("_slot", f'IF({row.at["_nth"]}>{slots},"",{row.at["_nth"]})')
    computed = [column.key for column in workings.plan.computed]
    for key in (*computed, *RESULTS):
        row.put(key, f"INDEX({worked(key)},{slot})", "_slot")
    ends = computed[0], computed[-1]
    unlike = f"SUMPRODUCT(--({row.span(*ends)}<>INDEX({worked(*ends)},{slot},0)))"
    return [
        (f'{slot}=""', book.message(_FULL.format(n=slots))),
        (f'IF({row.at["_problem"]}="",IFERROR({unlike},1)>0,FALSE)', book.message(OVERTYPED)),
    ]
