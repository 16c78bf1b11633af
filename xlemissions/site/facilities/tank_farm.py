"""A terminal that stores crude, oil products, condensate and chemicals."""

from ...core import Text
from ..preset import Facility, row
from ..sources.chemical_tanks import LIQUID_TANKS, SOLVENT_TANKS, WATER_TANKS
from ..sources.condensate_tanks import CONDENSATE_TANKS, TANK_BREATHING
from ..sources.oil_product_tanks import DEPOT_FUELS, DEPOT_GASOLINE, HEAVY_TANKS, LIGHT_TANKS
from ._stacks import stack
from ._tanks import filled, tanks

_SMALL_CONDENSATE_TANK = {
    "volume_m3": 400, "diameter_m": 8.5, "height_m": 3.7, "paint": "aluminium",
    "density_t_m3": 0.73, "vapour_mpa": 0.018, "peak_mpa": 0.035, "vapour_kg_m3": 2.9,
    "filled_m3": 380, "duration_s": 68400, "exponent": 1.8,
    **stack(8, 0.15, 0.31, 25), "group": "1",
}  # fmt: skip

FACILITY = Facility(
    Text("Tank farm", "Резервуарный парк"),
    Text("Sample: an oil and products terminal", "Пример: терминал нефти и нефтепродуктов"),
    {
        LIGHT_TANKS: [
            row(
                "0001", "Crude, РВСП-10000", "Нефть, РВСП-10000",
                product="crude", **tanks(2, "vertical", 10000, "Б"), abatement="pontoon",
                **filled(400, 25, height=18, vent=0.5), t_min_c=8,
                throughput_t=600000, density_t_m3=0.86, p38_mmhg=380, t_boil_c=45,
            ),
            row(
                "0002", "Gasoline, summer and winter", "Бензин летний и зимний",
                product="gasoline-93", **tanks(3, "vertical", 5000), abatement="pontoon",
                **filled(250, 28, height=15, vent=0.35), t_min_c=-5,
                throughput_t=240000, density_t_m3=0.74, p38_mmhg=425, t_boil_c=40,
                p38_winter_mmhg=525, t_boil_winter_c=35,
            ),
        ],
        HEAVY_TANKS: [
            row(
                "0003", "Heated fuel oil", "Мазут с обогревом",
                product="fuel-oil", **tanks(2, "vertical", 3000, "В"),
                **filled(120, 60, height=12, vent=0.25), t_min_c=45,
                throughput_t=90000, density_t_m3=0.96, c20_g_m3=5.4,
            ),
            row(
                "0004", "Diesel, summer and winter", "Дизтопливо летнее и зимнее",
                product="diesel", **tanks(3, "vertical", 5000),
                **filled(250, 28, height=15, vent=0.35), t_min_c=-5,
                throughput_t=300000, density_t_m3=0.84, c20_g_m3=3.1, c20_winter_g_m3=4.2,
            ),
        ],
        DEPOT_GASOLINE: [
            row(
                "0005", "Truck rack, АИ-92", "Расходные резервуары АИ-92",
                product="AI-92", **tanks(2, "horizontal", 75), cold_t=1200, warm_t=1800,
                pump_m3_h=25, **stack(4, 0.1, 0.88, 24),
            ),
        ],
        DEPOT_FUELS: [
            row(
                "0006", "Boiler house fuel", "Печное топливо котельной",
                product="stove-fuel", **tanks(2, "buried", 50), cold_t=420, warm_t=130,
                pump_m3_h=20, **stack(3, 0.05, 2.83, 15),
            ),
            row(
                "0007", "Jet fuel ТС-1", "Реактивное топливо ТС-1",
                product="jet-fuel", **tanks(2, "vertical", 1000), cold_t=9000, warm_t=14000,
                pump_m3_h=100, pollutant="kerosene", **stack(12, 0.2, 0.88, 24),
            ),
        ],
        CONDENSATE_TANKS: [
            row(
                "0008", "Stable condensate", "Стабильный конденсат",
                **tanks(2, "vertical", 2000), abatement="pontoon",
                **filled(80, 25, height=12, vent=0.25), t_min_c=0,
                throughput_t=60000, density_t_m3=0.73, p38_mmhg=450, molar_mass_kg_kmol=68,
            ),
        ],
        TANK_BREATHING: [
            row(
                "0009", "Condensate day tank 1", "Резервуар конденсата № 1",
                method="sto-11", turnover=12, **_SMALL_CONDENSATE_TANK,
            ),
            row(
                "0010", "Condensate day tank 2", "Резервуар конденсата № 2",
                method="r-51", turnover=8, **_SMALL_CONDENSATE_TANK,
            ),
        ],
        LIQUID_TANKS: [
            row(
                "0011", "Methanol", "Метанол",
                substance="methanol", **tanks(2, "horizontal", 50),
                **filled(12, 25, height=4, vent=0.05), t_min_c=8, throughput_t=600,
            ),
            row(
                "0012", "Ethanol in water", "Водный раствор этанола",
                substance="ethanol", strength_pct=70, **tanks(1, "horizontal", 25),
                **filled(6, 25, height=4, vent=0.05), t_min_c=8, throughput_t=120,
            ),
            # 30 % of toluene in a diluent of 140 kg/kmol: 0.3 / 92.14 + 0.7 / 140.
            row(
                "0013", "Additive with 30 % of toluene", "Присадка с 30 % толуола",
                substance="toluene", strength_pct=30, moles_kmol_kg=0.00826, density_t_m3=0.88,
                **tanks(1, "horizontal", 10), **filled(4, 25, height=3, vent=0.05), t_min_c=10,
                throughput_t=40,
            ),
        ],
        SOLVENT_TANKS: [
            row(
                "0014", "Solvent 646", "Растворитель 646",
                solvent="646", **tanks(1, "horizontal", 5),
                **filled(0.5, 30, height=3, vent=0.05), t_min_c=20, throughput_t=60,
            ),
        ],
        WATER_TANKS: [
            row(
                "0015", "Tank bottom water", "Подтоварная вода",
                substance="H2S", content_kg_kg=0.00002, construction="vertical", volume_m3=400,
                category="Б", **filled(15, 25, height=8, vent=0.15), t_min_c=5, hours=600,
            ),
        ],
    },
)  # fmt: skip
