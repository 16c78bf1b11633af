"""Tanks of crude and oil products: Order 199, annex 1, clauses 5.2 and 5.6 and section 6."""

from collections.abc import Sequence
from typing import Annotated

from ...core import Choice, Named, Text
from ...methods.tanks import depots, petroleum
from ...methods.tanks.quantities import (
    GASOLINE_GRADES,
    PRODUCTS,
    Abatement,
    Buffer,
    Construction,
    TankVolume,
)
from .. import Calc, Input, Source, blank, c, call, fault, filled, if_given, inputs
from .hints import FROM_APPENDIX_12
from .product_choices import GRADE_HINT, products
from .tank_description import (
    CATEGORY,
    CONSTRUCTION,
    FACTOR_COLUMNS,
    KOB_COLUMNS,
    KP,
    OPERATION,
    OWN_KT,
    OWN_KV,
    PUMP,
    ZONE,
    within_the_peak,
)
from .unused_inputs import unused
from .vapour_split import by_table_or_own, whole_vapour


def _of_groups(*groups: str) -> Choice:
    """Offers the products of these groups, with motor gasoline only by grade."""
    rows = (row for row in PRODUCTS.rows if row["group"] in groups)
    return products(row["product"] for row in rows if row["product"] != "gasoline")


_LIGHT, _HEAVY = _of_groups("crude", "gasoline"), _of_groups("other")
_WINTER = Text(
    "Only if a winter grade is stored for part of the year.",
    "Только если часть года хранится зимний сорт.",
)
_HALF_A_WINTER = Text(
    "The winter grade needs its vapour pressure at 38 °C",
    "Для зимнего сорта нужно давление насыщенных паров при 38 °С",
)
_MOLAR_MASS = Text(
    "Leave blank to take it from appendix 5 by the initial boiling point.",
    "Оставьте пустым, чтобы принять по приложению 5 по температуре начала кипения.",
)
_FROM_APPENDIX_13 = Text(
    "Leave blank to take it from appendix 13.", "Оставьте пустым, чтобы принять по приложению 13."
)
_WinterBoiling = Annotated[
    petroleum.BoilingPoint,
    Named("t_нк^зим", "Initial boiling point, winter grade", "Начало кипения зимнего бензина"),
]
_WITHIN_THE_PEAK = within_the_peak(c.vapour_g_s, c.vapour_t_yr)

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
    Input("product", _LIGHT, hint=GRADE_HINT),
    *CONSTRUCTION,
    *OPERATION,
    *inputs("density_t_m3", "p38_mmhg", "t_boil_c"),
    Input("p38_winter_mmhg", hint=_WINTER),
    Input("t_boil_winter_c", _WinterBoiling, hint=_WINTER),
    Calc("molar_mass_kg_kmol", call(petroleum.tank_molar_mass), override=True, hint=_MOLAR_MASS),
    Calc(
        "molar_mass_winter_kg_kmol",
        if_given(c.p38_winter_mmhg, call(petroleum.tank_molar_mass, t_boil_c=c.t_boil_winter_c)),
        petroleum.WinterMolarMass,
        override=True,
        hint=_MOLAR_MASS,
    ),
    *FACTOR_COLUMNS,
    *KOB_COLUMNS,
    OWN_KV,
    *OWN_KT,
    *whole_vapour(
        call(petroleum.emis_tank_light),
        if_given(
            c.p38_winter_mmhg,
            call(petroleum.emis_tank_light_seasonal_annual),
            call(petroleum.emis_tank_light_annual),
        ),
    ),
    *by_table_or_own(_LIGHT),
    fault(_HALF_A_WINTER, blank(c.p38_winter_mmhg), filled(c.t_boil_winter_c)),
    fault(_HALF_A_WINTER, blank(c.p38_winter_mmhg), filled(c.molar_mass_winter_kg_kmol)),
    _WITHIN_THE_PEAK,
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
    *FACTOR_COLUMNS,
    *KOB_COLUMNS,
    *OWN_KT,
    *whole_vapour(
        call(petroleum.emis_tank_heavy),
        if_given(
            c.c20_winter_g_m3,
            call(petroleum.emis_tank_heavy_seasonal_annual),
            call(petroleum.emis_tank_heavy_annual),
        ),
    ),
    *by_table_or_own(_HEAVY),
    _WITHIN_THE_PEAK,
)


def _depot(key: str, title: Text, stored: Sequence[str]) -> Source:
    choice = products(stored)
    return Source(
        key,
        title,
        Text(
            "Order 199, annex 1, section 6, and СТО 540, clause 8.12.3: unheated tanks of depots, "
            "power plants and fuel stores, by the climate zone on the sheet “Site”. A row per "
            "group of like tanks; the tonnes are those of the whole group.",
            "Приказ № 199, приложение 1, раздел 6, и СТО 540, п. 8.12.3: необогреваемые "
            "резервуары нефтебаз, ТЭЦ и складов ГСМ; климатическая зона — с листа «Объект». "
            "Строка на группу одноцелевых резервуаров, закачка — на всю группу.",
        ),
        Input("product", choice),
        *CONSTRUCTION,
        Input("tanks"),
        PUMP,
        *inputs("cold_t", "warm_t"),
        KP,
        *(Input(each, hint=FROM_APPENDIX_12) for each in ("c1_g_m3", "y2_g_t", "y3_g_t", "knp")),
        Input("storage_t", hint=_FROM_APPENDIX_13),
        *whole_vapour(
            call(depots.emis_depot, zone=ZONE), call(depots.emis_depot_annual, zone=ZONE)
        ),
        *by_table_or_own(choice),
        unused((CATEGORY, Buffer), filled(c.kp_own)),
        unused((Construction, TankVolume, Abatement), filled(c.kp_own), filled(c.storage_t)),
        _WITHIN_THE_PEAK,
    )


DEPOT_GASOLINE = _depot(
    "depot_gasoline",
    Text("Depot, gasoline", "Нефтебаза, бензины"),
    (
        *GASOLINE_GRADES,
        *("avgas", "solvent-gasoline", "nefras", "white-spirit", "solvent-naphtha", "isooctane"),
        *("heptane", "benzene", "toluene", "ethylbenzene", "xylenes"),
    ),
)
DEPOT_FUELS = _depot(
    "depot_fuels",
    Text("Depot, fuels and oils", "Нефтебаза, топлива и масла"),
    (
        *("diesel", "stove-fuel", "motor-fuel", "fuel-oil", "mineral-oil", "kerosene"),
        *("lamp-kerosene", "ligroin", "jet-fuel", "jet-t2"),
    ),
)
