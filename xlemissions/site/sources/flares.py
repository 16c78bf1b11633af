"""Flares: by the composition of the gas (Order 199), or by the factors of СТО 540 or Р 51."""

from ...core import ORDER_199_FLARES, R_51, STO_540, Text, methods
from ...core.formula import Formula
from ...methods.emissions import emis_annual
from ...methods.flares import associated_gas, emissions, flame, outflow, temperature
from ...methods.flares import carbon_and_sulphur as sulphur
from ...methods.gas.air import AirDensity, Moisture
from ...methods.gas.composition import gas_mass_flow
from ...methods.quantities import GasFlow, method_of
from .. import Calc, Emits, Input, SiteValue, Source, by, c, call, given, inputs, options
from ..terms import Operand
from ..values import DENSITY, GAS
from .hints import NONE_IS_ZERO

ORDER, STO, R51 = ORDER_199_FLARES.id, STO_540.id, R_51.id

MOISTURE = SiteValue("moisture_kg_kg", Moisture, default=0.0087)
AIR_DENSITY = SiteValue("air_density_kg_m3", AirDensity, default=1.2)

_LAYOUT = options(
    "Design",
    "Тип установки",
    {"elevated": ("elevated", "высотная"), "horizontal": ("horizontal", "горизонтальная")},
)
_SOOT_HINT = Text(
    "By Order 199, leave blank to test it by the outflow velocity.",
    "По приказу № 199 оставьте пустым: признак определится по скорости истечения.",
)
_MASS_HINT = Text(
    "Required for condensate. For gas, leave blank to compute it from the volume flow.",
    "Для конденсата обязателен. Для газа оставьте пустым: он рассчитывается по объемному расходу.",
)


def _by_method(order: Operand, sto: Operand = None, r51: Operand = None) -> Operand:
    return by(c.method, {ORDER: order, STO: sto, R51: r51})


def _emits(pollutant: str, sto: Operand = None, r51: Operand = None) -> Emits:
    from_rate = call(emis_annual)
    return Emits(
        pollutant,
        _by_method(call(associated_gas.emis_flare_apg), sto, r51),
        _by_method(
            call(associated_gas.emis_flare_apg_annual), sto and from_rate, r51 and from_rate
        ),
    )


def _by_factor(pollutant: str, function: Formula) -> Emits:
    """СТО 540 table 8.10 has no sooting natural gas, so that takes the factors of table 8.11."""
    sto = by(c.stream, {"natural-gas": call(function)}, call(emissions.emis_flare_stream))
    return _emits(pollutant, sto, call(function))


def _of_flame(term: Operand) -> Operand:
    """The flame is worked out by Order 199 alone; the other methods take the stack as entered."""
    return by(c.method, {ORDER: term})


_DENSITY_0C = c.density_kg_m3 * 293.15 / 273.15
_MASS_FLOW = call(gas_mass_flow)

FLARES = Source(
    "flares",
    Text("Flares", "Факелы"),
    Text(
        "Order 199 takes the composition from the start sheet, tests for soot and computes the "
        "flame as a source. СТО 540 and Р 51 use fixed factors: enter the sulphur contents and the "
        "stack. Give each mode of a flare a row, in one group.",
        "Приказ № 199: состав газа берется с листа «Начало», сажеобразование и параметры факела "
        "рассчитываются. СТО 540 и Р 51: введите содержание серы и параметры выброса. "
        "Режимы одного факела — отдельные строки одной группы.",
    ),
    Input("method", method_of(methods(ORDER_199_FLARES, STO_540, R_51))),
    Input("flow_m3_h", GasFlow),
    Input("hours"),
    *inputs("t_k", "nozzle_m"),
    Input("layout", _LAYOUT),
    *inputs("stack_m", "pit_m", "level_m"),
    Input("soot", outflow.Sooting, hint=_SOOT_HINT),
    Input("stream", emissions.Stream),
    Input("sulphur_pct", hint=NONE_IS_ZERO),
    Input("h2s_pct", hint=NONE_IS_ZERO),
    Input("rsh_pct", hint=NONE_IS_ZERO),
    Calc("density_kg_m3", DENSITY, override=True),
    Calc(
        "flow_g_s",
        by(c.method, {STO: by(c.stream, {"condensate": None}, _MASS_FLOW)}, _MASS_FLOW),
        override=True,
        hint=_MASS_HINT,
    ),
    Calc("flow_0c_m3_s", _of_flame(c.flow_g_s / 1000 / _DENSITY_0C), outflow.NormalFlow),
    Calc("velocity_m_s", _of_flame(call(outflow.flare_velocity)), override=True),
    Calc("sooting", by(c.method, {ORDER: given(c.soot, call(outflow.flare_sooting))}, c.soot)),
    Calc("t_flame_c", _of_flame(call(temperature.flare_temperature))),
    Calc("length_m", _of_flame(call(flame.flare_length)), override=True),
    Calc("products_m3_s", _of_flame(call(flame.flare_products_flow))),
    _by_factor("NOx", emissions.emis_flare_nox),
    _by_factor("soot", emissions.emis_flare_soot),
    _emits("SO2", call(sulphur.emis_flare_so2), call(sulphur.emis_flare_so2_by_h2s)),
    _emits("H2S", call(sulphur.emis_flare_h2s)),
    _by_factor("CO", emissions.emis_flare_co),
    _by_factor("CH4", emissions.emis_flare_ch4),
    _emits("BaP"),
    Emits("RSH", by(c.method, {STO: call(sulphur.emis_flare_rsh)})),
    site=[GAS, MOISTURE, AIR_DENSITY],
    stack={
        "stack_height": _of_flame(
            by(
                c.layout,
                {
                    "elevated": call(flame.flare_height),
                    "horizontal": call(flame.flare_height_horizontal),
                },
            )
        ),
        "stack_diameter": _of_flame(call(flame.flare_diameter)),
        "stack_velocity": _of_flame(call(flame.flare_products_velocity)),
        "stack_temperature": _of_flame(c.t_flame_c),
    },
)
