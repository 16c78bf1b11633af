"""The note for entries that a row reads, though no result of that row depends on them."""

from collections.abc import Collection, Iterable
from typing import Any

from ...core.declare import kind_of
from ...core.formula import Formula
from ...core.text import join
from .. import Check, note
from ..rows import UNUSED
from ..terms import Test


def unused(kinds: Iterable[Any], *tests: Test) -> Check:
    """Notes that these inputs are not used in the rows that meet `tests`."""
    return note(UNUSED.format(label=join("; ", (kind_of(each).label for each in kinds))), *tests)


def unused_by(function: Formula, names: Collection[str], *tests: Test) -> Check:
    """Gives that note for arguments that a function requires even where it ignores them."""
    return unused((each.kind for each in function.arguments if each.name in names), *tests)
