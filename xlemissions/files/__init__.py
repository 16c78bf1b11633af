"""Users' workbooks: read, recalculate, patch, relink, export.

Reading: `package` (the zip), `workbook` (sheets, names, tables), `sheet` and `reading` (cells),
`formulas` (calls and their arguments), `addresses`. Writing: `markup` and `patch` (cells),
`Package.patched` (parts), `output`. Computing: `recalc`, with `with_values` for a workbook in
memory.
"""
