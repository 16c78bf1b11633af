"""Leaks and ventilation."""

import math

import pytest
from pytest import approx

import xlemissions as x
from xlemissions.core.errors import EmissionError, EmissionWarning
from xlemissions.core.tables import TABLES


def test_the_two_units_of_table_11_1_agree():
    for row in TABLES["sto-11/seal-leaks"].rows:
        assert row["leak_mg_s"] * 0.0036 == approx(row["leak_kg_h"], rel=0.015)


@pytest.mark.parametrize(
    ("equipment", "kg_h"),
    [("фланец", 0.00073 * 0.03), ("ЗРА", 0.021 * 0.293), ("safety valve", 0.136 * 0.46)],
)
@pytest.mark.parametrize("method", ["tkp", "sto-11"])
def test_both_documents_give_the_same_leaks(equipment, kg_h, method):
    assert x.emis_leak(equipment, 10, 1, method=method) == approx(10 * kg_h / 3.6)
    assert x.emis_leak_annual(equipment, 10, 8000, 1, method=method) == approx(80 * kg_h)
    assert x.vent_leak(equipment, 10, 8000, 0.8, 1, method=method) == approx(1e5 * kg_h)


def test_compressors_are_only_in_sto_11():
    assert x.emis_leak_annual("piston-compressor", 2, 1000, method="sto-11") == approx(0.161)
    with pytest.raises(EmissionError, match="sto-11"):
        x.emis_leak("piston-compressor", 2)


def test_flanges_count_only_for_valves_by_sto_11():
    with pytest.warns(EmissionWarning, match="flanges"):
        assert x.emis_leak("valve", 36, method="sto-11") == approx(0.21 * 0.293)
    for equipment, method in (("valve", "tkp"), ("flange", "sto-11")):
        with pytest.raises(EmissionError, match="flanges"):
            x.emis_leak(equipment, 10, 4, method=method)


def test_the_tables_values_can_be_overridden():
    assert x.emis_leak("valve", 10, leak_kg_h=0.36, leaking=0.5) == approx(0.5)
    assert x.emis_leak("valve", 10, leaking=0) == 0


def test_condensate():
    assert x.emis_leak_condensate("valve", "легкие", 36) == approx(0.13 * 0.365)
    assert x.emis_leak_condensate_annual("pump-gland", "heavy", 2, 5000) == approx(1.4 * 0.226)


@pytest.mark.parametrize("method", ["tkp", "sto-11"])
@pytest.mark.parametrize(
    ("tightness", "mm", "leak"),
    [("A", 500, 0), ("В", 500, 9), ("c", 300, 54), ("D", 50, 90), (1, 50, 5), (2.0, 150, 40)],
)
def test_leak_past_a_seat(tightness, mm, leak, method):
    assert x.leak_seat(tightness, mm, method=method) == approx(leak)


def test_the_tables_of_safety_valves_are_the_same():
    tkp, sto = (TABLES[f"{document}/safety-valve-leaks"].rows for document in ("tkp", "sto-11"))
    assert all(one.items() <= other.items() for one, other in zip(tkp, sto, strict=True))


def test_seats_outside_the_tables():
    assert x.leak_seat("C", 100, True, "sto-11") == approx(0.18)
    for cells in (("C", 100, True), (1, 65), (2, 300), ("E", 100)):
        with pytest.raises(EmissionError):
            x.leak_seat(*cells)


def test_emission_past_seats():
    tonnes = 54e-6 * 60 * 8760 * 20 * 0.673 * 0.991 / 1000
    assert x.emis_leak_seat_annual(20, 0.673, 8760, "C", 300) == approx(tonnes)
    assert x.emis_leak_seat(20, 0.673, leak_cm3_min=54) == approx(tonnes * 1e6 / (8760 * 3600))
    with pytest.raises(EmissionError):
        x.emis_leak_seat(20, 0.673, "C")


def test_cng_compressors():
    peak = 0.278 * 0.169 * 0.68 * 0.991
    assert x.emis_leak_cng(0.68, 2) == approx(2 * peak)
    annual = x.emis_leak_cng_annual(0.68, 3000)
    assert annual == approx(3.6e-3 * 0.7 * peak * 3000)
    sto = x.emis_leak_annual("piston-compressor", 1, 3000, method="sto-11")
    assert annual == approx(0.991 * sto, rel=0.001)


def test_measured_flows():
    assert x.leak_flow_metered(120.4, 120.9, "15 min") == approx(2)
    assert x.leak_flow_duct(0.4, 0.05) == approx(math.pi * 0.025**2 * 0.4 * 3600, rel=1e-3)
    assert x.leak_flow_methane(2, 15) == approx(0.3)
    assert x.leak_flow_0c(2, 20, 0.2026) == approx(4 * 273.15 / 293.15)
    with pytest.raises(EmissionError, match="reading"):
        x.leak_flow_metered(5, 4, 1)


def test_a_measured_leak_at_20_c_has_the_standard_density():
    assert x.emis_leak_measured(7.2, 50, 20) == approx(0.6682)
    assert x.emis_leak_measured_annual(2, 50, 20, 1000) == approx(0.6682)


def test_process_equipment():
    assert x.emis_leak_equipment("air-cooler", "бензин", 4) == approx(0.112)
    assert x.emis_leak_equipment_annual("pump-two-glands", "diesel", 1, 1000) == approx(0.1296)
    with pytest.warns(EmissionWarning, match="submerged"):
        x.emis_leak_equipment("submerged-cooler", "мазут", 1)


@pytest.mark.parametrize("cell", [("pump-two-face-seals", "gas"), ("piston-compressor", "oil")])
def test_an_illegible_or_dashed_cell_must_be_given(cell):
    assert x.emis_leak_equipment(*cell, 2, 0.04) == approx(0.08)
    with pytest.raises(EmissionError):
        x.emis_leak_equipment(*cell, 2)


def test_table_5_is_in_whole_tens_of_grams_an_hour():
    for row in TABLES["r-51/equipment-leaks"].rows:
        if row["rate_g_s"]:
            assert round(row["rate_g_s"] * 360) / 360 == approx(row["rate_g_s"], abs=0.0006)


@pytest.mark.parametrize(
    ("room", "k"), [("centrifugal-pumps", 1.5), ("piston-pumps", 3), ("компрессорная", 2)]
)
def test_ventilation(room, k):
    assert x.emis_ventilation(room, 300, 36000) == approx(3 * k)
    assert x.emis_ventilation_annual(room, 300, 36000, 1000) == approx(10.8 * k)


def test_a_value_given_for_an_illegible_cell_says_why():
    assert "illegible" in x.emis_explain(
        "EMIS_LEAK_EQUIPMENT", "pump-one-face-seal", "oil", 1, 0.01
    )
    assert "illegible" not in x.emis_explain("EMIS_LEAK_EQUIPMENT", "pump-one-face-seal", "gas", 1)


@pytest.mark.parametrize(
    "call",
    [
        ("EMIS_LEAK", "valve", 418),
        ("EMIS_LEAK_CONDENSATE", "flange", "light", 200),
        ("EMIS_LEAK_SEAT", 20, 0.673, "C", 300),
        ("EMIS_DEGASSING_CONDENSATE", 280, 65, 0.67, 8760),
        ("EMIS_CONDENSATE_DRAUGHT", 10, 0.3, 3.174),
    ],
)
def test_a_rate_that_the_document_does_not_give_is_called_a_mean(call):
    assert "Emission rate, as a mean over the" in x.emis_explain(*call)


def test_an_outlet_agrees_with_the_exhaust_formula_of_tkp():
    assert x.emis_outlet(350, "216000 m3/h") == approx(21) == x.emis_exhaust(350, 60)
