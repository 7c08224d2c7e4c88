"""Text with more than one possible reading."""

import pytest

from problemsmith import InputError, check_answer, check_formula


def verdict(typed, key, **options):
    return check_answer(typed, key, **options).verdict


@pytest.mark.parametrize(
    "typed",
    [
        *("log(32,2)", "log[32,2]", "log(32;2)", "Log2(32)", "LOG2 (32)", "log₂32", "log2 32"),
        *("log_{2}(32)", "log3(243)", "log10 (100000)", "log10 100000", "loge(e^5)"),
        *("log(2^5,2)", "log(100,000)/log(10)", "log(0.03125,.5)", "ln(148,4)"),
    ],
)
def test_a_logarithm_is_read_with_its_base(typed):
    assert verdict(typed, "5") == "correct"


def test_a_decimal_comma_in_a_logarithm_stays_one():
    assert verdict("log(148,4)", "5", decimal=",") == "correct"
    assert verdict("log(32;2)", "5", decimal=",") == "correct"
    assert check_formula("log(x,3)", "ln(x)/ln(3)", ["x"], decimal=",").verdict == "correct"


@pytest.mark.parametrize(
    "typed",
    [
        *("asin(1/2)", "ATAN2(1,sqrt(3))", "sin-1(0.5)", "sin⁻¹(0.5)", "asin(1)/3"),
        *("90 - acos(0.5)", "pi/2 - acos(0.5)", "asin(0.5) deg", "asin(0.5) rad"),
        *("asin(0.5)*180/pi", "57.3 asin(0.5)", "asin(0.5)/(pi/180)", "abs(asin(-0.5))"),
    ],
)
def test_an_inverse_function_gives_an_angle_that_is_converted_once(typed):
    assert verdict(typed, "30 deg") == "correct"


def test_an_inverse_function_is_in_radians_in_any_other_box():
    assert verdict("atan(1)", "0.7854 rad") == verdict("4 atan(1)", "3.1416 m") == "correct"
    assert verdict("atan(1)", "0.125 rev") == "correct"
    assert verdict("atan(1)", "0.7854 deg") == "incorrect"


@pytest.mark.parametrize(
    "typed",
    [
        "8 cos 60 deg",
        "8cos60° N",
        "8 cos(60 degrees) N",
        "8 cos(45°+15°)",
        "16 cos²60°",
        "2/cos 60°",
    ],
)
def test_degrees_after_an_argument_belong_to_it(typed):
    assert verdict(typed, "4 N") == "correct"
    assert verdict("8 cos(1.047 rad)", "4 N") == "correct"


@pytest.mark.parametrize("typed", ["x cos 60°", "x cos 60 deg", "x cos(60°)"])
def test_degrees_in_a_formula_belong_to_the_argument(typed):
    assert check_formula(typed, "x/2", ["x"]).verdict == "correct"


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        *((each, "200 kPa") for each in ("200 kPa(a)", "200 kPag", "2 BAR (G)", "2 bar, abs.")),
        *((each, "200 kPa") for each in ("29 psig", "2.04 kg/cm² g", "2.04 ata", "20.4 t/m2")),
        *((each, "200 kPa") for each in ("20.4 m w.g.", "20400 mmWG", "1500 mm Hg absolute")),
        *((each, "4 m") for each in ("4 m abs", "4 m(g)", "4 m WC", "4 m of water vacuum")),
        *((each, "230 V") for each in ("230 Vrms", "230 V a.c.")),
        *((each, "960 rpm") for each in ("960 U/min", "960 tr / min", "16 tr/s", "960 об/мин")),
        ("10 kg cm", "0.981 N*m"),
        ("2 KN*M", "2000 N*m"),
    ],
)
def test_qualifiers_and_workshop_spellings_are_understood(typed, key):
    assert verdict(typed, key) == "correct"


@pytest.mark.parametrize(
    ("typed", "key"),
    [("4 mg", "4 m"), ("4 mA", "4 m"), ("4 kPa*A", "4 kPa"), ("4 kg", "4 N"), ("4 N*M", "4 N*m")],
)
def test_a_right_number_with_the_wrong_kind_of_unit_is_listed_for_review(typed, key):
    result = check_answer(typed, key)
    assert (result.verdict, bool(result.review)) == ("incorrect", True)


def test_a_density_is_not_taken_for_a_weight():
    result = check_answer("1000 kg/m3", "9810 N/m^3")
    assert (result.verdict, result.review) == ("incorrect", "")


@pytest.mark.parametrize(
    ("typed", "key", "expected"),
    [
        ("2.5 x 10-4", "0.00025", "unreadable"),
        ("2.5 × 10−4 m", "7 m", "unreadable"),
        ("2.5 x 104", "25000", "unreadable"),
        ("2.5 x 104", "260", "correct"),
        ("2.5 x 104", "300", "incorrect"),
        ("1/4pi", "0.0796", "unreadable"),
        ("1/4pi", "0.785", "correct"),
        ("1/4pi", "0.5", "incorrect"),
    ],
)
def test_a_number_that_only_another_reading_passes_must_be_typed_again(typed, key, expected):
    assert verdict(typed, key) == expected


TANK = """
    title: Tank
    statement: A gauge shows a vacuum of {{ p_v }}, and the atmosphere is at {{ p_0 }}.
    quantities:
      p_v: {meaning: vacuum, unit: kPa}
      p_0: {meaning: pressure of the atmosphere, unit: kPa}
      p_a: {meaning: absolute pressure in the tank, unit: kPa}
      p_g: {meaning: pressure in the tank, unit: kPa, signed: yes, labels: [gauge]}
      V: {meaning: volume drawn in a day, unit: m^3, labels: [m^3/day, tankfuls]}
    given: {p_v: 30 kPa, p_0: 100 kPa}
    laws:
      - {says: Absolute., equation: p_a = p_0 - p_v}
      - {says: Gauge., equation: p_g = -p_v}
      - {says: Drawn., equation: "V = 10 [m^3]*p_v/p_0"}
    ask: {p_a: kPa, p_g: kPa, V: L}
"""


@pytest.mark.parametrize(
    ("part", "typed", "expected"),
    [
        ("p_a", "70 kPa(a)", "correct"),
        ("p_a", "70 kPa(g)", "unreadable"),
        ("p_a", "30 kPa vacuum", "unreadable"),
        ("p_g", "-0.3 barg", "correct"),
        ("p_g", "30 kPa vacuum", "correct"),
        ("p_g", "-30 kPa vacuum", "unreadable"),
        ("p_g", "-30 kPa abs", "unreadable"),
        ("V", "3 m3/day", "correct"),
        ("V", "3000 L/d", "correct"),
        ("V", "3 Tankfuls", "correct"),
        ("V", "3000 m3/day", "incorrect"),
        ("V", "3 m3/s", "incorrect"),
    ],
)
def test_a_quantity_says_which_qualifiers_and_labels_suit_it(problem, part, typed, expected):
    assert problem(TANK).variant(seed=1).grade({part: typed}).parts[part].verdict == expected


@pytest.mark.parametrize("labels", ["[2 m]", "[a, b, c, d, e, f, g, h, i]", f"[{'x' * 41}]"])
def test_labels_have_limits(problem, labels):
    with pytest.raises(InputError, match="label"):
        problem(TANK.replace("[gauge]", labels))


HEAD = """
    title: Heads
    statement: Water flows.
    quantities:
      V: {meaning: velocity, unit: m/s}
      K: {meaning: loss coefficient, unit: ""}
      z: {meaning: fall, unit: m}
      h: {meaning: head, unit: m}
      U: {meaning: jet velocity, unit: m/s}
      e: {meaning: last head, unit: m}
    symbols: [V, K, z]
    laws:
      - {says: Head., equation: h = (1 + K)*V^2/(2*g)}
      - {says: Jet., equation: U = sqrt(2*g*z)}
      - {says: Decay., equation: e = z*exp(-K)}
    ask:
      h: {in_terms_of: [V, K, g]}
      U: {in_terms_of: [g, z]}
      e: {in_terms_of: [z, K]}
"""


@pytest.mark.parametrize(
    ("part", "typed", "expected"),
    [
        ("h", "(1+K)V^2/2g", "correct"),
        ("h", "V^2/2g (1+K)", "correct"),
        ("h", "V^2/2g + 1/2 K V^2/g", "correct"),
        ("h", "K V^2/2g", "incorrect"),
        ("h", "(1+K)V^2/2*g", "incorrect"),
        ("h", "(1+K)V^2/g 2", "unreadable"),
        ("U", "√2gz", "correct"),
        ("e", "z e^(-K)", "correct"),
        ("e", "z/2e^K*2", "unreadable"),
    ],
)
def test_the_dimension_chooses_how_a_formula_is_grouped(problem, part, typed, expected):
    assert problem(HEAD).variant(seed=1).grade({part: typed}).parts[part].verdict == expected


def test_the_variables_are_listed_in_order_without_unused_constants(problem):
    result = problem(HEAD).variant(seed=1).grade({"h": "q"})
    assert result.parts["h"].feedback.endswith("The variables are V, K and g.")
