import pytest

from problemsmith.api import Variant
from problemsmith.practice.problem_index import ProblemIndex, by_subject

PROBLEM_INDEX = ProblemIndex()
SUBJECTS = by_subject(PROBLEM_INDEX.under(None))
SCRIPTED = {"X-Fragment": "1"}


@pytest.mark.parametrize("subject", SUBJECTS)
def test_every_problem_of_the_bank_can_be_hinted_and_solved_on_the_site(
    world, monkeypatch, subject
):
    for heading in PROBLEM_INDEX.under(subject):
        variant, visitor = PROBLEM_INDEX.problem(heading.id).variant("1"), world.visitor()
        monkeypatch.setattr(world.site.problem_index, "fresh", lambda _, own=variant: own)
        here = visitor.send("/practice", problem=heading.id).location
        for index, key in enumerate(Variant(variant).answers.values()):
            assert visitor.send(f"{here}/{index}/hint", SCRIPTED).status_code == 200
            visitor.send(f"{here}/{index}", SCRIPTED, answer=str(key).split("; "))
        assert "Every part is correct" in visitor.get(here).text, heading.id
