"""The forms that a site files, as one workbook.

| Module | Job |
|---|---|
| `columns` | the words in which a table is declared |
| `release_sources`, `emission_points`, `cleaners`, `site_totals` | tables 3.1, 3.2, 3.6 and 3.7 |
| `order_871`, `point_parameters`, `balance` | what those tables share |
| `air_return/` | form 2-ТП |
| `fee_totals`, `fee_by_source` | the sheets of the fee, which `papers/fee/` computes |
| `cover` | the first sheet: what is missing or assumed, and how the totals agree |
| `book`, `page`, `layout`, `header` | writing declared tables to sheets |
| `all_forms`, `command` | the sheets in order, and the work of `xlemissions forms` |
"""

from .all_forms import Forms, forms

__all__ = ["Forms", "forms"]
