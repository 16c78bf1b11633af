"""The Russian pollution fee (плата за НВОС) of a site's stationary sources."""

from .charges import Charge, Fee, Subtotal
from .remarks import is_whole, remarks

__all__ = ["Charge", "Fee", "Subtotal", "is_whole", "remarks"]
