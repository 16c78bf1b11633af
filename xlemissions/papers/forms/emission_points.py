"""Table 3.2: the emission points (ИЗАВ), with what each emits after cleaning."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...core.text import Text, join
from ...site import totals
from ...site.inventory import Inventory
from ...site.rows import SourceRow
from ..phrases import listing
from . import order_871
from .book import Book
from .columns import DASH, TOTAL, Column, Table, Total, Value, under, unknown
from .layout import Layout
from .page import Page
from .point_parameters import Point

_TYPES: dict[bool | None, Text] = {
    True: Text("organised", "организованный"),
    False: Text("fugitive", "неорганизованный"),
}
_DISAGREE = Text("stack data of “{name}”", "параметры по строке «{name}»")
_NO_TYPE = Text(
    "These numbers are neither 0001–5999 nor 6001 and on, so the sources are not counted as "
    "organised: {numbers}.",
    "Номера не относятся ни к 0001–5999, ни к 6001 и далее, поэтому источники не учтены как "
    "организованные: {numbers}.",
)

_OVERFULL = Text(
    "The diameter and the velocity give too small a flow for the methane emitted, so table 3.2 "
    "has no concentration; check them: {numbers}.",
    "Диаметр и скорость дают расход ГВС меньше объема выбрасываемого метана, поэтому концентрация "
    "в таблице 3.2 не рассчитана; проверьте их: {numbers}.",
)


class Emission(NamedTuple):
    """One pollutant of a point. `total` is None if the point has none to show."""

    point: Point
    total: totals.Total | None
    mode_of: dict[SourceRow, int]

    def figure(self, name: str) -> Value:
        return math.nan if self.point.part.failed else getattr(self.total, name, DASH)


def _of_stack(
    value: Callable[[Emission], float | None], digits: int = 4
) -> Callable[[Emission], Value]:
    """Rounds a figure of the stack. A fugitive source that lacks it gets a dash."""

    def cell(emission: Emission) -> Value:
        if (found := value(emission)) is None:
            return DASH if emission.point.organised is False else None
        return float(f"{found:.{digits}g}")

    return cell


def _of_area(emission: Emission) -> Value:
    return DASH if emission.point.organised else None


def _of_rectangle(emission: Emission) -> Value:
    point = emission.point
    return DASH if point.organised is False or point["stack_diameter"] else None


def _height(emission: Emission) -> Value:
    height = emission.point["stack_height"]
    return None if height is None else round(height, 2)


def _modes(emission: Emission) -> Value:
    numbers = sorted({emission.mode_of[row] for row in emission.point.rows})
    return listing(map(str, numbers))


def _remark(emission: Emission) -> Value:
    point = emission.point
    remarks = [order_871.HAS_FAULT] * any(row.failed for row in point.rows)
    remarks += [_DISAGREE.format(name=point.rows[0].text("name"))] * point.disagrees
    return join("; ", remarks)


def _of_point(
    heading: Text, width: float, value: Callable[[Emission], Value], note: Text | None = None
) -> Column[Emission]:
    return Column(heading, width, value, "number", once=True, note=note)


_MOUTH = Text("Size of the mouth", "Размеры устья источника")
_PLACE = Text("Coordinates on the site's map", "Координаты источника на карте-схеме")
_EMITTED = Text(
    "Pollutants emitted (for each mode or stage)",
    "ЗВ, выбрасываемые в атмосферный воздух (для каждого режима (стадии) выброса ЗВ)",
)

TABLE = Table[Emission](
    (
        Column(Text("Point No.", "№ ИЗАВ"), 6, lambda e: e.point.part.label, "code"),
        Column(Text("Type", "Тип ИЗАВ"), 16, lambda e: _TYPES.get(e.point.organised), once=True),
        Column(
            Text("Name of the emission point", "Наименование ИЗАВ"),
            25,
            lambda e: listing((row.text("name") for row in e.point.part.rows), "; ", most=3),
            once=True,
        ),
        _of_point(
            Text("Points under one number", "Число ИЗАВ, объединенных под одним номером"),
            5,
            lambda e: 1,
        ),
        _of_point(Text("Height, m", "Высота источника, м"), 6, _height),
        _of_point(
            under(_MOUTH, "Round > Diameter, m", "Круглое устье > Диаметр, м"),
            7.5,
            _of_stack(lambda e: e.point["stack_diameter"]),
        ),
        _of_point(
            under(_MOUTH, "Rectangular > Length, m", "Прямоугольное устье > Длина, м"),
            7,
            _of_rectangle,
        ),
        _of_point(
            under(_MOUTH, "Rectangular > Width, m", "Прямоугольное устье > Ширина, м"),
            7,
            _of_rectangle,
        ),
        _of_point(under(_PLACE, "X1", "X1"), 9, lambda e: e.point["x_m"]),
        _of_point(under(_PLACE, "Y1", "Y1"), 9, lambda e: e.point["y_m"]),
        _of_point(under(_PLACE, "X2", "X2"), 6, _of_area),
        _of_point(under(_PLACE, "Y2", "Y2"), 6, _of_area),
        _of_point(
            Text("Width of an area source, m", "Ширина площадного источника, м"), 5, _of_area
        ),
        _of_point(Text("Mode (stage) No.", "Номер режима (стадии) выброса"), 5, _modes),
        _of_point(
            Text(
                "Exit velocity, m/s, actual or averaged",
                "Скорость выхода ГВС, м/с, фактическая/осредненная",
            ),
            7,
            _of_stack(lambda e: e.point["stack_velocity"]),
        ),
        _of_point(
            Text(
                "Vertical component of the averaged exit velocity, m/s",
                "Вертикальная составляющая осредненной скорости выхода ГВС, м/с",
            ),
            7.5,
            _of_stack(unknown),
        ),
        _of_point(
            Text(
                "Flow of gas, m³/s (at actual conditions), averaged",
                "Объем (расход) ГВС, м³/с (при фактических условиях) осредненный",
            ),
            8.5,
            _of_stack(lambda e: e.point.flow_m3_s),
            Text(
                "the area of the mouth times the exit velocity.",
                "площадь устья, умноженная на скорость выхода.",
            ),
        ),
        _of_point(
            Text("Temperature of the gas, °C, averaged", "Температура ГВС, °C осредненная"),
            6,
            _of_stack(lambda e: e.point["stack_temperature"]),
        ),
        _of_point(Text("Density of the gas, kg/m³", "Плотность ГВС, кг/м³"), 5, _of_stack(unknown)),
        Column(
            under(_EMITTED, "Code", "Код"),
            5.5,
            lambda e: e.total.pollutant.code if e.total else DASH,
            "code",
        ),
        Column(
            under(_EMITTED, "Name", "Наименование"),
            29,
            lambda e: e.total.pollutant.name if e.total else DASH,
        ),
        Column(
            under(_EMITTED, "Concentration, mg/m³", "Концентрация, мг/м³"),
            9.5,
            _of_stack(lambda e: e.point.concentration_mg_m3(e.total) if e.total else None),
            "number",
            note=Text(
                "the rate over the flow, at actual conditions. It is left blank where the rows "
                "of one point have flows of their own.",
                "мощность выброса, деленная на расход ГВС, при фактических условиях. Не "
                "рассчитывается, если у строк одного ИЗАВ свои расходы.",
            ),
        ),
        Column(
            under(_EMITTED, "Rate, g/s", "Мощность выброса, г/с"),
            11.5,
            lambda e: e.figure("g_s"),
            "emission",
            note=Text(
                "a point's modes share a line: the g/s is that of the worst, the t/yr their sum.",
                "режимы одного ИЗАВ сведены в одну строку: г/с — по наихудшему, т/год — сумма.",
            ),
        ),
        Column(
            under(
                _EMITTED,
                "Annual emission of the mode (stage), t/yr",
                "Суммарные годовые (валовые) выбросы режима (стадии) ИЗАВ, т/год",
            ),
            11.5,
            lambda e: e.figure("t"),
            "emission",
        ),
        Column(
            Text(
                "The point's total of the pollutant, t/yr",
                "Итого за год выброс вещества источником, т/год",
            ),
            11.5,
            lambda e: e.figure("t"),
            "emission",
            summed=True,
        ),
        Column(order_871.REMARK, 16, _remark, once=True),
    ),
    totals=[Total(TOTAL)],
    group=lambda emission: emission.point,
)


def emissions(inventory: Inventory) -> Iterator[Emission]:
    mode_of = order_871.modes(inventory)
    for point in map(Point, totals.by_stack(inventory)):
        for total in point.part.totals or (None,):
            yield Emission(point, total, mode_of)


def write(book: Book) -> Page:
    failed, rows = totals.whole(book.inventory).failed, list(emissions(book.inventory))
    page = order_871.start_page(
        book,
        Text("3.2 Emission points", "3.2 Источники выбросов"),
        Text(
            "Table 3.2. Stationary sources of emissions",
            "Таблица 3.2. Стационарные источники выбросов загрязняющих веществ",
        ),
        TABLE,
        "A3",
        failed=failed,
    )
    Layout(page, TABLE, rows, failed=failed, main=True)
    points = [each.point for each in rows]
    if overfull := [point.part.label for point in points if point.is_overfull]:
        page.remark([_OVERFULL.format(numbers=listing(overfull))])
    if untyped := [p.part.label for p in points if p.organised is None and p.part.label]:
        page.remark([_NO_TYPE.format(numbers=listing(untyped))])
    return page
