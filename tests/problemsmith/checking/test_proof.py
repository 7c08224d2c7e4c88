"""The proof finds the faults that are planted in a plan, and none in a sound one."""

import math

import numpy as np
import pytest
from msgspec.structs import replace

from generator.bank import Bank
from generator.draw import variants
from generator.expr.formula import Formula
from generator.model.variant import Planned
from generator.problem import Problem
from problemsmith.checking.columns import columns_of
from problemsmith.checking.proof.faults import draw_faults, key_faults
from problemsmith.checking.proof.system import LawSystem

FLARE = """
    title: A flare
    statement: A flare leaves at {{ u }}, and passes a mast of {{ h }}.
    quantities:
      u: {meaning: speed, unit: m/s}
      h: {meaning: height, unit: m}
      t: {meaning: time, unit: s}
    given: {h: 6 to 9 m step 1, u: 30 to 40 m/s step 1}
    laws:
      - {says: It slows steadily., equation: h = u*t - g*t^2/2}
    require: [t > u/g]
    ask: {t: s}
"""
EARLY, LATE = (f"(u {sign} sqrt(u^2 - 2*g*h))/g" for sign in "-+")
CAM = """
    title: A cam
    statement: A cam of throw {{ e }} turns at {{ w }}, and stands at {{ phi }}.
    quantities:
      e: {meaning: throw, unit: m}
      w: {meaning: rate of turning, unit: rad/s}
      phi: {meaning: angle, unit: deg}
      y: {meaning: lift, unit: m}
      v: {meaning: velocity, unit: m/s, signed: yes}
      a: {meaning: acceleration, unit: m/s^2, signed: yes}
      S: {meaning: lift summed over the angle, unit: m}
    given: {e: 2 to 9 cm step 1, w: 10 to 20 rad/s step 1, phi: 20 to 60 deg step 5}
    laws:
      - {says: The profile., equation: y/e + cos(phi) = 1}
      - {says: Velocity., equation: "v = w*diff(y, phi)"}
      - {says: Acceleration., equation: "a = w*diff(v, phi)"}
      - {says: The sum., equation: "S = integral(y, phi, 0, pi/2)"}
    ask:
      a: m/s^2
      S: m
      rule: {of: v, in_terms_of: [w, e, phi]}
      speeds: {of: v, over: {phi: 0 to 180 deg step 45}}
"""


@pytest.fixture
def load(write):
    return lambda text: Problem(Bank().load(write("own.yaml", text)))


def with_roots(planned, unknown, *roots):
    """The plan, as if the algebra had found these roots for the unknown."""
    forms = tuple(map(Formula.parse, roots))
    steps = tuple(
        replace(step, method="closed", forms=forms, verify=False)
        if step.unknown == unknown
        else step
        for step in planned.plan.steps
    )
    return Planned(planned.template, replace(planned.plan, steps=steps))


def bare(laws, given, **unknowns):
    """A template of pure numbers, unless an unknown is described otherwise."""
    described = dict.fromkeys(given, 'unit: ""') | unknowns
    return "\n".join(
        [
            "title: Bare",
            "statement: Given " + " ".join(f"{{{{ {name} }}}}" for name in given),
            "quantities:",
            *(f"  {name}: {{meaning: {name}, {rest}}}" for name, rest in described.items()),
            "given:",
            *(f"  {name}: {value}" for name, value in given.items()),
            "laws:",
            *(f'  - {{says: So., equation: "{law}"}}' for law in laws),
            f"ask: {{{next(iter(unknowns))}: {{}}}}",
        ]
    )


@pytest.mark.parametrize("text", [FLARE, CAM])
def test_a_sound_plan_has_no_fault(load, text):
    problem = load(text)
    assert draw_faults(problem.planned()) == []
    assert key_faults([problem.variant("1")]) == []


def test_a_key_that_is_out_by_one_in_ten_thousand_is_a_fault(load):
    [fault] = draw_faults(with_roots(load(FLARE).planned(), "t", f"1.0001*{LATE}"))
    assert fault.subject == "laws:0"
    assert "the key is wrong: with h = " in fault.cause


def test_a_root_that_the_plan_lacks_is_a_second_solution(load):
    planned = load(FLARE.replace("require: [t > u/g]", "")).planned()
    [fault] = draw_faults(with_roots(planned, "t", EARLY))
    assert "there is a second solution" in fault.cause
    assert "'require'" in fault.mend


def test_check_gives_the_line_and_the_data_of_a_missed_solution(cli, write, monkeypatch):
    real = Problem.planned
    monkeypatch.setattr(Problem, "planned", lambda *args: with_roots(real(*args), "t", EARLY))
    fixed = FLARE.replace("6 to 9 m step 1", "7 m").replace("30 to 40 m/s step 1", "30 m/s")
    run = cli("check", write("flare.yaml", fixed))
    assert run.status == 1
    assert "flare.yaml:9: a solution is missed: with h = 7 m and u = 30 m/s" in run.err
    assert f"t = {(30 + math.sqrt(900 - 2 * 9.81 * 7)) / 9.81:.6g} s" in run.err


@pytest.mark.parametrize(
    ("unknown", "wrong", "law"), [("a", "1.001*w^2*e*cos(phi)", 2), ("S", "e*pi/2", 3)]
)
def test_a_wrong_derivative_or_integral_is_a_fault(load, unknown, wrong, law):
    faults = draw_faults(with_roots(load(CAM).planned(), unknown, wrong))
    assert [fault.subject for fault in faults] == [f"laws:{law}"]


def test_a_wrong_formula_is_a_fault(load):
    planned = load(CAM).planned()
    wrong = replace(planned.plan.derivations["rule"], results=(Formula.parse("w*e*tan(phi)"),))
    planned = Planned(planned.template, replace(planned.plan, derivations={"rule": wrong}))
    assert [fault.subject for fault in key_faults([variants.draw(planned, "1", {})])] == [
        "ask:rule"
    ]


def test_a_cell_that_is_wrong_only_outside_the_drawn_range_is_a_fault(load):
    planned = with_roots(load(CAM).planned(), "v", "w*e*sin(min(phi, pi/2))")
    assert draw_faults(planned) == []
    [fault] = key_faults([variants.draw(planned, "1", {})])
    assert fault.subject == "ask:speeds"
    assert "phi = 135 deg" in fault.cause


PLAIN, SIGNED = 'unit: ""', 'unit: "", signed: yes'
SLOPE = ["tan(x) = b/a"]


@pytest.mark.parametrize("law", ["x = atan2(a, b)", "x = atan2(a, b) + pi/2"])
@pytest.mark.parametrize(
    "angle", ["unit: deg", "unit: deg, signed: yes", "unit: deg, max: 360 deg"]
)
def test_a_direction_in_any_quadrant_raises_no_alarm(load, law, angle):
    text = bare([law], dict.fromkeys("ab", "-2 to 2 step 1"), x=angle, a=SIGNED, b=SIGNED)
    assert draw_faults(load(text).planned()) == []


def test_a_direction_that_is_half_a_turn_out_is_a_fault(load):
    text = bare(["x = atan2(a, b)"], {"a": -1, "b": -2}, x="unit: deg", a=SIGNED, b=SIGNED)
    [fault] = draw_faults(with_roots(load(text).planned(), "x", "atan(a/b)"))
    assert "x = 26.5651 deg, which does not satisfy" in fault.cause


def test_a_wave_too_fast_to_differentiate_numerically_raises_no_alarm(load):
    text = bare(["y = sin(9000*a)", "x = diff(y, a)"], {"a": "1 to 3 step 0.1"}, x=SIGNED, y=SIGNED)
    assert draw_faults(load(text).planned()) == []


@pytest.mark.parametrize(
    ("laws", "given", "unknowns", "expected"),
    [
        (["a = b*x^3"], {"a": -16, "b": 2}, {"x": SIGNED}, [-2]),
        (["sqrt(a - x)*x = b"], {"a": 4.0001, "b": 0.04}, {"x": PLAIN}, [0.02005, 4]),
        (["a*x^2 = b*x"], {"a": 2, "b": 6}, {"x": PLAIN}, [3]),
        (["a/x = b/x^2"], {"a": 2, "b": 6}, {"x": PLAIN}, [3]),
        (SLOPE, {"a": -1, "b": -1}, {"x": "unit: deg, max: 360 deg"}, [0.7854, 3.927]),
        (SLOPE, {"a": -1, "b": 1}, {"x": "unit: deg, signed: yes"}, [-0.7854, 2.356]),
        (SLOPE, {"a": 1, "b": -1}, {"x": "unit: deg, signed: yes"}, [-0.7854]),
        (SLOPE, {"a": 1, "b": 1}, {"x": "unit: deg"}, [0.7854]),
        (["sin(2*x) = a"], {"a": 0.5}, {"x": "unit: deg"}, [0.2618, 1.309]),
        (
            ["x*abs(x) + y = a", "y*abs(y) - x = b"],
            {"a": -1, "b": 11},
            {"x": SIGNED, "y": SIGNED},
            [-2],
        ),
    ],
)
def test_the_search_finds_the_admissible_roots_and_no_others(load, laws, given, unknowns, expected):
    system = LawSystem(load(bare(laws, given, **unknowns)).template)
    with np.errstate(all="ignore"):
        [found] = system.solutions(columns_of([{"pi": math.pi, **given}]), {})
    assert sorted(each["x"] for each in found) == pytest.approx(expected, rel=1e-3)
