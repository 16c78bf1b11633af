"""A call as it is typed into Excel, whose separators depend on the system's language."""

from collections.abc import Sequence
from typing import Any

from ..core.cells import literal
from ..core.ranges import rows_of
from ..core.text import Lang
from ..functions import Function, call_text, signature


def typed_call(name: str, arguments: Sequence[Any], lang: Lang) -> str:
    if lang == "ru":
        return f"={name}({';'.join(map(_in_russian, arguments))})"
    return call_text(name, arguments)


def typed_signature(function: Function, lang: Lang) -> str:
    return signature(function).replace(",", ";" if lang == "ru" else ",")


def _in_russian(value: Any) -> str:
    """An array has semicolons between its columns and colons between its rows."""
    if isinstance(value, dict):
        value = list(value.items())
    if isinstance(value, list | tuple):
        return "{" + ":".join(";".join(map(_in_russian, row)) for row in rows_of(value)) + "}"
    if isinstance(value, bool):
        return "ИСТИНА" if value else "ЛОЖЬ"
    return literal(value) if isinstance(value, str) else literal(value).replace(".", ",")
