"""The dialogs of the menu. Sizes are in LibreOffice's own units, a quarter of a letter wide."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import uno
import unohelper
from com.sun.star.awt import XActionListener, XItemListener, XTopWindowListener

_MARGIN, _LINE, _BUTTON = 8, 9, 14
_EDGE = 60  # pixels that leave the tabs of the sheets in sight
_BUTTON_TYPES = {"ok": 1, "cancel": 2, "close": 2}  # PushButtonType: these end a dialog
_OK, _YES = 1, 2  # MessageBoxResults
_OK_BUTTON, _YES_NO_BUTTONS = 1, 3 | 0x50000  # MessageBoxButtons, with “no” as the default
_SAVE_WITH_SUFFIX = 10  # TemplateDescription.FILESAVE_AUTOEXTENSION


class _Listener(unohelper.Base, XActionListener, XItemListener, XTopWindowListener):  # type: ignore[misc]
    """Calls a function on a click, on a new selection, or when the user closes a window."""

    def __init__(self, react: Callable[[], object]) -> None:
        self._react = react

    def actionPerformed(self, _: Any) -> None:
        self._react()

    def disposing(self, _: Any) -> None:
        """This event and those of the last lines need no reaction."""

    itemStateChanged = windowClosing = actionPerformed
    windowOpened = windowClosed = windowMinimized = windowNormalized = disposing
    windowActivated = windowDeactivated = disposing


class Form:
    """A dialog whose controls stand one under another, above a row of buttons."""

    def __init__(self, dialogs: Dialogs, width: int) -> None:
        self._dialogs, self._width, self._top = dialogs, width, _MARGIN
        self._model = dialogs.create("com.sun.star.awt.UnoControlDialogModel")
        self._model.Title, self._model.Width = dialogs.title, width + 2 * _MARGIN
        self.window = dialogs.create("com.sun.star.awt.UnoControlDialog")
        self.window.setModel(self._model)

    def _place(self, kind: str, properties: Mapping[str, Any]) -> Any:
        model = self._model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
        name = f"control{len(self._model.ElementNames)}"
        for key, value in {"PositionX": _MARGIN, "PositionY": self._top, **properties}.items():
            setattr(model, key, value)
        self._model.insertByName(name, model)
        return self.window.getControl(name)

    def add(self, kind: str, height: int, **properties: Any) -> Any:
        control = self._place(kind, {"Width": self._width, "Height": height, **properties})
        self._top += height + 4
        return control

    def label(self, text: str) -> Any:
        lines = sum(len(line) * 9 // (2 * self._width) + 1 for line in text.split("\n"))
        return self.add("FixedText", lines * _LINE, Label=text, MultiLine=True, NoLabel=True)

    def reader(self, height: int, text: str) -> Any:
        return self.add("Edit", height, Text=text, MultiLine=True, ReadOnly=True, AutoVScroll=True)

    def finish(self, *keys: str, aside: bool = False) -> Any:
        """Adds buttons by the keys of their captions, and gives the first, which is the default.

        The dialog stands in the middle of its parent or, if `aside`, near the bottom right corner.
        """
        self._top += 2
        captions = self._dialogs.captions
        widths = {key: max(50, 4 * len(captions[key]) + 12) for key in keys}
        left = _MARGIN + self._width - sum(widths.values()) - 4 * (len(keys) - 1)
        buttons = []
        for key, width in widths.items():
            place = {"PositionX": left, "Width": width, "Height": _BUTTON, "Label": captions[key]}
            role = {"PushButtonType": _BUTTON_TYPES.get(key, 0), "DefaultButton": key == keys[0]}
            buttons.append(self._place("Button", {**place, **role}))
            left += width + 4
        self._model.Height = self._top + _BUTTON + _MARGIN
        parent = self._dialogs.parent
        self.window.createPeer(parent.Toolkit, parent)
        outer, own = parent.PosSize, self.window.PosSize
        left, top = outer.Width - own.Width, outer.Height - own.Height
        left, top = (left - _EDGE, top - _EDGE) if aside else (left // 2, top // 2)
        self.window.setPosSize(max(0, left), max(0, top), 0, 0, 3)  # PosSize.POS
        return buttons[0]

    def run(self, read: Callable[[], str] = str) -> str | None:
        """Gives what `read` finds in the controls, or None if the user cancels."""
        try:
            return read() if self.window.execute() == _OK else None
        finally:
            self.window.dispose()


class Dialogs:
    """Each question gives None if the user cancels it."""

    def __init__(self, context: Any, parent: Any, title: str, captions: Mapping[str, str]) -> None:
        self._context, self.parent, self.title, self.captions = context, parent, title, captions

    def create(self, service: str) -> Any:
        return self._context.ServiceManager.createInstanceWithContext(service, self._context)

    def _box(self, kind: str, buttons: int, text: str) -> int:
        look = uno.Enum("com.sun.star.awt.MessageBoxType", kind)
        box = self.parent.Toolkit.createMessageBox(self.parent, look, buttons, self.title, text)
        try:
            return box.execute()
        finally:
            box.dispose()

    def message(self, text: str) -> None:
        self._box("INFOBOX", _OK_BUTTON, text)

    def failure(self, text: str) -> None:
        self._box("ERRORBOX", _OK_BUTTON, text)

    def confirm(self, question: str) -> bool:
        return self._box("QUERYBOX", _YES_NO_BUTTONS, question) == _YES

    def text(self, text: str) -> None:
        form = Form(self, 400)
        lines = sum(len(line) // 90 + 1 for line in text.split("\n"))
        form.reader(min(220, (lines + 3) * _LINE), text)
        form.finish("ok").setFocus()
        form.run()

    def choose(self, prompt: str, items: Sequence[str], several: bool) -> str | None:
        form = Form(self, 240)
        form.label(f"{prompt}\n{self.captions['several']}" if several else prompt)
        height = min(len(items), 20) * _LINE + 8
        box = form.add("ListBox", height, StringItemList=tuple(items), MultiSelection=several)
        form.finish("ok", "cancel")
        box.selectItemPos(0, not several)
        box.setFocus()
        box.addActionListener(_Listener(lambda: form.window.endDialog(_OK)))
        return form.run(lambda: " ".join(str(each + 1) for each in box.SelectedItemsPos))

    def number(self, prompt: str, default: str) -> str | None:
        form = Form(self, 200)
        form.label(prompt)
        field = form.add("Edit", 13, Text=default, Width=60)
        form.finish("ok", "cancel")
        field.setSelection(uno.createUnoStruct("com.sun.star.awt.Selection", 0, len(default)))
        return form.run(field.getText)

    def file(self, suggested: str, kind: str) -> str | None:
        """The dialog itself asks before a file is replaced."""
        folder = uno.systemPathToFileUrl(suggested).rpartition("/")[0]
        name = suggested.replace("\\", "/").rpartition("/")[2]
        picker = self.create("com.sun.star.ui.dialogs.FilePicker")
        picker.initialize((_SAVE_WITH_SUFFIX,))
        picker.setTitle(self.title)
        picker.appendFilter(kind, "*." + name.rpartition(".")[2])
        picker.setCurrentFilter(kind)
        picker.setDisplayDirectory(folder)
        picker.setDefaultName(name)
        return uno.fileUrlToSystemPath(picker.SelectedFiles[0]) if picker.execute() else None

    def findings(self, heading: str, texts: Sequence[str], go: Callable[[int], None]) -> Any:
        """Gives the window, which stays open while the user corrects the cells."""
        form = Form(self, 380)
        form.label(heading)
        box = form.add("ListBox", min(len(texts), 5) * _LINE + 12, StringItemList=tuple(texts))
        whole = form.reader(3 * _LINE + 4, texts[0])
        button = form.finish("go", "close", aside=True)
        box.selectItemPos(0, True)

        def show() -> None:
            whole.setText(box.SelectedItem)
            go(box.SelectedItemPos)

        def leave() -> None:
            show()
            self.parent.toFront()

        box.addItemListener(_Listener(show))
        for control in (box, button):
            control.addActionListener(_Listener(leave))
        closing = _Listener(lambda: form.window.setVisible(False))
        form.window.addTopWindowListener(closing)
        form.window.Controls[-1].addActionListener(closing)
        form.window.setVisible(True)
        return form.window
