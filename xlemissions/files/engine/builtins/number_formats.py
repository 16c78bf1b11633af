"""TEXT and FIXED, for the formats that people write by hand. Any other format is declined."""

import re
from typing import Any

from ...addresses import Address
from ...workbook import Workbook
from .arithmetic import rounded
from .coercion import Declined, is_regional, logical, number, number_in, plain, text, whole
from .dates import seconds_of, year_month_day
from .logic import COMPARISONS
from .registry import builtin

_LITERAL = r"""(?:"[^"]*"|\\.|_.|[-+$€£¥₽() :°±≈<>=~])"""
_SECTION = re.compile(r"""(?:^|;)((?:"[^"]*"|[\\_].|[^;"\\_])*)""")
_CONDITION = re.compile(r"\[(<>|[<>]=?|=)(-?[0-9]+(?:\.[0-9]+)?)\]")
_COLOUR = re.compile(r"^\[(?:black|blue|cyan|green|magenta|red|white|yellow)\]", re.IGNORECASE)
_DIGITS = re.compile(
    rf"""(?P<before>{_LITERAL}*)
    (?: (?P<units>\#,\#\#[0\#]|[\#?]*0*) (?<=[0\#?]) (?P<point>\.(?P<decimals>0*[\#?]*))?
        (?:(?P<e>[Ee]\+)(?P<exponent>0+))? (?P<after>{_LITERAL}*(?P<percent>%)?{_LITERAL}*) )?""",
    re.VERBOSE,
)
_DATE_PIECE = re.compile(r"""y+|m+|d+|h+|s+|"[^"]*"|\\.|[-.:/ ]""", re.IGNORECASE)


@builtin("TEXT", plain, text, sees_book=True)
def _text(book: Workbook, at: Address, value: Any, pattern: str) -> str:
    sections = _SECTION.findall(pattern)
    if ";".join(sections) != pattern or len(sections) > 3 or "@" in pattern or not pattern:
        raise Declined
    if book.uses_1904 and not all(map(_is_numeric, sections)):
        raise Declined
    if type(value) is bool or (type(value) is str and number_in(value) is None):
        if is_regional(text(value)):
            raise Declined
        _formatted(1.0, sections)  # a format that Excel refuses would fail a text too
        return text(value)
    return _formatted(number(value), sections)


@builtin("FIXED", number, whole, logical, skips_to_default=True)
def _fixed(value: float, places: int = 2, no_commas: bool = False) -> str:
    if places > 127:
        raise Declined
    return f"{rounded(value, places) or rounded(0.0, places):{'' if no_commas else ','}f}"


def _is_numeric(section: str) -> bool:
    return bool(_DIGITS.fullmatch(_CONDITION.sub("", _COLOUR.sub("", section))))


def _formatted(value: float, sections: list[str]) -> str:
    sections = [_COLOUR.sub("", section) for section in sections]
    if sections == [sections[0]] and sections[0].lower() == "general":
        if len(written := text(value)) > 10:  # General would round it to fit a column
            raise Declined
        return written
    if _CONDITION.match(sections[0]):
        return _section(value, _by_condition(value, sections))
    own = 1 if value < 0 else 0 if value else 2
    written = _section(abs(value), sections[own if own < len(sections) else 0])
    if value < 0 and own >= len(sections):
        if not _DIGITS.fullmatch(sections[0]) or not (shown := _section(0.0, sections[0])):
            raise Declined
        if written != shown:  # a number that rounds to zero loses its sign
            return f"-{written}"
        if not re.search("[0-9]", shown):
            raise Declined
    return written


def _by_condition(value: float, sections: list[str]) -> str:
    """Picks the section whose condition holds. A negative number is declined."""
    for section in sections if value >= 0 else ():
        if not (condition := _CONDITION.match(section)):
            return section
        if COMPARISONS[condition[1]](value, float(condition[2])):
            return section[condition.end() :]
    raise Declined


def _literal(pattern: str) -> str:
    return re.sub(
        r'"([^"]*)"|\\(.)|_.', lambda m: " " if m[0][0] == "_" else m[1] or m[2] or "", pattern
    )


def _section(value: float, pattern: str) -> str:
    if not (parts := _DIGITS.fullmatch(pattern)):
        return _moment(value, pattern)
    units, decimals, exponent = parts["units"], parts["decimals"] or "", ""
    if units is None:
        return _literal(pattern)
    value *= 100 if parts["percent"] else 1
    if parts["e"]:
        if units != "0":
            raise Declined
        power = int(f"{value:.14e}".partition("e")[2])
        power += rounded(value, len(decimals) - power).adjusted() > power if value else 0
        exponent = f"{parts['e'][0]}{power:+0{len(parts['exponent']) + 1}d}"
        digits = rounded(value, len(decimals) - power).scaleb(-power)
        written = f"{digits:.{len(decimals)}f}"
    else:
        written = f"{rounded(value, len(decimals)):{',' * (',' in units)}f}"
    left, _, right = written.partition(".")
    left = _padded(left.lstrip("0")[::-1], units.replace(",", "")[::-1])[::-1]
    fraction = "." + _padded(right.rstrip("0"), decimals) if parts["point"] else ""
    return _literal(parts["before"]) + left + fraction + exponent + _literal(parts["after"])


def _padded(digits: str, places: str) -> str:
    """A place that has no digit shows a zero for `0`, a space for `?` and nothing for `#`."""
    return digits + places[len(digits) :].replace("?", " ").replace("#", "")


def _moment(value: float, pattern: str) -> str:
    """Writes a date or a time in digits. Names of months and days depend on the language."""
    pieces = _DATE_PIECE.findall(pattern)
    if "".join(pieces) != pattern or not 0 <= value < 2_958_465:
        raise Declined
    (year, month, day), seconds = year_month_day(value), seconds_of(value)
    fields = {"y": year, "m": month, "d": day, "h": seconds // 3600 % 24, "s": seconds % 60}
    codes = [n for n, piece in enumerate(pieces) if piece[0].isalpha()]
    letters = "".join(pieces[n][0].lower() for n in codes)
    for turn, n in enumerate(codes):
        letter, size = letters[turn], len(pieces[n])
        if size not in ((2, 4) if letter == "y" else (1, 2)):
            raise Declined
        is_minute = letter == "m" and (letters[:turn][-1:] == "h" or letters[turn + 1 :][:1] == "s")
        field = seconds // 60 % 60 if is_minute else fields[letter]
        pieces[n] = f"{field % 100 if size == 2 else field:0{size}}"
    return "".join(map(_literal, pieces))
