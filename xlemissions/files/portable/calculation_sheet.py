"""The calculation sheet has a row for each value, with the working cells hidden to its right."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial

from ...core.cells import literal
from ...core.errors import NA, NUM, VALUE
from ...core.kinds import Kind
from ...core.text import LANGUAGES, Lang, Text
from ..addresses import Area, column_letters
from ..sheet import Value
from .fragments import EMPTY, Code, Mark, Path, Trail, Trails, marks
from .rows_in_use import Usage
from .sheet_writer import Content, Live, Page, Symbols
from .styles import Style, Styles

LABEL, SYMBOL, FORMULA, FIGURE, UNIT, SOURCE, IDLE, FAULT = range(1, 9)
_TEXTS = {"en": 9, "ru": 10}
_FIRST_HIDDEN = 11
_HIDDEN_PER_ROW = 10
_GRIDS = _FIRST_HIDDEN + _HIDDEN_PER_ROW

ERRORS = (VALUE, NUM, NA)
"""A fault is written as a digit, 2 for the first of these, and the row of its message."""
_FAULT_LENGTH = 6

_NOT_USED = Text("not used", "не требуется")

_ABOVE = Text("see row ", "см. строку ")
_SHEET = Text("Sheet “{sheet}”", "Лист «{sheet}»")
_ROW = Text("Sheet “{sheet}”, row {row}", "Лист «{sheet}», строка {row}")
TITLE = Text("Calculation", "Ход расчета")
ADVICE = Text(
    "Every figure here follows the workbook's inputs: change them where they are entered, not on "
    "this sheet. A step that an earlier call has worked out points to its row. Rows that the "
    "present inputs do not need are filtered out: after changing inputs, reapply the filter "
    "(Data, Reapply). Hidden columns hold the checks of ranges and the searches in tables.",
    "Все значения следуют за исходными данными книги: меняйте их там, где они введены, а не на "
    "этом листе. Для величины, найденной выше, указана ее строка. Строки, не нужные при "
    "текущих данных, скрыты фильтром: изменив данные, обновите его («Данные», «Повторить»). "
    "В скрытых столбцах проверяются диапазоны и ведется поиск по таблицам.",
)
_COLUMNS = (
    (Text("Quantity", "Величина"), 50),
    (Text("Symbol", "Обозн."), 10),
    (Text("Formula", "Формула"), 44),
    (Text("Value", "Значение"), 22),
    (Text("Unit", "Ед. изм."), 12),
    (Text("Source", "Источник"), 40),
    (Text("Status", "Статус"), 12),
)


class Calculation:
    def __init__(self, name: str, lang: Lang) -> None:
        self.lang = lang
        self.page = Page(name, [width for _, width in _COLUMNS], frozen_rows=3)
        self.page.banner(TITLE.say(lang), Style.TITLE)
        self.page.banner(ADVICE.say(lang), Style.PROSE)
        self.page.append(*((title.say(lang), Style.HEADER) for title, _ in _COLUMNS))
        self.trails = Trails(self.hidden_cell)
        self._hidden_cells: dict[Hashable, str] = {}
        self._texts: dict[Text, int] = {}
        self._next_hidden = self._next_grid = 0
        self.usage = Usage(self.trails)
        self.item_rows: set[int] = set()
        """The steps that belong to one item of a range."""
        self._headings: dict[int, int] = {}
        self._recalled: dict[int, int] = {}
        self._heading = self._section_row = 0
        self._section: Live | str = ""
        self._section_written: Live | str = ""

    def row(self, kind: Kind, figure: Content, style: Style = Style.VALUE) -> int:
        row = self.page.append(
            (kind.label.say(self.lang), Style.TEXT),
            (Symbols(kind.symbol), Style.TEXT),
            (None, Style.TEXT),
            (figure, style),
            (kind.unit_label.say(self.lang), Style.TEXT),
            (None, Style.REMARK),
            (None, Style.REMARK),
        )
        self._claim(row, self._heading)
        return row

    def _claim(self, row: int, heading: int) -> None:
        self._headings[row] = heading
        self.usage.rows[row] = {}

    def repeat(self, earlier: int, figure: str) -> int:
        """Shows again, under this call's heading, a row of an earlier call."""
        row = self.page.append(*(self.page.rows[earlier][column] for column in range(1, FAULT)))
        self._claim(row, self._heading)
        self.fill(row, FIGURE, Live(figure))
        return row

    def section(self, sheet: str, row: int = 0, titles: Sequence[Area] = ()) -> None:
        """Says which sheet, or which of its rows, the next calls come from."""
        self._section = (_ROW if row else _SHEET).format(sheet=sheet, row=row).say(self.lang)
        if titles:
            words = '&" "&'.join(map(str, titles))
            self._section = Live(f"{literal(f'{self._section}. ')}&IFERROR({words},{EMPTY})")

    def heading(self, kind: Kind, title: str, place: str) -> int:
        """Writes the first row of a call, which shows its result."""
        if self._section != self._section_written:
            self._section_written = self._section
            self._section_row = self.page.banner(self._section, Style.SECTION, short_by=1)
            self.page.put(self._section_row, IDLE, None, Style.REMARK)
            self._claim(self._section_row, self._section_row)
        self._heading = self.page.append(
            (title, Style.HEADING),
            (Symbols(kind.symbol), Style.HEADING),
            (place, Style.HEADING),
            (None, Style.RESULT),
            (kind.unit_label.say(self.lang), Style.HEADING),
            (None, Style.HEADING_REMARK),
            (None, Style.HEADING_REMARK),
        )
        self._claim(self._heading, self._heading)
        self._recalled = {}
        if self._section_row:
            self.usage.add(self._section_row, self._heading)
        return self._heading

    def fill(self, row: int, column: int, content: Content) -> str:
        """Sets a cell of a row, in the style it has, and gives its address."""
        self.page.put(row, column, content, self.page.rows[row].get(column, (None, None))[1])
        return cell(row, column)

    def hidden_cell(self, formula: str, *, is_array: bool = False) -> str:
        """Gives the hidden cell, near the row being written, that holds this formula."""
        content = Live(formula, is_array)
        if content not in self._hidden_cells:
            self._next_hidden = max(self._next_hidden + 1, self.page.height * _HIDDEN_PER_ROW)
            row, offset = divmod(self._next_hidden, _HIDDEN_PER_ROW)
            self.page.put(row + 1, _FIRST_HIDDEN + offset, content)
            self._hidden_cells[content] = cell(row + 1, _FIRST_HIDDEN + offset)
        return self._hidden_cells[content]

    def grid(self, rows: Sequence[Sequence[Content]]) -> Area:
        """Writes hidden cells side by side, for formulas that work on whole ranges."""
        top = max(self._next_grid, self.page.height + 1)
        for down, line in enumerate(rows):
            for across, content in enumerate(line):
                self.page.put(top + down, _GRIDS + across, content)
        self._next_grid = top + len(rows)
        return Area(self.page.name, top, _GRIDS, top + len(rows) - 1, _GRIDS + len(rows[0]) - 1)

    def _text_row(self, text: Text) -> int:
        if text not in self._texts:
            self._texts[text] = row = len(self._texts) + 1
            for lang in LANGUAGES:
                self.page.put(row, _TEXTS[lang], text.say(lang))
        return self._texts[text]

    def text(self, text: Text, lang: Lang | None = None) -> str:
        """Gives the hidden cell with a text; one in a formula is limited to 255 characters."""
        return cell(self._text_row(text), _TEXTS[lang or self.lang]) if text.en else EMPTY

    def fault(self, code: str, reason: Text) -> str:
        """Gives a fault as a text for a formula."""
        return f'"{ERRORS.index(code) + 2}{self._text_row(reason):05}"'

    def failure(self, code: str, reason: Text) -> Code:
        """Gives what stands for a value that cannot be had, whatever the inputs."""
        return Code("NA()", trail=(Mark("fault", self.fault(code, reason)),))

    def first_fault(self, row: int, faults: str) -> str:
        """Keeps in a row's own cell the first of the faults that it meets."""
        return self.fill(row, FAULT, Live(f"LEFT({faults},{_FAULT_LENGTH})"))

    def message(self, fault: str, lang: Lang) -> str:
        letters = column_letters(_TEXTS[lang])
        return f"INDEX({letters}:{letters},VALUE(MID({fault},2,{_FAULT_LENGTH})))"

    def outside(self, address: str) -> str:
        """Gives a cell of this sheet as the user's sheets refer to it."""
        letters = address.rstrip("0123456789")
        return f"{self.page.prefix}${letters}${address[len(letters) :]}"

    def needs(self, user: int, trail: Trail) -> None:
        for mark, path in marks(trail, "use"):
            self.usage.add(mark.numbers[0], user, path)

    def recall(self, trail: Trail) -> list[tuple[int, Path]]:
        """Shows again the earlier calls' steps that a trail uses; gives the rows that show them."""
        rows = []
        for mark, path in marks(trail, "use"):
            if (earlier := mark.numbers[0]) < self._heading and earlier not in self.item_rows:
                if earlier not in self._recalled:
                    self._recalled[earlier] = row = self.repeat(earlier, cell(earlier, FIGURE))
                    self.fill(row, FORMULA, Live(self.pointer(earlier)))
                    self.fill(row, SOURCE, None)
                rows.append((self._recalled[earlier], path))
        return rows

    def pointer(self, row: int) -> str:
        return f"{literal(_ABOVE.say(self.lang))}&ROW({cell(row, LABEL)})"

    def finish(self) -> None:
        """Says of each row whether it is used. A row's users may come long after it."""
        statuses = self.usage.statuses(partial(cell, column=IDLE), _NOT_USED.say(self.lang))
        for row, formula in statuses:
            self.fill(row, IDLE, Live(formula))

    def add_formats(self, styles: Styles) -> None:
        """Adds the filter, grey type for rows that do not count, and digits to suit each figure."""
        first, last = self.page.frozen_rows + 1, self.page.height
        self.page.filtered = Area(self.page.name, first - 1, 1, last, IDLE)
        idle, fault, x = (f"${cell(first, column)}" for column in (IDLE, FAULT, FIGURE))
        figures = [(f"LEN({idle}&{fault})>0", styles.faded)]
        figures += [
            (f"IF(ISNUMBER({x}),AND(ABS({x})>={literal(least)},LEN({x})>8),FALSE)", style)
            for least, style in styles.digits.items()
        ]
        self.page.rules = {
            f"A{first}:C{last} E{first}:G{last}": [(f"LEN({idle})>0", styles.faded)],
            f"D{first}:D{last}": figures,
        }

    def rows_to_hide(self, value: Callable[[int, int], Value]) -> set[int]:
        """Gives the rows that the filter would hide, but for a heading over a row in use."""
        idle = {row for row in self._headings if value(row, IDLE)}
        return idle - {heading for row, heading in self._headings.items() if row not in idle}


def cell(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def use(row: int) -> Mark:
    return Mark("use", numbers=(row,))
