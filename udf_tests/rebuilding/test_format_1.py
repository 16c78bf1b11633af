"""Workbooks of format 1, as released and as people edit them, read as sites."""

import sys
from pathlib import Path

import pytest
from pytest import approx

from udf_tests.hosts.test_libreoffice import Machine
from udf_tests.office import drive, need_office
from xlemissions.core.kinds import Choice
from xlemissions.core.resources import read_csv
from xlemissions.files.template_totals import read_inventory
from xlemissions.sheets.format_1.layout import columns
from xlemissions.sheets.opening import open_site, read_site
from xlemissions.sheets.rebuilding.left_behind import LeftBehind
from xlemissions.sheets.rebuilding.ownership import Ownership
from xlemissions.site.plan import plan_of
from xlemissions.site.sources import all_sources
from xlemissions.site.totals import whole

from .editing import FLARE, PIPELINE, RELEASED, edited, load, run

EVERY_KIND = [PIPELINE, FLARE, *sorted(RELEASED.glob("format-1/*.xlsx"))]


def differing(site):
    return {str(each.address): each.text.en for each in site.differences}


def address_under(path, sheet, label, row):
    headers = load(path)[sheet][4]
    return f"{sheet}!{next(c.column_letter for c in headers if c.value == label)}{row}"


@pytest.mark.parametrize("path", EVERY_KIND, ids=lambda path: path.stem)
def test_a_released_template_keeps_its_totals_or_is_told_why_not(path):
    site = open_site(path)
    book = site.recalculation.book
    saved = read_inventory(book, book.value)
    changed = {each.pollutant.code: each for each in site.audit.changed_totals()}
    assert site.ok and list(changed) == (["0328"] if "flare" in path.stem else [])
    for totals, accidents in ((saved.totals, False), (saved.accidents, True)):
        part = whole(site.inventory, accidents=accidents)
        new = [(t.g_s, t.t) for t in part.totals if t.pollutant.code not in changed]
        old = [(t.g_s, t.t_yr) for t in totals if t.code not in changed]
        assert sorted(x for pair in new for x in pair) == approx(
            sorted(x for p in old for x in p), rel=1e-9
        )
    for total in changed.values():
        assert ["Р 51 counts soot only" in cause.en for cause in total.causes] == [True]
    ownership = Ownership(book)
    assert not ownership.own and not any(map(ownership.is_own_name, book.names))
    assert not list(LeftBehind(site, ownership).items(with_own=True))


def test_every_input_and_choice_of_format_1_still_has_its_key():
    offered = [(row["list"], row["key"]) for row in read_csv("format-1/choices")]
    for source, old_columns in columns().items():
        for old in (each for each in old_columns.values() if each.role == "input"):
            kind = plan_of(all_sources()[source]).entries[old.key.removesuffix("_own")].kind
            if isinstance(kind, Choice):
                keys = [key for name, key in offered if name == old.choices]
                assert list(map(kind.read, keys)) == keys


def test_what_a_blank_meant_becomes_explicit(tmp_path):
    path = edited(PIPELINE, tmp_path / "a.xlsx", {"Start!B9": "Russia", "Blowdowns!D6": None})
    site = open_site(path)
    assert site.site.sources["blowdowns"][0]["method"] == "tkp"
    assert site.site.sources["seat_leaks"][0]["method"] == "tkp"
    assert (site.site.values["vented_as"], site.site.values["averaged"]) == ("methane", True)
    assert site.ok and not list(site.audit.changed_totals())


def test_a_corrected_fault_is_a_reason_to_upgrade_and_no_damage(tmp_path):
    source = RELEASED / "format-1/utilities-en.xlsx"
    boilers, cells = "Boilers, catalogue", {}
    for label, value in (("Hours of operation", 5000), ("Fuel gas flow at 20 °C", 400)):
        cells[address_under(source, boilers, label, 6)] = value
    cells[address_under(source, boilers, "Fuel gas burnt in a year", 6)] = None
    path = edited(source, tmp_path / "a.xlsx", cells)
    recalculated, rebuilt = run("recalc", path), run("rebuild", path, "-o", tmp_path / "a.json")
    assert (recalculated.exit_code, rebuilt.exit_code) == (0, 0)
    assert recalculated.output.count("xlemissions rebuild") == 1
    assert "'Boilers, catalogue'!A6: The year went by the rated gas flow" in rebuilt.output
    assert "0301 nitrogen dioxide: " in rebuilt.output and "→" in rebuilt.output


def test_overtyped_and_rewired_results_and_a_typed_line_are_named(tmp_path):
    annual = load(PIPELINE)["Blowdowns"]["AB6"].value
    cells = {
        "Blowdowns!AB6": annual.replace("EMIS_VENT", "0.15*EMIS_VENT"),
        address_under(PIPELINE, "Leaks", "Methane", 6): 0.001,
        "Inventory!B53": "Welding",
        "Inventory!F53": 0.2,
    }
    path = edited(PIPELINE, tmp_path / "a.xlsx", cells)
    found = differing(open_site(path))
    assert set(found) == set(cells) - {"Inventory!F53"}
    assert "Welding; 0.2" in found["Inventory!B53"]
    done = run("rebuild", path, "-o", tmp_path / "a.json")
    assert done.exit_code == 1 and all(cell in done.output for cell in found)
    assert "A result was changed or overtyped" in done.output
    done = run("report", path, "-o", tmp_path / "a.docx")
    assert done.exit_code == 1 and all(cell in done.output for cell in found)
    assert read_site(tmp_path / "a.json") == read_site(PIPELINE)


def test_a_whole_column_rewired_and_an_overtyped_total_are_named(tmp_path):
    sheet = load(PIPELINE)["Blowdowns"]
    cells = {f"Blowdowns!AB{n}": f"=N({sheet[f'AB{n}'].value[1:]})/2" for n in range(6, 10)}
    path = edited(PIPELINE, tmp_path / "a.xlsx", cells | {"Totals!C6": "=1/3"})
    assert set(differing(open_site(path))) == {"Blowdowns!AB6", "Totals!C6"}


def test_edits_of_the_pollutants_become_the_sites_own(tmp_path):
    cells = {"F6": 25, "J6": 1.5, "E6": "natural gas", "D6": "9999", "G5": 40}
    path = edited(PIPELINE, tmp_path / "a.xlsx", {f"Pollutants!{k}": x for k, x in cells.items()})
    site = open_site(path)
    own = {"one_off_mg_m3": 25, "daily_mg_m3": 20, "name": "natural gas", "background_mg_m3": 1.5}
    assert site.site.pollutants == [{"code": "0410", **own}]
    assert [text.en.split(":")[0] for text in site.reading.left] == [
        "Pollutants!G5",
        "Pollutants!D6",
    ]
    assert site.ok and not list(site.audit.changed_totals())


@pytest.fixture(scope="module")
def from_calc(tmp_path_factory):
    """The pipeline, with rows and columns inserted and a cell cut, as LibreOffice saves it."""
    need_office()
    folder = tmp_path_factory.mktemp("calc")
    steps = [
        ["insert", "Blowdowns", 1, 2],
        ["insert", "Blowdowns", 8, 1],
        ["copy", "Blowdowns", 9, 8, 1],
        ["type", "Blowdowns", 8, 2, "Second pot"],
        ["insert_column", "Blowdowns", 7],
        ["type", "Blowdowns", 6, 7, "Tag"],
        ["type", "Blowdowns", 8, 7, "V-12"],
        ["type", "Blowdowns", 6, 10, "P before"],
        ["insert", "Start", 23, 1],
        ["insert_column", "Start", 4],
        ["type", "Start", 24, 3, 0.7],
        ["save", (folder / "edited.xlsx").as_uri()],
        ["cut", "Blowdowns", 9, 16, 10, 16],
        ["type", "Blowdowns", 9, 16, 60],
        ["save", (folder / "cut.xlsx").as_uri()],
    ]
    (source := folder / "source.xlsx").write_bytes(PIPELINE.read_bytes())
    with pytest.MonkeyPatch.context() as patch:
        machine = Machine(folder, patch)
        assert machine.run("install", "libreoffice").returncode == 0
        script = Path(__file__).parents[1] / "sheets/editing_in_calc.py"
        drive(script, machine.profile, {source.as_uri(): steps})
    return folder


@pytest.mark.skipif(sys.platform != "linux", reason="uses a Linux LibreOffice")
def test_a_workbook_edited_in_calc_is_read(from_calc):
    site, expected = open_site(from_calc / "edited.xlsx"), read_site(PIPELINE)
    rows = expected.sources["blowdowns"]
    rows.insert(0, {**rows[0], "name": "Second pot"})
    expected.gases[""].values["density_kg_m3"] = 0.7
    assert site.site == expected
    assert site.ok and not list(site.audit.changed_totals())
    ownership = Ownership(site.recalculation.book)
    assert not ownership.own and not any(map(ownership.is_own_name, ownership.book.names))
    left = [(at, text.en) for at, text in LeftBehind(site, ownership).items(with_own=True)]
    assert left == [("Blowdowns!G:G", "your own column “Tag” (filled cells: 2)")]


@pytest.mark.skipif(sys.platform != "linux", reason="uses a Linux LibreOffice")
def test_a_cell_cut_in_calc_is_named(from_calc):
    assert "Blowdowns!AB9" in differing(open_site(from_calc / "cut.xlsx"))
