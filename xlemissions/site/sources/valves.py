"""Tests of safety valves, and strokes of valves that the gas itself drives."""

from typing import Annotated

from ...core import STO_11, Between, Named, Text
from ...methods.quantities import Count
from ...methods.venting import valves
from ...methods.venting.blowdown import vent_content
from ...methods.venting.purging import vent_area
from ...methods.venting.quantities import Bore
from .. import Calc, Input, blank, by, c, call, chosen, doubt, inputs, options
from .gas_split import TKP_OR_STO_11
from .releases import DURATION, OWN_Z, release

_WORK = options(
    "Operation", "Операция", {"test": ("test", "проверка"), "setting": ("setting", "настройка")}
)
_BASIS = options(
    "Gas per stroke",
    "Расход газа",
    {"table": ("by the table", "по таблице"), "volume": ("by the volume", "по объему привода")},
)
_LOW_TEST = Text(
    "The method is not chosen, and СТО 11 gives over a thousand times less gas for a test than "
    "ТКП formula (17): choose one",
    "Методика не выбрана, а по СТО 11 объем газа при проверке более чем в тысячу раз меньше, чем "
    "по формуле (17) ТКП: выберите методику",
)
_Cylinders = Annotated[
    Count, Named("N_ц", "Cylinders of the actuator", "Число цилиндров привода"), Between(1, 8)
]

SAFETY_VALVES = release(
    "safety_valves",
    Text("Safety valves", "Предохранительные клапаны"),
    Text(
        "A test lifts the valve: ТКП 5.2.9, СТО 11 formula (8.36). Setting a distribution "
        "station's valve vents the flow of its line: СТО 11 formula (8.35).",
        "Проверка работоспособности клапана подрывом: ТКП, п. 5.2.9; СТО 11, формула (8.36). "
        "Настройка клапана ГРС со сбросом расхода нитки: СТО 11, формула (8.35).",
    ),
    TKP_OR_STO_11,
    Input("work", _WORK, default="test"),
    Input("diameter_mm", Annotated[Bore, Named("d", "Seat diameter", "Диаметр седла")]),
    *inputs("p_mpa", "t_k"),
    Input(
        "discharge",
        hint=Text(
            "From the data sheet; СТО 11 needs it. Left blank, ТКП takes formula (17), which "
            "gives over a thousand times more gas.",
            "По паспорту; для СТО 11 обязателен. Без него по ТКП применяется формула (17): "
            "объем газа больше в тысячу раз и более.",
        ),
    ),
    OWN_Z,
    Input("flow_m3_h"),
    DURATION,
    Calc("area_m2", by(c.work, {"test": call(vent_area)})),
    doubt(_LOW_TEST, chosen(c.work, "test"), blank(c.method), chosen(c.method, STO_11.id)),
    gas=by(
        c.work,
        {
            "test": call(valves.vent_safety_valve, operations=None),
            "setting": call(valves.vent_safety_valve_setting, duration_min=c.duration_s / 60),
        },
    ),
)

_LISTED = {
    "tkp": call(valves.vent_valve_stroke) * c.cylinders,
    "sto-11": call(valves.vent_valve_stroke, cylinder_m3=None),
}

VALVE_STROKES = release(
    "strokes",
    Text("Valve strokes", "Перестановка кранов"),
    Text(
        "Power gas vented by valve actuators: by ТКП table В.1 (per cylinder) or СТО 11 table 8.4 "
        "(per valve), or from the cylinders' volume by ТКП 5.6.3. An operation is one stroke: "
        "closing and reopening are two.",
        "Стравливание импульсного газа из приводов кранов: по таблице В.1 ТКП (на цилиндр), "
        "таблице 8.4 СТО 11 (на кран) или по объему цилиндров (ТКП, п. 5.6.3). Операция — одна "
        "перестановка: закрытие и открытие — это две операции.",
    ),
    TKP_OR_STO_11,
    Input("basis", _BASIS, default="table"),
    Input("dn_mm"),
    Input(
        "cylinder_m3",
        valves.Cylinder,
        hint=Text(
            "With the table of ТКП it picks the row; left blank, the largest value is taken.",
            "В таблице ТКП определяет строку; если не задан, принимается наибольший расход.",
        ),
    ),
    Input("cylinders", _Cylinders),
    *inputs("p_mpa", "t_k"),
    OWN_Z,
    DURATION,
    gas=by(
        c.basis,
        {
            "table": by(c.method, _LISTED),
            "volume": call(vent_content, volume_m3=c.cylinder_m3 * c.cylinders),
        },
    ),
)
