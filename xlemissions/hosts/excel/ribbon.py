"""The ribbon's tab, its words and its window. `Ribbon.bas` holds the callbacks."""

import re
from itertools import groupby

from lxml import etree
from pyopenvba import ExcelFile

from ...core.text import LANGUAGES, Text
from ..actions import ACTIONS, CAPTIONS, TITLE

SEPARATOR = "\x1f"
PART = "customUI/customUI14.xml"
WINDOW = "XleWindow"

_NAMESPACE = "http://schemas.microsoft.com/office/2009/07/customui"
_RELATIONSHIP = (
    f'<Relationship Id="ribbon" Target="{PART}" '
    'Type="http://schemas.microsoft.com/office/2007/relationships/ui/extensibility"/>'
)
_ICONS = {
    "new_site": "FileNew",
    "add_source": "SheetInsert",
    "add_rows": "SheetRowsInsert",
    "check": "ErrorChecking",
    "explain": "FormulaEvaluate",
    "report": "ExportWord",
    "forms": "CreateReport",
    "inspector": "FileSaveAsExcelXlsx",
    "next_year": "Copy",
    "upgrade": "Refresh",
    "relink": "HyperlinkInsert",
    "help": "Help",
}
"""These are Office's own pictures."""

_CAPTIONS = {
    "pick": Text(
        "Click a line to read all of it and go to its cell.",
        "Щелкните строку, чтобы прочитать ее целиком и перейти к ячейке.",
    ),
    "unopened": Text(
        "the file is written, but no program opens it:",
        "файл записан, но нет программы, чтобы его открыть:",
    ),
}
_WINDOW_IDS = "{7B0E5C1A-52D4-4E0B-9A37-6C1F08D3A941}{E41C9F26-0B7D-4A58-8F12-35D9B6C07E83}"
"""pyOpenVBA draws them at random, and the add-in must build to the same bytes each time."""

_WIDTH, _MARGIN, _BUTTON = 480, 12, 84  # points


def _groups() -> dict[str, list[str]]:
    runs = groupby(ACTIONS, lambda key: ACTIONS[key].group)
    return {f"group_{n}": list(keys) for n, (_, keys) in enumerate(runs, 1)}


def words() -> dict[str, str]:
    """The add-in keeps both languages in its sheet, and picks that of Excel's interface."""
    texts = {"title": TITLE, **CAPTIONS, **_CAPTIONS}
    texts |= {group: ACTIONS[keys[0]].group for group, keys in _groups().items()}
    for key, action in ACTIONS.items():
        texts |= {key: action.label, f"{key} tip": action.tip}
    return {f"{lang} {key}": text.say(lang) for lang in LANGUAGES for key, text in texts.items()}


def _markup() -> bytes:
    def add(parent: etree._Element, kind: str, key: str = "", **more: str) -> etree._Element:
        named = {"id": f"xlemissions_{key}", "tag": key, "getLabel": "XleLabel"} if key else {}
        return etree.SubElement(parent, f"{{{_NAMESPACE}}}{kind}", named | more)

    root = etree.fromstring(f'<customUI xmlns="{_NAMESPACE}"/>')
    tab = add(add(add(root, "ribbon"), "tabs"), "tab", "title")
    callbacks = {"getSupertip": "XleTip", "onAction": "XleClick"}
    for name, keys in _groups().items():
        group = add(tab, "group", name)
        for key in keys:
            add(group, "button", key, size="large", imageMso=_ICONS[key], **callbacks)
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8")


def with_tab(parts: dict[str, bytes]) -> dict[str, bytes]:
    end = b"</Relationships>"
    links = parts["_rels/.rels"].replace(end, _RELATIONSHIP.encode() + end)
    return parts | {PART: _markup(), "_rels/.rels": links}


def add_window(book: ExcelFile, code: str) -> None:
    """The window's own code gives each part its height and place, or hides it."""
    window = book.add_form(WINDOW, width=_WIDTH + 2 * _MARGIN, height=360)
    for kind, name in (("Label", "Heading"), ("ListBox", "Choices"), ("TextBox", "Body")):
        window.add_control(kind, name, left=_MARGIN, width=_WIDTH)
    for place, name in ((2, "OkButton"), (1, "CancelButton")):
        left = _WIDTH + 2 * _MARGIN - place * (_BUTTON + _MARGIN)
        window.add_control("CommandButton", name, left=left, width=_BUTTON)
    header = re.sub(r'(?<=VB_Base = "0)[^"]+', _WINDOW_IDS, book.get_module(WINDOW))
    book.set_module(WINDOW, header + code)
