"""Form 2-ТП (воздух)."""

import pytest
from hypothesis import given as for_any
from hypothesis import settings
from hypothesis import strategies as st

from xlemissions.core.resources import read_csv
from xlemissions.papers.forms.air_return import AirReturn, processes
from xlemissions.papers.forms.air_return.controls import controls
from xlemissions.site.facilities import facility
from xlemissions.site.inventory import Inventory
from xlemissions.site.sources import all_sources

from .small_site import Printed, given, site_of, small_site


@pytest.fixture(scope="module")
def printed():
    return Printed(small_site())


def rows(printed, section):
    found = (row for row in printed.rows("2-ТП", section) if row[0].isdecimal())
    return {row[0]: row[1:] for row in found if len(row[0]) == 3}


def test_section_1(printed):
    assert {row: [each[0], *each[2:]] for row, each in rows(printed, "1").items()} == {
        "101": ["0001", 43.813, 38.56, 2, 1.7, 0.85, 44.113],
        "102": ["0002", 0, 0, 2, 1.7, 0.85, 0.3],
        "103": ["0004", 43.813, 38.56, 0, 0, 0, 43.813],
        "104": ["0330", 0, 0, 0, 0, 0, 0],
        "105": ["0337", 4, 4, 0, 0, 0, 4],
        "106": ["0012", 13.06, 13.06, 0, 0, 0, 13.06],  # 10 + 1.53 · 2
        "107": ["0401", 25, 20, 0, 0, 0, 25],
        "108": ["0006", 1.75, 1.5, 0, 0, 0, 1.75],  # 0.500 + 1.250, though it is 1.7508
        "109": ["0005", 0.003, 0, 0, 0, 0, 0.003],
    }


def test_the_other_sections(printed):
    assert [(row, each[0], each[2]) for row, each in rows(printed, "2").items()] == [
        ("201", "0333", 0.003),
        ("202", "0402", 0.5),
        ("203", "0410", 25),
        ("204", "8888", 1.55),  # 0415, 1023 and 2902
    ]
    assert [each[1:] for each in rows(printed, "3").values()] == [
        [4, 3, 32.06, 44.113],
        [1, 1, 15, 21.501],
        [1, 1, 17.06, 17.06],  # 9 + 1.53 · 2 + 5, and 13.06 + 4
    ]
    assert rows(printed, "4") == {str(row): [] for row in range(401, 406)}
    fifth = [each[2:] for each in rows(printed, "5").values()]
    assert fifth == [[0, 0.3], [0, 0], [4, 0], [13.06, 0], [0, 1.75]]
    assert printed.text("2-ТП").count("holds") == 11


CODES = ["0301", "0304", "0330", "0337", "0410", "0402", "0415", "2902", "0328", "0333"]
LINES = st.dictionaries(
    st.tuples(st.sampled_from(["0001", "0002", "6001"]), st.sampled_from(CODES)),
    st.tuples(st.integers(1, 40), st.sampled_from([None, 0, 50, 99])),
    min_size=1,
)


@settings(max_examples=60, deadline=None)
@for_any(LINES)
def test_the_controls_hold_where_rounding_matters_most(lines):
    cleaning = [
        {"number": number, "pollutant": code, "efficiency_pct": pct, "utilised_pct": 90}
        for (number, code), (_, pct) in lines.items()
        if pct is not None
    ]
    permit = [
        {"number": number, "pollutant": "0410", "allowed_t": 1, "temporary_t": temporary}
        for number, temporary in (("0001", None), ("0002", 2), ("6001", None))
    ]
    sources = (given(*key, tenths / 10_000) for key, (tenths, _) in lines.items())
    site = site_of(*sources, cleaning=cleaning, permit=permit)
    site.values["counted_as_fuel"] = "0001"
    form = AirReturn(Inventory(site))
    assert [each.name.en for each in controls(form) if each.left.value != each.right.value] == []
    every, standing, temporary = (each.actual_t for each in form.section_3().values())
    assert standing + temporary == pytest.approx(every, abs=1e-12) and min(standing, temporary) >= 0
    assert min(min(form.section_5(str(row))) for row in range(501, 506)) >= 0


def test_own_pollutants_and_own_places():
    own = [
        {"code": "9001", "name": "Fume", "state": "gas"},
        {"code": "9002", "name": "Dust", "state": "solid"},
        {"code": "0380", "name": "Диоксид углерода", "state": "gas"},
    ]
    amounts = {"9001": 1, "9002": 2, "0380": 4, "2754": 8, "0410": 16}
    rates = [{"pollutant": "2754", "section1_row": 107.0, "section2_code": 2754.0}]
    sources = (given("1", code, tonnes) for code, tonnes in amounts.items())
    form = AirReturn(Inventory(site_of(*sources, pollutants=own, rates=rates)))
    assert [form.section_1(row).emitted for row in ("101", "102", "107", "109")] == [27, 2, 24, 1]
    assert form.section_2() == {"0410": 16, "2754": 8, "8888": 3}
    assert form.section_5("505") == (0, 8)
    said = " ".join(each.en for each in form.remarks())
    assert "“other”: 9001 Fume" in said and "Left out of 2-ТП: 0380" in said


def test_with_no_permit_section_3_is_left_blank():
    printed = Printed(site_of(given("1", "0410", 2), given("6001", "0410", 1)))
    assert [each[1:] for each in rows(printed, "3").values()] == [[2, 1, 3], [], []]
    assert "rows 302 and 303" in printed.remarks


def nitrogen_oxides(site, **values):
    site.values |= values
    form = AirReturn(Inventory(site))
    return form.section_5("504"), " ".join(each.en for each in form.remarks())


def turbine():
    site = facility("compressor-station").site("en")
    site.sources = {"turbines": site.sources["turbines"][:1]}
    site.tables = {}
    return site


def test_the_site_chooses_what_burns_fuel():
    (total, none), said = nitrogen_oxides(turbine())
    assert total > 0 == none and "compressor drives was not found" in said
    assert nitrogen_oxides(turbine(), compressor_drives="process")[0] == (0, total)
    sheet = all_sources()["turbines"].title.ru
    split, said = nitrogen_oxides(turbine(), counted_as_process=f"{sheet}; 77")
    assert split == (0, total) and "is ignored: 77" in said


def test_a_measured_figure_follows_the_rows_that_it_replaces():
    site = turbine()
    number = site.sources["turbines"][0]["number"]
    site.sources["given"] = [given(number, code, 1, replaces=True) for code in ("0301", "0304")]
    assert nitrogen_oxides(site)[0] == (2.53, 0)


def test_a_kind_that_the_data_do_not_name_is_a_process_and_is_listed(monkeypatch):
    monkeypatch.setattr(processes, "_shipped", dict)
    (fuel, process), said = nitrogen_oxides(turbine())
    assert process > 0 == fuel and "not known to burn fuel" in said


def test_the_shipped_kinds_exist():
    assert {row["kind"] for row in read_csv("filings/2tp-processes")} <= all_sources().keys()
