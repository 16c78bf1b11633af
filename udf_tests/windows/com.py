"""The system under the add-in's VBA, for real: xlwings' DLL and COM, by way of `com_client.py`."""

import json
import select
import subprocess
from contextlib import contextmanager
from pathlib import Path

from pyopenvba.interpreter import EMPTY, VBAArray, VBAErrorValue, VBARuntimeError

from ..hosts.vba import Excel
from .wine import CODE_PAGE

_SECONDS_FOR_A_REPLY = 180


class Com:
    def __init__(self, process):
        self._process, self.launches = process, []

    def set_variable(self, name, value):
        self._ask("set_variable", name, value)

    def load(self, file):
        return self._ask("load", file)

    def start(self, command):
        self.launches.append(command)
        return self._ask("start", command)

    def invoke(self, method, *arguments):
        return _from_json(self._ask("invoke", method, *map(_to_json, arguments)))

    def _ask(self, *request):
        print(json.dumps(request), file=self._process.stdin, flush=True)
        assert select.select([self._process.stdout], [], [], _SECONDS_FOR_A_REPLY)[0], request
        line = self._process.stdout.readline()
        assert line, self._process.stderr.read()
        reply = json.loads(line)
        if "failure" in reply:
            raise VBARuntimeError(440, reply["failure"])
        return reply["result"]


@contextmanager
def running_excel(windows, excel=Excel):
    """The installed add-in's VBA in an interpreter, over a Windows process of its own."""
    client = Path(__file__).with_name("com_client.py")
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE) | {"encoding": CODE_PAGE}
    with windows.start(windows.interpreter, "-P", client, **pipes) as process:
        try:
            yield excel(windows.addin.read_bytes(), Com(process))
        except BaseException:
            process.kill()
            raise


def _to_json(value):
    if isinstance(value, VBAArray):
        return {"bounds": value.bounds, "items": list(map(_to_json, value.items))}
    if isinstance(value, VBAErrorValue):
        return {"error": value.number}
    return None if value is EMPTY else value


def _from_json(value):
    if isinstance(value, dict):
        items = list(map(_from_json, value["items"]))
        return VBAArray(list(map(tuple, value["bounds"])), items=items)
    return EMPTY if value is None else value
