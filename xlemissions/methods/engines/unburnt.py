"""Unburnt hydrocarbons, by the mass of fuel burnt: СТО 11 10.1."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    STO_11,
    Catalogue,
    Choice,
    Entry,
    Expr,
    Named,
    Quantity,
    Table,
    Text,
    formula,
    left_blank,
    refuse,
    warn,
    where,
)
from ...core.errors import VALUE
from ..quantities import AnnualEmission, EmissionRate

Burner = Annotated[
    Expr,
    Choice(
        "",
        "Plant or fuel",
        "Агрегат или вид топлива",
        Catalogue.of(
            Entry("gas-turbine", "gas turbine unit", "газотурбинный ГПА", ("ГПА", "ГТУ")),
            Entry(
                "gas-boiler",
                "gas boiler or heater",
                "котлоагрегат, подогреватель",
                ("boiler", "heater", "котлоагрегат", "подогреватель"),
            ),
            Entry("natural-gas", "natural gas", "природный газ", ("газ природный",)),
            Entry("oil", "oil and oil products", "нефть и нефтепродукты"),
            Entry("coal", "coal", "уголь"),
            Entry("peat", "peat", "торф"),
        ),
    ),
]
FuelMass = Annotated[
    Expr, Quantity("G_т", "Fuel burnt in the year", "Расход топлива за год", "t/yr", 0, 1e8)
]
HourlyFuel = Annotated[
    Expr, Quantity("B", "Mass flow of fuel", "Массовый расход топлива", "kg/h", 0, 1e6)
]
Unburnt = Annotated[
    Expr,
    Quantity(
        "H", "Hydrocarbons per tonne of fuel", "Выброс углеводородов на 1 т топлива", "t/t", 0, 0.2
    ),
]
_UNBURNT_COLUMNS = {
    "burner": Burner,
    "from_t_t": Annotated[
        Unburnt, Named("H_min", "Specific emission, from", "Удельный выброс, от")
    ],
    "to_t_t": Annotated[Unburnt, Named("H_max", "Specific emission, up to", "Удельный выброс, до")],
}
UNBURNT_BY_FUEL = Table(
    "sto-11/unburnt-by-fuel",
    STO_11.table("10.1"),
    "Unburnt hydrocarbons, as methane, by fuel",
    "Удельные выбросы углеводородов (в пересчете на метан) по видам топлива",
    **_UNBURNT_COLUMNS,
)
UNBURNT_BY_PLANT = Table(
    "sto-11/unburnt-by-plant",
    STO_11.table("10.2"),
    "Unburnt hydrocarbons, as methane, of gas-fired plant",
    "Удельные выбросы углеводородов (в пересчете на метан) агрегатов на природном газе",
    **_UNBURNT_COLUMNS,
)


def _specific(burner: Expr, unburnt_t_t: Expr) -> Expr:
    by_plant = (burner == "gas-turbine") | (burner == "gas-boiler")
    low, high = (
        where(
            by_plant,
            UNBURNT_BY_PLANT.lookup(end, burner=burner),
            UNBURNT_BY_FUEL.lookup(end, burner=burner),
        )
        for end in ("from_t_t", "to_t_t")
    )
    needed = Text(
        "enter the specific emission: the tables give 0.005–0.05 t/t for turbines "
        "and 0.001–0.05 t/t for natural gas",
        "задайте удельный выброс: в таблицах указано 0,005–0,05 т/т для ГПА "
        "и 0,001–0,05 т/т для природного газа",
    )
    unusual = Text(
        "The specific emission differs from what tables 10.1 and 10.2 give.",
        "Удельный выброс отличается от значений таблиц 10.1 и 10.2.",
    )
    return where(
        left_blank(unburnt_t_t),
        where(low == high, high, refuse(needed, VALUE)),
        warn((unburnt_t_t < low) | (unburnt_t_t > high), unusual, unburnt_t_t),
    )


@formula(
    STO_11("10.1"),
    ru="Валовый выброс несгоревших углеводородов (в пересчете на метан). Для ГПА и природного "
    "газа таблицы дают интервал, и удельный выброс нужно задать.",
    example=(17000, "gas-turbine", 0.005),
    emits="CH4",
)
def emis_unburnt_annual(
    fuel_t: FuelMass, burner: Burner, unburnt_t_t: Unburnt = OPTIONAL
) -> AnnualEmission:
    """Unburnt hydrocarbons, as methane. For turbines and for natural gas the tables give a range,
    so the specific emission must be entered."""
    return fuel_t * _specific(burner, unburnt_t_t)


@formula(
    STO_11("10.1"),
    ru="Максимальный выброс несгоревших углеводородов (в пересчете на метан): формула для года, "
    "примененная к наибольшему расходу топлива.",
    example=(2700, "gas-turbine", 0.005),
    emits="CH4",
)
def emis_unburnt(
    fuel_kg_h: HourlyFuel, burner: Burner, unburnt_t_t: Unburnt = OPTIONAL
) -> EmissionRate:
    """Peak emission of unburnt hydrocarbons, as methane: the formula for a year, applied to the
    highest flow of fuel."""
    return fuel_kg_h / 3.6 * _specific(burner, unburnt_t_t)
