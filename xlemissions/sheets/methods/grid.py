"""The sheet of a long table of two numeric keys, set out crosswise as the documents print it."""

from ...core.kinds import Quantity
from ...core.tables import Table, marks
from ...core.text import Lang, Text, capital
from .table import MARK, PRINTED, Column, TableSheet

_FEWEST_ROWS = 200
_MOST_ACROSS = 30


def is_grid(table: Table) -> bool:
    """Tells whether a table is long and numeric, with a row for most pairs of its two keys."""
    numeric = all(isinstance(kind, Quantity) for kind in table.columns.values())
    if not numeric or len(table.columns) < 3 or len(table.rows) < _FEWEST_ROWS:
        return False
    first, second, *_ = table.columns
    pairs = {(row[first], row[second]) for row in table.rows}
    counts = [len(set(values)) for values in zip(*pairs, strict=True)]
    dense = len(table.rows) == len(pairs) > counts[0] * counts[1] / 2
    return dense and min(counts) <= _MOST_ACROSS


def _nodes(column: Column) -> list[str]:
    return sorted(set(column.texts), key=float)


def _named(column: Column) -> Text:
    return Text("{a} ({b})", "{a} ({b})").format(a=capital(column.kind.heading), b=column.name)


class GridSheet(TableSheet):
    """A grid has a block for each column of values, then the corrected cells beside the print."""

    def _keys(self) -> tuple[Column, Column]:
        """Gives the key that runs down, and the one that runs across."""
        first, second, *_ = (each for each in self.columns if each.name in self.table.columns)
        return (first, second) if len(_nodes(second)) <= _MOST_ACROSS else (second, first)

    def plan_widths(self, lang: Lang) -> list[float]:
        listed = super().plan_widths(lang)
        return [
            16.0,
            *(13.0 for _ in listed[1:]),
            *(8.0 for _ in _nodes(self._keys()[1])[len(listed) - 1 :]),
        ]

    def write_body(self) -> None:
        keys = self._keys()
        blocks = [c for c in self.columns if c.name in self.table.columns and c not in keys]
        for block in blocks:
            self._block(block, *keys, frozen=len(blocks) == 1)
        printed = [each.texts for each in self.columns if each.name.endswith(PRINTED)]
        if printed:
            self.section(Text("Corrected cells", "Исправленные значения"))
            self.write_rows(p for p, texts in enumerate(zip(*printed, strict=True)) if any(texts))

    def _block(self, block: Column, down: Column, across: Column, *, frozen: bool) -> None:
        places = {key: n for n, key in enumerate(zip(down.texts, across.texts, strict=True))}
        heads = _nodes(across)
        self.section(_named(block))
        self.text(2, _named(across), "band", len(heads))
        self.row += 1
        self.text(1, _named(down), "header")
        for number, head in enumerate(heads, 2):
            self.figure(number, head, "header")
        self.row += 1
        if frozen:
            self.cells.freeze_panes = f"A{self.row}"
        for side in _nodes(down):
            self.figure(1, side, "header")
            for number, head in enumerate(heads, 2):
                self._cell(number, block, places.get((side, head)))
            self.row += 1

    def _cell(self, number: int, block: Column, place: int | None) -> None:
        text = "" if place is None else block.texts[place]
        cell = self.figure(number, text) if text else self.put(self.row, number, None, "text")
        for misprint in [] if place is None else marks(self.table.rows[place], block.name):
            self.note(misprint.text)
            cell.fill = MARK
