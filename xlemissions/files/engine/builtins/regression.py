"""Least-squares lines and exponential curves."""

import math
import statistics
from functools import partial
from typing import Any

from ....core.errors import NA, VALUE, CellError
from .coercion import DIV, REF, Declined, Failed, logical, number
from .ranges import Cells, Grid
from .registry import array, builtin
from .samples import paired


def _line(ys: Cells, xs: Cells) -> tuple[float, float]:
    """Gives the slope and the intercept."""
    y, x = paired(ys, xs)
    if len(set(x)) < 2:
        raise Failed(DIV)
    return statistics.linear_regression(x, y)


@builtin("CORREL PEARSON", array, array)
def _correl(ys: Cells, xs: Cells) -> float:
    y, x = paired(ys, xs)
    if len(set(x)) < 2 or len(set(y)) < 2:
        raise Failed(DIV)
    return statistics.correlation(x, y)


builtin("RSQ", array, array)(lambda ys, xs: _correl(ys, xs) ** 2)
builtin("SLOPE", array, array)(lambda ys, xs: _line(ys, xs)[0])
builtin("INTERCEPT", array, array)(lambda ys, xs: _line(ys, xs)[1])


@builtin("FORECAST FORECAST.LINEAR", number, array, array)
def _forecast(x: float, ys: Cells, xs: Cells) -> float:
    slope, intercept = _line(ys, xs)
    return intercept + slope * x


def _filled(given: Cells) -> Cells:
    if any(type(value) is CellError for value in given.flat):
        raise Declined
    if any(type(value) is not float for value in given.flat):
        raise Failed(VALUE)
    return given


class _Fit:
    """A fit of `ys`, or of their logarithms, to one or several variables."""

    def __init__(self, ys: Cells, xs: Cells | None, has_constant: bool, is_curve: bool) -> None:
        import numpy as np  # slow to import, and few workbooks need it

        counting = [[r * ys.width + c + 1.0 for c in range(ys.width)] for r in range(ys.height)]
        self.xs = xs = xs or Cells(counting)
        self.is_single, self.is_across = xs.shape == ys.shape, ys.width > 1
        self.has_constant = has_constant
        if not self.is_single and (1 not in ys.shape or len(self.points(xs)) != len(ys.flat)):
            raise Failed(REF)
        self.y = np.array([math.log(y) if is_curve else y for y in _filled(ys).flat])
        self.x = np.array([point + [1.0] * has_constant for point in self.points(xs)])
        scales = np.abs(self.x).max(axis=0)
        if not scales.all() or np.linalg.matrix_rank(self.x / scales, 1e-9) < len(scales):
            raise Declined  # Excel drops redundant variables by a rule of its own
        self.inverse = np.linalg.pinv(self.x / scales) / scales[:, None]
        self.coefficients = self.inverse @ self.y

    def points(self, xs: Cells) -> Grid:
        """Gives a row of variables for each observation."""
        if self.is_single:
            return [[value] for value in _filled(xs).flat]
        return _filled(xs.turned if self.is_across else xs).rows

    def as_listed(self, values: Any, no_constant: Any) -> list[Any]:
        """Excel lists the variables last to first, and then the constant."""
        listed = values.tolist() + [no_constant] * (not self.has_constant)
        return [*listed[-2::-1], listed[-1]]

    def statistics(self) -> Grid:
        count, unknowns = self.x.shape
        residual = float(((self.y - self.x @ self.coefficients) ** 2).sum())
        total = float(((self.y - self.y.mean() * self.has_constant) ** 2).sum())
        freedom = count - unknowns
        if not freedom or not total:
            raise Declined
        variance, explained = residual / freedom, total - residual
        errors = ((self.inverse**2).sum(axis=1) * variance) ** 0.5
        f = explained / (unknowns - self.has_constant) / variance if variance else math.inf
        rows = [[explained / total, math.sqrt(variance)], [f, freedom], [explained, residual]]
        first = self.as_listed(errors, CellError(NA))
        return [first, *(row + [CellError(NA)] * (len(first) - 2) for row in rows)]


def _estimate(
    is_curve: bool, ys: Cells, xs: Cells | None = None, constant: bool = True, full: bool = False
) -> Grid:
    fit = _Fit(ys, xs, constant, is_curve)
    first = [math.exp(each) if is_curve else each for each in fit.as_listed(fit.coefficients, 0.0)]
    return [first, *(fit.statistics() if full else ())]


def _predict(
    is_curve: bool,
    ys: Cells,
    xs: Cells | None = None,
    new: Cells | None = None,
    constant: bool = True,
) -> Grid:
    fit = _Fit(ys, xs, constant, is_curve)
    new = new or fit.xs
    points = [point + [1.0] * constant for point in fit.points(new)]
    if len(points[0]) != len(fit.coefficients):
        raise Failed(REF)
    values = [float(fit.coefficients @ point) for point in points]
    values = [math.exp(each) for each in values] if is_curve else values
    width = new.width if fit.is_single or fit.is_across else 1
    return [values[start : start + width] for start in range(0, len(values), width)]


_declare = partial(builtin, skips_to_default=True, gives_array=True)
_declare("LINEST", array, array, logical, logical)(partial(_estimate, False))
_declare("LOGEST", array, array, logical, logical)(partial(_estimate, True))
_declare("TREND", array, array, array, logical)(partial(_predict, False))
_declare("GROWTH", array, array, array, logical)(partial(_predict, True))
