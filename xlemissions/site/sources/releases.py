"""The columns that turn the gas of one short release into g/s and t/yr."""

from typing import Annotated

from ...core import STO_11, TKP, Between, Named, Text
from ...core.units import ATMOSPHERE_MPA
from ...methods.quantities import Count
from ...methods.venting.mass import emis_vent, emis_vent_annual
from ...methods.venting.quantities import Averaged, Critical, ReleasedGas, ReleaseTime
from ...methods.venting.stream import vent_velocity
from .. import Calc, Check, Input, SiteValue, Source, c, call, if_given, inputs
from ..terms import Operand, Term, Test, where
from ..values import DENSITY, by_country
from .gas_split import BY_METHOD, TKP_METHANE, gas_released

AVERAGED = SiteValue(
    "averaged",
    Annotated[
        Averaged, Named("", "Average releases over 20 minutes", "Осреднять выбросы за 20 минут")
    ],
    default=by_country(True, False),
    hint=Text(
        "Spreads a shorter release over 20 minutes (Р 51, clause 4.1.6). With “no”, g/s is over "
        "the release's own duration, as ТКП and СТО print it. If blank: yes in Russia, no in "
        "Belarus.",
        "Более короткий выброс относится к 20-минутному интервалу (Р 51, п. 4.1.6). При «нет» г/с "
        "считаются за время самой операции, как в формулах ТКП и СТО. Если пусто: в России — да, "
        "в Беларуси — нет.",
    ),
)

AtOnce = Annotated[
    Count,
    Named("n_одн", "Operations at once", "Количество одновременных операций"),
    Between(1, 1e3),
]
AT_ONCE = Input(
    "at_once",
    AtOnce,
    default=1,
    hint=Text(
        "For g/s. If releases are averaged, count all that fall within the same 20 minutes.",
        "Для г/с. При осреднении учитывайте все операции, попадающие в одни и те же 20 минут.",
    ),
)
DURATION = Input(
    "duration_s",
    Annotated[ReleaseTime, Named("τ", "Duration of the release", "Время выброса")],
    hint=Text("Of one operation.", "За одну операцию."),
)
OPERATIONS = Input(
    "operations",
    required=True,
    hint=Text(
        "Over all the units of the row. Once in four years is 0.25.",
        "По всем единицам оборудования строки. Раз в четыре года — 0,25.",
    ),
)
_Z_HINT = Text(
    "Leave blank to take it from ТКП table А.1, which covers 263–373 K up to 15 MPa.",
    "Оставьте пустым, чтобы принять по таблице А.1 ТКП (263–373 К, до 15 МПа).",
)
OWN_Z = Input("z", hint=_Z_HINT)
OWN_Z_PAIR = (Input("z1", hint=_Z_HINT), Input("z2", hint=_Z_HINT))
LET_DOWN = (
    *inputs("p1_mpa", "t1_k"),
    Input("p2_mpa", default=ATMOSPHERE_MPA),
    Input("t2_k", default=c.t1_k),
    *OWN_Z_PAIR,
)
"""The gas before and after a blowdown."""
CRITICAL = Input(
    "critical",
    Annotated[Critical, Named("", "Critical outflow", "Критическое истечение")],
    hint=Text(
        "Leave blank to judge by the pressure; state it below 0.2 MPa.",
        "Оставьте пустым, чтобы определить по давлению; ниже 0,2 МПа укажите режим.",
    ),
)
RELATIVE_DENSITY = DENSITY / 1.2044
"""Air weighs 1.2044 kg/m³ at 20 °C."""
MOLAR_MASS = DENSITY * 24.055
"""A kilomole of gas takes 24.055 m³ at 20 °C."""


def exit_velocity(gas: Operand, duration_s: Operand) -> dict[str, Term]:
    """Gives the exit velocity by ТКП 5.1.4, where the row's stack has a diameter."""
    velocity = call(
        vent_velocity,
        gas_m3=gas,
        duration_s=duration_s,
        diameter_mm=c.stack_diameter * 1000,
        critical=None,
    )
    return {"stack_velocity": if_given(c.stack_diameter, velocity)}


def release(
    key: str,
    title: Text,
    note: Text,
    *columns: Input | Calc | Check,
    gas: Operand = None,
    at_once: Input = AT_ONCE,
    by_sto: Test | bool = False,
) -> Source:
    """Declares a kind of source whose rows are repeated short releases.

    `columns` hold `duration_s`, and `gas_m3` unless `gas` computes it. With no column `method`, the
    mass is found by ТКП, or by СТО 11 where `by_sto` holds.
    """
    method: Operand
    counted: Operand
    if any(isinstance(each, Input) and each.key == "method" for each in columns):
        method, counted = c.method, BY_METHOD
    elif isinstance(by_sto, Test):
        method, counted = where(by_sto, STO_11.id, TKP.id), where(by_sto, 1, TKP_METHANE)
    else:
        method, counted = (STO_11.id, 1) if by_sto else (TKP.id, TKP_METHANE)
    return Source(
        key,
        title,
        note,
        *columns,
        OPERATIONS,
        at_once,
        *([] if gas is None else [Calc("gas_m3", gas, ReleasedGas)]),
        *gas_released(
            call(emis_vent, method=method) * c.at_once,
            call(emis_vent_annual, method=method),
            counted,
            peak_m3=c.gas_m3 * c.at_once,
        ),
        site=[DENSITY, AVERAGED],
        stack=exit_velocity(c.gas_m3, c.duration_s),
    )
