"""The engine calls our functions through one callback, which records each call."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import formualizer

from ... import functions
from ...core.text import Text
from ..addresses import Address
from .syntax import Term, written
from .values import from_engine, to_engine


class EvaluatedCall(NamedTuple):
    """`arguments` and `result` are as `functions.call` takes and gives them."""

    address: Address
    name: str
    arguments: tuple[Any, ...]
    result: Any


CallWithWarnings = tuple[EvaluatedCall, list[Text]]


class _CallSite(NamedTuple):
    """A call in a column. Skipped arguments are noted: the engine passes them as 0."""

    sheet: str
    column: int
    name: str
    skipped: tuple[int, ...]


class OurCalls:
    """`write` spells a call while formulas are translated; the engine then makes it here."""

    def __init__(self, sheets: Iterable[str]) -> None:
        self._sites: list[_CallSite] = []
        self._made: dict[str, dict[tuple[float, ...], CallWithWarnings]] = {
            name: {} for name in sheets
        }
        self.fault: BaseException | None = None
        """A defect of ours, which the engine would pass off as #VALUE! for IFERROR to hide."""

    def write(self, at: Address, name: str, terms: list[Term]) -> str:
        skipped = tuple(place for place, term in enumerate(terms) if not term.text)
        self._sites.append(_CallSite(at.sheet, at.column, name, skipped))
        arguments = (term.text or "0" for term in terms)
        return written("XLE.CALL", str(len(self._sites) - 1), "ROW()", *arguments)

    def register_with(self, engine: formualizer.Workbook) -> None:
        engine.register_function("XLE.CALL", self._call)

    def made(self) -> list[CallWithWarnings]:
        """Gives the calls in sheet order, an inner one first."""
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
