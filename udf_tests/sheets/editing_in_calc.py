"""Run by the system's Python: edit workbooks in a running Calc, and print what they show.

Standard input maps a file's URL to its steps, each a method of `Editor` and its arguments.
Rows and columns count from 1.
"""

import json
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.table import TableSortField


class Editor:
    def __init__(self, document):
        self.document, self.shown = document, {}

    def _rows(self, sheet, first, last):
        return self.document.Sheets[sheet].getCellRangeByName(f"A{first}:ZZ{last}")

    def insert(self, sheet, row, count):
        self.document.Sheets[sheet].Rows.insertByIndex(row - 1, count)

    def insert_column(self, sheet, column):
        self.document.Sheets[sheet].Columns.insertByIndex(column - 1, 1)

    def delete(self, sheet, row):
        self.document.Sheets[sheet].Rows.removeByIndex(row - 1, 1)

    def copy(self, sheet, row, to, count):
        cells, source = self.document.Sheets[sheet], self._rows(sheet, row, row).RangeAddress
        self.document.enableAutomaticCalculation(False)  # as for one paste over many rows
        for target in range(to, to + count):
            cells.copyRange(cells.getCellByPosition(0, target - 1).CellAddress, source)
        self.document.enableAutomaticCalculation(True)

    def type(self, sheet, row, column, value):
        cell = self.document.Sheets[sheet].getCellByPosition(column - 1, row - 1)
        setattr(cell, "String" if isinstance(value, str) else "Value", value)

    def paste(self, sheet, row, column, lines):
        """Put values into a block, as one paste does."""
        corner = (column - 1, row - 1, column + len(lines[0]) - 2, row + len(lines) - 2)
        self.document.Sheets[sheet].getCellRangeByPosition(*corner).DataArray = lines

    def cut(self, sheet, row, column, to_row, to_column):
        cells = self.document.Sheets[sheet]
        source = cells.getCellByPosition(column - 1, row - 1).RangeAddress
        cells.moveRange(cells.getCellByPosition(to_column - 1, to_row - 1).CellAddress, source)

    def clear(self, sheet, area):
        self.document.Sheets[sheet].getCellRangeByName(area).clearContents(1 | 2 | 4 | 16)

    def save(self, url):
        xlsx = PropertyValue(Name="FilterName", Value="Calc MS Excel 2007 XML")
        self.document.storeToURL(url, (xlsx,))

    def undo(self):
        while self.document.UndoManager.isUndoPossible():
            self.document.UndoManager.undo()

    def sort_descending(self, sheet, first, last, column):
        by = uno.Any("[]com.sun.star.table.TableSortField", (TableSortField(Field=column - 1),))
        options = {"SortFields": by, "ContainsHeader": False}
        self._rows(sheet, first, last).sort(
            [PropertyValue(Name=name, Value=value) for name, value in options.items()]
        )

    def read(self, label, *names):
        """An error is null."""
        ranges = self.document.NamedRanges
        self.shown[label] = [ranges[name].ReferredCells.DataArray for name in names]


def connect():
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    for _ in range(600):
        try:
            return resolver.resolve(f"uno:pipe,name={sys.argv[1]};urp;StarOffice.ServiceManager")
        except NoConnectException:
            time.sleep(0.1)
    raise TimeoutError


desktop = connect().createInstance("com.sun.star.frame.Desktop")
shown = []
for url, steps in json.load(sys.stdin).items():
    editor = Editor(desktop.loadComponentFromURL(url, "_blank", 0, ()))
    for action, *arguments in steps:
        getattr(editor, action)(*arguments)
    shown.append(editor.shown)
    editor.document.close(True)
print(json.dumps(shown))
