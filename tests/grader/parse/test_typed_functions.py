import time

import pytest

from problemsmith import check_answer, check_formula


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("4!", "24"),
        ("2*3!^2", "72"),
        ("log2(32)", "5"),
        ("log_3(81)", "4"),
        ("log(81, 3)", "4"),
        ("cbrt(27)", "3"),
        ("root(16,4)", "2"),
        ("max(2,7)", "7"),
        ("max(2,(1,5))", "2"),
        ("sqrt(2,25)", "1.5"),
        ("binomial(5,2)", "10"),
        ("floor(-2.5) + ceil(2.5)", "0"),
        ("4atan2(1,1)/pi", "1"),
        ("cos(pi/2)", "0"),
        ("2/7", "2/7"),
        ("sqrt(8)", "2*sqrt(2)"),
        ("4+-1", "3"),
        ("POW(2,5)", "32"),
        ("∛-64", "-4"),
        ("cos(pi())", "-1"),
        ("-$8", "-8"),
    ],
)
def test_arithmetic_meets_a_tolerance_of_zero(typed, key):
    assert check_answer(typed, key, "0").verdict == "correct"


@pytest.mark.parametrize(("typed", "key"), [("sqrt(3)", "1.73205080756888"), ("1+1e-33", "1")])
def test_arithmetic_is_not_rounded_onto_the_key(typed, key):
    assert check_answer(typed, key, "0").verdict == "incorrect"


@pytest.mark.parametrize(
    "typed", ["+-5", "-+5", "6 +- 1", "5 e 0", "5e 0", "5 e0", "tan(pi/2)", "(-1)!", "3!!", "999!"]
)
def test_a_number_with_two_meanings_or_none_is_unreadable(typed):
    assert check_answer(typed, "5").verdict == "unreadable"


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("(x+1)!/x!", "x + 1"),
        ("binomial(x+2,2)", "(x+2)*(x+1)/2"),
        ("yacot(x)", "y*(pi/2 - atan(x))"),
        ("sec^-1(x)", "acos(1/x)"),
        ("artanh x", "ln((1+x)/(1-x))/2"),
        ("log2(x)", "ln(x)/ln(2)"),
        ("log2x", "ln(2) + ln(x)"),
        ("ylog_5(x)", "y*ln(x)/ln(5)"),
        ("log(x,y)", "ln(x)/ln(y)"),
        ("atan2(y,x)", "atan(y/x)"),
        ("atan2x", "atan(x + x)"),
        ("sgn(x-y)(x-y)", "abs(x - y)"),
        ("x sinc(x)", "sin(x)"),
        ("e⁻²ˣ", "exp(-2*x)"),
        ("y COS(60°)", "Rational(1,2)*y"),
        ("E^x", "exp(x)"),
        ("2e", "2*E"),
    ],
)
def test_a_formula_may_use_rarer_functions(typed, key):
    assert check_formula(typed, key, ["x", "y"]).verdict == "correct"


@pytest.mark.parametrize(
    ("typed", "key"), [("log2(x)", "x*ln(2)"), ("floor(x)", "x"), ("x!", "(x-1)!")]
)
def test_a_rarer_function_is_not_taken_for_another(typed, key):
    assert check_formula(typed, key, ["x"]).verdict == "incorrect"


def test_a_variable_run_into_a_function_is_a_product_or_must_be_set_apart():
    assert check_formula("acot(c)+sinc", "a/tan(c) + sin(c)", ["a", "c"]).verdict == "correct"
    assert check_formula("min + LN", "n*i*m + N*L", [*"minLN"]).verdict == "correct"
    assert check_formula("acos(c)", "a*cos(c)", ["a", "c"]).verdict == "unreadable"


@pytest.mark.parametrize("typed", ["((((9!)!)!)!)!", "binomial(9^99,9^9)", "floor(9^9^9)"])
def test_an_enormous_factorial_is_settled_quickly(typed):
    check_formula("x", "x", ["x"])
    start = time.process_time()
    assert check_answer(typed, "1").verdict == "unreadable"
    assert check_formula(typed, "x", ["x"]).verdict == "incorrect"
    assert time.process_time() - start < 0.3
