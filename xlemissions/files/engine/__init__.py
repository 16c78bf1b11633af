"""Computing a workbook with formualizer, which gets a private copy rewritten to suit it."""

from .gate import EvaluatedCall
from .run import Computed, compute

__all__ = ["Computed", "EvaluatedCall", "compute"]
