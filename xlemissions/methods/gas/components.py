"""The components of a gas and their constants: Order 199 (flares), appendices А1 and В1."""

from typing import Annotated

from ...core import ORDER_199_FLARES as FLARES
from ...core import Catalogue, Choice, Expr, Named, Quantity, Table
from ..quantities import MolarMass

Component = Choice("", "Component", "Компонент", Catalogue.file("names/gas-components"))
THIOLS = ("CH3SH", "C2H5SH", "C3H7SH", "C4H9SH")
"""The mercaptans that have a name of their own; `RSH` is the rest."""
ELEMENTS = Catalogue.file("order-199-flares/elements", key="element")
Element = Annotated[Expr, Choice("", "Element", "Химический элемент", ELEMENTS)]

AdiabaticIndex = Annotated[
    Expr, Quantity("K", "Adiabatic index", "Показатель адиабаты", "", 1, 1.7)
]

ELEMENT_NAMES = {
    "C": ("carbon", "углерода"),
    "H": ("hydrogen", "водорода"),
    "S": ("sulphur", "серы"),
    "N": ("nitrogen", "азота"),
    "O": ("oxygen", "кислорода"),
}


def content_of(element: str, of: str) -> Quantity:
    en, ru = ELEMENT_NAMES[element]
    label = (f"Content of {en} by mass", f"Массовое содержание {ru}")
    return Quantity(f"σ_{of}{element}", *label, "%", 0, 101)


COMPONENTS = Table(
    "order-199-flares/components",
    FLARES.annex("А1, В1"),
    "Properties of the components of associated gas",
    "Свойства компонентов попутного нефтяного газа",
    component=Component,
    molar_mass=Annotated[MolarMass, Named("μ_i", "Molar mass", "Молекулярная масса")],
    density_kg_m3=Quantity("ρ_i", "Density at 0 °C", "Плотность при 0 °С", "kg/m3"),
    **{f"{element.lower()}_pct": content_of(element, of="i") for element in ELEMENT_NAMES},
    adiabatic_index=Annotated[
        AdiabaticIndex, Named("K_i", "Adiabatic index", "Показатель адиабаты")
    ],
    heat_kcal_m3=Quantity("Q_нi", "Lower heating value", "Низшая теплота сгорания", "kcal/m3"),
    carbons=Quantity("x", "Carbon atoms of a hydrocarbon", "Атомов углерода в углеводороде"),
    hydrogens=Quantity("y", "Hydrogen atoms of a hydrocarbon", "Атомов водорода в углеводороде"),
)
ATOMIC_MASSES = Table(
    "order-199-flares/elements",
    FLARES.annex("А1"),
    "Atomic masses",
    "Атомные массы",
    element=Element,
    atomic_mass=Quantity("μ_j", "Atomic mass", "Атомная масса", "kg/kmol"),
)
