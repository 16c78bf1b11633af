"""Several records as one site."""

from dataclasses import replace

import pytest
from pytest import approx

from xlemissions.core.text import Text
from xlemissions.site.conflicts import Part, conflict
from xlemissions.site.inventory import Inventory
from xlemissions.site.json_file import path_of
from xlemissions.site.merging import Merged
from xlemissions.site.record import Gas, Site
from xlemissions.site.totals import whole

LEAN, RICH = {"CH4": 99.0, "N2": 1.0}, {"CH4": 90.0, "C3H8": 10.0}


def site(number, gas=LEAN, *, values=None, tables=None, **entries):
    row = {"number": number, "name": f"Vent {number}", "gas_m3": 100.0, "duration_s": 1800.0}
    row |= {"operations": 2.0, **entries}
    gases = {"": Gas(gas)} if gas else {}
    return Site(values=values or {}, gases=gases, sources={"volumes": [row]}, tables=tables or {})


def parts(*sites):
    def part(name, each):
        return Part(f"{name}.json", each, lambda place: Text(*[path_of(each, place)] * 2))

    return [part(name, each) for name, each in zip("abc", sites, strict=False)]


def totals(*sites):
    found = {}
    for total in (t for each in sites for t in whole(Inventory(each)).totals):
        for figure in ("g_s", "t"):
            key = total.pollutant.key, figure
            found[key] = found.get(key, 0) + getattr(total, figure)
    return found


def test_different_compositions_become_different_gases():
    sites = site("1"), site("2", RICH), site("3", {"азот": "1,0", "метан": 99.0})
    merged = Merged(parts(*sites)).site
    assert conflict(parts(*sites)) is None and list(merged.gases) == ["a", "b"]
    assert [row.get("gas") for row in merged.sources["volumes"]] == [None, "b", None]
    assert totals(merged) == approx(totals(*sites))


def test_rows_without_a_gas_do_not_take_another_files():
    rows = Inventory(Merged(parts(site("1"), site("2", None))).site).rows
    assert [row.failed for row in rows] == [False, True]


def test_one_label_in_two_files_is_two_groups():
    sites = site("1", group="A"), site("2", group="a")
    merged = Merged(parts(*sites))
    assert totals(merged.site) == approx(totals(*sites))
    assert "“a (2)”" in merged.remarks[-1].en


def test_what_agrees_is_merged_and_what_is_chosen_is_said():
    cleaning = {"cleaning": [{"number": "1", "pollutant": "0410", "efficiency_pct": 50.0}]}
    first = site("1", values={"t_air_c": 24.0}, tables=cleaning, stack_height=5.0)
    second = site("0001", values={"t_air_c": "24 °C", "terrain": 1.2}, stack_height="500 cm")
    given = parts(replace(first, name="North"), replace(second, name="South", year=2026.0))
    merged = Merged(given)
    assert conflict(given) is None
    assert (merged.site.name, merged.site.year, merged.site.values["terrain"]) == (
        "North",
        2026,
        1.2,
    )
    said = "\n".join(text.en for text in merged.remarks)
    assert (
        "not “South”" in said and "taken as one stack" in said and "now apply to No. 0001" in said
    )


def permit(tonnes):
    return {"permit": [{"number": "9", "pollutant": "0410", "allowed_t": tonnes}]}


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        (
            site("1", values={"t_air_c": 24.0}),
            site("2", values={"t_air_c": 27.0}),
            "24 °C in a.json (values.t_air_c), but 27 °C in b.json (values.t_air_c)",
        ),
        (site("1", values={"vented_as": "methane"}), site("2", RICH), "but blank in b.json"),
        (site("1"), replace(site("2"), country="BY"), "but Belarus in b.json (country)"),
        (replace(site("1"), year=2025.0), replace(site("2"), year=2026.0), "b.json (year)"),
        (
            site("1", stack_height=5.0),
            site("0001", stack_height=8.0),
            "but 8 m in b.json (sources.volumes[0].stack_height)",
        ),
        (site("1"), site("1"), "would count twice"),
        (site("1", tables=permit(1.0)), site("2", tables=permit(2.0)), "permit[0].allowed_t"),
    ],
)
def test_a_disagreement_is_refused_with_its_place(first, second, expected):
    assert expected in conflict(parts(first, second)).en
