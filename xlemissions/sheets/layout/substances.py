"""The workbook's list of pollutants: those of both countries, then the site's own.

The hidden sheet holds them in a fixed order, and formulas refer to one by its place there. It
repeats `site/pollutants.py` in formulas, so that the country and the own limits stay live.
"""

from collections.abc import Callable
from typing import Any

from openpyxl.utils import get_column_letter

from ...core.cells import literal
from ...core.errors import EmissionError
from ...core.kinds import Quantity, Words
from ...core.text import Text
from ...methods.quantities import POLLUTANTS
from ...methods.regulation.pollutants import LIMITS
from ...site import record
from ...site.columns import Column
from ...site.declare import AnyPollutant
from ...site.plan import Outlet, Plan
from ...site.pollutants import LIMIT_KEYS, SOLID_SETTLING, Pollutant, Pollutants, listed
from ...site.tables import STATE
from ...site.terms import BLANK
from ...site.values import COUNTRY
from .book import Book, Sheet
from .formulas import label_key, number_key, site_name
from .listing import CODE, POLLUTANT, Field, Listing
from .row_cells import RowCells

TITLE = Text("Pollutants", "Вещества")
_HIDDEN = Text("_pollutants", "_вещества")
_NOTE = Text(
    "Codes and limits are defaults from secondary sources, and change by decree: check them, and "
    "enter corrections on the sheet “Own pollutants”. The limit used is the one-off limit, else "
    "the tentative level, else ten times the daily limit.",
    "Коды и нормативы взяты из вторичных источников и меняются: сверьте их с действующими "
    "перечнями, а исправления внесите на лист «Свои вещества». В расчет идет ПДК м.р., иначе ОБУВ, "
    "иначе 10 ПДК с.с.",
)
LIMIT = Quantity("ПДК", "Limit used", "Принятый норматив", "mg/m3")
READ_AS = Column("substance", Words("", "Read as", "Принято вещество"), "working", BLANK)
"""The column that shows which pollutant a code or a name has been taken for."""
_COLUMNS = (
    *("listed", "reported", "own", "code", "key", "name", "entry", "order", "state", "settling"),
    *("class", "limit", "background", "confirmed"),
)


class Substances:
    """The list has room for `own` pollutants of the site's, and defines `substance_<column>`.

    Besides a pollutant's properties, its columns are:

    listed, key  the code spelt for look-ups: of a listed pollutant, and of any
    reported     the place of the pollutant that it is reported under in this country
    own          its row on the sheet “Own pollutants”, if it has one
    entry        the code and the name, as a drop-down offers them
    order        a sort key by code, or blank if the line is not in use
    """

    choices = "choice_entry"
    """The name of the list for a drop-down."""

    def __init__(self, book: Book, known: Pollutants, own: int) -> None:
        self.book, self._known = book, known
        self._russian, self._belarusian = listed("RU"), listed("BY")
        keys = sorted(self._russian, key=lambda key: self._russian[key].order)
        self._place = {key: place for place, key in enumerate(keys, 1)}
        self.count = len(keys) + own
        self._spellings = {
            record.label_key(spelling): self._place[key]
            for key in keys
            for spelling in POLLUTANTS.entries[key].spellings
            if not spelling.isdecimal()
        }

    def place(self, key: str) -> str:
        """Gives a formula for the place of the pollutant under which a key is reported."""
        own = self._place[key]
        return str(own) if self._places(key) == {own} else f"INDEX(substance_reported,{own})"

    def possible(self, plan: Plan, outlet: Outlet) -> set[int]:
        """Gives the places that an outlet may be reported under, in either country."""
        if not isinstance(outlet.pollutant, str) and isinstance(
            plan.kind(outlet.pollutant), AnyPollutant
        ):
            return set(range(1, self.count + 1))
        return set().union(*map(self._places, plan.pollutants(outlet)))

    def look_up(self, row: RowCells, key: str, cell: str) -> str:
        """Adds columns that find a pollutant by its code or name; the last gives #N/A for none."""
        text = row.put(f"{key}_text", f'IFERROR({label_key(cell, "")},"")')
        texts, places = (
            self.book.list_of(list(each)) for each in (self._spellings, self._spellings.values())
        )
        found = f"INDEX({places},MATCH({text},{texts},0))"
        for wanted, among in ((text, "name"), (text, "entry"), (number_key(text), "key")):
            found = f"IFERROR(MATCH({wanted},substance_{among},0),{found})"
        place = row.put(f"{key}_place", f'IFERROR({found},"")', f"{key}_text")
        return f'IF({place}="",NA(),INDEX(substance_reported,{place}))'

    def spelt(self, entry: record.Entry) -> record.Entry:
        """Gives an entry as it is if the sheet can find it, and else the pollutant's code."""
        written = record.label_key(entry)
        try:
            found = self._known.find(written)
        except EmissionError:
            return entry
        name = record.label_key(self.book.say(found.name))
        if written.isdecimal() or written in (*self._spellings, name, f"{found.code} {name}"):
            return entry
        return found.code or self.book.say(found.name)

    def write(self) -> None:
        sheet = Sheet(self.book, _HIDDEN)
        sheet.cells.sheet_state = "hidden"
        keys = [*self._place, *[""] * (self.count - len(self._place))]
        for row, key in enumerate(keys, 1):
            at = {name: f"${get_column_letter(n)}{row}" for n, name in enumerate(_COLUMNS, 1)}
            formulas = self._formulas(key, row, at)
            for place, name in enumerate(_COLUMNS, 1):
                sheet.cells.cell(row, place, f"={formulas[name]}")
        for place, name in enumerate(_COLUMNS, 1):
            self.book.name(
                f"substance_{name}", sheet.area(1, place, self.count, place), hidden=True
            )
        self.book.name("listed_key", sheet.area(1, 1, len(self._place), 1), hidden=True)

    def show(self) -> Listing:
        """Lists the country's pollutants in the order of their codes."""

        def column(name: str) -> str:
            return f"INDEX(substance_{name},{{at}})"

        sheet = Listing(self.book, TITLE, "choice", self.count)
        doubt = Text("unconfirmed", "не подтвержден")
        background = Quantity("C_ф", "Background", "Фоновая концентрация", "mg/m3")
        status = f'IF(OR({{limit}}="",{column("confirmed")}),"",{self.book.quote(doubt)})'
        next_one = "MATCH(SMALL(substance_order,{n}),substance_order,0)"
        fields = [
            Field("code", column("code"), CODE, 8),
            Field("name", column("name"), POLLUTANT, 46),
            Field("state", column("state"), STATE, 19),
            Field("class", column("class"), LIMITS.columns["hazard_class"], 11, "0"),
            Field("settling", column("settling"), LIMITS.columns["settling"], 17, "General"),
            Field("limit", column("limit"), LIMIT, 12, "General"),
            Field("background", column("background"), background, 14, "General"),
            Field("status", status, Words("", "Status of the limit", "Статус норматива"), 18),
            Field("at", f'IF({{n}}>COUNT(substance_order),"",{next_one})'),
            Field("entry", column("entry")),
        ]
        sheet.fill(fields, requires="at")
        heading = Text("Pollutant codes and limits", "Коды и нормативы веществ")
        sheet.frame(heading, _NOTE, '""', len(self._known.by_key))
        return sheet

    def _places(self, key: str) -> set[int]:
        return {self._place[each[key].key] for each in (self._russian, self._belarusian)}

    def _formulas(self, key: str, row: int, at: dict[str, str]) -> dict[str, str]:
        book = self.book
        gas, solid = (book.shown(STATE, each) for each in ("gas", "solid"))

        def usual(field: Callable[[Pollutant], Any], blank: Any = "") -> str:
            if not key:
                return literal(blank)
            ru, by = (
                literal(x if (x := field(each[key])) is not None else "")
                for each in (self._russian, self._belarusian)
            )
            belarus = literal(book.shown(COUNTRY.kind, "BY"))
            return ru if ru == by else f'IF(IFERROR({site_name(COUNTRY)},"")={belarus},{by},{ru})'

        def own(column: str) -> str:
            return f"INDEX({column}_pollutants,{at['own']})"

        def unless_own(column: str, otherwise: str) -> str:
            return f'IF({at["own"]}="",{otherwise},IF({own(column)}="",{otherwise},{own(column)}))'

        once, tentative, daily = (f"N({own(each)})" for each in LIMIT_KEYS)
        has_limit = f'IF({at["own"]}="",FALSE,{once}+{tentative}+{daily}>0)'
        limit = f"IF({once}>0,{once},IF({tentative}>0,{tentative},10*{daily}))"
        by_state = f"IF({at['state']}={literal(solid)},{literal(SOLID_SETTLING)},1)"
        nth = row - len(self._place)
        mine = (
            f"MATCH({at['listed']},key_pollutants,0)"
            if key
            else f"MATCH(SMALL(new_pollutants,{nth}),new_pollutants,0)"
        )
        code = f'IF({at["own"]}="","",MID({own("key")},2,20))'
        in_use = f'AND({at["reported"]}={row},{at["name"]}<>"")'
        return {
            "listed": usual(lambda each: f"#{each.code}"),
            "reported": usual(lambda each: self._place[each.key], row),
            "own": f'IFERROR({mine},"")',
            "code": usual(lambda each: each.code) if key else code,
            "key": f'IF({at["code"]}="","","#"&{at["code"]})',
            "name": unless_own("name", usual(lambda each: book.say(each.name))),
            "entry": f'TRIM({at["code"]}&" "&{at["name"]})',
            "order": f'IF({in_use},IFERROR(VALUE({at["code"]}&"E0"),99999)*1000+{row},"")',
            "state": unless_own("state", usual(lambda each: solid if each.solid else gas)),
            "settling": unless_own("settling", by_state),
            "class": unless_own("hazard_class", usual(lambda each: each.hazard_class)),
            "limit": f"IF({has_limit},{limit},{usual(lambda each: each.limit)})",
            "background": unless_own("background_mg_m3", "0"),
            "confirmed": f"OR({has_limit},{usual(lambda each: each.confirmed, True)})",
        }
