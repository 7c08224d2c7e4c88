import random

import numpy as np
import pytest

from problemsmith.marks.classmarks import mark_answers
from problemsmith.reports.statistics import class_statistics, cronbach_alpha, histogram
from tests.problemsmith.classroom import PICKED, issued, right, scaled


def sat(record, scores):
    """A class that has each part right where its score is 1, and blank where it is 0."""
    answers = {
        paper.student: {
            label: text if score else ""
            for (label, text), score in zip(right(paper).items(), row, strict=False)
        }
        for paper, row in zip(record.papers, scores, strict=False)
    }
    return class_statistics(mark_answers(record, answers))


def test_the_figures_agree_with_matrix_arithmetic(tmp_path):
    chance = random.Random(3)
    scores = np.array([[chance.random() < n / 30 for _ in range(7)] for n in range(8, 38)])
    scores = scores[scores.any(axis=1)]
    figures = sat(issued(tmp_path, "[tank, walk, ride]", count=32), scores)
    marks = scores * [1, 2, 2, 4, 2, 2, 2]
    totals = marks.sum(axis=1)
    covariance = np.cov([marks[:, :3].sum(axis=1), marks[:, 3], marks[:, 4:].sum(axis=1)])
    alpha = 3 / 2 * (1 - covariance.trace() / covariance.sum())
    assert (figures.mean, figures.median, figures.deviation) == pytest.approx(
        (totals.mean(), np.median(totals), totals.std(ddof=1))
    )
    assert figures.alpha == pytest.approx(alpha)
    assert figures.error == pytest.approx(totals.std(ddof=1) * (1 - alpha) ** 0.5)
    parts = [part for problem in figures.problems for part in problem.parts]
    assert [part.facility for part in parts] == pytest.approx(scores.mean(axis=0))
    assert [part.discrimination for part in parts] == pytest.approx(
        [np.corrcoef(column, totals - column)[0, 1] for column in marks.T]
    )
    counts, _ = np.histogram(totals, [0, 2, 4, 6, 8, 10, 12, 14, 15])
    assert [each.students for each in figures.bins] == list(counts)


def test_alpha_of_a_case_worked_by_hand():
    # The items' variances are 1/4, 1/3 and 1/4, and that of the totals is 5/3.
    assert cronbach_alpha([[0, 0, 0], [1, 0, 0], [1, 1, 0], [1, 1, 1]]) == pytest.approx(0.75)


@pytest.mark.parametrize("rows", [[], [[1, 0], [1, 1]], [[1], [0], [1]], [[1, 0], [0, 1], [1, 0]]])
def test_alpha_is_left_out_where_it_means_nothing(rows):
    assert cronbach_alpha(rows) is None


def test_a_total_on_a_boundary_goes_right_and_full_marks_go_in_the_last_bar():
    assert [each.students for each in histogram([0, 1, 1, 4.5, 5], 5)] == [1, 2, 0, 0, 2]


def test_parts_that_share_a_label_but_not_a_problem_are_counted_apart(tmp_path):
    record = issued(tmp_path, PICKED, count=10)
    walkers = [len(right(paper)) == 4 for paper in record.papers]
    figures = sat(record, [[1, 1, 1, walks, 1, 1] for walks in walkers])
    found = {p.variant.template.id: (p.students, p.parts[0].facility) for p in figures.problems}
    assert found == {"tank": (10, 1), "walk": (sum(walkers), 1), "ride": (10 - sum(walkers), 0)}


def test_an_unreadable_answer_does_not_make_a_part_look_hard(tmp_path):
    record = issued(tmp_path, "[walk]", count=2)
    answers = {"s1": right(record.papers[0]), "s2": {"1a": "see the script"}}
    assert class_statistics(mark_answers(record, answers)).problems[0].facility == 1


def test_a_mistake_counts_each_student_once(tmp_path):
    record = issued(tmp_path, "[tank, tank]", count=3)
    answers = {paper.student: scaled(paper, _1a=0.5, _2a=0.5) for paper in record.papers[:2]}
    [mistake] = class_statistics(mark_answers(record, answers)).mistakes
    assert (mistake.name, mistake.students, mistake.labels) == ("area halved", 2, ("1a", "2a"))
