"""What the printed examples of the flare methods leave untested."""

import math

import pytest
from pytest import approx

import xlemissions as xl

SURGUT = {
    "CH4": 88.47, "C2H6": 2.78, "C3H8": 4.5, "iC4H10": 0.77, "nC4H10": 1.49, "iC5H12": 0.34,
    "nC5H12": 0.32, "CO2": 0.15, "N2": 1.07,
}  # fmt: skip
METHANE = {"CH4": 100}
SOUR = {"CH4": 95, "H2S": 5}
D = 0.0087


def test_flow_and_velocity():
    assert xl.flare_flow_0c(80, 0.5) == approx(15.7)
    assert xl.flare_velocity(15.7, 0.5) == approx(80)
    assert xl.flare_mass_flow(80, 0.5, 0.863) == approx(15.7 * 863)


def test_the_assumed_velocity_is_soot_free_and_a_slower_one_is_not():
    assumed = xl.flare_velocity_assumed(SURGUT, 293)
    assert assumed == approx(0.2 * 406, rel=0.003)
    assert xl.flare_velocity_assumed(SURGUT, 293, "аварийный") == approx(0.5 * 406, rel=0.003)
    assert (
        xl.flare_sooting(SURGUT, 293, xl.flare_velocity(xl.flare_flow_0c(assumed, 0.3), 0.3))
        is False
    )
    assert xl.flare_sooting(SURGUT, 293, assumed - 0.001) is True


def test_methane_burns_as_the_textbook_says():
    air = 2 / 0.2105
    assert xl.flare_air_demand(METHANE, 0) == approx(air, rel=1e-3)
    assert xl.flare_product_moles("N2", METHANE, 0) == approx(0.793 * air, rel=1e-3)
    assert xl.flare_products_volume(METHANE, 0) == approx(3 + 0.793 * air, rel=1e-3)
    assert xl.flare_dry_air_demand({"CH4": 90, "H2S": 10}) == approx(0.0476 * (180 + 15))


@pytest.mark.parametrize("excess", [1, 1.3])
def test_the_products_weigh_what_went_in(excess):
    air = excess * 9.501 * (0.421 * 16 + 1.586 * 14.008) / 16.043
    bulk = sum(xl.flare_yield(gas, METHANE, 0, False, excess) for gas in ("CO2", "H2O", "N2", "O2"))
    assert bulk + 0.02 + 0.003 + 0.0006 == approx(1 + air, rel=2e-4)


def test_one_call_from_the_composition_comes_near_the_printed_chain():
    """The examples round every step and mix two compositions, which moves results by 1 %."""
    assert xl.flare_temperature(SURGUT, D) + 273 == approx(1913, rel=0.005)
    assert xl.flare_products_heat(SURGUT, D, 1900) == approx(7708, rel=0.01)
    assert xl.flare_length(SURGUT, D, 1.2, 293, 0.3) == approx(0.3 * 190, rel=0.01)
    assert xl.flare_products_flow(SURGUT, D, 5) == approx(5 * 12.23 * 1913 / 273, rel=0.01)
    assert xl.flare_products_flow(SURGUT, D, 5, t_flame_c=819) == approx(5 * 12.23 * 4, rel=0.01)


def test_a_gas_that_barely_burns_has_no_flame_temperature():
    with pytest.raises(ValueError, match="cooler than 1100 K"):
        xl.flare_temperature({"CH4": 7, "N2": 93}, D)


def test_the_flame_as_a_source():
    assert xl.flare_height(30, 50) == 80
    assert xl.flare_height_horizontal(50, 20, -1) == approx(20.21)
    assert xl.flare_diameter(50) == approx(9.45)
    assert xl.flare_products_velocity(400, 50) == approx(400 / (math.pi * 9.45**2 / 4), rel=1e-3)
    with pytest.raises(ValueError, match="inside the pit"):
        xl.flare_height_horizontal(10, 20, 0)


def test_sour_gas_by_its_composition():
    h2s = 5 * 1.522 / (95 * 0.716 + 5 * 1.522)
    assert xl.flare_factor("SO2", SOUR) == approx(h2s * 64.066 / 34.082, rel=1e-3)
    assert xl.flare_factor("H2S", SOUR, True) == approx(0.035 * h2s)
    assert xl.flare_factor("CH4", SOUR, underburn=0.01) == approx(0.01 * (1 - h2s))
    assert xl.flare_factor_unburnt(120) == approx(0.00072)
    assert xl.emis_flare_apg("CO", SOUR, 1000) == approx(0.278 * 0.02 * 3600)
    assert xl.emis_flare_apg_annual("сажа", SOUR, 1000, 100, True) == approx(0.03 * 360)
    assert xl.emis_flare_by_factor_annual(0.02, 1000, 100) == approx(7.2)


@pytest.mark.parametrize(
    ("function", "clean", "sooting"),
    [("co", 0.02, 0.25), ("nox", 0.003, 0.002), ("soot", 0, 0.03), ("ch4", 0.0005, 0.03)],
)
def test_the_documents_agree_on_the_factors(function, clean, sooting):
    third = ("sto-11", 1) if function == "ch4" else ("order-199-flares", 0.278 * 3.6)
    for method, scale in [(None, 1), ("r-51", 1), third]:
        rates = getattr(xl, f"emis_flare_{function}")(4315, [False, True], method)
        assert rates == approx([4315 * clean * scale, 4315 * sooting * scale])


def test_factors_by_stream():
    assert xl.emis_flare_stream("CO", 100, "condensate") == approx(25)
    assert xl.emis_flare_stream("soot", 100, "off-spec-gas") == 0
    assert xl.emis_flare_stream("soot", 100, "off-spec-gas", True) == approx(0.2)
    assert xl.emis_flare_stream("soot", 100, "natural-gas", True) == 0
    assert xl.emis_flare_stream_annual("NOx", 1000, "natural-gas") == approx(3)


def test_carbon_and_sulphur():
    assert xl.emis_flare_co2(100, 75, 1) == approx(3.67 * 0.9984 * 75 + 1 - 2 - 0.05)
    assert xl.emis_flare_so2(100, 2, "condensate") == approx(4 * 0.873)
    assert xl.emis_flare_h2s(100, 2) == approx(2 * 0.0016)
    assert xl.emis_flare_rsh(100, 2, "condensate") == approx(2 * 0.127)
    assert xl.emis_flare_so2_by_h2s(100, 2) == approx(3.76)
    assert xl.emis_flare_so2(100, 2 * 0.9408) == approx(3.76, rel=0.002)


def test_service_gas():
    seal = 3600 * 0.05 * math.pi / 16 * 100
    assert xl.flare_seal_gas(0.05, 0.5, 100) == approx(seal)
    assert xl.flare_pilot_gas(2.2, 2, 100) == approx(440)
    assert xl.flare_service_gas(0.05, 0.5, 2.2, 2, 100) == approx(seal + 440)
    assert xl.flare_service_gas_typical(500, 100) == approx(5440)
    assert xl.flare_burners([250, 300, 560, 1600, 1601]).tolist() == [1, 2, 3, 4, 5]
    with pytest.raises(ValueError, match="gives no"):
        xl.flare_service_gas_typical(600, 100)


def test_a_factor_that_the_standard_lacks_for_a_sooting_flame_warns():
    assert "that of condensate" in xl.emis_check("EMIS_FLARE_CH4", 100, True)
    assert xl.emis_check("EMIS_FLARE_CH4", 100, True, "r-51") == "OK"
    assert xl.emis_check("EMIS_FLARE_CH4", 100) == "OK"
    assert "none is counted" in xl.emis_check("EMIS_FLARE_STREAM", "soot", 100, "gas", True)
    assert xl.emis_check("EMIS_FLARE_STREAM", "CO", 100, "gas", True) == "OK"


def test_the_working_names_the_limits_of_a_soot_factor():
    assert "0.002 in the note" in xl.emis_explain("EMIS_FLARE_SOOT", 100, True)
    assert "carries condensate" in xl.emis_explain("EMIS_FLARE_SOOT", 100, True, "r-51")
    assert "0.002" not in xl.emis_explain("EMIS_FLARE_SOOT", 100)


def test_sulphur_dioxide_by_mass_agrees_with_the_count_of_atoms():
    # Example 2 of appendix Д: 0.011 atoms of sulphur in a molecule of 23.455.
    assert xl.flare_factor_so2_by_mass(100 * 0.011 * 32.066 / 23.455) == approx(0.03, abs=5e-4)


@pytest.mark.parametrize(
    ("mach", "t_k", "sooting", "words"),
    [
        (0.1, 293, True, "OK"),
        (0.17, 330, True, "within 5 %"),
        (0.205, 293, False, "within 5 %"),
        (0.22, 293, False, "OK"),
        (1.1, 293, False, "faster than sound"),
    ],
)
def test_the_test_for_soot_warns_near_its_limit(mach, t_k, sooting, words):
    flow = mach * 91.5 * math.sqrt(1.31 * t_k / 16.043) * 0.785 * 0.3**2
    arguments = ({"CH4": 100}, t_k, flow, 0.3)
    assert xl.flare_sooting_by_flow(*arguments) is sooting
    assert words in xl.emis_check("FLARE_SOOTING_BY_FLOW", *arguments)


def test_the_slips_of_appendix_e_are_noted_for_a_sooting_flame():
    gas = {"CH4": 100}
    assert "no term for soot" in xl.emis_check("FLARE_YIELD", "CO2", gas, 0.0087, True)
    assert "one atom of hydrogen" in xl.emis_check("FLARE_YIELD", "H2O", gas, 0.0087, True)
    assert xl.emis_check("FLARE_YIELD", "H2O", gas, 0.0087) == "OK"
