"""The temperature of the flame: Order 199 (flares), clause 8.3."""

from itertools import pairwise
from typing import Annotated

from ...core import ORDER_199_FLARES as FLARES
from ...core import (
    Expr,
    Named,
    Quantity,
    Table,
    Text,
    along,
    default,
    formula,
    refuse,
    sqrt,
    step,
    where,
)
from ..gas.air import Moisture
from ..gas.composition import (
    SAMPLE_GAS,
    GasComposition,
    GasMolarMass,
    HeatingValue,
    NormalDensity,
    gas_density_0c,
    gas_heating_value_0c,
    gas_molar_mass,
)
from ..quantities import ExcessAir
from .outflow import Sooting
from .products import yield_of, yields
from .stoichiometry import GASES, product_of

Radiated = Annotated[
    Expr,
    Quantity(
        "Δ", "Share of the heat lost as radiation", "Доля энергии, теряемой излучением", "", 0, 1
    ),
]
ProductsHeat = Annotated[
    Expr, Quantity("Q_пс", "Heat in the products", "Теплота в продуктах сгорания", "kcal/m3")
]
FlameKelvin = Annotated[
    Expr, Quantity("T", "Flame temperature", "Температура горения", "K", 1100, 2300)
]
FlameTemperature = Annotated[
    Expr,
    Quantity(
        "T_г", "Temperature of the products", "Температура продуктов сгорания", "°C", 500, 2100
    ),
]
YieldCO2 = Annotated[Expr, yield_of("CO2")]
YieldH2O = Annotated[Expr, yield_of("H2O")]
YieldN2 = Annotated[Expr, yield_of("N2")]
YieldO2 = Annotated[Expr, yield_of("O2")]
YieldCO = Annotated[Expr, yield_of("CO")]
YieldNO = Annotated[Expr, yield_of("NO")]
YieldCH4 = Annotated[Expr, yield_of("CH4")]
YieldH2S = Annotated[Expr, yield_of("H2S")]

HEAT_CAPACITY = Table(
    "order-199-flares/heat-capacity",
    FLARES.annex("В1"),
    "Mean heat capacity of combustion products",
    "Средняя изобарная теплоемкость продуктов сгорания",
    product=product_of(GASES),
    t_k=FlameKelvin,
    cp=Quantity("C_p", "Mean heat capacity", "Средняя теплоемкость", "kcal/(kg·K)"),
)

_HEATED = ("CO2", "H2O", "N2", "O2", "CO", "NO", "CH4", "H2S")  # the table has no SO2


def _heat(density: Expr, masses: dict[str, Expr], t_k: Expr | float) -> Expr:
    first, *rest = (
        masses[gas] * HEAT_CAPACITY.interpolate("cp", product=gas, t_k=along(t_k))
        for gas in _HEATED
    )
    return density * sum(rest, first) * (t_k - 293)


def _temperature(
    heating_value: Expr, molar_mass: Expr, density: Expr, masses: dict[str, Expr]
) -> Expr:
    """The document draws Q(T) through the table's temperatures and reads T off the graph."""
    kept = step(ProductsHeat, heating_value * (1 - flare_radiated_share(molar_mass)), FLARES("8.7"))
    heat = {
        t: step(
            Annotated[
                ProductsHeat,
                Named(
                    f"Q_{t}",
                    f"Heat in the products at {t} K",
                    f"Теплота в продуктах сгорания при {t} К",
                ),
            ],
            _heat(density, masses, t),
            FLARES("8.6"),
        )
        for t in (1100, 1500, 1900, 2300)
    }
    flame = refuse(
        Text(
            "the flame is cooler than 1100 K, where the table of heat capacities starts",
            "температура горения ниже 1100 К, с которых начинается таблица теплоемкостей",
        )
    )
    for low, high in pairwise(heat):
        between = low + (high - low) * (kept - heat[low]) / (heat[high] - heat[low])
        flame = where(kept >= heat[low], between, flame)
    return step(FlameKelvin, flame, FLARES("8.7")) - 273


@formula(FLARES("8.5"), ru="Доля энергии, теряемой за счет излучения факела.", example=(19.26,))
def flare_radiated_share(molar_mass_kg_kmol: GasMolarMass) -> Radiated:
    """Share of a flare's heat that is lost as radiation."""
    return 0.048 * sqrt(molar_mass_kg_kmol)


@formula(
    FLARES("8.6"),
    ru="Количество теплоты в продуктах сгорания 1 м³ газа при заданной температуре.",
    example=(SAMPLE_GAS, 0.0087, 1900),
)
def flare_products_heat(
    composition: GasComposition,
    moisture_kg_kg: Moisture,
    t_flame_k: FlameKelvin,
    sooting: Sooting = default(False),
    excess_air: ExcessAir = default(1),
) -> ProductsHeat:
    """Heat held at a given temperature by the products of 1 m³ of gas."""
    masses = yields(composition, moisture_kg_kg, sooting, excess_air)
    return _heat(gas_density_0c(composition), masses, t_flame_k)


@formula(
    FLARES("8.6"),
    ru="Количество теплоты в продуктах сгорания 1 м³ газа по их удельным выбросам.",
    example=(1900, 0.863, 2.725, 2.192, 12.625, 0.0104, 0.02, 0.003, 0.0005),
)
def flare_products_heat_by_yields(
    t_flame_k: FlameKelvin,
    density_0c_kg_m3: NormalDensity,
    co2_kg_kg: YieldCO2,
    h2o_kg_kg: YieldH2O,
    n2_kg_kg: YieldN2,
    o2_kg_kg: YieldO2,
    co_kg_kg: YieldCO,
    no_kg_kg: YieldNO,
    ch4_kg_kg: YieldCH4,
    h2s_kg_kg: YieldH2S = default(0),
) -> ProductsHeat:
    """Heat held at a given temperature by the products of 1 m³ of gas, from their masses."""
    listed = (co2_kg_kg, h2o_kg_kg, n2_kg_kg, o2_kg_kg, co_kg_kg, no_kg_kg, ch4_kg_kg, h2s_kg_kg)
    return _heat(density_0c_kg_m3, dict(zip(_HEATED, listed, strict=True)), t_flame_k)


@formula(
    FLARES("8.6"),
    FLARES("8.7"),
    ru="Температура продуктов сгорания по теплоте сгорания и удельным выбросам.",
    example=(9843, 19.26, 0.863, 2.725, 2.192, 12.625, 0.0104, 0.02, 0.003, 0.0005),
)
def flare_temperature_by_yields(
    heat_kcal_m3: HeatingValue,
    molar_mass_kg_kmol: GasMolarMass,
    density_0c_kg_m3: NormalDensity,
    co2_kg_kg: YieldCO2,
    h2o_kg_kg: YieldH2O,
    n2_kg_kg: YieldN2,
    o2_kg_kg: YieldO2,
    co_kg_kg: YieldCO,
    no_kg_kg: YieldNO,
    ch4_kg_kg: YieldCH4,
    h2s_kg_kg: YieldH2S = default(0),
) -> FlameTemperature:
    """Flame temperature from the heating value and the masses of the products."""
    listed = (co2_kg_kg, h2o_kg_kg, n2_kg_kg, o2_kg_kg, co_kg_kg, no_kg_kg, ch4_kg_kg, h2s_kg_kg)
    masses = dict(zip(_HEATED, listed, strict=True))
    return _temperature(heat_kcal_m3, molar_mass_kg_kmol, density_0c_kg_m3, masses)


@formula(
    FLARES("8.7"),
    ru="Температура продуктов сгорания факела по составу газа.",
    example=(SAMPLE_GAS, 0.0087),
)
def flare_temperature(
    composition: GasComposition,
    moisture_kg_kg: Moisture,
    sooting: Sooting = default(False),
    excess_air: ExcessAir = default(1),
) -> FlameTemperature:
    """Flame temperature from the composition of the gas."""
    return _temperature(
        gas_heating_value_0c(composition),
        gas_molar_mass(composition),
        gas_density_0c(composition),
        yields(composition, moisture_kg_kg, sooting, excess_air),
    )
