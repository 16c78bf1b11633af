"""`python -m xlemissions.methods` writes the index of formulas and tables under `data/`."""

import importlib
import pkgutil
from pathlib import Path

from .. import methods
from ..core.formula import FORMULAS
from ..core.resources import DATA
from ..core.tables import TABLES


def indexes() -> dict[Path, str]:
    for module in pkgutil.walk_packages(methods.__path__, f"{methods.__name__}."):
        importlib.import_module(module.name)
    files = {}
    for registry in (FORMULAS, TABLES):
        rows = sorted(f"{name},{item.__module__}\n" for name, item in registry.declared.items())
        files[DATA / f"{registry.index}.csv"] = "".join(["name,module\n", *rows])
    return files


if __name__ == "__main__":
    for path, text in indexes().items():
        path.write_text(text, encoding="utf-8", newline="")
