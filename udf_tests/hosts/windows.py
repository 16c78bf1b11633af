"""xlwings' real Windows code on any system, with stand-ins for pywin32 and Excel."""

import ctypes
import importlib
import sys
from contextlib import ExitStack, contextmanager
from datetime import datetime
from types import SimpleNamespace
from unittest import mock

MISSING = -2147352572
RANGE_IID = "{00020846-0000-0000-C000-000000000046}"
PYWIN32 = (
    "pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone "
    "win32com win32com.client win32com.client.dynamic win32com.server win32com.server.dispatcher "
    "win32com.server.policy win32com.server.util"
)


def com_error(number):
    """An error value as pywin32 hands it over: the SCODE 0x800A0000 plus its CVErr number."""
    return 0x800A0000 + number - 2**32


def returned(value):
    """pywin32 takes a tuple for a method's several results, and the caller gets the first."""
    return value[0] if isinstance(value, tuple) else value


class Range:
    """What xlwings' stock wrappers pass for a reference."""

    def __init__(self, value):
        rows = value if isinstance(value, tuple) else ((value,),)
        self.Value, self.Row, self.Column = value, 1, 1
        self.Rows = SimpleNamespace(Count=len(rows))
        self.Columns = SimpleNamespace(Count=len(rows[0]))
        self.Worksheet, self._oleobj_ = mock.MagicMock(), mock.MagicMock()
        self._oleobj_.GetTypeInfo().GetTypeAttr().iid = RANGE_IID


def _pywin32():
    modules = {name: mock.MagicMock(name=name) for name in PYWIN32.split()}
    for name, module in modules.items():
        parent, _, child = name.rpartition(".")
        if parent:
            setattr(modules[parent], child, module)
    modules["pythoncom"].__file__ = "pythoncom.dll"
    modules["pywintypes"].configure_mock(IID=str, TimeType=datetime, com_error=OSError)
    for name in ("CDispatch", "CoClassBaseClass", "DispatchBaseClass"):
        setattr(modules["win32com.client"], name, type(name, (), {}))
    modules["win32com.server.util"].unwrap.side_effect = ValueError("not a wrapped object")
    return modules


def _take_out():
    def replaced(name):
        return name.partition(".")[0] in ("xlwings", *PYWIN32.split()) or name == "xlemissions.udfs"

    vars(sys.modules["xlemissions"]).pop("udfs", None)
    return {name: sys.modules.pop(name) for name in list(sys.modules) if replaced(name)}


@contextmanager
def windows_xlwings():
    """A private copy of xlwings, wired as its `__init__` wires it on Windows."""
    importlib.import_module("xlemissions")
    before = _take_out()
    try:
        xlwings = importlib.import_module("xlwings")
        sys.modules.update(_pywin32())
        with ExitStack() as stack:
            for name in ("oledll", "windll", "PyDLL"):
                stack.enter_context(mock.patch.object(ctypes, name, create=True))
            stack.enter_context(mock.patch("atexit.register"))
            for name in ("_xlwindows", "udfs", "com_server"):
                importlib.import_module(f"xlwings.{name}")
        engine = xlwings.Engine(impl=xlwings._xlwindows.engine)
        xlwings.engines.add(engine)
        xlwings.engines.active = engine
        udfs = xlwings.udfs
        xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
        yield xlwings
        xlwings.com_server.loop.close()
    finally:
        _take_out()
        sys.modules.update(before)
