"""CONVERT. Excel's names of units are mapped to pint's, which does the arithmetic."""

import re
from functools import cache
from typing import Any

from ....core.errors import NA
from ....core.resources import read_csv
from ....core.units import registry
from .coercion import Declined, Failed, strict_number, text
from .registry import builtin

_PREFIXES = {
    **{prefix: 1000.0**power for power, prefix in enumerate("kMGTPEZY", 1)},
    **{prefix: 1000.0**-power for power, prefix in enumerate("munpfazy", 1)},
} | {"h": 100.0, "da": 10.0, "e": 10.0, "d": 0.1, "c": 0.01}


@cache
def _units() -> dict[str, tuple[str, float]]:
    """Gives pint's name and a factor, for each of Excel's names with and without a prefix."""
    plain, prefixed = {}, {}
    for row in read_csv("convert-units"):
        unit, factor = row["pint"], float(row["factor"] or 1)
        for name in row["excel"].split():
            plain[name] = unit, factor
            power = int(name[-1]) if name[-1].isdigit() else 1
            for prefix, scale in _PREFIXES.items() if row["takes_prefix"] else ():
                prefixed[prefix + name] = unit, factor * scale**power
    return prefixed | plain


def _unit(written: Any) -> tuple[str, float]:
    name = re.sub(r"\^(?=[23]$)", "", text(written))
    if name not in _units():  # it may be one of Excel's rarer units, or none at all
        raise Declined
    return _units()[name]


@builtin("CONVERT", strict_number, _unit, _unit)
def _convert(value: float, source: tuple[str, float], target: tuple[str, float]) -> float:
    quantity = registry().Quantity(value * source[1], source[0])
    if not quantity.is_compatible_with(target[0]):
        raise Failed(NA)
    return quantity.m_as(target[0]) / target[1]
