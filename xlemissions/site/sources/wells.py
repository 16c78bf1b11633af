"""Gas blown unburnt from wells, flowlines and methanol units: ТКП 5.3, СТО 11 sections 6–8."""

from typing import Annotated

from ...core import STO_11, TKP, Named, Text
from ...methods.quantities import GeometricVolume
from ...methods.venting.blowdown import vent_methanol_pot
from ...methods.venting.quantities import ReleaseTime
from ...methods.wells import flowlines, lifting, purges
from .. import Calc, Input, by, c, call, inputs, options
from .gas_split import TKP_OR_STO_11
from .releases import OWN_Z, OWN_Z_PAIR, release

_BASIS = options(
    "Basis",
    "Объем определяется",
    {
        "flow": ("by the flow", "по дебиту"),
        "lifting": ("by the lift of liquid", "по выносу жидкости"),
        "unmetered": ("with no flow meter", "без замерного устройства"),
    },
)
_LIFTING = {"flow_m3_d": c.base_m3_d, "duration_h": c.lifting_h}

WELLS = release(
    "wells",
    Text("Wells", "Скважины"),
    Text(
        "Purges and tests that vent gas unburnt: ТКП 5.3.1–5.3.3, СТО 11 section 6. Give each "
        "regime of a test a row, in one group. Gas that is burnt in a pit or a flare belongs on "
        "the sheet of flares instead.",
        "Продувки и исследования скважин без сжигания газа: ТКП, пп. 5.3.1–5.3.3; СТО 11, "
        "раздел 6. Режимы исследования — отдельные строки одной группы. Газ, сжигаемый в амбаре "
        "или на факеле, учитывайте только на листе факелов.",
    ),
    TKP_OR_STO_11,
    Input("basis", _BASIS),
    Input("flow_m3_d"),
    Input("duration_h", hint=Text("Of one purge or regime.", "Одной продувки или режима.")),
    *inputs("depth_m", "tubing_m"),
    Input("bottom_mpa", lifting.BottomPressure),
    *inputs("head_mpa", "liquid_kg_d"),
    Input(
        "solids",
        Annotated[purges.Solids, Named("", "Solids are removed", "Удаление механических примесей")],
        hint=Text(
            "Takes 3 times the base flow for twice the time.",
            "Базовый дебит утраивается, время удваивается.",
        ),
    ),
    *inputs("stack_mm", "p_mpa", "t_k"),
    Input(
        "relative_density",
        hint=Text("Enter it for a gas heavier than methane.", "Задайте для газа тяжелее метана."),
    ),
    Calc(
        "base_m3_d",
        by(c.basis, {"lifting": call(lifting.well_base_flow, p_mpa=c.bottom_mpa, t_k=None)}),
    ),
    Calc(
        "lifting_h", by(c.basis, {"lifting": call(lifting.well_purge_time, flow_m3_d=c.base_m3_d)})
    ),
    Calc(
        "duration_s",
        by(
            c.basis,
            {"lifting": by(c.solids, {True: c.lifting_h * 2 * 3600}, c.lifting_h * 3600)},
            c.duration_h * 3600,
        ),
        ReleaseTime,
    ),
    gas=by(
        c.basis,
        {
            "flow": call(purges.vent_well, solids=None),
            "lifting": call(purges.vent_well, **_LIFTING),
            "unmetered": call(purges.vent_well_unmetered),
        },
    ),
)

FLOWLINES = release(
    "flowlines",
    Text("Flowlines", "Шлейфы"),
    Text(
        "Blowing liquid out of a flowline with gas from a well or a booster station: ТКП 5.3.5 and "
        "5.3.6, СТО 11 clause 7.5. A flowline that is only let down belongs with the blowdowns.",
        "Продувка шлейфа от жидкости газом скважины или ДКС: ТКП, пп. 5.3.5 и 5.3.6; СТО 11, "
        "п. 7.5. Опорожнение шлейфа без продувки учитывайте на листе «Стравливание».",
    ),
    TKP_OR_STO_11,
    *inputs("volume_m3", "p1_mpa", "p2_mpa", "t_k"),
    *OWN_Z_PAIR,
    *inputs("flow_m3_min", "duration_min"),
    Calc("duration_s", c.duration_min * 60, ReleaseTime),
    gas=call(flowlines.vent_flowline),
)

METHANOL_UNITS = release(
    "methanol_units",
    Text("Methanol units", "Метанольные установки"),
    Text(
        "The natural gas let out of a methanol unit before it is refilled: ТКП 5.3.8, or СТО 11 "
        "formula (8.17).",
        "Природный газ, стравливаемый из метанольной установки перед заправкой: ТКП, п. 5.3.8, или "
        "СТО 11, формула (8.17).",
    ),
    TKP_OR_STO_11,
    Input(
        "volume_m3", Annotated[GeometricVolume, Named("V", "Volume of the unit", "Объем установки")]
    ),
    *inputs("methanol_kg", "methanol_kg_m3", "p_mpa", "t_k"),
    OWN_Z,
    Input("duration_s", ReleaseTime),
    gas=by(
        c.method,
        {TKP.id: call(flowlines.vent_methanol_refill), STO_11.id: call(vent_methanol_pot)},
    ),
)
