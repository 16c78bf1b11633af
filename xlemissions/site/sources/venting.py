"""Gas let out of equipment: blowdowns, purges, drains, odorisers, and any known volume."""

from typing import Annotated

from ...core import STO_540, TKP, Named, Quantity, Text
from ...methods.quantities import GeometricVolume
from ...methods.venting.blowdown import vent_adsorber, vent_odorizer, vent_volume
from ...methods.venting.purge_norms import vent_purge_norm
from ...methods.venting.purging import vent_area, vent_drain, vent_purge, vent_purge_stack
from ...methods.venting.vessels import vent_vessel
from .. import Calc, Input, blank, by, c, call, chosen, doubt, inputs, options
from .gas_split import ANY_METHOD
from .odorant import USUALLY_ODORISED
from .releases import CRITICAL, DURATION, LET_DOWN, OWN_Z, RELATIVE_DENSITY, release
from .unused_inputs import unused_by

_SHAPE = options(
    "Equipment",
    "Оборудование",
    {
        "vessel": ("vessel", "аппарат"),
        "pipe": ("pipe", "трубопровод"),
        "adsorber": ("adsorber, reactor", "адсорбер, реактор"),
        "catalogue": ("listed vessel", "аппарат по каталогу"),
    },
)
_PURPOSE = options(
    "Kind of purge",
    "Вид продувки",
    {
        "purge": ("gas only", "без жидкости"),
        "drain": ("with liquid", "со сливом жидкости"),
        "stack": ("by the stack, СТО 540", "по свече, СТО 540"),
        "norm": ("by a norm, Р 51", "по норме, Р 51"),
    },
)
_LOW_DRAIN = Text(
    "The method is not chosen, and that of СТО gives about 97 times less gas for a drain than "
    "ТКП: choose one",
    "Методика не выбрана, а по СТО объем газа при сливе жидкости примерно в 97 раз меньше, чем "
    "по ТКП: выберите методику",
)

BLOWDOWNS = release(
    "blowdowns",
    Text("Blowdowns", "Стравливание"),
    Text(
        "Vessels and pipes let down for inspection or repair: ТКП 5.2.1, СТО 11 formula (7.11), "
        "СТО 540 formula (8.13.18). Adsorbers: СТО 11 formula (8.14). Listed vessels: СТО 540 "
        "tables 8.21–8.27, from their design pressure. Pressures are absolute. The purge that "
        "follows is a row of its own.",
        "Стравливание газа из аппаратов и коммуникаций при осмотре и ремонте: ТКП, п. 5.2.1; "
        "СТО 11, формула (7.11); СТО 540, формула (8.13.18). Адсорберы: СТО 11, формула (8.14). "
        "Аппараты по каталогу: СТО 540, таблицы 8.21–8.27, от проектного давления. Давления "
        "абсолютные. Последующая продувка учитывается отдельной строкой.",
    ),
    ANY_METHOD,
    Input("shape", _SHAPE),
    Input("vessel_m3", Annotated[GeometricVolume, Named("V", "Vessel volume", "Объем аппарата")]),
    Input("diameter_mm"),
    Input("length_m", Quantity("L", "Pipe length", "Длина трубы", "m", 0, 1e6)),
    *LET_DOWN,
    *inputs("solid_m3", "vessel_kind"),
    Input(
        "vessel_row",
        hint=Text(
            "Its place in the table of that kind, counted from 1.",
            "Порядковый номер аппарата в таблице этого вида, начиная с 1.",
        ),
    ),
    DURATION,
    Calc("area_m2", by(c.shape, {"pipe": call(vent_area)})),
    Calc(
        "volume_m3",
        by(c.shape, {"vessel": c.vessel_m3, "pipe": c.area_m2 * c.length_m}),
        GeometricVolume,
    ),
    gas=by(
        c.shape,
        {
            ("vessel", "pipe"): call(vent_volume),
            "adsorber": call(
                vent_adsorber,
                volume_m3=c.vessel_m3,
                p_mpa=c.p1_mpa,
                t_k=c.t1_k,
                z=c.z1,
                operations=None,
            ),
            "catalogue": call(vent_vessel, kind=c.vessel_kind, number=c.vessel_row),
        },
    ),
)

PURGES = release(
    "purges",
    Text("Purges", "Продувки"),
    Text(
        "Gas blown through a vent or a valve: ТКП 5.2.2, СТО 11 clause 7.3, СТО 540 formula "
        "(8.13.20). With liquid, from a dust catcher, filter or separator: ТКП 5.2.3, СТО 11 "
        "formula (8.5), СТО 540 formula (8.13.22). By the pressure in the stack: СТО 540 "
        "formula (8.13.23). By a base norm: Р 51 formula (7). An operation is one purge of one "
        "vessel.",
        "Продувка через свечу или кран: ТКП, п. 5.2.2; СТО 11, п. 7.3; СТО 540, формула (8.13.20). "
        "С вытеснением жидкости из пылеуловителя, фильтра, сепаратора: ТКП, п. 5.2.3; СТО 11, "
        "формула (8.5); СТО 540, формула (8.13.22). По давлению в свече: СТО 540, формула "
        "(8.13.23). По исходной норме: Р 51, формула (7). Операция — одна продувка одного "
        "аппарата.",
    ),
    ANY_METHOD,
    Input("purpose", _PURPOSE),
    Input(
        "diameter_mm",
        hint=Text(
            "Of the narrowest passage: the vent or its valve.",
            "В самом узком сечении: свечи или крана на ней.",
        ),
    ),
    Input("open_pct", hint=Text("Leave blank if fully open.", "Если открыто полностью, не нужна.")),
    Input("p_mpa"),
    CRITICAL,
    *inputs("t_k", "liquid_m3"),
    Input(
        "dissolved_m3_m3",
        hint=Text(
            "Leave blank to compute it from the pressure.",
            "Оставьте пустым, чтобы рассчитать по давлению.",
        ),
    ),
    OWN_Z,
    *inputs("base_m3", "kz"),
    DURATION,
    Calc("area_m2", by(c.purpose, {("purge", "drain"): call(vent_area)})),
    unused_by(vent_drain, ["t_k"], chosen(c.purpose, "drain"), chosen(c.method, TKP.id).opposite),
    doubt(_LOW_DRAIN, chosen(c.purpose, "drain"), blank(c.method), chosen(c.method, STO_540.id)),
    gas=by(
        c.purpose,
        {
            "purge": call(vent_purge),
            "drain": call(vent_drain),
            "stack": call(vent_purge_stack, relative_density=RELATIVE_DENSITY, operations=None),
            "norm": call(vent_purge_norm, relative_density=RELATIVE_DENSITY),
        },
    ),
)

KNOWN_VOLUMES = release(
    "volumes",
    Text("Known volumes", "Известные объемы"),
    Text(
        "Any release whose gas is known from a meter, a data sheet or an approved norm: "
        "ТКП 5.1.2 and 5.1.3, СТО 11 section 5, СТО 540 formulas (8.13.25)–(8.13.27).",
        "Любой выброс, объем которого известен по счетчику, паспорту или утвержденной норме: "
        "ТКП, пп. 5.1.2 и 5.1.3; СТО 11, раздел 5; СТО 540, формулы (8.13.25)–(8.13.27).",
    ),
    ANY_METHOD,
    Input("gas_m3"),
    DURATION,
)

ODORISERS = release(
    "odorisers",
    Text("Odoriser", "Одоризация"),
    Text(
        "Gas vented from the odorant tank for a refill: ТКП 5.4.1. Enter the absolute "
        "pressure. Gas that has stood over liquid odorant holds far more of it than the norm "
        "for pipeline gas: enter the content if it is known.",
        "Стравливание газа из емкости с одорантом при заправке: ТКП, п. 5.4.1. Давление "
        "абсолютное. В газе над жидким одорантом его намного больше нормы одоризации: "
        "введите содержание, если оно известно.",
    ),
    *inputs("volume_m3", "p_mpa", "t_k"),
    OWN_Z,
    DURATION,
    USUALLY_ODORISED,
    gas=call(vent_odorizer),
)
