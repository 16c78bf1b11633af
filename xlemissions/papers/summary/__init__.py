"""A company's totals by site and pollutant, with its fee, its quarters and its years compared.

| Module | Job |
|---|---|
| `reading` | what is kept of one file |
| `adding`, `years`, `fees` | the sums, the choice and comparison of years, and the fee |
| `notices`, `writing`, `workbook` | what is said, and the .xlsx or .csv |
| `task` | the whole work of the command |
"""

from .command import UnusableFiles, make_summary
from .company import Summary, summarise
from .reading import Site, read_site
from .sums import Line
from .writing import WRITERS

__all__ = [
    "WRITERS", "Line", "Site", "Summary", "UnusableFiles", "make_summary", "read_site", "summarise",
]  # fmt: skip
