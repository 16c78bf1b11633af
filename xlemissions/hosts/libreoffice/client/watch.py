"""The watch keeps the calls of the open spreadsheets bound, and looks only at what was edited."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.util import XChangesListener, XModifyListener

from .documents import Spreadsheet, is_spreadsheet
from .formulas import Binder


class _Edits(unohelper.Base, XChangesListener, XModifyListener):  # type: ignore[misc]
    """The cells of one document that were edited since its calls were bound.

    Calc names the cells that are typed or pasted. Of Undo, a fill or a macro it says only that
    the document is modified, and then any cell may be new.
    """

    def __init__(self, document: Any, watch: Watch) -> None:
        self._document, self._key, self._watch = document, document.RuntimeUID, watch
        self._cells = document.createInstance("com.sun.star.sheet.SheetCellRanges")
        self._anywhere = self._is_modified = self._is_named = False
        document.addChangesListener(self)
        document.addModifyListener(self)

    def modified(self, _: Any) -> None:
        self._is_modified = True
        self._watch.wake()

    def changesOccurred(self, event: Any) -> None:
        self._is_named = True
        self._watch.wake()
        for change in event.Changes:
            if address := getattr(change.ReplacedElement, "RangeAddress", None):
                self._cells.addRangeAddress(address, True)
            else:
                self._anywhere = True

    def disposing(self, _: Any) -> None:
        self._watch.edits.pop(self._key, None)

    def settle(self) -> None:
        """Judges the events of one action, once it has ended."""
        self._anywhere |= self._is_modified and not self._is_named
        self._is_modified = self._is_named = False

    def close(self) -> Any:
        """Stops listening, and gives the edited cells, or None if they are not known."""
        self._document.removeChangesListener(self)
        self._document.removeModifyListener(self)
        self.settle()
        return None if self._anywhere else self._cells


class Watch(unohelper.Base, XCallback):  # type: ignore[misc]
    """`edits` holds those of each document that has been bound, by its id."""

    def __init__(self, context: Any, binder: Binder) -> None:
        self._context, self._binder = context, binder
        self.edits: dict[str, _Edits] = {}
        self._is_queued = self._is_alerted = False

    def open(self, document: Any, file: Path | None) -> None:
        Spreadsheet(document, self._binder).open(file)
        self.edits[document.RuntimeUID] = _Edits(document, self)

    def bind(self, document: Any) -> None:
        edits = self.edits.pop(document.RuntimeUID, None)
        Spreadsheet(document, self._binder).bind(edits.close() if edits else None)
        self.edits[document.RuntimeUID] = _Edits(document, self)

    def alert(self) -> None:
        """A call has received a 0, which is a blank if the call is not guarded yet."""
        self._is_alerted = True
        self.wake()

    def wake(self) -> None:
        """Queues `notify`, since no cell may be edited during a calculation or another edit."""
        if not self._is_queued:
            self._is_queued = True
            self._service("com.sun.star.awt.AsyncCallback").addCallback(self, None)

    def notify(self, _: Any) -> None:
        is_alerted, self._is_alerted, self._is_queued = self._is_alerted, False, False
        for edits in self.edits.values():
            edits.settle()
        if is_alerted:
            for document in self._service("com.sun.star.frame.Desktop").Components:
                if is_spreadsheet(document):
                    self.bind(document)

    def _service(self, name: str) -> Any:
        return self._context.ServiceManager.createInstanceWithContext(name, self._context)
