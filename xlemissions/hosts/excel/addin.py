"""Building xlemissions.xlam from xlwings' add-in template, without Excel."""

import re
import subprocess
import tempfile
from importlib.metadata import distribution
from itertools import count, takewhile
from pathlib import Path, PureWindowsPath
from xml.sax.saxutils import escape

from pyopenvba import ExcelFile

from ...core.text import Lang, Text
from ...files.addresses import Address, column_letters
from ...files.archive import pack, unpack
from ...files.workbook import Workbook
from ...functions import FUNCTIONS
from .. import wizard
from ..findings import PORTABLE
from ..stamp import Stamp
from . import ribbon, server, vba

XLWINGS = distribution("xlwings")

_ADVICE = Text(
    "xlemissions cannot start Python. Run install.cmd again, or “xlemissions doctor”, to learn "
    "why. On a Mac, or where policy stops Office from starting other programs, the add-in "
    "cannot work. {portable}",
    "xlemissions не может запустить Python. Причину покажет повторный запуск install.cmd или "
    "команда «xlemissions doctor». На Mac и там, где Office запрещено запускать другие программы, "
    "надстройка не работает. {portable}",
).format(portable=PORTABLE)
_SHEET_NAME = "xlemissions"
_SHEET, _WORKBOOK = "xl/worksheets/sheet1.xml", "xl/workbook.xml"


def dll_name(bits: int) -> str:
    return f"xlwings{bits}-{XLWINGS.version}.dll"


def settings_for(stamp: Stamp, launcher: str, temporary: str, lang: Lang) -> dict[str, str]:
    """`launcher` is the program that Excel starts: the stamp's interpreter, without a console."""
    folder = PureWindowsPath(stamp.interpreter).parent
    _, *arguments = stamp.command(server.statements(temporary))
    return {
        **stamp._asdict(),
        "command": subprocess.list2cmdline([launcher, *arguments]),
        "dll folder": str(folder),
        "second dll folder": str(folder.parent),  # the root of a virtual environment
        "advice": _ADVICE.say(lang),
    }


def build(settings: dict[str, str], lang: Lang) -> bytes:
    settings = settings | ribbon.words()
    rows = [[key, value] for key, value in settings.items()]
    for name, function in FUNCTIONS.items():
        texts = wizard.argument_help(function, lang)
        about = (wizard.category(function, lang), wizard.description(function, lang))
        rows.append([name, *about, str(len(texts)), *texts])
    parts = unpack(_with_modules(len(settings)))
    parts[_SHEET] = _filled(parts[_SHEET].decode(), rows).encode()
    parts[_WORKBOOK] = _described(_with_window(parts[_WORKBOOK].decode()), lang).encode()
    return pack(ribbon.with_tab(parts))


def settings_of(content: bytes) -> dict[str, str]:
    """They fill the first rows of the sheet, above the help on the functions."""
    book = Workbook.from_bytes(content)
    rows = (
        [str(book.value(Address(_SHEET_NAME, row, column)) or "") for column in (1, 2, 3)]
        for row in count(1)
    )
    return {key: value for key, value, _ in takewhile(lambda row: row[0] and not row[2], rows)}


def stamp_of(content: bytes) -> Stamp:
    settings = settings_of(content)
    return Stamp(*(settings[field] for field in Stamp._fields))


def _with_modules(settings: int) -> bytes:
    """xlwings' own module goes, because it takes its settings from the active workbook."""
    template = Path(str(XLWINGS.locate_file("xlwings/quickstart_addin.xlam")))
    with ExcelFile(template) as book, tempfile.TemporaryDirectory() as folder:
        notice = re.search(
            r"(?m)^'xlwings is distributed.*\n(?:'.*\n)+", book.get_module("xlwings")
        )
        assert notice
        server = vba.fixed_module("Server", version=XLWINGS.version, settings=settings)
        modules = {
            "Server": f"{notice[0]}\n{server}",
            "Bridge": vba.fixed_module("Bridge"),
            "Ribbon": vba.fixed_module(
                "Ribbon", module=f"{__package__}.relay", separator=ord(ribbon.SEPARATOR)
            ),
            "Instructions": vba.fixed_module("Instructions"),
            **vba.wrapper_modules(),
        }
        project = book.vba_project()
        for name in ("Module1", "Dictionary", "xlwings"):
            project.delete_module(name)
        for name, source in modules.items():
            project.add_module(name, _crlf(source))
        opening = vba.fixed_module("ThisWorkbook", settings=settings, functions=len(FUNCTIONS))
        book.set_module("ThisWorkbook", _crlf(opening))
        ribbon.add_window(book, _crlf(vba.fixed_module(ribbon.WINDOW)))
        book.save(built := Path(folder, template.name))
        return built.read_bytes()


def _crlf(source: str) -> str:
    return "".join(f"{line}\r\n" for line in source.splitlines())


def _filled(sheet: str, rows: list[list[str]]) -> str:
    data = ""
    for number, row in enumerate(rows, 1):
        cells = "".join(
            f'<c r="{column_letters(column)}{number}" t="inlineStr">'
            f"<is><t>{escape(text)}</t></is></c>"
            for column, text in enumerate(row, 1)
        )
        data += f'<row r="{number}">{cells}</row>'
    sheet = re.sub(r"<dimension [^>]*>", "", sheet)
    return re.sub(r"(?<=<sheetData>).*(?=</sheetData>)", lambda _: data, sheet)


def _with_window(workbook: str) -> str:
    """MacroOptions refuses a hidden workbook. Being an add-in is enough to keep it out of sight."""
    return workbook.replace(' visibility="hidden"', "")


def _described(workbook: str, lang: Lang) -> str:
    """Argument help where Excel itself keeps it, so that it is there even before any macro runs."""
    names = ""
    for name, function in FUNCTIONS.items():
        texts = wizard.argument_help(function, lang)
        items = "".join(
            f'<x14:argumentDescription index="{index}">{escape(text)}</x14:argumentDescription>'
            for index, text in enumerate(texts)
        )
        names += (
            f'<x14:definedName name="{name}"><x14:argumentDescriptions count="{len(texts)}">'
            f"{items}</x14:argumentDescriptions></x14:definedName>"
        )
    extension = (
        '<ext uri="{8193D73E-4604-4355-AFF4-8A2333D13BE4}" '
        'xmlns:x14="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main">'
        f"<x14:definedNames>{names}</x14:definedNames></ext>"
    )
    workbook = workbook.replace("_myaddin.conf", _SHEET_NAME)
    return workbook.replace("</extLst>", f"{extension}</extLst>")
