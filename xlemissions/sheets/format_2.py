"""What the writer and the reader of template format 2 agree on: defined names and fixed rows."""

from ..core.text import Text
from ..files.addresses import Area
from ..files.workbook import Workbook

KEYS, FIRST = 1, 7
"""The rows of an entry sheet that hold its columns' keys, and its first entries."""

FACTS = {
    "name": "EMIS_SITE",
    "organisation": "EMIS_ORGANISATION",
    "code": "EMIS_SITE_CODE",
    "year": "EMIS_YEAR",
    "country": "EMIS_COUNTRY",
    "prepared_by": "EMIS_PREPARED_BY",
}
"""The name of the cell that holds each of these fields of the record."""

CLOSING_LINE = Text(
    "For more rows, use “Emissions > Add rows here”, or copy whole rows and insert them above "
    "this line.",
    "Нужны еще строки: «Выбросы > Добавить строки» или скопируйте строки целиком и вставьте выше "
    "этой линии.",
)
CLOSING_OPENS = ("For more rows, ", "Нужны еще строки: ")
"""The reader knows a closing line by these words, so the rest of it may change."""
TABLE_PREFIX, VALUE_PREFIX = "EMIS_ROWS_", "EMIS_VALUE_"
RESULTS_PREFIX = "EMIS_RESULTS_"
"""The names with this prefix are blocks of totals and listings, which hold only formulas."""


def formula_count(cells: str, *, portable: bool) -> str:
    """Gives a formula that counts the formulas in a range.

    Excel 2010 has no ISFORMULA, and counts the filled cells instead. So does a portable workbook.
    """
    filled = f"COUNTA({cells})"
    return filled if portable else f"IFERROR(SUMPRODUCT(--_xlfn.ISFORMULA({cells})),{filled})"


def named_areas(book: Workbook, prefix: str) -> dict[str, Area | None]:
    """Gives the cells of each name with this prefix, by the rest of the name in lower case.

    A name whose sheet is deleted has None.
    """
    names = (each.name for each in book.names if each.name.upper().startswith(prefix))
    return {name[len(prefix) :].lower(): book.area(name) for name in names}


def table_name(key: str) -> str:
    """Names an entry sheet from its row of keys to its closing line."""
    return TABLE_PREFIX + key.upper()


def value_name(key: str) -> str:
    """Names the cell in which a value of the site is entered."""
    return VALUE_PREFIX + key.upper()


def gas_name(number: int, key: str = "") -> str:
    """Names the composition of a gas, counted from 1, or the cell of its `name` or of a value."""
    return f"GAS_{number}_{key.upper()}" if key else f"GAS_{number}"
