"""A certificate that a range holds at the export, brought to plain names and per cent.

Formulas cannot find their way about a certificate as `core.certificate` does. So what it has found
is written out, and holds for as long as the certificate's words stay as they were.
"""

import re
from itertools import zip_longest
from typing import NamedTuple

from ...core.cells import literal
from ...core.certificate.layout import Rows
from ...core.certificate.lines import Certificate, Line
from ...core.certificate.wording import BELOW_LIMIT, NOT_FOUND
from ...core.errors import EmissionError
from ...core.kinds import is_blank
from ...core.ranges import Mixture
from ...core.text import Text
from ..addresses import Area
from .calculation_sheet import cell
from .fragments import EMPTY, NOTHING, Mark
from .sheet_writer import Content, Live
from .value_reading import ValueReader


class Pair(NamedTuple):
    """The formulas for a name and its share. `held` is the share's cell at the export."""

    name: str = EMPTY
    share: str = EMPTY
    held: object = None


class Pairs(NamedTuple):
    """`is_certificate` is the test that the pairs come from a certificate, already in per cent."""

    items: list[Pair]
    is_certificate: str = "FALSE"
    marks: tuple[Mark, ...] = ()


class Certificates:
    def __init__(self, inputs: ValueReader, kind: Mixture, mirror: Area) -> None:
        self.inputs, self.sheet, self.kind, self.mirror = inputs, inputs.sheet, kind, mirror

    def before(self, otherwise: Pairs, held: Rows, *, in_rows: bool) -> Pairs:
        """Gives the pairs of this certificate while the range holds it, and the others when not."""
        try:
            found = self.kind.certificate(held)
            parts = self.kind.parts(found)
        except EmissionError:
            return otherwise
        if self._is_plain(found, in_rows=in_rows):
            return otherwise
        if self.kind.is_additive(found):
            items, notes = self._live(found)
            snapshot = self._words(found, held)
        else:
            items = [Pair(literal(key), literal(share)) for key, share in parts]
            notes, snapshot = list(parts.notes), [list(row) for row in held]
        kept = self.sheet.grid(
            [[Live(EMPTY) if x in (None, "") else x for x in r] for r in snapshot]
        )
        holds = self.sheet.hidden_cell(f"SUMPRODUCT(--({self.mirror}<>{kept}))=0")

        def either(own: Pair, other: Pair) -> Pair:
            return Pair(
                self.sheet.hidden_cell(f"IF({holds},{own.name},{other.name})"),
                self.sheet.hidden_cell(f"IF({holds},{own.share},{_no_flag(other.share)})"),
                other.held,
            )

        return Pairs(
            [either(*each) for each in zip_longest(items, otherwise.items, fillvalue=Pair())],
            self.sheet.hidden_cell(f"OR({holds},{otherwise.is_certificate})"),
            (*otherwise.marks, *(self.inputs.sheets.notes.mark_if(holds, each) for each in notes)),
        )

    def _is_plain(self, found: Certificate, *, in_rows: bool) -> bool:
        """Tells whether the range holds listed names with bare numbers, and nothing else."""
        layout, names = found.layout, self.kind.component.catalogue
        filled = sum(not is_blank(each) for row in layout.rows for each in row)
        return (
            (layout.names, layout.shares, layout.is_turned) == (0, 1, in_rows)
            and all(names.candidates(x.name) and not isinstance(x.cell, str) for x in found.lines)
            and filled == sum(1 + (line.cell is not None) for line in found.lines)
        )

    def _at(self, found: Certificate, row: int, column: int) -> str:
        down, across = (column, row) if found.layout.is_turned else (row, column)
        return cell(self.mirror.top + down, self.mirror.left + across)

    def _words(self, found: Certificate, held: Rows) -> list[list[Content]]:
        """Gives what each cell must equal.

        A cell that is free to change is compared with itself.
        """
        layout, live = found.layout, {line.row for line in found.lines if _is_live(line)}

        def expected(row: int, column: int) -> Content:
            own, was = self._at(found, row, column), layout.rows[row][column]
            if column == layout.shares:
                return Live(own) if row in live or row in found.ignored else was
            if column != layout.names and type(was) is float:
                return Live(f"IF(ISNUMBER({own}),{own},0)")
            return was

        return [
            [expected(*((c, r) if layout.is_turned else (r, c))) for c in range(len(row))]
            for r, row in enumerate(held)
        ]

    def _live(self, found: Certificate) -> tuple[list[Pair], list[Text]]:
        """Gives each line's figure times its worth, scaled as `GasMixture.shares` scales it."""
        lines, shares = found.lines, [self._share(found, line) for line in found.lines]
        weighed = [line.measure.basis == "concentration" for line in lines]

        def total(of_weighed: bool) -> str:
            terms = (f"N({x})" for x, w in zip(shares, weighed, strict=True) if w == of_weighed)
            return self.sheet.hidden_cell(self.sheet.trails.join(terms, "+") or "0")

        listed, added = total(of_weighed=False), total(of_weighed=True)
        has_units = any(x.has_unit for x, w in zip(lines, weighed, strict=True) if not w)
        scale = "1" if has_units else f"IF({listed}<2,100,1)"
        factor = self.sheet.hidden_cell(
            f"{scale}*IF({listed}*{scale}+{added}/2>=100,1-{added}/100,1)"
        )
        items = [
            Pair(literal(self.kind.worth(line)[0]), share if w else _times(share, factor))
            for line, share, w in zip(lines, shares, weighed, strict=True)
        ]
        present = [line for line in lines if line.value is not None]
        return items, [*self.kind.shares(present)[1], *self.kind.lumps(present)]

    def _share(self, found: Certificate, line: Line) -> str:
        """Gives the cell that holds a line's per cent, or else its text."""
        worth = self.kind.worth(line)[1]
        if not _is_live(line):
            return self.sheet.hidden_cell(
                literal("-" if line.value is None else line.value * worth)
            )
        figure = self._at(found, line.row, found.layout.shares)
        figure = self.sheet.hidden_cell(_no_flag(figure))
        if isinstance(line.cell, str):
            figure = self.inputs.from_text(figure, "0", is_share=True)
        return figure if worth == 1 else self.sheet.hidden_cell(_times(figure, literal(worth)))


def _is_live(line: Line) -> bool:
    """Tells whether formulas can read a line's figure: it has no unit, uncertainty or footnote."""
    if not isinstance(line.cell, str) or is_blank(line.cell):
        return True
    text = line.cell.strip(" ").lower()
    is_word = text.startswith(BELOW_LIMIT) or text.replace(".", "") in NOT_FOUND
    return is_word or bool(re.fullmatch("[0-9]+(?:[.,][0-9]+)?", text))


def _times(figure: str, factor: str) -> str:
    return f"IF(ISNUMBER({figure}),{figure}*{factor},{figure})"


def _no_flag(share: str) -> str:
    """Guards a share against TRUE, which LibreOffice would pass on as 1."""
    return f"IF(ISLOGICAL({share}),{NOTHING},{share})"
