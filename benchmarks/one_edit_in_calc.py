"""The system's Python runs this for `one_edit.py`: it times a full recalculation, then one edit."""

import json
import os
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

PIPE = f"pipe,name={sys.argv[1]};urp;"


def connect() -> Any:
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    for _ in range(600):
        with suppress(NoConnectException):
            return resolver.resolve(f"uno:{PIPE}StarOffice.ServiceManager")
        time.sleep(0.1)
    raise TimeoutError


def processor_seconds() -> float:
    """Adds up the session of our LibreOffice, which includes the extension's interpreter."""
    ticks, ours = [], None
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            fields = (process / "stat").read_bytes().rpartition(b")")[2].split()
            session = fields[3]
            ticks.append((session, int(fields[11]) + int(fields[12])))
            ours = session if PIPE.encode() in (process / "cmdline").read_bytes() else ours
    return sum(count for session, count in ticks if session == ours) / os.sysconf("SC_CLK_TCK")


def wait_until_idle() -> None:
    """After a recalculation, the extension may go through the formulas in the background."""
    before = -1.0
    while (now := processor_seconds()) - before > 0.1:
        before = now
        time.sleep(2)


def timed(work: Callable[[], None]) -> dict[str, Any]:
    wait_until_idle()
    with Path(log).open(encoding="utf-8") as requests:
        requests.read()
        cpu, wall = processor_seconds(), time.perf_counter()
        work()
        seconds = time.perf_counter() - wall, processor_seconds() - cpu
        return {"seconds": seconds, "calls": [json.loads(line)[0] for line in requests]}


def edit() -> None:
    """The value is entered as a user's is. Calc puts off the cells that are out of sight, so they
    are asked for too."""
    typed = PropertyValue(Name="StringName", Value=f"{value:g}")
    dispatcher.executeDispatch(view.Frame, ".uno:EnterString", "", 0, (typed,))
    document.calculate()


url, log, sheet, row, column, value = json.load(sys.stdin)
services = connect()
desktop = services.createInstance("com.sun.star.frame.Desktop")
dispatcher = services.createInstance("com.sun.star.frame.DispatchHelper")
document = desktop.loadComponentFromURL(url, "_blank", 0, ())
view = document.CurrentController
view.select(document.Sheets[sheet].getCellByPosition(column - 1, row - 1))
document.calculate()
print(json.dumps([timed(document.calculateAll), timed(edit)]))
document.close(True)
