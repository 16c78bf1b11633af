"""What a formula module needs: declarations, the vocabulary and the documents."""

from .declare import Between, Named
from .documents import (
    ORDER_199_FLARES,
    ORDER_199_TANKS,
    R_51,
    STO_11,
    STO_540,
    TKP,
    Document,
    methods,
)
from .expr import Expr
from .formula import formula
from .kinds import ABOVE_ZERO, Choice, Flag, Quantity, Words
from .names import Catalogue, Entry
from .ranges import Listed, Mixture
from .tables import Table, along, at_least, at_most
from .text import Text
from .vocabulary import (
    OPTIONAL,
    PI,
    Composition,
    Series,
    cite,
    default,
    exp,
    floor,
    given,
    left_blank,
    log,
    maximum,
    minimum,
    misprint,
    refuse,
    remark,
    require,
    select,
    sqrt,
    step,
    total,
    warn,
    where,
)

__all__ = [
    "ABOVE_ZERO", "OPTIONAL", "ORDER_199_FLARES", "ORDER_199_TANKS", "PI", "R_51", "STO_11",
    "STO_540", "TKP", "Between", "Catalogue", "Choice", "Composition", "Document", "Entry", "Expr",
    "Flag", "Listed", "Mixture", "Named", "Quantity", "Series", "Table", "Text", "Words",
    "along", "at_least", "at_most", "cite", "default", "exp", "floor", "formula",
    "given", "left_blank", "log", "maximum", "methods", "minimum", "misprint", "refuse",
    "remark", "require", "select", "sqrt", "step", "total", "warn", "where",
]  # fmt: skip
