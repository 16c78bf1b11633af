"""Totals per pollutant for a workbook that is not a template, and so does not state its own.

A call counts where it is known what it emits and its cell holds just its result. Anything
else that might belong to a total is named, and that total is withheld.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ....core.errors import CellError, EmissionError
from ....core.kinds import unit_of
from ....files.addresses import Address
from ....files.precedents import CellSet
from ....files.recalc import Recalculation
from .sections import Calculation, feeds

UNITS = ("g/s", "t/yr")

_CONVERSIONS = {"EMIS_ANNUAL": None, "EMIS_NO2": "NO2", "EMIS_NO": "NO", "EMIS_NOX": "NOx"}
"""These functions take the unit of their first argument, and its pollutant if None is given."""

_EMISSION_CALL = re.compile(r"EMIS_?(?!CHECK|EXPLAIN|TABLE)\w+\s*\(", re.IGNORECASE)

Figure = float | CellError | None


@dataclass
class Tally:
    figures: dict[str, dict[str, Figure]] = field(default_factory=dict)
    """The totals by pollutant key and unit. A withheld total is None."""
    unnamed: list[Calculation] = field(default_factory=list)
    """Emissions whose substance or unit the call does not tell."""
    altered: list[Address] = field(default_factory=list)
    """Cells that do more with an emission than hold it."""

    def add(self, pollutant: str, unit: str, value: Figure) -> None:
        figures = self.figures.setdefault(pollutant, {})
        so_far = figures.get(unit, 0.0)
        if isinstance(so_far, float):
            figures[unit] = so_far + value if isinstance(value, float) else value


def named_pollutant(each: Calculation) -> str | None:
    for place, argument in enumerate(each.formula.arguments):
        if argument.name == "pollutant":
            if not isinstance(each.outcome, CellError):
                return next(value for a, value in each.outcome.inputs if a is argument)
            try:
                return argument.read(each.arguments[place] if place < len(each.arguments) else None)
            except EmissionError:
                return None
    return each.formula.emits


class _Meaning(NamedTuple):
    """The pollutants and units that a result may have. "" stands for one not known."""

    pollutants: set[str]
    units: set[str]
    traced: bool
    """Whether the result follows from its pollutant without arithmetic of the workbook's own."""


class _Origins:
    """Traces a conversion through the cells' references to the emission that it converts."""

    def __init__(self, result: Recalculation, cells: dict[Address, list[Calculation]]) -> None:
        self._precedents, self._cells = result.precedents, cells
        self._formulas = CellSet({*result.book.formulas(), *self._precedents.anchors})

    def _reached(self, each: Calculation) -> Iterator[Calculation]:
        beside = self._cells[each.address]
        yield from beside[: beside.index(each)]
        seen, pending = {each.address}, [each.address]
        while pending:
            for area in self._precedents.areas(pending.pop()):
                for at in set(self._formulas.within(area)) - seen:
                    seen.add(at)
                    yield from self._cells.get(at, ())
                    if at not in self._cells:
                        pending.append(at)

    def meaning(self, each: Calculation, depth: int = 3) -> _Meaning:
        pollutant = named_pollutant(each) or _CONVERSIONS.get(each.formula.name)
        unit = unit_of(each.formula.result)
        causes, exact = [], []
        if each.formula.name in _CONVERSIONS and depth:
            causes = [
                c for c in self._reached(each) if not unit or unit_of(c.formula.result) != unit
            ]
            first = None if isinstance(each.outcome, CellError) else each.outcome.inputs[0][1]
            exact = [cause for cause in causes if cause.value == first]
        inherited = [self.meaning(cause, depth - 1) for cause in exact or causes]
        pollutants = {pollutant} if pollutant else {p for m in inherited for p in m.pollutants}
        units = {unit} if unit else {u for m in inherited if exact for u in m.units}
        traced = bool(pollutant or (exact and all(m.traced for m in inherited)))
        return _Meaning(pollutants or {""}, units or {""}, traced)


def tally(result: Recalculation, calculations: list[Calculation]) -> Tally:
    cells = defaultdict(list)
    for each in calculations:
        if each.formula.name.startswith("EMIS_"):
            cells[each.address].append(each)
    origins, found = _Origins(result, dict(cells)), Tally()
    anywhere: dict[str, Figure] = {}
    for address, calls in cells.items():
        outer = _not_feeding(calls, calls)
        held, values = result.value(address), [each.value for each in outer]
        failed = next((v for v in (held, *values) if isinstance(v, CellError)), None)
        plain = failed or (isinstance(held, float) and math.isclose(held, sum(values)))
        if not plain:  # a result may equal another call's argument only by chance
            outer = _not_feeding(calls, [c for c in calls if c.formula.name in _CONVERSIONS])
            found.altered.append(address)
        for each in outer:
            pollutants, units, traced = origins.meaning(each)
            certain = traced and len(pollutants) == len(units) == 1 and "" not in units
            if not certain and each.value == 0:
                continue
            if not certain:
                found.unnamed.append(each)
            for unit in UNITS if "" in units else units:
                for pollutant in pollutants - {""}:
                    found.add(
                        pollutant, unit, failed or (each.value if plain and certain else None)
                    )
                if not certain and any(a.name == "pollutant" for a in each.formula.arguments):
                    anywhere[unit] = failed
    if unreached := [at for at in _not_computed(result) if at not in cells]:
        found.altered += unreached
        anywhere = dict.fromkeys(UNITS) | anywhere
    for pollutant, figures in found.figures.items():
        for unit in anywhere.keys() & figures.keys():
            found.add(pollutant, unit, anywhere[unit])
    return found


def _not_feeding(calls: list[Calculation], others: list[Calculation]) -> list[Calculation]:
    return [each for each in calls if not any(feeds(each, other) for other in others)]


def _not_computed(result: Recalculation) -> Iterator[Address]:
    """Yields the cells that call an emission function but failed or were not recalculated."""
    for at in (*(remark.address for remark in result.kept), *result.errors):
        if (cell := result.book.cell(at)) and _EMISSION_CALL.search(cell.formula or ""):
            yield at
