"""The site's own entries that replace shipped fee rates and places in form 2-ТП."""

from typing import Any

from ..site.inventory import Inventory
from ..site.pollutants import Pollutant
from ..site.tables import RATES, Table


def has_fault(inventory: Inventory, table: Table) -> bool:
    """Tells whether a table has a failed row, which may be meant for any source or pollutant."""
    return any(row.failed for row in inventory.tables[table.key])


class Overrides:
    """The rows of the site's table of rates."""

    def __init__(self, inventory: Inventory) -> None:
        self.failed = has_fault(inventory, RATES)
        rows = (row for row in inventory.tables[RATES.key] if not row.failed)
        self._rows = {(row["pollutant"].key, row["year"]): row for row in rows}

    def get(self, pollutant: Pollutant, year: int | None, key: str) -> Any:
        """Gives the entry for that year, else the one for every year, else None."""
        rows = (self._rows.get((pollutant.key, each)) for each in (year, None))
        return next((row[key] for row in rows if row and row[key] is not None), None)
