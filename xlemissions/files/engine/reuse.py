"""Most formulas differ from an earlier one only in their rows, and reuse its translation."""

import re
from collections.abc import Callable
from functools import cached_property

from ..addresses import Address
from ..formulas import copier_of_rows
from .syntax import Unsupported
from .translation import Translator

_ROW = re.compile(
    r"""(?: [^\w."']+ | "[^"]*" | '[^']*' | (?![A-Za-z]{1,3}[0-9]+(?![\w.(!])) [\w.]+ | ["'] )*+
        (?: [A-Za-z]+ ([0-9]+) )?""",
    re.VERBOSE,
)
"""All up to the next reference such as B7 or $B7, and its row. Texts and names are passed over."""
_COLUMN = r"\$?[A-Z]{1,3}\$?"
_ITS_ROW = r"(?:[1-9][0-9]{0,5}|0[0-9]{6})(?![\w.$(!:])"
_CELL = re.compile(
    rf"""( (?: [^\w."'$:]+ | "[^"]*" | '[^']*' | :[\w.$]*
             | (?!{_COLUMN}{_ITS_ROW}) [\w.$]+ | ["'] )*+
           (?:{_COLUMN})? ) ([0-9]*)""",
    re.VERBOSE,
)
"""The same up to the row of the next single cell, relative or fixed. Ranges are passed over."""
_MARK = "{:07}"
"""A row with leading zeros is still a row, but no program writes one so."""


def _copier(formula: str) -> Callable[[int], str]:
    """Finding the rows by a pattern is far quicker than tokenizing."""
    return copier_of_rows(formula, (each.span(1) for each in _ROW.finditer(formula) if each[1]))


class _Model:
    """A formula that may be filled down, with its translation."""

    def __init__(self, formula: str, translation: str, row: int, shape: bytes) -> None:
        self._formula, self._translation, self.row = formula, translation, row
        self.shape = shape
        """The formula without its digits, which rules out most others at little cost."""

    @cached_property
    def formula(self) -> Callable[[int], str]:
        return _copier(self._formula)

    @cached_property
    def translation(self) -> Callable[[int], str]:
        return _copier(self._translation)


class ReusingTranslator:
    def __init__(self, translator: Translator) -> None:
        self._translator = translator
        self._above: dict[tuple[str, int], _Model] = {}
        self._patterns: dict[tuple[str, int, tuple[str, ...]], str | None] = {}
        """By sheet, column and the text between the rows of cells."""

    def translate(self, formula: str, at: Address, *, is_array: bool) -> str:
        if is_array:
            return self._translator.translate(formula, at)[0]
        sheet, row, column = at
        shape = formula.encode().translate(None, b"0123456789")
        model = self._above.get((sheet, column))
        if model and model.shape == shape and model.formula(row - model.row) == formula:
            return model.translation(row - model.row)
        pieces, rows = zip(*_CELL.findall(formula), strict=True)
        key = sheet, column, pieces
        if key not in self._patterns:
            self._patterns[key] = self._pattern(pieces, rows, at)
        if (pattern := self._patterns[key]) is None:
            return self._translator.translate(formula, at)[0]
        text = pattern.format(*rows)
        self._above[sheet, column] = _Model(formula, text, row, shape)
        return text

    def _pattern(self, pieces: tuple[str, ...], rows: tuple[str, ...], at: Address) -> str | None:
        """The translation with a field for each cell's row; None if it depends on those rows."""
        marks = (_MARK.format(place) if row else "" for place, row in enumerate(rows, 1))
        try:
            text, copies = self._translator.translate("".join(map(str.__add__, pieces, marks)), at)
        except Unsupported:
            return None
        found = _CELL.findall(text.replace("{", "{{").replace("}", "}}"))
        fields = (f"{p}{{{int(row) - 1}}}" if row[:1] == "0" else p + row for p, row in found)
        return "".join(fields) if copies else None
