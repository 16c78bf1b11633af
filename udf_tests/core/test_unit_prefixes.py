"""No spelling of a unit may be read a thousand or a million times off what its writer meant."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

import xlemissions as xl
from xlemissions.core.kinds import Quantity


def read(text, unit):
    return Quantity("x", "x", "x", unit).read(text)


@pytest.mark.parametrize(
    ("unit", "written"),
    [
        ("m3/h", "Мм3/сут Mm3/d MM3/D мм3/сут mm³/d Mм3/сут km3/d Км3/сут См3/ч Dm3/h ML/d Мл/сут"),
        ("m3/yr", "Мм3 Mm^3/yr км3/год MMm3 Гм3"),
        ("MW", "мВт mW"),
        ("MJ/m3", "мДж/м3 mJ/m3"),
        ("MPa", "мПа mPa мПаи mPag Mbar Мбар"),
        ("g/m3", "Мг/м3 Mg/m3 Mg/L"),
        ("t/yr", "Мг/год МГ/ГОД MG Mt Мт"),
        ("m", "Mm Мм"),
    ],
)
def test_a_prefix_that_could_mean_two_things_is_refused(unit, written):
    for each in written.split():
        with pytest.raises(xl.EmissionError, match=r"ambiguous|millipascals|not known"):
            read(f"2,4 {each}", unit)


@pytest.mark.parametrize(
    ("written", "unit", "number"),
    [
        *[("МПа", "MPa", 1), ("MPa", "MPa", 1), ("кПа", "MPa", 1e-3), ("мбар", "Pa", 100)],
        *[("МВт", "MW", 1), ("MW", "MW", 1), ("кВт", "MW", 1e-3), ("Гкал", "kcal", 1e6)],
        *[("МДж", "MJ", 1), ("ГДж", "MJ", 1e3), ("мм", "m", 1e-3), ("мг/м3", "g/m3", 1e-3)],
        *[("мкг", "g", 1e-6), ("мл", "m3", 1e-6), ("см3", "m3", 1e-6), ("дм3", "m3", 1e-3)],
        *[("мин", "s", 60), ("млн м3", "m3", 1e6), ("кмоль", "mol", 1e3), ("мм рт.ст.", "mmHg", 1)],
    ],
)
def test_any_case_of_a_unit_means_the_same_or_is_refused(written, unit, number):
    assert read(f"1 {written}", unit) == approx(number)
    for letters in product(*({each.lower(), each.upper()} for each in written)):
        try:
            found = read(f"1 {''.join(letters)}", unit)
        except xl.EmissionError:
            continue
        assert found == approx(number), letters


@pytest.mark.parametrize(
    ("text", "unit", "number"),
    [
        ("50 кг/см2", "MPa", 4.903325),
        ("50 кГ/см² изб.", "MPa", 5.00465),
        ("10 kg/cm2", "kPa", 980.665),
        ("100 кг/м2", "Pa", 980.665),
        ("1 кг/см2", "kg/m2", 1e4),
        ("500 ММ", "m", 0.5),
        ("20 МГ/М3", "g/m3", 0.02),
        ("3 Mg/yr", "t/yr", 3),
    ],
)
def test_customary_spellings(text, unit, number):
    assert read(text, unit) == approx(number)


@pytest.mark.parametrize("hours", [np.array([100], "m8[h]").astype("m8[ns]"), np.timedelta64(9)])
def test_a_numpy_duration_is_not_a_number(hours):
    with pytest.raises(xl.EmissionError) as error:
        xl.emis_annual(1, hours)
    assert error.value.code == "#VALUE!"
