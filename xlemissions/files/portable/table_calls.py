"""`EMIS_TABLE` with keys in cells becomes a look-up of one cell, as in `core.services`."""

from collections.abc import Sequence

from ...core.errors import NA, VALUE, EmissionError
from ...core.formula import Argument
from ...core.kinds import Words
from ...core.services import COLUMN, NO_CELL, NO_ROW, TABLE, columns_of
from ...core.tables import TABLES
from ...core.text import Text, join
from .blocks import Block, Blocks
from .call_inputs import Input, Passed
from .fragments import EMPTY, LIVE, SUM, Code, Mark

_SEVERAL = Text(
    "several rows of the table have these keys", "этим значениям отвечает несколько строк таблицы"
)


def table_block(
    blocks: Blocks, name: object, column: object, keys: Sequence[Passed], place: str
) -> Block:
    """Raises `EmissionError` for a table or column that does not exist."""
    table = TABLES[TABLE.read(name)]
    wanted = columns_of(table).find(COLUMN.read(column) or "")
    if len(keys) > len(table.columns):
        raise EmissionError(NA, NO_ROW)
    sheet, copy = blocks.sheet, blocks.sheets.tables.of(table)
    arguments = [Argument(*pair, required=False) for pair in table.columns.items()][: len(keys)]

    def compute(inputs: list[Input]) -> Code:
        tests = []
        for argument, read in zip(arguments, inputs, strict=True):
            key, blank, _ = read.cells[()]
            cells = copy.span(copy.column(argument.name))
            meets = f"({cells}={EMPTY})+({cells}={key.within(SUM)})"
            if blank.known is not True:
                tests.append(f"{meets}+({blank.text})>0" if blank.known is LIVE else f"{meets}>0")
        position = sheet.hidden_cell(copy.first(tests, [True] * copy.count))
        count = "*".join(f"({test})" for test in tests) or copy.count
        value = copy.at(copy.column(wanted), position)
        faults = (
            (f"{position}={copy.past}", NA, NO_ROW),
            (f"SUMPRODUCT(1*{count})>1", VALUE, _SEVERAL),
            (f"IFERROR({value}={EMPTY},FALSE)", NA, NO_CELL),
        )
        trail = (
            Mark("fault", f"IF({t},{sheet.fault(code, why)},{EMPTY})") for t, code, why in faults
        )
        return Code(value, trail=tuple(trail))

    kind = table.columns.get(wanted, Words("", wanted, wanted))
    title = join(". ", (kind.label, table.source.text, table.title))
    return blocks.block(title, kind, arguments, keys, f"{place}\nEMIS_TABLE", compute)
