"""The stack, flow and concentrations of an emission point (ИЗАВ)."""

import math
from collections import defaultdict
from functools import cached_property

from ...site.columns import STACK
from ...site.totals import Part, Total
from .balance import is_organised
from .order_871 import first_given

_FLOW = ("stack_diameter", "stack_velocity")
_DENSEST_METHANE_G_M3 = 900
"""Pure methane at atmospheric pressure is lighter than this down to −50 °C."""


class Point:
    """The rows of one source number. Where they disagree, that with the highest g/s wins."""

    def __init__(self, part: Part) -> None:
        self.part, self.organised = part, is_organised(part.label)
        rates: dict[object, float] = defaultdict(float)
        for line in (line for total in part.totals for line in total.lines):
            rates[line.row] += 0 if part.failed else line.g_s
        self.rows = sorted(part.rows, key=lambda row: -rates[row])

    def __getitem__(self, key: str) -> float | None:
        return first_given([row[key] for row in self.rows])

    def _agrees(self, key: str) -> bool:
        return len({row[key] for row in self.rows} - {None}) <= 1

    @cached_property
    def disagrees(self) -> bool:
        return not all(map(self._agrees, STACK))

    @cached_property
    def flow_m3_s(self) -> float | None:
        diameter, velocity = (self[key] for key in _FLOW)
        if diameter is None or velocity is None:
            return None
        return math.pi * diameter**2 / 4 * velocity

    @cached_property
    def _has_one_flow(self) -> bool:
        """Whether the velocity is the whole stack's. A computed one is only that of its row."""
        moving = (row for row in self.rows if row["stack_velocity"] is not None)
        is_entered = all("stack_velocity" in row.entries for row in moving)
        return len(self.rows) == 1 or (is_entered and all(map(self._agrees, _FLOW)))

    @cached_property
    def is_overfull(self) -> bool:
        """Whether the flow is too small to carry the methane emitted, even undiluted."""
        if not (self.flow_m3_s and self._has_one_flow):
            return False
        methane = sum(total.g_s for total in self.part.totals if total.pollutant.key == "CH4")
        return methane / self.flow_m3_s > _DENSEST_METHANE_G_M3

    def concentration_mg_m3(self, total: Total) -> float | None:
        if self.flow_m3_s and self._has_one_flow and not self.is_overfull:
            return total.g_s * 1000 / self.flow_m3_s
        return None
