"""Small differences, odd roots and vectors. Expected values are worked by hand."""

import pytest

from generator.bank import Bank
from generator.errors import TemplateError
from generator.model.directions import directions
from generator.plan import solve
from generator.problem import Problem
from problemsmith.checking.proof.faults import draw_faults, key_faults
from tests.generator.plan.test_admissible_roots import ANGLE, SIGNED, key, template

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::UserWarning")]
PLAIN = 'unit: ""'


@pytest.fixture
def load(write):
    return lambda text: Problem(Bank().load(write("own.yaml", text)))


@pytest.mark.parametrize("constant", [1e9, 1e12, 1e13, 1e15, 1e18])
@pytest.mark.parametrize(
    "laws",
    [
        "K = x^2/(r*(b - x)); r = a - x",
        "K*r*(b - x) = x^2; r = a - x",
        "K = x^2/((a - x)*(b - x)); r = a - x",
        "K = x^2/(r*s); r = a - x; s = b - x",
    ],
)
def test_what_a_nearly_complete_reaction_leaves_is_not_zero(problem, laws, constant):
    given = {"K": constant, "a": 2, "b": 7}
    unknowns = dict.fromkeys(("x", "r", "s") if "s" in laws else ("x", "r"), PLAIN)
    text = template(laws, given, **unknowns).replace("{x: {}}", "{x: {}, r: {}}")
    answers = problem(text).variant(1, given=given).answers
    assert answers["x"].value == pytest.approx(2)
    assert answers["r"].value == pytest.approx(0.8 / constant, rel=1e-6, abs=0)


def test_what_is_found_from_a_small_difference_is_not_zero(problem):
    given = {"K": 1e15, "a": 2}
    text = template("K = x/(a - x); r = a - x; c = 3*r", given, c=PLAIN, x=PLAIN, r=PLAIN)
    assert key(problem(text).variant(1, given=given)) == pytest.approx(6e-15, rel=1e-6, abs=0)


def test_a_difference_that_is_truly_zero_stays_zero(problem):
    given = {"a": 0.3, "b": 0.1}
    text = template("x/3 = b; r = a - x", given, r=SIGNED, x=PLAIN)
    assert key(problem(text).variant(1, given=given)) == 0


def test_a_root_at_which_a_law_is_zero_over_zero_is_still_refused(problem):
    given = {"a": 2, "c": 4}
    with pytest.raises(TemplateError, match="no real value"):
        problem(template("(x^2 - a^2)/(x - a) = c", given, x=PLAIN)).variant(1, given=given)


@pytest.mark.parametrize(
    ("laws", "given", "require", "unknowns"),
    [
        ("K = x/(2 - x)", {"K": '"1e10, 1e12, 1e15"'}, [], {"x": PLAIN}),
        ("K = x^2/(r*(7 - x)); r = 2 - x", {"K": '"1e10, 1e14"'}, [], {"x": PLAIN, "r": PLAIN}),
        ("t = atan(3/a)", {"a": "0 to 4 step 1"}, [], {"t": ANGLE}),
        ("x^(2/3) = a", {"a": "2 to 9 step 1"}, ["x < 0"], {"x": SIGNED}),
        ("y = 5*a; (x - 9)^(2/3) = y", {"a": "0.1 to 0.5 step 0.1"}, [], {"x": PLAIN, "y": PLAIN}),
    ],
)
def test_the_proof_passes_right_keys(load, laws, given, require, unknowns):
    assert draw_faults(load(template(laws, given, require, **unknowns)).planned(None)) == []


@pytest.mark.parametrize("law", ["x^(2/3) = a", "(x^(1/3))^2 = a", "x^(-2/3) = 1/a"])
def test_an_even_power_of_an_odd_root_has_two_roots(problem, law):
    with pytest.raises(TemplateError, match="-27 and 27"):
        problem(template(law, {"a": 9}, x=SIGNED)).variant(1, given={"a": 9})
    assert key(problem(template(law, {"a": 9}, ["x < 0"], x=SIGNED)).variant(1)) == -27
    assert key(problem(template(law, {"a": 9}, x=PLAIN)).variant(1)) == 27


@pytest.mark.parametrize(("power", "value"), [("2/3", 4), ("4/3", 16), ("-2/3", 0.25)])
def test_an_even_power_of_an_odd_root_of_a_negative_number_is_positive(problem, power, value):
    assert key(problem(template(f"y = a^({power})", {"a": -8}, y=SIGNED)).variant(1)) == value


def test_a_base_with_no_signed_quantity_is_never_negative(problem):
    text = template("h = a; y = (h - 9)^(2/3)", {"a": 1}, y=PLAIN, h=PLAIN)
    with pytest.raises(TemplateError, match="y has no real value"):
        problem(text).variant(1)


@pytest.mark.parametrize(
    ("laws", "expected"),
    [
        ("a = F*cos(t); b = F*sin(t)", {"t"}),
        ("F*sin(t) - b = 0; cos(t) = a/F", {"t"}),
        ("F = a; t = b; x = F*cos(t); y = F*sin(t)", set()),
        ("x = abs(a); y = abs(b); x = F*cos(t); y = F*sin(t)", set()),
    ],
)
def test_an_angle_found_from_signed_components_is_a_direction(load, laws, expected):
    unknowns = {"t": ANGLE, "F": PLAIN} | {name: PLAIN for name in "xy" if f"{name} =" in laws}
    loaded = load(template(laws, {"a": 9, "b": 1}, **unknowns))
    assert directions(loaded.planned(None).template) == expected


def test_the_proof_compares_a_formula_for_a_direction_round_the_circle(load):
    text = """
        title: Heading
        statement: Find the heading.
        quantities:
          e: {meaning: easting, unit: m, signed: yes}
          n: {meaning: northing, unit: m, signed: yes}
          t: {meaning: heading, unit: deg}
        symbols: [e, n]
        laws: [{says: So., equation: "t = atan2(n, e)"}]
        ask: {t: {in_terms_of: [e, n]}}
    """
    assert key_faults([load(text).variant("1", None, None)]) == []


def test_an_arctangent_that_divides_by_zero_is_not_drawn_but_may_be_given(problem):
    slope = problem(template("t = atan(3/a)", {"a": "0 to 3 step 3"}, t=ANGLE))
    assert {key(slope.variant(seed)) for seed in range(12)} == {45}
    assert key(slope.variant(1, given={"a": 0})) == 90


@pytest.mark.parametrize("a", [7, 45, 50, 60, 333])
def test_a_log_mean_of_equal_ends_has_one_root(problem, a):
    given = {"a": a, "m": a}
    text = template("m = (a - b)/ln(a/b)", given, b=PLAIN)
    assert key(problem(text).variant(1, given=given)) == pytest.approx(a, rel=1e-6)


def test_data_that_are_drawn_again_are_not_searched_again(problem, monkeypatch):
    searches, branches = [], solve.branches
    monkeypatch.setattr(solve, "branches", lambda *args: searches.append(args) or branches(*args))
    text = template("c = exp(-t) - exp(-9*t)", {"c": "0.1 to 0.3 step 0.1"}, t=PLAIN)
    with pytest.raises(TemplateError, match="more than one possible value"):
        problem(text).variant(1)
    assert len(searches) <= 6


@pytest.mark.parametrize(
    ("described", "ending"),
    [(ANGLE, "or give it a 'max'."), ("unit: deg, max: 90 deg", "or lower its 'max'.")],
)
def test_two_angles_from_a_sine_get_a_mend_that_fits(problem, described, ending):
    with pytest.raises(TemplateError) as refusal:
        problem(template("sin(2*t) = a", {"a": 0.5}, t=described)).variant(1)
    assert str(refusal.value).endswith(ending)
