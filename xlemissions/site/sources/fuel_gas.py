"""What the sheets of plant that burns gas share."""

from collections.abc import Mapping
from typing import Annotated

from ...core import Named, Text
from ...core.kinds import Choice
from ...methods.emissions import emis_annual
from ...methods.engines.fuel import HeatingValue
from ...methods.gas.composition import gas_heating_value
from ...methods.quantities import POLLUTANTS, EmissionRate, Hours
from .. import Emits, GasValue, Input, c, call, given, if_given, options
from ..terms import Operand, Term
from ..values import DENSITY, GAS


def at_0c(volume: Term) -> Term:
    """Fuel is metered at 20 °C, while concentrations in flue gas are stated at 0 °C."""
    return volume * 273.15 / 293.15


HEAT = GasValue(
    "heat_mj_m3",
    Annotated[
        HeatingValue,
        Named("Q_н", "Lower heating value at 20 °C", "Низшая теплота сгорания при 20 °С"),
    ],
    default=call(gas_heating_value, composition=GAS),
    hint=DENSITY.hint,
)

HOURS = Input(
    "hours",
    hint=Text(
        "Needed unless the year's fuel is entered.", "Нужно, если не задан годовой расход топлива."
    ),
)
PEAK_FUEL = Input("fuel_m3_h", hint=Text("The highest hourly flow.", "Наибольший часовой расход."))
YEARLY_FUEL = Input(
    "fuel_m3",
    hint=Text(
        "Of one unit. If blank, the annual emission is found from the hours.",
        "Одного агрегата. Если не задан, валовый выброс считается по времени работы.",
    ),
)
OWN_RATE_HINT = Text(
    "The maker's figure, in place of the catalogue's. The annual emission then goes by the hours.",
    "Данные изготовителя вместо каталога. Валовый выброс тогда считается по времени работы.",
)

PeakHours = Annotated[
    Hours, Named("τ_пр", "Hours at the peak fuel flow", "Время работы при наибольшем расходе")
]
PEAK_HOURS = if_given(c.fuel_m3, c.fuel_m3 / c.fuel_m3_h, c.hours)
"""The hours in which the peak flow would burn the year's fuel."""
OVER_PEAK_HOURS = call(emis_annual, hours=c.peak_hours)


def routes(entries: Mapping[str, tuple[str, str]]) -> Choice:
    return options("Calculation", "Способ расчета", entries)


def own_rate(pollutant: str) -> Input:
    name = POLLUTANTS.entries[pollutant].label
    label = Named("M", f"Own value: {name.en}", f"Свое значение: {name.ru}")
    return Input(f"own_{pollutant}", Annotated[EmissionRate, label], hint=OWN_RATE_HINT)


def unless_own(pollutant: str, rate: Operand, annual: Operand) -> Emits:
    """A catalogue's emission, which the column of `own_rate` overrides."""
    own = c[f"own_{pollutant}"]
    return Emits(pollutant, given(own, rate), if_given(own, call(emis_annual), annual))


def with_0c_note(en: str, ru: str) -> Text:
    """The note of a sheet that uses `at_0c`."""
    return Text(
        f"{en} The flue gas is brought from 20 to 0 °C by 273.15/293.15.",
        f"{ru} Объем дымовых газов приводится от 20 к 0 °С множителем 273,15/293,15.",
    )
