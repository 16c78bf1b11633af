"""A site's .json: what is read, what is refused and where, and that nothing is lost."""

import json
import math

import pytest

from xlemissions.core.errors import CellError
from xlemissions.site.facilities import facility, kinds
from xlemissions.site.inventory import Inventory
from xlemissions.site.json_file import BadJson, from_json, path_of, to_json
from xlemissions.site.record import MOST_ROWS, Gas, Site
from xlemissions.site.totals import whole

EXAMPLE = """{
 "format": 2, "name": "КС Северная", "year": 2026, "country": "RU",
 "values": {"t_air_c": 24, "stratification": 160, "vented_as": "composition"},
 "gases": {"магистральный": {"CH4": 96.2, "C2H6": 2.1, "C3H8": 0.6, "N2": 1.1}},
 "sources": {
  "blowdowns": [{"number": "0030", "name": "Пылеуловитель", "shop": "КЦ-1", "shape": "vessel",
                 "vessel_m3": 24, "p1_mpa": 4.1, "t1_k": 283, "duration_s": 900, "operations": 6,
                 "stack_height": 10, "x_m": 120, "y_m": 45}],
  "given": [{"number": "0040", "name": "Заточной станок", "pollutant": "2902",
             "rate_g_s": 0.02, "annual_t": 0.11}]
 },
 "cleaning": [{"number": "0040", "pollutant": "2902", "efficiency_pct": 85}],
 "quarters": [{"number": "0030", "weights": [1, 2, 2, 1]}],
 "permit": [{"number": "0030", "pollutant": "0410", "allowed_t": 5}]
}"""


def edited(old, new):
    assert old in EXAMPLE
    return EXAMPLE.replace(old, new, 1).encode()


def test_the_example_computes():
    inventory = Inventory(from_json(EXAMPLE.encode()))
    totals = {each.pollutant.code: each for each in whole(inventory).totals}
    assert [each for each in inventory.findings if each.level == "fault"] == []
    assert totals["2902"].t == pytest.approx(0.11 * 0.15)
    assert totals["0410"].quarter(2) == pytest.approx(totals["0410"].t / 3)


def test_the_example_is_written_as_it_was_read():
    assert json.loads(to_json(from_json(EXAMPLE.encode()))) == json.loads(EXAMPLE)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1251"])
def test_encodings(encoding):
    saved = EXAMPLE.replace("\n", "\r\n").encode(encoding)
    assert from_json(saved) == from_json(EXAMPLE.encode())


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (b" ", "the file is empty"),
        (b"[]", "keys and values"),
        (b"[" * 100_000, "nested too deeply"),
        (b'{"format": 2}', "sources: this key is required"),
        (b'{"sources": {}}', "format: this key is required"),
        (b'{"format": 3, "novelty": 1}', "format: .*upgrade xlemissions"),
        (b'{"format": 1, "sources": {}}', "format: expected 2"),
        (EXAMPLE.encode("koi8-r"), "line 2: .*encoding"),
        (EXAMPLE.encode("cp866"), "line .*encoding"),
        (EXAMPLE.encode().replace("ыл".encode(), b"\xd1"), "line 6: .*damaged"),
        (EXAMPLE[:-2].encode(), "line 14: the file ends"),
        (edited("4.1", "4,1"), "line 7: a decimal comma"),
        (edited("45}", "45,}"), "line 8: a comma before"),
        (edited('"0030"', "0030"), "line 6: a number with a leading zero"),
        (edited('"RU"', "'RU'"), "line 2: quotes"),
        (edited("4.1", "NaN"), r"sources.blowdowns\[0\].p1_mpa: this is not a finite"),
        (edited("4.1", "1e999"), "p1_mpa: this is not a finite"),
        (edited("4.1", "[4.1]"), "p1_mpa: one number or text"),
        (edited("КЦ-1", "\\ud800"), "shop: no cell can hold"),
        (edited('"t1_k"', '"p1_mpa"'), r"blowdowns\[0\].p1_mpa: is given twice"),
        (edited("p1_mpa", "p1_mp"), r"blowdowns\[0\].p1_mp: .*nearest are: p1_mpa"),
        (edited("blowdowns", "blowdown"), "sources.blowdown: .*nearest are: blowdowns"),
        (edited("t_air_c", "t_air"), "values.t_air: .*nearest are: t_air_c"),
        (edited("permit", "permits"), "permits: .*nearest are: permit"),
        (edited('"N2"', '"densty_kg_m3"'), "магистральный.densty_kg_m3: .*density_kg_m3"),
        (edited("[1, 2, 2, 1]", "[1, 2]"), r"quarters\[0\].weights: four weights"),
        (edited('"gases": {', '"gases": {"Магистральный ": {}, '), "магистральный: is given twice"),
        (edited('"t_air_c": 24', '"composition": {"CH4": 100}'), "values.composition: is given"),
        (b'{"format": 2, "sources": {"given": {"number": 1}}}', "sources.given: a list"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_bad_file_gets_the_place_and_the_cause(content, expected):
    with pytest.raises(BadJson, match=expected) as refusal:
        from_json(content)
    assert refusal.value.text.ru != refusal.value.text.en


def test_too_many_rows_are_refused_before_any_is_read():
    rows = [{"nonsense": 1}] * (MOST_ROWS + 1)
    with pytest.raises(BadJson, match=f"sources: has {MOST_ROWS + 1} rows"):
        from_json(json.dumps({"format": 2, "sources": {"given": rows}}).encode())


@pytest.mark.parametrize("value", ['"много"', "410", '"#N/A"'])
def test_a_wrong_value_is_kept_as_a_fault_of_its_row(value):
    site = from_json(edited("4.1", value))
    inventory = Inventory(site)
    faults = {path_of(site, each.place) for each in inventory.findings if each.level == "fault"}
    assert "sources.blowdowns[0].p1_mpa" in faults
    assert all(math.isnan(each.t) for each in whole(inventory).totals)


def test_the_sites_values_may_be_those_of_its_first_gas():
    site = from_json(edited('"t_air_c": 24', '"density_kg_m3": 0.69'))
    assert site.gases["магистральный"].values == {"density_kg_m3": 0.69}
    alone = from_json(b'{"format": 2, "sources": {}, "values": {"composition": {"CH4": 100}}}')
    assert alone.gases == {"": Gas({"CH4": 100})}


def test_an_override_has_two_spellings():
    sites = [
        from_json(b'{"format": 2, "sources": {"heavy_tanks": [{"%b": 0.7}]}}' % key)
        for key in (b"kp", b"kp_own")
    ]
    assert sites[0].sources == sites[1].sources == {"heavy_tanks": [{"kp": 0.7}]}


def test_a_certificate_and_an_error_value_survive():
    block = [["Паспорт № 7", None, None], ["Метан", "% мол.", "98,5"], ["Азот", None, 1.5]]
    site = Site(
        gases={"a": Gas(block, {"heat_mj_m3": 33.5}), "b": Gas({"odorant": 1.0})},
        sources={"given": [{"rate_g_s": CellError("#REF!"), "annual_t": 1e-20}], "flares": []},
        tables={"quarters": [{"number": "1", "q2": 5.0}]},
    )
    assert from_json(to_json(site)) == site


@pytest.mark.parametrize("kind", kinds())
def test_every_sample_survives(kind):
    def figures(site):
        return [(line.pollutant.key, line.g_s, line.t) for line in Inventory(site).lines]

    site = facility(kind).site("ru")
    read = from_json(to_json(site))
    assert from_json(to_json(read)) == read
    assert (figures(read), read.lang) == (figures(site), "ru")
