"""`xlemissions functions`"""

import json

from xlemissions.functions import FUNCTIONS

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
