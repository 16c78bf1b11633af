"""Leaks of gas: by the statistics of seals, by a valve's class of tightness, or as measured."""

from ...core import TKP, Text
from ...methods.leaks import measured, seals, seats
from ...methods.venting.mass import emis_vent, emis_vent_annual
from .. import Calc, Input, Source, blank, by, c, call, filled, inputs
from ..values import DENSITY
from .gas_split import BY_METHOD, MEASURED_METHANE, TKP_OR_STO_11, gas_released
from .hints import FROM_TABLE, UNDER_PRESSURE
from .unused_inputs import unused_by

_UNDER_PRESSURE = Input("hours", hint=UNDER_PRESSURE)

LEAKS = Source(
    "leaks",
    Text("Leaks", "Неплотности"),
    Text(
        "Flanges, valves and compressors whose own leak is unknown: ТКП 5.7.2 and table Е.3, "
        "СТО 11 clauses 11.1.1–11.1.3 and table 11.1. "
        "Count each unit on one sheet of leaks only.",
        "Фланцы, арматура и компрессоры без данных о собственной утечке: ТКП, п. 5.7.2 и таблица "
        "Е.3; СТО 11, пп. 11.1.1–11.1.3 и таблица 11.1. "
        "Каждую единицу учитывайте только на одном листе утечек.",
    ),
    TKP_OR_STO_11,
    *inputs("equipment", "count"),
    _UNDER_PRESSURE,
    Input("flanges", hint=Text("For valves by СТО 11 only.", "Только для ЗРА по СТО 11.")),
    Input("leak_kg_h", hint=FROM_TABLE),
    Input("leaking", hint=FROM_TABLE),
    unused_by(
        seals.emis_leak, ["equipment"], filled(c.leak_kg_h), filled(c.leaking), blank(c.flanges)
    ),
    *gas_released(call(seals.emis_leak), call(seals.emis_leak_annual)),
)

_HOURLY_M3 = c.leak_cm3_min * c.count * 60 / 1e6

SEAT_LEAKS = Source(
    "seat_leaks",
    Text("Seat leaks", "Протечки затворов"),
    Text(
        "Closed vent valves and safety valves of a known class of tightness or a known leak: "
        "ТКП 5.7.1, tables Е.1 and Е.2; СТО 11 clause 11.1.4. Count each unit on one sheet of "
        "leaks only.",
        "Закрытые свечные краны и предохранительные клапаны с известным классом герметичности или "
        "паспортной протечкой: ТКП, п. 5.7.1, таблицы Е.1 и Е.2; СТО 11, п. 11.1.4. Каждую единицу "
        "учитывайте только на одном листе утечек.",
    ),
    TKP_OR_STO_11,
    *inputs("tightness", "diameter_mm", "count"),
    _UNDER_PRESSURE,
    Calc("leak_cm3_min", call(seats.leak_seat), override=True),
    *gas_released(
        by(
            c.method,
            {TKP.id: call(seats.emis_leak_seat, tightness=None, diameter_mm=None)},
            call(emis_vent, gas_m3=_HOURLY_M3, duration_s=3600),
        ),
        by(
            c.method,
            {TKP.id: call(seats.emis_leak_seat_annual, tightness=None, diameter_mm=None)},
            call(emis_vent_annual, gas_m3=_HOURLY_M3 * c.hours),
        ),
        BY_METHOD,
    ),
    site=[DENSITY],
)

MEASURED_LEAKS = Source(
    "measured_leaks",
    Text("Measured leaks", "Измеренные утечки"),
    Text(
        "Leaks found by a survey, from the flow of the mixture and the methane in it: СТО 11 "
        "clause 11.1.5. Leave these units out of the other sheets of leaks.",
        "Утечки, найденные при обследовании, по расходу смеси и содержанию в ней метана: СТО 11, "
        "п. 11.1.5. На других листах утечек это оборудование не учитывайте.",
    ),
    *inputs("flow_m3_h", "methane_pct", "t_c", "p_mpa"),
    Input("hours", hint=Text("Until the leak is stopped.", "До устранения утечки.")),
    *gas_released(
        call(measured.emis_leak_measured),
        call(measured.emis_leak_measured_annual),
        MEASURED_METHANE,
    ),
)
