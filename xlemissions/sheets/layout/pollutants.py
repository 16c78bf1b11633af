"""The editable list of pollutant codes and limits, for both countries."""

from collections.abc import Collection, Iterable
from typing import Any

from openpyxl.utils import get_column_letter

from ...core.kinds import Kind, Quantity, Words
from ...core.text import Text
from ...methods.regulation.pollutants import LIMITS
from ...site.declare import REPORTED
from . import style
from .book import Book, Sheet, address

TITLE = Text("Pollutants", "Вещества")
HEADER, FIRST = 3, 5

_NOTE = Text(
    "Codes and limits are defaults from secondary sources, and change by decree: check the rows "
    "of your country and type over them. The limit used is the one-off limit, else the tentative "
    "level, else ten times the daily limit. Limits affect only the screening, never the emissions.",
    "Коды и нормативы взяты из вторичных источников и меняются: сверьте строки своей страны "
    "с действующими перечнями и исправьте. В расчет идет ПДК м.р., иначе ОБУВ, иначе 10 ПДК с.с. "
    "Нормативы влияют только на оценку рассеивания, но не на выбросы.",
)
_NAME = Words("", "Name in reports", "Наименование в отчетах")
_LIMIT = Quantity("ПДК", "Limit used", "Принятый норматив", "mg/m3")
_BACKGROUND = Quantity("C_ф", "Background", "Фоновая концентрация", "mg/m3")
_WIDTHS = {
    "country": 12,
    "pollutant": 37,
    "reported_as": 37,
    "code": 10,
    "name": 37,
    "one_off_mg_m3": 14,
    "tentative_mg_m3": 17,
    "daily_mg_m3": 16,
    "limit": 11,
    "background": 14,
    "hazard_class": 11,
    "settling": 15,
    "confirmed": 15,
    "basis": 42,
}
_PLACE = {key: place for place, key in enumerate([*_WIDTHS, "active", "weight"], 1)}


class Pollutants:
    """The pollutants that a facility may emit. The sheet defines `pollutant_<column>`."""

    def __init__(self, book: Book, emitted: Iterable[str]) -> None:
        self.book = book
        wanted = set(emitted)
        wanted |= {row["reported_as"] for row in LIMITS.rows if row["pollutant"] in wanted}
        self.rows = sorted(
            (row for row in LIMITS.rows if row["pollutant"] in wanted),
            key=lambda row: (row["country"] != "RU", row["code"] or "~"),
        )
        self.keys: list[str] = list(dict.fromkeys(row["pollutant"] for row in self.rows))
        self.labels = book.list_of([book.shown(REPORTED, key) for key in self.keys])

    def reported(self, place: str) -> str:
        """A formula for the row under which the pollutant at a place of `keys` is reported."""
        own = f"MATCH(INDEX({self.labels},{place}),pollutant_active,0)"
        return f"MATCH(INDEX(pollutant_reported_as,{own}),pollutant_active,0)"

    def may_coincide(self, some: Collection[str], others: Collection[str]) -> bool:
        """Whether a country reports one of `some` and one of `others` under the same code."""
        ours, theirs = (
            {(row["country"], row["reported_as"]) for row in self.rows if row["pollutant"] in keys}
            for keys in (some, others)
        )
        return bool(ours & theirs)

    def write(self) -> None:
        sheet = Sheet(self.book, TITLE, "8A97A8")
        kinds = LIMITS.columns | {"name": _NAME, "limit": _LIMIT, "background": _BACKGROUND}
        last = FIRST + len(self.rows) - 1
        for key, width in _WIDTHS.items():
            sheet.width(_PLACE[key], width)
            sheet.header(HEADER, _PLACE[key], kinds[key])
        for key in ("active", "weight"):
            sheet.width(_PLACE[key], 10, hidden=True)
        sheet.unwrapped(
            1, 1, Text("Pollutant codes and limits", "Коды и нормативы веществ"), "title"
        )
        sheet.words(2, 1, _NOTE, "note", span=6)
        for row, values in enumerate(self.rows, FIRST):
            self._row(sheet, row, values | {"name": values[f"name_{self.book.lang}"]}, kinds)
        for key, place in _PLACE.items():
            self.book.name(f"pollutant_{key}", sheet.area(FIRST, place, last, place), hidden=True)
            if key == "confirmed" or (key != "limit" and isinstance(kinds.get(key), Quantity)):
                sheet.validate(address(FIRST, place, last, place), kinds[key])
        abroad = f'${get_column_letter(_PLACE["active"])}{FIRST}=""'
        sheet.tint(address(FIRST, 1, last, len(_WIDTHS)), abroad, style.IDLE)
        sheet.freeze(FIRST, 3, repeat_from=HEADER)

    def _row(self, sheet: Sheet, row: int, values: dict[str, Any], kinds: dict[str, Kind]) -> None:
        at = {key: f"${get_column_letter(place)}{row}" for key, place in _PLACE.items()}
        for key in _WIDTHS:
            if key == "limit":
                once, tentative, daily = (
                    at[f"{x}_mg_m3"] for x in ("one_off", "tentative", "daily")
                )
                formula = f'IF(N({tentative})>0,{tentative},IF(N({daily})>0,10*{daily},""))'
                sheet.put(row, _PLACE[key], f"=IF(N({once})>0,{once},{formula})", "result")
                continue
            look = "text" if key in ("country", "pollutant", "reported_as") else "input"
            value = self.book.shown(kinds[key], values.get(key))
            cell = sheet.put(row, _PLACE[key], value, look, style.input_format(kinds[key]))
            cell.alignment = style.across(kinds[key])
        active = f'=IF({at["country"]}=EMIS_COUNTRY,{at["pollutant"]},"")'
        sheet.cells.cell(row, _PLACE["active"], active)
        # What a concentration at F = 1 takes of the room that the background leaves.
        room = f"MAX(1E-20,{at['limit']}-N({at['background']}))"
        weight = f'=IF({at["limit"]}="",0,IFERROR({at["settling"]}/{room},1E+20))'
        sheet.cells.cell(row, _PLACE["weight"], weight)
