"""The methods' workbooks, read as a user gets them and recalculated with no office program."""

import io
from functools import cache
from itertools import takewhile
from pathlib import Path

import openpyxl
import pytest

from xlemissions.core.misprints import misprints
from xlemissions.core.tables import TABLES
from xlemissions.core.text import LANGUAGES
from xlemissions.examples import worked_examples
from xlemissions.files.archive import unpack
from xlemissions.files.recalc import Recalculation
from xlemissions.files.workbook import Workbook
from xlemissions.sheets.methods import NAMES, build
from xlemissions.sheets.methods.grid import is_grid

FOLDER = Path(__file__).parents[2] / "workbooks"
VERDICTS = {
    "en": ("as printed", "as recomputed", "differs"),
    "ru": ("совпадает", "равно пересчету", "расходится"),
}

built = cache(build)
every_book = pytest.mark.parametrize("name", NAMES)
both_languages = pytest.mark.parametrize("lang", LANGUAGES)


@cache
def saved_values(name, lang):
    return openpyxl.load_workbook(io.BytesIO(built(name, lang)), data_only=True)


def rows(sheet):
    return list(sheet.iter_rows(values_only=True))


def linked(book, text):
    """The sheet that the start sheet lists with this title or table name."""
    (row,) = (r for r in book.worksheets[0].iter_rows() if text in (r[1].value, r[2].value))
    return book[row[0].value]


def recalculated(name, lang, sheet=None, changes=None):
    """openpyxl drops the saved values, so every result is computed afresh."""
    book, content = openpyxl.load_workbook(io.BytesIO(built(name, lang))), io.BytesIO()
    for label, value in (changes or {}).items():
        (row,) = (row for row in book[sheet].iter_rows() if row[2].value == label)
        assert row[3].style == "Emis input"
        row[3].value = value
    book.save(content)
    return Recalculation(Workbook.from_bytes(content.getvalue()))


def compared(result, sheet):
    """Our result, the printed figure and the verdict, in each row that has one."""
    lines = result[f"'{sheet}'!D1:H500"]
    return [(ours, at, verdict) for ours, _, at, _, verdict in lines if verdict][1:]


@both_languages
@pytest.mark.parametrize("name", sorted({each.document.id for each in worked_examples()}))
def test_every_example_meets_its_figures(name, lang):
    result = recalculated(name, lang)
    assert result.ok, result.failures
    assert not result.kept
    as_printed, as_recomputed, _ = VERDICTS[lang]
    for example in (each for each in worked_examples() if each.document.id == name):
        sheet = linked(saved_values(name, lang), example.title.say(lang))
        words = "\n".join(str(row[0]) for row in rows(sheet))
        saved = [row[3] for row in rows(sheet) if row[7]][1:]
        steps = [step for step in example.steps if step.expected]
        found = compared(result, sheet.title)
        for step, (ours, printed, verdict), kept in zip(steps, found, saved, strict=True):
            figure, tolerance = step.expected
            assert ours == pytest.approx(figure, abs=tolerance, rel=0), sheet.title
            assert kept == ours
            assert printed == (step.printed and float(step.printed))
            assert verdict == (as_recomputed if step.recomputed else as_printed), sheet.title
            assert not step.reason or step.reason.say(lang) in words


def test_a_result_follows_its_input():
    sheet = "Example 12.2"
    label = next(row[2] for row in rows(saved_values("sto-11", "en")[sheet]) if row[3] == 280)
    result = recalculated("sto-11", "en", sheet, {label: 100})
    assert compared(result, sheet) == [
        (pytest.approx(100 * 65), 18200, "differs"),
        (pytest.approx(100 * 65 * 0.67 / 1000), 12.194, "differs"),
    ]
    assert [row[2:] for row in result["A1:E60"] if row[0] == sheet] == [[0, 0, 2]]


def test_a_number_that_two_steps_take_is_entered_once():
    sheet = openpyxl.load_workbook(io.BytesIO(built("tkp", "en")))["Example Р.2"]
    (entered,) = (cell for cell in sheet["D"] if cell.value == 150)
    assert [cell.value for cell in sheet["D"]].count(f"={entered.coordinate}") == 2


def test_a_bad_input_fails_the_count_on_the_start_sheet():
    sheet = "Example 12.2"
    label = next(row[2] for row in rows(saved_values("sto-11", "en")[sheet]) if row[3] == 280)
    result = recalculated("sto-11", "en", sheet, {label: "plenty"})
    (counts,) = (row[2:] for row in result["A1:E60"] if row[0] == sheet)
    assert [each.code for each in counts] == ["#VALUE!"] * 3


def assert_crosswise(table, sheet):
    """Each value stands where its two keys cross, in the block that names its column."""
    first, second, *values = table.columns
    lines = rows(sheet)
    for column in values:
        top = next(n for n, line in enumerate(lines) if str(line[0]).endswith(f"({column})"))
        corner, *heads = lines[top + 2]
        down, across = (first, second) if corner.endswith(f"({first})") else (second, first)
        block = takewhile(lambda line: line[0] is not None, lines[top + 3 :])
        shown = {(line[0], h): v for line in block for h, v in zip(heads, line[1:], strict=True)}
        assert [shown[r[down], r[across]] for r in table.rows] == [r[column] for r in table.rows]


@both_languages
def test_every_table_is_laid_out_once_with_all_its_numbers(lang):
    listed = [
        (row[2], saved_values(name, lang)[row[0]])
        for name in NAMES
        for row in rows(saved_values(name, lang).worksheets[0])
        if row[2] in TABLES
    ]
    assert sorted(name for name, _ in listed) == sorted(TABLES)
    for name, sheet in listed:
        table = TABLES[name]
        if is_grid(table):
            assert_crosswise(table, sheet)
            continue
        names, *body = sheet[sheet.auto_filter.ref]
        for row, cells in zip(table.rows, body, strict=True):
            shown = {column.value: cell.value for column, cell in zip(names, cells, strict=True)}
            numbers = {column: value for column, value in row.items() if isinstance(value, float)}
            assert numbers.items() <= shown.items(), name
            printed = [column for column in row if column.endswith("_printed") and row[column]]
            assert all(shown[column] is not None for column in printed), name


def test_a_corrected_cell_is_marked_and_explained_beside_the_print():
    sheet = linked(saved_values("order-199-flares", "ru"), "order-199-flares/components")
    hexane, methane = (
        next(row for row in sheet.iter_rows() if name in str(row[0].value))
        for name in ("гексан", "метан")
    )
    assert [cell.value for cell in hexane[1:3]] == [86.178, 86.066]
    assert hexane[1].fill.patternType == "solid"
    assert methane[1].fill.patternType is None
    notes = {f"{n}. {misprints()['flare-hexane'].text.ru}" for n in hexane[-1].value.split("; ")}
    assert notes & {row[0] for row in rows(sheet)}


def test_the_vessels_have_printed_and_recomputed_volumes_side_by_side():
    book = saved_values("sto-540", "en")
    sheets = [linked(book, name) for name in TABLES if name.startswith("sto-540/vessels-")]
    assert sum(len(sheet[sheet.auto_filter.ref]) - 1 for sheet in sheets) == 601
    separators = rows(linked(book, "sto-540/vessels-separators"))
    assert next(row for row in separators if row[0] == 1)[8:10] == (163.84, 12.7235)


@both_languages
def test_every_misprint_is_listed_with_its_document(lang):
    for each in misprints().values():
        sheet = saved_values(each.document.id, lang)[{"en": "Misprints", "ru": "Опечатки"}[lang]]
        assert each.evidence.say(lang) in [cell.value for cell in sheet["F"]], each.id


@both_languages
@every_book
def test_the_start_sheet_leads_to_every_sheet_and_each_prints_one_page_wide(name, lang):
    start, *others = (s for s in saved_values(name, lang) if s.sheet_state == "visible")
    links = [cell.hyperlink.location for cell in start["A"] if cell.hyperlink]
    assert links == [f"'{sheet.title}'!A1" for sheet in others]
    for sheet in (start, *others):
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert sheet.page_setup.fitToHeight == 0
        assert all(row.height <= 409 for row in sheet.row_dimensions.values() if row.height)


def test_a_workbook_is_the_same_bytes_every_time():
    assert build("order-199-flares", "ru") == built("order-199-flares", "ru")


@both_languages
@every_book
def test_the_committed_workbook_is_up_to_date(name, lang):
    committed = unpack((FOLDER / lang / f"{name}.xlsx").read_bytes())
    fresh = unpack(built(name, lang))
    stale = [part for part in committed | fresh if committed.get(part) != fresh.get(part)]
    assert not stale, "run: python -m xlemissions.sheets.methods"
