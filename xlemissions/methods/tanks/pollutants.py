"""The split of a product's vapour into pollutants: Order 199, 4.4 and 5.2; СТО 540, 8.12.3."""

from typing import Annotated

from ...core import (
    OPTIONAL,
    STO_540,
    Expr,
    Flag,
    Named,
    Quantity,
    Table,
    Text,
    default,
    formula,
    given,
    refuse,
    require,
    select,
    step,
    where,
)
from ...core.documents import Source
from ...core.errors import NA
from ..quantities import AnnualEmission, EmissionRate, Pollutant
from .quantities import ORDER, RND_211, MassShare, Product

OwnCodes = Annotated[
    Expr,
    Flag(
        "",
        "Report kerosene and oils under their own codes (2732, 2735), not as C12–C19",
        "Учитывать керосин и масла под своими кодами (2732, 2735), а не как C12–C19",
    ),
]
VapourRate = Annotated[EmissionRate, Named("M", "Emission rate of the vapour", "Выброс паров")]
VapourAnnual = Annotated[
    AnnualEmission, Named("G", "Annual emission of the vapour", "Валовый выброс паров")
]
Rescaling = Annotated[
    Expr, Quantity("k_ост", "Factor on the tabulated shares", "Множитель к табличным долям")
]


def _share(symbol: str, en: str, ru: str) -> object:
    return Annotated[MassShare, Named(symbol, en, ru)]


_SHARED = {
    "amylenes_pct": _share("C_i", "Unsaturated C2–C5", "Непредельные C2–C5"),
    "benzene_pct": _share("C_i", "Benzene", "Бензол"),
    "toluene_pct": _share("C_i", "Toluene", "Толуол"),
    "ethylbenzene_pct": _share("C_i", "Ethylbenzene", "Этилбензол"),
    "xylenes_pct": _share("C_i", "Xylenes", "Ксилолы"),
    "aromatics_pct": _share("C_ар", "Total aromatics", "Сумма ароматических"),
    "h2s_pct": _share("C_i", "Hydrogen sulphide", "Сероводород"),
}

COMPOSITION = Table(
    "order-199-tanks/vapour-composition",
    ORDER.annex("14"),
    "Pollutants in the vapour of products",
    "Концентрация загрязняющих веществ в парах нефтепродуктов",
    product=Product,
    c1_c10_pct=_share("C_i", "Saturated C1–C10", "Предельные C1–C10"),
    c12_c19_pct=_share("C_пред", "Saturated C12–C19", "Предельные C12–C19"),
    **_SHARED,
)
STO_COMPOSITION = Table(
    "sto-540/vapour-composition",
    STO_540.table("8.17"),
    "Pollutants in the vapour of products",
    "Концентрация загрязняющих веществ в парах нефтепродуктов",
    product=Product,
    alkanes_pct=_share("C_i", "Saturated, in all", "Предельные, всего"),
    c1_c5_pct=_share("C_i", "Saturated C1–C5", "Предельные C1–C5"),
    c6_c10_pct=_share("C_i", "Saturated C6–C10", "Предельные C6–C10"),
    **_SHARED,
)


def _cell(column: str, product: Expr) -> Expr:
    """A dash in the appendix is no share at all."""
    return where(
        COMPOSITION.has(column, product=product), COMPOSITION.lookup(column, product=product), 0
    )


def _light(pollutant: Expr, product: Expr) -> Expr:
    def alkanes(column: str, low_octane: float, high_octane: float) -> Expr:
        # Neither Russian document splits the alkanes of motor gasoline.
        grades = {
            "gasoline-76": step(MassShare, low_octane, RND_211.whole),
            "gasoline-93": step(MassShare, high_octane, RND_211.whole),
        }
        return select(product, grades, STO_COMPOSITION.lookup(column, product=product))

    grouped = Text(
        "the method gives the alkanes only as the groups C1–C5 and C6–C10; supply a measured share",
        "в методике предельные углеводороды даны только группами C1–C5 и C6–C10; задайте "
        "измеренную долю",
    )
    alkane = ("CH4", "ethane", "propane", "butane", "isobutane", "pentane", "hexane")
    named = ("amylenes", "benzene", "toluene", "ethylbenzene", "xylenes", "H2S")
    shares = {
        "C1-C10": COMPOSITION.lookup("c1_c10_pct", product=product),
        "C1-C5": alkanes("c1_c5_pct", 75.47, 67.67),
        "C6-C10": alkanes("c6_c10_pct", 18.38, 25.01),
        **{key: _cell(f"{key.lower()}_pct", product) for key in named},
    }
    return select(pollutant, {**shares, alkane: refuse(grouped, NA)}, 0)


def _heavy(pollutant: Expr, row: Expr | str, own_code: Expr | None = None) -> Expr:
    """The aromatics have no limit of their own, so they count with the rest (СТО 540, 8.17)."""
    saturated, aromatics, h2s = (
        COMPOSITION.lookup(column, product=row)
        for column in ("c12_c19_pct", "aromatics_pct", "h2s_pct")
    )
    main = pollutant == "C12-C19" if own_code is None else own_code
    return where(main, saturated + aromatics, where(pollutant == "H2S", h2s, 0))


@formula(
    ORDER.annex("14"),
    STO_540.table("8.17"),
    ru="Доля загрязняющего вещества в парах продукта; 0, если его там нет. C1–C10 — это сумма "
    "C1–C5 и C6–C10: берите либо ее, либо обе части.",
    example=("benzene", "crude"),
)
def tank_vapour_share(
    pollutant: Pollutant, product: Product, own_codes: OwnCodes = default(True)
) -> MassShare:
    """Share of a pollutant in a product's vapour; 0 where it has none. C1–C10 is the sum of
    C1–C5 and C6–C10: report either it or both parts.
    """

    def reported_as(key: str) -> Expr:
        return where(own_codes, pollutant == key, pollutant == "C12-C19")

    def alone(matches: Expr, *limits: Source) -> Expr:
        return step(MassShare, where(matches, 100, 0), ORDER.clause("4.3, 4.4"), *limits)

    no_grade = Text(
        "the vapour of motor gasoline depends on its grade: write А-76 (АИ-80) or АИ-93 (АИ-92, "
        "АИ-95), or supply a measured share",
        "состав паров бензина зависит от марки: укажите А-76 (АИ-80) или АИ-93 (АИ-92, АИ-95) "
        "либо задайте измеренную долю",
    )
    no_row = Text(
        "the method gives no vapour composition for this product; supply a measured share",
        "в методике нет состава паров этого продукта; задайте измеренную долю",
    )
    return select(
        product,
        {
            "gasoline": refuse(no_grade, NA),
            ("slop", "diesel", "fuel-oil"): _heavy(pollutant, product),
            ("kerosene", "lamp-kerosene"): _heavy(pollutant, "kerosene", reported_as("kerosene")),
            "mineral-oil": alone(reported_as("mineral-oil"), ORDER.annex("1")),
            ("stove-fuel", "motor-fuel"): alone(pollutant == "C12-C19"),
            ("benzene", "toluene", "ethylbenzene", "xylenes"): alone(pollutant == product),
        },
        where(
            COMPOSITION.has("c1_c10_pct", product=product),
            _light(pollutant, product),
            refuse(no_row, NA),
        ),
    )


@formula(
    ORDER("5.2.4"),
    STO_540("8.12.5"),
    ru="Максимальный выброс вещества в составе паров: по продукту или по измеренной доле.",
    example=("benzene", 11.81, "reformate"),
)
def emis_tank_pollutant(
    pollutant: Pollutant,
    rate_g_s: VapourRate,
    product: Product = OPTIONAL,
    share_pct: MassShare = OPTIONAL,
    own_codes: OwnCodes = default(True),
) -> Annotated[EmissionRate, Named("M_i", "Emission rate", "Максимальный выброс")]:
    """Peak emission of one pollutant of a vapour, by the product or by a measured share."""
    return rate_g_s * given(share_pct, tank_vapour_share(pollutant, product, own_codes)) * 1e-2


@formula(
    ORDER("5.2.5"),
    STO_540("8.12.6"),
    ru="Валовый выброс вещества в составе паров: по продукту или по измеренной доле.",
    example=("benzene", 320.28, "reformate"),
)
def emis_tank_pollutant_annual(
    pollutant: Pollutant,
    annual_t: VapourAnnual,
    product: Product = OPTIONAL,
    share_pct: MassShare = OPTIONAL,
    own_codes: OwnCodes = default(True),
) -> Annotated[AnnualEmission, Named("G_i", "Annual emission", "Валовый выброс")]:
    """Annual emission of one pollutant of a vapour, by the product or by a measured share."""
    return annual_t * given(share_pct, tank_vapour_share(pollutant, product, own_codes)) * 1e-2


@formula(
    ORDER.annex("14"),
    ru="Множитель к табличным долям остальных веществ, когда доля одного вещества в парах "
    "измерена: с ним сумма долей остается равной 100 %.",
    example=("H2S", "crude", 0.5),
)
def tank_vapour_rescaling(
    pollutant: Pollutant, product: Product, share_pct: MassShare
) -> Rescaling:
    """Factor on the tabulated shares of the other pollutants of a vapour when one pollutant's
    share is measured, so that the shares still total 100 %.
    """
    nothing_else = Text(
        "the method lists nothing else in this product's vapour, so the rest cannot be split",
        "по методике в парах этого продукта нет других веществ, поэтому остаток разделить нельзя",
    )
    listed = tank_vapour_share(pollutant, product)
    return require(listed < 100, nothing_else, (100 - share_pct) / (100 - listed))
