"""Properties of pipeline gas: ТКП 5.1.6, 5.1.7, 5.6.6.7; СТО 11 clause 7.2."""

from typing import Annotated

from ...core import (
    STO_11,
    TKP,
    Expr,
    Named,
    Quantity,
    Text,
    cite,
    formula,
    misprint,
    remark,
    select,
    step,
    where,
)
from ..gas.components import COMPONENTS
from ..gas.composition import SAMPLE_GAS, GasComposition, GasMolarMass
from ..gas.reference import GAS_CONSTANTS, REFERENCE_GAS
from ..quantities import AirPressure, Compressibility, GasDensity, GasTemperature
from .quantities import (
    MeanPressure,
    PressureAfter,
    PressureBefore,
    TemperatureAfter,
    TemperatureBefore,
)

GasConstant = Annotated[
    Expr,
    Quantity("R", "Gas constant of the mixture", "Газовая постоянная смеси", "J/(kg·K)", 70, 1000),
]


@formula(
    TKP("5"),
    ru="Плотность природного газа при 20 °С по составу и плотностям компонентов из ГОСТ 30319.1; "
    "компоненты, которых нет в ТКП и СТО 11, считаются идеальным газом.",
    example=(SAMPLE_GAS,),
)
def gas_density_tkp(composition: GasComposition) -> GasDensity:
    """Density of natural gas at 20 °C from its composition and the densities of ГОСТ 30319.1;
    a component that the ТКП and СТО 11 do not list counts as an ideal gas.
    """

    def density(name: Expr) -> Expr:
        # Clause А.1 stops at hexane; СТО 11 quotes heptane and octane from the same ГОСТ.
        ideal = COMPONENTS.lookup("density_kg_m3", component=name) * 273.15 / 293.15
        heavy = {("C7H16", "C8H18"): GAS_CONSTANTS.lookup("density_kg_m3", gas=name)}
        return where(
            REFERENCE_GAS.has("density_kg_m3", component=name),
            REFERENCE_GAS.lookup("density_kg_m3", component=name),
            select(name, heavy, ideal),
        )

    return 0.01 * composition.total(lambda name, share: share * density(name))


@formula(TKP("6"), ru="Объем газа, приведенный к 0 °С и 0,101325 МПа.", example=(100, 0.0981, 283))
def gas_volume_0c(
    gas_m3: Annotated[
        Expr, Quantity("G", "Gas volume as released", "Объем газа при рабочих условиях", "m3")
    ],
    p_air_mpa: AirPressure,
    t_k: GasTemperature,
) -> Annotated[Expr, Quantity("G_н.у", "Gas volume at 0 °C", "Объем газа при 0 °С", "m3")]:
    """Volume of a released gas brought to 0 °C and 0.101325 MPa."""
    return gas_m3 * p_air_mpa * 273.15 / (t_k * 0.101325)


@formula(TKP("46"), ru="Газовая постоянная смеси по ее составу.", example=(SAMPLE_GAS,))
def gas_constant(composition: GasComposition) -> GasConstant:
    """Specific gas constant of a mixture from its composition."""
    mean = 0.01 * composition.total(
        lambda name, share: share * COMPONENTS.lookup("molar_mass", component=name)
    )
    return 8314 / step(GasMolarMass, mean)


@formula(
    STO_11("7.2"),
    STO_11("7.3"),
    STO_11("7.4"),
    ru="Средний коэффициент сжимаемости газа в трубопроводе по приближенной формуле; "
    "при высоких давлениях он занижен.",
    example=(5, 288, 4, 283, -3.668),
)
def z_factor_approx(
    p1_mpa: PressureBefore,
    t1_k: TemperatureBefore,
    p2_mpa: PressureAfter,
    t2_k: TemperatureAfter,
    exponent: Annotated[
        Expr,
        Quantity(
            "x",
            "Exponent (customarily −3.668, unconfirmed)",
            "Показатель степени (обычно −3,668, не подтверждено)",
            "",
            -6,
            -2,
        ),
    ],
) -> Compressibility:
    """Mean compressibility factor in a pipeline by the approximate formula; it runs low at high
    pressures.
    """
    p = step(MeanPressure, misprint("vent-z-megapascals", (p1_mpa + p2_mpa) / 2), STO_11("7.3"))
    t = step(
        Annotated[GasTemperature, Named("T_ср", "Mean temperature", "Средняя температура")],
        (t1_k + t2_k) / 2,
        STO_11("7.4"),
    )
    z = misprint("vent-z-exponent", 1 - 0.0907 * p * (t / 200) ** exponent)
    low = Text(
        "Above 8 MPa this formula gives a Z more than 6 % below ТКП table А.1 in cold gas.",
        "Выше 8 МПа формула дает для холодного газа Z более чем на 6 % ниже таблицы А.1 ТКП.",
    )
    return cite(remark(p > 8, low, z), STO_11("7.2"))
