"""The sheet of the documents' tables shows only the columns that some formula reads."""

from ...core.kinds import Choice, Flag
from ...core.tables import Table, marks
from ...core.text import Lang, Text, join
from .notes_sheet import Notes, sign
from .sheet_lists import SheetList
from .sheet_writer import Content, Page, Symbols
from .styles import Style

TITLE = Text("Tables of the documents", "Таблицы нормативных документов")
_NOTE = Text("Note", "Примечание")
_PRINTED = Text("As printed", "Напечатано")


class Tables:
    def __init__(self, name: str, notes: Notes, lang: Lang) -> None:
        self.page = Page(name, [30, 22, 16, 16, 16, 14, 14, 14])
        self._notes, self._lang = notes, lang
        self.page.banner(TITLE.say(lang), Style.TITLE)
        self._copies: dict[Table, TableCopy] = {}

    def __len__(self) -> int:
        return len(self._copies)

    def of(self, table: Table) -> "TableCopy":
        if table not in self._copies:
            self._copies[table] = TableCopy(table, self.page, self._notes, self._lang)
        return self._copies[table]

    def finish(self) -> None:
        for copy in self._copies.values():
            copy.annotate()


class TableCopy(SheetList):
    def __init__(self, table: Table, page: Page, notes: Notes, lang: Lang) -> None:
        title = join(". ", (table.title, table.source.text))
        super().__init__(page, title.say(lang), len(table.rows))
        self.table, self._notes, self._lang = table, notes, lang
        self._columns: dict[str, int] = {}
        self._noted: dict[str, tuple[int, tuple[int, ...]] | None] = {}

    def cells(self, name: str) -> list[Content]:
        return [None if row[name] == "" else row[name] for row in self.table.rows]

    def column(self, name: str) -> int:
        """Gives the column that formulas read: behind a name in view lies a hidden key."""
        if name not in self._columns:
            kind, cells = self.table.columns.get(name), self.cells(name)
            header = (
                join(", ", filter(any, (Text(kind.symbol, kind.symbol), kind.unit_label)))
                if kind
                else None
            )
            lines = (kind.label, header) if kind and header else (Text(name, name),)
            title = Symbols(join("\n", filter(any, lines)).say(self._lang))
            if isinstance(kind, Choice | Flag):
                shown = (
                    None if c is None else kind.show(c).say(self._lang)
                    for c in (r[name] for r in self.table.rows)
                )
                self.shown(name, title, shown)
                self._columns[name] = self.hidden(cells)
            else:
                self._columns[name] = self.shown(name, title, cells)
        return self._columns[name]

    def note_numbers(self, name: str, place: int) -> tuple[int, ...]:
        return tuple(map(self._notes.number, marks(self.table.rows[place], name)))

    def notes(self, name: str) -> tuple[int, tuple[int, ...]] | None:
        """Gives the hidden column with the notes on a column's cells, and all their numbers."""
        if name not in self._noted:
            rows = [self.note_numbers(name, place) for place in range(self.count)]
            numbers = tuple(dict.fromkeys(number for row in rows for number in row))
            signs = ["".join(map(sign, row)) or None for row in rows]
            self._noted[name] = (self.hidden(signs), numbers) if numbers else None
        return self._noted[name]

    def annotate(self) -> None:
        """Adds the printed values where we differ, and the notes, beside the columns in use."""
        for name in self._columns:
            printed = [row.get(f"{name}_printed") or None for row in self.table.rows]
            if any(printed):
                kind = self.table.columns[name]
                header = f"{_PRINTED.say(self._lang)}: {kind.symbol or kind.label.say(self._lang)}"
                self.shown((name, "printed"), Symbols(header), printed)
        noted = [
            " ".join(
                dict.fromkeys(
                    sign(n) for name in self._columns for n in self.note_numbers(name, place)
                )
            )
            for place in range(self.count)
        ]
        if any(noted):
            self.shown(_NOTE, _NOTE.say(self._lang), noted)
