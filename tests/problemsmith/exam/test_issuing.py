import random
from itertools import combinations

import pytest

from generator.errors import InputError
from generator.model.weights import shared_out
from problemsmith.exam import spacing
from problemsmith.exam.examfile import read_exam
from problemsmith.exam.issuing import add_students, issue
from problemsmith.marks.classmarks import mark_paper
from problemsmith.records.student import Student
from tests.problemsmith.classroom import PICKED, exam_file, issued, right, students


def problems(record, paper):
    return [record.variant(question).template.id for question in paper.questions]


def gap(first, second):
    """Between the ranges that pass for the first parts of two papers."""
    a, b = (paper.questions[0].drawn.parts[0] for paper in (first, second))
    return abs(a.field.value - b.field.value) - a.field.margin - b.field.margin


def test_every_paper_has_the_same_total_whatever_is_picked(tmp_path):
    record = issued(tmp_path, "[tank, {topic: own/journeys}]", count=20)
    assert {problems(record, paper)[1] for paper in record.papers} == {"walk", "ride"}
    totals = {sum(part.marks for _, _, part in paper.parts()) for paper in record.papers}
    assert totals == {11} == {record.exam.marks}


def test_a_pick_never_repeats_a_problem_of_the_same_paper(tmp_path):
    questions = "[{from: [walk, ride, tank]}, {topic: own/journeys, pick: 2}]"
    record = issued(tmp_path, questions, count=12)
    assert {tuple(sorted(problems(record, p))) for p in record.papers} == {("ride", "tank", "walk")}


def test_a_pick_may_be_by_difficulty(tmp_path):
    record = issued(tmp_path, "[{topic: own, difficulty: 2}]")
    assert {tuple(problems(record, paper)) for paper in record.papers} == {("ride",)}


@pytest.mark.parametrize(
    ("questions", "extra", "line", "cause"),
    [
        ("[tnak]", "", 4, "Did you mean 'tank'"),
        ("[{topic: own/journey}]", "", 4, "Did you mean 'own/journeys'"),
        ("[{topic: own/journeys, pick: 3}]", "", 4, "only 2 problem"),
        ("[walk, ride, {topic: own/journeys}]", "", 4, "question 3 has no problem left"),
        ("[{marks: 2}]", "", 4, "names no problem"),
        ("[]", "", 4, "there are 0 questions"),
        ("[tank]", "duraton: 1 h", 5, "Did you mean 'duration'"),
        ("[tank]", "templates: absent", 5, "no folder 'absent'"),
        ("[tank]", "format: 2", 5, "format"),
    ],
)
def test_a_fault_in_the_exam_file_names_its_line(tmp_path, questions, extra, line, cause):
    with pytest.raises(InputError, match=cause) as raised:
        read_exam(exam_file(tmp_path, questions, extra))
    assert raised.value.where.line == line


@pytest.mark.parametrize(
    ("weights", "total", "shares"),
    [([1, 2, 2], 10, [2, 4, 4]), ([1, 1, 1], 4, [2, 1, 1]), ([3, 1], 2, [1.5, 0.5])],
)
def test_marks_are_shared_in_round_steps(weights, total, shares):
    assert shared_out(weights, total) == shares


def test_the_same_seed_and_roster_give_the_same_papers(tmp_path):
    assert issued(tmp_path, PICKED).papers == issued(tmp_path, PICKED).papers


def test_no_two_students_share_data_even_when_every_variant_is_needed(tmp_path):
    record = issued(tmp_path, "[coarse]", count=36)
    assert len({paper.questions[0].drawn.given["a"].value for paper in record.papers}) == 36


def test_a_neighbours_answers_pass_nowhere(tmp_path):
    record = issued(tmp_path, "[coarse, tank, walk]", count=30)
    for (i, first), (j, second) in combinations(enumerate(record.papers), 2):
        if j - i <= 2:
            assert gap(first, second) > 0
            results = mark_paper(record, first, right(second)).values()
            assert "correct" not in {result.verdict for result in results}
    assert spacing.shortfalls(record) == []


def test_neighbours_in_seat_order_are_kept_apart_too(tmp_path):
    seats = [f"{row}{place}" for row in "AB" for place in range(1, 13)]
    shuffled = random.Random(1).sample(seats, len(seats))
    roster = [Student(f"s{seat}", "", seat=seat) for seat in shuffled]
    record = issue(read_exam(exam_file(tmp_path, "[coarse]")).exam, roster)
    seated = sorted(record.papers, key=lambda paper: seats.index(paper.seat))
    for order in (seated, record.papers):
        for reach in (1, 2):
            assert min(map(gap, order, order[reach:])) > 0


def test_an_earlier_neighbour_draws_again_when_two_cover_the_range(tmp_path):
    papers = issued(tmp_path, "[tight]", count=30).papers
    assert min(*map(gap, papers, papers[1:]), *map(gap, papers, papers[2:])) > 0


def test_an_issued_paper_is_never_drawn_again_to_make_room(tmp_path):
    record = issued(tmp_path, "[tight]", count=1)
    for student in students(8)[1:]:
        earlier, record = record.papers, add_students(record, [student])
        assert record.papers[:-1] == earlier


def test_seats_are_ordered_as_people_count_them():
    seats = ["B10", "", "", "", "B9", "", "", "", "B2", "B3", "AA1"]
    assert spacing.neighbours(seats)[0] == {1, 2} | {9, 4, 10}


def test_ranges_that_cannot_keep_students_apart_are_named(tmp_path):
    data, answers = spacing.shortfalls(issued(tmp_path, "[walk, narrow]", count=9))
    assert "narrow has too few variants for this class: 6 paper(s)" in data
    assert "2a (narrow:c) is too narrow to keep neighbours apart: 15 pair(s)" in answers


def test_a_table_cell_that_is_always_zero_is_not_a_shared_answer(tmp_path):
    assert spacing.shortfalls(issued(tmp_path, "[fall]", count=12)) == []


def test_a_late_student_changes_nobody_and_is_kept_apart_as_well(tmp_path):
    record = issued(tmp_path, "[coarse]", count=25)
    later = add_students(record, students(32)[25:])
    assert later.papers[:25] == record.papers
    assert len({paper.questions[0].drawn.given["a"].value for paper in later.papers}) == 32
    assert gap(later.papers[24], later.papers[25]) > 0
    assert len({paper.code for paper in later.papers}) == 32


def test_nobody_gets_two_papers(tmp_path):
    with pytest.raises(InputError, match="'S1' already has a paper"):
        add_students(issued(tmp_path), [Student("S1", "")])
