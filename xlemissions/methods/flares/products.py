"""The masses of the products of burning a gas: Order 199 (flares), appendix Е."""

from typing import Annotated

from ...core import ORDER_199_FLARES as FLARES
from ...core import (
    Composition,
    Expr,
    Quantity,
    cite,
    default,
    formula,
    maximum,
    misprint,
    select,
    step,
)
from ..gas.air import Moisture
from ..gas.composition import SAMPLE_GAS, GasComposition, GasMolarMass, gas_molar_mass
from ..quantities import ExcessAir
from .associated_gas import specific
from .outflow import Sooting
from .stoichiometry import (
    GASES,
    AirDemand,
    AirHydrogen,
    AirNitrogen,
    AirOxygen,
    Carbon,
    Hydrogen,
    Nitrogen,
    Oxygen,
    air_counts,
    flare_air_demand,
    gas_counts,
    product_of,
)

BulkProduct = Annotated[Expr, product_of(GASES.only("CO2", "H2O", "N2", "O2"))]
Yield = Annotated[
    Expr,
    Quantity("q_i", "Mass of the product", "Удельный выброс продукта сгорания", "kg/kg", 0, 100),
]

_YIELDS = (FLARES("Е.1"), FLARES("Е.2"), FLARES("Е.3"), FLARES("Е.4"))


def yield_of(gas: str) -> Quantity:
    return Quantity(
        f"q_{gas}", f"Specific emission of {gas}", f"Удельный выброс {gas}", "kg/kg", 0, 100
    )


def _yields(
    gas: list[Expr], mass: Expr, air: Expr, in_air: list[Expr], minor: list[Expr]
) -> dict[str, Expr]:
    (c, h, n, o), (ko, kn, kh), (ch4, co, no, so2) = gas, in_air, minor
    # Both slips are negligible without soot, and table 6.1 gives over 0.1 of CO only with it.
    sooting = co > 0.1
    co2 = 44.011 * (c / mass - ch4 / 16.043 - co / 28.011)
    co2 = step(yield_of("CO2"), misprint("flare-soot-carbon", co2, when=sooting), FLARES("Е.1"))
    h2o = 0.5 * 18.016 * ((h + air * kh) / mass - ch4 / 16.043)
    h2o = step(yield_of("H2O"), misprint("flare-hydrogen", h2o, when=sooting), FLARES("Е.2"))
    n2 = 0.5 * 28.016 * ((n + air * kn) / mass - no / 30.008)
    bound = 2 * co2 / 44.011 + h2o / 18.016 + 2 * so2 / 64.066 + co / 28.011 + no / 30.008
    # Sour gas gets too little air from formula (2) of appendix В, which leaves no oxygen over.
    o2 = maximum(0, 0.5 * 32 * ((o + air * ko) / mass - bound))
    return {
        "CO2": co2,
        "H2O": h2o,
        "N2": step(yield_of("N2"), misprint("flare-doubled-gases", n2), FLARES("Е.3")),
        "O2": step(yield_of("O2"), misprint("flare-doubled-gases", o2), FLARES("Е.4")),
    }


def yields(
    composition: Composition, moisture: Expr, sooting: Expr, excess: Expr
) -> dict[str, Expr]:
    """Kilograms of each product per kilogram of gas."""
    minor = {
        gas: step(yield_of(gas), specific("NOx" if gas == "NO" else gas, composition, sooting))
        for gas in ("CH4", "CO", "NO", "SO2", "H2S")
    }
    return minor | _yields(
        gas_counts(composition, "CHNO"),
        gas_molar_mass(composition),
        excess * flare_air_demand(composition, moisture),
        air_counts(moisture, "ONH"),
        [minor[gas] for gas in ("CH4", "CO", "NO", "SO2")],
    )


def _chosen(product: Expr, found: dict[str, Expr]) -> Expr:
    named = zip(("CO2", "H2O", "N2", "O2"), _YIELDS, strict=True)
    return select(product, {gas: cite(found[gas], source) for gas, source in named})


@formula(
    *_YIELDS,
    ru="Удельный выброс CO2, H2O, N2 или O2 по числам атомов.",
    example=(
        "CO2",
        1.207,
        4.378,
        0.0219,
        0.0027,
        19.26,
        11.03,
        0.431,
        1.572,
        0.028,
        0.0005,
        0.02,
        0.003,
        0,
    ),
)
def flare_yield_by_atoms(
    product: BulkProduct,
    carbon: Carbon,
    hydrogen: Hydrogen,
    nitrogen: Nitrogen,
    oxygen: Oxygen,
    molar_mass_kg_kmol: GasMolarMass,
    air_m3_m3: AirDemand,
    air_o: AirOxygen,
    air_n: AirNitrogen,
    air_h: AirHydrogen,
    ch4_kg_kg: Annotated[Expr, yield_of("CH4")],
    co_kg_kg: Annotated[Expr, yield_of("CO")],
    no_kg_kg: Annotated[Expr, yield_of("NO")],
    so2_kg_kg: Annotated[Expr, yield_of("SO2")],
    excess_air: ExcessAir = default(1),
) -> Yield:
    """Mass of CO2, H2O, N2 or O2 per unit mass of flared gas, from counts of atoms."""
    found = _yields(
        [carbon, hydrogen, nitrogen, oxygen],
        molar_mass_kg_kmol,
        excess_air * air_m3_m3,
        [air_o, air_n, air_h],
        [ch4_kg_kg, co_kg_kg, no_kg_kg, so2_kg_kg],
    )
    return _chosen(product, found)


@formula(
    *_YIELDS,
    ru="Удельный выброс CO2, H2O, N2 или O2 на единицу массы сжигаемого газа.",
    example=("CO2", SAMPLE_GAS, 0.0087),
)
def flare_yield(
    product: BulkProduct,
    composition: GasComposition,
    moisture_kg_kg: Moisture,
    sooting: Sooting = default(False),
    excess_air: ExcessAir = default(1),
) -> Yield:
    """Mass of CO2, H2O, N2 or O2 per unit mass of flared gas."""
    return _chosen(product, yields(composition, moisture_kg_kg, sooting, excess_air))
