"""The host's end of an action: it starts the worker, relays words, and never waits for long."""

import json
import subprocess
import sys
import tempfile
import threading
from collections.abc import Sequence
from contextlib import suppress
from queue import Empty, SimpleQueue

from ...core.text import Lang, Text
from ..stamp import command
from .table import ACTIONS

_PATIENCE_S = 0.3
_WORK = "from xlemissions.hosts.actions.worker import serve;serve()"
_WORKING = Text("Working…", "Выполняется…")
_UNKNOWN = Text(
    "This version of xlemissions has no such command. Install it again.",
    "В этой версии xlemissions нет такой команды. Установите его заново.",
)
_STOPPED = Text(
    "The work stopped before its end. Try again; if it recurs, install xlemissions again.",
    "Работа прервалась. Повторите; если не поможет, установите xlemissions заново.",
)


class _Session:
    """One action at work. Its folder, which holds the snapshot, is removed when it ends."""

    def __init__(self, start: Sequence[str], lang: Lang) -> None:
        self._lang, self._progress = lang, ["progress", _WORKING.say(lang)]
        self._folder = tempfile.TemporaryDirectory(
            prefix="xlemissions-", ignore_cleanup_errors=True
        )
        self._instructions: SimpleQueue[list[str]] = SimpleQueue()
        self._is_asking = False
        self._worker = subprocess.Popen(
            command(_WORK),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL if sys.platform == "win32" else None,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()
        self._send([self._folder.name, *start])

    def _listen(self) -> None:
        with suppress(ValueError):  # half a line, from a worker that was stopped
            for line in self._worker.stdout or ():
                self._instructions.put(json.loads(line))
        self._instructions.put(["failure", _STOPPED.say(self._lang)])
        self._instructions.put(["done"])

    def _send(self, words: Sequence[str]) -> None:
        assert self._worker.stdin
        with suppress(OSError):  # `_listen` reports a worker that is gone
            self._worker.stdin.write(json.dumps(words).encode() + b"\n")
            self._worker.stdin.flush()

    def next(self, words: Sequence[str]) -> list[str]:
        """Passes on the answer that the worker waits for, and gives its next instruction."""
        if self._is_asking:
            self._send(words)
        try:
            instruction = self._instructions.get(timeout=_PATIENCE_S)
        except Empty:
            instruction = self._progress
        self._is_asking = instruction[0] != "progress"
        if not self._is_asking:
            self._progress = instruction
        return instruction

    def end(self) -> None:
        with suppress(OSError), self._worker:
            self._worker.kill()
            self._listener.join()
        self._folder.cleanup()


_running: list[_Session] = []
"""At most one: a new action ends the one that a host has abandoned."""


def _end() -> None:
    while _running:
        _running.pop().end()


def exchange(words: Sequence[str]) -> list[str]:
    """Takes what a host sends, and gives its next instruction; the package describes both."""
    verb, *rest = words
    if verb in ("start", "cancel"):
        _end()
    if verb == "start":
        key, language, *place = rest
        lang: Lang = "ru" if language.startswith("ru") else "en"
        if key not in ACTIONS:
            return ["failure", _UNKNOWN.say(lang)]
        try:
            _running.append(_Session([key, lang, *place], lang))
        except OSError:
            return ["failure", _STOPPED.say(lang)]
    instruction = _running[0].next(words) if _running else ["done"]
    if instruction == ["done"]:
        _end()
    return instruction
