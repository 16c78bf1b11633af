"""The row that docs/walkthrough.md has the reader enter."""

from pytest import approx

from xlemissions.site.facilities import facility
from xlemissions.site.preset import row
from xlemissions.site.values import GAS

from .editing import Editing


def test_the_dust_catcher():
    book = Editing("distribution-station", empty=True)
    sample = facility("distribution-station")
    blowdowns = next(source for source in sample.sheets if source.key == "blowdowns")
    book.site(GAS, {"CH4": 100})
    entered = {"method": "tkp", "shape": "vessel", "vessel_m3": 10, "p1_mpa": 5, "t1_k": 283}
    entered |= {"p2_mpa": 0.1, "duration_s": 300, "operations": 2, "odorant": "none"}
    book.add(blowdowns, row("0001", "Dust catcher", "Пылеуловитель", **entered))
    kilograms = 563.9 * 0.991 * 0.716 * 273.15 / 293.15
    assert book.recalculate().totals["0410"] == approx((kilograms / 1.2, kilograms / 500), rel=1e-4)

    book.change(blowdowns, 0, t1_k=10)
    result = book.recalculate()
    assert " K" in result.status(blowdowns, 0) and result.totals["0410"][0].code == "#N/A"
