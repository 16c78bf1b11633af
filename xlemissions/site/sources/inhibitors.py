"""Hydrate inhibitors that leave with vented gas: ТКП 5.9.5–5.9.8."""

from ...core import Text
from ...methods.additives import inhibitors
from ...methods.quantities import pollutant_of
from .. import Emits, Input, Source, by, c, call, inputs

INHIBITORS = Source(
    "inhibitors",
    Text("Inhibitors", "Ингибиторы"),
    Text(
        "Methanol or ethanol in the gas that the other sheets vent: ТКП 5.9.5–5.9.8. Enter the "
        "year’s volume of that gas; its methane is not counted again here. The g/s is a mean over "
        "the hours of venting.",
        "Метанол или этанол в газе, стравливание которого учтено на других листах: ТКП, "
        "пп. 5.9.5–5.9.8. Введите годовой объем этого газа; метан здесь повторно не учитывается. "
        "Г/с — средний за время сброса.",
    ),
    Input("inhibitor", pollutant_of("methanol", "ethanol")),
    Input(
        "gas_m3",
        hint=Text(
            "The gas of an operation times the operations a year, from the other sheets.",
            "Объем за операцию, умноженный на число операций в год, по другим листам.",
        ),
    ),
    Input("hours", hint=Text("Of all those operations.", "Суммарно по этим операциям.")),
    *inputs("solution_pct", "solubility_g_m3", "withdrawn_m3", "ethanol_t", "water_t"),
    Emits(
        "methanol",
        by(c.inhibitor, {"methanol": call(inhibitors.emis_methanol)}),
        by(c.inhibitor, {"methanol": call(inhibitors.emis_methanol_annual)}),
    ),
    Emits(
        "ethanol",
        by(c.inhibitor, {"ethanol": call(inhibitors.emis_ethanol)}),
        by(c.inhibitor, {"ethanol": call(inhibitors.emis_ethanol_annual)}),
    ),
)
