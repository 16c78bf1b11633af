"""Calling the functions as the add-in does, through xlwings' DLL and COM. Only for Windows."""

import ctypes
import math
import struct
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pythoncom

from ...files.output import FileProblem
from . import addin, setup

_METHOD_OR_PROPERTY = 3
_LOCAL_SERVER = 1


class _Variant(ctypes.Structure):
    _fields_ = (("type", ctypes.c_uint16 * 4), ("pointers", ctypes.c_void_p * 2))


class Server:
    """The server that an add-in with these settings starts. It ends with this process."""

    _python: Any

    def __init__(self, settings: Mapping[str, str]) -> None:
        if sys.platform != "win32":
            raise OSError("COM needs Windows")
        name = addin.dll_name(8 * struct.calcsize("P"))
        first, second = (Path(settings[key], name) for key in ("dll folder", "second dll folder"))
        dll, result = ctypes.WinDLL(str(first if first.exists() else second)), _Variant()
        command = settings["command"].encode("mbcs")
        if dll.XLPyDLLActivateAuto(ctypes.byref(result), command, _LOCAL_SERVER):
            raise OSError(" ".join(ctypes.wstring_at(result.pointers[0]).split()))
        self._python = pythoncom.ObjectFromAddress(result.pointers[0], pythoncom.IID_IDispatch)

    def call(self, name: str, arguments: Sequence[Any], module: str = "xlemissions.udfs") -> Any:
        """VBA binds late, so it too asks for the method's number at every call."""
        method = self._python.GetIDsOfNames("CallUDF")
        return self._python.Invoke(method, 0, _METHOD_OR_PROPERTY, True, module, name, arguments)


def try_calls() -> None:
    """End with a message unless a good call gives its number, and a failing one its error."""
    try:
        settings = addin.settings_of(setup.location().read_bytes())
    except (OSError, FileProblem):
        settings = setup.settings("en")
    server = Server(settings)
    good, failing = (server.call("Z_FACTOR", (p_mpa, 283.0)) for p_mpa in (5.0, 500.0))
    if not (isinstance(good, float) and math.isclose(good, 0.8903)):  # ТКП table А.1
        sys.exit(f"Z_FACTOR(5,283) = {good!r}")
    if failing != ((("#NUM!", 2036),),):
        sys.exit(f"Z_FACTOR(500,283) = {failing!r}")
