"""The tanks, dispensers and spills of a filling station: Order 199, annex 1, section 7."""

from ...core import Text
from ...methods.tanks import filling
from ...methods.tanks.quantities import GASOLINE_GRADES
from .. import Calc, Input, Source, c, call, inputs
from .hints import FROM_APPENDIX_12
from .product_choices import GRADE_HINT, products
from .tank_description import ZONE, within_the_peak
from .vapour_split import by_table, whole_vapour

_FUELS = products((*GASOLINE_GRADES, "diesel", "mineral-oil"))
_PRODUCT = Input("product", _FUELS, hint=GRADE_HINT)
_SPLIT = tuple(by_table(_FUELS))

STATION_TANKS = Source(
    "station_tanks",
    Text("Station tanks", "Резервуары АЗС"),
    Text(
        "Order 199, annex 1, section 7: draining road tankers, in 20 minutes for fuels and an hour "
        "for oils. A row per product. The method has no vehicles filled meanwhile, so give a "
        "product’s tanks and its dispensers one group.",
        "Приказ № 199, приложение 1, раздел 7: слив автоцистерн (топлива — за 20 минут, масла — "
        "за час). Строка на нефтепродукт. По методике слив и заправка не одновременны: дайте "
        "резервуарам и колонкам одного продукта одну группу.",
    ),
    _PRODUCT,
    *inputs("construction", "drained_m3", "cold_m3", "warm_m3"),
    *whole_vapour(
        call(filling.emis_filling, zone=ZONE), call(filling.emis_filling_tank_annual, zone=ZONE)
    ),
    *_SPLIT,
    within_the_peak(c.vapour_g_s, c.vapour_t_yr),
)

DISPENSERS = Source(
    "dispensers",
    Text("Dispensers and spills", "Колонки и проливы"),
    Text(
        "Order 199, annex 1, section 7: filling vehicles, and drips from the hoses. A row per "
        "product. The Order gives only t/yr: the g/s of dispensers follows РНД 211.2.02.09-2004, "
        "and spills have none.",
        "Приказ № 199, приложение 1, раздел 7: заправка баков автомашин и проливы. Строка на "
        "нефтепродукт. В приказе даны только т/год: г/с от колонок рассчитаны по "
        "РНД 211.2.02.09-2004, от проливов не определяются.",
    ),
    _PRODUCT,
    Input(
        "flow_m3_h",
        hint=Text(
            "Of all the nozzles that work at once. 50 L/min is 3 m³/h.",
            "Суммарно по одновременно работающим рукавам. 50 л/мин — это 3 м³/ч.",
        ),
    ),
    *inputs("cold_m3", "warm_m3"),
    Input("c1_g_m3", hint=FROM_APPENDIX_12),
    Calc("vehicles_t", call(filling.emis_filling_dispenser_annual, zone=ZONE)),
    Calc("spills_t", call(filling.emis_filling_spill_annual)),
    *whole_vapour(call(filling.emis_filling_dispenser, zone=ZONE), c.vehicles_t + c.spills_t),
    *_SPLIT,
    within_the_peak(c.vapour_g_s, c.vehicles_t),
)
