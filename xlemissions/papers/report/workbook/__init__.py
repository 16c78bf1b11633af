"""The report of a workbook that is read by its cells: the working of every call, row by row."""
