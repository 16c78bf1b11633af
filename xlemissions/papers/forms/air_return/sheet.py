"""Form 2-ТП as a sheet."""

from collections.abc import Iterator

from ....core.text import Text, capital
from ...phrases import listing
from ..book import Book
from ..layout import Layout
from ..page import Page
from . import controls, sections
from .figures import AirReturn
from .places import OTHER_CODE
from .sections import Entry

_FIRST_SPECIFIC_ROW = 201
_TITLE = Text(
    "Form 2-ТП (воздух). Protection of atmospheric air",
    "Форма № 2-ТП (воздух). Сведения об охране атмосферного воздуха",
)
_ACT = Text(
    "The form is that of order 661 of Rosstat, 08.11.2018, which was in force for the 2025 report.",
    "Форма по приказу Росстата от 08.11.2018 № 661, действовавшему для отчета за 2025 год.",
)
_OTHER = Text("Other substances ({codes})", "Другие вещества ({codes})")
_RULES = Text(
    "Details are rounded to 0.001 t and then added. Row 106 is NO2 + 1.53 · NO. Of the "
    "hydrocarbons only methane stands in row 107; another source also puts codes 0415, 0416, "
    "2704, 2732 and 2754 there.",
    "Слагаемые округлены до 0,001 т и затем сложены. Строка 106 = NO2 + 1,53 · NO. Из "
    "углеводородов в строку 107 отнесен только метан; по другому источнику туда же относят коды "
    "0415, 0416, 2704, 2732 и 2754.",
)


def _specific(form: AirReturn) -> Iterator[Entry]:
    for row, (code, tonnes) in enumerate(form.section_2().items(), _FIRST_SPECIFIC_ROW):
        same = [pollutant for pollutant, place in form.places.items() if place.code == code]
        if code == OTHER_CODE:
            name = _OTHER.format(codes=listing(each.code for each in same))
        else:
            name = capital(listing((each.name for each in same), "; "))
        yield Entry(str(row), code, name, tonnes)


def write(book: Book, form: AirReturn) -> Page:
    widths = (column.width for column in sections.SECTION_1.columns)
    page = Page(book, Text("2-ТП (air)", "2-ТП (воздух)"), widths, portrait=True)
    page.heading(_TITLE, _ACT, failed=form.failed)
    sources = form.section_3()
    first = [each._replace(figures=form.section_1(each.row)) for each in sections.ROWS_1]
    third = [each._replace(figures=sources[each.row]) for each in sections.ROWS_3]
    fifth = [each._replace(figures=form.section_5(each.row)) for each in sections.ROWS_5]
    Layout(page, sections.SECTION_1, first)
    Layout(page, sections.SECTION_2, list(_specific(form)))
    page.paragraph(_RULES)
    page.new_page()
    Layout(page, sections.SECTION_3, third)
    Layout(page, sections.SECTION_4, sections.ROWS_4)
    Layout(page, sections.SECTION_5, fifth)
    Layout(page, controls.table(book.lang), list(controls.controls(form)))
    page.remark(list(form.remarks()))
    return page
