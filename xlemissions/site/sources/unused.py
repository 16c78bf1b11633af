"""The note for entries that a row reads, though no result of that row depends on them."""

from collections.abc import Iterable
from typing import Any

from ...core.declare import kind_of
from ...core.text import join
from .. import Check, note
from ..rows import UNUSED
from ..terms import Test


def unused(kinds: Iterable[Any], *tests: Test) -> Check:
    """Names the inputs in the rows that meet `tests`, as a row does with those it never reads."""
    return note(UNUSED.format(label=join("; ", (kind_of(each).label for each in kinds))), *tests)
