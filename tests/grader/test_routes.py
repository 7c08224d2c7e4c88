"""One slip costs one part, wherever it is made. Every expected number is worked out here."""

import math
from decimal import Decimal

import pytest
from msgspec.structs import replace

import problemsmith as ps
from generator.model.tolerance import Tolerance
from grader.context import Rules
from grader.marking import grade

pytestmark = pytest.mark.filterwarnings("ignore::problemsmith.VariantWarning")
FOLLOWS, WRONG, RIGHT = "follow-through", "incorrect", "correct"

TANK = """
    title: A tank
    statement: "{{ d }} {{ h }} {{ t }} {{ rho }}"
    quantities:
      d: {meaning: bore, unit: m}
      h: {meaning: depth, unit: m}
      t: {meaning: time, unit: s}
      A: {meaning: area, unit: m^2}
      V: {meaning: volume, unit: m^3}
      F: {meaning: thrust on the floor, unit: kN}
      Q: {meaning: flow, unit: L/s}
      left: {meaning: spare strength, unit: kN}
    given: {d: 2.4 m, h: 3.5 m, t: 800 s, rho: 900 kg/m^3}
    laws:
      - {says: So., equation: A = pi*d^2/4}
      - {says: So., equation: V = A*h}
      - {says: So., equation: Q = V/t}
      - {says: So., equation: F = rho*g*h*A}
      - {says: So., equation: "left = 170 [kN] - F"}
    ask:
"""
AREA = math.pi * 2.4**2 / 4


def marked(variant, **typed):
    answers = {name: x if isinstance(x, str) else f"{x:.3g}" for name, x in typed.items()}
    parts = variant.grade(answers).parts
    return [parts[name].verdict for name in typed]


@pytest.fixture
def tank(problem):
    return lambda *parts: problem(TANK.rstrip() + f" {{{', '.join(parts)}}}").variant(1)


def flow(area):
    return 1000 * area * 3.5 / 800


def thrust(area):
    return 0.9 * 9.81 * 3.5 * area


@pytest.mark.parametrize("factor", [0.83, 1.17, 1.31, 0.4])
def test_a_slip_in_a_step_that_nobody_asked_for_is_charged_once(tank, factor):
    area = factor * AREA
    assert marked(tank("Q", "F"), Q=flow(area), F=thrust(area)) == [WRONG, FOLLOWS]


def test_a_second_slip_is_charged_too(tank):
    assert marked(tank("Q", "F"), Q=flow(1.17 * AREA), F=thrust(1.4 * AREA)) == [WRONG, WRONG]


def test_an_answer_follows_from_a_later_step_that_was_asked_first(tank):
    area = 1.17 * AREA
    assert marked(tank("Q", "A"), Q=flow(area), A=area) == [WRONG, FOLLOWS]


def test_no_slip_is_supposed_in_a_step_that_another_answer_shows_to_be_right(tank):
    area, variant = 1.17 * AREA, tank("V", "Q", "F")
    assert marked(variant, V=AREA * 3.5, Q=flow(area), F=thrust(area)) == [RIGHT, WRONG, WRONG]


def test_an_absurd_step_carries_nothing(tank):
    area = 37 * AREA
    assert marked(tank("Q", "F"), Q=flow(area), F=thrust(area)) == [WRONG, WRONG]


def test_a_small_slip_carries_although_it_makes_an_answer_negative(tank):
    area = 1.31 * AREA
    assert marked(tank("left", "Q"), left=170 - thrust(area), Q=flow(area)) == [WRONG, FOLLOWS]


def test_an_exam_from_the_first_release_keeps_its_marks_and_gets_a_note(tank):
    typed = {"Q": f"{flow(1.17 * AREA):.3g}", "F": f"{thrust(1.17 * AREA):.3g}"}
    result = grade(tank("Q", "F")._variant, typed, Rules(direct_only=True)).parts["F"]
    assert (result.marks, "version 0.1" in result.review) == (0, True)


def test_an_answer_that_repeats_a_printed_number_carries_nothing(tank):
    parts = tank("V", "Q").grade({"V": "3.5", "Q": f"{1000 * 3.5 / 800:.3g}"}).parts
    assert (parts["Q"].marks, "repeats" in parts["Q"].review) == (0, True)


def test_an_answer_that_repeats_another_box_earns_nothing(problem):
    variant = problem(TANK.replace("800 s", "1000 s").rstrip() + " {V, Q}").variant(1)
    assert marked(variant, V="20", Q="20") == [WRONG, WRONG]
    assert marked(variant, V="20.3", Q="20.3") == [WRONG, FOLLOWS]


def test_an_unexplained_near_miss_is_noted_and_advised(tank):
    near, far = (tank("Q").grade({"Q": x * flow(AREA)}).parts["Q"] for x in (1.025, 1.2))
    assert (near.marks, "keep more figures" in near.feedback, bool(near.review)) == (0, True, True)
    assert ("figures" in far.feedback, far.review) == (False, "")


CURVES = """
    title: Two curves
    statement: "{{ H0 }} {{ a }} {{ H_st }} {{ k }}"
    quantities:
      H0: {meaning: shut-off head, unit: m}
      H_st: {meaning: lift, unit: m}
      a: {meaning: droop, unit: s^2/m^5}
      k: {meaning: resistance, unit: s^2/m^5}
      Q: {meaning: flow, unit: L/s}
      H: {meaning: head, unit: m}
    given: {H0: 46 m, a: 4250 s^2/m^5, H_st: 32 m, k: 5250 s^2/m^5}
    laws:
      - {says: So., equation: H = H0 - a*Q^2}
      - {says: So., equation: H = H_st + k*Q^2}
"""


@pytest.mark.parametrize("order", ["Q, H", "H, Q"])
@pytest.mark.parametrize(("pump", "pipe"), [(1.17, 1), (1, 0.83)])
def test_a_slip_in_either_of_two_coupled_laws_is_charged_once(problem, order, pump, pipe):
    square = (46 * pump - 32 * pipe) / (4250 * pump + 5250 * pipe)
    own = {"Q": 1000 * math.sqrt(square), "H": pump * (46 - 4250 * square)}
    variant = problem(CURVES + f"    ask: {{{order}}}").variant(1)
    assert marked(variant, **{name: own[name] for name in order.split(", ")}) == [WRONG, FOLLOWS]


PIPES = """
    title: Two pipes
    statement: "{{ Q }} {{ d1 }} {{ d2 }}"
    quantities:
      Q: {meaning: flow, unit: L/s}
      d1: {meaning: first bore, unit: mm}
      d2: {meaning: second bore, unit: mm}
      v1: {meaning: first speed, unit: m/s}
      v2: {meaning: second speed, unit: m/s}
    given: {Q: 30 L/s, d1: 150 mm, d2: 110 mm}
    laws:
      - speed: {d: d1, v: v1}
      - speed: {d: d2, v: v2}
    ask: {v1, v2}
"""
SPEED_LAW = """
    quantities:
      Q: {meaning: flow, unit: L/s}
      d: {meaning: bore, unit: mm}
      v: {meaning: speed, unit: m/s}
    laws:
      speed:
        says: So.
        equation: v = 4*Q/(pi*d^2)
        mistakes: [{name: bore as radius, equation: v = Q/(pi*d^2), feedback: Halve it.}]
"""


@pytest.mark.parametrize("factor", [0.25, 1.31, 1e-6])
def test_the_same_slip_in_a_second_use_of_a_law_is_not_charged_again(problem, write, factor):
    write("laws/own.yaml", SPEED_LAW)
    v1, v2 = (factor * 4 * 0.03 / (math.pi * d**2) for d in (0.15, 0.11))
    assert marked(problem(PIPES).variant(1), v1=v1, v2=v2) == [WRONG, FOLLOWS]


def across(values):
    return "; ".join(f"{value:.3g}" for value in values)


@pytest.mark.parametrize("table_first", [False, True])
def test_a_slip_in_a_step_that_changes_along_a_table_is_charged_once(tank, table_first):
    areas = [1.17 * math.pi * d**2 / 4 for d in (1, 2, 3)]
    parts = {"F": "F", "flows": 'flows: {of: Q, over: {d: "1, 2, 3 m"}}'}
    typed = {"F": thrust(1.17 * AREA), "flows": across(map(flow, areas))}
    order = ["flows", "F"] if table_first else ["F", "flows"]
    variant = tank(*(parts[name] for name in order))
    assert marked(variant, **{name: typed[name] for name in order}) == [WRONG, FOLLOWS]


TROLLEY = """
    title: A trolley
    statement: "{{ c }} {{ t }} {{ T }}"
    quantities:
      c: {meaning: constant, unit: m/s^3}
      t: {meaning: time, unit: s}
      T: {meaning: duration, unit: s}
      v: {meaning: speed, unit: m/s}
      s: {meaning: distance, unit: m}
    given: {c: 1.4 m/s^3, t: 3 s, T: 7 s}
    laws:
      - {says: So., equation: v = c*t^2/2}
      - {says: So., equation: "s = integral(v, t, 0, T)"}
    ask:
      speed: {of: v, in_terms_of: [c, t]}
      v: m/s
      way: {of: s, in_terms_of: [c, T]}
      s: m
"""


def test_a_wrong_formula_is_followed_through_an_integral(problem):
    variant = problem(TROLLEY).variant(1)
    assert marked(variant, speed="c t^2", way="c T^3/3") == [WRONG, FOLLOWS]
    assert marked(variant, speed="c t^2", way="c T^3/4") == [WRONG, WRONG]
    assert marked(variant, speed="c t^3", s=1.4 * 7**4 / 4) == [WRONG, FOLLOWS]


def test_a_slip_in_a_number_is_followed_through_an_integral(problem):
    speed, way = 1.17 * 1.4 * 3**2 / 2, 1.17 * 1.4 * 7**3 / 6
    assert marked(problem(TROLLEY).variant(1), v=speed, s=way) == [WRONG, FOLLOWS]


COUPLING = """
    title: A coupling
    statement: "{{ T }} {{ w }} {{ S }}"
    quantities:
      T: {meaning: torque, unit: N*m}
      w: {meaning: speed, unit: rad/s}
      S: {meaning: slip, unit: "%"}
      P_in: {meaning: power in, unit: kW}
      P_out: {meaning: power out, unit: kW}
      heat: {meaning: heat, unit: kW}
    given: {T: 3000 N*m, w: 103.15 rad/s, S: 1.14 %}
    laws:
      - {says: So., equation: P_in = T*w}
      - {says: So., equation: P_out = T*w*(1 - S)}
      - {says: So., equation: heat = S*P_in, also: ALSO}
    ask: {P_in, heat}
"""


@pytest.mark.parametrize("route", ["heat = P_in - P_out", "heat = P_in - T*w*(1 - S)"])
def test_three_figure_working_along_a_listed_route_is_correct(problem, route):
    """The powers are 309.45 kW and 305.92 kW, so 309 - 306 is 15 % below the key of 3.528 kW."""
    variant = problem(COUPLING.replace("ALSO", route)).variant(1)
    assert marked(variant, P_in="309", heat="3") == [RIGHT, RIGHT]
    assert marked(variant, P_in="309", heat="3.85") == [RIGHT, WRONG]
    assert variant.answers["heat"].high == pytest.approx(1.05 * 3.52773)


def test_a_wrong_answer_is_followed_along_a_listed_route(problem):
    variant = problem(COUPLING.replace("ALSO", "heat = P_in - P_out")).variant(1)
    assert marked(variant, P_in="340", heat="34.1") == [WRONG, FOLLOWS]


@pytest.mark.parametrize(
    ("also", "cause"),
    [
        ("heat = P_in + P_out", "gives another value of heat"),
        ("heat = T", "dimensions do not match"),
        ("P_in = T*w", "cannot take this law's place"),
    ],
)
def test_a_route_that_is_not_one_is_refused(problem, also, cause):
    with pytest.raises(ps.InputError, match=cause):
        problem(COUPLING.replace("ALSO", also)).variant(1)


def test_a_listed_route_changes_no_data_and_lets_no_listed_mistake_pass(problem):
    """The mistake is 3 % high, which is within the 5 % that the route would like."""
    text = COUPLING.replace("3000 N*m", "2000 to 4000 N*m step 50").replace(
        "also: ALSO", "mistakes: [{equation: heat = 1.03*S*P_in, feedback: No.}], also: ALSO"
    )
    plain, routed = (problem(text.replace("ALSO", x)) for x in ("[]", "heat = P_in - P_out"))
    for seed in range(8):
        variant = routed.variant(seed)
        assert variant.given == plain.variant(seed).given
        assert marked(variant, heat=1.03 * variant.answers["heat"].value) == [WRONG]


def test_a_listed_route_excuses_neither_a_zero_nor_a_miss_of_the_authors_tolerance(problem):
    text = COUPLING.replace("ALSO", "heat = P_in - P_out")
    tiny = problem(text.replace("1.14 %", "0.12 %")).variant(1, given={"S": "0.12 %"})
    strict = problem(text.replace("P_in, heat", "P_in: kW, heat: {tolerance: 2%}")).variant(1)
    results = [tiny.grade({"heat": "0"}).parts["heat"], strict.grade({"heat": "3"}).parts["heat"]]
    assert [(each.marks, "other routes" in each.review) for each in results] == [(0, True)] * 2


HEADING = """
    title: A heading
    statement: "{{ a }} {{ b }} {{ t }}"
    quantities:
      a: {meaning: pull, unit: N}
      b: {meaning: drag, unit: N}
      t: {meaning: turn, unit: deg}
      X: {meaning: force east, unit: N}
      Y: {meaning: force north, unit: N, signed: yes}
      c: {meaning: heading, unit: deg, max: 360 deg}
      d: {meaning: next heading, unit: deg, direction: yes}
      R: {meaning: resultant, unit: N}
    given: {a: 41 N, b: 23 N, t: 17.5 deg}
    laws:
      - {says: So., equation: X = 2*a}
      - {says: So., equation: Y = -1.3*b}
      - {says: So., equation: "c = atan2(Y, X)"}
      - {says: So., equation: d = c + t}
      - {says: So., equation: R = sqrt(X^2 + Y^2)}
    ask: {c, d, R}
"""


@pytest.mark.parametrize("turns", [0, 1])
def test_a_slip_is_followed_past_a_direction_that_crosses_north(problem, turns):
    east, north = 1.31 * 82, -29.9
    heading = math.degrees(math.atan2(north, east))
    typed = {"c": f"{heading + 360:.1f}", "d": f"{heading + 17.5 + 360 * turns:.1f}"}
    found = marked(problem(HEADING).variant(1), **typed, R=math.hypot(east, north))
    assert found == [WRONG, FOLLOWS, FOLLOWS]


BOLTS = """
    title: Bolts
    statement: "{{ P }} {{ A }} {{ s }}"
    quantities:
      P: {meaning: load, unit: kN}
      A: {meaning: area, unit: mm^2}
      s: {meaning: stress, unit: MPa}
      F: {meaning: capacity, unit: kN}
      n: {meaning: number of bolts, unit: "", whole: yes}
      R: {meaning: proof load, unit: kN}
    given: {P: 170 kN, A: 240 mm^2, s: 110 MPa}
    laws:
      - {says: So., equation: F = s*A}
      - {says: So., equation: n = ceil(P/F)}
      - {says: So., equation: R = 1.5*F}
    ask: {n, R}
"""


@pytest.mark.parametrize("factor", [0.83, 1.17, 1.31])
def test_a_slip_before_rounding_up_is_charged_once(problem, factor):
    variant, capacity = problem(BOLTS).variant(1), factor * 26.4
    count = str(math.ceil(170 / capacity))
    assert marked(variant, n=count, R=1.5 * capacity) == [WRONG, FOLLOWS]
    assert marked(variant, n=count, R=2.1 * capacity) == [WRONG, WRONG]


LADDER = """
    title: A ladder
    statement: "{{ E }} {{ R1 }} {{ R2 }} {{ R3 }}"
    quantities:
      E: {meaning: supply, unit: V}
      R1: {meaning: series resistor, unit: ohm}
      R2: {meaning: second resistor, unit: ohm}
      R3: {meaning: third resistor, unit: ohm}
      Rp: {meaning: the pair, unit: ohm}
      I: {meaning: whole current, unit: mA}
      I2: {meaning: second current, unit: mA}
      I3: {meaning: third current, unit: mA}
    given: {E: 17 V, R1: 47 ohm, R2: 150 ohm, R3: 330 ohm}
    laws:
      - says: So.
        equation: 1/Rp = 1/R2 + 1/R3
        mistakes: [{name: added, equation: Rp = R2 + R3, feedback: No.}]
      - {says: So., equation: E = I*(R1 + Rp)}
      - {says: So., equation: I2*R2 = I*Rp}
      - {says: So., equation: I3*R3 = I*Rp, also: [I3 = I - I2]}
    ask: {I, I2, I3}
"""


def currents(pair, third=330):
    whole = 17_000 / (47 + pair)
    return {"I": whole, "I2": whole * pair / 150, "I3": whole * pair / third}


def test_a_forgotten_reciprocal_is_charged_once_however_far_out_it_is(problem):
    found = marked(problem(LADDER).variant(1), **currents(1 / 150 + 1 / 330))
    assert found == [WRONG, FOLLOWS, FOLLOWS]


def test_a_miscopied_given_is_charged_once(problem):
    found = marked(problem(LADDER).variant(1), **currents(1 / (1 / 150 + 1 / 530), third=530))
    assert found == [WRONG, FOLLOWS, FOLLOWS]


def test_a_listed_route_is_followed_from_an_accepted_answer_as_it_was_typed(problem):
    """The whole current is 113.24 mA."""
    found = marked(problem(LADDER).variant(1), I="114", I2="109.5", I3="4.5")
    assert found == [RIGHT, WRONG, FOLLOWS]


def test_a_mistake_is_not_named_where_a_right_answer_rules_it_out(problem):
    variant, added = problem(LADDER).variant(1), f"{113.24 * 480 / 150:.3g}"
    assert variant.grade({"I": "113", "I2": added}).parts["I2"].mistake is None


def test_a_regrade_that_excuses_a_slip_does_not_charge_it_to_a_later_part(tank):
    variant, area = tank("Q", "F")._variant, 1.17 * AREA
    first, second = variant.parts
    wider = replace(first, field=first.field.with_tolerance(Tolerance("relative", Decimal("0.2"))))
    regraded = replace(variant, drawn=replace(variant.drawn, parts=(wider, second)))
    parts = grade(regraded, {"Q": f"{flow(area):.3g}", "F": f"{thrust(area):.3g}"}, Rules()).parts
    assert [each.verdict for each in parts.values()] == [RIGHT, FOLLOWS]


def test_a_listed_route_moves_no_option_of_a_choice(problem):
    plain, routed = (problem(COUPLING.replace("ALSO", x)) for x in ("[]", "heat = P_in - P_out"))
    for seed in range(8):
        posed = [each.variant(seed, choices=5).to_dict()["parts"] for each in (plain, routed)]
        assert posed[0] == posed[1]
