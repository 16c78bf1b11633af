"""Flares: by the composition of the gas (Order 199), or by the factors of СТО 540 or Р 51."""

from dataclasses import replace
from typing import Annotated

from ...core import ORDER_199_FLARES, R_51, STO_540, Named, Text, methods
from ...core.declare import kind_of
from ...core.formula import Formula
from ...methods.emissions import emis_annual
from ...methods.flares import associated_gas, emissions, flame, outflow, service_gas, temperature
from ...methods.gas.air import AirDensity, Moisture
from ...methods.gas.composition import gas_mass_flow
from ...methods.quantities import GasFlow, method_of
from .. import (
    Calc,
    Check,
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
from ..rows import UNUSED
from ..terms import Operand, Term, Test
from ..values import DENSITY, GAS
from . import flare_sulphur as sulphur
from .nitrogen_oxides import no2_assumed, no2_by

ORDER, STO, R51 = ORDER_199_FLARES.id, STO_540.id, R_51.id

MOISTURE = SiteValue("moisture_kg_kg", Moisture, default=0.0087)
AIR_DENSITY = SiteValue("air_density_kg_m3", AirDensity, default=1.2)

_LAYOUT = options(
    "Design",
    "Тип установки",
    {"elevated": ("elevated", "высотная"), "horizontal": ("horizontal", "горизонтальная")},
)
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
_TABLE = options(
    "Table of СТО 540",
    "Таблица СТО 540",
    {
        "by-stream": ("8.10, by what is burnt", "8.10, по виду смеси"),
        "by-soot": ("8.11, by soot", "8.11, по выделению сажи"),
    },
)
_BASIS_HINT = Text(
    "An unmeasured flow follows from the nozzle (Order 199, clause 5.1). Give the seal and pilot "
    "gas (СТО 11, clause 10.3) a row of its own, outside the flare's group.",
    "Расход без замера определяется по соплу (п. 5.1 приказа № 199). Затворный газ и горелки "
    "(п. 10.3 СТО 11) — отдельная строка вне группы факела.",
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
_BURNERS_HINT = Text(
    "If blank: the least that СТО 11 table 10.6 allows.",
    "Если пусто: наименьшее по таблице 10.6 СТО 11.",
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


def _of_sto(function: Formula) -> Term:
    return by(c.table, {"by-soot": call(function)}, call(emissions.emis_flare_stream))


def _by_factor(pollutant: str, function: Formula) -> Emits:
    return _emits(pollutant, _of_sto(function), call(function))


def _of_flame(term: Operand) -> Operand:
    """The flame is worked out by Order 199 alone; the other methods take the stack as entered."""
    return by(c.method, {ORDER: term})


def _idle(own: Term, kind: object, *tests: Test) -> Check:
    """An own value always shows in its column, so the row cannot tell that nothing reads it."""
    return note(UNUSED.format(label=kind_of(kind).label), filled(own), *tests)


_BY_FACTORS = chosen(c.method, STO, R51)
_IDLE = (
    _idle(c.length_m_own, flame.FlameLength, _BY_FACTORS),
    _idle(c.velocity_m_s_own, outflow.Outflow, _BY_FACTORS),
    _idle(c.velocity_m_s_own, outflow.Outflow, chosen(c.method, ORDER), filled(c.soot)),
    _idle(c.density_kg_m3_own, DENSITY.kind, _BY_FACTORS, filled(c.flow_g_s_own)),
)

_DENSITY_0C = c.density_kg_m3 * 293.15 / 273.15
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
    Input("basis", _BASIS, default="entered", hint=_BASIS_HINT),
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
    Input("seal_m_s", label=Text("Speed of the seal gas", "Скорость затворного газа")),
    Input("pilot_m3_h", label=Text("Gas per pilot burner", "Расход газа на дежурную горелку")),
    Input(
        "burners", default=call(service_gas.flare_burners, diameter_mm=_TIP_MM), hint=_BURNERS_HINT
    ),
    Calc(
        "found_m3_h",
        if_given(c.flow_g_s_own, None, _FOUND_FLOW),
        Annotated[
            GasFlow, Named("Q", "Computed gas flow at 20 °C", "Расчетный расход газа при 20 °С")
        ],
    ),
    Calc("density_kg_m3", DENSITY, override=True),
    Calc(
        "flow_g_s",
        by(c.method, {STO: by(c.stream, {"condensate": None}, _MASS_FLOW)}, _MASS_FLOW),
        override=True,
        hint=_MASS_HINT,
    ),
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
