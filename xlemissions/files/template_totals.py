"""What a template says of its site, read through the defined names that every template has."""

from typing import NamedTuple

from ..core.errors import CellError
from ..core.text import LANGUAGES, Lang, Text
from .addresses import Address
from .output import FileProblem
from .sheet import Value, Values
from .workbook import Workbook

FORMAT = 2
"""The `EMIS_FORMAT` of new templates, and the newest that this version understands."""
LABELS, UNITS = 4, 5
"""In template format 1, these rows hold a source sheet's header."""


class Total(NamedTuple):
    """One pollutant. A figure is whatever its cell holds: an error stays an error."""

    code: str
    name: str
    g_s: Value
    t_yr: Value
    address: Address
    """The first of its four cells."""
    fault: CellError | None = None
    """The error that stands in place of its code or name."""


class Inventory(NamedTuple):
    """`totals` is None in a workbook that has no `EMIS_TOTALS`."""

    site: str
    country: str
    lang: Lang | None
    totals: list[Total] | None
    accidents: list[Total]


def _text(value: Value) -> str:
    if isinstance(value, CellError):
        return value.code
    return f"{value:.15g}" if isinstance(value, float) else str(value or "").strip()


def setting(book: Workbook, name: str, value: Values) -> str:
    """Reads a name for a cell, or for a constant such as `"ru"`; a missing one is blank."""
    if area := book.area(name):
        return _text(value(area.first))
    constant = defined.formula if (defined := book.name(name)) else ""
    return constant[1:-1].replace('""', '"') if constant.startswith('"') else constant


def check_format(book: Workbook) -> None:
    version = setting(book, "EMIS_FORMAT", book.value)
    if version and version not in map(str, range(1, FORMAT + 1)):
        cause = Text(
            "has template format {version}, and this xlemissions reads formats up to {known}; "
            "upgrade xlemissions",
            "шаблон имеет формат {version}, а эта версия xlemissions читает форматы до {known}; "
            "обновите xlemissions",
        )
        raise FileProblem(book.path, cause.format(version=version, known=FORMAT))


def template_format(book: Workbook) -> int:
    """Gives a workbook's template format, or 0 if it is no template."""
    written = setting(book, "EMIS_FORMAT", book.value)
    return int(written) if written.isdecimal() else 0


def is_site(book: Workbook) -> bool:
    """Tells a template from a workbook of the user's that only defines some of our names."""
    return template_format(book) > 0 and bool(book.name("routine_alarm"))


def _totals(book: Workbook, name: str, value: Values) -> list[Total] | None:
    if not book.name(name):
        return None
    area = book.area(name)
    if not area or area.width < 4:
        cause = Text(
            "the name {name} must be a range of code, pollutant, g/s and t/yr",
            "имя {name} должно указывать на диапазон: код, вещество, г/с, т/год",
        )
        raise FileProblem(book.path, cause.format(name=name))
    totals = []
    for row in range(area.top, min(area.bottom, max(book.sheets[area.sheet].rows, default=0)) + 1):
        code, title, g_s, t_yr = (value(Address(area.sheet, row, area.left + n)) for n in range(4))
        if isinstance(code, float):  # typed as a number, it has lost its leading zero
            code = _text(code).zfill(4) if code else ""
        if title and _text(title):  # a formula that shows a blank cell gives 0
            fault = next((each for each in (code, title) if isinstance(each, CellError)), None)
            first = Address(area.sheet, row, area.left)
            totals.append(Total(_text(code), _text(title), g_s, t_yr, first, fault))
    return totals


def read_language(book: Workbook, value: Values) -> Lang | None:
    chosen = setting(book, "EMIS_LANG", value).lower()
    return next((lang for lang in LANGUAGES if lang == chosen), None)


def read_inventory(book: Workbook, value: Values) -> Inventory:
    site, country = (setting(book, name, value) for name in ("EMIS_SITE", "EMIS_COUNTRY"))
    totals, accidents = (_totals(book, name, value) for name in ("EMIS_TOTALS", "EMIS_ACCIDENTS"))
    return Inventory(site, country, read_language(book, value), totals, accidents or [])
