from datetime import UTC, datetime

import pytest

from generator.render.text import PlainText
from generator.wording.hints import hints
from problemsmith.practice import rounds
from problemsmith.practice.attempts import NotCountedError
from problemsmith.records.attempts import Round

NOW = datetime(2031, 3, 14, tzinfo=UTC)


def play(variant, *moves):
    parts, state = {part.name: part for part in variant.parts}, Round()
    for move in moves:
        name, _, text = move.partition("=")
        if name == "solution":
            state = rounds.given_up(state)
        elif text == "hint":
            state = rounds.hinted(state, variant, parts[name])
        else:
            state = rounds.answered(state, variant, parts[name], text, NOW)
    return state


def test_hints_work_the_steps_between_and_stop_short_of_the_answer(tank):
    [only] = map(PlainText().blocks, hints(tank, tank.parts[0]))
    capacity, time = map(PlainText().blocks, hints(tank, tank.parts[1]))
    assert "rectangle" in only
    assert "40" not in only
    assert "200" in capacity
    assert "steady" in time
    assert "500" not in time


def test_every_kind_but_a_choice_has_a_hint(drum):
    assert [len(hints(drum, part)) for part in drum.parts] == [1, 1, 1, 1, 0]


@pytest.mark.parametrize(
    ("moves", "recall", "score"),
    [
        (["F=40", "t=500", "slow=no"], "good", 1),
        (["F=30", "F=40", "t=500", "slow=no"], "hard", 0.9),
        (["F=40", "t=hint", "t=500", "slow=no"], "hard", 0.7),
        (["t=hint", "F=40", "t=500", "slow=no"], "hard", 0.6),
        (["F=40", "t=500", "slow=yes", "slow=no"], "again", 0.8),
        (["F=40", "solution"], "again", 0.2),
        (["F=40", "t=500", "slow=no", "solution"], "good", 1),
    ],
)
def test_a_review_rewards_answers_that_were_right_first_time_and_unaided(
    tank, moves, recall, score
):
    review = rounds.review(play(tank, *moves), tank, NOW)
    assert (review.recall, review.score) == (recall, score)


def test_only_looking_is_no_review(tank):
    assert rounds.review(Round(), tank, NOW) is None


def test_a_review_names_the_mistakes_made(tank):
    assert rounds.review(play(tank, "F=100"), tank, NOW).mistakes == ("perimeter for area",)


def test_no_answer_is_taken_once_the_solution_is_open(tank):
    with pytest.raises(NotCountedError):
        play(tank, "solution", "F=40")
