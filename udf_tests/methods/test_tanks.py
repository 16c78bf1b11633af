"""Order 199's tank formulas, beyond the worked examples of `data/examples/tanks.toml`."""

import numpy as np
import pytest
from pytest import approx

import xlemissions as x
from xlemissions.core.errors import EmissionError
from xlemissions.methods.tanks.pollutants import COMPOSITION


def test_the_fixed_interface():
    assert x.emis_tank_heavy(11.2, 55, 0.63, 70) == approx(0.395, abs=5e-4)
    assert x.emis_tank_heavy_annual(11.2, 55, 25, 0.63, 2, 500000, 0.85) == approx(16.93, abs=5e-3)
    assert x.emis_filling("gasoline", 2, "buried", 4) == approx(1.6)
    assert x.emis_filling_annual("gasoline", 2, "buried", 3150, 3150) == approx(5.198, abs=5e-4)


@pytest.mark.parametrize(
    ("turnover", "kob"),
    [(0, 2.5), (25, 2.5), (26, 2.25), (35, 2.25), (50, 2), (51, 1.75), (90, 1.5), (900, 1.35)],
)
def test_kob_takes_the_nearest_column_and_the_larger_at_a_tie(turnover, kob):
    assert x.tank_kob(turnover) == kob


def test_kp_by_description():
    assert x.tank_kp("заглубленный", 400, "Б") == 0.82
    assert x.tank_kp("horizontal", 50000, "В") == 1
    assert x.tank_kp_avg("vertical", 700, "А", "плавающая крыша") == 0.08
    assert x.tank_kp("buried", 500, "А", "ГОР", True) == 0.1


def test_kp_between_bands_is_the_larger_and_says_so():
    with pytest.warns(x.EmissionWarning, match="between two bands"):
        assert x.tank_kp("vertical", 500, "А") == 0.87
    assert x.emis_check("TANK_KP", "vertical", 400, "А") == "OK"


def test_factors_from_measurements():
    assert x.tank_kt_measured(200, 2.7, 400, 2.5) == approx(0.54)
    assert x.tank_kp_measured(620, 1000) == approx(0.62)
    assert x.tank_kp_balanced(0.8, 1000, 700) == approx(0.264)
    assert x.tank_kp_balanced(0.8, 1000, 1300) == approx(0.264)
    assert x.tank_knp(5.4, 1250) == approx(0.00432)


def test_kv_and_kt_are_interpolated():
    assert x.tank_kv(100) == 1
    assert x.tank_kv(605) == approx(1.26)
    assert x.tank_kt("нефть", 20.5) == approx(0.575)


def test_kv_scales_only_the_warm_term_of_a_volatile_gasoline():
    rate = 600 * 60 * 0.74 * 0.8 * 100 * 0.163e-4
    assert x.emis_tank_light(600, 60, 30, 0.8, 100) == approx(rate * 1.24)
    assert x.emis_tank_light(600, 60, 30, 0.8, 100, kv=1) == approx(rate)
    annual = 600 * 60 * (0.74 * 1.24 + 0.29) * 0.5 * 2 * 1000 * 0.294 / 0.7e7
    assert x.emis_tank_light_annual(600, 60, 30, 0, 0.5, 2, 1000, 0.7) == approx(annual)


def test_summer_and_winter_diesel():
    annual = (3 * 1.4 + 4 * 0.59) * 0.63 * 2.5 * 10000 / (2e6 * 0.84)
    assert x.emis_tank_heavy_seasonal_annual(3, 4, 30, 5, 0.63, 2.5, 10000, 0.84) == approx(annual)


def test_a_description_reproduces_the_examples():
    tank, reformate = ("vertical", 1000), {"p38_mmhg": 420, "t_boil_c": 42}
    rate = x.emis_tank("катализат", *tank, "Б", 32, 56, **reformate, kp=0.62)
    assert rate == approx(11.81, abs=5e-5)
    annual = x.emis_tank_annual("катализат", *tank, "Б", 32, 10, 300000, 3, 0.73, **reformate)
    assert annual == approx(324.6692, abs=5e-5)
    assert x.emis_tank("мазут", *tank, "В", 60, 85, c20_g_m3=5.4) == approx(0.3794, abs=5e-5)
    annual = x.emis_tank_annual("мазут", *tank, "В", 60, 60, 10000, 3, 1.015, c20_g_m3=5.4)
    assert annual == approx(0.27665, abs=5e-6)


def test_a_column_of_unlike_tanks():
    rates = x.emis_depot(np.array(["АИ-92", "мазут"]), 2, "vertical", [5000, 1000], "А", [400, 85])
    assert list(rates) == approx([86.4, 0.105825])


def test_storage_loss_between_and_beyond_the_listed_volumes():
    assert x.tank_storage_loss(2, "horizontal", 25) == 0.22
    assert x.tank_storage_loss(1, "vertical", 50000, "pontoon") == 2.36
    assert x.tank_storage_loss(2, "buried", 1500) == approx((0.45 + 0.8) / 2)
    assert x.tank_storage_loss(3, "vertical", 10000, "ГОР") == 4.34


def test_a_doubtful_cell_warns_until_it_is_overridden():
    tank = ("ДТ", 2, "horizontal", 50, "А", 36)
    assert "3.14" in x.emis_check("EMIS_DEPOT", *tank)
    assert x.emis_depot(*tank, c1_g_m3=3.24) == approx(0.0324)
    assert x.emis_check("EMIS_DEPOT", *tank, None, None, None, 3.24) == "OK"


def test_the_parts_of_a_filling_station():
    year = (1000, 2000)
    assert x.emis_filling("oil", 3, "наземный", 3.6) == approx(0.24e-3)
    assert x.emis_filling("ДТ", 1, "horizontal", 12) == approx(0.0149)
    assert x.emis_filling_measured(480, 4, "20 мин") == approx(1.6)
    assert x.emis_filling_tank_annual("АИ-95", 3, "above-ground", *year) == approx(1.0602)
    assert x.emis_filling_dispenser("АИ-92", 2, 3) == approx(0.81)
    assert x.emis_filling_dispenser_annual("diesel", 2, *year) == approx(0.006)
    spills = [x.emis_filling_spill_annual(fuel, *year) for fuel in ("А-76", "diesel", "масла")]
    assert spills == approx([0.375, 0.15, 0.0375])


GROUPS = ("C1-C10", "C12-C19", "amylenes", "benzene", "toluene", "ethylbenzene", "xylenes", "H2S")


@pytest.mark.parametrize(
    "product",
    [row["product"] for row in COMPOSITION.rows]
    + ["lamp-kerosene", "mineral-oil", "stove-fuel", "motor-fuel", "toluene", "xylenes"],
)
@pytest.mark.parametrize("own_codes", [True, False])
def test_the_pollutants_of_a_vapour_total_100(product, own_codes):
    pollutants = (*GROUPS, "kerosene", "mineral-oil", "white-spirit", "CO")
    assert sum(x.tank_vapour_share(key, product, own_codes) for key in pollutants) == approx(100)


@pytest.mark.parametrize("product", ["crude", "А-76", "АИ-95", "reformate", "diesel"])
def test_the_two_alkane_groups_make_up_c1_c10(product):
    light, heavy, both = (x.tank_vapour_share(key, product) for key in ("0415", "0416", "C1-C10"))
    assert light + heavy == approx(both)


def test_how_heavy_products_are_reported():
    assert x.tank_vapour_share("2754", "ДТ") == approx(99.72)
    assert x.tank_vapour_share("2732", "керосин") == approx(99.94)
    assert x.tank_vapour_share("2754", "керосин", False) == approx(99.94)
    assert x.tank_vapour_share("2735", "масло") == 100


def test_conversion_to_c5_reads_the_nearest_row():
    weights = np.array([72.15 * 5098, 86.18 * 956, 100.2 * 174, 114.23 * 31.5, 128.25 * 7.5])
    factor = weights @ [1, 1.667, 3.125, 5.882, 10] / weights.sum()
    assert x.tank_as_c5(2, -27) == approx(2 * factor)
    assert x.tank_alkane_share("decane", 90, -27) == 0


@pytest.mark.parametrize(
    ("function", "args", "code", "words"),
    [
        (x.emis_tank_heavy, (11.2, 101, 0.63, 70), "#NUM!", "outside"),
        (x.emis_tank_heavy_annual, (11.2, 25, 55, 0.63, 2, 5e5, 0.85), "#NUM!", "above the"),
        (x.emis_tank_heavy_annual, (11.2, 55, 25, 0.63, 2, 5e5, 850), "#NUM!", "density_t_m3"),
        (x.tank_kv, (760,), "#NUM!", "759"),
        (x.tank_kp, ("vertical", 1000, "B"), "#N/A", "ambiguous"),
        (x.tank_kp, ("vertical", 1000, "А", "ГОР"), "#NUM!", "TANK_KP_BALANCED"),
        (x.tank_kp, ("buried", 1000, "А", "pontoon"), "#NUM!", "gives no"),
        (x.tank_storage_loss, (2, "horizontal", 1000), "#NUM!", "400"),
        (x.tank_vapour_pressure, ("furfural", 20), "#N/A", "no usable"),
        (x.emis_tank, ("crude", "vertical", 1000, "А", 20, 50), "#VALUE!", "p38_mmhg"),
        (x.emis_tank, ("diesel", "vertical", 1000, "А", 20, 50), "#VALUE!", "c20_g_m3"),
        (x.emis_tank, ("benzene", "buried", 9, "А", 20, 5, "", "", "", 60), "#NUM!", "only to"),
        (x.emis_filling, ("gasoline", 4, "buried", 4), "#N/A", "zone"),
        (x.tank_vapour_share, ("benzene", "gasoline"), "#N/A", "grade"),
        (x.tank_vapour_share, ("benzene", "avgas"), "#N/A", "measured"),
        (x.tank_vapour_share, ("C1-C5", "62-86"), "#N/A", "gives no"),
        (x.emis_tank_pollutant, ("benzene", 1), "#VALUE!", "product"),
    ],
)
def test_refusals(function, args, code, words):
    with pytest.raises(EmissionError, match=words) as refused:
        function(*args)
    assert refused.value.code == code


def test_a_description_cites_only_the_formula_that_applies():
    text = x.emis_explain("EMIS_TANK", "crude", "vertical", 1000, "Б", 32, 56, 420, 42)
    assert "(5.2.1)" in text and "(5.6.1)" not in text


@pytest.mark.parametrize(
    ("p38", "t_c", "kv", "warns"),
    [(500, 30, None, False), (600, 30, None, True), (500, 48, None, True), (600, 30, 1, False)],
)
def test_kv_by_p38_warns_where_the_choice_matters(p38, t_c, kv, warns):
    assert ("TANK_KV" in x.emis_check("EMIS_TANK_LIGHT", p38, 60, t_c, 0.8, 100, kv)) == warns


def test_a_description_takes_kv_for_a_liquid_beyond_appendix_9():
    tank, crude = ("crude", "vertical", 5000, "А", 20), {"p38_mmhg": 800, "t_boil_c": 30, "kv": 1}
    assert x.emis_tank(*tank, 100, **crude) == approx(800 * 63 * 0.57 * 0.8 * 100 * 0.163e-4)
    annual = 800 * 63 * (0.57 + 0.29) * 0.56 * 2.5 * 1000 * 0.294 / 0.8e7
    assert x.emis_tank_annual(*tank, 0, 1000, 1, 0.8, **crude) == approx(annual)


@pytest.mark.parametrize(
    ("liquid", "needed", "stray"),
    [
        ("crude", (420, 40), (None, 60)),
        ("diesel", (None, None, 3), (60,)),
        ("benzene", (), (420,)),
    ],
)
def test_a_property_of_another_kind_of_liquid_warns(liquid, needed, stray):
    tank = ("EMIS_TANK", liquid, "vertical", 1000, "А", 20, 50, *needed)
    assert x.emis_check(*tank) == "OK"
    assert "not used" in x.emis_check(*tank, *stray)


def test_a_single_alkane_in_a_vapour_is_unknown_rather_than_absent():
    with pytest.raises(EmissionError, match="groups"):
        x.emis_tank_pollutant("pentane", 10, "crude")
    assert x.emis_tank_pollutant("pentane", 10, "crude", 25) == approx(2.5)


def test_a_measured_kt_stands_in_for_appendix_7():
    assert x.emis_tank_light(200, 70, 65, 1, 50, kt_max=1.6) == approx(200 * 70 * 80 * 0.163e-4)
    found = x.emis_tank_heavy_annual(5, 130, 110, 0.7, 2, 1000, 1, kt_max=12, kt_min=9)
    assert found == approx(5 * 21 * 0.7 * 2 * 1000 / 2e6)


def test_kv_by_p38_is_doubted_only_where_it_may_be_too_low():
    assert x.emis_check("EMIS_TANK_LIGHT", 600, 63, 20, 1, 50).startswith("Note: Appendix 9")
    assert x.emis_check("EMIS_TANK_LIGHT", 500, 63, 48, 1, 50).startswith("Above 38 °C")
    assert "Clause 5.1.8" in x.emis_explain("EMIS_TANK_LIGHT", 600, 63, 20, 1, 50)


def test_the_rest_of_a_vapour_is_rescaled_around_a_measured_share():
    assert x.tank_vapour_rescaling("H2S", "crude", 0.5) == approx(99.5 / 99.94)
    with pytest.raises(ValueError, match="nothing else"):
        x.tank_vapour_rescaling("benzene", "benzene", 50)
