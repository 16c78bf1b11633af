"""Gas heaters and tube furnaces: by model, or by the fuel that they burn."""

from ...core import R_51, STO_540, Text
from ...core.formula import Formula
from ...methods.combustion import catalogues, flue_gas, heaters
from ...methods.combustion.fuel import GasMassFlow
from .. import (
    Calc,
    Emits,
    Input,
    Source,
    by,
    c,
    call,
    chosen,
    filled,
    given,
    if_given,
    inputs,
    note,
    where,
)
from ..terms import Operand, Term
from ..values import DENSITY, GAS
from .fuel_gas import (
    HOURS,
    OVER_PEAK_HOURS,
    PEAK_HOURS,
    YEARLY_FUEL,
    PeakHours,
    at_0c,
    fuel_columns,
    routes,
    unburnt_input,
    unburnt_methane,
    with_0c_note,
)
from .fuel_sulphur import (
    AS_H2S,
    BY_BALANCE,
    OWN_H2S,
    SULPHUR_IN_H2S,
    TakenSulphide,
    own_h2s_checks,
    so2_by_balance,
)
from .hints import NONE_IS_ZERO
from .nitrogen_oxides import no2_assumed, no2_by
from .unused_inputs import unused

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
        _by_formula(
            OVER_PEAK_HOURS, call(catalogues.emis_heater_catalogue_annual, fuel_m3=c.burnt_m3)
        ),
    )


def _of_gas_alone(term: Operand) -> Term:
    """Gives `term` only without liquid fuel, for which the documents give no flue gas volume."""
    return _by_formula(if_given(c.liquid_kg_h, None, term))


_GAS_FLOW = if_given(c.liquid_kg_h, given(c.fuel_m3_h, None), c.fuel_m3_h)
_NOT_R_51 = chosen(c.route, "catalogue", STO_540.id)

_SO2_OF_BOTH = call(heaters.emis_heater_so2, h2s_pct=c.sulphide_pct)
_SO2_OF_GAS = call(heaters.emis_heater_so2, h2s_pct=c.sulphide_pct, sulphur_pct=None)
_BALANCE_G_S, _BALANCE_T = so2_by_balance(SULPHUR_IN_H2S * c.sulphide_pct)
_UNBURNT_G_S, _UNBURNT_T = unburnt_methane("gas-boiler")


HEATERS = Source(
    "heaters",
    Text("Heaters and furnaces", "Подогреватели и печи"),
    with_0c_note(
        "A row per heater or furnace. СТО 540 table 8.8 gives NOx and CO by model. The formulas "
        "(СТО 540 8.7, Р 51 3.5) add methane and take liquid fuel too; they need a measured or "
        "documented concentration of NOx.",
        "Строка на подогреватель или печь. Таблица 8.8 СТО 540 дает NOx и CO по типу. Формулы "
        "(п. 8.7 СТО 540, п. 3.5 Р 51) дают также метан и учитывают жидкое топливо; концентрация "
        "NOx — по замерам или паспорту.",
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
    OWN_H2S,
    Input(
        "liquid_kg_h",
        hint=Text(
            "By the formulas, alone or with gas. The flue gas flow must then be entered.",
            "При расчете по формулам, отдельно или вместе с газом. Тогда нужно задать расход "
            "продуктов сгорания.",
        ),
    ),
    Input("sulphur_pct", hint=NONE_IS_ZERO),
    unburnt_input("0.0011 for a heater by catalogue", "для подогревателя по каталогу 0,0011"),
    *fuel_columns(_by_formula(_GAS_FLOW, call(catalogues.heater_catalogue_fuel))),
    Calc("sulphide_pct", if_given(c.peak_m3_h, AS_H2S, 0), TakenSulphide),
    Calc("gas_kg_h", _by_formula(if_given(c.peak_m3_h, c.peak_m3_h * DENSITY, 0)), GasMassFlow),
    Calc("flue_m3_m3", _of_gas_alone(if_given(c.flue_m3_h_own, None, call(flue_gas.flue_volume)))),
    Calc(
        "flue_m3_h",
        _of_gas_alone(at_0c(c.fuel_m3_h * c.flue_m3_m3)),
        flue_gas.FlueFlow,
        override=True,
    ),
    Calc("peak_hours", _by_formula(PEAK_HOURS), PeakHours),
    _listed("NOx", heaters.emis_heater_nox),
    Emits(
        "SO2",
        _by_formula(
            if_given(c.liquid_kg_h, _SO2_OF_BOTH, where(c.sulphide_pct > 0, _SO2_OF_GAS)),
            where(c.sulphide_pct > 0, _BALANCE_G_S),
        ),
        if_given(c.SO2_g_s, _by_formula(OVER_PEAK_HOURS, _BALANCE_T)),
    ),
    _listed("CO", heaters.emis_heater_co),
    Emits(
        "CH4",
        _by_method(heaters.emis_heater_ch4, _UNBURNT_G_S),
        _by_formula(OVER_PEAK_HOURS, _UNBURNT_T),
    ),
    unused([flue_gas.FlueFlow], filled(c.flue_m3_h_own), chosen(c.route, "catalogue")),
    *own_h2s_checks(filled(c.peak_m3_h)),
    note(BY_BALANCE, filled(c.SO2_g_s), _NOT_R_51),
    no2_assumed(_NOT_R_51),
    site=[GAS],
    no2=no2_by(c.route, {R_51.id: (0.8, 0.8)}),  # clause 3.5.2
)
