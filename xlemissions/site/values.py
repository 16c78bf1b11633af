"""The site-wide values that several kinds of source share."""

from typing import Annotated

from ..core import Named, Text
from ..core.units import ATMOSPHERE_MPA
from ..methods.dispersion.peak import Stratification, Terrain
from ..methods.emissions import Transformation
from ..methods.gas.composition import GasComposition, gas_density
from ..methods.quantities import AirPressure, AirTemperature, GasDensity
from .terms import Site, call

GAS = Site(
    "composition",
    GasComposition,
    sample={"CH4": 97.9, "C2H6": 0.8, "C3H8": 0.3, "C4H10": 0.1, "CO2": 0.1, "N2": 0.8},
)
DENSITY = Site(
    "density_kg_m3",
    GasDensity,
    computed=call(gas_density, composition=GAS),
    hint=Text(
        "From the gas certificate. Left blank, it is computed from the composition.",
        "По паспорту газа. Если не задана, рассчитывается по составу.",
    ),
)
AIR_PRESSURE = Site("p_air_mpa", AirPressure, default=ATMOSPHERE_MPA)
AIR_TEMPERATURE = Site(
    "t_air_c",
    Annotated[
        AirTemperature,
        Named("t_в", "Air temperature, hottest month", "Температура воздуха самого жаркого месяца"),
    ],
    sample=24,
    hint=Text("The mean daily maximum.", "Средняя максимальная температура."),
)
STRATIFICATION = Site("stratification", Stratification, sample=160)
TERRAIN = Site(
    "terrain", Terrain, default=1, hint=Text("1 on flat land.", "1 для ровной местности.")
)

_REGIONAL = Text(
    "ТКП takes 0.7 for g/s and 0.6 for t/yr. Enter the measured or regional value if there is one.",
    "По ТКП: 0,7 для г/с и 0,6 для т/год. Введите измеренное или региональное значение, если есть.",
)
NO2_PEAK = Site(
    "no2_peak",
    Annotated[
        Transformation,
        Named("K", "Share of NOx that becomes NO2, for g/s", "Трансформация NO в NO2, для г/с"),
    ],
    default=0.7,
    hint=_REGIONAL,
)
NO2_ANNUAL = Site(
    "no2_annual",
    Annotated[
        Transformation,
        Named("K", "Share of NOx that becomes NO2, for t/yr", "Трансформация NO в NO2, для т/год"),
    ],
    default=0.6,
    hint=_REGIONAL,
)

DISPERSION = (AIR_TEMPERATURE, STRATIFICATION, TERRAIN)
