"""The fee rate of a pollutant in a year: the site's own, or else the shipped one."""

from functools import cache
from typing import NamedTuple

from ...core.resources import read_csv
from ...site.pollutants import Pollutant
from ..rate_overrides import Overrides


class Rate(NamedTuple):
    """A fee rate. `rub_t` is None if it is not known, and `extra` is the factor Кинд.

    `basis` is "own" for a line of the act, "group" or "analogy" for a pollutant that has none, and
    "entered" where the site overrides the rate or the factor.
    """

    rub_t: float | None
    extra: float
    basis: str


@cache
def _shipped() -> dict[str, dict[str, str]]:
    return {row["code"]: row for row in read_csv("filings/fee-rates")}


def shipped_years() -> list[int]:
    return [int(heading) for heading in _shipped()["other"] if heading.isdecimal()]


def rate_of(pollutant: Pollutant, year: int | None, overrides: Overrides) -> Rate:
    row = _shipped().get(pollutant.code, _shipped()["other"])
    rub_t = float(row[str(year)]) if row.get(str(year)) else None
    extra = float(row.get(f"extra_{year}", 1))
    own_rate, own_extra = (
        overrides.get(pollutant, year, k) for k in ("rate_rub_t", "extra_factor")
    )
    return Rate(
        rub_t if own_rate is None else own_rate,
        extra if own_extra is None else own_extra,
        row["basis"] if own_rate is None and own_extra is None else "entered",
    )
