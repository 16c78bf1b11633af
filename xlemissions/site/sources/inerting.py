"""Taking equipment out of gas and back into it: СТО 11 clauses 7.6 and 8.1."""

from typing import Annotated

from ...core import Named, Text
from ...methods.quantities import GasPressure
from ...methods.venting import inerting
from .. import Input, by, c, call, inputs, options
from .releases import DURATION, OWN_Z_PAIR, release

_STAGE = options(
    "Operation",
    "Операция",
    {
        "inert": ("purge with inert gas", "продувка инертным газом"),
        "displacement": ("displacing inert gas", "вытеснение инертного газа"),
        "air": ("displacing air", "вытеснение воздуха"),
    },
)

INERTING = release(
    "inerting",
    Text("Inert gas and air", "Инертный газ и воздух"),
    Text(
        "Gas that an inert gas drives out of equipment, by СТО 11 formula (8.3), and gas that "
        "drives out the inert gas (8.4) or the air (7.10). Pressures are absolute. The blowdown "
        "that comes first belongs on the sheet “Blowdowns”.",
        "Газ, выходящий при продувке оборудования инертным газом, по формуле (8.3) СТО 11, и газ "
        "на вытеснение инертного газа (8.4) или воздуха (7.10). Давления абсолютные. "
        "Предшествующее стравливание учитывайте на листе «Стравливание».",
    ),
    Input("stage", _STAGE),
    Input("volume_m3"),
    Input(
        "p1_mpa",
        Annotated[GasPressure, Named("P_1", "Absolute pressure", "Абсолютное давление")],
        hint=Text(
            "As a purge with inert gas starts; otherwise, of the displacing gas.",
            "В начале продувки инертным газом; при вытеснении — вытесняющего газа.",
        ),
    ),
    *inputs("p2_mpa", "t_k", "cycles"),
    *OWN_Z_PAIR,
    DURATION,
    by_sto=True,
    gas=by(
        c.stage,
        {
            "inert": call(inerting.vent_inert_purge),
            "displacement": call(inerting.vent_inert_displacement, p_mpa=c.p1_mpa, z=c.z1),
            "air": call(inerting.vent_air_displacement, p_mpa=c.p1_mpa),
        },
    ),
)
