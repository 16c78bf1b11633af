"""A hidden sheet lists the filled rows of the source sheets in the order of their numbers.

What concerns a whole row is worked out here once, and not in each of its lines of the inventory.
"""

import math
import re
from collections.abc import Iterator, Sequence

from ...core.text import Text
from ...site.columns import SAME_IN_A_STACK
from .book import Book
from .formulas import label_key
from .listing import Field, Listing
from .source import SourceSheet

_SHEETS_IN_A_FORMULA = 20
_PAST_ANY_LINE = "1E+9"


def from_sheets(
    sheets: Sequence[SourceSheet], field: Field, sheet: str = "{sheet}"
) -> Iterator[Field]:
    """Gives the fields for a formula in which `<<name>>` means that range of the line's sheet.

    With many sheets one CHOOSE would be too long, so hidden fields take them in parts.
    """

    def part(some: Sequence[SourceSheet], place: str) -> str:
        def chosen(name: re.Match[str]) -> str:
            return f"CHOOSE({place},{','.join(each.name(name[1]) for each in some)})"

        return re.sub(r"<<(\w+)>>", chosen, field.formula)

    size = _SHEETS_IN_A_FORMULA * 2 // max(2, field.formula.count("<<"))
    if len(sheets) <= size:
        yield field._replace(formula=part(sheets, sheet))
        return
    count = math.ceil(len(sheets) / size)
    for n in range(count):
        formula = part(sheets[n * size : (n + 1) * size], f"{sheet}-{n * size}")
        yield Field(f"{field.key}_{n}", f'IF(INT(({sheet}-1)/{size})={n},{formula},"")')
    parts = ",".join(f"{{{field.key}_{n}}}" for n in range(count))
    yield field._replace(formula=f"CHOOSE(1+INT(({sheet}-1)/{size}),{parts})")


class SortedRows(Listing):
    """The columns `raw_*` take the rows sheet by sheet, and serve to sort them:

    raw_sheet, raw_at  which source sheet the row is on, and its place there
    raw_key            its source number, as `number_key` spells it
    raw_order          a sort key: the number's value, then the first line with that number
    raw_rank           the line that the row gets once sorted

    The others are in sorted order:

    raw                the unsorted line that this one repeats
    sheet, at, key     `raw_sheet`, `raw_at` and `raw_key` of that line
    written, number    the source number as it is typed, and with its leading zeros
    name, shop, group  the row's own entries
    shop_key           the shop, as `label_key` spells it
    shop_id, group_id  the first line with the same shop or group; 0 for no group
    lines, first       how many lines of the inventory the row takes, and the first of them
    stack, stack_end   the first and the last line here with this source number
    from, to           the first and the last line of the inventory with it
    high, fast         the stack's height and exit velocity
    gap, cm, xm        `_partial`, `_cm` and `_xm` of `Workings`
    dim0, dim1, …      the entries `SAME_IN_A_STACK`, carried down the stack's rows
    clash              `key`, if one of those differs from an earlier row's
    """

    def __init__(
        self, book: Book, title: Text, prefix: str, sheets: Sequence[SourceSheet], rows: int
    ) -> None:
        super().__init__(book, title, f"{prefix}_row", rows)
        self.sheets = sheets
        self._write_counts()
        self.fill([*self._unsorted(), *self._sorted(), *self._stacks()], requires="raw_sheet")

    def _write_counts(self) -> None:
        """The first row holds how many rows lie before each sheet, then how many there are."""
        before = "0"
        for place, sheet in enumerate(self.sheets, 1):
            cell = self.cells.cell(1, place, f"={before}")
            before = f"{cell.coordinate}+COUNT({sheet.name('used')})"
        count = len(self.sheets)
        self.cells.cell(1, count + 1, f"={before}")
        self.book.name(self.name("before"), self.area(1, 1, 1, count), hidden=True)
        self.book.name(self.name("needed"), self.area(1, count + 1), hidden=True)

    def _unsorted(self) -> Iterator[Field]:
        before = self.name("before")
        yield Field("raw_sheet", f'IF({{n}}>{self.name("needed")},"",COUNTIF({before},"<"&{{n}}))')
        for field in (
            Field("raw_at", f"IFERROR(MATCH({{n}}-INDEX({before},{{raw_sheet}}),<<nth>>,0),1)"),
            Field("raw_key", 'IFERROR(INDEX(<<key>>,{raw_at})&"","#")'),
        ):
            yield from from_sheets(self.sheets, field, "{raw_sheet}")
        number = (
            'IFERROR(MIN(99999,ABS(VALUE(SUBSTITUTE(MID({raw_key},2,20),",","-")&"E0"))),99999)'
        )
        number = f"INT({number})"
        yield Field(
            "raw_order", f"{number}*100000+IFERROR(MATCH({{raw_key}},{{all[raw_key]}},0),0)"
        )
        smaller = 'COUNTIF({all[raw_order]},"<"&{raw_order})'
        yield Field("raw_rank", f"{smaller}+COUNTIF({{upto[raw_order]}},{{raw_order}})")

    def _read(self, key: str, formula: str) -> Iterator[Field]:
        return from_sheets(self.sheets, Field(key, formula))

    def _sorted(self) -> Iterator[Field]:
        yield Field("raw", "MATCH({n},{all[raw_rank]},0)")
        for key in ("sheet", "at", "key"):
            yield Field(key, f"INDEX({{all[raw_{key}]}},{{raw}})")
        yield Field("stack", "IF({key}={above[key]},{above[stack]},{n})", idle=_PAST_ANY_LINE)
        yield from self._read("lines", "IFERROR(N(INDEX(<<lines>>,{at})),0)")
        yield Field("first", "MAX(1,N({above[first]}))+N({above[lines]})", idle=_PAST_ANY_LINE)
        for key, name in (("written", "no"), ("name", "name"), ("shop", "shop"), ("group", "grp")):
            yield from self._read(key, f'IFERROR(TRIM(INDEX(<<{name}>>,{{at}})),"")')
        is_digits = 'ISNUMBER(VALUE(SUBSTITUTE({written},",","-")&"E0"))'
        yield Field(
            "number", f"IF(AND(LEN({{written}})<4,{is_digits}),MID({{key}},2,4),{{written}})"
        )
        yield Field("group_id", 'IF({group}="",0,MATCH({group},{all[group]},0))')
        yield Field("shop_key", label_key("{shop}"))
        yield Field("shop_id", "MATCH({shop_key},{all[shop_key]},0)")

    def _stacks(self) -> Iterator[Field]:
        """Each entry on which a stack's rows must agree is carried down, and compared."""
        for key in ("high", "fast", "gap", "cm", "xm"):
            yield from self._read(key, f"IFERROR(N(INDEX(<<{key}>>,{{at}})),0)")

        differs = []
        for key in (f"dim{n}" for n in range(len(SAME_IN_A_STACK))):
            cell, above = f"INDEX(<<{key}>>,{{at}})", f"{{above[{key}]}}"
            yield from self._read(
                key, f'IF(ISNUMBER({cell}),{cell},IF({{stack}}={{n}},"",{above}))'
            )
            differs.append(f"AND(ISNUMBER({above}),{above}<>{{{key}}})")
        yield Field("clash", f'IF(AND({{stack}}<{{n}},OR({",".join(differs)})),{{key}},"")')
        yield Field("stack_end", "MATCH({stack},{all[stack]},1)")
        yield Field("to", "INDEX({all[first]},{stack_end})+INDEX({all[lines]},{stack_end})-1")
        yield Field("from", "INDEX({all[first]},{stack})")
