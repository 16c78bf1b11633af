"""The dispersion screening of each stack alone, by ОНД-86. It is not enough for a permit."""

import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..core.errors import EmissionError
from ..core.text import Text
from ..methods.dispersion.peak import disp_cm, disp_xm
from .inventory import Inventory, Line
from .rows import SourceRow
from .totals import Part, Total, by_stack, peak
from .values import DISPERSION

FASTEST_EXIT_M_S = 330
"""МРР-2017 treats a faster jet by a chapter of its own, which the screening does not follow."""

NO_CLIMATE = Text("fill in the sheet “Site”", "заполните лист «Объект»")
NO_STACK = Text("check the stack data", "проверьте параметры выброса")
NO_LIMIT = Text("no limit is known", "нет норматива")
USED_UP = Text("the background reaches the limit", "фон достигает ПДК")
OVER = Text("above the limit", "выше ПДК")
TOO_FAST = Text("exit above 330 m/s: out of scope", "скорость выше 330 м/с: вне метода")
NO_RISE = Text("stack data incomplete", "параметры выброса неполные")


class Screened(NamedTuple):
    """One pollutant of one stack. A figure that cannot be estimated is None."""

    stack: Part
    total: Total
    cm_mg_m3: float | None
    xm_m: float | None
    remarks: list[Text]

    @property
    def share(self) -> float | None:
        """The peak concentration as a share of the limit."""
        limit = self.total.pollutant.limit
        return self.cm_mg_m3 / limit if limit and self.cm_mg_m3 is not None else None


def screen(inventory: Inventory) -> Iterator[Screened]:
    """Yields the peak concentration of each stack and pollutant.

    The concentrations of a stack's rows add up; the distance is that of the highest.
    """
    air, a, eta = climate = [inventory.value(each) for each in DISPERSION]

    @cache
    def per_gram(row: SourceRow) -> tuple[float, float]:
        """Gives Cм and Xм for 1 g/s. Missing stack data are taken to give no rise."""
        height, diameter, velocity, heat = row.stack.values()
        velocity = velocity if diameter else None
        stack = (
            height or 0.0,
            diameter or 1.0,
            velocity or 0.0,
            air if heat is None else heat,
            air,
        )
        try:
            return disp_cm.evaluate((1.0, *stack, a, 1.0, eta))[0], disp_xm.evaluate(stack)[0]
        except EmissionError:
            return math.nan, math.nan

    def concentration(line: Line) -> float:
        return line.g_s * per_gram(line.row)[0] * line.pollutant.settling

    for stack in by_stack(inventory):
        for total in stack.totals:
            cm = math.nan if total.failed else peak(total.lines, concentration)
            if math.isnan(cm):
                why = NO_CLIMATE if None in climate else NO_STACK
                yield Screened(stack, total, None, None, [why])
                continue
            distance = per_gram(max(total.lines, key=concentration).row)[1]
            xm = (5 - total.pollutant.settling) / 4 * distance
            yield Screened(stack, total, cm, xm, list(_remarks(total, cm)))


def _remarks(total: Total, cm: float) -> Iterator[Text]:
    limit, stacks = total.pollutant.limit, [line.row.stack for line in total.lines]
    if any((stack["stack_velocity"] or 0) > FASTEST_EXIT_M_S for stack in stacks):
        yield TOO_FAST
    if not limit:
        yield NO_LIMIT
    room = limit and limit - total.pollutant.background_mg_m3
    if limit and limit <= total.pollutant.background_mg_m3:
        yield USED_UP
    if any(None in stack.values() for stack in stacks):
        yield NO_RISE
    if room and 0 < room < cm:
        yield OVER
