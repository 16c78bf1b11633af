"""Distribution mains and their regulator stations: СТО 11 section 9."""

from typing import Annotated

from ...core import Named, Text
from ...methods.networks import maintenance
from .. import Input, by, c, call, inputs, options
from ..values import AIR_PRESSURE
from .odorant import USUALLY_ODORISED
from .releases import DURATION, release

_WORK = options(
    "Work",
    "Вид работ",
    {
        "commissioning": ("commissioning", "ввод в эксплуатацию"),
        "repair": ("repair", "ремонт"),
        "tuning": ("tuning a regulator", "настройка ГРП"),
    },
)

NETWORKS = release(
    "networks",
    Text("Distribution networks", "Распределительные сети"),
    Text(
        "Purges of new and repaired mains, and the tuning of regulator stations through a vent: "
        "СТО 11 formulas (9.1)–(9.3). The pressure is absolute, and at most 0.1 MPa above that of "
        "the air.",
        "Продувка новых и отремонтированных газопроводов, настройка ГРП, ШРП и ГРУ через свечу: "
        "СТО 11, формулы (9.1)–(9.3). Давление абсолютное, не более чем на 0,1 МПа выше "
        "атмосферного.",
    ),
    Input("work", _WORK),
    *inputs("volume_m3", "p_mpa", "t_k"),
    Input(
        "k",
        Annotated[
            maintenance.Excess,
            Named("k", "Allowance for the purge", "Поправочный коэффициент на продувку"),
        ],
        hint=Text("1.25–1.30. If blank: 1.30.", "1,25–1,30. Если пусто: 1,30."),
    ),
    Input("stack_m"),
    DURATION,
    USUALLY_ODORISED,
    by_sto=True,
    gas=by(
        c.work,
        {
            "commissioning": call(maintenance.vent_network_purge, p_air_mpa=AIR_PRESSURE),
            "repair": call(maintenance.vent_network_repair, p_air_mpa=AIR_PRESSURE),
            "tuning": call(
                maintenance.vent_network_tuning,
                duration_h=c.duration_s / 3600,
                p_air_mpa=AIR_PRESSURE,
            ),
        },
    ),
)
