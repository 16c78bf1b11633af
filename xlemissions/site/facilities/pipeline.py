"""A trunk pipeline of 1220 mm between two compressor stations: ТКП 4.5, 4.6 and 4.8."""

from ...core import Text
from ..preset import Facility, row
from ..sources.inhibitors import INHIBITORS
from ..sources.leaks import LEAKS, MEASURED_LEAKS, SEAT_LEAKS
from ..sources.pipelines import CRACKS, PIGGING, REPAIRS, RUPTURES
from ..sources.valves import VALVE_STROKES
from ..sources.venting import BLOWDOWNS
from ._stacks import stack

# Planned work on the line is done one job at a time.
_PLANNED = {"group": "1"}
_LINE = {"hours": 8760, "stack_height": 2}

FACILITY = Facility(
    Text("Trunk pipeline", "Линейная часть магистрального газопровода"),
    Text("Sample: 110 km of a 1220 mm pipeline", "Пример: газопровод 1220 мм, участок 110 км"),
    {
        REPAIRS: [
            row(
                "0001", "Main line, km 28–55", "Основная нитка, км 28–55",
                diameter_mm=1195, length_km=27, p1_mpa=2.5, t1_k=283, nomogram_min=70,
                area_ratio=0.7, purge_mm=150, purge_mpa=0.3, purge_s=3600, operations=0.5,
                **_PLANNED, **stack(3, 0.3, None, 8),
            ),
            row(
                "0002", "Branch line, tie-in", "Газопровод-отвод, врезка",
                diameter_mm=309, length_km=8, p1_mpa=4, t1_k=281, duration_min=90, purge_mm=50,
                purge_mpa=0.3, purge_s=900, operations=1, **_PLANNED, **stack(3, 0.08, None, 8),
            ),
        ],
        PIGGING: [
            row(
                "0003", "Main line", "Основная нитка",
                basis="norm", diameter_mm=1220, p_mpa=4.9, t_k=283.15, duration_s=900,
                operations=2, **_PLANNED, **stack(3, 0.15, None, 8),
            ),
            row(
                "0004", "Branch line", "Газопровод-отвод",
                basis="formula", p_mpa=4, t_k=281, volume_m3=1.6, purge_mm=50, purge_s=60,
                liquid_m3=0.3, duration_s=300, operations=1, **_PLANNED, **stack(3, 0.08, None, 8),
            ),
        ],
        VALVE_STROKES: [
            row(
                "0005", "Line valves, DN 1200", "Линейные краны Ду 1200",
                method="tkp", basis="table", dn_mm=1200, cylinders=2, duration_s=90, operations=20,
                **_PLANNED, **stack(2, 0.025, None, 8),
            ),
            row(
                "0005", "Bypass valves, DN 300", "Байпасные краны Ду 300",
                method="sto-11", basis="table", dn_mm=300, duration_s=20, operations=60,
                **_PLANNED, **stack(2, 0.025, None, 8),
            ),
            row(
                "0005", "Crossover valve, DN 700", "Кран перемычки Ду 700",
                method="tkp", basis="volume", cylinder_m3=0.047, cylinders=2, p_mpa=4.9, t_k=283,
                duration_s=45, operations=8, **_PLANNED, **stack(2, 0.025, None, 8),
            ),
        ],
        BLOWDOWNS: [
            row(
                "0006", "Methanol pot, refilling", "Разгрузка метанольницы",
                method="tkp", shape="vessel", vessel_m3=0.4, p1_mpa=4.9, t1_k=278, duration_s=120,
                operations=6, **_PLANNED, **stack(3, 0.025, None, 8),
            ),
        ],
        INHIBITORS: [
            # The year's gas and hours of the tie-in above.
            row(
                "0002", "Branch line, methanol in the gas", "Отвод, метанол в газе",
                inhibitor="methanol", gas_m3=28000, hours=1.75, solution_pct=25,
                solubility_g_m3=1.5, **_PLANNED, **stack(3, 0.08, 410, 8),
            ),
        ],
        LEAKS: [
            row(
                "6001", "Valves of the valve sites", "Арматура крановых узлов",
                method="sto-11", equipment="valve", count=32, flanges=2, **_LINE,
            ),
            row(
                "6001", "Flanges of the pig traps", "Фланцы камер очистки",
                method="tkp", equipment="flange", count=40, **_LINE,
            ),
        ],
        SEAT_LEAKS: [
            row(
                "6001", "Closed vent valves", "Закрытые свечные краны",
                tightness="C", diameter_mm=300, count=9, **_LINE,
            ),
        ],
        MEASURED_LEAKS: [
            row(
                "6002", "Vent valve at km 82", "Свечной кран на км 82",
                flow_m3_h=2.4, methane_pct=35, t_c=12, hours=2200, stack_height=3,
            ),
        ],
        CRACKS: [
            row(
                "9001", "Crack in a weld, km 40", "Трещина в шве, км 40",
                area_m2=0.0001, p1_mpa=5, p2_mpa=4.2, duration_s=14400, group="2",
            ),
        ],
        RUPTURES: [
            row(
                "9002", "Rupture at km 40", "Разрыв на км 40",
                diameter_mm=1195, length_km=110, p1_mpa=5.5, p2_mpa=4, t_k=283, valve1_km=28,
                rupture_km=40, valve2_km=55, closing_s=180, throughput_m3=14e9, k=4,
                duration_s=1800, group="2",
            ),
        ],
    },
    country="BY",
)  # fmt: skip
