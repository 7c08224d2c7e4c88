from datetime import UTC, datetime

import pytest

from grader.context import Rules
from problemsmith.practice.attempts import (
    NotCountedError,
    RepeatedError,
    best,
    marked_again,
    submit,
)
from problemsmith.practice.reading import reading

NOW = datetime(2031, 3, 14, tzinfo=UTC)


def play(variant, *answers, limit=3, rules=Rules()):  # noqa: B008
    parts, attempts = {part.name: part for part in variant.parts}, ()
    for answer in answers:
        name, text = answer.split("=", 1)
        attempts = submit(variant, rules, attempts, parts[name], text, NOW, limit)
    return attempts


def marks(attempts):
    return {name: best(attempts, name).result.marks for name in {each.part for each in attempts}}


def test_a_later_part_follows_through_from_the_latest_wrong_answer(tank):
    assert marks(play(tank, "F=30", "F=60", "t=750")) == {"F": 0, "t": 3}
    assert marks(play(tank, "F=60", "F=30", "t=750")) == {"F": 0, "t": 0}


def test_mending_an_earlier_part_keeps_the_follow_through_already_earned(tank):
    assert marks(play(tank, "F=60", "t=750", "F=40")) == {"F": 1, "t": 3}


def test_nothing_follows_from_a_wrong_answer_that_has_been_mended(tank):
    assert marks(play(tank, "F=60", "F=40", "t=750")) == {"F": 1, "t": 0}


def test_a_worse_attempt_does_not_replace_a_better(tank):
    attempts = play(tank, "F=60", "t=750", "t=1", rules=Rules(follow_through=0.5))
    assert marks(attempts) == {"F": 0, "t": 1.5}


def test_answers_typed_out_of_order_earn_what_they_would_on_paper(tank):
    assert marks(play(tank, "t=750", "F=60")) == {"F": 0, "t": 3}


def test_a_second_attempt_cannot_be_fitted_to_a_later_answer(tank):
    assert marks(play(tank, "t=750", "F=30", "F=60")) == {"F": 0, "t": 0}
    assert marks(play(tank, "F=30", "t=750", "F=60")) == {"F": 0, "t": 0}


def test_a_lost_guess_cannot_be_rescued_by_a_number_that_fits_it(tank):
    assert marks(play(tank, "t=750", "slow=yes"))["slow"] == 1
    assert marks(play(tank, "slow=yes", "t=750"))["slow"] == 0


@pytest.mark.parametrize("text", ["", "  ", "forty", "40 bananas", "4" * 5000])
def test_a_blank_or_unreadable_answer_is_no_attempt(tank, text):
    with pytest.raises(NotCountedError, match="No attempt was used"):
        play(tank, f"F={text}")


def test_the_same_answer_counts_once_even_when_it_used_the_last_attempt(tank):
    with pytest.raises(RepeatedError):
        play(tank, "F=30", "F=30 ", limit=1)


def test_the_same_text_is_a_new_attempt_once_an_earlier_answer_has_changed(tank):
    assert marks(play(tank, "F=30", "t=750", "F=60", "t=750"))["t"] == 3


def test_attempts_stop_at_the_limit_and_at_a_correct_answer(tank):
    with pytest.raises(NotCountedError, match="no attempts left"):
        play(tank, "F=1", "F=2", "F=40", limit=2)
    with pytest.raises(NotCountedError, match="already correct"):
        play(tank, "F=40", "F=41")


def test_marking_again_repeats_the_history_under_new_rules(tank):
    attempts = play(tank, "t=750", "F=60", "slow=yes", "F=40")
    assert marked_again(tank, Rules(), attempts) == attempts
    assert marks(marked_again(tank, Rules(follow_through=0), attempts)) == {
        "F": 1,
        "t": 0,
        "slow": 0,
    }


@pytest.mark.parametrize(
    ("index", "typed", "told"),
    [
        (1, "3; 6000 L;", "Read as 3 m³; 6000 L, which is 6 m³; no answer."),
        (2, "pi r^2", "Read as pi*r^2."),
        (3, "Y", "Read as yes."),
        (4, "b; a", "Read as A and B."),
    ],
)
def test_every_kind_of_part_has_a_reading(drum, index, typed, told):
    found = reading(drum, Rules(), drum.parts[index], typed)
    assert (found.readable, found.text.replace("\u00a0", " ")) == (True, told)


def test_a_reading_is_alike_for_right_and_wrong_answers(tank):
    right, wrong = (reading(tank, Rules(), tank.parts[0], text).text for text in ("40", "41"))
    assert right.replace("40", "41") == wrong


def test_an_unreadable_cell_is_named(drum):
    found = reading(drum, Rules(), drum.parts[1], "3; six; 9")
    assert not found.readable
    assert found.text.replace("\u00a0", " ").startswith("At 2 m:")
