"""Measures each speed target side by side with its yardstick: `python -m benchmarks.run`.

It needs LibreOffice and the `bench` and `test` extras. The two sides run in turn. A machine's speed
drifts, so a ratio is the median of those of neighbouring runs.
"""

import argparse
import compileall
import os
import platform
import tempfile
from pathlib import Path
from statistics import median

from . import calls, one_edit, sites
from .timing import ROOT, Cost, Pair

TARGETS = {
    "calls": calls.against_office,
    "formulas": calls.against_formulas,
    "many-calls": calls.growth,
    "arrays": calls.arrays,
    "growth": sites.growth,
    "site": sites.against_office,
    "portable": sites.portable,
    "edit": one_edit.one_input,
}


def row(pair: Pair, runs: list[tuple[Cost, Cost]], clock: str) -> list[str]:
    ours, other = ([getattr(cost, clock) for cost in side] for side in zip(*runs, strict=True))
    ratio = median(one / another for one, another in zip(ours, other, strict=True))
    peak = max(cost.megabytes for cost, _ in runs)
    return [
        *(pair.work, f"{median(ours):.3g}", f"{peak:.0f}" if peak else ""),
        *(pair.against, f"{median(other):.3g}", f"{ratio:.3g}"),
        f"at most {pair.ratio}",
        "yes" if ratio <= pair.ratio and peak < 1000 else "no",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", help=f"any of {', '.join(TARGETS)}; all if none")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument(
        "--cpu", action="store_true", help="compare processor time, on a busy machine"
    )
    options = parser.parse_args()
    if unknown := set(options.targets) - TARGETS.keys():
        parser.error(f"no such target: {', '.join(sorted(unknown))}")
    compileall.compile_dir(ROOT / "xlemissions", quiet=1)  # as pip does on installing
    clock = "cpu" if options.cpu else "wall"
    machine = f"{platform.platform()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}, {clock} time\n")
    print("| Work | Seconds | Peak MB | Against | Seconds | Ratio | Target | Met |")
    print("|---" * 8 + "|")
    with tempfile.TemporaryDirectory() as folder:
        for target in options.targets or TARGETS:
            for pair in TARGETS[target](Path(folder)):
                runs = [(pair.ours(), pair.yardstick()) for _ in range(options.runs)]
                print(f"| {' | '.join(row(pair, runs, clock))} |", flush=True)


if __name__ == "__main__":
    main()
