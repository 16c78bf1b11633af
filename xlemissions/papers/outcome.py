"""The result of a command that makes a paper."""

from typing import NamedTuple

from ..core.text import Lang, Text


class Outcome(NamedTuple):
    """A file's content, and the lines to show once it is written.

    `ok` is false if the input has faults, which the content then shows.
    """

    content: bytes
    messages: list[Text]
    lang: Lang
    ok: bool
