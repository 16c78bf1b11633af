"""The Russian pollution fee (плата за НВОС) of a site's stationary sources."""

from .charges import Charge, Fee, Subtotal
from .rates import Rate, shipped_years
from .remarks import remarks

__all__ = ["Charge", "Fee", "Rate", "Subtotal", "remarks", "shipped_years"]
