import re

import pytest

import problemsmith as ps
from generator.bank import Bank
from generator.source.folders import yaml_files
from problemsmith.checking.report import check_laws, check_problem
from problemsmith.checking.trial import run_trial

BANK = Bank()


@pytest.mark.parametrize("path", yaml_files(BANK.roots[0] / "laws"), ids=lambda path: path.name)
def test_every_law_of_the_library_is_sound(path):
    assert [str(fault) for fault in check_laws(BANK, path).faults] == []


@pytest.mark.parametrize("name", BANK.paths)
def test_every_problem_passes_check_and_marks_fairly(name):
    report = check_problem(BANK, BANK.paths[name], variants=10)
    assert [str(each) for each in (*report.faults, *report.warnings)] == []
    assert report.trial.honest_lost == 0
    assert report.trial.mistake_passed == 0
    if report.spans:
        assert report.example
    if report.spans and ps.load(name).variant(seed=1).given:
        assert report.distinct >= 1000


@pytest.mark.parametrize("name", BANK.paths)
def test_every_variant_satisfies_the_laws_as_they_were_written(name):
    """The laws are evaluated as they stand, and not as they were rearranged."""
    problem = ps.load(name)
    for variant in (problem.variant(seed)._variant for seed in range(10)):
        values = variant.drawn.values
        for law in variant.template.laws:
            equation = law.equation
            if values.keys() >= set(equation.names) and not re.search(
                r"(diff|integral)\(", equation.text
            ):
                left, right = (side(values) for side in equation.sides)
                assert left == pytest.approx(right, rel=1e-8, abs=1e-12), equation


def test_slips_are_charged_once_and_guesses_earn_nothing_across_the_bank():
    problems = ps.problems()
    trial = run_trial(problem.variant(seed)._variant for problem in problems for seed in range(6))
    assert len(problems) >= 150
    assert trial.named >= 0.9 * trial.caught > 0
    assert trial.slips.share >= 0.9
    guesses = trial.guesses
    assert min(each.tries for each in vars(guesses).values()) >= 1000
    assert guesses.constant.share <= 0.001
    assert guesses.copied.share <= 0.001
    assert guesses.random.share <= 0.05
    assert guesses.named.share <= 0.04
