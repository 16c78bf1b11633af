"""What goes wrong: as an exception in Python, as an error value in a cell."""

from dataclasses import dataclass, field

from .text import Text

VALUE = "#VALUE!"
NUM = "#NUM!"
NA = "#N/A"
NAME = "#NAME?"

NOTE_PREFIX = Text("Note: ", "Примечание: ")
"""In `EMIS_CHECK` it stands before the notes, so it comes first only if there is no doubt."""


class Note(Text):
    """A warning that is a routine note of the method, and casts no doubt on the inputs."""

    __slots__ = ()


class EmissionError(ValueError):
    """An input that the method cannot take. `code` is the error value a cell would show."""

    def __init__(self, code: str, text: Text) -> None:
        super().__init__(code, text)
        self.code = code
        self.text = text

    def __str__(self) -> str:
        return self.text.en


class EmissionWarning(UserWarning):
    """A result was computed, but rests on something the engineer should look at."""


@dataclass(frozen=True)
class CellError:
    """A spreadsheet error value. `reason` is set where one of our functions raised it."""

    code: str
    reason: Text | None = field(default=None, compare=False)
