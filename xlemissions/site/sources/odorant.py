"""Odorant in released gas, and the servicing of an odoriser."""

from functools import cache

from ...core import Catalogue, Choice, Entry, Text
from ...methods.additives.odorant import emis_odorant, emis_odorant_annual
from ...methods.quantities import POLLUTANTS
from ...methods.venting.blowdown import vent_odorizer
from .. import Emits, Input, Source, by, c, call, inputs
from .releases import DURATION, OWN_Z, release

_ODORANT = Choice(
    "",
    "Odorant",
    "Одорант",
    Catalogue.of(
        Entry("none", "not odorised", "не одорирован"),
        *(POLLUTANTS.entries[key] for key in ("ethanethiol", "RSH", "methanethiol")),
    ),
)
_CONTENT_HINT = Text(
    "Left blank, it is 0.016 g/m³, the norm of ТКП 5.9.1 for ethanethiol. Any other odorant "
    "needs it.",
    "Если не задано, принимается 0,016 г/м³ — норма этантиола по п. 5.9.1 ТКП. Для другого "
    "одоранта обязательно.",
)


@cache
def odorised(source: Source) -> Source:
    """A sheet made by `release`, with the odorant that its gas carries."""
    rate, annual = call(emis_odorant) * c.at_once, call(emis_odorant_annual)
    return Source(
        source.key,
        source.title,
        Text(
            f"{source.note.en} Odorant: ТКП 5.9.1–5.9.4, its g/s always over 20 minutes.",
            f"{source.note.ru} Одорант: ТКП, пп. 5.9.1–5.9.4, г/с всегда за 20 минут.",
        ),
        *source.columns,
        Input("odorant", _ODORANT),
        Input("odorant_g_m3", hint=_CONTENT_HINT),
        Emits(c.odorant, *(by(c.odorant, {"none": None}, each) for each in (rate, annual))),
        site=source.site,
        stack=source.stack,
    )


ODORISERS = odorised(
    release(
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
        gas=call(vent_odorizer),
    )
)
