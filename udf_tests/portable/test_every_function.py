"""Every registered formula, exported with its example and then given other inputs in LibreOffice.

`PORTABLE_CASES` and `PORTABLE_SEED` in the environment ask for a longer or another run.
"""

import os
import re

import pytest

from udf_tests.office import need_office
from udf_tests.portable import cases
from udf_tests.portable.books import edited, first_sheets, saved, workbook
from xlemissions import functions
from xlemissions.core.errors import CellError
from xlemissions.core.formula import FORMULAS
from xlemissions.files.addresses import Area
from xlemissions.files.formulas import all_calls
from xlemissions.files.portable import export, to_portable
from xlemissions.files.portable.problems import is_too_long
from xlemissions.files.workbook import Workbook

CASES = int(os.environ.get("PORTABLE_CASES", "6"))
SEED = int(os.environ.get("PORTABLE_SEED", "0"))
TOPS = {name: 1 + place * cases.ITEMS for place, name in enumerate(FORMULAS)}

EXCEL_2010 = {
    *("ABS", "AND", "CHOOSE", "COLUMNS", "COS", "COUNTA", "EXACT", "EXP", "FIND", "IF", "IFERROR"),
    *("INDEX", "INT", "ISERROR", "ISLOGICAL", "ISNUMBER", "ISTEXT", "LEFT", "LN", "LOG10", "LOWER"),
    *("MATCH", "MAX", "MID", "MIN", "N", "NA", "NOT", "OR", "PI", "ROUND", "ROW", "ROWS", "SIN"),
    *("RIGHT", "SQRT", "SUBSTITUTE", "SUM", "SUMPRODUCT", "TRIM", "VALUE"),
}


def close_to(value):
    return pytest.approx(value, rel=1e-9, abs=0) if type(value) is float else value


def areas(name, cells):
    """Where each argument lies: in a pair of columns of its own, from the third on."""
    for place, cell in enumerate(cells):
        height, width = (len(cell), len(cell[0])) if isinstance(cell, list) else (1, 1)
        top, left = TOPS[name], 3 + 2 * place
        yield Area("Data", top, left, top + height - 1, left + width - 1)


def entries(name, cells):
    for area, cell in zip(areas(name, cells), cells, strict=True):
        values = [c for row in cell for c in row] if isinstance(cell, list) else [cell]
        for at, value in zip(area.places(), values, strict=True):
            yield Area("Data", *at, *at).a1, value


@pytest.fixture(scope="module")
def exported():
    cells = {}
    for name, formula in FORMULAS.items():
        example = cases.example(formula)
        arguments = ",".join(area.a1 for area in areas(name, example))
        cells[f"A{TOPS[name]}"] = f"={name}({arguments})"
        cells[f"B{TOPS[name]}"] = f'=EMIS_CHECK("{name}",{arguments})'
        cells |= entries(name, example)
    book = workbook(cells)
    for top in TOPS.values():
        book.active.cell(top, 1).number_format = "0.00000000000000E+00"
    return export(Workbook.from_bytes(saved(book)))


@pytest.fixture(scope="module")
def portable(exported):
    return Workbook.from_bytes(exported.content)


@pytest.fixture(scope="module")
def outcomes(portable, tmp_path_factory):
    """By function: each case's inputs, and the result and verdict that LibreOffice shows."""
    need_office()
    chosen = {name: cases.cases(formula, CASES, SEED) for name, formula in FORMULAS.items()}
    copies = [
        edited(
            portable, {at: v for name in FORMULAS for at, v in entries(name, chosen[name][turn])}
        )
        for turn in range(CASES)
    ]
    sheets = first_sheets(copies, tmp_path_factory.mktemp("portable"))
    return {
        name: [
            (cells, *rows[top - 1][:2]) for cells, rows in zip(chosen[name], sheets, strict=True)
        ]
        for name, top in TOPS.items()
    }


@pytest.mark.parametrize("name", FORMULAS)
def test_it_gives_what_the_cell_function_gives(name, outcomes):
    for cells, shown, verdict in outcomes[name]:
        expected = functions.call(name, cells)
        if isinstance(expected, CellError):
            assert shown == expected.code, (cells, verdict, expected.reason.en)
            culprit = re.match(r"\w+ \(", expected.reason.en)
            assert verdict != "OK" and verdict.startswith(culprit[0] if culprit else ""), cells
            continue
        if isinstance(expected, float | bool):
            assert not shown.startswith(("#", "Err")), (cells, verdict)
            assert float(shown) == pytest.approx(float(expected), rel=1e-9, abs=0), cells
        else:
            assert shown == expected, cells
        warnings = functions.call("EMIS_CHECK", [name, *cells])
        assert sorted(verdict.split()) == sorted(warnings.split()), cells
        assert verdict.startswith("Note: ") == warnings.startswith("Note: "), cells


def test_the_saved_results_are_the_cell_functions(exported, portable):
    assert not exported.problems
    for name, formula in FORMULAS.items():
        expected = functions.call(name, formula.example)
        found = portable.sheets["Data"].value(TOPS[name], 1)
        assert found == close_to(expected), name


def test_every_example_may_be_written_out_in_the_formula():
    """Choices written out pick their branches during the export, which is another path."""
    calls = [functions.call_text(name, each.example) for name, each in FORMULAS.items()]
    book = workbook({f"A{row}": call for row, call in enumerate(calls, 1)})
    sheet = Workbook.from_bytes(to_portable(saved(book))).sheets["Data"]
    for row, (name, formula) in enumerate(FORMULAS.items(), 1):
        assert sheet.value(row, 1) == close_to(functions.call(name, formula.example)), name


def test_the_formulas_suit_excel_2010_and_show_no_error(portable):
    for at, cell in portable.formulas().items():
        assert not is_too_long(cell.formula), at
        assert {call.name for call in all_calls(cell.formula)} <= EXCEL_2010, at
        assert all(len(text) <= 255 for text in re.findall('"([^"]*)"', cell.formula)), at
        assert not isinstance(cell.value, CellError), at
