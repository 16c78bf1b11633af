"""Pollutants from flaring associated gas: Order 199 (flares), clauses 6.5 and 7."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    Composition,
    Expr,
    Named,
    Quantity,
    Table,
    default,
    formula,
    given,
    select,
    step,
    where,
)
from ...core import ORDER_199_FLARES as FLARES
from ..gas.composition import (
    SAMPLE_GAS,
    GasComposition,
    GasMolarMass,
    MassFlow,
    MethaneEquivalent,
    atoms,
    atoms_of,
    gas_mass_fraction,
    gas_methane_equivalent,
    gas_molar_mass,
)
from ..gas.pollutants import gas_mercaptan_content
from ..quantities import AnnualEmission, EmissionRate, Hours, Pollutant, pollutant_of
from .outflow import HourlyMassFlow, Sooting

Factor = Annotated[Expr, Quantity("q", "Specific emission", "Удельный выброс", "kg/kg", 0, 10)]
Underburn = Annotated[
    Expr, Quantity("k_н", "Unburnt share of the gas", "Коэффициент недожога", "", 0, 1)
]
UnburntShare = Annotated[
    MethaneEquivalent, Named("σ", "Share of the substance by mass", "Массовая доля вещества в газе")
]

_EMITTED = ("CO", "NOx", "soot", "BaP", "SO2", "H2S", "RSH", "CH4")
FlarePollutant = Annotated[Expr, pollutant_of(*_EMITTED)]

FACTORS = Table(
    "order-199-flares/factors",
    FLARES.table("6.1"),
    "Specific emissions of flares",
    "Удельные выбросы факельных установок",
    pollutant=Pollutant,
    sooting=Sooting,
    factor=Factor,
)


@formula(
    FLARES("6.2"), ru="Удельный выброс диоксида серы по числу атомов серы.", example=(0.011, 23.455)
)
def flare_factor_so2(
    sulphur: Annotated[Expr, atoms_of("S")], molar_mass_kg_kmol: GasMolarMass
) -> Factor:
    """Specific emission of sulphur dioxide from the count of sulphur atoms."""
    return 64.066 * sulphur / molar_mass_kg_kmol


@formula(
    FLARES("6.3"),
    ru="Удельный выброс несгоревших углеводородов, сероводорода или меркаптанов.",
    example=(1.6, True),
)
def flare_factor_unburnt(
    share_pct: UnburntShare, sooting: Sooting = default(False), underburn: Underburn = OPTIONAL
) -> Factor:
    """Specific emission of unburnt hydrocarbons, hydrogen sulphide or mercaptans."""
    usual = step(Underburn, where(sooting, 0.035, 0.0006), FLARES.clause("6.5.1"))
    return 0.01 * given(underburn, usual) * share_pct


def specific(
    pollutant: str, composition: Composition, sooting: Expr, underburn: Expr = OPTIONAL
) -> Expr:
    if pollutant == "SO2":
        return flare_factor_so2(atoms(composition, "S"), gas_molar_mass(composition))
    if pollutant == "H2S":
        return flare_factor_unburnt(100 * gas_mass_fraction(composition, "H2S"), sooting, underburn)
    if pollutant == "RSH":
        return flare_factor_unburnt(gas_mercaptan_content(composition), sooting, underburn)
    if pollutant == "CH4":
        return flare_factor_unburnt(gas_methane_equivalent(composition), sooting, underburn)
    return FACTORS.lookup("factor", pollutant=pollutant, sooting=sooting)


@formula(
    FLARES.table("6.1"),
    FLARES("6.2"),
    FLARES("6.3"),
    ru="Удельный выброс вещества при сжигании попутного газа; "
    "CH4 — углеводороды в пересчете на метан.",
    example=("CH4", SAMPLE_GAS),
)
def flare_factor(
    pollutant: FlarePollutant,
    composition: GasComposition,
    sooting: Sooting = default(False),
    underburn: Underburn = OPTIONAL,
) -> Factor:
    """Specific emission of a pollutant from associated gas; CH4 is hydrocarbons as methane."""
    return select(
        pollutant, {each: specific(each, composition, sooting, underburn) for each in _EMITTED}
    )


@formula(FLARES("7.1"), ru="Максимальный выброс факела по удельному выбросу.", example=(0.02, 4315))
def emis_flare_by_factor(factor_kg_kg: Factor, flow_g_s: MassFlow) -> EmissionRate:
    """Emission rate of a flare from a specific emission."""
    return 0.278 * factor_kg_kg * step(HourlyMassFlow, 3.6 * flow_g_s)


@formula(
    FLARES("7.2"), ru="Валовый выброс факела по удельному выбросу.", example=(0.02, 4315, 8760)
)
def emis_flare_by_factor_annual(
    factor_kg_kg: Factor, flow_g_s: MassFlow, hours: Hours
) -> AnnualEmission:
    """Annual emission of a flare from a specific emission."""
    return 0.001 * factor_kg_kg * step(HourlyMassFlow, 3.6 * flow_g_s) * hours


@formula(
    FLARES("7.1"),
    ru="Максимальный выброс вещества при сжигании попутного нефтяного газа по его составу.",
    example=("CO", SAMPLE_GAS, 4315),
)
def emis_flare_apg(
    pollutant: FlarePollutant,
    composition: GasComposition,
    flow_g_s: MassFlow,
    sooting: Sooting = default(False),
    underburn: Underburn = OPTIONAL,
) -> EmissionRate:
    """Emission rate of a pollutant from flaring associated petroleum gas, by its composition."""
    return emis_flare_by_factor(flare_factor(pollutant, composition, sooting, underburn), flow_g_s)


@formula(
    FLARES("7.2"),
    ru="Валовый выброс вещества при сжигании попутного нефтяного газа по его составу.",
    example=("CO", SAMPLE_GAS, 4315, 8760),
)
def emis_flare_apg_annual(
    pollutant: FlarePollutant,
    composition: GasComposition,
    flow_g_s: MassFlow,
    hours: Hours,
    sooting: Sooting = default(False),
    underburn: Underburn = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of a pollutant from flaring associated petroleum gas, by its composition."""
    factor = flare_factor(pollutant, composition, sooting, underburn)
    return emis_flare_by_factor_annual(factor, flow_g_s, hours)
