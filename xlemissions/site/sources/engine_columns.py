"""The columns that the sheets of turbines and gas engines share."""

from typing import Annotated

from ...core import Named, Text
from ...methods.quantities import FuelFlow
from .. import Calc, Check, Emits, Input, blank, c, fault, filled, given, note
from ..terms import Operand
from .fuel_gas import fuel_columns, unburnt_input, unburnt_methane
from .fuel_sulphur import NO_FUEL_FLOW, so2_of_the_gas

POLLUTANTS = ("NOx", "CO")


def per_pollutant(key: str, kind: object, symbol: str, en: str, ru: str, hint: Text) -> list[Input]:
    """Makes an input `c.<key>_<pollutant>` per pollutant, whose name fills {} in the labels."""
    named = {p: Named(*(text.format(p) for text in (symbol, en, ru))) for p in POLLUTANTS}
    return [Input(f"{key}_{p}", Annotated[kind, label], hint=hint) for p, label in named.items()]


AS_NO2 = Text("NOx is counted as NO2.", "NOx задаются в пересчете на NO2.")
OF_ANY_PLANT = unburnt_input(
    "0.005–0.05 for a turbine, 0.001–0.05 for other plant on natural gas",
    "для ГТУ 0,005–0,05, для прочих агрегатов на природном газе 0,001–0,05",
)
_NO_METHANE = Text(
    "Unburnt methane (СТО 11, clause 10.1) is not counted",
    "Несгоревший метан (п. 10.1 СТО 11) не учтен",
)
WITHOUT_FLOW = (
    NO_FUEL_FLOW,
    fault(
        Text(
            "Unburnt methane needs the flow of fuel gas",
            "Для несгоревшего метана нужен расход топливного газа",
        ),
        filled(c.unburnt_t_t),
        blank(c.peak_m3_h),
    ),
)
FUEL_FLOW = Input(
    "fuel_m3_h",
    FuelFlow,
    hint=Text(
        "The highest hourly flow. It also gives the SO2 and the unburnt methane.",
        "Наибольший часовой расход. По нему считаются также SO2 и несгоревший метан.",
    ),
)
IF_ENTERED = given(c.fuel_m3_h, None)


def from_fuel(peak: Operand, burner: Operand) -> list[Calc | Emits | Check]:
    return [
        *fuel_columns(peak),
        *so2_of_the_gas(),
        Emits("CH4", *unburnt_methane(burner)),
        note(_NO_METHANE, blank(c.unburnt_t_t)),
    ]
