"""The report as a whole: documents used, sources, notes and totals."""

from itertools import groupby
from pathlib import Path

from .... import __version__
from ....core.errors import CellError
from ....core.services import table_of
from ....core.text import Lang, Text, spell
from ....files.output import FileProblem
from ....files.recalc import Recalculation
from ....files.sheet import Value
from ....files.template_totals import Total, is_site
from ....methods.quantities import POLLUTANTS
from ....methods.regulation.pollutants import pollutant_code
from .. import template
from ..rich_text import Rich, bold, figure
from ..shared_texts import ACCIDENTS, ACCIDENTS_BY_SOURCE, BY_SOURCE, SITE, TITLE, VERSION
from ..word import Writer
from .sections import Section, sections
from .source import SourceWriter
from .totals import UNITS, Tally, tally

_BOOK = Text(
    "The inputs come from the workbook {name}. Figures are shown to six significant digits; "
    "the calculation itself does not round.",
    "Исходные данные взяты из книги {name}. Числа показаны с шестью значащими цифрами; "
    "в самом расчете округлений нет.",
)
_PORTABLE = Text(
    "The working is on the workbook's calculation sheet.",
    "Ход расчета показан на листе расчета книги.",
)
_INCOMPLETE = Text(
    "The calculation is incomplete: some cells hold errors. They are listed before the totals.",
    "Расчет не завершен: в книге есть ячейки с ошибками. Они перечислены перед итогами.",
)
_NO_CALLS = Text(
    "calls no xlemissions function, so there is nothing to report; a portable edition shows "
    "its working on its own calculation sheet",
    "в книге нет вызовов функций xlemissions, отчет составить не из чего; в автономной книге "
    "ход расчета показан на листе расчета",
)
_RESHAPED = Text(
    "the range {name} must keep its six columns", "в диапазоне {name} должно быть шесть столбцов"
)
_DOCUMENTS = Text("Documents", "Нормативные документы")
_SITE_DATA = Text("Data common to the site", "Общие данные по объекту")
_ROW = Text("Row {row}", "Строка {row}")
_NOTES = Text("Notes: corrections and warnings", "Примечания: исправления и предупреждения")
_TOUCHES = Text(" Sections: {numbers}.", " Разделы: {numbers}.")
_PROBLEMS = Text("Cells that need attention", "Ячейки, требующие внимания")
_TOTALS = Text("Totals per pollutant", "Итого по загрязняющим веществам")
_PEAKS = Text(
    "Annual emissions add up. Of operations that never run together, the largest rate counts.",
    "Валовые выбросы суммируются. Из операций, которые не выполняются одновременно, учтен "
    "наибольший максимальный выброс.",
)
_SOURCE = (Text("No.", "№"), Text("Source", "Источник"))
_HEADER = (
    Text("Code", "Код"),
    Text("Pollutant", "Загрязняющее вещество"),
    Text("Peak, g/s", "Максимальный выброс, г/с"),
    Text("Annual, t/yr", "Валовый выброс, т/год"),
)
_SUMMED = Text(
    "The workbook states no totals of its own. These add up every cell that holds an emission "
    "of a named pollutant, as if each were a separate source and all worked at once. "
    "The codes are those of Russia.",
    "В книге нет собственной таблицы итогов. Здесь сложены все ячейки с выбросом названного "
    "вещества, как если бы каждая была отдельным источником и все работали одновременно. "
    "Коды даны по российскому перечню.",
)
_NOTHING = Text("The workbook computes no emissions.", "Выбросы в книге не рассчитываются.")
_WITHHELD = Text("not summed", "не суммируется")
_ALTERED = Text(
    "These cells change an emission by a formula of their own, so its total is not given: {cells}.",
    "В этих ячейках выброс изменен собственной формулой, поэтому итог не приводится: {cells}.",
)
_UNNAMED = Text(
    "Not in the totals, since the call does not tell the pollutant or the unit:",
    "В итоги не вошли, так как из вызова не видно, какое это вещество или единица измерения:",
)
_SPLIT = Text(
    "NO2 and NO worked out from nitrogen oxides are the same emission, not an addition to it.",
    "NO2 и NO, рассчитанные по оксидам азота, — это тот же выброс, а не добавка к нему.",
)
_READINGS = Text("Values read from tables", "Значения, взятые из таблиц")


class _Report:
    def __init__(self, result: Recalculation, lang: Lang) -> None:
        self.result, self.lang = result, lang
        self.page = Writer(TITLE.say(lang), f"xlemissions {__version__}", lang)
        self.page.paragraph(TITLE.say(lang), style=template.TITLE)
        self.chapters = 0

    def say(self, text: Text, **values: object) -> str:
        return text.format(**values).say(self.lang)

    def chapter(self, title: str) -> None:
        self.chapters += 1
        self.page.heading(1, f"{self.chapters}. {title}")

    def opening(self, found: list[Section]) -> None:
        if site := self.result.inventory.site:
            self.page.paragraph(bold(self.say(SITE, name=site)))
        self.page.paragraph(self.say(_BOOK, name=Path(self.result.book.path).name))
        if not self.result.calls and self.result.totals:
            self.page.paragraph(self.say(_PORTABLE))
        if not self.result.ok:
            self.page.paragraph(bold(self.say(_INCOMPLETE)))
        if found:
            self.chapter(self.say(_DOCUMENTS))
        for document in dict.fromkeys(each for section in found for each in section.documents):
            self.page.paragraph(bold(self.say(document.name)), f". {self.say(document.title)}.")

    def sources(self, found: list[Section]) -> None:
        writer, start = SourceWriter(self.page, self.lang), self.result.book.area("EMIS_SITE")
        for sheet, group in groupby(found, lambda section: section.sheet):
            self.chapter(self.say(_SITE_DATA) if start and sheet == start.sheet else sheet)
            for place, section in enumerate(group, 1):
                number = f"{self.chapters}.{place}"
                self.page.heading(
                    2, f"{number}. {section.title or self.say(_ROW, row=section.row)}"
                )
                writer.write(section, number)
        if writer.notes:
            self.chapter(self.say(_NOTES))
        for place, (note, numbers) in enumerate(writer.notes.items(), 1):
            touches = self.say(_TOUCHES, numbers=", ".join(numbers))
            self.page.paragraph(f"{place}. {note.say(self.lang)}{touches}")

    def readings(self) -> None:
        calls = [call for call in self.result.calls if call.name == "EMIS_TABLE"]
        if calls := [call for call in calls if not isinstance(call.result, CellError)]:
            self.chapter(self.say(_READINGS))
        for call in calls:
            table = table_of(call.arguments)
            value = [] if isinstance(call.result, list) else [self.shown(call.result), ", "]
            source = f"{self.say(table.title)} [{self.say(table.source.text)}]."
            self.page.paragraph(f"{call.address}: ", *value, source)

    def problems(self) -> None:
        lines = [failure.text.say(self.lang) for failure in self.result.failures]
        lines += [f"{kept.address}: {kept.text.say(self.lang)}" for kept in self.result.kept]
        if lines:
            self.chapter(self.say(_PROBLEMS))
        for line in lines:
            self.page.paragraph(line)

    def shown(self, value: Value) -> Rich:
        if isinstance(value, CellError):
            return bold(value.code)
        if isinstance(value, float):
            return figure(value, self.lang)
        return "–" if value in (None, "") else spell(value, self.lang)

    def table(self, rows: list[tuple[str, str, Value, Value]]) -> None:
        cells = [(code, name, self.shown(g_s), self.shown(t_yr)) for code, name, g_s, t_yr in rows]
        self.page.table([self.say(name) for name in _HEADER], cells, (1.6, 8, 3.7, 3.7), "^<>>")

    def by_source(self, name: str, title: Text) -> None:
        """Writes a template's inventory from the range `name`."""
        area = self.result.book.area(name)
        if area and area.width != len((*_SOURCE, *_HEADER)):
            raise FileProblem(self.result.book.path, _RESHAPED.format(name=name))
        if lines := [line for line in self.result[name] if line[3]] if area else []:
            self.chapter(self.say(title))
            header = [self.say(text) for text in (*_SOURCE, *_HEADER)]
            cells = [[self.shown(value) for value in line] for line in lines]
            self.page.table(header, cells, (1.4, 4.7, 1.3, 4.2, 3.1, 2.3), "^<^<>>")

    def stated_totals(self, totals: list[Total], accidents: list[Total]) -> None:
        if self.result.book.name("EMIS_INVENTORY"):
            self.page.paragraph(self.say(_PEAKS), keep=True)
        self.table([total[:4] for total in totals])
        if accidents:
            self.page.heading(3, self.say(ACCIDENTS))
            self.table([total[:4] for total in accidents])

    def summed_totals(self, found: Tally) -> None:
        def row(key: str) -> tuple[str, str, Value, Value]:
            entry, figures = POLLUTANTS.entries.get(key), found.figures[key]
            g_s, t_yr = (figures.get(unit, "") for unit in UNITS)
            withheld = self.say(_WITHHELD)
            return (
                pollutant_code(key) if entry and key not in ("NOx", "CO2") else "–",
                entry.label.say(self.lang) if entry else key,
                withheld if g_s is None else g_s,
                withheld if t_yr is None else t_yr,
            )

        if found.figures:
            self.page.paragraph(self.say(_SUMMED), keep=True)
            self.table(sorted(map(row, found.figures), key=lambda cells: cells[:2]))
        elif not found.unnamed:
            self.page.paragraph(self.say(_NOTHING))
        if "NOx" in found.figures and found.figures.keys() & {"NO2", "NO"}:
            self.page.paragraph(self.say(_SPLIT))
        if found.altered:
            self.page.paragraph(self.say(_ALTERED, cells=", ".join(map(str, found.altered))))
        if found.unnamed:
            self.page.paragraph(self.say(_UNNAMED), keep=True)
        for each in found.unnamed:
            unit = each.formula.result.unit_label.say(self.lang)
            self.page.paragraph(
                f"{each.address}, {each.formula.name}: ", self.shown(each.value), f" {unit}"
            )


def report(result: Recalculation, lang: Lang) -> bytes:
    """Gives the .docx of a recalculated workbook."""
    found, inventory = sections(result), result.inventory
    has_figures = inventory.totals is None or inventory.totals
    if not result.calls and has_figures and not is_site(result.book):
        raise FileProblem(result.book.path, _NO_CALLS)
    document = _Report(result, lang)
    document.opening(found)
    document.sources(found)
    document.readings()
    document.problems()
    document.by_source("EMIS_INVENTORY", BY_SOURCE)
    document.by_source("EMIS_ACCIDENT_INVENTORY", ACCIDENTS_BY_SOURCE)
    document.chapter(_TOTALS.say(lang))
    if inventory.totals is None:
        document.summed_totals(tally(result, [each for s in found for each in s.calculations]))
    else:
        document.stated_totals(inventory.totals, inventory.accidents)
    document.page.paragraph(document.say(VERSION, version=__version__))
    return document.page.to_bytes()
