"""The fee's factors and rates, its totals by pollutant, and its course over the coming years."""

from typing import NamedTuple

from ...core.text import Text
from ...files.addresses import quote_sheet
from ..fee import Fee, Subtotal, remarks
from ..rounding import rounded
from . import order_871
from .book import INK, Book
from .columns import Column, Live, Table, Total, Value, under
from .fee_by_source import ACT, ACTUAL, ALL, BANDS, FEE, NO_RATE, RATE, total_label
from .layout import Layout
from .page import Page

_TITLE = Text(
    "The fee for emissions from stationary sources",
    "Плата за выбросы загрязняющих веществ стационарными источниками",
)
_LIVE = Text(
    "Blue cells may be changed, and the formulas follow. To keep a change, enter it in the site's "
    "own workbook.",
    "Голубые ячейки можно менять: формулы пересчитаются. Чтобы изменение сохранилось, внесите "
    "его в книгу объекта.",
)
_OUTLOOK = Text(
    "The fee for the same emissions, RUB", "Плата при тех же выбросах и нормативах, руб."
)
_LEFT_OUT = Text(
    "A year's fee below, and its bar, leave out the pollutants that have no rate in that year.",
    "В плату по годам и в диаграмму не входят вещества, для которых на этот год нет ставки.",
)
_IN_ALL = Text("The year's fee, RUB", "Плата за год, руб.")
_IN_PART = Text(
    "The year's fee, RUB, without the pollutants that have no rate",
    "Плата за год, руб., без веществ, для которых нет ставки",
)
_NOT_COMPUTED = Text("not computed", "не рассчитана")
_HALF_PAGE_ROWS = 15


class Factor(NamedTuple):
    key: str
    symbol: str
    name: Text
    value: float


def _factors(fee: Fee) -> list[Factor]:
    within, temporary, above = fee.factors
    territory = Text(
        "2 on specially protected territory, else 1", "2 на особо охраняемой территории, иначе 1"
    )
    return [
        Factor("within", "Кнд", BANDS["within"], within),
        Factor("temporary", "Квр", BANDS["temporary"], temporary),
        Factor("above", "Кпр", BANDS["above"], above),
        Factor("territory", "Кот", territory, fee.territory),
    ]


_FACTORS = Table[Factor](
    (
        Column(Text("Symbol", "Обозн."), 0, lambda f: f.symbol, "code"),
        Column(Text("Applies", "Применяется"), 0, lambda f: f.name),
        Column(Text("Value", "Значение"), 0, lambda f: f.value, "number", key="k", editable=True),
    ),
    title=Text("Factors", "Коэффициенты"),
    label=lambda factor: factor.key,
    numbered=False,
)
_CODE = Column[Subtotal](order_871.CODE, 7, lambda s: s.pollutant.code, "code", key="code")
_NAME = Column[Subtotal](order_871.NAME, 33, lambda s: s.pollutant.name)


def _of_charges(column: str) -> str:
    return f"SUMPRODUCT(--(CHARGE_CODE={{code}}),CHARGE_{column.upper()})"


def _tonnes(band: str) -> Column[Subtotal]:
    return Column(
        under(ACTUAL, *BANDS[band]),
        14,
        lambda s: getattr(s.tonnes, band),
        "emission",
        key=f"{band}_t",
        formula=_of_charges(f"{band}_t"),
        summed=True,
    )


def _roubles(band: str, heading: Text) -> Column[Subtotal]:
    return Column(
        under(FEE, *heading),
        14,
        lambda s: rounded(getattr(s.roubles, band), 2) if s.roubles else NO_RATE,
        "roubles",
        key=f"{band}_rub",
        formula=f"IF(ISNUMBER({{rate}}),{_of_charges(f'{band}_rub')},{{rate}})",
        summed=True,
    )


COLUMNS: tuple[Column[Subtotal], ...] = (
    _CODE,
    _NAME,
    Column(
        RATE,
        14,
        lambda s: NO_RATE if s.rate.rub_t is None else s.rate.rub_t,
        "roubles",
        key="rate",
        editable=True,
    ),
    Column(
        Text("Extra factor Кинд", "Дополнит. коэффициент Кинд"),
        14,
        lambda s: s.rate.extra,
        "number",
        key="extra",
        editable=True,
    ),
    Column(
        under(ACTUAL, *ALL),
        14,
        lambda s: s.tonnes.total,
        "emission",
        formula=_of_charges("actual"),
        summed=True,
    ),
    *map(_tonnes, BANDS),
    *(_roubles(band, heading) for band, heading in BANDS.items()),
    _roubles("total", ALL),
)


def _rates_by_year(fee: Fee, years: list[int]) -> Table[Subtotal]:
    def rate_in(year: int) -> Column[Subtotal]:
        def value(subtotal: Subtotal) -> Value:
            rate = fee.rate(subtotal.pollutant, year)
            return NO_RATE if rate.rub_t is None else rate.rub_t * rate.extra

        heading = under(Text("Rate · Кинд, RUB/t", "Ставка · Кинд, руб./т"), str(year), str(year))
        return Column(heading, 0, value, "roubles", key=f"in_{year}", editable=True)

    def weighted(subtotal: Subtotal) -> Live:
        row = fee.by_pollutant.index(subtotal)
        parts = (f"{{pollutant.{band}_t[{row}]}}*FEE_K_{band.upper()}" for band in BANDS)
        return Live(f"({'+'.join(parts)})*FEE_K_TERRITORY", fee.weighted_t(subtotal))

    tonnes = Text("Tonnes times their factors", "Масса с учетом коэффициентов, т")
    return Table(
        (
            _CODE,
            _NAME,
            Column(tonnes, 0, weighted, "emission", key="weighted"),
            *map(rate_in, years),
        ),
        key="outlook",
        title=Text("The rates of later years", "Ставки последующих лет"),
        numbered=False,
    )


def _by_year(fee: Fee) -> Table[int]:
    def amount(year: int) -> Live:
        later = f"ROUND(SUMPRODUCT(OUTLOOK_WEIGHTED,OUTLOOK_IN_{year}),2)"
        return Live("SUM(POLLUTANT_TOTAL_RUB)" if year == fee.year else later, fee.in_year(year))

    return Table(
        (
            Column(Text("Year", "Год"), 0, str, "code", key="year"),
            Column(FEE, 0, amount, "roubles", key="fee"),
        ),
        title=_OUTLOOK,
        numbered=False,
    )


def _break_if_many(page: Page, fee: Fee) -> None:
    """Starts a new page if the table of pollutants is long."""
    if len(fee.by_pollutant) > _HALF_PAGE_ROWS:
        page.new_page()


def _outlook(page: Page, fee: Fee, later: list[int]) -> None:
    page.new_page()
    Layout(page, _rates_by_year(fee, later), fee.by_pollutant)
    rates = (fee.rate(each.pollutant, year) for each in fee.by_pollutant for year in later)
    if any(rate.rub_t is None for rate in rates):
        page.paragraph(_LEFT_OUT)
    _break_if_many(page, fee)
    top = page.row + 1
    cells = Layout(page, _by_year(fee), fee.years).cells
    years, amounts = (f"={quote_sheet(page.name)}!{cells[key].all}" for key in ("year", "fee"))
    chart = page.book.workbook.add_chart({"type": "column"})
    chart.add_series(
        {
            "name": page.book.say(FEE),
            "categories": years,
            "values": amounts,
            "categories_data": list(map(str, fee.years)),
            "values_data": list(map(fee.in_year, fee.years)),
            "fill": {"color": INK},
            "gap": 60,
            "data_labels": {"value": True, "num_format": "#,##0"},
        }
    )
    chart.set_title({"name": page.book.say(_OUTLOOK), "name_font": {"size": 11}})
    chart.set_legend({"none": True})
    chart.set_y_axis({"num_format": "#,##0", "min": 0, "major_gridlines": {"visible": False}})
    chart.set_size({"width": 760, "height": _HALF_PAGE_ROWS * 20 - 10})
    page.sheet.insert_chart(top, 2, chart, {"x_offset": 30})


def _headline(page: Page, fee: Fee) -> None:
    label = _IN_PART if fee.unrated else _IN_ALL
    amount = rounded(fee.roubles.total, 2) if fee.roubles else _NOT_COMPUTED
    area = "POLLUTANT_TOTAL_RUB"
    formula = f'IF(COUNT({area})>0,SUM({area}),"{page.book.say(_NOT_COMPUTED)}")'
    page.fit(label, sum(page.widths[:2]))
    page.put(page.row, 0, label, "total", "text", across=2)
    page.put(page.row, 2, amount, "total", "roubles", formula=formula)
    page.row += 2


def write(book: Book, fee: Fee) -> Page:
    page = Page(book, Text("Плата (fee)", "Плата"), (column.width for column in COLUMNS))
    page.heading(_TITLE, ACT, failed=fee.failed)
    _headline(page, fee)
    page.remark(remarks(fee))
    page.paragraph(_LIVE)
    page.row += 1
    factors = Layout(page, _FACTORS, _factors(fee))
    for factor in factors.rows:
        page.define(f"FEE_K_{factor.key}", factors.cells["k"].fixed(factor.key))
    _break_if_many(page, fee)
    table = Table(
        COLUMNS,
        key="pollutant",
        title=Text("Rates and the fee by pollutant", "Ставки и плата по веществам"),
        totals=[Total(total_label(fee))],
        label=fee.by_pollutant.index,
        numbered=False,
    )
    Layout(page, table, fee.by_pollutant, failed=fee.failed)
    if (later := [year for year in fee.years if year != fee.year]) and not fee.failed:
        _outlook(page, fee, later)
    return page
