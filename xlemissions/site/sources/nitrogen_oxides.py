"""The share of NOx that a row reports as NO2: the site's, else its method's, else its country's."""

from collections.abc import Mapping
from typing import Any

from ...core import Text
from .. import Check, blank, by, chosen, given, note
from ..terms import Operand, Term, Test
from ..values import COUNTRY, NO2_ANNUAL, NO2_PEAK, NO2_SHARES

TKP_SHARES = (0.7, 0.6)
"""The NO2 shares of ТКП 5.12.4, for g/s and for t/yr."""

_ASSUMED = Text(
    "NO2 is assumed to be the customary 0.8 of NOx: the regional share that СТО 540 (clause "
    "8.11.3) calls for is not entered",
    "Доля NO2 в NOx условно принята равной 0,8: региональный коэффициент трансформации "
    "(п. 8.11.3 СТО 540) не задан",
)


def no2_by(method: Term, shares: Mapping[Any, tuple[float, float]]) -> tuple[Operand, Operand]:
    """Gives the `no2` of a kind of source, some of whose methods state their own `shares`."""

    def share(entered: Term, place: int) -> Term:
        stated = {key: given(entered, pair[place]) for key, pair in shares.items()}
        return by(method, stated, NO2_SHARES[place])

    return share(NO2_PEAK, 0), share(NO2_ANNUAL, 1)


def no2_assumed(*tests: Test) -> Check:
    """Gives the note of the rows that meet `tests`, whose method states no share."""
    return note(_ASSUMED, blank(NO2_PEAK), chosen(COUNTRY, "RU"), *tests)
