"""`xlemissions new`"""

import pytest
from click.testing import CliRunner

from xlemissions import read_site
from xlemissions.cli import main
from xlemissions.files.recalc import recalculate


def new(*arguments):
    return CliRunner().invoke(main, ["new", *map(str, arguments)], env={"XLEMISSIONS_LANG": "ru"})


def test_the_workbook_is_english_whatever_the_system(tmp_path):
    assert new("flare", tmp_path / "site.xlsx", "--rows", 1).exit_code == 0
    result = recalculate(tmp_path / "site.xlsx")
    assert (result["EMIS_LANG"], result["EMIS_FORMAT"], result["EMIS_COUNTRY"]) == (
        "en",
        2,
        "Russia",
    )
    first = result.totals[0]
    assert (first.code, result.book.value(first.address)) == ("0301", "0301")


def test_a_file_is_overwritten_only_by_force(tmp_path):
    path = tmp_path / "site.xlsx"
    path.write_bytes(b"mine")
    refused = new("flare", path)
    assert (refused.exit_code, path.read_bytes()) == (2, b"mine")
    assert "--force" in refused.output
    assert new("flare", path, "--force", "--empty", "--rows", 1, "--lang", "ru").exit_code == 0
    result = recalculate(path)
    assert (result["EMIS_LANG"], result["EMIS_SITE"], result.totals) == ("ru", None, [])


def test_a_bare_site_takes_kinds_of_source_and_whole_facilities(tmp_path):
    path, added = tmp_path / "site.xlsx", ("--with", "diesels", "--with", "filling-station")
    assert new("site", path, *added, "--with", "Стравливание", "--rows", 2).exit_code == 0
    kinds = ["diesels", "station_tanks", "dispensers", "blowdowns", "given"]
    assert list(read_site(path).sources.items()) == [(kind, []) for kind in kinds]


@pytest.mark.parametrize(
    ("kind", "name", "options", "said"),
    [
        ("flare", "site.xls", (), ".xlsx"),
        ("flair", "site.xlsx", (), "flare"),
        ("site", "site.xlsx", ("--with", "blowdown"), "blowdowns"),
        ("flare", "site.xlsx", ("--rows", 0), "--rows"),
        ("flare", "site.xlsx", ("--rows", 10**6), "10000"),
        ("flare", "site.xlsx", ("--rows", 2000, "--portable"), "2500"),
    ],
)
def test_an_unusable_call_writes_nothing(tmp_path, kind, name, options, said):
    refused = new(kind, tmp_path / name, *options)
    assert refused.exit_code == 2 and said in refused.output
    assert not list(tmp_path.iterdir())
