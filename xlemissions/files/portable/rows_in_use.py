"""Formulas tell which rows of the calculation sheet the present inputs need."""

from collections.abc import Callable, Iterator

from ...core.cells import literal
from .fragments import EMPTY, LONGEST_PIECE, Path, Trails

WORKBOOK = 0
"""This stands for the user's own sheets among the users of a row."""

_MOST_ROUTES = 100


class Usage:
    def __init__(self, trails: Trails) -> None:
        self._trails = trails
        self.rows: dict[int, dict[tuple[int, Path], None]] = {}
        """For each row: the rows that use it, each with the tests on the way."""
        self._always = {WORKBOOK: True}

    def add(self, row: int, user: int, path: Path = ()) -> None:
        self.rows[row][user, path] = None

    def _is_always(self, row: int) -> bool:
        if row not in self._always:
            users = self.rows[row]
            self._always[row] = any(not path and self._is_always(user) for user, path in users)
        return self._always[row]

    def statuses(self, status: Callable[[int], str], idle: str) -> Iterator[tuple[int, str]]:
        """Gives the formula for each row that may be `idle`.

        `status` names the cell that holds one.
        """

        def route(user: int, path: Path) -> str:
            tests = [] if self._is_always(user) else [f"{status(user)}={EMPTY}"]
            for test, holds in dict.fromkeys(path):
                tests.append(
                    self._trails.test(test) if holds else f"NOT({self._trails.test(test)})"
                )
            return _combined("AND", tests)

        for row, users in self.rows.items():
            if self._is_always(row):
                continue
            if len(users) == 1 and not (only := next(iter(users)))[1]:
                yield row, status(only[0])
                continue
            routes: list[str] = []
            for user, path in users:
                routes.append(route(user, path))
                if len(routes) > _MOST_ROUTES or sum(map(len, routes)) > LONGEST_PIECE:
                    routes = [self._trails.test(_combined("OR", routes))]
            yield row, f"IF({_combined('OR', routes or ['FALSE'])},{EMPTY},{literal(idle)})"


def _combined(function: str, tests: list[str]) -> str:
    return tests[0] if len(tests) == 1 else f"{function}({','.join(tests)})"
