"""The package reads users' workbooks, recalculates them, and writes changed copies.

`workbook` opens a file, through `package` (the zip) and `sheet_reader` (the cells). `recalc` and
`engine` compute it, `relink` repairs its calls, and `portable` replaces them with plain formulas.
A copy is written by `patch`, which changes cells in the XML, and by `output`.
"""
