"""The Russian pollution fee (плата за НВОС) of a site's stationary sources."""

from .charges import Charge, Fee, Subtotal
from .rates import Rate, shipped_years
from .remarks import is_whole, remarks

__all__ = ["Charge", "Fee", "Rate", "Subtotal", "is_whole", "remarks", "shipped_years"]
