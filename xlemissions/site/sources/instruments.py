"""Instruments that run on gas, and the sampling of gas."""

from typing import Annotated

from ...core import STO_11, TKP, Named, Text
from ...methods.quantities import GasFlow, MolarMass
from ...methods.venting import needle_valves, sampling, valves
from ...methods.venting.mass import emis_vent, emis_vent_annual
from ...methods.venting.purging import vent_area
from ...methods.venting.quantities import Bore, YearlyGas
from .. import Calc, Input, Source, by, c, call, chosen, filled, inputs, options, where
from ..values import DENSITY
from .gas_split import TKP_METHANE, gas_released
from .releases import CRITICAL, MOLAR_MASS, OWN_Z, release
from .unused_inputs import unused

_DEVICE = options(
    "Kind",
    "Вид",
    {
        "pneumatic": ("pneumatic", "пневматический"),
        "analyser": ("on-line analyser", "потоковый анализатор"),
        "line": ("analyser and line, СТО 11", "анализатор с линией, СТО 11"),
        "rated": ("rated flow, СТО 11", "по паспорту, СТО 11"),
    },
)
_ANALYSIS = options(
    "Analysis",
    "Вид анализа",
    {
        "sample": ("sample", "отбор пробы"),
        "dew-point": ("dew point", "точка росы"),
        "laboratory": ("sample, СТО 11", "проба газа, СТО 11"),
        "liquefied": ("liquefied gas, СТО 11", "сжиженный газ, СТО 11"),
        "lines": ("instrument line, СТО 11", "линия КИП, СТО 11"),
    },
)
_NEEDLE = Input(
    "valve_m2",
    needle_valves.NeedleArea,
    hint=Text(
        "Of the needle valve as it is opened, or of the nozzle for liquefied gas.",
        "Игольчатого вентиля при данном открытии; для сжиженного газа — штуцера.",
    ),
)
_BY_NEEDLE = chosen(c.analysis, "laboratory", "liquefied", "lines")
_BY_STO = chosen(c.device, "line", "rated")
_METHOD = where(_BY_STO, STO_11.id, TKP.id)

INSTRUMENTS = Source(
    "instruments",
    Text("Instruments", "Приборы КИП"),
    Text(
        "Steady use of gas by pneumatic instruments (ТКП 5.2.8.1 and table В.1) and by on-line "
        "chromatographs and hygrometers (ТКП 5.8.3; СТО 11 formulas (8.29) and (8.30)). The hours "
        "are those of one instrument.",
        "Постоянный расход газа пневматическими приборами (ТКП, п. 5.2.8.1 и таблица В.1), "
        "потоковыми хроматографами и гигрометрами (ТКП, п. 5.8.3; СТО 11, формулы (8.29) и "
        "(8.30)). Время работы — на один прибор.",
    ),
    Input("device", _DEVICE, default="pneumatic"),
    Input("instrument"),
    unused([valves.Instrument], filled(c.instrument), filled(c.flow_m3_h)),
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
            "From the data sheet. For a pneumatic instrument it may come from table В.1.",
            "По паспорту. Для пневматического прибора можно принять по таблице В.1.",
        ),
    ),
    Input("analysis_hours"),
    Input("bypass_m3_h", label=Text("Flow of the bypass line", "Расход по линии «байпас»")),
    Input("analysis_m3_h", label=Text("Flow of the gas analysed", "Расход анализируемого газа")),
    _NEEDLE,
    *inputs("p_mpa", "t_k"),
    Calc("molar_mass_kg_kmol", by(c.device, {"line": MOLAR_MASS}), MolarMass),
    Calc(
        "hourly_m3",
        by(
            c.device,
            {
                "pneumatic": call(valves.vent_instruments, hours=1, instruments=None),
                "analyser": call(sampling.vent_analyzer, hours=1, analysis_hours=1),
                "line": call(needle_valves.vent_analyzer_line, hours=1, area_m2=c.valve_m2),
                "rated": call(needle_valves.vent_analyzer_rated, hours=1),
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
                "line": call(needle_valves.vent_analyzer_line, area_m2=c.valve_m2),
                "rated": call(needle_valves.vent_analyzer_rated),
            },
        ),
        Annotated[YearlyGas, Named("V_год", "Gas of one in a year", "Объем на один прибор за год")],
    ),
    *gas_released(
        call(emis_vent, gas_m3=c.hourly_m3, duration_s=3600, method=_METHOD) * c.instruments,
        call(emis_vent_annual, sources=c.instruments, method=_METHOD),
        where(_BY_STO, 1, TKP_METHANE),
    ),
    site=[DENSITY],
)

SAMPLING = release(
    "sampling",
    Text("Sampling", "Отбор проб"),
    Text(
        "A sample for composition or density (ТКП 5.8.1), or a dew-point test with a portable "
        "hygrometer (ТКП 5.8.2). By СТО 11: a sample of gas or of liquefied gas, with 30 % for "
        "checks (8.20), or a purge of an instrument's line (8.33). Each includes the purge of "
        "the line. Liquefied gas is a gas of its own on the sheet “Gas”.",
        "Отбор пробы на компонентный состав и плотность (ТКП, п. 5.8.1) или определение точки росы "
        "переносным гигрометром (ТКП, п. 5.8.2). По СТО 11: проба газа или сжиженного газа с "
        "надбавкой 30 % на поверочные (8.20) или продувка линии КИП (8.33). Продувка линии "
        "учтена. Сжиженный газ задайте отдельным газом на листе «Газ».",
    ),
    Input("analysis", _ANALYSIS),
    Input("diameter_mm", Annotated[Bore, Named("d", "Bore of the line", "Диаметр линии отбора")]),
    Input("p_mpa"),
    # Nearly all the gas leaves in the purge of the line, so its time is that of the release.
    Input("duration_s", sampling.LineTime, label=Text("Purge of the line", "Время продувки линии")),
    *inputs("t_k", "sampler_m3"),
    OWN_Z,
    Input(
        "flush_m3_min",
        label=Text("Flushing flow", "Расход на продувку"),
        hint=Text(
            "Through the sampler or the hygrometer, 0.002–0.003; 0.0015 for Конг-Прима.",
            "Через контейнер или гигрометр, 0,002–0,003; для «Конг-Прима» 0,0015.",
        ),
    ),
    Input("flush_min", label=Text("Flushing of the sampler", "Время продувки контейнера")),
    CRITICAL,
    _NEEDLE,
    *inputs("discharge", "drop_mpa", "liquid_kg_m3"),
    Calc("area_m2", by(c.analysis, {("sample", "dew-point"): call(vent_area)})),
    Calc("molar_mass_kg_kmol", where(_BY_NEEDLE, MOLAR_MASS), MolarMass),
    by_sto=_BY_NEEDLE,
    gas=by(
        c.analysis,
        {
            "sample": call(sampling.vent_sample, line_s=c.duration_s),
            "dew-point": call(
                sampling.vent_dew_point, line_s=c.duration_s, meter_m3_min=c.flush_m3_min
            ),
            "laboratory": call(needle_valves.vent_lab_gas, area_m2=c.valve_m2),
            "liquefied": call(needle_valves.vent_lab_liquefied, area_m2=c.valve_m2),
            "lines": call(needle_valves.vent_instrument_lines, operations=None, area_m2=c.valve_m2),
        },
    ),
)
