from datetime import UTC, datetime

import pytest

from generator.language.locale import ENGLISH
from generator.working import with_main_steps
from grader.context import Rules
from problemsmith.practice import rounds
from problemsmith.practice.attempts import NotCountedError, best, submit
from problemsmith.practice.problem_index import ProblemIndex
from problemsmith.practice.step_checks import StepChecker
from problemsmith.records.attempts import Round
from tests.grader.test_working import BANK, GIVEN

NOW = datetime(2031, 3, 14, tzinfo=UTC)


@pytest.fixture(scope="module")
def cistern():
    return ProblemIndex([BANK]).problem("cistern").variant("1", GIVEN)


def entered(checker, **values):
    state = Round()
    for name, text in values.items():
        state = checker.entered(state, name, text)
    return state


def test_the_first_wrong_step_is_found_in_the_order_of_the_working_with_its_mistake(cistern):
    checker = StepChecker(cistern)
    results = checker.results(entered(checker, M="9", C="507", F="169", half_width="3.5"))
    assert [(each.quantity, each.verdict) for each in results] == [
        ("half_width", "correct"),
        ("F", "incorrect"),
        ("C", "follow-through"),
        ("M", "incorrect"),
    ]
    assert "The floor is not a square." in results[1].feedback
    assert ENGLISH.text(checker.summary(results)).endswith("wrong is the floor area, F.")
    assert not any(key in each.feedback for each in results for key in ("91", "273", "2184"))


def test_a_value_that_is_entered_again_replaces_the_last(cistern):
    checker = StepChecker(cistern)
    results = checker.results(checker.entered(entered(checker, F="169"), "F", "91 m^2"))
    assert ENGLISH.text(checker.summary(results)) == "Every step that you entered is right."


def test_a_step_that_follows_from_a_wrong_answer_is_not_blamed(tank):
    checker = StepChecker(tank)
    state = rounds.answered(Round(), tank, tank.parts[0], "47", NOW)
    summary = checker.summary(checker.results(checker.entered(state, "C", "235")))
    assert "follow from a wrong answer to an earlier part" in ENGLISH.text(summary)


def test_a_check_uses_no_attempt_and_halves_the_score_of_its_part_alone(cistern):
    state = entered(StepChecker(cistern), F="91")
    assert state.attempts == ()
    for part, answer in zip(cistern.parts, ("455", "2142.5"), strict=True):
        state = rounds.answered(state, cistern, part, answer, NOW)
    assert rounds.review(state, cistern, NOW).score == pytest.approx((4 / 2 + 2) / 6, abs=1e-4)


@pytest.mark.parametrize(
    ("name", "text"),
    [("t", "455"), ("t_hose", "455"), ("b", "13"), ("", "1"), ("F", ""), ("F", "9" * 2000)],
)
def test_an_answer_a_given_or_an_unreadable_value_is_not_checked(cistern, name, text):
    with pytest.raises(NotCountedError):
        StepChecker(cistern).entered(Round(), name, text)


def test_a_quantity_that_coupled_laws_eliminate_can_be_checked():
    given = {"H": "12 m", "D2": "0.5 m", "D1": "0.3 m"}
    pump = ProblemIndex([]).problem("power-and-minimum-starting-speed").variant("1", given)
    checker = StepChecker(pump)
    # u1 = 0.6 u2 and u2² - u1² = 2 g H, so u2 = √(2 × 9.81 × 12 / 0.64).
    [result] = checker.results(entered(checker, u2_start="19.2"))
    assert result.verdict == "correct"


@pytest.mark.parametrize("order", ["answer, steps, later", "later, steps, answer"])
def test_an_attempt_with_only_working_does_not_hide_the_answer_from_a_later_part(cistern, order):
    """A capacity of 321 m³, for the true 273, gives both 535 s and a weight of 2519 kN."""
    variant = with_main_steps(cistern, 0.5)
    time, weight = variant.parts
    moves = {
        "answer": (time, "535", ()),
        "steps": (time, "", ("91",)),
        "later": (weight, "2519", ()),
    }
    attempts = ()
    for part, text, working in (moves[each] for each in order.split(", ")):
        attempts = submit(variant, Rules(), attempts, part, text, NOW, working=working)
    assert best(attempts, "W").result.verdict == "follow-through"
