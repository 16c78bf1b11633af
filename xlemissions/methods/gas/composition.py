"""Properties of a gas from its composition: Order 199 (flares), appendices А, Г and З."""

from typing import Annotated

from ...core import ORDER_199_FLARES as FLARES
from ...core import (
    Composition,
    Expr,
    Named,
    Quantity,
    formula,
    select,
    sqrt,
    step,
    where,
)
from ..quantities import GasDensity, GasFlow, GasTemperature, MolarMass
from .certificate import GasMixture
from .components import (
    ATOMIC_MASSES,
    COMPONENTS,
    ELEMENT_NAMES,
    AdiabaticIndex,
    Component,
    Element,
    content_of,
)

VolumeShare = Quantity("V_i", "Share by volume", "Объемная доля", "%", 0, 101)
GasComposition = Annotated[
    Composition,
    GasMixture("", "Gas composition by volume", "Объемный состав газа", Component, VolumeShare),
]
NormalDensity = Annotated[
    Expr, Quantity("ρ_г", "Gas density at 0 °C", "Плотность газа при 0 °С", "kg/m3", 0.5, 5)
]
GasMolarMass = Annotated[
    MolarMass, Named("μ_г", "Molar mass of the gas", "Условная молекулярная масса газа")
]
MassFraction = Annotated[
    Expr, Quantity("σ_i", "Mass fraction of the component", "Массовая доля компонента", "", 0, 1.01)
]
MassShare = Annotated[Expr, Quantity("σ_j", "Content by mass", "Массовое содержание", "%", 0, 101)]
MethaneEquivalent = Annotated[
    Expr,
    Quantity(
        "σ_CH4",
        "Hydrocarbons as methane, by mass",
        "Массовая доля углеводородов в пересчете на метан",
        "%",
        0,
        700,
    ),
]
Atoms = Annotated[
    Expr,
    Quantity(
        "K_j", "Atoms in the notional molecule", "Число атомов в условной молекуле", "", 0, 20
    ),
]
SoundSpeed = Annotated[
    Expr, Quantity("U_зв", "Speed of sound in the gas", "Скорость звука в газе", "m/s", 100, 800)
]
HeatingValue = Annotated[
    Expr,
    Quantity(
        "Q_н", "Lower heating value at 0 °C", "Низшая теплота сгорания при 0 °С", "kcal/m3", 0, 6e4
    ),
]
MeteredHeatingValue = Annotated[
    Expr,
    Quantity(
        "Q_н^20", "Lower heating value at 20 °C", "Низшая теплота сгорания при 20 °С", "MJ/m3"
    ),
]
MassFlow = Annotated[
    Expr, Quantity("G_г", "Mass flow of gas", "Массовый расход газа", "g/s", 0, 1e7)
]


def atoms_of(element: str) -> Quantity:
    en, ru = ELEMENT_NAMES[element]
    label = (f"Atoms of {en} in the gas molecule", f"Число атомов {ru} в молекуле газа")
    return Quantity(element.lower(), *label, "", 0, 20)


SAMPLE_GAS = {"CH4": 90, "C2H6": 4, "C3H8": 3, "C4H10": 1, "CO2": 0.5, "N2": 1.5}


def _mean(composition: Composition, column: str) -> Expr:
    return 0.01 * composition.total(lambda name, v: v * COMPONENTS.lookup(column, component=name))


def _fraction(composition: Composition, name: Expr, share: Expr) -> Expr:
    density = COMPONENTS.lookup("density_kg_m3", component=name)
    return step(MassFraction, 0.01 * share * density / gas_density_0c(composition), FLARES("А.4"))


def content(composition: Composition, element: str) -> Expr:
    def part(name: Expr, share: Expr) -> Expr:
        within = COMPONENTS.lookup(f"{element.lower()}_pct", component=name)
        return _fraction(composition, name, share) * within

    return step(content_of(element, of=""), composition.total(part), FLARES("А.3"))


def atoms(composition: Composition, element: str) -> Expr:
    mass = ATOMIC_MASSES.lookup("atomic_mass", element=element)
    count = 0.01 * content(composition, element) / mass * gas_molar_mass(composition)
    return step(atoms_of(element), count, FLARES("А.5b"))


@formula(FLARES("А.1"), ru="Плотность газа при 0 °С по его составу.", example=(SAMPLE_GAS,))
def gas_density_0c(composition: GasComposition) -> NormalDensity:
    """Density of a gas at 0 °C from its composition."""
    return _mean(composition, "density_kg_m3")


@formula(
    FLARES("А.1"),
    ru="Плотность газа по его составу, приведенная к 20 °С как для идеального газа.",
    example=(SAMPLE_GAS,),
)
def gas_density(composition: GasComposition) -> GasDensity:
    """Density of a gas from its composition, brought to 20 °C as an ideal gas."""
    return gas_density_0c(composition) * 273.15 / 293.15


@formula(
    FLARES("А.2"), ru="Условная молекулярная масса газа по его составу.", example=(SAMPLE_GAS,)
)
def gas_molar_mass(composition: GasComposition) -> GasMolarMass:
    """Molar mass of a gas from its composition."""
    return _mean(composition, "molar_mass")


@formula(
    FLARES("А.3"),
    ru="Массовое содержание химического элемента в газе; для S — общая сера.",
    example=(SAMPLE_GAS, "C"),
)
def gas_element_content(composition: GasComposition, element: Element) -> MassShare:
    """Content of a chemical element in a gas, by mass; for S, the total sulphur."""
    return select(element, {each: content(composition, each) for each in ELEMENT_NAMES})


@formula(FLARES("А.4"), ru="Массовая доля компонента в газе.", example=(SAMPLE_GAS, "CH4"))
def gas_mass_fraction(
    composition: GasComposition, component: Annotated[Expr, Component]
) -> MassFraction:
    """Mass fraction of one component of a gas."""
    share = step(VolumeShare, composition.share_of(component))
    return _fraction(composition, component, share)


@formula(
    FLARES("А.5a"), ru="Массовая доля углеводородов в пересчете на метан.", example=(SAMPLE_GAS,)
)
def gas_methane_equivalent(composition: GasComposition) -> MethaneEquivalent:
    """Hydrocarbons in a gas counted as methane, by mass; it may exceed 100 %."""

    def as_methane(name: Expr, share: Expr) -> Expr:
        ratio = _fraction(composition, name, share) * COMPONENTS.lookup(
            "molar_mass", component=name
        )
        return where(COMPONENTS.lookup("carbons", component=name) > 0, ratio / 16.043, 0)

    return 100 * composition.total(as_methane)


@formula(
    FLARES("А.5b"),
    FLARES("А.6"),
    ru="Число атомов элемента в условной молекулярной формуле газа.",
    example=(SAMPLE_GAS, "C"),
)
def gas_atoms(composition: GasComposition, element: Element) -> Atoms:
    """Atoms of an element in the notional molecular formula of a gas."""
    return select(element, {each: atoms(composition, each) for each in ELEMENT_NAMES})


@formula(FLARES("Г.2"), ru="Показатель адиабаты газа по его составу.", example=(SAMPLE_GAS,))
def gas_adiabatic_index(composition: GasComposition) -> AdiabaticIndex:
    """Adiabatic index of a gas from its composition."""
    return _mean(composition, "adiabatic_index")


@formula(
    FLARES("Г.1"),
    ru="Скорость звука в газе по показателю адиабаты и молекулярной массе.",
    example=(1.292, 19.21, 293),
)
def gas_sound_speed_by_index(
    adiabatic_index: AdiabaticIndex, molar_mass_kg_kmol: GasMolarMass, t_k: GasTemperature
) -> SoundSpeed:
    """Speed of sound in a gas from its adiabatic index and molar mass."""
    return 91.5 * sqrt(adiabatic_index * t_k / molar_mass_kg_kmol)


@formula(FLARES("Г.1"), ru="Скорость звука в газе по его составу.", example=(SAMPLE_GAS, 293))
def gas_sound_speed(composition: GasComposition, t_k: GasTemperature) -> SoundSpeed:
    """Speed of sound in a gas from its composition."""
    return gas_sound_speed_by_index(
        gas_adiabatic_index(composition), gas_molar_mass(composition), t_k
    )


@formula(FLARES("З.1"), ru="Низшая теплота сгорания газа по его составу.", example=(SAMPLE_GAS,))
def gas_heating_value_0c(composition: GasComposition) -> HeatingValue:
    """Lower heating value of a gas from its composition, per m³ at 0 °C."""
    return _mean(composition, "heat_kcal_m3")


@formula(
    FLARES("З.1"),
    ru="Низшая теплота сгорания газа по его составу, в МДж на 1 м³ при 20 °С.",
    example=(SAMPLE_GAS,),
)
def gas_heating_value(composition: GasComposition) -> MeteredHeatingValue:
    """Lower heating value of a gas from its composition, in MJ per m³ at 20 °C."""
    return gas_heating_value_0c(composition) * 0.0041868 * 273.15 / 293.15


@formula(
    FLARES("З.2"),
    ru="Низшая теплота сгорания по приближенной формуле; компоненты, которых в ней нет, "
    "учитываются по их теплоте сгорания.",
    example=(SAMPLE_GAS,),
)
def gas_heating_value_0c_approx(composition: GasComposition) -> HeatingValue:
    """Lower heating value by the approximate formula; a component that the formula lacks adds
    its own heating value.
    """
    per_cent = {
        "CH4": 85.5,
        "C2H6": 152,
        "C3H8": 218,
        ("iC4H10", "C4H10"): 283,
        ("iC5H12", "C5H12"): 349,
        "H2S": 56,
        ("CO2", "N2", "O2"): 0,
    }

    def heat(name: Expr, share: Expr) -> Expr:
        own = 0.01 * COMPONENTS.lookup("heat_kcal_m3", component=name)
        return select(name, per_cent, own) * share

    return composition.total(heat)


@formula(
    FLARES("5.2"), ru="Массовый расход газа по объемному расходу и плотности.", example=(1000, 0.72)
)
def gas_mass_flow(flow_m3_h: GasFlow, density_kg_m3: GasDensity) -> MassFlow:
    """Mass flow of a gas from its volume flow and its density, both at one temperature."""
    return flow_m3_h * density_kg_m3 / 3.6
