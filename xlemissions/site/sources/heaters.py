"""Gas heaters and tube furnaces: by model, or by the gas that they burn."""

from ...core import R_51, STO_540, Text
from ...core.formula import Formula
from ...methods.combustion import catalogues, flue_gas, heaters
from ...methods.combustion.fuel import GasMassFlow
from .. import Calc, Emits, Input, Source, by, c, call, if_given, inputs
from ..terms import Operand, Term
from ..values import DENSITY, GAS
from .fuel_gas import (
    HOURS,
    OVER_PEAK_HOURS,
    PEAK_HOURS,
    YEARLY_FUEL,
    PeakHours,
    at_0c,
    routes,
    with_0c_note,
)
from .hints import NONE_IS_ZERO

_FORMULAS = (STO_540.id, R_51.id)


def _by_formula(term: Operand, catalogue: Operand = None) -> Term:
    return by(c.route, {"catalogue": catalogue, _FORMULAS: term})


def _by_method(function: Formula, catalogue: Operand = None) -> Term:
    formulas = {method: call(function, method=method) for method in _FORMULAS}
    return by(c.route, {"catalogue": catalogue, **formulas})


def _listed(pollutant: str, function: Formula) -> Emits:
    return Emits(
        pollutant,
        _by_method(function, call(catalogues.emis_heater_catalogue)),
        _by_formula(OVER_PEAK_HOURS, call(catalogues.emis_heater_catalogue_annual)),
    )


HEATERS = Source(
    "heaters",
    Text("Heaters and furnaces", "Подогреватели и печи"),
    with_0c_note(
        "A row per gas-fired heater or furnace. СТО 540 table 8.8 gives NOx and CO by model. The "
        "formulas (СТО 540 8.7, Р 51 3.5) add methane, and SO2 by Р 51; they take the gas from the "
        "start sheet and need a measured or documented concentration of NOx.",
        "Строка на подогреватель или печь на газе. Таблица 8.8 СТО 540 дает NOx и CO по типу. "
        "Формулы (п. 8.7 СТО 540, п. 3.5 Р 51) дают также метан и SO2 (по Р 51); газ берется с "
        "листа «Начало», концентрация NOx — по замерам или паспорту.",
    ),
    Input(
        "route",
        routes(
            {
                "catalogue": ("catalogue", "по каталогу"),
                STO_540.id: ("formulas, СТО 540", "по формулам СТО 540"),
                R_51.id: ("formulas, Р 51", "по формулам Р 51"),
            }
        ),
    ),
    Input("model"),
    HOURS,
    Input(
        "fuel_m3_h",
        hint=Text(
            "The highest, at 20 °C. By catalogue, a blank means the rated flow.",
            "Наибольший, при 20 °С. По каталогу, если пусто, принимается номинальный.",
        ),
    ),
    YEARLY_FUEL,
    *inputs("excess_air", "nox_mg_m3"),
    Input("h2s_pct", hint=NONE_IS_ZERO),
    Calc("gas_kg_h", _by_formula(c.fuel_m3_h * DENSITY), GasMassFlow),
    Calc("flue_m3_m3", _by_formula(if_given(c.flue_m3_h_own, None, call(flue_gas.flue_volume)))),
    Calc(
        "flue_m3_h",
        _by_formula(at_0c(c.fuel_m3_h * c.flue_m3_m3)),
        flue_gas.FlueFlow,
        override=True,
    ),
    Calc("peak_hours", _by_formula(PEAK_HOURS), PeakHours),
    _listed("NOx", heaters.emis_heater_nox),
    Emits("SO2", _by_formula(call(heaters.emis_heater_so2)), _by_formula(OVER_PEAK_HOURS)),
    _listed("CO", heaters.emis_heater_co),
    Emits("CH4", _by_method(heaters.emis_heater_ch4), _by_formula(OVER_PEAK_HOURS)),
    site=[GAS],
)
