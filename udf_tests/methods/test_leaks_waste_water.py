"""Oil traps and settling: Р 51 clause 3.10 and appendix 2."""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

import xlemissions as x
from xlemissions.core.errors import EmissionError
from xlemissions.core.tables import TABLES


@pytest.mark.parametrize(
    ("hpa", "t_c", "k5"),
    [
        (600, 20, 0.454),
        (1000, -40, 0.051),
        (520, 70, 1.304),
        (500, 20, 0.445),
        (60, 20, 0.381),
        (10, 58, 2.374),
        (0.035, 110, 84.2),
        (1000, 28, (0.615 + 0.657) / 2),
    ],
)
def test_k5(hpa, t_c, k5):
    assert x.trap_k5(hpa, t_c) == approx(k5)


def test_k5_outside_its_tables():
    for cells in ((0.01, 20), (0.05, 0), (30, -25)):
        with pytest.raises(EmissionError):
            x.trap_k5(*cells)


@pytest.mark.parametrize(
    ("hpa", "t_c", "warns"),
    [
        *[(1000, 27, False), (1000, 27.5, True), (1000, 28, True), (1000, 28.5, True)],
        *[(1000, 29.5, False), (30, 57, False), (30, 67, True), (30, 69.5, True), (30, -3, True)],
    ],
)
def test_k5_warns_only_across_an_illegible_cell(hpa, t_c, warns):
    assert ("illegible" in x.emis_check("TRAP_K5", hpa, t_c)) == warns


def test_the_last_column_of_k5_has_a_width():
    assert x.trap_k5(0.02, 30) == 0.397
    assert "0.011" in x.emis_explain("TRAP_K5", 0.02, 30)


@pytest.mark.parametrize("band", range(1, 25))
def test_a_column_of_k5_rises_through_273_over_311_at_38_c(band):
    column = {r["t_c"]: r["k5"] for r in TABLES["r-51/k5"].rows if r["band"] == band and r["k5"]}
    assert all(low <= high for low, high in pairwise(column.values()))
    assert column.get(38, 0.877) == 0.877


@pytest.mark.parametrize("band", range(1, 25))
def test_a_column_of_k5_is_as_smooth_as_a_vapour_pressure(band):
    rows = [row for row in TABLES["r-51/k5"].rows if row["band"] == band and row["k5"]]
    inverse, k5 = np.array([(1000 / (row["t_c"] + 230), row["k5"]) for row in rows]).T
    curve = np.polyfit(inverse, np.log(k5), 3, w=1 / np.hypot(0.0005 / k5, 0.004))
    assert k5 == approx(np.exp(np.polyval(curve, inverse)), rel=0.025, abs=0.003)


def test_settling():
    assert x.emis_settling(0.8, 300, 120, 1, 0.5, 0.1) == approx(0.4)
