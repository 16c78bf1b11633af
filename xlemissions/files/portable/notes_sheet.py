"""The sheet of notes holds the warnings and misprints, which the other sheets name by number."""

from collections.abc import Callable
from typing import NamedTuple

from ...core.cells import literal
from ...core.misprints import Misprint
from ...core.notes import WarningLevel, level_of
from ...core.text import Lang, Text
from .calculation_sheet import Calculation
from .fragments import EMPTY, Mark, Trail, marks
from .sheet_writer import Page
from .styles import Style

TITLE = Text("Notes", "Примечания")
ADVICE = Text(
    "A note applies to a result, or to a table's row, only where its number stands beside it.",
    "Примечание относится к результату или строке таблицы, только если рядом стоит его номер.",
)


class Note(NamedTuple):
    """A correction has no `level`. `wording` gives a formula for a text that names a figure."""

    text: Text
    level: WarningLevel | None
    wording: Callable[[Lang], str] | None = None


class Notes:
    def __init__(self, name: str, sheet: Calculation) -> None:
        self.page, self._sheet = Page(name, [7, 140]), sheet
        self.page.banner(TITLE.say(sheet.lang), Style.TITLE)
        self.page.banner(ADVICE.say(sheet.lang), Style.PROSE)
        self._numbers: dict[Note, int] = {}
        self._notes: dict[int, Note] = {}

    def __len__(self) -> int:
        return len(self._notes)

    def number(self, subject: Note | Misprint | Text) -> int:
        if isinstance(subject, Misprint):
            subject = Note(subject.text, "note" if subject.warns else None)
        note = subject if isinstance(subject, Note) else Note(subject, level_of(subject))
        if note not in self._numbers:
            self._numbers[note] = number = len(self._numbers) + 1
            self._notes[number] = note
            text = note.text.say(self._sheet.lang)
            self.page.append((sign(number), Style.TEXT), (text, Style.TEXT))
        return self._numbers[note]

    def mark(self, subject: Note | Misprint | Text) -> Mark:
        number = self.number(subject)
        return Mark("note", literal(sign(number)), (number,))

    def mark_if(self, test: str, subject: Note | Misprint | Text) -> Mark:
        mark = self.mark(subject)
        return mark._replace(text=self._sheet.hidden_cell(f"IF({test},{mark.text},{EMPTY})"))

    def gathered(self, trail: Trail) -> Trail:
        """Gives the notes of a trail, in one cell where they depend on a branch."""
        found = list(marks(trail, "note"))
        if not any(path for _, path in found):
            return tuple(mark for mark, _ in found)
        numbers = dict.fromkeys(number for mark, _ in found for number in mark.numbers)
        text = self._sheet.hidden_cell(self._sheet.trails.text(trail, "note"))
        return (Mark("note", text, tuple(numbers)),)

    def signs(self, trail: Trail) -> str:
        """Gives the formula that lists, once each, the numbers of the notes that apply."""
        return self._each(trail, lambda number: literal(f"{sign(number)} "))

    def warnings(self, trail: Trail, level: WarningLevel, lang: Lang) -> str:
        """Gives the formula that spells out the warnings of a level, each followed by a space."""

        def wording(number: int) -> str:
            note = self._notes[number]
            if note.level != level:
                return ""
            text = note.wording(lang) if note.wording else self._sheet.text(note.text, lang)
            return f'{text}&" "'

        return self._each(trail, wording)

    def _each(self, trail: Trail, say: Callable[[int], str]) -> str:
        found = self.gathered(trail)
        said = {
            n: text for mark, _ in marks(found, "note") for n in mark.numbers if (text := say(n))
        }
        met = self._sheet.trails.text(found, "note") if said else ""
        return self._sheet.trails.join(
            f"IF(ISNUMBER(FIND({literal(sign(number))},{met})),{text},{EMPTY})"
            for number, text in said.items()
        )


def sign(number: int) -> str:
    return f"[{number}]"
