"""The columns that describe a group of like tanks, as Order 199 asks."""

from typing import Annotated

from ...core import Named, Text
from ...methods.tanks import factors
from ...methods.tanks.quantities import Category, Coldest, Warmest, Zone
from .. import Calc, Check, Input, SiteValue, c, call, doubt, filled, inputs
from ..terms import Operand, Term
from .unused_inputs import unused

ZONE = SiteValue(
    "climate_zone",
    Zone,
    sample="2",
    hint=Text(
        "As for the norms of natural loss of oil products: 1 is the north, 3 the south.",
        "Как в нормах естественной убыли нефтепродуктов: 1 — север, 3 — юг.",
    ),
)

_BY_WARMTH = Text(
    "By how much warmer the liquid is than the air of the coldest season: "
    "А hardly at all, Б by up to 30 °C, В by more.",
    "По превышению температуры жидкости над воздухом в наиболее холодный период: "
    "А — близка к температуре воздуха, Б — до 30 °С, В — более 30 °С.",
)
_FACTOR = Text(
    "Leave blank to take it from appendix 8. Required with vapour balancing: see formula (5.1.6).",
    "Оставьте пустым, чтобы принять по приложению 8. При газовой обвязке обязателен: "
    "см. формулу (5.1.6).",
)

CATEGORY = Annotated[Category, Named("", "Category", "Категория")]

CONSTRUCTION = (
    *inputs("construction", "volume_m3"),
    Input("category", CATEGORY, hint=_BY_WARMTH),
    *inputs("abatement", "buffer"),
)
PUMP = Input(
    "pump_m3_h",
    hint=Text(
        "Into all the tanks of the row that are filled at once.",
        "Суммарно во все резервуары строки, заполняемые одновременно.",
    ),
)
OPERATION = (
    Input("tanks"),
    Input("t_max_c", Warmest),
    Input("t_min_c", Coldest),
    PUMP,
    Input("throughput_t", hint=Text("Into all the tanks of the row.", "Во все резервуары строки.")),
)
OWN_KV = Input(
    "kv",
    hint=Text(
        "Leave blank to take it from appendix 9 by P38.",
        "Оставьте пустым, чтобы принять по приложению 9 по P38.",
    ),
)
_MEASURED_KT = Text(
    "Leave blank to take it from appendix 7. Beyond that table, measure it: formula (5.1.4).",
    "Оставьте пустым, чтобы принять по приложению 7. Вне таблицы определите по замерам: "
    "формула (5.1.4).",
)
OWN_KT = (
    Input("kt_max", hint=_MEASURED_KT),
    Input("kt_min", hint=_MEASURED_KT),
    unused([Warmest], filled(c.kt_max)),
    unused([Coldest], filled(c.kt_min)),
)
EXTRAPOLATE = Input(
    "extrapolate",
    hint=Text(
        "Appendix 3 starts at 7 °C for methanol, 25 °C for ethylene glycol and 80 °C for DEG.",
        "В приложении 3 константы даны от 7 °С для метанола, от 25 °С для этиленгликоля "
        "и от 80 °С для ДЭГ.",
    ),
)

KP = Calc("kp", call(factors.tank_kp), override=True, hint=_FACTOR)
FACTOR_COLUMNS = (KP, Calc("kp_avg", call(factors.tank_kp_avg), override=True, hint=_FACTOR))
KOB_COLUMNS = (Calc("turnover", call(factors.tank_turnover)), Calc("kob", call(factors.tank_kob)))

LEAP_YEAR_H = 8784
ABOVE_THE_PEAK = Text(
    "The year's emission is more than the peak rate can give: check the filling rate, the amount "
    "a year and the factors",
    "Валовый выброс больше, чем может дать максимальный: проверьте производительность закачки, "
    "количество за год и коэффициенты",
)


def within_the_peak(rate: Term, annual: Term, hours: Operand = LEAP_YEAR_H) -> Check:
    return doubt(ABOVE_THE_PEAK, annual > rate * hours * 0.0036)
