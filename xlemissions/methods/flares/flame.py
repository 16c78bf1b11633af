"""The size of the flame as a source: Order 199 (flares), clauses 8.1, 8.2 and appendix Ж."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    Expr,
    Named,
    Quantity,
    Text,
    default,
    formula,
    given,
    misprint,
    require,
    sqrt,
)
from ...core import ORDER_199_FLARES as FLARES
from ..gas.air import AirDensity, Moisture
from ..gas.burning import burning
from ..gas.composition import (
    SAMPLE_GAS,
    GasComposition,
    NormalDensity,
    gas_density_0c,
)
from ..quantities import GasTemperature
from .outflow import NormalFlow, Nozzle, Sooting
from .stoichiometry import (
    AirDemand,
    flare_air_demand,
    flare_products_volume,
)
from .temperature import FlameTemperature, flare_temperature

DryAirDemand = Annotated[
    AirDemand, Named("V_0", "Dry air for complete burning", "Теоретический объем сухого воздуха")
]
FlameLength = Annotated[Expr, Quantity("L_ф", "Flame length", "Длина факела", "m", 0.01, 2000)]
FlameDiameter = Annotated[Expr, Quantity("D_ф", "Flame diameter", "Диаметр факела", "m")]
SourceHeight = Annotated[Expr, Quantity("H", "Height of the source", "Высота источника", "m")]
StackHeight = Annotated[
    Expr, Quantity("h_в", "Height of the stack", "Высота факельной трубы", "m", 0, 300)
]
PitLength = Annotated[
    Expr,
    Quantity(
        "l_а",
        "From the nozzle to the pit's far wall",
        "Расстояние от сопла до стены амбара",
        "m",
        0,
        300,
    ),
]
NozzleLevel = Annotated[
    Expr,
    Quantity(
        "h_г",
        "Nozzle above the ground (negative below)",
        "Высота сопла над землей (ниже — с минусом)",
        "m",
        -20,
        50,
    ),
]
ProductsFlow = Annotated[
    Expr,
    Quantity("W_пр", "Flow of combustion products", "Расход продуктов сгорания", "m3/s", 0, 1e7),
]
ProductsVelocity = Annotated[
    Expr,
    Quantity("W_пс", "Mean velocity of the products", "Средняя скорость продуктов сгорания", "m/s"),
]


@formula(FLARES.annex("Ж"), ru="Объем сухого воздуха на сжигание 1 м³ газа.", example=(SAMPLE_GAS,))
def flare_dry_air_demand(composition: GasComposition) -> DryAirDemand:
    """Dry air that burns 1 m³ of gas."""
    return 0.0476 * burning(composition, "oxygen")


@formula(
    FLARES("Ж.1"),
    ru="Длина факела по температуре горения и объемам воздуха.",
    example=(0.3, 1640, 293, 10.91, 11.03, 1.2, 0.863),
)
def flare_length_by_air(
    nozzle_m: Nozzle,
    t_flame_c: FlameTemperature,
    t_k: GasTemperature,
    dry_air_m3_m3: DryAirDemand,
    air_m3_m3: AirDemand,
    air_density_kg_m3: AirDensity,
    density_0c_kg_m3: NormalDensity,
) -> FlameLength:
    """Flame length from the flame temperature and the volumes of air."""
    drawn = (1 + dry_air_m3_m3) * (1 + air_m3_m3 * air_density_kg_m3 / density_0c_kg_m3)
    length = 5.3 * nozzle_m * sqrt((t_flame_c + 273) / t_k) * sqrt(drawn)
    return misprint("flare-length-bracket", length)


@formula(
    FLARES("Ж.1"), ru="Длина факела по составу газа.", example=(SAMPLE_GAS, 0.0087, 1.2, 293, 0.3)
)
def flare_length(
    composition: GasComposition,
    moisture_kg_kg: Moisture,
    air_density_kg_m3: AirDensity,
    t_k: GasTemperature,
    nozzle_m: Nozzle,
    sooting: Sooting = default(False),
    t_flame_c: FlameTemperature = OPTIONAL,
) -> FlameLength:
    """Flame length from the composition of the gas."""
    return flare_length_by_air(
        nozzle_m,
        given(t_flame_c, flare_temperature(composition, moisture_kg_kg, sooting)),
        t_k,
        flare_dry_air_demand(composition),
        flare_air_demand(composition, moisture_kg_kg),
        air_density_kg_m3,
        gas_density_0c(composition),
    )


@formula(FLARES("8.1"), ru="Высота источника выброса для высотного факела.", example=(30, 56.7))
def flare_height(stack_m: StackHeight, length_m: FlameLength) -> SourceHeight:
    """Height of an elevated flare as a source."""
    return stack_m + length_m


@formula(
    FLARES("8.2"),
    ru="Высота источника выброса для горизонтального факела.",
    example=(56.7, 20, 0.5),
)
def flare_height_horizontal(
    length_m: FlameLength, pit_m: PitLength, level_m: NozzleLevel
) -> SourceHeight:
    """Height of a horizontal flare as a source."""
    height = 0.707 * (length_m - pit_m) + level_m
    inside = Text(
        "the flame ends inside the pit, where the formula gives a negative height",
        "факел не выходит за пределы амбара, и формула дает отрицательную высоту",
    )
    return require(height >= 0, inside, height)


@formula(
    FLARES("5.3"),
    ru="Объемный расход продуктов сгорания, покидающих факел.",
    example=(SAMPLE_GAS, 0.0087, 5),
)
def flare_products_flow(
    composition: GasComposition,
    moisture_kg_kg: Moisture,
    flow_0c_m3_s: NormalFlow,
    sooting: Sooting = default(False),
    t_flame_c: FlameTemperature = OPTIONAL,
) -> ProductsFlow:
    """Volume flow of the hot products leaving a flare."""
    flame = given(t_flame_c, flare_temperature(composition, moisture_kg_kg, sooting))
    return flow_0c_m3_s * flare_products_volume(composition, moisture_kg_kg) * (273 + flame) / 273


@formula(FLARES("8.4"), ru="Диаметр факела как источника выброса.", example=(56.7,))
def flare_diameter(length_m: FlameLength) -> FlameDiameter:
    """Diameter of the flame as a source."""
    return 0.189 * length_m


@formula(
    FLARES("8.3"),
    ru="Средняя скорость поступления продуктов сгорания в атмосферу.",
    example=(428, 56.7),
)
def flare_products_velocity(products_m3_s: ProductsFlow, length_m: FlameLength) -> ProductsVelocity:
    """Mean velocity at which the products enter the atmosphere."""
    return 1.274 * products_m3_s / flare_diameter(length_m) ** 2
