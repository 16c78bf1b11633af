"""Flares: by the composition of the gas (Order 199), or by the factors of СТО 540 or Р 51."""

from dataclasses import replace

from ...core import ORDER_199_FLARES, R_51, STO_540, Text, methods
from ...core.formula import Formula
from ...methods.emissions import emis_annual
from ...methods.flares import associated_gas, emissions, flame, outflow, temperature
from ...methods.gas.air import AirDensity, Moisture
from ...methods.quantities import GasFlow, method_of
from .. import (
    Calc,
    Emits,
    Input,
    SiteValue,
    Source,
    blank,
    by,
    c,
    call,
    chosen,
    doubt,
    filled,
    given,
    if_given,
    inputs,
    note,
    options,
)
from ..terms import Operand, Term
from ..values import DENSITY, GAS
from . import flare_sulphur as sulphur
from .flare_flow import BASIS, FLOW, SERVICE_GAS
from .nitrogen_oxides import no2_assumed, no2_by
from .unused_inputs import unused

ORDER, STO, R51 = ORDER_199_FLARES.id, STO_540.id, R_51.id

MOISTURE = SiteValue("moisture_kg_kg", Moisture, default=0.0087)
AIR_DENSITY = SiteValue("air_density_kg_m3", AirDensity, default=1.2)

_LAYOUT = options(
    "Design",
    "Тип установки",
    {"elevated": ("elevated", "высотная"), "horizontal": ("horizontal", "горизонтальная")},
)
_TABLE = options(
    "Table of СТО 540",
    "Таблица СТО 540",
    {
        "by-stream": ("8.10, by what is burnt", "8.10, по виду смеси"),
        "by-soot": ("8.11, by soot", "8.11, по выделению сажи"),
    },
)
_STREAM_HINT = Text(
    "For СТО 540 and Р 51. By Р 51, natural gas is dry and gives no soot.",
    "Для СТО 540 и Р 51. По Р 51 природный газ считается сухим и сажи не дает.",
)
_TABLE_HINT = Text(
    "If blank: 8.10, but 8.11 for sooting natural gas, which 8.10 lacks. Only 8.10 has methane.",
    "Если пусто: 8.10, а для природного газа с сажей, которого в ней нет, — 8.11. Метан есть "
    "только в 8.10.",
)
_UNDERBURN_HINT = Text(
    "Measured, for Order 199. If blank: 0.0006, or 0.035 with soot.",
    "По замерам, для приказа № 199. Если пусто: 0,0006, при горении с сажей 0,035.",
)
_SOOT_HINT = Text(
    "By Order 199, leave blank to test it by the outflow velocity.",
    "По приказу № 199 оставьте пустым: признак определится по скорости истечения.",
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


def _of_sto(function: Formula) -> Term:
    return by(c.table, {"by-soot": call(function)}, call(emissions.emis_flare_stream))


def _by_factor(pollutant: str, function: Formula) -> Emits:
    return _emits(pollutant, _of_sto(function), call(function))


def _of_flame(term: Operand) -> Operand:
    """Gives `term` only by Order 199. The other methods take the stack as entered."""
    return by(c.method, {ORDER: term})


_BY_FACTORS = chosen(c.method, STO, R51)
_IDLE = (
    unused([flame.FlameLength], filled(c.length_m_own), _BY_FACTORS),
    unused([outflow.Outflow], filled(c.velocity_m_s_own), _BY_FACTORS),
    unused([outflow.Outflow], filled(c.velocity_m_s_own), chosen(c.method, ORDER), filled(c.soot)),
    unused([DENSITY.kind], filled(c.density_kg_m3_own), _BY_FACTORS, filled(c.flow_g_s_own)),
    unused([BASIS.kind], filled(c.basis), filled(c.flow_g_s_own), filled(c.soot)),
)

_DENSITY_0C = c.density_kg_m3 * 293.15 / 273.15
_BY_VELOCITY = call(outflow.flare_sooting)
_SOOT_TEST = if_given(c.velocity_m_s_own, _BY_VELOCITY, call(outflow.flare_sooting_by_flow))
# An assumed velocity is that of a soot-free flame, and pilots make no soot (СТО 540 table 8.9).
_SOOTING = by(
    c.basis,
    {"entered": by(c.method, {ORDER: given(c.soot, _SOOT_TEST)}, c.soot)},
    given(c.soot, by(c.method, {ORDER: if_given(c.velocity_m_s_own, _BY_VELOCITY, False)}, False)),
)
_USUAL_TABLE = by(
    c.stream, {"natural-gas": by(c.sooting, {True: "by-soot"}, "by-stream")}, "by-stream"
)
_IF_WET = if_given(c.stream, by(c.stream, {"natural-gas": 0}, call(emissions.emis_flare_soot)), 0)
_R_51_SOOT = by(c.sooting, {True: _IF_WET}, 0)
_SOOTING_BY_R_51 = (chosen(c.method, R51), chosen(c.sooting, True))

FLARES = Source(
    "flares",
    Text("Flares", "Факелы"),
    Text(
        "Order 199 goes by the composition of the gas, tests for soot and computes the flame as a "
        "source. СТО 540 and Р 51 use fixed factors and need the stack. Give each mode of a flare "
        "a row, in one group.",
        "Приказ № 199: выбросы, сажеобразование и параметры факела рассчитываются по составу газа. "
        "СТО 540 и Р 51: удельные выбросы постоянны, параметры выброса вводятся. "
        "Режимы одного факела — отдельные строки одной группы.",
    ),
    Input("method", method_of(methods(ORDER_199_FLARES, STO_540, R_51))),
    BASIS,
    Input("flow_m3_h", GasFlow),
    Input("hours"),
    *inputs("t_k", "nozzle_m"),
    Input("layout", _LAYOUT),
    *inputs("stack_m", "pit_m"),
    Input("level_m", label=Text("Nozzle above the ground", "Высота сопла над землей")),
    Input("soot", outflow.Sooting, hint=_SOOT_HINT),
    Input("stream", emissions.Stream, hint=_STREAM_HINT),
    Input("factors", _TABLE, hint=_TABLE_HINT),
    Input("underburn", hint=_UNDERBURN_HINT),
    *sulphur.OWN_CONTENTS,
    *SERVICE_GAS,
    *FLOW,
    Calc("flow_0c_m3_s", _of_flame(c.flow_g_s / 1000 / _DENSITY_0C), outflow.NormalFlow),
    Calc("velocity_m_s", _of_flame(call(outflow.flare_velocity)), override=True),
    Calc("sooting", _SOOTING),
    Calc(
        "table",
        by(c.method, {STO: given(c.factors, _USUAL_TABLE)}),
        replace(_TABLE, en="Table of СТО 540, as taken", ru="Таблица СТО 540 (принято)"),
    ),
    *sulphur.CONTENTS,
    Calc("t_flame_c", _of_flame(call(temperature.flare_temperature))),
    Calc("length_m", _of_flame(call(flame.flare_length)), override=True),
    Calc("products_m3_s", _of_flame(call(flame.flare_products_flow))),
    _by_factor("NOx", emissions.emis_flare_nox),
    _emits("soot", _of_sto(emissions.emis_flare_soot), _R_51_SOOT),
    sulphur.SO2,
    sulphur.UNBURNT_H2S,
    _by_factor("CO", emissions.emis_flare_co),
    _emits("CH4", call(emissions.emis_flare_stream), call(emissions.emis_flare_ch4)),
    _emits("BaP"),
    sulphur.UNBURNT_RSH,
    *sulphur.CHECKS,
    *_IDLE,
    doubt(
        Text(
            "Soot is not counted: Р 51 gives it only for gas with condensate, so choose what is "
            "burnt",
            "Сажа не учтена: по Р 51 она считается только для газа с конденсатом, поэтому укажите "
            "сжигаемую смесь",
        ),
        *_SOOTING_BY_R_51,
        blank(c.stream),
    ),
    note(
        Text(
            "Р 51 gives no soot for gas without condensate",
            "По Р 51 сажа для газа без конденсата не учитывается",
        ),
        *_SOOTING_BY_R_51,
        chosen(c.stream, "natural-gas"),
    ),
    no2_assumed(chosen(c.method, ORDER, STO)),
    no2=no2_by(c.method, {R51: (0.6, 0.6)}),  # clause 3.4.2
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
