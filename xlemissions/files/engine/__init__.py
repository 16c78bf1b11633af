"""Computing a workbook with formualizer, which gets a private copy rewritten to suit it."""

from .computation import Computed, compute
from .our_calls import EvaluatedCall

__all__ = ["Computed", "EvaluatedCall", "compute"]
