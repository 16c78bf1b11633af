"""`xlemissions.udfs` through xlwings' own importer and dispatcher."""

import re
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path
from unittest import mock

import pytest

from xlemissions.functions import FUNCTIONS, call

from .windows import MISSING, Range, com_error, returned


@pytest.fixture(scope="module")
def imported(xlwings):
    """The VBA that xlwings writes, and what it tells the wizard of each function."""
    book, sources = mock.MagicMock(), []
    book.Name, book.Application.Version = "site.xlsm", "16.0"
    book.VBProject.VBComponents.Import = lambda file: sources.append(Path(file).read_text())
    xlwings.udfs.import_udfs("xlemissions.udfs", book)
    calls = book.Application.MacroOptions.call_args_list
    return sources[0], {each.args[0].partition("!")[2]: each.kwargs for each in calls}


@pytest.fixture
def udf(xlwings):
    server = xlwings.com_server.XLPython()
    return lambda name, *arguments: returned(server.CallUDF("xlemissions.udfs", name, arguments))


def as_com(value):
    value = list(value.items()) if isinstance(value, dict) else value
    if isinstance(value, list | tuple):
        return tuple(map(as_com, value))
    return float(value) if type(value) is int else value


def test_every_function_is_imported_once_under_its_cell_name(imported):
    source, wizard = imported
    assert sorted(re.findall(r"(?m)^Function (\w+)\(", source)) == sorted(FUNCTIONS)
    assert wizard.keys() == FUNCTIONS.keys()
    assert "Function EMIS_FLARE_CO(flow_g_s, Optional sooting, Optional method)" in source


def test_the_wizard_gets_category_description_and_units(imported):
    _, wizard = imported
    assert wizard["Z_FACTOR"]["Category"] == "xlemissions: Gas and air"
    assert "ТКП 17.08-09-2008" in wizard["Z_FACTOR"]["Description"]
    assert "Result: t/yr" in wizard["EMIS_ANNUAL"]["Description"]
    assert "MPa" in wizard["Z_FACTOR"]["ArgumentDescriptions"][0]
    for name, function in FUNCTIONS.items():
        assert wizard[name]["Description"].startswith(function.summary.en)
        assert wizard[name]["ArgumentDescriptions"] == [a.help.en for a in function.arguments]


def test_every_example_survives_the_converters(udf):
    for name, function in FUNCTIONS.items():
        omitted = [MISSING] * (len(function.arguments) - len(function.example))
        result = udf(name, *as_com(function.example), *omitted)
        expected = call(name, function.example)
        assert (result, type(result)) == (expected, type(expected)), name


@pytest.mark.parametrize(
    ("rate", "expected"),
    [
        (Range(1.0), 3.6),
        (Range("1,5 г/с"), 5.4),
        (Range(Decimal("2.5000")), 9.0),
        (Range(datetime(1900, 3, 1, tzinfo=UTC)), 61 * 3.6),
        (2, 7.2),
    ],
)
def test_what_stock_wrappers_pass(udf, rate, expected):
    assert udf("EMIS_ANNUAL", rate, 1000.0) == pytest.approx(expected)


def test_a_range_keeps_its_shape(udf):
    assert udf("Z_FACTOR", Range(((5.0,), (1.0,))), 283.0) == [[0.8903], [0.9753]]
    assert udf("Z_FACTOR", Range(((5.0, 1.0),)), 283.0) == [0.8903, 0.9753]
    assert udf("Z_FACTOR", (5.0, 1.0), 283.0) == [0.8903, 0.9753]


@pytest.mark.parametrize(
    ("pressure", "error"),
    [
        (Range(None), ("#VALUE!", 2015)),
        (Range(True), ("#VALUE!", 2015)),
        (500.0, ("#NUM!", 2036)),
        (Range(com_error(2007)), ("#DIV/0!", 2007)),
        (Range(com_error(2045)), ("#SPILL!", 2045)),
    ],
)
def test_an_error_is_neither_a_number_nor_a_text_that_sum_would_skip(udf, pressure, error):
    assert udf("Z_FACTOR", pressure, 283.0) == ((error,),)


def test_an_error_in_an_optional_argument_is_not_taken_for_its_default(udf):
    assert udf("EMIS_FLARE_CO", 4315.0, Range(com_error(2042)), MISSING) == ((("#N/A", 2042),),)


def test_a_registered_function_takes_keywords(xlwings):
    module = xlwings.udfs.get_udf_module("xlemissions.udfs", None)
    assert module.EMIS_FLARE_CO(4315, method="sto-540") == pytest.approx(86.3)
