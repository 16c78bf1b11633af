"""What venting assumes beyond its documents must show in the result."""

import warnings

import pytest
from pytest import approx

import xlemissions as x


def quietly(name, *args):
    with warnings.catch_warnings(action="error"):
        return getattr(x, name)(*args)


@pytest.mark.parametrize(
    ("method", "place"),
    [("tkp", "2008, formula (8)"), ("sto-11", "clause 7.3"), ("sto-540", "formula (8.13.20)")],
)
def test_a_judged_regime_shows_its_test_and_its_own_document(method, place):
    judged = x.emis_explain("VENT_PURGE", 0.002, 5, 60, None, method)
    assert "P / 0.101325 ≥ 1.85" in judged
    assert f"{place}, the regime of outflow" in judged
    assert "1.85" not in x.emis_explain("VENT_PURGE", 0.002, 5, 60, True, method)


@pytest.mark.parametrize("p_mpa", [0.11, 0.19])
def test_a_regime_judged_at_a_low_pressure_warns(p_mpa):
    with pytest.warns(x.EmissionWarning, match="State the regime"):
        x.emis_purge(50, p_mpa, 60, 0.7)
    assert quietly("vent_purge", 1, p_mpa, 1, False) == approx(1121.7 * p_mpa)
    assert quietly("vent_purge", 1, p_mpa + 0.1, 1) == approx(3018.4 * (p_mpa + 0.1))


@pytest.mark.parametrize(
    ("name", "args"),
    [
        ("vent_purge", (0.002, 0.005, 60)),
        ("emis_purge_annual", (50, 0.005, 60, 12, 0.7)),
        ("vent_purge_two_stage", (0.002, 5, 60, 0.05, 120)),
        ("vent_purge_stack", (50, 0.05, 293, 0.6, 60)),
        ("vent_well_unmetered", (100, 0.05, 293, 6)),
        ("vent_repair", (10, 5, 283, 0.1, 283, 0.01, 0.05, 100)),
        ("vent_drain", (0.001, 0.05, 283, 30, 2)),
        ("vent_crack", (1e-4, 0.05, 1000)),
        ("vent_compressor_purge", (0.002, 0.05, 20)),
        ("vent_safety_valve", (0.001, 0.005, 283, 3)),
        ("vent_instrument_lines", (1e-6, 0.05, 289, 17, 10)),
    ],
)
def test_nothing_flows_out_of_a_vacuum(name, args):
    with pytest.raises(ValueError, match="not the gauge"):
        getattr(x, name)(*args)


@pytest.mark.parametrize("name", ["vent_crack", "vent_compressor_purge"])
def test_a_formula_for_critical_outflow_warns_at_a_pressure_too_low_for_it(name):
    assert quietly(name, 0.001, 0.2, 10) == approx(6.0368)
    with pytest.warns(x.EmissionWarning, match="critical outflow"):
        assert getattr(x, name)(0.001, 0.15, 10) == approx(4.5276)


def test_averaging_is_explained_where_it_changes_the_result():
    basis = "Turn averaging off"
    averaged = x.emis_explain("EMIS_VENT", 600, 300, 0.7)
    assert "max(300; 1200)" in averaged and "clause 4.1.6" in averaged and basis in averaged
    assert basis in x.emis_explain("EMIS_COMPRESSOR_START", "ГТК-10")
    assert basis not in x.emis_explain("EMIS_VENT", 600, 1200, 0.7)
    assert basis not in x.emis_explain("EMIS_VENT", 600, 300, 0.7, False)


def test_the_stops_of_sto_540_warn_of_their_temperature():
    with pytest.warns(x.EmissionWarning, match="7.3 % larger"):
        x.emis_compressor_stop_annual("ГТК-10", 1)
    assert quietly("emis_compressor_stop_annual", "ГТК-10", 1, 0.7, 1000) == approx(0.7)
    assert quietly("vent_compressor_stop", "ГТК-10", "sto-11") == approx(1258 * 1.073, rel=3e-4)


def test_the_critical_velocity_shows_why_it_was_taken():
    last = x.emis_explain("VENT_VELOCITY", 300, 60, 50).splitlines()[-1]
    assert "≥ 410" in last and "clause 5.1.4" in last and "formula (4)" not in last
    with pytest.warns(x.EmissionWarning, match="faster than the critical"):
        x.vent_velocity(300, 60, 50, False)


def test_the_table_of_kz_warns_for_another_gas():
    with pytest.warns(x.EmissionWarning, match="relative density of 0.6"):
        x.vent_purge_norm(300, 5.5, 293, 0.8, 50, 10)
    assert quietly("vent_purge_norm", 300, 5.5, 293, 0.8, 50, 10, 1) == approx(300 * 0.75**0.5)
    assert quietly("vent_purge_norm", 300, 5.5, 293, 0.6, 50, 10) == approx(300, rel=1e-3)


def test_a_damaged_cell_of_kz_is_named():
    assert "damaged digit" in x.emis_explain("VENT_PURGE_NORM", 300, 5, 298.15, 0.6, 50, 10)


def test_a_vessel_shows_the_row_that_it_is_computed_from():
    working = x.emis_explain("VENT_VESSEL", "separator", 2)
    assert "4 · 0.2 · 293.15 / (0.1013 · 293.15 · 0.96)" in working
    assert "temperature in °C" in working


def test_the_regime_of_a_sampling_line_can_be_stated():
    line = (3018.4 - 1121.7) * 1e-5 * 0.15 * 100
    for name, args in (
        ("vent_sample", (1e-5, 0.15, 283, 100, 0.001, None, None, None)),
        ("vent_dew_point", (1e-5, 0.15, 100, None, None)),
    ):
        assert quietly(name, *args, True) - quietly(name, *args, False) == approx(line)
