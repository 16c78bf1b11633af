"""Functions of numbers. An argument outside the domain raises ValueError, which becomes #NUM!."""

import math
from collections.abc import Callable
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Context, Decimal
from functools import partial

from ....core.errors import NUM
from .coercion import DIV, Declined, Failed, as_shown, number, strict_number, whole
from .registry import builtin

_DIGITS = Context(prec=700)
"""The precision is enough for the largest number rounded at the smallest place."""
_LARGEST_QUOTIENT = 1e12

for _name in "ACOS ACOSH ASIN ASINH ATAN ATANH COS COSH DEGREES EXP LOG10 RADIANS SIN SINH".split():  # noqa: SIM905
    builtin(_name, number)(getattr(math, _name.lower()))
builtin("SQRT", number)(math.sqrt)
builtin("TAN", number)(math.tan)
builtin("TANH", number)(math.tanh)
builtin("ABS", number)(math.fabs)
builtin("LN", number)(lambda value: math.log(value))
builtin("SIGN", number)(lambda value: (value > 0) - (value < 0))
builtin("INT", number)(lambda value: math.floor(as_shown(value)))
builtin("QUOTIENT", strict_number, strict_number)(lambda value, divisor: int(value / divisor))
builtin("ISEVEN", strict_number)(lambda value: int(value) % 2 == 0)
builtin("ISODD", strict_number)(lambda value: int(value) % 2 == 1)
builtin("EVEN", number)(lambda value: math.copysign(math.ceil(abs(value) / 2) * 2, value))


@builtin("ODD", number)
def _odd(value: float) -> float:
    return (math.ceil((abs(value) + 1) / 2) * 2 - 1) * (-1 if value < 0 else 1)


@builtin("ATAN2", number, number)
def _atan2(x: float, y: float) -> float:
    if not x and not y:
        raise Failed(DIV)
    return math.atan2(y + 0.0, x)


@builtin("LOG", number, number)
def _log(value: float, base: float = 10) -> float:
    return math.log10(value) if base == 10 else math.log(value) / math.log(base)


@builtin("POWER ^", number, number)
def _power(base: float, exponent: float) -> float:
    if not base and exponent <= 0:
        raise Failed(DIV if exponent else NUM)
    if base < 0 and not exponent.is_integer() and as_shown(1 / exponent) % 2 == 1:
        return -math.pow(-base, exponent)  # an odd root
    return math.pow(base, exponent)


@builtin("MOD", number, number)
def _mod(value: float, divisor: float) -> float:
    if abs(value / divisor) > _LARGEST_QUOTIENT:  # versions of Excel differ here
        raise Declined
    return value % divisor


def _cancelled(total: float, term: float) -> float:
    """A total that is only the rounding error of one of its terms is 0 in Excel."""
    return 0.0 if abs(total) < 8 * math.ulp(term) else total


builtin("last_addition", number, number)(lambda left, right: _cancelled(left + right, left))
builtin("cancelled", number, number)(_cancelled)


def rounded(value: float, places: int = 0, mode: str = ROUND_HALF_UP) -> Decimal:
    unit = Decimal((0, (1,), -max(-330, min(places, 330))))
    return Decimal(f"{value:.15g}").quantize(unit, mode, _DIGITS)


def _round(mode: str, value: float, places: int = 0) -> float:
    return float(rounded(value, places, mode))


builtin("ROUND", number, whole)(partial(_round, ROUND_HALF_UP))
builtin("ROUNDUP", number, whole)(partial(_round, ROUND_UP))
builtin("ROUNDDOWN TRUNC", number, whole)(partial(_round, ROUND_DOWN))


def _multiple(direction: Callable[[float], int], value: float, step: float) -> float:
    return direction(as_shown(value / step)) * step if step else 0.0


@builtin("CEILING", number, number)
def _ceiling(value: float, step: float) -> float:
    if step < 0 < value:
        raise Failed(NUM)
    return _multiple(math.ceil, value, step)


@builtin("FLOOR", number, number)
def _floor(value: float, step: float) -> float:
    if step < 0 < value or (value and not step):
        raise Failed(NUM if step else DIV)
    return _multiple(math.floor, value, step)


@builtin("CEILING.MATH", number, number, number, skips_to_default=True)
@builtin("CEILING.PRECISE ISO.CEILING", number, number, skips_to_default=True)
def _ceiling_math(value: float, step: float = 1, away_from_zero: float = 0) -> float:
    return _multiple(math.floor if away_from_zero and value < 0 else math.ceil, value, abs(step))


@builtin("FLOOR.MATH", number, number, number, skips_to_default=True)
@builtin("FLOOR.PRECISE", number, number, skips_to_default=True)
def _floor_math(value: float, step: float = 1, towards_zero: float = 0) -> float:
    return _multiple(math.ceil if towards_zero and value < 0 else math.floor, value, abs(step))


@builtin("MROUND", strict_number, strict_number)
def _mround(value: float, step: float) -> float:
    if value * step < 0:
        raise Failed(NUM)
    if step and value / step % 1 != 0.5 and as_shown(value / step) % 1 == 0.5:
        raise Declined  # Excel's help leaves the direction at such a midpoint undefined
    return _multiple(lambda quotient: math.floor(quotient + 0.5), value, step)
