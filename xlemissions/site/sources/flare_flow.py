"""The flow to a flare: entered, assumed from its nozzle, or that of its seal and pilots."""

from typing import Annotated

from ...core import ORDER_199_FLARES, STO_540, Named, Text
from ...methods.flares import outflow, service_gas
from ...methods.gas.composition import gas_mass_flow
from ...methods.quantities import GasFlow
from .. import Calc, Input, by, c, call, if_given, options
from ..values import DENSITY

_BASIS = options(
    "The flow is",
    "Расход газа",
    {
        "entered": ("entered", "задан"),
        "constant": ("unmeasured, constant", "без замера, постоянный сброс"),
        "periodic": ("unmeasured, periodic", "без замера, периодический сброс"),
        "service": ("seal and pilot gas", "затворный газ и дежурные горелки"),
        "typical": ("seal and pilot gas, standard flare", "то же, типовой факел"),
    },
)
_BASIS_HINT = Text(
    "An unmeasured flow follows from the nozzle (Order 199, clause 5.1). Give the seal and pilot "
    "gas (СТО 11, clause 10.3) a row of its own, outside the flare's group.",
    "Расход без замера определяется по соплу (п. 5.1 приказа № 199). Затворный газ и горелки "
    "(п. 10.3 СТО 11) — отдельная строка вне группы факела.",
)
_BURNERS_HINT = Text(
    "If blank: the least that СТО 11 table 10.6 allows.",
    "Если пусто: наименьшее по таблице 10.6 СТО 11.",
)
_MASS_HINT = Text(
    "Required for condensate. For gas, leave blank to compute it from the volume flow.",
    "Для конденсата обязателен. Для газа оставьте пустым: он рассчитывается по объемному расходу.",
)

_MASS_FLOW = by(
    c.basis, {"entered": call(gas_mass_flow)}, call(gas_mass_flow, flow_m3_h=c.found_m3_h)
)
_ASSUMED_VELOCITY = call(
    outflow.flare_velocity_assumed, discharge=by(c.basis, {"constant": "constant"}, "periodic")
)
_TIP_MM = c.nozzle_m * 1000
_FOUND_FLOW = by(
    c.basis,
    {
        ("constant", "periodic"): call(outflow.flare_flow_0c, velocity_m_s=_ASSUMED_VELOCITY)
        * 3600
        * 293.15
        / 273.15,
        "service": call(service_gas.flare_service_gas, hours=1),
        "typical": call(service_gas.flare_service_gas_typical, diameter_mm=_TIP_MM, hours=1),
    },
)

BASIS = Input("basis", _BASIS, default="entered", hint=_BASIS_HINT)
SERVICE_GAS = (
    Input("seal_m_s", label=Text("Speed of the seal gas", "Скорость затворного газа")),
    Input("pilot_m3_h", label=Text("Gas per pilot burner", "Расход газа на дежурную горелку")),
    Input(
        "burners", default=call(service_gas.flare_burners, diameter_mm=_TIP_MM), hint=_BURNERS_HINT
    ),
)
FLOW = (
    Calc(
        "found_m3_h",
        if_given(c.flow_g_s_own, None, _FOUND_FLOW),
        Annotated[
            GasFlow, Named("Q", "Computed gas flow at 20 °C", "Расчетный расход газа при 20 °С")
        ],
    ),
    Calc(
        "density_kg_m3",
        by(c.method, {ORDER_199_FLARES.id: DENSITY}, if_given(c.flow_g_s_own, None, DENSITY)),
        DENSITY.kind,
        override=True,
    ),
    Calc(
        "flow_g_s",
        by(c.method, {STO_540.id: by(c.stream, {"condensate": None}, _MASS_FLOW)}, _MASS_FLOW),
        override=True,
        hint=_MASS_HINT,
    ),
)
