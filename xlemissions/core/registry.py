"""Formulas and tables by name. A module is imported only when something of its own is wanted."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from importlib import import_module
from typing import TypeVar

from .resources import read_csv

Item = TypeVar("Item")


class Registry(Mapping[str, Item]):
    """`data/index/<kind>.csv` says which module declares what. See `methods/__main__.py`."""

    def __init__(self, kind: str) -> None:
        self.index = f"index/{kind}"
        self.declared: dict[str, Item] = {}

    @cached_property
    def modules(self) -> dict[str, str]:
        return {row["name"]: row["module"] for row in read_csv(self.index)}

    def declare(self, name: str, item: Item) -> None:
        if self.declared.setdefault(name, item) is not item:
            raise ValueError(f"{name} is declared twice")

    def __getitem__(self, name: str) -> Item:
        if name not in self.declared:
            import_module(self.modules[name])
        return self.declared[name]

    def __contains__(self, name: object) -> bool:
        return name in self.modules

    def __iter__(self) -> Iterator[str]:
        return iter(self.modules)

    def __len__(self) -> int:
        return len(self.modules)
