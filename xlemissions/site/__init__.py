"""A site as one record, the kinds of source that it may have, and its inventory.

| Module | Job |
|---|---|
| `record` | `Site`: what the engineer has entered, and nothing else |
| `json_file`, `json_shapes`, `json_text` | the record as a .json, and what is refused in one |
| `adding_kinds`, `conflicts`, `merging` | adding kinds to a record, and making one of several |
| `declare`, `terms` | the words in which a kind of source is declared, which this module exports |
| `sources/`, `values`, `filing_values` | the kinds of source, and the values of the site |
| `tables`, `table_rows`, `pollutants` | the other tables, their rows, and the pollutants |
| `preset`, `facilities/` | presets: the kinds that a facility has, with a sample site |
| `columns`, `plan` | a declaration as columns, with every argument bound |
| `evaluator`, `rows` | terms and rows evaluated in Python |
| `inventory`, `totals`, `screening` | the lines of emissions, their sums, and their dispersion |

Nothing here knows of spreadsheets.
"""

from .declare import (
    ANY_POLLUTANT,
    REPORTED,
    Calc,
    Check,
    Emits,
    Input,
    Source,
    doubt,
    fault,
    inputs,
    note,
    options,
)
from .terms import (
    GasValue,
    SiteValue,
    absolute,
    blank,
    by,
    c,
    call,
    chosen,
    filled,
    given,
    greatest,
    if_given,
    least,
    where,
)

__all__ = [
    "ANY_POLLUTANT", "REPORTED", "Calc", "Check", "Emits", "GasValue", "Input", "SiteValue",
    "Source", "absolute", "blank", "by", "c", "call", "chosen", "doubt", "fault", "filled",
    "given", "greatest", "if_given", "inputs", "least", "note", "options", "where",
]  # fmt: skip
