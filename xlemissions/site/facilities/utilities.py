"""The boiler houses and power supply of a site."""

from ...core import Text
from ..preset import Facility, row
from ..sources.boilers import BOILERS, BOILERS_BY_FORMULA, MEASURED_BOILERS
from ..sources.generators import DIESELS, POWER_PLANTS
from ..sources.heaters import HEATERS
from ._stacks import stack

_STANDBY = {"group": Text("standby", "резерв")}
_TEST_RUNS = {"group": Text("test runs", "прокрутки")}
_DE_4 = {"model": "ДЕ-4/14", **stack(24, 0.6, 6.2, 160), **_STANDBY}

_BOILERS = [
    row(
        "0001", "Boiler house 1, boiler 1", "Котельная № 1, котел № 1",
        hours=5200, fuel_m3_h=280, fuel_m3=1.05e6, unburnt_t_t=0.0011, **_DE_4,
    ),
    row(
        "0002", "Boiler house 1, standby", "Котельная № 1, резерв",
        hours=400, unburnt_t_t=0.0011, **_DE_4,
    ),
]  # fmt: skip
_BY_FORMULA = [
    row(
        "0003", "Boiler house 2, boiler 1", "Котельная № 2, котел № 1",
        boiler="steam", burner="forced-draught", hours=6000, fuel_m3_h=205, fuel_m3=860000,
        steam_t_h=2.5, mean_steam_t_h=1.75, beta_alpha=1, furnace_kw_m3=320, excess_air=1.15,
        **stack(20, 0.5, 5.8, 170),
    ),
    row(
        "0004", "Boiler house 2, boiler 2", "Котельная № 2, котел № 2",
        boiler="hot-water", burner="two-stage", hours=5100, fuel_m3_h=235, fuel_m3=720000,
        co_g_m3=2.5, with_bap=False, **stack(20, 0.5, 6.6, 160),
    ),
    row(
        "0005", "Gatehouse heating", "Отопление проходной",
        boiler="hot-water", burner="injection", hours=5100, fuel_m3_h=3.4, fuel_m3=9500,
        household=True, with_bap=False, **stack(5, 0.14, 1.4, 120),
    ),
]  # fmt: skip
_MEASURED = [
    row(
        "0006", "Workshop boiler", "Котел мастерских",
        fuel="gas", hours=4800, nox_g_m3=0.12, fuel_m3_h=60, excess_air=1.3,
        **stack(12, 0.3, 4.9, 150),
    ),
    row(
        "0007", "Boiler on reserve fuel", "Котел на резервном топливе",
        fuel="oil", hours=240, nox_g_m3=0.25, oil_kg_h=75, lhv_mj_kg=40.3, dry_flue_m3_kg=13.2,
        sulphur_pct=1.4, **stack(20, 0.35, 5.2, 190),
    ),
]  # fmt: skip
_DIESELS = [
    row(
        "0008", "Emergency generator", "Аварийная ДЭС",
        route="catalogue", model="Звезда-630НК", hours=60, **stack(8, 0.35, 35, 400), **_TEST_RUNS,
    ),
    row(
        "0009", "Fire pump", "Пожарный насос",
        route="computed", hours=26, power_kw=200, diesel_group="Б", overhauled=True,
        fuel_g_kwh=236, foreign=True, cleaning_pct=70, **stack(6, 0.2, 36, 400), **_TEST_RUNS,
    ),
]  # fmt: skip
_POWER_PLANTS = [
    row(
        "0010", "Power plant, unit 1", "ЭСН, агрегат № 1",
        route="catalogue", model="ГТУ-2,5П", hours=5600, fuel_m3=5.9e6, **stack(15, 1.5, 26, 380),
    ),
    row(
        "0011", "Power plant, unit 2", "ЭСН, агрегат № 2",
        route="computed", fuel_m3=4.6e6, fuel_m3_h=1250, excess_air=4.5, concentration_mg_m3=38,
        co_pct=0.0012, **stack(15, 1.5, 20, 380),
    ),
]  # fmt: skip
_HEATERS = [
    row(
        "0012", "Oil heater on diesel fuel", "Печь подогрева на дизельном топливе",
        route="sto-540", hours=900, liquid_kg_h=60, sulphur_pct=0.2, nox_mg_m3=200, flue_m3_h=850,
        **stack(10, 0.35, 4.7, 250),
    ),
]  # fmt: skip

FACILITY = Facility(
    Text("Boilers and power supply", "Котельные и электростанции"),
    Text("Sample: heat and power of an industrial site", "Пример: энергохозяйство промплощадки"),
    {
        BOILERS: _BOILERS,
        BOILERS_BY_FORMULA: _BY_FORMULA,
        MEASURED_BOILERS: _MEASURED,
        HEATERS: _HEATERS,
        DIESELS: _DIESELS,
        POWER_PLANTS: _POWER_PLANTS,
    },
)
