"""`xlemissions functions`"""

import json

from xlemissions.functions import FUNCTIONS
from xlemissions.hosts.spelling import typed_call

from .files.command import run


def test_functions_as_json():
    listed = json.loads(run("functions", "--json").output)
    vent = next(each for each in listed if each["name"] == "VENT_VOLUME")
    assert [each["name"] for each in listed] == list(FUNCTIONS)
    assert vent["unit"] == "m3" and {"method": "tkp", "formula": "7"} in vent["sources"]
    assert [arg["required"] for arg in vent["args"]] == [True] * 5 + [False] * 3
    assert vent["example"] == "=VENT_VOLUME(10,5,283,0.1,283)"


def test_functions_finds_a_word_in_either_language():
    for word in ("сжимаемости", "compressibility"):
        output = run("functions", word).output
        assert "Z_FACTOR(p_mpa, t_k)" in output and "EMIS_FLARE_CO" not in output


def test_russian_examples_are_spelt_as_russian_excel_takes_them():
    output = run("functions", "VENT_VOLUME", "--lang", "ru").output
    assert "=VENT_VOLUME(10;5;283;0,1;283)" in output and "VENT_VOLUME(volume_m3; p1_mpa;" in output
    arguments = ({"CH4": 98.5, "N2": 1.5}, None, True, "1,5 т.", 2.5e-07)
    typed = '=F({"CH4";98,5:"N2";1,5};;ИСТИНА;"1,5 т.";2,5E-07)'
    assert typed_call("F", arguments, "ru") == typed


def test_json_keeps_the_spelling_of_files_in_either_language():
    (listed,) = json.loads(run("functions", "Z_FACTOR_GOST", "--json", "--lang", "ru").output)
    assert listed["example"].startswith("=Z_FACTOR_GOST(5,283,0.")
