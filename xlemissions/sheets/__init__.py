"""A site as a workbook and back, and the workbooks of the methods."""
