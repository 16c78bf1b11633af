"""Form 2-ТП (воздух), the yearly statistical return."""

from .figures import AirReturn
from .sheet import write

__all__ = ["AirReturn", "write"]
