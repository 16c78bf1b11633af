"""Reference properties of the components of natural gas."""

from ...core import STO_11, TKP, Catalogue, Choice, Entry, Quantity, Table
from ..quantities import MolarMass

GASES = Catalogue.file("names/gas-components").plus(Entry("air", "air", "воздух"))
DENSITY = Quantity("ρ", "Density at 20 °C", "Плотность при 20 °С", "kg/m3")

GAS_CONSTANTS = Table(
    "sto-11/gas-constants",
    STO_11.annex("В"),
    "Physical constants of hydrocarbon gases",
    "Физические константы индивидуальных углеводородных газов",
    gas=Choice("", "Gas", "Газ", GASES),
    molar_mass=MolarMass,
    density_kg_m3=DENSITY,
    relative_density=Quantity("ρ_отн", "Density relative to air", "Плотность по воздуху"),
)
REFERENCE_GAS = Table(
    "tkp/reference-gas",
    TKP.clause("А.1"),
    "Mean composition of the gas of the Torzhok–Minsk–Ivatsevichi pipeline in 2007",
    "Осредненный состав газа газопровода Торжок–Минск–Ивацевичи за 2007 год",
    component=Choice("", "Component", "Компонент", GASES),
    fraction=Quantity("r", "Fraction by volume", "Объемная доля", "", 0, 1),
    density_kg_m3=DENSITY,
)
