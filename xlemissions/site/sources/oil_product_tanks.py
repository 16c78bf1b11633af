"""Tanks of crude and oil products: Order 199, annex 1, clauses 5.2 and 5.6 and section 6."""

from collections.abc import Sequence
from typing import Annotated

from ...core import Choice, Named, Text
from ...methods.tanks import depots, petroleum
from ...methods.tanks.described import emis_tank, emis_tank_annual
from ...methods.tanks.quantities import GASOLINE_GRADES, NAMES, PRODUCTS, product_of
from .. import Input, Source, c, call, if_given, inputs
from .hints import FROM_APPENDIX_12
from .tank_description import (
    CONSTRUCTION,
    KOB,
    KP_AVG,
    OPERATION,
    OWN_FACTORS,
    OWN_KP,
    OWN_KV,
    PUMP,
    ZONE,
)
from .vapour import GASOLINE, HEAVY, by_table_or_own, totals


def _of_groups(*groups: str) -> Choice:
    """Motor gasoline is offered only by grade, since its vapour depends on that."""
    rows = (row for row in PRODUCTS.rows if row["group"] in groups)
    return product_of(NAMES.only(*(row["product"] for row in rows if row["product"] != "gasoline")))


_LIGHT, _HEAVY = _of_groups("crude", "gasoline"), _of_groups("other")
_RATE = call(emis_tank, liquid=c.product)
_ANNUAL = call(emis_tank_annual, liquid=c.product)
_WINTER = Text(
    "Only if a winter grade is stored for part of the year.",
    "Только если часть года хранится зимний сорт.",
)
_WinterBoiling = Annotated[
    petroleum.BoilingPoint,
    Named("t_нк^зим", "Initial boiling point, winter grade", "Начало кипения зимнего бензина"),
]
_TWO_GASOLINES = call(
    petroleum.emis_tank_light_seasonal_annual,
    molar_mass_kg_kmol=call(petroleum.tank_molar_mass),
    molar_mass_winter_kg_kmol=call(petroleum.tank_molar_mass, t_boil_c=c.t_boil_winter_c),
    kp_avg=KP_AVG,
    kob=KOB,
)
_TWO_FUELS = call(petroleum.emis_tank_heavy_seasonal_annual, kp_avg=KP_AVG, kob=KOB)

LIGHT_TANKS = Source(
    "light_tanks",
    Text("Crude and gasoline", "Нефть и бензины"),
    Text(
        "Order 199, annex 1, clause 5.2: tanks at fields, refineries and pipelines. A row per "
        "group of like tanks. The vapour is split by appendix 14 and СТО 540 table 8.17; the "
        "alkanes of motor gasoline by РНД 211.2.02.09-2004.",
        "Приказ № 199, приложение 1, п. 5.2: резервуары промыслов, заводов и магистральных "
        "трубопроводов. Строка на группу одноцелевых резервуаров. Состав паров — по приложению 14 "
        "и таблице 8.17 СТО 540, предельные в автобензинах — по РНД 211.2.02.09-2004.",
    ),
    Input("product", _LIGHT),
    *CONSTRUCTION,
    *OPERATION,
    *inputs("density_t_m3", "p38_mmhg", "t_boil_c"),
    Input("p38_winter_mmhg", hint=_WINTER),
    Input("t_boil_winter_c", _WinterBoiling, hint=_WINTER),
    *OWN_FACTORS,
    OWN_KV,
    *totals(
        _RATE,
        if_given(
            c.p38_winter_mmhg, _TWO_GASOLINES, if_given(c.t_boil_winter_c, _TWO_GASOLINES, _ANNUAL)
        ),
    ),
    *by_table_or_own(_LIGHT, ("H2S", *GASOLINE, "C12-C19")),
)

HEAVY_TANKS = Source(
    "heavy_tanks",
    Text("Other oil products", "Прочие нефтепродукты"),
    Text(
        "Order 199, annex 1, clause 5.6, and СТО 540, clause 8.12.2: kerosene, diesel, fuel oil "
        "and oils with a known vapour concentration, and any heated tank of them. A row per group "
        "of like tanks.",
        "Приказ № 199, приложение 1, п. 5.6, и СТО 540, п. 8.12.2: керосин, дизельное топливо, "
        "мазут и масла с известной концентрацией паров, в том числе в обогреваемых резервуарах. "
        "Строка на группу одноцелевых резервуаров.",
    ),
    Input("product", _HEAVY),
    *CONSTRUCTION,
    *OPERATION,
    *inputs("density_t_m3", "c20_g_m3"),
    Input("c20_winter_g_m3", hint=_WINTER),
    *OWN_FACTORS,
    *totals(_RATE, if_given(c.c20_winter_g_m3, _TWO_FUELS, _ANNUAL)),
    *by_table_or_own(_HEAVY, HEAVY),
)


def _depot(key: str, title: Text, products: Sequence[str], pollutants: Sequence[str]) -> Source:
    choice = product_of(NAMES.only(*products))
    return Source(
        key,
        title,
        Text(
            "Order 199, annex 1, section 6, and СТО 540, clause 8.12.3: unheated tanks of depots, "
            "power plants and fuel stores, by the climate zone on the start sheet. A row per group "
            "of like tanks; the tonnes are those of the whole group.",
            "Приказ № 199, приложение 1, раздел 6, и СТО 540, п. 8.12.3: необогреваемые "
            "резервуары нефтебаз, ТЭЦ и складов ГСМ; климатическая зона — с листа «Начало». "
            "Строка на группу одноцелевых резервуаров, закачка — на всю группу.",
        ),
        Input("product", choice),
        *CONSTRUCTION,
        Input("tanks"),
        PUMP,
        *inputs("cold_t", "warm_t"),
        OWN_KP,
        *(Input(each, hint=FROM_APPENDIX_12) for each in ("c1_g_m3", "y2_g_t", "y3_g_t")),
        *totals(call(depots.emis_depot, zone=ZONE), call(depots.emis_depot_annual, zone=ZONE)),
        *by_table_or_own(choice, pollutants),
    )


DEPOT_GASOLINE = _depot(
    "depot_gasoline",
    Text("Depot, gasoline", "Нефтебаза, бензины"),
    (
        *GASOLINE_GRADES,
        *("avgas", "solvent-gasoline", "nefras", "white-spirit", "solvent-naphtha", "isooctane"),
        *("heptane", "benzene", "toluene", "ethylbenzene", "xylenes"),
    ),
    GASOLINE,
)
DEPOT_FUELS = _depot(
    "depot_fuels",
    Text("Depot, fuels and oils", "Нефтебаза, топлива и масла"),
    (
        *("diesel", "stove-fuel", "motor-fuel", "fuel-oil", "mineral-oil", "kerosene"),
        *("lamp-kerosene", "ligroin", "jet-fuel", "jet-t2"),
    ),
    HEAVY,
)
