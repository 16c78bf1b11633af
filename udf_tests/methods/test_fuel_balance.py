"""The fuel that plant burns, and what follows from its mass."""

from pytest import approx

import xlemissions as x


def test_a_tonne_of_sulphur_gives_two_of_its_dioxide():
    assert x.emis_fuel_so2(3600, 0.8, 0.5) == approx(2 * 4, rel=2e-3)
    assert x.emis_fuel_so2_annual(1e6, 0.8, 0.5) == approx(2 * 4, rel=2e-3)


def test_the_years_fuel_is_checked_against_the_highest_flow():
    assert x.fuel_burnt(400, 5000) == 2e6
    assert x.fuel_burnt(400, 5000, 1.5e6) == 1.5e6
    assert x.emis_check("FUEL_BURNT", 400, 5000, 2e6) == "OK"
    assert "g/s is too low" in x.emis_check("FUEL_BURNT", 400, 5000, 2.1e6)
    for slip in (1500, 3e6):
        assert "its unit" in x.emis_check("FUEL_BURNT", 400, 5000, slip)


def test_the_rated_flows_of_the_catalogues():
    assert x.boiler_catalogue_fuel("ДЕ-4/14") == 304
    assert x.boiler_catalogue_fuel("ДЕ-4/14", 280) == 280
    assert x.heater_catalogue_fuel("ПТПГ-30 (1200 кВт)") == 145
    assert x.turbine_catalogue_fuel("ГПА-12Р Урал") == 3801
    assert x.power_plant_catalogue_fuel("ГТУ-2,5П") == 1310


def test_the_peak_of_unburnt_methane():
    assert x.emis_unburnt(3600, "gas-boiler") == approx(1.1)
    assert x.emis_unburnt(3600, "gas-turbine", 0.005) == approx(5)
