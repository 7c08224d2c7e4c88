"""What passes for a key that is rounded, counted or measured round a circle."""

import pytest
from msgspec.structs import replace

import problemsmith as ps
from generator.draw.stored_keys import restored
from grader.context import Rules
from grader.marking import grade

CART = """
    title: Cart
    statement: A cart goes {{ s }} in {{ t }}, and then goes on for {{ T }}.
    quantities:
      s: {meaning: distance, unit: m}
      t: {meaning: time, unit: s}
      T: {meaning: further time, unit: s}
      v: {meaning: speed, unit: m/s}
      x: {meaning: further distance, unit: m}
    given: {s: 11.00 to 19.00 m step 0.10, t: 9 s, T: 8 s}
    laws:
      - {says: Speed., equation: v = s/t}
      - {says: Distance., equation: x = v*T}
    ask:
      v: {sigfigs: 2}
      x: {sigfigs: 2}
"""
BOLTS = """
    title: Bolts
    statement: Each of {{ m }} joints carries {{ P }}, and a bolt is good for {{ F }}.
    quantities:
      P: {meaning: load, unit: kN}
      F: {meaning: capacity of a bolt, unit: kN}
      m: {meaning: number of joints, unit: "", whole: yes}
      n: {meaning: number of bolts in a joint, unit: "", whole: yes}
      N: {meaning: number of bolts, unit: "", whole: yes}
    given: {P: 100 to 999 kN step 1, F: 22 to 50 kN step 1, m: 101 to 199 step 1}
    laws:
      - {says: The bolts share the load., equation: n = ceil(P/F)}
      - {says: The joints are alike., equation: N = m*n}
    ask: {n: "", N: ""}
"""
COURSE = """
    title: Course
    statement: A ship heads {{ a }}, turns through {{ b }}, and does so again.
    quantities:
      a: {meaning: first heading, unit: deg}
      b: {meaning: turn, unit: deg}
      c: {meaning: second heading, unit: deg, max: 360 deg}
      d: {meaning: third heading, unit: deg, direction: yes}
    given: {a: 300 to 340 deg step 1, b: 13.7 deg}
    laws:
      - {says: It turns., equation: c = a + b}
      - {says: It turns again., equation: d = c + b}
    ask: {c: deg, d: deg}
"""
CART_DATA, COURSE_DATA = {"s": "14 m"}, {"a": "340 deg"}
BOLTS_DATA = {"P": "300 kN", "F": "24 kN", "m": "147"}


def verdicts(variant, **typed):
    parts = variant.grade(typed).parts
    return [parts[name].verdict for name in typed]


@pytest.mark.parametrize(
    ("typed", "key", "tolerance", "sigfigs", "expected"),
    [
        ("2.4", "2.449", "1%", 2, "correct"),
        ("2.5", "2.449", "1%", 2, "incorrect"),
        ("-8.8 km/h", "-2.449 m/s", "1%", 2, "correct"),
        ("-8.9 km/h", "-2.449 m/s", "0.1%", 2, "incorrect"),
        ("2.4", "2.45", "2 sf", 2, "correct"),
        ("2.5", "2.45", "2 sf", 2, "correct"),
        ("2.41", "2.449", "2 sf", None, "correct"),
        ("2.46", "2.449", "2 sf", None, "incorrect"),
        ("9.97", "10.02", "3 sf", None, "incorrect"),
        ("10.04", "9.996", "3 sf", None, "correct"),
        ("31.5 m3/h", "8.76 L/s", "3 sf", 3, "correct"),
        ("31.6 m3/h", "8.76 L/s", "3 sf", 3, "incorrect"),
        ("294 K", "21.3 degC", "3 sf", 3, "correct"),
    ],
)
def test_figures_are_judged_in_the_unit_typed(typed, key, tolerance, sigfigs, expected):
    assert ps.check_answer(typed, key, tolerance, sigfigs).verdict == expected


def test_the_key_and_honest_working_pass_when_rounded_as_asked(problem):
    variant = problem(CART).variant(given=CART_DATA)
    assert verdicts(variant, v="1.6") == verdicts(variant, v="5.6 km/h") == ["correct"]
    assert verdicts(variant, v="1.5") == verdicts(variant, v="1.56") == ["incorrect"]
    # The key is 12.44, and 1.56 × 8 is 12.48, which may be written as 12.5 and then as 13.
    assert verdicts(variant, x="12") == ["correct"]
    assert verdicts(variant, x="11") == verdicts(variant, x="14") == ["incorrect"]
    assert variant.answers["v"].high == 1.6


def test_a_followed_key_may_be_rounded_as_asked(problem):
    variant = problem(CART).variant(given=CART_DATA)
    assert verdicts(variant, v="2.3", x="18") == ["incorrect", "follow-through"]  # 18.4
    assert verdicts(variant, v="2.3", x="20") == ["incorrect", "incorrect"]


def test_a_draw_is_refused_where_honest_working_could_round_to_other_figures(problem):
    cart = problem(CART.replace("sigfigs: 2", "tolerance: 2 sf"))
    for seed in range(40):
        variant = cart.variant(seed=seed)
        speed = float(f"{variant.given['s'] / 9:.3g}")
        assert verdicts(variant, v=speed, x=f"{8 * speed:.3g}") == ["correct", "correct"]


def test_a_range_keeps_the_trailing_zeros_that_its_author_wrote(problem):
    text = problem(CART.replace("11.00 to 19.00", "11.20 to 11.25")).variant(seed=1).to_text()
    assert "11.20\u00a0m" in text.replace(" m", "\u00a0m")


def test_a_count_is_marked_exactly(problem):
    variant = problem(BOLTS).variant(given=BOLTS_DATA)
    assert verdicts(variant, n="13", N="1911") == ["correct", "correct"]
    for typed in ("1910", "1910.9", "1912"):
        assert verdicts(variant, N=typed) == ["incorrect"]
    assert (variant.answers["N"].low, variant.answers["N"].high) == (1911, 1911)


def test_a_followed_count_is_marked_exactly(problem):
    variant = problem(BOLTS).variant(given=BOLTS_DATA)
    assert verdicts(variant, n="12", N="1764") == ["incorrect", "follow-through"]
    assert verdicts(variant, n="12", N="1760") == ["incorrect", "incorrect"]


@pytest.mark.parametrize(
    ("function", "load", "expected"),
    [("ceil", "2.1", 7), ("ceil", "2.2", 8), ("floor", "2.3", 7), ("round", "2.25", 8)],
)
def test_a_law_can_round_without_floating_point_noise(problem, function, load, expected):
    text = BOLTS.replace("100 to 999 kN step 1", "2 to 3 N").replace("22 to 50 kN step 1", "0.3 N")
    bolts = problem(text.replace("ceil", function))
    assert bolts.variant(seed=1, given={"P": f"{load} N"}).answers["n"] == expected


def test_a_draw_is_refused_where_honest_rounding_crosses_a_step(problem):
    bolts = problem(BOLTS)
    for seed in range(300):
        variant = bolts.variant(seed=seed)
        written = float(f"{variant.given['P'] / variant.given['F']:.3g}")
        assert variant.answers["n"] == -(-written // 1)


def test_the_options_for_a_count_are_whole(problem):
    bolts = problem(BOLTS)
    for seed in range(20):
        for part in bolts.variant(seed=seed, choices=5)._variant.parts:
            assert all(each > 0 and each == int(each) for each in part.field.amounts)


def test_check_says_to_round_a_count_that_is_not_whole(write, cli):
    done = cli("check", write("bolts.yaml", BOLTS.replace("ceil(P/F)", "P/F")))
    assert "n is a count" in done.out + done.err
    assert "n = ceil(...)" in done.out + done.err


def test_a_direction_is_compared_round_the_circle(problem):
    variant = problem(COURSE).variant(given=COURSE_DATA)
    for typed in ("353.7", "354", "-6.3", "-0.11 rad"):
        assert verdicts(variant, c=typed) == ["correct"]
    for typed in ("350.5", "6.3", "173.7"):
        assert verdicts(variant, c=typed) == ["incorrect"]
    assert verdicts(variant, c="-6.3", d="7.4") == ["correct", "correct"]


def test_a_followed_direction_is_compared_round_the_circle(problem):
    variant = problem(COURSE).variant(given=COURSE_DATA)
    assert verdicts(variant, c="-40", d="333.7") == ["incorrect", "follow-through"]
    assert verdicts(variant, c="320", d="-26.3") == ["incorrect", "follow-through"]
    assert verdicts(variant, c="320", d="336.7") == ["incorrect", "incorrect"]


@pytest.mark.parametrize("described", ["max: 360 deg, direction: no", "max: 720 deg"])
def test_any_other_angle_is_an_amount(problem, described):
    variant = problem(COURSE.replace("max: 360 deg", described)).variant(given=COURSE_DATA)
    assert verdicts(variant, c="350.5") == ["correct"]
    assert verdicts(variant, c="-6.3") == ["incorrect"]


@pytest.mark.parametrize(
    ("text", "given", "part", "typed", "expected"),
    [
        (BOLTS, BOLTS_DATA, "N", "1900", "incorrect"),
        (COURSE, COURSE_DATA, "c", "-6.3", "correct"),
        (COURSE, COURSE_DATA, "c", "350.5", "incorrect"),
        (CART, {"s": "13.93 m"}, "v", "1.6", "correct"),  # 1.548 is written as 1.55 on the way.
    ],
)
def test_a_variant_stored_with_a_plain_margin_gains_the_rules(
    problem, text, given, part, typed, expected
):
    def plain(box):
        return type(box)(box.quantity, box.unit, box.value, box.value / 100, box.marking)

    variant = problem(text).variant(given=given)._variant
    parts = tuple(replace(each, field=plain(each.field)) for each in variant.parts)
    stored = restored(variant.planned, replace(variant.drawn, parts=parts))
    assert grade(stored, {part: typed}, Rules()).parts[part].verdict == expected
