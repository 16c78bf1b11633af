"""The wells and the treatment plant of a gas condensate field: СТО 540 table 5.1."""

from ...core import Text
from ..preset import Facility, row
from ..sources.chemical_tanks import LIQUID_TANKS
from ..sources.condensate_losses import CONDENSATE_COMPONENTS, CONDENSATE_LEAKS, CONDENSATE_LOSSES
from ..sources.condensate_tanks import CONDENSATE_TANKS
from ..sources.degassing import CONDENSATE_FLASH, DEGASSING
from ..sources.flares import FLARES
from ..sources.heaters import HEATERS
from ..sources.inerting import INERTING
from ..sources.instruments import INSTRUMENTS, SAMPLING
from ..sources.leaks import LEAKS
from ..sources.process_rooms import PROCESS_ROOMS
from ..sources.venting import BLOWDOWNS, PURGES
from ..sources.wells import FLOWLINES, WELLS
from ..values import GAS, STRATIFICATION
from ._stacks import stack
from ._tanks import filled, tanks

# One crew does the planned operations, one after another.
_PLANNED = {"group": "1"}
_WELL_VENT = {**stack(5, 0.15, None, 10), **_PLANNED}
_PLANT_VENT = {**stack(12, 0.15, None, 10), **_PLANNED}
_YARD = {"method": "sto-11", "hours": 8760, "stack_height": 2}

_WELLS = [
    row(
        "0001", "Pad 1, checks of safety valves", "Куст 1, проверка клапанов",
        method="sto-11", basis="flow", flow_m3_d=120000, duration_h=0.5, operations=12,
        **_WELL_VENT,
    ),
    row(
        "0002", "Pad 2, clearing of liquid", "Куст 2, вынос жидкости",
        method="sto-11", basis="lifting", depth_m=2400, tubing_m=0.076, bottom_mpa=12, head_mpa=9,
        relative_density=0.62, operations=30, **_WELL_VENT,
    ),
    row(
        "0003", "Observation well, purges", "Наблюдательная скважина",
        method="sto-11", basis="unmetered", stack_mm=25, p_mpa=0.4, t_k=283, duration_h=1,
        relative_density=0.62, operations=4, **stack(3, 0.05, None, 10), **_PLANNED,
    ),
]  # fmt: skip
_FLOWLINES = [
    row(
        "0004", "Flowlines, clearing of liquid", "Шлейфы, продувка от жидкости",
        method="sto-11", volume_m3=35, p1_mpa=8, p2_mpa=1, t_k=283, flow_m3_min=90,
        duration_min=30, operations=6, **_PLANT_VENT,
    ),
]  # fmt: skip
_BLOWDOWNS = [
    row(
        "0004", "Separators, inspection", "Сепараторы, осмотр",
        method="sto-11", shape="vessel", vessel_m3=16, p1_mpa=7.5, t1_k=283, duration_s=1200,
        operations=4, **_PLANT_VENT,
    ),
    row(
        "0004", "Absorber, inspection", "Абсорбер, осмотр",
        shape="catalogue", vessel_kind="absorbers", vessel_row=29, duration_s=2400, operations=1,
        **_PLANT_VENT,
    ),
    row(
        "0004", "Adsorbers, reloading", "Адсорберы, замена адсорбента",
        method="sto-11", shape="adsorber", vessel_m3=20, solid_m3=8, p1_mpa=5, t1_k=293,
        duration_s=1200, operations=1, **_PLANT_VENT,
    ),
]  # fmt: skip
_PURGES = [
    row(
        "0004", "Separators, purging of air", "Сепараторы, продувка",
        method="sto-11", purpose="purge", diameter_mm=50, p_mpa=0.3, duration_s=120, operations=4,
        **_PLANT_VENT,
    ),
    row(
        "0004", "Filters, purges", "Фильтры, продувка",
        method="sto-540", purpose="stack", diameter_mm=50, p_mpa=0.5, t_k=283, duration_s=60,
        operations=24, **_PLANT_VENT,
    ),
    row(
        "0004", "Inlet separator, purges", "Входной сепаратор, продувка",
        purpose="norm", base_m3=300, diameter_mm=25, p_mpa=7.5, t_k=283, kz=1.03, duration_s=15,
        operations=52, **_PLANT_VENT,
    ),
]  # fmt: skip
_INERTING = [
    row(
        "0004", "Separators, nitrogen purge", "Сепараторы, продувка азотом",
        stage="inert", volume_m3=16, p1_mpa=0.5, p2_mpa=0.1, t_k=283, cycles=3, duration_s=1800,
        operations=4, **_PLANT_VENT,
    ),
    row(
        "0004", "Separators, displacing nitrogen", "Сепараторы, вытеснение азота",
        stage="displacement", volume_m3=16, p1_mpa=0.5, t_k=283, duration_s=600, operations=4,
        **_PLANT_VENT,
    ),
    row(
        "0004", "Flowline, displacing air", "Шлейф, вытеснение воздуха",
        stage="air", volume_m3=35, p1_mpa=0.2, duration_s=600, operations=1, **_PLANT_VENT,
    ),
]  # fmt: skip
_LABORATORY = {**stack(4, 0.02, None, 10), **_PLANNED}
_FLASH_GAS = Text("flash gas", "газ дегазации")
_SAMPLING = [
    row(
        "0016", "Samples of gas", "Пробы газа",
        analysis="laboratory", valve_m2=3.5e-6, p_mpa=7.5, t_k=283, duration_s=60,
        sampler_m3=0.001, operations=52, **_LABORATORY,
    ),
    row(
        "0016", "Samples of liquefied gas", "Пробы сжиженного газа",
        gas=_FLASH_GAS, analysis="liquefied", valve_m2=0.000177, discharge=0.05, drop_mpa=1.5,
        liquid_kg_m3=520, duration_s=20, sampler_m3=0.0005, operations=12, **_LABORATORY,
    ),
    row(
        "0016", "Lines of flow meters", "Линии расходомеров",
        analysis="lines", valve_m2=3.5e-6, p_mpa=7.5, t_k=283, duration_s=10, operations=96,
        **_LABORATORY,
    ),
]  # fmt: skip
_ANALYSERS = [
    row(
        "0017", "On-line hygrometer", "Потоковый гигрометр",
        device="line", instruments=1, hours=8760, flow_m3_h=0.05, valve_m2=1e-7, p_mpa=0.2,
        t_k=283, **stack(4, 0.01, 0.8, 10),
    ),
    row(
        "0017", "On-line chromatograph", "Потоковый хроматограф",
        device="rated", instruments=1, hours=8760, flow_m3_h=0.1, **stack(4, 0.01, 0.8, 10),
    ),
]  # fmt: skip
_FLARES = [
    row(
        "0005", "Low-pressure flare", "Факел низкого давления",
        method="order-199-flares", flow_m3_h=60, hours=8760, t_k=283, nozzle_m=0.05,
        layout="elevated", stack_m=30,
    ),
    row(
        "0006", "Pit, tests of wells", "Амбар, исследования скважин",
        method="sto-540", stream="natural-gas", flow_m3_h=12500, hours=144, soot=False,
        **stack(8, 4.5, 12, 1650),
    ),
]  # fmt: skip
_FURNACES = [
    row(
        "0007", "Glycol regeneration furnace", "Печь регенерации ДЭГ",
        route="sto-540", hours=8400, fuel_m3_h=140, excess_air=1.25, nox_mg_m3=150,
        **stack(18, 0.6, 3.6, 280),
    ),
    row(
        "0008", "Methanol regeneration furnace", "Печь регенерации метанола",
        route="r-51", hours=6000, fuel_m3_h=80, excess_air=1.3, nox_mg_m3=130,
        **stack(15, 0.5, 3, 260),
    ),
]  # fmt: skip
_CONDENSATE = [
    row(
        "0009", "Stable condensate", "Стабильный конденсат",
        **tanks(2, "vertical", 1000, "Б"), abatement="pontoon",
        **filled(20, 25, height=12, vent=0.15), t_min_c=5,
        throughput_t=30000, density_t_m3=0.73, p38_mmhg=450, molar_mass_kg_kmol=68,
    ),
]  # fmt: skip
_METHANOL = [
    row(
        "0010", "Methanol store", "Склад метанола",
        substance="methanol", **tanks(4, "horizontal", 100),
        **filled(25, 20, height=4, vent=0.1), t_min_c=-20, extrapolate=True, throughput_t=1500,
    ),
    row(
        "0011", "Methanol water", "Метанольная вода",
        substance="methanol", strength_pct=35, **tanks(2, "horizontal", 50, "Б"),
        **filled(3, 25, height=4, vent=0.05), t_min_c=10, throughput_t=3500,
    ),
]  # fmt: skip
_DEGASSING = [
    row(
        "0012", "Formation water degasser", "Дегазатор пластовой воды",
        method="sto-11", liquid_m3_h=1.2, gas_factor_m3_m3=1.6, hours=8760,
        **stack(8, 0.05, 0.27, 15),
    ),
    row(
        "0013", "Rich glycol flash drum", "Выветриватель ДЭГ",
        method="sto-11", liquid_m3_h=2, gas_factor_m3_m3=2.5, hours=8400,
        **stack(10, 0.05, 0.71, 30),
    ),
]  # fmt: skip
_FLASH = [
    row(
        "0014", "Drain tank of condensate", "Дренажная емкость",
        gas=_FLASH_GAS, condensate_t=180, gas_factor_m3_t=60, density_kg_m3=1.25, hours=2000,
        **stack(6, 0.05, 0.76, 15),
    ),
]  # fmt: skip
_LEAKS = [
    row("6001", "Valves", "Арматура", equipment="valve", count=180, flanges=2, **_YARD),
    row("6001", "Flanges", "Фланцы", equipment="flange", count=450, **_YARD),
]
_CONDENSATE_LEAKS = [
    row(
        "6002", "Condensate pumps", "Насосы конденсата",
        equipment="pump-face-seal", medium="light", count=2, hours=1500, stack_height=2,
    ),
    row(
        "6002", "Valves on condensate", "Арматура на конденсате",
        equipment="valve", medium="light", count=24, hours=8760, stack_height=2,
    ),
]  # fmt: skip
_CONDENSATE_LOSSES = [
    row(
        "0002", "Pad 2, condensate in the gas", "Куст 2, конденсат в газе",
        cause="vented", gas_m3=34000, content_g_m3=12, hours=5, **stack(5, 0.15, 110, 10),
        **_PLANNED,
    ),
    row(
        "6003", "Condensate line, repair", "Конденсатопровод, ремонт",
        cause="repair", diameter_m=0.1, length_m=400, density_t_m3=0.73, hours=48, stack_height=2,
    ),
    row(
        "6004", "Slop tank, leaking roof", "Крыша резервуара некондиции",
        cause="roof", area_m2=0.0001, height_m=0.5, fraction=0.3, vapour_kg_m3=2.83, hours=4000,
        stack_height=6,
    ),
    row(
        "6002", "Samples of condensate", "Пробы конденсата",
        cause="sampling", sampler_m3=0.0005, density_t_m3=0.73, flushes=3, analyses=52, hours=9,
        stack_height=2,
    ),
]  # fmt: skip
_SLOP_TANK = {
    "throughput_m3": 600, "hours": 60, "t_c": 12, "t_air_c": 2, "region": "northern",
    "equipment": "valve", **stack(6, 0.1, 0.35, 10),
}  # fmt: skip
_COMPONENTS = [
    row(
        "0018", "Slop tank, pentanes", "Некондиция, пентаны",
        pollutant="C1-C5", fraction=0.2, p_mmhg=260, molar_mass_kg_kmol=72.15, **_SLOP_TANK,
    ),
    row(
        "0018", "Slop tank, hexanes", "Некондиция, гексаны",
        pollutant="C6-C10", fraction=0.3, p_mmhg=68, molar_mass_kg_kmol=86.18, **_SLOP_TANK,
    ),
]  # fmt: skip
_ROOMS = [
    row(
        "6005", "Air coolers of condensate", "АВО конденсата",
        route="equipment", pollutant="C1-C5", equipment="air-cooler", product="gas", count=2,
        hours=8400, stack_height=4,
    ),
    row(
        "0019", "Slop pump room", "Насосная некондиции",
        route="ventilation", pollutant="C6-C10", room="centrifugal-pumps", concentration_mg_m3=40,
        air_m3_h=3000, hours=1500, **stack(7, 0.4, 6.6, 18),
    ),
    row(
        "0020", "Laboratory fume hood", "Вытяжной шкаф лаборатории",
        route="outlet", pollutant="C6-C10", concentration_mg_m3=15, flow_m3_s=0.3, hours=500,
        **stack(7, 0.25, 6.1, 20),
    ),
]  # fmt: skip

FACILITY = Facility(
    Text("Gas field", "Газовый промысел"),
    Text("Sample: a gas condensate field", "Пример: газоконденсатный промысел с УКПГ"),
    {
        WELLS: _WELLS,
        FLOWLINES: _FLOWLINES,
        BLOWDOWNS: _BLOWDOWNS,
        PURGES: _PURGES,
        INERTING: _INERTING,
        SAMPLING: _SAMPLING,
        INSTRUMENTS: _ANALYSERS,
        FLARES: _FLARES,
        HEATERS: _FURNACES,
        CONDENSATE_TANKS: _CONDENSATE,
        LIQUID_TANKS: _METHANOL,
        DEGASSING: _DEGASSING,
        CONDENSATE_FLASH: _FLASH,
        LEAKS: _LEAKS,
        CONDENSATE_LEAKS: _CONDENSATE_LEAKS,
        CONDENSATE_LOSSES: _CONDENSATE_LOSSES,
        CONDENSATE_COMPONENTS: _COMPONENTS,
        PROCESS_ROOMS: _ROOMS,
    },
    values={
        GAS: {
            "CH4": 90.6, "C2H6": 4.9, "C3H8": 1.9, "iC4H10": 0.4, "C4H10": 0.5, "C5H12": 0.3,
            "CO2": 0.4, "N2": 1.0,
        },
        STRATIFICATION: 200,
    },
    more_gases={
        _FLASH_GAS: {
            GAS: {
                "CH4": 48, "C2H6": 21, "C3H8": 18, "iC4H10": 4, "C4H10": 4.5, "C5H12": 2.5,
                "C6H14": 1, "CO2": 1,
            },
        },
    },
)  # fmt: skip
