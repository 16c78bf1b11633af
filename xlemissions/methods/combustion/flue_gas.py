"""The volume of flue gas: Р 51, clause 3.4.1."""

from typing import Annotated

from ...core import (
    R_51,
    Between,
    Catalogue,
    Choice,
    Composition,
    Expr,
    Named,
    Quantity,
    Table,
    along,
    formula,
    misprint,
    select,
    step,
)
from ..gas.burning import burning
from ..gas.composition import SAMPLE_GAS, GasComposition
from ..quantities import ExcessAir, FuelFlow

FuelComposition = Annotated[
    GasComposition, Named("", "Fuel gas composition by volume", "Объемный состав топливного газа")
]
Fuel = Annotated[
    Expr, Choice("", "Fuel", "Топливо", Catalogue.file("r-51/fuel-equivalents", key="fuel"))
]
AirDemand = Annotated[
    Expr,
    Quantity("V^0", "Air that burns 1 m³ of gas", "Теоретический объем воздуха", "m3/m3", 0, 60),
]
FlueVolume = Annotated[
    Expr,
    Quantity("V_г", "Flue gas per m³ of fuel", "Объем дымовых газов на 1 м³ газа", "m3/m3", 1, 300),
]
DryFlueVolume = Annotated[
    FlueVolume,
    Named("V_сг", "Dry flue gas per m³ of fuel", "Объем сухих дымовых газов на 1 м³ газа"),
]
FlueFlow = Annotated[
    Expr,
    Quantity(
        "V_г",
        "Wet flue gas flow, at normal conditions",
        "Расход влажных продуктов сгорания при нормальных условиях",
        "m3/h",
        0,
        1e7,
    ),
]
DryShare = Annotated[
    Expr,
    Quantity(
        "V_отн",
        "Ratio of dry to wet flue gas",
        "Отношение объемов сухих и влажных продуктов сгорания",
        "",
        0.5,
        1,
    ),
]

EQUIVALENTS = Table(
    "r-51/fuel-equivalents",
    R_51.table("6"),
    "Calorific equivalents of fuels (appendix 1)",
    "Калорийные эквиваленты топлив (приложение 1)",
    fuel=Fuel,
    equivalent=Quantity("Э", "Calorific equivalent", "Калорийный эквивалент топлива"),
)
DRY_SHARES = Table(
    "r-51/dry-flue-share",
    R_51.table("6"),
    "Ratio of dry to wet flue gas (appendix 1)",
    "Отношение объемов сухих и влажных продуктов сгорания (приложение 1)",
    fuel=Fuel,
    excess_air=ExcessAir,
    dry_share=DryShare,
)


def _water(composition: Composition) -> Expr:
    water = Quantity("V_H2O", "Water vapour", "Объем водяных паров", "m3/m3")
    return step(water, 0.01 * burning(composition, "water"), R_51("18"))


@formula(
    R_51("19"),
    ru="Теоретический объем воздуха на сжигание 1 м³ топливного газа, в том числе с H2 и CO.",
    example=(SAMPLE_GAS,),
)
def flue_air_demand(composition: FuelComposition) -> AirDemand:
    """Air that burns 1 m³ of a fuel gas, which may hold H2 and CO."""
    return 0.0476 * burning(composition, "oxygen")


@formula(
    R_51("18"), ru="Объем влажных дымовых газов на 1 м³ топливного газа.", example=(SAMPLE_GAS, 1.2)
)
def flue_volume(composition: FuelComposition, excess_air: ExcessAir) -> FlueVolume:
    """Wet flue gas from 1 m³ of fuel gas."""
    air = flue_air_demand(composition)
    oxides = step(
        Quantity("V_RO2", "CO2 and SO2", "Объем трехатомных газов", "m3/m3"),
        0.01 * burning(composition, "oxides"),
    )
    inert = composition.total(lambda name, share: select(name, {("N2", "He", "Ar"): share}, 0))
    nitrogen = step(
        Quantity("V_N2", "Nitrogen", "Объем азота", "m3/m3"),
        misprint("flue-nitrogen", 0.79 * excess_air * air + 0.01 * inert),
    )
    oxygen = step(
        Quantity("V_O2", "Spare oxygen", "Объем избыточного кислорода", "m3/m3"),
        0.21 * air * (excess_air - 1),
    )
    return _water(composition) + oxides + nitrogen + oxygen


@formula(
    R_51.clause("3.6.3"),
    ru="Объем сухих дымовых газов на 1 м³ топливного газа.",
    example=(SAMPLE_GAS, 1.4),
)
def flue_dry_volume(composition: FuelComposition, excess_air: ExcessAir) -> DryFlueVolume:
    """Dry flue gas from 1 m³ of fuel gas."""
    return flue_volume(composition, excess_air) - _water(composition)


@formula(
    R_51("20"),
    ru="Приближенный расход дымовых газов, когда состав топлива неизвестен.",
    example=("natural-gas", 150, 1.2),
)
def flue_flow_approximate(fuel: Fuel, fuel_m3_h: FuelFlow, excess_air: ExcessAir) -> FlueFlow:
    """Approximate flue gas flow, where the fuel's composition is not known."""
    equivalent = EQUIVALENTS.lookup("equivalent", fuel=fuel)
    return misprint("flue-approximate", 7.84 * excess_air * fuel_m3_h * equivalent)


@formula(
    R_51.table("6"),
    ru="Отношение объемов сухих и влажных продуктов сгорания.",
    example=("natural-gas", 1.2),
)
def flue_dry_share(fuel: Fuel, excess_air: Annotated[ExcessAir, Between(1, 2)]) -> DryShare:
    """Ratio of dry to wet flue gas."""
    return DRY_SHARES.interpolate("dry_share", fuel=fuel, excess_air=along(excess_air))
