"""A list on an added sheet gains its columns as formulas ask for them."""

from collections.abc import Hashable, Iterable, Sequence

from .sheet_writer import Content, Page
from .styles import Style

_FIRST_HIDDEN = 100
"""Hidden columns start far to the right of the widest table."""
_WIDTH = 14


class SheetList:
    """Rows count from 1. A search that finds none gives `past`, at which INDEX fails.

    It must never give 0, for INDEX takes that to mean the whole column.
    """

    def __init__(self, page: Page, title: str, count: int) -> None:
        self.page, self.count, self.past = page, count, count + 1
        page.height += 1
        page.banner(title, Style.SECTION)
        self._top = page.append() + 1
        page.height += count
        self._shown: dict[Hashable, int] = {}
        self._hidden: dict[tuple[tuple[type, Content], ...], int] = {}

    def shown(self, name: Hashable, header: Content, cells: Iterable[Content]) -> int:
        if name not in self._shown:
            self._shown[name] = column = len(self._shown) + 1
            self.page.widths += [_WIDTH] * (column - len(self.page.widths))
            self.page.put(self._top - 1, column, header, Style.HEADER)
            for row, content in enumerate(cells, self._top):
                style = Style.VALUE if isinstance(content, float) else Style.TEXT
                self.page.put(row, column, content, style)
        return self._shown[name]

    def hidden(self, cells: Sequence[Content]) -> int:
        name = tuple((type(each), each) for each in cells)
        if name not in self._hidden:
            self._hidden[name] = column = _FIRST_HIDDEN + len(self._hidden)
            for row, content in enumerate(cells, self._top):
                if content is not None:
                    self.page.put(row, column, content)
        return self._hidden[name]

    def span(self, column: int, count: int | None = None) -> str:
        return self.page.span(column, self._top, self._top + (count or self.count) - 1)

    def vector(self, cells: Sequence[Content]) -> str:
        """Gives a hidden column, no longer than the list."""
        return self.span(self.hidden(cells), len(cells))

    def at(self, column: int, position: int | str) -> str:
        if isinstance(position, int):
            return self.page.span(column, self._top + position - 1, 0)
        return f"INDEX({self.span(column)},{position})"

    def score(self, tests: Sequence[str], eligible: Sequence[bool]) -> str:
        """Gives a formula for `past` less the first eligible row that passes, or else 0.

        MATCH would read `*` and `?` in a name as wildcards.
        """
        countdown = [float(self.count - n) * each for n, each in enumerate(eligible)]
        return largest(tests, self.vector(countdown))

    def first(self, tests: Sequence[str], eligible: Sequence[bool]) -> str:
        return f"{self.past}-{self.score(tests, eligible)}"


def largest(tests: Sequence[str], numbers: str) -> str:
    """SUMPRODUCT makes the tests work on whole columns, in LibreOffice too."""
    return f"SUMPRODUCT(MAX({''.join(f'({test})*' for test in tests)}{numbers}))"
