"""The sheet of one kind of source, and the hidden columns by which its rows reach the totals."""

from collections.abc import Sequence
from itertools import pairwise

from ...core.text import Text
from ...site.columns import SAME_IN_A_STACK, Column
from ...site.declare import AnyPollutant, Source
from ...site.inventory import REPLACED, TWO_STACKS
from ...site.plan import Outlet, plan_of
from ...site.pollutants import UNKNOWN
from ...site.record import Row
from ...site.rows import NOTHING
from ...site.sources.direct_entry import GIVEN
from ...site.tables import QUARTER_KEYS
from ...site.terms import BLANK, Const, GasValue, Ref, SiteValue, chosen
from ..format_2 import FIRST, formula_count
from . import style
from .book import Book, address
from .call_sheet import write_call_sheet
from .entry_sheet import OVERTYPED, UNITS, EntrySheet
from .entry_styling import write_out
from .fill_down import ROW
from .formulas import label_key, number_key
from .row_cells import Case
from .row_checks import needs_number
from .substances import READ_AS, Substances
from .workings import Workings

_IF_BLANK = Text("If blank: {x}.", "Если пусто: {x}.")
_OF_GAS = Text("as on the sheet “Gas”", "как на листе «Газ»")
_OF_SITE = Text("as on the sheet “Site”", "как на листе «Объект»")


class SourceSheet(EntrySheet):
    """A source sheet follows the sheets `earlier`.

    Besides those of `EntrySheet` and `Workings`, each row has these hidden columns:

    _nth          the count of filled rows down to this one
    _key, _group  the source number and the group, spelt for look-ups
    _lines        how many different pollutants the row emits
    _q1 … _q4     each quarter's share of the year's emission
    _replaced     how many given figures replace a figure of this source

    For outlet n it has:

    _pol<n>     the pollutant's place in the list; 0 if unknown, blank if not emitted
    _pass<n>    the share that the cleaner lets through
    _member<n>  the never-simultaneous group with the pollutant, as one label
    _net<n>     the g/s after cleaning, in a row of such a group
    _peak<n>    the g/s that the outlet adds to the site's total

    A given figure that replaces another has its `_key` in `_replacing`, and that with the pollutant
    in `_replaces`.
    """

    def __init__(
        self,
        book: Book,
        source: Source,
        filled: int,
        spare: int,
        earlier: Sequence["SourceSheet"],
        substances: Substances,
        gases: int,
    ) -> None:
        self.source, self.plan = source, plan_of(source)
        columns = [*self.plan.columns.values(), *([READ_AS] if source is GIVEN else [])]
        super().__init__(
            book, source.key, str(len(earlier) + 1), source.title, columns, filled + spare
        )
        self._substances = substances
        self._plain_numbers = {
            column.key for column in self.inputs if book.portable or needs_number(self.plan, column)
        }
        """Formulas other than our functions read these inputs, so a unit is converted on entry."""
        self.emitted = [substances.possible(self.plan, each) for each in self.plan.outlets]
        """The places in the list of pollutants that each outlet may have."""
        self.workings = Workings(book, self.plan, gases)
        self._identify()
        damage = [*self.moved(), *self._take_workings()]
        unknown = self._find_pollutants()
        self._clean_and_split()
        self._count_peaks([each for each in earlier if each.source.accident == source.accident])
        self._add_row_status(
            [*damage, (f'{self.row.at["_problem"]}<>""', self.row.at["_problem"]), *unknown]
        )
        write_out(self, source.note, substances, filled)
        self._name_columns()
        for column in self.inputs:
            self._grey_where_unread(column)
        if source.accident:
            self.cells.sheet_properties.tabColor = style.ACCIDENT_TAB

    def fill(self, position: int, entries: Row) -> None:
        """Enters a row of the record."""
        by_column = {self.plan.entries[key].key: entry for key, entry in entries.items()}
        for key, entry in by_column.items():
            if isinstance(self.columns[key].kind, AnyPollutant):
                by_column[key] = self._substances.spelt(entry)
        self.enter_row(position, by_column, self._plain_numbers)

    def hints(self, column: Column) -> list[Text | None]:
        default = None
        match column.default:
            case Const(value) if value is not None:
                default = column.kind.show(value)
            case Ref(key):
                default = self.columns[key].kind.label
            case SiteValue():
                default = _OF_GAS if isinstance(column.default, GasValue) else _OF_SITE
        return [default and _IF_BLANK.format(x=default), column.hint]

    def _keys(self, field: str) -> list[str]:
        return [f"_{field}{n}" for n in range(1, len(self.plan.outlets) + 1)]

    def _block(self, field: str) -> str:
        return self.row.span(self._keys(field)[0], self._keys(field)[-1])

    def _identify(self) -> None:
        row = self.row
        row.put("_nth", f"COUNT({row.fixed('_used', UNITS)}:{row.at['_used']})")
        row.put("_key", f'IFERROR({number_key(row.at["number"])},"#")')
        group = row.at["group"]
        row.put("_group", f'IFERROR(IF(TRIM({group})="","",{label_key(group)}),"")')

    def _take_workings(self) -> list[Case]:
        """Brings in the columns that call our functions, and gives the case of an overtyped one."""
        row, computed = self.row, self.plan.computed
        if self.book.portable:
            return write_call_sheet(self, self.workings)
        moves = {cell: row.put(key) for key, cell in self.workings.at.items()}
        for key, formula in self.workings.formulas.items():
            row.formulas[key] = self.workings.readdressed(formula, moves)
        results = row.span(computed[0].key, computed[-1].key)
        formulas = formula_count(results, portable=False)
        return [(f"{formulas}<COLUMNS({results})", self.book.message(OVERTYPED))]

    def _place_of(self, outlet: Outlet) -> str:
        if isinstance(outlet.pollutant, str):
            return self._substances.place(outlet.pollutant)
        column, row = self.columns[outlet.pollutant.key], self.row
        written = row.at[column.key]
        if isinstance(column.default, Const) and column.default != BLANK:
            default = self.book.shown(column.kind, column.default.value)
            written = f'IF({written}="","{default}",{written})'
        return self._substances.look_up(row, f"_{column.key}", written)

    def _find_pollutants(self) -> list[Case]:
        """A given figure that replaces a computed one takes that outlet out of the totals."""
        row, outlets, key = self.row, self.plan.outlets, self.row.at["_key"]
        places = [self._place_of(each) for each in outlets]
        replaces = "FALSE"
        if self.source is GIVEN:
            replaces = self.workings.writer.test(chosen(Ref("replaces"), True))
            row.put(READ_AS.key, f'IFERROR(INDEX(substance_entry,{places[0]}),"")')
            row.put("_replacing", f'IF({replaces},{key},"")')
            row.put("_replaces", f'IFERROR({key}&"|"&{places[0]},"")', "_replacing")
        elif not self.source.accident:
            row.put("_replaced", f"COUNTIF(given_replacing,{key})")
        for name, outlet, place in zip(self._keys("pol"), outlets, places, strict=True):
            emits = f"N({row.at[outlet.rate]})+N({row.at[outlet.annual]})>0"
            emits = f"OR({emits},{replaces})" if self.source is GIVEN else emits
            if "_replaced" in row.at:
                is_replaced = f'COUNTIF(given_replaces,{key}&"|"&{place})>0'
                place = f'IF({row.at["_replaced"]}=0,{place},IF({is_replaced},"",{place}))'
            row.put(name, f'IF(IFERROR({emits},TRUE),IFERROR({place},0),"")')
        pollutants = self._block("pol")
        repeats = (
            f"-AND(ISNUMBER({row.at[name]}),COUNTIF({row.span('_pol1', before)},{row.at[name]})>0)"
            for n, (before, name) in enumerate(pairwise(self._keys("pol")), 1)
            if any(self.emitted[n] & each for each in self.emitted[:n])
        )
        row.put("_lines", f"COUNT({pollutants}){''.join(repeats)}")
        return [(f"COUNTIF({pollutants},0)>0", self.book.message(UNKNOWN))]

    def _clean_and_split(self) -> None:
        row, key = self.row, self.row.at["_key"]
        for name, pollutant in zip(self._keys("pass"), self._keys("pol"), strict=True):
            caught = f"SUMIFS(caught_cleaning,key_cleaning,{key},pol_cleaning,{row.at[pollutant]})"
            row.put(name, "1" if self.source.accident else f"1-{caught}", pollutant, "0")
        for n, name in enumerate(() if self.source.accident else QUARTER_KEYS, 1):
            own = f"INDEX({name}_share_quarters,MATCH({key},key_quarters,0))"
            row.put(f"_{name}", f"IFERROR({own},INDEX(days_of_quarters,{n}))", idle="0")

    def _count_peaks(self, earlier: Sequence["SourceSheet"]) -> None:
        """Counts a never-simultaneous group once for each pollutant, at its largest rate.

        The group's first cell on a sheet adds only the excess over what earlier sheets have
        counted.
        """
        row, outlets = self.row, self.plan.outlets
        rates = row.span(outlets[0].rate, outlets[-1].rate)
        columns = list(zip(*map(self._keys, ("pol", "pass", "member", "net", "peak")), strict=True))
        for pollutant, _, member, _, _ in columns:
            label = f'{row.at["_group"]}&"|"&{row.at[pollutant]}'
            row.put(member, f'IF({row.at[pollutant]}="","",{label})', "_group")
        for pollutant, passing, member, net, _ in columns:
            whole = f"SUMIF({self._block('pol')},{row.at[pollutant]},{rates})"
            row.put(net, f"IFERROR({whole}*{row.at[passing]},0)", member, "0")
        before = []
        for (_, _, member, _, peak), emitted in zip(columns, self.emitted, strict=True):
            terms = [
                f"SUMIF({each.name('member')},{row.at[member]},{each.name('peak')})"
                for each in earlier
                if emitted & set().union(*each.emitted)
            ]
            before.append(row.summed(f"{peak}_before", terms, 220, member))
        last = self._keys("member")[-1]
        so_far = f"{row.fixed('_member1', UNITS)}:{row.at[last]}"
        for (pollutant, passing, member, _, peak), outlet, counted in zip(
            columns, outlets, before, strict=True
        ):
            label = row.at[member]
            is_later = f"COUNTIF({so_far},{label})>COUNTIF({row.span(member, last)},{label})"
            largest = f"SUMPRODUCT(MAX(({self.name('member')}={label})*{self.name('net')}))"
            alone = f"N({row.at[outlet.rate]})*{row.at[passing]}"
            grouped = f"IF({is_later},0,MAX(0,{largest}-({counted})))"
            row.put(peak, f'IF({label}="",{alone},{grouped})', pollutant)

    def _add_row_status(self, faults: list[Case]) -> None:
        row, at, book = self.row, self.row.at, self.book
        row.first("_fault", faults, on_error=book.message(OVERTYPED))
        doubt, note = at["_doubt"], at["_note"]
        replaced = at.get("_replaced", "0")
        doubt = f"IF({at['_lines']}+{replaced}=0,{book.message_text(NOTHING)},{doubt})"
        if not self.source.accident:
            clashes = f"IF(routine_clashes=0,0,COUNTIF(routine_row_clash,{at['_key']}))"
            doubt = f"IF(IFERROR({clashes},0)>0,{book.message_text(TWO_STACKS)},{doubt})"
        if "_replaced" in at:
            note = f"IF({replaced}>0,{book.message_text(REPLACED)},{note})"
        self.add_status(doubt, note, f'SUBSTITUTE({at["_reason"]},"OK","")')

    def _name_columns(self) -> None:
        outlets, entries = self.plan.outlets, self.plan.entries
        for field in ("pol", "pass", "member", "net", "peak"):
            self.name_columns(field, self._keys(field)[0], self._keys(field)[-1])
        self.name_columns("rate", outlets[0].rate, outlets[-1].rate)
        self.name_columns("year", outlets[0].annual, outlets[-1].annual)
        fields = {"no": "number", "name": "name", "shop": "shop"}
        fields |= {key: f"_{key}" for key in ("nth", "key", "lines", "cm", "xm")}
        fields |= {
            "grp": "_group",
            "gap": "_partial",
            "high": "stack_height",
            "fast": "stack_velocity",
        }
        fields |= {f"dim{n}": entries[key].key for n, key in enumerate(SAME_IN_A_STACK)}
        fields |= {} if self.source.accident else {f"in_{key}": f"_{key}" for key in QUARTER_KEYS}
        for field, key in fields.items():
            self.name_columns(field, key)
        for key in ("_replacing", "_replaces") if self.source is GIVEN else ():
            place = self.row.place[key]
            self.book.name(f"given{key}", self.area(UNITS, place, self.end, place), hidden=True)

    def _grey_where_unread(self, column: Column) -> None:
        """Greys an input that the row's choices leave unread. Two alternatives both stay yellow."""
        if column.key in self.plan.descriptive:
            return
        paths = (use.path for use in self.plan.uses if use.cell == Ref(column.key))
        by_choice = (
            frozenset(t for t in path if t.keys and isinstance(t.subject, Ref)) for path in paths
        )
        read = self.workings.writer.when(by_choice)
        if read != "TRUE":
            place = self.row.place[column.key]
            idle = f'AND({self.row.at["_used"]}<>"",NOT({read}))'.replace(ROW, str(FIRST))
            self.tint(address(FIRST, place, self.end - 1, place), idle, style.IDLE)
