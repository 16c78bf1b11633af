"""The fee by source and pollutant. A figure that rests on a fault is NaN."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...site import filing_values
from ...site.inventory import Inventory
from ...site.pollutants import Pollutant
from ...site.tables import PERMIT
from ...site.totals import by_stack, whole
from ..rate_overrides import Overrides, has_fault
from ..rounding import rounded
from .rates import Rate, rate_of, shipped_years

PROTECTED_TERRITORY = 2.0


class Bands(NamedTuple):
    """A figure within the permit, within a temporary limit, and above them."""

    within: float
    temporary: float
    above: float

    @property
    def total(self) -> float:
        return math.fsum(self)


FAILED = Bands(math.nan, math.nan, math.nan)


def added(bands: Iterable[Bands]) -> Bands:
    return Bands(*map(math.fsum, zip((0.0, 0.0, 0.0), *bands, strict=True)))


@dataclass(frozen=True)
class Charge:
    """One pollutant of one source number. `pollutant` is None if a failed source names none.

    `allowed_t` is None at a site with no permit entered, where all is taken as permitted.
    """

    number: str
    pollutant: Pollutant | None
    actual_t: float
    allowed_t: float | None
    temporary_t: float | None
    rate: Rate
    factors: Bands
    territory: float
    unlisted: bool = False
    """Whether the site has a permit that does not name this source and pollutant."""

    @cached_property
    def tonnes(self) -> Bands:
        actual, allowed = self.actual_t, self.allowed_t
        if math.isnan(actual + (allowed or 0)):
            return FAILED
        within = actual if allowed is None else min(actual, allowed)
        temporary = max(0.0, min(actual, self.temporary_t or 0.0) - within)
        return Bands(within, temporary, actual - within - temporary)

    @cached_property
    def roubles(self) -> Bands | None:
        """Each part is rounded to kopecks. A pollutant with no rate has None."""
        if (rate := self.rate.rub_t) is None:
            return None
        parts = zip(self.tonnes, self.factors, strict=True)
        return Bands(
            *(rounded(t * rate * k * self.territory * self.rate.extra, 2) for t, k in parts)
        )


class Subtotal(NamedTuple):
    """The charges of one pollutant. `roubles` is None if it has no rate."""

    pollutant: Pollutant
    rate: Rate
    tonnes: Bands
    roubles: Bands | None


class Fee:
    """The fee for a site's routine emissions in its year."""

    def __init__(self, inventory: Inventory) -> None:
        self.inventory, self.year = inventory, inventory.year
        self._overrides = Overrides(inventory)
        self.has_permit = bool(inventory.tables[PERMIT.key])
        self._permit_failed = has_fault(inventory, PERMIT)
        self.failed = whole(inventory).failed or self._permit_failed or self._overrides.failed
        factors = map(
            inventory.value,
            (filing_values.K_WITHIN, filing_values.K_TEMPORARY, filing_values.K_ABOVE),
        )
        self.factors = Bands(*(k if isinstance(k, float) else math.nan for k in factors))
        self.territory = PROTECTED_TERRITORY if inventory.value(filing_values.PROTECTED) else 1.0
        self.charges = list(self._charges())

    def rate(self, pollutant: Pollutant, year: int | None) -> Rate:
        if self._overrides.failed:
            return Rate(math.nan, math.nan, "entered")
        return rate_of(pollutant, year, self._overrides)

    def _charges(self) -> Iterator[Charge]:
        common = (self.factors, self.territory)
        for stack in by_stack(self.inventory):
            if stack.failed and not stack.totals:
                unknown = Rate(math.nan, math.nan, "")
                yield Charge(stack.label, None, math.nan, math.nan, None, unknown, *common)
            for total in stack.totals:
                pollutant = total.pollutant
                permit = self.inventory.permit(stack.rows[0].stack_key, pollutant)
                limits: tuple[float | None, float | None]
                if self._permit_failed:
                    limits = (math.nan, math.nan)
                elif permit:
                    limits = (permit["allowed_t"], permit["temporary_t"])
                else:
                    limits = (0.0 if self.has_permit else None, None)
                unlisted = self.has_permit and not permit and not self._permit_failed
                rate = self.rate(pollutant, self.year)
                yield Charge(stack.label, pollutant, total.t, *limits, rate, *common, unlisted)

    @cached_property
    def by_pollutant(self) -> list[Subtotal]:
        charges: dict[Pollutant, list[Charge]] = defaultdict(list)
        for charge in self.charges:
            if charge.pollutant:
                charges[charge.pollutant].append(charge)
        return [
            Subtotal(
                pollutant,
                same[0].rate,
                FAILED if self.failed else added(each.tonnes for each in same),
                self._sum(same),
            )
            for pollutant, same in sorted(charges.items(), key=lambda item: item[0].order)
        ]

    @property
    def roubles(self) -> Bands | None:
        """The fee for the pollutants that have a rate; None if none has."""
        return self._sum(self.charges)

    def _sum(self, charges: list[Charge]) -> Bands | None:
        known = [each.roubles for each in charges if each.roubles]
        if self.failed:
            return FAILED
        return Bands(*(rounded(each, 2) for each in added(known))) if known or not charges else None

    @property
    def unrated(self) -> list[Pollutant]:
        return [each.pollutant for each in self.by_pollutant if each.rate.rub_t is None]

    @cached_property
    def years(self) -> list[int]:
        """The site's year and the later shipped ones, if any of its pollutants has a rate then."""
        years = [year for year in shipped_years() if year > (self.year or 0)]
        return [
            year
            for year in ([self.year] if self.year else []) + years
            if any(self.rate(each.pollutant, year).rub_t is not None for each in self.by_pollutant)
        ]

    def weighted_t(self, subtotal: Subtotal) -> float:
        """Gives the tonnes that would cost as much at the plain rate."""
        parts = zip(subtotal.tonnes, self.factors, strict=True)
        return math.fsum(t * k for t, k in parts) * self.territory

    def in_year(self, year: int) -> float:
        """Gives the fee for the same emissions and permit at another year's rates."""
        if year == self.year and self.roubles:
            return rounded(self.roubles.total, 2)
        rated = ((each, self.rate(each.pollutant, year)) for each in self.by_pollutant)
        fees = (self.weighted_t(each) * (rate.rub_t or 0.0) * rate.extra for each, rate in rated)
        return rounded(math.fsum(fees), 2)
