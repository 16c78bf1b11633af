"""The place of each pollutant in sections 1 and 2 of form 2-ТП."""

from functools import cache
from typing import NamedTuple

from ....core.resources import read_csv
from ....methods.quantities import POLLUTANTS
from ....site.pollutants import Pollutant
from ....site.record import number_key
from ...rate_overrides import Overrides

SOLIDS, NITROGEN_OXIDES, OTHER_GASES = "102", "106", "109"
SPECIFIC = (SOLIDS, "107", "108", OTHER_GASES)
"""The rows of section 1 that section 2 lists by substance."""
LEFT_OUT = "none"
OTHER_CODE = "8888"


class Place(NamedTuple):
    """A pollutant's row in section 1, and its code in section 2 or "".

    `factor` turns NO into NO2. `basis` is "shipped", "entered", or "assumed" for a gas of which
    nothing else is known.
    """

    row: str
    code: str
    factor: float
    basis: str


@cache
def _shipped() -> dict[str, dict[str, str]]:
    return {row["code"]: row for row in read_csv("filings/2tp-rows")}


@cache
def _own_codes() -> set[str]:
    return {row["code"] for row in read_csv("filings/2tp-own-codes")}


def _usual_row(pollutant: Pollutant) -> str | None:
    """Gives the shipped row, unless the site has changed the pollutant's state."""
    if any(POLLUTANTS.candidates(name) == {"CO2"} for name in pollutant.name):
        return LEFT_OUT
    if pollutant.solid:
        return SOLIDS
    row = _shipped().get(pollutant.code, {}).get("row")
    return None if row == SOLIDS else row


def place_of(pollutant: Pollutant, year: int | None, overrides: Overrides) -> Place:
    own_row, own_code = (
        overrides.get(pollutant, year, k) for k in ("section1_row", "section2_code")
    )
    row = own_row or _usual_row(pollutant)
    basis = "entered" if row and (own_row or own_code) else "shipped" if row else "assumed"
    row = row or OTHER_GASES
    code = number_key(own_code) or (
        pollutant.code if pollutant.code in _own_codes() else OTHER_CODE
    )
    factor = _shipped().get(pollutant.code, {}).get("factor", 1) if row == NITROGEN_OXIDES else 1
    return Place(row, code if row in SPECIFIC else "", float(factor), basis)
