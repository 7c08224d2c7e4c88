"""Roots, angles and zeros as an author meets them. Expected values are worked by hand."""

import math

import pytest

import problemsmith as ps

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::UserWarning")]
ANGLE = "unit: deg"
SIGNED_ANGLE = "unit: deg, signed: yes"
FULL_TURN = "unit: deg, max: 360 deg"
SIGNED = 'unit: "", signed: yes'


def template(laws, given, require=(), **unknowns):
    """The givens are signed pure numbers, and the first unknown is asked for."""
    described = dict.fromkeys(given, SIGNED) | unknowns
    quantities = ", ".join(f"{n}: {{meaning: the {n}, {text}}}" for n, text in described.items())
    stated = ", ".join(f'{{says: So., equation: "{law}"}}' for law in laws.split("; "))
    return f"""
        title: Roots
        statement: "{", ".join(f"{{{{ {name} }}}}" for name in given)}"
        quantities: {{{quantities}}}
        given: {{{", ".join(f"{name}: {values}" for name, values in given.items())}}}
        laws: [{stated}]
        require: {list(require)}
        ask: {{{next(iter(unknowns))}: {{}}}}
    """


@pytest.fixture
def solved(problem):
    def solve(laws, given, require=(), **unknowns):
        return problem(template(laws, given, require, **unknowns)).variant(1, given=given)

    return solve


def key(variant):
    [answer] = variant.answers.values()
    return answer.value


def working(variant):
    return " ".join(variant.to_text(solution=True).split())


@pytest.mark.parametrize(
    ("law", "a", "described", "require", "angle"),
    [
        ("tan(x) = a", -1, ANGLE, [], 135),
        ("tan(x) = a", -1, SIGNED_ANGLE, [], -45),
        ("tan(x) = a", 1, ANGLE, ["x > 180 [deg]"], 225),
        ("tan(x) = a", 1, SIGNED_ANGLE, ["x < -90 [deg]"], -135),
        ("tan(x) = a", -1, FULL_TURN, ["cos(x) > 0"], 315),
        ("tan(x + 60 [deg]) = a", -1, SIGNED_ANGLE, [], -105),
        ("cos(x) = a", 0.5, "unit: deg, max: 90 deg", [], 60),
        ("cos(x) = a", 0.5, SIGNED_ANGLE, ["x < 0"], -60),
        ("cos(x) = a", 0.5, ANGLE, ["90 [deg] < x < 320 [deg]"], 300),
        ("cos(x) = a", 1, FULL_TURN, [], 0),
        ("cos(x) = a", -1, SIGNED_ANGLE, [], 180),
        ("sin(x) = a", -0.5, ANGLE, ["x > 270 [deg]"], 330),
        ("sin(x) = a", -0.5, "unit: deg, signed: yes, max: 90 deg", [], -30),
        ("sin(x) = a", 0.5, "unit: deg, max: 720 deg", ["x > 400 [deg]"], 510),
        ("sin(2*x) = a", 0.5, ANGLE, ["x > 45 [deg]"], 75),
        ("x + sin(x) = a*pi", 4, ANGLE, [], 720),
    ],
)
def test_an_angle_is_found_in_its_own_range(solved, law, a, described, require, angle):
    assert key(solved(law, {"a": a}, require, x=described)) == pytest.approx(angle)


@pytest.mark.parametrize(
    ("law", "a", "b", "described", "roots"),
    [
        ("cos(x) = a/b", 1, 2, ANGLE, "60 deg and 300 deg"),
        ("cos(x) = a/b", 1, 2, SIGNED_ANGLE, "-60 deg and 60 deg"),
        ("sin(x) = a/b", -1, 2, ANGLE, "210 deg and 330 deg"),
        ("tan(x) = a/b", -2, -2, FULL_TURN, "45 deg and 225 deg"),
        ("tan(x) = a/b", -2, 2, ANGLE, "135 deg and 315 deg"),
        ("a = b*tan(x)", 2, -2, SIGNED_ANGLE, "-45 deg and 135 deg"),
    ],
)
def test_two_angles_are_refused_with_the_way_to_choose(solved, law, a, b, described, roots):
    with pytest.raises(ps.InputError, match=f"(?s){roots}.*'require'.*atan2"):
        solved(law, {"a": a, "b": b}, x=described)


def test_data_given_by_hand_are_refused_if_they_admit_two_roots(problem):
    quadratic = problem(template("x^2 - 5*x + a = 0", {"a": "-9 to -3"}, x='unit: ""'))
    assert key(quadratic.variant(1, given={"a": -6})) == 6
    with pytest.raises(ps.InputError, match="can be 2 and 3"):
        quadratic.variant(1, given={"a": 6})


def test_a_tangent_that_divides_by_zero_is_solved_but_never_drawn(problem):
    blade = problem(template("tan(x) = a/b", {"a": 3, "b": "-3 to 3 step 3"}, x=ANGLE))
    assert key(blade.variant(1, given={"b": 0})) == 90
    assert {key(blade.variant(seed)) for seed in range(20)} == {45, 135}


def test_a_lower_limit_on_a_blade_angle_does_not_turn_it_half_round(problem):
    given = {"a": "1 to 9 step 1", "b": 9}
    blade = problem(template("tan(x) = a/b", given, ["x > 30 [deg]"], x=ANGLE))
    assert all(30 < key(blade.variant(seed)) <= 45 for seed in range(20))


@pytest.mark.parametrize("laws", ["x = atan2(b, a)", "a = y*cos(x); b = y*sin(x)"])
def test_a_direction_is_right_in_every_quadrant_and_on_every_axis(problem, laws):
    size = {"y": 'unit: ""'} if "y" in laws else {}
    given = {"a": "2 to 9 step 1", "b": "2 to 9 step 1"}
    direction = problem(template(laws, given, x=FULL_TURN, **size))
    points = [(3, 0), (3, 3), (0, 3), (-3, 3), (-3, 0), (-3, -3), (0, -3), (3, -3)]
    found = [key(direction.variant(1, given={"a": a, "b": b})) for a, b in points]
    assert found == pytest.approx(list(range(0, 360, 45)))


def test_the_working_shows_the_turn_that_brings_an_angle_into_range(solved):
    variant = solved("x = atan2(b, a)", {"a": -4, "b": -3}, x=ANGLE)
    assert "+ 360° = 216.9°" in working(variant)
    assert variant.grade({"x": "217"}).parts["x"].marks == 1


def test_atan2_has_no_root_on_the_opposite_side(solved):
    assert key(solved("a*pi = atan2(x, b)", {"a": 1.25, "b": -2}, x=SIGNED)) == pytest.approx(-2)
    with pytest.raises(ps.InputError, match="no real value"):
        solved("a*pi = atan2(x, b)", {"a": 1.25, "b": 2}, x=SIGNED)


@pytest.mark.parametrize(
    ("law", "b", "described", "warns"),
    [
        ("tan(x) = a/b", "-9 to 9 step 2", SIGNED_ANGLE, True),
        ("x = atan(a/b)", "-9 to -3 step 2", SIGNED_ANGLE, True),
        ("tan(x) = a/b", "3 to 9 step 2", FULL_TURN, True),
        ("tan(x) = a/b", "-9 to 9 step 2", ANGLE, False),
        ("x = atan(a/b)", "3 to 9 step 2", SIGNED_ANGLE, False),
    ],
)
def test_check_warns_where_a_tangent_leaves_a_quadrant_open(cli, write, law, b, described, warns):
    path = write("own.yaml", template(law, {"a": "2 to 9 step 1", "b": b}, x=described))
    run = cli("check", path)
    assert ("atan2" in run.out + run.err) == warns


def test_a_negative_odd_root_is_real(solved):
    assert key(solved("a = 2*x^3", {"a": -54}, x=SIGNED)) == -3
    assert key(solved("x = a^(1/5)", {"a": -32}, x=SIGNED)) == -2


@pytest.mark.parametrize(
    ("laws", "x"),
    [
        ("x = 100*cos(a*pi/0.9) - 50", 0),
        ("x = 7*sin(a*pi/0.3)", 0),
        ("x = sqrt(a - 3*0.1)", 0),
        ("sin(x) = 3*0.1/a", math.pi / 2),
    ],
)
def test_floating_point_error_neither_makes_a_value_nor_loses_one(solved, laws, x):
    variant = solved(laws, {"a": 0.3}, x='unit: ""')
    assert key(variant) == pytest.approx(x, abs=0, rel=1e-9)
    assert "10⁻" not in working(variant)


def test_a_small_difference_is_not_taken_for_zero(solved):
    assert key(solved("x = a - 1", {"a": "1.0000000005"}, x=SIGNED)) == pytest.approx(5e-10, 1e-6)


def test_zero_is_a_root_unless_it_would_be_one_for_any_data(solved):
    assert key(solved("x + tanh(x) = a - 2", {"a": 2}, x='unit: ""')) == 0
    assert key(solved("x = a*tanh(x)", {"a": 2}, x='unit: ""')) == pytest.approx(1.915008)


PIPES = "a - h = x*abs(x); b - h = y*abs(y); -h = z*abs(z); x + y + z = 0"


@pytest.mark.parametrize(("a", "b", "head"), [(13, 10, 9), (34, 5, 9), (8, 4, 4)])
def test_laws_that_cannot_be_isolated_are_searched_together(solved, a, b, head):
    variant = solved(PIPES, {"a": a, "b": b}, h=SIGNED, x=SIGNED, y=SIGNED, z=SIGNED)
    assert key(variant) == pytest.approx(head)
    assert "Solving these together numerically" in working(variant)
    assert "the only unknown" not in working(variant)


def test_laws_that_cannot_be_isolated_are_still_refused_if_one_repeats_another(solved):
    laws = "x*abs(x) + y*abs(y) = a; 2*x*abs(x) + 2*y*abs(y) = 2*a"
    with pytest.raises(ps.InputError, match="no law repeats"):
        solved(laws, {"a": 3}, x=SIGNED, y=SIGNED)


def test_a_search_for_too_many_unknowns_is_refused(solved):
    names = [f"x{i}" for i in range(9)]
    pairs = zip(names, [*names[1:], names[0]], strict=True)
    laws = "; ".join(f"{x}*abs({x}) + 2*{y}*abs({y}) = a" for x, y in pairs)
    with pytest.raises(ps.InputError, match="more than 8 unknowns"):
        solved(laws, {"a": 3}, **dict.fromkeys(names, SIGNED))


@pytest.mark.parametrize("variable", [{}, {"r": 'unit: ""'}])
def test_the_variable_of_integration_needs_no_value(solved, variable):
    assert key(solved("x = integral(3*r^2, r, 0, a)", {"a": 2}, x=SIGNED, **variable)) == 8


def test_the_variable_of_integration_may_stand_in_an_earlier_law(solved):
    laws = "u = a - r; x = integral(u, r, 0, a)"
    assert key(solved(laws, {"a": 4}, x=SIGNED, u=SIGNED)) == 8


def test_the_normal_curve_is_integrated(solved):
    variant = solved("x = 1/2 + integral(exp(-u^2/2), u, 0, a)/sqrt(2*pi)", {"a": 1}, x=SIGNED)
    assert key(variant) == pytest.approx(0.8413447)


def test_an_integral_with_no_formula_is_refused_in_the_authors_own_names(solved):
    with pytest.raises(ps.InputError, match=r"integral\(sin\(u\)/u, u, 1, a\) has no formula"):
        solved("x = integral(sin(u)/u, u, 1, a)", {"a": 2}, x=SIGNED)


def test_an_unknown_function_is_answered_with_the_list_of_functions(solved):
    with pytest.raises(ps.InputError, match=r"The functions are sqrt, .*atan2"):
        solved("x = bessel(a)", {"a": 2}, x=SIGNED)
