"""An underground gas storage in an aquifer: ТКП 4.2, СТО 540 table 5.2."""

from ...core import Text
from ..preset import Facility, row
from ..sources.chemical_tanks import LIQUID_TANKS
from ..sources.compressors import SEALS, STARTS_AND_STOPS
from ..sources.degassing import DEGASSING
from ..sources.engines import GAS_ENGINES, TURBINES
from ..sources.flares import FLARES
from ..sources.heaters import HEATERS
from ..sources.inhibitors import INHIBITORS
from ..sources.leaks import LEAKS
from ..sources.venting import BLOWDOWNS, PURGES
from ..sources.wells import FLOWLINES, METHANOL_UNITS, WELLS
from ._stacks import stack
from ._tanks import filled, tanks

# One crew does the planned operations, one after another.
_PLANNED = {"group": "1"}
_WELL_VENT = {**stack(4, 0.15, None, 10), **_PLANNED}
_VENT = {**stack(8, 0.15, None, 10), **_PLANNED}
_YARD = {"method": "tkp", "hours": 8760, "stack_height": 2}
_TS_6 = "ГПА-Ц-6,3"

_WELLS = [
    row(
        "0001", "Well tests, first regime", "Исследования, режим 1",
        method="tkp", basis="flow", flow_m3_d=80000, duration_h=0.5, operations=20, **_WELL_VENT,
    ),
    row(
        "0001", "Well tests, second regime", "Исследования, режим 2",
        method="tkp", basis="flow", flow_m3_d=160000, duration_h=0.5, operations=20, **_WELL_VENT,
    ),
    row(
        "0002", "Wells, clearing of sand", "Скважины, вынос песка",
        method="tkp", basis="lifting", depth_m=900, tubing_m=0.076, bottom_mpa=8, head_mpa=7,
        solids=True, operations=15, **_WELL_VENT,
    ),
    row(
        "0003", "Observation wells, purges", "Наблюдательные скважины",
        method="tkp", basis="unmetered", stack_mm=25, p_mpa=0.4, t_k=283, duration_h=0.5,
        operations=12, **stack(3, 0.05, None, 10), **_PLANNED,
    ),
]  # fmt: skip
_FLOWLINES = [
    row(
        "0004", "Flowlines, clearing of water", "Шлейфы, продувка от воды",
        method="tkp", volume_m3=18, p1_mpa=7, p2_mpa=1, t_k=278, flow_m3_min=70, duration_min=20,
        operations=24, **_VENT,
    ),
]  # fmt: skip
_BLOWDOWNS = [
    row(
        "0005", "Flowlines, hydrate plugs", "Шлейфы, гидратные пробки",
        method="tkp", shape="pipe", diameter_mm=150, length_m=1000, p1_mpa=7, t1_k=278,
        duration_s=900, operations=5, **_VENT,
    ),
]  # fmt: skip
_PURGES = [
    row(
        "0006", "Separators, draining", "Сепараторы, сброс жидкости",
        method="tkp", purpose="drain", diameter_mm=25, p_mpa=5.5, t_k=278, liquid_m3=0.1,
        duration_s=20, operations=300, **_VENT,
    ),
]  # fmt: skip
_DEGASSING = [
    row(
        "0007", "Formation water degasser", "Дегазатор пластовой воды",
        method="tkp", liquid_m3_h=0.8, gas_factor_m3_m3=1.5, hours=3600,
        **stack(6, 0.05, 0.17, 10),
    ),
]  # fmt: skip
_METHANOL_UNITS = [
    row(
        "0008", "Methanol units at the wells", "Метанольницы скважин",
        method="tkp", methanol_kg=240, methanol_kg_m3=792, p_mpa=7, t_k=278, duration_s=120,
        operations=60, **stack(3, 0.025, None, 5), **_PLANNED,
    ),
    row(
        "0009", "Methanol pot of the header", "Метанольница коллектора",
        method="sto-11", volume_m3=0.4, p_mpa=5.5, duration_s=120, operations=20,
        **stack(3, 0.025, None, 5), **_PLANNED,
    ),
]  # fmt: skip
# The year's gas and hours of the two flowline rows above.
_INHIBITORS = [
    row(
        "0004", "Methanol from flowline purges", "Продувки шлейфов, метанол",
        inhibitor="methanol", gas_m3=65500, hours=8, solution_pct=30, solubility_g_m3=1.5,
        **stack(8, 0.15, 129, 10), **_PLANNED,
    ),
    row(
        "0005", "Ethanol from hydrate plugs", "Гидратные пробки, этанол",
        inhibitor="ethanol", gas_m3=7500, hours=1.25, withdrawn_m3=3e8, ethanol_t=90, water_t=2900,
        **stack(8, 0.15, 96, 10), **_PLANNED,
    ),
]  # fmt: skip
_METHANOL_TANKS = [
    row(
        "0010", "Methanol store", "Склад метанола",
        substance="methanol", **tanks(2, "buried", 50),
        **filled(12, 15, height=3, vent=0.05), t_min_c=7, throughput_t=220,
    ),
]  # fmt: skip
_TURBINES = [
    row(
        "0011", "Injection, turbine unit", "Закачка, ГПА № 1",
        method="tkp", model=_TS_6, hours=3200, **stack(12, 2.4, 22.5, 317),
    ),
]  # fmt: skip
_ENGINES = [
    row(
        number, f"Injection, gas engine {unit}", f"Закачка, ГМК № {unit}",
        method="tkp", model="10ГКНАМ", hours=hours, **stack(12, 0.4, 56, 330), group="2",
    )
    for number, unit, hours in (("0012", 1, 2600), ("0013", 2, 900))
]  # fmt: skip
_STARTS_AND_STOPS = [
    row(
        "0014", "Turbine unit, starts", "ГПА № 1, пуски",
        operation="start", method="tkp", start_m3=500, duration_s=420, operations=8, **_VENT,
    ),
    row(
        "0015", "Turbine unit, stops", "ГПА № 1, остановки",
        operation="stop", method="tkp", unit=_TS_6, p1_mpa=4.1, t1_k=283, p2_mpa=7.5, t2_k=318,
        duration_s=180, operations=8, **_VENT,
    ),
]  # fmt: skip
_SEALS = [
    row(
        "0016", "Turbine unit, seals", "ГПА № 1, уплотнения",
        route="tkp", unit=_TS_6, hours=3200, **stack(9, 0.05, 1.2, 45),
    ),
]  # fmt: skip
_HEATERS = [
    row(
        "0017", "Glycol regeneration furnace", "Печь регенерации ДЭГ",
        route="sto-540", hours=3600, fuel_m3_h=60, excess_air=1.25, nox_mg_m3=150,
        **stack(12, 0.4, 3.3, 280),
    ),
]  # fmt: skip
_FLARES = [
    row(
        "0018", "Pit, wells after workover", "Амбар, освоение скважин",
        method="sto-540", stream="natural-gas", flow_m3_h=5000, hours=48, soot=False,
        **stack(6, 3, 11, 1650),
    ),
]  # fmt: skip
_LEAKS = [
    row("6001", "Valves", "Арматура", equipment="valve", count=320, **_YARD),
    row("6001", "Flanges", "Фланцы", equipment="flange", count=800, **_YARD),
]

FACILITY = Facility(
    Text("Underground gas storage", "Подземное хранилище газа"),
    Text("Sample: a storage in an aquifer", "Пример: ПХГ в водоносном пласте"),
    {
        WELLS: _WELLS,
        FLOWLINES: _FLOWLINES,
        BLOWDOWNS: _BLOWDOWNS,
        PURGES: _PURGES,
        DEGASSING: _DEGASSING,
        METHANOL_UNITS: _METHANOL_UNITS,
        INHIBITORS: _INHIBITORS,
        LIQUID_TANKS: _METHANOL_TANKS,
        TURBINES: _TURBINES,
        GAS_ENGINES: _ENGINES,
        STARTS_AND_STOPS: _STARTS_AND_STOPS,
        SEALS: _SEALS,
        HEATERS: _HEATERS,
        FLARES: _FLARES,
        LEAKS: _LEAKS,
    },
    country="BY",
)
