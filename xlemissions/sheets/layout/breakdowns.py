"""Annual totals by shop and by quarter, before and after cleaning."""

from ...core.kinds import Quantity
from ...core.text import Text
from ...site.tables import QUARTER_KEYS
from . import style
from .book import Book
from .listing import ANNUAL, CODE, GROSS_ANNUAL, POLLUTANT, SHOP, Field, Listing
from .pollutant_sums import GROSS_QUARTERS, pollutant_total
from .totals import Totals

_SHOPS_NOTE = Text(
    "By the column “Shop” of the source sheets.", "По столбцу «Цех, участок» на листах источников."
)
_NO_SHOP = Text("(no shop named)", "(цех не указан)")
_QUARTERS_NOTE = Text(
    "A source's year is split by its weights on the sheet “Quarters”, or else by days.",
    "Годовой выброс источника делится по весам с листа «Кварталы», а без них — по числу дней.",
)
_AFTER = Text("Quarter {n}", "{n}-й квартал")
_BEFORE = Text("Quarter {n}, before cleaning", "{n}-й квартал, до очистки")


def write_shops(book: Book, lines: int, in_use: int) -> Listing:
    """Writes the totals by shop. They stay empty while the inventory is short of lines.

    The hidden `key` is the next `shop_key` of the inventory, and `line` its first line there.
    """
    sheet, keys = Listing(book, Text("By shop", "По цехам"), "shop", lines), "routine_shop_key"
    passed = f'COUNTIF({keys},"<="&N({{above[key]}}))'
    is_past = 'OR(NOT(routine_complete),AND({n}>1,{above[key]}=""))'
    shop = "INDEX(routine_shop,{line})"
    fields = [
        Field("shop", f'IF({shop}="",{book.quote(_NO_SHOP)},{shop})', SHOP, 30),
        Field("code", "INDEX(routine_code,{line})", CODE, 7),
        Field("name", "INDEX(routine_substance,{line})", POLLUTANT, 40),
        Field("annual", f"routine_sound*SUMIF({keys},{{key}},routine_annual)", ANNUAL, 14),
        Field("gross", f"routine_sound*SUMIF({keys},{{key}},routine_gross)", GROSS_ANNUAL, 14),
        Field("key", f'IF({is_past},"",IFERROR(SMALL({keys},{passed}+1),""))'),
        Field("line", f"MATCH({{key}},{keys},0)"),
    ]
    sheet.fill(fields, requires="key")
    sheet.frame(Text("Totals by shop", "Итоги по цехам"), _SHOPS_NOTE, "routine_shortage", in_use)
    return sheet


def write_quarters(book: Book, totals: Totals, in_use: int) -> Listing:
    sheet = Listing(book, Text("By quarter", "По кварталам"), "quarter", totals.lines)
    figures = [
        Field(
            key,
            f"routine_sound*{pollutant_total(key, 'routine', '{index}')}",
            Quantity("", *label.format(n=n), "t"),
        )
        for keys, label in ((QUARTER_KEYS, _AFTER), (GROSS_QUARTERS, _BEFORE))
        for n, key in enumerate(keys, 1)
    ]
    fields = [
        Field("code", f"INDEX({totals.name('code')},{{n}})", CODE, 7),
        Field("name", f"INDEX({totals.name('name')},{{n}})", POLLUTANT, 36),
        *(each._replace(number_format=style.EMISSION) for each in figures),
        Field("index", f"INDEX({totals.name('index')},{{n}})"),
    ]
    sheet.fill(fields, requires="index")
    heading = Text("Totals by quarter", "Итоги по кварталам")
    sheet.frame(heading, _QUARTERS_NOTE, "routine_alarm", in_use, [each.key for each in figures])
    return sheet
