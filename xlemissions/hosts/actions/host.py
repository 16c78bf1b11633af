"""The office program as an action sees it: a method for each instruction of the protocol."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import TypeVar

from ...core.text import Lang, Text, spell
from ...files.addresses import Address, Area

_Key = TypeVar("_Key")

_NO_WORKBOOK = Text("Open a workbook first.", "Сначала откройте книгу.")
_READING = Text("Reading the workbook…", "Чтение книги…")
_ADDING = Text("Adding the rows…", "Добавление строк…")
_FAILED = Text("This program could not do it: {why}", "Программа не смогла это выполнить: {why}")
_FROM_LIST = Text("Choose from the list.", "Выберите из списка.")
_WHOLE = Text(
    "Enter a whole number from {least} to {most}.", "Введите целое число от {least} до {most}."
)


class Refusal(Exception):
    """An action cannot go on. `text` says why, and what to do."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


@dataclass
class Host:
    """`talk` takes an instruction and gives the host's reply. `folder` is for temporary files.

    No method returns from a cancelled question: the action's process is ended instead.
    """

    talk: Callable[[Sequence[str]], list[str]]
    lang: Lang
    folder: Path
    workbook: Path | None
    cell: Address
    _snapshot: Path | None = None

    def _tell(self, *instruction: object) -> list[str]:
        verb, *words = self.talk([spell(each, self.lang) for each in instruction])
        if verb == "failed":
            raise Refusal(_FAILED.format(why=" ".join(words)))
        return words or [""]

    def _said(self, text: Text) -> str:
        """The user knows the workbook, and not its snapshot."""
        said = text.say(self.lang)
        if self._snapshot and self.workbook:
            return said.replace(str(self._snapshot), self.workbook.name)
        return said

    def progress(self, text: Text) -> None:
        self._tell("progress", text)

    def snapshot(self) -> Path:
        """Gives a file that holds the open workbook as it is now."""
        if not self.workbook:
            raise Refusal(_NO_WORKBOOK)
        self.progress(_READING)
        self._snapshot = Path(self._tell("snapshot", self.folder / self.workbook.stem)[0])
        return self._snapshot

    def choose(self, prompt: Text, items: Mapping[_Key, Text]) -> _Key:
        while len(chosen := self._chosen("choose", prompt, items)) != 1:
            self.message(_FROM_LIST)
        return chosen[0]

    def choose_many(self, prompt: Text, items: Mapping[_Key, Text]) -> list[_Key]:
        while not (chosen := self._chosen("choose_many", prompt, items)):
            self.message(_FROM_LIST)
        return chosen

    def _chosen(self, verb: str, prompt: Text, items: Mapping[_Key, Text]) -> list[_Key]:
        keys = {str(number): key for number, key in enumerate(items, 1)}
        numbers = re.findall(r"[^\s,;]+", self._tell(verb, prompt, *items.values())[0])
        return [keys[n] for n in dict.fromkeys(numbers)] if keys.keys() >= {*numbers} else []

    def number(self, prompt: Text, default: int, least: int, most: int) -> int:
        while True:
            typed = self._tell("number", prompt, default)[0].strip()
            if re.fullmatch("[0-9]{1,9}", typed) and least <= int(typed) <= most:
                return int(typed)
            self.message(_WHOLE.format(least=least, most=most))

    def file(self, suggested: Path, kind: Text) -> tuple[Path, bool]:
        """Gives the path, and whether the user has already agreed to replace that file."""
        path, *rest = self._tell("file", suggested, kind)
        return Path(path), rest == ["replace"]

    def confirm(self, question: Text) -> bool:
        return self._tell("confirm", self._said(question)) == ["yes"]

    def message(self, text: Text) -> None:
        self._tell("message", self._said(text))

    def failure(self, text: Text) -> None:
        self.talk(["failure", self._said(text)])

    def text(self, lines: Iterable[Text]) -> None:
        self._tell("text", "\n".join(map(self._said, lines)))

    def findings(self, heading: Text, found: Iterable[tuple[Text, Address | None]]) -> None:
        rows = ((self._said(text), *((at.sheet, at.a1) if at else ("", ""))) for text, at in found)
        self._tell("findings", heading, *chain.from_iterable(rows))

    def open(self, path: Path) -> None:
        self._tell("open", path)

    def add_rows(self, above: Address, count: int, model: int, cleared: Iterable[Area]) -> None:
        self.progress(_ADDING)
        self._tell("rows", above.sheet, above.row, count, model, *(each.a1 for each in cleared))
