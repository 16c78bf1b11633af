"""Properties of single substances: Order 199, annex 1, clauses 5.1.3 and 5.1.5."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    Between,
    Expr,
    Flag,
    Named,
    Quantity,
    Table,
    Text,
    Words,
    at_least,
    at_most,
    cite,
    default,
    formula,
    left_blank,
    misprint,
    refuse,
    remark,
    require,
    where,
)
from ...core.errors import NA
from ...core.expr import Operand, const, lift
from ..quantities import MolarMass
from .quantities import (
    NAMES,
    ORDER,
    LiquidDensity,
    LiquidTemperature,
    VapourPressure,
    named_in,
    substance_of,
)

SUBSTANCES = named_in("substances", "antoine", "components", plus=("xylenes",))

Substance = Annotated[Expr, substance_of(SUBSTANCES)]
Extrapolate = Annotated[
    Expr,
    Flag(
        "",
        "Use Antoine's constants below their temperature range",
        "Применять константы Антуана ниже их интервала температур",
    ),
]
AntoineA = Annotated[Expr, Quantity("A", "Antoine constant A", "Константа Антуана A", "", 1, 20)]
AntoineB = Annotated[Expr, Quantity("B", "Antoine constant B", "Константа Антуана B", "", 100, 1e4)]
AntoineC = Annotated[Expr, Quantity("C", "Antoine constant C", "Константа Антуана C", "", 100, 400)]
SubstanceMolarMass = Annotated[MolarMass, Named("m_i", "Molar mass", "Молекулярная масса")]
SubstanceDensity = Annotated[LiquidDensity, Named("ρ_i", "Density", "Плотность вещества")]
Temperature = Annotated[LiquidTemperature, Between(-110, 300)]

_FORMULA = Words("", "Formula", "Формула")

LIMITS = Table(
    "order-199-tanks/limits",
    ORDER.annex("1"),
    "Air quality limits as of 1998",
    "ПДК и ОБУВ в атмосферном воздухе по состоянию на 1998 г.",
    substance=substance_of(NAMES),
    hazard_class=Quantity("", "Hazard class", "Класс опасности", "", 1, 4),
    peak_mg_m3=Quantity("ПДК_м.р", "One-off limit", "ПДК максимальная разовая", "mg/m3"),
    daily_mg_m3=Quantity("ПДК_с.с", "Daily limit", "ПДК среднесуточная", "mg/m3"),
    provisional_mg_m3=Quantity("ОБУВ", "Provisional safe level", "Безопасный уровень", "mg/m3"),
)
PROPERTIES = Table(
    "order-199-tanks/substances",
    ORDER.annex("2"),
    "Properties of some gases and liquids",
    "Физико-химические свойства некоторых газов и жидкостей",
    substance=Substance,
    chemical_formula=_FORMULA,
    boiling_c=Annotated[Temperature, Named("t_нк", "Boiling point", "Температура кипения")],
    density_t_m3=SubstanceDensity,
    molar_mass=SubstanceMolarMass,
)
ANTOINE = Table(
    "order-199-tanks/antoine",
    ORDER.annex("3"),
    "Constants of Antoine's equation",
    "Константы уравнения Антуана",
    substance=Substance,
    from_c=Annotated[Temperature, Named("t", "Temperature, from", "Температура, от")],
    to_c=Annotated[Temperature, Named("t", "Temperature, up to", "Температура, до")],
    equation=Quantity("№", "Form of the equation", "Вид уравнения", "", 1, 2),
    a=AntoineA,
    b=AntoineB,
    c=AntoineC,
)
ATOMIC_MASSES = Table(
    "order-199-tanks/elements",
    ORDER.annex("6"),
    "Atomic masses",
    "Атомные массы",
    element=Words("", "Element", "Элемент"),
    atomic_mass=Quantity("m_j", "Atomic mass", "Атомная масса", "kg/kmol"),
)
# The first three rows are example 8.5's. The other molar masses follow from the chemical
# formulas, as clause 5.1.5 directs.
COMPONENTS = Table(
    "order-199-tanks/components",
    ORDER.clause("5.1.5, 8.5"),
    "Components of solvents that appendices 2 and 3 lack",
    "Компоненты растворителей, отсутствующие в приложениях 2 и 3",
    substance=Substance,
    chemical_formula=_FORMULA,
    molar_mass=SubstanceMolarMass,
    density_t_m3=SubstanceDensity,
    a=AntoineA,
    b=AntoineB,
    c=AntoineC,
)


def _isomer(substance: Operand) -> Operand:
    """The appendices list only the isomers of xylene; the main one stands for their mixture."""
    if isinstance(substance, Expr):
        # Lifted, because a bare key must be in the argument's catalogue, and some lack this one.
        return where(substance == lift("xylenes"), "m-xylene", substance)
    return "m-xylene" if substance == "xylenes" else substance


def property_of(substance: Operand, column: str) -> Expr:
    """A substance's `molar_mass` or `density_t_m3`."""
    return where(
        COMPONENTS.has("molar_mass", substance=substance),
        COMPONENTS.lookup(column, substance=substance),
        PROPERTIES.lookup(column, substance=_isomer(substance)),
    )


def _antoine(a: Expr, b: Expr, c: Operand, t_c: Expr) -> Expr:
    return cite(10 ** (a - b / (c + t_c)), ORDER("5.1.2" if isinstance(c, Expr) else "5.1.1"))


@formula(
    ORDER("5.1.1"),
    ORDER("5.1.2"),
    ru="Давление насыщенных паров по заданным константам Антуана; без C берется 273.",
    example=(30, 7.2506, 1281.7, 237),
)
def tank_antoine(
    t_c: LiquidTemperature, a: AntoineA, b: AntoineB, c: AntoineC = OPTIONAL
) -> VapourPressure:
    """Saturated vapour pressure from Antoine's constants for mmHg; without C, 273 is taken."""
    return where(left_blank(c), _antoine(a, b, 273, t_c), _antoine(a, b, c, t_c))


@formula(
    ORDER("5.1.1"),
    ORDER("5.1.2"),
    ru="Давление насыщенных паров вещества по константам приложения 3.",
    example=("acetone", 30),
)
def tank_vapour_pressure(
    substance: Substance, t_c: LiquidTemperature, extrapolate: Extrapolate = default(False)
) -> VapourPressure:
    """Saturated vapour pressure of a substance, by the constants of appendix 3."""
    name = _isomer(substance)
    equation, a, b, c = (
        ANTOINE.lookup(column, substance=name, to_c=at_least(t_c))
        for column in ("equation", "a", "b", "c")
    )
    listed = where(equation == 1, _antoine(a, b, 273, t_c), _antoine(a, b, c, t_c))
    covered = ANTOINE.has("equation", substance=name, from_c=at_most(t_c), to_c=at_least(t_c))
    outside = Text(
        "appendix 3 has no Antoine constants for this temperature; set `extrapolate` to use "
        "those of the next range up",
        "в приложении 3 нет констант Антуана для этой температуры; чтобы применить константы "
        "ближайшего более теплого интервала, задайте extrapolate",
    )
    stretched = Text(
        "Antoine's constants are used below the temperature range that appendix 3 gives them.",
        "Константы Антуана применены ниже интервала температур, указанного в приложении 3.",
    )
    unknown = Text(
        "the method gives no usable Antoine constants for this substance",
        "в методике нет пригодных констант Антуана для этого вещества",
    )
    a, b, c = (COMPONENTS.lookup(column, substance=substance) for column in "abc")
    borrowed = misprint("tank-butanol", _antoine(a, b, c, t_c), substance == lift("butanol"))
    return where(
        ANTOINE.has("a", substance=name),
        require(covered | extrapolate, outside, remark(~covered, stretched, listed)),
        where(COMPONENTS.has("a", substance=substance), borrowed, refuse(unknown, NA)),
    )


def any_pressure(substance: Expr, t_c: Expr) -> Expr:
    """A component's pressure as far as Kв needs it: extrapolated freely, and 0 if it is unknown."""
    row = {"substance": _isomer(substance), "to_c": at_least(t_c)}
    equation, a, b, c = (ANTOINE.lookup(each, **row) for each in ("equation", "a", "b", "c"))
    listed = 10 ** (a - b / (where(equation == 1, 273, c) + t_c))
    a, b, c = (COMPONENTS.lookup(column, substance=substance) for column in "abc")
    unknown = Text(
        "The method has no vapour pressure for some component, so Kв goes by the others alone.",
        "Для части компонентов в методике нет давления паров, поэтому Kв найден по остальным.",
    )
    other = where(substance == "water", water_pressure(t_c), remark(const(True), unknown, 0))
    borrowed = where(COMPONENTS.has("a", substance=substance), 10 ** (a - b / (c + t_c)), other)
    return where(ANTOINE.has("a", **row), listed, borrowed)


def water_pressure(t_c: Expr) -> Expr:
    """Appendix 3 lacks water. These handbook constants give 17.5 mmHg at 20 °C and 760 at 100."""
    return 10 ** (8.07131 - 1730.63 / (233.426 + t_c))
