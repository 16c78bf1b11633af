"""Writing an entry sheet out: its headers, colours, prompts, names and page set-up."""

import math
from itertools import groupby

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.table import Table, TableColumn, TableFormula

from ...core.kinds import Kind, Words
from ...core.text import Text
from ...site.columns import Column
from ...site.declare import AnyPollutant
from ...site.evaluator import FILL_IN
from ..format_2 import CLOSING_LINE, FIRST, KEYS, table_name
from . import style
from .book import PAST_PRINT_AREA, address
from .entry_sheet import BANDS, DOUBT, FAULT, LABELS, NOTE, TITLE, UNITS, EntrySheet
from .fill_down import ROW
from .row_checks import wrong_entry
from .substances import Substances
from .workings import of_gas

_STATUS = Words("", "Status", "Состояние")
_DETAILS = Words("", "Explanation", "Пояснение")
_BANDS = {
    "input": Text("Inputs", "Исходные данные"),
    "own": Text("Own values", "Свои значения"),
    "stack": Text("Stack", "Параметры источника"),
    "working": Text("Working", "Расчет"),
    "rate": Text("Peak, g/s", "Выброс, г/с"),
    "annual": Text("Annual, t/yr", "Выброс, т/год"),
}
_ROWS_TO_A_PAGE, _WIDTH_OF_A_PAGE, _WIDEST_ON_A4 = 56, 205, 130
_FROZEN_WIDTHS = {"number": 10.5, "code": 10.5, "name": 34, "pollutant": 34}
_TEXT_WIDTHS = {"shop": 14, "gas": 19, "group": 16, "basis": 40, "substance": 42, "name": 34}


def write_out(sheet: EntrySheet, note: Text, substances: Substances, filled: int) -> None:
    row, last = sheet.row, sheet.end - 1
    kinds: dict[str, Kind] = {key: column.kind for key, column in sheet.columns.items()}
    kinds |= {"status": _STATUS, "details": _DETAILS}
    for key, place in row.place.items():
        sheet.cells.cell(KEYS, place, key)
        if key in kinds:
            sheet.width(place, _width(sheet, key, kinds[key]))
            sheet.header(LABELS, place, kinds[key])
            _style_column(sheet, key, kinds[key])
        else:
            sheet.width(place, 10, hidden=True)
        sheet.fill_down(FIRST, last, place, row.formulas.get(key), shared=key not in kinds)
    sheet.cells.row_dimensions[KEYS].hidden = True
    _write_headings(sheet, note)
    _set_up_printing(sheet, filled)
    sheet.select(FIRST, 1)
    _define_names(sheet)
    _colour(sheet)
    for column in sheet.inputs:
        _add_prompt(sheet, column, substances)
    sheet.refuse_typing(address(FIRST, len(sheet.inputs) + 1, last, len(row.place)))
    _make_table(sheet)


def _width(sheet: EntrySheet, key: str, kind: Kind) -> float:
    if sheet.row.place[key] <= 2 and key in _FROZEN_WIDTHS:
        return _FROZEN_WIDTHS[key]
    label = sheet.book.say(kind.label)
    longest = max(map(len, label.replace("-", "- ").split()))
    choices = max(map(len, sheet.book.choices(kind)), default=0)
    least = max(11, 1.05 * longest + 1.5, min(0.95 * choices + 3, 32), _TEXT_WIDTHS.get(key, 0))
    least = 34 if isinstance(kind, AnyPollutant) else least
    while style.lines(label, least) > 4:
        least += 1
    return round(least, 1)


def _style_column(sheet: EntrySheet, key: str, kind: Kind) -> None:
    place = sheet.row.place[key]
    if key == "status":
        sheet.put(FIRST, place, None, "centred")
    elif key == "details":  # the last column, so that its text runs on and is never clipped
        sheet.put(FIRST, place, None, "note").alignment = style.RUNNING_ON
    elif key in sheet.row.formulas:
        sheet.put(FIRST, place, None, "result", style.worked_format(kind))
        sheet.cells.cell(FIRST, place).alignment = style.in_one_line(kind)
    else:
        sheet.put(FIRST, place, None, "input", style.input_format(kind))
        sheet.cells.cell(FIRST, place).alignment = style.across(kind)


def _write_headings(sheet: EntrySheet, note: Text) -> None:
    row, status = sheet.row, sheet.row.place["status"]
    sheet.write_title(TITLE, sheet.title, span=2)
    sheet.height(NOTE, 48)
    span = 1
    while sum(sheet.widths[n] for n in range(3, 3 + span)) < 105 and 3 + span <= status:
        span += 1
    sheet.words(NOTE, 3, note, "note", span=span)
    bands = (
        (c.band if c.band != "source" else "input", n)
        for n, c in enumerate(sheet.columns.values(), 1)
    )
    for (band, _), same in groupby(bands, lambda each: (each[0], each[1] <= 2)):
        places = [place for _, place in same]
        text = _BANDS[band] if places[0] > 2 or len(sheet.inputs) <= 2 else ""
        sheet.words(BANDS, places[0], text, "band", span=len(places))
    sheet.put(BANDS, status, None, "band", span=2)
    for place in (*range(1, len(sheet.columns) + 1), status, status + 1):
        sheet.put(sheet.end, place, None, "end")
    sheet.unwrapped(sheet.end, 1, CLOSING_LINE, "end")
    for edge in (UNITS, sheet.end):
        sheet.cells.cell(edge, row.place["_used"], "-")
    sheet.freeze(FIRST, 3, repeat_from=TITLE)


def _set_up_printing(sheet: EntrySheet, filled: int) -> None:
    """The print area takes the pages of the `filled` rows; a notice says if it is short."""
    status, setup = sheet.row.place["status"], sheet.cells.page_setup
    pages = max(1, math.ceil(filled / _ROWS_TO_A_PAGE))
    last = min(sheet.end, FIRST + pages * _ROWS_TO_A_PAGE) - 1
    banner, beyond = sheet.name("banner"), f"MAX({sheet.name('used')})>ROW({address(last, 1)})"
    notice = f'IF(IFERROR({beyond},FALSE),{sheet.book.quote(PAST_PRINT_AREA)},"")'
    sheet.put(NOTE, 1, f'=IF({banner}<>"",{banner},{notice})', "note", span=2)
    sheet.cells.print_title_cols = "A:B"
    sheet.cells.print_area = address(TITLE, 1, last, status)
    width = sum(sheet.widths[n] for n in (*range(1, len(sheet.columns) + 1), status))
    if width < _WIDEST_ON_A4:
        setup.orientation = "portrait"
    else:
        setup.paperSize = style.A3
    frozen = sheet.widths[1] + sheet.widths[2]
    setup.fitToWidth, setup.fitToHeight = math.ceil((width - frozen) / _WIDTH_OF_A_PAGE), pages


def _define_names(sheet: EntrySheet) -> None:
    row = sheet.row
    sheet.book.name(
        table_name(sheet.key), sheet.area(KEYS, 1, sheet.end, len(row.place)), hidden=True
    )
    sheet.name_columns("inputs", sheet.inputs[0].key, sheet.inputs[-1].key)
    sheet.name_columns("formulas", list(row.place)[len(sheet.inputs)], "details")
    for key in ("_used", "_level", "details"):
        sheet.name_columns(key.lstrip("_"), key)
    for n, formula in enumerate(sheet.column_checksums, 1):
        place = row.place["_used"] + n - 1
        sheet.cells.cell(TITLE, place, f"={formula}")
        sheet.book.name(sheet.name(f"shape{n}"), sheet.area(TITLE, place), hidden=True)


def _colour(sheet: EntrySheet) -> None:
    row, last = sheet.row, sheet.end - 1
    at = {key: cell.replace(ROW, str(FIRST)) for key, cell in row.at.items()}
    entered = f'COUNTA({sheet.entries.replace(ROW, str(FIRST))})>({at["_used"]}="-")*1'
    bare = f"OR({at['_used']}<>ROW(),ISBLANK({at['status']}),ISBLANK({at['_level']}))"
    sheet.tint(
        address(FIRST, 1, sheet.end + 200, 2), f"AND({entered},IFERROR({bare},TRUE))", style.BAD
    )
    status = row.place["status"]
    for area in (address(FIRST, 1, last, 2), address(FIRST, status, last, status)):
        sheet.tint(area, f"IFERROR({at['_level']}={FAULT},TRUE)", style.BAD)
        sheet.tint(area, f"{at['_level']}={DOUBT}", style.DOUBT)
    banner = address(NOTE, 1)
    sheet.tint(banner, f"{sheet.name('worst')}={FAULT}", style.BAD)
    sheet.tint(banner, f"{sheet.name('worst')}={DOUBT}", style.DOUBT)
    for column in sheet.inputs[2:]:
        texts = (FILL_IN.format(label=column.kind.label), wrong_entry(column.kind))
        if numbers := [n for text in texts if (n := sheet.book.messages.get(text))]:
            condition = "+".join(f"({at['_fault']}={n})" for n in numbers)
            place = row.place[column.key]
            sheet.tint(address(FIRST, place, last, place), condition, style.BAD)
    if len(sheet.columns) > len(sheet.inputs):
        results = address(FIRST, len(sheet.inputs) + 1, last, len(sheet.columns))
        sheet.tint(
            results, f"ISERROR({get_column_letter(len(sheet.inputs) + 1)}{FIRST})", style.BAD
        )
        sheet.drop_decimals(results)


def _add_prompt(sheet: EntrySheet, column: Column, substances: Substances) -> None:
    place = sheet.row.place[column.key]
    choices = ""
    if column.key == "gas":
        choices = of_gas("name")
    elif isinstance(column.kind, AnyPollutant):
        choices = substances.choices
    area = address(FIRST, place, sheet.end - 1, place)
    sheet.validate(area, column.kind, *sheet.hints(column), choices=choices)


def _make_table(sheet: EntrySheet) -> None:
    """Makes the rows an Excel table, so that an inserted row gets its formulas."""
    ref = address(FIRST, 1, sheet.end - 1, len(sheet.row.place)).replace("$", "")
    table = Table(displayName=f"{sheet.key}_table", ref=ref, headerRowCount=0, totalsRowShown=False)
    for key, place in sheet.row.place.items():
        column = TableColumn(id=place, name=key)
        if formula := sheet.row.formulas.get(key):
            first = formula.replace(ROW, str(FIRST))
            column.calculatedColumnFormula = TableFormula(attr_text=first)
        table.tableColumns.append(column)
    sheet.cells.add_table(table)
