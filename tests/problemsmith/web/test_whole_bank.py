import pytest

from problemsmith.api import Variant
from problemsmith.practice.catalogue import Catalogue, by_subject

CATALOGUE = Catalogue()
SUBJECTS = by_subject(CATALOGUE.under(None))
SCRIPTED = {"X-Fragment": "1"}


@pytest.mark.parametrize("subject", SUBJECTS)
def test_every_problem_of_the_bank_can_be_hinted_and_solved_on_the_site(
    world, monkeypatch, subject
):
    for heading in CATALOGUE.under(subject):
        variant, visitor = CATALOGUE.problem(heading.id).variant("1"), world.visitor()
        monkeypatch.setattr(world.site.catalogue, "fresh", lambda _, own=variant: own)
        here = visitor.send("/practice", problem=heading.id).location
        for index, key in enumerate(Variant(variant).answers.values()):
            assert visitor.send(f"{here}/{index}/hint", SCRIPTED).status_code == 200
            visitor.send(f"{here}/{index}", SCRIPTED, answer=str(key).split("; "))
        assert "Every part is correct" in visitor.get(here).text, heading.id
