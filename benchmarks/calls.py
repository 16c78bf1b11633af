"""The targets for many calls of one function, in a workbook and on arrays."""

import csv
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from .timing import ROOT, Cost, Pair, command, conversion, function, process

WITH_FORMULAS = """
import sys, formulas.functions, numpy, xlemissions
def z_factor(p, t):
    return xlemissions.z_factor(float(numpy.ravel(p)[0]), float(numpy.ravel(t)[0]))
formulas.get_functions()["Z_FACTOR"] = formulas.functions.wrap_func(z_factor)
model = formulas.ExcelModel().loads(sys.argv[1]).finish()
solution = model.calculate()
assert 0.5 < next(v.value[0, 0] for k, v in solution.items() if k.endswith("!C1")) < 1.1
model.write(dirpath=sys.argv[2])
"""


def workbook(path: Path, rows: int, formula: str = "=Z_FACTOR(A{0},B{0})") -> Path:
    """No two rows have the same inputs, and no formula has a saved value."""
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in range(1, rows + 1):
        sheet.append([0.5 + 7 * row / rows, 270 + row * 0.37 % 60, formula.format(row)])
    book.save(path)
    return path


def _calls(folder: Path, count: int) -> Callable[[], Cost]:
    path = workbook(folder / f"calls{count}.xlsx", count)
    return command("recalc", path, "-o", folder / "out.xlsx")


def plain_formulas(folder: Path) -> tuple[str, Callable[[], Cost]]:
    path = workbook(folder / "plain.xlsx", 20_000, "=A{0}*2+B{0}/3")
    return "LibreOffice, 20,000 plain formulas", conversion(path)


def against_office(folder: Path) -> Iterator[Pair]:
    yield Pair("20,000 calls", _calls(folder, 20_000), *plain_formulas(folder), 1)


def against_formulas(folder: Path) -> Iterator[Pair]:
    other = process(sys.executable, "-c", WITH_FORMULAS, folder / "calls2000.xlsx", folder / "out")
    yield Pair("2,000 calls", _calls(folder, 2_000), "the `formulas` package", other, 0.1)


def growth(folder: Path) -> Iterator[Pair]:
    yield Pair("200,000 calls", _calls(folder, 200_000), "20,000 calls", _calls(folder, 20_000), 12)


def arrays(_: Path) -> Iterator[Pair]:
    import numpy as np

    import xlemissions

    with (ROOT / "xlemissions/data/tkp/compressibility.csv").open(encoding="utf-8") as file:
        table = {(float(r["p_mpa"]), float(r["t_k"])): float(r["z"]) for r in csv.DictReader(file)}
    ps, ts = (np.unique(axis) for axis in zip(*table, strict=True))
    grid = np.array([[table[p, t] for t in ts] for p in ps])
    random = np.random.default_rng(1)
    p, t = random.uniform(0.5, 7.5, 100_000), random.uniform(270, 330, 100_000)

    def plain() -> np.ndarray:
        i = np.clip(np.searchsorted(ps, p) - 1, 0, len(ps) - 2)
        j = np.clip(np.searchsorted(ts, t) - 1, 0, len(ts) - 2)
        u, v = (p - ps[i]) / (ps[i + 1] - ps[i]), (t - ts[j]) / (ts[j + 1] - ts[j])
        low = grid[i, j] * (1 - v) + grid[i, j + 1] * v
        return low * (1 - u) + (grid[i + 1, j] * (1 - v) + grid[i + 1, j + 1] * v) * u

    np.testing.assert_allclose(xlemissions.z_factor(p, t), plain(), rtol=1e-12)
    ours = function(lambda: xlemissions.z_factor(p, t))
    yield Pair("`z_factor` on arrays of 100,000", ours, "plain numpy", function(plain), 3)
