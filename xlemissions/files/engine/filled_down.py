"""Most formulas are copies of one above, and are translated by copying its translation."""

import re
from collections.abc import Callable
from functools import cached_property

from ..addresses import Address
from ..formulas import copier_of_rows
from .translation import Translator

_ROW = re.compile(
    r"""(?: [^\w."']+ | "[^"]*" | '[^']*' | (?![A-Za-z]{1,3}[0-9]+(?![\w.(!])) [\w.]+ | ["'] )*+
        (?: [A-Za-z]+ ([0-9]+) )?""",
    re.VERBOSE,
)
"""All up to the next reference such as B7 or $B7, and its row. Texts and names are passed over."""


def _copier(formula: str) -> Callable[[int], str]:
    """Finding the rows by a pattern is far quicker than tokenizing."""
    return copier_of_rows(formula, (each.span(1) for each in _ROW.finditer(formula) if each[1]))


class _Model:
    def __init__(self, formula: str, translation: str, row: int) -> None:
        self._formula, self._translation, self.row = formula, translation, row

    @cached_property
    def formula(self) -> Callable[[int], str]:
        return _copier(self._formula)

    @cached_property
    def translation(self) -> Callable[[int], str]:
        return _copier(self._translation)


class FilledDown:
    def __init__(self, translator: Translator) -> None:
        self._translator = translator
        self._above: dict[tuple[str, int, bytes], _Model] = {}
        """By sheet, column and the formula without its digits."""

    def translate(self, formula: str, at: Address, *, is_array: bool) -> str:
        sheet, row, column = at
        shape = sheet, column, formula.encode().translate(None, b"0123456789")
        model = self._above.get(shape)
        if model and not is_array and model.formula(row - model.row) == formula:
            return model.translation(row - model.row)
        text, copies = self._translator.translate(formula, at)
        if copies:
            self._above[shape] = _Model(formula, text, row)
        return text
