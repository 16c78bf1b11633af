"""Wells, flowlines, degassing and pigging norms."""

import math

import pytest
from pytest import approx

import xlemissions as x
from xlemissions.core.errors import EmissionError, EmissionWarning
from xlemissions.core.tables import TABLES


def test_pressure_at_the_bottom():
    assert x.well_pressure(9, "15 bar") == approx(7.5)
    with pytest.raises(EmissionError, match="drawdown"):
        x.well_pressure(5, 5)


def test_criterion():
    assert x.well_criterion(5, 3, 0.1, 0.1) == approx(50 * 9 / 0.981)


def test_base_flow():
    b2 = 0.95 * 303 / 5
    assert x.well_base_flow(0.1, 5) == approx(11.32e6 * math.sqrt(550e-5 / (0.56 * b2)))
    assert x.well_base_flow(0.1, 5, 0, 0.6, 0.8, 500, 1, 290, 0.9) == approx(
        11.32e6 * math.sqrt(500 * 0.8e-5 / (0.6 * 0.9 * 290 / 5))
    )


def test_much_liquid_raises_the_base_flow_with_a_warning():
    usual = x.well_base_flow(0.1, 5, 5000)
    with pytest.warns(EmissionWarning, match="root"):
        assert x.well_base_flow(0.1, 5, 5001) == approx(usual * math.sqrt(1.2))


def test_the_base_flow_keeps_the_criterion_the_same_in_any_well():
    def criterion(d, p):
        velocity = x.well_base_flow(d, p) / 86400 * (0.101325 / p) / (math.pi * d**2 / 4)
        return x.well_criterion(p, velocity, d)

    assert criterion(0.062, 12) == approx(criterion(0.15, 3))


def test_purge_time():
    days = 1000 * (math.pi * 0.01 / 4) * 5.5 / (150000 * 0.101325)
    assert x.well_purge_time(1000, 0.1, 6, 5, 150000) == approx(24 * days)
    assert x.well_purge_time(1000, 0.1, 6, 5, 100000, 0.02, 0.1) == approx(24 * 0.011)


def test_metered_purge():
    assert x.vent_well(120000, 2) == approx(10000)
    assert x.vent_well(120000, "120 мин", "да") == approx(60000)


def test_a_test_sums_its_regimes():
    assert x.vent_well_test([24000, None, 48000], [1, None, 3]) == approx(7000)
    with pytest.raises(EmissionError):
        x.vent_well_test([24000, 48000], [1, None])


def test_clearing_uses_one_wellbore_of_gas():
    wellbore = 1000 * math.pi * 0.01 / 4 * 5.5 / 0.101325
    assert x.vent_well_clearing(1000, 0.1, 6, 5) == approx(wellbore)
    assert x.vent_well_clearing(1000, 0.1, 6, 5, True) == approx(6 * wellbore)


def test_unmetered_purge_agrees_between_the_documents():
    tkp = x.vent_well_unmetered(100, 0.4, 293, 6)
    assert tkp == approx(3324 * 1e4 * 0.4 * 0.25 / math.sqrt(0.56 * 293))
    assert x.vent_well_unmetered(100, 0.4, 293, 6, method="sto-11") == approx(tkp, rel=1e-4)


def test_a_diameter_in_the_wrong_unit_is_refused():
    with pytest.raises(EmissionError):
        x.vent_well_unmetered(0.1, 0.4, 293, 6)
    with pytest.raises(EmissionError):
        x.well_base_flow(100, 5)


def test_a_years_purges():
    assert x.vent_well_group(500000, 48, 2, 4) == approx(8e6)
    assert x.vent_well_field(500000, 4, 48, 60, 6, 2, 3, 24) == approx(4e6 + 15e6 + 1.5e6)


def test_flowline():
    tkp = x.vent_flowline(20, 5, 1, 283, 100, 15, 0.9, 0.98)
    assert tkp == approx(10.15 * 20 * (5 / 0.9 - 1 / 0.98) + 1500)
    assert x.vent_flowline(20, 5, 1, 283, 100, 15, 0.9, 0.98, "sto-11") == approx(tkp, rel=3e-4)
    assert x.vent_flowline(20, 5, 1, 283, 0, 0, z2=1) == approx(203 * (5 / 0.8903 - 1))
    with pytest.raises(EmissionError, match="order"):
        x.vent_flowline(20, 1, 5, 283, 100, 15)


def test_methanol_refill():
    assert x.vent_methanol_refill(396, 792, 5, 283) == approx(2893.17 * 0.5 * 5 / (283 * 0.8903))


def test_degassing_of_a_liquid():
    assert x.vent_degassing(0.5, 1.2, 4000) == approx(2400)
    assert x.emis_degassing(0.5, 1.2, 0.7) == approx(0.991 * 420 / 3600)
    assert x.emis_degassing(0.5, 1.2, 0.7, "sto-11") == approx(420 / 3600)
    assert x.emis_degassing_annual(0.5, 1.2, 0.7, 4000) == approx(0.991 * 1.68)
    assert x.emis_degassing_annual(0.5, 1.2, 0.7, 4000, "sto-11") == approx(1.68)


def test_degassing_of_condensate_as_a_rate():
    assert x.emis_degassing_condensate(280, 65, 0.67, 1000) == approx(12.194 / 3.6)


def test_pigging_norm():
    assert x.vent_pigging_norm(1420, 4.9, 293.15) == 2975
    assert x.vent_pigging_norm(1020, 3.185, 288.15) == approx((914 + 882 + 1082 + 1036) / 4)
    with pytest.warns(EmissionWarning, match="4430"):
        assert x.vent_pigging_norm(1420, 7.35, 303.15) == 3164
    for outside in ((1200, 4.9, 293.15), (1020, 6, 293.15), (1420, 4.9, 273)):
        with pytest.raises(EmissionError):
            x.vent_pigging_norm(*outside)


def test_just_the_marked_pigging_norms_depart_from_the_gas_law():
    chamber_m3 = {1420: 55.8, 1220: 41.5, 1020: 28.7}
    rows = TABLES["tkp/pigging-norms"].rows
    assert len(rows) == 80
    for row in rows:
        p, t = row["p_mpa"], row["t_k"]
        held = 2893.17 * chamber_m3[row["diameter_mm"]] * p / (t * x.z_factor(p, t))
        assert (abs(row["gas_m3"] / held - 1) > 0.03) == bool(row["misprint"])


def test_the_restored_yearly_formulas_say_so():
    assert "restored" in x.emis_explain("VENT_WELL_GROUP", 500000, 48, 2, 4)
    assert "restored" in x.emis_explain("VENT_WELL_FIELD", 500000, 4, 48, 60, 6, 2, 3, 24)


def test_each_step_cites_only_its_own_formula():
    assert "(12.1)" not in x.emis_explain("EMIS_DEGASSING_ANNUAL", 0.5, 1.2, 0.7, 4000)
    assert "(27)" not in x.emis_explain("EMIS_DEGASSING", 0.5, 1.2, 0.7, "sto-11")
    assert x.emis_explain("WELL_BASE_FLOW", 0.1, 5).count("(20)") == 1
