"""The workbook that tests a host: every function's example, against what Python computes.

`python -m xlemissions.hosts.selfcheck` writes `workbooks/LANG/self-check.xlsx` of a checkout.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.formatting.rule import FormulaRule
from openpyxl.packaging.relationship import Relationship
from openpyxl.styles import Font
from openpyxl.workbook.external_link.external import (
    ExternalBook,
    ExternalDefinedName,
    ExternalLink,
)
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.worksheet import Worksheet

from .. import __version__
from ..core.text import Lang, Text
from ..functions import FUNCTIONS, call, call_text
from ..sheets.generated import write_in_each_language
from ..sheets.layout import style
from ..sheets.saving import to_bytes

PASS, FAIL = Text("PASS", "ВЕРНО"), Text("FAIL", "СБОЙ")
FIRST_ROW = 10

_TITLE = Text("xlemissions {version}: self-check", "xlemissions {version}: самопроверка")
_NOTE = Text(
    "Each row calls a function in this program and compares the result with the one that Python "
    "gives. No results are saved in this file: if the verdict is empty, allow editing and "
    "recalculate. If it fails, run “xlemissions doctor”. If only the bare or only the linked "
    "calls fail, this program has not bound them: in Excel, replace = with = (Ctrl+H).",
    "В каждой строке функция вызывается в этой программе, а результат сравнивается с полученным "
    "в Python. Результаты в файле не сохранены: если итог пуст, разрешите редактирование и "
    "пересчитайте книгу. При сбое выполните «xlemissions doctor». Если не работают только вызовы "
    "по имени или только по ссылке, программа их не связала: в Excel замените = на = (Ctrl+H).",
)
_COLUMNS = (
    (Text("Check", "Проверка"), 38),
    (Text("Verdict", "Итог"), 12),
    (Text("Result", "Результат"), 32),
    (Text("Expected", "Ожидается"), 32),
    (Text("Formula", "Формула"), 70),
)
_BLANK = "B7"
_STARTUP_FOLDER = (
    "http://schemas.microsoft.com/office/2006/relationships/xlExternalLinkPath/xlStartup"
)


class _Check(NamedTuple):
    label: Text
    formula: str
    expected: Any
    is_array: bool = False


def _checks() -> Iterator[_Check]:
    """First what a host may get wrong in any function, then each function."""
    z = 0.8903  # ТКП table А.1, 5 MPa and 283 K
    volume = (10, 5, 283, 0.1, 283, None, 1)
    working = ("VENT_VOLUME", *volume[:5])
    yield _Check(Text("A bare call", "Вызов по имени"), "=Z_FACTOR(5,283)", z)
    yield _Check(
        Text("A call linked to the add-in", "Вызов по ссылке на надстройку"),
        "=[1]!Z_FACTOR(5,283)",
        z,
    )
    yield _Check(Text("Text with a unit", "Текст с единицей"), '=Z_FACTOR("5,0 МПа",283)', z)
    yield _Check(
        Text("A skipped argument", "Пропущенный аргумент"),
        call_text("VENT_VOLUME", volume),
        call("VENT_VOLUME", volume),
    )
    yield _Check(
        Text("A long text", "Длинный текст"),
        f"=LEN({call_text('EMIS_EXPLAIN_RU', working)[1:]})",
        len(call("EMIS_EXPLAIN_RU", working)),
    )
    yield _Check(
        Text("A result for each cell", "Результат для каждой ячейки"),
        "=SUM(EMIS_ANNUAL({1;2},1000))",
        3.6 + 7.2,
        is_array=True,
    )
    yield _Check(
        Text("An error only in the bad cell", "Ошибка только в неверной ячейке"),
        "=SUM(IFERROR(EMIS_ANNUAL({1;-2},1000),100))",
        3.6 + 100,
        is_array=True,
    )
    yield _Check(
        Text("A total over a failed call fails", "Сумма с ошибочным вызовом дает ошибку"),
        "=ERROR.TYPE(SUM(EMIS_ANNUAL({1;-2},1000)))",
        6,
        is_array=True,
    )
    yield _Check(
        Text("Long texts in an array", "Длинные тексты в массиве"),
        '=SUM(LEN(EMIS_EXPLAIN_RU("VENT_VOLUME",{10;10},5,283,0.1,283)))',
        2 * len(call("EMIS_EXPLAIN_RU", working)),
        is_array=True,
    )
    errors = (  # with the numbers that ERROR.TYPE gives
        (Text("A blank cell: #VALUE!", "Пустая ячейка: #ЗНАЧ!"), f"EMIS_ANNUAL({_BLANK},1000)", 3),
        (Text("Out of range: #NUM!", "Вне диапазона: #ЧИСЛО!"), "Z_FACTOR(5,15)", 6),
        (Text("An unknown name: #N/A", "Неизвестное имя: #Н/Д"), 'EMIS_DIESEL("?!",200,"Б")', 7),
        (Text("An error passes through", "Ошибка передается дальше"), "Z_FACTOR(1/0,283)", 2),
    )
    for label, formula, number in errors:
        yield _Check(label, f"=ERROR.TYPE({formula})", number)
    for name, function in FUNCTIONS.items():
        example = function.example
        yield _Check(Text(name, name), call_text(name, example), call(name, example))


def _write_check(sheet: Worksheet, row: int, check: _Check, lang: Lang) -> None:
    result, wanted, expected = f"C{row}", f"D{row}", check.expected
    if isinstance(expected, str):
        agrees = f"EXACT({result},{wanted})"
    elif isinstance(expected, bool):
        agrees = f"{result}={wanted}"
    else:  # the last digits differ between systems
        expected = float(f"{expected:.12g}")
        agrees = f"AND(ISNUMBER({result}),ABS({result}-{wanted})<=1E-9*ABS({wanted}))"
    passed, failed = PASS.say(lang), FAIL.say(lang)
    cells = (
        (check.label.say(lang), "text"),
        (f'=IFERROR(IF({agrees},"{passed}","{failed}"),"{failed}")', "centred"),
        (ArrayFormula(result, check.formula) if check.is_array else check.formula, "result"),
        (expected, "text"),
        (check.formula[1:], "status"),
    )
    for column, (value, look) in enumerate(cells, 1):
        sheet.cell(row, column, value).style = f"Emis {look}"
    if isinstance(expected, str) and "\n" in expected:
        height = sum(style.lines(line, _COLUMNS[3][1] - 2) for line in expected.splitlines())
        sheet.row_dimensions[row].height = 13 * height


def _write_head(sheet: Worksheet, last_row: int, lang: Lang) -> None:
    sheet["A1"], sheet["A2"] = _TITLE.format(version=__version__).say(lang), _NOTE.say(lang)
    for row, look, height in ((1, "title", 26), (2, "note", 50)):
        sheet.cell(row, 1).style = f"Emis {look}"
        sheet.merge_cells(f"A{row}:D{row}")
        sheet.row_dimensions[row].height = height
    verdicts, passed = f"B{FIRST_ROW}:B{last_row}", PASS.say(lang)
    lines = (
        (Text("Verdict", "Итог"), f'=IF(B6=0,"{passed}","{FAIL.say(lang)}")'),
        (Text("Checks passed", "Проверок пройдено"), f'=COUNTIF({verdicts},"{passed}")'),
        (Text("Checks failed", "Проверок не пройдено"), f"=ROWS({verdicts})-B5"),
        (Text("This cell must stay blank", "Эта ячейка должна быть пустой"), None),
    )
    for row, (label, formula) in enumerate(lines, 4):
        sheet.cell(row, 1, label.say(lang)).style = "Emis total" if row == 4 else "Emis text"
        sheet.cell(row, 2, formula).style = "Emis centred"
    for letter, (title, width) in zip("ABCDE", _COLUMNS, strict=True):
        sheet[f"{letter}{FIRST_ROW - 1}"] = title.say(lang)
        sheet[f"{letter}{FIRST_ROW - 1}"].style = "Emis header"
        sheet.column_dimensions[letter].width = width
    for word, tint in ((PASS, style.GOOD), (FAIL, style.BAD)):
        font, fill = Font(color=tint.ink, bold=True), style.fill(tint.paper)
        rule = FormulaRule([f'B4="{word.say(lang)}"'], font=font, fill=fill)  # type: ignore[no-untyped-call]
        sheet.conditional_formatting.add(f"B4:B{last_row}", rule)
    sheet.freeze_panes = f"A{FIRST_ROW}"
    sheet.sheet_view.showGridLines = False
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.page_setup.fitToPage = True


def _link() -> ExternalLink:
    """How Excel saves a reference to an add-in in the user's XLSTART folder."""
    book = ExternalBook(definedNames=[ExternalDefinedName(name="Z_FACTOR")], id="rId1")
    link = ExternalLink(externalBook=book)
    link.file_link = Relationship(
        Id="rId1", Type=_STARTUP_FOLDER, Target="xlemissions.xlam", TargetMode="External"
    )
    return link


def build(lang: Lang) -> bytes:
    """No values are saved: a saved pass would hide a missing add-in."""
    workbook = Workbook()
    for look in style.styles():
        workbook.add_named_style(look)
    workbook._external_links.append(_link())  # type: ignore[attr-defined]
    workbook.calculation.fullCalcOnLoad = True
    sheet = workbook.worksheets[0]
    sheet.title = Text("Self-check", "Самопроверка").say(lang)
    checks = list(_checks())
    _write_head(sheet, FIRST_ROW + len(checks) - 1, lang)
    for row, check in enumerate(checks, FIRST_ROW):
        _write_check(sheet, row, check, lang)
    return to_bytes(workbook)


if __name__ == "__main__":
    write_in_each_language("workbooks", "self-check", build)
