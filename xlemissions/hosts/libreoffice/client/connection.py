"""The installed interpreter, started once and asked over its pipes: a line of JSON each way."""

from __future__ import annotations

import json
import os
import subprocess
import threading
import time
from contextlib import suppress
from typing import Any

ACTION = "action"
"""Stands for a function's name when the arguments are the words of an action."""

_SECONDS_BEFORE_RETRY = 10


class Connection:
    def __init__(self, command: list[str]) -> None:
        self._command = command
        self._process: subprocess.Popen[bytes] | None = None
        self._failed_at = -float("inf")
        self._lock = threading.Lock()

    def ask(self, name: str, arguments: Any) -> Any:
        """The result of a call; `{"error": code}` stands for an error value.

        Without a working interpreter that is #NAME?, as it is without the extension.
        """
        request = json.dumps([name, arguments]).encode() + b"\n"
        with self._lock:
            if time.monotonic() - self._failed_at >= _SECONDS_BEFORE_RETRY:
                for _ in range(2):  # the process may have been ended since the last call
                    try:
                        return self._exchange(request)
                    except (OSError, ValueError):
                        self.close()
                self._failed_at = time.monotonic()
        return {"error": "#NAME?"}

    def _exchange(self, request: bytes) -> Any:
        process = self._process = self._process or self._start()
        assert process.stdin and process.stdout
        process.stdin.write(request)
        process.stdin.flush()
        return json.loads(process.stdout.readline())

    def _start(self) -> subprocess.Popen[bytes]:
        """It ends by itself when LibreOffice does, which closes its input."""
        return subprocess.Popen(
            self._command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL if os.name == "nt" else None,
            env={k: v for k, v in os.environ.items() if not k.startswith("PYTHON")},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )

    def close(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(OSError), process:
                process.kill()
