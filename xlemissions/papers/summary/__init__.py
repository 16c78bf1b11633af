"""A company's totals by site and pollutant, with its fee, its quarters and its years compared.

| Module | Job |
|---|---|
| `reading` | what is kept of one file |
| `sums`, `years`, `fees` | the sums, the choice and comparison of years, and the fee |
| `company` | all of these as one `Summary` |
| `notices`, `writing`, `workbook` | what is said, and the .xlsx or .csv |
| `command` | the whole work of the command |
"""

from .command import UnusableFiles, make_summary

__all__ = ["UnusableFiles", "make_summary"]
