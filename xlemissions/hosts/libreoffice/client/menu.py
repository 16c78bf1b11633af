"""Carrying out the instructions of an action; `xlemissions.hosts.actions` describes them."""

from __future__ import annotations

import traceback
from collections.abc import Mapping
from typing import Any, ClassVar

import uno
from com.sun.star.beans import PropertyValue

from .connection import ACTION, Connection
from .dialogs import Dialogs
from .documents import is_spreadsheet
from .progress import Progress

_CONTENTS = 1 | 2 | 4 | 16  # CellFlags: numbers, dates, texts and formulas
_XLSX = "Calc MS Excel 2007 XML"
_URIS_ONLY = 2  # SystemShellExecuteFlags


class _Cancelled(Exception):
    """The user has closed a question without an answer."""


def _answered(answer: str | None) -> str:
    if answer is None:
        raise _Cancelled
    return answer


def _properties(**values: Any) -> tuple[Any, ...]:
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def _copy_down(sheet: Any, model: int, first: int, count: int) -> None:
    """Each copy costs much whatever its size, so the rows are doubled, not copied one by one."""
    source, done = sheet.Rows[model].RangeAddress, 0
    while done < count:
        sheet.copyRange(sheet.getCellByPosition(0, first + done).CellAddress, source)
        done += source.EndRow - source.StartRow + 1
        source.StartRow, source.EndRow = first, first + min(done, count - done) - 1


def interface_language(context: Any) -> str:
    settings = context.getByName("/singletons/com.sun.star.configuration.theDefaultProvider")
    service = "com.sun.star.configuration.ConfigurationAccess"
    node = _properties(nodepath="/org.openoffice.Setup/L10N")
    locale = settings.createInstanceWithArguments(service, node).getByName("ooLocale")
    return "ru" if locale.startswith(("ru", "be")) else "en"


class Action:
    """One click on the menu. The instruction `verb` is carried out by the method `do_verb`."""

    _findings: ClassVar[list[Any]] = []
    """The window of the last check, which the next check replaces."""

    def __init__(
        self, context: Any, python: Connection, words: Mapping[str, str], key: str
    ) -> None:
        """`words` are the captions and the actions' labels, in the language of the interface."""
        self._python, self._key, self._has_failed = python, key, False
        self._desktop = context.getByName("/singletons/com.sun.star.frame.theDesktop")
        frame = self._desktop.ActiveFrame or self._desktop.Frames[0]
        self._view = frame.Controller
        document = self._view and self._view.getModel()
        self._document: Any = document if is_spreadsheet(document) else None
        self._dialogs = Dialogs(context, frame.ContainerWindow, words[key], words)
        self._frame = frame

    def run(self, lang: str) -> None:
        instruction = self._exchange("start", self._key, lang, *self._place())
        while instruction[0] != "done":
            if instruction[0] == "progress":
                progress = Progress(self._dialogs, self._exchange, self._carry_out)
                instruction = progress.wait(instruction[1])
            else:
                instruction = self._exchange(*self._carry_out(*instruction))

    def _carry_out(self, verb: str, *words: str) -> list[str]:
        try:
            return ["answer", *(getattr(self, f"do_{verb}")(*words) or ())]
        except _Cancelled:
            return ["cancel"]
        except Exception as error:
            traceback.print_exc()
            return ["failed", getattr(error, "Message", "") or type(error).__name__]

    def _exchange(self, *words: str) -> list[str]:
        instruction = self._python.ask(ACTION, words)
        if isinstance(instruction, list):
            return instruction
        is_told, self._has_failed = self._has_failed, True
        return ["done"] if is_told else ["failure", self._dialogs.captions["no_python"]]

    def _place(self) -> tuple[str, ...]:
        """Gives the workbook and its active cell, having entered what is being typed there."""
        if not (document := self._document):
            return "", "", "", ""
        dispatcher = self._dialogs.create("com.sun.star.frame.DispatchHelper")
        dispatcher.executeDispatch(self._frame, ".uno:AcceptFormula", "", 0, ())
        is_local = document.URL.startswith("file:")
        name = uno.fileUrlToSystemPath(document.URL) if is_local else document.Title
        sheet = self._view.ActiveSheet
        # Only the view's saved state tells the active cell within a selected range.
        state = self._view.ViewData.split(";")[3 + sheet.RangeAddress.Sheet]
        column, row = state.replace("+", "/").split("/")[:2]
        return name, sheet.Name, str(int(row) + 1), str(int(column) + 1)

    def do_snapshot(self, stem: str) -> list[str]:
        path = f"{stem}.xlsx"
        self._document.storeToURL(uno.systemPathToFileUrl(path), _properties(FilterName=_XLSX))
        return [path]

    def do_choose(self, prompt: str, *items: str) -> list[str]:
        return [_answered(self._dialogs.choose(prompt, items, several=False))]

    def do_choose_many(self, prompt: str, *items: str) -> list[str]:
        return [_answered(self._dialogs.choose(prompt, items, several=True))]

    def do_number(self, prompt: str, default: str) -> list[str]:
        return [_answered(self._dialogs.number(prompt, default))]

    def do_file(self, suggested: str, kind: str) -> list[str]:
        return [_answered(self._dialogs.file(suggested, kind)), "replace"]

    def do_confirm(self, question: str) -> list[str]:
        return ["yes" if self._dialogs.confirm(question) else "no"]

    def do_message(self, text: str) -> None:
        self._dialogs.message(text)

    def do_failure(self, text: str) -> None:
        self._dialogs.failure(text)

    def do_text(self, text: str) -> None:
        self._dialogs.text(text)

    def do_findings(self, heading: str, *rows: str) -> None:
        def go(place: int) -> None:
            title, cell = rows[3 * place + 1 : 3 * place + 3]
            sheets = self._document.Sheets
            if sheets.hasByName(title) and sheets[title].IsVisible:
                self._select(sheets[title].getCellRangeByName(cell))

        while self._findings:
            self._findings.pop().dispose()
        self._findings.append(self._dialogs.findings(heading, rows[::3], go))

    def _select(self, cell: Any) -> None:
        """The cell is left active but unmarked, or Tab and Enter would stay inside it."""
        self._view.setActiveSheet(cell.Spreadsheet)
        self._view.select(cell)
        self._view.select(self._document.createInstance("com.sun.star.sheet.SheetCellRanges"))

    def do_open(self, path: str) -> None:
        address = uno.systemPathToFileUrl(path)
        if path.lower().endswith(".docx") and not self._has_writer():
            shell = self._dialogs.create("com.sun.star.system.SystemShellExecute")
            shell.execute(address, "", _URIS_ONLY)
        else:
            self._desktop.loadComponentFromURL(address, "_default", 0, ())

    def _has_writer(self) -> bool:
        modules = self._dialogs.create("com.sun.star.frame.ModuleManager")
        return bool(modules.hasByName("com.sun.star.text.TextDocument"))

    def do_rows(self, title: str, row: str, count: str, model: str, *cleared: str) -> None:
        """One step of Undo takes all the rows back."""
        document, first = self._document, int(row) - 1
        sheet = document.Sheets[title]
        document.UndoManager.enterUndoContext(self._dialogs.title)
        automatic = document.isAutomaticCalculationEnabled()
        document.enableAutomaticCalculation(False)
        document.addActionLock()
        try:
            sheet.Rows.insertByIndex(first, int(count))
            _copy_down(sheet, int(model) - 1, first, int(count))
            for area in cleared:
                sheet.getCellRangeByName(area).clearContents(_CONTENTS)
        finally:
            document.enableAutomaticCalculation(automatic)
            document.removeActionLock()
            document.UndoManager.leaveUndoContext()
        self._select(sheet.getCellByPosition(0, first))
