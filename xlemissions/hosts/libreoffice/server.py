"""The process that computes for the extension; `client.connection` is the other end."""

import json
import math
import sys
import traceback
from typing import Any

from ...core.errors import NAME, VALUE, CellError
from ...functions import FUNCTIONS, call
from .client.connection import ACTION


def _from_calc(value: Any) -> Any:
    if isinstance(value, list):
        return [_from_calc(each) for each in value]
    if isinstance(value, float) and math.isnan(value):  # an error value inside an array
        return CellError(VALUE)
    return None if value == "" else value


def _answer(request: bytes) -> Any:
    name, arguments = json.loads(request)
    if name == ACTION:
        from ..actions import exchange  # cells alone start sooner without it

        return exchange(arguments)
    if name not in FUNCTIONS:  # the extension was built by another version
        return CellError(NAME)
    try:
        return call(name, _from_calc(arguments))
    except Exception:  # a fault of ours fails one cell, not the whole workbook
        traceback.print_exc()
        return CellError(VALUE)


def serve() -> None:
    for request in sys.stdin.buffer:
        reply = json.dumps(_answer(request), default=lambda error: {"error": error.code})
        sys.stdout.buffer.write(reply.encode() + b"\n")
        sys.stdout.buffer.flush()
