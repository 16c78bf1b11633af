"""Leaks by the statistics of seals: ТКП 5.7.2, СТО 11 clauses 11.1.1–11.1.3 and 11.2."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    STO_11,
    TKP,
    Between,
    Catalogue,
    Choice,
    Entry,
    Expr,
    Named,
    Quantity,
    Table,
    Text,
    cite,
    default,
    formula,
    given,
    left_blank,
    misprint,
    remark,
    require,
    select,
    step,
    where,
)
from ..quantities import AnnualEmission, Count, GasDensity, GasVolume, Hours
from ..venting.quantities import TkpOrSto11
from .quantities import SteadyRate

FIXED = ("flange", "valve", "safety-valve")
COMPRESSORS = ("centrifugal-compressor", "piston-compressor")
PUMPS = ("pump-gland", "pump-face-seal", "pump-double-seal")

_VOLUME_FORMULAS, _MASS_FORMULAS = ("11.1", "11.3", "11.5"), ("11.2", "11.4", "11.6")

EQUIPMENT = Catalogue.file("names/leak-equipment")
MEDIA = Catalogue.of(
    Entry("gas", "gas", "газ", ("парогазовые потоки", "газовая среда")),
    Entry("light", "light hydrocarbons", "легкие углеводороды", ("легкие", "двухфазные потоки")),
    Entry("heavy", "heavy hydrocarbons", "тяжелые углеводороды", ("тяжелые",)),
)


def _equipment(*keys: str) -> Choice:
    return Choice("", "Equipment", "Оборудование", EQUIPMENT.only(*keys))


GasEquipment = Annotated[Expr, _equipment(*FIXED, *COMPRESSORS)]
LiquidEquipment = Annotated[Expr, _equipment(*FIXED, *PUMPS)]
Liquid = Annotated[Expr, Choice("", "Medium", "Среда", MEDIA.only("light", "heavy"))]
Units = Annotated[Count, Named("b", "Number of units or seals", "Количество единиц или уплотнений")]
Flanges = Annotated[
    Count,
    Named("b_2", "Flanges on each valve", "Количество фланцев на одном запорном устройстве"),
    Between(1, 100),
]
SealLeak = Annotated[
    Expr, Quantity("A", "Leak through one seal", "Утечка через одно уплотнение", "kg/h", 0, 100)
]
LeakingShare = Annotated[
    Expr,
    Quantity(
        "a", "Share of the seals that leak", "Доля уплотнений, потерявших герметичность", "", 0, 1
    ),
]
TotalLeak = Annotated[
    Expr, Quantity("A_Σ", "Leak through all the seals", "Утечка через все уплотнения", "kg/h")
]
LeakedGas = Annotated[GasVolume, Named("V_ут", "Gas leaked", "Объем утечки газа")]

STO_SEALS = Table(
    "sto-11/seal-leaks",
    STO_11.table("11.1"),
    "Leaks through fixed and moving joints",
    "Утечки через неподвижные и подвижные соединения",
    equipment=_equipment(*FIXED, *COMPRESSORS, *PUMPS),
    medium=Choice("", "Medium", "Среда", MEDIA),
    leak_mg_s=Quantity("q", "Leak through one seal", "Утечка через одно уплотнение", "mg/s"),
    leak_kg_h=SealLeak,
    leaking=LeakingShare,
)
TKP_SEALS = Table(
    "tkp/seal-leaks",
    TKP.table("Е.3"),
    "Leaks through fixed joints",
    "Характеристики выбросов через неподвижные соединения",
    equipment=_equipment(*FIXED),
    leak_kg_h=SealLeak,
    leaking=LeakingShare,
)


def _gas_leak(
    equipment: Expr, count: Expr, flanges: Expr, leak_kg_h: Expr, leaking: Expr, method: Expr
) -> Expr:
    not_in_tkp = Text(
        "ТКП table Е.3 has no compressors; choose the method sto-11",
        "в таблице Е.3 ТКП нет компрессоров; выберите методику СТО 11",
    )
    only_valves = Text(
        "flanges per valve apply only to valves by СТО 11; leave them blank",
        "число фланцев учитывается только для ЗРА по СТО 11; оставьте его пустым",
    )
    one_flange = Text(
        "СТО 11 multiplies a valve's leak by its flanges; none are given, so one is taken.",
        "По СТО 11 утечка ЗРА умножается на число фланцев; оно не задано и принято равным 1.",
    )

    def value(column: str, override: Expr) -> Expr:
        listed = TKP_SEALS.has(column, equipment=equipment)
        tkp = require(listed, not_in_tkp, TKP_SEALS.lookup(column, equipment=equipment))
        sto = STO_SEALS.lookup(column, equipment=equipment, medium="gas")
        return given(override, select(method, {"tkp": tkp, "sto-11": sto}))

    leak = value("leak_kg_h", leak_kg_h) * count * value("leaking", leaking)
    by_flanges = (method == "sto-11") & (equipment == "valve")
    checked = where(
        left_blank(flanges), leak, require(by_flanges | (flanges == 1), only_valves, leak * flanges)
    )
    return step(TotalLeak, remark(by_flanges & left_blank(flanges), one_flange, checked))


def _cited(leak: Expr, equipment: Expr, method: Expr, numbers: tuple[str, ...]) -> Expr:
    """СТО 11 repeats each formula for fixed joints, for compressors and for valves."""
    groups = (("flange", "safety-valve"), COMPRESSORS, "valve")
    sto = {group: cite(leak, STO_11(n)) for group, n in zip(groups, numbers, strict=True)}
    return select(method, {"tkp": leak, "sto-11": select(equipment, sto)})


@formula(
    TKP("48"),
    *map(STO_11, _MASS_FORMULAS),
    ru="Выброс газа через неплотности фланцев, арматуры, клапанов и компрессоров.",
    example=("valve", 418),
    emits="CH4",
)
def emis_leak(
    equipment: GasEquipment,
    count: Units,
    flanges: Flanges = OPTIONAL,
    leak_kg_h: SealLeak = OPTIONAL,
    leaking: LeakingShare = OPTIONAL,
    method: TkpOrSto11 = default("tkp"),
) -> SteadyRate:
    """Emission of gas through leaking flanges, valves, safety valves and compressors."""
    rate = _gas_leak(equipment, count, flanges, leak_kg_h, leaking, method) / 3.6
    return _cited(rate, equipment, method, _MASS_FORMULAS)


@formula(
    TKP("48"),
    *map(STO_11, _MASS_FORMULAS),
    ru="Валовый выброс газа через неплотности фланцев, арматуры, клапанов и компрессоров.",
    example=("valve", 418, 8760),
    emits="CH4",
)
def emis_leak_annual(
    equipment: GasEquipment,
    count: Units,
    hours: Hours,
    flanges: Flanges = OPTIONAL,
    leak_kg_h: SealLeak = OPTIONAL,
    leaking: LeakingShare = OPTIONAL,
    method: TkpOrSto11 = default("tkp"),
) -> AnnualEmission:
    """Annual emission of gas through leaking flanges, valves, safety valves and compressors."""
    annual = _gas_leak(equipment, count, flanges, leak_kg_h, leaking, method) * hours * 1e-3
    return _cited(annual, equipment, method, _MASS_FORMULAS)


@formula(
    TKP.clause("5.7.2"),
    *map(STO_11, _VOLUME_FORMULAS),
    ru="Объем утечки газа через неплотности фланцев, арматуры, клапанов и компрессоров.",
    example=("valve", 418, 8760, 0.674),
)
def vent_leak(
    equipment: GasEquipment,
    count: Units,
    hours: Hours,
    density_kg_m3: GasDensity,
    flanges: Flanges = OPTIONAL,
    leak_kg_h: SealLeak = OPTIONAL,
    leaking: LeakingShare = OPTIONAL,
    method: TkpOrSto11 = default("tkp"),
) -> LeakedGas:
    """Gas lost through leaking flanges, valves, safety valves and compressors."""
    gas = _gas_leak(equipment, count, flanges, leak_kg_h, leaking, method) * hours / density_kg_m3
    return _cited(gas, equipment, method, _VOLUME_FORMULAS)


def _liquid_leak(
    equipment: Expr, medium: Expr, count: Expr, leak_kg_h: Expr, leaking: Expr
) -> Expr:
    leak = given(leak_kg_h, STO_SEALS.lookup("leak_kg_h", equipment=equipment, medium=medium))
    share = given(leaking, STO_SEALS.lookup("leaking", equipment=equipment, medium=medium))
    return step(TotalLeak, misprint("leak-condensate-unit", leak * count * share))


@formula(
    STO_11("11.12"),
    ru="Выброс конденсата через неплотности фланцев, арматуры, клапанов и насосов.",
    example=("flange", "light", 200),
)
def emis_leak_condensate(
    equipment: LiquidEquipment,
    medium: Liquid,
    count: Units,
    leak_kg_h: SealLeak = OPTIONAL,
    leaking: LeakingShare = OPTIONAL,
) -> SteadyRate:
    """Emission of condensate through leaking flanges, valves, safety valves and pumps."""
    return _liquid_leak(equipment, medium, count, leak_kg_h, leaking) / 3.6


@formula(
    STO_11("11.12"),
    ru="Валовый выброс конденсата через неплотности фланцев, арматуры, клапанов и насосов.",
    example=("flange", "light", 200, 8760),
)
def emis_leak_condensate_annual(
    equipment: LiquidEquipment,
    medium: Liquid,
    count: Units,
    hours: Hours,
    leak_kg_h: SealLeak = OPTIONAL,
    leaking: LeakingShare = OPTIONAL,
) -> AnnualEmission:
    """Annual emission of condensate through leaking flanges, valves, safety valves and pumps."""
    return _liquid_leak(equipment, medium, count, leak_kg_h, leaking) * hours * 1e-3
