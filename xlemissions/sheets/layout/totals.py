"""Totals per pollutant, with their chart and the test of which pollutants need limits."""

from openpyxl.chart import BarChart, Reference
from openpyxl.chart.label import DataLabelList
from openpyxl.utils import get_column_letter

from ...core.kinds import Quantity, Words
from ...core.text import Text
from ...site import screening
from ...site.values import STRATIFICATION, TERRAIN
from . import style
from .book import Book
from .formulas import site_name
from .listing import ANNUAL, CODE, FIRST, GROSS_ANNUAL, POLLUTANT, RATE, Field, Listing
from .pollutant_sums import pollutant_total

BARS = 8
CHART_TITLE = Text("Largest emissions, t/yr", "Наибольшие выбросы, т/год")
"""`rebuild` tells our chart from the user's by it, in every format."""

_NOTE = Text(
    "Annual emissions add up; of a never-simultaneous group only the largest rate counts.",
    "Валовые выбросы суммируются; из группы неодновременной работы учтен наибольший выброс.",
)
_LIMITS_NOTE = Text(
    "{note} A pollutant needs a limit if its hazard index is 0.1 or more (СТО 540, formulas 6.1 "
    "and 6.2) and a dispersion run gives over 0.05 of the limit at the housing (6.3, not checked "
    "here).",
    "{note} Вещество нормируется, если показатель опасности не менее 0,1 (СТО 540, формулы 6.1 и "
    "6.2) и по расчету рассеивания в жилой зоне более 0,05 ПДК (6.3, здесь не проверяется).",
)
_CAUGHT = Quantity("", "Caught", "Уловлено", "t/yr")
_BAR_LABEL = '[=0]"";[<0.01]0.0E+00;0.00'
_UNKNOWN = Text("not computed", "не рассчитано")


class Totals(Listing):
    """Lists the totals. `kind` is "routine" or "accident". Its hidden columns are:

    index  the pollutant's place in the list
    limit  the limit that the hazard index uses
    rank   the annual total, made unique so that the chart can sort by it
    """

    def __init__(self, book: Book, title: Text, kind: str, lines: int) -> None:
        super().__init__(book, title, f"{kind}_total", lines)
        self.kind = kind

    def write(self, heading: Text, name: str, in_use: int, remark: str = '""') -> None:
        """Writes the sheet, and defines `name` over its first four columns.

        `remark` is a formula.
        """
        kind, routine = self.kind, self.kind == "routine"
        present = self.name("present")
        # A failure is shown even where no pollutant is known.
        none = f'IF(AND({{n}}=1,{kind}_alarm<>""),0,"")'
        following = f"IF({{n}}>COUNT({present}),{none},MATCH(SMALL({present},{{n}}),{present},0))"

        def listed(column: str, otherwise: str = '""') -> str:
            return f"IF({{index}}=0,{otherwise},INDEX(substance_{column},{{index}}))"

        def total(column: str) -> str:
            return f"{kind}_sound*{pollutant_total(column, kind, '{index}')}"

        fields = [
            Field("code", listed("code"), CODE, 7),
            Field("name", listed("name", self.book.quote(_UNKNOWN)), POLLUTANT, 31),
            Field("rate", total("peak"), RATE, 13.5),
            Field("annual", total("year"), ANNUAL, 10.5),
            *([Field("gross", total("gross"), GROSS_ANNUAL, 10.5)] if routine else []),
            *([Field("caught", "{gross}-{annual}", _CAUGHT, 10)] if routine else []),
            *(self._limits(listed("limit"), listed("settling")) if routine else []),
            Field("index", following),
            # Equal totals are told apart, so that each has its own bar.
            Field("rank", "IFERROR({annual},0)*(1+{n}/1E+12)+{n}/1E+30"),
        ]
        self.fill(fields, requires="index")
        if routine:
            self.tint(self.column("needed"), f"N({self.cell('hazard')})>=0.1", style.DOUBT)
        note = _LIMITS_NOTE.format(note=_NOTE) if routine else _NOTE
        self.frame(heading, note, f"{kind}_alarm", in_use, ("annual", "gross", "caught"), remark)
        self.book.name(name, self.area(FIRST, 1, self.last, 4))
        self._list_present(len(self.place) + 1)
        self._chart(len(self.place) + 2)

    def _list_present(self, column: int) -> None:
        """A hidden column holds the order of each pollutant that some row emits."""
        self.width(column, 10, hidden=True)
        for n in range(1, self.lines + 1):
            order = (
                f'IF({pollutant_total("rows", self.kind, str(n))}>0,INDEX(substance_order,{n}),"")'
            )
            self.cells.cell(FIRST + n - 1, column, f"={order}")
        self.book.name(
            self.name("present"), self.area(FIRST, column, self.last, column), hidden=True
        )

    def _limits(self, limit: str, settling: str) -> list[Field]:
        quote = self.book.quote
        a, eta = site_name(STRATIFICATION), site_name(TERRAIN)
        # СТО 540 (6.2), as in HAZARD_INDEX, whose every call would read the whole inventory.
        terms = "routine_sound*SUMIF(routine_pollutant,{index},routine_hazard)"
        index = f"4.26*{a}*{eta}*{settling}/{{limit}}*{terms}"
        ready = f'AND({{limit}}<>"",COUNT({a},{eta})=2,routine_complete)'
        yes, no = quote(Text("yes", "да")), quote(Text("no", "нет"))
        verdict = f'IF({{hazard}}="",{quote(_UNKNOWN)},IF({{hazard}}>=0.1,{yes},{no}))'
        needed = f'IF({{limit}}="",{quote(screening.NO_LIMIT)},{verdict})'
        return [
            Field("limit", limit),
            Field(
                "hazard",
                f'IF({ready},{index},"")',
                Quantity("C_M", "Hazard index", "Показатель опасности"),
                11,
            ),
            Field(
                "needed",
                needed,
                Words("", "Needs a limit, by (6.1)", "Нормируется по условию (6.1)"),
                17,
            ),
        ]

    def _chart(self, labels: int) -> None:
        """Draws the largest annual totals, from two hidden columns that hold them in order."""
        values, rank = labels + 1, self.name("rank")
        for n in range(1, BARS + 1):
            line = f"MATCH(LARGE({rank},{n}),{rank},0)"
            for place, key, idle in ((labels, "name", '""'), (values, "annual", "0")):
                formula = f"=IF({n}>COUNT({rank}),{idle},INDEX({self.name(key)},{line}))"
                self.cells.cell(FIRST + n - 1, place, formula).number_format = _BAR_LABEL
                self.width(place, 10, hidden=True)
        chart = BarChart(barDir="bar", gapWidth=50, varyColors=False)
        chart.add_data(Reference(self.cells, values, FIRST, values, FIRST + BARS - 1))
        chart.set_categories(Reference(self.cells, labels, FIRST, labels, FIRST + BARS - 1))
        chart.title = self.book.say(CHART_TITLE)
        chart.title.overlay = False  # type: ignore[union-attr]
        chart.legend, chart.visible_cells_only, chart.roundedCorners = None, False, False
        chart.x_axis.scaling.orientation = "maxMin"
        chart.x_axis.delete, chart.y_axis.delete = False, True
        chart.y_axis.majorGridlines = None
        series = chart.series[0]
        series.graphicalProperties.solidFill = "3E6DA3"
        series.dLbls = DataLabelList(
            showVal=True,
            **dict.fromkeys(("showSerName", "showCatName", "showLegendKey", "showPercent"), False),
        )
        chart.width, chart.height = 10, 8
        self.width(values + 1, 1)
        self.cells.add_chart(chart, f"{get_column_letter(values + 2)}{FIRST}")
