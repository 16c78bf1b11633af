"""Most formulas are copies of one above, and are translated by copying its translation."""

import re
from functools import cached_property

from ..addresses import Address
from .translate import Translator

_ROW = re.compile(
    r"""(?: [^\w."']+ | "[^"]*" | '[^']*' | (?![A-Za-z]{1,3}[0-9]+(?![\w.(!])) [\w.]+ | ["'] )*+
        (?: [A-Za-z]+ ([0-9]+) )?""",
    re.VERBOSE,
)
"""All up to the next reference such as B7 or $B7, and its row. Texts and names are passed over."""


class _Pattern:
    """A formula with its relative rows left open."""

    def __init__(self, formula: str, row: int) -> None:
        self._pieces, self._offsets, done = list[str](), list[int](), 0
        for match in _ROW.finditer(formula):
            if match[1]:
                self._pieces.append(formula[done : match.start(1)])
                self._offsets.append(int(match[1]) - row)
                done = match.end()
        self._pieces.append(formula[done:])
        self._reads_other_rows = any(self._offsets)

    def at(self, row: int) -> str:
        if not self._reads_other_rows:
            return str(row).join(self._pieces)
        rows = [str(row + offset) for offset in self._offsets]
        return "".join(map(str.__add__, self._pieces, [*rows, ""]))


class _Model:
    def __init__(self, formula: str, translation: str, row: int) -> None:
        self._formula, self._translation, self._row = formula, translation, row

    @cached_property
    def formula(self) -> _Pattern:
        return _Pattern(self._formula, self._row)

    @cached_property
    def translation(self) -> _Pattern:
        return _Pattern(self._translation, self._row)


class Copies:
    def __init__(self, translator: Translator) -> None:
        self._translator = translator
        self._above: dict[tuple[str, int, bytes], _Model] = {}
        """By sheet, column and the formula without its digits."""

    def translate(self, formula: str, at: Address, *, is_array: bool) -> str:
        sheet, row, column = at
        shape = sheet, column, formula.encode().translate(None, b"0123456789")
        model = self._above.get(shape)
        if model and not is_array and model.formula.at(row) == formula:
            return model.translation.at(row)
        text, copies = self._translator.translate(formula, at)
        if copies:
            self._above[shape] = _Model(formula, text, row)
        return text
