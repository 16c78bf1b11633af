"""A small facility that uses every feature of the builder, with figures that need no calculator."""

from unittest.mock import patch

from xlemissions.core import Text
from xlemissions.methods.gas.compressibility import z_factor
from xlemissions.methods.quantities import Count, EmissionRate
from xlemissions.site import REPORTED, Calc, Emits, Input, Source, c, call, doubt, inputs
from xlemissions.site.preset import Facility, row
from xlemissions.site.sources import all_sources
from xlemissions.site.values import DENSITY, GAS

NOTE = Text("A note.", "Примечание.")
STACK = {"stack_height": 10, "stack_diameter": 0.5, "stack_velocity": 8, "stack_temperature": 120}

MEASURED = Source(
    "measured",
    Text("Measured", "По замерам"),
    NOTE,
    Input("pollutant", REPORTED, required=True),
    Input("rate", EmissionRate),
    Input("count", Count, default=1),
    Input("hours"),
    Emits(c.pollutant, c.rate * c.count),
    doubt(Text("So many?", "Так много?"), c.count > 100),
)
SPLIT = Source(
    "split",
    Text("Split up", "С разбивкой"),
    NOTE,
    Input("rate", EmissionRate),
    Input("hours"),
    Emits("C1-C5", 0.6 * c.rate),
    Emits("C6-C10", 0.4 * c.rate),
)
BURSTS = Source(
    "bursts",
    Text("Bursts", "Разрывы"),
    NOTE,
    *inputs("p_mpa", "t_k", "hours"),
    Calc("z", call(z_factor), override=True),
    Emits("CH4", 100 * c.z * DENSITY),
    accident=True,
)

TOY = Facility(
    Text("Toy", "Образец"),
    Text("Site", "Объект"),
    {
        MEASURED: [
            row("0001", "A", "А", pollutant="CO", rate=2, count=3, hours=1000, shop="I", **STACK),
            row("0001", "B", "Б", pollutant="CO", rate=4, hours=500, group="g*", shop="i", **STACK),
            row("0001", "C", "В", pollutant="CO", rate=5, hours=100, group="G* ", **STACK),
            row("0002", "D", "Г", pollutant="C1-C5", rate=7, hours=1000, group="g1"),
            row("0003", "E", "Д", pollutant="soot", rate=1, hours=1000, shop="II", **STACK),
        ],
        SPLIT: [row("6001", "=1+1", "=1+1", rate=10, hours=1000, group="g1", shop="II")],
        BURSTS: [row("9001", "F", "Е", p_mpa=5, t_k=283, hours=1)],
    },
    values={GAS: {"CH4": 100}, DENSITY: 1},
)


def registered():
    """A context in which the toy's kinds of source are known by their keys."""
    return patch.dict(all_sources(), {source.key: source for source in TOY.sheets})
