"""Humid air: Order 199 (flares), appendix Б."""

from typing import Annotated

from ...core import ORDER_199_FLARES as FLARES
from ...core import Choice, Expr, Quantity, Table, formula, misprint, select, step
from ..quantities import AirPressure, AirTemperature
from .components import ELEMENTS

AirElement = Annotated[
    Expr, Choice("", "Element", "Химический элемент", ELEMENTS.only("O", "N", "H"))
]
Moisture = Annotated[
    Expr,
    Quantity(
        "d",
        "Moisture content of air (0.0087 at 20 °C and 60 %)",
        "Влагосодержание воздуха (0,0087 при 20 °С и 60 %)",
        "kg/kg",
        0,
        0.1,
    ),
]
VapourPressure = Annotated[
    Expr,
    Quantity(
        "P_п", "Partial pressure of water vapour", "Парциальное давление паров воды", "MPa", 0, 0.02
    ),
]
AirDensity = Annotated[
    Expr, Quantity("ρ_вв", "Density of humid air", "Плотность влажного воздуха", "kg/m3", 0.4, 2.1)
]
DryFraction = Annotated[
    Expr, Quantity("σ_св", "Mass fraction of dry air", "Массовая доля сухого воздуха", "", 0, 1)
]
WaterFraction = Annotated[
    Expr, Quantity("σ_H2O", "Mass fraction of water", "Массовая доля влаги", "", 0, 1)
]
AirAtoms = Annotated[
    Expr,
    Quantity("K_j", "Atoms in the molecule of air", "Число атомов в молекуле воздуха", "", 0, 2),
]

ATOMS_IN_AIR = {
    key: Quantity(
        f"K_{key.lower()}", f"Atoms of {en} in air", f"Число атомов {ru} в воздухе", "", 0, 2
    )
    for key, en, ru in [
        ("O", "oxygen", "кислорода"),
        ("N", "nitrogen", "азота"),
        ("H", "hydrogen", "водорода"),
    ]
}

AIR = Table(
    "order-199-flares/air",
    FLARES.annex("Б"),
    "Elements of humid air",
    "Химические элементы влажного воздуха",
    element=AirElement,
    dry_air_pct=Quantity("σ_св", "In dry air, by mass", "В сухом воздухе, по массе", "%"),
    water_pct=Quantity("σ_H2O", "In water, by mass", "В воде, по массе", "%"),
    dry_air_atoms=Quantity("K_св", "Atoms from dry air", "Число атомов в сухом воздухе"),
    water_atoms=Quantity("K_в", "Atoms per unit of moisture", "Число атомов на единицу влаги"),
)


def atoms_in_air(element: str, moisture: Expr) -> Expr:
    dry, water = (AIR.lookup(part, element=element) for part in ("dry_air_atoms", "water_atoms"))
    count = misprint("flare-humidity", (dry + water * moisture) / (1 + moisture))
    return step(ATOMS_IN_AIR[element], count, FLARES("Б.4"))


@formula(FLARES("Б.2"), ru="Массовая доля сухого воздуха во влажном.", example=(0.0087,))
def air_dry_fraction(moisture_kg_kg: Moisture) -> DryFraction:
    """Mass fraction of dry air in humid air."""
    return 1 / (1 + moisture_kg_kg)


@formula(FLARES("Б.3"), ru="Массовая доля влаги во влажном воздухе.", example=(0.0087,))
def air_water_fraction(moisture_kg_kg: Moisture) -> WaterFraction:
    """Mass fraction of water in humid air."""
    return moisture_kg_kg / (1 + moisture_kg_kg)


@formula(
    FLARES("Б.1"),
    FLARES("Б.4"),
    ru="Число атомов элемента в условной молекулярной формуле влажного воздуха.",
    example=("O", 0.0087),
)
def air_atoms(element: AirElement, moisture_kg_kg: Moisture) -> AirAtoms:
    """Atoms of an element in the notional molecular formula of humid air."""
    return select(element, {each: atoms_in_air(each, moisture_kg_kg) for each in ATOMS_IN_AIR})


@formula(FLARES("Б.5"), ru="Плотность влажного воздуха.", example=(20, 0.101325, 0.00147))
def air_density(
    t_air_c: AirTemperature, p_air_mpa: AirPressure, vapour_mpa: VapourPressure
) -> AirDensity:
    """Density of humid air."""
    p = step(
        Quantity("P", "Atmospheric pressure", "Атмосферное давление", "mmHg"), 7500.617 * p_air_mpa
    )
    vapour = step(
        Quantity("P_пв", "Pressure of water vapour", "Давление паров воды", "mmHg"),
        7500.617 * vapour_mpa,
    )
    return 0.4648 * (p - 0.3783 * vapour) / (273.2 + t_air_c)
