"""All of a tank's breathing, by the components of its condensate: СТО 11, clause 13.2.3."""

from typing import Annotated

from ...core import (
    STO_11,
    Catalogue,
    Choice,
    Entry,
    Expr,
    Listed,
    Named,
    Quantity,
    Series,
    Table,
    Text,
    default,
    formula,
    misprint,
    require,
    select,
    step,
    total,
)
from ...core.declare import kind_of
from ..quantities import AirPressure, AirTemperature, AnnualEmission
from .breathing import AnnualVolume
from .quantities import LiquidTemperature, VapourPressure
from .substances import SubstanceMolarMass

SpaceTemperature = Annotated[
    LiquidTemperature,
    Named(
        "t_гп",
        "Mean temperature of the vapour space",
        "Среднегодовая температура газового пространства",
    ),
]
Region = Annotated[
    Expr,
    Choice(
        "",
        "Climate zone",
        "Климатическая зона",
        Catalogue.of(
            Entry("northern", "northern", "северная", ("north",)),
            Entry("middle", "middle", "средняя"),
            Entry("southern", "southern", "южная", ("south",)),
        ),
    ),
]
Equipment = Annotated[
    Expr,
    Choice(
        "",
        "Tank equipment",
        "Оснащение резервуара",
        Catalogue.file("sto-11/tank-equipment", "equipment"),
    ),
]
Equilibrium = Annotated[Expr, Quantity("K_i", "Equilibrium constant", "Константа равновесия")]

MOLE_FRACTION = Quantity("C_i", "Mole fraction in the liquid", "Мольная доля в жидкости", "", 0, 1)

EQUIPMENT = Table(
    "sto-11/tank-equipment",
    STO_11.table("13.1"),
    "Factor K3 of a tank's emission control",
    "Коэффициент K3 технических средств сокращения выделений",
    equipment=Equipment,
    k3=Quantity("K_3", "Emission control factor", "Коэффициент средств сокращения выделений"),
)


@formula(STO_11("13.8"), ru="Константа равновесия компонента конденсата.", example=(283,))
def tank_equilibrium(
    p_mmhg: VapourPressure, p_air_mpa: AirPressure = default(0.101325)
) -> Equilibrium:
    """Vapour–liquid equilibrium constant of a component at atmospheric pressure."""
    air = Quantity("P_а", "Atmospheric pressure", "Атмосферное давление", "mmHg")
    return p_mmhg / step(air, p_air_mpa * 760 / 0.101325)


@formula(
    STO_11("13.9"),
    ru="Температура газового пространства резервуара без подогрева и охлаждения.",
    example=(15, 2),
)
def tank_space_temperature(t_c: LiquidTemperature, t_air_c: AirTemperature) -> SpaceTemperature:
    """Mean temperature of the vapour space of a tank that is neither heated nor cooled."""
    return 0.6 * t_c + 0.4 * t_air_c


@formula(
    STO_11("13.7"),
    ru="Валовый выброс компонентов конденсата от «малых и больших дыханий»: одного или суммы.",
    example=(19000, [283, 76], [0.2, 0.3], [72.15, 86.18], 10, "middle", "valve"),
)
def emis_condensate_tank_annual(
    throughput_m3: AnnualVolume,
    pressures_mmhg: Annotated[
        Series, Listed("P_i", "Vapour pressures", "Давления паров", kind_of(VapourPressure))
    ],
    fractions: Annotated[Series, Listed("C_i", "Mole fractions", "Мольные доли", MOLE_FRACTION)],
    molar_masses_kg_kmol: Annotated[
        Series, Listed("m_i", "Molar masses", "Молекулярные массы", kind_of(SubstanceMolarMass))
    ],
    t_space_c: SpaceTemperature,
    region: Region,
    equipment: Equipment,
    p_air_mpa: AirPressure = default(0.101325),
) -> AnnualEmission:
    """Annual emission of one component of a condensate, or of several, by all of its breathing."""
    k2 = step(
        Quantity("K_2", "Daily breathing factor", "Коэффициент «малых дыханий»"),
        select(region, {"northern": 1.07, "middle": 1.14, "southern": 1.25}),
    )
    vapour = total(
        lambda p, c, m: tank_equilibrium(p, p_air_mpa) * c * m,
        *(pressures_mmhg, fractions, molar_masses_kg_kmol),
    )
    k3 = EQUIPMENT.lookup("k3", equipment=equipment)
    excess = Text("the mole fractions total more than 1", "сумма мольных долей больше 1")
    annual = 0.0134 * throughput_m3 * vapour * k2 * k3 / (273.15 + t_space_c)
    return require(
        total(lambda c: c, fractions) <= 1.01, excess, misprint("tank-molar-unit", annual)
    )
