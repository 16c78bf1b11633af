"""The oil tanks of compressor units: СТО 540 clause 8.4."""

from ...core import Text
from ...methods.emissions import emis_annual
from ...methods.engines import oil_systems
from .. import Emits, Input, Source, by, c, call, given, if_given, inputs
from .compressors import UNITS
from .fuel_gas import HOURS, YEARLY_FUEL, own_rate, routes

_OWN_OIL = c["own_mineral-oil"]
_TANK = by(
    c.route,
    {
        "catalogue": call(oil_systems.emis_oil_tank_catalogue),
        "evaporation": call(oil_systems.emis_oil_tank_evaporation),
    },
)
_TANK_ANNUAL = by(
    c.route,
    {"catalogue": call(oil_systems.emis_oil_tank_catalogue_annual) * c.units},
    call(emis_annual),
)

OIL_TANKS = Source(
    "compressor_oil_tanks",
    Text("Oil tanks of units", "Маслобаки ГПА"),
    Text(
        "A row per vent, or per type of unit: СТО 540 table 8.5, "
        "whose figures come to under 1 g a year, or formula (8.4.1), whose factors the standard "
        "does not give.",
        "Строка на свечу или на тип ГПА: таблица 8.5 СТО 540, "
        "по которой выброс составляет менее 1 г в год, или формула (8.4.1), коэффициенты которой "
        "в стандарте не приведены.",
    ),
    Input(
        "route",
        routes(
            {
                "catalogue": ("by the table", "по таблице"),
                "evaporation": ("by evaporation", "по испарению"),
            }
        ),
        default="catalogue",
    ),
    Input("model"),
    UNITS,
    HOURS,
    YEARLY_FUEL,
    Input("oil_m3", hint=Text("Of one unit.", "Одного агрегата.")),
    *inputs("p38_hpa", "molar_mass_kg_kmol", "k5_cold", "k5_warm", "k6", "k7", "reduction"),
    own_rate("mineral-oil"),
    Emits(
        "mineral-oil",
        given(_OWN_OIL, _TANK) * c.units,
        if_given(_OWN_OIL, call(emis_annual), _TANK_ANNUAL),
    ),
)
