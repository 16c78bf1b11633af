"""An export adds up to four sheets: the calculation, the notes, the tables and the names."""

from collections.abc import Iterable
from itertools import count

from ...core.text import Lang, Text
from ..sheet import Sheet
from . import calculation_sheet, names_sheet, notes_sheet, tables_sheet
from .calculation_sheet import Calculation
from .names_sheet import Names
from .notes_sheet import Notes
from .sheet_writer import Page
from .tables_sheet import Tables

_ADVICE_OPENS = tuple(each[:40] for each in calculation_sheet.ADVICE)


def is_added(sheet: Sheet) -> bool:
    """Tells whether an export added a sheet, by its first lines and not by its title."""
    first, second = sheet.value(1, 1), sheet.value(2, 1)
    return (
        first in (*names_sheet.TITLE, *tables_sheet.TITLE)
        or (first in notes_sheet.TITLE and second in notes_sheet.ADVICE)
        or (first in calculation_sheet.TITLE and str(second).startswith(_ADVICE_OPENS))
    )


class AddedSheets:
    """Each sheet takes a name that the workbook does not have yet."""

    def __init__(self, taken: Iterable[str], lang: Lang) -> None:
        tabs = {name.casefold() for name in taken}

        def free(en: str, ru: str) -> str:
            name = Text(en, ru).say(lang)
            names = (f"{name} {number}" if number > 1 else name for number in count(1))
            return next(each for each in names if each.casefold() not in tabs)

        self.calculation = Calculation(free("Calculation", "Расчет"), lang)
        self.notes = Notes(free("Notes", "Примечания"), self.calculation)
        self.tables = Tables(free("Tables", "Таблицы"), self.notes, lang)
        self.names = Names(free("Names", "Названия"), self.calculation)

    def finish(self) -> list[Page]:
        """Gives the pages that hold anything."""
        self.calculation.finish()
        self.tables.finish()
        others = (self.notes, self.tables, self.names)
        return [self.calculation.page, *(each.page for each in others if len(each))]
