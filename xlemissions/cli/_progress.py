"""A line on the terminal that says what a slow command is doing, and for how long it has run."""

import shutil
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

_QUIET_S, _TICK_S = 1.0, 0.25


class ProgressLine:
    """The line goes to stderr, and only to a terminal: piped output stays as it is."""

    def __init__(self) -> None:
        self.text = ""
        self._width = 0
        self._lock = threading.RLock()

    @contextmanager
    def shown(self, text: str) -> Iterator[None]:
        """Keeps the line up to date while the block runs, and leaves no trace of it."""
        self.text = text
        if not (sys.stderr and sys.stderr.isatty()):
            yield
            return
        ended = threading.Event()
        clock = threading.Thread(target=self._tick, args=(ended,), daemon=True)
        clock.start()
        try:
            yield
        finally:
            ended.set()
            clock.join()
            self._draw("")

    @contextmanager
    def hidden(self) -> Iterator[None]:
        """Clears the way for output."""
        with self._lock:
            self._draw("")
            yield

    def _tick(self, ended: threading.Event) -> None:
        start, pause = time.monotonic(), _QUIET_S
        while not ended.wait(pause):
            minutes, seconds = divmod(int(time.monotonic() - start), 60)
            self._draw(f"{minutes}:{seconds:02} {self.text}…")
            pause = _TICK_S

    def _draw(self, line: str) -> None:
        """Spaces wipe the old line, since an old Windows console knows no escape codes."""
        line = line[: shutil.get_terminal_size().columns - 1]
        with self._lock:
            if line or self._width:
                sys.stderr.write(f"\r{line:{self._width}}\r")
                sys.stderr.flush()
            self._width = len(line)
