"""The pollutants in a gas: ТКП formula (1) and СТО 540 (8.13.26), as shares of its mass."""

from collections.abc import Callable
from typing import Annotated

from ...core import ORDER_199_FLARES as FLARES
from ...core import (
    STO_540,
    TKP,
    Composition,
    Expr,
    Named,
    Quantity,
    Table,
    Text,
    formula,
    select,
    warn,
    where,
)
from ..quantities import pollutant_of
from ..regulation.pollutants import LISTS
from .components import COMPONENTS, THIOLS, Component
from .composition import (
    SAMPLE_GAS,
    GasComposition,
    MassShare,
    gas_density_0c,
)

VENTED = (
    *("CH4", "C1-C5", "C6-C10", "benzene", "toluene", "methanol"),
    *("H2S", "methanethiol", "ethanethiol", "RSH", "CO"),
)
"""The pollutants of a vented gas. No component counts under two of them."""

GasPollutant = Annotated[Expr, pollutant_of(*VENTED, "C1-C10", "CO2")]
PollutantShare = Annotated[
    Expr,
    Quantity(
        "σ_j",
        "Mass fraction of the pollutant in the gas",
        "Массовая доля вещества в газе",
        "",
        0,
        1,
    ),
]
MercaptanContent = Annotated[
    MassShare, Named("[RSH]_m", "Mercaptans by mass", "Массовое содержание меркаптанов")
]

REPORTED_AS = Table(
    "outside/gas-pollutants",
    LISTS.whole,
    "The components of a gas that each pollutant stands for",
    "Компоненты газа, относимые к загрязняющим веществам",
    pollutant=GasPollutant,
    component=Component,
)

_UNLISTED = Text(
    "The gas holds ethylene, propylene, carbonyl sulphide or carbon disulphide, which no listed "
    "pollutant stands for; count them separately with GAS_MASS_FRACTION.",
    "В газе есть этилен, пропилен, карбонилсульфид или сероуглерод, которых нет в перечне веществ; "
    "учтите их отдельно с помощью GAS_MASS_FRACTION.",
)


def _by_mass(composition: Composition, kept: Callable[[Expr, Expr], Expr]) -> Expr:
    """The mass fraction of the components whose mass `kept(name, mass)` lets through."""
    mass = composition.total(
        lambda name, share: kept(name, share * COMPONENTS.lookup("density_kg_m3", component=name))
    )
    return 0.01 * mass / gas_density_0c(composition)


@formula(
    TKP("1"),
    STO_540("8.13.26"),
    ru="Массовая доля газа, которая при стравливании относится к данному веществу. C1–C5 и C1–C10 "
    "— без метана; RSH — меркаптаны, кроме метантиола и этантиола.",
    example=(SAMPLE_GAS, "C1-C5"),
)
def gas_mass_share(composition: GasComposition, pollutant: GasPollutant) -> PollutantShare:
    """Mass fraction of a vented gas that is reported as a pollutant. C1–C5 and C1–C10 leave out
    methane; RSH is the mercaptans other than methanethiol and ethanethiol.
    """

    def reported(name: Expr, mass: Expr) -> Expr:
        return where(REPORTED_AS.has("component", pollutant=pollutant, component=name), mass, 0)

    unlisted = composition.total(
        lambda name, share: select(name, {("C2H4", "C3H6", "COS", "CS2"): share}, 0)
    )
    return warn(unlisted > 0, _UNLISTED, _by_mass(composition, reported))


@formula(
    FLARES("А.4"),
    ru="Массовое содержание всех меркаптанов в газе.",
    example=({"CH4": 99.9, "RSH": 0.1},),
)
def gas_mercaptan_content(composition: GasComposition) -> MercaptanContent:
    """Content of all the mercaptans in a gas, by mass."""
    return 100 * _by_mass(composition, lambda name, mass: select(name, {(*THIOLS, "RSH"): mass}, 0))
