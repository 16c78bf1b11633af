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
    """A thread talks to Python. It touches no window, but has Calc's own thread call `notify`."""

    def __init__(self, dialogs: Dialogs, exchange: Callable[..., list[str]], text: str) -> None:
        self._exchange, self._instruction = exchange, ["progress", text]
        self._queue = dialogs.create("com.sun.star.awt.AsyncCallback")
        self._closed = False
        self._form = Form(dialogs, 200)
        self._label = self._form.label(text)
        self._bar = self._form.add("ProgressBar", 10, ProgressValueMax=100, ProgressValue=0)
        self._form.finish("cancel")

    def wait(self) -> list[str]:
        """Gives the first instruction that is not `progress`."""
        thread = threading.Thread(target=self._poll, daemon=True)
        thread.start()
        finished = self._form.run() is not None
        self._closed = True
        thread.join()
        return self._instruction if finished else self._exchange("cancel")

    def _poll(self) -> None:
        while self._instruction[0] == "progress" and not self._closed:
            self._instruction = self._exchange("answer")
            if not self._closed:
                self._queue.addCallback(self, None)

    def notify(self, _: Any) -> None:
        if self._closed:
            return
        if self._instruction[0] == "progress":
            self._label.setText(self._instruction[1])
            self._bar.setValue((self._bar.Value + _STEP) % 100)
        else:
            self._form.window.endDialog(1)
