"""Workbooks of template format 1: reading one as a site, and comparing it with today's results.

| Module | Job |
|---|---|
| `layout` | what format 1 wrote, frozen in `data/format-1/`, and finding it in an edited workbook |
| `reading`, `pollutants` | its entries as a record |
| `assumptions` | what it took for granted, as explicit settings |
| `corrections` | its faults that are corrected since, each with the figures that it affects |
| `results` | the figures that it shows, and the cells among them that were tampered with |
| `audit` | its results against the record's: damage, and totals that change |
"""

from .audit import Audit
from .reading import OldReading, read

__all__ = ["Audit", "OldReading", "read"]
