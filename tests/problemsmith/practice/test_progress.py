import random
from datetime import UTC, datetime, timedelta

from generator.load.heading import Heading
from problemsmith.practice.choosing import choose, weights
from problemsmith.practice.progress import Progress
from problemsmith.records.attempts import Recall, Review

START = datetime(2031, 3, 14, tzinfo=UTC)
BANK = [Heading(name, name, name[0], 1) for name in ("a1", "a2", "b1", "b2")]


def good(problem, days=0.0):
    return Review(problem, START + timedelta(days), Recall.GOOD, 1)


def bad(problem, days=0.0, mistakes=(), score=0):
    return Review(problem, START + timedelta(days), Recall.AGAIN, score, mistakes)


def weighed(reviews, days):
    found = weights(BANK, Progress(reviews, START + timedelta(days)))
    return dict(zip((each.id for each in BANK), found, strict=True))


def test_a_failed_problem_is_due_within_the_hour_and_a_solved_one_is_not():
    progress = Progress([good("a1"), bad("b1")], START + timedelta(hours=1))
    assert [progress.is_due(name) for name in ("a1", "b1", "a2")] == [False, True, False]


def test_each_success_lengthens_the_wait():
    once, twice = [good("a1")], [good("a1"), good("a1", 3)]
    assert Progress(once, START + timedelta(5)).is_due("a1")
    assert not Progress(twice, START + timedelta(8)).is_due("a1")


def test_mastery_counts_untried_problems_as_nothing_and_fades():
    fresh, later = (Progress([good("a1")], START + timedelta(d)).mastery(BANK[:2]) for d in (0, 90))
    assert (fresh.level, fresh.tried, fresh.problems, fresh.due) == (0.5, 1, 2, 0)
    assert 0 < later.level < 0.4
    assert later.due == 1


def test_what_is_due_is_favoured():
    found = weighed([good("a1", 0), good("a2", 29.9)], 30)
    assert found["a1"] > 10 * found["a2"]


def test_a_weak_topic_is_favoured_even_in_problems_never_tried():
    found = weighed([good("a1"), bad("b1")], 0)
    assert found["b2"] > 3 * found["a2"]


def test_a_repeated_mistake_is_favoured_until_it_is_put_right():
    reviews = [
        bad("a1", 0, ["rpm"]),
        bad("a1", 0, ["rpm"]),
        bad("a2", 0, ["x"]),
        bad("a2", 0, ["y"]),
    ]
    found = weighed(reviews, 0)
    assert found["a1"] > 10 * found["a2"]
    assert Progress(reviews, START).repeated_mistakes() == {"rpm": 2}
    assert Progress([*reviews, good("a1", 1)], START).repeated_mistakes() == {}


def test_the_problem_just_done_is_not_next_unless_it_is_the_only_one():
    progress, lot = Progress([bad("a1")], START + timedelta(1)), random.Random(1)
    assert {choose(BANK, progress, lot).id for _ in range(200)} == {"a2", "b1", "b2"}
    assert choose(BANK[:1], progress, lot).id == "a1"
