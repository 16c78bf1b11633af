"""Getting formulas ready while the engine builds its graph, for which it frees the interpreter."""

from collections.abc import Iterable
from threading import Thread

from ...core.expr import TABLE_READS
from ...core.formula import FORMULAS


class Ahead(Thread):
    """Does what each formula's first call would: imports it, traces it and reads its tables.

    Those caches have no locks, so `finish` it before any formula is called.
    """

    def __init__(self, names: Iterable[str]) -> None:
        super().__init__()
        self._names, self._is_wanted = dict.fromkeys(names), True

    def run(self) -> None:
        for name in self._names:
            if not self._is_wanted:
                return
            formula = FORMULAS.get(name)
            if formula and not any(each.takes_range for each in formula.arguments):
                for node in formula.graph().walk():
                    if node.op in TABLE_READS:
                        _ = node.detail.table.rows

    def finish(self) -> None:
        if self._is_wanted:
            self._is_wanted = False
            self.join()
