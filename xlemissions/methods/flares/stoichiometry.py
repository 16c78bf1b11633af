"""Burning a gas in humid air: Order 199 (flares), appendix В.

Each `_by_atoms` function is the document's formula; its namesake finds the inputs from a
composition.
"""

from typing import Annotated

from ...core import ORDER_199_FLARES as FLARES
from ...core import Catalogue, Choice, Composition, Entry, Expr, Quantity, formula, misprint, select
from ..gas.air import ATOMS_IN_AIR, Moisture, atoms_in_air
from ..gas.composition import SAMPLE_GAS, GasComposition, atoms, atoms_of
from ..quantities import POLLUTANTS

Carbon = Annotated[Expr, atoms_of("C")]
Hydrogen = Annotated[Expr, atoms_of("H")]
Sulphur = Annotated[Expr, atoms_of("S")]
Nitrogen = Annotated[Expr, atoms_of("N")]
Oxygen = Annotated[Expr, atoms_of("O")]
AirOxygen = Annotated[Expr, ATOMS_IN_AIR["O"]]
AirNitrogen = Annotated[Expr, ATOMS_IN_AIR["N"]]
AirHydrogen = Annotated[Expr, ATOMS_IN_AIR["H"]]

AirDemand = Annotated[
    Expr,
    Quantity(
        "V_вв",
        "Humid air for complete burning",
        "Теоретический объем влажного воздуха",
        "m3/m3",
        0,
        80,
    ),
]
ProductsVolume = Annotated[
    Expr,
    Quantity("V_пс", "Volume of combustion products", "Объем продуктов сгорания", "m3/m3", 0, 90),
]
Moles = Annotated[
    Expr, Quantity("n_i", "Moles of the product", "Число молей продукта сгорания", "mol/mol")
]

GASES = POLLUTANTS.only("CO2", "SO2", "CO", "NO", "CH4", "H2S").plus(
    Entry("H2O", "water vapour", "водяной пар", ("water", "вода")),
    Entry("N2", "nitrogen", "азот"),
    Entry("O2", "oxygen", "кислород"),
)


def product_of(catalogue: Catalogue) -> Choice:
    return Choice("", "Combustion product", "Продукт сгорания", catalogue)


StoichiometricProduct = Annotated[Expr, product_of(GASES.only("CO2", "H2O", "SO2", "N2"))]

_SURGUT = (1.207, 4.378, 0, 0.0219)


def gas_counts(composition: Composition, elements: str) -> list[Expr]:
    return [atoms(composition, element) for element in elements]


def air_counts(moisture: Expr, elements: str) -> list[Expr]:
    return [atoms_in_air(element, moisture) for element in elements]


@formula(
    FLARES("В.2"),
    ru="Объем влажного воздуха на сжигание 1 м³ газа по числам атомов.",
    example=(1.207, 4.378, 0, 0.0027, 0.431, 0.028),
)
def flare_air_demand_by_atoms(
    carbon: Carbon,
    hydrogen: Hydrogen,
    sulphur: Sulphur,
    oxygen: Oxygen,
    air_o: AirOxygen,
    air_h: AirHydrogen,
) -> AirDemand:
    """Humid air that burns 1 m³ of gas, from counts of atoms."""
    demand = (4 * carbon + hydrogen + 2 * sulphur - 2 * oxygen) / (2 * air_o - air_h)
    return misprint("flare-sulphur-valence", demand, when=sulphur > 0)


@formula(
    FLARES("В.2"), ru="Объем влажного воздуха на сжигание 1 м³ газа.", example=(SAMPLE_GAS, 0.0087)
)
def flare_air_demand(composition: GasComposition, moisture_kg_kg: Moisture) -> AirDemand:
    """Humid air that burns 1 m³ of gas."""
    return flare_air_demand_by_atoms(
        *gas_counts(composition, "CHSO"), *air_counts(moisture_kg_kg, "OH")
    )


@formula(
    FLARES("В.1"),
    ru="Число молей продукта стехиометрической реакции горения по числам атомов.",
    example=("H2O", *_SURGUT, 11.03, 1.572, 0.028),
)
def flare_product_moles_by_atoms(
    product: StoichiometricProduct,
    carbon: Carbon,
    hydrogen: Hydrogen,
    sulphur: Sulphur,
    nitrogen: Nitrogen,
    air_m3_m3: AirDemand,
    air_n: AirNitrogen,
    air_h: AirHydrogen,
) -> Moles:
    """Moles of a product in the stoichiometric reaction, from counts of atoms."""
    return select(
        product,
        {
            "CO2": carbon,
            "H2O": 0.5 * (hydrogen + air_m3_m3 * air_h),
            "SO2": sulphur,
            "N2": 0.5 * (nitrogen + air_m3_m3 * air_n),
        },
    )


@formula(
    FLARES("В.1"),
    ru="Число молей продукта стехиометрической реакции горения газа.",
    example=("H2O", SAMPLE_GAS, 0.0087),
)
def flare_product_moles(
    product: StoichiometricProduct, composition: GasComposition, moisture_kg_kg: Moisture
) -> Moles:
    """Moles of a product in the stoichiometric reaction of a gas."""
    air = flare_air_demand(composition, moisture_kg_kg)
    return flare_product_moles_by_atoms(
        product, *gas_counts(composition, "CHSN"), air, *air_counts(moisture_kg_kg, "NH")
    )


@formula(
    FLARES("В.3"),
    ru="Объем продуктов сгорания 1 м³ газа по числам атомов.",
    example=(*_SURGUT, 11.03, 1.572, 0.028),
)
def flare_products_volume_by_atoms(
    carbon: Carbon,
    hydrogen: Hydrogen,
    sulphur: Sulphur,
    nitrogen: Nitrogen,
    air_m3_m3: AirDemand,
    air_n: AirNitrogen,
    air_h: AirHydrogen,
) -> ProductsVolume:
    """Volume of the products of burning 1 m³ of gas, from counts of atoms."""
    return carbon + sulphur + 0.5 * (hydrogen + nitrogen + air_m3_m3 * (air_h + air_n))


@formula(FLARES("В.3"), ru="Объем продуктов сгорания 1 м³ газа.", example=(SAMPLE_GAS, 0.0087))
def flare_products_volume(composition: GasComposition, moisture_kg_kg: Moisture) -> ProductsVolume:
    """Volume of the products of burning 1 m³ of gas."""
    air = flare_air_demand(composition, moisture_kg_kg)
    return flare_products_volume_by_atoms(
        *gas_counts(composition, "CHSN"), air, *air_counts(moisture_kg_kg, "NH")
    )
