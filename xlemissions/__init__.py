"""Air-pollutant emission calculations for oil and gas sites.

Every cell function is here in lower case: `xlemissions.z_factor(5, 283)`.
"""

from typing import Any

from .core.errors import EmissionError, EmissionWarning
from .core.formula import FORMULAS
from .functions import FUNCTIONS

__version__ = "1.0.0"
__all__ = [
    "EmissionError",
    "EmissionWarning",
    "read_site",
    "recalculate",
    *map(str.lower, FUNCTIONS),
]


def __getattr__(name: str) -> Any:
    if name == "recalculate":
        from .files.recalc import recalculate  # the engine loads only when it is wanted

        return recalculate
    if name == "read_site":
        from .sheets.opening import read_site

        return read_site
    if name not in __all__:
        raise AttributeError(f"module 'xlemissions' has no attribute {name!r}")
    if name.upper() in FORMULAS:
        return FORMULAS[name.upper()]
    service: Any = FUNCTIONS[name.upper()]
    return lambda *arguments: service.compute(arguments)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
