"""The sources that only a CNG station has: filling hoses and the seals of its compressors."""

from typing import Annotated

from ...core import Named, Text
from ...methods.leaks import cng
from ...methods.quantities import Compressibility, GasPressure
from ...methods.venting.blowdown import vent_pipe
from .. import Input, Source, call, inputs
from ..values import DENSITY
from .gas_split import ANY_METHOD, TKP_METHANE, gas_released
from .odorant import USUALLY_ODORISED
from .releases import DURATION, AtOnce, release

HOSES = release(
    "hoses",
    Text("Hoses", "Заправочные шланги"),
    Text(
        "Gas let out of the hose after each fill: ТКП 4.4 and 5.2.1. An operation is one "
        "fill. Above 15 MPa, where ТКП table А.1 ends, enter Z.",
        "Сброс газа из шланга после заправки автомобиля: ТКП, пп. 4.4 и 5.2.1. Операция — "
        "одна заправка. Выше 15 МПа, где кончается таблица А.1 ТКП, введите Z.",
    ),
    ANY_METHOD,
    *inputs("diameter_mm", "length_m"),
    Input("p_mpa", GasPressure),
    Input("t_k"),
    Input(
        "z",
        Compressibility,
        hint=Text(
            "Required above 15 MPa. Up to that, leave blank to take it from ТКП table А.1.",
            "Выше 15 МПа обязателен. При меньшем давлении принимается по таблице А.1 ТКП.",
        ),
    ),
    DURATION,
    USUALLY_ODORISED,
    gas=call(vent_pipe),
    # With no default: one fill in 20 minutes would understate a busy station many times over.
    at_once=Input(
        "at_once",
        Annotated[
            AtOnce,
            Named("n_20", "Most fills in 20 minutes", "Наибольшее число заправок за 20 мин"),
        ],
        hint=Text(
            "If releases are not averaged, enter the hoses that are vented at once.",
            "Если выбросы не осредняются, введите число одновременно разгружаемых шлангов.",
        ),
    ),
)

CNG_SEALS = Source(
    "cng_seals",
    Text("Compressor seals", "Уплотнения компрессоров"),
    Text(
        "Leaks through the moving seals of working compressors: ТКП 5.5. For g/s every seal is "
        "taken to leak. Count the compressors that work at once, and give the hours of each.",
        "Утечки через уплотнения подвижных соединений компрессоров: ТКП, п. 5.5. Для г/с все "
        "уплотнения считаются негерметичными. Укажите число одновременно работающих "
        "компрессоров и время работы каждого.",
    ),
    Input("compressors", required=True),
    Input(
        "hours",
        hint=Text(
            "The running hours of all the compressors, standby ones too, divided by the number "
            "at work.",
            "Наработка всех компрессоров, включая резервные, деленная на число работающих.",
        ),
    ),
    *inputs("leak_m3_h", "leaking"),
    *gas_released(call(cng.emis_leak_cng), call(cng.emis_leak_cng_annual), TKP_METHANE),
    USUALLY_ODORISED,
    site=[DENSITY],
)
