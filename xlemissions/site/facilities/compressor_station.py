"""A compressor station of a trunk pipeline, with shops of three generations and an electric one."""

from ...core import Text
from ..preset import Facility, row
from ..sources.compressors import SEALS, STARTS_AND_STOPS
from ..sources.engines import GAS_ENGINES, TURBINES, TURBINES_BY_DATA
from ..sources.heaters import HEATERS
from ..sources.instruments import INSTRUMENTS
from ..sources.leaks import LEAKS, SEAT_LEAKS
from ..sources.measured_exhaust import MEASURED_EXHAUST
from ..sources.oil_tanks import OIL_TANKS
from ..sources.shop_norms import SHOP_NORMS
from ..sources.valves import SAFETY_VALVES, VALVE_STROKES
from ..sources.venting import BLOWDOWNS, PURGES
from ._stacks import stack

_URAL_12, _URAL_16, _TS_6 = "ГПА-12Р Урал", "ГПА-16 Урал", "ГПА-Ц-6,3"

# Velocities and temperatures follow the exhaust of СТО 540 tables 8.3 and 8.6.
_URAL_12_STACK = stack(22, 2.5, 22.3, 540)
_URAL_16_STACK = stack(24, 2.8, 22.9, 540)
_TS_6_STACK = stack(12, 2.4, 22.5, 317)
_ENGINE_STACK = stack(12, 0.4, 56, 330)

_STANDBY = {"group": Text("standby", "резерв")}
_RELEASE = {"group": Text("releases", "залповые")}
_VENT = {**stack(10, 0.15, None, 10), **_RELEASE}
_SEAL_VENT = stack(9, 0.05, 1.2, 45)
_OIL_VENT = stack(8, 0.1, 0.5, 60)
_YARD = {"stack_height": 2}

_TURBINES = [
    row(
        "0001", "Shop 1, unit 1", "КЦ-1, ГПА № 1",
        method="sto-540", model=_URAL_12, hours=6200, fuel_m3=20.5e6, unburnt_t_t=0.005,
        **_URAL_12_STACK, **_STANDBY,
    ),
    row(
        "0002", "Shop 1, unit 2, standby", "КЦ-1, ГПА № 2, резервный",
        method="sto-540", model=_URAL_12, hours=1800, unburnt_t_t=0.005,
        **_URAL_12_STACK, **_STANDBY,
    ),
    row(
        "0003", "Shop 1, unit 3", "КЦ-1, ГПА № 3",
        method="tkp", model=_URAL_16, hours=5200, **_URAL_16_STACK,
    ),
]  # fmt: skip
_BY_DATA = [
    row(
        "0004", "Shop 1, unit 4", "КЦ-1, ГПА № 4",
        route="power", hours=4800, c15_NOx=100, c15_CO=100, power_mw=16, efficiency_pct=36.3,
        **_URAL_16_STACK,
    ),
    row(
        "0005", "Shop 2, unit 1", "КЦ-2, ГПА № 1",
        route="flow", hours=3500, c15_NOx=140, c15_CO=300, nominal_m3_s=46.7, o2_pct=18,
        **_TS_6_STACK,
    ),
    row(
        "0006", "Shop 2, unit 2", "КЦ-2, ГПА № 2",
        route="fuel", hours=3000, fuel_m3_h=2800, fuel_m3=8.1e6, k_nox=1, model=_TS_6,
        **_TS_6_STACK,
    ),
]  # fmt: skip
_MEASURED = [
    row(
        "0007", "Shop 2, unit 3", "КЦ-2, ГПА № 3",
        route="fixed", hours=3200, peak_NOx=72, peak_CO=140, mean_NOx=61, o2_pct=18.1,
        model=_TS_6, p4_mpa=0.84, t_air_c=8, **_TS_6_STACK,
    ),
    row(
        "0008", "Shop 2, unit 4", "КЦ-2, ГПА № 4",
        route="adjustable", hours=2600, peak_NOx=185, peak_CO=50, o2_pct=16,
        nominal_m3_s=40.6, relative_speed=0.97, t_air_c=8, **stack(14, 2.6, 22.6, 533),
    ),
    row(
        "0009", "Shop 2, unit 5", "КЦ-2, ГПА № 5",
        route="wet", hours=2400, peak_NOx=68, peak_CO=152, o2_pct=18, exhaust_m3_s=44,
        **_TS_6_STACK,
    ),
    row(
        "0010", "Shop 3, engine 1", "КЦ-3, ГМК № 1",
        route="engine", hours=1500, peak_NOx=2400, peak_CO=650, o2_pct=14, t_air_c=12,
        fuel_m3_h=380, air_m3_s=2.9, **_ENGINE_STACK,
    ),
    row(
        "0011", "Shop 3, engine 2", "КЦ-3, ГМК № 2",
        route="dry", hours=1200, peak_NOx=2550, peak_CO=700, exhaust_m3_s=2.7, **_ENGINE_STACK,
    ),
]  # fmt: skip
_ENGINES = [
    row(
        "0012", "Shop 3, engine 3", "КЦ-3, ГМК № 3",
        method="sto-540", model="10ГКНАМ", hours=1400, **_ENGINE_STACK,
    ),
    row(
        "0013", "Shop 3, engine 4", "КЦ-3, ГМК № 4",
        method="tkp", model="10ГКНАМ", hours=1100, power_kw=1000, nominal_kw=1177, t_air_c=8,
        **_ENGINE_STACK,
    ),
]  # fmt: skip
_STARTS_AND_STOPS = [
    row(
        "0014", "Shop 1, starts of units 1–2", "КЦ-1, пуски ГПА № 1–2",
        operation="start", method="sto-540", unit=_URAL_12, operations=24, duration_s=1200, **_VENT,
    ),
    row(
        "0015", "Shop 1, stops of units 1–2", "КЦ-1, остановки ГПА № 1–2",
        operation="stop", method="sto-11", unit=_URAL_12, operations=24, duration_s=300, **_VENT,
    ),
    row(
        "0016", "Shop 1, starts of units 3–4", "КЦ-1, пуски ГПА № 3–4",
        operation="start", method="sto-11", unit=_URAL_16, operations=20, duration_s=600, **_VENT,
    ),
    row(
        "0017", "Shop 1, stops of units 3–4", "КЦ-1, остановки ГПА № 3–4",
        operation="stop", method="sto-11", unit=_URAL_16, operations=20, duration_s=420, **_VENT,
    ),
    row(
        "0018", "Shop 2, starts", "КЦ-2, пуски ГПА",
        operation="start", method="tkp", operations=45, duration_s=420, start_m3=500, **_VENT,
    ),
    row(
        "0019", "Shop 2, loop purges", "КЦ-2, продувки контура",
        operation="purge", operations=40, duration_s=20, area_m2=0.0005, p1_mpa=4.1, **_VENT,
    ),
    row(
        "0019", "Shop 2, stops", "КЦ-2, остановки ГПА",
        operation="stop", method="tkp", unit=_TS_6, operations=40, duration_s=180,
        p1_mpa=4.1, t1_k=283, p2_mpa=5.5, t2_k=308, **_VENT,
    ),
]  # fmt: skip
_SEALS = [
    row(
        "0020", "Shop 1, degassers of units 1–2", "КЦ-1, дегазаторы ГПА № 1–2",
        route="catalogue", hours=8000, units=1, model=_URAL_12, **_SEAL_VENT,
    ),
    row(
        "0021", "Shop 1, degassers of units 3–4", "КЦ-1, дегазаторы ГПА № 3–4",
        route="measured", hours=5000, units=2, methane_m3_s=0.0028, vent_kg_m3=0.62,
        vapour_m3_s=0.003, oil_kg_m3=5e-6, **_SEAL_VENT,
    ),
    row(
        "0022", "Shop 2, seals", "КЦ-2, уплотнения ГПА",
        route="tkp", hours=2940, units=5, unit=_TS_6, **_SEAL_VENT,
    ),
    row(
        "0023", "Shop 3, cylinder seals", "КЦ-3, уплотнения цилиндров",
        route="tkp", hours=1300, units=4, unit="10ГКНАМ", **_SEAL_VENT,
    ),
]  # fmt: skip
_OIL_TANKS = [
    row(
        "0024", "Shop 1, oil tanks of units 1–2", "КЦ-1, маслобаки ГПА № 1–2",
        model=_URAL_12, hours=8000, units=1, **_OIL_VENT,
    ),
    row(
        "0025", "Shop 1, oil tanks of units 3–4", "КЦ-1, маслобаки ГПА № 3–4",
        model=_URAL_16, hours=5000, units=2, **_OIL_VENT,
    ),
    row(
        "0026", "Shop 2, oil tanks", "КЦ-2, маслобаки ГПА",
        model=_TS_6, hours=2940, units=5, **_OIL_VENT,
    ),
    row(
        "0040", "Shop 4, oil tanks", "КЦ-4, маслобаки ЭГПА",
        route="evaporation", hours=4000, units=2, oil_m3=3, p38_hpa=0.02, molar_mass_kg_kmol=250,
        k5_cold=30, k5_warm=45, k6=1.1, k7=1, **_OIL_VENT,
    ),
]  # fmt: skip
_HEATERS = [
    row(
        "0027", "Fuel gas heater 1", "Подогреватель газа № 1",
        route="catalogue", model="ПТПГ-30 (1200 кВт)", hours=6000, fuel_m3=520000,
        **stack(8, 0.5, 5.3, 250),
    ),
    row(
        "0028", "Fuel gas heater 2", "Подогреватель газа № 2",
        route="sto-540", hours=4000, fuel_m3_h=110, excess_air=1.25, nox_mg_m3=150,
        **stack(8, 0.5, 3.3, 200),
    ),
    row(
        "0029", "Starting gas heater", "Подогрев пускового газа",
        route="r-51", fuel_m3_h=35, fuel_m3=42000, excess_air=1.3, nox_mg_m3=130,
        **stack(6, 0.3, 3, 200),
    ),
]  # fmt: skip
_BLOWDOWNS = [
    row(
        "0030", "Dust catchers, inspection", "Пылеуловители, осмотр",
        method="tkp", shape="vessel", vessel_m3=24, p1_mpa=4.1, t1_k=283, duration_s=900,
        operations=6, **_VENT,
    ),
    row(
        "0031", "Shop pipework, yearly outage", "Коммуникации цеха, останов",
        method="tkp", shape="pipe", diameter_mm=990, length_m=650, p1_mpa=4.1, t1_k=283,
        duration_s=3600, operations=3, **stack(10, 0.3, None, 10), **_RELEASE,
    ),
]  # fmt: skip
_PURGES = [
    row(
        "0030", "Dust catchers, purge of air", "Пылеуловители, продувка",
        method="tkp", purpose="purge", diameter_mm=50, p_mpa=0.3, duration_s=60, operations=6,
        **_VENT,
    ),
    row(
        "0032", "Dust catchers, drains", "Пылеуловители, дренаж",
        method="tkp", purpose="drain", diameter_mm=25, p_mpa=4.1, t_k=283, liquid_m3=0.02,
        duration_s=20, operations=312, **_VENT,
    ),
]  # fmt: skip
_SAFETY_VALVES = [
    row(
        "0033", "Fuel gas valves, tests", "СППК топливного газа, проверка",
        method="tkp", work="test", diameter_mm=40, p_mpa=2.8, t_k=288, duration_s=3, operations=48,
        **stack(6, 0.08, None, 10), **_RELEASE,
    ),
]  # fmt: skip
_STROKES = [
    row(
        "0034", "Valves of the units, strokes", "Краны обвязки ГПА, перестановки",
        method="tkp", basis="table", dn_mm=700, cylinders=2, duration_s=40, operations=260,
        **stack(2, 0.025, None, 10), **_RELEASE,
    ),
]  # fmt: skip
_INSTRUMENTS = [
    row(
        "0035", "Controllers of fuel gas", "Регуляторы топливного газа",
        device="pneumatic", instrument="positioner", instruments=4, hours=8760,
        **stack(4, 0.015, 1.9, 10),
    ),
]  # fmt: skip
_SEAT_LEAKS = [
    row(
        "6001", "Closed vent valves", "Закрытые свечные краны",
        tightness="C", diameter_mm=80, count=26, hours=8760, **_YARD,
    ),
]  # fmt: skip
_LEAKS = [
    row(
        "6001", "Valves of the yard", "Арматура площадки",
        method="tkp", equipment="valve", count=240, hours=8760, **_YARD,
    ),
    row(
        "6001", "Flanges of the yard", "Фланцы площадки",
        method="tkp", equipment="flange", count=620, hours=8760, **_YARD,
    ),
]  # fmt: skip
_SHOP_NORMS = [
    row(
        "0041", "Shop 4, operations", "КЦ-4, операции",
        basis="operations", unit="СТД-12500", units=2, p_mpa=5.5, power_mw=10, hours=4000, **_VENT,
    ),
    row(
        "6002", "Shop 4, leaks", "КЦ-4, утечки",
        basis="leaks", unit="СТД-12500", units=2, p_mpa=5.5, power_mw=10, hours=4000, **_YARD,
    ),
]  # fmt: skip

FACILITY = Facility(
    Text("Compressor station", "Компрессорная станция"),
    Text("Sample: a station of four shops", "Пример: КС из четырех цехов"),
    {
        TURBINES: _TURBINES,
        TURBINES_BY_DATA: _BY_DATA,
        GAS_ENGINES: _ENGINES,
        MEASURED_EXHAUST: _MEASURED,
        STARTS_AND_STOPS: _STARTS_AND_STOPS,
        SEALS: _SEALS,
        OIL_TANKS: _OIL_TANKS,
        HEATERS: _HEATERS,
        BLOWDOWNS: _BLOWDOWNS,
        PURGES: _PURGES,
        SAFETY_VALVES: _SAFETY_VALVES,
        VALVE_STROKES: _STROKES,
        INSTRUMENTS: _INSTRUMENTS,
        LEAKS: _LEAKS,
        SHOP_NORMS: _SHOP_NORMS,
        SEAT_LEAKS: _SEAT_LEAKS,
    },
)
