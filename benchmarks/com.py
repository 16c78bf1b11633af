"""Times a call over COM beside an xlwings function that returns a constant.

On Windows: `python benchmarks/com.py`. Under Wine: `python -m udf_tests.windows benchmarks/com.py`.
The calls go to one server, in turn, so that a drift of the machine's speed touches them alike.
"""

import os
import sys
import time
from pathlib import Path
from statistics import median

import xlwings

from xlemissions.hosts.excel import setup

TARGET = 1.5
ROUNDS = 2000
OURS = "xlemissions.udfs"
CALLS = {
    "a constant, with two arguments": ("constant", (5.0, 283.0), Path(__file__).stem),
    "a constant, with none": ("bare_constant", (), Path(__file__).stem),
    "Z_FACTOR(5,283)": ("Z_FACTOR", (5.0, 283.0), OURS),
    "Z_FACTOR(500,283), an error": ("Z_FACTOR", (500.0, 283.0), OURS),
    "VENT_VOLUME(10,5,283,0.1,283)": (
        "VENT_VOLUME",
        (10.0, 5.0, 283.0, 0.1, 283.0, None, None, None),
        OURS,
    ),
}
"""The first is the yardstick."""


@xlwings.func
def constant(first: float, second: float) -> float:
    return 1.0


@xlwings.func
def bare_constant() -> float:
    return 1.0


def main() -> None:
    from xlemissions.hosts.excel.trial import Server

    settings = setup.settings("en")
    os.environ["BENCHMARKS"] = str(Path(__file__).resolve().parent)
    findable = "import os,sys;sys.path.append(os.environ['BENCHMARKS']);"  # for the constants
    server = Server(settings | {"command": settings["command"].replace('-c "', f'-c "{findable}')})
    times: dict[str, list[float]] = {label: [] for label in CALLS}
    for _ in range(ROUNDS):
        for label, call in CALLS.items():
            start = time.perf_counter()
            server.call(*call)
            times[label].append(time.perf_counter() - start)
    yardstick, *_ = medians = [median(each) for each in times.values()]
    for label, seconds in zip(CALLS, medians, strict=True):
        print(f"{label:32} {seconds * 1000:6.3f} ms {seconds / yardstick:5.2f}")
    if max(medians) > TARGET * yardstick:
        sys.exit(f"slower than {TARGET} times the yardstick")


if __name__ == "__main__":
    main()
