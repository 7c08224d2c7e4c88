import time

import pytest

from problemsmith import InputError, check_formula

NAMES = ["x", "y", "a", "b", "g", "V", "h_s", "omega", "theta", "u2"]


def verdict(answer, key, **options):
    return check_formula(answer, key, NAMES, **options).verdict


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("2x", "x + x"),
        ("(x^2 - y^2)/(x - y) + 0.1*a^-2", "x + y + 1/(10*a^2)"),
        ("ab", "b*a"),
        ("(x+1)(x-1)", "x**2 - 1"),
        ("x²y", "y*x^2"),
        ("ω²a cosθ", "omega^2*a*cos(theta)"),
        ("w^2 a", "omega^2*a"),
        ("hs + u_2", "h_s + u2"),
        ("h_{s}", "h_s"),
        ("sin2x", "2*sin(x)*cos(x)"),
        ("sin x cos x", "sin(2*x)/2"),
        ("sin^2 x + cos^2 x", "1"),
        ("sin(x)^2 + cos(x)^2 - 1", "0"),
        ("tan^-1(x)", "atan(x)"),
        ("cosec x", "1/sin(x)"),
        ("√(2g a)", "sqrt(2*g*a)"),
        ("|x - y|", "sqrt((y-x)^2)"),
        ("[x+{y}]/2", "(x+y)/2"),
        ("log(ab)", "ln(a) + ln(b)"),
        ("e^(2ln x)", "x^2"),
        ("sqrt(x-100)^2", "sqrt((x-100)^2)*sqrt(x-100)/sqrt(x-100)"),
        ("(x-a)^4000", "(a-x)^4000"),
        ("max(x, y)", "(x + y + abs(x-y))/2"),
        ("1 - 6/π^2", "(pi^2 - 6)/pi^2"),
    ],
)
def test_equal_formulas_pass_however_they_are_written(typed, key):
    assert verdict(typed, key) == "correct"


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("0.3333x", "x/3"),
        ("3.14159265x", "pi*x"),
        ("x + 1e-25", "x"),
        ("x + exp(-1000)", "x + 1"),
        ("abs(x-2)", "2 - x"),
        ("abs(x-5000)", "5000 - x"),
        ("abs(x-y)", "x - y"),
        ("asin(sin(x))", "x"),
        ("sin(x)", "x"),
        ("sqrt(-x)", "sqrt(x)"),
        ("x/0", "x"),
        ("0", "exp(-2000*x)"),
        ("x^y", "y^x"),
        ("x + 1e-300*1e-300", "x"),
        ("22/7*x", "pi*x"),
        ("x*(-1)^(2a)", "x"),
    ],
)
def test_formulas_that_differ_anywhere_fail(typed, key):
    assert verdict(typed, key) == "incorrect"


def test_a_variable_can_be_declared_signed():
    assert verdict("sqrt(x^2)", "x") == "correct"
    assert verdict("sqrt(x^2)", "x", signed=["x"]) == "incorrect"


def test_a_product_after_a_slash_needs_brackets_where_no_dimension_decides():
    result = check_formula("V^2/2g", "V^2/(2*g)", NAMES)
    assert result.verdict == "unreadable"
    assert "brackets" in result.feedback


@pytest.mark.parametrize("typed", ["z", "X", "x3", "sin", "sin()", "x = y", "x,y", "x..2", "x^^2"])
def test_what_is_not_a_formula_in_the_variables_is_unreadable(typed):
    assert verdict(typed, "x") == "unreadable"


@pytest.mark.parametrize(
    "typed", ["9^9^9^9", "x^x^x^x^x^x^x^x", "exp(exp(exp(exp(x+9))))", "sin(10^(10^9))", "ab" * 140]
)
def test_an_enormous_formula_is_settled_quickly(typed):
    verdict("x", "x")
    start = time.process_time()
    assert verdict(typed, "x") != "correct"
    assert time.process_time() - start < 0.3


def test_a_key_with_no_real_value_is_the_authors_error():
    with pytest.raises(InputError, match="no real value"):
        verdict("x", "sqrt(-x)")


@pytest.mark.parametrize(
    ("typed", "key", "expected"),
    [
        ("tanh(80 + x)", "1", "incorrect"),
        ("x + e^(-300)", "x", "incorrect"),
        ("x + 1e-70", "x", "incorrect"),
        ("tanh(80 + x)", "1 - 2/(exp(160 + 2*x) + 1)", "correct"),
        ("x^40 (sin(x)^2 + cos(x)^2)", "x^40", "correct"),
    ],
)
def test_a_term_too_small_for_fifty_digits_still_counts(typed, key, expected):
    assert verdict(typed, key) == expected
