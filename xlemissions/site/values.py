"""The values of a site, and of its gases, that several kinds of source share."""

from collections.abc import Iterable
from typing import Annotated

from ..core import Named, Text
from ..core.units import ATMOSPHERE_MPA
from ..methods.dispersion.peak import Stratification, Terrain
from ..methods.emissions import Transformation
from ..methods.gas.composition import GasComposition, gas_density
from ..methods.quantities import AirPressure, AirTemperature, GasDensity
from ..methods.regulation.pollutants import Country
from .filing_values import FILING
from .terms import GasValue, Operand, SiteValue, Term, by, call, given

COUNTRY = SiteValue("country", Country, default="RU")


def by_country(russia: Operand, belarus: Operand) -> Term:
    """Gives a default that follows the site's country, such as that of a row's `method`."""
    return by(COUNTRY, {"BY": belarus}, russia)


GAS = GasValue(
    "composition",
    GasComposition,
    sample={"CH4": 97.9, "C2H6": 0.8, "C3H8": 0.3, "C4H10": 0.1, "CO2": 0.1, "N2": 0.8},
)
DENSITY = GasValue(
    "density_kg_m3",
    GasDensity,
    default=call(gas_density, composition=GAS),
    hint=Text(
        "From the gas certificate. Left blank, it is computed from the composition.",
        "По паспорту газа. Если не задана, рассчитывается по составу.",
    ),
)
AIR_PRESSURE = SiteValue("p_air_mpa", AirPressure, default=ATMOSPHERE_MPA)
AIR_TEMPERATURE = SiteValue(
    "t_air_c",
    Annotated[
        AirTemperature,
        Named("t_в", "Air temperature, hottest month", "Температура воздуха самого жаркого месяца"),
    ],
    sample=24,
    hint=Text("The mean daily maximum.", "Средняя максимальная температура."),
)
STRATIFICATION = SiteValue("stratification", Stratification, sample=160)
TERRAIN = SiteValue(
    "terrain", Terrain, default=1, hint=Text("1 on flat land.", "1 для ровной местности.")
)


def _no2_share(en: str, ru: str) -> object:
    return Annotated[Transformation, Named("K", en, ru)]


NO2_PEAK = SiteValue(
    "no2_peak",
    _no2_share("Share of NOx that becomes NO2, for g/s", "Трансформация NO в NO2, для г/с"),
    hint=Text(
        "The measured or regional value, for every row. If blank: that of the row's method, where "
        "Р 51 or ТКП states one, or else the usual one of the country.",
        "Измеренное или региональное значение для всех строк. Если пусто: по методике строки, где "
        "его дает Р 51 или ТКП, иначе обычное для страны.",
    ),
)
NO2_ANNUAL = SiteValue(
    "no2_annual",
    _no2_share("Share of NOx that becomes NO2, for t/yr", "Трансформация NO в NO2, для т/год"),
    default=NO2_PEAK,
    hint=Text("If blank: as for g/s.", "Если пусто: как для г/с."),
)
NO2_SHARES = (
    SiteValue(
        "no2_peak_usual",
        _no2_share(
            "NO2 share where a method has none, g/s", "Доля NO2, если ее нет в методике, г/с"
        ),
        default=given(NO2_PEAK, by_country(0.8, 0.7)),
        derived=True,
    ),
    SiteValue(
        "no2_annual_usual",
        _no2_share(
            "NO2 share where a method has none, t/yr", "Доля NO2, если ее нет в методике, т/год"
        ),
        default=given(NO2_ANNUAL, by_country(0.8, 0.6)),
        derived=True,
    ),
)
"""The NO2 shares for g/s and t/yr. Russia's 0.8 is only customary; Belarus's are ТКП 5.12.4."""

DISPERSION = (AIR_TEMPERATURE, STRATIFICATION, TERRAIN)

GENERAL: tuple[SiteValue, ...] = (*DISPERSION, GAS, DENSITY, *FILING)
"""The values that every site has, whatever its sources."""


def with_sources(values: Iterable[SiteValue]) -> list[SiteValue]:
    """Lists the values, each after those that its default is computed from."""
    found: dict[SiteValue, None] = {}
    for value in values:
        found |= dict.fromkeys([*with_sources(value.sources), value])
    return list(found)
