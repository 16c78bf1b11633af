"""The start sheet: what the workbook is, how to use it, and a link to every other sheet."""

from collections.abc import Sequence

from ...core.documents import Document
from ...core.text import Text, capital
from ..layout import style
from ..layout.book import NO_ADD_IN, Book
from .errata import TITLE, MisprintSheet
from .example import AS_PRINTED, AS_RECOMPUTED, DIFFERS, ExampleSheet
from .page import START, Page
from .table import TableSheet

_REFERENCE = (
    Text("Reference tables", "Справочные таблицы"),
    Text(
        "The tables that the functions use from outside the six methods. Each names its source.",
        "Таблицы, которые функции берут не из шести методик. У каждой указан источник.",
    ),
)
_ON_EXAMPLES = (
    Text(
        "Each example is a live calculation. Yellow cells are inputs, and green cells call the "
        "functions on them: change an input and the results follow.",
        "Каждый пример — действующий расчет. Желтые ячейки — исходные данные, в зеленых по ним "
        "считают функции: измените данные, и результаты пересчитаются.",
    ),
    Text(
        "The verdict compares our result with the printed figure, to its last digit. “As "
        "recomputed” means that the print is wrong or rounded along the way, and that our result "
        "equals a separate calculation; a note gives the reason. “Differs” is to be expected only "
        "after you change an input.",
        "Наш результат сравнивается с напечатанным до его последней цифры. «Равно пересчету» "
        "значит, что в документе ошибка или промежуточное округление, а наш результат равен "
        "отдельному контрольному расчету; причина дана в примечании. «Расходится» должно "
        "появляться только после изменения исходных данных.",
    ),
)
_ON_TABLES = Text(
    "The tables hold the values that the functions use; where one is corrected, the printed value "
    "stands beside it. They are copies: editing them changes no result. To read a table in your "
    "own workbook, give its name to EMIS_TABLE.",
    "В таблицах приведены значения, по которым считают функции; рядом с исправленным стоит "
    "напечатанное. Это копии: их правка на расчет не влияет. Чтобы прочитать таблицу в своей "
    "книге, передайте ее имя функции EMIS_TABLE.",
)
_SHEET, _TITLE = Text("Sheet", "Лист"), Text("Title", "Название")
_VERDICTS = (AS_PRINTED, AS_RECOMPUTED, DIFFERS)


class Contents(Page):
    def __init__(self, book: Book, document: Document | None, *, examples: bool) -> None:
        super().__init__(book, START, style.NAVY, (32, 70, 18, 18, 13))
        name, title = (document.name, document.title) if document else _REFERENCE
        book.workbook.properties.title = book.say(name)
        self.paragraph(name, "title")
        self.paragraph(title)
        self.section(Text("How to use it", "Как пользоваться"))
        for text in (*(_ON_EXAMPLES if examples else ()), _ON_TABLES, NO_ADD_IN):
            self.paragraph(text)

    def _entry(self, sheet: Page, title: Text) -> None:
        self.link(self.text(1, sheet.title, "link"), sheet.title)
        self.text(2, title)

    def list_examples(self, sheets: Sequence[ExampleSheet]) -> None:
        if not sheets:
            return
        title = Text(
            "Worked examples, with the count of results by verdict",
            "Примеры расчета и число результатов по итогам сравнения",
        )
        self.section(title, _SHEET, _TITLE, *map(capital, _VERDICTS))
        top = self.row
        for sheet in sheets:
            self._entry(sheet, sheet.example.title)
            for column, verdict in enumerate(_VERDICTS, 3):
                # Unlike COUNTIF, this fails with a step that fails.
                count = f"=SUMPRODUCT(--({sheet.verdicts}={self.book.quote(verdict)}))"
                self.put(self.row, column, count, "result")
            self.row += 1
        self.tint(f"E{top}:E{self.row - 1}", f"E{top}>0", style.BAD)

    def list_misprints(self, sheet: MisprintSheet) -> None:
        self.section(Text("Misprints", "Опечатки"), _SHEET, _TITLE, Text("Entries", "Записей"))
        self._entry(sheet, TITLE)
        self.put(self.row, 3, sheet.count, "text")
        self.row += 1

    def list_tables(self, sheets: Sequence[TableSheet]) -> None:
        name = Text("Name for EMIS_TABLE", "Имя для EMIS_TABLE")
        self.section(Text("Tables", "Таблицы"), _SHEET, _TITLE, (name, 2), Text("Rows", "Строк"))
        for sheet in sheets:
            self._entry(sheet, sheet.table.title)
            self.text(3, sheet.table.name, span=2)
            self.put(self.row, 5, len(sheet.table.rows), "text")
            self.row += 1
