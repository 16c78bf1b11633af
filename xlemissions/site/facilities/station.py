"""A whole compressor station, with its boiler house, diesel, stores, filling point and workshop."""

from typing import Any

from ...core import Text
from ..declare import Source
from ..filing_values import CATEGORY
from ..preset import Facility, Sample, row
from ..sources.boilers import BOILERS
from ..sources.chemical_tanks import LIQUID_TANKS
from ..sources.compressors import SEALS, STARTS_AND_STOPS
from ..sources.direct_entry import GIVEN
from ..sources.engines import TURBINES
from ..sources.filling import DISPENSERS, STATION_TANKS
from ..sources.generators import DIESELS
from ..sources.heaters import HEATERS
from ..sources.leaks import LEAKS
from ..sources.odorant import ODORANT, ODORANT_CONTENT
from ..sources.oil_tanks import OIL_TANKS
from ..sources.venting import BLOWDOWNS, PURGES
from ..values import GAS
from ._stacks import stack
from ._tanks import filled, tanks

_URAL_12, _URAL_16 = "ГПА-12Р Урал", "ГПА-16 Урал"
_SHOPS = {1: Text("Shop 1", "КЦ-1"), 2: Text("Shop 2", "КЦ-2")}
_UNITS = {1: _URAL_12, 2: _URAL_16}
_POWER = Text("Heat and power", "Энергоцех")
_STORES = Text("Stores", "Склад ГСМ")
_WORKSHOP = Text("Workshop", "Мастерская")
_OWN_NEEDS = Text("own needs", "собственные нужды")
_RELEASES = Text("releases", "залповые")


def _at(shop: Text, x_m: float, y_m: float, **values: Any) -> Sample:
    return {"shop": shop, "x_m": x_m, "y_m": y_m, **values}


def _in_shops(
    number: int, en: str, ru: str, y_m: float, named: str = "", **values: Any
) -> list[Sample]:
    """Gives a row for each compressor shop, with its type of unit in the column `named`."""
    return [
        row(f"{number + 20 * (n - 1):04}", en, ru, **_at(shop, 200 * n - 120, y_m, **values))
        | ({named: _UNITS[n]} if named else {})
        for n, shop in _SHOPS.items()
    ]


def _turbine(shop: int, unit: int, hours: float) -> Sample:
    """The third unit of a shop stands by for the second."""
    exhaust = stack(22, 2.5, 22.3, 540) if shop == 1 else stack(24, 2.8, 22.9, 540)
    standby = Text(f"standby {shop}", f"резерв КЦ-{shop}") if unit > 1 else None
    return row(
        f"{20 * (shop - 1) + unit:04}",
        f"Unit {shop}{unit}, exhaust",
        f"ГПА № {shop}{unit}, выхлоп",
        model=_UNITS[shop],
        hours=hours,
        unburnt_t_t=0.005,
        group=standby,
        **_at(_SHOPS[shop], 200 * shop - 180 + 30 * unit, 40),
        **exhaust,
    )


def _given(
    number: str, en: str, ru: str, figures: dict[str, tuple[float, float]], **values: Any
) -> list[Sample]:
    basis = Text("A separate calculation (invented figures)", "Отдельный расчет (условные данные)")
    return [
        row(number, en, ru, pollutant=code, rate_g_s=rate, annual_t=annual, basis=basis, **values)
        for code, (rate, annual) in figures.items()
    ]


_VENT = {**stack(10, 0.15, None, 10), "group": _RELEASES}
_LINE: Sample = {"p1_mpa": 4.1, "t1_k": 283}
_DE_4 = {"model": "ДЕ-4/14", "gas": _OWN_NEEDS, "unburnt_t_t": 0.0011, **stack(24, 0.6, 6.2, 160)}
_BOILER_STANDBY = Text("standby boiler", "резервный котел")
_BURIED = {"construction": "buried", "drained_m3": 10, **stack(3, 0.05, 4.2, 20)}
_GASOLINE = {"product": "AI-92", "cold_m3": 45, "warm_m3": 60}
_DIESEL = {"product": "diesel", "cold_m3": 110, "warm_m3": 140}
_YARD: Sample = {"hours": 8760, "stack_height": 2}

_SHEETS: dict[Source, list[Sample]] = {
    TURBINES: [
        _turbine(shop, unit, hours)
        for shop, of_units in ((1, (6200, 4400, 1800)), (2, (5900, 3600, 2100)))
        for unit, hours in enumerate(of_units, 1)
    ],
    STARTS_AND_STOPS: [
        *_in_shops(
            4, "Starts of the units", "Пуски ГПА", 55,
            operation="start", method="sto-11", operations=30, duration_s=600, **_VENT,
            named="unit",
        ),
        *_in_shops(
            5, "Stops of the units", "Остановки ГПА", 60,
            operation="stop", method="sto-11", operations=30, duration_s=300, **_VENT, named="unit",
        ),
    ],
    SEALS: _in_shops(
        6, "Degassers of seal oil", "Дегазаторы масла", 30,
        route="catalogue", model=_URAL_12, hours=6000, units=2, **stack(9, 0.05, 1.2, 45),
    ),
    OIL_TANKS: _in_shops(
        7, "Oil tanks of the units", "Маслобаки ГПА", 25,
        hours=6000, units=2, **stack(8, 0.1, 0.5, 60), named="model",
    ),
    HEATERS: _in_shops(
        8, "Fuel gas heater", "Подогреватель топливного газа", 90,
        route="catalogue", model="ПТПГ-30 (1200 кВт)", hours=6000, fuel_m3=520000,
        **stack(8, 0.5, 5.3, 250),
    ),
    BLOWDOWNS: [
        *_in_shops(
            9, "Dust catchers, inspection", "Пылеуловители, осмотр", 120,
            shape="vessel", vessel_m3=24, duration_s=900, operations=6, **_LINE, **_VENT,
        ),
        *_in_shops(
            10, "Gas coolers, repair", "АВО газа, ремонт", 140,
            shape="vessel", vessel_m3=9, p1_mpa=5.5, t1_k=303, duration_s=600, operations=8,
            **_VENT,
        ),
        *_in_shops(
            11, "Fuel gas filters", "Фильтры топливного газа", 95,
            shape="vessel", vessel_m3=0.8, p1_mpa=2.8, t1_k=288, duration_s=60, operations=12,
            **_VENT,
        ),
        *_in_shops(
            12, "Pipework, yearly outage", "Коммуникации цеха, останов", 170,
            shape="pipe", diameter_mm=990, length_m=650, duration_s=3600, operations=1, **_LINE,
            **stack(10, 0.3, None, 10), group=_RELEASES,
        ),
        row(
            "0043", "Boiler house gas line", "Газопровод котельной",
            gas=_OWN_NEEDS, shape="pipe", diameter_mm=100, length_m=180, p1_mpa=0.4, t1_k=283,
            duration_s=120, operations=2, **_at(_POWER, 430, 70), **stack(6, 0.025, None, 10),
            group=_RELEASES,
        ),
    ],
    PURGES: [
        *_in_shops(
            9, "Dust catchers, purge of air", "Пылеуловители, вытеснение воздуха", 120,
            purpose="purge", diameter_mm=50, p_mpa=0.3, duration_s=60, operations=6,
            **_VENT,
        ),
        *_in_shops(
            13, "Dust catchers, drains", "Пылеуловители, дренаж", 125,
            method="tkp", purpose="drain", diameter_mm=25, p_mpa=4.1, t_k=283,
            liquid_m3=0.02, duration_s=20,
            operations=312, **_VENT,
        ),
    ],
    LEAKS: [
        *_in_shops(
            6001, "Valves of the yard", "Арматура площадки", 100,
            method="tkp", equipment="valve", count=120, **_YARD,
        ),
        *_in_shops(
            6001, "Flanges of the yard", "Фланцы площадки", 100,
            method="tkp", equipment="flange", count=310, **_YARD,
        ),
    ],
    BOILERS: [
        row(
            "0041", "Boiler 1", "Котел № 1",
            hours=5200, fuel_m3_h=280, fuel_m3=1.05e6, **_at(_POWER, 420, 60), **_DE_4,
            group=_BOILER_STANDBY,
        ),
        row(
            "0042", "Boiler 2, standby", "Котел № 2, резервный",
            hours=400, **_at(_POWER, 424, 60), **_DE_4, group=_BOILER_STANDBY,
        ),
    ],
    DIESELS: [
        row(
            "0044", "Emergency generator", "Аварийная ДЭС",
            route="catalogue", model="Звезда-630НК", hours=60, **_at(_POWER, 450, 40),
            **stack(8, 0.35, 35, 400),
        ),
    ],
    LIQUID_TANKS: [
        row(
            "0051", "Methanol store", "Склад метанола",
            substance="methanol", t_min_c=8, throughput_t=60, **tanks(2, "horizontal", 50),
            **filled(12, 25, height=4, vent=0.05), **_at(_STORES, 500, 150),
        ),
    ],
    STATION_TANKS: [
        row(
            "0052", "Tank of АИ-92", "Резервуар АИ-92",
            **_GASOLINE, **_BURIED, **_at(_STORES, 520, 180),
        ),
        row(
            "0053", "Tank of diesel", "Резервуар дизтоплива",
            **_DIESEL, **_BURIED, **_at(_STORES, 526, 180),
        ),
    ],
    DISPENSERS: [
        row(
            "6051", "Dispenser, АИ-92", "ТРК, АИ-92",
            **_GASOLINE, flow_m3_h=2.4, stack_height=2, **_at(_STORES, 520, 195),
        ),
        row(
            "6052", "Dispenser, diesel", "ТРК, дизельное топливо",
            **_DIESEL, flow_m3_h=2.4, stack_height=2, **_at(_STORES, 526, 195),
        ),
    ],
    GIVEN: [
        *_given(
            "0061", "Welding post", "Сварочный пост",
            {"0123": (0.0021, 0.0038), "0143": (0.00018, 0.00033), "0342": (0.00015, 0.00027)},
            hours=500, **_at(_WORKSHOP, 470, 230), **stack(6, 0.25, 7, 20),
        ),
        *_given(
            "0062", "Grinding machine", "Заточной станок",
            {"0123": (0.021, 0.03), "2930": (0.013, 0.019)},
            hours=400, **_at(_WORKSHOP, 478, 230), **stack(6, 0.2, 9, 20),
        ),
        *_given(
            "0063", "Battery room", "Аккумуляторная", {"0322": (0.00001, 0.00002)},
            hours=600, **_at(_WORKSHOP, 486, 230), **stack(6, 0.2, 4, 20),
        ),
    ],
}  # fmt: skip

_CYCLONE = {
    "number": "0062",
    "name": Text("Cyclone", "Циклон"),
    "design_pct": 90,
    "utilised_pct": 0,
}
_WINTER = {"q1": 45, "q2": 12, "q3": 5, "q4": 38}
_OF_A_TURBINE = {"0301": 95, "0304": 16, "0337": 90, "0410": 110}
_OF_A_BURNER = {"0301": 2, "0304": 0.4, "0337": 5}
_OF_A_VENT = {"0410": 45, "0415": 3}
_PERMITTED = {
    each["number"]: allowed
    for sources, allowed in (
        ((TURBINES,), _OF_A_TURBINE),
        ((HEATERS, BOILERS), _OF_A_BURNER),
        ((STARTS_AND_STOPS, SEALS, BLOWDOWNS, PURGES, LEAKS), _OF_A_VENT),
    )
    for source in sources
    for each in _SHEETS[source]
} | {"0001": _OF_A_TURBINE | {"0301": 75}}
"""The first turbine runs over its permit, and the small sources have none."""

FACILITY = Facility(
    Text("Whole station", "Компрессорная станция целиком"),
    Text("Sample: the Northern compressor station", "Пример: КС «Северная»"),
    _SHEETS,
    gas=Text("pipeline", "магистральный"),
    values={
        GAS: {"CH4": 96.2, "C2H6": 2.1, "C3H8": 0.5, "C4H10": 0.1, "CO2": 0.1, "N2": 1.0},
        CATEGORY: "2",
    },
    more_gases={
        _OWN_NEEDS: {
            GAS: {"CH4": 96.4, "C2H6": 2.0, "C3H8": 0.5, "CO2": 0.1, "N2": 1.0},
            ODORANT: "RSH",
            ODORANT_CONTENT: 0.016,
        }
    },
    tables={
        "pollutants": [
            {"code": "0322", "name": Text("sulphuric acid", "серная кислота"), "state": "gas"}
        ],
        "cleaning": [
            _CYCLONE | {"pollutant": code, "efficiency_pct": 85} for code in ("0123", "2930")
        ],
        "quarters": [{"number": number, **_WINTER} for number in ("0041", "0042")],
        "permit": [
            {"number": number, "pollutant": code, "allowed_t": tonnes}
            for number, allowed in sorted(_PERMITTED.items())
            for code, tonnes in allowed.items()
        ],
    },
    facts={
        "organisation": Text("A gas transmission company", "Газотранспортное предприятие"),
        "code": "00-0000-000000-П",
        "year": 2026,
    },
)
