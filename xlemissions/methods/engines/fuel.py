"""Specific emissions, and emissions from the fuel burnt: СТО 540 8.2–8.6 and ТКП 5.10.4."""

from typing import Annotated

from ...core import STO_540, TKP, Expr, Quantity, cite, formula, left_blank, step, where
from ...core.documents import Source
from ..quantities import AnnualEmission, EmissionRate, FuelBurnt, FuelFlow, PerFuel, PerWork
from ..rated_fuel import checked_yearly, within_peak

Power = Annotated[Expr, Quantity("N_e", "Power", "Мощность", "MW", 0.001, 300)]
HeatingValue = Annotated[
    Expr, Quantity("Q_н", "Lower heating value", "Низшая теплота сгорания", "MJ/m3", 15, 100)
]


@formula(
    *map(STO_540, ("8.2.9", "8.3.4", "8.4.4", "8.5.3", "8.6.7")),
    ru="Удельный выброс на 1 кВт·ч работы.",
    example=(3.196, 12),
)
def engine_specific_per_work(rate_g_s: EmissionRate, power_mw: Power) -> PerWork:
    """Specific emission per kWh of work."""
    return 3.6 * rate_g_s / power_mw


@formula(
    TKP("71"), ru="Выброс по удельному выбросу и расходу топливного газа.", example=(3.87, 2829)
)
def emis_engine_by_fuel(per_fuel_g_m3: PerFuel, fuel_m3_h: FuelFlow) -> EmissionRate:
    """Emission from a specific emission and the flow of fuel gas."""
    return fuel_m3_h * per_fuel_g_m3 / 3600


@formula(
    *map(STO_540, ("8.2.10", "8.3.6", "8.4.5", "8.5.5", "8.6.9")),
    ru="Валовый выброс по удельному выбросу и расходу топливного газа за год или иной период.",
    example=(4.2, 2.5e7),
)
def emis_engine_by_fuel_annual(per_fuel_g_m3: PerFuel, fuel_m3: FuelBurnt) -> AnnualEmission:
    """Emission from a specific emission and the fuel gas burnt in a year or another period."""
    return per_fuel_g_m3 * fuel_m3 * 1e-6


def in_kilojoules(heat_mj_m3: Expr) -> Expr:
    return step(
        Quantity("Q_i", "Lower heating value", "Низшая теплота сгорания", "kJ/m3"),
        heat_mj_m3 * 1000,
    )


def over_hours(rate: Expr, hours: Expr, source: Source) -> Expr:
    return cite(rate * hours * 3600 * 1e-6, source)


def by_fuel_or_hours(
    per_fuel: Expr, fuel: Expr, fuel_formula: str, rate: Expr, hours: Expr, hours_formula: str
) -> Expr:
    """The annual emission of a unit in a catalogue of СТО 540: by its fuel where that is known."""
    per_hour = 3600 * rate / per_fuel
    reported = within_peak(checked_yearly(fuel, per_hour, hours), per_hour, hours)
    return where(
        left_blank(fuel),
        over_hours(rate, hours, STO_540(hours_formula)),
        cite(per_fuel * reported * 1e-6, STO_540(fuel_formula)),
    )
