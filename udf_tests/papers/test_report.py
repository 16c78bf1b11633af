import re
from pathlib import Path

import docx
import openpyxl
import pytest

import xlemissions
from xlemissions.core.formula import FORMULAS
from xlemissions.functions import call_text

from ..files.command import run

TEMPLATES = Path(__file__).parents[1] / "released"
MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def write_report(tmp_path, rows, *options):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(tmp_path / "site.xlsx")
    output = tmp_path / "report.docx"
    done = run("report", tmp_path / "site.xlsx", "-o", output, *options)
    return done, docx.Document(output) if output.exists() else None


def text_of(element):
    return "".join(each.text or "" for each in element.iter("{*}t"))


def equations(document):
    return [text_of(each) for each in document.element.iter(f"{MATH}oMath")]


def totals(document):
    return {
        row.cells[1].text: [c.text for c in row.cells[2:]] for row in document.tables[-1].rows[1:]
    }


FLARES = [
    ["0001", "High pressure", 4315, "=EMIS_FLARE_CO(C1)", "=EMIS_ANNUAL(D1,1000)"],
    ["0002", "Low pressure", 1000, "=EMIS_FLARE_CO(C2)", "=EMIS_ANNUAL(EMIS_FLARE_CO(C2),500)"],
]


def test_a_source_shows_method_inputs_formula_numbers_and_result(tmp_path):
    done, document = write_report(tmp_path, FLARES, "--lang", "en")
    text = text_of(document.element)
    assert done.exit_code == 0
    assert "2.1. 0001 High pressure" in text and "formula (8.8.1)" in text and "table 8.11" in text
    assert [c.text for c in document.tables[0].rows[1].cells] == [
        "Mass flow of gas",
        "Gг",
        "4315",
        "g/s",
    ]
    assert "M = q · Gг = 0.02 · 4315 = 86.3 g/s" in equations(document)
    assert totals(document) == {"carbon monoxide": ["106.3", "346.68"]}
    assert document.paragraphs[-1].text.endswith(f"xlemissions {xlemissions.__version__}.")


def test_russian_has_decimal_commas_and_real_fractions(tmp_path):
    _, document = write_report(tmp_path, [["=VENT_VOLUME(10,5,283,0.1,283)"]], "--lang", "ru")
    assert any(each.endswith("563,889 м³") for each in equations(document))
    assert not any(re.search(r"\d\.\d", each) for each in equations(document))
    assert list(document.element.iter(f"{MATH}f"))


def test_corrections_and_warnings_are_listed(tmp_path):
    rows = [['=GAS_MOLAR_MASS({"CH4",98.5;"hexane",1})']]
    text = text_of(write_report(tmp_path, rows, "--lang", "en")[1].element)
    assert "See note 1, 2." in text and "total 99.5 %" in text and "Printed: 86.066" in text


def test_a_failed_source_fails_its_total(tmp_path):
    done, document = write_report(
        tmp_path, [*FLARES, ["0003", "Pit", -1, "=EMIS_FLARE_CO(C3)"]], "--lang", "en"
    )
    assert done.exit_code == 1 and "Sheet!D3" in done.output
    assert totals(document)["carbon monoxide"][0] == "#NUM!"
    assert "The calculation is incomplete" in text_of(document.element)


def test_a_total_is_withheld_where_a_cell_changes_the_emission(tmp_path):
    rows = [
        [
            "=3*EMIS_FLARE_CO(100)",
            "=EMIS_FLARE_NOX(100)+EMIS_FLARE_NOX(200)",
            "=EMIS_ANNUAL(7,1000)",
        ]
    ]
    _, document = write_report(tmp_path, rows, "--lang", "en")
    assert totals(document) == {
        "carbon monoxide": ["not summed", "–"],
        "nitrogen oxides (as NO2)": ["0.9", "–"],
    }
    assert "Sheet!C1, EMIS_ANNUAL: 25.2 t/yr" in text_of(document.element)


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_every_function_is_reported(tmp_path, lang):
    rows = [[call_text(name, formula.example)] for name, formula in FORMULAS.items()]
    done, document = write_report(tmp_path, rows, "--lang", lang)
    assert done.exit_code == 0, done.output
    assert set(re.findall(r"\(([A-Z0-9_]+), A\d+\)", text_of(document.element))) == set(FORMULAS)


def test_a_workbook_without_our_calls_is_refused(tmp_path):
    done, document = write_report(tmp_path, [["=1+1"]])
    assert done.exit_code == 2 and "site.xlsx" in done.output and document is None


@pytest.mark.parametrize(
    "template", sorted(TEMPLATES.glob("format-1-*-ru.xlsx")), ids=lambda path: path.stem
)
def test_a_format_1_template_is_reported_whole_in_its_language(tmp_path, template):
    done = run("report", template, "-o", tmp_path / "report.docx")
    assert done.exit_code == 0, done.output
    document, result = docx.Document(tmp_path / "report.docx"), xlemissions.recalculate(template)
    headings = "\n".join(p.text for p in document.paragraphs if p.style.name == "Heading 2")
    text = text_of(document.element)
    sources = {line[1] for line in result["EMIS_INVENTORY"] if line[1]}
    assert sources and all(source in headings for source in sources)
    assert all(total.code + total.name in text for total in result.totals)
    assert "Выбросы по источникам" in text and "Не рассчитано" not in text
