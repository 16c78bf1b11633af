"""Run by Windows Python in Excel's place: makes the add-in's calls to Windows, as VBA makes them.

A line of JSON, a method of `Client` and its arguments, gets a line in reply. Variants are built and
read byte by byte, since pywin32 would hide their types and bounds. An error value is `{"error":
number}`; an array is `{"bounds": …, "items": …}`, with its first index running fastest.
"""

import ctypes
import json
import math
import os
import sys
from ctypes import byref, c_int32, c_uint16, c_uint32, c_void_p, c_wchar_p, oledll

EMPTY, NULL, LONG, DOUBLE, STRING, ERROR, BOOLEAN, VARIANT = 0, 1, 3, 5, 8, 10, 11, 12
ARRAY, BY_REFERENCE = 0x2000, 0x4000
ERROR_BASE = 0x800A0000 - 2**32
GET_IDS_OF_NAMES, INVOKE = 5, 6  # places in IDispatch
METHOD_OR_PROPERTY, RUSSIAN = 3, 0x419
NO_INTERFACE = bytes(16)

automation = ctypes.WinDLL("oleaut32")
automation.SysAllocStringLen.restype = automation.SafeArrayCreate.restype = c_void_p


class Content(ctypes.Union):
    _fields_ = (
        ("double", ctypes.c_double),
        ("long", c_int32),
        ("short", ctypes.c_int16),
        ("pointer", c_void_p),
        ("size", c_void_p * 2),
    )


class Variant(ctypes.Structure):
    _anonymous_ = ("content",)
    _fields_ = (("type", c_uint16), ("reserved", c_uint16 * 3), ("content", Content))


class Arguments(ctypes.Structure):
    _fields_ = (("values", c_void_p), ("names", c_void_p), ("count", c_uint32), ("named", c_uint32))


def slots(array, size):
    data = c_void_p()
    oledll.oleaut32.SafeArrayAccessData(array, byref(data))
    oledll.oleaut32.SafeArrayUnaccessData(array)
    return (Variant * size).from_address(data.value)


def packed(value):
    match value:
        case None:
            return Variant(EMPTY)
        case bool():
            return Variant(BOOLEAN, short=-value)
        case int() | float():
            return Variant(DOUBLE, double=value)
        case str():
            return Variant(STRING, pointer=automation.SysAllocStringLen(value, len(value)))
        case {"error": number}:
            return Variant(ERROR, long=ERROR_BASE + number)
    bounds = [each for low, high in value["bounds"] for each in (high - low + 1, low)]
    limits = (c_int32 * len(bounds))(*bounds)
    array = c_void_p(automation.SafeArrayCreate(VARIANT, len(value["bounds"]), limits))
    slots(array, len(value["items"]))[:] = [packed(each) for each in value["items"]]
    return Variant(ARRAY | VARIANT, pointer=array)


def unpacked(variant):
    """A type that the add-in does not expect is a KeyError."""
    pointer = c_void_p(variant.pointer)
    if variant.type == STRING:
        return ctypes.wstring_at(pointer, automation.SysStringLen(pointer)) if pointer else ""
    if variant.type != ARRAY | VARIANT:
        plain = {EMPTY: None, NULL: None, LONG: variant.long, DOUBLE: variant.double}
        return (plain | {BOOLEAN: bool(variant.short)})[variant.type]
    bounds, low, high = [], c_int32(), c_int32()
    for dimension in range(1, automation.SafeArrayGetDim(pointer) + 1):
        oledll.oleaut32.SafeArrayGetLBound(pointer, dimension, byref(low))
        oledll.oleaut32.SafeArrayGetUBound(pointer, dimension, byref(high))
        bounds.append((low.value, high.value))
    size = math.prod(last - first + 1 for first, last in bounds)
    return {"bounds": bounds, "items": [unpacked(each) for each in slots(pointer, size)]}


class Client:
    def set_variable(self, name, value):
        os.environ[name] = value

    def load(self, file):
        try:
            self.dll = ctypes.WinDLL(file)
        except OSError:
            return False
        return True

    def start(self, command):
        """Returns what went wrong, if anything."""
        result = Variant()
        if self.dll.XLPyDLLActivateAuto(byref(result), command.encode("mbcs"), 1):
            return unpacked(result)
        self.server = c_void_p(result.pointer)
        return None

    def invoke(self, method, *values):
        """VBA passes a variable by reference."""
        number, result = c_int32(), Variant()
        self._dispatch(
            GET_IDS_OF_NAMES, NO_INTERFACE, byref(c_wchar_p(method)), 1, RUSSIAN, byref(number)
        )
        variables = [packed(each) for each in reversed(values)]
        passed = (Variant * len(values))(
            *(Variant(BY_REFERENCE | VARIANT, pointer=ctypes.addressof(v)) for v in variables)
        )
        arguments = byref(Arguments(ctypes.addressof(passed), None, len(values), 0))
        flags = METHOD_OR_PROPERTY
        self._dispatch(
            INVOKE, number.value, NO_INTERFACE, RUSSIAN, flags, arguments, byref(result), None, None
        )
        return unpacked(result)

    def _dispatch(self, place, *arguments):
        methods = ctypes.cast(self.server, ctypes.POINTER(ctypes.POINTER(c_void_p)))[0]
        words = [c_void_p] * (1 + len(arguments))  # on 64 bits, a number takes a pointer's place
        ctypes.WINFUNCTYPE(ctypes.HRESULT, *words)(methods[place])(self.server, *arguments)


oledll.ole32.CoInitialize(None)
client = Client()
for line in sys.stdin:
    action, *given = json.loads(line)
    try:
        reply = {"result": getattr(client, action)(*given)}
    except OSError as error:
        reply = {"failure": str(error)}
    print(json.dumps(reply), flush=True)
