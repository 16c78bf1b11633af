"""What each component of a gas takes and gives when it burns completely."""

from ...core import Composition, Document, Expr, Quantity, Table, Text
from .components import Component

CHEMISTRY = Document(
    "chemical-formulas",
    Text("Chemical formulas of the components", "Химические формулы компонентов"),
    Text(
        "Balanced equations of complete burning to CO2, SO2 and H2O",
        "Уравнения полного сгорания до CO2, SO2 и H2O",
    ),
)
# The documents write these out for H2, CO, H2S, O2 and a hydrocarbon CxHy: x + y/4, x and y/2.
BURNING = Table(
    "outside/gas-burning",
    CHEMISTRY.whole,
    "Complete burning of 1 m³ of a component",
    "Полное сгорание 1 м³ компонента",
    component=Component,
    oxygen=Quantity("n_O2", "Oxygen taken", "Расход кислорода", "m3/m3", -1),
    oxides=Quantity("n_RO2", "CO2 and SO2 given", "Выход CO2 и SO2", "m3/m3"),
    water=Quantity("n_H2O", "Water vapour given", "Выход водяных паров", "m3/m3"),
)


def burning(composition: Composition, column: str) -> Expr:
    """The volume of `oxygen`, `oxides` or `water` for 100 volumes of the gas."""
    return composition.total(lambda name, share: BURNING.lookup(column, component=name) * share)
