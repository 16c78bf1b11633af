"""The one function through which the engine calls all of ours, and its record of the calls."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import formualizer

from ... import functions
from ...core.text import Text
from ..addresses import Address
from .translation import GATE, Site
from .values import from_engine, to_engine


class EvaluatedCall(NamedTuple):
    """`arguments` and `result` are as `functions.call` takes and gives them."""

    address: Address
    name: str
    arguments: tuple[Any, ...]
    result: Any


Made = tuple[EvaluatedCall, list[Text]]
"""A call and its warnings."""


class Gate:
    def __init__(self, sheets: Iterable[str], sites: Sequence[Site]) -> None:
        self._sites = sites
        self._made: dict[str, dict[tuple[float, ...], Made]] = {name: {} for name in sheets}
        self.fault: BaseException | None = None
        """A defect of ours, which the engine would pass off as #VALUE! for IFERROR to hide."""

    def evaluate(self, engine: formualizer.Workbook) -> list[Made]:
        """Compute the whole workbook. The calls are in sheet order, an inner one first."""
        engine.register_function(GATE, self._call)
        engine.evaluate_all()
        return [sheet[site] for sheet in self._made.values() for site in sorted(sheet)]

    def _call(self, number: float, row: float, *given: Any) -> Any:
        try:
            sheet, column, name, skipped = self._sites[int(number)]
            arguments = [each if type(each) is float else from_engine(each) for each in given]
            for place in skipped:
                arguments[place] = None
            doubts: list[Text] = []
            result = functions.call(name, arguments, doubts)
            at = Address(sheet, int(row), column)
            call = EvaluatedCall(at, name, tuple(arguments), result)
            self._made[sheet][at.row, column, number] = call, doubts
            return result if type(result) is float else to_engine(result)
        except BaseException as fault:
            self.fault = self.fault or fault
            raise
