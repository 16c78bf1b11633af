"""The sheet of one of the site's other tables, with the hidden columns that look-ups read."""

from collections.abc import Iterator

from ...core.text import Text
from ...site import table_rows
from ...site.declare import AnyPollutant
from ...site.evaluator import FILL_IN
from ...site.inventory import NO_SUCH_LINE, NO_SUCH_NUMBER
from ...site.pollutants import INCOMPLETE, UNKNOWN
from ...site.record import Row
from ...site.tables import CLEANING, PERMIT, POLLUTANTS, QUARTER_KEYS, QUARTERS, Table
from .book import Book
from .entry_sheet import EntrySheet
from .entry_styling import write_out
from .formulas import FormulaWriter, label_key, number_key
from .row_cells import Case
from .row_checks import wrong_entry
from .substances import READ_AS, Substances
from .workings import INPUT_ERROR

_LOOKED_UP = ("_key", "_pol", "_same", "_caught", "_new", *(f"_{q}_share" for q in QUARTER_KEYS))


class TableSheet(EntrySheet):
    """The sheet names each input `<key>_<table>`, and likewise these hidden columns:

    _key, _pol    the row's source number or code, and its pollutant's place in the list
    _same         all that must be unique in the row, as one label
    _caught       the share that a cleaner catches
    _q1_share, …  each quarter's share of the year
    _new          the row's number, if its pollutant is not a listed one
    """

    def __init__(
        self, book: Book, table: Table, filled: int, spare: int, substances: Substances
    ) -> None:
        self.table, self._substances = table, substances
        self._named = next((c for c in table.columns if isinstance(c.kind, AnyPollutant)), None)
        columns = [*table.columns, *([READ_AS] if self._named else [])]
        super().__init__(book, table.key, table.key, table.title, columns, filled + spare)
        self._identify()
        faults = [*self.moved(), *self._input_faults(), *self._own_cases(faults=True)]
        self.row.first("_fault", faults, on_error=book.message(INPUT_ERROR))
        doubts = [(test, f"INDEX(messages,{n})") for test, n in self._own_cases(faults=False)]
        self.add_status(self.row.first("_doubt", doubts, on_error='""'))
        write_out(self, table.note, substances, filled)
        for key in self.row.place:
            if key in table.entries or key in _LOOKED_UP:
                self.name_columns(key.lstrip("_"), key)

    def fill(self, position: int, entries: Row) -> None:
        if self._named and self._named.key in entries:
            entries = entries | {self._named.key: self._substances.spelt(entries[self._named.key])}
        self.enter_row(position, entries, self.columns)

    def _identify(self) -> None:
        row, table, parts = self.row, self.table, []
        if self._named:
            place = self._substances.look_up(row, "_found", row.at[self._named.key])
            found = row.put("_pol", f"IFERROR({place},0)")
            row.put(READ_AS.key, f'IF({found}=0,"",INDEX(substance_entry,{found}))')
        for key in table.unique:
            if key in ("number", "code"):
                parts.append(row.put("_key", f'IFERROR({number_key(row.at[key])},"#")'))
            else:
                is_pollutant = self._named and key == self._named.key
                parts.append(row.at["_pol"] if is_pollutant else label_key(row.at[key]))
        row.put("_same", "&".join(['"#"', *(f'{part}&"|"' for part in parts)]))
        if table is CLEANING:
            row.put("_caught", f"IFERROR(N({row.at['efficiency_pct']})/100,0)")
        elif table is QUARTERS:
            whole = f"SUM({row.span(QUARTER_KEYS[0], QUARTER_KEYS[-1])})"
            for key in QUARTER_KEYS:
                row.put(f"_{key}_share", f"IFERROR(N({row.at[key]})/{whole},0)")
        elif table is POLLUTANTS:
            row.put("_new", f'IF(COUNTIF(listed_key,{row.at["_key"]})=0,ROW(),"")')

    def _input_faults(self) -> Iterator[Case]:
        row, message = self.row, self.book.message
        writer = FormulaWriter(self.book, self.columns, row.at)
        for column in self.inputs:
            cell = row.at[column.key]
            if column.required:
                yield f'TRIM({cell})=""', message(FILL_IN.format(label=column.kind.label))
            if wrong := writer.is_wrong(cell, column.kind):
                yield wrong, message(wrong_entry(column.kind))
        if self._named:
            yield f'AND({row.at[self._named.key]}<>"",{row.at["_pol"]}=0)', message(UNKNOWN)
        yield f"COUNTIF({self.name('same')},{row.at['_same']})>1", message(table_rows.REPEATED)

    def _own_cases(self, *, faults: bool) -> list[Case]:
        """Gives the faults or the doubts that `site/table_rows.py` and the inventory also find."""
        at, table = self.row.at, self.table
        cases: list[tuple[bool, str, Text]] = []
        stack = f"MATCH({at.get('_key')},routine_row_key,0)"
        if table is POLLUTANTS:
            lacking = f'OR({at["name"]}="",{at["state"]}="")'
            cases = [(True, f'AND({at["_new"]}<>"",{lacking})', INCOMPLETE)]
        elif table is CLEANING:
            lines = f"COUNTIFS(routine_stack,{stack},routine_pollutant,{at['_pol']})"
            cases = [
                (False, f"AND({at['_caught']}>0,{at['_caught']}<=0.01)", table_rows.AS_FRACTION),
                (False, f"AND(routine_complete,IFERROR({lines},0)=0)", NO_SUCH_LINE),
            ]
        elif table is QUARTERS:
            weights = self.row.span(QUARTER_KEYS[0], QUARTER_KEYS[-1])
            cases = [(True, f"SUM({weights})=0", table_rows.NO_WEIGHTS)]
        elif table is PERMIT:
            temporary = f"N({at['temporary_t']})"
            below = f"AND({temporary}>0,{temporary}<{at['allowed_t']})"
            cases = [(True, below, table_rows.BELOW_PERMIT)]
        if table in (QUARTERS, PERMIT):
            cases.append((False, f"AND(routine_complete,ISERROR({stack}))", NO_SUCH_NUMBER))
        return [
            (test, self.book.message(text)) for is_fault, test, text in cases if is_fault == faults
        ]
