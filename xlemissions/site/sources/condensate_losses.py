"""Condensate that leaks or weathers: СТО 11 clauses 8.6, 11.2, 13.1, 13.2.3 and 13.2.4."""

from typing import Annotated

from ...core import ABOVE_ZERO, Between, Named, Text
from ...methods.emissions import emis_annual
from ...methods.leaks import seals
from ...methods.quantities import AirTemperature, AnnualEmission, Hours
from ...methods.tanks import condensate, equilibrium
from ...methods.tanks.quantities import LiquidTemperature, VapourPressure
from ...methods.tanks.substances import SubstanceMolarMass
from ...methods.venting import needle_valves
from .. import (
    REPORTED,
    Calc,
    Emits,
    Input,
    Source,
    by,
    c,
    call,
    chosen,
    doubt,
    filled,
    inputs,
    options,
)
from ..terms import Term, if_given
from ..values import AIR_PRESSURE
from .condensate_tanks import CONDENSATE_SPLIT
from .gas_split import SHARES
from .hints import FROM_TABLE, UNDER_PRESSURE
from .unused_inputs import unused_by
from .vapour_split import whole_vapour

_SomeHours = Annotated[Hours, Between(ABOVE_ZERO, 8784)]


def _mean_rate(annual: Term) -> Term:
    return annual / (0.0036 * c.hours)


CONDENSATE_LEAKS = Source(
    "condensate_leaks",
    Text("Condensate leaks", "Утечки конденсата"),
    Text(
        "Flanges, valves and pump seals that hold condensate: СТО 11 formula (11.12) and table "
        "11.1. All that leaks is taken to evaporate, and is split as the condensate's vapour on "
        "the sheet “Site”.",
        "Фланцы, арматура и уплотнения насосов на конденсате: СТО 11, формула (11.12) и таблица "
        "11.1. Вся утечка считается испарившейся и делится на вещества по составу паров "
        "конденсата на листе «Объект».",
    ),
    *inputs("equipment", "medium", "count"),
    Input("hours", hint=UNDER_PRESSURE),
    Input("leak_kg_h", hint=FROM_TABLE),
    Input("leaking", hint=FROM_TABLE),
    unused_by(
        seals.emis_leak_condensate, ["equipment", "medium"], filled(c.leak_kg_h), filled(c.leaking)
    ),
    *whole_vapour(call(seals.emis_leak_condensate), call(seals.emis_leak_condensate_annual)),
    *CONDENSATE_SPLIT,
)

_CAUSE = options(
    "Cause",
    "Причина потерь",
    {
        "vented": ("with vented gas", "со стравливаемым газом"),
        "repair": ("repair of a pipeline", "ремонт конденсатопровода"),
        "roof": ("leaking tank roof", "негерметичная крыша"),
        "sampling": ("sampling", "отбор проб"),
    },
)
_Lost = Annotated[AnnualEmission, Named("G_к", "Condensate lost", "Потери конденсата")]
_TWICE = Text(
    "The gas's composition has C6 and heavier, which the sheets of vented gas already count: "
    "enter only the liquid carried beyond that",
    "В составе газа есть C6 и выше, и они уже учтены на листах стравливания: вводите только унос "
    "жидкости сверх этого",
)
_SAMPLED_KG = if_given(
    c.flushes,
    call(needle_valves.sampling_mass_by_flushes, liquid_kg_m3=c.density_t_m3 * 1000),
    call(needle_valves.sampling_mass, liquid_kg_m3=c.density_t_m3 * 1000, area_m2=c.nozzle_m2),
)

CONDENSATE_LOSSES = Source(
    "condensate_losses",
    Text("Condensate losses", "Потери конденсата"),
    Text(
        "By СТО 11: condensate carried by vented gas (13.1), left in a pipeline under repair "
        "(13.2), drawn through a tank's leaking roof (13.13) or spent on samples (8.21). The g/s "
        "is a mean over the hours. The loss is split as the condensate's vapour on the sheet "
        "“Site”.",
        "По СТО 11: конденсат в стравливаемом газе (13.1), при ремонте конденсатопровода (13.2), "
        "от вентиляции через негерметичную крышу (13.13) и при отборе проб (8.21). Г/с — средний "
        "за время выделения. Потери делятся на вещества по составу паров конденсата на листе "
        "«Объект».",
    ),
    Input("cause", _CAUSE),
    Input(
        "hours",
        Annotated[_SomeHours, Named("τ", "Hours of the loss", "Время выделения")],
        hint=Text("In all, over the year.", "Суммарно за год."),
    ),
    Input("gas_m3", hint=Text("Vented in a year.", "Стравливаемого за год.")),
    *inputs("content_g_m3", "diameter_m"),
    Input("length_m", hint=Text("In all, over the year.", "Суммарно за год.")),
    *inputs("density_t_m3", "factor", "area_m2", "height_m", "fraction", "vapour_kg_m3"),
    Input("air_kg_m3", default=1.2044),
    Input("sampler_m3"),
    Input("analyses", required=True, hint=Text("In a year.", "За год.")),
    Input(
        "flushes",
        hint=Text(
            "Leave blank to find the purge from the flow through the valve.",
            "Оставьте пустым, чтобы рассчитать продувку по истечению через вентиль.",
        ),
    ),
    *inputs("discharge", "nozzle_m2", "drop_mpa", "duration_s"),
    Calc(
        "mixture_kg_m3",
        by(c.cause, {"roof": c.fraction * c.vapour_kg_m3 + (1 - c.fraction) * c.air_kg_m3}),
        condensate.MixtureDensity,
    ),
    Calc("draught_m3_d", by(c.cause, {"roof": call(condensate.tank_roof_draught, discharge=None)})),
    Calc("sampled_kg", by(c.cause, {"sampling": _SAMPLED_KG})),
    Calc(
        "lost_t",
        by(
            c.cause,
            {
                "vented": call(condensate.emis_condensate_vented_annual),
                "repair": call(condensate.emis_condensate_repair_annual),
                "roof": call(emis_annual, rate_g_s=call(condensate.emis_condensate_draught)),
                "sampling": c.sampled_kg / 1000,
            },
        ),
        _Lost,
    ),
    *whole_vapour(_mean_rate(c.lost_t), c.lost_t),
    *CONDENSATE_SPLIT,
    doubt(_TWICE, chosen(c.cause, "vented"), SHARES["C6-C10"] > 0),
)

CONDENSATE_COMPONENTS = Source(
    "condensate_components",
    Text("Condensate, by components", "Конденсат, по компонентам"),
    Text(
        "All the breathing of a tank or a group of tanks, a row for each component of the "
        "condensate: СТО 11 formulas (13.7)–(13.9). The g/s is the year's loss over the hours of "
        "filling. Enter a tank here or on another sheet, never on both.",
        "«Малые и большие дыхания» резервуара или группы, по строке на компонент конденсата: "
        "СТО 11, формулы (13.7)–(13.9). Г/с — годовые потери, отнесенные ко времени заполнения. "
        "Резервуар, учтенный на другом листе, здесь не вводите.",
    ),
    Input("pollutant", REPORTED, required=True),
    Input("fraction", equilibrium.MOLE_FRACTION),
    Input(
        "p_mmhg",
        VapourPressure,
        hint=Text(
            "Of the pure component, at the temperature of the vapour space.",
            "Чистого компонента при температуре газового пространства.",
        ),
    ),
    Input("molar_mass_kg_kmol", SubstanceMolarMass),
    Input("throughput_m3"),
    Input("hours", Annotated[_SomeHours, Named("τ", "Hours of filling", "Время заполнения")]),
    Input(
        "t_c",
        Annotated[
            LiquidTemperature,
            Named("t_ж", "Mean temperature of the liquid", "Среднегодовая температура жидкости"),
        ],
    ),
    Input(
        "t_air_c",
        Annotated[
            AirTemperature,
            Named("t_в", "Mean temperature of the air", "Среднегодовая температура воздуха"),
        ],
    ),
    *inputs("region", "equipment"),
    Calc("t_space_c", call(equilibrium.tank_space_temperature), override=True),
    Calc(
        "lost_t",
        call(
            equilibrium.emis_condensate_tank_annual,
            pressures_mmhg=c.p_mmhg,
            fractions=c.fraction,
            molar_masses_kg_kmol=c.molar_mass_kg_kmol,
            p_air_mpa=AIR_PRESSURE,
        ),
        _Lost,
    ),
    Emits(c.pollutant, _mean_rate(c.lost_t), c.lost_t),
)
