"""The balance of a pollutant's tonnes: untreated, entering the cleaners, caught and emitted."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...site.inventory import Line

FIRST_FUGITIVE = 6001


def is_organised(number: str) -> bool | None:
    """Tells a stack from a fugitive source by its number; None if the number does not say."""
    if not number.isdecimal() or int(number) in (0, FIRST_FUGITIVE - 1):
        return None
    return int(number) < FIRST_FUGITIVE


class Balance(NamedTuple):
    """Tonnes by their fate.

    `organised` is a part of `untreated`, `caught` of `entering`, and `utilised` of `caught`.
    """

    untreated: float = 0.0
    organised: float = 0.0
    entering: float = 0.0
    caught: float = 0.0
    utilised: float = 0.0

    @property
    def released(self) -> float:
        return self.untreated + self.entering

    @property
    def passed(self) -> float:
        return self.entering - self.caught

    @property
    def emitted(self) -> float:
        return self.untreated + self.passed


FAILED = Balance(*[math.nan] * len(Balance._fields))


def balance_of(line: Line, factor: float = 1.0) -> Balance:
    """Gives a line's balance. An emergency release is fugitive, whatever its number."""
    gross, row = line.gross_t * factor, line.row
    if line.cleaner is None:
        organised = is_organised(row.number) and not row.source.accident
        return Balance(gross, gross if organised else 0.0)
    caught = gross * (1 - line.passing)
    return Balance(0.0, 0.0, gross, caught, caught * (line.cleaner["utilised_pct"] or 0) / 100)


def added(balances: Iterable[Balance]) -> Balance:
    return Balance(*map(math.fsum, zip(Balance(), *balances, strict=True)))
