"""Running a built add-in's VBA in pyOpenVBA's interpreter, with a stand-in for Excel.

The calls to Windows go to a `system`, which `udf_tests/windows/` makes the real one.
"""

import re
import warnings
from itertools import product

from pyopenvba.interpreter import (
    EMPTY,
    MISSING,
    HostBridge,
    Interpreter,
    VBAArray,
    VBAErrorValue,
    VBAObject,
    member,
    method,
    setter,
)

from xlemissions.files.addresses import Address
from xlemissions.files.archive import unpack
from xlemissions.files.workbook import Workbook
from xlemissions.hosts.excel.ribbon import WINDOW

with warnings.catch_warnings(action="ignore"):  # it calls pyparsing by deprecated names
    from oletools.olevba import VBA_Parser

DLL_CALLS = """
Public Function StrPtr(text): StrPtr = text: End Function
Public Function LoadLibraryW(file): LoadLibraryW = System.Load(file): End Function
Public Function XLPyDLLActivateAuto(result, launch, mode)
    result = System.Start(launch)
    If result = "" Then
        Set result = System.Server
    Else
        XLPyDLLActivateAuto = -2147467259
    End If
End Function
"""


VALUE = VBAErrorValue(2015)


def modules(content):
    parser = VBA_Parser("xlemissions.xlam", data=content)
    return {file.partition(".")[0]: code for *_, file, code in parser.extract_macros()}


def to_vba(value, base=0):
    if not isinstance(value, list | tuple):
        return EMPTY if value is None else value
    shape, inner = [], value
    while isinstance(inner, list | tuple):
        shape, inner = [*shape, len(inner)], inner[0]
    array = VBAArray([(base, base + size - 1) for size in shape])
    for index in product(*map(range, shape)):
        item = value
        for each in index:
            item = item[each]
        array.set([base + each for each in index], to_vba(item))
    return array


def from_vba(value, index=()):
    if isinstance(value, VBAArray):
        if len(index) == value.dimensions:
            return from_vba(value.get(list(index)))
        low, high = value.bounds[len(index)]
        return tuple(from_vba(value, (*index, each)) for each in range(low, high + 1))
    assert not isinstance(value, VBAObject), "only plain values may cross"
    return None if value is EMPTY else value


class Range(VBAObject):
    def __init__(self, value, areas=1):
        self.value, self.areas = value, areas

    @member(default=True)
    def Value2(self):
        return to_vba(self.value, base=1)

    @member
    def Areas(self):
        return self

    @member
    def Count(self):
        return self.areas


class Excel(VBAObject, HostBridge):
    """Stands for the application, the add-in's workbook and sheet, the system and the server."""

    def __init__(self, content, system):
        self.book, self.system = Workbook.from_bytes(content), system
        self.has_window = b'visibility="hidden"' not in unpack(content)["xl/workbook.xml"]
        self.wizard, self.flags = {}, {}
        self.vba = Interpreter(self)
        for name, source in modules(content).items():
            source = re.sub(r"(?m)^(Private Declare (.*_\s*\n)*|Attribute ).*$", "", source)
            if name == WINDOW:
                self.vba.add_module(source, name="WindowCode", kind="class")
            else:
                self.vba.add_module(source, name="Opening" if name == "ThisWorkbook" else name)
        self.vba.add_module(DLL_CALLS, name="Dll")

    def cell(self, name, *arguments):
        """Excel is reported to refuse an array of Variants that holds a long text."""
        result = self.vba.run(name, [to_vba(each, base=1) for each in arguments])
        if isinstance(result, VBAArray):
            has_long_text = any(isinstance(each, str) and len(each) > 255 for each in result.items)
            if result.dimensions > 2 or (has_long_text and result.element_type == "Variant"):
                return VALUE
        return from_vba(result)

    def global_object(self, name):
        ours = name.lower() in ("application", "thisworkbook", "system")
        return self if ours else super().global_object(name)

    @method
    def Worksheets(self, index):
        assert index == 1
        return self

    @method
    def Cells(self, row, column):
        return Range(self.book.value(Address(self.book.tabs[0], int(row), int(column))))

    @member
    def Name(self):
        return "xlemissions.xlam"

    @method
    def MacroOptions(self, Macro, Category, Description, ArgumentDescriptions):
        assert self.flags["IsAddin"] is False and self.has_window, "refused: a hidden workbook"
        self.wizard[Macro] = (Category, Description, from_vba(ArgumentDescriptions))

    @setter("IsAddin")
    def set_is_addin(self, value):
        self.flags["IsAddin"] = value

    @setter("Saved")
    def set_saved(self, value):
        self.flags["Saved"] = value

    @setter("ScreenUpdating")
    def set_screen_updating(self, value):
        self.flags["ScreenUpdating"] = value

    @method
    def Load(self, file):
        return int(self.system.load(file))

    @method
    def Start(self, command):
        return self.system.start(command) or ""

    @member
    def Server(self):
        return self

    @method
    def CallUDF(self, module, name, arguments):
        assert MISSING not in arguments.items
        return self.system.invoke("CallUDF", module, name, arguments)
