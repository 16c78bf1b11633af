"""Ordinary edits, really made in LibreOffice, in both editions: a right total, or a fault."""

import sys
from pathlib import Path

import pytest
from pytest import approx

from udf_tests.hosts.test_libreoffice import Machine
from udf_tests.office import drive, need_office
from xlemissions.sheets.build import finish, lay_out
from xlemissions.sheets.format_2 import FIRST
from xlemissions.sheets.opening import open_site
from xlemissions.site.record import Gas, Site

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="uses a Linux LibreOffice")

EDITIONS = ("add-in", "portable")
SHEET = "Стравливание"
VESSEL = {
    "method": "tkp",
    "shape": "vessel",
    "vessel_m3": 10.0,
    "p1_mpa": 5.0,
    "t1_k": 283.0,
    "p2_mpa": 0.1,
    "duration_s": 300.0,
    "operations": 1.0,
}
# 563.9 m³ by ТКП (7), of which 0.991 is methane, at 0.7 kg/m³ and over 20 minutes.
ONE_T = 563.9 * 0.991 * 0.7 / 1000
ONE_G_S = ONE_T * 1e6 / 1200
in_each_edition = pytest.mark.parametrize("edition", EDITIONS)


def site():
    """Rows A, B and C have 1, 2 and 4 operations; the second gas is twice as dense."""
    rows = [
        VESSEL | {"number": f"000{n}", "name": name, "operations": 2.0 ** (n - 1)}
        for n, name in enumerate("ABC", 1)
    ]
    gases = {
        name: Gas({"CH4": 100.0}, {"density_kg_m3": d}) for name, d in (("а", 0.7), ("б", 1.4))
    }
    return Site(values={"vented_as": "methane"}, gases=gases, sources={"blowdowns": rows})


def steps(template, saved):
    sheet = template.sheets["blowdowns"]
    at, inputs = sheet.row.place, [column.key for column in sheet.inputs]

    def trial(label, *actions):
        yield from actions
        yield ["read", label, "EMIS_TOTALS", "EMIS_ALARM", "details_1", "EMIS_INVENTORY"]
        yield ["undo"]

    def typed(key, value, row=FIRST):
        return ["type", SHEET, row, at[key], value]

    def pasted(row, count, **values):
        entries = VESSEL | {"method": "ТКП 17.08-09-2008", "shape": "аппарат", "name": "D"} | values
        lines = [
            [(entries | {"number": str(n + 10)}).get(k, "") for k in inputs] for n in range(count)
        ]
        return ["paste", SHEET, row, 1, lines]

    volume, pressure, heat = at["vessel_m3"], at["p1_mpa"], at["t1_k"]
    yield from trial("untouched")
    yield from trial("changed", typed("operations", 9), typed("gas", "Б", FIRST + 1))
    yield from trial(
        "cut down", ["cut", SHEET, FIRST, volume, FIRST + 1, volume], typed("vessel_m3", 100)
    )
    yield from trial(
        "swapped",
        ["cut", SHEET, FIRST, pressure, FIRST, at["x_m"]],
        ["cut", SHEET, FIRST, at["p2_mpa"], FIRST, pressure],
        ["cut", SHEET, FIRST, at["x_m"], FIRST, at["p2_mpa"]],
    )
    yield from trial("overtyped", typed("CH4_t_yr", 0.05))
    yield from trial("typed in the inventory", ["type", "Инвентаризация", 10, 2, "Сварка"])
    yield from trial("refilled", ["clear", SHEET, f"A{FIRST}:O{FIRST + 1}"], pasted(FIRST, 2))
    yield from trial("wiped", ["clear", SHEET, f"A{FIRST}:ZZ{FIRST}"], pasted(FIRST, 1))
    yield from trial("celsius", ["type", SHEET, FIRST, heat, 10])
    yield from trial("unit", typed("p1_mpa", "49,9526 кгс/см2 изб."))
    yield from trial("bare row", ["insert", SHEET, FIRST, 1], pasted(FIRST, 1))
    yield from trial("copied", ["insert", SHEET, FIRST, 1], ["copy", SHEET, FIRST + 3, FIRST, 1])
    yield from trial("grouped", typed("group", "x"), typed("group", "X ", FIRST + 2))
    yield from trial("sorted", ["sort_descending", SHEET, FIRST, FIRST + 2, at["name"]])
    yield from trial("deleted", ["delete", SHEET, FIRST])
    yield from trial("undone")
    # Calc cannot undo a block that is set through its API.
    yield from trial("45 rows", pasted(FIRST + 3, 45))
    yield ["paste", SHEET, FIRST + 3, 1, [[""] * len(inputs)] * 45]
    cleaner = ["paste", "Газоочистка", FIRST, 1, [[3, "метан", 75]]]
    given = ["paste", "Готовые данные", FIRST, 1, [["0040", "Станок", "", "0410", 1, 2]]]
    yield from trial("cleaned", cleaner, given, ["save", saved.as_uri()])
    yield from trial("60 rows", pasted(FIRST + 3, 60))


@pytest.fixture(scope="module")
def shown(tmp_path_factory):
    need_office()
    folder, jobs = tmp_path_factory.mktemp("edits"), {}
    for edition in EDITIONS:
        template = lay_out(site(), "ru", portable=edition == "portable")
        (path := folder / f"{edition}.xlsx").write_bytes(finish(template))
        jobs[path.as_uri()] = list(steps(template, folder / f"saved {edition}.xlsx"))
    with pytest.MonkeyPatch.context() as patch:
        machine = Machine(folder, patch)
        assert machine.run("install", "libreoffice").returncode == 0
        script = Path(__file__).with_name("editing_in_calc.py")
        said = drive(script, machine.profile, jobs, timeout=900)
    return {"folder": folder} | {
        (edition, label): Shown(*ranges)
        for edition, readings in zip(EDITIONS, said, strict=True)
        for label, ranges in readings.items()
    }


class Shown:
    def __init__(self, totals, alarm, details, inventory):
        self.methane = {line[0]: tuple(line[2:]) for line in totals}.get("0410")
        ((self.alarm,),) = alarm
        self.first_row = details[1][0]
        self.names = [line[1] for line in inventory if line[1]]


def figures(rows, operations):
    return approx((rows * ONE_G_S, operations * ONE_T), rel=1e-4)


@in_each_edition
@pytest.mark.parametrize(
    ("label", "rows", "operations"),
    [
        ("untouched", 3, 7),
        ("changed", 4, 9 + 2 * 2 + 4),
        ("refilled", 3, 6),
        ("copied", 4, 11),
        ("grouped", 2, 7),
        ("sorted", 3, 7),
        ("deleted", 2, 6),
        ("cleaned", 2.25 + 1 / ONE_G_S, 4 + 2 / ONE_T),
        ("undone", 3, 7),
    ],
)
def test_an_edit_gives_the_right_total(shown, edition, label, rows, operations):
    after = shown[edition, label]
    assert (after.alarm, after.methane) == ("", figures(rows, operations))


@in_each_edition
@pytest.mark.parametrize(
    ("label", "on_start_sheet", "on_row"),
    [
        ("cut down", "Стравливание", "вырезали"),
        ("swapped", "Строка 7", "вырезали"),
        ("overtyped", "Строка 7", "Готовые данные"),
        ("celsius", "Строка 7", " К"),
        ("typed in the inventory", "Готовые данные", ""),
        ("wiped", "без своих формул", ""),
        ("bare row", "без своих формул", ""),
        ("60 rows", "без своих формул", ""),
    ],
)
def test_an_edit_shows_a_fault_and_no_total(shown, edition, label, on_start_sheet, on_row):
    after = shown[edition, label]
    assert after.methane == (None, None)
    assert on_start_sheet in after.alarm and on_row in after.first_row


def test_the_add_in_edition_takes_45_rows_in_one_paste_and_text_with_a_unit(shown):
    assert shown["add-in", "45 rows"].methane == figures(48, 52)
    assert shown["add-in", "45 rows"].names == [*"ABC", *"D" * 45]
    assert shown["add-in", "unit"].methane == figures(3, 7)
    for label in ("45 rows", "unit"):
        assert shown["portable", label].methane == (None, None)


@in_each_edition
def test_the_file_that_calc_saves_is_read_back_and_agrees_with_its_record(shown, edition):
    opened = open_site(shown["folder"] / f"saved {edition}.xlsx")
    assert opened.ok and opened.recalculation.ok and not opened.recalculation.kept
    assert opened.site.sources["blowdowns"] == site().sources["blowdowns"]
    assert opened.site.cleaning == [{"number": "3", "pollutant": "метан", "efficiency_pct": 75}]
    assert opened.recalculation.totals[0].t_yr == approx(4 * ONE_T + 2, rel=1e-4)
