"""One module per kind of facility, each with a `FACILITY`."""

import importlib
import pkgutil

from ..preset import Facility


def kinds() -> list[str]:
    names = (module.name for module in pkgutil.iter_modules(__path__))
    return sorted(name.replace("_", "-") for name in names if not name.startswith("_"))


def facility(kind: str) -> Facility:
    return importlib.import_module(f"{__name__}.{kind.replace('-', '_')}").FACILITY
