"""The export replaces every call of ours with live plain formulas, which need no add-in."""

from ...core.text import Lang
from ..workbook import Workbook
from .export import Export, export
from .problems import Problem

__all__ = ["Export", "Problem", "export", "to_portable"]


def to_portable(content: bytes, lang: Lang | None = None) -> bytes:
    """Gives a workbook in memory in its portable edition, with its results saved in it.

    The same bytes always give the same bytes. `export` also tells what could not be made live.
    """
    return export(Workbook.from_bytes(content), lang).content
