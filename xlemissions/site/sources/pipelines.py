"""The line of a trunk pipeline: repairs and pigging, and the accidents kept out of its totals."""

from typing import Annotated

from ...core import Named, Quantity, Text
from ...core.units import ATMOSPHERE_MPA
from ...methods.quantities import GasPressure, GasTemperature, GeometricVolume
from ...methods.venting import accidents, pipelines
from ...methods.venting.blowdown import vent_volume
from ...methods.venting.mass import emis_vent, emis_vent_annual
from ...methods.venting.purging import vent_area
from ...methods.venting.quantities import Area, Bore, ReleaseTime
from ...methods.wells.pigging import vent_pigging_norm
from .. import Calc, Input, Source, by, c, call, inputs, options
from ..values import DENSITY
from .gas_split import TKP_METHANE, gas_released
from .releases import (
    AVERAGED,
    CRITICAL,
    DURATION,
    LET_DOWN,
    OPERATIONS,
    OWN_Z,
    OWN_Z_PAIR,
    exit_velocity,
    release,
)

_PurgeBore = Annotated[Bore, Named("d_пр", "Bore of the purge valve", "Диаметр крана продувки")]
_BASIS = options(
    "Gas per run",
    "Расход газа",
    {"norm": ("by the norm", "по норме"), "formula": ("by the formula", "по формуле")},
)

REPAIRS = Source(
    "repairs",
    Text("Repairs", "Ремонт участков"),
    Text(
        "A section is let down, then purged of air: ТКП 5.6.1. The annual total holds both; g/s "
        "is that of the blowdown (ТКП 5.6.4). Pressures are absolute. Enter the venting time from "
        "nomogram Д.1, or the actual one under “Own values”.",
        "Стравливание газа из участка и его продувка: ТКП, п. 5.6.1. В валовый выброс входят обе "
        "операции, г/с — по стравливанию (ТКП, п. 5.6.4). Давления абсолютные. Введите время "
        "стравливания по номограмме Д.1 или фактическое в графе «Свои значения».",
    ),
    Input("diameter_mm", Bore),
    Input("length_km", Quantity("L", "Length of the section", "Длина участка", "km", 0, 1000)),
    *LET_DOWN,
    *inputs("nomogram_min", "area_ratio"),
    Input("purge_mm", _PurgeBore),
    *inputs("purge_mpa", "purge_s"),
    CRITICAL,
    OPERATIONS,
    Calc("volume_m3", call(vent_area) * c.length_km * 1000, GeometricVolume),
    Calc("duration_min", call(pipelines.vent_pipeline_time), override=True),
    Calc("vented_m3", call(vent_volume)),
    Calc("area_m2", call(vent_area, diameter_mm=c.purge_mm)),
    Calc("gas_m3", call(pipelines.vent_repair)),
    *gas_released(
        call(pipelines.emis_pipeline_blowdown, gas_m3=c.vented_m3),
        call(emis_vent_annual),
        TKP_METHANE,
    ),
    site=[DENSITY],
    stack=exit_velocity(c.vented_m3, c.duration_min * 60),
)

PIGGING = release(
    "pigging",
    Text("Pigging", "Очистка поршнем"),
    Text(
        "An operation is one run of a pig: ТКП 5.6.2. The norms of table Г.1 cover pipelines of "
        "1020, 1220 and 1420 mm from 283.15 K. The formula adds the gas of the traps, of the "
        "purge and of the liquid. The duration is that of the release, not of the run.",
        "Операция — один пропуск очистного устройства: ТКП, п. 5.6.2. Нормы таблицы Г.1 даны для "
        "газопроводов 1020, 1220 и 1420 мм от 283,15 К. По формуле суммируется газ из камер, на "
        "продувку и из жидкости. Продолжительность — время выброса, а не движения поршня.",
    ),
    Input("basis", _BASIS),
    Input("diameter_mm", label=Text("Pipeline diameter", "Диаметр газопровода")),
    Input(
        "p_mpa",
        GasPressure,
        hint=Text(
            "For the norm, the pipeline's mean; for the formula, in the traps.",
            "Для нормы — среднее в газопроводе, для формулы — в камерах.",
        ),
    ),
    Input("t_k", GasTemperature),
    Input("volume_m3"),
    Input("purge_mm", _PurgeBore),
    Input("purge_mpa", default=c.p_mpa),
    *inputs("purge_s", "liquid_m3", "dissolved_m3_m3"),
    CRITICAL,
    *OWN_Z_PAIR,
    DURATION,
    Calc("area_m2", by(c.basis, {"formula": call(vent_area, diameter_mm=c.purge_mm)})),
    gas=by(
        c.basis,
        {
            "norm": call(vent_pigging_norm),
            "formula": call(
                pipelines.vent_pigging,
                p1_mpa=c.p_mpa,
                t1_k=c.t_k,
                p2_mpa=ATMOSPHERE_MPA,
                t2_k=c.t_k,
            ),
        },
    ),
)

_OUTFLOW = Input(
    "duration_s",
    Annotated[ReleaseTime, Named("τ_ав", "Duration of the outflow", "Время истечения газа")],
)
_LOST = gas_released(call(emis_vent), call(emis_vent_annual), TKP_METHANE)

CRACKS = Source(
    "cracks",
    Text("Cracks", "Свищи и трещины"),
    Text(
        "Gas lost through a crack or a hole without a fire: ТКП 5.6.5. A row is one accident; "
        "it stays out of the routine totals.",
        "Повреждение газопровода с неполным раскрытием, без возгорания: ТКП, п. 5.6.5. Строка — "
        "одна авария; в итоги регламентных выбросов она не входит.",
    ),
    Input("area_m2", Annotated[Area, Named("S", "Area of the opening", "Площадь отверстия")]),
    Input("p1_mpa"),
    Input(
        "p2_mpa",
        hint=Text(
            "When the leak is stopped. Leave blank if the pressure held.",
            "На момент ликвидации утечки. Если давление не менялось, оставьте пустым.",
        ),
    ),
    _OUTFLOW,
    Calc("gas_m3", call(accidents.vent_crack)),
    *_LOST,
    site=[DENSITY, AVERAGED],
    accident=True,
)

RUPTURES = Source(
    "ruptures",
    Text("Ruptures", "Разрывы"),
    Text(
        "Gas lost in a full rupture without a fire: ТКП 5.6.6. Distances run from the start of "
        "the pipeline. The method gives only the volume, so g/s is the mean over the outflow, far "
        "below that of its first seconds. A row is one accident; it stays out of the routine "
        "totals.",
        "Полный разрыв газопровода без возгорания: ТКП, п. 5.6.6. Расстояния — от начала "
        "газопровода. Методика дает только объем, поэтому г/с — среднее за время истечения; в "
        "первые секунды выброс намного больше. Строка — одна авария; в итоги регламентных "
        "выбросов она не входит.",
    ),
    *inputs("diameter_mm", "length_km", "p1_mpa", "p2_mpa", "t_k"),
    OWN_Z,
    *inputs("valve1_km", "rupture_km", "valve2_km", "closing_s", "throughput_m3"),
    Input("k", label=Text("Flow coefficient", "Коэффициент расхода")),
    _OUTFLOW,
    Calc("gas_m3", call(accidents.vent_rupture)),
    *_LOST,
    site=[DENSITY, AVERAGED],
    accident=True,
)
