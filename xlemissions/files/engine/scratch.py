"""Small throw-away workbooks of the engine, for what cannot be asked of the one being computed."""

from functools import cache
from typing import Any

import formualizer

from ..addresses import Area
from . import corrections
from .parameters import takes_one_value
from .standins import STANDINS, elementwise, rows
from .syntax import Term


def equip(engine: formualizer.Workbook) -> None:
    engine.set_temporal_egress("serial")
    for name, function in STANDINS.items():
        engine.register_function(f"XLE.{name}", function)
    engine.register_function("XLE.EACH", _each)


@cache
def engine_has(function: str) -> bool:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False  # starting the threads takes ten times as long as the rest
    probe = formualizer.Workbook(config=formualizer.WorkbookConfig(eval_config=settings))
    probe.add_sheet("S")
    try:
        probe.set_formula("S", 1, 1, f"={function}()")
        result = probe.evaluate_cell("S", 1, 1)
    except (RuntimeError, formualizer.ExcelEvaluationError, formualizer.ParserError):
        return False
    return not (isinstance(result, dict) and result["kind"] in ("Name", "NImpl"))


def _each(function: str, *arguments: Any) -> Any:
    """A builtin over arrays, cell by cell. The engine itself would take only their first cells."""
    engine = formualizer.Workbook(mode=formualizer.WorkbookMode.Ephemeral)
    equip(engine)
    terms, singles = [], {}
    for place, argument in enumerate(arguments):
        sheet = f"Argument{place}"
        engine.add_sheet(sheet)
        if takes_one_value(function, place):
            singles[sheet], area = argument, Area(sheet, 1, 1, 1, 1)
        else:
            grid = rows(argument)
            engine.set_values_batch(sheet, 1, 1, grid)
            area = Area(sheet, 1, 1, len(grid), len(grid[0]))
        terms.append(Term(str(area), not area.is_cell, area))
    engine.add_sheet("Result")
    engine.set_formula("Result", 1, 1, f"=@({corrections.call(function, terms)})")
    known: dict[str, Any] = {}

    def one(*values: Any) -> Any:
        if (key := repr(values)) not in known:
            for sheet, value in zip(singles, values, strict=True):
                engine.set_value(sheet, 1, 1, value)
            known[key] = engine.evaluate_cell("Result", 1, 1)
        return known[key]

    return elementwise(one, *singles.values())
