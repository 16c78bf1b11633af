"""Measures each speed target side by side with its yardstick: `python benchmarks/run.py`.

Needs LibreOffice and the `bench` extra. The two sides run in turn, after one run of each that is
not counted. A machine's speed drifts, so a ratio is the median of those of neighbouring runs.
"""

import argparse
import compileall
import csv
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from importlib.util import find_spec
from pathlib import Path
from statistics import median
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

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


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float = 0


class Pair(NamedTuple):
    """The target is met when `ours` takes at most `ratio` times as long as `yardstick`."""

    work: str
    ours: Callable[[], Cost]
    against: str
    yardstick: Callable[[], Cost]
    ratio: float


def process(*command: object) -> Callable[[], Cost]:
    def measure() -> Cost:
        start = time.perf_counter()
        nowhere = subprocess.DEVNULL
        child = subprocess.Popen(list(map(str, command)), cwd=ROOT, stdout=nowhere, stderr=nowhere)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode:
            raise SystemExit(f"exit status {child.returncode}: {command}")
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)

    return measure


def function(work: Callable[[], object], times: int = 20) -> Callable[[], Cost]:
    def measure() -> Cost:
        wall, cpu = time.perf_counter(), time.process_time()
        for _ in range(times):
            work()
        return Cost((time.perf_counter() - wall) / times, (time.process_time() - cpu) / times)

    return measure


def workbook(path: Path, rows: int, formula: str = "=Z_FACTOR(A{0},B{0})") -> Path:
    """No two rows have the same inputs, and no formula has a saved value."""
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in range(1, rows + 1):
        sheet.append([0.5 + 7 * row / rows, 270 + row * 0.37 % 60, formula.format(row)])
    book.save(path)
    return path


def arrays() -> Pair:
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
    return Pair("`z_factor` on arrays of 100,000", ours, "plain numpy", function(plain), 3)


def pairs(folder: Path, wanted: list[int]) -> Iterator[Pair]:
    def recalc(path: Path) -> Callable[[], Cost]:
        return process(
            sys.executable, "-m", "xlemissions", "recalc", path, "-o", folder / "out.xlsx"
        )

    def calls(count: int) -> Callable[[], Cost]:
        return recalc(workbook(folder / f"calls{count}.xlsx", count))

    def office(path: Path) -> Callable[[], Cost]:
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        converting = ("--headless", "--convert-to", "xlsx", "--outdir", folder / "office")
        return process("soffice", profile, *converting, path)

    if 1 in wanted and available("LibreOffice", shutil.which("soffice")):
        plain = office(workbook(folder / "plain.xlsx", 20_000, "=A{0}*2+B{0}/3"))
        yield Pair("20,000 calls", calls(20_000), "LibreOffice, 20,000 plain formulas", plain, 1)
    if 2 in wanted and available("the formulas package", find_spec("formulas")):
        other = process(
            sys.executable, "-c", WITH_FORMULAS, folder / "calls2000.xlsx", folder / "formulas"
        )
        yield Pair("2,000 calls", calls(2_000), "the `formulas` package", other, 0.1)
    if 3 in wanted:
        yield Pair("200,000 calls", calls(200_000), "20,000 calls", calls(20_000), 12)
    if 4 in wanted:
        yield arrays()
    if 5 in wanted and available("LibreOffice", shutil.which("soffice")):
        station, result = folder / "station.xlsx", folder / "portable.xlsx"
        process(sys.executable, "-m", "xlemissions", "new", "compressor-station", station)()
        ours = process(sys.executable, "-m", "xlemissions", "portable", station, "-o", result)
        yield Pair("`portable` of a station", ours, "LibreOffice, the result", office(result), 1)


def available(name: str, found: object) -> bool:
    if not found:
        print(f"skipped: {name} is not found", file=sys.stderr)
    return bool(found)


def row(pair: Pair, runs: list[tuple[Cost, Cost]], clock: str) -> list[str]:
    ours, other = ([getattr(cost, clock) for cost in side] for side in zip(*runs, strict=True))
    ratio = median(one / another for one, another in zip(ours, other, strict=True))
    peak = max(cost.megabytes for cost, _ in runs)
    return [
        *(pair.work, f"{median(ours):.3g}", f"{peak:.0f}" if peak else ""),
        *(pair.against, f"{median(other):.3g}", f"{ratio:.2f}", f"{min(ours) / min(other):.2f}"),
        f"at most {pair.ratio}",
        "yes" if ratio <= pair.ratio and peak < 1000 else "no",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", type=int, default=[1, 2, 3, 4, 5], help="1 to 5")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument(
        "--cpu", action="store_true", help="compare processor time, on a busy machine"
    )
    options = parser.parse_args()
    compileall.compile_dir(ROOT / "xlemissions", quiet=1)  # as pip does on installing
    clock = "cpu" if options.cpu else "wall"
    machine = f"{platform.platform()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}, {clock} time\n")
    print("| Work | Seconds | Peak MB | Against | Seconds | Ratio | Best to best | Target | Met |")
    print("|---" * 9 + "|")
    with tempfile.TemporaryDirectory() as folder:
        for pair in pairs(Path(folder), options.targets):
            runs = [(pair.ours(), pair.yardstick()) for _ in range(options.runs + 1)][1:]
            print(f"| {' | '.join(row(pair, runs, clock))} |", flush=True)


if __name__ == "__main__":
    main()
