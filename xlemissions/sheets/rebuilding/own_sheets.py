"""Carrying the user's own sheets into a new workbook, with their values, formulas and formats."""

import io
import warnings
from collections.abc import Iterator
from copy import copy
from typing import Any

import openpyxl
from openpyxl.formatting.formatting import ConditionalFormattingList
from openpyxl.styles.cell_style import StyleArray
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula

from ...core.kinds import is_blank
from ...core.text import Text
from ...files.addresses import Address, free_title, quote_sheet
from ...files.cell_xml import printable
from ...files.output import FileProblem
from ...files.package import rels_of
from ...files.recalc import Recalculation
from ...files.sheet import Value
from .messages import Item, excerpt
from .own_formulas import OwnFormulas
from .ownership import Ownership

_EMPTY = b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"/>'
_LOOK = ("font", "fill", "border", "alignment", "number_format", "protection", "quotePrefix")

_UNREADABLE = Text(
    "its own sheets cannot be copied; save it anew in Excel or LibreOffice",
    "не удается скопировать ваши листы; пересохраните книгу в Excel или LibreOffice",
)
_RENAMED = Text("the title is taken; it is now “{title}”", "имя занято; теперь это «{title}»")
_FROZEN = Text(
    "the formula reads a cell that moves, or another file, and becomes its value",
    "формула ссылается на перемещенную ячейку или другой файл и заменена значением",
)
_FIXED_SIZE = Text(
    "the dynamic array keeps its present size", "динамический массив сохраняет нынешний размер"
)
_RULE = Text(
    "a conditional format or a validation that reads a cell that moves",
    "условный формат или проверка данных со ссылкой на перемещенную ячейку",
)
_NAME = Text(
    "the name is taken, or points at a cell that moves",
    "имя занято или указывает на перемещенную ячейку",
)
_TABLE = Text(
    "the table's name is taken; it becomes a plain range",
    "имя таблицы занято; она стала диапазоном",
)
_DIFFERS = Text(
    "the formula gave {old}, and now gives {new}", "формула давала {old}, а теперь {new}"
)


def _own_part(ownership: Ownership) -> Any:
    """Loads the workbook with our sheets emptied, which are large and not wanted."""
    book = ownership.book
    parts: dict[str, bytes | None] = {}
    for sheet in (book.sheets[name] for name in ownership.ours):
        parts |= {sheet.part: _EMPTY, rels_of(sheet.part): None}
    content = io.BytesIO(book.package.patched(parts))
    try:
        with warnings.catch_warnings(action="ignore"):  # what openpyxl drops is listed elsewhere
            return openpyxl.load_workbook(content, keep_links=False, rich_text=True)
    except (ValueError, TypeError, LookupError, OSError, SyntaxError):
        raise FileProblem(book.path, _UNREADABLE) from None


class OwnSheets:
    """Moves the user's sheets and names of one workbook into `target`, an openpyxl workbook.

    `lost` tells what could not come along, and `live` gives the old cell of each formula that did.
    """

    def __init__(self, ownership: Ownership, result: Recalculation, target: Any) -> None:
        self._result, self._target = result, target
        self.lost: list[Item] = []
        self.live: dict[Address, Address] = {}
        self.titles: dict[str, str] = {}
        for title in ownership.own:
            others = (each for each in ownership.own if each != title)
            taken = (*target.sheetnames, *self.titles.values(), *others)
            self.titles[title] = new = free_title(title, taken)
            if new != title:
                self.lost.append((quote_sheet(title), _RENAMED.format(title=new)))
        tables = (name for sheet in target.worksheets for name in sheet.tables)
        names = {name.casefold() for name in (*target.defined_names, *tables)}
        self._formulas = OwnFormulas(ownership, self.titles, names)
        self._styles: dict[bytes, Any] = {}
        if ownership.own:
            source = _own_part(ownership)
            target.loaded_theme = target.loaded_theme or source.loaded_theme
            for title in ownership.own:
                self._move(source[title], title)
        self.lost += [(name.name, _NAME) for name in self._formulas.lost_names]
        for name, formula in self._formulas.names.items():
            scope = target[self.titles[name.sheet]] if name.sheet else target
            scope.defined_names[name.name] = DefinedName(name.name, attr_text=formula)

    def _move(self, sheet: Any, title: str) -> None:
        self._rewrite_cells(sheet, title)
        self._rewrite_rules(sheet, title)
        self._keep_tables(sheet)
        dimensions = (*sheet.row_dimensions.values(), *sheet.column_dimensions.values())
        styled = [each for each in (*sheet._cells.values(), *dimensions) if each.has_style]
        looks = {bytes(each._style): each for each in styled}
        read = {key: [copy(getattr(each, part)) for part in _LOOK] for key, each in looks.items()}
        sheet._parent = self._target
        for each in styled:
            self._restyle(each, read)
        sheet._charts, sheet._images, sheet._pivots, sheet.legacy_drawing = [], [], [], None
        sheet.defined_names.clear()
        sheet.sheet_view.tabSelected = False
        sheet.title = self.titles[title]
        tabs = self._target._sheets
        tabs.insert(sum(tab.sheet_state == "visible" for tab in tabs), sheet)

    def _restyle(self, styled: Any, looks: dict[bytes, list[Any]]) -> None:
        """A style is a set of numbers in its workbook's lists, so each is listed anew."""
        key = bytes(styled._style)
        if key not in self._styles:
            styled._style = StyleArray()
            for part, value in zip(_LOOK, looks[key], strict=True):
                setattr(styled, part, value)
            self._styles[key] = styled._style
        styled._style = copy(self._styles[key])

    def _rewrite_cells(self, sheet: Any, title: str) -> None:
        for at, cell in self._result.book.sheets[title].formulas().items():
            places = list(cell.array.places()) if cell.array else [at[1:]]
            if formula := self._formulas.rewrite(cell.formula or "", title):
                text = f"={formula}"
                sheet.cell(*at[1:]).value = (
                    ArrayFormula(cell.array.a1, text) if cell.array else text
                )
                self.live[at._replace(sheet=self.titles[title])] = at
                if cell.spills:
                    self.lost.append((str(at), _FIXED_SIZE))
                continue
            self.lost.append((str(at), _FROZEN))
            for place in places:
                _enter(sheet.cell(*place), self._result.value(Address(title, *place)))

    def _rewrite_rules(self, sheet: Any, title: str) -> None:
        def rewritten(where: object, formulas: list[str | None]) -> list[str | None] | None:
            new = [each and self._formulas.rewrite(each, title) for each in formulas]
            if all(after or not before for before, after in zip(formulas, new, strict=True)):
                return new
            self.lost.append((f"{quote_sheet(title)}!{where}", _RULE))
            return None

        formats = sheet.conditional_formatting
        sheet.conditional_formatting = ConditionalFormattingList()
        for each in formats:
            for rule in each.rules:
                if (new := rewritten(each.sqref, list(rule.formula))) is not None:
                    rule.formula = new
                    sheet.conditional_formatting.add(str(each.sqref), rule)
        checks, sheet.data_validations.dataValidation = sheet.data_validations.dataValidation, []
        for check in checks:
            if new := rewritten(check.sqref, [check.formula1, check.formula2]):
                check.formula1, check.formula2 = new
                sheet.add_data_validation(check)

    def _keep_tables(self, sheet: Any) -> None:
        for table in list(sheet.tables.values()):
            if table.displayName.casefold() not in self._formulas.tables:
                self.lost.append((table.displayName, _TABLE))
                del sheet.tables[table.name]
            for each in (table, *table.tableColumns):  # these number the old workbook's formats
                vars(each).update({key: None for key in vars(each) if key.endswith("DxfId")})

    def changed(self, after: Recalculation) -> Iterator[Item]:
        """Gives the live formulas whose results are not what they were."""
        for new, old in self.live.items():
            both = [_shown(self._result.value(old)), _shown(after.value(new))]
            if both[0] != both[1]:
                yield str(new), _DIFFERS.format(old=both[0], new=both[1])


def _shown(value: Value) -> object:
    if isinstance(value, float):
        return float(f"{value:.10g}")
    return "“”" if is_blank(value) else excerpt(getattr(value, "code", value))


def _enter(cell: Any, value: Value) -> None:
    """Writes a value. Text stays text, even if it starts with `=`."""
    cell.value = printable(value) if isinstance(value, str) else getattr(value, "code", value)
    if isinstance(value, str):
        cell.data_type = "s"
