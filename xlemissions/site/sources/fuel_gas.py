"""The columns that the sheets of gas-fired plant share."""

from collections.abc import Mapping
from typing import Annotated

from ...core import STO_540, TKP, Named, Text
from ...core.kinds import Choice
from ...methods.combustion.fuel_balance import PeakFuel, fuel_burnt
from ...methods.emissions import emis_annual
from ...methods.engines.fuel import HeatingValue
from ...methods.engines.unburnt import Unburnt, emis_unburnt, emis_unburnt_annual
from ...methods.gas.composition import gas_heating_value
from ...methods.quantities import POLLUTANTS, EmissionRate, Hours
from .. import Calc, Emits, GasValue, Input, c, call, given, if_given, options, where
from ..terms import Operand, Term
from ..values import DENSITY, GAS, by_country
from .fuel_sulphur import SULPHUR_OR_ZERO


def at_0c(volume: Term) -> Term:
    """Converts a volume from 20 °C, at which fuel is metered, to the 0 °C of flue gas data."""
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

METHOD = Input("method", default=by_country(STO_540.id, TKP.id))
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


def fuel_columns(peak: Operand) -> tuple[Calc, Calc]:
    """Gives the highest flow of fuel gas, `peak_m3_h`, and the year's fuel, `burnt_m3`."""
    yearly = if_given(c.peak_m3_h, call(fuel_burnt, fuel_m3_h=c.peak_m3_h))
    return Calc("peak_m3_h", peak, PeakFuel), Calc("burnt_m3", yearly)


def if_fuel_matters(flow: Operand) -> Term:
    """Gives the fuel flow only in the rows that need it for SO2 or unburnt methane."""
    return if_given(c.unburnt_t_t, flow, where(SULPHUR_OR_ZERO > 0, flow))


def unburnt_input(en: str, ru: str) -> Input:
    """Makes the input of unburnt methane. `en` and `ru` give СТО 11's figures for the hint."""
    label = Named("H", "Unburnt methane per tonne of fuel", "Несгоревший метан на 1 т топлива")
    hint = Text(
        f"СТО 11, clause 10.1: {en}. If blank, it is not counted.",
        f"П. 10.1 СТО 11: {ru}. Если пусто, не учитывается.",
    )
    return Input("unburnt_t_t", Annotated[Unburnt, label], hint=hint)


def unburnt_methane(burner: Operand) -> tuple[Term, Term]:
    """Gives the g/s and t/yr from the `fuel_columns`."""
    rate = call(emis_unburnt, fuel_kg_h=c.peak_m3_h * DENSITY, burner=burner)
    annual = call(emis_unburnt_annual, fuel_t=c.burnt_m3 * DENSITY / 1000, burner=burner)
    return if_given(c.unburnt_t_t, if_given(c.peak_m3_h, rate)), if_given(c.CH4_g_s, annual)


def routes(entries: Mapping[str, tuple[str, str]]) -> Choice:
    return options("Calculation", "Способ расчета", entries)


def own_rate(pollutant: str) -> Input:
    name = POLLUTANTS.entries[pollutant].label
    label = Named("M", f"Own value: {name.en}", f"Свое значение: {name.ru}")
    return Input(f"own_{pollutant}", Annotated[EmissionRate, label], hint=OWN_RATE_HINT)


def unless_own(pollutant: str, rate: Operand, annual: Operand) -> Emits:
    """Gives a catalogue's emission, unless the column of `own_rate` is filled."""
    own = c[f"own_{pollutant}"]
    return Emits(pollutant, given(own, rate), if_given(own, call(emis_annual), annual))


def with_0c_note(en: str, ru: str) -> Text:
    """Adds the conversion to 0 °C to the note of a sheet that uses `at_0c`."""
    return Text(
        f"{en} The flue gas is brought from 20 to 0 °C by 273.15/293.15.",
        f"{ru} Объем дымовых газов приводится от 20 к 0 °С множителем 273,15/293,15.",
    )
