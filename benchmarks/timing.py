"""Work is timed here, as a process or as a function, and paired with its yardstick."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float = 0


class Pair(NamedTuple):
    """The target is met when `ours` takes at most `ratio` times as long as `yardstick`."""

    work: str
    ours: Callable[[], Cost]
    against: str
    yardstick: Callable[[], Cost]
    ratio: float


def process(*command: object) -> Callable[[], Cost]:
    def measure() -> Cost:
        start = time.perf_counter()
        nowhere = subprocess.DEVNULL
        child = subprocess.Popen(list(map(str, command)), cwd=ROOT, stdout=nowhere, stderr=nowhere)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode:
            raise SystemExit(f"exit status {child.returncode}: {command}")
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)

    return measure


def command(*arguments: object) -> Callable[[], Cost]:
    return process(sys.executable, "-m", "xlemissions", *arguments)


def conversion(path: Path) -> Callable[[], Cost]:
    """LibreOffice opens, calculates and saves a workbook. A first start makes its profile."""
    profile = path.with_name("profile")
    office = ("soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless")
    if not profile.exists():
        process(*office, "--terminate_after_init")()
    return process(*office, "--convert-to", "xlsx", "--outdir", path.with_name("office"), path)


def function(work: Callable[[], object], times: int = 20) -> Callable[[], Cost]:
    def measure() -> Cost:
        wall, cpu = time.perf_counter(), time.process_time()
        for _ in range(times):
            work()
        return Cost((time.perf_counter() - wall) / times, (time.process_time() - cpu) / times)

    return measure
