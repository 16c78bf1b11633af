"""Declaring a quantity once, as a type, and reusing it under another name or range."""

from dataclasses import replace
from typing import Any, NamedTuple

from .kinds import Kind


class Named(NamedTuple):
    """`Annotated[GasPressure, Named("P_1", "Initial pressure", "Начальное давление")]`"""

    symbol: str
    en: str
    ru: str


class Between(NamedTuple):
    """`Annotated[GasPressure, Between(0.1, 12)]`"""

    low: float
    high: float


def kind_of(declared: Any) -> Kind:
    """The kind behind a declaration: a `Kind` itself, or an `Annotated` type that carries one."""
    if isinstance(declared, Kind):
        return declared
    kind, *changes = declared.__metadata__
    for change in changes:
        kind = replace(kind, **change._asdict())
    return kind
