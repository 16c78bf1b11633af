"""The stack of a sample row."""

from ..columns import STACK
from ..preset import Sample


def stack(height_m: float, diameter_m: float, velocity_m_s: float | None, t_c: float) -> Sample:
    return dict(zip(STACK, (height_m, diameter_m, velocity_m_s, t_c), strict=True))
