import pytest
from pytest import approx

import xlemissions as xl


def test_codes_keep_their_zero_and_differ_in_belarus():
    assert xl.pollutant_code("диоксид азота") == "0301"
    assert [xl.pollutant_code("ethane", c) for c in ("Россия", "Беларусь")] == ["0417", "0418"]
    assert xl.pollutant_code("C6-C10", "BY") == "0401"
    assert xl.pollutant_name(337) == "carbon monoxide"
    assert xl.pollutant_name_ru("2754", "BY").endswith("C11–C19")
    assert xl.pollutant_class("BaP") == 1


def test_a_code_that_the_countries_swap_is_not_guessed():
    with pytest.raises(ValueError, match=r"ambiguous.*ethane; propane"):
        xl.pollutant_name("0417")


def test_the_limit_falls_back_as_the_footnote_says():
    assert xl.pollutant_limit("NO2") == 0.2
    assert xl.pollutant_limit("NO2", "BY") == 0.25
    assert xl.pollutant_limit("BaP") == approx(1e-5)
    with pytest.warns(xl.EmissionWarning, match="undated"):
        assert xl.pollutant_limit("methane") == 50
    with pytest.raises(ValueError, match="gives no"):
        xl.pollutant_limit("odorant", "BY")


@pytest.mark.filterwarnings("ignore::xlemissions.EmissionWarning")
def test_the_limits_of_welding_and_machining():
    codes = ("0123", "0143", "0342", "0344", "2908", "2930")
    assert [xl.pollutant_limit(code) for code in codes] == approx([0.4, 0.01, 0.02, 0.2, 0.3, 0.04])


def test_the_odorants_limit_says_that_it_is_derived():
    with pytest.warns(xl.EmissionWarning, match="derived from the fee rate"):
        assert xl.pollutant_limit("odorant") == approx(196.59 / 16382.6, rel=1e-4)


@pytest.mark.filterwarnings("ignore::xlemissions.EmissionWarning")
def test_belarusian_limits_are_in_milligrams_and_leave_out_typing_errors():
    assert [xl.pollutant_limit(name, "BY") for name in ("H2S", "propane")] == [0.008, 30]
    for name in ("pentane", "BaP", "ethanethiol"):
        with pytest.raises(ValueError, match="gives no"):
            xl.pollutant_limit(name, "BY")


@pytest.mark.parametrize(
    ("argument", "values"),
    [
        ("workplace_mg_m3", {0.09: 1, 0.1: 2, 1: 2, 1.05: 2, 1.1: 3, 10: 3, 11: 4}),
        ("oral_mg_kg", {14: 1, 150: 2, 151: 3, 5001: 4}),
        ("skin_mg_kg", {99: 1, 500: 2, 2500: 3, 2501: 4}),
        ("inhaled_mg_m3", {499: 1, 5000: 2, 50000: 3, 50001: 4}),
        ("poisoning", {301: 1, 300: 2, 30: 2, 29: 3, 3: 3, 2.9: 4}),
        ("acute_zone", {5: 1, 18: 2, 18.1: 3, 55: 4}),
        ("chronic_zone", {11: 1, 5: 2, 4.9: 3, 2.4: 4}),
    ],
)
def test_hazard_class_by_one_indicator(argument, values):
    assert {x: xl.hazard_class(**{argument: x}) for x in values} == values


def test_hazard_class_takes_the_worst_and_needs_something():
    assert xl.hazard_class(20, 100) == 2
    with pytest.raises(ValueError, match="at least one"):
        xl.hazard_class()


def test_hazard_index():
    expected = 4.26 * 200 * 3 / 0.5 * (12 / 8 ** (7 / 3) + 1 / 2 ** (7 / 3))
    assert xl.hazard_index([12, None, 1], [8, None, 1], 0.5, 200, 3) == approx(expected)
    with pytest.raises(ValueError, match="heights_m"):
        xl.hazard_index([12, 1], [8, None], 0.5, 200)
    with pytest.raises(ValueError, match="differ in length"):
        xl.hazard_index([12, 1], [8], 0.5, 200)


def test_both_conditions_decide_on_a_limit():
    cases = [(0.1,), (0.099,), (0.1, 0.05), (0.1, 0.051), (0.05, 1)]
    assert [xl.hazard_needs_limit(*case) for case in cases] == [True, False, False, True, False]


def test_priority_criteria():
    groups = xl.priority_mass_group([0.9, 1, 10, 100, 1000, 10000, 10001])
    assert groups.tolist() == [1, 2, 3, 4, 5, 5, 6]
    assert xl.priority_toxicity(120, 0.2) == approx(600)
    assert xl.priority_toxicity_share(600, [600, 150, 50]) == approx(75)
    assert xl.priority_by_housing(120, 0.03) == approx(4000)
    assert xl.priority_by_pollution(0.15, 0.2) == approx(0.75)
    assert xl.priority_by_population(120, 0.2, 3000) == approx(0.2)
    assert xl.emis_table("sto-540/mass-groups", "mass_group", "0410") == 6


def test_priority_places():
    assert xl.priority_place(150, [50, 600, 150]) == 2
    assert xl.priority_final_place(9, 3, [5, 9, 9], [3, 3, 2]) == 3
    assert xl.priority_final_place(9, 2, [5, 9, 9], [3, 3, 2]) == 2
    with pytest.raises(ValueError, match="own value"):
        xl.priority_place(151, [50, 600, 150])


def test_norms_of_a_ten_megawatt_unit():
    assert xl.norm_technical([1.2, None, 1.9, 1.5]) == 1.9
    assert xl.norm_per_output(5, 10000) == approx(1.8)
    assert xl.norm_per_feed(5, 2500) == approx(7.2)
    assert xl.norm_feed_ratio(2500, 10000) == approx(0.25)
    assert xl.norm_per_output_by_feed(7.2, 0.25) == approx(1.8)
    assert xl.emis_process(3600, 0.02, 0.1) == approx(2)
    assert xl.emis_specific_annual(1.8, 10000 * 4000) == approx(5 * 4000 * 3600 / 1e6)


def test_a_class_from_an_undated_list_warns():
    assert "undated" in xl.emis_check("POLLUTANT_CLASS", "methanol")
    assert xl.emis_check("POLLUTANT_CLASS", "NO2") == "OK"


def test_the_working_gives_the_order_of_the_final_list():
    call = ("PRIORITY_FINAL_PLACE", 5, 3, [5, 9], [3, 3])
    assert "least sum of places first" in xl.emis_explain(*call)
