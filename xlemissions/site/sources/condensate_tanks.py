"""Tanks of stable condensate. No method tabulates its vapour, so the site supplies an analysis."""

from functools import reduce
from operator import add
from typing import Annotated

from ...core import R_51, STO_11, Named, Text, methods
from ...methods.quantities import POLLUTANTS, AnnualEmission, method_of
from ...methods.tanks import breathing, petroleum
from ...methods.tanks.quantities import MassShare
from .. import (
    Calc,
    Check,
    Emits,
    Input,
    SiteValue,
    Source,
    absolute,
    by,
    c,
    call,
    doubt,
    fault,
    inputs,
)
from .tank_description import (
    CONSTRUCTION,
    FACTOR_COLUMNS,
    KOB_COLUMNS,
    OPERATION,
    OWN_KT,
    OWN_KV,
    within_the_peak,
)
from .vapour_split import pollutant_part, whole_vapour


def _measured(pollutant: str, sample: float) -> SiteValue:
    name = POLLUTANTS.entries[pollutant].label
    label = Named("C_i", f"Condensate vapour: {name.en}", f"Пары конденсата: {name.ru}")
    return SiteValue(
        f"condensate_{pollutant.lower().replace('-', '_')}_pct",
        Annotated[MassShare, label],
        default=0,
        sample=sample,
        hint=Text(
            "By mass, from an analysis of the vapour; the shares total 100.",
            "По массе, по анализу паров; сумма долей равна 100.",
        ),
    )


_SAMPLE = {
    "H2S": 0,
    "C1-C5": 71.5,
    "C6-C10": 27.6,
    "benzene": 0.45,
    "xylenes": 0.15,
    "toluene": 0.3,
}
SHARES = {pollutant: _measured(pollutant, share) for pollutant, share in _SAMPLE.items()}

_ALL_SHARES = reduce(add, SHARES.values())

CONDENSATE_SPLIT: tuple[Check | Emits, ...] = (
    fault(
        Text(
            "The shares of the condensate's vapour on the sheet “Site” must total 100",
            "Сумма долей паров конденсата на листе «Объект» должна быть равна 100",
        ),
        absolute(_ALL_SHARES - 100) > 1,
    ),
    doubt(
        Text(
            "The shares of the condensate's vapour are over 0.1 off 100, and are used as given",
            "Сумма долей паров конденсата отличается от 100 более чем на 0,1",
        ),
        absolute(_ALL_SHARES - 100) > 0.1,
    ),
    *(Emits(pollutant, *pollutant_part(share_pct=share)) for pollutant, share in SHARES.items()),
)

CONDENSATE_TANKS = Source(
    "condensate_tanks",
    Text("Condensate tanks", "Резервуары конденсата"),
    Text(
        "Stable condensate, by the formulas for crude and gasoline: Order 199, annex 1, clause "
        "5.2. The Order does not name condensate: take P38 and the molar mass of the vapour from "
        "an analysis, and enter its composition on the sheet “Site”.",
        "Стабильный конденсат по формулам для нефтей и бензинов: приказ № 199, приложение 1, "
        "п. 5.2. Конденсат в приказе не назван: P38 и молекулярную массу паров возьмите по "
        "анализу, состав паров введите на листе «Объект».",
    ),
    *CONSTRUCTION,
    *OPERATION,
    *inputs("density_t_m3", "p38_mmhg", "molar_mass_kg_kmol"),
    OWN_KV,
    *OWN_KT,
    *FACTOR_COLUMNS,
    *KOB_COLUMNS,
    *whole_vapour(call(petroleum.emis_tank_light), call(petroleum.emis_tank_light_annual)),
    *CONDENSATE_SPLIT,
    within_the_peak(c.vapour_g_s, c.vapour_t_yr),
)

_PeakPressure = Annotated[
    breathing.SaturationPressure,
    Named(
        "P_s^max",
        "Vapour pressure at the highest temperature",
        "Давление паров при максимальной температуре",
    ),
]
_Standing = Annotated[AnnualEmission, Named("G_мд", "Daily breathing", "«Малые дыхания»")]
_Working = Annotated[AnnualEmission, Named("G_бд", "Filling", "«Большие дыхания»")]

TANK_BREATHING = Source(
    "tank_breathing",
    Text("Condensate, by breathing", "Конденсат, по «дыханиям»"),
    Text(
        "An estimate for one above-ground vertical steel tank with no emission control: СТО 11, "
        "clauses 13.2.1 and 13.2.2, or Р 51, clause 3.9. The g/s is that of one filling, by Р 51 "
        "(48). Enter a tank here or on another sheet, never on both.",
        "Оценка для одного наземного вертикального стального резервуара без средств сокращения "
        "выбросов: СТО 11, пп. 13.2.1 и 13.2.2, или Р 51, п. 3.9. Г/с — при заполнении, по "
        "формуле (48) Р 51. Резервуар, учтенный на другом листе, здесь не вводите.",
    ),
    Input("method", method_of(methods(STO_11, R_51))),
    *inputs("volume_m3", "diameter_m", "height_m", "paint", "turnover", "density_t_m3"),
    Input("vapour_mpa", breathing.SaturationPressure),
    Input("peak_mpa", _PeakPressure),
    *inputs("vapour_kg_m3", "filled_m3", "duration_s", "swing_c"),
    Input(
        "exponent",
        Annotated[breathing.Exponent, Named("x", "Exponent of D", "Показатель степени D")],
        hint=Text(
            "Illegible in the available copies: read it in the official edition. "
            "The customary 1.8 is unconfirmed.",
            "В доступных копиях не читается: возьмите из официального издания. "
            "Обычное значение 1,8 не подтверждено.",
        ),
    ),
    Input("factor"),
    Calc("standing_t", call(breathing.emis_tank_breathing_annual), _Standing),
    Calc(
        "working_t",
        by(
            c.method,
            {
                STO_11.id: call(
                    breathing.emis_condensate_filling_annual,
                    throughput_m3=call(breathing.tank_annual_volume),
                ),
                R_51.id: call(
                    breathing.emis_tank_displaced_annual,
                    fraction=call(breathing.tank_vapour_fraction),
                ),
            },
        ),
        _Working,
    ),
    *whole_vapour(
        call(
            breathing.emis_tank_displaced,
            fraction=call(breathing.tank_vapour_fraction, vapour_mpa=c.peak_mpa),
        ),
        c.standing_t + c.working_t,
    ),
    *CONDENSATE_SPLIT,
    within_the_peak(c.vapour_g_s, c.vapour_t_yr),
)
