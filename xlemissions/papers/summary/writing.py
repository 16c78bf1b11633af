"""A summary as an .xlsx or a .csv file. Users' text is never written as a formula."""

import csv
import io
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from typing import Any

from ...core.errors import CellError
from ...core.text import Lang, Text
from .company import Summary
from .notices import note
from .reading import QUARTERS
from .sums import Line, add_up

Rows = Sequence[Sequence[Any]]

_SITE, _YEAR = Text("Site", "Объект"), Text("Year", "Год")
_ANNUAL = Text("Annual total, t/yr", "Валовый выброс, т/год")
_NAMES = (_SITE, Text("Code", "Код"), Text("Pollutant", "Вещество"))
_COLUMNS = (*_NAMES, Text("Peak rate, g/s", "Максимальный выброс, г/с"), _ANNUAL)
_QUARTER_COLUMNS = [Text(f"Quarter {n}, t", f"{n}-й квартал, т") for n in QUARTERS]
_FEE_COLUMNS = (
    Text("Within the permit, RUB", "В пределах НДВ, руб."),
    Text("Within a temporary limit, RUB", "В пределах ВРВ, руб."),
    Text("Above them, RUB", "Сверх НДВ и ВРВ, руб."),
    Text("Fee, RUB", "Плата, руб."),
)
_CHANGE_COLUMNS = (
    *_NAMES,
    Text("Earlier year", "Прошлый год"),
    Text("Later year", "Отчетный год"),
    Text("Earlier, t/yr", "Было, т/год"),
    Text("Later, t/yr", "Стало, т/год"),
    Text("Change, t/yr", "Изменение, т/год"),
    Text("Change, %", "Изменение, %"),
    Text("Earlier, g/s", "Было, г/с"),
    Text("Later, g/s", "Стало, г/с"),
)
_SCOPE = Text("Scope", "Раздел")
_NOTE = Text("Note", "Примечание")
_COMPANY = Text("Company", "Предприятие")
_BY_SITE = Text("By site", "По объектам")
_ACCIDENTS = Text("Emergency releases", "Аварийные выбросы")
_QUARTERS = Text("Quarters", "Кварталы")
_FEE = Text("Fee", "Плата")
_YEARS = Text("Years compared", "Сравнение лет")
_EARLIER = _CHANGE_COLUMNS[3]
_FILES = Text("Files", "Файлы")
_NOTICES = Text("Notices", "Замечания")
_FILE_COLUMNS = (_SITE, Text("File", "Файл"), Text("Country", "Страна"), _NOTE)


def _said(value: Any, lang: Lang) -> Any:
    return value.say(lang) if isinstance(value, Text) else value


def as_csv(summary: Summary, _: Sequence[Text], lang: Lang) -> bytes:
    """Writes commas and decimal points in either language, with the BOM that Excel needs."""
    columns = [*_COLUMNS, _SCOPE, _NOTE]
    columns += [_YEAR, *_QUARTER_COLUMNS, _FEE_COLUMNS[-1]] * summary.has_records
    buffer = io.StringIO()
    for row in (columns, *_csv_rows(summary, lang)):
        csv.writer(buffer).writerow(_field(_said(each, lang)) for each in row[: len(columns)])
    return buffer.getvalue().encode("utf-8-sig", errors="replace")


def _csv_rows(summary: Summary, lang: Lang) -> Iterator[Sequence[Any]]:
    latest = {each.name: each for each in summary.years if each.is_latest}
    parts = {_BY_SITE: summary.by_site, _COMPANY: summary.company, _ACCIDENTS: summary.accidents}
    for scope, lines in parts.items():
        for line in lines:
            of = latest.get(line.site)
            quarters = [None] * len(QUARTERS) if scope is _ACCIDENTS else line.quarters
            yield (*line[:5], scope, of and note(*of.files), of and of.year, *quarters, None)
    for each in summary.years:
        for line in () if each.is_latest else add_up(each.name, each.files, lang).values():
            yield (*line[:5], _EARLIER, note(*each.files), each.year, *line.quarters, None)
    for fee in summary.fees if summary.has_records else ():
        yield (fee.site, *[None] * 4, _FEE, fee.note, fee.year, *[None] * len(QUARTERS), fee.total)


def _field(value: Any) -> Any:
    if isinstance(value, CellError):
        return value.code
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return f"'{value}"  # a spreadsheet would run it as a formula
    return value


def _by_quarter(line: Line) -> Sequence[Any]:
    return (line.site or _COMPANY, *line[1:3], *line.quarters, line.t_yr)


def _sheets(summary: Summary, notices: Sequence[Text]) -> dict[Text, tuple[Sequence[Text], Rows]]:
    """Gives the header and rows of each sheet that has something to show."""
    sheets: dict[Text, tuple[Sequence[Text], Rows]] = {
        _COMPANY: (_COLUMNS[1:], [line[1:5] for line in summary.company]),
        _BY_SITE: (_COLUMNS, [line[:5] for line in summary.by_site]),
    }
    if summary.accidents:
        sheets[_ACCIDENTS] = (_COLUMNS, [line[:5] for line in summary.accidents])
    if summary.has_records:
        split = map(_by_quarter, (*summary.company, *summary.by_site))
        sheets[_QUARTERS] = ((*_NAMES, *_QUARTER_COLUMNS, _ANNUAL), list(split))
        fees = [
            (
                fee.site or _COMPANY,
                *(Decimal(f"{v:.2f}") if isinstance(v, float) else v for v in fee[1:]),
            )
            for fee in summary.fees
        ]
        sheets[_FEE] = ((_SITE, _YEAR, *_FEE_COLUMNS, _NOTE), fees)
    if summary.changes:
        sheets[_YEARS] = (_CHANGE_COLUMNS, summary.changes)
    columns = (*_FILE_COLUMNS, *[_YEAR] * summary.has_records)
    files = [
        (s.name, str(s.path), s.country, note(s) if note(s).en else "OK", s.year)[: len(columns)]
        for s in summary.sites
    ]
    sheets[_FILES] = (columns, files)
    if notices:
        sheets[_NOTICES] = ((_NOTICES,), [(each,) for each in notices])
    return sheets


def as_xlsx(summary: Summary, notices: Sequence[Text], lang: Lang) -> bytes:
    from .workbook import workbook  # openpyxl is slow to import, and not needed for .csv

    return workbook(
        {
            title.say(lang): [[_said(value, lang) for value in row] for row in (columns, *rows)]
            for title, (columns, rows) in _sheets(summary, notices).items()
        }
    )


Writer = Callable[[Summary, Sequence[Text], Lang], bytes]
WRITERS: dict[str, Writer] = {".xlsx": as_xlsx, ".csv": as_csv}
