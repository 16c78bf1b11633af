"""What the sample tanks of several facilities share."""

from math import pi

from ..preset import Sample
from ._stacks import stack


def filled(pump_m3_h: float, t_max_c: float, *, height: float, vent: float) -> Sample:
    """A filling rate and a temperature, and the breather that the displaced air leaves by."""
    velocity = round(pump_m3_h / 3600 / (pi * vent**2 / 4), 2)
    return {"pump_m3_h": pump_m3_h, "t_max_c": t_max_c, **stack(height, vent, velocity, t_max_c)}


def tanks(count: int, construction: str, volume_m3: float, category: str = "А") -> Sample:
    return {
        "tanks": count,
        "construction": construction,
        "volume_m3": volume_m3,
        "category": category,
    }
