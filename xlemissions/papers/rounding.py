"""The rounding of the fee and of form 2-ТП."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

_HALF_UP = Context(prec=400, rounding=ROUND_HALF_UP)


def rounded(value: float, decimals: int) -> float:
    """Rounds as a spreadsheet's ROUND does: from 15 digits, and a half away from zero."""
    if not math.isfinite(value):
        return math.nan
    return float(_HALF_UP.quantize(Decimal(f"{value:.15g}"), Decimal(10) ** -decimals))
