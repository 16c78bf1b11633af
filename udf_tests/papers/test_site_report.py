"""The report of a site. The expected figures are worked by hand."""

import re
import shutil
import subprocess
from copy import deepcopy
from io import BytesIO
from zipfile import ZipFile

import pytest

from xlemissions.papers.report.site.document import report
from xlemissions.papers.report.site.totals import Caveats
from xlemissions.site.facilities import facility
from xlemissions.site.inventory import Inventory
from xlemissions.site.record import Gas, Place, Site

from ..office import convert
from .reading import Read

TOTALS, BY_SOURCE, PROBLEMS = "Total emissions", "Emissions by source", "Errors and doubts"
VESSEL = {"shape": "vessel", "vessel_m3": 10.0, "method": "tkp", "duration_s": 1200.0}
PIPE = VESSEL | {"shape": "pipe", "diameter_mm": 1000.0, "length_m": 100.0, "vessel_m3": None}
LET_DOWN = {"p1_mpa": 5.0, "t1_k": 283.0, "p2_mpa": 0.1, "z1": 1.0, "z2": 1.0, "operations": 2.0}
DUST = {"pollutant": "2902", "rate_g_s": 0.02, "annual_t": 0.11, "basis": "Protocol 7"}


@pytest.fixture
def site():
    """A vessel lets out 2893.17 · 10 · 4.9 / 283 = 500.938 m³, or 347.5 kg of methane at 0.7."""
    return Site(
        name="North",
        organisation="Gas Transport",
        prepared_by="Senior ecologist",
        year=2026.0,
        values={"vented_as": "methane", "t_air_c": 24.0, "stratification": 160.0},
        gases={"main": Gas({"CH4": 97.0, "N2": 3.0}, {"density_kg_m3": 0.7})},
        sources={
            "blowdowns": [
                {"number": "0001", "name": "Filter", **VESSEL, **LET_DOWN},
                {"number": "0002", "name": "Separator", **VESSEL, **LET_DOWN, "vessel_m3": 20.0},
            ],
            "given": [{"number": "0040", "name": "Grinder", **DUST}],
        },
        tables={
            "cleaning": [
                {"number": "0040", "pollutant": "2902", "efficiency_pct": 85.0, "name": "Cyclone"}
            ]
        },
    )


def read(site, lang="en", **options):
    return Read(report(Inventory(site), lang, **options))


def figures(paper, heading, *keys):
    """The last two cells of the one row that holds all the keys."""
    (row,) = (row for row in paper.rows(heading) if set(keys) <= set(row))
    return [cell if cell == "failed" else float(cell or 0) for cell in row[-2:]]


def test_it_opens_with_who_and_when_and_then_the_totals(site):
    paper = read(site)
    for fact in ("Gas Transport", "Site: North", "Year: 2026", "Prepared by: Senior ecologist"):
        assert fact in paper.text("")
    assert list(paper.parts)[1:3] == [TOTALS, "Methods"]
    assert [title.partition(" ")[2] for title in paper.contents] == list(paper.parts)[1:]
    assert figures(paper, TOTALS, "0410") == pytest.approx([3 * 289.584, 3 * 0.695001], rel=1e-5)
    assert figures(paper, TOTALS, "2902") == [0.003, 0.0165]
    assert figures(paper, TOTALS, "All pollutants")[1] == pytest.approx(2.1015, rel=1e-5)


def test_only_the_methods_in_use_are_listed(site):
    site.gases["main"].values.clear()  # the density then comes from the flare method's annex
    paper = read(site)
    assert re.findall(r"\[\d\] (.*?)\. ", paper.text("Methods")) == ["ТКП 17.08-09-2008"]
    assert "Order 199 (flares)" in paper.text("Reference sources")
    assert "0.01 · (97 · 0.716 + 3 · 1.251) = 0.73205 kg/m³" in paper.text()


def test_each_branch_is_worked_once_and_with_full_every_row(site):
    site.sources["blowdowns"].append({"number": "0003", "name": "Loop", **PIPE, **LET_DOWN})
    paper = read(site)
    assert paper.worked("Blowdowns") == ["0001", "0003"]
    text = paper.text("Blowdowns")
    assert text.count("2893.17 · 10 · (5 / (283 · 1) − 0.1 / (283 · 1)) = 500.938 m³") == 1
    assert "V = S · L = 0.785398 · 100 = 78.5398 m³" in text
    assert ["Vessel volume, V, m³", "10", "20", "–"] in paper.rows("Blowdowns")
    assert figures(paper, BY_SOURCE, "0002", "0410") == pytest.approx([579.168, 1.39], rel=1e-5)
    assert read(site, full=True).worked("Blowdowns") == ["0001", "0002", "0003"]


def test_a_default_is_marked_and_an_unused_entry_left_out(site):
    site.sources["blowdowns"][0] |= {"p2_mpa": None, "length_m": 4321.0}
    paper = read(site)
    assert ["0.101325*", "0.1"] in [row[1:] for row in paper.rows("Blowdowns")]
    assert "4321" not in paper.text() and "Not used" not in paper.text()


def test_given_figures_and_cleaning(site):
    measured = {"pollutant": "0410", "rate_g_s": 100.0, "annual_t": 0.5, "replaces": True}
    site.sources["given"].append({"number": "0002", "name": "Separator", **measured})
    paper = read(site)
    given = paper.rows("Emissions measured or calculated elsewhere")
    assert given[1][-3:] == ["0.02", "0.11", "Protocol 7"] and given[2][-1] == "not stated"
    assert [given[-1][0], given[-1][-1]] == ["0002", "1.39"]
    cleaning = paper.rows("Gas cleaning")[1]
    assert cleaning[:3] + cleaning[4:] == [
        "0040", "Cyclone", "2902", "85", "0.02", "0.11", "0.003", "0.0165",
    ]  # fmt: skip
    assert figures(paper, TOTALS, "0410") == pytest.approx([389.584, 1.195], rel=1e-5)
    assert ["A given figure replaces a result of this row.", "0002"] in paper.rows("Assumptions")


@pytest.mark.parametrize(
    ("entry", "said"),
    [({"p1_mpa": 550.0}, "550 MPa is out of range"), ({"t1_k": None}, "Not given: ")],
)
def test_a_failed_row_fails_what_rests_on_it_and_nothing_else(site, entry, said):
    site.sources["blowdowns"][0] |= entry
    paper = read(site)
    assert "The calculation is incomplete" in paper.text("")
    assert all(row[-1] == "failed" for row in paper.rows(TOTALS)[1:])
    assert figures(paper, BY_SOURCE, "0001") == ["failed", "failed"]
    assert figures(paper, BY_SOURCE, "0040") == [0.003, 0.0165]
    assert paper.worked("Blowdowns") == ["0002"]
    assert any(said in row[0] and row[-1] == "0001" for row in paper.rows(PROBLEMS))
    assert not re.search("p1_mpa|t1_k|Fill in|nan", paper.text())


def test_a_bad_gas_or_cleaner_fails_the_totals(site):
    for spoil in (
        lambda each: each.gases["main"].composition.update(CH4=50.0),
        lambda each: each.cleaning[0].update(efficiency_pct=185.0),
    ):
        spoil(spoilt := deepcopy(site))
        paper = read(spoilt)
        assert figures(paper, TOTALS, "2902") == ["failed", "failed"] and paper.rows(PROBLEMS)


def test_a_doubt_is_stated_and_asks_nothing(site):
    site.cleaning[0]["efficiency_pct"] = 0.85
    assert ["An efficiency of 1 % or less.", "“Gas cleaning”, entry 1"] in read(site).rows(PROBLEMS)
    assert "Степень очистки не более 1 %." in read(site, "ru").pieces()


def test_what_the_workbook_holds_besides_is_said_before_the_totals(site):
    caveats = Caveats([Place("blowdowns", 1, "CH4_t_yr")], ["Welding"])
    text = read(site, caveats=caveats).text(TOTALS)
    assert "differ from this calculation for these sources: 0002 (Separator)" in text
    assert "“Welding”. They are not in the totals" in text


def test_the_user_s_text_stays_text(site):
    name = '<w:b/> {x} & "a_b^c" =1+1 {{'
    site.name = site.organisation = site.sources["blowdowns"][0]["name"] = name
    site.sources["given"][0] |= {"name": "bell\x07", "basis": name}
    site.gases = {name: site.gases["main"]}
    paper = read(site, caveats=Caveats([Place("blowdowns", 0)], [name]))
    assert paper.text("").count(name) == 2 and paper.text(TOTALS).count(name) == 2
    assert name in paper.pieces(BY_SOURCE) and f"Source 0001. {name}" in paper.pieces()


def test_a_site_with_nothing_entered_has_lines_to_fill_in():
    paper = read(Site(sources={"blowdowns": []}))
    assert "Organisation: ____" in paper.text("") and "no routine emissions" in paper.text(TOTALS)


def test_the_screening_shows_the_worst_source_or_says_what_it_lacks(site):
    paper = read(site)
    assert [row[2] for row in paper.rows("Dispersion screening")[1:]] == ["0002", "0040"]
    assert len(read(site, full=True).rows("Dispersion screening")) == 1 + 3
    del site.values["stratification"]
    assert "is not made" in read(site).text("Dispersion screening")


def grown(site, count):
    """Copies of the rows, each with a number of its own and slightly different figures."""
    rows = [(key, row) for key, some in site.sources.items() for row in some]
    for place in range(len(rows), count):
        key, row = rows[place % len(rows)]
        varied = {k: row[k] * (1 - place / 1e4) for k in ("hours", "operations") if k in row}
        site.sources[key].append(row | varied | {"number": str(1000 + place)})
    return site


def test_600_rows_take_at_most_80_pages():
    """The last chapter is short, and the next test holds the estimate to the real pages."""
    assert max(read(grown(facility("station").site("ru"), 600), "ru").contents.values()) < 80


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler's pdftotext")
def test_the_station_takes_at_most_25_pages_and_its_contents_are_right(tmp_path):
    files = [tmp_path / f"{lang}.docx" for lang in ("en", "ru")]
    for file in files:
        file.write_bytes(report(Inventory(facility("station").site(file.stem)), file.stem))
    for file, pdf in zip(files, convert(files, "pdf", tmp_path), strict=True):
        text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], encoding="utf-8")
        pages = [" ".join(page.split()) for page in text.split("\f")[:-1]]
        assert len(pages) <= 25
        off = [
            next(n for n, page in enumerate(pages[2:], 3) if title in page) - stated
            for title, stated in Read(file.read_bytes()).contents.items()
        ]
        assert max(map(abs, off)) <= 1 and off.count(0) >= 0.8 * len(off)


def test_a_table_row_taller_than_a_page_may_break(site):
    def unbreakable():
        xml = ZipFile(BytesIO(report(Inventory(site), "en"))).read("word/document.xml")
        return xml.count(b"<w:cantSplit/>")

    before = unbreakable()
    site.sources["given"][0]["basis"] = "Protocol " * 1000
    assert unbreakable() == before - 1
