"""Totals per pollutant, with their chart and the test of which pollutants need limits."""

from openpyxl.chart import BarChart, Reference
from openpyxl.chart.label import DataLabelList
from openpyxl.utils import get_column_letter

from ...core.kinds import Quantity, Words
from ...core.text import Text
from ...methods.regulation.pollutants import LIMITS
from ...site.values import STRATIFICATION, TERRAIN
from . import style
from .book import Book, address
from .inventory import ANNUAL, CODE, POLLUTANT, RATE, Inventory
from .listing import FIRST, HEADER, Field, Listing

BARS = 8
NO_LIMIT = Text("no limit: see “Pollutants”", "нет ПДК: см. «Вещества»")
NO_CLIMATE = Text("see the start sheet", "заполните лист «Начало»")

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
).format(note=_NOTE)
_BAR_LABEL = '[=0]"";[<0.01]0.0E+00;0.00'
_UNKNOWN = Text("not computed", "не рассчитано")


class Totals(Listing):
    grows = False

    def __init__(self, book: Book, title: Text, inventory: Inventory, lines: int) -> None:
        super().__init__(book, title, f"{inventory.prefix}_total", lines)
        self.inventory = inventory

    def write(self, heading: Text, name: str, alarm: str, *, routine: bool) -> None:
        """`name` is defined over the code, the name, g/s and t/yr."""
        found, quote = self.inventory.name("pollutant"), self.book.quote
        # The pollutants present, in the order of their list. A failure is shown even with none.
        passed = f'COUNTIF({found},"<="&N({{above}}))'
        none = f'IF(AND({{n}}=1,{alarm}<>""),0,"")'
        following = f"IF({passed}<COUNT({found}),SMALL({found},{passed}+1),{none})"
        ended = "AND({n}>1,N({above})=0)"

        def listed(column: str, otherwise: str = '""') -> str:
            return f'IF({{index}}=0,{otherwise},INDEX(pollutant_{column},{{index}})&"")'

        fields = [
            Field("code", listed("code"), CODE, 8),
            Field("name", listed("name", quote(_UNKNOWN)), POLLUTANT, 38),
            Field("rate", self._sum("counted", alarm), RATE, 15),
            Field("annual", self._sum("annual", alarm), ANNUAL, 15),
            Field("index", f'IF({ended},"",{following})'),
            # Equal totals are told apart, so that each has its own bar.
            Field("rank", "IFERROR({annual},0)*(1+{n}/1E+12)+{n}/1E+30"),
        ]
        fields += self._limits(alarm) if routine else []
        self.fill(heading, _LIMITS_NOTE if routine else _NOTE, fields, gate="index")
        if routine:
            self.tint(self.column("needed"), f"N({self.cell('hazard')})>=0.1", style.DOUBT)
        self.finish(alarm)
        self.book.name(name, self.area(FIRST, 1, self.last, 4))
        self.put(self.last + 1, 1, Text("In all", "Всего"), "total", span=3)
        total = f"=SUM({self.name('annual')})"
        self.put(self.last + 1, 4, total, "total", style.EMISSION)
        self._chart()

    def _sum(self, field: str, alarm: str) -> str:
        lines = self.inventory
        return (
            f'IF({alarm}<>"",NA(),SUMIF({lines.name("pollutant")},{{index}},{lines.name(field)}))'
        )

    def _limits(self, alarm: str) -> list[Field]:
        quote = self.book.quote

        def listed(column: str) -> str:
            cell = f"INDEX(pollutant_{column},{{index}})"
            return f'IF({{index}}=0,"",IF({cell}="","",{cell}))'

        a, eta = STRATIFICATION.name, TERRAIN.name
        ready = f'AND({a}_STATUS="OK",{eta}_STATUS="OK")'
        # СТО 540 (6.2), as in HAZARD_INDEX, whose every call would read the whole inventory.
        index = f"4.26*{a}*{eta}*{listed('settling')}/{{limit}}*{self._sum('hazard', alarm)}"
        yes, no = quote(Text("yes", "да")), quote(Text("no", "нет"))
        verdict = f'IF({{hazard}}="",{quote(NO_CLIMATE)},IF({{hazard}}>=0.1,{yes},{no}))'
        doubt = quote(Text("unconfirmed", "не подтвержден"))
        confirmed = f'IF(OR({{limit}}="",{listed("confirmed")}={yes}),"",{doubt})'
        return [
            Field("class", listed("hazard_class"), LIMITS.columns["hazard_class"], 11, "0"),
            Field(
                "limit",
                listed("limit"),
                Quantity("ПДК", "Limit", "Норматив", "mg/m3"),
                12,
                "General",
            ),
            Field("confirmed", confirmed, Words("", "Status of the limit", "Статус норматива"), 18),
            Field(
                "hazard",
                f'IF(AND({{limit}}<>"",{ready}),{index},"")',
                Quantity("C_M", "Hazard index", "Показатель опасности"),
            ),
            Field(
                "needed",
                f'IF({{limit}}="",{quote(NO_LIMIT)},{verdict})',
                Words("", "Needs a limit, by (6.1)", "Нормируется по условию (6.1)"),
                27,
            ),
        ]

    def _chart(self) -> None:
        """The largest annual totals, from two hidden columns that hold them in order."""
        labels, values = len(self.place) + 1, len(self.place) + 2
        bars, rank = min(BARS, self.lines), self.name("rank")
        for n in range(1, bars + 1):
            line = f"MATCH(LARGE({rank},{n}),{rank},0)"
            for place, key, idle in ((labels, "name", '""'), (values, "annual", "0")):
                formula = f"=IF({n}>COUNT({rank}),{idle},INDEX({self.name(key)},{line}))"
                self.cells.cell(FIRST + n - 1, place, formula).number_format = _BAR_LABEL
                self.width(place, 10, hidden=True)
        chart = BarChart(barDir="bar", gapWidth=50, varyColors=False)
        chart.add_data(Reference(self.cells, values, FIRST, values, FIRST + bars - 1))
        chart.set_categories(Reference(self.cells, labels, FIRST, labels, FIRST + bars - 1))
        chart.title = self.book.say(Text("Largest emissions, t/yr", "Наибольшие выбросы, т/год"))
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
        chart.width, chart.height = 14, 8
        if self.lines > 2 * BARS:  # under a long table it would be off the screen
            self.cells.add_chart(chart, f"{get_column_letter(values + 2)}{HEADER}")
            self.cells.print_area = address(1, 1, self.last + 1, values + 11)
        else:
            self.cells.add_chart(chart, f"A{self.last + 3}")
            self.cells.print_area = address(1, 1, self.last + 20, self.visible)
