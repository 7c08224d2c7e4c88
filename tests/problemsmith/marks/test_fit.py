import random

import pytest

from problemsmith.marks.classmarks import mark_answers
from problemsmith.marks.fit import misfits
from problemsmith.marks.store import graded_from
from tests.problemsmith.classroom import PICKED, issued, right

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module", params=["[tank]", "[tank, walk]", PICKED])
def record(request, tmp_path_factory):
    return issued(tmp_path_factory.mktemp("exam"), request.param, count=24)


def notices(record, rows, earlier=None):
    answers = {paper.student: row for paper, row in zip(record.papers, rows, strict=False)}
    return misfits(mark_answers(record, answers), answers, earlier)


def weak(paper, chance, share_right):
    """A wrong question has every number out by one factor, as after an early slip."""
    factors = {
        number: 1 if chance.random() < share_right else 2 ** chance.uniform(-1, 1)
        for number in "12"
    }
    return {
        label: f"{float(text) * factors[label[0]]:.4g}" if text[0].isdigit() else text
        for label, text in right(paper).items()
    }


def test_weak_honest_classes_get_no_warning(record):
    for seed in range(10):
        chance = random.Random(seed)
        assert notices(record, [weak(paper, chance, 0.3) for paper in record.papers]) == []


def test_rows_shifted_by_one_are_traced_to_their_papers(record):
    _, *rows = notices(record, [right(paper) for paper in record.papers[1:]])
    assert [(each.student, each.note) for each in rows] == [
        (f"s{n}", f"These answers fit the paper of s{n + 1}.") for n in range(1, 24)
    ]


def test_two_swapped_rows_are_found(record):
    rows = [right(paper) for paper in record.papers]
    rows[3], rows[17] = rows[17], rows[3]
    assert [each.student for each in notices(record, rows)] == ["", "s4", "s18"]


def test_answers_to_another_exam_fit_badly(record):
    rows = [dict.fromkeys(right(paper), f"0.00{n + 11}7") for n, paper in enumerate(record.papers)]
    [notice] = notices(record, rows)
    assert "fits the exam badly: 0 of its" in notice.note


def test_a_sheet_too_small_to_judge_alone_is_compared_with_the_one_before(record):
    earlier = graded_from(record, {p.student: right(p) for p in record.papers[:2]}, [])
    rows = [{"1a": "0.01"}, {"1a": "0.02"}]
    assert notices(record, rows) == []
    [notice] = notices(record, rows, earlier)
    assert "less than half as much as before" in notice.note
