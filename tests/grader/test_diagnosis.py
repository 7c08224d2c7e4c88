import math

import pytest

import problemsmith as ps

pytestmark = pytest.mark.filterwarnings("ignore::problemsmith.VariantWarning")
PUMP = {"D": 200, "L": 350, "N": 45, "h_s": 5, "h_d": 20, "slip": 10}
IMPELLER = {
    "D2": 30,
    "D1": 15,
    "beta1": 26,
    "beta2": 32,
    "N": 1450,
    "b2": 2,
    "eta_m": 82,
    "eta_o": 76,
}
Q_TH = math.pi * 0.1**2 * 0.35 * 0.75 * 1000


def part(name, value, **earlier):
    variant = ps.load("single-acting-flow-power").variant(1, given=PUMP)
    return variant.grade({**earlier, name: f"{value:.3g}"}).parts[name]


@pytest.mark.parametrize(
    ("name", "value", "mistake"),
    [
        ("Q_th", 2 * Q_TH, "pump treated as double acting"),
        ("Q_th", Q_TH * 4 / math.pi, "pi/4 dropped from the piston area"),
        ("P", 9.81 * 0.9 * Q_TH * 20, "suction lift left out of the head"),
        ("P", 9.81 * 0.9 * 2 * Q_TH * 25, "pump treated as double acting"),
        ("Q_th", 60 * Q_TH, "rpm used as rev/s"),
        ("Q_th", math.tau * Q_TH, "rad/s used as rev/s"),
        ("Q_th", Q_TH / 1000, "unit not converted"),
        ("Q_th", Q_TH * 1e6, "unit not converted"),
        ("Q_th", Q_TH * 10, "power of ten"),
        ("Q_th", -Q_TH, "wrong sign"),
        ("Q_th", 1.5 * Q_TH, None),
    ],
)
def test_a_wrong_answer_is_traced_to_its_mistake(name, value, mistake):
    result = part(name, value)
    assert (result.verdict, result.mistake, result.marks) == ("incorrect", mistake, 0)


def test_feedback_explains_the_mistake_without_the_key():
    feedback = part("Q_th", 2 * Q_TH).feedback
    assert "one stroke of the two" in feedback
    assert "8.2" not in feedback


def test_a_new_mistake_is_found_on_top_of_a_carried_one():
    assert part("P", 9.81 * 6.5 * 20, Q_a="6.5").mistake == "suction lift left out of the head"


def test_a_calculator_left_in_radians_is_recognised():
    variant = ps.load("impeller-work-head-power").variant(1, given=IMPELLER)
    u1, u2 = (math.pi * d * 1450 / 60 for d in (0.15, 0.3))
    work = u2 * (u2 - u1 * math.tan(26) / math.tan(32))
    assert variant.grade({"W": f"{work:.4g}"}).parts["W"].mistake == "degrees used as radians"


def test_an_angle_given_in_radians_is_recognised():
    variant = ps.load("axial-pump-blade-angles").variant(1)
    angle = math.atan(variant.given["Kf"] / variant.given["Ku"])
    result = variant.grade({"beta1_tip": f"{angle:.3g}"}).parts["beta1_tip"]
    assert result.mistake == "radians given for degrees"


def crowded(problem, factors):
    mistakes = [f"{{name: times {x}, equation: y = {x}*a, feedback: No.}}" for x in factors]
    text = f"""
        title: Crowded
        statement: "{{{{ a }}}}"
        quantities: {{a: {{meaning: length, unit: m}}, y: {{meaning: other length, unit: m}}}}
        given: {{a: 1.07 m}}
        laws: [{{says: So., equation: y = 3*a, mistakes: [{", ".join(mistakes)}]}}]
        ask: {{y}}
    """
    variant = problem(text).variant(1)
    return lambda typed: variant.grade({"y": typed}).parts["y"].mistake


def test_a_loose_match_among_many_mistakes_is_put_down_to_chance(problem):
    """The mistake gives 4.28 m, and 4.32 m is 0.9 % above that."""
    one, many = crowded(problem, [4]), crowded(problem, [2, 2.5, 4, 5, 6, 7, 8])
    assert [one("4.32"), many("4.32"), many("4.28")] == ["times 4", None, "times 4"]
