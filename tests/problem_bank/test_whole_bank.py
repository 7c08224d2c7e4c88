import pytest

import problemsmith as ps
from generator.source.folders import yaml_files
from generator.template.bank import Bank
from problemsmith.checking.report import check_laws, check_problem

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
