"""Instruments that run on gas, and the sampling of gas."""

from typing import Annotated

from ...core import Named, Text
from ...methods.quantities import GasFlow
from ...methods.venting import sampling, valves
from ...methods.venting.mass import emis_vent, emis_vent_annual
from ...methods.venting.purging import vent_area
from ...methods.venting.quantities import Bore, YearlyGas
from .. import Calc, Input, Source, by, c, call, inputs, options
from ..values import DENSITY
from .gas_split import TKP_METHANE, gas_released
from .releases import OWN_Z, release

_DEVICE = options(
    "Kind",
    "Вид",
    {
        "pneumatic": ("pneumatic", "пневматический"),
        "analyser": ("on-line analyser", "потоковый анализатор"),
    },
)
_ANALYSIS = options(
    "Analysis",
    "Вид анализа",
    {"sample": ("sample", "отбор пробы"), "dew-point": ("dew point", "точка росы")},
)

INSTRUMENTS = Source(
    "instruments",
    Text("Instruments", "Приборы КИП"),
    Text(
        "Steady use of gas by pneumatic instruments (ТКП 5.2.8.1 and table В.1) and by on-line "
        "chromatographs and hygrometers (ТКП 5.8.3). The hours are those of one instrument.",
        "Постоянный расход газа пневматическими приборами (ТКП, п. 5.2.8.1 и таблица В.1), "
        "потоковыми хроматографами и гигрометрами (ТКП, п. 5.8.3). Время работы — на один прибор.",
    ),
    Input("device", _DEVICE, default="pneumatic"),
    Input("instrument"),
    Input(
        "instruments",
        valves.Instruments,
        required=True,
        hint=Text("At work together.", "Работающих вместе."),
    ),
    Input("hours"),
    Input(
        "flow_m3_h",
        hint=Text(
            "From the data sheet. Leave blank to take it from table В.1.",
            "По паспорту. Оставьте пустым, чтобы принять по таблице В.1.",
        ),
    ),
    *inputs("analysis_hours", "bypass_m3_h", "analysis_m3_h"),
    Calc(
        "hourly_m3",
        by(
            c.device,
            {
                "pneumatic": call(valves.vent_instruments, hours=1, instruments=None),
                "analyser": call(sampling.vent_analyzer, hours=1, analysis_hours=1),
            },
        ),
        Annotated[GasFlow, Named("q", "Peak flow of one", "Наибольший расход одного прибора")],
    ),
    Calc(
        "gas_m3",
        by(
            c.device,
            {
                "pneumatic": call(valves.vent_instruments, instruments=None),
                "analyser": call(sampling.vent_analyzer),
            },
        ),
        Annotated[YearlyGas, Named("V_год", "Gas of one in a year", "Объем на один прибор за год")],
    ),
    *gas_released(
        call(emis_vent, gas_m3=c.hourly_m3, duration_s=3600) * c.instruments,
        call(emis_vent_annual, sources=c.instruments),
        TKP_METHANE,
    ),
    site=[DENSITY],
)

SAMPLING = release(
    "sampling",
    Text("Sampling", "Отбор проб"),
    Text(
        "A sample for composition or density (ТКП 5.8.1), or a dew-point test with a portable "
        "hygrometer (ТКП 5.8.2). Each includes the purge of the sampling line.",
        "Отбор пробы на компонентный состав и плотность (ТКП, п. 5.8.1) или определение точки росы "
        "переносным гигрометром (ТКП, п. 5.8.2), вместе с продувкой пробоотборной линии.",
    ),
    Input("analysis", _ANALYSIS),
    Input("diameter_mm", Annotated[Bore, Named("d", "Bore of the line", "Диаметр линии отбора")]),
    Input("p_mpa"),
    # Nearly all the gas leaves in the purge of the line, so its time is that of the release.
    Input("duration_s", sampling.LineTime),
    *inputs("t_k", "sampler_m3"),
    OWN_Z,
    Input(
        "flush_m3_min",
        hint=Text(
            "Through the sampler or the hygrometer; 0.0015 for Конг-Прима.",
            "Через контейнер или гигрометр; для «Конг-Прима» 0,0015.",
        ),
    ),
    Input("flush_min"),
    Calc("area_m2", call(vent_area)),
    gas=by(
        c.analysis,
        {
            "sample": call(sampling.vent_sample, line_s=c.duration_s),
            "dew-point": call(
                sampling.vent_dew_point, line_s=c.duration_s, meter_m3_min=c.flush_m3_min
            ),
        },
    ),
)
