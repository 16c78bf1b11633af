"""Heat exchangers, pumps and the ventilation of their rooms: Р 51 clauses 3.7 and 3.8."""

from typing import Annotated

from ...core import Named, Text
from ...methods.leaks import measured, process_rooms
from .. import REPORTED, Emits, Input, Source, by, c, call, chosen, filled, inputs
from .fuel_gas import routes
from .unused_inputs import unused_by

_ROUTE = routes(
    {
        "equipment": ("by the equipment", "по аппаратуре"),
        "ventilation": ("by the ventilation", "по вентиляции"),
        "outlet": ("measured at the outlet", "по замеру на выходе"),
    }
)

PROCESS_ROOMS = Source(
    "process_rooms",
    Text("Process equipment", "Аппаратура и помещения"),
    Text(
        "By Р 51: hydrocarbons from heat exchangers, pumps and compressors (table 5), the general "
        "ventilation of their rooms (47), or any outlet whose concentration is measured (46). A "
        "room's ventilation carries the leaks of its equipment: enter one or the other.",
        "По Р 51: углеводороды от теплообменников, насосов и компрессоров (таблица 5), "
        "общеобменная вентиляция их помещений (47) или любой источник с измеренной концентрацией "
        "(46). Вентиляция удаляет утечки оборудования помещения: вводите что-то одно.",
    ),
    Input("route", _ROUTE),
    Input("pollutant", REPORTED, required=True),
    *inputs("hours", "equipment", "product", "count"),
    Input(
        "unit_g_s",
        hint=Text(
            "Leave blank to take it from table 5, which gives all the hydrocarbons together.",
            "Оставьте пустым, чтобы принять по таблице 5; в ней дана сумма углеводородов.",
        ),
    ),
    Input("room"),
    Input(
        "concentration_mg_m3",
        Annotated[process_rooms.Concentration, Named("C", "Concentration", "Концентрация")],
        hint=Text(
            "Measured; for a room being designed, the workplace limit.",
            "По замерам; для проектируемого помещения — ПДК рабочей зоны.",
        ),
    ),
    *inputs("air_m3_h", "flow_m3_s"),
    unused_by(
        process_rooms.emis_leak_equipment,
        ["equipment", "product"],
        chosen(c.route, "equipment"),
        filled(c.unit_g_s),
    ),
    Emits(
        c.pollutant,
        by(
            c.route,
            {
                "equipment": call(process_rooms.emis_leak_equipment, rate_g_s=c.unit_g_s),
                "ventilation": call(process_rooms.emis_ventilation),
                "outlet": call(measured.emis_outlet),
            },
        ),
    ),
)
