"""Computing a workbook with formualizer, which gets a private copy rewritten to suit it."""

from .callbacks import EvaluatedCall
from .computation import Computed, compute

__all__ = ["Computed", "EvaluatedCall", "compute"]
