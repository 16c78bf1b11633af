"""Waiting for Python behind a dialog, so that Calc still paints and the user can cancel."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any

import unohelper
from com.sun.star.awt import XCallback

from .dialogs import Dialogs, Form

_STEP = 4
"""The length of the work is not known, so the bar only shows that it goes on."""


class Progress(unohelper.Base, XCallback):  # type: ignore[misc]
    """A thread talks to Python. It touches no window, but has Calc's own thread call `notify`.

    A snapshot and new rows take long and ask nothing, so they are carried out behind the dialog.
    """

    def __init__(
        self,
        dialogs: Dialogs,
        exchange: Callable[..., list[str]],
        carry_out: Callable[..., list[str]],
    ) -> None:
        self._exchange, self._carry_out = exchange, carry_out
        self._queue = dialogs.create("com.sun.star.awt.AsyncCallback")
        self._closed = False
        self._form = Form(dialogs, 200)
        self._form.window.setTitle(f"{dialogs.title}…")
        self._label = self._form.label("")
        self._bar = self._form.add("ProgressBar", 10, ProgressValueMax=100, ProgressValue=0)
        self._form.finish("cancel")

    def wait(self, text: str) -> list[str]:
        """Gives the first instruction that needs the dialog closed."""
        self._label.setText(text)
        self._send("answer")
        finished = self._form.run() is not None
        self._closed = True
        self._thread.join()
        return self._instruction if finished else self._exchange("cancel")

    def _send(self, *words: str) -> None:
        def talk() -> None:
            self._instruction = self._exchange(*words)
            self._queue.addCallback(self, None)

        self._thread = threading.Thread(target=talk, daemon=True)
        self._thread.start()

    def notify(self, _: Any) -> None:
        if self._closed:
            return
        verb, *words = self._instruction
        if verb == "progress":
            self._label.setText(*words)
            self._bar.setValue((self._bar.Value + _STEP) % 100)
            self._send("answer")
        elif verb in ("snapshot", "rows"):
            self._send(*self._carry_out(verb, *words))
        else:
            self._form.window.endDialog(1)
