"""The hidden sheet that adds up each pollutant straight from the source sheets.

The totals rest on it alone, and so hold for any number of rows, whatever the listings can show.
"""

from collections.abc import Sequence

from ...core.text import Text
from ...site.tables import QUARTER_KEYS
from .book import Book, Sheet
from .source import SourceSheet

_TITLE = Text("_sums", "_суммы")
GROSS_QUARTERS = tuple(f"gross_{key}" for key in QUARTER_KEYS)
_COLUMNS = ("routine", "accident", "rows", "peak", "year", "gross", *QUARTER_KEYS, *GROSS_QUARTERS)


def pollutant_total(column: str, prefix: str, place: str) -> str:
    """Gives a formula for a pollutant's total, of the routine sheets or of the accidents."""
    return f"SUMIF(sum_{prefix},{place},sum_{column})"


def write_sums(book: Book, sheets: Sequence[SourceSheet]) -> None:
    """Writes a line for each sheet and each pollutant that it may emit."""
    sums = Sheet(book, _TITLE)
    sums.cells.sheet_state = "hidden"
    sums.cells.append(_COLUMNS)
    row = 1
    for sheet in sheets:
        pollutant, year, passing = map(sheet.name, ("pol", "year", "pass"))
        for place in sorted(set().union(*sheet.emitted)):
            row += 1
            its = f"({pollutant}={place})"
            figures = [
                f"SUMIF({pollutant},{place},{sheet.name('peak')})",
                f"SUMPRODUCT({its}*{passing},{year})",
                f"SUMIF({pollutant},{place},{year})",
            ]
            shares = [] if sheet.source.accident else [sheet.name(f"in_{q}") for q in QUARTER_KEYS]
            figures += [f"SUMPRODUCT({its}*{passing}*{each},{year})" for each in shares]
            figures += [f"SUMPRODUCT({its}*{each},{year})" for each in shares]
            sums.cells.append([
                *((0, place) if sheet.source.accident else (place, 0)),
                f"=COUNTIF({pollutant},{place})",
                *(f"=IF($C{row}=0,0,{each})" for each in figures),
            ])  # fmt: skip
    for place, column in enumerate(_COLUMNS, 1):
        book.name(f"sum_{column}", sums.area(2, place, row, place), hidden=True)
