"""Dates and times, as days counted from 1900."""

import calendar
from datetime import date, timedelta
from typing import Any

from ....core.errors import NUM
from .coercion import Declined, Failed, number, strict_number, whole
from .registry import builtin

COUNT_FROM_1900 = {"DATE", "DAY", "EDATE", "EOMONTH", "MONTH", "WEEKDAY", "YEAR"}
"""These functions are declined in a workbook that counts its days from 1904."""

_EPOCH = date(1899, 12, 30)
_MARCH_1900 = 61
"""Before this day Excel's calendar is not the real one: it has a 29 February 1900."""
_LAST_DAY = 2_958_465
_DAY_S = 86_400


def seconds_of(value: Any) -> int:
    if not 0 <= (days := number(value)) < _LAST_DAY + 1:
        raise Failed(NUM)
    return int(days * _DAY_S + 0.5)


def year_month_day(value: Any) -> tuple[int, int, int]:
    days = seconds_of(value) // _DAY_S
    if days < _MARCH_1900:
        return (1900, 1, days) if days <= 31 else (1900, 2, days - 31)
    return (_EPOCH + timedelta(days)).timetuple()[:3]


def _serial(year: int, month: int, day: int) -> int:
    """A month or a day beyond its range runs on into the next."""
    years, month = divmod(month - 1, 12)
    first = (date(year + years, month + 1, 1) - _EPOCH).days
    days = first - (first < _MARCH_1900) + day - 1
    if year + years < 1900 or not 0 <= days <= _LAST_DAY:
        raise Failed(NUM)
    return days


builtin("YEAR", year_month_day)(lambda day: day[0])
builtin("MONTH", year_month_day)(lambda day: day[1])
builtin("DAY", year_month_day)(lambda day: day[2])
builtin("HOUR", seconds_of)(lambda seconds: seconds // 3600 % 24)
builtin("MINUTE", seconds_of)(lambda seconds: seconds // 60 % 60)
builtin("SECOND", seconds_of)(lambda seconds: seconds % 60)
builtin("DAYS", seconds_of, seconds_of)(lambda end, start: end // _DAY_S - start // _DAY_S)


@builtin("DATE", number, number, number)
def _date(year: float, month: float, day: float) -> int:
    if not 0 <= year < 10_000:
        raise Failed(NUM)
    if any(each < 0 and each % 1 for each in (month, day)) or max(abs(month), abs(day)) > 32_766:
        raise Declined
    return _serial(whole(year) + 1900 * (year < 1900), whole(month), whole(day))


@builtin("TIME", whole, whole, whole)
def _time(hour: int, minute: int, second: int) -> float:
    seconds = hour * 3600 + minute * 60 + second
    if seconds < 0 or max(hour, minute, second) > 32_767:
        raise Failed(NUM)
    return seconds % _DAY_S / _DAY_S


@builtin("EDATE", strict_number, strict_number)
def _edate(start: float, months: float, day: int = 0) -> int:
    year, month, own_day = year_month_day(start)
    years, month = divmod(month - 1 + int(months), 12)
    length = calendar.monthrange(year + years, month + 1)[1]
    result = _serial(year + years, month + 1, min(day or own_day, length))
    if min(start, result) < _MARCH_1900:
        raise Declined
    return result


builtin("EOMONTH", strict_number, strict_number)(lambda start, months: _edate(start, months, 31))


@builtin("WEEKDAY", seconds_of, whole)
def _weekday(seconds: int, numbering: int = 1) -> int:
    if numbering not in (1, 2, 3):
        raise Declined
    days = seconds // _DAY_S
    return (days - 1) % 7 + 1 if numbering == 1 else (days - 2) % 7 + (numbering == 2)
