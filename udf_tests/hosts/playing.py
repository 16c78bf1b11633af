"""A host that answers an action from a script, and a saved file in place of an open workbook."""

import shutil
from pathlib import Path

from xlemissions.files.addresses import Address
from xlemissions.hosts.actions import worker
from xlemissions.hosts.actions.host import Host

QUESTIONS = ("choose", "choose_many", "number", "file", "confirm")


class Player:
    """An answer to a choice may be the start of an item. `told` has all but progress."""

    def __init__(self, workbook, answers):
        self.workbook, self.answers, self.told = workbook, list(answers), []

    def __call__(self, instruction):
        verb, *words = instruction
        if verb == "snapshot":
            return ["answer", shutil.copy(self.workbook, words[0] + self.workbook.suffix)]
        if verb != "progress":
            self.told.append(instruction)
        if verb not in QUESTIONS:
            return ["answer"]
        answer = str(self.answers.pop(0))
        items = words[1:] if verb.startswith("choose") else []
        numbers = [str(n) for n, item in enumerate(items, 1) if item.startswith(answer)]
        return ["answer", numbers[0] if numbers else answer]


def play(key, folder, workbook=None, *answers, cell=("", 1, 1), lang="en"):
    """Runs an action in this process, and gives its instructions."""
    player, temporary = Player(workbook, answers), Path(folder, "temporary")
    temporary.mkdir(exist_ok=True)
    worker.run(key, Host(player, lang, temporary, workbook, Address(*cell)))
    assert not player.answers, player.told
    return player.told
