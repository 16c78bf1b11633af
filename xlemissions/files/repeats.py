"""Rows whose XML repeats the row above but for its number, as a template's spare rows do.

Copying their cells is several times quicker than parsing them.
"""

from itertools import takewhile
from typing import AnyStr

from .addresses import LAST_ROW
from .sheet import Cell, Sheet


def _around(text: AnyStr, number: AnyStr) -> list[AnyStr]:
    """The text in pieces, cut wherever the number follows a column's letter."""
    starts = [0]
    ends: list[int] = []
    at = text.find(number, 1)
    while at > 0:
        if text[at - 1 : at].isupper() and text[at - 1 : at].isascii():
            ends.append(at)
            starts.append(at + len(number))
        at = text.find(number, at + len(number))
    return [text[start:end] for start, end in zip(starts, [*ends, len(text)], strict=True)]


def copy_repeats(sheet: Sheet, row: int, end: int) -> tuple[int, int]:
    """Add the repeats of the row just read, which ends at `end`. Gives the last row and its end."""
    xml, start, opening = sheet.xml, sheet.rows[row], b'<row r="%d"' % row
    size = end - start
    if not xml.startswith(b"</row>", end + size - 6) or not xml.startswith(opening, start):
        return row, end
    pieces = _around(xml[start + len(opening) : end], b"%d" % row)

    def is_repeated() -> bool:
        text = b'<row r="%d"%b' % (row + 1, (b"%d" % (row + 1)).join(pieces))
        return row < LAST_ROW and len(text) == size and xml.startswith(text, end)

    if not is_repeated():
        return row, end
    own = [*takewhile(lambda each: each[1].start > start, reversed(sheet.cells.items()))][::-1]
    addressed = [at == row and xml.startswith(b'<c r="', c.start) for (at, _), c in own]
    if addressed != [True] * xml.count(b"<c", start, end) or any(c.array for _, c in own):
        return row, end
    models = [(column, c, _around(c.formula or "", str(row))) for (_, column), c in own]
    # Each cell has a cut in its address, and those of its formula. Any more would be in a value.
    if len(pieces) - 1 != sum(len(parts) for _, _, parts in models):
        return row, end
    is_hidden = row in sheet.hidden_rows
    while is_repeated():
        row, number = row + 1, str(row + 1)
        sheet.rows[row] = end
        sheet.repeats.add(row)
        if is_hidden:
            sheet.hidden_rows.add(row)
        for column, cell, parts in models:
            at, formula = cell.start + end - start, number.join(parts) or None
            sheet.cells[row, column] = Cell(at, cell.value, formula, None, cell.spills, cell.shared)
        end += size
    return row, end
