"""The figures of docs/working.md, on one variant of each of the bank's problems."""

import random

import pytest
from msgspec.structs import replace

import problemsmith as ps
from generator.working import with_main_steps
from grader.context import Rules
from grader.working import grade_with_working
from problemsmith.checking import student

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def variants():
    drawn = (with_main_steps(problem.variant(1)._variant, 0.5) for problem in ps.problems())
    found = [variant for variant in drawn if variant.drawn.working]
    assert len(found) >= 80
    return found


def with_steps_as_parts(variant):
    """So that the simulated student writes their steps down too."""
    steps = (step.part for step in variant.drawn.working)
    return replace(variant, drawn=replace(variant.drawn, parts=(*variant.parts, *steps)))


@pytest.mark.parametrize("rough", [False, True])
def test_every_step_of_honest_three_figure_working_passes(variants, rough):
    for variant in variants:
        typed = student.answers(with_steps_as_parts(variant), rough=rough)
        parts = grade_with_working(variant, typed, Rules()).parts.values()
        verdicts = {step.verdict for part in parts for step in part.working}
        assert verdicts == {"correct"}, variant.template.id


def test_a_slip_in_a_boxed_step_costs_a_share_of_one_part(variants):
    charged_once = []
    for variant in variants:
        for step in variant.drawn.working:
            typed = student.answers_with_slip(with_steps_as_parts(variant), step.name, 1.17)
            parts = grade_with_working(variant, typed, Rules()).parts.values()
            kept = [round(p.marks / p.max_marks, 3) for p in parts if p.marks < p.max_marks]
            is_only_step = [s.leads_to for s in variant.drawn.working].count(step.leads_to) == 1
            charged_once.append(kept in ([], [0.25 if is_only_step else 0.5]))
    assert sum(charged_once) >= 0.95 * len(charged_once)


GUESSES = {
    "a constant": (lambda box, data, dice: 10, 0.005),
    "a given": (lambda box, data, dice: dice.choice(data).value, 0.005),
    "near the key": (lambda box, data, dice: float(box.value) * 3 ** dice.uniform(-1, 1), 0.03),
}


@pytest.mark.parametrize("way", GUESSES)
def test_guessing_in_the_boxes_earns_next_to_nothing(variants, way):
    (guess, most), dice = GUESSES[way], random.Random(1)
    earned = on_offer = 0
    for variant in variants:
        data = list(variant.drawn.given.values())
        typed = {s.name: f"{float(guess(s.box, data, dice)):.3g}" for s in variant.drawn.working}
        earned += grade_with_working(variant, typed, Rules()).marks
        on_offer += sum(part.marks for part in variant.parts if variant.drawn.steps_of(part))
    assert earned <= most * on_offer
