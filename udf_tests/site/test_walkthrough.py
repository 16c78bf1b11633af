"""What docs/walkthrough.md has the reader enter, and what it says of the sample station."""

from pytest import approx

from xlemissions.site.preset import row
from xlemissions.site.sources.venting import BLOWDOWNS
from xlemissions.site.totals import by_stack

from .editing import Editing, sample


def test_the_separator():
    station = Editing("station")
    entered = {"method": "tkp", "shape": "vessel", "vessel_m3": 10, "p1_mpa": 5, "t1_k": 283}
    entered |= {"p2_mpa": 0.1, "duration_s": 300, "operations": 2}
    index = station.add(BLOWDOWNS, row("0070", "Separator", "Сепаратор", **entered))
    result = station.recalculate()
    assert result.value(BLOWDOWNS, index, "gas_m3") == approx(563.9, abs=0.05)
    methane_t = 2 * 563.9 * 0.962 * 0.716 * 273.15 / 293.15 / 1000
    added = result.totals["0410"][1] - sample("station").totals["0410"][1]
    assert added == approx(methane_t, rel=1e-3)

    station.change(BLOWDOWNS, index, t1_k=10)
    result = station.recalculate()
    assert " K" in result.status(BLOWDOWNS, index) and result.failed


def test_only_the_first_turbine_runs_over_its_permit():
    inventory = sample("station").inventory
    over = [
        (stack.label, total.pollutant.code)
        for stack in by_stack(inventory)
        for total in stack.totals
        if (permit := inventory.permit(stack.label, total.pollutant))
        and total.t > permit["allowed_t"]
    ]
    assert over == [("0001", "0301")]
