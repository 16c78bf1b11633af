"""The process in which an action runs. `session` is the other end: a line of JSON each way."""

import gc
import importlib
import json
import sys
import traceback
from collections.abc import Sequence
from pathlib import Path

from ...core.text import Text
from ...files.addresses import Address
from .host import Host
from .table import ACTIONS

_DEFECT = Text(
    "xlemissions failed on this workbook, which is not your mistake. Tell its developers: {why}",
    "Сбой xlemissions на этой книге; это не ваша ошибка. Сообщите разработчикам: {why}",
)


def run(key: str, host: Host) -> None:
    """Runs an action. Whatever stops it is shown as one message."""
    modules = {each: f"{__package__}.work.{each}" for each in ACTIONS}
    try:
        importlib.import_module(modules[key]).run(host)
    except Exception as error:
        text = getattr(error, "text", None)  # every refusal of ours has one
        if not isinstance(text, Text):
            traceback.print_exc()
            text = _DEFECT.format(why=f"{type(error).__name__}: {error}")
        host.failure(text)


def _talk(instruction: Sequence[str]) -> list[str]:
    sys.stdout.buffer.write(json.dumps(instruction).encode() + b"\n")
    sys.stdout.buffer.flush()
    if instruction[0] == "progress":
        return ["answer"]
    return json.loads(sys.stdin.buffer.readline() or sys.exit())


def serve() -> None:
    gc.set_threshold(1_000_000)  # as the command does: cells are many, and seldom garbage
    folder, key, lang, workbook, sheet, row, column = json.loads(sys.stdin.buffer.readline())
    cell = Address(sheet, int(row or 1), int(column or 1))
    run(key, Host(_talk, lang, Path(folder), Path(workbook) if workbook else None, cell))
    _talk(["done"])
