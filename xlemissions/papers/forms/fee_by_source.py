"""The fee by source and pollutant, as live formulas over the sheet of its totals."""

from collections.abc import Callable

from ...core.text import Text
from ..fee import Charge, Fee, remarks
from ..rounding import rounded
from . import order_871
from .book import Book
from .columns import DASH, TOTAL, Column, Table, Total, Value, under
from .layout import Layout
from .page import Page

ACT = Text(
    "The rates are those of orders 1852-р (2025) and 2409-р as amended by 4110-р (2026–2030) of "
    "the Government of Russia. This is a calculation, not the declaration.",
    "Ставки по распоряжениям Правительства РФ № 1852-р (2025 год) и № 2409-р в редакции № 4110-р "
    "(2026–2030 годы). Это расчет, а не декларация.",
)
NO_RATE = Text("no rate", "нет ставки")
RATE = Text("Rate, RUB/t", "Ставка платы, руб./т")
ACTUAL = Text("Actual emission, t", "Фактический выброс, т")
FEE = Text("Fee, RUB", "Сумма платы, руб.")
BANDS = {
    "within": Text("within the permit", "в пределах НДВ"),
    "temporary": Text("within a temporary limit", "в пределах ВРВ"),
    "above": Text("above them", "сверх НДВ и ВРВ"),
}
ALL = Text("in all", "всего")
_PERMITTED = Text("Permitted, t", "Установленный выброс, т")
_FACTORS = Text("Factors", "Коэффициенты")
_SPLIT = {
    "within": "IF(ISNUMBER({allowed}),MIN({actual},{allowed}),{actual})",
    "temporary": "IF(ISNUMBER({limit}),MAX(0,MIN({actual},{limit})-{within_t}),0)",
    "above": "{actual}-{within_t}-{temporary_t}",
}
_SYMBOLS = {"within": "Кнд", "temporary": "Квр", "above": "Кпр"}


def total_label(fee: Fee) -> Text:
    partial = Text(
        "Total (the fee is without the pollutants that have no rate)",
        "Всего (плата — без веществ, для которых нет ставки)",
    )
    return partial if fee.unrated else TOTAL


def _tonnes(band: str) -> Column[Charge]:
    return Column(
        under(ACTUAL, *BANDS[band]),
        12,
        lambda c: getattr(c.tonnes, band),
        "emission",
        key=f"{band}_t",
        formula=_SPLIT[band],
        summed=True,
    )


def _factor(
    symbol: str, key: str, formula: str, value: Callable[[Charge], Value]
) -> Column[Charge]:
    return Column(under(_FACTORS, symbol, symbol), 6, value, "number", key=key, formula=formula)


def _of_band(band: str) -> Column[Charge]:
    name = f"k_{band}"
    return _factor(_SYMBOLS[band], name, f"FEE_{name.upper()}", lambda c: getattr(c.factors, band))


def _roubles(band: str) -> Column[Charge]:
    product = f"{{{band}_t}}*{{rate}}*{{k_{band}}}*{{territory}}*{{extra}}"
    return Column(
        under(FEE, *BANDS[band]),
        14,
        lambda c: getattr(c.roubles, band, NO_RATE),
        "roubles",
        key=f"{band}_rub",
        formula=f"IF(ISNUMBER({{rate}}),ROUND({product},2),{{rate}})",
        summed=True,
    )


def _looked_up(column: str) -> str:
    return f"INDEX(POLLUTANT_{column},MATCH({{code}},POLLUTANT_CODE,0))"


COLUMNS: tuple[Column[Charge], ...] = (
    Column(Text("Source No.", "№ источника"), 9, lambda c: c.number, "code"),
    Column(
        order_871.CODE, 6, lambda c: c.pollutant.code if c.pollutant else DASH, "code", key="code"
    ),
    Column(order_871.NAME, 33, lambda c: c.pollutant.name if c.pollutant else order_871.HAS_FAULT),
    Column(
        under(_PERMITTED, "permit", "НДВ"),
        12,
        lambda c: c.allowed_t,
        "emission",
        key="allowed",
        editable=True,
        note=Text(
            "where it is blank, the whole emission is taken as permitted.",
            "если не заполнена, весь выброс принят в пределах НДВ.",
        ),
    ),
    Column(
        under(_PERMITTED, "temporary limit", "ВРВ"),
        12,
        lambda c: c.temporary_t or DASH,
        "emission",
        key="limit",
        editable=True,
        note=Text(
            "the whole amount allowed, not its excess over the permit.",
            "весь разрешенный объем, а не превышение над НДВ.",
        ),
    ),
    Column(under(ACTUAL, *ALL), 12, lambda c: c.actual_t, "emission", key="actual", summed=True),
    *map(_tonnes, BANDS),
    Column(
        RATE,
        14,
        lambda c: NO_RATE if c.rate.rub_t is None else c.rate.rub_t,
        "roubles",
        key="rate",
        formula=_looked_up("RATE"),
    ),
    *map(_of_band, BANDS),
    _factor("Кот", "territory", "FEE_K_TERRITORY", lambda c: c.territory),
    _factor("Кинд", "extra", _looked_up("EXTRA"), lambda c: c.rate.extra),
    *map(_roubles, BANDS),
    Column(
        under(FEE, *ALL),
        14,
        lambda c: rounded(c.roubles.total, 2) if c.roubles else NO_RATE,
        "roubles",
        key="total_rub",
        formula="IF(ISNUMBER({rate}),{within_rub}+{temporary_rub}+{above_rub},{rate})",
        summed=True,
        note=Text(
            "each part is tonnes · rate · its own factor · Кот · Кинд, rounded to kopecks. The "
            "rates and factors come from the previous sheet.",
            "каждое слагаемое — масса · ставка · свой коэффициент · Кот · Кинд, с округлением до "
            "копеек. Ставки и коэффициенты берутся с предыдущего листа.",
        ),
    ),
)


def write(book: Book, fee: Fee) -> Page:
    name = Text("Плата (fee) by source", "Плата по источникам")
    page = Page(book, name, (column.width for column in COLUMNS), "A3")
    title = Text(
        "The fee for emissions, by source and pollutant",
        "Расчет платы за выбросы по источникам и веществам",
    )
    page.heading(title, ACT, failed=fee.failed)
    table = Table(COLUMNS, key="charge", totals=[Total(total_label(fee))])
    Layout(page, table, fee.charges, failed=fee.failed, main=True)
    for remark in remarks(fee):
        page.paragraph(remark)
    return page
