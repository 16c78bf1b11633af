"""A gas distribution station of 30 000 m³/h, from 4.5 to 0.7 MPa absolute: ТКП 4.3 and 4.7."""

from ...core import Text
from ..preset import Facility, row
from ..sources.heaters import HEATERS
from ..sources.instruments import INSTRUMENTS, SAMPLING
from ..sources.leaks import LEAKS, SEAT_LEAKS
from ..sources.networks import NETWORKS
from ..sources.odorant import ODORANT
from ..sources.valves import SAFETY_VALVES, VALVE_STROKES
from ..sources.venting import BLOWDOWNS, ODORISERS, PURGES
from ._stacks import stack

# One crew does the planned operations, one after another.
_OUTLET = {"group": "1"}
# The gas has no odorant until it passes the odoriser.
_UPSTREAM = {"odorant": "none"}
_PLANNED = {**_OUTLET, **_UPSTREAM}
_INLET = {"p_mpa": 4.5, "t_k": 283}
_YARD = {"hours": 8760, "stack_height": 2}

FACILITY = Facility(
    Text("Gas distribution station", "Газораспределительная станция"),
    Text("Sample: a station of 30 000 m³/h", "Пример: ГРС производительностью 30 тыс. м³/ч"),
    {
        BLOWDOWNS: [
            row(
                "0001", "Dust catchers, inspection", "Пылеуловители, осмотр",
                method="tkp", shape="vessel", vessel_m3=1.2, p1_mpa=4.5, t1_k=283, duration_s=120,
                operations=2, **_PLANNED, **stack(5, 0.05, None, 10),
            ),
            row(
                "0002", "Reducing lines, servicing", "Нитки редуцирования",
                method="sto-11", shape="pipe", diameter_mm=100, length_m=12, p1_mpa=4.5, t1_k=293,
                duration_s=60, operations=8, **_PLANNED,
                **stack(5, 0.025, None, 10),
            ),
            row(
                "0003", "Outlet header, repair", "Выходной коллектор",
                method="sto-540", shape="pipe", diameter_mm=300, length_m=40, p1_mpa=0.7, t1_k=278,
                duration_s=90, operations=1, **_OUTLET, **stack(5, 0.05, None, 10),
            ),
        ],
        PURGES: [
            row(
                "0004", "Dust catchers, draining", "Пылеуловители, продувка",
                method="tkp", purpose="drain", diameter_mm=25, **_INLET, liquid_m3=0.02,
                duration_s=10, operations=104, **_PLANNED, **stack(4, 0.05, None, 10),
            ),
            row(
                "0002", "Reducing lines, air purge", "Нитки, вытеснение воздуха",
                method="sto-11", purpose="purge", diameter_mm=25, p_mpa=0.2, critical=True,
                duration_s=30, operations=8, **_PLANNED, **stack(5, 0.025, None, 10),
            ),
        ],
        SAFETY_VALVES: [
            row(
                "0005", "Outlet valves, tests", "СППК на выходе, проверка",
                method="tkp", work="test", diameter_mm=40, p_mpa=0.77, t_k=278, duration_s=3,
                operations=48, **_OUTLET, **stack(6, 0.08, None, 10),
            ),
            row(
                "0005", "Outlet valves, setting", "СППК на выходе, настройка",
                method="sto-11", work="setting", flow_m3_h=1200, duration_s=60, operations=4,
                **_OUTLET, **stack(6, 0.08, None, 10),
            ),
        ],
        ODORISERS: [
            row(
                "0006", "Odorant tank, refilling", "Заправка емкости одоранта",
                volume_m3=0.15, p_mpa=0.7, t_k=283, duration_s=60, operations=12, **_OUTLET,
                **stack(4, 0.015, None, 10),
            ),
        ],
        NETWORKS: [
            row(
                "0012", "Outlet main, repair", "Газопровод к поселку, ремонт",
                work="repair", volume_m3=6, p_mpa=0.2, t_k=283, duration_s=900, operations=1,
                **_OUTLET, **stack(3, 0.05, None, 10),
            ),
            row(
                "0013", "House regulator, tuning", "ШРП дома оператора, настройка",
                work="tuning", stack_m=0.02, p_mpa=0.104325, t_k=283, duration_s=600, operations=2,
                **_OUTLET, **stack(4, 0.02, None, 10),
            ),
        ],
        HEATERS: [
            row(
                "0007", "Gas heater", "Подогреватель газа",
                route="catalogue", model="ПТПГ-10", hours=5000,
                **stack(4.5, 0.755, 0.9, 200),
            ),
        ],
        VALVE_STROKES: [
            row(
                "0008", "Inlet and bypass valves", "Краны узла переключения",
                method="tkp", basis="table", dn_mm=200, cylinders=2, duration_s=10, operations=72,
                **_PLANNED, **stack(2, 0.015, None, 10),
            ),
        ],
        INSTRUMENTS: [
            row(
                "0009", "Pressure controllers", "Командные приборы РД",
                device="pneumatic", instrument="positioner", instruments=2, hours=8760, **_UPSTREAM,
                **stack(4, 0.015, 1.9, 10),
            ),
            row(
                "0010", "On-line chromatograph", "Потоковый хроматограф",
                device="analyser", instruments=1, hours=8760, analysis_hours=4380, **_UPSTREAM,
                **stack(4, 0.006, 1, 10),
            ),
        ],
        SAMPLING: [
            row(
                "0011", "Samples for composition", "Пробы на состав газа",
                analysis="sample", diameter_mm=3, **_INLET, duration_s=90, sampler_m3=0.001,
                operations=36, **_PLANNED, **stack(2, 0.01, None, 10),
            ),
            row(
                "0011", "Dew-point tests", "Определение точки росы",
                analysis="dew-point", diameter_mm=3, p_mpa=4.5, duration_s=60, operations=36,
                **_PLANNED, **stack(2, 0.01, None, 10),
            ),
        ],
        LEAKS: [
            row("6001", "Valves", "Арматура", method="tkp", equipment="valve", count=46, **_YARD),
            row("6001", "Flanges", "Фланцы", method="tkp", equipment="flange", count=120, **_YARD),
        ],
        SEAT_LEAKS: [
            row(
                "6001", "Closed vent valves", "Закрытые свечные краны",
                method="tkp", tightness="C", diameter_mm=50, count=8, **_YARD,
            ),
            row(
                "6001", "Outlet safety valves", "Клапаны СППК на выходе",
                method="tkp", tightness="2", diameter_mm=80, count=2, **_YARD,
            ),
        ],
    },
    values={ODORANT: "ethanethiol"},
)  # fmt: skip
