"""An argument of a formula: its kind, its default, and how a cell is read for it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from .errors import VALUE, EmissionError
from .evaluate import BLANK, blame
from .expr import Expr, Slot, const, node
from .kinds import Kind, Quantity, Scalar, is_blank, unit_of
from .ranges import Listed, Mixture, refuse_error
from .text import Text
from .vocabulary import Composition, Series, given, step


@dataclass(frozen=True)
class Argument:
    name: str
    kind: Kind
    required: bool = True
    default: Scalar = None

    @property
    def unit(self) -> str:
        return unit_of(self.kind)

    @cached_property
    def takes_range(self) -> bool:
        return isinstance(self.kind, Mixture | Listed)

    @property
    def help(self) -> Text:
        if self.required:
            return self.kind.help
        if self.default is None:
            return Text("{help}. Optional", "{help}. Необязательный").format(help=self.kind.help)
        text = Text("{help}. Default: {value}", "{help}. По умолчанию: {value}")
        return text.format(help=self.kind.help, value=self.kind.show(self.default))

    def read(self, cell: Any) -> Any:
        """The one path from what a cell holds to what a formula takes."""
        try:
            if type(cell) is not float:
                refuse_error(cell)
                if is_blank(cell):
                    if self.required:
                        raise EmissionError(VALUE, BLANK)
                    return self.default
            return self.kind.read(cell)
        except EmissionError as error:
            raise blame(self.name, self.kind, error) from None

    def placeholder(self, size: int) -> Expr | Series | Composition:
        """What stands for this argument while the body is traced."""

        def series(kind: Kind, *field: int) -> Series:
            slots = (Slot(self.name, kind, (item, *field), True) for item in range(size))
            return Series(tuple(node("input", detail=slot) for slot in slots))

        if isinstance(self.kind, Mixture):
            return Composition(series(self.kind.component, 0), series(self.kind.share, 1))
        if isinstance(self.kind, Listed):
            return series(self.kind.item)
        may_be_blank = not self.required and self.default is None
        return node("input", detail=Slot(self.name, self.kind, (), may_be_blank))

    def accept(self, value: Any) -> Expr | Series | Composition:
        """What one formula passes to another, named so that the working can show it."""
        if isinstance(value, Series | Composition):
            return value
        if not isinstance(value, Expr):
            return const(self.read(value))
        if self.default is not None:
            value = given(value, self.default)
        if isinstance(self.kind, Quantity) and value.op not in ("const", "input", "step"):
            return step(self.kind, value)
        return value
