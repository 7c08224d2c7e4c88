"""Answers as students write them, which must pass or else be put to someone who can tell."""

import pytest

import problemsmith as ps
from problemsmith import check_answer, check_formula

TEMPLATE = """
title: Odds and ends
statement: Take {{ m }}, {{ k }}, {{ q }} and {{ n }}.
quantities:
  m: {meaning: mass, unit: kg}
  k: {meaning: stiffness, unit: N/m}
  q: {meaning: supply pressure, unit: kPa}
  n: {meaning: index, unit: ""}
  T: {meaning: period, unit: s}
  p: {meaning: gauge pressure, unit: kPa}
  pH: {meaning: acidity, unit: ""}
  s: {meaning: shift, unit: "", signed: yes}
  r: {meaning: monthly rate of interest, unit: "%"}
given:
  m: 1 to 5 kg
  k: 100 to 500 N/m step 100
  q: 500 to 900 kPa step 50
  n: 2 to 6
laws:
  - {says: It swings., equation: T = 2*pi*sqrt(m/k)}
  - {says: It doubles., equation: p = 2*q}
  - {says: It rises., equation: pH = n + 1.5}
  - {says: It falls., equation: s = n - 10}
  - {says: It grows., equation: r = n/200}
ask:
  T: {in_terms_of: [m, k]}
  p: kPa
  pH: {}
  s: {}
  r: "%"
"""


@pytest.fixture(scope="module")
def grade(tmp_path_factory):
    path = tmp_path_factory.mktemp("natural") / "odds.yaml"
    path.write_text(TEMPLATE, encoding="utf-8")
    variant = ps.load(path).variant(1, given={"m": 2, "k": 200, "q": 750, "n": 3})
    return lambda part, typed: variant.grade({part: typed}).parts[part]


@pytest.mark.parametrize(
    ("typed", "key", "advice", "note"),
    [
        ("-log(0.001)", "3", "natural", "base 10"),
        ("20 log 100 dB", "40 dB", "natural", "base 10"),
        ("cos(60)", "0.5", "radians", "degrees"),
        ("10/sin 30 N", "20 N", "radians", "degrees"),
        ("cos(90 - atan(3/4))", "0.6", "radians", "degrees"),
    ],
)
def test_a_calculator_habit_gets_advice_and_a_review_note(typed, key, advice, note):
    result = check_answer(typed, key)
    assert (result.verdict, result.marks) == ("incorrect", 0)
    assert advice in result.feedback
    assert note in result.review


def test_a_calculator_habit_in_a_formula_gets_a_review_note():
    assert "base 10" in check_formula("-log(x)", "-log10(x)", ["x"]).review
    assert "degrees" in check_formula("cos(90 - x)", "sin(x)", ["x"]).review


@pytest.mark.parametrize(
    ("typed", "key"),
    [("-ln(0.001)", "3"), ("log(50)", "3"), ("cos(60 rad)", "0.5"), ("0.07k", "50 ohm")],
)
def test_a_plainly_wrong_answer_gets_no_review_note(typed, key):
    result = check_answer(typed, key)
    assert (result.verdict, result.review) == ("incorrect", "")


@pytest.mark.parametrize(
    ("typed", "key"), [("0.33k", "330 ohm"), ("2.2M", "2200 kohm"), ("0.1u", "100 nF")]
)
def test_a_right_number_with_a_bare_prefix_gets_a_review_note(typed, key):
    result = check_answer(typed, key)
    assert result.verdict == "incorrect"
    assert result.review


@pytest.mark.parametrize(
    ("typed", "key", "reason"),
    [
        ("120-30-36", "120.51 deg", "minutes"),
        ("120-30°", "120.5 deg", "minutes"),
        ("atan(1) + 3.14", "225 deg", "radians"),
        ("1.571 - atan(1)", "45 deg", "radians"),
        ("180 + atan(1)", "3.927 rad", "radians"),
        ("180° - pi/4", "135 deg", "one unit"),
        ("90° - 0.5 rad", "61.35 deg", "one unit"),
        ("2(3 m + 4)", "14 m", "inside the brackets"),
        ("√8/2", "2", "brackets"),
    ],
)
def test_a_doubtful_answer_is_unreadable_for_its_true_reason(typed, key, reason):
    result = check_answer(typed, key)
    assert result.verdict == "unreadable"
    assert reason in result.feedback


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("180-30-45", "105 deg"),
        ("180°+atan(1)", "225 deg"),
        ("180° + atan(1)", "3.92699 rad"),
        ("180° + atan(1)*180/pi", "225 deg"),
        ("90 deg - 30 deg", "60 deg"),
        ("(180°-40°)/2", "70 deg"),
        ("90° - asin(sin 30°)", "60 deg"),
        ("12°30'36''", "12.51 deg"),
        ("-12 deg 30 min", "-12.5 deg"),
        ("90° - 12°30'", "77.5 deg"),
        ("0.1 deg-1", "0.1 1/deg"),
        ("sin(30)°", "0.5"),
        ("8 cos(60)° N", "4 N"),
        ("2 sin(pi/2)°", "2 deg"),
        ("2 sin(pi/2) °C", "2 degC"),
        ("6 sin(pi/2)°/s", "1 rpm"),
        ("200(1+10%)^2", "242"),
        ("(1 + 10 %)/2", "0.55"),
        ("(1+12%/12)^2", "1.0201"),
        ("(7%)", "7 %"),
        *((typed, "12.5") for typed in ("12.5 USD", "EUR 12.5", "US$12.5", "12.5 dollars")),
        *((typed, "8 %") for typed in ("8 % p.a.", "8% per year", "8%pa", "8 %/yr", "0.08 p.a.")),
        ("8 percent per annum", "0.08"),
        ("12 % p.a.", "1 %/month"),
    ],
)
def test_a_natural_answer_is_read(typed, key):
    assert check_answer(typed, key, "0.01%").verdict == "correct"


def test_a_ratio_of_angles_is_not_an_angle():
    assert check_answer("90°/360°", "0.25 deg").verdict != "correct"


def test_a_degree_sign_after_a_call_in_a_formula_belongs_to_the_argument():
    assert check_formula("x sin(30)°", "x/2", ["x"]).verdict == "correct"


@pytest.mark.parametrize("typed", ["2π√m/k", "2π/√k/m", "√m/k*2π", "π√4m/k", "2π√m/√k"])
def test_a_root_covers_a_quotient_where_only_that_has_the_dimension(grade, typed):
    assert grade("T", typed).verdict == "correct"


def test_a_root_with_brackets_covers_no_more(grade):
    assert grade("T", "2π√(m)/k").verdict == "incorrect"


def test_the_note_on_the_decimal_mark_is_given_only_where_the_mark_matters(grade):
    assert "decimal" not in grade("p", "1500 kPa vacuum").review
    assert "decimal" in grade("p", "p = 1.500 kPa").review


@pytest.mark.parametrize("typed", ["pH 4.5", "pH ≈ 4.5", "pH: 4.5", "|pH| = 4.5", "pH ~ 4.5"])
def test_the_parts_own_label_is_passed_over(grade, typed):
    assert grade("pH", typed).verdict == "correct"


def test_another_label_or_a_size_without_its_sign_is_unreadable(grade):
    assert grade("pH", "pOH 4.5").verdict == grade("pH", "n ≈ 4.5").verdict == "unreadable"
    assert grade("s", "|s| = 7").verdict == "unreadable"


def test_a_rate_may_carry_only_its_own_period(grade):
    assert grade("r", "1.5 % per month").verdict == "correct"
    yearly = grade("r", "1.5 % p.a.")
    assert yearly.verdict == "incorrect"
    assert "%/year" in yearly.feedback
    assert yearly.review
