"""Building xlemissions.oxt."""

import json
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from xml.sax.saxutils import escape

from ...core.text import Lang, Text
from ...files.archive import pack
from ...functions import FUNCTIONS, Function
from .. import wizard
from ..actions import ACTIONS, CAPTIONS, TITLE
from ..stamp import Stamp

IDENTIFIER = "org.xlemissions"
SERVE = "from xlemissions.hosts.libreoffice.server import serve;serve()"

_CLIENT = Path(__file__).with_name("client")
_LOCALES: dict[Lang, str] = {"en": "en-US", "ru": "ru"}
_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_EVENTS = ("OnLoadFinished", "OnSave", "OnSaveAs", "OnCopyTo", "OnPrint")
_MEDIA = {
    "functions.idl": "uno-typelibrary;type=RDB",
    "xlemissions.components": "uno-components",
    "CalcAddIns.xcu": "configuration-data",
    "Jobs.xcu": "configuration-data",
    "Calc.xcu": "configuration-data",
    "Addons.xcu": "configuration-data",
}


def method_name(name: str) -> str:
    """UNO's identifiers restrict underscores. A saved file spells a call with this name."""
    return name.replace("_", "").lower()


def build(stamp: Stamp) -> bytes:
    words = CAPTIONS | {key: action.label for key, action in ACTIONS.items()}
    settings = {
        "command": stamp.command(SERVE),
        "methods": {method_name(name): name for name in FUNCTIONS},
        "words": {lang: {key: words[key].say(lang) for key in words} for lang in _LOCALES},
    }
    client = sorted(_CLIENT.glob("*.py"))
    return pack({
        "META-INF/manifest.xml": _manifest(),
        "description.xml": _description(stamp),
        "stamp.txt": json.dumps(stamp._asdict()),
        "functions.idl": _interface(),
        "xlemissions.components": _components(),
        "CalcAddIns.xcu": _help(),
        "Jobs.xcu": _jobs(),
        "Calc.xcu": _one_thread(),
        "Addons.xcu": _menu(),
        "settings.json": json.dumps(settings, indent=1),
        "xlemissions_calc.py": "from xlemissions_client.component import g_ImplementationHelper\n",
        **{f"pythonpath/xlemissions_client/{file.name}": file.read_bytes() for file in client},
    })  # fmt: skip


def _manifest() -> str:
    entries = "".join(
        f'<m:file-entry m:full-path="{part}" m:media-type="application/vnd.sun.star.{kind}"/>'
        for part, kind in _MEDIA.items()
    )
    return f'{_XML}<m:manifest xmlns:m="http://openoffice.org/2001/manifest">{entries}</m:manifest>'


def _description(stamp: Stamp) -> str:
    """`unopkg list` prints the stamp, which is how an installed extension is examined."""
    return (
        f'{_XML}<description xmlns="http://openoffice.org/extensions/description/2006" '
        'xmlns:xlink="http://www.w3.org/1999/xlink">'
        f'<identifier value="{IDENTIFIER}"/><version value="{stamp.version}"/>'
        '<display-name><name lang="en">xlemissions: air-pollutant emissions</name>'
        '<name lang="ru">xlemissions: выбросы загрязняющих веществ</name></display-name>'
        '<extension-description><src xlink:href="stamp.txt" lang="en"/></extension-description>'
        "</description>"
    )


def _interface() -> str:
    """Only an `any` tells a blank cell from 0, and takes a number, a text or a range."""
    methods = ""
    for name, function in FUNCTIONS.items():
        arguments = ", ".join(f"[in] any a{n:02}" for n in range(len(function.arguments)))
        methods += f"  any {method_name(name)}({arguments});\n"
    return f"module org {{ module xlemissions {{ interface XFunctions {{\n{methods}}}; }}; }};\n"


def _components() -> str:
    """Declared, because importing the module to register it fails: its type is not yet known.

    The add-in does not claim the service `AddIn`: Calc would then ask it for names and help, and
    ignore CalcAddIns.xcu.
    """
    implementations = "".join(
        f'<implementation name="{name}"><service name="{name}"/></implementation>'
        for name in (f"{IDENTIFIER}.{each}" for each in ("Functions", "Rebind", "Menu"))
    )
    return (
        f'{_XML}<components xmlns="http://openoffice.org/2010/uno-components">'
        '<component loader="com.sun.star.loader.Python" uri="./xlemissions_calc.py">'
        f"{implementations}</component></components>"
    )


def _configuration(name: str, content: str) -> str:
    return (
        f'{_XML}<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" '
        f'oor:name="{name}" oor:package="org.openoffice.Office">{content}</oor:component-data>'
    )


def _node(name: str, *content: str, operation: str = "modify") -> str:
    return f'<node oor:name="{name}" oor:op="{operation}">{"".join(content)}</node>\n'


def _new(name: str, *content: str) -> str:
    return _node(name, *content, operation="replace")


def _plain(name: str, value: str) -> str:
    return f'<prop oor:name="{name}"><value>{value}</value></prop>'


def _translated(name: str, text: Text) -> str:
    values = "".join(
        f'<value xml:lang="{locale}">{escape(text.say(lang))}</value>'
        for lang, locale in _LOCALES.items()
    )
    return f'<prop oor:name="{name}">{values}</prop>'


def _arguments(function: Function) -> Iterator[str]:
    texts = zip(*(wizard.argument_help(function, lang) for lang in _LOCALES), strict=True)
    for place, (argument, text) in enumerate(zip(function.arguments, texts, strict=True)):
        name = _translated("DisplayName", Text(argument.name, argument.name))
        yield _new(f"a{place:02}", name, _translated("Description", Text(*text)))


def _function(function: Function) -> str:
    name = Text(function.name, function.name)
    description = Text(*(wizard.description(function, lang) for lang in _LOCALES))
    return _new(
        method_name(function.name),
        _translated("DisplayName", name),
        _translated("Description", description),
        _plain("Category", "Add-In"),
        _translated("CompatibilityName", name),
        _node("Parameters", *_arguments(function)),
    )


def _help() -> str:
    functions = _node("AddInFunctions", *map(_function, FUNCTIONS.values()))
    add_in = _new(f"{IDENTIFIER}.Functions", functions)
    return _configuration("CalcAddIns", _node("AddInInfo", add_in))


def _one_thread() -> str:
    """With several threads, a full recalculation in Calc 7.4 can leave a false #VALUE!."""
    setting = _plain("UseThreadedCalculationForFormulaGroups", "false")
    return _configuration("Calc", _node("Formula", _node("Calculation", setting)))


def _menu() -> str:
    """The start centre has the menu too, so that a site can be begun with no workbook open."""
    items = []
    for _, group in groupby(ACTIONS, lambda key: ACTIONS[key].group):
        items.append(_plain("URL", "private:separator"))
        for key in group:
            address = _plain("URL", f"service:{IDENTIFIER}.Menu?{key}")
            items.append(address + _translated("Title", ACTIONS[key].label))
    entries = _node("Submenu", *(_new(f"m{n:02}", item) for n, item in enumerate(items[1:])))
    modules = "com.sun.star.sheet.SpreadsheetDocument,com.sun.star.frame.StartModule"
    menu = _new(IDENTIFIER, _translated("Title", TITLE), _plain("Context", modules), entries)
    return _configuration("Addons", _node("AddonUI", _node("OfficeMenuBar", menu)))


def _jobs() -> str:
    job = f"{IDENTIFIER}.Rebind"
    events = (_node(event, _node("JobList", _new(job)), operation="fuse") for event in _EVENTS)
    spreadsheets = _plain("Context", "com.sun.star.sheet.SpreadsheetDocument")
    jobs = _node("Jobs", _new(job, _plain("Service", job), spreadsheets))
    return _configuration("Jobs", jobs + _node("Events", *events))
