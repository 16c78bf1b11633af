"""The target for one changed input of a large site, in Calc with the extension."""

import json
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from xlemissions.files.formulas import our_calls
from xlemissions.files.workbook import Workbook
from xlemissions.sheets.format_2 import FIRST, KEYS, table_name

from .sites import site_workbook
from .timing import Cost, Pair

_KIND, _COLUMN, _VALUE = "blowdowns", "vessel_m3", 30.0


def _log_calls(folder: Path, log: Path) -> None:
    """The installed extension is made to send its requests through `tee`."""
    (path,) = folder.rglob("settings.json")
    settings = json.loads(path.read_text("utf-8"))
    settings["command"] = ["sh", "-c", 'tee -a "$0" | "$@"', str(log), *settings["command"]]
    path.write_text(json.dumps(settings), "utf-8")


def one_input(folder: Path) -> Iterator[Pair]:
    """It ends the benchmark if the edit makes more calls than the formulas of its row hold."""
    import pytest

    from udf_tests.hosts.machine import Machine
    from udf_tests.office import drive

    path, log = site_workbook(folder, 1000), folder / "calls.log"
    book = Workbook.open(path)
    table = book.area(table_name(_KIND))
    assert table
    cells = book.sheets[table.sheet].cells
    (column,) = (n for (row, n), cell in cells.items() if row == KEYS and cell.value == _COLUMN)
    formulas = (cell.formula or "" for (row, _), cell in cells.items() if row == FIRST)
    of_the_row = Counter(call.name for formula in formulas for call in our_calls(formula))
    job = [path.as_uri(), str(log), table.sheet, FIRST, column, _VALUE]
    log.touch()
    with pytest.MonkeyPatch.context() as patch:
        machine = Machine(folder, patch)
        machine.run("install", "libreoffice").check_returncode()
        _log_calls(folder, log)
        script = Path(__file__).with_name("one_edit_in_calc.py")
        full, edit = drive(script, machine.profile, job, timeout=1800)
    called = Counter(edit["calls"])
    print(f"in all {len(full['calls'])} calls; after the edit {dict(called)}", file=sys.stderr)
    if not called or not called <= of_the_row:
        raise SystemExit(f"the edited row holds {dict(of_the_row)}")
    ours, whole = (Cost(*each["seconds"]) for each in (edit, full))
    work = "One changed input of 1,000 rows, in Calc"
    yield Pair(work, lambda: ours, "a full recalculation", lambda: whole, 0.05)
