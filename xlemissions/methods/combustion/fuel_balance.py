"""The fuel that a unit burns and the SO2 that it gives, where a method has no formula for them."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    Document,
    Expr,
    Named,
    Quantity,
    Text,
    formula,
    left_blank,
    step,
    where,
)
from ..quantities import AnnualEmission, EmissionRate, FuelBurnt, FuelFlow, GasDensity, Hours
from ..rated_fuel import checked_yearly, within_peak
from .fuel import FuelRate

BALANCE = Document(
    "mass-balance",
    Text("Mass balance of the fuel", "Материальный баланс топлива"),
    Text(
        "Mass balance of the fuel, in which all its sulphur burns to SO2",
        "Материальный баланс топлива при полном сгорании серы до SO2",
    ),
)

PeakFuel = Annotated[
    FuelFlow,
    Named("q_max", "Highest fuel gas flow at 20 °C", "Наибольший расход топливного газа при 20 °С"),
]
GasSulphur = Annotated[
    Expr,
    Quantity("[S]_m", "Total sulphur by mass", "Массовое содержание общей серы", "%", 0, 100),
]


def _as_so2(fuel: Expr, sulphur_pct: Expr) -> Expr:
    return 0.01 * sulphur_pct * fuel * 64.066 / 32.066


@formula(
    BALANCE.whole,
    ru="Годовой расход топливного газа: заданный, со сверкой по наибольшему расходу, либо "
    "наибольший расход за время работы.",
    example=(400, 5000),
)
def fuel_burnt(
    fuel_m3_h: PeakFuel, hours: Hours = OPTIONAL, fuel_m3: FuelBurnt = OPTIONAL
) -> FuelBurnt:
    """Fuel gas burnt in a year: as reported, checked against the highest flow, or else that flow
    over the hours.
    """
    reported = within_peak(checked_yearly(fuel_m3, fuel_m3_h, hours), fuel_m3_h, hours)
    return where(left_blank(fuel_m3), fuel_m3_h * hours, reported)


@formula(
    BALANCE.whole,
    ru="Выброс диоксида серы при полном сгорании серы топливного газа, по материальному балансу.",
    example=(3800, 0.72, 0.01),
    emits="SO2",
)
def emis_fuel_so2(
    fuel_m3_h: FuelFlow, density_kg_m3: GasDensity, sulphur_pct: GasSulphur
) -> EmissionRate:
    """Sulphur dioxide from a fuel gas, by a mass balance in which all its sulphur burns."""
    return _as_so2(step(FuelRate, fuel_m3_h * density_kg_m3 / 3.6), sulphur_pct)


@formula(
    BALANCE.whole,
    ru="Валовый выброс диоксида серы при полном сгорании серы топливного газа, по материальному "
    "балансу.",
    example=(2e7, 0.72, 0.01),
    emits="SO2",
)
def emis_fuel_so2_annual(
    fuel_m3: FuelBurnt, density_kg_m3: GasDensity, sulphur_pct: GasSulphur
) -> AnnualEmission:
    """Annual sulphur dioxide from a fuel gas, by a mass balance in which all its sulphur burns."""
    mass = Quantity("G_т", "Fuel burnt in the year", "Расход топлива за год", "t/yr")
    return _as_so2(step(mass, fuel_m3 * density_kg_m3 / 1000), sulphur_pct)
