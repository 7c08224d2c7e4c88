import random

import pytest
from msgspec.structs import replace

from problemsmith.exam.issuing import issue
from problemsmith.marks.classmarks import mark_answers
from problemsmith.reports import copying
from tests.problemsmith.classroom import issued, right, scaled, students


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    return issued(tmp_path_factory.mktemp("class"), "[tank, walk, ride]", count=30)


def notes(record, **typed):
    answers = {paper.student: right(paper) for paper in record.papers}
    return copying.likenesses(mark_answers(record, answers | typed))


def test_a_paper_copied_from_across_the_room_is_noted_one_way_only(record):
    [note] = notes(record, s3=right(record.papers[20]))
    assert (note.student.student, note.other.student) == ("s3", "s21")
    assert (note.near, note.pairs) == (False, 25)
    assert {"1a", "1b", "1c"} < set(note.labels)
    assert note.chance < 1e-3


def test_one_question_copied_from_a_neighbour_is_noted(record):
    theirs = {k: v for k, v in right(record.papers[9]).items() if k.startswith("1")}
    [note] = notes(record, s11=right(record.papers[10]) | theirs)
    assert (note.other.student, note.labels, note.near) == ("s10", ("1a", "1b", "1c"), True)
    # None of the 4,000 draws fits three ranges so fine, and there are 4 pairs, counted twice.
    assert note.chance == pytest.approx(8 / 4000, rel=0.15)


def test_one_matching_part_is_never_noted(record):
    assert notes(record, s2=right(record.papers[1]) | {"2a": right(record.papers[0])["2a"]}) == []


def test_parts_that_rise_and_fall_together_are_not_taken_as_separate_evidence(tmp_path):
    """With the depth and discharge fixed, whoever fits the area fits all three parts."""
    record = issued(tmp_path, "[tank]", count=30)
    [planned] = record.exam.problems
    draws = tuple(
        replace(d, values=d.values[:1]) if d.name in "hQ" else d for d in planned.template.draws
    )
    tied = replace(planned, template=replace(planned.template, draws=draws))
    record = issue(replace(record.exam, problems=(tied,)), students(30))
    assert notes(record, s1=right(record.papers[15])) == []


def test_students_with_the_same_variant_are_not_noted_for_it(record):
    twin = replace(record.papers[1], questions=record.papers[0].questions)
    twins = replace(record, papers=(record.papers[0], twin, *record.papers[2:]))
    assert notes(twins, s2=scaled(twin, _1a=1.3, _2a=1.3)) == []


def test_honest_classes_full_of_errors_are_seldom_noted(record, monkeypatch):
    keys = copying._Keys(record)
    monkeypatch.setattr(copying, "_Keys", lambda _: keys)  # one yardstick serves every class
    chance, noted = random.Random(5), 0
    for _ in range(20):
        answers = {}
        for paper in record.papers:
            tank, walk, ride = (2 ** chance.uniform(-1, 1) for _ in range(3))
            factors = {"_1a": tank, "_1b": tank, "_1c": tank, "_2a": walk, "_3a": ride, "_3b": ride}
            answers[paper.student] = scaled(paper, **factors)
        noted += bool(notes(record, **answers))
    assert noted <= 2
