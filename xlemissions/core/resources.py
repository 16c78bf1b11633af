"""The package's data files."""

import csv
from pathlib import Path

DATA = Path(__file__).parent.parent / "data"


def read_csv(name: str) -> list[dict[str, str]]:
    """The rows of `data/<name>.csv`."""
    with (DATA / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    return [dict(zip(header, row, strict=True)) for row in rows]
