"""From a concentration in the exhaust to an emission: ТКП 5.10, СТО 540 8.2, 8.5 and 8.6."""

from typing import Annotated

from ...core import STO_540, TKP, Expr, Named, Quantity, Text, default, formula, require, warn
from ...core.expr import const
from ..quantities import AnnualEmission, EmissionRate, Hours

AIR_OXYGEN = const(20.95)  # a node, so that the working shows 20.95 − 15 as the documents do

Concentration = Annotated[
    Expr,
    Quantity(
        "C",
        "Concentration in dry exhaust",
        "Концентрация в сухих продуктах сгорания",
        "mg/m3",
        0,
        5e4,
    ),
]
Reduced = Annotated[
    Concentration, Named("C^15", "Concentration at 15 % O2", "Приведенная концентрация (15 % O2)")
]
Documented = Annotated[
    Expr,
    Quantity(
        "C_ном^15",
        "Documented concentration at 15 % O2",
        "Приведенная концентрация по документации",
        "mg/m3",
        1,
        5e4,
    ),
]
WetConcentration = Annotated[
    Concentration,
    Named("C_вл", "Concentration in wet exhaust", "Концентрация во влажных отходящих газах"),
]
# From 1 %: a cell formatted as 16 % holds 0.16.
Oxygen = Annotated[
    Expr,
    Quantity("O_2", "Oxygen in dry exhaust", "Кислород в сухих продуктах сгорания", "%", 1, 20.5),
]
DryRatio = Annotated[
    Expr,
    Quantity(
        "k_В",
        "Ratio of dry to wet exhaust",
        "Отношение объемов сухих и влажных продуктов сгорания",
        "",
        0.7,
        1,
    ),
]
DryFlow = Annotated[
    Expr,
    Quantity(
        "V_сух",
        "Dry exhaust flow at 0 °C",
        "Расход сухих продуктов сгорания при 0 °С",
        "m3/s",
        0,
        1000,
    ),
]
WetFlow = Annotated[
    DryFlow, Named("V_вл", "Wet exhaust flow at 0 °C", "Расход влажных продуктов сгорания при 0 °С")
]
NominalFlow = Annotated[
    DryFlow,
    Named("V^0", "Nominal exhaust flow at 0 °C", "Номинальный расход продуктов сгорания при 0 °С"),
]
MassFlow = Annotated[
    Expr,
    Quantity("G", "Mass flow of exhaust", "Массовый расход продуктов сгорания", "kg/s", 0, 1300),
]
Density = Annotated[
    Expr,
    Quantity(
        "ρ_сг", "Exhaust density at 0 °C", "Плотность продуктов сгорания при 0 °С", "kg/m3", 1, 1.5
    ),
]
ExcessAir = Annotated[
    Expr, Quantity("α", "Excess air ratio", "Коэффициент избытка воздуха", "", 1, 15)
]
Moisture = Annotated[
    Expr,
    Quantity(
        "k_вл",
        "Moisture factor (wet volume over dry)",
        "Коэффициент влияния влаги (влажный объем к сухому)",
        "",
        1,
        1.5,
    ),
]
Deviation = Annotated[
    Expr,
    Quantity("K_j", "Correction to the documented value", "Поправочный коэффициент", "%", -100),
]
DryVolume = Annotated[
    Expr,
    Quantity(
        "V_сг",
        "Dry exhaust per m³ of fuel",
        "Объем сухих дымовых газов на 1 м³ топлива",
        "m3/m3",
        0,
        300,
    ),
]
TheoreticalGas = Annotated[
    DryVolume, Named("V_г^0", "Theoretical volume of gases", "Теоретический объем газов")
]
TheoreticalVapour = Annotated[
    DryVolume,
    Named("V_H2O^0", "Theoretical volume of water vapour", "Теоретический объем водяных паров"),
]
TheoreticalAir = Annotated[
    DryVolume, Named("V^0", "Theoretical volume of air", "Теоретически необходимый объем воздуха")
]


@formula(
    TKP("63"), ru="Выброс по концентрации и расходу сухих продуктов сгорания.", example=(70, 31.38)
)
def emis_exhaust(concentration_mg_m3: Concentration, dry_m3_s: DryFlow) -> EmissionRate:
    """Emission of a turbine or an engine from a concentration and the dry exhaust flow."""
    return concentration_mg_m3 * dry_m3_s * 1e-3


@formula(
    TKP("62"),
    ru="Валовый выброс по средней концентрации и среднему расходу сухих продуктов сгорания.",
    example=(70, 31.38, 5256),
)
def emis_exhaust_annual(
    concentration_mg_m3: Concentration, dry_m3_s: DryFlow, hours: Hours
) -> AnnualEmission:
    """Annual emission from the mean concentration and the mean dry exhaust flow."""
    return concentration_mg_m3 * dry_m3_s * 3600 * hours * 1e-9


@formula(
    TKP("76"),
    STO_540("8.2.2"),
    STO_540("8.5.2"),
    ru="Выброс по концентрации в сухих и расходу влажных продуктов сгорания.",
    example=(1250, 5.5, 0.92),
)
def emis_exhaust_wet(
    concentration_mg_m3: Concentration, wet_m3_s: WetFlow, dry_ratio: DryRatio
) -> EmissionRate:
    """Emission from a concentration in dry exhaust and the flow of wet exhaust."""
    return wet_m3_s * dry_ratio * concentration_mg_m3 * 1e-3


@formula(
    TKP("64"),
    STO_540("8.2.1"),
    STO_540("8.5.1"),
    ru="Концентрация, приведенная к 15 % кислорода.",
    example=(1250, 13.5),
)
def exhaust_c15(concentration_mg_m3: Concentration, o2_pct: Oxygen) -> Reduced:
    """A measured concentration, reduced to 15 % oxygen."""
    return concentration_mg_m3 * (AIR_OXYGEN - 15) / (AIR_OXYGEN - o2_pct)


@formula(
    TKP("78"), ru="Фактическая концентрация по приведенной к 15 % кислорода.", example=(150, 16.1)
)
def exhaust_concentration(c15_mg_m3: Reduced, o2_pct: Oxygen) -> Concentration:
    """The concentration at the actual oxygen content, from the one reduced to 15 %."""
    return c15_mg_m3 * (AIR_OXYGEN - o2_pct) / (AIR_OXYGEN - 15)


@formula(
    STO_540("8.6.4"), ru="Концентрация во влажных отходящих газах по сухим.", example=(100, 1.05)
)
def exhaust_concentration_wet(
    concentration_mg_m3: Concentration, k_moisture: Moisture
) -> WetConcentration:
    """The concentration in wet exhaust, from the one in dry exhaust."""
    return concentration_mg_m3 / k_moisture


@formula(
    TKP("68"), ru="Отношение объемов сухих и влажных продуктов сгорания газа.", example=(16.1,)
)
def exhaust_dry_ratio(o2_pct: Oxygen) -> DryRatio:
    """The ratio of dry to wet exhaust of natural gas, by its oxygen content."""
    return 89.5 / (110.5 - o2_pct)


@formula(TKP("77"), ru="Объемный расход продуктов сгорания по массовому.", example=(60.3,))
def exhaust_flow(exhaust_kg_s: MassFlow, density_kg_m3: Density = default(1.278)) -> NominalFlow:
    """The exhaust flow at 0 °C, from the maker's mass flow."""
    return exhaust_kg_s / density_kg_m3


@formula(
    STO_540("8.6.5"),
    ru="Объем сухих дымовых газов за турбиной на 1 м³ топлива.",
    example=(10.7, 2.15, 9.52, 3.5),
)
def exhaust_dry_volume(
    gases_m3_m3: TheoreticalGas,
    vapour_m3_m3: TheoreticalVapour,
    air_m3_m3: TheoreticalAir,
    excess_air: ExcessAir,
) -> DryVolume:
    """Dry exhaust behind a turbine, per m³ of fuel."""
    swapped = Text(
        "the water vapour must be less than the gases that include it",
        "объем водяных паров должен быть меньше объема газов, в который он входит",
    )
    dry = (gases_m3_m3 - vapour_m3_m3) + (excess_air - 1) * air_m3_m3
    return require(vapour_m3_m3 < gases_m3_m3, swapped, dry)


@formula(
    TKP("Н.1"),
    ru="Отклонение измеренной приведенной концентрации от указанной в документации.",
    example=(160, 150),
)
def exhaust_deviation(c15_mg_m3: Reduced, documented_mg_m3: Documented) -> Deviation:
    """How far a measured concentration at 15 % oxygen is from the documented one."""
    deviation = (c15_mg_m3 / documented_mg_m3 - 1) * 100
    large = Text(
        "The deviation exceeds ±10 %: ТКП Н.5 asks to correct the annual emissions by it.",
        "Отклонение больше ±10 %: по п. Н.5 ТКП валовые выбросы корректируют на эту величину.",
    )
    return warn(abs(c15_mg_m3 - documented_mg_m3) * 10 > documented_mg_m3, large, deviation)
