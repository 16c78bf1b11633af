"""Tube furnaces and gas heaters: СТО 540, clause 8.7, and Р 51, clause 3.5."""

from typing import Annotated

from ...core import (
    ABOVE_ZERO,
    OPTIONAL,
    R_51,
    STO_540,
    Between,
    Expr,
    Named,
    Quantity,
    Text,
    cite,
    default,
    formula,
    methods,
    misprint,
    select,
    sqrt,
    step,
    where,
)
from ..quantities import EmissionRate, ExcessAir, method_of
from .flue_gas import DryShare, FlueFlow
from .fuel import (
    FuelRate,
    GasMassFlow,
    HydrogenSulphide,
    LiquidFlow,
    LostConstant,
    Sulphur,
    unconfirmed,
)

Method = Annotated[Expr, method_of(methods(STO_540, R_51))]
LiquidShare = Annotated[
    Expr, Quantity("b", "Mass fraction of liquid fuel", "Массовая доля жидкого топлива", "", 0, 1)
]
HourlyEmission = Annotated[Expr, Quantity("П", "Hourly emission", "Количество выбросов", "kg/h")]
HeatOutput = Annotated[Expr, Quantity("N", "Heat output", "Тепловая мощность", "kW", 10, 5e5)]
Concentration = Annotated[
    Expr,
    Quantity("C", "Concentration in the flue gas", "Концентрация в продуктах сгорания", "mg/m3"),
]
NoxConcentration = Annotated[
    Concentration,
    Named("C_NOx", "NOx (as NO2) in the wet flue gas", "Концентрация NOx во влажных дымовых газах"),
    Between(0, 5000),
]
PerHeat = Annotated[
    Expr, Quantity("m^N", "Emission per kWh of heat", "Удельный выброс на 1 кВт·ч", "g/kWh")
]
BurnerLoad = Annotated[
    Expr,
    Quantity(
        "Q_отн",
        "Actual over design output of a burner",
        "Отношение фактической теплопроизводительности горелки к расчетной",
        "",
        0.1,
        2,
    ),
]
Scale = Annotated[
    LostConstant,
    Named(
        "k",
        "Illegible factor of formula 27, for g/m³ (unconfirmed: 0.001073)",
        "Нечитаемый множитель формулы (27) для г/м³ (не подтверждено: 0,001073)",
    ),
    Between(ABOVE_ZERO, 0.05),
]

_NOX_IN_GRAMS = Quantity("C_NOx′", "Concentration of NOx", "Концентрация NOx", "g/m3")


def _per_second(hourly: Expr, number: str) -> Expr:
    return cite(0.278 * step(HourlyEmission, hourly, STO_540(number)), STO_540("8.7.5"))


def _fuel_rate(gas_kg_h: Expr, liquid_kg_h: Expr) -> Expr:
    return step(FuelRate, (liquid_kg_h + gas_kg_h) / 3.6)


@formula(
    STO_540("8.7.1"),
    STO_540("8.7.5"),
    R_51("24"),
    ru="Выброс оксида углерода трубчатой печью или подогревателем.",
    example=(105,),
    emits="CO",
)
def emis_heater_co(
    gas_kg_h: GasMassFlow, liquid_kg_h: LiquidFlow = default(0), method: Method = default("sto-540")
) -> EmissionRate:
    """Carbon monoxide from a tube furnace or heater."""
    by_r_51 = misprint("heater-exponents", 1.5e-3 * _fuel_rate(gas_kg_h, liquid_kg_h))
    by_sto = _per_second(1.5e-3 * (liquid_kg_h + gas_kg_h), "8.7.1")
    return select(method, {"sto-540": by_sto, "r-51": cite(by_r_51, R_51("24"))})


@formula(
    STO_540("8.7.2"),
    STO_540("8.7.5"),
    R_51("25"),
    ru="Выброс метана трубчатой печью или подогревателем.",
    example=(105,),
    emits="CH4",
)
def emis_heater_ch4(
    gas_kg_h: GasMassFlow, liquid_kg_h: LiquidFlow = default(0), method: Method = default("sto-540")
) -> EmissionRate:
    """Methane from a tube furnace or heater."""
    by_r_51 = misprint("heater-exponents", 1.5e-4 * _fuel_rate(gas_kg_h, liquid_kg_h))
    by_sto = _per_second(1.5e-4 * (liquid_kg_h + gas_kg_h), "8.7.2")
    return select(method, {"sto-540": by_sto, "r-51": cite(by_r_51, R_51("25"))})


@formula(
    STO_540("8.7.3"),
    STO_540("8.7.5"),
    R_51("26"),
    ru="Выброс оксидов азота трубчатой печью или подогревателем.",
    example=(2000, 140),
    emits="NOx",
)
def emis_heater_nox(
    flue_m3_h: FlueFlow, nox_mg_m3: NoxConcentration, method: Method = default("sto-540")
) -> EmissionRate:
    """Nitrogen oxides from a tube furnace or heater."""
    flow = Quantity("V_г′", "Flue gas flow", "Расход продуктов сгорания", "m3/s")
    by_r_51 = step(flow, flue_m3_h / 3600) * step(_NOX_IN_GRAMS, nox_mg_m3 / 1000)
    by_sto = _per_second(flue_m3_h * nox_mg_m3 * 1e-6, "8.7.3")
    return select(method, {"sto-540": by_sto, "r-51": cite(by_r_51, R_51("26"))})


@formula(
    R_51("23"),
    ru="Выброс диоксида серы трубчатой печью на газе, жидком топливе или их смеси.",
    example=(105, 0.02),
    emits="SO2",
)
def emis_heater_so2(
    gas_kg_h: GasMassFlow,
    h2s_pct: HydrogenSulphide,
    liquid_kg_h: LiquidFlow = default(0),
    sulphur_pct: Sulphur = OPTIONAL,
) -> EmissionRate:
    """Sulphur dioxide from a tube furnace that burns gas, liquid fuel or both."""
    fuel = _fuel_rate(gas_kg_h, liquid_kg_h)
    liquid = step(LiquidShare, liquid_kg_h / (liquid_kg_h + gas_kg_h))
    both = fuel * (2 * sulphur_pct * liquid + 1.88 * h2s_pct * (1 - liquid)) * 1e-2
    return where(liquid_kg_h > 0, both, fuel * 1.88 * h2s_pct * 1e-2)


@formula(
    R_51("27"),
    ru="Концентрация оксидов азота за печью с горелками ФГМ; множитель формулы задается.",
    example=(0.001073, 0.9, 1.2, 0.84),
)
def heater_nox_concentration(
    factor: Scale,
    burner_load: BurnerLoad,
    excess_air: ExcessAir,
    dry_share: DryShare,
    liquid_share: LiquidShare = default(0),
) -> NoxConcentration:
    """NOx in the flue gas of a furnace with ФГМ burners; the formula's factor is an input."""
    content = factor * (180 + 60 * liquid_share) * burner_load * sqrt(excess_air) * dry_share
    reading = Text("180 + 60·b and the root of α in (27)", "180 + 60·b и корень из α в (27)")
    return 1000 * step(_NOX_IN_GRAMS, misprint("heater-nox-factor", unconfirmed(reading, content)))


@formula(
    STO_540("8.7.4"),
    ru="Концентрация вещества в продуктах сгорания по его выбросу.",
    example=(0.078, 2000),
)
def heater_concentration(
    rate_g_s: EmissionRate, flue_m3_h: Annotated[FlueFlow, Between(ABOVE_ZERO, 1e7)]
) -> Concentration:
    """Concentration of a pollutant in the flue gas, from its emission rate."""
    hourly = step(HourlyEmission, rate_g_s / 0.278, STO_540("8.7.5"))
    return misprint("heater-concentration", hourly * 1e6 / flue_m3_h)


@formula(
    STO_540("8.7.6"), ru="Удельный выброс печи на единицу тепловой мощности.", example=(0.078, 1500)
)
def heater_per_heat(rate_g_s: EmissionRate, heat_kw: HeatOutput) -> PerHeat:
    """Emission of a furnace per kWh of its heat."""
    return 3600 * rate_g_s / heat_kw
