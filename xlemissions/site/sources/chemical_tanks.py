"""Tanks of pure liquids, solutions and solvents: Order 199, annex 1, clauses 5.3–5.5."""

from typing import Annotated

from ...core import Choice, Named, Text
from ...methods.quantities import POLLUTANTS, pollutant_of
from ...methods.tanks import dissolved, factors, liquids, solvents
from ...methods.tanks.described import emis_tank, emis_tank_annual
from ...methods.tanks.quantities import (
    NAMES,
    Abatement,
    Buffer,
    Construction,
    MassShare,
    substance_of,
)
from ...methods.tanks.substances import tank_vapour_pressure
from .. import Calc, Emits, Input, Source, by, c, call, doubt, filled, if_given, inputs
from .tank_description import (
    ABOVE_THE_PEAK,
    CATEGORY,
    CONSTRUCTION,
    EXTRAPOLATE,
    FACTOR_COLUMNS,
    KOB_COLUMNS,
    LEAP_YEAR_H,
    OPERATION,
    PUMP,
    within_the_peak,
)
from .unused_inputs import unused


def _substance(*keys: str) -> tuple[Input, Calc]:
    """Gives the choice of a substance, and the pollutant, whose name may be spelt otherwise."""
    respelt = (key for key in keys if NAMES.entries[key].label != POLLUTANTS.entries[key].label)
    reported = by(c.substance, {key: key for key in respelt}, c.substance)
    return (
        Input("substance", substance_of(NAMES.only(*keys))),
        Calc("pollutant", reported, pollutant_of(*keys)),
    )


_IN_MIXTURE = {"fraction": c.strength_pct / 100}
_WARM = call(tank_vapour_pressure, t_c=c.t_max_c)
_COLD = call(tank_vapour_pressure, t_c=c.t_min_c)

LIQUID_TANKS = Source(
    "liquid_tanks",
    Text("Methanol and other liquids", "Метанол и другие жидкости"),
    Text(
        "Order 199, annex 1, clauses 5.3 and 5.4. For a pure liquid leave the share blank; for a "
        "solution in water enter it. For any other mixture give each component a row, with its "
        "share, Σ(X/m), and the density and tonnes of the whole mixture.",
        "Приказ № 199, приложение 1, пп. 5.3 и 5.4. Для чистого вещества концентрацию не "
        "задавайте, для водного раствора — задайте. Для иной смеси дайте каждому компоненту "
        "строку: его концентрация, Σ(X/m), плотность и закачка всей смеси.",
    ),
    *_substance(
        *("methanol", "ethanol", "EG", "DEG", "acetone", "butanol", "butyl-acetate"),
        *("ethyl-cellosolve", "benzene", "toluene", "xylenes", "ethylbenzene", "phenol"),
        *("pentane", "hexane"),
    ),
    Input(
        "strength_pct",
        Annotated[MassShare, Named("C_i", "Share in a solution", "Концентрация в растворе")],
        hint=Text("By mass. Blank for a pure liquid.", "По массе. Для чистого вещества — пусто."),
    ),
    *CONSTRUCTION,
    *OPERATION,
    EXTRAPOLATE,
    Input(
        "moles_kmol_kg",
        hint=Text(
            "Only for a mixture other than a solution in water.",
            "Только для смеси, отличной от водного раствора.",
        ),
    ),
    Input(
        "density_t_m3",
        hint=Text(
            "Required with Σ(X/m). Otherwise leave blank to take it from appendix 2.",
            "Обязательна вместе с Σ(X/m). Иначе оставьте пустым: принимается по приложению 2.",
        ),
    ),
    Input(
        "p_liquid_mmhg",
        hint=Text(
            "Only with Σ(X/m). It gives Kв, which is 1 up to 540 mmHg.",
            "Только вместе с Σ(X/m). По нему находят Kв, равный 1 до 540 мм рт. ст.",
        ),
    ),
    *FACTOR_COLUMNS,
    Emits(
        c.pollutant,
        if_given(
            c.moles_kmol_kg,
            call(liquids.emis_tank_component, p_max_mmhg=_WARM, **_IN_MIXTURE),
            call(emis_tank, liquid=c.substance),
        ),
        if_given(
            c.moles_kmol_kg,
            call(
                liquids.emis_tank_component_annual,
                p_max_mmhg=_WARM,
                p_min_mmhg=_COLD,
                kob=call(factors.tank_kob, turnover=call(factors.tank_turnover)),
                **_IN_MIXTURE,
            ),
            call(emis_tank_annual, liquid=c.substance),
        ),
    ),
    unused((Construction, CATEGORY, Abatement, Buffer), filled(c.kp_own), filled(c.kp_avg_own)),
    within_the_peak(c.pollutant_g_s, c.pollutant_t_yr),
)

_COMPONENTS = (
    "xylenes", "toluene", "butanol", "ethanol", "ethyl-cellosolve", "butyl-acetate", "acetone",
)  # fmt: skip


def _complete_solvents() -> Choice:
    """Offers the solvents whose components all have a vapour pressure in the method."""
    named = solvents.emis_tank_solvent.arguments[1].kind
    assert isinstance(named, Choice)
    rows = solvents.SHARES.rows
    lacking = {row["material"] for row in rows if row["component"] not in _COMPONENTS}
    kept = (key for key in named.catalogue.entries if key not in lacking)
    return Choice("", named.en, named.ru, named.catalogue.only(*kept))


SOLVENT_TANKS = Source(
    "solvent_tanks",
    Text("Solvents", "Растворители"),
    Text(
        "Order 199, annex 1, clause 5.4, with the compositions of appendix 11. The list holds the "
        "solvents for whose every component the method gives a vapour pressure.",
        "Приказ № 199, приложение 1, п. 5.4, состав — по приложению 11. В списке растворители, "
        "для всех компонентов которых в методике есть давление паров.",
    ),
    Input("solvent", _complete_solvents()),
    *CONSTRUCTION,
    *OPERATION,
    EXTRAPOLATE,
    *FACTOR_COLUMNS,
    Calc("density_t_m3", call(solvents.tank_solvent_density), override=True),
    *KOB_COLUMNS,
    *(
        Emits(
            key,
            call(solvents.emis_tank_solvent, substance=key),
            call(solvents.emis_tank_solvent_annual, substance=key),
        )
        for key in _COMPONENTS
    ),
    # Whatever the component, the year's formula and the peak's differ by these factors.
    doubt(
        ABOVE_THE_PEAK,
        c.kp_avg * c.kob * c.throughput_t > c.kp * c.pump_m3_h * LEAP_YEAR_H * c.density_t_m3,
    ),
)

_FROM_APPENDIX_4 = Text(
    "Leave blank to take it from appendix 4.", "Оставьте пустым, чтобы принять по приложению 4."
)

WATER_TANKS = Source(
    "water_tanks",
    Text("Gases in water", "Газы в воде"),
    Text(
        "Order 199, annex 1, clause 5.5: tanks of water that holds a gas in solution. A row per "
        "tank and gas.",
        "Приказ № 199, приложение 1, п. 5.5: резервуары с водными растворами газов. Строка на "
        "резервуар и газ.",
    ),
    *_substance("H2S", "NH3", "SO2", "CH4", "ethane"),
    Input(
        "content_kg_kg",
        hint=Text("1 mg/L is 0.000001 kg/kg.", "1 мг/л — это 0,000001 кг/кг."),
    ),
    *CONSTRUCTION,
    *inputs("t_max_c", "t_min_c"),
    PUMP,
    Input("hours", hint=Text("Hours of filling in a year.", "Время закачки за год.")),
    *FACTOR_COLUMNS,
    *(Input(key, hint=_FROM_APPENDIX_4) for key in ("henry_max_mmhg", "henry_min_mmhg")),
    Emits(
        c.pollutant,
        call(dissolved.emis_tank_dissolved, gas=c.substance),
        call(dissolved.emis_tank_dissolved_annual, gas=c.substance),
    ),
    # The constant of formula 5.5.2 is rounded up, from 0.288 to 0.289.
    within_the_peak(c.pollutant_g_s * 1.004, c.pollutant_t_yr, c.hours),
)
