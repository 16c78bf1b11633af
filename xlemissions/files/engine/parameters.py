"""What Excel's functions expect in each argument, in a formula that is not an array formula."""

from enum import IntEnum
from functools import cache


class Expects(IntEnum):
    VALUE = 0
    """A range stands for its cell in line with the formula."""
    RANGE = 1
    """A range is taken whole, but an operator still works on single values."""
    ARRAY = 2
    """Operators work on whole ranges."""


VALUE, RANGE, ARRAY = Expects


def _each(names: str, pattern: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), pattern)


# A letter for each argument, of which the last two repeat: v, r and a as above; = for whatever
# is expected of the function's own result. Functions that are not listed take ranges.
_PATTERNS = {
    **_each(
        "ABS ACOS ADDRESS ASIN ATAN ATAN2 CEILING CEILING.MATH CHAR CLEAN CODE CONCATENATE COS "
        "COSH DATE DATEDIF DATEVALUE DAY DAYS DEGREES EDATE EOMONTH ERROR.TYPE EVEN EXACT EXP "
        "FACT FIND FIXED FLOOR FLOOR.MATH HOUR IFERROR IFNA IFS INT ISBLANK ISERR ISERROR ISEVEN "
        "ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD ISTEXT LEFT LEN LN LOG LOG10 LOWER MID MINUTE "
        "MOD MONTH MROUND NOT NUMBERVALUE ODD POWER PROPER QUOTIENT RADIANS REPLACE REPT RIGHT "
        "ROUND ROUNDDOWN ROUNDUP SEARCH SECOND SIGN SIN SINH SQRT SUBSTITUTE SWITCH TAN TANH TEXT "
        "TIME TIMEVALUE TRIM TRUNC UNICHAR UNICODE UPPER VALUE WEEKDAY WEEKNUM YEAR YEARFRAC",
        "vv",
    ),
    **_each(
        "AGGREGATE CORREL FILTER FREQUENCY INTERCEPT LAMBDA LET LINEST MDETERM MINVERSE MMULT "
        "SEQUENCE SLOPE SORT SORTBY SUMPRODUCT SUMX2MY2 SUMX2PY2 SUMXMY2 TREND UNIQUE",
        "aa",
    ),
    **_each("IF CHOOSE", "v=="),
    **_each("VLOOKUP HLOOKUP MATCH", "vrvv"),
    **_each("LOOKUP FORECAST", "vaa"),
    "XLOOKUP": "vaavv",
    "XMATCH": "vavv",
    **_each("COUNTIF COUNTIFS SUMIF AVERAGEIF LARGE SMALL PERCENTILE", "rv"),
    **_each("RANK RANK.EQ", "vrv"),
    **_each("SUMIFS AVERAGEIFS MAXIFS MINIFS", "rrv"),
    "INDEX": "avv",
    "OFFSET": "rvv",
}
_LETTERS = {"v": VALUE, "r": RANGE, "a": ARRAY}

RETURN_ARRAYS = {
    *("CHOOSECOLS", "CHOOSEROWS", "DROP", "FILTER", "FREQUENCY", "HSTACK", "LET", "LINEST"),
    *("SEQUENCE", "SORT", "SORTBY", "TAKE", "TEXTSPLIT", "TOCOL", "TOROW", "TRANSPOSE", "TREND"),
    *("UNIQUE", "VSTACK", "XLOOKUP"),
}


@cache
def _letter(function: str, place: int) -> str:
    pattern = _PATTERNS.get(function, "rr")
    return pattern[place] if place < len(pattern) else pattern[(place - len(pattern)) % 2 - 2]


@cache
def expects(function: str, count: int, of_result: Expects) -> list[Expects]:
    """For each of so many arguments."""
    if of_result is ARRAY:
        return [ARRAY] * count
    return [_LETTERS.get(_letter(function, place), of_result) for place in range(count)]


def takes_one_value(function: str, place: int) -> bool:
    """Given an array there, the function gives an array of results."""
    return _letter(function, place) in "v="
