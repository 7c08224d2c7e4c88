import time

import pytest

from problemsmith import InputError, check_answer


def verdict(answer, key, tolerance="0.01%", **options):
    return check_answer(answer, key, tolerance, **options).verdict


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("3/4", "0.75"),
        ("¾", "0.75"),
        ("2½", "2.5"),
        ("1.2x10^-3", "0.0012"),
        ("1.2 X 10^(-3)", "0.0012"),
        ("1.2×10⁻³", "0.0012"),
        ("1.2·10^-3", "0.0012"),
        ("1.2 E -3", "0.0012"),
        ("1.2*10**-3", "0.0012"),
        ("1.2x10^{-3}", "0.0012"),
        ("1 234,5", "1234.5"),
        ("1\u202f234\u202f567", "1234567"),
        ("1'234.5", "1234.5"),
        ("12,34,567", "1234567"),
        ("0.123 456", "0.123456"),
        ("1,500", "1500"),
        ("12,5", "12.5"),
        ("0,125", "0.125"),
        ("1234,567", "1234.567"),
        ("1.234,5", "1234.5"),
        ("1,5e3", "1500"),
        ("−7", "-7"),
        ("–7", "-7"),
        ("+7", "7"),
        ("--7", "7"),
        ("007", "7"),
        ("=7", "7"),
        ("７.５", "7.5"),
        ("٧٫٥", "7.5"),
        ("2π", "6.283185"),
        ("pi/4", "0.785398"),
        ("2 pi", "6.283185"),
        ("e", "2.718282"),
        ("2e^2", "14.77811"),
        ("√2/2", "0.707107"),
        ("2sqrt(3)", "3.464102"),
        ("sin(30°)", "0.5"),
        ("log10(1000)", "3"),
        ("2^3^2", "512"),
        ("-3^2", "-9"),
        ("2^-1", "0.5"),
        ("2(3+4)", "14"),
        ("|-3|", "3"),
        ("$19,620", "19620"),
        ("50%", "0.5"),
    ],
)
def test_a_number_is_read_as_people_write_it(typed, key):
    assert verdict(typed, key) == "correct"


@pytest.mark.parametrize(
    ("typed", "key"), [("1.500", "1500"), ("1,500", "1.5"), ("12.5", "12.5"), ("0.125", "0.125")]
)
def test_a_decimal_comma_swaps_the_roles_of_the_marks(typed, key):
    assert verdict(typed, key, decimal=",") == "correct"


def test_a_reading_is_never_picked_for_being_right():
    result = check_answer("1,500", "1.5")
    assert (result.verdict, "1500" in result.feedback) == ("incorrect", True)
    assert verdict("1.500", "1.5", decimal=",") == "incorrect"


@pytest.mark.parametrize(
    "typed",
    [
        *("1.2.3", "1..2", "1,2,3", "12,34,5", "1 2", "1 1/2", "12 34", "1,,2", ".", "-", "3-"),
        *("1e", "1e+", "1.2e3.4", "e5", "1_000", "3 or 4", "3 ± 1", "<3", "!3", "3·14"),
        *(
            "1/0",
            "0^-1",
            "sqrt(-1)",
            "ln(0)",
            "nan",
            "inf",
            "(3",
            "3)",
            "()",
            "3 apples",
            "3 kİloW",
            "x",
        ),
        *("__import__('os')", "3\x00", "   "),
    ],
)
def test_what_has_no_one_meaning_is_unreadable(typed):
    assert verdict(typed, "3") == "unreadable"


@pytest.mark.parametrize(
    "typed",
    [
        *("9^9^9", "9**9**9**9", "1e999999999", "10^10^10", "0.1^9^9", "exp(exp(exp(9)))"),
        *("(" * 140 + "1" + ")" * 140, "-" * 250 + "1", "1" * 10**6, "1 m^9999999999"),
        *("1 " + "m/" * 100 + "m", "1 (((Tm^24)^24)^24)^24", "2^" * 100 + "2", "√" * 200 + "2"),
    ],
    ids=lambda typed: typed[:20],
)
def test_an_enormous_answer_is_refused_at_once(typed):
    check_answer("1 m", "1 m")
    start = time.process_time()
    assert verdict(typed, "1 m") == "unreadable"
    assert time.process_time() - start < 0.05


@pytest.mark.parametrize(
    ("typed", "key", "tolerance", "expected"),
    [
        ("46.0", "45.8", "0.2", "correct"),
        ("45.6", "45.8", 0.2, "correct"),
        ("46.00000000000000001", "45.8", "0.2", "incorrect"),
        ("0.1+0.2", "0.3", "0", "correct"),
        ("-1.02", "-1", "2%", "correct"),
        ("1e-30", "0", "5%", "incorrect"),
        ("1005 mm", "1 m", "5 mm", "correct"),
        ("1005.001 mm", "1 m", "5 mm", "incorrect"),
        ("12.4", "12.35", "3 sf", "correct"),
        ("12.45", "12.36", "3 sf", "correct"),
        ("12.4501", "12.36", "3 sf", "incorrect"),
        ("21 °C", "20 degC", "1 K", "correct"),
    ],
)
def test_bounds_are_inclusive_and_exact(typed, key, tolerance, expected):
    assert verdict(typed, key, tolerance) == expected


@pytest.mark.parametrize(
    ("typed", "figures", "expected"),
    [
        ("1200", 2, "correct"),
        ("1200", 4, "correct"),
        ("1200", 5, "incorrect"),
        ("1200.", 3, "incorrect"),
        ("1200.0", 5, "correct"),
        ("1.20e3", 3, "correct"),
        ("1.20x10^3", 2, "incorrect"),
        ("0.00120e6", 3, "correct"),
        ("2400/2", 2, "incorrect"),
    ],
)
def test_significant_figures_are_counted_on_the_typed_text(typed, figures, expected):
    assert verdict(typed, "1200", sigfigs=figures) == expected


@pytest.mark.parametrize(
    "options",
    [{"key": "twelve"}, {"key": "1 m", "tolerance": "1 kg"}, {"key": "1", "decimal": ";"}],
)
def test_a_faulty_key_is_the_authors_error_and_not_a_verdict(options):
    with pytest.raises(InputError):
        check_answer("1", **options)
