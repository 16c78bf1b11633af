"""Clicking the ribbon's buttons: the add-in's VBA, with stand-ins for Excel's windows and user.

A window has the controls of the built form, and its code is the form's own. A sheet is pyOpenVBA's
model of one, which is too slow to hold a real site.
"""

import tempfile
from pathlib import Path

from lxml import etree
from pyopenvba import ExcelFile
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter import EMPTY, VBAObject, VBARuntimeError, member, method, setter
from pyopenvba.interpreter._values import NOTHING

from xlemissions.files.archive import unpack
from xlemissions.hosts.excel.ribbon import PART, WINDOW

from .vba import Excel

ENGLISH, RUSSIAN = 1033, 1049
CANCEL = object()
YES, NO = 6, 7
SYSTEM_CALLS = """
Public Sub DoEvents(): System.HandleEvents: End Sub
Public Sub Unload(window): window.Hide: End Sub
Public Function MessageBoxW(owner, message, title, style)
    MessageBoxW = System.Box(message, style)
End Function
Public Function ShellExecuteW(owner, verb, file, arguments, folder, shown)
    ShellExecuteW = System.Shell(file)
End Function
Public Function Asked(callback, control)
    Dim answer
    If callback = "XleLabel" Then XleLabel control, answer
    If callback = "XleTip" Then XleTip control, answer
    Asked = answer
End Function
"""


class Control(VBAObject):
    """It keeps the properties that are set, and refuses to give one that is not."""

    def __init__(self, **properties):
        self.properties, self.items, self.ticked = properties, [], set()

    def vba_get(self, name, args=(), named=None):
        if name in self.properties:
            return self.properties[name]
        return super().vba_get(name, args, named)

    def vba_set(self, name, value, *_, **__):
        self.properties[name] = value

    @method
    def AddItem(self, text):
        self.items.append(text)

    @member
    def ListCount(self):
        return len(self.items)

    @method
    def Selected(self, place):
        return place in self.ticked


class Window(Control):
    def __init__(self, excel):
        parts = {name: Control() for name in excel.controls}
        super().__init__(**parts, Visible=False, Height=380, InsideHeight=360)
        self.excel, self.code = excel, excel.vba.bind_document("WindowCode", self)
        self.choices, self.body = parts["Choices"], parts["Body"].properties
        self.heading = parts["Heading"].properties
        self.code.vba_get("UserForm_Initialize")

    def pick(self, place):
        self.choices.properties["ListIndex"] = place
        self.code.vba_get("Choices_Click")

    @method
    def Show(self, is_modal):
        self.properties["Visible"] = True
        self.excel.windows.append(self)
        if is_modal and self.choices.items:
            self._choose(self.excel.answers.pop(0))
        elif is_modal:
            self.excel.said.append(self.body["Text"])
            self.code.vba_get("UserForm_QueryClose", [0, 0])
        assert not (is_modal and self.properties["Visible"])

    def _choose(self, answer):
        """An answer is the start of an item, or a tuple of such."""
        if answer is CANCEL:
            self.code.vba_get("CancelButton_Click")
            return
        items = self.choices.items
        self.choices.ticked = {n for n, item in enumerate(items) if item.startswith(answer)}
        assert len(self.choices.ticked) == 1 or self.choices.properties["MultiSelect"], items
        self.code.vba_get("OkButton_Click")

    @method
    def Hide(self):
        self.properties["Visible"] = False


class OpenBook(VBAObject):
    """A copy of it holds `content`. Its `sheet`, for selecting and inserting, starts blank.

    `path_of` turns a path of the add-in's system into one of this system.
    """

    def __init__(self, name, title, path_of):
        self.name, self.path_of, self.content = name, path_of, path_of(name).read_bytes()
        self.model = ExcelApplication()
        self.model.add_workbook().vba_get("ActiveSheet").vba_set("Name", title)
        self.sheet = self.model.sheet(title)

    def vba_get(self, name, args=(), named=None):
        if name == "SaveCopyAs":
            self.path_of(args[0]).write_bytes(self.content)
            return EMPTY
        folder, _, file = self.name.rpartition("\\")
        names = {"FullName": self.name, "Name": file, "Path": folder}
        return names.get(name) or self.model.workbook.vba_get(name, args, named)

    def select(self, sheet, cell):
        target = self.model.workbook.vba_get("Worksheets", [sheet]).vba_get("Range", [cell])
        self.model.application.vba_get("Goto", [target])

    @property
    def selected(self):
        cell = self.model.application.vba_get("ActiveCell")
        return cell.vba_get("Parent").vba_get("Name"), cell.vba_get("Address", [False, False])


class RibbonExcel(Excel):
    """`said`, `failures`, `opened` and `windows` hold what the last click has shown."""

    def __init__(self, content, system):
        super().__init__(content, system)
        self.vba.add_module(SYSTEM_CALLS, name="Windows")
        self.markup = etree.fromstring(unpack(content)[PART])
        self.controls = [each.name for each in form_of(content).walk()]
        self.language, self.active, self.security = RUSSIAN, None, 1
        self.on_events = lambda: None

    def element(self, key):
        return self.markup.find(f".//*[@tag='{key}']")

    def text(self, key, callback="getLabel"):
        return self.vba.run("Asked", [self.element(key).get(callback), Control(Tag=key)])

    def click(self, key, *answers):
        """An empty answer takes the file that is suggested."""
        self.answers = list(answers)
        self.said, self.failures, self.opened, self.windows = [], [], [], []
        self.vba.run(self.element(key).get("onAction"), [Control(Tag=key)])
        assert not self.answers, (self.said, self.failures)

    def create(self, name):
        return Window(self) if name == WINDOW else super().create(name)

    @member
    def LanguageSettings(self):
        return self

    @method
    def LanguageID(self, which):
        assert which == 2
        return self.language

    @member
    def Hwnd(self):
        return 1

    @member
    def ActiveWorkbook(self):
        return self.active or NOTHING

    @member
    def ActiveCell(self):
        return self.active.model.application.vba_get("ActiveCell") if self.active else NOTHING

    @method
    def Goto(self, target):
        self.active.model.application.vba_get("Goto", [target])

    @setter("CutCopyMode")
    def set_cut_copy_mode(self, value):
        self.active.model.application.vba_set("CutCopyMode", value)

    @member
    def AutomationSecurity(self):
        return self.security

    @setter("AutomationSecurity")
    def set_automation_security(self, value):
        self.security = value

    @member
    def Workbooks(self):
        return self

    @method
    def Open(self, file):
        assert self.security == 2, "the workbook's macros would run unasked"
        if "locked" in file:
            raise VBARuntimeError(1004, "It is locked.")
        self.opened.append(file)

    @method
    def Shell(self, file):
        self.opened.append(file)
        return 42

    @method
    def InputBox(self, Prompt, Title, Default, Type):
        return self._typed(Default)

    @method
    def GetSaveAsFilename(self, InitialFilename, FileFilter, FilterIndex, Title):
        assert FileFilter.endswith(f",*{Path(InitialFilename).suffix}")
        return self._typed(InitialFilename)

    def _typed(self, default):
        answer = self.answers.pop(0)
        return False if answer is CANCEL else answer or default

    @method
    def Box(self, message, style):
        (self.failures if style == 16 else self.said).append(message)
        return self.answers.pop(0) if style & 4 else 1

    @method
    def HandleEvents(self):
        self.on_events()


def form_of(content):
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder, "xlemissions.xlam")).write_bytes(content)
        with ExcelFile(file) as book:
            (form,) = book.forms()
            return form
