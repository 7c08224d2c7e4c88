import pytest

from generator import codec
from generator.errors import InputError
from problemsmith.marks import regrading
from problemsmith.marks.classmarks import mark_answers
from problemsmith.records.marks import NO_ADJUSTMENTS
from tests.problemsmith.classroom import PICKED, issued, right, scaled


@pytest.fixture
def record(tmp_path):
    """1a, 1b, 1c and 2a are worth 1, 2, 2 and 4."""
    return issued(tmp_path, count=4)


@pytest.fixture
def answers(record):
    """Right; 3 % out in 1a; far out in 2a; and absent."""
    first, second, third, _ = record.papers
    return {"s1": right(first), "s2": scaled(second, _1a=1.03), "s3": scaled(third, _2a=1.37)}


def changed(record, part, adjustments=NO_ADJUSTMENTS, **change):
    items = regrading.select(record.exam, part)
    return regrading.change_parts(record, adjustments, items, **change)


def by_hand(record, answers, student, part, marks, adjustments=NO_ADJUSTMENTS, reason="Seen."):
    paper, own = regrading.find_paper(record, student), answers.get(student, {})
    return regrading.override_mark(record, adjustments, paper, part, marks, reason, own)


def totals(record, answers, adjustments=NO_ADJUSTMENTS):
    marks = mark_answers(record, answers, adjustments)
    return [each.total for each in marks.students], marks.record.exam.marks


def test_an_absent_student_has_no_total_and_is_listed(record, answers):
    assert totals(record, answers) == ([9, 8, 5, None], 9)
    assert [(n.kind, n.student) for n in mark_answers(record, answers).notices] == [
        ("absent", "s4")
    ]


@pytest.mark.parametrize(
    ("part", "change", "expected"),
    [
        ("1a", {"tolerance": "3.1%"}, ([9, 9, 5, None], 9)),
        ("1a", {"tolerance": "2.9%"}, ([9, 8, 5, None], 9)),
        ("tank:A", {"tolerance": "100000 cm^2"}, ([9, 9, 5, None], 9)),
        ("2A", {"marks": 10}, ([15, 14, 5, None], 15)),
        ("walk:a", {"waived": "void"}, ([5, 4, 5, None], 5)),
        ("2a", {"waived": "full marks"}, ([9, 8, 9, None], 9)),
    ],
)
def test_a_change_gives_the_marks_worked_by_hand(record, answers, part, change, expected):
    before = codec.encode(record)
    assert totals(record, answers, changed(record, part, **change)) == expected
    assert codec.encode(record) == before


def test_a_new_tolerance_also_holds_for_follow_through(record):
    answers = {"s1": scaled(record.papers[0], _1a=0.5, _1b=0.5, _1c=0.5 * 1.08)}
    assert totals(record, answers)[0][0] == 6
    assert totals(record, answers, changed(record, "1c", tolerance="10%"))[0][0] == 8


def test_a_void_part_still_carries_follow_through(record):
    answers = {"s1": scaled(record.papers[0], _1a=0.5, _1b=0.5, _1c=0.5)}
    assert totals(record, answers, changed(record, "1a", waived="void")) == ([8, *[None] * 3], 8)


def test_a_tables_cells_take_the_tolerance_and_a_zero_cell_keeps_its_own(tmp_path):
    record = issued(tmp_path, "[fall]", count=1)
    speed = float(record.papers[0].questions[0].drawn.given["v"].value)
    answers = {"s1": {"1b": f"0.001; {speed * 10.7}; {speed * 21.4}"}}
    assert totals(record, answers)[0] == [1]
    assert totals(record, answers, changed(record, "1b", tolerance="8%"))[0] == [3]
    for part in ("1a", "1c", "1d"):
        with pytest.raises(InputError, match="has no tolerance"):
            changed(record, part, tolerance="5%")


def test_changes_add_up_and_can_be_undone(record, answers):
    both = changed(record, "1a", changed(record, "1a", tolerance="5%"), marks=3)
    assert totals(record, answers, both) == ([11, 11, 7, None], 11)
    assert (
        regrading.restore_parts(record, both, regrading.select(record.exam, "1a")) == NO_ADJUSTMENTS
    )


def test_a_label_changes_only_its_own_question_when_a_problem_is_set_twice(tmp_path):
    record = issued(tmp_path, "[walk, walk]", count=1)
    answers = {"s1": right(record.papers[0])}
    assert totals(record, answers, changed(record, "2a", marks=1)) == ([5], 5)
    assert totals(record, answers, changed(record, "walk:s", marks=1)) == ([2], 2)


def test_a_manual_mark_survives_other_changes_and_keeps_its_share(record, answers):
    manual = by_hand(record, answers, "s3", "2a", 3)
    assert totals(record, answers, changed(record, "2a", manual, tolerance="2%"))[0][2] == 8
    assert totals(record, answers, changed(record, "2a", manual, marks=8))[0][2] == 11
    void = changed(record, "2a", manual, waived="void")
    assert totals(record, answers, void)[0][2] == 5
    assert regrading.restore_parts(record, void, regrading.select(record.exam, "2a")) == manual
    assert mark_answers(record, answers, manual).students[2].automatic["2a"].marks == 0


def test_a_manual_mark_settles_an_unreadable_answer(record, answers):
    answers["s1"]["2a"] = "see the script"
    assert mark_answers(record, answers).students[0].pending == ["2a"]
    marks = mark_answers(record, answers, by_hand(record, answers, "s1", "2a", 0))
    assert marks.students[0].pending == []
    assert [notice.kind for notice in marks.notices] == ["absent"]


def test_a_manual_mark_on_an_answer_that_then_changes_stands_and_is_listed(record, answers):
    manual = by_hand(record, answers, "s3", "2a", 1)
    marks = mark_answers(record, answers | {"s3": right(record.papers[2])}, manual)
    assert marks.students[2].total == 6
    assert (marks.notices[0].kind, marks.notices[0].student) == ("answer changed", "s3")


@pytest.mark.parametrize(
    ("student", "part", "marks", "reason", "cause"),
    [
        ("s9", "1a", 1, "x", "no paper has the id"),
        ("s1", "3a", 1, "x", "Its parts are 1a, 1b, 1c and 2a"),
        ("s1", "1a", 1.5, "x", "from 0 to 1"),
        ("s1", "1a", -1, "x", "from 0 to 1"),
        ("s1", "1a", float("nan"), "x", "from 0 to 1"),
        ("s1", "1a", 1, " ", "needs a reason"),
    ],
)
def test_a_faulty_manual_mark_is_refused(record, answers, student, part, marks, reason, cause):
    with pytest.raises(InputError, match=cause):
        by_hand(record, answers, student, part, marks, reason=reason)


def test_the_last_part_cannot_be_voided(tmp_path):
    with pytest.raises(InputError, match="no marks"):
        changed(issued(tmp_path, "[walk]", count=1), "1a", waived="void")


def test_gains_and_losses_are_in_percentage_points(record, answers):
    void = changed(record, "2a", waived="void")
    found = regrading.effects(mark_answers(record, answers), mark_answers(record, answers, void))
    assert {effect.after.paper.student: effect.gain for effect in found} == pytest.approx(
        {"s3": 100 - 500 / 9, "s1": 0, "s2": 80 - 800 / 9}
    )


class TestPicks:
    @pytest.fixture
    def record(self, tmp_path):
        return issued(tmp_path, PICKED, count=8)

    def test_a_label_is_refused_with_the_parts_that_it_may_mean(self, record):
        with pytest.raises(InputError, match="ride:v or walk:s"):
            regrading.select(record.exam, "2a")

    def test_a_change_reaches_only_those_who_had_that_problem(self, record):
        answers = {paper.student: scaled(paper, _2a=1.08) for paper in record.papers}
        marks = mark_answers(record, answers, changed(record, "walk:s", tolerance="10%"))
        got = {(len(each.parts), each.parts["2a"].marks) for each in marks.students}
        assert got == {(4, 6), (6, 0)}

    def test_a_change_follows_a_problem_to_whichever_question_it_is(self, tmp_path):
        record = issued(tmp_path, "[{topic: own/journeys, pick: 2, marks: 6}]", count=8)
        answers = {paper.student: {"1a": "-1"} for paper in record.papers}
        assert len({paper.questions[0].problem for paper in record.papers}) == 2
        full = changed(record, "walk:s", waived="full marks")
        assert totals(record, answers, full) == ([6] * 8, 12)

    @pytest.mark.parametrize(
        ("change", "worth"), [({"waived": "void"}, (0, 3, 3)), ({"marks": 1}, (1, 2.5, 2.5))]
    )
    def test_the_other_parts_keep_every_total_the_same(self, record, change, worth):
        answers = {paper.student: right(paper) for paper in record.papers}
        marks = mark_answers(record, answers, changed(record, "ride:v", **change))
        assert {each.total for each in marks.students} == {11} == {marks.record.exam.marks}
        shares = {tuple(p.max_marks for p in each.parts.values())[3:] for each in marks.students}
        assert shares == {(6,), worth}

    @pytest.mark.parametrize(
        ("part", "change"), [("walk:s", {"waived": "void"}), ("ride:v", {"marks": 6})]
    )
    def test_a_change_that_would_make_totals_differ_is_refused(self, record, part, change):
        with pytest.raises(InputError, match="same total"):
            changed(record, part, **change)


def test_a_step_cannot_be_regraded_apart_from_its_part(record):
    with pytest.raises(InputError, match=r"2a\.1 is a step"):
        regrading.select(record.exam, "2a.1")
