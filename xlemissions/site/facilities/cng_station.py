"""A CNG station of 150 fills a day, fed with odorised gas: ТКП 4.4."""

from ...core import Text
from ..preset import Facility, row
from ..sources.cng import CNG_SEALS, HOSES
from ..sources.leaks import LEAKS
from ..sources.odorant import ODORANT
from ..sources.valves import SAFETY_VALVES
from ..sources.venting import BLOWDOWNS, KNOWN_VOLUMES, PURGES
from ._stacks import stack

# One crew does the planned operations, one after another; filling goes on meanwhile.
_PLANNED = {"group": "1"}
_PROCESS_VENT = stack(8, 0.05, None, 15)
_YARD = {"method": "tkp", "hours": 8760, "stack_height": 2}

FACILITY = Facility(
    Text("CNG station", "АГНКС"),
    Text("Sample: a station of 150 fills a day", "Пример: АГНКС на 150 заправок в сутки"),
    {
        HOSES: [
            row(
                "0001", "Dispensers 1–4", "Заправочные колонки 1–4",
                method="tkp", diameter_mm=8, length_m=3, p_mpa=19.7, t_k=293, z=0.81, duration_s=3,
                operations=54750, at_once=12, **stack(6, 0.025, None, 15),
            ),
        ],
        CNG_SEALS: [
            row(
                "0002", "Compressor units", "Компрессорные установки",
                compressors=2, hours=3600,
                **stack(7, 0.4, 6, 30),
            ),
        ],
        BLOWDOWNS: [
            row(
                "0003", "Storage vessel, residual gas", "Аккумулятор, сброс остатка",
                method="tkp", shape="vessel", vessel_m3=2, p1_mpa=8, t1_k=288, duration_s=900,
                operations=1, **_PLANNED, **_PROCESS_VENT,
            ),
            row(
                "0003", "Adsorbers, reloading", "Адсорберы, перезагрузка",
                method="tkp", shape="vessel", vessel_m3=0.12, p1_mpa=24.6, t1_k=303, z1=0.87,
                duration_s=120, operations=2, **_PLANNED, **_PROCESS_VENT,
            ),
            row(
                "0003", "Inlet pipe, repair", "Газопровод, ремонт",
                method="sto-11", shape="pipe", diameter_mm=100, length_m=60, p1_mpa=1.2, t1_k=283,
                duration_s=60, operations=1, **_PLANNED, **_PROCESS_VENT,
            ),
        ],
        PURGES: [
            row(
                "0003", "Inlet separator, draining", "Сепаратор, слив конденсата",
                method="tkp", purpose="drain", diameter_mm=15, p_mpa=1.2, t_k=283, liquid_m3=0.005,
                duration_s=10, operations=365, **_PLANNED, **_PROCESS_VENT,
            ),
            row(
                "0003", "Inlet pipe, purging of air", "Газопровод, продувка",
                method="tkp", purpose="purge", diameter_mm=20, p_mpa=0.15, critical=False,
                duration_s=60, operations=1, **_PLANNED, **_PROCESS_VENT,
            ),
        ],
        SAFETY_VALVES: [
            row(
                "0004", "Inlet safety valve", "Клапан на входе",
                method="tkp", work="test", diameter_mm=25, p_mpa=1.35, t_k=283, duration_s=2,
                operations=12, **_PLANNED, **stack(8, 0.08, None, 15),
            ),
            row(
                "0004", "Valves of the last stages", "Клапаны высокого давления",
                method="tkp", work="test", diameter_mm=6, p_mpa=27, t_k=313, z=0.91, duration_s=2,
                operations=24, **_PLANNED, **stack(8, 0.08, None, 15),
            ),
        ],
        KNOWN_VOLUMES: [
            row(
                "0005", "Unloading of compressors", "Разгрузка компрессоров",
                method="tkp", gas_m3=1.5, duration_s=20, operations=1460, at_once=2,
                 **stack(8, 0.05, None, 15),
            ),
        ],
        LEAKS: [
            row("6001", "Valves", "Арматура", equipment="valve", count=38, **_YARD),
            row("6001", "Flanges", "Фланцы", equipment="flange", count=64, **_YARD),
        ],
    },
    values={ODORANT: "ethanethiol"},
)  # fmt: skip
