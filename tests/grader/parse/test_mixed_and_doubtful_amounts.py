import pytest

from problemsmith import check_answer, check_formula


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("2 h 15 min", "2.25 h"),
        ("2h15min", "135 min"),
        ("1 hour, 2 minutes and 3.5 seconds", "3723.5 s"),
        ("-1 min 20 s", "-80 s"),
        ("6 ft 2 in", "1.8796 m"),
        ("6' 2\"", "74 in"),
        ("3 lb 8 oz", "3.5 lb"),
    ],
)
def test_falling_units_of_one_family_are_added_up(typed, key):
    assert check_answer(typed, key, "0").verdict == "correct"


@pytest.mark.parametrize("typed", ["15 min 2 h", "1 h 1 h", "2 h 15", "2 h 15 in", "2 h - 15 min"])
def test_other_runs_of_amounts_are_not_added_up(typed):
    assert check_answer(typed, "2.25 h", "50%").verdict == "unreadable"


def test_a_digit_on_a_spaced_unit_is_still_its_power():
    assert check_answer("2 ft2 in", "288 in^3", "0").verdict == "correct"


@pytest.mark.parametrize(
    ("typed", "key"), [("-(4 kN)", "-4000 N"), ("-(-4 m/s^2)", "4 m/s^2"), ("-(2pi+1)", "-7.283")]
)
def test_a_sign_covers_the_whole_bracket_after_it(typed, key):
    assert check_answer(typed, key).verdict == "correct"


@pytest.mark.parametrize("typed", ["[4,5]", "(4,5)", "{4,5}", "[4,5)"])
def test_a_pair_does_not_pass_for_a_decimal(typed):
    assert check_answer(typed, "4.5").verdict == "unreadable"
    assert check_formula(typed, "4.5").verdict == "unreadable"


def test_round_brackets_may_hold_a_decimal_comma_where_that_is_the_mark():
    assert check_answer("(4,5)", "4.5", decimal=",").verdict == "correct"


@pytest.mark.parametrize(
    ("typed", "passing"), [("0", [1]), ("0.0", [1, 2]), ("0.00", [2, 3]), ("-0.000", [3, 4])]
)
def test_zero_has_the_figures_that_it_shows(typed, passing):
    assert [n for n in range(1, 6) if check_answer(typed, "0", "0", n).marks] == passing


@pytest.mark.parametrize("key", ["3 t", "3 short ton", "3 long ton", "3 TR"])
def test_a_bare_ton_is_never_settled_by_the_key(key):
    result = check_answer("3 tons", key)
    assert result.verdict == "unreadable"
    assert "tonne, short ton, long ton" in result.feedback


@pytest.mark.parametrize(
    ("typed", "key", "expected"),
    [
        ("2 kilobytes", "16000 bit", "correct"),
        ("2 KiB", "2048 B", "correct"),
        ("80 Mbps", "10 MB/s", "correct"),
        ("10 Mb", "10 MB", "incorrect"),
        ("10 MBps", "10 Mbit/s", "incorrect"),
        ("1 byte", "8", "incorrect"),
        ("2 Cal", "2 cal", "incorrect"),
        ("2 Cal", "8368 J", "correct"),
        ("2 kt", "2e6 kg", "correct"),
        ("2 kt", "3.704 km/h", "correct"),
        ("2000 ft", "2 kft", "correct"),
        ("3 uV", "3 microV", "correct"),
        ("20 GM", "20 g", "correct"),
        ("20 MM", "20 mm", "unreadable"),
    ],
)
def test_units_that_look_alike_keep_their_own_sizes(typed, key, expected):
    assert check_answer(typed, key, "0").verdict == expected
