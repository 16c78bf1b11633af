"""A whole compressor shop by the norms of СТО 11, clauses 8.3.3–8.3.6."""

from typing import Annotated

from ...core import STO_11, Named, Text
from ...core.formula import Formula
from ...methods.quantities import GasFlow, GasPressure, Hours
from ...methods.venting import compressor_shop, starts_and_stops
from ...methods.venting.compressor_tables import StartGas, StopGas
from ...methods.venting.mass import emis_vent, emis_vent_annual
from ...methods.venting.quantities import Power, ReleasedGas, YearlyGas
from .. import Calc, Input, Source, by, c, call, chosen, given, greatest, note, options
from ..terms import Operand, Term
from ..values import DENSITY
from .gas_split import gas_released
from .hints import FROM_TABLE
from .releases import AVERAGED, DURATION

_BASIS = options(
    "Estimate",
    "Что оценивается",
    {
        "cycles": ("starts, stops, purges", "пуски, остановки, продувки"),
        "operations": ("operations, by the norm", "операции, по нормативу"),
        "leaks": ("leaks, by the norm", "утечки, по нормативу"),
    },
)
_MEAN = Text(
    "The g/s is a mean over the hours, far below that of one start or stop",
    "Г/с — средний за время работы, он намного меньше, чем при одном пуске или остановке",
)


def _by_basis(cycles: Operand, norm: Operand) -> Term:
    return by(c.basis, {"cycles": cycles}, norm)


def _per_cycle(own: Term, listed: Formula) -> Term:
    return _by_basis(given(own, call(listed, method=STO_11.id)), None)


SHOP_NORMS = Source(
    "shop_norms",
    Text("Shop norms", "Нормативы по цеху"),
    Text(
        "An estimate for a shop that has no records, such as one being designed: a year of starts, "
        "stops and daily purges by СТО 11 formula (8.10), or the norms per kWh of table Б.4, "
        "formulas (8.11) and (8.12). What is estimated here is not entered on other sheets.",
        "Оценка для цеха без фактических данных, например проектируемого: пуски, остановки и "
        "ежедневные продувки за год по формуле (8.10) СТО 11 или нормативы на кВт·ч по таблице "
        "Б.4, формулы (8.11) и (8.12). Учтенное здесь на других листах не вводите.",
    ),
    Input("basis", _BASIS),
    Input("unit"),
    Input("units", required=True),
    Input(
        "p_mpa",
        GasPressure,
        hint=Text(
            "The norms take the pipeline's design pressure, 5.5–8.35 MPa.",
            "Для нормативов — расчетное давление газопровода, 5,5–8,35 МПа.",
        ),
    ),
    Input("run_h"),
    DURATION,
    Input(
        "power_mw", Annotated[Power, Named("N_е", "Mean power of a unit", "Средняя мощность ГПА")]
    ),
    Input("hours", Hours, hint=Text("Of one unit.", "Одного агрегата.")),
    Input("own_start_m3", StartGas, hint=FROM_TABLE),
    Input("own_stop_m3", StopGas, hint=FROM_TABLE),
    Calc("start_m3", _per_cycle(c.own_start_m3, starts_and_stops.vent_compressor_start)),
    Calc("stop_m3", _per_cycle(c.own_stop_m3, starts_and_stops.vent_compressor_stop)),
    Calc(
        "largest_m3",
        _by_basis(greatest(c.start_m3, c.stop_m3, call(compressor_shop.vent_cleaning_plant)), None),
        ReleasedGas,
    ),
    Calc(
        "norm",
        by(
            c.basis,
            {
                "operations": call(compressor_shop.vent_shop_norm),
                "leaks": call(compressor_shop.vent_shop_leak_norm),
            },
        ),
    ),
    Calc("hourly_m3", _by_basis(None, c.norm * c.power_mw * 1000 * c.units), GasFlow),
    Calc(
        "gas_m3",
        _by_basis(call(compressor_shop.vent_shop_yearly), c.hourly_m3 * c.hours),
        YearlyGas,
    ),
    *gas_released(
        _by_basis(
            call(emis_vent, gas_m3=c.largest_m3, method=STO_11.id),
            call(emis_vent, gas_m3=c.hourly_m3, duration_s=3600, method=STO_11.id),
        ),
        call(emis_vent_annual, method=STO_11.id),
    ),
    note(_MEAN, chosen(c.basis, "operations")),
    site=[DENSITY, AVERAGED],
)
