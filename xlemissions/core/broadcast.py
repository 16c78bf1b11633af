"""A Python call with arrays where single values are expected."""

from typing import Any, Protocol

import numpy as np

from . import units
from .argument import Argument
from .arrays import ArrayEvaluation, within
from .errors import VALUE, EmissionError
from .evaluate import Evaluation, blame
from .expr import Expr
from .kinds import Kind, Quantity, is_pint
from .ranges import UNEVEN, is_range
from .text import Text


class Evaluable(Protocol):
    """The part of a `Formula` that a call over arrays uses."""

    @property
    def arguments(self) -> tuple[Argument, ...]: ...
    @property
    def result(self) -> Kind: ...
    def prepare(self, inputs: dict[str, Any]) -> tuple[Expr, Evaluation]: ...
    def evaluate(self, cells: list[Any]) -> tuple[Any, Expr, Evaluation]: ...


def over_arrays(formula: Evaluable, cells: list[Any]) -> tuple[Any, list[Text]]:
    """The array of results and the warnings met. The first bad element raises."""
    arrays = {
        place: _as_array(argument, cell)
        for place, (argument, cell) in enumerate(zip(formula.arguments, cells, strict=True))
        if is_range(cell) and not argument.takes_range
    }
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        raise EmissionError(VALUE, UNEVEN) from None
    numeric = isinstance(formula.result, Quantity)
    results = np.full(shape, np.nan, dtype=float if numeric else object)
    doubts: list[Text] = []
    if numeric and all(array.dtype == float for array in arrays.values()):
        results[...], doubts = _all_at_once(formula, cells, arrays)
    spread = {place: np.broadcast_to(array, shape) for place, array in arrays.items()}
    for index in map(tuple, np.argwhere(results != results)):
        single = [spread[p].item(index) if p in spread else cell for p, cell in enumerate(cells)]
        results[index], _, evaluation = formula.evaluate(single)
        doubts += evaluation.warnings
    return results if numeric else np.array(results.tolist()), list(dict.fromkeys(doubts))


def _as_array(argument: Argument, cell: Any) -> Any:
    kind = argument.kind
    if not isinstance(kind, Quantity):
        return np.asarray(cell, dtype=object)
    if is_pint(cell):
        try:
            cell = units.magnitude(cell, kind.unit, difference=kind.difference)
        except EmissionError as error:
            raise blame(argument.name, kind, error) from None
    if hasattr(cell, "dtype") and cell.dtype.kind in "mM":  # else dates would count nanoseconds
        return np.asarray(cell).astype(str).astype(object)
    if np.ma.is_masked(cell):
        cell = cell.tolist()
    if hasattr(cell, "dtype") and cell.dtype.kind in "iuf":
        return np.asarray(cell, dtype=float)
    if all(is_pint(each) and not is_range(each) for each in cell):
        return np.fromiter(cell, dtype=object)
    array = np.asarray(cell, dtype=object)
    return array.astype(float) if all(type(x) in (int, float) for x in array.flat) else array


def _all_at_once(
    formula: Evaluable, cells: list[Any], arrays: dict[int, Any]
) -> tuple[Any, list[Text]]:
    inputs, varying = {}, set()
    for place, argument in enumerate(formula.arguments):
        if place in arrays and isinstance(argument.kind, Quantity):
            inputs[argument.name] = within(argument.kind, arrays[place])
            varying.add(argument.name)
        else:
            inputs[argument.name] = argument.read(cells[place])
    graph, evaluation = formula.prepare(inputs)
    results = ArrayEvaluation(inputs, varying).value(graph)
    for name in varying:  # a bad input fails its element even where the result ignores it
        results = results + 0 * inputs[name]
    return results, evaluation.warnings
