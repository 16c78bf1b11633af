"""An estimate of how a word processor breaks text into lines and pages. Lengths are in points."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from .rich_text import Rich, runs

_LETTERS_BY_WIDTH = {
    0.25: " \xa0.,·", 0.28: "ijlt;:/", 0.30: "²³", 0.33: "frI()[]-", 0.40: "sJз°τг",
    0.44: "эacezаест“”γν", 0.47: "ьявδθλ", 0.49: "к", 0.51: "бдβъαη", 0.54: "ийнпцμσ",
    0.56: "≤≥√FPS+=<>Р−", 0.58: "БЬГΣφ", 0.61: "ELTZЕТ", 0.64: "мΔЧф", 0.67: "ЭωBCRВКСЯыДЛ",
    0.69: "ж", 0.72: "УЪwADGHKNOQUVXYАИЙНОПХЦ", 0.75: "ю", 0.78: "шщmФ", 0.83: "%",
    0.89: "ЫMМЖ", 0.95: "W№", 1.0: "—ШЩЮ",
}  # fmt: skip
"""The widths of Times New Roman in ems. Any other character takes half an em, like a digit."""

_EMS = {letter: width for width, letters in _LETTERS_BY_WIDTH.items() for letter in letters}
_BOLD, _SCRIPT = 1.06, 0.6
_BREAKS = re.compile(r"(?<= )(?! )|(?<=[-–])(?=[^\s\d])")


@lru_cache(maxsize=4096)
def _pieces(text: str) -> list[float]:
    """Gives the widths, in ems, of the parts between which a line may break."""
    return [sum(_EMS.get(letter, 0.5) for letter in piece) for piece in _BREAKS.split(text)]


def words(text: Rich, size: float) -> Iterator[float]:
    """Yields the width of each word, with the space that follows it."""
    width = 0.0
    for run in runs(text):
        scale = size * (_BOLD if run.bold else 1) * (_SCRIPT if run.script else 1)
        *whole, last = _pieces(run.text)
        for piece in whole:
            yield width + piece * scale
            width = 0.0
        width += last * scale
    yield width + _EMS[" "] * size


def count_lines(text: Rich, size: float, width: float) -> int:
    lines, used, room = 1, 0.0, width + _EMS[" "] * size
    for word in words(text, size):
        if used and used + word > room:
            lines, used = lines + 1, 0.0
        used += word
        while used > room:
            lines, used = lines + 1, used - width
    return lines


class Strip(NamedTuple):
    """A line of a paragraph or a row of a table, which no page break divides."""

    height: float
    before: float = 0.0
    after: float = 0.0
    keep: bool = False
    """Whether it stays on the page of the next strip."""
    header: float = 0.0
    """The height of the table's header, which is repeated if this strip starts a page."""
    new_page: bool = False


def page_numbers(strips: Sequence[Strip], page_height: float) -> list[int]:
    """Gives the page of each strip, counted from 1."""
    pages: list[int] = []
    page, used, gap = 1, 0.0, 0.0
    for group in _kept_together(strips):
        first = group[0]
        rest = sum(max(a.after, b.before) + b.height for a, b in pairwise(group))
        used += max(gap, first.before) + first.height + rest
        if pages and (first.new_page or used > page_height):
            page, used = page + 1, first.header + first.height + rest
            used += first.before if first.new_page else 0
        pages += [page] * len(group)
        gap = group[-1].after
    return pages


def _kept_together(strips: Sequence[Strip]) -> Iterator[Sequence[Strip]]:
    start = 0
    for end, strip in enumerate(strips, 1):
        if not strip.keep or end == len(strips):
            yield strips[start:end]
            start = end
