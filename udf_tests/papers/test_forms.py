"""The workbook of forms: the tables of order 871, the fee's formulas, and their agreement."""

import io
import time
from collections import Counter

import openpyxl
import pytest
from pytest import approx

from xlemissions.files.archive import pack, unpack
from xlemissions.files.recalc import with_values
from xlemissions.papers.forms import forms
from xlemissions.site.facilities import facility
from xlemissions.site.inventory import Inventory
from xlemissions.site.totals import whole

from ..office import convert
from .small_site import Printed, given, site_of, small_site

STARTS = ("3.1", "3.2", "3.6", "3.7", "2-ТП", "Плата")
YELLOW = "FFFFF2B3"


@pytest.fixture(scope="module")
def printed():
    return Printed(small_site())


def values(content):
    book = openpyxl.load_workbook(io.BytesIO(content), data_only=True)
    cells = (cell for sheet in book for row in sheet for cell in row)
    return {(c.parent.title, c.coordinate): c.value for c in cells if c.value is not None}


def nearly(content):
    saved = values(content).items()
    return {at: v if isinstance(v, str) else approx(v, rel=1e-12) for at, v in saved}


def test_table_3_1(printed):
    first, second, *_ = rows = printed.table("3.1")
    assert list(first.values())[:17] == [
        *(None, "Utilities", None, None, "0001-01", "Boiler", 1, 24, 8760, 1),
        *("0301", "nitrogen dioxide", 1, 10, 10, "–", "0001"),
    ]
    assert (second[5], second[11], second[17]) == (None, "0304", "0001")
    assert [(row[15], row[16]) for row in rows if row[11] == "2902"] == [(2, None)]
    assert printed.row("3.1", "Total")[1] == approx(44.7534)


@pytest.mark.parametrize(
    ("preset", "kind", "key"),
    [
        ("tank-farm", "depot_fuels", "tanks"),
        ("distribution-station", "instruments", "instruments"),
        ("cng-station", "cng_seals", "compressors"),
    ],
)
def test_table_3_1_counts_the_like_units_of_a_row(preset, kind, key):
    site = facility(preset).site()
    site.sources, site.tables = {kind: [site.sources[kind][0] | {key: 3.0}]}, {}
    assert Printed(site).table("3.1")[0][10] == 3


def test_table_3_2(printed):
    first, *_ = rows = printed.table("3.2")
    assert list(first.values())[:25] == [
        *("0001", "organised", "Boiler", 1, 20, 1, "–", "–", 5, -7, "–", "–", "–", "1", 10, None),
        *(7.854, None, None, "0301", "nitrogen dioxide", 127.3, 1, 10, 10),  # π / 4 · 10; 1000 / it
    ]
    assert [(row[23], row[25]) for row in rows if row[20] == "2902"] == [approx((0.03, 0.3))]
    assert [row[2] for row in rows if row[1] == "6001"] == ["fugitive", None, None]


def test_a_concentration_above_that_of_pure_methane_is_not_printed():
    vent = {"stack_diameter": 0.1, "stack_velocity": 1}  # 0.007854 m³/s
    printed = Printed(site_of(given("1", "0410", 10, **vent), given("2", "0410", 100, **vent)))
    assert [row[22] for row in printed.table("3.2")] == [127300, None]
    assert "check them: 0002" in printed.remarks


def test_rows_that_never_run_together_have_different_modes():
    rows = [given("1", "0410", t, name, group="vents") for t, name in ((30, "A"), (50, "B"))]
    printed = Printed(site_of(*rows, given("1", "0410", 10, "C")))
    assert [(row[5], row[7]) for row in printed.table("3.1")] == [
        ("0001-01", 1),
        ("0001-02", 2),
        ("0001-03", 1),
    ]
    assert [(row[14], row[23], row[25]) for row in printed.table("3.2")] == [("1, 2", 6, 90)]


def test_tables_3_6_and_3_7(printed):
    (cleaner,) = printed.table("3.6")
    assert list(cleaner.values())[3:9] == [
        *("Grinder, 0040-01", "Cyclone", "0040", None, 85, "2902 suspended matter")
    ]
    assert printed.row("3.7", "2902")[2:] == approx([2, 0, 0, 2, 1.7, 0.85, 0.3, 0.3])
    assert printed.row("3.7", "0410")[2:] == [25, 25, 20, 0, 0, 0, 0, 25]
    closing = [
        row[-1] for first in ("Total", "of it", "gases") for row in printed.rows("3.7", first)
    ]
    assert closing == approx([43.0534, 0.3, 42.7534])
    assert "has no gas cleaners" in Printed(site_of(given("1", "0410", 1))).text("3.6")


def test_a_missing_datum_is_marked_and_listed(printed):
    marked = Counter(
        c.column for row in printed.sheet("3.2") for c in row if c.fill.fgColor.rgb == YELLOW
    )
    assert marked[5] == 3 and marked[19] == 3
    assert "column 5, “Height, m” (3)" in printed.text("Notes")


@pytest.mark.parametrize(("lang", "draft"), [("en", "Draft."), ("ru", "Проект.")])
def test_each_sheet_is_a_draft_of_its_act_and_prints_one_page_wide(lang, draft):
    printed = Printed(small_site(), lang)
    for start, act in zip(STARTS, ("871",) * 4 + ("661", "2409-р"), strict=True):
        assert act in printed.row(start, draft)[0]
    for sheet in printed.book:
        assert sheet.sheet_properties.pageSetUpPr.fitToPage and sheet.page_setup.fitToHeight == 0


@pytest.mark.parametrize("kind", ["station", "pipeline", "flare"])
def test_each_total_is_the_same_everywhere(kind):
    site = facility(kind).site("en")
    site.year, site.country = 2026, "RU"
    site.sources.setdefault("given", []).append(given("0999", "2902", 2))
    site.tables.setdefault("cleaning", []).append(
        {"number": "0999", "pollutant": "2902", "efficiency_pct": 85}
    )
    printed = Printed(site)
    totals = whole(printed.inventory).totals

    def by_code(start, code, column):
        sums = Counter()
        for row in printed.table(start):
            sums[row[code]] += row[column] if row[code] != "–" else 0
        return approx(dict(+sums), rel=1e-12)

    gross = {each.pollutant.code: each.gross_t for each in totals if each.gross_t}
    emitted = {each.pollutant.code: each.t for each in totals if each.t}
    assert gross == by_code("3.1", 11, 15) and gross == by_code("3.7", 1, 3)
    assert emitted == by_code("3.2", 20, 25) and emitted == by_code("3.7", 1, 10)
    assert emitted == by_code("Плата (fee) by", 2, 6)
    assert emitted == approx({code: printed.row("Плата", code)[4] for code in emitted})
    # 2-ТП adds the accidents, counts NO as NO2, and rounds each detail to 0.001 t.
    accidents = sum(line.t for line in printed.inventory.accidents)
    filed = printed.row("2-ТП", "101")[-1]
    expected = sum(emitted.values()) + accidents + 0.53 * emitted.get("0304", 0)
    assert filed == approx(expected, abs=0.0005 * (len(emitted) + 2))
    assert printed.row("Notes", "rounding")[1] == approx(filed - expected, abs=1e-8)
    assert "broken" not in printed.text("2-ТП")
    fee = printed.row("Плата", "The year's fee")[1]
    assert printed.row("Плата (fee) by", "Total")[-1] == approx(fee, abs=1e-6)


def failed_site():
    site = small_site()
    site.sources["given"].append(given("0777", "no such pollutant", 1))
    return site


SITES = {
    "small": small_site,
    "2025": lambda: small_site(2025, protected_territory=True),
    "no year": lambda: small_site(None),
    "no permit": lambda: site_of(given("1", "0410", 1)),
    "empty": site_of,
    "failed": failed_site,
}


def without_values(content):
    draft = io.BytesIO()
    openpyxl.load_workbook(io.BytesIO(content)).save(draft)
    return draft.getvalue()


@pytest.mark.parametrize("name", SITES)
def test_the_formulas_give_the_saved_values(name):
    content = forms(Inventory(SITES[name]()), "ru").content
    assert values(with_values(without_values(content))) == nearly(content)


def test_calc_gives_the_saved_values(printed, tmp_path):
    (draft := tmp_path / "forms.xlsx").write_bytes(without_values(printed.content))
    (result,) = convert([draft], "xlsx", tmp_path / "calc")
    assert values(result.read_bytes()) == nearly(printed.content)


def test_the_fee_is_live(printed):
    book = openpyxl.load_workbook(io.BytesIO(printed.content))
    sheet = book["Плата (fee)"]
    rows = {row[0].value: row for row in reversed(list(sheet))}
    rows["Кпр"][2].value, rows["1023"][2].value = 25, 1000
    book.save(draft := io.BytesIO())
    fresh = values(with_values(draft.getvalue()))
    above = 5475 + 21300 + 4261.70 + 2131.70 + 491.25 + 21300 + 79.87 + 0.25 * 1000 * 25
    assert printed.row("Плата", "The year's fee")[1] == 240761.30
    assert fresh[sheet.title, "C5"] == approx(4178.2 + 16425 + above)


def test_the_chart_shows_the_fee_up_to_2030():
    printed = Printed(site_of(given("1", "0301", 10), year=2028))
    by_year = [printed.rows("Плата", year)[-1] for year in ("2028", "2029", "2030")]
    assert by_year == [["2028", 4915], ["2029", 9830], ["2030", 19659]]
    assert b"<c:v>19659" in unpack(printed.content)["xl/charts/chart1.xml"]
    assert "leave out the pollutants" not in printed.text("Плата")


def test_the_later_years_say_that_they_lack_a_pollutant_with_no_rate():
    site = site_of(given("1", "0301", 10), given("1", "9999", 1), year=2028)
    site.tables["pollutants"] = [{"code": "9999", "name": "Mine", "state": "gas"}]
    printed = Printed(site)
    assert printed.rows("Плата", "2030")[-1] == ["2030", 19659]
    assert "leave out the pollutants" in printed.text("Плата")


def test_a_failed_source_fails_what_rests_on_it_and_nothing_else():
    printed = Printed(failed_site())
    assert [row[15] for row in printed.table("3.1") if row[17] in ("0040", "0777")] == [2, "#N/A"]
    assert [row[25] for row in printed.table("3.2")][::7] == [10, "#N/A"]
    assert [row[19] for row in printed.table("Плата (fee) by")][::7] == [39639, "#N/A"]
    for start, first in (
        *((start, "Total") for start in ("3.1", "3.2", "3.7", "Плата", "Плата (fee) by")),
        *(("3.7", "0410"), ("2-ТП", "104"), ("2-ТП", "301"), ("Плата", "The year's fee")),
    ):
        assert printed.row(start, first)[-1] == "#N/A" and "Not fit to file" in printed.text(start)
    assert "holds" not in printed.text("2-ТП")


def test_a_site_in_belarus_gets_only_the_inventory_tables():
    site = small_site()
    site.country = "Беларусь"
    printed = Printed(site)
    assert [name[:3] for name in printed.book.sheetnames[1:]] == list(STARTS[:4])
    assert "do not apply" in printed.remarks and "do not apply" in printed.text("Notes")


@pytest.mark.parametrize("text", ["=1+1", "{=A1}", "http://a.b", "<r>&P</r>", "{x} > y"])
def test_users_text_stays_text(text):
    own = [{"code": "9001", "name": text, "state": "gas"}]
    site = site_of(given("1", "9001", 1, text, shop=text, basis=text), pollutants=own)
    site.name = text
    book = openpyxl.load_workbook(io.BytesIO(Printed(site).content))
    cells = [c for sheet in book for row in sheet for c in row if str(c.value).strip() == text]
    assert len(cells) >= 9 and {(c.data_type, c.hyperlink) for c in cells} == {("s", None)}


def test_the_workbook_is_the_same_at_any_time(printed, monkeypatch):
    monkeypatch.setattr(time, "time", lambda: 1e9)
    assert forms(Inventory(small_site()), "en").content == printed.content
    assert pack(unpack(printed.content)) == printed.content
    assert b"2000-01-01" in unpack(printed.content)["docProps/core.xml"]
