"""The gas that a compressor unit vents at starts and stops, and through its seals."""

from typing import Annotated

from ...core import STO_11, STO_540, TKP, Named, Text
from ...core.formula import Formula
from ...methods.emissions import emis_annual
from ...methods.engines import oil_systems
from ...methods.venting import compressor_shop, starts_and_stops
from ...methods.venting.compressor_tables import StartGas, Unit
from ...methods.venting.mass import emis_vent, emis_vent_annual
from ...methods.venting.quantities import ReleasedGas, ReleaseTime
from .. import (
    Calc,
    Emits,
    Input,
    Source,
    blank,
    by,
    c,
    call,
    doubt,
    filled,
    if_given,
    inputs,
    options,
)
from ..terms import Operand, Term
from ..values import DENSITY
from .fuel_gas import HOURS, YEARLY_FUEL, routes
from .gas_split import ANY_METHOD, BY_METHOD, MEASURED_METHANE, TKP_METHANE, gas_released
from .releases import AVERAGED, OPERATIONS, OWN_Z_PAIR, exit_velocity
from .unused_inputs import unused

_OPERATION = options(
    "Operation",
    "Операция",
    {
        "start": ("start", "пуск"),
        "purge": ("loop purge, ТКП", "продувка контура, ТКП"),
        "stop": ("stop", "остановка"),
    },
)
_STO = (STO_540.id, STO_11.id)


def _by_operation(start: Operand, purge: Operand, stop: Operand) -> Term:
    return by(c.operation, {"start": start, "purge": purge}, stop)


def _mass(start: Term, stop: Term, function: Formula) -> Term:
    """Takes `start` or `stop` by СТО 540, whose formulas know the durations, else `function`."""
    own = by(c.operation, {"start": start, "stop": stop}, call(function, method=TKP.id))
    method = by(c.operation, {"purge": TKP.id}, c.method)
    return by(c.method, {STO_540.id: own}, call(function, method=method))


def _if_loop(term: Operand) -> Term:
    """Gives `term` only for a stop by ТКП whose gas is not entered, which needs the loop."""
    return by(c.operation, {"stop": if_given(c.gas_m3_own, None, by(c.method, {TKP.id: term}))})


_IDLE_LOOP = Text(
    "The volume of the loop is ignored: it serves only a stop by ТКП whose gas is not entered",
    "Объем контура не учтен: он нужен только для остановки по ТКП, если не задан объем газа",
)

STARTS_AND_STOPS = Source(
    "starts_and_stops",
    Text("Starts and stops", "Пуски и остановки ГПА"),
    Text(
        "A row per vent and operation; g/s is that of one operation, and a cold crank counts as a "
        "start. СТО 540 (tables 8.19, 8.20) "
        "and СТО 11 (Б.1, Б.3) list the gas by type of unit; ТКП 5.2.4–5.2.6 computes it.",
        "Строка на свечу и операцию; г/с — для одной операции, холодная прокрутка считается "
        "пуском. СТО 540 (таблицы 8.19, 8.20) и "
        "СТО 11 (Б.1, Б.3) дают объем газа по типу ГПА; по пп. 5.2.4–5.2.6 ТКП он рассчитывается.",
    ),
    Input("operation", _OPERATION),
    ANY_METHOD,
    Input("unit"),
    unused([Unit], filled(c.unit), filled(c.gas_m3_own)),
    OPERATIONS,
    Input(
        "duration_s",
        ReleaseTime,
        hint=Text(
            "By СТО 540 it may be blank: a start takes the time of table 8.19, a stop 300 s.",
            "По СТО 540 можно не задавать: для пуска берется из таблицы 8.19, для остановки 300 с.",
        ),
    ),
    Input("start_m3", StartGas, hint=Text("The maker's figure.", "По паспорту агрегата.")),
    *inputs("area_m2", "p1_mpa", "t1_k", "p2_mpa", "t2_k"),
    *OWN_Z_PAIR,
    Calc("volume_m3", _if_loop(call(starts_and_stops.compressor_loop_volume)), override=True),
    doubt(_IDLE_LOOP, filled(c.volume_m3_own), blank(_if_loop(1))),
    Calc(
        "gas_m3",
        _by_operation(
            by(c.method, {_STO: call(starts_and_stops.vent_compressor_start), TKP.id: c.start_m3}),
            call(starts_and_stops.vent_compressor_purge, p_mpa=c.p1_mpa),
            by(
                c.method,
                {
                    _STO: call(starts_and_stops.vent_compressor_stop),
                    TKP.id: call(starts_and_stops.vent_compressor_loop),
                },
            ),
        ),
        ReleasedGas,
        override=True,
    ),
    *gas_released(
        _mass(
            call(starts_and_stops.emis_compressor_start),
            call(starts_and_stops.emis_compressor_stop),
            emis_vent,
        ),
        _mass(
            call(starts_and_stops.emis_compressor_start_annual),
            call(starts_and_stops.emis_compressor_stop_annual),
            emis_vent_annual,
        ),
        by(c.operation, {"purge": TKP_METHANE}, BY_METHOD),
    ),
    site=[DENSITY, AVERAGED],
    stack={
        key: if_given(c.duration_s, term)
        for key, term in exit_velocity(c.gas_m3, c.duration_s).items()
    },
)


_TkpUnit = Annotated[Unit, Named("", "Unit, by ТКП", "Тип ГПА по ТКП")]
UNITS = Input(
    "units",
    Annotated[
        compressor_shop.Running,
        Named("N", "Like units running at once", "Количество одновременно работающих ГПА"),
    ],
    default=1,
    hint=Text(
        "The hours and the fuel are per running unit: the row's total divided by this number.",
        "Время работы и топливо — на один работающий агрегат: сумма по строке, деленная на это "
        "число.",
    ),
)


def _by_seal(tkp: Operand, catalogue: Operand, measured: Operand) -> Term:
    return by(c.route, {"tkp": tkp, "catalogue": catalogue, "measured": measured})


def _listed(pollutant: str) -> tuple[Term, Term]:
    return (
        call(oil_systems.emis_degasser_catalogue, pollutant=pollutant) * c.units,
        call(oil_systems.emis_degasser_catalogue_annual, pollutant=pollutant) * c.units,
    )


_GAS, _GAS_ANNUAL = _listed("CH4")
_OIL, _OIL_ANNUAL = _listed("mineral-oil")

SEALS = Source(
    "compressor_seals",
    Text("Seals and degassers", "Уплотнения и дегазаторы"),
    Text(
        "The gas that passes a compressor's seals leaves by the degasser's vent, "
        "so enter it once: by ТКП 5.2.7 (also for dry seals and gas engines), by СТО 540 "
        "table 8.4, or by measurement (8.3).",
        "Газ, прошедший уплотнения нагнетателя, выходит через свечу дегазатора, "
        "поэтому учитывайте его один раз: по п. 5.2.7 ТКП (также сухие уплотнения и ГМК), "
        "по таблице 8.4 СТО 540 или по замерам (п. 8.3).",
    ),
    Input(
        "route",
        routes(
            {
                "catalogue": ("degasser, СТО 540", "дегазатор, СТО 540"),
                "measured": ("degasser, measured", "дегазатор, замеры"),
                "tkp": ("seals, ТКП", "уплотнения, ТКП"),
            }
        ),
    ),
    UNITS,
    HOURS,
    Input(
        "model",
        Annotated[oil_systems.DegasserUnit, Named("", "Unit, by СТО 540", "Тип ГПА по СТО 540")],
    ),
    YEARLY_FUEL,
    Input("unit", _TkpUnit),
    unused([_TkpUnit], filled(c.unit), filled(c.flow_m3_h)),
    Input(
        "flow_m3_h",
        hint=Text(
            "The maker's figure. If blank: ТКП table Б.1, which lists seven types.",
            "По паспорту. Если пусто: по таблице Б.1 ТКП, в которой семь типов.",
        ),
    ),
    *inputs("methane_m3_s", "vent_kg_m3", "vapour_m3_s"),
    Input("oil_kg_m3"),
    *gas_released(
        _by_seal(
            call(compressor_shop.emis_vent_seals),
            _GAS,
            call(oil_systems.emis_degasser_ch4, density_kg_m3=c.vent_kg_m3) * c.units,
        ),
        _by_seal(
            call(compressor_shop.emis_vent_seals_annual),
            _GAS_ANNUAL,
            call(emis_annual, rate_g_s=c.gas_g_s * c.counted),
        ),
        _by_seal(TKP_METHANE, 1, MEASURED_METHANE),
    ),
    Emits(
        "mineral-oil",
        _by_seal(None, _OIL, call(oil_systems.emis_degasser_oil) * c.units),
        _by_seal(None, _OIL_ANNUAL, call(emis_annual)),
    ),
    site=[DENSITY],
)
