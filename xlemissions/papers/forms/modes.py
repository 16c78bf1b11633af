"""The mode numbers of order 871, which have the opposite sense to a site's groups."""

from collections import Counter

from ...site.inventory import Inventory
from ...site.rows import SourceRow


def modes(inventory: Inventory) -> dict[SourceRow, int]:
    """Numbers the rows of each never-simultaneous group from 1. Any other row has mode 1."""
    seen: Counter[str] = Counter()
    found = {}
    for row in inventory.rows:
        if not row.source.accident:
            seen[row.group] += 1
            found[row] = seen[row.group] if row.group else 1
    return found
