"""Fitting a sheet's rows to their text, which office programs do not do on opening a file."""

import textwrap

TALLEST_ROW = 409
"""The greatest height of a row, in points."""


def lines(text: str, width: float) -> int:
    """Gives about how many lines a text takes in a column this wide."""
    if len(text) <= width and "\n" not in text:
        return 1
    parts = text.splitlines()
    return sum(len(textwrap.wrap(part, max(1, int(width)))) or 1 for part in parts)
