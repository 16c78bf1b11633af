"""The split of a tank's vapour into pollutants, which the tank and filling sheets share."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from ...core import Choice, Text
from ...methods.quantities import pollutant_of
from ...methods.tanks.pollutants import (
    emis_tank_pollutant,
    emis_tank_pollutant_annual,
    tank_vapour_share,
)
from .. import Calc, Emits, Input, by, c, call, if_given
from ..terms import Operand, Term

GASOLINE = ("C1-C5", "C6-C10", "amylenes", "benzene", "xylenes", "toluene", "ethylbenzene")
HEAVY = ("H2S", "kerosene", "mineral-oil", "C12-C19")

_ONE_POLLUTANT = replace(
    pollutant_of(*GASOLINE, *HEAVY, "C1-C10", "gasoline", "white-spirit"),
    en="Own pollutant",
    ru="Свое вещество",
)
_ONE_HINT = Text(
    "Leave blank to split the vapour by appendix 14. Required for a product that is not there. "
    "For a measured composition, give each pollutant a row.",
    "Оставьте пустым, чтобы разделить пары по приложению 14. Обязательно для продукта, которого "
    "там нет. При измеренном составе дайте каждому веществу свою строку.",
)
_SHARE_HINT = Text("Of the own pollutant in the vapour.", "Доля своего вещества в парах.")


def totals(rate: Operand, annual: Operand) -> list[Calc]:
    """The whole vapour, which the other columns of this module split."""
    of_rate, of_annual = (
        each.arguments[1].kind for each in (emis_tank_pollutant, emis_tank_pollutant_annual)
    )
    return [Calc("vapour_g_s", rate, of_rate), Calc("vapour_t_yr", annual, of_annual)]


def part(*, product: Operand = None, share_pct: Operand = None) -> tuple[Term, Term]:
    """One pollutant's g/s and t/yr, by a product's table or by a share."""
    return (
        call(emis_tank_pollutant, rate_g_s=c.vapour_g_s, product=product, share_pct=share_pct),
        call(
            emis_tank_pollutant_annual, annual_t=c.vapour_t_yr, product=product, share_pct=share_pct
        ),
    )


@cache
def _share(pollutant: str, product: str) -> float:
    try:
        return float(tank_vapour_share(pollutant, product))
    except ValueError:
        return 0


def _for_products(products: Choice, some: Sequence[str], term: Term, other: Operand = None) -> Term:
    """`term` for some products, tested by whichever list is the shorter."""
    rest = tuple(key for key in products.catalogue.entries if key not in some)
    if not rest:
        return term
    if len(rest) < len(some):
        return by(c.product, {rest: other}, term)
    return by(c.product, {tuple(some): term}, other)


def by_table(products: Choice, pollutants: Sequence[str]) -> Iterator[Emits]:
    """Appendix 14, for the column `product`. A pollutant that a product lacks stays blank."""
    for pollutant in pollutants:
        holding = [key for key in products.catalogue.entries if _share(pollutant, key)]
        terms = (_for_products(products, holding, each) for each in part(product=c.product))
        yield Emits(pollutant, *terms)


def by_table_or_own(products: Choice, pollutants: Sequence[str]) -> Iterator[Input | Emits]:
    """A product whose vapour `pollutants` do not make up in full needs an own pollutant."""
    yield Input("pollutant", _ONE_POLLUTANT, hint=_ONE_HINT)
    yield Input("share_pct", default=100, hint=_SHARE_HINT)
    for each in by_table(products, pollutants):
        yield Emits(
            each.pollutant, *(if_given(c.pollutant, None, t) for t in (each.rate, each.annual))
        )
    unlisted = [
        key
        for key in products.catalogue.entries
        if sum(_share(pollutant, key) for pollutant in pollutants) < 99.9
    ]
    own = part(share_pct=c.share_pct)
    yield Emits(
        c.pollutant, *(_for_products(products, unlisted, t, if_given(c.pollutant, t)) for t in own)
    )
