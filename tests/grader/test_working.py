"""Marks for working, on a problem whose numbers can be worked by hand."""

import itertools
from pathlib import Path

import pytest

from generator.bank import Bank
from generator.problem import Problem
from generator.working import with_every_step, with_main_steps
from grader.context import Rules
from grader.marking import grade
from grader.working import grade_with_working

BANK = Path(__file__).parent / "working_bank"
GIVEN = {"b": "13 m", "w": "7 m", "z": "3 m", "q": "0.6 m^3/s", "d": "800 kg/m^3"}
RIGHT = {"F": "91", "C": "273", "t": "455", "M": "218400", "W": "2142.5"}
"""F and C are the steps of t, which is worth 4. M is the step of W, which is worth 2."""


@pytest.fixture(scope="module")
def drawn():
    return Problem(Bank([BANK]).load(BANK / "cistern.yaml")).variant("1", GIVEN)


@pytest.fixture(scope="module")
def cistern(drawn):
    return with_main_steps(drawn, 0.5)


def marks(variant, rules=None, **typed):
    result = grade_with_working(variant, typed, rules or Rules())
    return [part.marks for part in result.parts.values()]


def test_an_exam_has_boxes_for_real_steps_but_for_no_copy_restatement_or_constant(cistern):
    steps = [(s.leads_to, s.name, float(s.box.value), s.share) for s in cistern.drawn.working]
    assert steps == [("t", "F", 91, 0.25), ("t", "C", 273, 0.25), ("W", "M", 218400, 0.5)]


def test_practice_offers_every_step_but_one_that_is_an_answer_again(drawn):
    offered = {step.name for step in with_every_step(drawn).drawn.working}
    assert offered == {"F", "C", "M", "half_width", "level", "g_twice"}


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ({"t": "455", "W": "2142.5"}, [4, 2]),
        ({"F": "3", "C": "bananas", "t": "455", "M": "5 s", "W": "2142.5"}, [4, 2]),
        ({"F": "91", "C": "273000 L", "M": "218400"}, [2, 1]),
        ({"F": "91", "C": "273", "t": "600"}, [2, 0]),
        ({"F": "91"}, [1, 0]),
        ({"F": "107", "C": "321"}, [1, 0]),
        ({"F": "107", "C": "500", "t": "77"}, [0, 0]),
        ({"t": "535"}, [0, 0]),
    ],
)
def test_a_right_answer_earns_all_and_another_earns_for_its_sound_steps(cistern, typed, expected):
    assert marks(cistern, **typed) == expected


@pytest.mark.parametrize(
    "typed",
    [
        {"F": "107", "C": "321", "t": "535", "M": "256800", "W": "2519"},
        {"F": "91", "C": "321", "t": "535", "M": "256800", "W": "2519"},
        {"F": "91", "C": "273", "t": "535", "M": "218400", "W": "2142.5"},
    ],
)
def test_one_slip_costs_the_same_wherever_in_a_part_it_is_made(cistern, typed):
    assert marks(cistern, **typed) == [2, 2]


def test_a_later_part_follows_from_the_wrong_step_of_a_part_that_was_left_blank(cistern):
    assert marks(cistern, F="91", C="321", W="2519") == [1, 2]


def test_a_wrong_step_beside_a_right_answer_excuses_no_later_part(cistern):
    assert marks(cistern, C="321", t="455", W="2519") == [4, 0]


def test_the_share_for_follow_through_applies_to_steps(cistern):
    assert marks(cistern, Rules(follow_through=0.5), F="107", C="321") == [0.5, 0]


def test_a_mistake_in_a_step_is_named_there_and_for_its_part(cistern):
    part = grade_with_working(cistern, {"F": "169", "C": "507"}, Rules()).parts["t"]
    assert [(step.verdict, step.mistake) for step in part.working] == [
        ("incorrect", "square floor"),
        ("follow-through", None),
    ]
    assert (part.mistake, part.feedback) == (
        "square floor",
        "No answer. Your working earns 1 mark.",
    )


def test_an_unreadable_step_gets_a_review_note_only_where_it_could_matter(cistern):
    wrong, right = (
        grade_with_working(cistern, {"C": "273 or 91", "t": answer}, Rules()).parts["t"]
        for answer in ("9", "455")
    )
    assert (wrong.review.startswith("Step 2: "), right.review) == (True, "")


@pytest.mark.slow
def test_no_working_ever_lowers_a_mark_or_lifts_a_wrong_answer_past_its_share(cistern):
    entries = [("", own, f"{float(own) * 1.17:.4g}", "7") for own in RIGHT.values()]
    for row in itertools.product(*entries):
        typed = dict(zip(RIGHT, row, strict=True))
        plain = grade(cistern, {"t": typed["t"], "W": typed["W"]}, Rules()).parts
        time, weight = marks(cistern, **typed)
        assert plain["t"].marks <= time <= max(plain["t"].marks, 2), typed
        assert plain["W"].marks <= weight, typed


@pytest.mark.parametrize(
    "typed",
    [
        {"F": "5000", "C": "15000", "t": "25000"},
        {"M": "1000", "W": "9.81"},
    ],
)
def test_an_invented_step_earns_nothing_by_being_worked_on_from(cistern, typed):
    assert marks(cistern, **typed) == [0, 0]


def test_practice_does_not_offer_a_step_that_rounding_swamps(problem):
    text = """
        title: A small loss
        statement: "{{ a }} {{ b }} {{ c }}"
        quantities:
          a: {meaning: first head, unit: m}
          b: {meaning: second head, unit: m}
          c: {meaning: lift, unit: m}
          up: {meaning: head upstream, unit: m}
          down: {meaning: head downstream, unit: m}
          loss: {meaning: loss, unit: m}
          H: {meaning: total, unit: m}
        given: {a: 410 m, b: 409 m, c: 730 m}
        laws:
          - {says: So., equation: up = a/3.1}
          - {says: So., equation: down = b/3.1}
          - {says: So., equation: loss = up - down}
          - {says: So., equation: H = c + loss}
        ask: {H}
    """
    offered = with_every_step(problem(text).variant(1)._variant).drawn.working
    assert [step.name for step in offered] == ["up", "down"]


def test_an_answer_that_follows_from_a_parts_only_step_earns_half_of_that_step(cistern):
    assert marks(cistern, M="150000", W="1471.5") == [0, 0.5]
