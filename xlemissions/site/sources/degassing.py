"""Gas that comes out of formation water, glycol and unstable condensate, and leaves unburnt."""

from typing import Annotated

from ...core import Named, Text
from ...methods.quantities import GasDensity
from ...methods.wells import degassing
from .. import Calc, Input, Source, c, call, inputs
from ..values import DENSITY
from .gas_split import BY_METHOD, TKP_OR_STO_11, gas_released

DEGASSING = Source(
    "degassing",
    Text("Degassing of liquids", "Дегазация жидкостей"),
    Text(
        "Gas from formation water, glycol or methanol water: ТКП 5.3.7, "
        "СТО 11 clause 12.1. Liquid that is counted with a purge is not entered again.",
        "Газ выветривания пластовой воды, гликоля или метанольной воды: "
        "ТКП, п. 5.3.7; СТО 11, п. 12.1. Жидкость, учтенную при продувках, повторно не вводите.",
    ),
    TKP_OR_STO_11,
    *inputs("liquid_m3_h", "gas_factor_m3_m3", "hours"),
    Calc("gas_m3", call(degassing.vent_degassing)),
    *gas_released(call(degassing.emis_degassing), call(degassing.emis_degassing_annual), BY_METHOD),
    site=[DENSITY],
)

CONDENSATE_FLASH = Source(
    "condensate_flash",
    Text("Degassing of condensate", "Дегазация конденсата"),
    Text(
        "Gas that flashes from unstable condensate and is neither used nor flared: СТО 11 clause "
        "12.2. Flash gas is heavier than the field's: add it on the sheet “Gas” and name it in the "
        "row. Unsplit, it is reported as C1–C5. The g/s is a mean over the hours of degassing.",
        "Газ дегазации нестабильного конденсата, который не используется и не сжигается: СТО 11, "
        "п. 12.2. Он тяжелее добываемого газа: добавьте его на листе «Газ» и укажите в строке. Без "
        "разделения по составу учитывается как C1–C5. Г/с — средний за время дегазации.",
    ),
    *inputs("condensate_t", "gas_factor_m3_t"),
    Input(
        "density_kg_m3",
        Annotated[
            GasDensity,
            Named("ρ", "Density of the flash gas at 20 °C", "Плотность газа дегазации при 20 °С"),
        ],
        default=DENSITY,
    ),
    Input("hours"),
    Calc("gas_m3", call(degassing.vent_degassing_condensate)),
    *gas_released(
        call(degassing.emis_degassing_condensate),
        call(degassing.emis_degassing_condensate_annual),
        density=c.density_kg_m3,
        whole_as="C1-C5",
    ),
)
