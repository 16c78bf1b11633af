"""The split of a tank's vapour into pollutants, which the tank and filling sheets share."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Annotated

from ...core import Catalogue, Choice, Entry, Named, Text
from ...methods.quantities import POLLUTANTS
from ...methods.tanks.pollutants import (
    emis_tank_pollutant,
    emis_tank_pollutant_annual,
    tank_vapour_rescaling,
    tank_vapour_share,
)
from ...methods.tanks.quantities import MassShare
from .. import Calc, Check, Emits, Input, by, c, call, chosen, doubt, fault, filled, note, options
from ..terms import Operand, Term, blank, if_given, where

_TABULATED = (
    *("H2S", "C1-C5", "C6-C10", "C1-C10", "amylenes", "benzene", "xylenes", "toluene"),
    *("ethylbenzene", "kerosene", "mineral-oil", "C12-C19"),
)
_OWN = Choice(
    "",
    "Own pollutant",
    "Свое вещество",
    Catalogue.of(
        Entry("none", "none", "нет"),
        *(POLLUTANTS.entries[key] for key in (*_TABULATED, "gasoline", "white-spirit", "RSH")),
    ),
)
_OWN_HINT = Text(
    "Leave blank to split the vapour by appendix 14. Required for a product that is not there.",
    "Оставьте пустым, чтобы разделить пары по приложению 14. Обязательно для продукта, которого "
    "там нет.",
)
_SHARE_HINT = Text("Of the own pollutant in the vapour.", "Доля своего вещества в парах.")
_REST = options(
    "The rest of the vapour",
    "Остальная часть паров",
    {
        "table": ("by appendix 14", "по приложению 14"),
        "rows": ("in other rows", "в других строках"),
    },
)
_REST_HINT = Text(
    "If the share is below 100 %. For a whole measured composition, give each pollutant a row "
    "and choose “in other rows” in each.",
    "Если доля меньше 100 %. При полном измеренном составе дайте каждому веществу свою строку и "
    "в каждой выберите «в других строках».",
)
_NOT_LISTED = Text(
    "Appendix 14 lacks this product: choose an own pollutant",
    "Этого продукта нет в приложении 14: выберите свое вещество",
)
_REST_NOT_LISTED = Text(
    "Appendix 14 lacks this product, so the rest of its vapour needs other rows",
    "Этого продукта нет в приложении 14, поэтому остальную часть паров задайте в других строках",
)
_WHOSE_SHARE = Text(
    "A share is given, but no own pollutant", "Задана доля, но не выбрано свое вещество"
)
_IN_OTHER_ROWS = Text(
    "This row counts only a part of the vapour: see that the tank's rows total 100 %",
    "В строке учтена только часть паров: проверьте, что строки резервуара дают в сумме 100 %",
)
_MINOR = ("H2S", "RSH", "amylenes", "benzene", "xylenes", "toluene", "ethylbenzene")
_ALL_OF_IT = Text(
    "The whole vapour is counted as this pollutant: enter its share",
    "Все пары учтены как это вещество: введите его долю",
)
_ONE_GROUP = Text(
    "For this cut the methods give the alkanes only as C1–C10, not as C1–C5 and C6–C10",
    "Для этой фракции предельные углеводороды даны в методиках только как C1–C10, без деления "
    "на C1–C5 и C6–C10",
)
_Tabulated = Annotated[
    MassShare, Named("C_ост", "Share split by appendix 14", "Доля паров, делимая по приложению 14")
]
_FEW = 3
"""A cell's formula names no more products than this, unless it must."""


def whole_vapour(rate: Operand, annual: Operand) -> list[Calc]:
    """Gives the columns of the whole vapour, which the others of this module split."""
    of_rate, of_annual = (
        each.arguments[1].kind for each in (emis_tank_pollutant, emis_tank_pollutant_annual)
    )
    return [Calc("vapour_g_s", rate, of_rate), Calc("vapour_t_yr", annual, of_annual)]


def pollutant_part(*, product: Operand = None, share_pct: Operand = None) -> tuple[Term, Term]:
    """Gives one pollutant's g/s and t/yr, by a product's table or by a share."""
    return (
        call(emis_tank_pollutant, rate_g_s=c.vapour_g_s, product=product, share_pct=share_pct),
        call(
            emis_tank_pollutant_annual, annual_t=c.vapour_t_yr, product=product, share_pct=share_pct
        ),
    )


@cache
def _share(pollutant: str, product: str) -> float | None:
    """Gives None where the methods have no figure. C1–C10 counts only if it is not split."""
    if pollutant == "C1-C10" and _share("C1-C5", product) is not None:
        return None
    try:
        return float(tank_vapour_share(pollutant, product))
    except ValueError:
        return None


def _listed(products: Choice) -> list[str]:
    return [key for key in products.catalogue.entries if _share("benzene", key) is not None]


def _where_held(pollutant: str, products: Sequence[str], term: Term) -> Term:
    """Leaves the cell blank for the products that lack a pollutant, where that is short to say."""
    holding = tuple(key for key in products if _share(pollutant, key))
    lacking = tuple(key for key in products if key not in holding)
    if len(holding) <= min(_FEW, len(lacking)):
        return by(c.product, {holding: term})
    if len(lacking) > _FEW:
        lacking = tuple(key for key in lacking if _share(pollutant, key) is None)
    return by(c.product, {lacking: None}, term) if lacking else term


def by_table(products: Choice, rescaling: Term | None = None) -> Iterator[Emits]:
    """Yields each pollutant that appendix 14 gives for any of the products."""
    listed = _listed(products)
    for pollutant in _TABULATED:
        if any(_share(pollutant, key) for key in listed):
            rate, annual = (
                x * rescaling if rescaling else x for x in pollutant_part(product=c.product)
            )
            yearly = if_given(c[f"{pollutant}_g_s"], annual)
            yield Emits(pollutant, _where_held(pollutant, listed, rate), yearly)


def by_table_or_own(products: Choice) -> Iterator[Input | Calc | Emits | Check]:
    """Yields the columns that give an own pollutant its share, and the rest by appendix 14."""
    listed = _listed(products)
    unlisted = tuple(key for key in products.catalogue.entries if key not in listed)
    has_none, is_partial = chosen(c.pollutant, "none"), c.share_pct < 100
    yield Input("pollutant", _OWN, default="none", hint=_OWN_HINT)
    yield Input("share_pct", default=100, hint=_SHARE_HINT)
    yield Input("rest", _REST, default="table", hint=_REST_HINT)
    rest = where(is_partial, by(c.rest, {"table": 100 - c.share_pct}))
    yield Calc("rest_pct", where(has_none, 100, rest), _Tabulated)
    rescaling = by(c.product, {unlisted: None}, where(has_none, 1, call(tank_vapour_rescaling)))
    yield Calc("rescaling", if_given(c.rest_pct, rescaling), tank_vapour_rescaling.result)
    for each in by_table(products, c.rescaling):
        assert isinstance(each.pollutant, str)
        rate = if_given(c.rescaling, by(c.pollutant, {_covering(each.pollutant): None}, each.rate))
        yield Emits(each.pollutant, rate, each.annual)
    yield Emits(
        c.pollutant, *(where(has_none, None, x) for x in pollutant_part(share_pct=c.share_pct))
    )
    yield fault(_WHOSE_SHARE, has_none, is_partial)
    yield fault(_NOT_LISTED, has_none, blank(c.rescaling))
    yield fault(_REST_NOT_LISTED, has_none.opposite, filled(c.rest_pct), blank(c.rescaling))
    yield doubt(_IN_OTHER_ROWS, has_none.opposite, is_partial, chosen(c.rest, "rows"))
    yield doubt(_ALL_OF_IT, chosen(c.pollutant, *_MINOR), is_partial.opposite)
    if any(_share("C1-C10", key) for key in listed):
        yield note(_ONE_GROUP, filled(c["C1-C10_g_s"]))


def _covering(pollutant: str) -> tuple[str, ...]:
    """Gives the own pollutants that replace a tabulated one."""
    return (pollutant, "C1-C10") if pollutant in ("C1-C5", "C6-C10") else (pollutant,)
